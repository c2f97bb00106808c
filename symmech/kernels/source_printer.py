"""A routine as lines of source. A language is a small subclass."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence

from symmech.kernels.expression_printer import InfixPrinter, identifier
from symmech.kernels.graph import ELEMENTARY, LIBRARY, Level
from symmech.kernels.procedure import Label
from symmech.kernels.routine import Loop, Routine, Source

WIDTH = 112  # of a statement, before its indentation
FEW_CONSTANTS = 24  # more than so many keep the derivation's headings
ARGUMENTS = frozenset(
    {"position", "p", "motion", "nodes", "offset", "share", "before", "earlier", "first", "home", "last"}
)
COMMON_WORDS = (
    ARGUMENTS | ELEMENTARY | LIBRARY | {"abs", "sqrt", "floor", "rint", "select", "require", "checked", "dips"}
)


def printable(text: str) -> str:
    """Returns text on one line, without control characters."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def distinct(names: Sequence[str], legal: str, reserved: Iterable[str] = ()) -> list[str]:
    """Returns an identifier for each name. One that matches `legal` and is not reserved stays as it is."""
    kept = {name for name in names if re.fullmatch(legal, name)}.difference(reserved)
    taken, found = kept.union(reserved), []
    for name in names:
        if name not in kept:
            name = identifier(name)
            while name in taken:
                name += "_"
            taken.add(name)
        found.append(name)
    return found


class SourcePrinter(InfixPrinter):
    """Prints a routine as the lines of a function.

    `constants` are the lines that depend on the parameters alone, and `lines` the others.
    """

    COMMENT = "{}"
    ASSIGNMENT = "{} = {}"
    NAN, INFINITY, TRUTHS = "nan", "inf", ("0", "1")
    CONTINUATION = ""  # ends a line that goes on
    NAME = r"[A-Za-z][A-Za-z0-9_]*"  # of a parameter or a function, as callers write it
    KEYWORDS: frozenset[str] = frozenset()  # what a parameter cannot be called

    def __init__(self, routine: Routine, fields: Sequence[str]) -> None:
        """`fields` are the parameters' identifiers."""
        super().__init__(routine.writer.graph, routine.variables, routine.writer.labels)
        self.routine, self.fields = routine, fields
        own = [node for node, source in routine.inputs.items() if self.names[node].name == f"{source.argument}_"]
        self.names |= {
            node: Label(routine.inputs[node].argument, 1) for node in own if routine.inputs[node].place is None
        }
        stated = [node for node in routine.variables if Source(self.names[node].name) != routine.inputs.get(node)]
        fixed = [node for node in stated if self.graph[node].level is not Level.VARYING]
        varying = [node for node in stated if self.graph[node].level is Level.VARYING]
        headed = len(set(fixed) - routine.inputs.keys()) > FEW_CONSTANTS or not varying
        self.constants = [*self.inputs(fixed), *self.statements(fixed, headed)]
        self.lines = [*self.inputs(varying), *self.statements(varying, True)]
        self.results = [self.text(value)[0] for value in routine.results]

    @classmethod
    def remark(cls, text: str) -> str:
        """Returns text that cannot leave a comment."""
        return printable(text)

    @classmethod
    def number(cls, x: float) -> str:
        return repr(float(x)) if math.isfinite(x) else cls.NAN if x != x else "-" * (x < 0) + cls.INFINITY

    @classmethod
    def string(cls, text: str) -> str:
        return repr(text)

    def read(self, source: Source) -> str:
        return source.argument if source.place is None else f"{source.argument}[{source.place}]"

    def loop(self, loop: Loop, names: list[str], body: list[str], updates: list[str]) -> Iterator[str]:
        """Returns the lines of an iteration. `body` defines the variables `names`, and `updates` end each pass."""
        raise NotImplementedError

    def literal(self, constant: object) -> str:
        return self.number(constant) if isinstance(constant, float) else self.TRUTHS[bool(constant)]

    def define(self, name: str, text: str) -> str:
        """Returns the only assignment to a variable outside a loop."""
        return self.ASSIGNMENT.format(name, text)

    def inputs(self, nodes: Sequence[int]) -> Iterator[str]:
        sources = self.routine.inputs
        return (self.define(self.names[node].name, self.read(sources[node])) for node in nodes if node in sources)

    def statements(self, nodes: Sequence[int], headed: bool) -> list[str]:
        nodes, lines, self._heading = [node for node in nodes if node not in self.routine.inputs], list[str](), ""
        for loop in (loop for loop in self.routine.loops if loop.variables[0] in nodes):
            repeated = set(loop.variables)
            for node in range(loop.variables[0], loop.end):
                if not repeated.isdisjoint(map(abs, self.graph[node].args)):
                    repeated.add(node)
            lines += self.run([node for node in nodes if node < loop.end and node not in repeated], headed)
            inside = [node for node in nodes if node in repeated and node not in loop.variables]
            body, nodes = self.run(inside, headed, repeated=True), [node for node in nodes if node >= loop.end]
            updates = self.assignments(loop.variables, loop.updates)
            lines += ["", *self.loop(loop, [self.names[node].name for node in inside], body[not body[0] :], updates)]
        return lines + self.run(nodes, headed)

    def assignments(self, variables: Sequence[int], values: Sequence[int]) -> list[str]:
        return [
            self.ASSIGNMENT.format(self.text(node)[0], self.text(value)[0]) for node, value in zip(variables, values)
        ]

    def run(self, nodes: Sequence[int], headed: bool, repeated: bool = False) -> list[str]:
        writer, lines = self.routine.writer, list[str]()
        for node in nodes:
            if headed and not self.routine.terse and writer.headings[node] not in ("", self._heading):
                self._heading = writer.headings[node]
                lines += ["", self.COMMENT.format(self.remark(self._heading))]
            name, sign = self.names[node]
            statement = self.folded(
                (self.ASSIGNMENT.format if repeated else self.define)(name, self.formula(sign * node))
            )
            if node in writer.remarks:
                comment = self.COMMENT.format(self.remark(writer.remarks[node]))
                beside = len(statement) == 1 and len(statement[0] + comment) < WIDTH
                statement = [f"{statement[0]}  {comment}"] if beside else [comment, *statement]
            lines += statement
        return lines

    def formula(self, value: int) -> str:
        return self.expression(value)[0]

    def folded(self, statement: str) -> list[str]:
        """Breaks a long statement at a space within brackets, where every language allows it."""
        lines, depth, start, gap = list[str](), 0, 0, 0
        for index, letter in enumerate(statement):
            depth += (letter == "(") - (letter == ")")
            gap = index if letter == " " and depth and statement[index - 1] in ",&|+-" else gap
            if index - start > WIDTH - 4 * bool(lines) and gap > start:
                lines.append(statement[start:gap] + self.CONTINUATION)
                start = gap + 1
        return ["    " * bool(number) + line for number, line in enumerate([*lines, statement[start:]])]


def indented(lines: Iterable[str]) -> list[str]:
    return [line and f"    {line}" for line in lines]
