"""An angle in its usual forms, continuous over all the positions of the domain.

An angle is the share that turns with a crank, plus a bounded rest: an arctangent, an arcsine or an arccosine. Where a
square root closes the loop, as in A cos θ + B sin θ = C, it is the direction of (A, B) plus the arccosine of C over
that vector's length. Each form is free of jumps only while some value keeps its sign, which becomes a condition.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import sympy as sp
from flint import fmpq

from symmech import tolerances
from symmech.formulas.algebra import Algebra
from symmech.formulas.domain import common_sign, touches_zero
from symmech.formulas.expressions import ZERO, Product, add, call, from_sympy, number, terms_of
from symmech.formulas.field import Ratio, TooLarge, coefficients
from symmech.formulas.roots import SettledSign
from symmech.symbolic.sampling import Array
from symmech.symbolic.step import Angle

_MOST_TERMS_WITH_ROOTS = 24  # of a direction that is still written as one arctangent


@dataclass(frozen=True)
class AngleForm:
    """A formula for an angle. If it `loses_turns`, no short condition keeps it free of jumps in other designs."""

    value: Product
    settled: tuple[SettledSign, ...] = ()
    loses_turns: bool = False

    def __add__(self, other: AngleForm) -> AngleForm:
        value = add([*terms_of(self.value), *terms_of(other.value)])
        return AngleForm(value, self.settled + other.settled, self.loses_turns or other.loses_turns)


@dataclass(frozen=True)
class _Direction:
    """A vector in the plane, of which only the direction counts."""

    x: Ratio
    y: Ratio


def continuous_angle(step: Angle, algebra: Algebra) -> AngleForm:
    """Returns the shortest formula for `step` that has no jump."""
    direction = _Direction(algebra.ratio(step.cos), algebra.ratio(step.sin))
    search, domain = _Search(algebra), algebra.domain
    path = search.path(direction)
    here = np.nanargmin(np.abs(np.arange(len(path)) + 0 * path - (domain.start - search.reached.start)))
    path += math.tau * round((step.start - path[here]) / math.tau)
    found = {}
    for form in search.forms(direction):
        quarters = (path - domain.of(form.value.expr)[search.reached]) / (math.pi / 2)
        quarters = quarters[np.isfinite(quarters)]
        if len(quarters) and np.abs(quarters - round(quarters[0])).max() < tolerances.CONSTANT_OFFSET:
            whole = form + AngleForm(from_sympy(round(quarters[0]) * sp.pi / 2))
            found[whole.value] = whole
    if not found:
        raise TooLarge
    return found[domain.best([value for value in found if not found[value].loses_turns] or list(found))]


class _Search:
    """Finds formulas for the angle of a direction, which are right but for a constant multiple of a quarter turn."""

    def __init__(self, algebra: Algebra) -> None:
        self._algebra, self._field, self._roots = algebra, algebra.field, algebra.roots
        self.reached = algebra.domain.reached()

    def path(self, direction: _Direction) -> Array:
        angles = np.arctan2(self._values(direction.y), self._values(direction.x))
        known = np.isfinite(angles)
        if not known.any():
            raise TooLarge
        angles[known] = np.unwrap(angles[known])
        return angles

    def forms(self, direction: _Direction) -> list[AngleForm]:
        direction = self._reduced(direction)
        if direction.x.is_zero or direction.y.is_zero:
            return [AngleForm(ZERO)]
        found, turned = [], {}
        with suppress(TooLarge, ZeroDivisionError):
            found += self._split_at_a_root(direction)
        for share in self._shares(direction):
            with suppress(TooLarge, ZeroDivisionError):
                turned[share] = rest = self._reduced(self._turned(direction, share))
                if rest.x.is_zero or rest.y.is_zero:
                    return [AngleForm(share)]
                if not found or len(rest.x.top) + len(rest.y.top) <= _MOST_TERMS_WITH_ROOTS:
                    found += [AngleForm(share) + form for form in self._bounded(rest)]
        for share, rest in () if found else turned.items():
            x, y = self._short(rest.x), self._short(rest.y)
            forms = call(sp.atan2, y, x), call(sp.atan2, -y, -x), -call(sp.atan2, x, y), -call(sp.atan2, -x, -y)
            found += [AngleForm(share) + AngleForm(form, loses_turns=True) for form in forms]
        return found

    def _shares(self, direction: _Direction) -> list[Product]:
        """Returns zero, and the multiples of the known angles that may leave a bounded or simpler rest."""
        path, shares = self.path(direction), [ZERO]
        known = np.flatnonzero(np.isfinite(path))[[0, -1]]
        used = self._roots.support(direction.x.top) | self._roots.support(direction.y.top)
        for circle in (circle for circle in self._roots.circles.values() if circle.u in used):
            swept = np.diff(self._algebra.domain.of(circle.angle.expr)[self.reached][known])[0]
            if abs(swept) > math.tau:
                halves = [round(2 * np.diff(path[known])[0] / swept)]
            else:
                halves = [2, -2] if swept or len(used) == 1 else []
            shares += [circle.angle * number(fmpq(count, 2)) for count in halves if count]
        return shares

    def _bounded(self, direction: _Direction) -> Iterator[AngleForm]:
        """Yields the forms of an angle that keeps to one side of an axis, or at least clear of one end of it."""
        field, before = self._field, len(self._roots.settled)
        length = self._roots.sqrt(field.sum([field.power(direction.x, 2), field.power(direction.y, 2)]), False)
        of_length = tuple(self._roots.settled[before:])
        del self._roots.settled[before:]
        for along, across in (direction.x, direction.y), (direction.y, -direction.x):
            if side := self._side(along):
                steady = (SettledSign(along if side > 0 else -along, throughout=True),)
                yield AngleForm(call(sp.atan, self._quotient(across, along)), steady)
                sine = self._quotient(across, length) * number(side)
                yield AngleForm(call(sp.asin, sine), steady + of_length)
                yield AngleForm(-call(sp.acos, sine), steady + of_length)
                yield AngleForm(call(sp.acos, -sine), steady + of_length)
        if not any(field.roots_in(part.top) for part in (direction.x, direction.y, length)):
            for end in length, -length:
                half = self._reduced(_Direction(field.sum([end, direction.x]), direction.y))
                if side := self._side(half.x):
                    steady = (SettledSign(half.x if side > 0 else -half.x, throughout=True),)
                    yield AngleForm(call(sp.atan, self._quotient(half.y, half.x)) * number(2), steady)

    def _split_at_a_root(self, direction: _Direction) -> list[AngleForm]:
        """Returns the forms that add an angle to the direction which the newest root multiplies."""
        field, x, y = self._field, direction.x, direction.y
        roots = sorted({*field.roots_in(x.top), *field.roots_in(y.top)} - self._roots.signed.keys())
        if not roots:
            return []
        parts = (Ratio(coefficients(part.top, roots[0]).get(1, field.zero.top), {}) for part in (x, y))
        base = self._reduced(_Direction(*parts))
        if base.x.is_zero or base.y.is_zero:
            return []
        along = field.sum([field.product([base.x, x]), field.product([base.y, y])])
        across = field.sum([field.product([base.x, y]), -field.product([base.y, x])])
        rests = list(self._bounded(self._reduced(_Direction(along, across))))
        return [first + second for first in (self.forms(base) if rests else ()) for second in rests]

    def _reduced(self, direction: _Direction) -> _Direction:
        """Returns the same line through the origin, by two polynomials without a common factor."""
        below = self._field.whole(self._field.expanded(Counter(direction.x.below) | Counter(direction.y.below)))
        x, y = (self._field.product([part, below]).top for part in (direction.x, direction.y))
        common = x.gcd(y)
        if common.is_zero():
            raise ZeroDivisionError
        return _Direction(Ratio(x / common, {}), Ratio(y / common, {}))

    def _turned(self, direction: _Direction, angle: Product) -> _Direction:
        field, x, y = self._field, direction.x, direction.y
        if angle is ZERO:
            return direction
        cos, sin = self._algebra.turn(angle.expr)
        along = field.sum([field.product([x, cos]), field.product([y, sin])])
        return _Direction(along, field.sum([field.product([y, cos]), -field.product([x, sin])]))

    def _side(self, value: Ratio) -> int:
        values = self._values(value)
        return 0 if touches_zero(values) else common_sign(values)

    def _values(self, value: Ratio) -> Array:
        return self._roots.values(value)[self.reached]

    def _quotient(self, top: Ratio, bottom: Ratio) -> Product:
        whole = self._short(self._field.product([top, self._field.inverse(bottom)]))
        return self._algebra.domain.best([whole, self._short(top) / self._short(bottom)])

    def _short(self, value: Ratio) -> Product:
        return self._algebra.shortener.short(value)
