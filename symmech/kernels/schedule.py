"""Cuts a procedure into blocks, and gives a place to each value that passes from one block to another.

Each block becomes one loop over the lanes. Short ones keep the compile time linear in the size of a model, and give
the processor short chains of operations to overlap.
"""

from __future__ import annotations

from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from heapq import heappop, heappush
from itertools import accumulate

from symmech.kernels.graph import LEAVES, LIBRARY, LOGICAL, Level, Value
from symmech.kernels.procedure import STORES, Opcode, Procedure, Statement

SETUP_OPERATIONS = 400
OUTPUT_WEIGHT = 8  # an output takes as long to compile as so many operations
SHORT_BLOCK = 40
LINE_OPERATIONS = 16


class Part(Enum):
    """When a block runs."""

    SETUP = "setup"  # once for each set of parameters
    PLACING = "placing"  # all that the continuation needs
    REST = "rest"


@dataclass
class Block:
    """The statements of one loop, with their numbers of operations. A `scalar` one calls the library."""

    part: Part
    loop: int
    scalar: bool
    statements: list[Statement] = field(default_factory=list)
    sizes: list[int] = field(default_factory=list)

    @property
    def operations(self) -> int:
        return sum(self.sizes)


@dataclass
class Schedule:
    """A procedure cut into blocks.

    `variables` have a statement of their own. `places` gives a node's row if it varies, or else its constant's.
    """

    procedure: Procedure
    blocks: list[Block]
    variables: set[int]
    uses: Counter[int]
    places: dict[int, int]
    rows: int
    constants: int
    _reads: dict[tuple[Value, bool], list[int]] = field(default_factory=dict)

    def reads(self, statement: Statement) -> list[int]:
        """Returns the variables in a statement."""
        key = value, computes = statement.value, statement.action is Opcode.COMPUTE
        if key not in self._reads:
            self._reads[key] = list(self._variables_in(self.procedure.graph[value].args if computes else (value,)))
        return self._reads[key]

    def operations(self, *parts: Part) -> int:
        return sum(block.operations for block in self.blocks if block.part in parts)

    @property
    def circular(self) -> bool:
        """Whether the formulas use the position's sine or cosine."""
        graph, first = self.procedure.graph, self.procedure.problem.layout.end
        return any(graph[node].op == "row" and row - first in (0, 1) for node, row in self.places.items())

    def is_stored(self, statement: Statement) -> bool:
        """Returns whether a value that is to be kept has been computed into its row already."""
        varies = self.procedure.graph[statement.value].level is Level.VARYING
        return statement.action is Opcode.KEEP and varies and self.places.get(abs(statement.value)) == statement.target

    def sign(self, node: int) -> int:
        """Returns -1 if a variable holds its node's negative, because that is what the derivation has a name for."""
        return self.procedure.labels[node].sign if node in self.procedure.labels else 1

    def _variables_in(self, values: tuple[Value, ...]) -> Iterator[int]:
        for value in values:
            if abs(value) in self.variables:
                yield abs(value)
            else:
                yield from self._variables_in(self.procedure.graph[value].args)


def schedule_of(procedure: Procedure, longest: float) -> Schedule:
    """Returns the procedure cut into blocks of about `longest` operations."""
    uses, apart = _uses(procedure)
    variables, sizes = _variables(procedure, uses, apart)
    schedule = Schedule(procedure, [], variables, uses, {}, procedure.rows, len(procedure.program.parameters) + 2)
    runs = _runs(schedule, sizes)
    schedule.blocks = [block for run in runs for block in _split(schedule, run, longest)]
    _allocate(schedule)
    return schedule


def _uses(procedure: Procedure) -> tuple[Counter[int], set[int]]:
    """Returns how often each live node is used, and which ones need a statement apart from their use."""
    nodes, apart, uses = procedure.graph.nodes, set[int](), Counter[int]()
    home = {s.value: (s.loop, s.placing) for s in procedure.statements if s.action is Opcode.COMPUTE}
    for statement in reversed(procedure.statements):
        computes, node = statement.action is Opcode.COMPUTE, nodes[abs(statement.value)]
        if computes and statement.value not in uses:
            continue
        # A store takes a variable, so that all of an iteration's updates are computed before the first is stored.
        alone = node.op in LIBRARY or not (computes or statement.action is Opcode.CHECK)
        for arg in map(abs, node.args if computes else (statement.value,)):
            uses[arg] += 1
            elsewhere = nodes[arg].level < node.level or home[arg] != (statement.loop, statement.placing)
            if alone or elsewhere or nodes[arg].op in LIBRARY:
                apart.add(arg)
    return uses, apart


def _variables(procedure: Procedure, uses: Counter[int], apart: set[int]) -> tuple[set[int], dict[int, int]]:
    """Returns the live nodes that get a statement of their own, and the operations in each live node's expression."""
    variables: set[int] = set()
    sizes: dict[int, int] = {}
    # A truth value has no place in a row. It is worked out wherever it is used, from variables.
    for index in uses:
        if procedure.graph[index].op in LOGICAL and (index in apart or uses[index] > 1):
            apart.update(_operands(procedure, index))
    for index in sorted(uses):
        node = procedure.graph[index]
        sizes[index] = (node.op not in LEAVES) + sum(sizes[abs(arg)] for arg in node.args if abs(arg) not in variables)
        wanted = index in apart or index in procedure.labels or uses[index] > 1 or sizes[index] > LINE_OPERATIONS
        if node.op not in LOGICAL and node.op != "number" and (wanted or node.op in LEAVES):
            variables.add(index)
    return variables, sizes


def _operands(procedure: Procedure, index: int) -> Iterator[int]:
    node = procedure.graph.nodes[index]
    if node.op in LOGICAL:
        for arg in node.args:
            yield from _operands(procedure, abs(arg))
    elif node.op != "number":
        yield index


def _runs(schedule: Schedule, sizes: dict[int, int]) -> list[Block]:
    """Returns runs of statements that may share a block, however long."""
    setup, moving = Block(Part.SETUP, 0, False), list[Block]()
    for statement in schedule.procedure.statements:
        node, computes = schedule.procedure.graph[statement.value], statement.action is Opcode.COMPUTE
        if computes and (statement.value not in schedule.variables or node.op in LEAVES):
            continue
        block, delivers = setup, statement.action is Opcode.OUTPUT
        if delivers or statement.action in STORES or node.level is Level.VARYING:
            part = Part.PLACING if statement.placing else Part.REST
            scalar, last = computes and node.op in LIBRARY, moving[-1] if moving else setup
            # The continuation may as well do a little more than it needs, if that saves a loop.
            short = last.part is Part.PLACING and (computes or delivers) and last.operations < SHORT_BLOCK
            if not (part is last.part or short) or (last.loop, last.scalar) != (statement.loop, scalar):
                moving.append(Block(part, statement.loop, scalar))
            block = moving[-1]
        block.statements.append(statement)
        inline = computes or abs(statement.value) not in schedule.variables
        block.sizes.append(sizes[abs(statement.value)] if inline else 0)
    return [block for block in (setup, *moving) if block.statements]


def _split(schedule: Schedule, run: Block, longest: float) -> Iterator[Block]:
    """Cuts a long run where the fewest values are alive, since each of those is stored and loaded again."""
    statements = run.statements
    last_read = {node: index for index, statement in enumerate(statements) for node in schedule.reads(statement)}
    change = [0] * (len(statements) + 1)
    for index, statement in enumerate(statements):
        if statement.action is Opcode.COMPUTE and statement.value in last_read:
            change[index + 1] += 1
            change[last_read[statement.value] + 1] -= 1
    weights = (size + OUTPUT_WEIGHT * (s.action is Opcode.OUTPUT) for size, s in zip(run.sizes, statements))
    alive, before = list(accumulate(change)), [0, *accumulate(weights)]
    start, usual = 0, max(longest, SETUP_OPERATIONS if run.part is Part.SETUP else 0)
    while start < len(statements):
        window = range(bisect(before, before[start] + 0.7 * usual), bisect(before, before[start] + 1.3 * usual) + 1)
        cuts = [cut for cut in window if cut < len(statements) and statements[cut].action not in STORES]
        long = cuts and before[-1] - before[start] > 1.5 * usual
        stop = min(cuts, key=alive.__getitem__) if long else len(statements)
        yield replace(run, statements=statements[start:stop], sizes=run.sizes[start:stop])
        start = stop


def _allocate(schedule: Schedule) -> None:
    """Gives each value that passes between blocks its place.

    A row is used again once its last reader has run, which keeps the work buffer in the nearest cache.
    """
    graph, blocks, places = schedule.procedure.graph, schedule.blocks, schedule.places
    end_of = {block.loop: index for index, block in enumerate(blocks) if block.loop}
    last_read = {n: index for index, block in enumerate(blocks) for s in block.statements for n in schedule.reads(s)}
    for node in schedule.variables:
        detail = graph.nodes[node].detail
        if graph.nodes[node].op in LEAVES:
            places[node] = detail[0] if isinstance(detail, tuple) else int(str(detail))
    for statement in schedule.procedure.statements:  # a value that is kept in a fixed row needs no second one
        node = abs(statement.value)
        as_stored = schedule.sign(node) * statement.value > 0
        if statement.action is Opcode.KEEP and graph[node].level is Level.VARYING and as_stored:
            places.setdefault(node, statement.target)
    free: list[int] = []
    released: dict[int, list[int]] = {}
    for index, block in enumerate(blocks):
        for node in (s.value for s in block.statements if s.action is Opcode.COMPUTE and s.value not in places):
            until = last_read.get(node, index)
            if until > index and block.part is Part.SETUP:
                places[node], schedule.constants = schedule.constants, schedule.constants + 1
            elif until > index:
                places[node] = heappop(free) if free else schedule.rows
                schedule.rows = max(schedule.rows, places[node] + 1)
                released.setdefault(end_of.get(blocks[until].loop, until), []).append(places[node])
        for row in released.pop(index, ()):
            heappush(free, row)
    schedule.constants += -schedule.constants % 8  # so that the rows after them start on a cache line
