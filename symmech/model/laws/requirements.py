"""What the parameters must satisfy for a law to stay continuous and closed."""

from __future__ import annotations

import math

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech import tolerances
from symmech.model.laws.switches import TURN, Switch, switches
from symmech.symbolic.calculus import derivative
from symmech.symbolic.curve import Curve
from symmech.symbolic.exact import exact_number

_BESIDE = sp.Rational(str(tolerances.LAW_SEAM))
_MOST_REPEATS = 64


def law_requirements(law: Expr, angle: Symbol) -> list[tuple[Expr, str]]:
    """Returns the jumps of a cam's law that depend on its parameters, and so must be required to vanish.

    Each comes with a clause such as 'jumps at 90°'. A seam that the parameters move is followed if its condition is
    linear in the angle.
    """
    if law.free_symbols <= {angle}:
        return []
    jumps = []
    for seam in dict.fromkeys(seam for switch in switches(law, angle) for seam in _seams(switch, angle)):
        inside = sp.And(seam > _BESIDE, seam < 2 * sp.pi - _BESIDE)
        jump = 0 if inside is sp.false else _jump(law, angle, seam, seam)
        if jump != 0:
            where = f"{math.degrees(seam):.6g}°" if seam.is_number else f"the angle {seam}"
            jumps.append((sp.Piecewise((jump, inside), (0, True)), f"jumps at {where}"))
    gap = _jump(law, angle, 2 * sp.pi, sp.S.Zero)
    return jumps if gap == 0 else [*jumps, (gap, "does not close at 360°")]


def seam_requirements(law: Expr, variable: Symbol, low: float, high: float) -> list[tuple[Expr, Expr]]:
    """Returns the jumps that depend on the parameters of a law that does not repeat, each with its seam.

    A seam counts if its condition is linear in the variable, unless it is fixed outside `low` to `high`. Of those that
    recur, the first past zero stands for all.
    """
    if law.free_symbols <= {variable}:
        return []
    seams = dict.fromkeys(_linear_seam(switch, variable) for switch in switches(law, variable))
    met = (seam for seam in seams if seam is not None and (not seam.is_number or low <= seam <= high))
    return [(jump, seam) for seam in met if (jump := _jump(law, variable, seam, seam)).free_symbols]


def _linear_seam(switch: Switch, variable: Symbol) -> Expr | None:
    """Returns where a switch that is linear in the variable first acts, or None for any other switch."""
    rate = derivative(switch.level, {variable: 1})
    if rate == 0 or variable in rate.free_symbols or switch.level.has(sp.Mod, sp.floor, sp.ceiling):
        return None
    return sp.expand((int(switch.repeats) - switch.level.xreplace({variable: sp.S.Zero})) / rate)


def _seams(switch: Switch, angle: Symbol) -> list[Expr]:
    if not switch.repeats and (seam := _linear_seam(switch, angle)) is not None:
        return [seam]
    if switch.level.free_symbols != {angle}:
        return []
    with np.errstate(all="ignore"):
        found = switch.angles(angle, {})[:_MOST_REPEATS]
    return [exact_number(round(at / TURN * 720, 9)) * sp.pi / 360 for at in found.tolist()]


def _jump(law: Expr, angle: Symbol, before: Expr, after: Expr) -> Expr:
    """Returns the law just past `after`, less the law just short of `before`."""
    jump = _beside(law, angle, after, after + _BESIDE) - _beside(law, angle, before, before - _BESIDE)
    # A limit such as sin(x)/x or atan(tan(x)) is checked by numbers at the defaults.
    if jump.has(sp.nan, sp.zoo, sp.AccumBounds):
        return sp.S.Zero
    if jump.has(sp.Piecewise):
        return jump
    factors: dict[Expr, Expr] = {}
    for term in sp.Add.make_args(sp.expand(jump)):
        factor, symbolic = term.as_independent(*jump.free_symbols, as_Add=False)
        factors[symbolic] = factors.get(symbolic, 0) + factor
    return sp.Add(
        *(factor * symbolic for symbolic, factor in factors.items() if abs(factor.evalf()) > tolerances.LAW_SEAM / 10)
    )


def _beside(expr: Basic, angle: Symbol, at: Expr, near: Expr) -> Basic:
    """Returns the value at `at` of the formula that holds at `near`."""
    if angle not in expr.free_symbols:
        return expr
    if expr == angle:
        return at
    if expr.is_Relational or isinstance(expr, sp.sign | sp.Heaviside | sp.floor | sp.ceiling):
        return expr.xreplace({angle: near})
    if isinstance(expr, sp.Mod):
        x, period = expr.args
        return _beside(x - period * sp.floor(x / period), angle, at, near)
    if isinstance(expr, sp.Piecewise):
        conditions = [condition.xreplace({angle: near}) for _, condition in expr.args]
        last = conditions.index(sp.true) if sp.true in conditions else len(conditions)
        live = [pair for pair in zip(expr.args[: last + 1], conditions) if pair[1] is not sp.false]
        pieces = [(_beside(piece.expr, angle, at, near), condition) for piece, condition in live]
        return sp.Piecewise(*pieces) if pieces else sp.nan
    value = expr.func(*(_beside(arg, angle, at, near) for arg in expr.args))
    return exact_number(float(value)) if isinstance(value, Curve) and value.is_number else value
