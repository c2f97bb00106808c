"""The blocks of a schedule as LLVM functions on vectors of lanes. They need no optimisation passes."""

from __future__ import annotations

import ctypes
import math
import os
from functools import reduce
from operator import add
from types import FunctionType, SimpleNamespace
from typing import Any

from symmech.kernels import elementary
from symmech.kernels.graph import ELEMENTARY, LIBRARY, Level, Value
from symmech.kernels.layout import NOT_FINITE, STATUS
from symmech.kernels.llvm_builder import FLOAT, INTEGER, POINTER, TRUTH, Function, Register
from symmech.kernels.procedure import Opcode, Statement
from symmech.kernels.schedule import Block, Part, Schedule

_OPERATORS = {"<": "__lt__", "<=": "__le__", "==": "__eq__", "!=": "__ne__", "&": "__and__", "|": "__or__"}
_OPERATORS |= {"not": "__invert__", "abs": "__abs__", "select": "select"}

# The elementary functions, with machine operations that write instructions.
ON_REGISTERS: dict[str, Any] = vars(elementary) | {
    "select": Register.select,
    "fma": lambda a, b, c: a.intrinsic("fma", b, c),
    "bits_of": lambda x: x.convert("bitcast", INTEGER),
    "float_of": lambda bits: bits.convert("bitcast", FLOAT),
    "np": SimpleNamespace(floor=lambda x: x.intrinsic("floor")),
}
ON_REGISTERS |= {
    name: FunctionType(getattr(elementary, name).__code__, ON_REGISTERS) for name in {*ELEMENTARY, "sincos"}
}


class BlockPrinter:
    """Prints `block(buffer, count, out, stride)`, which runs on `count` lanes, rounded up to whole vectors."""

    def __init__(self, schedule: Schedule, function: Function, width: int, lanes: int, table: int) -> None:
        self.schedule, self.graph, self.function = schedule, schedule.procedure.graph, function
        self.width, self.lanes, self.table = width, lanes, table
        self.buffer, self.count, self.out, self.stride = function.arguments
        self.known: dict[int, Register] = {}
        self.status: Register | None = None
        self.tested: set[int] = set()
        self.partial_sums: list[Register] = []  # of the tested outputs; their total shows whether all are finite

    def print(self, block: Block) -> None:
        if block.part is Part.SETUP:
            self.width = 1
            for statement in block.statements:
                self.statement(statement)
            return
        with self.function.each(0, self.count, self.width) as self.lane:
            self.rows = self.buffer.at(self.lane)
            # An iteration's stores come last, and overwrite what its statements read.
            for statement in block.statements:
                if not self.schedule.is_stored(statement):
                    self.statement(statement)
            if self.partial_sums:
                self.note(abs(reduce(add, reversed(self.partial_sums))) < math.inf, NOT_FINITE)
            if self.status:
                self.row(STATUS).store(self.status)

    def statement(self, statement: Statement) -> None:
        action, node = statement.action, abs(statement.value)
        if action is Opcode.COMPUTE:
            self.known[node] = value = self.operation(node)
            if self.schedule.uses[node] > 1:  # a product that is needed anyway gains nothing by being fused
                value.factors = None
            if node in self.schedule.places:
                self.place(node).store(-value if self.is_negated(node) else value)
        elif action is Opcode.OUTPUT:
            value = self.value(statement.value) + 0.0  # a zero never keeps its sign
            self.out.at(self.stride * statement.target).at(self.lane).store(value)
            if node not in self.schedule.procedure.covered and node not in self.tested:
                self.test_finite(node, value)
        elif action is not Opcode.CHECK:
            self.row(statement.target).store(self.value(statement.value))
        elif self.graph[node].level is Level.VARYING:
            self.note(self.value(statement.value), statement.target)
        else:
            cell = self.buffer.at(len(self.schedule.procedure.program.parameters) + (statement.target > NOT_FINITE))
            cell.store(_lowered(cell.load(1), self.value(statement.value), statement.target))

    def test_finite(self, node: int, value: Register) -> None:
        """Adds the outputs pairwise, since in one chain each addition would wait for the one before."""
        self.tested.add(node)
        count = len(self.tested)
        while count % 2 == 0:
            value, count = self.partial_sums.pop() + value, count // 2
        self.partial_sums.append(value)

    def note(self, holds: Register, code: int) -> None:
        self.status = _lowered(self.status or self.row(STATUS).load(self.width), holds, code)

    def row(self, row: int) -> Register:
        return self.rows.at(self.schedule.constants + row * self.lanes)

    def is_negated(self, node: int) -> bool:
        """Returns whether a row holds the node's negative.

        Only a fixed row must hold a node with the sign of its name.
        """
        fixed = self.graph[node].level is Level.VARYING and self.schedule.places[node] < self.schedule.procedure.rows
        return fixed and self.schedule.sign(node) < 0

    def place(self, node: int) -> Register:
        place = self.schedule.places[node]
        return self.row(place) if self.graph[node].level is Level.VARYING else self.buffer.at(place)

    def value(self, value: Value) -> Register:
        node = abs(value)
        if (number := self.graph.literal(value)) is not None:
            return self.function.literal(number, FLOAT, self.width)
        if node not in self.known:
            if node in self.schedule.variables:
                varies, cell = self.graph[node].level is Level.VARYING, self.place(node)
                found = cell.load(self.width) if varies or self.width == 1 else cell.load().spread(self.width)
                self.known[node] = -found if self.is_negated(node) else found
            else:
                self.known[node] = self.operation(node)
        return self.known[node] if value > 0 else -self.known[node]

    def operation(self, node: int) -> Register:
        op, args, detail, _ = self.graph[node]
        if op == "truth":
            return self.function.literal(bool(detail), TRUTH, self.width)
        if op == "+":
            return (
                self.value(args[0]) + self.value(args[1]) if args[1] > 0 else self.value(args[0]) - self.value(-args[1])
            )
        if op == "*":
            for above, below in args, args[::-1]:
                if self.graph[below].op == "1/" and below > 0 and below not in self.schedule.variables:
                    return self.value(above) / self.value(self.graph[below].args[0])
            return self.value(args[0]) * self.value(args[1])
        x, *others = map(self.value, args)
        if op == "1/":
            return 1.0 / x
        if op in _OPERATORS:
            return getattr(x, _OPERATORS[op])(*others)
        if op in ELEMENTARY:
            return ON_REGISTERS[op](x, *others)
        if op in LIBRARY:
            return x.each(lambda *numbers: self.library_call(op, numbers), *others)
        if op == "entry":
            column = Register(self.function, f"inttoptr (i64 {self.table + 8 * int(str(detail))} to ptr)", POINTER)
            return x.convert("fptosi", "i32").each(lambda index: column.at(index).load())
        return x.intrinsic(op)

    def library_call(self, name: str, numbers: tuple[Register, ...]) -> Register:
        library = ctypes.CDLL("ucrtbase" if os.name == "nt" else None)
        address = ctypes.cast(getattr(library, name), ctypes.c_void_p).value
        return numbers[0].derive(f"call double inttoptr (i64 {address} to ptr)({', '.join(map(str, numbers))})")


def _lowered(status: Register, holds: Register, code: int) -> Register:
    return (holds | (status < code)).select(status, code)
