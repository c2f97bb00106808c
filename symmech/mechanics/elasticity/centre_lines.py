"""The centre lines of bars, straight and circular, and integration along them.

A function along a bar is an expression in `ALONG`. It is a polynomial in that coordinate and, on an arc, in its cosine
and sine, so every integral has a closed form.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache

import sympy as sp
from sympy import Expr, S

from symmech.symbolic.geometry import IDENTITY, ZERO, Frame, Rotation, Scalar, Twist, Vec, Wrench, X
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.worksheet import ROUTINE, Worksheet

# The tab keeps it apart from every parameter.
ALONG = sp.Symbol("along\t")
COS, SIN = sp.cos(ALONG), sp.sin(ALONG)
SERIES_DEGREE = 14  # gives eleven digits on the widest shallow arc


class CentreLine(ABC):
    """A curve whose coordinate runs from `start` to `end`. Its origin and its axes are those at the coordinate zero."""

    @property
    @abstractmethod
    def start(self) -> Expr: ...

    @property
    @abstractmethod
    def end(self) -> Expr: ...

    @property
    @abstractmethod
    def scale(self) -> Expr:
        """The length for each unit of the coordinate."""

    @property
    @abstractmethod
    def frame(self) -> Frame:
        """The place and the axes of the cross-section at `ALONG`."""

    def at(self, function: Scalar, where: Scalar) -> Scalar:
        """Returns the value of a function of `ALONG` at this coordinate."""
        return function if absent(function) else S(function).xreplace({ALONG: S(where)})

    def wrench_at(self, functions: Wrench, where: Scalar) -> Wrench:
        return Wrench.of(self.at(part, where) for part in functions)

    def place(self, where: Scalar) -> Vec:
        return self.frame.origin.map(lambda part: self.at(part, where))

    def integral(self, function: Scalar, lower: Scalar, upper: Scalar) -> Scalar:
        """Returns the integral of a function over the bar's length between two coordinates."""
        parts = []
        for basis, coefficient in coefficients(function).items():
            primitive = _primitive(basis)
            parts.append(coefficient * self.scale * (self.at(primitive, upper) - self.at(primitive, lower)))
        return total(parts)

    def in_section(self, wrench: Wrench) -> Wrench:
        """Returns the section forces at `ALONG` that are equivalent to a wrench about the origin."""
        return wrench.acting_at(-self.frame.origin).into(self.frame.axes)

    def about_origin(self, strain: Twist) -> Twist:
        """Returns what a strain at `ALONG` adds, per unit length, to the twist of the sections beyond it."""
        axes = self.frame.axes
        return Twist(axes.out(strain.linear), axes.out(strain.angular)).at(-self.frame.origin)


@dataclass(frozen=True)
class Straight(CentreLine):
    """A straight line. Its coordinate is the distance from the middle, about which the flexibilities do not couple."""

    length: Expr

    @property
    def start(self) -> Expr:
        return -self.length / 2

    @property
    def end(self) -> Expr:
        return self.length / 2

    @property
    def scale(self) -> Expr:
        return S.One

    @property
    def frame(self) -> Frame:
        return Frame(X * ALONG, IDENTITY)


@dataclass(frozen=True)
class Arc(CentreLine):
    """A circular arc. Its coordinate is the angle from the start, up to `angle`, which has this `cos` and `sin`.

    The arc lies in its x-y plane. It bends towards y if `sense` is 1, and away from y if it is -1. On a `shallow`
    arc the terms of the closed forms would cancel, so its integrands are expanded in power series.
    """

    radius: Expr
    angle: Expr
    cos: Expr
    sin: Expr
    sense: int
    shallow: bool = False

    @property
    def start(self) -> Expr:
        return S.Zero

    @property
    def end(self) -> Expr:
        return self.angle

    @property
    def scale(self) -> Expr:
        return self.radius

    @property
    def frame(self) -> Frame:
        place = Vec(SIN, self.sense * (1 - COS), 0) * self.radius
        return Frame(place, Rotation.about_z(COS, self.sense * SIN))

    def at(self, function: Scalar, where: Scalar) -> Scalar:
        if where == self.angle:
            return S(function).xreplace({COS: self.cos, SIN: self.sin, ALONG: self.angle})
        return super().at(function, where)

    def integral(self, function: Scalar, lower: Scalar, upper: Scalar) -> Scalar:
        if not self.shallow or absent(function):
            return super().integral(function, lower, upper)
        return total(
            value * self.radius * (S(upper) ** power - S(lower) ** power) / power
            for power, value in enumerate(_power_series(S(function)), 1)
        )


def coefficients(function: Scalar) -> dict[Expr, Expr]:
    """Returns the factor of each product of powers of the coordinate, its cosine and its unsquared sine."""
    if absent(function):
        return {}
    function = S(function)
    if not function.has_free(ALONG):
        return {S.One: function}
    parts: list[tuple[Expr, Expr]] = [(function, S.One)]
    if function.is_Add:
        parts = [pair for term in function.args for pair in coefficients(term).items()]
    elif function.is_Mul or (function.is_Pow and function.exp.is_Integer and function.exp > 0):
        parts = [(S.One, S.One)]
        for factor in function.args if function.is_Mul else [function.base] * int(function.exp):
            terms = coefficients(factor).items()
            parts = [(basis * other, value * more) for basis, value in parts for other, more in terms]
    found: dict[Expr, list[Expr]] = {}
    for basis, value in parts:
        for reduced, share in _without_squared_sines(basis):
            found.setdefault(reduced, []).append(share * value)
    return {basis: value for basis, values in found.items() if not absent(value := sp.Add(*values))}


def collected(sheet: Worksheet, function: Scalar) -> Scalar:
    """Returns the same function, with a step for each of its coefficients."""
    return total(times(sheet.define(ROUTINE, value), basis) for basis, value in coefficients(function).items())


def resultant(line: CentreLine, density: Wrench, lower: Scalar) -> Wrench:
    """Returns the resultant about the origin of a force and a moment per unit length, from `lower` to `ALONG`."""
    moved = density.acting_at(line.frame.origin) if not density.force.absent else Wrench(ZERO, density.moment)
    return Wrench.of(line.integral(part, lower, ALONG) for part in moved)


def _power_series(function: Expr) -> list[Scalar]:
    """Returns the Taylor coefficients of a function of `ALONG`, from the constant term up to `SERIES_DEGREE`."""
    powers = range(SERIES_DEGREE + 1)
    if function in (COS, SIN):
        return [(-1) ** (n // 2) / sp.factorial(n) if n % 2 == (function == SIN) else 0 for n in powers]
    if function == ALONG:
        return [int(n == 1) for n in powers]
    if not function.has_free(ALONG):
        return [0 if n else function for n in powers]
    if function.is_Add:
        return list(map(total, zip(*map(_power_series, function.args))))
    product, *others = map(_power_series, function.args if function.is_Mul else [function.base] * int(function.exp))
    for factor in others:
        product = [total(times(product[k], factor[n - k]) for k in range(n + 1)) for n in powers]
    return product


@cache
def _without_squared_sines(basis: Expr) -> tuple[tuple[Expr, Expr], ...]:
    power = basis.as_powers_dict().get(SIN, 0)
    if power < 2:
        return ((basis, S.One),)
    return tuple(
        sp.expand(basis / SIN ** (power - power % 2) * (1 - COS**2) ** (power // 2)).as_coefficients_dict().items()
    )


@cache
def _primitive(basis: Expr) -> Expr:
    """Returns an antiderivative of tⁿ cosᵏ t, or of that times sin t, by parts and by the reduction formula."""
    powers = basis.as_powers_dict()
    n, k = powers.get(ALONG, 0), powers.get(COS, 0)
    periodic = basis / ALONG**n
    if periodic == 1:
        return ALONG ** (n + 1) / (n + 1)
    if n:
        first = _primitive(periodic)
        rest = coefficients(n * ALONG ** (n - 1) * first)
        return sp.expand(ALONG**n * first - sp.Add(*(value * _primitive(part) for part, value in rest.items())))
    if SIN in powers:
        return -(COS ** (k + 1)) / (k + 1)
    return sp.expand(COS ** (k - 1) * SIN + ((k - 1) * _primitive(COS ** (k - 2)) if k > 1 else 0)) / k
