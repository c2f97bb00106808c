"""Interprets steps on arrays of floats. It is slower than a kernel, but starts at once."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial, reduce
from typing import Any

import numpy as np
import sympy as sp
from sympy import Basic, Symbol

from symmech.kernels.course import Course, fixed_divisors
from symmech.numeric.conditioning import nudged, soundness
from symmech.numeric.guide import Guide, follow
from symmech.numeric.layout import (
    LANES,
    MOST_ITERATIONS,
    NEGLIGIBLE,
    POSITION,
    SIGNS,
    SOUND,
    STATUS,
    TRACING_ITERATIONS,
    TURN,
)
from symmech.numeric.nodes import steer
from symmech.numeric.trace import trace
from symmech.symbolic.program import Program, needed
from symmech.symbolic.sampling import sample
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require, Solve, Step

Known = dict[Symbol, Any]
Formula = Callable[[Known], Any]

_FOLDED = {sp.Add: operator.add, sp.Mul: operator.mul, sp.Pow: operator.pow}


def constant(expr: Basic) -> float:
    """The float nearest to a number; NaN if it is not real."""
    try:
        return expr.p / expr.q if expr.is_Rational else float(expr.evalf(25))
    except (TypeError, OverflowError):
        return float("nan")


def formula(expr: Basic) -> Formula:
    """The expression as nested closures, which are far quicker to run again than its tree is to walk."""
    if expr.is_Symbol:
        return operator.itemgetter(expr)
    if expr.is_Number:
        value = np.float64(constant(expr))
        return lambda known: value
    if join := _FOLDED.get(type(expr)):
        return reduce(lambda left, right: lambda known: join(left(known), right(known)), map(formula, expr.args))
    return partial(sample, expr)


def action(step: Step, iterations: int = MOST_ITERATIONS) -> Formula:
    """Carries out a step on `known`, which holds the guide's guesses. Gives where the mechanism is assembled."""
    if isinstance(step, Require):
        return formula(step.condition) if step.fault is Fault.ASSEMBLY else lambda known: True
    if isinstance(step, Solve):
        return _newton(step, iterations)
    if isinstance(step, Branch):
        return lambda known: True
    value = formula(step.expr)
    floor = formula(step.floor) if isinstance(step, Define) and step.floor != 0 else None

    def define(known: Known) -> bool:
        result = value(known)
        if isinstance(step, Angle):
            result = result + TURN * np.rint((known[step.symbol] - result) / TURN)
        known[step.symbol] = np.where(abs(result) <= floor(known), 0.0, result) if floor else result
        return True

    return define


def _newton(step: Solve, iterations: int) -> Formula:
    body = [action(part) for part in step.body]
    starts, corrections = ([formula(expr) for expr in exprs] for exprs in (step.start, step.corrections))
    residuals, scales = ([formula(e) for e in exprs] for exprs in (step.residuals, step.scales + step.residual_scales))

    def solve(known: Known) -> Any:
        if not step.follows:
            known.update(zip(step.unknowns, [start(known) for start in starts]))
        done: Any = np.False_
        lost: Any = np.False_
        for iteration in range(iterations + 1):
            for part in body:
                part(known)
            if np.all(done | lost) or iteration == iterations:
                break
            moves = [correction(known) for correction in corrections]
            errors = [*moves, *(residual(known) for residual in residuals)]
            small = reduce(operator.and_, [abs(e) <= NEGLIGIBLE * abs(s(known)) for e, s in zip(errors, scales)])
            for unknown, move in zip(step.unknowns, moves):
                known[unknown] = np.where(done, known[unknown], known[unknown] - move)
            done, lost = done | small, ~np.isfinite(sum(moves))
        for symbol in step.defines if not np.all(done) else ():
            known[symbol] = np.where(done, known[symbol], np.nan)
        return done if step.fault is Fault.ASSEMBLY else True

    return solve


class Interpreter:
    """Stands in for a kernel's formulas before the tracer, and gives values along the motion that it traced."""

    def __init__(self, program: Program, course: Course) -> None:
        self.program, self.course = program, course
        moving = {program.position, *course.guided}
        self.fixed: list[Formula] = []
        self.moving: list[Formula] = []
        for step in course.steps:
            if isinstance(step, Define) and moving.isdisjoint(step.uses):
                self.fixed.append(action(step))
            else:
                self.moving.append(action(step, TRACING_ITERATIONS))
                moving.update(step.defines)
        self.results = [formula(expr) for expr in (*course.guided, *course.watched)]
        self.known: Known = {}

    def prepare(self, values: np.ndarray) -> None:
        self.known = dict(zip(self.program.parameters, values))
        for act in self.fixed:
            act(self.known)

    def probe(self, rows: np.ndarray, count: int) -> None:
        known, assembled = self._run(self.moving, rows[:, :count].copy())
        rows[STATUS, :count] = np.where(assembled, SOUND, 0)
        for row, result in enumerate(self.results, SIGNS):
            rows[row, :count] = result(known)

    def guide(self, values: np.ndarray, turns: int) -> Guide:
        course, defaults = self.course, np.array([constant(value) for value in self.program.parameters.values()])
        rows, seeds = np.zeros((course.bounds[5], LANES)), np.array([course.seed])

        def tracer(nodes: np.ndarray, turns: int) -> tuple[int, int, int, int]:
            self.prepare(values)
            return trace(self, rows, nodes, seeds, defaults, values, course.bounds, course.pace, turns)

        with np.errstate(all="ignore"):
            guide = follow(tracer, course.bounds, course.pace, turns)
            if len(guide.nodes) == 1 and course.bounds[2] > course.bounds[1] and (values != defaults).any():
                seeds = self.guide(defaults, 1).seeds()
                guide = follow(tracer, course.bounds, course.pace, turns)
        return guide

    def along(
        self, guide: Guide, values: np.ndarray, positions: np.ndarray, steps: Sequence[Step], exprs: Iterable[Basic]
    ) -> np.ndarray:
        """The expressions at these positions, which are NaN where the mechanism cannot be assembled."""
        with np.errstate(all="ignore"):
            self.prepare(values)
            known, assembled = self._run([action(step) for step in steps], guesses(guide, positions))
            assembled = np.broadcast_to(assembled, positions.shape)
            found = [np.where(assembled, formula(expr)(known), np.nan) for expr in exprs]
        return np.array(found).reshape(len(found), len(positions))

    def soundness(self, values: np.ndarray) -> int:
        """The worst status among the divisors that depend on the parameters alone."""
        actions, divisors = self._divisors
        found = []
        with np.errstate(all="ignore"):
            for numbers in values, [nudged(value, index) for index, value in enumerate(values)]:
                known = dict(zip(self.program.parameters, numbers))
                for act in actions:
                    act(known)
                found.append([divisor(known) for divisor in divisors])
            return min(map(soundness, *found), default=SOUND)

    @cached_property
    def _divisors(self) -> tuple[list[Formula], list[Formula]]:
        divisors = fixed_divisors(self.program, self.program.steps)
        steps = needed(self.program.steps, divisors, requirements=False)
        return [action(step) for step in steps], [formula(divisor) for divisor in divisors]

    def _run(self, actions: Iterable[Formula], rows: np.ndarray) -> tuple[Known, Any]:
        known = {**self.known, self.program.position: rows[POSITION], **dict(zip(self.course.guided, rows[SIGNS:]))}
        assembled: Any = True
        for act in actions:
            if (holds := act(known)) is not True:
                assembled = np.logical_and(assembled, holds)
        return known, assembled


def guesses(guide: Guide, positions: np.ndarray) -> np.ndarray:
    """The rows of signs, angles and Newton starts at these positions."""
    rows = np.zeros((guide.bounds[2], len(positions)))
    rows[POSITION] = positions
    steer(rows, len(positions), guide.nodes, guide.bounds, guide.period, guide.wrap)
    return rows
