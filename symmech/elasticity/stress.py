"""The peak stress in a bar of a standard section."""

from __future__ import annotations

from collections.abc import Iterator

import sympy as sp
from sympy import Expr

from symmech.algebra.formulas import magnitude
from symmech.algebra.worksheet import ROUTINE, Worksheet
from symmech.elasticity.bars import Bar
from symmech.elasticity.sections import along
from symmech.geometry import Vec, Wrench
from symmech.model.joints import FX, MX, MY, MZ
from symmech.model.sections import Shape
from symmech.steps.step import Name


def peak_stress(sheet: Worksheet, name: Name, bar: Bar, shape: Shape, middle: Wrench) -> Expr:
    """Von Mises' stress at the surface, from stretching, bending and torsion."""
    places = [-bar.length / 2, bar.length / 2, *_crests(sheet, bar, middle)]
    squares = [_square(sheet, bar, shape, sheet.wrench(ROUTINE, ROUTINE, along(bar, middle, x))) for x in places]
    return sheet.opaque(name, sp.sqrt(sheet.opaque(ROUTINE, sp.Max(*squares, evaluate=False))))


def _crests(sheet: Worksheet, bar: Bar, middle: Wrench) -> Iterator[Expr]:
    """Under a line load the moment may peak between the ends, where a shear force passes through zero."""
    load, half = sheet.vector(ROUTINE, bar.axes.into(bar.intensity)), bar.length / 2
    for way in dict.fromkeys([Vec(0, load.y, 0), Vec(0, 0, load.z), Vec(0, load.y, load.z)]):
        if not way.absent:
            square = way.dot(way)
            place = sheet.opaque(ROUTINE, sp.Piecewise((middle.force.dot(way) / square, square > 0), (0, True)))
            yield sheet.opaque(ROUTINE, sp.Max(-half, sp.Min(half, place, evaluate=False), evaluate=False))


def _square(sheet: Worksheet, bar: Bar, shape: Shape, section: Wrench) -> Expr:
    def size(*components: int) -> Expr:
        return sheet.opaque(ROUTINE, magnitude([section[component] for component in components]))

    area, wy, wz, wt = (sheet.define(ROUTINE, modulus) for modulus in (bar.section.A, shape.Wy, shape.Wz, shape.Wt))
    bending = size(MY, MZ) / wz if shape.round else size(MY) / wy + size(MZ) / wz
    return sheet.opaque(ROUTINE, (size(FX) / area + bending) ** 2 + 3 * (section[MX] / wt) ** 2)
