"""From a SymPy expression to its exact value in the field, and to its shortest written form."""

from __future__ import annotations

import math
from contextlib import suppress

import sympy as sp
from sympy import Basic, Expr, S, Symbol
from sympy.simplify.fu import TR10i

from symmech.formulas.cloud import Cloud
from symmech.formulas.field import Field, Ratio, TooLarge
from symmech.formulas.generators import Generators
from symmech.formulas.products import operations
from symmech.formulas.shortening import MOST_OPERATIONS, Shortener
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.sampling import Array

MOST_TERMS = 6000
_SMALL = 400
_LONGEST_CONDITION = 200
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
        self._written: dict[Basic, Expr] = {}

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
            except (TooLarge, ZeroDivisionError, NoFormula) as error:
                self._ratios[expr] = error
        if isinstance(known := self._ratios[expr], Exception):
            raise type(known)(*known.args)
        return known

    def formula(self, expr: Expr) -> Expr:
        """As `written`, with a longer search than the parts get, and with sums of angles put back together."""
        whole = self.written(expr, terms=MOST_TERMS)
        if len(self.generators.circles) < 2 or operations(whole) > 100 or whole.has(sp.Piecewise):
            return whole
        return min(whole, TR10i(whole), key=operations)

    def written(self, expr: Expr, most: int = MOST_OPERATIONS, terms: int = _SMALL) -> Expr:
        """The shorter of the cancelled value, if it has at most so many `terms`, and the parts written out."""
        if expr not in self._written:
            candidates, cloud = [], self.generators.cloud
            if self._terms(expr) <= terms:
                with suppress(TooLarge, ZeroDivisionError):
                    candidates.append(self.shortener.short(self.ratio(expr)).expr)
            if not candidates:
                candidates.append(self._rebuilt(expr, most))
            elif operations(candidates[0]) > 8:
                # Clearing a root from below the line can leave a 0/0 that the steps do not have.
                doubtful = self.field.roots_in(self.ratio(expr).top) and cloud.divides_by_zero(candidates[0])
                if doubtful or self._is_built_from_less(expr):
                    with suppress(TooLarge, ZeroDivisionError, NoFormula):
                        candidates.append(self._rebuilt(expr, operations(candidates[0]) * (3 if doubtful else 1)))
            self._written[expr] = cloud.best(candidates)
        if operations(self._written[expr]) > most:
            raise TooLarge
        return self._written[expr]

    def values(self, expr: Expr) -> Array:
        try:
            return self.generators.values(self.ratio(expr))
        except TooLarge:
            return self.generators.cloud.of(self.written(expr))

    def _terms(self, expr: Expr) -> float:
        try:
            value = self.ratio(expr)
        except (TooLarge, ZeroDivisionError):
            return math.inf
        radicands = (self.field.radicands[root] for root in self.field.roots_in(value.top))
        return sum(map(len, (value.top, *radicands, *(self.field.primes[prime] for prime in value.below))))

    def _is_built_from_less(self, expr: Expr) -> bool:
        """Otherwise much has cancelled, and writing out the parts cannot be shorter."""
        whole = self._terms(expr)
        if not (expr.is_Add or expr.is_Mul or expr.is_Pow):
            return expr.is_Symbol and whole <= _SMALL
        try:
            return whole <= _SMALL and all(self._terms(part) <= 1.5 * whole for part in expr.args)
        except NoFormula:
            return False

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
        if isinstance(expr, sp.Piecewise) and (first := self._live(expr)[0])[1] is S.true:
            return self.ratio(first[0])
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
        for term in terms if len(terms) <= 3 and not whole.has(*KINKED) else [whole]:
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
            pieces = []
            for piece, condition in self._live(expr):
                pieces.append((self.written(piece, most), condition))
                most -= operations(pieces[-1][0]) + operations(condition)
            if pieces[-1][1] is S.true and len({piece for piece, _ in pieces}) == 1:
                return pieces[0][0]
            return sp.Piecewise(*pieces, evaluate=False)
        parts = []
        for arg in expr.args:
            parts.append(self.written(arg, most) if isinstance(arg, Expr) else arg)
            most -= operations(parts[-1])
        # On symbols, SymPy would spend long on these and split some into real and imaginary parts.
        lazy = isinstance(expr, (*KINKED, sp.atan2)) and any(part.free_symbols for part in parts)
        result = expr.func(*parts, evaluate=False) if lazy else expr.func(*parts)
        if result.has(S.NaN, S.ComplexInfinity, S.Infinity, S.NegativeInfinity):
            raise ZeroDivisionError
        return result

    def _live(self, expr: sp.Piecewise) -> list[tuple[Expr, Basic]]:
        """The pieces that can apply, with their conditions written out."""
        pieces = []
        for piece, condition in expr.args:
            if (written := self._condition(condition)) is not S.false:
                pieces.append((piece, written))
            if written is S.true:
                break
        if not pieces:
            raise ZeroDivisionError
        return pieces

    def _condition(self, condition: Basic) -> Basic:
        if not condition.is_Relational:
            return condition.func(*map(self._condition, condition.args)) if condition.args else condition
        sides = [self.written(side, _LONGEST_CONDITION) for side in condition.args]
        if any(side.has(sp.Piecewise) and operations(side) > 40 for side in sides):
            raise TooLarge  # SymPy would multiply the cases out
        return condition.func(*sides, evaluate=all(side.is_number for side in sides))


class NoFormula(Exception):
    """No expression gives this value. The message is a clause that says why."""
