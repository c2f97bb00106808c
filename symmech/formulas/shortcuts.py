"""Ways round steps that swell although their result is simple. The verification has the last word on each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from random import Random

import sympy as sp
from sympy import Expr, S, Symbol

from symmech import tolerances
from symmech.symbolic.arithmetic import KINKED, Arithmetic, Number
from symmech.symbolic.differentiate import differentiate
from symmech.symbolic.naming import rename_symbols
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Angle, Branch, Define, Role

_RATES = {"rate": ("position", 1), "accel": ("position", 2)} | {
    letter + axis: (axis, order) for letter, order in (("v", 1), ("a", 2)) for axis in "xyz"
}
_FEW_STEPS = 90
_DIGITS = 80


def from_position(program: Program, name: str) -> Program:
    """Returns the program of one output. A rate is its position's derivative, if that takes far fewer steps."""
    direct, (owner, _, kind) = _alone(program, name, program.output(name).expr), name.rpartition(".")
    if program.swept is None or kind not in _RATES or len(direct.steps) <= _FEW_STEPS:
        return direct
    place, order = _RATES[kind]
    source = f"{owner}.{place}"
    speed, accel = (program.outputs.get(f"{program.swept.name}.{key}") for key in ("rate", "accel"))
    if source not in program.outputs or speed is None or accel is None:
        return direct
    slopes = replace(_alone(program, source, program.outputs[source].expr), parameters={program.position: S.Zero})
    for _ in range(order):
        slopes = differentiate(slopes, [program.position.name])
    first, last = (slopes.outputs[source + f"/{program.position}" * count].expr for count in (1, order))
    rate = first * speed.expr if order == 1 else last * speed.expr**2 + first * accel.expr
    known = {symbol for step in slopes.steps for symbol in step.defines}
    paced = [s for s in needed(program.steps, [speed.expr, accel.expr], False) if known.isdisjoint(s.defines)]
    other = _alone(replace(program, steps=(*slopes.steps, *paced)), name, rate)
    return other if 2 * len(other.steps) < len(direct.steps) else direct


def _alone(program: Program, name: str, expr: Expr) -> Program:
    steps = needed(program.steps, [expr], requirements=False)
    return replace(program, steps=steps, outputs={name: replace(program.outputs[name], expr=expr)})


def identities(program: Program, repeats: bool) -> dict[Symbol, Expr]:
    """Returns what is simpler than the steps show, as seen at generic points beside the assembly pose.

    A parameter that the output does not feel gets its default, and the position, if it is not felt, zero. With
    `repeats`, which given values may cause, a step may become a fraction or an earlier step.
    """
    random, arithmetic = Random(0), Arithmetic(_DIGITS, tolerances.IDENTICAL_STEPS)
    (output,), start = program.outputs.values(), sp.Rational(program.swept.start if program.swept else 0)
    free = program.parameters

    def generic(value: Expr) -> Number:
        return arithmetic.value(value + (value or 1) * sp.sqrt(random.randrange(10**6, 10**7)) / 10**7, {})

    points = [{symbol: generic(value) for symbol, value in {program.position: start, **free}.items()} for _ in range(2)]
    probes = [_worked(program, arithmetic, point) for point in points]
    found = _repeats(program, probes) if repeats else {}
    result = arithmetic.value(output.expr, probes[0])
    used = set().union(*(step.uses for step in program.steps))
    stand_ins = {symbol: default for symbol, default in free.items() if default.is_Rational and default}
    for symbol, stand_in in (stand_ins | {program.position: S.Zero}).items():
        if symbol in used and arithmetic.context.isfinite(result):
            moved = _worked(program, arithmetic, {**points[0], symbol: points[1][symbol]})
            if _equal(arithmetic.value(output.expr, moved), result):
                found[symbol] = stand_in
    return found


def with_identities(program: Program, found: Mapping[Symbol, Expr]) -> Program:
    """Returns the program with the `identities` put in. A position that is not felt stays its unread input."""
    inputs = {symbol: value for symbol, value in found.items() if symbol in (program.position, *program.parameters)}
    steps = (replace(s, expr=found.get(s.symbol, s.expr)) if isinstance(s, Define) else s for s in program.steps)
    return replace(
        program, steps=rename_symbols(tuple(steps), inputs), outputs=rename_symbols(dict(program.outputs), inputs)
    )


def _worked(program: Program, arithmetic: Arithmetic, point: Mapping[Symbol, Number]) -> dict[Symbol, Number]:
    """Returns each step's value, or NaN if it may behave otherwise elsewhere, as a magnitude or a switch does."""
    known = dict(point)
    mp = arithmetic.context
    for step in program.steps:
        known |= dict.fromkeys(step.defines, mp.nan)
        if isinstance(step, Branch) or (isinstance(step, Define) and _is_analytic(step)):
            known[step.symbol] = arithmetic.value(step.expr, known)
        elif isinstance(step, Angle) and mp.isfinite(angle := arithmetic.value(step.expr, known)):
            known[step.symbol] = angle + 2 * mp.pi * mp.nint((step.start - angle) / (2 * mp.pi))
    return known


def _is_analytic(step: Define) -> bool:
    """Returns whether a step is analytic. A root in the geometry is, since a `Branch` carries it through zero."""
    if step.expr.has(*KINKED, sp.asin, sp.acos, sp.atan, sp.atan2):
        return False
    shaping = step.role in (Role.DIMENSION, Role.POSITION)
    return shaping or all(power.exp.is_Integer for power in step.expr.atoms(sp.Pow))


def _repeats(program: Program, probes: list[dict[Symbol, Number]]) -> dict[Symbol, Expr]:
    found: dict[Symbol, Expr] = {}
    earlier: dict[str, Symbol] = {}
    for symbol in (step.symbol for step in program.steps if isinstance(step, Define)):
        here, there = (probe[symbol] for probe in probes)
        if _equal(here, there):
            near = Fraction(float(here)).limit_denominator(1000)
            if _equal(here * near.denominator, near.numerator):
                found[symbol] = sp.Rational(near)
        elif (twin := earlier.setdefault(f"{abs(float(here)):.12e}", symbol)) != symbol:
            for sign in 1, -1:
                if all(_equal(probe[symbol], sign * probe[twin]) for probe in probes):
                    found[symbol] = sign * twin
    return found


def _equal(first: Number, second: Number) -> bool:
    return bool(abs(first - second) <= tolerances.IDENTICAL_STEPS * abs(first))
