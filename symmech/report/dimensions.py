"""Physical dimensions, and numbers written with their units."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from symmech.report.document import Text, series
from symmech.report.typesetting.numerals import rounded
from symmech.symbolic.program import Quantity


class Dimension(NamedTuple):
    """The exponents of force, length and time, and of the radian, which only shows in units."""

    force: int = 0
    length: int = 0
    time: int = 0
    angle: int = 0

    def times(self, other: Dimension, power: int = 1) -> Dimension:
        return Dimension(*(own + power * its for own, its in zip(self, other)))

    @property
    def unit(self) -> str:
        """The SI unit."""
        if self in _UNITS:
            return _UNITS[self]
        powers = list(zip(("N", "m", "s", "rad"), self))
        above, below = ("·".join(u + _POWERS.get(n * s, f"^{n * s}") for u, n in powers if n * s > 0) for s in (1, -1))
        return f"{above or 1}/{f'({below})' if '·' in below else below}" if below else above


NUMBER, ANGLE, LENGTH, TIME = Dimension(), Dimension(angle=1), Dimension(length=1), Dimension(time=1)
FORCE, MOMENT, LINE_LOAD, STRESS = Dimension(1), Dimension(1, 1), Dimension(1, -1), Dimension(1, -2)
MASS, INERTIA, DENSITY, ACCELERATION = Dimension(1, -1, 2), Dimension(1, 1, 2), Dimension(1, -4, 2), Dimension(0, 1, -2)
OF_QUANTITY = {Quantity.RATIO: NUMBER, Quantity.ANGLE: ANGLE, Quantity.LENGTH: LENGTH, Quantity.FORCE: FORCE}
_UNITS = {STRESS: "Pa", MASS: "kg", INERTIA: "kg·m²", DENSITY: "kg/m³", Dimension(1, -2, 2): "kg/m"}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}


def travel(turns: bool, derivative: int = 0) -> Dimension:
    """Returns the dimension of a joint's position, or of one of its derivatives by time."""
    return (ANGLE if turns else LENGTH).times(TIME, -derivative)


def stiffness(turns: bool) -> Dimension:
    return MOMENT.times(ANGLE, -1) if turns else LINE_LOAD


def amount(values: Sequence[float], dimension: Dimension, units: str | None) -> Text:
    """Writes one number or a bracketed list of them. Angles are in degrees, and the rest has a unit only in SI."""
    degrees = dimension == ANGLE
    numbers = series(
        [[rounded(math.degrees(value), 6) if degrees else rounded(value, 7)] for value in values],
        ",\u00a0" if dimension == NUMBER else ", ",
    )
    unit = "°" if degrees else "\u00a0" + dimension.unit if units and dimension.unit else ""
    return [*(["(", *numbers, ")"] if len(values) > 1 else numbers), unit]
