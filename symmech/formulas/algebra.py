"""From a SymPy expression to its exact value in the field, and to its shortest written form."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np
import sympy as sp
from sympy import Basic, Expr, S, Symbol

from symmech.formulas.domain import Domain
from symmech.formulas.expressions import applied, call, from_sympy, operations
from symmech.formulas.field import MOST_WORK, Field, Ratio, TooLarge, variables
from symmech.formulas.polynomials import MOST_OPERATIONS, MOST_WRITING
from symmech.formulas.roots import Roots, SettledSign
from symmech.formulas.shortening import Shortener
from symmech.formulas.variables import sum_of_turns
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
    """Exact values of expressions. None is worked out before it is needed, and a zero factor spares the others.

    A subclass says what the symbols mean. While `anywhere` is false, signs are read beside the nominal design.
    """

    def __init__(self, domain: Domain, most_work: int = MOST_WORK) -> None:
        self.domain, self.field = domain, Field(most_work)
        self.roots = Roots(self.field, domain)
        self.shortener = Shortener(self.roots, min(MOST_WRITING, most_work // 40))
        self.anywhere = True
        self._ratios: dict[Basic, Ratio | Exception] = {}
        self._written: dict[Basic, Expr] = {}

    def symbol_ratio(self, symbol: Symbol) -> Ratio:
        return self.roots.atom(from_sympy(symbol))

    def symbol_written(self, symbol: Symbol, most: int) -> Expr:
        return symbol

    def effort(self, expr: Expr) -> int:
        """Returns a guess at what `expr` costs to work out."""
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
        """Returns what `written` does, after a longer search than the parts get."""
        return self.written(expr, terms=MOST_TERMS)

    def written(self, expr: Expr, most: int = MOST_OPERATIONS, terms: int = _SMALL) -> Expr:
        """Returns the shorter of the parts written out and the cancelled value, if that has so few `terms`."""
        if expr not in self._written:
            candidates, domain = [], self.domain
            if self.terms(expr) <= terms:
                with suppress(TooLarge, ZeroDivisionError):
                    candidates.append(self.shortener.short(self.ratio(expr)).expr)
            if not candidates:
                candidates.append(self._rebuilt(expr, most))
            elif operations(candidates[0]) > 8:
                # Clearing a root from below the line can leave a 0/0 that the steps do not have.
                has_a_root = self.field.roots_in(self.ratio(expr).top)
                doubtful = has_a_root and domain.divides_by_zero(from_sympy(candidates[0]))
                if doubtful or self._is_built_from_less(expr):
                    with suppress(TooLarge, ZeroDivisionError, NoFormula):
                        candidates.append(self._rebuilt(expr, operations(candidates[0]) * (3 if doubtful else 1)))
            by_value = {from_sympy(candidate): candidate for candidate in candidates}
            self._written[expr] = by_value[domain.best(list(by_value))]
        if operations(self._written[expr]) > most:
            raise TooLarge
        return self._written[expr]

    def values(self, expr: Expr) -> Array:
        try:
            return self.roots.values(self.ratio(expr))
        except TooLarge:
            return self.domain.of(self.written(expr))

    def terms(self, expr: Expr) -> float:
        """Returns the size of the exact value: the number of terms in its polynomials."""
        try:
            value = self.ratio(expr)
        except (TooLarge, ZeroDivisionError):
            return math.inf
        radicands = (self.field.radicands[root] for root in self.field.roots_in(value.top))
        return sum(map(len, (value.top, *radicands, *(self.field.primes[prime] for prime in value.below))))

    def _is_built_from_less(self, expr: Expr) -> bool:
        """Returns whether little has cancelled, so that writing out the parts may be shorter."""
        whole = self.terms(expr)
        if not (expr.is_Add or expr.is_Mul or expr.is_Pow):
            return expr.is_Symbol and whole <= _SMALL
        try:
            return whole <= _SMALL and all(self.terms(part) <= 1.5 * whole for part in expr.args)
        except NoFormula:
            return False

    def _ratio(self, expr: Expr) -> Ratio:
        field, roots = self.field, self.roots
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
            return field.power(base if expr.exp.q == 1 else roots.sqrt(base, self.anywhere), expr.exp.p)
        if isinstance(expr, sp.cos | sp.sin):
            return self.turn(expr.args[0])[isinstance(expr, sp.sin)]
        if type(expr) in _QUOTIENTS:
            return self.ratio(_QUOTIENTS[type(expr)](expr.args[0]))
        if isinstance(expr, sp.Abs | sp.sign):
            value = self.ratio(expr.args[0])
            sign = roots.sign(value, self.anywhere)
            if is_named := self.domain.names_signs and not sign.is_constant:
                sign = self._as_symbol(sign)
            if isinstance(expr, sp.Abs):
                return field.product([value, sign])
            if is_named or value.is_zero or not roots.moves(value.top) and sign.is_constant:
                return sign
        elif isinstance(expr, KINKED) and (settled := self.settled(expr)) != expr:
            return self.ratio(settled)
        elif isinstance(expr, sp.atan2) and (angle := self._plain_angle(*expr.args)) is not None:
            return self.ratio(angle)
        rebuilt = self._rebuilt(expr, MOST_OPERATIONS)
        return roots.atom(from_sympy(rebuilt)) if rebuilt.func is expr.func else self.ratio(rebuilt)

    def _as_symbol(self, sign: Ratio) -> Ratio:
        """Returns one variable for a product of open signs."""
        signed = math.prod(self.roots.signed[index] for index in variables(sign.top))
        named = call(sp.sign, self.shortener.short(Ratio(signed, {})))
        return Ratio(self.roots.atom(named.shape).top * named.number * sign.top.leading_coefficient(), {})

    def settled(self, expr: Expr) -> Expr:
        """Returns the one piece of a switch, a magnitude or a remainder that applies in the domain, if any."""
        with suppress(TooLarge, NoFormula):
            if isinstance(expr, sp.Piecewise):
                pieces = [(piece, self._decided(condition)) for piece, condition in expr.args]
                left = [pair for pair in pieces if pair[1] is not S.false]
                if not left:
                    raise ZeroDivisionError
                return left[0][0] if left[0][1] is S.true else sp.Piecewise(*left, evaluate=False)
            if isinstance(expr, sp.Abs | sp.sign | sp.Heaviside) and (sign := self._sign(expr.args[0])):
                return expr.args[0] * sign if isinstance(expr, sp.Abs) else expr.func(sign)
            if isinstance(expr, sp.Min | sp.Max) and len(expr.args) == 2:
                if sign := self._sign(expr.args[0] - expr.args[1]):
                    return expr.args[(sign > 0) == isinstance(expr, sp.Min)]
            elif isinstance(expr, sp.Mod | sp.floor):
                value, period = expr.args if isinstance(expr, sp.Mod) else (expr.args[0], S.One)
                laps = np.floor(self.values(value / period)[self.domain.assumed])
                lap = int(laps[0]) if np.isfinite(laps[0]) and (laps == laps[0]).all() else None
                if lap is not None and self._sign(value / period - lap) and self._sign(lap + 1 - value / period):
                    return value - lap * period if isinstance(expr, sp.Mod) else S(lap)
        return expr

    def _sign(self, expr: Expr) -> int:
        """Returns the sign that a switch keeps. A wide domain has no conditions, so it settles only geometry."""
        if self.terms(expr) > _SMALL:
            return 0
        value = self.ratio(expr)
        if self.domain.wide and (self.anywhere or self.roots.moves(value.top)) and not value.is_constant:
            return 0
        if (sign := self.domain.sign(self.roots.values(value), self.anywhere)) and not self.domain.is_bounded:
            # Without a range, a switch that is no function of angles may come at any later position.
            position = from_sympy(self.domain.position).leaves
            atoms = (self.roots.atoms.get(index) for index in self.roots.support(value.top))
            if any(atom and not atom.leaves.isdisjoint(position) for atom in atoms):
                return 0
        if sign:
            self.roots.settled.append(SettledSign(value if sign > 0 else -value))
        return sign

    def _decided(self, condition: Basic) -> Basic:
        if not condition.is_Relational:
            return condition.func(*map(self._decided, condition.args)) if condition.args else condition
        with suppress(TooLarge, NoFormula):
            difference = condition.lhs - condition.rhs
            if (sign := self._sign(difference)) or self.ratio(difference).is_zero:
                return condition.func(sign, 0)
        return condition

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

    def _plain_angle(self, y: Expr, x: Expr) -> Expr | None:
        """Returns `atan2` as an arctangent, in which common factors cancel, or an arcsine or arccosine without a root.

        Each of these needs one of the two arguments to stay positive.
        """
        kept_positive: dict[Expr, Expr] = {}
        with suppress(TooLarge):
            if is_ahead := self.domain.sign(self.values(x), self.anywhere) > 0:
                kept_positive[sp.atan(self.written(y / x))] = x
            if not self._holds_a_root(x**2 + y**2):
                if is_ahead and self._holds_a_root(x):
                    kept_positive[sp.asin(self.written(y / sp.sqrt(x**2 + y**2)))] = x
                if self._holds_a_root(y) and self.domain.sign(self.values(y), self.anywhere) > 0:
                    kept_positive[sp.acos(self.written(x / sp.sqrt(x**2 + y**2)))] = y
        with suppress(TooLarge):
            if (best := min(kept_positive, key=operations, default=None)) is not None:
                self.roots.settle(self.ratio(kept_positive[best]), self.anywhere)
                return best
        return None

    def _holds_a_root(self, expr: Expr) -> bool:
        return not self.roots.signed.keys() >= set(self.field.roots_in(self.ratio(expr).top))

    def turn(self, angle: Expr) -> tuple[Ratio, Ratio]:
        """Returns the cosine and the sine, by the addition theorem."""
        whole = self.written(angle)
        terms = sp.Add.make_args(whole)
        odd_phase = any(term.is_number and not (12 * term / sp.pi).is_Integer for term in terms)
        parts = [whole] if len(terms) > 3 or odd_phase or whole.has(*KINKED) else terms
        return sum_of_turns(self.field, [self._simple_turn(term) for term in parts])

    def _simple_turn(self, angle: Expr) -> tuple[Ratio, Ratio]:
        multiple, rest = angle.as_coeff_Mul()
        if multiple < 0:
            cos, sin = self._simple_turn(-angle)
            return cos, -sin
        if angle is S.Zero or (rest is sp.pi and multiple.q in (1, 2, 3, 4, 6)):
            return self.ratio(sp.cos(angle)), self.ratio(sp.sin(angle))
        if isinstance(angle, sp.atan | sp.asin | sp.acos | sp.atan2):
            return self.ratio(sp.cos(angle)), self.ratio(sp.sin(angle))
        if rest.is_number or multiple not in (S.Half, 2, 3, 4):
            return self.roots.turn(from_sympy(angle))
        if multiple is S.Half:
            return self.roots.half_turn(from_sympy(rest))
        return sum_of_turns(self.field, [self._simple_turn(rest)] * int(multiple))

    def _rebuilt(self, expr: Basic, most: int) -> Basic:
        if expr.is_Symbol:
            return self.symbol_written(expr, most)
        if expr.is_Atom:
            return expr
        if isinstance(expr, (*KINKED, sp.atan2)) and (settled := self._plainer(expr)) != expr:
            return self.written(settled, most)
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
        result = applied(expr.func, parts)
        if result.has(S.NaN, S.ComplexInfinity, S.Infinity, S.NegativeInfinity):
            raise ZeroDivisionError
        return result

    def _plainer(self, expr: Expr) -> Expr:
        angle = self._plain_angle(*expr.args) if isinstance(expr, sp.atan2) else self.settled(expr)
        return expr if angle is None else angle

    def _live(self, expr: sp.Piecewise) -> list[tuple[Expr, Basic]]:
        """Returns the pieces that can apply, with their conditions written out."""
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
