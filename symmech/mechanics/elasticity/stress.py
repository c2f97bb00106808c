"""The peak stress in a bar of a standard section."""

from __future__ import annotations

from collections.abc import Iterator

import sympy as sp
from sympy import Expr

from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.sections import along
from symmech.model.joints import FX, FY, FZ, MX, MY, MZ
from symmech.model.sections import Shape
from symmech.symbolic.geometry import Vec, Wrench, X
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE, Worksheet

NEWTON_STEPS = 4


def peak_stress(sheet: Worksheet, name: Name, bar: Bar, shape: Shape, middle: Wrench) -> Expr:
    """Von Mises' stress at the surface, from stretching, bending and torsion."""
    places = [-bar.length / 2, bar.length / 2, *_crests(sheet, bar, shape, middle)]
    squares = [_square(sheet, bar, shape, sheet.wrench(ROUTINE, ROUTINE, along(bar, middle, x))) for x in places]
    return sheet.opaque(name, sp.sqrt(sheet.opaque(ROUTINE, sp.Max(*squares, evaluate=False))))


def _crests(sheet: Worksheet, bar: Bar, shape: Shape, middle: Wrench) -> Iterator[Expr]:
    """Under a line load the bending stress may peak between the ends."""
    load, half = sheet.vector(ROUTINE, bar.axes.into(bar.intensity)), bar.length / 2
    across = Vec(0, load.y, load.z)
    if across.absent:
        return
    if any(absent(across[axis]) and absent(middle.force[axis]) for axis in (FY, FZ)):
        places = [_shear_free(sheet, middle, across, across)]
    elif shape.round:
        places = [_resultant_crest(sheet, bar, middle, across)]
    else:  # each pair of opposite corners has its own parabola
        places = [_shear_free(sheet, middle, across, Vec(0, shape.Wy, sign * shape.Wz)) for sign in (1, -1)]
    for place in places:
        yield sheet.opaque(ROUTINE, sp.Max(-half, sp.Min(half, place, evaluate=False), evaluate=False))


def _shear_free(sheet: Worksheet, middle: Wrench, load: Vec, way: Vec) -> Expr:
    """Where the shear force has no part along `way`."""
    slope = sheet.define(ROUTINE, load.dot(way))
    return sheet.opaque(ROUTINE, sp.Piecewise((middle.force.dot(way) / slope, sp.Abs(slope) > 0), (0, True)))


def _resultant_crest(sheet: Worksheet, bar: Bar, middle: Wrench, load: Vec) -> Expr:
    """From the loaded plane's crest, the slope of |M|² is a u³ + b u + c, and its middle root is the only maximum.

    Newton's method starts at the inflection, from where it cannot miss that root.
    """
    start = _shear_free(sheet, middle, load, load)
    section = sheet.wrench(ROUTINE, ROUTINE, along(bar, middle, start))
    rate, bend = section.force.cross(X), X.cross(load)
    terms = bend.dot(bend) / 2, rate.dot(rate) + section.moment.dot(bend), section.moment.dot(rate)
    (a, b, c), u = (sheet.opaque(ROUTINE, term) for term in terms), sp.S.Zero
    for _ in range(NEWTON_STEPS):
        slope = sheet.opaque(ROUTINE, 3 * a * u**2 + b)
        u = sheet.opaque(ROUTINE, sp.Piecewise(((2 * a * u**3 - c) / slope, slope < 0), (u, True)))
    return start + u


def _square(sheet: Worksheet, bar: Bar, shape: Shape, section: Wrench) -> Expr:
    def size(*components: int) -> Expr:
        return sheet.opaque(ROUTINE, magnitude([section[component] for component in components]))

    area, wy, wz, wt = (sheet.define(ROUTINE, modulus) for modulus in (bar.section.A, shape.Wy, shape.Wz, shape.Wt))
    bending = size(MY, MZ) / wz if shape.round else size(MY) / wy + size(MZ) / wz
    return sheet.opaque(ROUTINE, (size(FX) / area + bending) ** 2 + 3 * (section[MX] / wt) ** 2)
