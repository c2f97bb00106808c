"""The part of a program that depends on the path from the assembly pose, laid out for the tracer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp
from sympy import Expr, Symbol

from symmech.runtime.layout import TURN, Bounds, Pace, bounds_of
from symmech.steps.arithmetic import KINKED
from symmech.steps.program import Program, needed
from symmech.steps.step import Angle, Branch, Define, Fault, Require, Solve, Stage, Step


@dataclass(frozen=True)
class Course:
    """`steps` place the mechanism. `guided` and `watched` fill the rows of a node, from the signs on."""

    steps: tuple[Step, ...]
    guided: tuple[Symbol, ...]
    watched: tuple[Expr, ...]
    seed: tuple[float, ...]
    bounds: Bounds
    pace: Pace


def course_of(program: Program, wanted: Sequence[Step]) -> Course:
    """Follows every root and Newton solution, since they bound the reach, but only the angles among `wanted`."""
    branches = [step for step in program.steps if isinstance(step, Branch)]
    angles = [step for step in wanted if isinstance(step, Angle)]
    solves = [step for step in program.steps if isinstance(step, Solve) and step.follows]
    unknowns = [unknown for step in solves for unknown in step.unknowns]
    branches += [Branch(step.topic, sp.Dummy(), pivot**2, 1) for step in solves for pivot in _pivots(step)]
    guided = (*(step.symbol for step in (*branches, *angles)), *unknowns)

    placing = [step for step in program.steps if not isinstance(step, Require) or step.fault is Fault.ASSEMBLY]
    positions = [step for step in wanted if isinstance(step, Define) and step.topic.stage is Stage.POSITION]
    phases = _phases(program, [*needed(placing, guided), *positions])
    steps = needed(placing, (*guided, *phases))
    watched = (*(step.discriminant for step in branches), *(scale for step in solves for scale in step.scales), *phases)

    travel = program.travel
    kinked = any(part.expr.has(*KINKED) for part in steps if isinstance(part, Define))
    count = 179.0 if phases or kinked else 29.0  # primes, which no gear ratio is likely to alias
    if travel is None or travel.turns:
        pace = (TURN / count, count, 1.0)
    else:
        pace = (float(travel.length) / count, 0.0, float(travel.length))
    starts = [step.start for step in branches] + [step.start for step in angles]
    starts += [start for step in solves for start in step.start]
    seed = (float(travel.start) if travel else 0.0, 0.0, *map(float, starts), *[0.0] * len(watched))
    return Course(steps, guided, watched, seed, bounds_of(len(branches), len(angles), len(unknowns), len(phases)), pace)


def _pivots(step: Solve) -> list[Expr]:
    """What Newton's correction divides by. Its square vanishes where solutions meet, just as a discriminant does."""
    shared, used = (set(needed(step.body, results)) for results in (step.residuals, step.corrections))
    exprs = [*(part.expr for part in step.body if part in used and part not in shared), *step.corrections]
    divisors = {power.base for expr in exprs for power in expr.atoms(sp.Pow) if power.exp.is_negative}
    return sorted(
        (base for base in divisors if not base.free_symbols.isdisjoint(step.defines)), key=sp.default_sort_key
    )


def _phases(program: Program, steps: Sequence[Step]) -> tuple[Expr, ...]:
    """Angles that grow with the position at a rate of their own, as gears do. They decide the period."""
    growing = {program.position}

    def grows(expr: Expr) -> bool:
        return expr in growing or ((expr.is_Add or expr.is_Mul) and any(grows(arg) for arg in expr.args))

    for step in program.steps:
        if isinstance(step, Angle) or (isinstance(step, Define) and grows(step.expr)):
            growing.add(step.symbol)
    phases: set[Expr] = set()
    for step in steps:
        for part in step.body if isinstance(step, Solve) else (step,):
            if isinstance(part, Define) and not growing.isdisjoint(part.uses):
                phases.update(call.args[0] for call in part.expr.atoms(sp.sin, sp.cos) if grows(call.args[0]))
                phases.update(2 * sp.pi * a / b for a, b in (mod.args for mod in part.expr.atoms(sp.Mod)) if grows(a))
    geared = (
        phase for phase in phases if not phase.coeff(program.position).is_Integer or not phase.has(program.position)
    )
    return tuple(sorted(geared, key=sp.default_sort_key))
