"""The circle through three points, and the arcs on it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.centre_lines import Arc
from symmech.symbolic.geometry import Rotation, Scalar, Vec
from symmech.symbolic.program import needed
from symmech.symbolic.step import Define, Fault, Name
from symmech.symbolic.user_formulas import direction, length
from symmech.symbolic.worksheet import ROUTINE, Worksheet
from symmech.tolerances import NARROWEST_CLOSED_ARC, SHALLOW_ARC, STRAIGHT_ARC, WIDEST_SERIES_ARC


@dataclass(frozen=True)
class Circle:
    """The circle on which an arc runs anticlockwise about `normal`.

    The z of its bars is `sense` times that normal, so that it does not point down the body's z.
    """

    centre: Vec
    radius: Expr
    normal: Vec
    sense: int
    shallow: bool = False

    @staticmethod
    def through(sheet: Worksheet, start: Vec, via: Vec, end: Vec, what: str) -> Circle:
        first, second = sheet.vector(ROUTINE, via - start), sheet.vector(ROUTINE, end - start)
        area = sheet.vector(ROUTINE, first.cross(second))
        spanned, *chords = (math.hypot(*vector.map(sheet.nominal)) for vector in (area, first, second))
        if spanned <= STRAIGHT_ARC * math.prod(chords):
            raise SymmechError(
                f"{what} has its three points in line, or two in one place. Use m.beam() for a straight bar, and two "
                "arcs for a ring."
            )
        offset = (second * first.dot(first) - first * second.dot(second)).cross(area) * (1 / (2 * area.dot(area)))
        normal = direction(sheet, ROUTINE, area, f"The rise of {what[0].lower()}{what[1:]}")
        centre = sheet.vector(ROUTINE, start + offset)
        radius = length(
            sheet, Name("r"), sheet.vector(ROUTINE, start - centre), f"The radius of {what[0].lower()}{what[1:]}"
        )
        sense = 1 if sheet.nominal(normal.z) >= 0 else -1
        if not sheet.is_number(normal.z):
            cure = "Derive with these parameters as the defaults."
            upright = normal.z >= 0 if sense == 1 else normal.z < 0
            sheet.require(upright, Fault.PARAMETER, f"{what} has turned over, and its section's axes with it", cure)
        circle = Circle(centre, radius, normal, sense)
        return replace(circle, shallow=_is_shallow(sheet, circle.arc(sheet, start, end).angle, what))

    def holds(self, sheet: Worksheet, place: Vec) -> bool:
        """Returns whether the place lies on the circle, whatever the parameters."""
        offset = place - self.centre
        return sheet.is_zero(offset.dot(self.normal)) and sheet.is_zero(offset.dot(offset) - self.radius**2)

    def arc(self, sheet: Worksheet, start: Vec, end: Vec) -> Arc:
        first, second = self._outward(sheet, start), self._outward(sheet, end)
        cos, sin = (sheet.define(ROUTINE, part) for part in (first.dot(second), self.normal.dot(first.cross(second))))
        return Arc(self.radius, swept_angle(sheet, cos, sin), cos, sin, self.sense, self.shallow)

    def axes(self, sheet: Worksheet, place: Vec) -> Rotation:
        """Returns the axes of the cross-section at a place on the circle."""
        outward = self._outward(sheet, place)
        return Rotation(
            sheet.vector(ROUTINE, self.normal.cross(outward)), outward * -self.sense, self.normal * self.sense
        )

    def _outward(self, sheet: Worksheet, place: Vec) -> Vec:
        return sheet.vector(ROUTINE, (place - self.centre) * (1 / self.radius))


def _is_shallow(sheet: Worksheet, angle: Expr, what: str) -> bool:
    """Returns whether an arc of this angle is integrated by series, and requires other parameters to suit that."""
    shallow, cure = sheet.nominal(angle) < SHALLOW_ARC, "Derive with these parameters as the defaults."
    if sheet.is_number(angle):
        return shallow
    if shallow:
        message = f"{what} was derived as a shallow one, and spans over {math.degrees(WIDEST_SERIES_ARC):.0f}°"
        sheet.require(angle < sp.Rational(str(WIDEST_SERIES_ARC)), Fault.PARAMETER, message, cure)
    else:
        message = f"{what} is so shallow that a kernel keeps six digits at most, and below half a degree none"
        sheet.require(angle > sp.Rational(str(NARROWEST_CLOSED_ARC)), Fault.CAUTION, message, cure)
    return shallow


def swept_angle(sheet: Worksheet, cos: Scalar, sin: Scalar) -> Expr:
    """Returns the angle from zero up to a turn that has this cosine and sine.

    It is written with π and the user's own angles where it can be.
    """
    cos, sin = sheet.define(ROUTINE, cos), sheet.define(ROUTINE, sin)
    value = math.pi - math.atan2(sheet.nominal(sin), -sheet.nominal(cos))
    formulas = [step.expr for step in needed(sheet.steps, [cos, sin], False) if isinstance(step, Define)]
    angles = sorted({part.args[0] for formula in formulas for part in formula.atoms(sp.sin, sp.cos)}, key=str)
    for part in sp.S.Zero, *(factor * angle for angle in angles for factor in (1, -1, 2, -2)):
        guess = part + sp.pi * sp.Rational(round((value - sheet.nominal(part)) / math.pi * 12), 12)
        if sheet.is_zero(sp.cos(guess) - cos) and sheet.is_zero(sp.sin(guess) - sin):
            if not guess.is_number:
                message = "An arc's angle is not within one turn"
                cure = "Keep its points in the order of their defaults."
                sheet.require(sp.And(guess >= 0, guess < 2 * sp.pi), Fault.PARAMETER, message, cure)
            return guess
    if cos.is_number and sin.is_number:
        # Measured from the nearest right angle, the parts of an arc add up to its whole: atan(4/3) is π/2 - atan(3/4).
        quarters = round(2 * value / math.pi)
        rest = sp.atan(-cos / sin if quarters % 2 else sin / cos)
        return sheet.opaque(Name("phi"), quarters * sp.pi / 2 + rest, close=True)
    return sheet.opaque(Name("phi"), sp.pi - sp.atan2(sin, -cos, evaluate=False), close=True)
