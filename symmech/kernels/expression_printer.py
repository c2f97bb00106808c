"""Values of the graph as infix expressions, in the derivation's own names. A language is a small subclass."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Mapping

from symmech.kernels.graph import LEAVES, LOGICAL, Graph, Level, Value
from symmech.kernels.procedure import Label
from symmech.kernels.schedule import Schedule

_LOOSE, _SUM, _PRODUCT, _ATOM = range(4)  # how tightly an expression binds


def identifier(name: str) -> str:
    """Returns a name in plain ASCII, which every language takes."""

    def latin(letter: str) -> str:
        words = unicodedata.name(letter, "").split()
        return words[-1].lower() if words[:1] == ["GREEK"] else letter

    plain = unicodedata.normalize("NFKD", "".join(map(latin, name))).encode("ascii", "ignore").decode()
    plain = re.sub(r"\W+", "_", plain)[:40]
    return plain if plain[:1].isalpha() else f"p{plain}"


class InfixPrinter:
    """Prints a graph's values as expressions with infix operators.

    `names` has an identifier for each variable: the derivation's, or t or k with a number for a shared part.
    """

    RESERVED: frozenset[str] = frozenset()
    OPERATORS: Mapping[str, str] = {}  # where the language differs from the graph
    FUNCTIONS: Mapping[str, str] = {}

    def __init__(self, graph: Graph, variables: Collection[int], given: Mapping[int, Label]) -> None:
        self.graph = graph
        self.names: dict[int, Label] = {}
        taken, counts = set(self.RESERVED), Counter[str]()
        for node in sorted(variables, key=lambda node: (node not in given, node)):
            letter = "t" if self.graph[node].level is Level.VARYING else "k"
            counts[letter] += node not in given
            name, sign = given.get(node, (f"{letter}{counts[letter]}", 1))
            name = identifier(name)
            while name in taken:
                name += "_"
            taken.add(name)
            self.names[node] = Label(name, sign)

    def text(self, value: Value, binding: int = _LOOSE) -> tuple[str, int]:
        """Returns the value as source, in brackets unless it binds at least so tightly."""
        if abs(value) in self.names:
            name, sign = self.names[abs(value)]
            text, own = (name, _ATOM) if sign * value > 0 else (f"-{name}", _PRODUCT)
        else:
            text, own = self.expression(value)
        return (text, own) if own >= binding else (f"({text})", _ATOM)

    def negative(self, value: Value) -> bool:
        """Returns whether the value would be written with a leading minus."""
        if abs(value) in self.names:
            return self.names[abs(value)].sign * value < 0
        if self.graph[value].op in ("*", "1/"):
            return (value < 0) ^ (sum(map(self.negative, self.graph[value].args)) % 2 == 1)
        if self.graph[value].op == "+":
            return all(self.negative(arg if value > 0 else -arg) for arg in self.graph[value].args)
        return value < 0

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
            times, over = (self.OPERATORS.get(sign, sign) for sign in "*/")
            if op == "1/":
                return f"{minus}1.0 {over} {self.unsigned(args[0], _ATOM)}", _PRODUCT
            left, right = reversed(args) if self.inline(args[0], "1/") or self.inline(args[1], "*") else args
            if self.inline(right, "number") and not self.inline(left, "*"):
                left, right = right, left
            if self.inline(right, "1/"):
                divisor = self.unsigned(self.graph[right].args[0], _ATOM)
                return f"{minus}{self.unsigned(left, _PRODUCT)} {over} {divisor}", _PRODUCT
            return f"{minus}{self.unsigned(left, _PRODUCT)} {times} {self.unsigned(right, _ATOM)}", _PRODUCT
        if op in LOGICAL and op != "truth":
            operator = self.OPERATORS.get(op, op)
            if op == "not":
                return f"{operator}{self.text(args[0], _ATOM)[0]}", _LOOSE
            parts = (self.text(arg, _LOOSE if self.inline(arg, op) else _SUM)[0] for arg in args)
            return f" {operator} ".join(parts), _LOOSE
        text = self.literal(detail) if op in LEAVES else self.call(op, [self.text(arg)[0] for arg in args], detail)
        return minus + text, _PRODUCT if minus else _ATOM

    def literal(self, constant: object) -> str:
        """Returns a truth value, or a float that is not negative."""
        return repr(constant)

    def call(self, op: str, args: list[str], detail: object) -> str:
        return f"{self.FUNCTIONS.get(op, op)}({', '.join(args)})"

    def inline(self, value: Value, op: str) -> bool:
        return abs(value) not in self.names and self.graph[value].op == op


class ExpressionPrinter(InfixPrinter):
    """Prints the variables of a schedule."""

    def __init__(self, schedule: Schedule) -> None:
        super().__init__(schedule.procedure.graph, schedule.variables, schedule.procedure.labels)
        self.schedule = schedule
