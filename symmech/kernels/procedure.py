"""A program as a list of statements on the graph, in an order in which they can run. It knows no language."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import reduce
from itertools import count
from typing import NamedTuple

from sympy import Symbol

from symmech.kernels.continuation_problem import ContinuationProblem, continuation_problem, fixed_divisors
from symmech.kernels.graph import LEAVES, Graph, Level, Value
from symmech.kernels.layout import (
    CONVERGED,
    DEGENERATE,
    DIVERGED,
    ILL_CONDITIONED,
    MOVING,
    NOT_FINITE,
    POLISHED,
    POSITION,
    SIGNS,
    TURN,
    Requirement,
)
from symmech.kernels.lowering import Lowering
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require, Solve, Stage, Step, Topic
from symmech.tolerances import DEGENERATE_GAIN, ILL_CONDITIONED_GAIN, NEWTON_CONVERGENCE, PARAMETER_NUDGE

_CONDITIONING = Topic(Stage.RESULTS, "the divisors again, with each parameter moved a little")


class Opcode(Enum):
    """What a statement does with its value."""

    COMPUTE = "compute"
    STORE = "store"  # into the fixed row `target`
    KEEP = "keep"  # the same, into a row that nothing else overwrites
    CHECK = "check"  # unless the value holds, the status falls to `target`
    OUTPUT = "output"  # as the output number `target`


STORES = Opcode.STORE, Opcode.KEEP


class Statement(NamedTuple):
    """One statement of a procedure.

    `loop` is the row of states of the Newton iteration that repeats this statement, or 0.
    """

    action: Opcode
    value: Value
    topic: Topic | None
    target: int = 0
    loop: int = 0
    placing: bool = False  # whether the continuation needs it


class Label(NamedTuple):
    """The derivation's name for a node, or with the sign -1 for its negative."""

    name: str
    sign: int


@dataclass
class Procedure:
    """A program's steps as statements on a graph of operations.

    `rows` counts the rows with a fixed meaning. A requirement's status is its place in the list, from 1.
    """

    program: Program
    problem: ContinuationProblem
    graph: Graph
    rows: int
    table: list[float]
    statements: list[Statement] = field(default_factory=list)
    labels: dict[int, Label] = field(default_factory=dict)
    requirements: list[Requirement] = field(default_factory=list)
    covered: set[int] = field(default_factory=set)  # nodes that cannot be infinite or NaN unless an output is


def requirement_of(step: Require | Solve) -> Requirement:
    return Requirement(step.fault.value, step.message, step.cure if isinstance(step, Require) else "")


def procedure_of(program: Program, outputs: Iterable[str]) -> Procedure:
    """Returns what these outputs need, and what the continuation does. The procedure's program has no other outputs."""
    program = program.including(outputs := list(outputs))
    program = replace(program, outputs={name: program.output(name) for name in outputs})
    wanted = needed(program.steps, (output.expr for output in program.outputs.values()))
    problem = continuation_problem(program, wanted)
    placing, kept = set(map(id, problem.steps)), set(map(id, wanted))
    order = [step for step in program.steps if id(step) in placing or id(step) in kept]
    writer = _Writer(program, problem, order)
    writer.write(step for step in order if id(step) in placing)
    for row, expr in enumerate(problem.monitored, problem.layout.discriminants):
        writer.add(Opcode.KEEP, writer.lowering.value(expr), row)
    writer.placing = False
    writer.write(step for step in order if id(step) not in placing)
    results = [writer.lowering.rounded(output.expr) for output in program.outputs.values()]
    writer.test_divisors([writer.lowering.value(expr) for expr in fixed_divisors(program, order)])
    writer.deliver(results)
    return writer.procedure


def nudged(graph: Graph, parameters: Sequence[Value], constants: Sequence[Value]) -> dict[Value, Value]:
    """Maps each of these constants, and all before them, to its value when every parameter has moved a little."""
    moved: dict[Value, Value] = {}
    for index, node in enumerate(graph.nodes[: max(map(abs, constants), default=0) + 1]):
        if index in parameters:  # each by its own share, or a sum of lengths that cancels would go on cancelling
            share = (parameters.index(index) + 1) ** 2 * 0.6180339887
            moved[index] = graph.multiply(index, graph.number(1 + PARAMETER_NUDGE * (share - round(share))))
        elif node.level is Level.CONSTANT and node.op not in LEAVES:
            moved[index] = graph.node(node.op, tuple(moved.get(arg, arg) for arg in node.args), node.detail)
        moved[-index] = -moved.get(index, index)
    return moved


class _Writer:
    def __init__(self, program: Program, problem: ContinuationProblem, steps: Sequence[Step]) -> None:
        self.graph = Graph()
        self.lowering = Lowering(self.graph)
        self.procedure = Procedure(program, problem, self.graph, problem.layout.end + 2, self.lowering.table)
        self.followed = {symbol: row for row, symbol in enumerate(problem.followed, SIGNS)}
        # Of all that fail at one position, the first in the derivation is the cause.
        checked = [step for step in steps if isinstance(step, Require | Solve)]
        checked.sort(key=lambda step: step.fault is not Fault.PARAMETER)
        self.procedure.requirements = [requirement_of(step) for step in checked]
        self.codes = {id(s): code + NOT_FINITE * (s.fault is Fault.CAUTION) for code, s in enumerate(checked, 1)}
        self.topic: Topic | None = None
        self.placing, self._listed, self._versions = True, 1, count()
        position = self.row(POSITION)
        self.bind(program.position, position)
        for row, function in enumerate(("sin", "cos"), problem.layout.end):
            self.lowering.ready[function, position] = self.row(row, f"{function}_{program.position.name}")
        for slot, symbol in enumerate(program.parameters):
            self.bind(symbol, self.graph.node("parameter", (), slot, Level.CONSTANT))

    def row(self, row: int, name: str = "") -> Value:
        """Returns what a fixed row holds from now on."""
        value = self.graph.node("row", (), (row, next(self._versions)), Level.VARYING)
        if name:
            self.procedure.labels[value] = Label(name, 1)
        return value

    def new_row(self) -> int:
        self.procedure.rows += 1
        return self.procedure.rows - 1

    def bind(self, symbol: Symbol, value: Value) -> None:
        self.lowering.bound[symbol] = value
        self.procedure.labels.setdefault(abs(value), Label(symbol.name, 1 if value > 0 else -1))

    def flush(self) -> None:
        new = range(self._listed, len(self.graph.nodes))
        self.procedure.statements += [Statement(Opcode.COMPUTE, node, self.topic, 0, 0, self.placing) for node in new]
        self._listed = new.stop

    def add(self, action: Opcode, value: Value, target: int) -> None:
        self.flush()
        self.procedure.statements.append(Statement(action, value, self.topic, target, 0, self.placing))

    def write(self, steps: Iterable[Step]) -> None:
        graph, value, call = self.graph, self.lowering.value, self.lowering.call
        for step in steps:
            self.topic = step.topic
            if isinstance(step, Define):
                self.bind(step.symbol, value(step.expr))
                if step.floor != 0:
                    self.lowering.floors[step.symbol] = value(step.floor)
            elif isinstance(step, Branch):
                self.bind(step.symbol, self.row(self.followed[step.symbol]))
            elif isinstance(step, Angle):
                row, angle = self.followed[step.symbol], call("atan2", value(step.sin), value(step.cos))
                gap = graph.add(self.row(row, f"{step.symbol.name}_guess"), -angle)
                turns = call("rint", graph.multiply(gap, graph.number(1 / TURN)))
                self.bind(step.symbol, graph.add(angle, graph.multiply(graph.number(TURN), turns)))
                self.add(Opcode.KEEP, value(step.symbol), row)
            elif isinstance(step, Require):
                self.add(Opcode.CHECK, value(step.condition), self.codes[id(step)])
            else:
                self.solve(step)
            self.flush()

    def solve(self, step: Solve) -> None:
        graph, value, call, number = self.graph, self.lowering.value, self.lowering.call, self.graph.number
        rows = [self.followed[unknown] if step.follows else self.new_row() for unknown in step.unknowns]
        states, statements = self.new_row(), self.procedure.statements
        for row, start in zip(rows, () if step.follows else step.start):
            self.add(Opcode.STORE, value(start), row)
        self.add(Opcode.STORE, number(MOVING), states)

        first, state, unknowns = len(statements), self.row(states, "state"), [self.row(row) for row in rows]
        for symbol, unknown in zip(step.unknowns, unknowns):
            self.bind(symbol, unknown)
        self.write(step.body)
        moves = [value(correction) for correction in step.corrections]
        errors = zip([*moves, *map(value, step.residuals)], map(value, (*step.scales, *step.residual_scales)))
        limit = number(NEWTON_CONVERGENCE)
        small = [call("<=", call("abs", abs(e)), graph.multiply(limit, call("abs", abs(scale)))) for e, scale in errors]
        finite = call("<", call("abs", abs(reduce(graph.add, moves))), number(float("inf")))
        moved = call("select", finite, number(MOVING), number(DIVERGED))
        moved = call("select", reduce(lambda a, b: call("&", a, b), small), number(POLISHED), moved)
        rested = call("select", call("==", state, number(POLISHED)), number(CONVERGED), state)
        moving = call("==", state, number(MOVING))
        updates = [call("select", moving, graph.add(x, -move), x) for x, move in zip(unknowns, moves)]
        for row, update in zip([*rows, states], [*updates, call("select", moving, moved, rested)]):
            self.add(Opcode.STORE, update, row)

        # What does not depend on the unknowns is done once, ahead of the iteration.
        repeated, body = {state, *unknowns}, statements[first:]
        for statement in body:
            if any(abs(arg) in repeated for arg in graph[statement.value].args):
                repeated.add(abs(statement.value))
        statements[first:] = [statement for statement in body if abs(statement.value) not in repeated]
        statements += [statement._replace(loop=states) for statement in body if abs(statement.value) in repeated]
        self.add(Opcode.CHECK, call("==", self.row(states, "state"), number(CONVERGED)), self.codes[id(step)])

    def test_divisors(self, divisors: Sequence[Value]) -> None:
        """Tells a constant divisor from a trace of rounding, by how far it moves when each parameter moves a little."""
        self.flush()
        graph, call, self.topic = self.graph, self.lowering.call, _CONDITIONING
        parameters = [self.lowering.bound[symbol] for symbol in self.procedure.program.parameters]
        moved = nudged(graph, parameters, divisors)
        for divisor in dict.fromkeys(map(abs, divisors)):
            size, change = call("abs", divisor), call("abs", abs(graph.add(moved.get(divisor, divisor), -divisor)))
            for gain, status in (DEGENERATE_GAIN, DEGENERATE), (ILL_CONDITIONED_GAIN, ILL_CONDITIONED):
                # One that is plainly zero or undefined fails other requirements.
                swamped = call("<", graph.multiply(size, graph.number(gain * PARAMETER_NUDGE)), change)
                self.add(Opcode.CHECK, call("not", call("&", swamped, call("<", graph.zero, size))), status)

    def deliver(self, results: Sequence[Value]) -> None:
        """Stores each output as soon as it is final, so that it need not be carried further."""
        self.flush()
        pending: dict[int, list[Statement]] = {}
        for number, value in enumerate(results):
            pending.setdefault(abs(value), []).append(Statement(Opcode.OUTPUT, value, None, number))
        for index in range(max(pending), 0, -1):
            if self.graph[index].op in ("+", "*", "sqrt") and (index in pending or index in self.procedure.covered):
                self.procedure.covered.update(map(abs, self.graph[index].args))
        merged: list[Statement] = []
        for statement in self.procedure.statements:
            merged.append(statement)
            node = self.graph[statement.value]
            final = node.level is Level.VARYING and node.op not in LEAVES and not statement.loop
            if final and statement.action is Opcode.COMPUTE:
                merged += [output._replace(placing=statement.placing) for output in pending.pop(statement.value, ())]
        self.procedure.statements = [*merged, *(output for outputs in pending.values() for output in outputs)]
