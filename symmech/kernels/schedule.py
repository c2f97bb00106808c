"""Cuts an agenda into stages, and gives a place to each value that passes from one stage to another.

Small stages keep the compile time linear in the size of a model, and give the processor short chains to overlap.
"""

from __future__ import annotations

from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from heapq import heappop, heappush
from itertools import accumulate

from symmech.kernels.agenda import STORES, Agenda, Kind, Task
from symmech.kernels.graph import LEAVES, LOGICAL, Level, Value
from symmech.kernels.lowering import SCALAR

STAGE_OPERATIONS = 100
SHORT_STAGE = 40
LINE_OPERATIONS = 16


class Part(Enum):
    SETUP = "setup"
    PLACING = "placing"
    REST = "rest"


@dataclass
class Block:
    """The statements of one stage. A `scalar` one holds calls that cannot be vectorised."""

    part: Part
    loop: int
    scalar: bool
    tasks: list[Task] = field(default_factory=list)
    sizes: list[int] = field(default_factory=list)

    @property
    def operations(self) -> int:
        return sum(self.sizes)


@dataclass
class Schedule:
    """`places` gives a node's row if it varies, or else its slot among the constants."""

    agenda: Agenda
    blocks: list[Block]
    variables: set[int]
    places: dict[int, int]
    rows: int
    constants: int

    def reads(self, task: Task) -> Iterator[int]:
        """The variables in a statement."""
        return self._variables_in(self.agenda.graph[task.value].args if task.kind is Kind.COMPUTE else (task.value,))

    def _variables_in(self, values: tuple[Value, ...]) -> Iterator[int]:
        for value in values:
            if abs(value) in self.variables:
                yield abs(value)
            else:
                yield from self._variables_in(self.agenda.graph[value].args)


def schedule_of(agenda: Agenda, parameters: int) -> Schedule:
    variables, sizes = _variables(agenda)
    schedule = Schedule(agenda, [], variables, {}, agenda.rows, parameters + 2)
    schedule.blocks = [stage for block in _blocks(schedule, sizes) for stage in _split(schedule, block)]
    _allocate(schedule)
    return schedule


def _uses(agenda: Agenda) -> tuple[Counter[int], set[int]]:
    """How often each live node is used, and which ones cannot be written inside the expression that uses them."""
    graph, apart = agenda.graph, set(agenda.results)
    uses = Counter(apart)
    zones = [(task, (task.loop, index < agenda.placing)) for index, task in enumerate(agenda.tasks)]
    home = {task.value: zone for task, zone in zones if task.kind is Kind.COMPUTE}
    for task, zone in reversed(zones):
        node = graph[task.value]
        if task.kind is Kind.COMPUTE and not uses[task.value]:
            continue
        for arg in map(abs, node.args if task.kind is Kind.COMPUTE else (task.value,)):
            uses[arg] += 1
            # A store takes a variable, so that all of an iteration's updates are computed before the first is stored.
            alone = graph[arg].op in SCALAR or node.op in SCALAR or task.kind in STORES
            if alone or graph[arg].level < node.level or home[arg] != zone:
                apart.add(arg)
    return uses, apart


def _variables(agenda: Agenda) -> tuple[set[int], dict[int, int]]:
    """The live nodes that get a statement of their own, and the operations in each live node's expression."""
    uses, apart = _uses(agenda)
    variables: set[int] = set()
    sizes: dict[int, int] = {}
    # A truth value has no place in a row. It is worked out wherever it is used, from variables.
    for index in uses:
        if agenda.graph[index].op in LOGICAL and (index in apart or uses[index] > 1):
            apart.update(_operands(agenda, index))
    for index in sorted(uses):
        node = agenda.graph[index]
        sizes[index] = (node.op not in LEAVES) + sum(sizes[abs(arg)] for arg in node.args if abs(arg) not in variables)
        wanted = index in apart or index in agenda.names or uses[index] > 1 or sizes[index] > LINE_OPERATIONS
        if node.op not in {*LOGICAL, "number"} and (wanted or node.op in LEAVES):
            variables.add(index)
    return variables, sizes


def _operands(agenda: Agenda, index: int) -> Iterator[int]:
    node = agenda.graph.nodes[index]
    if node.op in LOGICAL:
        for arg in node.args:
            yield from _operands(agenda, abs(arg))
    elif node.op != "number":
        yield index


def _blocks(schedule: Schedule, sizes: dict[int, int]) -> list[Block]:
    """Runs of statements that may share a stage, however long."""
    agenda = schedule.agenda
    setup, moving = Block(Part.SETUP, 0, False), list[Block]()
    for index, task in enumerate(agenda.tasks):
        node = agenda.graph[task.value]
        computes = task.kind is Kind.COMPUTE
        if computes and (task.value not in schedule.variables or node.op in LEAVES):
            continue
        block = setup
        if task.kind in STORES or node.level is Level.VARYING:
            part, scalar = Part.PLACING if index < agenda.placing else Part.REST, computes and node.op in SCALAR
            last = moving[-1] if moving else setup
            # The tracer may as well do a little more than it needs, if that saves a stage.
            joins = part is last.part or (last.part is Part.PLACING and computes and last.operations < SHORT_STAGE)
            if not joins or (last.loop, last.scalar) != (task.loop, scalar):
                moving.append(Block(part, task.loop, scalar))
            block = moving[-1]
        block.tasks.append(task)
        block.sizes.append(sizes[abs(task.value)] if computes or abs(task.value) not in schedule.variables else 0)
    return [block for block in (setup, *moving) if block.tasks]


def _split(schedule: Schedule, block: Block) -> Iterator[Block]:
    """Cuts a long run where the fewest values are alive, since each of those is stored and loaded again."""
    last_read = {node: index for index, task in enumerate(block.tasks) for node in schedule.reads(task)}
    change = [0] * (len(block.tasks) + 1)
    for index, task in enumerate(block.tasks):
        if task.kind is Kind.COMPUTE and task.value in last_read:
            change[index + 1] += 1
            change[last_read[task.value] + 1] -= 1
    alive, before = list(accumulate(change)), [0, *accumulate(block.sizes)]
    start, usual = 0, STAGE_OPERATIONS * (4 if block.part is Part.SETUP else 1)
    while start < len(block.tasks):
        window = range(bisect(before, before[start] + 0.7 * usual), bisect(before, before[start] + 1.3 * usual) + 1)
        cuts = [cut for cut in window if cut < len(block.tasks) and block.tasks[cut].kind is Kind.COMPUTE]
        stop = (
            min(cuts, key=alive.__getitem__) if cuts and before[-1] - before[start] > 1.5 * usual else len(block.tasks)
        )
        yield replace(block, tasks=block.tasks[start:stop], sizes=block.sizes[start:stop])
        start = stop


def _allocate(schedule: Schedule) -> None:
    """A row is used again once its last reader has run, which keeps the work buffer in the nearest cache."""
    graph, blocks, places = schedule.agenda.graph, schedule.blocks, schedule.places
    end_of = {block.loop: index for index, block in enumerate(blocks) if block.loop}
    last_read = {
        node: index for index, block in enumerate(blocks) for task in block.tasks for node in schedule.reads(task)
    }
    last_read |= dict.fromkeys(schedule.agenda.results, len(blocks))
    for node in schedule.variables:
        detail = graph.nodes[node].detail
        if graph.nodes[node].op in LEAVES:
            places[node] = detail[0] if isinstance(detail, tuple) else int(str(detail))
    for task in schedule.agenda.tasks:  # a value that is kept in a fixed row needs no second one
        node = abs(task.value)
        as_stored = schedule.agenda.names.get(node, ("", 1))[1] * task.value > 0
        if task.kind is Kind.KEEP and graph[node].level is Level.VARYING and as_stored:
            places.setdefault(node, task.target)
    free: list[int] = []
    released: dict[int, list[int]] = {}
    for index, block in enumerate(blocks):
        for node in (task.value for task in block.tasks if task.kind is Kind.COMPUTE and task.value not in places):
            until = last_read.get(node, index)
            if until > index and block.part is Part.SETUP:
                places[node], schedule.constants = schedule.constants, schedule.constants + 1
            elif until > index:
                places[node] = heappop(free) if free else schedule.rows
                schedule.rows = max(schedule.rows, places[node] + 1)
                if until < len(blocks):
                    released.setdefault(end_of.get(blocks[until].loop, until), []).append(places[node])
        for row in released.pop(index, ()):
            heappush(free, row)
    for node in schedule.agenda.results:
        if graph.nodes[node].op == "number":
            places[node], schedule.constants = schedule.constants, schedule.constants + 1
