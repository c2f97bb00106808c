"""An expression's values for whole arrays of its symbols, in floating point."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy import Basic, Symbol

from symmech.errors import SymmechError
from symmech.symbolic.curve import Curve
from symmech.tolerances import TABLE_END

Array = NDArray[np.float64]

_FOLDS: dict[type, Any] = {
    sp.Add: np.add, sp.Mul: np.multiply, sp.Min: np.minimum, sp.Max: np.maximum,
    sp.And: np.logical_and, sp.Or: np.logical_or,
}  # fmt: skip
_FUNCTIONS: dict[type, Callable[..., Any]] = {
    sp.Pow: np.power, sp.exp: np.exp, sp.log: np.log, sp.sin: np.sin, sp.cos: np.cos, sp.tan: np.tan,
    sp.cot: lambda x: 1 / np.tan(x), sp.sec: lambda x: 1 / np.cos(x), sp.csc: lambda x: 1 / np.sin(x),
    sp.asin: np.arcsin, sp.acos: np.arccos, sp.atan: np.arctan, sp.atan2: np.arctan2,
    sp.sinh: np.sinh, sp.cosh: np.cosh, sp.tanh: np.tanh, sp.asinh: np.arcsinh, sp.acosh: np.arccosh,
    sp.atanh: np.arctanh, sp.Abs: np.abs, sp.sign: np.sign, sp.Heaviside: np.heaviside, sp.Mod: np.mod,
    sp.floor: np.floor, sp.ceiling: np.ceil, sp.Not: np.logical_not, sp.ITE: np.where,
    sp.Lt: np.less, sp.Le: np.less_equal, sp.Gt: np.greater, sp.Ge: np.greater_equal,
    sp.Eq: np.equal, sp.Ne: np.not_equal,
}  # fmt: skip


def constant(expr: Basic) -> float:
    """Returns the float nearest to a number, or NaN if the number is not real."""
    try:
        return expr.p / expr.q if expr.is_Rational else float(expr.evalf(25))
    except (TypeError, OverflowError):
        return math.nan


def sample(expr: Basic, known: dict[Symbol, Any]) -> Any:
    """Returns the value of `expr` for symbols that are numbers or arrays, with NaN or infinity where it has none."""
    if expr.is_Symbol:
        return known[expr]
    if expr.is_Atom:
        return np.float64(bool(expr) if expr.is_Boolean else float(expr) if expr.is_extended_real else math.nan)
    if isinstance(expr, Curve):
        x, pieces = np.asarray(sample(expr.args[0], known)), expr.args[1]
        slack = TABLE_END * (pieces.knots[-1] - pieces.knots[0])
        inside = pieces.periodic | ((x >= pieces.knots[0] - slack) & (x <= pieces.knots[-1] + slack))
        return np.where(inside, pieces.along(x, int(expr.args[2])), math.nan)
    if isinstance(expr, sp.Piecewise):
        value = np.asarray(math.nan)
        for piece, condition in reversed(expr.args):
            value = np.where(sample(condition, known), sample(piece, known), value)
        return value
    args = [sample(arg, known) for arg in expr.args]
    if type(expr) in _FOLDS:
        return reduce(_FOLDS[type(expr)], args)
    if type(expr) in _FUNCTIONS:
        return _FUNCTIONS[type(expr)](*args)
    raise SymmechError(f"A formula cannot hold {type(expr).__name__}. Use Piecewise, tables and elementary functions.")
