"""What an export takes from the branch that was traced at the default parameters."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.kernels.layout import POSITION, SIGNS, TURN
from symmech.numeric.branch import SEARCHED_TURNS
from symmech.numeric.continuation import LIMITED
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.interpreter import interpreter
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import constant
from symmech.symbolic.step import Define
from symmech.tolerances import FORMULAS_HOLD, SAME_ANGLE, SAME_DISCRIMINANT, STORED_ANGLE, STORED_UNKNOWN

STEPS_A_STROKE = 128  # of the trace on the target; twice as many for Newton's method, gears and laws
MOST_STEPS = 2048  # which keeps that trace's table within a small stack
OPEN_STROKES = 4  # how far to each side a motion is followed that does not repeat
STORED_INTERVALS = 8, 16, 32, 64, 128, 256, 512, 1024, 2048


class BranchFacts(NamedTuple):
    """The facts about one design's branch: numbers for the default design, and values of the graph for any other."""

    lowest: float  # the positions that may be asked for; NaN if the branch is in doubt
    highest: float
    low: float  # the reach, or a period
    high: float
    repeat: float  # the period, or a turn if the driver can be assembled again a turn on; otherwise 0
    gaining: float  # 1 / (high - low) if angles gain turns in each period, and otherwise 0
    origin: float  # the table's first position, its rows for each unit of the position, and its last row
    density: float
    last_row: float
    folds: float  # 1 if it passes the change points of the default design, and otherwise 0


class Change(NamedTuple):
    """A change point, with the roots whose signs flip there and the discriminants that touch zero, by number."""

    position: float
    flips: tuple[int, ...]
    touching: tuple[int, ...]


class Grid(NamedTuple):
    """The positions of the trace on the target: so many steps below and above the assembly pose."""

    spacing: Expr
    below: int
    above: int


class Survey:
    """The default design's branch over all its positions, or if it does not repeat, over a range that holds `asked`."""

    def __init__(self, program: Program, asked: np.ndarray) -> None:
        self.program, self.steps = program, interpreter(program)
        self.problem, self.values, swept = self.steps.problem, float_parameters(program, {}), program.swept
        self.layout, self.unit, tracer = self.problem.layout, self.problem.stepping.unit, self.steps.tracer
        self.reach, self.branch = tracer.reach(self.values), tracer.branch(self.values, 2)
        self.start, self.stroke = float(f"{self.branch.start:.15g}"), sp.Float(self.branch.stroke)
        if swept and swept.stroke and not swept.turns:
            self.stroke = swept.stroke[1] - swept.stroke[0]
        length = self._default(self.stroke)
        ends = np.array([self.start - OPEN_STROKES * length, self.start + OPEN_STROKES * length])
        ends = np.concatenate([ends, asked, [self.reach.low, self.reach.high]])
        if self.branch.unfinished:
            self.branch = tracer.covering(self.values, ends, SEARCHED_TURNS if program.turns else 2)
        span, limited = self.branch.span, self.branch.below == self.branch.above == LIMITED
        self.period = self.branch.period or (length if swept and swept.periodic and self._repeats(length) else 0.0)
        self.wrap = self.branch.wrap if self.period or (limited and span[1] - span[0] < TURN) else 0.0
        self.repeat = self.period or self.wrap
        self.range = (self.start - self.repeat, self.start + self.repeat) if self.repeat else (ends.min(), ends.max())
        self.low, self.high = max(span[0], self.range[0]), min(span[1], self.range[1])
        if self.period:
            self.low, self.high = self.start, self.start + self.period

    @property
    def signs(self) -> list[float]:
        """The sign of each root in the assembly pose; 0 for a discriminant that is only watched."""
        return list(self.problem.seed[SIGNS : self.layout.angles])

    @property
    def iterates(self) -> bool:
        return self.layout.unknowns < self.layout.discriminants

    @property
    def tabled(self) -> bool:
        """Whether angles or unknowns need their guesses."""
        return self.iterates or (self.layout.angles < self.layout.unknowns and self.program.swept is not None)

    @cached_property
    def watched(self) -> list[int]:
        """The numbers of the discriminants that change with the position."""
        moving = {self.program.position}
        for step in self.problem.steps:
            moving.update(() if moving.isdisjoint(step.uses) else step.defines)
        squares = self.problem.monitored[: len(self.signs)]
        # A divisor N needs no watching beside a discriminant N - C², which touches zero wherever N does within reach.
        sums = [
            step.expr.args
            for step in self.problem.steps
            if isinstance(step, Define) and step.symbol in squares and step.expr.is_Add
        ]
        covered = {
            a**2 for terms in sums if len(terms) == 2 for a, b in (terms, terms[::-1]) if (-b).is_Pow and (-b).exp == 2
        }
        return [
            number
            for number, square in enumerate(squares)
            if not moving.isdisjoint(square.free_symbols) and (self.signs[number] or square not in covered)
        ]

    @cached_property
    def shaping(self) -> list[int]:
        """The parameters whose change calls for a new trace."""
        slots = set(self.steps.tracer.spec.shaping)
        slots |= {slot for slot, symbol in enumerate(self.program.parameters) if self.stroke.has(symbol)}
        return sorted(slots) if self.tabled or self.watched else []

    @cached_property
    def changes(self) -> list[Change]:
        nodes, squares, found = self.branch.nodes, self.problem.monitored[: len(self.signs)], []
        for position in (place for place in self.branch.changes.tolist() if self.low <= place <= self.high):
            node = int(np.searchsorted(nodes[:, POSITION], position))
            flips = np.flatnonzero(np.diff(nodes[node - 1 : node + 1, SIGNS : self.layout.angles], axis=0))
            close, far = self.along(squares, position + self.unit * FORMULAS_HOLD * np.array([0.25, 1])).T
            touching = {*np.flatnonzero(4 * close < far).tolist(), *flips.tolist()}
            found.append(
                Change(
                    round(position, 15 - round(math.log10(self.unit))), tuple(flips.tolist()), tuple(sorted(touching))
                )
            )
        return found

    @cached_property
    def grid(self) -> Grid:
        """The positions of the trace on the target.

        Its positions keep clear of the change points, where rounding decides whether a joint closes.
        """
        fine = self.iterates or self.layout.phases < self.layout.end or self.problem.stepping.per_turn > STEPS_A_STROKE
        length, extent = self._default(self.stroke), self.range[1] - self.range[0]
        count = (
            max(16, min(STEPS_A_STROKE * (1 + fine), int(MOST_STEPS * length / extent))) if self.program.swept else 1
        )

        def clear(count: int) -> bool:
            steps = [(change.position - self.start) * count / length for change in self.changes]
            return all(abs(math.remainder(step, 1)) > 0.02 or abs(step) < 0.5 for step in steps)

        count = next(filter(clear, range(count, 2 * count)), count)
        below, above = (
            min(math.ceil(round(abs(end - self.start) * count / length, 6)), MOST_STEPS) for end in self.range
        )
        return Grid(self.stroke / count, below, above)

    @cached_property
    def nodes(self) -> np.ndarray:
        """The angles and unknowns at evenly spaced positions, of which there are as few as give sound guesses."""
        layout, nodes = self.layout, self.branch.nodes
        nodes = nodes[(self.low <= nodes[:, POSITION]) & (nodes[:, POSITION] <= self.high)]
        allowed = np.full((len(nodes), layout.discriminants - layout.angles), STORED_ANGLE)
        allowed[:, layout.unknowns - layout.angles :] = STORED_UNKNOWN * abs(nodes[:, layout.scales : layout.phases])
        for count in STORED_INTERVALS:
            positions = np.linspace(self.low, self.high, count + 1)
            table = self.guesses(positions)
            between = np.transpose([np.interp(nodes[:, POSITION], positions, column) for column in table.T])
            errors = abs(between - nodes[:, layout.angles : layout.discriminants]) / allowed
            # At a dead point the slope is infinite, and Newton's method finds its way from any guess on the right side.
            ends = (nodes[:, POSITION] < positions[2]) | (nodes[:, POSITION] > positions[-3])
            errors[ends & (not self.period), layout.unknowns - layout.angles :] /= 10
            if not (errors > 1).any():
                return table
        raise SymmechError(
            "The motion is too abrupt for an export's table of it, as where a linkage all but lies flat. Leave the "
            "joints' and bodies' angles out of the outputs, ask for fewer positions, or use write_kernel."
        )

    @cached_property
    def motion(self) -> BranchFacts:
        low, high, branch = self.low, self.high, self.branch
        if not (self.tabled or self.changes or self.repeat):
            low, high = branch.span  # only signs, and those hold as far as the branch was followed
        lowest = -math.inf if self.repeat or (branch.below == LIMITED and low == branch.span[0]) else low
        highest = math.inf if self.repeat or (branch.above == LIMITED and high == branch.span[1]) else high
        last = len(self.nodes) - 1 if self.tabled else 1
        gaining = 1 / self.period if self.period else 0.0
        facts = lowest, highest, low, high, self.repeat, gaining, low, last / (high - low), last, bool(self.changes)
        return BranchFacts(*(float(f"{fact:.13g}") if place != 4 else fact for place, fact in enumerate(facts)))

    def guesses(self, positions: np.ndarray) -> np.ndarray:
        """Returns a row of angles and unknowns for each position, to six digits."""
        followed, rough = self.problem.followed[len(self.signs) :], self.steps.guesses(self.branch, positions)
        exact = self.along(followed, positions)
        table = np.where(np.isfinite(exact), exact, np.reshape([rough[symbol] for symbol in followed], exact.shape))
        sizes = abs(table).max(axis=1).clip(1e-3 * min(self.unit, 1))
        rows = [column.round(5 - math.floor(math.log10(min(size, 9)))) + 0.0 for column, size in zip(table, sizes)]
        return np.reshape(rows, table.shape).T

    def along(self, exprs: tuple[Expr, ...], positions: np.ndarray) -> np.ndarray:
        return self.steps.along(self.branch, self.values, exprs, positions)

    def _default(self, expr: Expr) -> float:
        return constant(expr.xreplace(dict(self.program.parameters)))

    def _repeats(self, period: float) -> bool:
        """Whether the mechanism is back in its assembly pose after the period of time that the model gives."""
        layout, followed, signs = self.layout, self.problem.followed, len(self.signs)
        ends = np.array([self.start, self.start + period])
        first, last = self.along(self.problem.monitored[:signs], ends).T
        gains = np.diff(self.along((*followed, *self.problem.monitored[layout.phases - layout.discriminants :]), ends))
        return np.allclose(first, last, SAME_DISCRIMINANT, 0) and bool((abs(np.sin(gains / 2)) < SAME_ANGLE).all())
