"""Arithmetic as a graph in which no operation occurs twice. Building it is the optimiser.

A value is a node's number, negated for the node's negative, so signs cost nothing and never hide a repetition.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

Value = int
Term = tuple[Value, tuple[Value, ...]]  # a factor that is the same at every position, and the factors that vary


class Level(IntEnum):
    """How often a value changes: never, with the design, or with the position."""

    NUMBER = 0
    CONSTANT = 1  # depends on the parameters alone
    VARYING = 2


class Node(NamedTuple):
    """One operation. `op` is among `OPERATIONS`, and `detail` is a leaf's number or place, or an entry's column."""

    op: str
    args: tuple[Value, ...]
    detail: object
    level: Level


LOGICAL = frozenset({"<", "<=", "==", "!=", "&", "|", "not", "truth"})
LEAVES = frozenset({"number", "parameter", "row", "truth"})
LIBRARY = frozenset({"exp", "log", "pow", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"})  # as in C's libm
ELEMENTARY = frozenset({"sin", "cos", "atan2", "modulo", "sign", "minimum", "maximum"})  # as in elementary.py
# "select" takes a condition and two values, and "entry" an index into a column of the table.
OPERATIONS = (
    LOGICAL | LEAVES | LIBRARY | ELEMENTARY | {"+", "*", "1/", "abs", "sqrt", "floor", "rint", "select", "entry"}
)


class Graph:
    """The operations of one program. Each method returns the value of its result, and adds a node only if it is new."""

    def __init__(self) -> None:
        self.nodes: list[Node] = [Node("number", (), math.nan, Level.NUMBER)]  # 0 has no negative, so it stays unused
        self._known: dict[tuple[str, tuple[Value, ...], object], Value] = {}
        self.zero, self.one = self.number(0.0), self.number(1.0)

    def __getitem__(self, value: Value) -> Node:
        return self.nodes[abs(value)]

    def node(self, op: str, args: tuple[Value, ...] = (), detail: object = None, level: Level | None = None) -> Value:
        key = op, args, detail
        if key not in self._known:
            level = max(Level.CONSTANT, *(self[arg].level for arg in args)) if level is None else level
            self._known[key] = len(self.nodes)
            self.nodes.append(Node(op, args, detail, level))
        return self._known[key]

    def number(self, x: float) -> Value:
        value = self.node("number", (), abs(float(x)) if x == x else math.nan, Level.NUMBER)
        return -value if x < 0 else value

    def literal(self, value: Value) -> float | None:
        node = self[value]
        return math.copysign(node.detail, value) if isinstance(node.detail, float) and node.op == "number" else None

    def add(self, a: Value, b: Value) -> Value:
        x, y = self.literal(a), self.literal(b)
        if x is not None and y is not None:
            return self.number(x + y)
        if x == 0 or y == 0:
            return b if x == 0 else a
        a, b = sorted((a, b), key=abs)
        return self.node("+", (a, b)) if a > 0 else -self.node("+", (-a, -b))

    def multiply(self, a: Value, b: Value) -> Value:
        x, y = self.literal(a), self.literal(b)
        if x is not None and y is not None:
            return self.number(x * y)
        if x == 0 or y == 0:
            return self.zero
        sign, (a, b) = 1 if (a > 0) == (b > 0) else -1, sorted((abs(a), abs(b)))
        return sign * (b if a == self.one else self.node("*", (a, b)))

    def reciprocal(self, a: Value) -> Value:
        if x := self.literal(a):
            return self.number(1 / x)
        inverse = self[a].args[0] if self[a].op == "1/" else self.node("1/", (abs(a),))
        return inverse if a > 0 else -inverse

    def power(self, a: Value, exponent: int) -> Value:
        if exponent < 0:
            return self.power(self.reciprocal(a), -exponent)
        if exponent < 2:
            return a if exponent else self.one
        half = self.power(a, exponent // 2)
        return self.multiply(self.multiply(half, half), a if exponent % 2 else self.one)

    def term(self, factors: Iterable[Value]) -> Term:
        fixed, varying = self.one, []
        for factor in sorted(factors, key=lambda factor: (self[factor].level, abs(factor))):
            if self[factor].level is Level.VARYING:
                varying.append(abs(factor))
                fixed = fixed if factor > 0 else -fixed
            else:
                fixed = self.multiply(fixed, factor)
        if len(varying) == 1 and self[varying[0]].op == "*" and abs(fixed) != self.one:
            scale, rest = sorted(self[varying[0]].args, key=lambda arg: self[arg].level)
            if self[scale].level is not Level.VARYING:  # a multiple of a multiple takes one multiplication
                return self.multiply(fixed, scale), (rest,)
        return fixed, tuple(varying)

    def product(self, term: Term) -> Value:
        """Multiplies out, starting with any pair that has been multiplied before."""
        fixed, varying = term
        factors = [*varying] if abs(fixed) == self.one else [abs(fixed), *varying]
        while len(factors) > 1:
            pairs = ((i, j) for j in range(len(factors)) for i in range(j))
            known = (pair for pair in pairs if ("*", tuple(sorted(factors[k] for k in pair)), None) in self._known)
            i, j = next(known, (0, 1))
            factors[i] = self.multiply(factors[i], factors.pop(j))
        result = factors[0] if factors else self.one
        return result if fixed > 0 else -result

    def total(self, terms: Sequence[Term]) -> Value:
        """Adds up, with like terms collected and common factors taken out wherever that saves a multiplication."""
        like: dict[tuple[Value, ...], Value] = {}
        for fixed, varying in terms:
            like[varying] = self.add(like.get(varying, self.zero), fixed)
        rest = [(fixed, varying) for varying, fixed in like.items()]
        parts: list[Value] = []
        while rest:
            counts = Counter(factor for term in rest for factor in self._separable(term))
            factor, count = max(counts.items(), key=lambda item: item[1], default=(0, 0))
            if count < 2:
                break
            inside = [self._without(term, factor) for term in rest if factor in self._separable(term)]
            rest = [term for term in rest if factor not in self._separable(term)]
            parts.append(self.multiply(factor, self.total(inside)))
        parts += [self.product(term) for term in rest]
        result = self.zero
        # Products come last, so that each fuses with its addition.
        for part in sorted(parts, key=lambda part: (self[part].level, self[part].op == "*", abs(part))):
            result = self.add(result, part)
        return result

    def _separable(self, term: Term) -> list[Value]:
        """Returns the factors of a product of three or more. One of two is free, being fused with the addition."""
        fixed, varying = term
        factors = list(dict.fromkeys(varying if abs(fixed) == self.one else (*varying, abs(fixed))))
        return factors if len(varying) + (abs(fixed) != self.one) > 2 else []

    def _without(self, term: Term, factor: Value) -> Term:
        fixed, varying = term
        if factor == abs(fixed):
            return self.one if fixed > 0 else -self.one, varying
        index = varying.index(factor)
        return fixed, varying[:index] + varying[index + 1 :]
