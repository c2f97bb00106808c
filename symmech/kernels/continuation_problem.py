"""The part of a program that depends on the path from the assembly pose, laid out for continuation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

import sympy as sp
from sympy import Expr, Symbol

from symmech.kernels.layout import SIGNS, TURN, NodeLayout, Stepping
from symmech.kernels.phases import find_phases
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require, Role, Solve, Step

_GEOMETRIC = Role.POSITION, Role.VELOCITY, Role.EQUILIBRIUM


@dataclass(frozen=True)
class ContinuationProblem:
    """What the continuation follows.

    `steps` place the mechanism. A node holds the `followed` symbols, then the `monitored` expressions.

    `seed` is the node of the assembly pose.
    """

    steps: tuple[Step, ...]
    followed: tuple[Symbol, ...]
    monitored: tuple[Expr, ...]
    seed: tuple[float, ...]
    layout: NodeLayout
    stepping: Stepping


def continuation_problem(program: Program, wanted: Sequence[Step]) -> ContinuationProblem:
    """Returns the continuation problem of a program.

    Follows every root and Newton solution, since they bound the reach, but only the angles among `wanted`.
    """
    branches = [step for step in program.steps if isinstance(step, Branch)]
    angles = [step for step in wanted if isinstance(step, Angle)]
    solves = [step for step in program.steps if isinstance(step, Solve) and step.follows]
    unknowns = [unknown for step in solves for unknown in step.unknowns]
    branches += [Branch(step.topic, sp.Dummy(), pivot**2, 1) for step in solves for pivot in _pivots(step)]
    branches += _singularity_tests(program, wanted, branches)

    placing = [step for step in program.steps if not isinstance(step, Require) or step.fault is Fault.ASSEMBLY]
    positions = [step for step in program.steps if isinstance(step, Define) and step.role is Role.POSITION]
    chosen = (*(step.symbol for step in (*branches, *angles)), *unknowns)
    phases = find_phases(program, needed(placing, chosen), positions)
    angles += [step for step in needed(placing, phases, False) if isinstance(step, Angle) and step not in angles]
    followed = (*(step.symbol for step in (*branches, *angles)), *unknowns)
    steps = needed(placing, (*followed, *phases, *(step.discriminant for step in branches)))
    monitored = (
        *(step.discriminant for step in branches),
        *(scale for step in solves for scale in step.scales),
        *phases,
    )

    swept = program.swept
    kinked = any(part.expr.has(*KINKED) for part in steps if isinstance(part, Define))
    count = 179.0 if phases or kinked else 29.0  # primes, which no gear ratio is likely to alias
    if swept is None or swept.turns:
        stepping = Stepping(TURN / count, count, 1.0)
    elif swept.timed:
        stepping = Stepping(float(swept.scale) / 179, 0.0, float(swept.scale), True)
    else:
        stepping = Stepping(float(swept.scale) / count, 0.0, float(swept.scale))
    starts = [step.start for step in branches] + [step.start for step in angles]
    starts += [start for step in solves for start in step.start]
    seed = (float(swept.start) if swept else 0.0, 0.0, *map(float, starts), *[0.0] * len(monitored))
    counts = len(branches), len(angles), len(unknowns), len(branches), len(unknowns), len(phases)
    layout = NodeLayout(*(SIGNS + rows for rows in accumulate(counts)))
    return ContinuationProblem(steps, followed, monitored, seed, layout, stepping)


def _pivots(step: Solve) -> list[Expr]:
    """Returns what Newton's correction divides by.

    Its square vanishes where solutions meet, just as a discriminant does.
    """
    shared, used = (set(needed(step.body, results)) for results in (step.residuals, step.corrections))
    exprs = [*(part.expr for part in step.body if part in used and part not in shared), *step.corrections]
    divisors = {base for expr in exprs for base in _divisors(expr)}
    return sorted(
        (base for base in divisors if not base.free_symbols.isdisjoint(step.defines)), key=sp.default_sort_key
    )


def _singularity_tests(program: Program, wanted: Sequence[Step], branches: Sequence[Branch]) -> list[Branch]:
    """Returns the expressions whose zeros are change points.

    Where a root has been simplified away, a linkage still lies flat where a divisor or a condition touches zero.
    These are monitored like discriminants, but with the sign 0, which no formula reads.
    """
    squares = {step.discriminant for step in branches}
    covered = {step.symbol for step in branches}
    moving, loaded = {program.position}, set[Symbol]()
    found: dict[Expr, Step] = {}
    chosen = set(map(id, wanted))
    for step in program.steps:
        uses = step.uses
        if not moving.isdisjoint(uses):
            moving.update(step.defines)
        if step.role is Role.LOAD or not loaded.isdisjoint(uses) or (isinstance(step, Solve) and not step.follows):
            loaded.update(step.defines)
        if isinstance(step, Require) and step.fault is Fault.ASSEMBLY and isinstance(step.condition, sp.Ge):
            if step.condition.rhs == 0 and not step.protects:
                found.setdefault(step.condition.lhs, step)
        elif isinstance(step, Define) and id(step) in chosen and step.role in _GEOMETRIC:
            if step.expr.is_Mul and not covered.isdisjoint(step.expr.args):
                covered.add(step.symbol)  # a signed root
            found |= {base**2: step for base in _divisors(step.expr) if base not in covered}
    return [
        Branch(step.topic, sp.Dummy(), square, 0)
        for square, step in found.items()
        if square not in squares
        and not moving.isdisjoint(square.free_symbols)
        and loaded.isdisjoint(square.free_symbols)
    ]


def fixed_divisors(program: Program, steps: Sequence[Step]) -> list[Expr]:
    """Returns what these steps divide by at every position, if rounding can leave a trace where it should vanish."""
    moving, varying = {program.position}, set(program.parameters)
    formulas: dict[Expr, Expr] = {}
    for step in steps:
        for group in moving, varying:
            group.update(() if group.isdisjoint(step.uses) else step.defines)
        if isinstance(step, Define):
            formulas[step.symbol] = step.expr
        else:
            moving.update(step.defines)  # a kernel iterates in its loops, even for a structure

    factors = list(dict.fromkeys(base for expr in formulas.values() for base in _divisors(expr)))
    seen, found = set(factors), []
    for factor in factors:
        expr, symbols = formulas.get(factor, factor), factor.free_symbols
        if expr.is_Mul or expr.is_Pow:
            factors += [part for part in (expr.args if expr.is_Mul else [expr.base]) if part not in seen]
            seen.update(expr.args if expr.is_Mul else [expr.base])
        elif not expr.is_Atom and moving.isdisjoint(symbols) and not varying.isdisjoint(symbols):
            found.append(factor)
    return found


def _divisors(expr: Expr) -> Iterator[Expr]:
    """Returns what an expression divides by, leaving out pieces, which may be guarded."""
    if expr.is_Pow and expr.exp.is_negative:
        yield expr.base
    elif expr.is_Add or expr.is_Mul:
        for arg in expr.args:
            yield from _divisors(arg)
