"""The peak stress in a bar of a standard section."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import sympy as sp
from sympy import Expr

from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.centre_lines import ALONG, Straight, coefficients
from symmech.model.joints import FX, FY, FZ, MX, MY, MZ
from symmech.model.sections import Shape
from symmech.symbolic.geometry import Vec, Wrench, X
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE, Worksheet

NEWTON_STEPS = 4
SEARCH_PARTS = 2
SEARCH_SPACINGS = (sp.Rational(1, 4), sp.Rational(1, 16), sp.Rational(1, 256))  # of a part's length


@dataclass(frozen=True)
class SmoothInterval:
    """The coordinates between which a bar's section forces are one smooth function of `ALONG`."""

    lower: Expr
    upper: Expr
    forces: Wrench


def peak_stress(sheet: Worksheet, name: Name, bar: Bar, shape: Shape, intervals: list[SmoothInterval]) -> Expr:
    """Returns the peak of von Mises' stress at the surface, from stretching, bending and torsion."""
    squares: list[Expr] = []
    for interval in intervals:

        def square(where: Expr, forces: Wrench = interval.forces) -> Expr:
            return _square(sheet, bar, shape, sheet.wrench(ROUTINE, ROUTINE, bar.line.wrench_at(forces, where)))

        forces, peaks = interval.forces.force, _searched(sheet, square, interval)
        if isinstance(bar.line, Straight) and not any(ALONG**2 in coefficients(forces[axis]) for axis in (FY, FZ)):
            peaks = _bending_peaks(sheet, bar, shape, interval)
        elif isinstance(bar.line, Straight) and (absent(interval.forces[MY]) or absent(interval.forces[MZ])):
            peaks = _zeros(sheet, forces.z if absent(interval.forces[MZ]) else forces.y, interval)
        squares += map(square, [interval.lower, interval.upper, *peaks])
    return sheet.opaque(name, sp.sqrt(sheet.opaque(ROUTINE, sp.Max(*squares, evaluate=False))))


def _searched(sheet: Worksheet, square: Callable[[Expr], Expr], interval: SmoothInterval) -> Iterator[Expr]:
    """Yields the coordinate of a maximum in each part of the interval, by parabolas through ever closer points."""
    width = sheet.define(ROUTINE, (interval.upper - interval.lower) / SEARCH_PARTS)
    for part in range(SEARCH_PARTS):
        where = sheet.define(ROUTINE, interval.lower + (part + sp.S.Half) * width)
        for share in SEARCH_SPACINGS:
            before, here, after = (square(sheet.define(ROUTINE, where + side * share * width)) for side in (-1, 0, 1))
            bend, rise = sheet.opaque(ROUTINE, 2 * here - before - after), sheet.opaque(ROUTINE, (after - before) / 2)
            # Three spacings at most, which is also the step uphill where the parabola has no peak.
            damped = sheet.opaque(ROUTINE, sp.Max(bend, sp.Abs(rise, evaluate=False) / 3, evaluate=False))
            step = sheet.opaque(ROUTINE, sp.Piecewise((rise / damped, damped > 0), (0, True)))
            where = _within(sheet, where + step * share * width, interval)
        yield where


def _zeros(sheet: Worksheet, shear: Expr, interval: SmoothInterval) -> Iterator[Expr]:
    """Yields the zeros of a shear force of the second degree, by the formulas that lose no digits."""
    c, b, a = (coefficients(shear).get(ALONG**power, sp.S.Zero) for power in range(3))
    square = sheet.define(ROUTINE, b**2 - 4 * a * c)
    root = sheet.opaque(ROUTINE, sp.Piecewise((sp.sqrt(square), square > 0), (0, True)))
    half = sheet.opaque(ROUTINE, sp.Piecewise((-(b + root) / 2, b >= 0), ((root - b) / 2, True)))
    for top, bottom in (half, a), (c, half):
        place = sp.Piecewise((top / bottom, bottom**2 > 0), (0, True)) if bottom != 0 else sp.S.Zero
        yield _within(sheet, sheet.opaque(ROUTINE, place), interval)


def _within(sheet: Worksheet, where: Expr, interval: SmoothInterval) -> Expr:
    return sheet.opaque(ROUTINE, sp.Max(interval.lower, sp.Min(interval.upper, where, evaluate=False), evaluate=False))


def _bending_peaks(sheet: Worksheet, bar: Bar, shape: Shape, interval: SmoothInterval) -> Iterator[Expr]:
    """Yields the coordinates at which the bending stress may peak under a uniform line load."""
    across = Vec(0, *(-coefficients(interval.forces[axis]).get(ALONG, 0) for axis in (FY, FZ)))
    if across.absent:
        return
    middle = bar.line.wrench_at(interval.forces, 0)
    if any(absent(across[axis]) and absent(middle.force[axis]) for axis in (FY, FZ)):
        places = [_shear_free(sheet, middle, across, across)]
    elif shape.round:
        places = [_resultant_peak(sheet, bar, interval.forces, across)]
    else:  # each pair of opposite corners has its own parabola
        places = [_shear_free(sheet, middle, across, Vec(0, shape.Wy, sign * shape.Wz)) for sign in (1, -1)]
    yield from (_within(sheet, place, interval) for place in places)


def _shear_free(sheet: Worksheet, middle: Wrench, load: Vec, way: Vec) -> Expr:
    """Returns the coordinate at which the shear force has no part along `way`."""
    slope = sheet.define(ROUTINE, load.dot(way))
    return sheet.opaque(ROUTINE, sp.Piecewise((middle.force.dot(way) / slope, sp.Abs(slope) > 0), (0, True)))


def _resultant_peak(sheet: Worksheet, bar: Bar, forces: Wrench, load: Vec) -> Expr:
    """Returns the coordinate at which the resultant bending moment peaks, under a uniform load.

    At the distance u from the peak in the loaded plane, the slope of |M|² is a u³ + b u + c, and its middle root is the
    only maximum. Newton's method starts at the inflection, from where it cannot miss that root.
    """
    start = _shear_free(sheet, bar.line.wrench_at(forces, 0), load, load)
    section = sheet.wrench(ROUTINE, ROUTINE, bar.line.wrench_at(forces, start))
    rate, bend = section.force.cross(X), X.cross(load)
    terms = bend.dot(bend) / 2, rate.dot(rate) + section.moment.dot(bend), section.moment.dot(rate)
    (a, b, c), u = (sheet.opaque(ROUTINE, term) for term in terms), sp.S.Zero
    for _ in range(NEWTON_STEPS):
        slope = sheet.opaque(ROUTINE, 3 * a * u**2 + b)
        u = sheet.opaque(ROUTINE, sp.Piecewise(((2 * a * u**3 - c) / slope, slope < 0), (u, True)))
    return start + u


def _square(sheet: Worksheet, bar: Bar, shape: Shape, section: Wrench) -> Expr:
    """Returns the square of von Mises' stress under these section forces."""

    def size(*components: int) -> Expr:
        return sheet.opaque(ROUTINE, magnitude([section[component] for component in components]))

    area, wy, wz, wt = (sheet.define(ROUTINE, modulus) for modulus in (bar.section.A, shape.Wy, shape.Wz, shape.Wt))
    bending = size(MY, MZ) / wz if shape.round else size(MY) / wy + size(MZ) / wz
    return sheet.opaque(ROUTINE, (size(FX) / area + bending) ** 2 + 3 * (section[MX] / wt) ** 2)
