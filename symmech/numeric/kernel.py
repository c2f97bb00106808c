"""A program in machine code, compiled in memory."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
from sympy import Expr, S

from symmech.kernels import llvm_module
from symmech.kernels.schedule import schedule_of
from symmech.numeric.branch import Reach
from symmech.numeric.coverage import with_caution
from symmech.numeric.evaluator import Evaluator
from symmech.numeric.jit import COMPILING
from symmech.numeric.policy import Examination
from symmech.numeric.specification import Code
from symmech.numeric.specify import Names, procedure_for, specification_for
from symmech.printing import Printable
from symmech.symbolic.program import Output, Program, Quantity
from symmech.symbolic.step import Name


class Kernel(Printable, Evaluator):
    """Computes these outputs of a program, or all of them. For use only `once`, it is compiled in haste."""

    def __init__(self, program: Program, outputs: Names = None, once: bool = False) -> None:
        with COMPILING:  # also for the graph, whose cached properties have locks of their own
            self.program, schedule = program, schedule_of(procedure_for(program, outputs), llvm_module.BLOCK_OPERATIONS)

            @cache
            def code(lanes: int) -> Code:
                with COMPILING:
                    entries = llvm_module.compile_schedule(schedule, lanes, once)
                return Code(entries, np.zeros(schedule.constants), llvm_module.rows_needed(schedule, lanes), lanes)

            def covered(values: np.ndarray, reach: Reach) -> Reach:
                return with_caution(program, values, spec.covered(values, reach))

            spec = specification_for(schedule)
            super().__init__(spec._replace(covered=covered), lambda lanes, complete: code(lanes))
            self._code  # noqa: B018  (compiled at once, so that the first sweep is as quick as any)

    @property
    def source(self) -> str:
        """The module that `write_kernel` writes."""
        from symmech.numeric.standalone import source

        return source(self.program, self.outputs)

    def __reduce__(self) -> tuple[Any, ...]:
        added = {name: value for name, value in vars(self).items() if not name.startswith("_")}
        return _rebuilt, (type(self), self.program, self.outputs), added

    def __repr__(self) -> str:
        return f"<Kernel of {self.program.title}: {len(self.outputs)} outputs, {self.operations} operations>"


def _rebuilt(kind: type[Kernel], program: Program, outputs: tuple[str, ...]) -> Kernel:
    kernel = kind.__new__(kind)
    Kernel.__init__(kernel, program, outputs)
    return kernel


def kernel_of(program: Program, exprs: Sequence[Expr]) -> Kernel:
    """Returns a kernel for a few sweeps of any expressions of the steps, which are numbered as its outputs."""
    outputs = {str(index): Output(S(expr), Quantity.RATIO, Name("y", index)) for index, expr in enumerate(exprs)}
    return Kernel(replace(program, outputs=outputs), once=True)


def examine(kernel: Kernel, positions: np.ndarray, values: np.ndarray) -> Examination:
    """Returns a sweep that neither raises nor warns, for callers that show failures in their own way."""
    code, flat = kernel._code, np.array(positions, dtype=float)
    return Examination(code, values, code.tracer.covering(values, flat), flat, kernel._buffer(None, flat))
