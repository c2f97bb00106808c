"""The steps' values in many designs at once, near the assembly pose. They guide the search and prove nothing."""

from __future__ import annotations

import math

import numpy as np
from sympy import Symbol

from symmech.symbolic.program import Program
from symmech.symbolic.sampling import Array, sample
from symmech.symbolic.step import Angle, Branch, Define, Solve, Step

_ITERATIONS = 12


class StepValues(dict[Symbol, Array]):
    """Works out each step when it is first read. Each root keeps the sign that it has in the assembly pose."""

    def __init__(self, program: Program, inputs: dict[Symbol, Array]) -> None:
        super().__init__(inputs)
        self._zeros = np.zeros_like(inputs[program.position])
        self._steps: dict[Symbol, Step] = {symbol: step for step in program.steps for symbol in step.defines}

    def __missing__(self, symbol: Symbol) -> Array:
        step, zeros = self._steps.get(symbol), self._zeros
        if isinstance(step, Solve):
            unknowns = [sample(start, self) + zeros for start in step.start]
            for _ in range(_ITERATIONS):
                self.update(zip(step.unknowns, unknowns))
                for inner in step.body:
                    self[inner.symbol] = sample(inner.expr, self) + zeros
                unknowns = [value - sample(change, self) for value, change in zip(unknowns, step.corrections)]
        elif isinstance(step, Angle):
            wrapped = sample(step.expr, self)
            self[symbol] = wrapped + math.tau * np.round((step.start - wrapped) / math.tau) + zeros
        else:
            self[symbol] = zeros + (sample(step.expr, self) if isinstance(step, Define | Branch) else math.nan)
        return self[symbol]
