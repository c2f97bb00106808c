"""Square roots and signs as variables of the polynomials, and the signs that the domain settles."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import reduce
from itertools import combinations
from operator import xor
from typing import NamedTuple

import numpy as np
import sympy as sp
from flint.utils.flint_exceptions import DomainError

from symmech.formulas.domain import Domain
from symmech.formulas.expressions import Product, leaf
from symmech.formulas.field import Field, Poly, Ratio, TooLarge, coefficients, variables
from symmech.formulas.variables import Variables
from symmech.symbolic.sampling import Array

_MOST_ROOTS = 12
_MOST_TERMS_TO_SAMPLE = 2000
_MOST_TERMS_TO_DENEST = 60


class SettledSign(NamedTuple):
    """A value that was taken to be positive, at one position or `throughout` the way there from the assembly pose."""

    positive: Ratio
    throughout: bool = False


class Roots(Variables):
    """Makes variables of roots and signs. Each sign read from the domain joins `settled`, to become a condition.

    A sign of the geometry is read beside the nominal design. Any other must hold `anywhere` in the domain.
    """

    def __init__(self, field: Field, domain: Domain) -> None:
        super().__init__(field)
        self.domain = domain
        self.signed: dict[int, Poly] = {}
        self.settled: list[SettledSign] = []
        self.at_start: list[Ratio] = []  # what was taken to be positive in the assembly pose
        self._values: dict[int, Array] = {}
        self._moving: dict[int, bool] = {}
        self._roots: dict[int, frozenset[str]] = {}
        self._signs: dict[str, Ratio] = {}

    def half_turn(self, angle: Product) -> tuple[Ratio, Ratio]:
        """Returns the cosine and sine of half of `angle`."""
        field, circle = self.field, self.circle(angle)
        root, below = self.sqrt(field.whole(circle.norm), anywhere=True), {field.prime(circle.norm): 1}
        cos, sin = (field.product([Ratio(field.ring.gen(index), below), root]) for index in (circle.u, circle.v))
        return cos, sin

    def settle(self, value: Ratio, anywhere: bool) -> int:
        """Returns the sign that `value` keeps, which the formula then relies on; 0 if there is none."""
        if sign := self.domain.sign(self.values(value), anywhere):
            self.settled.append(SettledSign(value if sign > 0 else -value))
        return sign

    def sqrt(self, value: Ratio, anywhere: bool) -> Ratio:
        if value.is_zero:
            return value
        field = self.field
        constant, factors = field.factors(value)
        for factor in (factor for factor, count in factors if count % 2 and field.roots_in(factor)):
            if (base := self._square_root_of_a_multiple(factor)) is not None:
                rest = field.product([value, field.power(base, -2)])
                return field.product([self.sqrt(rest, anywhere), base, self.sign(base, anywhere)])
        scale, surd = sp.sqrt(abs(sp.Rational(int(constant.p), int(constant.q)))).as_coeff_Mul()
        whole = int(surd**2) * (1 if constant > 0 else -1)
        root = self._root(whole, [factor for factor, count in factors if count % 2], anywhere)
        outside = [field.power(Ratio(factor, {}), count // 2) for factor, count in factors]
        signs = [self._sign(self._outside(value, moving), anywhere) for moving in (True, False)]
        return field.product([field.number(scale.p, scale.q), root, *outside, *signs])

    def sign(self, value: Ratio, anywhere: bool) -> Ratio:
        if value.is_zero:
            return value
        constant, factors = self.field.factors(value)
        sign = self._sign([factor for factor, count in factors if count % 2], anywhere)
        return sign if constant > 0 else -sign

    def flips(self, discriminant: Ratio) -> Ratio:
        """Returns the sign, 1 in the assembly pose, that makes a root smooth where its `discriminant` touches zero."""
        if discriminant.is_zero:
            return self.field.one
        self.sqrt(discriminant, anywhere=False)
        factors = self._outside(discriminant, moving=True)
        touching = Ratio(math.prod(factors, start=self.field.one.top), {})
        sign, turned = self._sign(factors, anywhere=False), self.values(touching)[self.domain.start] < 0
        self.at_start.append(-touching if turned else touching)
        return -sign if turned else sign

    def values(self, value: Ratio) -> Array:
        result = self._sampled(value.top)
        for prime, count in value.below.items():
            result = result / self._sampled(self.field.primes[prime]) ** count
        return result

    def moves(self, poly: Poly) -> bool:
        return any(self._moving[self._known(index)] for index in variables(poly))

    def _square_root_of_a_multiple(self, poly: Poly) -> Ratio | None:
        """Returns x + y √ρ, if `poly` is the square of that but for a number and the norms of angles.

        Factoring does not see such a square. For A + B √ρ with A² - B² ρ = n², (A + n + B √ρ)² is 2 (A + n) times it.
        """
        field, (index, *others) = self.field, self.field.roots_in(poly)
        parts = coefficients(poly, index)
        if others or index in self.signed or len(parts) < 2 or len(poly) > _MOST_TERMS_TO_DENEST:
            return None
        with suppress(DomainError):
            norm = (parts[0] ** 2 - parts[1] ** 2 * field.radicands[index]).sqrt()
            for n in norm, -norm:
                if all(count % 2 == 0 or self.is_norm(factor) for factor, count in field.factor(parts[0] + n)[1]):
                    return Ratio((poly + n) / (parts[0] + n).gcd(parts[1]), {})
        return None

    def _outside(self, value: Ratio, moving: bool) -> list[Poly]:
        """Returns the moving or the constant factors whose sign matters when they leave the root."""
        return [f for f, count in self.field.factors(value)[1] if count // 2 % 2 and self.moves(f) == moving]

    def _root(self, whole: int, factors: list[Poly], anywhere: bool) -> Ratio:
        field = self.field
        radicand = math.prod(factors, start=field.ring.constant(whole))
        if (same := next((i for i in self._roots if field.radicands[i] == radicand), None)) is not None:
            return self.ratio(same)
        key = frozenset(map(str, [*sp.factorint(whole, limit=1000), *factors]))
        for size in range(len(self._roots) + 1):
            for known in combinations(self._roots, size):
                if not reduce(xor, (self._roots[index] for index in known), key):
                    square = Ratio(math.prod((field.radicands[index] for index in known), start=radicand).sqrt(), {})
                    divisors = [field.inverse(self.ratio(index)) for index in known]
                    return field.product([square, self.sign(square, anywhere), *divisors])
        if len(self._roots) == _MOST_ROOTS:
            raise TooLarge
        index = self._new(np.sqrt(self._sampled(radicand)), self.moves(radicand), radicand)
        self._roots[index] = key
        if not anywhere:
            self.domain.assembled &= np.isfinite(self._values[index])
        return self.ratio(index)

    def _sign(self, factors: list[Poly], anywhere: bool) -> Ratio:
        field = self.field
        for factor in factors:
            if str(factor) not in self._signs and (sign := self.domain.sign(self._sampled(factor), anywhere)):
                self._signs[str(factor)] = field.number(sign)
        open_factors = [f for f in factors if str(f) not in self._signs or not self._signs[str(f)].is_constant]
        if any(map(self.has_a_half_angle, open_factors)):  # |sin q| reads better than sin(q/2) |cos(q/2)|
            open_factors = [f for f in factors if f in open_factors or self.has_a_half_angle(f)]
        known = field.product(self._signs[str(f)] for f in factors if f not in open_factors)
        settled = math.prod((f for f in factors if f not in open_factors), start=known.top)
        together = math.prod(map(self._sampled, open_factors), start=self._sampled(field.one.top))
        sign = self.domain.sign(together, anywhere)
        positive = math.prod(open_factors, start=settled * sign) if sign else settled
        self.settled.append(SettledSign(field.whole(positive)))
        return field.product([known, *([field.number(sign)] if sign else map(self._open_sign, open_factors))])

    def _open_sign(self, factor: Poly) -> Ratio:
        index = next((index for index, other in self.signed.items() if other == factor), None)
        if index is None:
            index = self._new(np.sign(self._sampled(factor)), self.moves(factor), self.field.one.top)
            self.signed[index] = factor
        self._signs.setdefault(str(factor), self.ratio(index))
        return self.ratio(index)

    def _sampled(self, poly: Poly) -> Array:
        if len(poly) > _MOST_TERMS_TO_SAMPLE:
            raise TooLarge
        total, used = np.zeros(len(self.domain.assembled)), variables(poly)
        powers: dict[tuple[int, int], Array] = {}
        for exponents, coefficient in poly.terms():
            term: Array | float = int(coefficient.p) / int(coefficient.q)
            for key in ((index, int(exponents[index])) for index in used if exponents[index]):
                if key not in powers:
                    powers[key] = self._values[self._known(key[0])] ** key[1]
                term = term * powers[key]
            total += term
        return total

    def _known(self, index: int) -> int:
        """Works out the values of a symbol, a function or a circle when they are first needed."""
        if index not in self._values:
            circle = next((circle for circle in self.circles.values() if index in (circle.u, circle.v)), None)
            value = circle.angle if circle else self.atoms[index]
            values = self.domain.of(value.expr)
            self._values[index] = (np.cos if index == circle.u else np.sin)(values / 2) if circle else values
            self._moving[index] = leaf(self.domain.position) in value.leaves
        return index

    def _new(self, values: Array, moves: bool, radicand: Poly) -> int:
        index = self.field.variable(radicand)
        self._values[index], self._moving[index] = values, moves
        return index
