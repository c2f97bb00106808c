"""An angle that is continuous over all turns: the share that grows with the driver's, and a bounded rest."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
import sympy as sp
from sympy import Expr

from symmech.formulas.algebra import Algebra
from symmech.formulas.cloud import PER_TURN, START
from symmech.formulas.field import Ratio, TooLarge
from symmech.formulas.products import Product
from symmech.symbolic.step import Angle


def continuous_angle(step: Angle, position: Expr, algebra: Algebra) -> Expr | None:
    """The shortest formula for `step` that has no jump, if there is one."""
    cloud, cos, sin = algebra.generators.cloud, step.cos, step.sin
    x, y = algebra.values(cos), algebra.values(sin)
    reached = cloud.reached()
    path = np.arctan2(y, x)[reached]
    known = np.isfinite(path)
    path[known] = np.unwrap(path[known])
    here = START - reached.start
    path += 2 * math.pi * np.nan_to_num(np.round((step.start - path[here]) / (2 * math.pi)))
    laps = path[2 * PER_TURN :] - path[: -2 * PER_TURN]
    turns = sp.Rational(round(np.nanmedian(laps) / (2 * math.pi)), 2) if np.isfinite(laps).any() else sp.S.Zero
    candidates = []
    for share in dict.fromkeys([turns, sp.S.Zero] if turns else [sp.S.Zero, sp.S.One, sp.S.NegativeOne]):
        rest = path - float(share) * cloud.of(position)[reached]
        middle = (np.nanmax(rest) + np.nanmin(rest)) / math.pi
        for quarters in sorted(range(round(middle) - 1, round(middle) + 2), key=lambda k: abs(k - middle)):
            if np.nanmax(np.abs(rest - quarters * math.pi / 2)) < math.pi - 1e-9:
                base = share * position + quarters * sp.pi / 2
                along, across = cos * sp.cos(base) + sin * sp.sin(base), sin * sp.cos(base) - cos * sp.sin(base)
                candidates += [base + bounded for bounded in _bounded(along, across, algebra)]
        if candidates:
            break
    return cloud.best(candidates) if candidates else None


def _bounded(x: Expr, y: Expr, algebra: Algebra) -> Iterator[Expr]:
    """Ways to write the angle of (x, y), which stays within half a turn of zero."""
    generators, field = algebra.generators, algebra.field
    with suppress(TooLarge, ZeroDivisionError):
        along, across = algebra.ratio(x), algebra.ratio(y)
        if across.is_zero:
            yield sp.S.Zero
            return
        is_unit = field.sum([field.power(along, 2), field.power(across, 2), -field.one]).is_zero
        if generators.cloud.sign(generators.values(along), anywhere=True) > 0:
            yield sp.atan(algebra.written(y / x))
            if is_unit:
                yield sp.asin(algebra.written(y))
        if is_unit and not field.roots_in(along.top):
            yield 2 * sp.atan(algebra.written(y / (1 + x)))
        # A positive factor of both changes nothing.
        below = Counter(along.below) | Counter(across.below)
        scale = field.product([field.whole(field.expanded(below)), field.inverse(Ratio(along.top.gcd(across.top), {}))])
        if sign := generators.cloud.sign(generators.values(scale), anywhere=True):
            parts = [
                algebra.shortener.short(field.product([part, scale, field.number(sign)])) for part in (across, along)
            ]
            for unit in (Product(1 / abs(part.number)) for part in parts if part.number):
                yield sp.atan2(*((part * unit).expr for part in parts), evaluate=False)
    with suppress(TooLarge):
        yield sp.atan2(algebra.written(y), algebra.written(x), evaluate=False)
