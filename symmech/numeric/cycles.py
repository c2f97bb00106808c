"""How far the loads reach: how often each repeats in one period of the motion, and what its tables span."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.kernels.layout import POSITION, SIGNS
from symmech.kernels.phases import period_of
from symmech.symbolic.calculus import derivative
from symmech.symbolic.curve import Curve
from symmech.symbolic.program import Program
from symmech.symbolic.step import Branch, Define, Solve


def cycles_of(program: Program, followed: Sequence[Symbol]) -> tuple[Expr, ...]:
    """Returns the number of cycles of each function whose argument is linear in the position and the `followed` angles.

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
        if (period := period_of(expr, sign_matters)) is not None and steady(period):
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


def linear_forms(program: Program) -> Callable[[Basic], Expr | None]:
    """Returns a function that writes a formula in the position and the parameters, if it is linear in the position."""
    position, forms = program.position, {symbol: symbol for symbol in (program.position, *program.parameters)}
    moving = {position}

    def is_linear(expr: Basic) -> bool:
        parts = [part for part in expr.args if not moving.isdisjoint(part.free_symbols)]
        return not parts or ((expr.is_Add or (expr.is_Mul and len(parts) == 1)) and all(map(is_linear, parts)))

    def opened(expr: Basic) -> Expr:
        while steps := expr.free_symbols - program.parameters.keys() - {position}:
            expr = expr.xreplace({symbol: forms[symbol] for symbol in steps})
        return expr

    def linear(expr: Basic) -> Expr | None:
        known = expr.free_symbols <= forms.keys() and not moving.isdisjoint(expr.free_symbols)
        return opened(expr) if known and is_linear(expr) else None

    for step in program.steps:
        if isinstance(step, Define) and (uses := step.uses) <= forms.keys() and is_linear(step.expr):
            forms[step.symbol] = step.expr
            moving.update(() if moving.isdisjoint(uses) else step.defines)
    return linear


def table_spans(program: Program) -> tuple[tuple[Expr, Expr, bool], ...]:
    """Returns the positions at the ends of each table that does not repeat, and whether it is read beyond them too."""
    steps = [step for step in program.steps if isinstance(step, Define) and step.expr.has(Curve)]
    linear, found = linear_forms(program) if steps else None, set()
    for step in steps:
        guarded = {curve for pieces in step.expr.atoms(sp.Piecewise) for curve in pieces.atoms(Curve)}
        for curve in step.expr.atoms(Curve):
            x, pieces, _ = curve.args
            if linear and not pieces.periodic and (form := linear(x)) is not None and not form.has(Curve):
                start, slope = form.xreplace({program.position: 0}), derivative(form, {program.position: sp.S.One})
                low, high = ((sp.Float(pieces.knots[end], 17) - start) / slope for end in (0, -1))
                found.add((low, high, curve not in guarded))
    return tuple(sorted(found, key=str))


def rows_of(program: Program, followed: Sequence[Symbol]) -> dict[Symbol, int]:
    """Returns where a branch's `gains` hold each symbol's."""
    return {program.position: POSITION} | {symbol: row for row, symbol in enumerate(followed, SIGNS)}
