"""From a program to the facts that the evaluator needs about it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

import numpy as np
from sympy import Symbol

from symmech.errors import SymmechError
from symmech.kernels.continuation_problem import ContinuationProblem
from symmech.kernels.layout import TURN
from symmech.kernels.procedure import Procedure, procedure_of
from symmech.kernels.schedule import Part, Schedule
from symmech.numeric.branch import Reach
from symmech.numeric.common_range import widest_design
from symmech.numeric.cycles import cycles_of, rows_of, table_spans
from symmech.numeric.specification import Specification
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import constant, sample

Names = Iterable[str] | str | None


def procedure_for(program: Program, outputs: Names) -> Procedure:
    names = [outputs] if isinstance(outputs, str) else list(program.outputs if outputs is None else outputs)
    if not names:
        raise SymmechError("A kernel needs at least one output. Name some, or pass None for all.")
    return procedure_of(program, names)


def specification_for(schedule: Schedule) -> Specification:
    procedure, operations = schedule.procedure, schedule.operations(Part.PLACING, Part.REST)
    spec = specification_of(procedure.program, procedure.problem)
    return spec._replace(requirements=tuple(procedure.requirements), operations=operations)


def specification_of(program: Program, problem: ContinuationProblem) -> Specification:
    """Returns the facts that the continuation needs. The loads' cycles are worked out when they are first asked for."""
    formulas = cache(lambda: cycles_of(program, problem.followed))

    def cycles(values: np.ndarray, gains: np.ndarray) -> list[float]:
        known = {symbol: gains[row] for symbol, row in rows_of(program, problem.followed).items()}
        return [float(sample(expr, known | dict(zip(program.parameters, values)))) for expr in formulas()]

    def stroke(values: np.ndarray) -> list[float]:
        return [float(sample(end, dict(zip(program.parameters, values)))) for end in ends]

    def covered(values: np.ndarray, reach: Reach) -> Reach:
        known = dict(zip(program.parameters, values))
        found = [(float(sample(a, known)), float(sample(b, known)), always) for a, b, always in spans()]
        return reach.over_tables(found, TURN * program.turns) if found else reach

    spans = cache(lambda: table_spans(program))
    ends = program.swept.stroke if program.swept else ()
    shaping, ranging = _shaping(problem), cache(lambda: range_parameters(program, problem))
    return Specification(
        program.title,
        program.swept.name if program.swept else None,
        {symbol.name: constant(value) for symbol, value in program.parameters.items()},
        tuple(slot for slot, symbol in enumerate(program.parameters) if symbol in shaping),
        problem.layout,
        problem.stepping,
        problem.seed,
        cycles,
        {name: output.quantity.value for name, output in program.outputs.items()},
        dict(program.undetermined),
        stroke=stroke if ends else None,
        periodic=bool(program.swept and program.swept.periodic),
        covered=covered,
        widest=lambda reach, given: widest_design(reach, given, ranging(), bool(ends)),
    )


def range_parameters(program: Program, problem: ContinuationProblem) -> list[str]:
    """Returns the parameters that a stroke, a table's span, a load's period or a geared part's may depend on."""
    ends = [end for low, high, _ in table_spans(program) for end in (low, high)]
    exprs = [*(program.swept.stroke if program.swept else ()), *ends, *cycles_of(program, problem.followed)]
    symbols = set().union(*(expr.free_symbols for expr in exprs))
    if problem.layout.phases < problem.layout.end:
        symbols |= _shaping(problem)
    return [symbol.name for symbol in program.parameters if symbol in symbols]


def _shaping(problem: ContinuationProblem) -> set[Symbol]:
    return set().union(*(step.uses for step in problem.steps), *(expr.free_symbols for expr in problem.monitored))
