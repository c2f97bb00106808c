"""From a SymPy expression to its exact value in the field, and to its shortest written form."""

from __future__ import annotations

from contextlib import suppress

import sympy as sp
from sympy import Basic, Expr, S, Symbol

from symmech.closed_form.cloud import Cloud
from symmech.closed_form.field import Field, Ratio, TooLarge
from symmech.closed_form.generators import Generators
from symmech.closed_form.products import operations
from symmech.closed_form.shortening import Shortener
from symmech.steps.sampling import Array

MOST_OPERATIONS = 600
_QUOTIENTS = {
    sp.tan: lambda x: sp.sin(x) / sp.cos(x),
    sp.cot: lambda x: sp.cos(x) / sp.sin(x),
    sp.sec: lambda x: 1 / sp.cos(x),
    sp.csc: lambda x: 1 / sp.sin(x),
}


class Algebra:
    """Lazy: nothing is worked out before it is needed, and a zero factor spares the others.

    A subclass says what the symbols mean. While `anywhere` is false, signs are settled along the path alone.
    """

    def __init__(self, cloud: Cloud, position: Symbol) -> None:
        self.field = Field()
        self.generators = Generators(self.field, cloud, position)
        self.shortener = Shortener(self.generators)
        self.anywhere = True
        self._ratios: dict[Basic, Ratio | Exception] = {}
        self._written: dict[Basic, Expr | Exception] = {}

    def symbol_ratio(self, symbol: Symbol) -> Ratio:
        return self.generators.atom(symbol)

    def symbol_written(self, symbol: Symbol, most: int) -> Expr:
        return symbol

    def effort(self, expr: Expr) -> int:
        """A guess at what `expr` costs to work out."""
        return 0

    def ratio(self, expr: Expr) -> Ratio:
        if expr not in self._ratios:
            try:
                self._ratios[expr] = self._ratio(expr)
            except (TooLarge, ZeroDivisionError) as error:
                self._ratios[expr] = error
        if isinstance(known := self._ratios[expr], Exception):
            raise type(known)
        return known

    def written(self, expr: Expr, most: int = MOST_OPERATIONS) -> Expr:
        """The shorter of the cancelled value and the expression with its parts written out."""
        if expr not in self._written:
            candidates = []
            with suppress(TooLarge, ZeroDivisionError):
                candidates.append(self.shortener.short(self.ratio(expr)).expr)
            bound = min([MOST_OPERATIONS, *map(operations, candidates)])
            if bound > 8:
                try:
                    candidates.append(self._rebuilt(expr, min(bound, most)))
                except (TooLarge, ZeroDivisionError, NoFormula):
                    if not candidates:
                        raise
            self._written[expr] = min(candidates, key=operations)
        if operations(self._written[expr]) > most:
            raise TooLarge
        return self._written[expr]

    def values(self, expr: Expr) -> Array:
        try:
            return self.generators.values(self.ratio(expr))
        except TooLarge:
            return self.generators.cloud.of(self.written(expr))

    def _ratio(self, expr: Expr) -> Ratio:
        field, generators = self.field, self.generators
        if expr.is_Symbol:
            return self.symbol_ratio(expr)
        if expr.is_Rational:
            return field.number(expr.p, expr.q)
        if expr.is_Add:
            return field.sum([self.ratio(term) for term in expr.args])
        if expr.is_Mul:
            return self._product(expr)
        if expr.is_Pow and expr.exp.is_Rational and expr.exp.q <= 2:
            base = self.ratio(expr.base)
            return field.power(base if expr.exp.q == 1 else generators.sqrt(base, self.anywhere), expr.exp.p)
        if isinstance(expr, sp.cos | sp.sin):
            return self._turn(expr.args[0])[isinstance(expr, sp.sin)]
        if type(expr) in _QUOTIENTS:
            return self.ratio(_QUOTIENTS[type(expr)](expr.args[0]))
        if isinstance(expr, sp.Abs | sp.sign):
            value = self.ratio(expr.args[0])
            sign = generators.sign(value, self.anywhere)
            if isinstance(expr, sp.Abs):
                return field.product([value, sign])
            if value.is_zero or not generators.moves(value.top) and sign.is_constant:
                return sign
        if isinstance(expr, sp.Piecewise):
            expr = self._decided(expr, MOST_OPERATIONS)
            if not isinstance(expr, sp.Piecewise):
                return self.ratio(expr)
        rebuilt = self._rebuilt(expr, MOST_OPERATIONS)
        return generators.atom(rebuilt) if rebuilt.func is expr.func else self.ratio(rebuilt)

    def _product(self, expr: Expr) -> Ratio:
        factors = []
        failure: Exception | None = None
        for factor in sorted(expr.args, key=self.effort):
            try:
                factors.append(self.ratio(factor))
            except (TooLarge, NoFormula) as error:
                failure = error
            if factors and factors[-1].is_zero:
                return self.field.zero
        if failure:
            raise failure
        return self.field.product(factors)

    def _turn(self, angle: Expr) -> tuple[Ratio, Ratio]:
        """The cosine and the sine, by the addition theorem."""
        field = self.field
        whole = self.written(angle)
        terms = sp.Add.make_args(whole)
        cos, sin = field.one, field.zero
        for term in terms if len(terms) <= 3 else [whole]:
            c, s = self._simple_turn(term)
            cos, sin = (
                field.sum([field.product([cos, c]), -field.product([sin, s])]),
                field.sum([field.product([sin, c]), field.product([cos, s])]),
            )
        return cos, sin

    def _simple_turn(self, angle: Expr) -> tuple[Ratio, Ratio]:
        multiple, rest = angle.as_coeff_Mul()
        if multiple < 0:
            cos, sin = self._simple_turn(-angle)
            return cos, -sin
        if angle is S.Zero or (rest is sp.pi and multiple.q in (1, 2, 3, 4, 6)):
            return self.ratio(sp.cos(angle)), self.ratio(sp.sin(angle))
        if isinstance(angle, sp.atan | sp.asin | sp.acos | sp.atan2):
            return self.ratio(sp.cos(angle)), self.ratio(sp.sin(angle))
        if rest.is_number or multiple not in (S.Half, 2):
            return self.generators.turn(angle)
        if multiple is S.Half:
            return self.generators.turn(rest, half=True)
        return self.ratio(1 - 2 * sp.sin(rest) ** 2), self.ratio(2 * sp.sin(rest) * sp.cos(rest))

    def _rebuilt(self, expr: Basic, most: int) -> Basic:
        if expr.is_Symbol:
            return self.symbol_written(expr, most)
        if expr.is_Atom:
            return expr
        if isinstance(expr, sp.Piecewise):
            expr = self._decided(expr, most)
            if not isinstance(expr, sp.Piecewise):
                return self.written(expr, most)
            result = sp.Piecewise(*((self.written(piece, most), condition) for piece, condition in expr.args))
        else:
            parts = [self.written(arg, most) if isinstance(arg, Expr) else arg for arg in expr.args]
            if sum(map(operations, parts)) > most:
                raise TooLarge
            # SymPy would split these into real and imaginary parts.
            lazy = isinstance(expr, sp.Abs | sp.sign | sp.atan2) and not all(part.is_number for part in parts)
            result = expr.func(*parts, evaluate=False) if lazy else expr.func(*parts)
        if result.has(S.NaN, S.ComplexInfinity, S.Infinity, S.NegativeInfinity):
            raise ZeroDivisionError
        return result

    def _decided(self, expr: sp.Piecewise, most: int) -> Expr:
        """With its conditions written out. A piece that never applies is gone."""
        pieces = []
        for piece, condition in expr.args:
            pieces.append((piece, self._condition(condition, most)))
            if pieces[-1][1] is S.true:
                break
        return sp.Piecewise(*pieces)

    def _condition(self, condition: Basic, most: int) -> Basic:
        if not condition.is_Relational:
            return (
                condition.func(*(self._condition(arg, most) for arg in condition.args)) if condition.args else condition
            )
        return condition.func(*(self.written(side, most) for side in condition.args))


class NoFormula(Exception):
    """No expression gives this value. The message is a clause that says why."""
