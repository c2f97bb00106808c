"""The search for the shortest way to write a fraction of polynomials."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from itertools import combinations

import sympy as sp

from symmech.formulas.field import Factors, Poly, Ratio, TooLarge, coefficients, variables
from symmech.formulas.generators import Generators
from symmech.formulas.harmonics import expansions
from symmech.formulas.products import Product, gathered, operations, shortest

Expansion = list[tuple[Product, Poly]]

MOST_OPERATIONS = 1500
# Work is counted, not timed, so that a formula is the same on every machine. The unit is a term factored.
_THOROUGH = 30_000  # after this much, the search narrows to one candidate for each sum
_MOST_WORK = 150_000


class Shortener:
    def __init__(self, generators: Generators) -> None:
        self._generators, self._field = generators, generators.field
        self._sums: dict[str, Product] = {}
        self._products: dict[str, Product] = {}
        self._work = 0

    def short(self, value: Ratio) -> Product:
        if value.is_constant:
            return _number(value.top.leading_coefficient() if len(value.top) else 0)
        candidates = self._superposed(value)
        if candidates and len(value.top) > 300:
            return candidates[0]
        candidates.insert(0, self._factored(value))
        if self._field.roots_in(value.top):
            candidates.append(self._by_roots(value))
            if len(value.top) < 100:  # a root may belong below the line
                with suppress(TooLarge, ZeroDivisionError):
                    candidates.append(self._factored(self._field.inverse(value)) ** -1)
            by_expr = {candidate.expr: candidate for candidate in candidates}
            return by_expr[self._generators.cloud.best(list(by_expr))]
        return shortest(candidates)

    def _factored(self, value: Ratio) -> Product:
        """One factor after another. The roots among them take in the powers of their radicands."""
        constant, factors = self._field.factors(value)
        result, roots, plain = _number(constant), [], []
        for factor, count in factors:
            if not self._field.roots_in(factor):
                plain.append((factor, count))
            elif len(factor) == 1:
                roots += variables(factor)
            else:
                result *= self._by_roots(Ratio(factor, {})) ** count
        for root in roots:
            if root not in self._generators.signed:
                taken, plain = _extracted(plain, self._field.factor(self._field.radicands[root])[1], self._is_norm)
                result *= self._root(root, taken)
        signed = [self._generators.signed[root] for root in roots if root in self._generators.signed]
        if signed:
            taken, plain = _extracted(plain, [(factor, 1) for factor in signed], self._is_norm)
            inner = self._polynomial(math.prod(signed))
            size, shape = Product(abs(inner.number)), Product(inner.number / abs(inner.number), inner.powers)
            if taken % 2:
                result *= (size * Product.of(sp.Abs(shape.expr, evaluate=False))) ** taken
            else:
                result *= Product.of(sp.sign(shape.expr, evaluate=False)) * inner**taken
        return result * self._merged(plain)

    def _root(self, root: int, taken: int) -> Product:
        """The root times its radicand to the power `taken`, but for the radicand's number."""
        radicand = self._field.radicands[root]
        inner = self._polynomial(radicand)
        scale, _ = sp.sqrt(sp.Rational(abs(inner.number))).as_coeff_Mul()
        under = (Product(inner.number / Fraction(scale.p, scale.q) ** 2, inner.powers)).expr
        number = Product.of(scale) ** (2 * taken + 1) * _number(self._field.factor(radicand)[0]) ** -taken
        return number if under == 1 else number * Product(powers={under: taken + Fraction(1, 2)})

    def _by_roots(self, value: Ratio) -> Product:
        """A term for each product of roots."""
        terms = [value.top]
        for root in self._field.roots_in(value.top):
            variable = self._field.ring.gen(root)
            terms = [part * variable**power for term in terms for power, part in coefficients(term, root).items()]
        return gathered([self._factored(self._field.cancelled(term, value.below)) for term in terms])

    def _superposed(self, value: Ratio) -> list[Product]:
        """A term for each load, mass or other symbol that enters only linearly, over its own denominator."""
        below = {index for prime in value.below for index in variables(self._field.primes[prime])}
        below.update(index for radicand in self._field.radicands.values() for index in variables(radicand))
        degrees, rest, terms = value.top.degrees(), value.top, []
        for index in self._generators.atoms:
            if degrees[index] == 1 and index not in below and len(parts := coefficients(rest, index)) == 2:
                terms.append(rest - parts[0])
                rest = parts[0]
        if not terms:
            return []
        return [gathered([self.short(self._field.cancelled(term, value.below)) for term in (*terms, rest)])]

    def _polynomial(self, poly: Poly) -> Product:
        if (key := str(poly)) not in self._products:
            self._products[key] = (
                self.short(Ratio(poly, {})) if self._field.roots_in(poly) else self._factored(Ratio(poly, {}))
            )
        return self._products[key]

    def _merged(self, factors: Factors) -> Product:
        """The product, with pairs multiplied out where that is shorter, as for cos(q/2) sin(q/2)."""
        factors = [(factor, count) for factor, count in factors if not self._is_norm(factor)]
        while True:
            gains = [(self._gain(factors[i], factors[j]), -i, -j) for i, j in combinations(range(len(factors)), 2)]
            gain, i, j = max(gains, default=(0, 0, 0))
            if gain <= 0:
                return math.prod((self._raised(*pair) for pair in factors), start=Product())
            (first, m), (second, n) = factors[-i], factors[-j]
            shared = min(m, n, key=abs)
            factors[-i], factors[-j] = (first, m - shared), (second, n - shared)
            factors = [pair for pair in (*factors, (first * second, shared)) if pair[1]]

    def _raised(self, factor: Poly, count: int) -> Product:
        """The square of a half angle's sine is also a cosine of the whole."""
        plain = self._sum(factor) ** count
        if count % 2 or len(factor) > 2 or self._support(factor) <= self._generators.atoms.keys():
            return plain
        return min(self._sum(factor**2) ** (count // 2), plain, key=lambda form: Product(powers=form.powers).cost)

    def _gain(self, one: tuple[Poly, int], other: tuple[Poly, int]) -> int:
        (first, m), (second, n) = one, other
        if m * n < 0 or len(first) != len(second) or self._support(first) != self._support(second):
            return 0
        if len(first * second) > 2 * len(first) + 4 or len(first) > 200:
            return 0
        shared = min(m, n, key=abs)
        apart = self._sum(first) ** m * self._sum(second) ** n
        joined = (
            self._sum(first * second) ** shared * self._sum(first) ** (m - shared) * self._sum(second) ** (n - shared)
        )
        return Product(powers=apart.powers).cost - Product(powers=joined.powers).cost

    def _support(self, poly: Poly) -> set[int]:
        same = {circle.v: circle.u for circle in self._generators.circles.values()}
        return {same.get(index, index) for index in variables(poly)}

    def _is_norm(self, poly: Poly) -> bool:
        return len(poly) == 2 and any(poly == circle.norm for circle in self._generators.circles.values())

    def _sum(self, poly: Poly) -> Product:
        """A polynomial without roots, collected by the powers of one symbol or the waves of one angle."""
        if (key := str(poly)) not in self._sums:
            if self._work > _MOST_WORK and len(poly) > 3:
                raise TooLarge
            used, choices = self._support(poly), []
            for circle in self._generators.circles.values():
                choices += expansions(poly, circle) if circle.u in used else []
            for index, atom in self._generators.atoms.items():
                if index in used:
                    choices.append([(Product.of(atom) ** k, part) for k, part in coefficients(poly, index).items()])
            self._work += sum(10 + len(coefficient) for expansion in choices for _, coefficient in expansion)
            self._work += len(choices) * max(len(key) // 20 - 3 * len(poly), 0)  # long numbers
            tried = 1 if self._work > _THOROUGH or len(poly) > 500 else 3 if len(used) > 2 else 12
            ranked = sorted(choices, key=self._estimate)[:tried]
            self._sums[key] = shortest([self._collected(expansion) for expansion in ranked])
        if self._sums[key].cost > MOST_OPERATIONS:
            raise TooLarge
        return self._sums[key]

    def _collected(self, expansion: Expansion) -> Product:
        return gathered([wave * self._polynomial(coefficient) for wave, coefficient in expansion])

    def _estimate(self, expansion: Expansion) -> float:
        """A cheap guess at the length: the terms left once the coefficients are factored."""
        factors = {
            str(factor): len(factor) * (1 + math.log(len(self._support(factor))))
            for _, coefficient in expansion
            for factor, _ in self._field.factor(coefficient)[1]
            if not self._is_norm(factor)
        }
        return sum(factors.values()) + sum(1 + sum(map(operations, wave.powers)) / 2 for wave, _ in expansion)


def _number(value: object) -> Product:
    return Product(Fraction(str(value)))


def _extracted(factors: Factors, part: Factors, ignored: Callable[[Poly], bool]) -> tuple[int, Factors]:
    """The power of the product `part` that `factors` hold, and the factors that then remain."""
    wanted = {str(factor) for factor, _ in part if not ignored(factor)}
    counts = [count for factor, count in factors if str(factor) in wanted]
    if not wanted or len(counts) < len(wanted) or min(counts) * max(counts) < 0:
        return 0, factors
    taken = min(counts, key=abs)
    left = [(factor, count - taken * (str(factor) in wanted)) for factor, count in factors]
    return taken, [pair for pair in left if pair[1]]
