"""Steps as routines: plain functions of one position, for people to read. They know no language.

Besides the graph's usual operations, a routine has four:

- "require" is 0 if its condition holds, and otherwise NaN.
- "checked" is a value if that is finite and a sum of requirements is 0, and otherwise NaN.
- "node" reads the table of the branch, at a row that is its argument and a column that is its detail.
- "dips" is 1 if three values in a row have a minimum so sharp that they may touch zero, and otherwise 0.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from sympy import Symbol

from symmech.kernels.graph import LEAVES, LOGICAL, Graph, Level, Value
from symmech.kernels.layout import TURN
from symmech.kernels.lowering import Lowering
from symmech.kernels.procedure import Label
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require, Solve, Step
from symmech.tolerances import NEWTON_CONVERGENCE

LINE_OPERATIONS = 7
CONDITIONS_A_LINE = 6


class Source(NamedTuple):
    """Where an input comes from: an argument of the routine, and its place there if that is a list."""

    argument: str
    place: int | None = None


class Loop(NamedTuple):
    """An iteration. After each pass its `variables` take their `updates`, and it goes on while `again` holds."""

    variables: tuple[Value, ...]
    starts: tuple[Value, ...]
    updates: tuple[Value, ...]
    again: Value
    end: int  # the first node after it


class Guard(NamedTuple):
    """A condition that must hold for a routine's results to have values."""

    condition: Value
    fault: Fault
    message: str


@dataclass(frozen=True)
class Routine:
    """One function of an export, in no language.

    `variables` get a statement of their own, in this order. `inputs` are those that arguments supply.
    """

    writer: RoutineWriter
    results: tuple[Value, ...]
    variables: tuple[int, ...]
    inputs: dict[int, Source]
    loops: tuple[Loop, ...]
    operations: Counter[Level]
    calls: frozenset[str]
    terse: bool

    def reads(self, argument: str) -> dict[int | None, int]:
        """The inputs that come from an argument, by their places in it."""
        return {source.place: node for node, source in self.inputs.items() if source.argument == argument}


class RoutineWriter:
    """Builds the routines of one program on one graph, so that they share their names and tables."""

    def __init__(self) -> None:
        self.graph = Graph()
        self.lowering = Lowering(self.graph)
        self.value, self.call, self.number = self.lowering.value, self.lowering.call, self.graph.number
        self.labels: dict[int, Label] = {}
        self.remarks: dict[int, str] = {}
        self.headings: list[str] = []  # by node
        self.loops: list[Loop] = []
        self._heading = ""

    def heading(self, text: str) -> None:
        """Starts a new heading for the statements that follow."""
        self.headings += [self._heading] * (len(self.graph.nodes) - len(self.headings))
        self._heading = text

    def named(self, name: str, value: Value, remark: str = "") -> Value:
        self.labels.setdefault(abs(value), Label(name, 1 if value > 0 else -1))
        if remark:
            self.remarks.setdefault(abs(value), remark)
        return value

    def input(self, name: str, source: Source, level: Level = Level.VARYING) -> Value:
        return self.named(name, self.graph.node("row", (), source, level))

    def bind(self, symbol: Symbol, value: Value, suffix: str = "") -> None:
        self.lowering.bound[symbol] = self.named(symbol.name + suffix, value)

    def minus(self, a: Value, b: Value) -> Value:
        return self.graph.add(a, -b)

    def over(self, a: Value, b: Value) -> Value:
        return self.graph.multiply(a, self.graph.reciprocal(b))

    def scaled(self, factor: float, value: Value) -> Value:
        return self.graph.multiply(self.number(factor), value)

    def size(self, value: Value) -> Value:
        return self.call("abs", abs(value))

    def near(self, a: Value, b: Value, tolerance: Value) -> Value:
        return self.call("<=", self.size(self.minus(a, b)), tolerance)

    def every(self, conditions: Iterable[Value]) -> Value:
        parts = list(dict.fromkeys(conditions))
        return (
            reduce(lambda a, b: self.call("&", a, b), parts)
            if parts
            else self.graph.node("truth", (), True, Level.NUMBER)
        )

    def select(self, condition: Value, if_true: Value, if_false: Value) -> Value:
        if self.graph[condition].op == "truth" or if_true == if_false:
            return if_true if self.graph[condition].detail else if_false
        return self.call("select", condition, if_true, if_false)

    def flag(self, condition: Value) -> Value:
        return self.select(condition, self.graph.one, self.graph.zero)

    def is_set(self, flag: Value) -> Value:
        return self.call("<", self.graph.zero, flag)

    def whole(self, value: Value, period: Value) -> Value:
        """Returns the nearest multiple of a period."""
        return self.graph.multiply(period, self.call("rint", self.over(value, period)))

    def write(self, steps: Iterable[Step], guesses: Mapping[Symbol, Value], suffix: str = "") -> list[Guard]:
        """Binds the steps' symbols. `guesses` has each root's sign, and the start of each angle and unknown."""
        value, checks = self.value, []
        for step in steps:
            if not isinstance(step, Require):
                self.heading(step.title)
            if isinstance(step, Define):
                self.bind(step.symbol, value(step.expr), suffix)
                if step.floor != 0:
                    self.lowering.floors[step.symbol] = value(step.floor)
            elif isinstance(step, Branch):
                self.bind(step.symbol, guesses[step.symbol], suffix)
            elif isinstance(step, Angle):
                angle = self.call("atan2", value(step.sin), value(step.cos))
                turns = self.whole(self.minus(guesses[step.symbol], angle), self.number(TURN))
                self.bind(step.symbol, self.graph.add(angle, turns), suffix)
            elif isinstance(step, Solve):
                checks.append(Guard(self._iterate(step, guesses), step.fault, step.message))
            elif step.fault is not Fault.CAUTION:
                checks.append(Guard(value(step.condition), step.fault, step.message))
        return checks

    def _iterate(self, step: Solve, guesses: Mapping[Symbol, Value]) -> Value:
        """Writes Newton's method. It ends on the second small correction in a row, and leaves that one out."""
        graph, value, call, loop = self.graph, self.value, self.call, len(self.loops)
        starts = [guesses[unknown] for unknown in step.unknowns] if step.follows else list(map(value, step.start))
        names = [*(unknown.name for unknown in step.unknowns), "settled"]
        *unknowns, settled = (self.input(name, Source(f"loop {loop}", place)) for place, name in enumerate(names))
        self.lowering.bound.update(zip(step.unknowns, unknowns))
        self.write(step.body, {})
        self.heading(f"{step.title}, by Newton's method")
        moves = [self.named(f"{name}_error", value(move)) for name, move in zip(names, step.corrections)]
        errors = zip([*moves, *map(value, step.residuals)], map(value, (*step.scales, *step.residual_scales)))
        small = [
            call("<=", self.size(error), self.scaled(NEWTON_CONVERGENCE, self.size(scale))) for error, scale in errors
        ]
        count = self.named("settled_next", self.select(self.every(small), graph.add(settled, graph.one), graph.zero))
        moving = call("<", count, self.number(2))
        updates = [self.select(moving, self.minus(x, move), x) for x, move in zip(unknowns, moves)]
        for name, update in zip(names, updates):
            self.named(f"{name}_next", update)
        again = call("&", moving, call("<", self.size(reduce(graph.add, updates)), self.number(math.inf)))
        self.loops.append(Loop((*unknowns, settled), (*starts, graph.zero), (*updates, count), again, len(graph.nodes)))
        return call("<=", self.number(2), count)

    def required(self, checks: Sequence[Guard]) -> Value:
        """Returns 0 if all of these hold, and otherwise NaN."""
        self.heading("Requirements: each is 0 if it holds, and otherwise NaN")
        groups: dict[tuple[Level, str], list[Value]] = {}
        for condition, fault, message in checks:
            remark = "A parameter's value is not valid" if fault is Fault.PARAMETER else message.partition(". ")[0]
            groups.setdefault((self.graph[condition].level, remark), []).append(condition)
        total, count = self.graph.zero, 0
        for (_, remark), conditions in sorted(groups.items(), key=lambda group: group[0][0]):
            for first in range(0, len(conditions), CONDITIONS_A_LINE):
                line, count = self.call("require", self.every(conditions[first:][:CONDITIONS_A_LINE])), count + 1
                total = self.graph.add(total, self.named(f"check_{count}", line, f"Or else: {remark}"))
        return self.named("failed", total)

    def routine(self, results: Iterable[Value], terse: bool = False) -> Routine:
        """Returns what these results rest on. If `terse`, it has no headings, and a name alone earns no statement."""
        graph, results, uses, loops = self.graph, tuple(results), Counter[int](), list[Loop]()
        self.heading(self._heading)
        owners = {variable: loop for loop in self.loops for variable in loop.variables}
        pending = list(results)
        while pending:
            uses[node := abs(pending.pop())] += 1
            if uses[node] == 1 or graph[node].op in LOGICAL:  # a condition is written out wherever it is used
                pending += graph[node].args
            if node in owners and (loop := owners[node]) not in loops:
                loops.append(loop)
                pending += [*loop.variables, *loop.starts, *loop.updates, *loop.updates, loop.again]
        # What is the same at every position is worked out once, also within a longer expression.
        apart = {abs(arg) for node in uses for arg in graph[node].args if graph[arg].level < graph[node].level}
        variables, sizes = dict[int, None](), dict[int, int]()
        for node in sorted(uses):
            op, args = graph[node].op, graph[node].args
            sizes[node] = (op not in LEAVES) + sum(sizes[abs(arg)] for arg in args if abs(arg) not in variables)
            named = node in self.labels and (not terse or op in LEAVES or op == "select")
            slight = sizes[node] == 1 and op == "*" and graph[node].level is Level.CONSTANT
            wanted = named or ((uses[node] > 1 or node in apart) and not slight) or sizes[node] > LINE_OPERATIONS
            if wanted and op not in {*LOGICAL, "number", "checked"}:
                variables[node] = None
        sources = {node: graph[node].detail for node in variables if node not in owners}
        inputs = {node: source for node, source in sources.items() if isinstance(source, Source)}
        counted = (graph[node].level for node in uses if graph[node].op not in {*LEAVES, "require", "checked"})
        loops.sort(key=lambda loop: loop.end)
        calls = frozenset(graph[node].op for node in uses)
        return Routine(self, results, tuple(variables), inputs, tuple(loops), Counter(counted), calls, terse)
