"""Many states of the mechanism at once, from which signs are read."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from sympy import Basic, Expr, Pow, Symbol

from symmech.formulas.products import operations
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import Array, sample
from symmech.symbolic.step import Stage

PER_TURN = 360
START = 2 * PER_TURN
PATH = slice(0, 2 * START + 1)
_SCATTERED = 2000


def dimensions(program: Program) -> set[Symbol]:
    """The parameters that the geometry and the position depend on."""
    uses = (step.uses for step in program.steps if step.topic.stage in (Stage.GEOMETRY, Stage.POSITION))
    return set().union(*uses) & program.parameters.keys()


class Cloud:
    """First the path: two turns to either side of the assembly pose, in order, at the given parameters.

    Then scattered states, in which the dimensions vary moderately and all other parameters freely, in sign too.
    """

    def __init__(self, program: Program, parameters: Mapping[Symbol, float]) -> None:
        random, swept = np.random.default_rng(0), program.swept
        offsets = np.concatenate([np.linspace(-1, 1, PATH.stop), random.uniform(-1, 1, _SCATTERED)])
        span = 0.0 if swept is None else 4 * math.pi if swept.turns else 4 * swept.scale
        self.known = {program.position: (swept.start if swept else 0.0) + span * offsets}
        shaping = dimensions(program)
        for symbol, value in parameters.items():
            if value and symbol in shaping:
                scattered = value * 2.5 ** random.uniform(-1, 1, _SCATTERED)
            else:
                scattered = (value or 1) * random.choice([-1, 1], _SCATTERED) * 10 ** random.uniform(-5, 5, _SCATTERED)
            self.known[symbol] = np.concatenate([np.full(PATH.stop, value), scattered])
        self.assembled = np.ones(len(offsets), dtype=bool)

    def of(self, expr: Basic) -> Array:
        return sample(expr, self.known) + np.zeros(len(self.assembled))

    def sign(self, values: Array, anywhere: bool) -> int:
        """The sign that `values` keep along the path, or in the scattered states too; 0 if there is none."""
        states = slice(None) if anywhere else self.reached()
        seen = values[states][self.assembled[states] & np.isfinite(values[states])]
        signs = set(np.sign(seen[seen != 0]).tolist())
        return int(signs.pop()) if len(signs) == 1 else 0

    def divides_by_zero(self, expr: Basic) -> bool:
        """Whether a divisor in `expr` passes through zero, or touches it, along the path."""
        path = {symbol: values[self.reached()] for symbol, values in self.known.items()}
        for power in expr.atoms(Pow):
            if power.exp.is_negative and power.exp.is_integer:
                divisor = np.atleast_1d(sample(power.base, path))
                divisor = divisor[np.isfinite(divisor)]
                if len(divisor) and (divisor * np.sign(divisor[0])).min() <= 1e-4 * np.abs(divisor).max():
                    return True
        return False

    def best(self, candidates: Sequence[Expr]) -> Expr:
        """The shortest of equal expressions, unless it is 0/0 at a position where another is not."""
        ranked = sorted(candidates, key=operations)
        return next((expr for expr in ranked if len(ranked) == 1 or not self.divides_by_zero(expr)), ranked[0])

    def reached(self) -> slice:
        """The part of the path that can be reached from the assembly pose."""
        gaps = np.flatnonzero(~self.assembled[PATH])
        return slice(max(gaps[gaps < START], default=-1) + 1, min(gaps[gaps > START], default=PATH.stop))
