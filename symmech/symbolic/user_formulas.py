"""Bringing the user's own expressions onto the worksheet."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction

import sympy as sp
from sympy import Basic, Expr, S

from symmech import tolerances
from symmech.symbolic.curve import Curve, Pieces
from symmech.symbolic.exact import nesting
from symmech.symbolic.geometry import Scalar, Vec
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.magnitudes import exponents, is_bell
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.worksheet import Worksheet

# A formula is cut into steps of at most this depth, since SymPy and the printers recurse.
_DEEPEST_STEP = 30
_PART = Name("g", routine=True)


def formula(sheet: Worksheet, name: Name, expr: Scalar, close: bool = False) -> Expr:
    """Defines a formula of the user's, and hides from the probes each part that has kinks or may be tiny there.

    With `close`, the hidden parts get probe values near their true ones, as the geometry needs.
    """

    def hide(part: Expr, label: Name) -> Expr:
        if part.is_Atom or part.is_number:
            return part
        if _is_polynomial(part):
            return part.func(*(hide(arg, _PART) for arg in part.args))
        symbol = sheet.opaque(label, part, close, unbounded=True)
        if isinstance(part, sp.Piecewise) and part.args[-1].cond is not S.true:
            covered, cure = sp.Or(*(condition for _, condition in part.args)), "End it with a piece `(value, True)`."
            sheet.require(covered, Fault.RANGE, "A Piecewise load or law has no piece that applies", cure, symbol)
        for condition, message, cure in table_requirements(part):
            sheet.require(condition, Fault.RANGE, message, cure, symbol)
        return symbol

    def as_step(part: Expr, in_piece: bool) -> Expr:
        # In a piece, a part may have no value where the piece does not apply. Its tables are then not read.
        if in_piece and part.has(Curve, sp.Piecewise):
            return part if part.has(Curve) else sheet.opaque(_PART, part, close, unbounded=True)
        return sheet.opaque(_PART, hide(part, _PART), close, unbounded=True)

    return sheet.define(name, hide(_shallow(S(expr), as_step), name))


def _shallow(expr: Expr, as_step: Callable[[Expr, bool], Expr]) -> Expr:
    """Returns `expr` with `as_step(part, whether it lies in a Piecewise)` for each part that is nested too deeply."""
    if nesting(expr) <= _DEEPEST_STEP:
        return expr
    done: dict[tuple[Basic, bool], tuple[Basic, int]] = {}
    pending = [(expr, False)]
    while pending:
        part, in_piece = pending[-1]
        below = [(arg, in_piece or isinstance(part, sp.Piecewise)) for arg in part.args]
        if waiting := [key for key in below if key not in done]:
            pending += waiting
            continue
        args, depth = tuple(done[key][0] for key in below), 1 + max((done[key][1] for key in below), default=0)
        rebuilt = part if args == part.args else part.func(*args)
        if depth >= _DEEPEST_STEP and isinstance(rebuilt, Expr) and (step := as_step(rebuilt, in_piece)) != rebuilt:
            rebuilt, depth = step, 1
        done[pending.pop()] = rebuilt, depth
    return done[expr, False][0]


def _is_polynomial(part: Expr) -> bool:
    """Returns whether the outermost operation is a sum, a product, a low power, a sine or a cosine.

    Others, such as a pulse, may be tiny here. So may a quotient by an exponential or by a sum with a power
    in it, such as the logistic function or a bell curve.
    """
    divisors = (factor.base for factor in sp.Mul.make_args(part) if factor.is_Pow and factor.exp.is_negative)
    if any(next(exponents(divisor), None) is not None or is_bell(divisor) for divisor in divisors):
        return False
    if part.is_Pow:
        return bool(part.exp.is_Integer and abs(part.exp) <= 4)
    return bool(part.is_Add or part.is_Mul or isinstance(part, sp.sin | sp.cos))


def table_requirements(expr: Basic) -> Iterator[tuple[Basic, str, str]]:
    """Yields the condition that each table is read within its rows, with the fault and the cure if it is not."""
    for pieces, condition in _ranges(expr):
        message = f"The table {pieces.label!r} is read outside its range of {pieces.knots[0]:g} to {pieces.knots[-1]:g}"
        yield condition, message, "Extend the table, or make it periodic."


def _ranges(expr: Basic) -> list[tuple[Pieces, Basic]]:
    """Returns each table that does not repeat, with the condition that it is read within its rows or not at all."""
    if isinstance(expr, sp.Piecewise):
        needs: dict[tuple[Pieces, Basic], set[int]] = {}
        found = []
        for index, (piece, applies) in enumerate(expr.args):
            for pieces, inside in _ranges(applies):
                found.append((pieces, sp.Or(_applies(expr, set(range(index))), inside)))
            for entry in _ranges(piece):
                needs.setdefault(entry, set()).add(index)
        for (pieces, inside), indices in needs.items():
            found.append((pieces, sp.Or(sp.Not(_applies(expr, indices)), inside)))
        return found
    found = [entry for arg in expr.args for entry in _ranges(arg)]
    if isinstance(expr, Curve) and not expr.args[1].periodic:
        x, pieces, _ = expr.args
        low, high = pieces.knots[0], pieces.knots[-1]
        rounding = (high - low) * tolerances.TABLE_END
        found.append((pieces, sp.And(x >= sp.S(Fraction(low - rounding)), x <= sp.S(Fraction(high + rounding)))))
    return found


def _applies(expr: sp.Piecewise, indices: set[int]) -> Basic:
    """Returns the condition that one of these pieces applies, as a formula that grows only linearly with them."""
    conditions = [pair.cond for pair in expr.args[: max(indices, default=-1) + 1]]
    if len(conditions) <= 8:
        return sp.Or(*(sp.And(*map(sp.Not, conditions[:index]), conditions[index]) for index in indices))
    flags = [(int(index in indices), condition) for index, condition in enumerate(conditions)]
    rest = [] if conditions[-1] is S.true else [(0, True)]
    return sp.Gt(sp.Piecewise(*flags, *rest, evaluate=False), 0, evaluate=False)


def length(sheet: Worksheet, name: Name, vector: Vec, what: str, may_vanish: bool = False) -> Expr:
    """Returns the length of a vector of parameters.

    Squares leave the root with the sign that they have by default, so √(L²) is L, and a negative L is refused.
    """
    parts = [S(part) for part in vector if not sheet.is_zero(part)]
    square = sp.Add(*(part**2 for part in parts))
    if len(parts) == 1:
        root = parts[0]
    elif sheet.is_number(square) or sheet.simplified(square).is_Rational:
        root = sp.sqrt(sheet.define(name.sub("sq"), square) if _slow_to_factor(square) else sheet.simplified(square))
    else:
        content, rest = sp.factor_terms(square).as_independent(sp.Add, as_Add=False)
        outside, inside = S.One, sheet.simplified(rest) if sheet.simplified(rest).is_Rational else rest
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
        steady = may_vanish and all(sheet.simplified(part / result).is_number for part in parts)
        cure = "Keep its dimensions on the same side of zero as their defaults, or change the defaults."
        sheet.require(result >= 0 if steady else result > 0, Fault.PARAMETER, f"{what} vanishes or is reversed", cure)
    return result


def direction(sheet: Worksheet, name: Name, vector: Vec, what: str) -> Vec:
    """Returns the unit vector along a vector of parameters."""
    size = length(sheet, Name("l", routine=True), vector, what)
    return sheet.vector(name, vector.map(lambda part: 0 if absent(part) else part / size))


def magnitude(parts: Sequence[Scalar]) -> Expr:
    """Returns the length of a vector with these components, and writes no step."""
    present = [S(part) for part in parts if not absent(part)]
    if len(present) == 1:
        return sp.Abs(present[0], evaluate=present[0].is_number)
    return sp.sqrt(sp.Add(*(part**2 for part in present)))


def _slow_to_factor(number: Expr) -> bool:
    """Returns whether SymPy would spend long looking for square factors."""
    return not number.is_Rational or number.q > 10**12
