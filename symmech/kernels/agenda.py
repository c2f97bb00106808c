"""A program as a list of things to do, in an order in which they can be done."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import reduce
from itertools import count

from sympy import Symbol

from symmech.kernels.course import Course, fixed_divisors
from symmech.kernels.graph import Graph, Level, Value
from symmech.kernels.lowering import Lowering
from symmech.numeric.faults import Check
from symmech.numeric.layout import CONVERGED, MOVING, NEGLIGIBLE, NOT_FINITE, POSITION, SIGNS
from symmech.numeric.precise import check_of
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require, Solve, Step, Topic


class Kind(Enum):
    COMPUTE = "compute"
    STORE = "store"  # into the fixed row `target`
    KEEP = "keep"  # the same, into a row that nothing else overwrites
    CHECK = "check"  # the status becomes `target` unless the value holds


STORES = Kind.STORE, Kind.KEEP


@dataclass(frozen=True)
class Task:
    """`loop` is the row of states of the Newton iteration that repeats this task, or 0."""

    kind: Kind
    value: Value
    topic: Topic | None
    target: int = 0
    loop: int = 0


@dataclass
class Agenda:
    """The first `placing` tasks are all that the tracer needs. `rows` counts the rows with a fixed meaning."""

    graph: Graph
    rows: int
    tasks: list[Task] = field(default_factory=list)
    placing: int = 0
    names: dict[int, tuple[str, int]] = field(default_factory=dict)  # by node: a symbol's name, and its sign
    outputs: list[Value] = field(default_factory=list)
    divisors: list[Value] = field(default_factory=list)  # constants that the runtime tests for being mere rounding
    checks: list[Check] = field(default_factory=list)
    table: list[float] = field(default_factory=list)

    @property
    def results(self) -> list[int]:
        """The nodes that are read after all stages have run."""
        return list(dict.fromkeys(map(abs, (*self.outputs, *self.divisors))))


def agenda_of(program: Program, steps: Sequence[Step], course: Course) -> Agenda:
    """`steps` are those that the program's outputs need."""
    writer = _Writer(program, course)
    placing, wanted = set(map(id, course.steps)), set(map(id, steps))
    order = [step for step in program.steps if id(step) in placing or id(step) in wanted]
    # A check's number is its rank: of all that fail at one position, the first in the derivation is the cause.
    checked = [step for step in order if isinstance(step, Require | Solve)]
    checked.sort(key=lambda step: step.fault is not Fault.PARAMETER)
    writer.agenda.checks = [check_of(step) for step in checked]
    writer.codes = {id(step): code + NOT_FINITE * (step.fault is Fault.CAUTION) for code, step in enumerate(checked, 1)}

    writer.write(step for step in order if id(step) in placing)
    for row, expr in enumerate(course.watched, course.bounds[2]):
        writer.add(Kind.KEEP, writer.lowering.value(expr), row)
    writer.agenda.placing = len(writer.agenda.tasks)
    writer.write(step for step in order if id(step) not in placing)
    writer.agenda.outputs = [writer.lowering.rounded(output.expr) for output in program.outputs.values()]
    writer.agenda.divisors = [writer.lowering.value(expr) for expr in fixed_divisors(program, order)]
    writer.flush()
    return writer.agenda


class _Writer:
    def __init__(self, program: Program, course: Course) -> None:
        self.graph = Graph()
        self.lowering = Lowering(self.graph)
        self.agenda = Agenda(self.graph, course.bounds[5] + 2, table=self.lowering.table)
        self.guided = {symbol: row for row, symbol in enumerate(course.guided, SIGNS)}
        self.codes: dict[int, int] = {}
        self.topic: Topic | None = None
        self._listed, self._versions = 1, count()
        position = self.row(POSITION)
        self.bind(program.position, position)
        for row, function in enumerate(("sin", "cos"), course.bounds[5]):
            self.lowering.ready[function, position] = value = self.row(row)
            self.agenda.names[value] = f"{function}_{program.position.name}", 1
        for slot, symbol in enumerate(program.parameters):
            self.bind(symbol, self.graph.node("const", (), slot, Level.CONSTANT))

    def row(self, row: int) -> Value:
        """What a fixed row holds from now on."""
        return self.graph.node("row", (), (row, next(self._versions)), Level.VARYING)

    def new_row(self) -> int:
        self.agenda.rows += 1
        return self.agenda.rows - 1

    def bind(self, symbol: Symbol, value: Value) -> None:
        self.lowering.bound[symbol] = value
        self.agenda.names.setdefault(abs(value), (symbol.name, 1 if value > 0 else -1))

    def flush(self) -> None:
        self.agenda.tasks += [
            Task(Kind.COMPUTE, node, self.topic) for node in range(self._listed, len(self.graph.nodes))
        ]
        self._listed = len(self.graph.nodes)

    def add(self, kind: Kind, value: Value, target: int) -> None:
        self.flush()
        self.agenda.tasks.append(Task(kind, value, self.topic, target))

    def write(self, steps: Iterable[Step]) -> None:
        value, call = self.lowering.value, self.lowering.call
        for step in steps:
            self.topic = step.topic
            if isinstance(step, Define):
                self.bind(step.symbol, value(step.expr))
                if step.floor != 0:
                    self.lowering.floors[step.symbol] = value(step.floor)
            elif isinstance(step, Branch):
                self.bind(step.symbol, self.row(self.guided[step.symbol]))
            elif isinstance(step, Angle):
                row = self.guided[step.symbol]
                angle = call("unwound", call("atan2", value(step.sin), value(step.cos)), self.row(row))
                self.bind(step.symbol, angle)
                self.add(Kind.KEEP, angle, row)
            elif isinstance(step, Require):
                self.add(Kind.CHECK, value(step.condition), self.codes[id(step)])
            else:
                self.solve(step)
            self.flush()

    def solve(self, step: Solve) -> None:
        graph, value, call, tasks = self.graph, self.lowering.value, self.lowering.call, self.agenda.tasks
        rows = [self.guided[unknown] if step.follows else self.new_row() for unknown in step.unknowns]
        states = self.new_row()
        for row, start in zip(rows, () if step.follows else step.start):
            self.add(Kind.STORE, value(start), row)
        self.add(Kind.STORE, graph.number(MOVING), states)

        first, state, unknowns = len(tasks), self.row(states), [self.row(row) for row in rows]
        self.agenda.names[state] = "state", 1
        for symbol, unknown in zip(step.unknowns, unknowns):
            self.bind(symbol, unknown)
        self.write(step.body)
        moves = [value(correction) for correction in step.corrections]
        errors = zip([*moves, *map(value, step.residuals)], map(value, (*step.scales, *step.residual_scales)))
        limit = graph.number(NEGLIGIBLE)
        small = [call("<=", call("abs", abs(e)), graph.multiply(limit, call("abs", abs(scale)))) for e, scale in errors]
        moving = call("==", state, graph.number(MOVING))
        updates = [call("select", moving, graph.add(x, -move), x) for x, move in zip(unknowns, moves)]
        updates.append(call("advanced", state, reduce(lambda a, b: call("&", a, b), small), reduce(graph.add, moves)))
        for row, update in zip([*rows, states], updates):
            self.add(Kind.STORE, update, row)

        # What does not depend on the unknowns is done once, ahead of the iteration.
        repeated = {state, *unknowns}
        for task in tasks[first:]:
            if any(abs(arg) in repeated for arg in graph[task.value].args):
                repeated.add(abs(task.value))
        inside = [replace(task, loop=states) for task in tasks[first:] if abs(task.value) in repeated]
        tasks[first:] = [task for task in tasks[first:] if abs(task.value) not in repeated] + inside
        settled = self.row(states)
        self.agenda.names[settled] = "state", 1
        self.add(Kind.CHECK, call("==", settled, graph.number(CONVERGED)), self.codes[id(step)])
