"""A law's values at many angles at once, and the angles at which its formula switches."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from itertools import combinations
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy import Basic, Expr, Symbol

from symmech.errors import SymmechError
from symmech.steps.curve import Curve

Array = NDArray[np.float64]
TURN = 2 * math.pi
GRID = np.linspace(0, TURN, 1441)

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


def sample(expr: Basic, known: dict[Symbol, Any]) -> Any:
    """The value of `expr` for symbols that are numbers or arrays. It is NaN or infinite where it is undefined."""
    if expr.is_Symbol:
        return known[expr]
    if expr.is_Atom:
        return np.float64(bool(expr) if expr.is_Boolean else float(expr) if expr.is_extended_real else math.nan)
    if isinstance(expr, Curve):
        x, pieces = np.asarray(sample(expr.args[0], known)), expr.args[1]
        slack = 1e-12 * (pieces.knots[-1] - pieces.knots[0])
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
    raise SymmechError(f"A cam law cannot hold {type(expr).__name__}. Use Piecewise, tables and elementary functions.")


@dataclass(frozen=True)
class Switch:
    """A formula changes where `level` passes zero or, if it `repeats`, any whole number."""

    level: Expr
    repeats: bool = False

    def angles(self, angle: Symbol, known: dict[Symbol, Any]) -> Array:
        """Where that happens within the turn, to rounding."""
        low, high = GRID[:-1], GRID[1:]
        for _ in range(9):
            states = self._state(angle, known, low), self._state(angle, known, high)
            changes = (states[0] != states[1]) & ~(np.isnan(states[0]) & np.isnan(states[1]))
            if not changes.any():
                return np.empty(0)
            found = low[changes][:2000], high[changes][:2000]
            finer = np.linspace(*found, 33, axis=1)
            low, high = finer[:, :-1].ravel(), finer[:, 1:].ravel()
        return found[1]

    def _state(self, angle: Symbol, known: dict[Symbol, Any], at: Array) -> Array:
        level = sample(self.level, {**known, angle: at}) + 0 * at
        return np.floor(level) if self.repeats else np.sign(level)


def switches(law: Expr, angle: Symbol) -> list[Switch]:
    """All that can make `law` jump, kink or run off to infinity."""
    found = (switch for node in sp.preorder_traversal(law) for switch in _switches(node))
    return [switch for switch in dict.fromkeys(found) if angle in switch.level.free_symbols]


def _switches(node: Basic) -> list[Switch]:
    args = node.args
    if node.is_Relational or isinstance(node, sp.Min | sp.Max):
        return [Switch(first - second) for first, second in combinations(args, 2)]
    if isinstance(node, sp.Abs | sp.sign | sp.Heaviside | sp.log | sp.atan2):
        return [Switch(args[0])]
    if node.is_Pow and not (node.exp.is_Integer and node.exp > 0):
        return [Switch(node.base)]
    if isinstance(node, sp.floor | sp.ceiling | sp.Mod):
        return [Switch(args[0] / args[1] if args[1:] else args[0], repeats=True)]
    if isinstance(node, sp.tan | sp.sec | sp.cot | sp.csc):
        return [Switch((sp.cos if isinstance(node, sp.tan | sp.sec) else sp.sin)(args[0]))]
    if isinstance(node, Curve):
        knots = args[1].knots
        return [Switch((args[0] - knots[0]) / (knots[-1] - knots[0]), repeats=True)]
    return []
