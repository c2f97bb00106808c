"""The routines of an export, which every language prints.

`formulas` gives the outputs at one position. It takes its roots' signs, whole turns and Newton starts from a record of
the motion and a table of nodes. Those are stored for the default design. For any other, the target makes them itself:
it calls `step` from node to node outwards from the assembly pose, and then `summary`. Where a discriminant dips too
sharply to tell whether the linkage folds, the branch is in doubt, and every result is NaN.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np
from sympy import Symbol

from symmech.kernels.continuation_problem import fixed_divisors
from symmech.kernels.graph import Level, Value
from symmech.kernels.layout import POSITION, SIGNS, TURN
from symmech.kernels.procedure import nudged
from symmech.kernels.routine import Guard, Routine, RoutineWriter, Source
from symmech.numeric.export.survey import BranchFacts, Survey
from symmech.numeric.faults import SINGULAR_DESIGN
from symmech.symbolic.program import needed
from symmech.symbolic.step import Fault
from symmech.tolerances import (
    DEGENERATE_GAIN,
    PARAMETER_NUDGE,
    SAME_ANGLE,
    SAME_DISCRIMINANT,
    TARGET_ANGLE_STEP,
    TARGET_PREDICTOR_ERROR,
    TARGET_UNKNOWN_STEP,
    TOUCHING,
)

FEWEST_NODES = 8  # a slide's reach that holds fewer is too short for the steps to resolve


class Routines(NamedTuple):
    """The routines of one export.

    `summary` gives the fields `facts` of the motion. A node has the `columns`, and is `seed` before it is traced.
    """

    formulas: Routine
    gap: Routine | None  # the distance from the nearest change point
    step: Routine | None
    summary: Routine | None
    facts: list[str]
    bounded: bool  # whether it matters how far the branch is known
    guessed: list[str]
    columns: list[str]
    seed: list[float]


def routines_of(survey: Survey) -> Routines:
    w = _Writer(survey)
    formulas, gap = w.formulas(), w.gap() if survey.changes else None
    step, summary = (w.step(), w.summary()) if survey.shaping else (None, None)
    guessed = [symbol.name for symbol in w.guessed]
    return Routines(formulas, gap, step, summary, w.facts, w.bounded, guessed, list(w.seed), list(w.seed.values()))


class _Writer(RoutineWriter):
    def __init__(self, survey: Survey) -> None:
        super().__init__()
        self.survey, self.program, self.problem, self.facts = survey, survey.program, survey.problem, list[str]()
        layout, followed, monitored = survey.layout, survey.problem.followed, survey.problem.monitored
        self.roots, self.guessed = followed[: layout.angles - SIGNS], followed[layout.angles - SIGNS :]
        self.unknowns = followed[layout.unknowns - SIGNS :]
        self.scales = dict(zip(self.unknowns, monitored[len(self.roots) :]))
        self.phases = {
            f"phase_{n}": phase for n, phase in enumerate(monitored[layout.phases - layout.discriminants :], 1)
        }
        self.squares = {n: monitored[n].name if monitored[n].is_Symbol else f"square_{n + 1}" for n in survey.watched}
        self.squares = {
            n: name + "_" * list(self.squares.values())[:at].count(name)
            for at, (n, name) in enumerate(self.squares.items())
        }
        self.nan, self.turn = self.number(math.nan), self.number(TURN)
        # Beyond its reach, a mechanism with only constant signs may be assembled afresh. Others must stay inside.
        self.confined = survey.iterates or bool(survey.changes)
        self.reaching = survey.tabled or self.confined or not survey.wrap
        self.bounded = bool(survey.watched or survey.tabled)
        self.parameters = {
            symbol: self.input(symbol.name, Source("p", slot), Level.CONSTANT)
            for slot, symbol in enumerate(self.program.parameters)
        }
        self.position = self.input(self.program.position.name, Source("position"))
        self.starts = dict(zip(self.guessed, survey.guesses(np.array([survey.start]))[0].tolist()))
        self.seed = {symbol.name: start for symbol, start in self.starts.items() if survey.tabled}
        self.seed |= dict.fromkeys([*self.squares.values(), *self.phases], math.nan) | {"doubts": 0.0}
        self.seed |= {"reached": survey.start, "unbroken": 1.0, "assembled": 0.0} if self.reaching else {}

    def fact(self, name: str) -> Value:
        """Returns a field of the motion, which is a plain number if no parameter changes it."""
        if not self.survey.shaping:
            return self.number(getattr(self.survey.motion, name))
        self.facts += [name] * (name not in self.facts)
        return self.input(name, Source("motion", self.facts.index(name)), Level.CONSTANT)

    def node_of(self, argument: str) -> dict[str, Value]:
        return {name: self.input(f"{name}_{argument}", Source(argument, place)) for place, name in enumerate(self.seed)}

    def between(self, low: Value, value: Value, high: Value) -> Value:
        return self.call("&", self.call("<=", low, value), self.call("<=", value, high))

    def formulas(self) -> Routine:
        survey, graph, checks = self.survey, self.graph, list[Guard]()
        self.heading("The branch: the roots' signs, and guesses of what continues along the motion")
        guesses = {symbol: self.number(start) for symbol, start in self.starts.items()}
        guesses |= self.signs(self.reduced(), self.is_set(self.fact("folds"))) if survey.changes else self.signs()
        guesses |= self.interpolated() if survey.tabled else {}
        self.lowering.bound = self.parameters | {self.program.position: self.position}
        checks += self.write(self.program.steps, guesses)
        results = [self.lowering.rounded(output.expr) for output in self.program.outputs.values()]
        self.heading("The divisors again, with each parameter moved a little")
        checks += self.regular([self.value(expr) for expr in fixed_divisors(self.program, self.program.steps)])
        if survey.shaping or (self.bounded and not survey.repeat):
            known = self.between(self.fact("lowest"), self.position, self.fact("highest"))
            checks.append(Guard(known, Fault.ASSEMBLY, "The branch is not known here"))
        if self.confined:
            free = self.is_set(self.fact("gaining"))
            free = free if survey.iterates else self.call("|", free, self.call("==", self.fact("folds"), graph.zero))
            margin = graph.zero if survey.iterates else self.value(survey.grid.spacing)
            inside = self.between(
                self.minus(self.fact("low"), margin), self.reduced(), graph.add(self.fact("high"), margin)
            )
            checks.append(Guard(self.call("|", inside, free), Fault.ASSEMBLY, "It is out of reach"))
        for unknown, scale in self.scales.items():
            close = self.near(
                self.value(unknown), guesses[unknown], self.scaled(TARGET_UNKNOWN_STEP, self.size(self.value(scale)))
            )
            checks.append(Guard(close, Fault.ASSEMBLY, "Newton's method has left the branch"))
        failed = self.required(checks)
        return self.routine(self.call("checked", result, failed) for result in results)

    def shift(self) -> Value:
        """Returns the whole periods by which the position lies outside the reach."""
        if not self.survey.repeat:
            return self.graph.zero
        low, high, repeat = self.fact("low"), self.fact("high"), self.fact("repeat")
        periods = self.whole(self.minus(self.position, self.scaled(0.5, self.graph.add(low, high))), repeat)
        stays = self.call("|", self.between(low, self.position, high), self.call("==", repeat, self.graph.zero))
        return self.named("shift", self.select(stays, self.graph.zero, periods))

    def reduced(self) -> Value:
        return self.named("reduced", self.minus(self.position, self.shift()))

    def interpolated(self) -> dict[Symbol, Value]:
        graph, last, guesses = self.graph, self.fact("last_row"), {}
        place = graph.multiply(self.minus(self.reduced(), self.fact("origin")), self.fact("density"))
        place = self.select(self.is_set(place), place, graph.zero)  # NaN too ends up within the table
        place = self.named("place", self.call("minimum", place, last))
        row = self.named("row", self.call("minimum", self.call("floor", place), self.minus(last, graph.one)))
        share, above = self.named("part", self.minus(place, row)), graph.add(row, graph.one)
        laps = (
            self.named("laps", graph.multiply(self.shift(), self.fact("gaining"))) if self.survey.repeat else graph.zero
        )
        for column, symbol in enumerate(self.guessed):
            left, right, first, final = (graph.node("node", (at,), column) for at in (row, above, graph.zero, last))
            guess = graph.add(left, graph.multiply(share, self.minus(right, left)))
            gain = self.select(
                self.is_set(self.fact("gaining")), self.whole(self.minus(final, first), self.turn), graph.zero
            )
            gain = self.named(f"{symbol.name}_gain", gain)
            guesses[symbol] = self.named(f"{symbol.name}_guess", graph.add(guess, graph.multiply(laps, gain)))
        return guesses

    def signs(self, position: Value = 0, folds: Value = 0) -> dict[Symbol, Value]:
        """Returns each root's sign.

        It flips at each change point between the assembly pose and the position, if it `folds`.
        """
        survey, graph = self.survey, self.graph
        signs = [self.number(sign) for sign in survey.signs]
        if position and survey.period:
            start = self.number(survey.start)
            position = graph.add(start, self.call("modulo", self.minus(position, start), self.number(survey.period)))
        for change in survey.changes if position else ():
            at = self.number(change.position)
            passed = self.call("<=", at, position) if change.position > survey.start else self.call("<", position, at)
            flip = self.select(self.call("&", folds, passed), -graph.one, graph.one)
            signs = [graph.multiply(sign, flip) if root in change.flips else sign for root, sign in enumerate(signs)]
        return dict(zip(self.roots, signs))

    def distance(self, position: Value, place: float) -> Value:
        """Returns the distance from a change point, in whichever period is nearest."""
        gap = self.minus(position, self.number(place))
        return self.minus(gap, self.whole(gap, self.number(self.survey.period))) if self.survey.period else gap

    def gap(self) -> Routine:
        self.heading("")
        gaps = [self.distance(self.reduced(), change.position) for change in self.survey.changes]
        nearest = reduce(lambda a, b: self.select(self.call("<", self.size(b), self.size(a)), b, a), gaps)
        return self.routine([self.select(self.is_set(self.fact("folds")), nearest, self.number(math.inf))])

    def regular(self, divisors: Sequence[Value]) -> list[Guard]:
        """Returns the conditions under which the constant divisors are sound.

        A constant divisor is a trace of rounding if it moves far more than the parameters do, each by its share.
        """
        first = len(self.graph.nodes)
        moved = nudged(self.graph, list(self.parameters.values()), divisors)
        for node in range(first, len(self.graph.nodes)):
            self.remarks[node] = "With nudged parameters, only to test for a singular design"
        limits = {abs(x): self.scaled(DEGENERATE_GAIN * PARAMETER_NUDGE, self.size(x)) for x in divisors}
        swamped = (self.call("<", limit, self.size(self.minus(moved.get(x, x), x))) for x, limit in limits.items())
        return [Guard(self.call("not", test), Fault.SINGULAR, SINGULAR_DESIGN.message) for test in swamped]

    def folds(self) -> Value:
        """Returns whether this design's discriminants touch zero just where the default design's do."""
        survey, touches = self.survey, []
        if survey.iterates:  # Newton's method cannot be asked at a change point
            return self.graph.node("truth", (), False, Level.NUMBER)
        nodes = survey.branch.nodes[
            (survey.branch.nodes[:, POSITION] >= survey.low) & (survey.branch.nodes[:, POSITION] <= survey.high)
        ]
        for count, change in enumerate(survey.changes, 1):
            signed = [number for number in change.touching if survey.signs[number]]
            for number in signed or change.touching:
                widest = round(float(nodes[nodes[:, survey.layout.discriminants + number].argmax(), POSITION]), 3)
                at = self.square_at(change.position, number, f"_flat{count}")
                beside = self.square_at(widest, number, "_open")
                touches.append(self.call("<=", self.size(at), self.scaled(TOUCHING, beside)))
        return self.is_set(self.named("folds", self.flag(self.every(touches)), "The change points are where they were"))

    def square_at(self, position: float, number: int, suffix: str) -> Value:
        """Returns a discriminant at a fixed position, where rounding may have made earlier ones slightly negative."""
        survey, square = self.survey, self.problem.monitored[number]
        guesses = survey.steps.guesses(survey.branch, np.array([position]))
        known = {symbol: self.number(round(float(guess[0]), 3)) for symbol, guess in guesses.items()}
        self.lowering.bound = self.parameters | {self.program.position: self.number(position)}
        for step in needed(self.problem.steps, [square], requirements=False):
            self.write([step], known, suffix)
            for symbol in set(step.defines) & set(self.problem.monitored[:number]):
                self.lowering.bound[symbol] = self.size(self.value(symbol))
        return self.value(square)

    def step(self) -> Routine:
        survey, graph, call = self.survey, self.graph, self.call
        folds = self.folds() if survey.changes else 0
        self.heading("")
        before = self.node_of("before")
        earlier = self.node_of("earlier")
        offset = self.input("offset", Source("offset"))
        self.lowering.bound = dict(self.parameters)
        spacing, at_home = self.value(survey.grid.spacing), call("==", offset, graph.zero)
        position = self.named(
            self.program.position.name, graph.add(self.number(survey.start), graph.multiply(spacing, offset))
        )
        guesses = self.signs(position, folds) if folds else self.signs()
        guesses |= {symbol: before.get(symbol.name) or self.number(start) for symbol, start in self.starts.items()}
        if survey.iterates:
            rest = self.minus(graph.one, self.input("share", Source("share")))
            for (symbol, value), default in zip(self.parameters.items(), survey.values.tolist()):
                self.bind(
                    symbol, graph.add(value, graph.multiply(rest, self.minus(self.number(default), value))), "_now"
                )
        self.lowering.bound[self.program.position] = position
        closes = [check.condition for check in self.write(self.problem.steps, guesses)]

        self.heading("The node")
        for unknown, scale in self.scales.items():
            x, last, size = self.value(unknown), before[unknown.name], self.size(self.value(scale))
            predicted = self.minus(self.scaled(2, last), earlier[unknown.name])
            smooth = self.near(x, predicted, self.scaled(TARGET_PREDICTOR_ERROR, size))
            closes.append(call("|", smooth, call("==", last, earlier[unknown.name])))
            closes.append(self.near(x, last, self.scaled(TARGET_UNKNOWN_STEP, size)))
        closed, node = self.every(closes), dict[str, Value]()
        if self.reaching:
            closed = self.is_set(assembled := self.named("closed", self.flag(closed)))
            node["unbroken"] = self.named("unbroken", graph.multiply(before["unbroken"], assembled))
            node["assembled"] = graph.add(before["assembled"], assembled)
            unbroken = self.is_set(node["unbroken"])
            node["reached"] = self.select(unbroken, position, before["reached"])
            closed = unbroken if survey.iterates else closed
        for symbol in self.guessed if survey.tabled else ():
            value, last = self.value(symbol), before[symbol.name]
            if symbol not in self.unknowns:  # its turns are lost where it leaps, and beyond the reach
                just_left = call("&", self.is_set(before["unbroken"]), call("!=", offset, graph.zero))
                steady = call("|", at_home, self.near(value, last, self.number(TARGET_ANGLE_STEP * TURN)))
                value, last = self.select(steady, value, self.nan), self.select(just_left, last, self.nan)
            node[symbol.name] = self.named(f"{symbol.name}_kept", self.select(unbroken, value, last))
        doubts, previous = [], self.minus(position, graph.multiply(spacing, call("sign", offset))) if folds else 0
        for number, name in self.squares.items():
            square = self.value(self.problem.monitored[number])
            watching = survey.iterates or not survey.signs[number]
            node[name] = self.named(f"{name}_kept", self.select(closed, square, self.nan)) if watching else square
            doubts.append(call("dips", earlier[name], before[name], node[name]))
            for change in (change for change in survey.changes if number in change.touching):
                known = call("&", folds, call("<", self.size(self.distance(previous, change.position)), spacing))
                doubts[-1] = self.select(known, graph.zero, doubts[-1])
        for name, phase in self.phases.items():
            node[name] = self.named(name, self.select(closed, self.value(phase), self.nan))
            leaps = call("<", self.number(TARGET_ANGLE_STEP * TURN), self.size(self.minus(node[name], before[name])))
            doubts.append(self.flag(call("&", leaps, call("!=", offset, graph.zero))))
        flags = [self.named(f"doubt_{count}", doubt) for count, doubt in enumerate(doubts, 1)]
        node["doubts"] = reduce(graph.add, flags, before["doubts"])
        if folds and not survey.period:  # beyond its reach, a linkage that folds gives no values anyway
            beyond = call("&", folds, call("==", before["unbroken"], graph.zero))
            node["doubts"] = self.select(beyond, before["doubts"], node["doubts"])
        return self.routine((node[name] for name in self.seed), terse=True)

    def summary(self) -> Routine:
        survey, graph, call, grid = self.survey, self.graph, self.call, self.survey.grid
        folds = self.folds() if survey.changes else self.every([])
        self.heading("")
        first, home, last = (self.node_of(argument) for argument in ("first", "home", "last"))
        self.lowering.bound = dict(self.parameters)
        spacing, start = self.value(grid.spacing), self.number(survey.start)
        origin = self.minus(start, self.scaled(grid.below, spacing))
        end = graph.add(start, self.scaled(grid.above, spacing))
        differs = [
            call(
                "<",
                self.scaled(SAME_DISCRIMINANT, self.size(home[name])),
                self.size(self.minus(last[name], home[name])),
            )
            for name in self.squares.values()
        ]
        for name in (name for name in (*self.phases, *map(str, self.guessed)) if name in home):
            gain = self.minus(last[name], home[name])
            differs.append(call("<", self.number(SAME_ANGLE), self.size(self.minus(gain, self.whole(gain, self.turn)))))
        period = self.number(survey.repeat) if self.program.turns else self.scaled(grid.above, spacing)
        repeat = self.select(self.every(call("not", test) for test in differs), period, graph.zero)
        sound = call("==", graph.add(first["doubts"], last["doubts"]), graph.zero)
        low = origin
        high = end
        gaining = graph.zero
        if self.reaching:
            low, high, open_ends = first["reached"], last["reached"], graph.add(first["unbroken"], last["unbroken"])
            turning = call("==", open_ends, self.number(2))
            wrap = self.select(self.is_set(open_ends), graph.zero, self.number(survey.wrap))
            gaining = self.select(
                call("&", turning, self.is_set(repeat)), graph.reciprocal(self.minus(end, origin)), graph.zero
            )
            repeat = self.select(turning, repeat, wrap)
            if self.program.swept and not self.program.turns:
                sound = call(
                    "&", sound, call("<=", self.number(FEWEST_NODES), graph.add(first["assembled"], last["assembled"]))
                )
        repeat = self.named("repeat", repeat) if survey.repeat else graph.zero
        bounds = graph.add(origin, spacing), self.minus(end, spacing)
        if survey.repeat:
            bounds = (
                self.select(self.is_set(repeat), self.number(-math.inf), bounds[0]),
                self.select(self.is_set(repeat), self.number(math.inf), bounds[1]),
            )
        count = self.number(grid.below + grid.above)
        motion = BranchFacts(
            self.select(sound, bounds[0], self.nan),
            bounds[1],
            low,
            high,
            repeat,
            gaining if survey.repeat else graph.zero,
            origin,
            graph.reciprocal(spacing),
            count,
            self.flag(folds),
        )
        return self.routine((self.named(name, getattr(motion, name)) for name in self.facts), terse=True)
