"""Expressions as runs of boxes. What is too wide for a line is written in a form that can break."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import sympy as sp
from sympy import Basic, Expr, S

from symmech.formulas.conditions import Least
from symmech.report.typesetting import boxes
from symmech.report.typesetting.boxes import (
    COMMA,
    EMPTY,
    MINUS,
    NEGATIVE,
    PLUS,
    SPACE,
    THIN,
    Box,
    Run,
    bracket,
    digits,
    join,
    word,
)
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.numerals import decimal
from symmech.report.typesetting.quotients import Quotient
from symmech.report.typesetting.signs import Sign
from symmech.symbolic.curve import Curve

_FUNCTIONS = {
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "asinh": "arsinh", "acosh": "arcosh", "atanh": "artanh",
    "log": "ln", "sign": "sgn", "Min": "min", "Max": "max", "Mod": "mod", "Heaviside": "H",
}  # fmt: skip
_FENCED = {sp.Abs: "||", sp.floor: "⌊⌋", sp.ceiling: "⌈⌉"}
_RELATIONS = {
    "<": ("<", "<"),
    ">": (">", ">"),
    "<=": (r"\le", "≤"),
    ">=": (r"\ge", "≥"),
    "==": ("=", "="),
    "!=": (r"\ne", "≠"),
}
_TRIGONOMETRIC = (sp.cos, sp.sin, sp.tan, sp.cot)
_OVER = bracket("/", big=True)


class Term(NamedTuple):
    """A term of a sum, with its sign apart."""

    negative: bool
    magnitude: Run


class Printer:
    """Writes expressions as boxes, of which none is wider than `limit` ems unless one symbol is."""

    def __init__(self, notation: Notation, limit: float) -> None:
        self.notation, self._limit = notation, limit
        self._printed: dict[Basic, Run] = {}

    def __call__(self, expr: Basic | int) -> Run:
        if expr not in self._printed:
            self._printed[expr] = self._packed(self._print(S(expr)))
        return list(self._printed[expr])

    def sum(self, terms: Iterable[Term]) -> Run:
        """Returns the sum of these terms, in the order given."""
        run: Run = []
        for negative, term in terms:
            sign = (MINUS if negative else PLUS) if run else (NEGATIVE if negative else EMPTY)
            run += [sign + term[0], *term[1:]]
        return run or [digits("0")]

    def terms(self, expr: Expr) -> list[Term]:
        return [self.term(part) for part in sorted(sp.Add.make_args(expr), key=self._term_order)]

    def term(self, expr: Expr) -> Term:
        """Returns a product as a term of a sum."""
        quotient = Quotient.of(expr)
        quotient = quotient.cleared() if quotient.below else quotient
        return Term(bool(quotient.number < 0), self._magnitude(quotient))

    def _magnitude(self, quotient: Quotient) -> Run:
        size = abs(quotient.number)
        above, below = (sorted(side.items(), key=self._factor_order) for side in (quotient.above, quotient.below))
        top, bottom = (
            (digits(str(size.p)), digits(str(size.q))) if quotient.is_fraction else (decimal(size), digits("1"))
        )
        if not below and bottom.tex == "1":
            return self._product(top, above, False)
        sums = [(base, exponent) for base, exponent in above if base.is_Add and exponent == 1]
        if not below and (len(above) > 1 or sums):
            return self._product(boxes.fraction(top, bottom, small=True), above, False)
        # A factor that holds a fraction stands beside the bar. So do the sums of a fraction that is too wide.
        under = self._product(bottom, below, True)
        simple = not any(base.is_Add for base, _ in below)
        nested = [pair for pair in above if (simple or pair[0].is_Add) and self._holds_fraction(pair[0])]
        nested = nested if join(under).height < boxes.FRACTION else []
        for beside in nested, [pair for pair in above if pair in nested or pair in sums]:
            over = self._product(top, [pair for pair in above if pair not in beside], True)
            if (lead := boxes.fraction(join(over), join(under))).width <= self._limit:
                return self._product(lead, beside, False)
        return self._around(self._product(top, above, True), "[]") + self._after(_OVER, self._around(under, "[]"))

    def _holds_fraction(self, expr: Expr) -> bool:
        return not expr.is_Atom and join(self(expr)).height >= boxes.FRACTION

    def listed(self, parts: Sequence[Basic | int], pair: str = "()") -> Run:
        runs = [self(part) for part in parts]
        run = [box for run in runs[:-1] for box in (*run[:-1], run[-1] + COMMA + THIN)] + runs[-1]
        return self._around(run, pair) if pair else run

    def matrix(self, rows: Sequence[Sequence[Basic | int]]) -> Run:
        """Returns a small matrix, or a list of its rows if that is too wide."""
        whole = boxes.matrix([[join(self(entry)) for entry in row] for row in rows], small=True)
        if whole.width <= self._limit:
            return [whole]
        return self._around([box for row in rows for box in self._after(THIN, self.listed(row, "[]"))], "[]")

    def _print(self, expr: Basic) -> Run:
        if expr.is_Symbol:
            return [self.notation[expr].box]
        if expr.is_Add:
            return self._sum(expr)
        if expr in (S.Infinity, S.NegativeInfinity):
            return [(NEGATIVE if expr < 0 else EMPTY) + word("∞")]
        if expr.is_Mul or expr.is_Pow or expr.is_Rational or expr.is_Float:
            return self.sum([self.term(expr)])
        if expr.is_Atom:
            return [boxes.letters("π") if expr is S.Pi else word("e" if expr is S.Exp1 else str(expr).lower())]
        if isinstance(expr, sp.Piecewise):
            return self._cases(expr)
        if expr.is_Relational:
            return self._packed(self(expr.lhs) + self._after(boxes.operator(*_RELATIONS[expr.rel_op]), self(expr.rhs)))
        if isinstance(expr, Least):
            return self._least(*expr.args)
        if isinstance(expr, sp.Integral):
            return self._integral(expr)
        if isinstance(expr, sp.And | sp.Or):
            return self._logic(expr)
        if isinstance(expr, sp.ITE):
            return self._print(expr.to_nnf(simplify=False))
        return self._call(expr)

    def _sum(self, expr: Expr) -> Run:
        shared = {abs(part.as_coeff_Mul()[0]) for part in expr.args}
        if len(shared) == 1 and (factor := shared.pop()) != 1 and factor.is_Rational and len(expr.args) > 2:
            return self.sum([self.term(sp.Mul(factor, sp.Add(*(part / factor for part in expr.args)), evaluate=False))])
        terms = self.terms(expr)
        first = next((place for place, term in enumerate(terms) if not term.negative), 0)
        return self.sum([terms.pop(first), *terms])

    def _product(self, number: Box, factors: list[tuple[Expr, Expr]], alone: bool) -> Run:
        """Writes a product. A sum needs no brackets when it stands `alone` above or below a fraction bar."""
        runs = [] if number.tex == "1" and factors else [[number]]
        for base, exponent in factors:
            bare = alone and len(factors) == 1 and not runs
            run = self._power(base, exponent) if exponent != 1 else self(base) if bare else self._factor(base)
            runs.append(self._after(boxes.TIMES, run) if runs and run[0].tex[0].isdigit() else run)
        # A word needs more room than a letter, or it runs into the next factor.
        gaps = [THIN + THIN if run[-1].tex.startswith(r"\mathit") else THIN for run in runs]
        return self._packed(runs[0] + [box for gap, run in zip(gaps, runs[1:]) for box in self._after(gap, run)])

    def _factor(self, expr: Expr) -> Run:
        if not (expr.is_Add or expr.is_Mul or isinstance(expr, sp.Piecewise)):
            return self._print(expr)
        inside = self(expr)
        return self._around(inside, _brackets(inside))

    def _power(self, base: Expr, exponent: Expr) -> Run:
        inside = self(base)
        if exponent is S.Half and join(inside).width + 1.1 <= self._limit:
            return [boxes.root(join(inside))]
        above = (
            digits(str(exponent))
            if exponent.is_Rational and max(exponent.p, exponent.q) < 100
            else join(self(exponent))
        )
        if above.width > self._limit / 3 or re.match(r"(\\left)?[(\[]", above.tex):
            return self._after(boxes.function("pow"), self.listed([base, exponent]))
        if sign := self._sign(base):
            return [sign.power(above)]
        if isinstance(base, _TRIGONOMETRIC) and exponent.is_Integer:
            return self._after(boxes.scripts(boxes.function(type(base).__name__), above=above), self.listed(base.args))
        plain = base is S.Pi or (base.is_Integer and 0 < base < 10**6)
        run = inside if plain else self._around(inside, _brackets(inside))
        return [*run[:-1], boxes.scripts(run[-1], above=above)]

    def _cases(self, expr: sp.Piecewise) -> Run:
        rows = [
            (
                self(value),
                [word("otherwise")] if condition is S.true else self._after(word("if") + SPACE, self(condition)),
            )
            for value, condition in expr.args
        ]
        whole = boxes.cases([(join(value), join(condition)) for value, condition in rows])
        if whole.width <= self._limit and len(rows) <= 12:
            return [whole]
        run: Run = []
        for place, (value, condition) in enumerate(rows, 1):
            end = Box(";", "<mo>;</mo>", 0.45) + boxes.QUAD if place < len(rows) else EMPTY
            first, *rest = self._packed(value + self._after(SPACE + SPACE, [*condition[:-1], condition[-1] + end]))
            run += [replace(first, opens=place > 1), *rest]
        return self._around(run, "{}", split=True)

    def _least(self, function: sp.Lambda, start: Expr, end: Expr) -> Run:
        """Writes the least value of a function over a range of the driver's position."""
        position, below = self.notation.position, boxes.operator(*_RELATIONS["<="])
        over = boxes.join((join(self(part)) for part in (start, position, end)), below)
        inside = self(function.expr.xreplace({function.variables[0]: position}))
        return self._after(boxes.scripts(boxes.function("min"), over), self._around(inside, _brackets(inside)))

    def _integral(self, expr: sp.Integral) -> Run:
        ((variable, low, high),) = expr.limits
        return self.integral(self._factor(expr.function), variable, low, high)

    def integral(self, integrand: Run, variable: Basic, low: Basic | int, high: Basic) -> Run:
        sign = boxes.integral(join(self(low)), join(self(high)))
        *run, last = self._after(sign, integrand)
        return self._packed([*run, last + THIN + word("d") + join(self(variable))])

    def factor(self, expr: Expr, enclosed: bool = False) -> Run:
        """Writes a factor, in brackets if it is a sum or negative. If `enclosed`, products and numbers get them too."""
        if expr.is_Add or (enclosed and expr.is_Mul):
            return self._factor(expr)
        return self._around(self(expr)) if self.term(expr).negative or (enclosed and expr.is_Number) else self(expr)

    def square(self, expr: Expr) -> Run:
        """Writes the square without multiplying it out."""
        return self._power(expr, S(2))

    def _logic(self, expr: Basic) -> Run:
        between = SPACE + word("and" if isinstance(expr, sp.And) else "or") + SPACE
        runs = [self._around(self(part)) if isinstance(part, sp.And | sp.Or) else self(part) for part in expr.args]
        runs.sort(key=lambda run: join(run).tex)
        return runs[0] + [box for run in runs[1:] for box in self._after(between, run)]

    def _call(self, expr: Basic) -> Run:
        kind, arguments = type(expr).__name__, list(expr.args)
        name = boxes.function(_FUNCTIONS.get(kind, kind.lower()))
        if type(expr) in _FENCED:
            inside, pair = self(arguments[0]), _FENCED[type(expr)]
            if join(inside).width + 2 <= self._limit:
                return [boxes.fenced(join(inside), pair)]
        elif isinstance(expr, Curve):
            name, arguments = self.notation.curve(arguments[1], int(arguments[2])), arguments[:1]
        elif isinstance(expr, sp.Heaviside) and arguments[1] is S.Half:
            arguments = arguments[:1]
        elif isinstance(expr, sp.Min | sp.Max):
            arguments.sort(key=lambda part: join(self(part)).tex)
        elif sign := self._sign(expr):
            return [sign.box]
        return self._after(name, self.listed(arguments))

    def _sign(self, expr: Basic) -> Sign | None:
        """Returns the written form of a symbol, or of the cosine, sine or tangent of a symbol or its multiple."""
        if isinstance(expr, _TRIGONOMETRIC):
            number, rest = expr.args[0].as_coeff_Mul()
            angle = self._sign(rest) if number.is_Integer and number > 0 else None
            angle = replace(angle, base=digits(str(number)) + angle.base) if angle and number > 1 else angle
            return replace(angle, function=type(expr).__name__) if angle and not angle.function else None
        return self.notation[expr] if expr.is_Symbol else None

    def _around(self, run: Run, pair: str = "()", split: bool = False) -> Run:
        whole = boxes.fenced(join(run), pair)
        if whole.width <= self._limit and not split:
            return [whole]
        run, close = self._after(bracket(pair[0], True), run), bracket(pair[1], True)
        return [*run[:-1], run[-1] + close] if run[-1].width <= self._limit else [*run, close]

    def _after(self, first: Box, run: Run) -> Run:
        fits = first.width + run[0].width <= self._limit + 1
        return [first + run[0], *run[1:]] if fits else [first, *run]

    def _packed(self, run: Run) -> Run:
        whole = join(run)
        return [whole] if whole.width <= self._limit else run

    def _factor_order(self, power: tuple[Expr, Expr]) -> tuple[object, ...]:
        """Sorts constants, parameters, other symbols, brackets, and last the cosines and sines."""
        base, exponent = power
        if not base.is_Symbol:
            rank = 0 if not base.free_symbols else 5 if base.is_Function else 3
            return rank + (exponent is S.Half) / 2, self._term_order(base)
        return 2 if base in self.notation.names else 1, (False, [self.notation.order(base)])

    def _term_order(self, term: Expr) -> tuple[bool, list[tuple[object, ...]]]:
        symbols = term.free_symbols
        return not symbols, sorted(map(self.notation.order, symbols))


def _brackets(inside: Run) -> str:
    """Returns square brackets if there are round ones inside, and otherwise round ones."""
    return "[]" if any(re.search(r"(?<!\{)\(", box.tex) for box in inside) else "()"
