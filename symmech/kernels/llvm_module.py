"""The entry points of a kernel in LLVM, and their compilation in memory. `EntryPoints` says what each does."""

from __future__ import annotations

import atexit
import math
import weakref
from collections.abc import Callable, Iterable
from functools import cache
from itertools import groupby
from operator import add
from typing import Any

import numpy as np

from symmech.kernels.elementary import LARGEST_ANGLE
from symmech.kernels.layout import (
    CONVERGED,
    CORRECTOR_ITERATIONS,
    MOST_ITERATIONS,
    NOT_FINITE,
    PLACE,
    POSITION,
    SET_UP,
    SIGNS,
    SOUND,
    STATUS,
    STREAMED,
    SWEEP,
    EntryPoints,
)
from symmech.kernels.llvm_builder import FLOAT, INTEGER, POINTER, Function, Register, Variable
from symmech.kernels.llvm_printer import ON_REGISTERS, BlockPrinter
from symmech.kernels.procedure import Opcode
from symmech.kernels.schedule import Part, Schedule

# LLVM's time grows faster than a loop's length, and the code gains little from longer ones.
BLOCK_OPERATIONS = 3000
WIDEST = 8
FEW_OPERATIONS = 400  # up to here, two vectors at once hide each other's latency and still fit the registers

_RETIRED: list[Any] = []  # of kernels that are gone; the next compilation frees them
_SWEEP = POINTER, POINTER, INTEGER, FLOAT, FLOAT, POINTER, POINTER, INTEGER, POINTER, INTEGER, POINTER


@atexit.register
def _free_retired() -> None:
    while _RETIRED:
        for part in _RETIRED.pop():
            part.close()


def rows_needed(schedule: Schedule, lanes: int) -> int:
    """Returns the buffer's rows: the schedule's, one for each output, and room for the totals of a summary.

    With one lane the rows are on the stack, so its sweep takes one position and changes nothing in the buffer.
    """
    outputs = len(schedule.procedure.program.outputs)
    return schedule.rows + outputs - (-4 * WIDEST * outputs // lanes) if lanes > 1 else 0


def compile_schedule(schedule: Schedule, lanes: int, once: bool = False) -> EntryPoints:
    """Returns machine code for a work buffer with so many lanes. It lives as long as any of its entry points.

    Code that is to run `once` is compiled in a third of the time, runs three times as long, and has no summary.
    """
    import llvmlite.binding as llvm

    _free_retired()
    table = np.array(schedule.procedure.table)
    context = llvm.create_context()
    module = llvm.parse_assembly(_Module(schedule, lanes, table.ctypes.data, once).text(), context)
    machine = _target().create_target_machine(**_processor(), opt=0 if once else 1, jit=True)
    passes = llvm.ModulePassManager()
    passes.add_sroa_pass()  # puts the entry points' variables in registers
    builder = llvm.create_pass_builder(machine, llvm.PipelineTuningOptions(speed_level=1))
    (passes if lanes > 1 else builder.getModulePassManager()).run(module, builder)  # one lane: also its rows
    engine = llvm.create_mcjit_compiler(module, machine)
    engine.finalize_object()
    entries = [
        kind(engine.get_function_address(name)) for kind, name in zip((SET_UP, PLACE, SWEEP), EntryPoints._fields)
    ]
    for entry in entries:
        vars(entry)["table"] = table
    # The garbage collector might free the context before the engine that is in it, or hold LLVM's lock during a fork.
    weakref.finalize(table, _RETIRED.append, (engine, context)).atexit = False
    return EntryPoints(*entries)


@cache
def _target() -> Any:
    import llvmlite.binding as llvm

    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    return llvm.Target.from_triple(llvm.get_process_triple())


@cache
def _processor() -> dict[str, str]:
    import llvmlite.binding as llvm

    try:
        return {"cpu": llvm.get_host_cpu_name(), "features": llvm.get_host_cpu_features().flatten()}
    except RuntimeError:  # some systems do not tell their features
        return {"cpu": llvm.get_host_cpu_name()}


def _lesser(a: Register, b: Register) -> Register:
    return (a < b).select(a, b)


def _greater(a: Register, b: Register) -> Register:
    return (a > b).select(a, b)


def _in_pairs(join: Callable[[Register, Register], Register], values: list[Register]) -> Register:
    """Joins the values as a tree, since in one chain each operation would wait for the one before."""
    half = len(values) // 2
    return join(_in_pairs(join, values[:half]), _in_pairs(join, values[half:])) if half else values[0]


class _Module:
    """The LLVM text of a kernel's blocks and entry points.

    The rows after the schedule's take the outputs of a block that cannot be written to their place at once.
    """

    def __init__(self, schedule: Schedule, lanes: int, table: int, once: bool) -> None:
        self.schedule, self.lanes, self.table, self.summarises = schedule, lanes, table, lanes > 1 and not once
        wide = "+avx512f" in _processor().get("features", "") or schedule.operations(*Part) <= FEW_OPERATIONS
        self.width = min(2 if once else WIDEST if wide else WIDEST // 2, lanes)
        self.layout, self.outputs = schedule.procedure.problem.layout, len(schedule.procedure.program.outputs)
        self.declared: set[str] = set()

    def text(self) -> str:
        parts = []
        for index, block in enumerate(self.schedule.blocks):
            self.start(f"block{index}", POINTER, INTEGER, POINTER, INTEGER)
            BlockPrinter(self.schedule, self.f, self.width, self.lanes, self.table).print(block)
            parts.append(self.f.text())
        parts += [
            self.set_up(),
            self.load(),
            self.place(),
            self.sweep(),
            *([self.sweep_one()] if self.lanes == 1 else []),
        ]
        parts.append(self.twins())
        parts += [f"declare {line}" for line in sorted(self.declared)]
        # Without a frame pointer LLVM spills vectors to places that straddle cache lines.
        wishes = "alwaysinline" if self.lanes == 1 else '"frame-pointer"="all"'
        return "\n".join([*parts, f"attributes #0 = {{ nounwind {wishes} }}", "!0 = !{i32 1}"])

    def start(self, name: str, *kinds: str) -> list[Register]:
        self.f = Function(name, list(kinds), self.declared)
        self.buffer = self.f.arguments[0]
        return self.f.arguments[1:]

    def row(self, row: int) -> Register:
        return self.buffer.at(self.schedule.constants + row * self.lanes)

    def integer(self, number: int) -> Register:
        return self.f.literal(number, INTEGER)

    def spread(self, number: float) -> Register:
        return self.f.literal(number, FLOAT, self.width)

    def run(self, parts: Iterable[Part], most: int, *arguments: Register) -> None:
        """Calls the blocks. Those of a Newton iteration repeat until every lane has settled."""
        f, count = self.f, arguments[0]
        chosen = [(index, block) for index, block in enumerate(self.schedule.blocks) if block.part in parts]
        for states, group in groupby(chosen, key=lambda pair: pair[1].loop):
            names = [f"block{index}" for index, _ in group]
            if not states:
                for name in names:
                    f.call(name, self.buffer, *arguments)
                continue
            done, left = Variable(self.integer(0)), Variable(self.integer(1))
            with f.during(lambda done=done, left=left: (done.value <= most) & (left.value > 0)):  # type: ignore[misc]
                for name in names:
                    f.call(name, self.buffer, *arguments)
                done.value, left.value = done.value + 1, 0
                with f.each(0, count, self.width) as lane:
                    unsettled = self.row(states).at(lane).load(self.width) < CONVERGED
                    with f.when((unsettled & (self.numbered(lane) < count)).any()):
                        left.value = 1

    def numbered(self, lane: Register) -> Register:
        """Returns the number of each lane in the vector that starts here."""
        offsets = ", ".join(f"i64 {offset}" for offset in range(self.width))
        return Register(self.f, f"<{offsets}>", INTEGER, self.width) + lane

    def set_up(self) -> str:
        self.start("set_up", POINTER)
        cells = [self.buffer.at(len(self.schedule.procedure.program.parameters) + slot) for slot in (0, 1)]
        for cell in cells:
            cell.store(self.f.literal(SOUND))
        self.run([Part.SETUP], 0, self.integer(0), self.buffer, self.integer(0))
        return self.f.text(_lesser(*(cell.load() for cell in cells)).convert("fptosi", INTEGER))

    def load(self) -> str:
        """Takes in positions, with their sines and cosines: those given, or else its own."""
        positions, sines, cosines, count, given = self.start(
            "load", POINTER, POINTER, POINTER, POINTER, INTEGER, INTEGER
        )
        f, circular, rows = self.f, self.schedule.circular, (self.layout.end, self.layout.end + 1)
        for own in True, False:
            with f.when(given == 0 if own else given != 0), f.each(0, count, self.width) as lane:
                x = positions.at(lane).load(self.width)
                self.row(POSITION).at(lane).store(x)
                usable = abs(x) < (LARGEST_ANGLE if own else math.inf)
                self.row(STATUS).at(lane).store(usable.select(SOUND, NOT_FINITE))
                if circular:
                    pair = ON_REGISTERS["sincos"](x) if own else (p.at(lane).load(self.width) for p in (sines, cosines))
                    for row, value in zip(rows, pair):
                        self.row(row).at(lane).store(value)
        return f.text()

    def place(self) -> str:
        (count,) = self.start("place", POINTER, INTEGER)
        self.f.call("load", self.buffer, *[self.row(POSITION)] * 3, count, self.integer(0))
        self.run([Part.PLACING], CORRECTOR_ITERATIONS, count, self.row(self.schedule.rows), self.integer(0))
        return self.f.text()

    def sweep_one(self) -> str:
        """Writes the sweep of one position on a copy of the buffer, which LLVM can then keep in registers."""
        nodes, node_count, period, wrap, position, _, _, out, _, _ = self.start("sweep", *_SWEEP)
        f, one, null = self.f, self.integer(1), Register(self.f, "null", POINTER)
        copy = f.emit(f"alloca [{self.schedule.constants + self.schedule.rows + self.outputs} x double]", POINTER)
        for place in range(self.schedule.constants):
            copy.at(place).store(self.buffer.at(place).load())
        arguments = copy, nodes, node_count, period, wrap, position, null, one, out, one, null
        return f.text(f.emit(f"call i64 @sweep_lane({', '.join(map(str, arguments))})", INTEGER))

    def sweep(self) -> str:
        name = "sweep" if self.lanes > 1 else "sweep_lane"
        nodes, node_count, period, wrap, positions, circle, total, out, stride, status = self.start(name, *_SWEEP)
        f, width, lanes = self.f, self.width, self.lanes
        lowest, spare = Variable(self.spread(SOUND)), self.row(self.schedule.rows)
        given, wanted = circle.convert("ptrtoint", INTEGER), status.convert("ptrtoint", INTEGER)
        streamed = (stride * self.outputs >= STREAMED) & ((out.convert("ptrtoint", INTEGER) | stride * 8) & 63 == 0)
        with f.when(total > 0), f.each(0, total, lanes) as first:
            count = (total - first < lanes).select(total - first, lanes)
            sources = [positions.at(first), circle.at(first), circle.at(first + total)]
            ragged = count & width - 1 != 0
            homes = [self.row(row) for row in (POSITION, self.layout.end, self.layout.end + 1)]
            with f.when(ragged), f.each(0, count + width - 1 & -width) as lane:  # the last position fills its vector
                index = (lane < count).select(lane, count - 1)
                for source, home in zip(sources, homes):
                    home.at(lane).store((given != 0).select(source, sources[0]).at(index).load())
            f.call("load", self.buffer, *map(ragged.select, homes, sources), count, given)
            if self.layout.discriminants > SIGNS:
                with f.when(first == 0), f.each(0, count, width) as lane:  # signs that never change are set once
                    for row in range(SIGNS, self.layout.angles):
                        self.row(row).at(lane).store(nodes.at(row).load().spread(width))
                with f.when((node_count > 1) | (self.layout.discriminants > self.layout.angles)):
                    self.interpolate(nodes, node_count, period, wrap, count + width - 1 & -width)
            apart = ragged | streamed | (stride == 0)
            target = apart.select(spare, out.at(first)), apart.select(self.integer(lanes), stride)
            self.run([Part.PLACING, Part.REST], MOST_ITERATIONS, count, *target)
            if self.summarises:
                with f.when(stride == 0):
                    self.tally(out, first, count, total)
            with f.when(apart & (stride != 0)), f.each(0, self.outputs) as output:
                source, home = spare.at(output * lanes), out.at(output * stride + first)
                with f.when(ragged), f.each(0, count) as lane:
                    home.at(lane).store(source.at(lane).load())
                with f.when(~ragged), f.each(0, count, width) as lane:
                    home.at(lane).store(source.at(lane).load(width), f"align {8 * width}, !nontemporal !0")
            with f.each(0, count, width) as lane:
                lowest.value = _lesser(self.row(STATUS).at(lane).load(width), lowest.value)
            with f.when(wanted != 0), f.each(0, count) as lane:
                code = self.row(STATUS).at(lane).load().convert("fptosi", INTEGER).convert("trunc", "i16")
                status.at(first + lane, "i16").store(code, "align 2")
        with f.when(streamed):
            f.lines.append("fence seq_cst")  # or other threads might not see the streamed stores
        return f.text(lowest.value.reduce(_lesser).convert("fptosi", INTEGER))

    def tally(self, figures: Register, first: Register, count: Register, total: Register) -> None:
        """Adds a block's outputs to their totals, lane by lane. After the last block it writes the figures."""
        f, width = self.f, self.width
        with f.each(0, self.outputs) as output, f.when(self.twin(output) == 2 * output):
            row = self.row(self.schedule.rows).at(output * self.lanes)
            cells = [self.row(self.schedule.rows + self.outputs).at((output * 4 + k) * width) for k in range(4)]
            afresh, starts = (first == 0).spread(width), (math.inf, -math.inf, 0.0, 0.0)
            low, high, linear, squares = totals = [
                Variable(afresh.select(a, c.load(width))) for a, c in zip(starts, cells)
            ]

            def include(vectors: list[Register]) -> None:
                low.value = _lesser(_in_pairs(_lesser, vectors), low.value)
                high.value = _greater(_in_pairs(_greater, vectors), high.value)
                linear.value += _in_pairs(add, vectors)
                squares.value += _in_pairs(add, [x * x for x in vectors])

            with f.when(count == self.lanes):
                include([row.at(lane).load(width) for lane in range(0, self.lanes, width)])
            with f.when(count < self.lanes), f.each(0, count, width) as lane:
                include([row.at(lane).load(width)])
            for cell, found in zip(cells, totals):
                cell.store(found.value)
            with f.when(first + count == total):
                last, number = count - 1 & -width, total.convert("sitofp", FLOAT)
                padding = (self.numbered(last) < count).select(0.0, row.at(last).load(width))
                mean, square = ((linear.value - padding).reduce(add), (squares.value - padding * padding).reduce(add))
                ends = low.value.reduce(_lesser), high.value.reduce(_greater)
                for k, figure in enumerate((*ends, mean / number, abs(square / number).intrinsic("sqrt"))):
                    figures.at(output * 4 + k).store(figure)
        with f.when(first + count == total), f.each(0, self.outputs) as output:
            twin = self.twin(output)
            least, most, mean, rms = (figures.at((twin >> 1) * 4 + k).load() for k in range(4))
            for k, (same, opposite) in enumerate(
                zip((least, most, mean, rms), (0.0 - most, 0.0 - least, 0.0 - mean, rms))
            ):
                figures.at(output * 4 + k).store((twin & 1 == 0).select(same, opposite))

    def twin(self, output: Register) -> Register:
        """Returns twice the number of the first output with the same magnitude, plus one if its sign is the other."""
        return Register(self.f, "@twins", POINTER).at(output, INTEGER).load(0, INTEGER)

    def twins(self) -> str:
        values = {s.target: s.value for s in self.schedule.procedure.statements if s.action is Opcode.OUTPUT}
        firsts = {abs(values[output]): output for output in reversed(range(self.outputs))}
        codes = (2 * (first := firsts[abs(value)]) + (values[first] != value) for _, value in sorted(values.items()))
        return f"@twins = internal constant [{self.outputs} x i64] [{', '.join(f'i64 {code}' for code in codes)}]"

    def interpolate(self, nodes: Register, number: Register, period: Register, wrap: Register, count: Register) -> None:
        """Does the same as `predictor.interpolate`, on vectors."""
        f, layout, positions = self.f, self.layout, self.row(POSITION)
        last, lane = nodes.at((number - 1) * layout.end), Variable(self.integer(0))
        low, high = nodes.load(), last.load()
        with f.during(lambda: lane.value < count):
            first = lane.value
            position, periodic = positions.at(first).load(), period != 0.0
            cycles = periodic.select(((position - low) / period).intrinsic("floor"), 0.0)
            away = (wrap != 0.0) & ~((low <= position) & (position <= high))
            wrapped = away.select(wrap * ((position - (low + high) * 0.5) / wrap).intrinsic("rint"), 0.0)
            shift = periodic.select(cycles * period, wrapped)
            x, below, above = position - shift, Variable(self.integer(0)), Variable(number - 1)
            with f.during(lambda: above.value - below.value > 1):
                middle = below.value + above.value >> 1
                passed = nodes.at(middle * layout.end).load() <= x
                below.value, above.value = passed.select(middle, below.value), passed.select(above.value, middle)
            before, after = nodes.at(below.value * layout.end), nodes.at(above.value * layout.end)
            left, right, single = before.load() + shift, after.load() + shift, number == 1
            outside = single | ~(periodic | (low <= x) & (x <= high))
            lane.value = single.select(count, first + 1)

            def within() -> Register:
                other = positions.at(lane.value).load()
                return (lane.value < count) & (left < other) & (other < right)

            with f.when(~outside & (periodic | (shift == 0.0))), f.during(within):
                lane.value += 1
            with f.each(SIGNS, layout.discriminants) as row:
                start, smooth = before.at(row).load(), row >= layout.angles
                slope = (after.at(row).load() - start) / (after.load() - before.load())
                start += smooth.select(cycles * (last.at(row).load() - nodes.at(row).load()), 0.0)
                beyond = (row >= layout.unknowns).select(math.nan, (x < low).select(nodes, last).at(row).load())
                start, slope = outside.select(beyond, start), (smooth & ~outside).select(slope, 0.0)
                with f.each(first & -self.width, lane.value, self.width) as vector:
                    cell = positions.at(row * self.lanes + vector)
                    line = (positions.at(vector).load(self.width) - left) * slope + start
                    line = (slope == 0.0).spread(self.width).select(start, line)
                    cell.store((self.numbered(vector) < first).select(cell.load(self.width), line))
