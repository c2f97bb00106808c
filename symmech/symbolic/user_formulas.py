"""Bringing the user's own expressions onto the worksheet."""

from __future__ import annotations

from collections.abc import Sequence

import sympy as sp
from sympy import Basic, Expr, S

from symmech.symbolic.curve import Curve, Pieces
from symmech.symbolic.geometry import Scalar, Vec
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.worksheet import Worksheet


def formula(sheet: Worksheet, name: Name, expr: Scalar, close: bool = False) -> Expr:
    """Defines `expr`, hiding from the probes every part of it that is not analytic, or may be tiny just there."""

    def hide(part: Expr, label: Name) -> Expr:
        if part.is_Atom or part.is_number:
            return part
        if _is_gentle(part):
            return part.func(*(hide(arg, Name("g", routine=True)) for arg in part.args))
        symbol = sheet.opaque(label, part, close, wild=True)
        if isinstance(part, sp.Piecewise) and part.args[-1].cond is not S.true:
            covered, cure = sp.Or(*(condition for _, condition in part.args)), "End it with a piece `(value, True)`."
            sheet.require(covered, Fault.RANGE, "A Piecewise load or law has no piece that applies", cure, symbol)
        for pieces, condition in _ranges(part):
            span = f"{pieces.knots[0]:g} to {pieces.knots[-1]:g}"
            message = f"The table {pieces.label!r} is read outside its range of {span}"
            sheet.require(condition, Fault.RANGE, message, "Extend the table, or make it periodic.", symbol)
        return symbol

    return sheet.define(name, hide(S(expr), name))


def _is_gentle(part: Expr) -> bool:
    """Whether it is of a size everywhere if its arguments are. An exponential or a high power is not."""
    if part.is_Pow:
        return bool(part.exp.is_Integer and abs(part.exp) <= 4)
    return bool(part.is_Add or part.is_Mul or isinstance(part, sp.sin | sp.cos))


def _ranges(expr: Basic) -> list[tuple[Pieces, Basic]]:
    """For each table that refuses to extrapolate, the condition that it is read within its rows or not at all."""
    if isinstance(expr, sp.Piecewise):
        found, earlier = [], S.false
        for piece, applies in expr.args:
            found += [(pieces, sp.Or(earlier, inside)) for pieces, inside in _ranges(applies)]
            found += [(pieces, sp.Or(earlier, sp.Not(applies), inside)) for pieces, inside in _ranges(piece)]
            earlier = sp.Or(earlier, applies)
        return found
    found = [entry for arg in expr.args for entry in _ranges(arg)]
    if isinstance(expr, Curve) and not expr.args[1].periodic:
        x, pieces, _ = expr.args
        low, high = pieces.knots[0], pieces.knots[-1]
        rounding = (high - low) * 1e-12
        found.append((pieces, sp.And(x >= sp.Rational(low - rounding), x <= sp.Rational(high + rounding))))
    return found


def length(sheet: Worksheet, name: Name, vector: Vec, what: str, may_vanish: bool = False) -> Expr:
    """The length of a vector of parameters.

    Squares leave the root with the sign that they have by default, so √(L²) is L, and a negative L is refused.
    """
    parts = [S(part) for part in vector if not sheet.is_zero(part)]
    square = sp.Add(*(part**2 for part in parts))
    if len(parts) == 1:
        root = parts[0]
    elif sheet.is_number(square) or sheet.snap(square).is_Rational:
        root = sp.sqrt(sheet.define(name.sub("sq"), square) if _unwieldy(square) else sheet.snap(square))
    else:
        content, rest = sp.factor_terms(square).as_independent(sp.Add, as_Add=False)
        outside, inside = S.One, sheet.snap(rest) if sheet.snap(rest).is_Rational else rest
        for factor in sp.Mul.make_args(content):
            base, power = factor.as_base_exp()
            if power.is_even:
                outside *= base ** (power / 2)
            else:
                inside *= factor
        root = outside * sp.sqrt(inside)
    negative = sheet.nominal(root) < 0 or (sheet.nominal(root) == 0 and sheet.generic(root) < 0)
    result = sheet.define(name, -root if negative else root)
    if not sheet.is_number(result):
        steady = may_vanish and all(sheet.snap(part / result).is_number for part in parts)
        cure = "Keep its dimensions on the same side of zero as their defaults, or change the defaults."
        sheet.require(result >= 0 if steady else result > 0, Fault.PARAMETER, f"{what} vanishes or is reversed", cure)
    return result


def direction(sheet: Worksheet, name: Name, vector: Vec, what: str) -> Vec:
    size = length(sheet, Name("l", routine=True), vector, what)
    return sheet.vector(name, vector.map(lambda part: 0 if absent(part) else part / size))


def magnitude(parts: Sequence[Scalar]) -> Expr:
    present = [S(part) for part in parts if not absent(part)]
    if len(present) == 1:
        return sp.Abs(present[0], evaluate=present[0].is_number)
    return sp.sqrt(sp.Add(*(part**2 for part in present)))


def _unwieldy(number: Expr) -> bool:
    """Whether SymPy would spend long looking for square factors."""
    return not number.is_Rational or number.q > 10**12
