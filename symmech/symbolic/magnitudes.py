"""How large a user's formula gets, as opposed to how large it happens to be at the probes."""

from __future__ import annotations

import math
from collections.abc import Callable

import sympy as sp
from sympy import Expr, Symbol

from symmech.symbolic.arithmetic import Number
from symmech.symbolic.curve import Curve


def typical(expr: Expr, size_of: Callable[[Symbol | sp.Number], Number]) -> Number:
    """Terms do not cancel here, and a function without a dimension, such as a pulse or a step, is of size one."""
    if expr.is_Atom:
        return size_of(expr)
    if isinstance(expr, Curve):
        return max(abs(piece[0]) for piece in expr.args[1].coefficients)
    if isinstance(expr, sp.Piecewise):
        return max(typical(piece, size_of) for piece, _ in expr.args)
    if expr.is_Pow and expr.exp.is_Rational:
        base = typical(expr.base, size_of)
        return base ** float(expr.exp) if base else 0
    if isinstance(expr, sp.Add | sp.Min | sp.Max | sp.Abs):
        return max(typical(part, size_of) for part in expr.args)
    if isinstance(expr, sp.Mod):
        return typical(expr.args[1], size_of)
    return math.prod(typical(factor, size_of) for factor in expr.args) if expr.is_Mul else 1
