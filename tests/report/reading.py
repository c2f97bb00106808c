"""Reads printed equations as a person with a calculator would. It shares no code with the printer."""

import math
import re
from itertools import pairwise
from typing import NamedTuple

import numpy as np

_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\[A-Za-z]+|\\.|[0-9.]+|\S")
_IGNORED = {r"\,", r"\ ", r"\quad", r"\left", r"\right", r"\big", r"\notag", r"\!"}
_FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "arctan": math.atan, "arcsin": math.asin, "arccos": math.acos,
    "atan2": math.atan2, "exp": math.exp, "ln": math.log, "tanh": math.tanh, "min": min, "max": max, "pow": pow,
    "cot": lambda x: 1 / math.tan(x), "abs": abs,
    "sgn": lambda x: (x > 0) - (x < 0), "mod": lambda x, y: x % y, "H": lambda x: (x > 0) + (x == 0) / 2,
}  # fmt: skip
_RELATIONS = {"<": float.__lt__, ">": float.__gt__, r"\le": float.__le__, r"\ge": float.__ge__}
_WORDS = {"if", "otherwise", "and", "or"}
_TEXT = re.compile(r"&\\mathrm")
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_ENDS = {*"+-=,;)]}&", r"\}", "\\\\", r"\end{cases}", r"\d", None, *_RELATIONS, *_WORDS}


def tokens(tex):
    tex = re.sub(r"\\\\\[[^]]*\]", r"\\\\", tex).replace(r"\left|", r"\operatorname{abs}(").replace(r"\right|", ")")
    tex = tex.replace(r"\mathrm{d}", r"\d ")
    tex = re.sub(r"\\mathrm\{(if|otherwise|and|or)\}|\\operatorname\{(\w+)\}", lambda m: f" @{m[1] or m[2]}@ ", tex)
    found = []
    for place, part in enumerate(tex.split("@")):
        found += [part if part in _WORDS else "\\" + part] if place % 2 else _TOKEN.findall(part)
    return [token for token in found if token not in _IGNORED]


def key(tex):
    return "".join(token for token in tokens(tex) if token not in "{}")


class Equation(NamedTuple):
    """It `defines` its first side, or else is only stated. `place` is where its display starts in the text."""

    sides: list
    defines: bool
    place: int


def equations(tex, environment):
    tex = re.sub(r"\n\\end\{align\*\}\n\\begin\{align\*\}\n&\\quad", " ", tex)
    for display in re.finditer(rf"\\begin\{{({environment})\}}\n(.*?)\n\\end\{{\1\}}", tex, re.DOTALL):
        for row in re.sub(r" \\\\\n&\\quad", " ", display[2]).split(" \\\\\n"):
            for equation in row.removeprefix("&").split(r",\qquad") if "=" in row and not _TEXT.match(row) else ():
                sides = re.split(r"&?=", equation)
                stated = row.startswith("&") or key(sides[0]) == "0" or key(sides[0]).startswith((r"\Sigma", r"\tan"))
                yield Equation(sides[key(sides[0]).startswith(r"\Sigma") :], not stated, display.start())


class Reader:
    """Knows the value of each symbol that is `given` or that an equation defines.

    `sums` collects the terms of every sum that it works out, and `used` the symbols that it looks up.
    """

    def __init__(self, tex, given, environment=r"align\*?"):
        self.values = {key(name): float(value) for name, value in given.items()}
        self.equations, self.definitions = list(equations(tex, environment)), {}
        self.sums, self.used = [], []
        for equation in (equation for equation in self.equations if equation.defines):
            self.definitions.setdefault(key(equation.sides[0]), equation.sides[1:])

    def symbol(self, name):
        self.used.append(name)
        if name not in self.values:
            used, self.used = self.used, []
            self.values[name] = self.value(self.definitions[name][0])
            self.used = used
        return self.values[name]

    def value(self, tex):
        return math.fsum(self.terms(tex))

    def terms(self, tex):
        parser = _Parser(tokens(tex), self)
        found = parser.terms()
        assert parser.peek() is None, tex
        return found

    def balances(self, equation):
        """Lists of terms whose sums should vanish: one for each equals sign, or for each row of a matrix equation."""
        if "matrix}" in equation.sides[0]:
            return self._rows(equation.sides[0])
        sides = [self.terms(side) for side in equation.sides]
        return [[*first, *(-term for term in second)] for first, second in pairwise(sides)]

    def _rows(self, tex):
        products = []
        for term in tex.split(" + "):
            parts = [p for p in re.split(r"(?:\\left\[)?\\(?:begin|end)\{\w*matrix\}(?:\\right\])?", term) if key(p)]
            matrix, *vector = ([[self.value(x) for x in row.split("&")] for row in p.split(r"\\")] for p in parts)
            products.append([[a * x for a, (x,) in zip(row, *vector)] if vector else row for row in matrix])
        return [sum(rows, []) for rows in zip(*products)]


class _Parser:
    def __init__(self, tokens, reader):
        self.tokens, self.place, self.reader = tokens, 0, reader

    def peek(self, ahead=0):
        return self.tokens[self.place + ahead] if self.place + ahead < len(self.tokens) else None

    def take(self, *wanted):
        token = self.peek()
        if wanted and token not in wanted:
            return None
        self.place += 1
        return token

    def terms(self):
        if self.tokens[self.place : self.place + 2] == ["{", "}"]:
            self.place += 2
        found = [(-1 if self.take("-") else 1) * self.product()]
        while self.skip_empty() and (sign := self.take("+", "-")):
            found.append(self.product() * (1 if sign == "+" else -1))
        self.reader.sums.append(found)
        return found

    def skip_empty(self):
        while self.peek() == "{" and self.peek(1) == "}":
            self.place += 2
        return True

    def sum(self):
        return float(math.fsum(self.terms()))

    def product(self):
        result = self.power()
        while self.skip_empty() and self.peek() not in _ENDS:
            if self.take("/"):
                result = _divided(result, self.power())
            else:
                self.take(r"\times")
                result *= self.power()
        return result

    def power(self):
        base = self.atom()
        return base ** self.group() if self.take("^") else base

    def group(self):
        closing = {"{": "}", "(": ")", "[": "]"}[self.take()]
        result = self.sum()
        assert self.take(closing), self.tokens[self.place - 5 : self.place + 5]
        return result

    def raw_group(self):
        start, depth = self.place, 0
        while depth := depth + {"{": 1, "}": -1}.get(self.take(), 0):
            pass
        return "".join(token for token in self.tokens[start : self.place] if token not in "{}")

    def atom(self):
        token = self.peek()
        if token in "([":
            return self.group()
        if token[0].isdigit():
            return float(self.take())
        if token in (r"\frac", r"\tfrac") and self.peek(2) != r"\partial":
            self.take()
            return _divided(self.group(), self.group())
        if self.take(r"\sqrt"):
            return math.sqrt(self.group())
        if self.take(r"\int"):
            return self.integral()
        if self.take(r"\pi"):
            return math.pi
        if self.take(r"\begin{cases}", r"\{"):
            return self.cases()
        if token[1:] in _FUNCTIONS:
            return self.call(self.take())
        return self.reader.symbol(self.name())

    def integral(self):
        """By Gauss's rule."""
        low, high = (self.group() for _ in map(self.take, "_^"))
        start, variable = self.place, self.tokens[self.tokens.index(r"\d", self.place) + 1]
        outer, total = self.reader.values.get(variable), 0.0
        for node, weight in zip(_NODES, _WEIGHTS):
            self.place, self.reader.values[variable] = start, low + (high - low) * (node + 1) / 2
            total += weight * (high - low) / 2 * self.product()
        self.place, self.reader.values[variable] = self.place + 2, outer
        return total

    def name(self):
        name = self.raw_group() if self.peek() == "{" else self.take()
        if name == r"\frac":
            name += self.raw_group() + self.raw_group()
        elif name in (r"\dot", r"\ddot", r"\hat", r"\bar", r"\mathrm", r"\mathit"):
            name += self.raw_group()
        if self.take("_"):
            name += "_" + self.raw_group()
        if self.peek() == "^" and self.peek(2) in ("(", r"\prime"):
            name += self.take() + self.raw_group()
        return name

    def call(self, function):
        exponent = self.group() if self.take("^") else 1
        if not self.take("("):
            multiple = float(self.take()) if self.peek()[0].isdigit() else 1
            arguments = [multiple * self.reader.symbol(self.name())]
            return self.applied(function, arguments) ** exponent
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        assert self.take(")")
        return self.applied(function, arguments) ** exponent

    def applied(self, function, arguments):
        """An angle is noted beside 1, and the two sides of atan2 beside each other, as their units must agree."""
        if function[1:] in ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "atan2"):
            self.reader.sums.append([*arguments, 1.0][:2])
        return _FUNCTIONS[function[1:]](*arguments)

    def cases(self):
        chosen = []
        while True:
            value = self.sum()
            self.take("&")
            if self.take("otherwise") or (self.take("if") and self.condition()):
                chosen.append(value)
            if self.take() in (r"\end{cases}", r"\}"):
                return chosen[0]

    def condition(self):
        left = self.sum()
        holds = _RELATIONS[self.take()](left, self.sum())
        if word := self.take("and", "or"):
            rest = self.condition()
            return (holds and rest) if word == "and" else (holds or rest)
        return holds


def _divided(top, bottom):
    """A case that does not apply may divide by zero."""
    return top / bottom if bottom else math.nan
