"""Many states of the mechanism at once, from which signs are read."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech import tolerances
from symmech.errors import SymmechError, listing
from symmech.formulas.expressions import Product, Root, leaf
from symmech.formulas.premises import Premises, holds
from symmech.symbolic.sampling import Array, sample

PER_TURN = 360
_NEAR, _FAR = 400, 1500


class Domain:
    """The states in which signs are read.

    First comes the path: the nominal design from the assembly pose through the assumed range, or else for two turns to
    either side. Then come scattered states, whose loads vary freely, in sign too unless that is assumed. Their
    dimensions vary just enough to part equal defaults. A `wide` domain ends with states whose dimensions vary by a
    factor of 2.5, and settles no switch, since its formula states no conditions.
    With `names_signs`, a sign that stays open is a symbol, and |x| is x times that. Friction then has ±μ for μ.
    """

    def __init__(self, premises: Premises, wide: bool = False, names_signs: bool = False) -> None:
        self.names_signs = names_signs
        program, random = premises.program, np.random.default_rng(0)
        self.premises, self.position, self.wide = premises, program.position, wide
        self.origin = program.swept.start if program.swept else 0.0
        self.low, self.high = position_range(premises)
        self.is_bounded = program.swept is None or math.isfinite(self.low) and math.isfinite(self.high)
        path = self._path()
        self.path, self.start = slice(0, len(path)), int(np.searchsorted(path, self.origin))
        nominal = {symbol: np.full(len(path), float(value)) for symbol, value in premises.nominal.items()}
        inside = np.flatnonzero(holds(premises.assumptions, {self.position: path, **nominal}))
        if not len(inside):
            moving = (part for part in premises.assumptions if part.has(self.position))
            raise SymmechError(f"There is no position at which {listing(moving)} hold together.")
        self._places = np.concatenate([np.arange(len(path)), random.choice(inside, _NEAR + _FAR * wide)])
        self._near = len(path) + _NEAR
        self.known: dict[Symbol, Array] = {self.position: path[self._places]}
        for symbol, values in nominal.items():
            self.known[symbol] = np.concatenate([values, self._scattered(symbol, values[0], random)])
        self.assumed = holds(premises.assumptions, self.known)
        self.assembled = np.ones(len(self._places), dtype=bool)
        self._poles: dict[tuple[object, int, int], bool] = {}

    def of(self, expr: Basic) -> Array:
        return sample(expr, self.known) + np.zeros(len(self._places))

    def sign(self, values: Array, anywhere: bool) -> int:
        """Returns the sign that `values` keep beside the nominal design, or in the far states too, or else 0."""
        reached = self.reached()
        states = self.assumed & self.assembled & (self._places >= reached.start) & (self._places < reached.stop)
        states[self._near :] = anywhere & self.assembled[self._near :]
        return common_sign(values[states])

    def reached(self) -> slice:
        """Returns the part of the path that can be reached from the assembly pose."""
        gaps = np.flatnonzero(~self.assembled[self.path])
        return slice(max(gaps[gaps < self.start], default=-1) + 1, min(gaps[gaps > self.start], default=self.path.stop))

    def divides_by_zero(self, value: Product) -> bool:
        """Returns whether a divisor in `value` passes through zero, or touches it, along the path."""
        reached, position = self.reached(), leaf(self.position)
        for part in value.products():
            for base in (base for base, exponent in part.shown.items() if exponent < 0 and position in base.leaves):
                if (key := (base, reached.start, reached.stop)) not in self._poles and not isinstance(base, Root):
                    divisor = self.of(base.alone.expr)[reached][self.assumed[reached]]
                    self._poles[key] = touches_zero(divisor)
                if self._poles.get(key):
                    return True
        return False

    def best(self, candidates: Sequence[Product]) -> Product:
        """Returns the shortest of equal expressions, unless it is 0/0 at a position where another is not."""
        ranked = sorted(dict.fromkeys(candidates), key=lambda candidate: candidate.weight)
        return next((value for value in ranked if len(ranked) == 1 or not self.divides_by_zero(value)), ranked[0])

    def _path(self) -> Array:
        swept = self.premises.program.swept
        if swept is None:
            return np.zeros(1)
        span = 2 * math.tau if swept.turns else 4 * swept.scale
        low = self.low if math.isfinite(self.low) else min(self.origin, self.high) - span
        high = self.high if math.isfinite(self.high) else max(self.origin, self.low) + span
        # The odd offset keeps clear of the ends, and of round angles, where rounding would decide a sign.
        spread = (np.arange(4 * PER_TURN) + 0.382) / (4 * PER_TURN)
        approach = np.linspace(self.origin, min(max(self.origin, low), high), 2 * PER_TURN, endpoint=False)
        return np.unique([*(low + (high - low) * spread), *approach, self.origin])

    def _scattered(self, symbol: Symbol, value: float, random: np.random.Generator) -> Array:
        count = len(self._places) - self.path.stop
        spread, signs = random.uniform(-1, 1, count), random.choice([-1, 1], count)
        if symbol in self.premises.dimensions:
            near = value * (1 + tolerances.EQUAL_DEFAULTS * spread) if value else tolerances.EQUAL_DEFAULTS**2 * spread
            far = value * 2.5**spread if value else signs * 10 ** (5 * spread)
            return np.where(np.arange(count) < _NEAR, near, far)
        own = [part for part in self.premises.assumptions if part.free_symbols == {symbol}]
        if value and not holds(own, {symbol: np.array([-value])})[0]:
            moved = value * 3**spread
            return np.where(holds(own, {symbol: moved}), moved, value)
        return (value or 1) * signs * 10 ** (5 * spread)


def position_range(premises: Premises) -> tuple[float, float]:
    """Returns the bounds that linear assumptions put on the position in the nominal design."""
    low, high, position = -math.inf, math.inf, premises.program.position
    for part in premises.assumptions:
        if isinstance(part, sp.Rel) and not isinstance(part, sp.Ne) and (line := linear(part.gts - part.lts, position)):
            slope, offset = (float(value.xreplace(premises.nominal)) for value in line)
            low, high = (max(low, -offset / slope), high) if slope > 0 else (low, min(high, -offset / slope))
    return low, high


class Linear(NamedTuple):
    """The expression `slope` · position + `offset`."""

    slope: Expr
    offset: Expr

    @property
    def zero(self) -> Expr:
        return sp.expand(-self.offset / self.slope)


def linear(expr: Expr, position: Symbol) -> Linear | None:
    """Returns the slope and the offset of an expression, if it is linear in the position."""
    if not expr.has(position) or not expr.is_polynomial(position) or (slope := expr.diff(position)).has(position):
        return None
    return Linear(slope, expr.xreplace({position: sp.S.Zero})) if slope != 0 else None


def common_sign(values: Array) -> int:
    seen = values[np.isfinite(values)]
    return int((seen > 0).any()) - int((seen < 0).any())


def touches_zero(values: Array) -> bool:
    """Returns whether values along the path pass through zero or turn back close to it, other than at an end."""
    values = values[np.isfinite(values)]
    if not (sign := common_sign(values)):
        return bool(len(values))
    values = sign * values
    middle = values[1:-1]
    lowest = middle[(middle <= values[:-2]) & (middle <= values[2:])]
    return bool((lowest <= tolerances.TOUCHING_ZERO * values.max()).any())
