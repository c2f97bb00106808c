"""The angles at which a law's formula switches."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.curve import Curve
from symmech.symbolic.sampling import Array, sample

TURN = 2 * math.pi
GRID = np.linspace(0, TURN, 1441)


@dataclass(frozen=True)
class Switch:
    """A formula changes where `level` passes zero or, if it `repeats`, any whole number."""

    level: Expr
    repeats: bool = False

    def angles(self, angle: Symbol, known: dict[Symbol, Any], grid: Array = GRID) -> Array:
        """Returns the angles at which the formula changes, within the `grid`, which is by default one turn."""
        low, high = grid[:-1], grid[1:]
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
    """Returns the switches at which `law` can jump, kink or run off to infinity."""
    found = (switch for node in sp.preorder_traversal(law) for switch in _switches(node))
    return [switch for switch in dict.fromkeys(found) if angle in switch.level.free_symbols]


def jumps(expr: Expr) -> list[Switch]:
    """Returns the switches at which a finite formula jumps or kinks."""
    nodes = (node for node in sp.preorder_traversal(expr) if node.is_Relational or isinstance(node, KINKED))
    return [switch for node in nodes for switch in _switches(node)]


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
