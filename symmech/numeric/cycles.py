"""How often the periodic functions in the steps repeat while the motion does once, as a four-stroke load does not."""

from __future__ import annotations

from collections.abc import Sequence

import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.kernels.layout import POSITION, SIGNS
from symmech.symbolic.curve import Curve
from symmech.symbolic.program import Program
from symmech.symbolic.step import Branch, Define, Solve

_WAVES = sp.sin, sp.cos, sp.sec, sp.csc


def cycles_of(program: Program, followed: Sequence[Symbol]) -> tuple[Expr, ...]:
    """The number of cycles of each function whose argument is linear in the position and the `followed` angles.

    In these expressions, the position and each angle stand for what they gain in one period of the motion. Functions
    that repeat once or twice in every turn are left out.
    """
    if not program.turns:
        return ()
    signs = {step.symbol for step in program.steps if isinstance(step, Branch)}
    roots = {program.position, *followed} - signs
    gains: dict[Basic, Expr] = {symbol: symbol for symbol in roots}
    fixed: dict[Symbol, Expr] = {symbol: symbol for symbol in program.parameters}
    found: set[Expr] = set()

    def steady(expr: Basic) -> bool:
        return expr.free_symbols <= fixed.keys()

    def gain(expr: Basic, sign_matters: bool = True) -> Expr:
        if not expr.args:
            return gains.get(expr, sp.S.Zero)
        even = isinstance(expr, sp.Abs) or (expr.is_Pow and expr.exp.is_even)
        parts = [gain(arg, not even) for arg in expr.args]
        if all(part == 0 for part in parts):
            return sp.S.Zero
        if expr.is_Add:
            return sp.Add(*parts)
        if expr.is_Mul and sum(not steady(arg) for arg in expr.args) == 1:
            return sp.Mul(*(arg if part == 0 else part for arg, part in zip(expr.args, parts)))
        if (period := _period(expr, sign_matters)) is not None and steady(period):
            found.add(parts[0] / period)
        return parts[0] if isinstance(expr, sp.floor | sp.ceiling) else sp.S.Zero

    for step in program.steps:
        for part in step.body if isinstance(step, Solve) else (step,):
            if isinstance(part, Define):
                uses = part.uses
                if uses <= fixed.keys():
                    fixed[part.symbol] = part.expr
                elif not uses.isdisjoint(gains) and (gained := gain(part.expr)) != 0:
                    gains[part.symbol] = gained
    for output in program.outputs.values():
        gain(output.expr)

    def opened(expr: Expr) -> Expr:
        while not expr.free_symbols <= roots | program.parameters.keys():
            expr = expr.xreplace(fixed)
        return expr

    def plain(cycles: Expr) -> bool:
        return all(2 * sp.pi * cycles.diff(root) in (-2, -1, 0, 1, 2) for root in cycles.free_symbols & roots)

    kept = {cycles for cycles in map(opened, found) if not cycles.has(Curve) and not plain(cycles)}
    return tuple(sorted(kept, key=sp.default_sort_key))


def _period(call: Basic, sign_matters: bool) -> Expr | None:
    """Of a function, in its first argument."""
    if isinstance(call, _WAVES):
        return 2 * sp.pi if sign_matters else sp.pi
    if isinstance(call, sp.tan | sp.cot):
        return sp.pi
    if isinstance(call, sp.floor | sp.ceiling | sp.frac):
        return sp.S.One
    if isinstance(call, Curve) and call.args[1].periodic:
        return sp.Float(call.args[1].knots[-1] - call.args[1].knots[0], 17)
    return call.args[1] if isinstance(call, sp.Mod) else None


def rows_of(program: Program, followed: Sequence[Symbol]) -> dict[Symbol, int]:
    """Where a branch's `gains` hold each symbol's."""
    return {program.position: POSITION} | {symbol: row for row, symbol in enumerate(followed, SIGNS)}
