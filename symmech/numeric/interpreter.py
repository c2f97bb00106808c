"""Interprets steps, in arrays of floats or in arbitrary precision. It shares no generated code with the kernels."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial, reduce
from typing import Any

import numpy as np
import sympy as sp
from sympy import Basic, Symbol

from symmech.kernels.continuation_problem import continuation_problem
from symmech.kernels.layout import (
    CORRECTOR_ITERATIONS,
    LANES,
    MOST_ITERATIONS,
    POSITION,
    SIGNS,
    SOUND,
    STATUS,
    TURN,
    EntryPoints,
)
from symmech.numeric.branch import TracedBranch
from symmech.numeric.specification import Code, Workspace, workspace_for
from symmech.numeric.specify import specification_of
from symmech.numeric.tracer import Tracer
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.program import Program, needed
from symmech.symbolic.sampling import constant, sample
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require, Solve, Step
from symmech.tolerances import NEWTON_CONVERGENCE

Known = dict[Symbol, Any]
Formula = Callable[[Known], Any]

_FOLDED = {sp.Add: operator.add, sp.Mul: operator.mul, sp.Pow: operator.pow}


class Floats:
    """Arithmetic on NumPy arrays. `iterations` bounds Newton's method, which ends at a `negligible` correction."""

    turn, nan, negligible = TURN, np.nan, NEWTON_CONVERGENCE
    choose: Any = staticmethod(np.where)
    rint: Any = staticmethod(np.rint)

    def __init__(self, iterations: int = MOST_ITERATIONS) -> None:
        self.iterations = iterations

    def formula(self, expr: Basic) -> Formula:
        """Returns the expression as nested closures, which are far quicker to run again than its tree is to walk."""
        if expr.is_Symbol:
            return operator.itemgetter(expr)
        if expr.is_Number:
            value = np.float64(constant(expr))
            return lambda known: value
        if join := _FOLDED.get(type(expr)):
            first, second, *others = map(self.formula, expr.args)
            if not others:
                return lambda known: join(first(known), second(known))
            return lambda known: reduce(join, [other(known) for other in others], join(first(known), second(known)))
        return partial(sample, expr)


class Digits(Floats):
    """The same arithmetic on single numbers of arbitrary precision."""

    def __init__(self, arithmetic: Arithmetic) -> None:
        mp, self.arithmetic = arithmetic.context, arithmetic
        self.turn, self.nan, self.negligible = 2 * mp.pi, mp.nan, mp.mpf(10) ** (-mp.dps * 2 // 3)
        self.choose = lambda condition, if_true, if_false: mp.mpf(if_true if condition else if_false)
        self.rint, self.iterations = lambda x: mp.nint(x) if mp.isfinite(x) else x, 60 + mp.dps

    def formula(self, expr: Basic) -> Formula:
        return partial(self.arithmetic.value if isinstance(expr, sp.Expr) else self.arithmetic.holds, expr)


def action(step: Step, numbers: Floats) -> Formula:
    """Carries out a step on `known`, which holds the branch's signs and guesses. Gives where the step holds."""
    if isinstance(step, Require):
        return numbers.formula(step.condition)
    if isinstance(step, Solve):
        return _newton(step, numbers)
    if isinstance(step, Branch):
        return lambda known: True
    value = numbers.formula(step.expr)
    floor = numbers.formula(step.floor) if isinstance(step, Define) and step.floor != 0 else None

    def define(known: Known) -> bool:
        result = value(known)
        if isinstance(step, Angle):
            result = result + numbers.turn * numbers.rint((known[step.symbol] - result) / numbers.turn)
        known[step.symbol] = numbers.choose(abs(result) <= floor(known), 0.0, result) if floor else result
        return True

    return define


def _newton(step: Solve, numbers: Floats) -> Formula:
    body, parts = [action(part, numbers) for part in step.body], (step.start, step.corrections, step.residuals)
    starts, corrections, residuals = ([numbers.formula(expr) for expr in exprs] for exprs in parts)
    scales = [numbers.formula(expr) for expr in (*step.scales, *step.residual_scales)]
    # More equations than unknowns agree only as well as the floats that the geometry was typed in.
    limits = [numbers.negligible] * len(corrections) + [NEWTON_CONVERGENCE] * len(residuals)

    def solve(known: Known) -> Any:
        if not step.follows:
            known.update(zip(step.unknowns, [start(known) for start in starts]))
        done: Any = np.False_
        lost: Any = np.False_
        for iteration in range(numbers.iterations + 1):
            for part in body:
                part(known)
            if np.all(done | lost) or iteration == numbers.iterations:
                break
            moves = [correction(known) for correction in corrections]
            errors = zip([*moves, *(residual(known) for residual in residuals)], limits, scales)
            small = reduce(operator.and_, [abs(error) <= limit * abs(scale(known)) for error, limit, scale in errors])
            for unknown, move in zip(step.unknowns, moves):
                known[unknown] = numbers.choose(done, known[unknown], known[unknown] - move)
            done, lost = done | small, np.logical_not(abs(sum(moves)) < np.inf)
        for symbol in step.defines if not np.all(done) else ():
            known[symbol] = numbers.choose(done, known[symbol], numbers.nan)
        return done

    return solve


class Interpreter:
    """Stands in for a kernel's machine code before the continuation, and gives floats along the branch."""

    def __init__(self, program: Program) -> None:
        self.program, self.problem = program, continuation_problem(program, program.steps)
        self.tracer = Tracer(specification_of(program, self.problem), self._workspace, native=False)

    def guesses(self, branch: TracedBranch, positions: np.ndarray) -> Known:
        """Returns the signs, and the starts for angles and Newton's unknowns, at these positions."""
        nodes, (low, high), repeat, layout = branch.nodes, branch.span, branch.period or branch.wrap, branch.layout
        laps = np.floor((positions - low) / repeat) if branch.period else np.zeros(len(positions))
        if repeat and not branch.period:
            laps = np.rint((positions - (low + high) / 2) / repeat) * ((positions < low) | (positions > high))
        here = positions - laps * repeat
        outside = ((here < low) | (here > high)) & (not branch.period) | (len(nodes) == 1)
        before = nodes[(np.searchsorted(nodes[:, POSITION], here, "right") - 1).clip(0, len(nodes) - 1)]
        rows = [before[:, row] for row in range(SIGNS, layout.angles)]
        for row in range(layout.angles, layout.discriminants):
            line = np.interp(here, nodes[:, POSITION], nodes[:, row])
            line += laps * (nodes[-1, row] - nodes[0, row]) * bool(branch.period)
            rows.append(np.where(outside & (row >= layout.unknowns), np.nan, line))
        return dict(zip(self.problem.followed, rows))

    @np.errstate(all="ignore")
    def along(
        self, branch: TracedBranch, values: np.ndarray, exprs: Sequence[Basic], positions: np.ndarray
    ) -> np.ndarray:
        """Returns a row for each expression, which is NaN where the mechanism cannot be assembled."""
        numbers, steps = Floats(), needed(self.program.steps, exprs)
        known = dict(zip(self.program.parameters, values)) | {self.program.position: positions}
        assembled = _run(_actions(steps, numbers), known := known | self.guesses(branch, positions))
        found = [np.where(assembled, numbers.formula(expr)(known), np.nan) + 0 * positions for expr in exprs]
        return np.array(found).reshape(len(found), len(positions))

    def _workspace(self) -> Workspace:
        program, problem, numbers = self.program, self.problem, Floats(CORRECTOR_ITERATIONS)
        moving, fixed, others = {program.position, *problem.followed}, list[Step](), list[Step]()
        for step in problem.steps:
            steady = isinstance(step, Define) and moving.isdisjoint(step.uses)
            (fixed if steady else others).append(step)
            moving.update(() if steady else step.defines)
        preparing, placing, constants = _actions(fixed, numbers), _actions(others, numbers), Known()
        results = [numbers.formula(expr) for expr in (*problem.followed, *problem.monitored)]

        def set_up(_: int) -> int:
            constants.update(zip(program.parameters, work.constants))
            _run(preparing, constants)
            return SOUND

        def place(_: int, count: int) -> None:
            rows = work.rows[:, :count].copy()
            known = constants | {program.position: rows[POSITION]} | dict(zip(problem.followed, rows[SIGNS:]))
            work.rows[STATUS, :count] = np.where(_run(placing, known), SOUND, 0)
            for row, result in enumerate(results, SIGNS):
                work.rows[row, :count] = result(known)

        code = Code(EntryPoints(set_up, place, int), np.zeros(len(program.parameters)), problem.layout.end, LANES)
        return (work := workspace_for(specification_of(program, problem), code))


def _actions(steps: Iterable[Step], numbers: Floats) -> list[tuple[Formula, bool]]:
    """Returns each step's action, and whether its failure means that the mechanism cannot be assembled.

    Other requirements are left out.
    """
    marked = [(step, isinstance(step, Require | Solve) and step.fault is Fault.ASSEMBLY) for step in steps]
    return [(action(step, numbers), closes) for step, closes in marked if closes or not isinstance(step, Require)]


def _run(actions: Iterable[tuple[Formula, bool]], known: Known) -> Any:
    assembled: Any = True
    for act, closes in actions:
        holds = act(known)
        assembled = np.logical_and(assembled, holds) if closes else assembled
    return assembled


@lru_cache(maxsize=8)
def interpreter(program: Program) -> Interpreter:
    return Interpreter(program)
