"""The stages as Python source, in the derivation's own names."""

from __future__ import annotations

import keyword
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from symmech.kernels.agenda import STORES, Kind, Task
from symmech.kernels.graph import LEAVES, Level, Value
from symmech.kernels.schedule import Block, Part, Schedule
from symmech.numeric.layout import LANES, NOT_FINITE, STATUS

_TAKEN = frozenset({"row", "const", "table", "lanes", "i", "np", "math", "abs", "range", "select"}) | {
    "sin", "cos", "atan2", "unwound", "modulo", "signum", "least", "greatest", "noted", "advanced", "entry",
}  # fmt: skip
_LOOSE, _SUM, _PRODUCT, _ATOM = range(4)  # how tightly an expression binds


@dataclass(frozen=True)
class StageText:
    """`head` runs once, and `body` for each lane."""

    name: str
    block: Block
    head: list[str]
    body: list[str]


def one_line(text: str) -> str:
    """Text that cannot leave a comment or a docstring."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text)
    return shown.replace("\\", "\\\\").replace('"', "'")


def stages_of(schedule: Schedule, parameters: int) -> list[StageText]:
    printer, counts, stages = _Printer(schedule, parameters), Counter[str](), []
    literals = [node for node in schedule.places if schedule.agenda.graph[node].op == "number"]
    for block in schedule.blocks:
        topics = Counter(task.topic.stage.name.lower() for task in block.tasks if task.topic)
        stem = "constants" if block.part is Part.SETUP else max(topics, key=topics.__getitem__, default="results")
        counts[stem] += 1
        stages.append(StageText(f"{stem}_{counts[stem]}", block, *printer.stage(block)))
    if literals:
        lines = [f"const[{schedule.places[node]}] = {printer.text(node)[0]}" for node in literals]
        stages.insert(0, StageText("constants_0", Block(Part.SETUP, 0, False), lines, []))
    return stages


def _identifier(name: str) -> str:
    def spelt(letter: str) -> str:
        words = unicodedata.name(letter, "").split()
        return words[-1].lower() if words[:1] == ["GREEK"] else letter

    plain = unicodedata.normalize("NFKD", "".join(map(spelt, name))).encode("ascii", "ignore").decode()
    plain = re.sub(r"\W+", "_", plain)[:40]
    return plain if plain[:1].isalpha() else f"p{plain}"


class _Printer:
    def __init__(self, schedule: Schedule, parameters: int) -> None:
        self.schedule, self.graph, self.parameters = schedule, schedule.agenda.graph, parameters
        self.names: dict[int, tuple[str, int]] = {}
        taken, counts, given = set(_TAKEN), Counter[str](), schedule.agenda.names
        for node in sorted(schedule.variables, key=lambda node: (node not in given, node)):
            letter = "t" if self.graph[node].level is Level.VARYING else "k"
            counts[letter] += node not in given
            name, sign = given.get(node, (f"{letter}{counts[letter]}", 1))
            name = _identifier(name)
            while name in taken or keyword.iskeyword(name):
                name += "_"
            taken.add(name)
            self.names[node] = name, sign

    def stage(self, block: Block) -> tuple[list[str], list[str]]:
        setup, topic = block.part is Part.SETUP, None
        head: list[str] = []
        body: list[str] = []
        loaded: set[int] = set()
        for task in block.tasks:
            varies = self.graph[task.value].level is Level.VARYING
            if task.kind is Kind.KEEP and varies and self.schedule.places.get(abs(task.value)) == task.target:
                continue  # it was put there when it was computed
            if task.topic and task.topic != topic:
                topic = task.topic
                body.append(f"# {one_line(str(topic))}")
            for node in self.schedule.reads(task):
                if node not in loaded:
                    loaded.add(node)
                    lines = body if self.graph[node].level is Level.VARYING else head
                    lines.append(f"{self.names[node][0]} = {self.place(node)}")
            body += self.statement(task, setup)
            loaded.update([task.value] * (task.kind is Kind.COMPUTE))
        return (head + body, []) if setup else (head, body)

    def place(self, node: int) -> str:
        place = self.schedule.places[node]
        return _cell(place) if self.graph[node].level is Level.VARYING else f"const[{place}]"

    def statement(self, task: Task, setup: bool) -> Iterator[str]:
        if task.kind is Kind.COMPUTE:
            name, sign = self.names[task.value]
            kept = f" = {self.place(task.value)}" if task.value in self.schedule.places else ""
            yield f"{name}{kept} = {self.expression(sign * task.value)[0]}"
        elif task.kind in STORES:
            yield f"{_cell(task.target)} = {self.text(task.value)[0]}"
        else:
            status = f"const[{self.parameters + (task.target > NOT_FINITE)}]" if setup else _cell(STATUS)
            check = self.schedule.agenda.checks[task.target % NOT_FINITE - 1]
            remark = one_line(check.message)[:80].rstrip()
            yield f"{status} = noted({status}, {self.text(task.value)[0]}, {task.target}.0)  # or else: {remark}"

    def text(self, value: Value, binding: int = _LOOSE) -> tuple[str, int]:
        """The value as source, in brackets unless it binds at least so tightly."""
        if abs(value) in self.names:
            name, sign = self.names[abs(value)]
            text, own = (name, _ATOM) if sign * value > 0 else (f"-{name}", _PRODUCT)
        else:
            text, own = self.expression(value)
        return (text, own) if own >= binding else (f"({text})", _ATOM)

    def negative(self, value: Value) -> bool:
        """Whether the value would be written with a leading minus."""
        if abs(value) in self.names:
            return self.names[abs(value)][1] * value < 0
        if self.graph[value].op in ("*", "1/"):
            return (value < 0) ^ (sum(map(self.negative, self.graph[value].args)) % 2 == 1)
        return value < 0 and self.graph[value].op != "+"

    def unsigned(self, value: Value, binding: int) -> str:
        return self.text(-value if self.negative(value) else value, binding)[0]

    def expression(self, value: Value) -> tuple[str, int]:
        op, args, detail, _ = self.graph[value]
        minus = "-" * (value < 0)
        if op == "+":
            left, right = (arg if value > 0 else -arg for arg in args)
            if self.inline(right, "+") or (
                self.negative(left) and not self.negative(right) and not self.inline(left, "+")
            ):
                left, right = right, left
            return (
                f"{self.text(left, _SUM)[0]} {'-' if self.negative(right) else '+'} {self.unsigned(right, _PRODUCT)}",
                _SUM,
            )
        if op in ("*", "1/"):
            minus = "-" * (((value < 0) + sum(map(self.negative, args))) % 2)
            if op == "1/":
                return f"{minus}1.0 / {self.unsigned(args[0], _ATOM)}", _PRODUCT
            left, right = reversed(args) if self.inline(args[0], "1/") or self.inline(args[1], "*") else args
            if self.inline(right, "1/"):
                return (
                    f"{minus}{self.unsigned(left, _PRODUCT)} / {self.unsigned(self.graph[right].args[0], _ATOM)}",
                    _PRODUCT,
                )
            return f"{minus}{self.unsigned(left, _PRODUCT)} * {self.unsigned(right, _ATOM)}", _PRODUCT
        if op in LEAVES:
            text = f"math.{detail}" if isinstance(detail, float) and not math.isfinite(detail) else repr(detail)
        elif op == "not":
            return f"not {self.text(args[0], _ATOM)[0]}", _LOOSE
        elif op[0].isalpha():
            first = ["table", str(detail)] if op == "entry" else []
            text = f"{op}({', '.join([*first, *(self.text(arg)[0] for arg in args)])})"
        else:
            return f" {op} ".join(self.text(arg, _SUM)[0] for arg in args), _LOOSE
        return minus + text, _PRODUCT if minus else _ATOM

    def inline(self, value: Value, op: str) -> bool:
        return abs(value) not in self.names and self.graph[value].op == op


def _cell(row: int) -> str:
    return f"row[{row * LANES} + i]" if row else "row[i]"
