"""The chain rule on one expression, for real arguments. At a kink or a jump it takes the slope beside it."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp
from sympy import Basic, Expr, S, Symbol

from symmech.symbolic.curve import Curve


def derivative(expr: Expr, rates: Mapping[Symbol, Expr], forward: bool = False) -> Expr:
    """Returns how fast `expr` changes when its symbols change at these `rates`. Other symbols are constant.

    Exactly at a kink, the `forward` derivative is that of the side to which the rates lead.
    """
    if expr.is_Atom:
        return rates.get(expr, S.Zero)
    if isinstance(expr, sp.Piecewise):
        pieces = [(derivative(piece, rates, forward), condition) for piece, condition in expr.args]
        if forward and any(slope is not S.Zero for slope, _ in pieces):
            pieces = [(slope, _holds_ahead(condition, rates)) for slope, condition in pieces]
        return sp.Piecewise(*pieces)
    if isinstance(expr, sp.sign | sp.Heaviside | sp.floor | sp.ceiling):
        return S.Zero
    args = expr.args
    slopes = [derivative(arg, rates, forward) for arg in args]
    changing = [index for index, slope in enumerate(slopes) if slope is not S.Zero]
    if not changing:
        return S.Zero
    if expr.is_Add:
        return sp.Add(*slopes)
    if expr.is_Mul:
        return sp.Add(*(sp.Mul(*args[:index], slopes[index], *args[index + 1 :]) for index in changing))
    if expr.is_Pow:
        base, exponent = args
        along_base = exponent * base ** (exponent - 1) * slopes[0]
        return along_base + expr * sp.log(base) * slopes[1] if 1 in changing else along_base
    if isinstance(expr, sp.Abs):
        slope = sp.sign(args[0]) * slopes[0]
        return at_zero(args[0], sp.Abs(slopes[0], evaluate=slopes[0].is_number), slope) if forward else slope
    if isinstance(expr, sp.Mod):
        return slopes[0] - sp.floor(args[0] / args[1]) * slopes[1]
    if isinstance(expr, sp.Min | sp.Max):
        beats = sp.Le if isinstance(expr, sp.Min) else sp.Ge
        wins = [sp.And(*(beats(arg, later) for later in args[index + 1 :])) for index, arg in enumerate(args)]
        return sp.Piecewise(*zip(slopes, [_holds_ahead(win, rates) for win in wins] if forward else wins))
    if isinstance(expr, Curve):
        return expr.fdiff() * slopes[0]
    return sp.Add(*(expr.fdiff(index + 1) * slopes[index] for index in changing))


def at_zero(argument: Expr, special: Expr, usual: Expr) -> Expr:
    """Returns the `special` value where `argument` is zero, and the `usual` one elsewhere."""
    return sp.Piecewise((special, sp.Eq(argument, 0, evaluate=False)), (usual, True), evaluate=False)


def _holds_ahead(condition: Basic, rates: Mapping[Symbol, Expr]) -> Basic:
    """Returns the condition a moment later: where the two sides of a relation are equal, their rates decide."""
    if not condition.is_Relational:
        return condition.func(*(_holds_ahead(part, rates) for part in condition.args)) if condition.args else condition
    gap = condition.lhs - condition.rhs
    rate = derivative(gap, rates, forward=True)
    if rate is S.Zero:
        return condition
    tied, leading = sp.Eq(gap, 0, evaluate=False), condition.func(rate, 0, evaluate=rate.is_number)
    return sp.Or(sp.And(tied, leading), sp.And(sp.Ne(gap, 0, evaluate=False), condition))
