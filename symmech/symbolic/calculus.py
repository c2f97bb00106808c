"""The chain rule on one expression, for real arguments. At a kink or a jump it takes the slope beside it."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp
from sympy import Expr, S, Symbol

from symmech.symbolic.curve import Curve


def derivative(expr: Expr, rates: Mapping[Symbol, Expr]) -> Expr:
    """How fast `expr` changes when its symbols change at these `rates`. Other symbols are constant."""
    if expr.is_Atom:
        return rates.get(expr, S.Zero)
    if isinstance(expr, sp.Piecewise):
        return sp.Piecewise(*((derivative(piece, rates), condition) for piece, condition in expr.args))
    if isinstance(expr, sp.sign | sp.Heaviside | sp.floor | sp.ceiling):
        return S.Zero
    args = expr.args
    slopes = [derivative(arg, rates) for arg in args]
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
        return sp.sign(args[0]) * slopes[0]
    if isinstance(expr, sp.Mod):
        return slopes[0] - sp.floor(args[0] / args[1]) * slopes[1]
    if isinstance(expr, sp.Min | sp.Max):
        beats = sp.Le if isinstance(expr, sp.Min) else sp.Ge
        wins = [sp.And(*(beats(arg, later) for later in args[index + 1 :])) for index, arg in enumerate(args)]
        return sp.Piecewise(*zip(slopes, wins))
    if isinstance(expr, Curve):
        return expr.fdiff() * slopes[0]
    return sp.Add(*(expr.fdiff(index + 1) * slopes[index] for index in changing))
