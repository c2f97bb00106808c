"""Reads printed equations as a person with a calculator would. It shares no code with the printer."""

import math
import re

_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\[A-Za-z]+|\\.|[0-9.]+|\S")
_IGNORED = {r"\,", r"\ ", r"\quad", r"\left", r"\right", r"\big", r"\notag"}
_FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "arctan": math.atan, "arcsin": math.asin, "arccos": math.acos,
    "atan2": math.atan2, "exp": math.exp, "ln": math.log, "tanh": math.tanh, "min": min, "max": max, "pow": pow,
    "abs": abs, "sgn": lambda x: (x > 0) - (x < 0), "mod": lambda x, y: x % y, "H": lambda x: (x > 0) + (x == 0) / 2,
}  # fmt: skip
_RELATIONS = {"<": float.__lt__, ">": float.__gt__, r"\le": float.__le__, r"\ge": float.__ge__}
_WORDS = {"if", "otherwise", "and", "or"}
_ENDS = {"+", "-", "=", ",", ";", ")", "]", "}", r"\}", "&", "\\\\", r"\end{cases}", None, *_RELATIONS, *_WORDS}


def tokens(tex):
    tex = re.sub(r"\\\\\[[^]]*\]", r"\\\\", tex).replace(r"\left|", r"\operatorname{abs}(").replace(r"\right|", ")")
    tex = re.sub(r"\\mathrm\{(if|otherwise|and|or)\}|\\operatorname\{(\w+)\}", lambda m: f" @{m[1] or m[2]}@ ", tex)
    found = []
    for place, part in enumerate(tex.split("@")):
        found += [part if part in _WORDS else "\\" + part] if place % 2 else _TOKEN.findall(part)
    return [token for token in found if token not in _IGNORED]


def key(tex):
    return "".join(token for token in tokens(tex) if token not in "{}")


def equations(tex, environment=r"align\*?"):
    """Each as its sides' LaTeX."""
    displays = re.findall(rf"\\begin\{{({environment})\}}\n(.*?)\n\\end\{{\1\}}", tex, re.DOTALL)
    rows = re.sub(r" \\\\\n&\\quad", " ", " \\\\\n".join(body for _, body in displays))
    for equation in re.split(r" \\\\\n|,\\qquad", rows):
        if not equation.startswith("&"):
            yield re.split(r"&?=", equation)


class Reader:
    """Knows the value of each symbol that is `given` or that an equation defines."""

    def __init__(self, tex, given, environment=r"align\*?"):
        self.values = {key(name): float(value) for name, value in given.items()}
        self.definitions, self.identities = {}, []
        for left, *rights in equations(tex, environment):
            if key(left) == "0" or key(left).startswith(r"\Sigma"):
                self.identities.append(rights[0])
            else:
                first = self.definitions.setdefault(key(left), rights)
                assert key(first[0]) == key(rights[0]), f"{left} is defined twice"

    def symbol(self, name):
        if name not in self.values:
            self.values[name] = self.value(self.definitions[name][0])
        return self.values[name]

    def value(self, tex):
        parser = _Parser(tokens(tex), self)
        result = parser.sum()
        assert parser.peek() is None, tex
        return result

    def terms(self, tex):
        return _Parser(tokens(tex), self).terms()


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
        if self.take(r"\pi"):
            return math.pi
        if self.take(r"\begin{cases}", r"\{"):
            return self.cases()
        if token[1:] in _FUNCTIONS:
            return self.call(self.take())
        return self.reader.symbol(self.name())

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
            angle = self.name()
            defined = function + angle in self.reader.definitions
            return (
                self.reader.symbol(function + angle) if defined else _FUNCTIONS[function[1:]](self.reader.symbol(angle))
            ) ** exponent
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        assert self.take(")")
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
