"""Cuts an agenda into stages, and gives a place to each value that passes from one stage to another.

Small stages keep the compile time linear in the size of a model, and give the processor short chains to overlap.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from heapq import heappop, heappush

from symmech.kernels.agenda import Agenda, Kind, Task
from symmech.kernels.graph import LEAVES, LOGICAL, Level, Value
from symmech.kernels.lowering import SCALAR

STAGE_OPERATIONS = 160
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
    operations: int = 0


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
    schedule = Schedule(agenda, _blocks(agenda, variables, sizes), variables, {}, agenda.rows, parameters + 2)
    _allocate(schedule)
    return schedule


def _uses(agenda: Agenda) -> tuple[Counter[int], set[int]]:
    """How often each live node is used, and which ones cannot be written inside the expression that uses them."""
    graph, apart = agenda.graph, {abs(value) for value in agenda.outputs}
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
            alone = graph[arg].op in SCALAR or node.op in SCALAR or task.kind is Kind.STORE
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


def _blocks(agenda: Agenda, variables: set[int], sizes: dict[int, int]) -> list[Block]:
    setup: list[Block] = []
    moving: list[Block] = []
    for index, task in enumerate(agenda.tasks):
        node = agenda.graph[task.value]
        if task.kind is Kind.COMPUTE and (task.value not in variables or node.op in LEAVES):
            continue
        fixed = task.kind is not Kind.STORE and node.level is not Level.VARYING
        part = Part.SETUP if fixed else Part.PLACING if index < agenda.placing else Part.REST
        blocks, scalar = setup if fixed else moving, not fixed and task.kind is Kind.COMPUTE and node.op in SCALAR
        last = blocks[-1] if blocks else None
        full = last is not None and task.kind is Kind.COMPUTE and last.operations >= STAGE_OPERATIONS
        if last is None or full or (last.part, last.loop, last.scalar) != (part, task.loop, scalar):
            blocks.append(Block(part, task.loop, scalar))
        blocks[-1].tasks.append(task)
        if task.kind is Kind.COMPUTE or abs(task.value) not in variables:
            blocks[-1].operations += sizes[abs(task.value)]
    return setup + moving


def _allocate(schedule: Schedule) -> None:
    """A row is used again once its last reader has run, which keeps the work buffer in the nearest cache."""
    graph, blocks, places = schedule.agenda.graph, schedule.blocks, schedule.places
    end_of = {block.loop: index for index, block in enumerate(blocks) if block.loop}
    last_read = {
        node: index for index, block in enumerate(blocks) for task in block.tasks for node in schedule.reads(task)
    }
    last_read |= {abs(value): len(blocks) for value in schedule.agenda.outputs}
    for node in schedule.variables:
        detail = graph.nodes[node].detail
        if graph.nodes[node].op in LEAVES:
            places[node] = detail[0] if isinstance(detail, tuple) else int(str(detail))
    free: list[int] = []
    released: dict[int, list[int]] = {}
    for index, block in enumerate(blocks):
        for node in (task.value for task in block.tasks if task.kind is Kind.COMPUTE):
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
    for node in dict.fromkeys(map(abs, schedule.agenda.outputs)):
        if graph.nodes[node].op == "number":
            places[node], schedule.constants = schedule.constants, schedule.constants + 1
