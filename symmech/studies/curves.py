"""A single sweep without the wait for a compiler."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from sympy import Basic

from symmech.kernels import Kernel
from symmech.kernels.course import course_of
from symmech.numeric.floats import Interpreter, constant
from symmech.numeric.guide import SEARCHED_TURNS
from symmech.numeric.layout import SOUND
from symmech.symbolic.program import Program
from symmech.symbolic.step import Require


class Curves:
    """Interprets a program. Where anything is irregular its kernel takes over, to mend, warn or refuse."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._interpreter = Interpreter(program, course_of(program, program.steps))
        self._kernel: Kernel | None = None

    def __call__(
        self, positions: np.ndarray, values: Mapping[str, float], unreachable: str = "raise"
    ) -> dict[str, np.ndarray]:
        program = self._program
        conditions = [step.condition for step in program.steps if isinstance(step, Require)]
        exprs = [output.expr for output in program.outputs.values()]
        numbers, plain = self.interpret([*exprs, *conditions], positions, values)
        if not exprs or (plain and np.isfinite(numbers).all() and numbers[len(exprs) :].all()):
            return dict(zip(program.outputs, numbers))
        self._kernel = self._kernel or Kernel(program)
        return dict(self._kernel.sweep(positions, unreachable, **values))

    def interpret(
        self, exprs: Sequence[Basic], positions: np.ndarray, values: Mapping[str, float]
    ) -> tuple[np.ndarray, bool]:
        """The expressions' bare values, and whether the design is regular up to these positions."""
        defaults = self._program.parameters
        floats = np.array([values.get(symbol.name, constant(default)) for symbol, default in defaults.items()])
        guide = self._interpreter.guide(floats, SEARCHED_TURNS)
        numbers = self._interpreter.along(guide, floats, positions, self._program.steps, exprs)
        sound = self._interpreter.soundness(floats) == SOUND
        return numbers, sound and not (guide.eventful or guide.turns_to(positions))
