"""The search for the shortest way to write a fraction of polynomials that hold no roots."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations, product

from symmech.formulas.collecting import collected
from symmech.formulas.expressions import Product, add, multiply, number, shortest
from symmech.formulas.field import Factors, Poly, Ratio, TooLarge, coefficients, variables
from symmech.formulas.harmonics import Expansion, expansions, fourier
from symmech.formulas.variables import Variables

MOST_OPERATIONS = 1500
# Work is counted, not timed, so that a formula is the same on every machine. The unit is a term factored.
MOST_WRITING = 150_000
_MOST_TERMS_FOR_FOURIER = 120


class PolynomialWriter:
    """Writes fractions briefly. It collects a short sum in `breadth` ways, and in one after a fifth of `most_work`."""

    def __init__(self, known: Variables, most_work: int = MOST_WRITING, breadth: int = 8) -> None:
        self._variables, self._field = known, known.field
        self._sums: dict[str, Product] = {}
        self._products: dict[str, Product] = {}
        self._most_work, self._breadth, self.work = most_work, breadth, 0

    def short(self, value: Ratio) -> Product:
        if value.is_constant:
            return number(value.top.leading_coefficient() if len(value.top) else 0)
        candidates = self._superposed(value)
        if candidates and len(value.top) > 300:
            return candidates[0]
        return self._chosen(value, [self._factored(value), *candidates])

    def _chosen(self, value: Ratio, candidates: list[Product]) -> Product:
        return shortest(candidates)

    def _factored(self, value: Ratio) -> Product:
        constant, factors = self._field.factors(value)
        return number(constant) * self._merged(factors)

    def _superposed(self, value: Ratio) -> list[Product]:
        """Returns the value as a term for each load or mass that enters linearly, or else for each such 1/rigidity."""
        primes = [self._field.primes[prime] for prime in value.below]
        monomials = [p for p, count in zip(primes, value.below.values()) if len(p) == 1 and count == 1]
        others = [*(prime for prime in primes if prime not in monomials), *self._field.radicands.values()]
        degrees, entangled = value.top.degrees(), {index for poly in others for index in variables(poly)}
        divisors = {index for poly in monomials for index in variables(poly)}
        linear = [index for index in self._variables.atoms if degrees[index] == 1 and index not in entangled]
        for of_divisors in False, True:
            rest, terms = value.top, []
            for index in (index for index in linear if (index in divisors) == of_divisors):
                if len(parts := coefficients(rest, index)) == 2:
                    terms.append(parts[0] if of_divisors else rest - parts[0])
                    rest -= terms[-1]
            if terms:
                return [collected([self.short(self._field.cancelled(term, value.below)) for term in (*terms, rest)])]
        return []

    def _polynomial(self, poly: Poly) -> Product:
        if (key := str(poly)) not in self._products:
            write = self.short if self._field.roots_in(poly) else self._factored
            self._products[key] = min([write(Ratio(poly, {})), *self._shifted(poly)], key=_length)
        return self._products[key]

    def _shifted(self, poly: Poly) -> Iterator[Product]:
        """Yields a polynomial of two symbols in powers of their sum or difference, if that leaves only two terms."""
        atoms, ring = self._variables.atoms, self._field.ring
        if not 3 <= len(poly) <= 5 or len(used := variables(poly)) != 2 or not atoms.keys() >= set(used):
            return
        for way, (one, other) in product((1, -1), (used, used[::-1])):
            moved = ring.gen(one) - way * ring.gen(other)
            shifted: Poly = sum(part * moved**k for k, part in coefficients(poly, one).items())
            if len(shifted) == 2:
                base = add([atoms[one], atoms[other] * number(way)])
                yield self._collected([(base**k, part) for k, part in coefficients(shifted, one).items()])

    def _merged(self, factors: Factors) -> Product:
        """Returns the product, with pairs multiplied out where that is shorter, as for cos(q/2) sin(q/2)."""
        factors = [(factor, count) for factor, count in factors if not self._variables.is_norm(factor)]
        while True:
            gains = [(self._gain(factors[i], factors[j]), -i, -j) for i, j in combinations(range(len(factors)), 2)]
            gain, i, j = max(gains, default=(0, 0, 0))
            if gain <= 0:
                return multiply(self._raised(*pair) for pair in factors)
            (first, m), (second, n) = factors[-i], factors[-j]
            shared = min(m, n, key=abs)
            factors[-i], factors[-j] = (first, m - shared), (second, n - shared)
            factors = [pair for pair in (*factors, (first * second, shared)) if pair[1]]

    def _raised(self, factor: Poly, count: int) -> Product:
        """Returns a factor's power. The square of a half angle's sine may become a cosine of the whole."""
        plain = self._sum(factor) ** count
        if count % 2 or len(factor) > 2 or self._variables.support(factor) <= self._variables.atoms.keys():
            return plain
        return min(self._sum(factor**2) ** (count // 2), plain, key=_length)

    def _gain(self, one: tuple[Poly, int], other: tuple[Poly, int]) -> float:
        (first, m), (second, n) = one, other
        if m * n < 0 or len(first) > 200 or self._variables.support(first) != self._variables.support(second):
            return 0
        if len(first) == len(second):  # perhaps conjugates
            most = 2 * len(first) + 4
        else:  # terms must cancel, as in a³ + b³
            most = max(len(first), len(second)) * (self._variables.support(first) <= self._variables.atoms.keys())
        if len(first * second) > most:
            return 0
        shared = min(m, n, key=abs)
        apart = self._sum(first) ** m * self._sum(second) ** n
        joined = apart * (self._sum(first * second) / (self._sum(first) * self._sum(second))) ** shared
        return _length(apart) - _length(joined)

    def _sum(self, poly: Poly) -> Product:
        """Returns a polynomial without roots, collected by the powers of one symbol or the waves of one angle."""
        if (key := str(poly)) not in self._sums:
            if self.work > self._most_work and len(poly) > 3:
                raise TooLarge
            used, choices = self._variables.support(poly), []
            circles = [circle for circle in self._variables.circles.values() if circle.u in used]
            choices += [expansion for circle in circles for expansion in expansions(poly, circle)]
            if len(poly) <= _MOST_TERMS_FOR_FOURIER and len(circles) <= 4:
                choices += [fourier(poly, some) for count in (2, 3, 4) for some in combinations(circles, count)]
            for index, atom in self._variables.atoms.items():
                if index in used:
                    choices.append([(atom**k, part) for k, part in coefficients(poly, index).items()])
            self.work += sum(10 + len(coefficient) for expansion in choices for _, coefficient in expansion)
            self.work += len(choices) * max(len(key) // 20 - 3 * len(poly), 0)  # long numbers
            breadth = 3 if len(poly) > 16 and len(used) > 2 else self._breadth
            tried = 1 if self.work > self._most_work / 5 or len(poly) > 500 else breadth
            ranked = sorted(choices, key=self._estimate)[:tried]
            self._sums[key] = min(map(self._collected, ranked), key=_length)
        if self._sums[key].cost > MOST_OPERATIONS:
            raise TooLarge
        return self._sums[key]

    def _collected(self, expansion: Expansion) -> Product:
        return collected([wave * self._polynomial(coefficient) for wave, coefficient in expansion])

    def _estimate(self, expansion: Expansion) -> float:
        """Returns a cheap guess at the length: the terms left once the coefficients are factored."""
        factors = {
            str(factor): len(factor) * (1 + math.log(len(self._variables.support(factor))))
            for _, coefficient in expansion
            for factor, _ in self._field.factor(coefficient)[1]
            if not self._variables.is_norm(factor)
        }
        return sum(factors.values()) + sum(1 + sum(base.cost for base in wave.powers) / 2 for wave, _ in expansion)


def _length(value: Product) -> float:
    """Returns the length without the number, which mostly merges. A half angle reads worse than it counts."""
    return value.shape.weight + value.key.count("~1/2)") / 2
