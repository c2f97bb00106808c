"""Where a law that does not repeat jumps or kinks, over a range of its variable."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from sympy import Expr, Symbol

from symmech import tolerances
from symmech.model.laws.switches import switches
from symmech.symbolic.calculus import derivative
from symmech.symbolic.sampling import Array, sample


class Jump(NamedTuple):
    """A discontinuity of a law, with its values just `before` and just `after` the position `at`."""

    at: float
    before: float
    after: float


class Breaks(NamedTuple):
    """The jumps of a law, and the positions at which its slope jumps."""

    jumps: list[Jump]
    kinks: list[float]


def breaks(law: Expr, variable: Symbol, defaults: Mapping[Symbol, Expr], low: float, high: float) -> Breaks:
    """Returns the law's finite jumps and kinks between `low` and `high`, the nearest to zero first.

    A pole, or the edge of the range in which the law has a value, is neither. A sweep reports those.
    """
    known = {symbol: np.float64(defaults[symbol]) for symbol in law.free_symbols - {variable}}
    grid, beside = np.linspace(low, high, 4321), tolerances.LAW_SEAM * max(abs(low), abs(high))

    def along(expr: Expr, at: Array) -> Array:
        return sample(expr, {**known, variable: at}) + 0 * at

    def steps(expr: Expr, share: float) -> np.ndarray:
        # Only across a true step does the difference stay the same when the interval grows.
        near, far = (along(expr, seams + width) - along(expr, seams - width) for width in (beside, 4 * beside))
        values = np.abs(along(expr, grid))
        size = np.quantile(values[np.isfinite(values)], 0.99) if np.isfinite(values).any() else np.inf
        return (np.abs(near) > share * size) & (np.abs(far - near) < np.abs(near) / 4)

    with np.errstate(all="ignore"):
        found = [switch.angles(variable, known, grid) for switch in switches(law, variable)]
        seams = np.sort(np.concatenate([np.empty(0), *found]))
        seams = seams[np.diff(seams, prepend=-np.inf) > beside]
        seams = np.where(np.abs(seams) < beside / 2, 0.0, seams)
        seams = seams[np.argsort(np.abs(seams - beside))]
        jumping, kinked = steps(law, tolerances.LAW_JUMP), steps(derivative(law, {variable: 1}), tolerances.LAW_KINK)
        at = seams[jumping]
        sides = ((2 * along(law, at + width) - along(law, at + 2 * width)).tolist() for width in (-beside, beside))
        return Breaks(list(map(Jump, at.tolist(), *sides)), seams[kinked].tolist())
