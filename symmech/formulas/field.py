"""Exact fractions of polynomials, some of whose variables are square roots. Equal values look the same."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

Poly = Any  # a flint.fmpq_mpoly
Factors = list[tuple[Poly, int]]

MOST_VARIABLES = 64
MOST_TERMS = 100_000
MOST_TERMS_TO_FACTOR = 6_000
MOST_CHARACTERS_A_TERM = 400
MOST_WORK = 100_000_000  # products of two terms


class TooLarge(Exception):
    """The algebra has outgrown anything that could end in a readable formula."""


@dataclass(frozen=True)
class Ratio:
    """A fraction. `top` holds each root at most to the first power, and `below` counts the field's root-free primes."""

    top: Poly
    below: Mapping[int, int]

    def __neg__(self) -> Ratio:
        return Ratio(-self.top, self.below)

    @property
    def is_zero(self) -> bool:
        return self.top.is_zero()

    @property
    def is_constant(self) -> bool:
        return not self.below and self.top.is_constant()


class Field:
    """The arithmetic of `Ratio`. A newer variable has a lower index, so that a root outranks its radicand."""

    def __init__(self, most_work: int = MOST_WORK) -> None:
        self.ring = fmpq_mpoly_ctx.get(("x", MOST_VARIABLES), "lex")
        self.radicands: dict[int, Poly] = {}
        self.primes: list[Poly] = []
        self.zero, self.one = self.number(0), self.number(1)
        self._free = MOST_VARIABLES
        self._work, self._most_work = 0, most_work
        self._prime_numbers: dict[str, int] = {}
        self._factored: dict[str, tuple[fmpq, Factors]] = {}

    def variable(self, radicand: Poly | None = None) -> int:
        if not self._free:
            raise TooLarge
        self._free -= 1
        if radicand is not None:
            self.radicands[self._free] = radicand
        return self._free

    @property
    def variables_left(self) -> int:
        return self._free

    def number(self, top: Any, bottom: int = 1) -> Ratio:
        return Ratio(self.ring.constant(fmpq(top) / bottom), {})

    def whole(self, poly: Poly) -> Ratio:
        return Ratio(self._reduced(poly), {})

    def sum(self, terms: Sequence[Ratio]) -> Ratio:
        """Adds the simplest terms first, since in an elimination each denominator then cancels before the next."""
        total = self.zero
        for term in sorted(terms, key=lambda term: sum(len(self.primes[p]) * n for p, n in term.below.items())):
            first, second = Counter(total.below), Counter(term.below)
            top = self._times(total.top, self.expanded(second - first))
            top += self._times(term.top, self.expanded(first - second))
            shared = Counter({prime: count for prime, count in first.items() if second[prime] == count})
            total = self.cancelled(top, shared)
            if not total.is_zero:
                total = Ratio(total.top, (first | second) - shared + Counter(total.below))
        return total

    def product(self, factors: Iterable[Ratio]) -> Ratio:
        result = self.one
        for factor in factors:
            first, second = self.cancelled(result.top, factor.below), self.cancelled(factor.top, result.below)
            top = self._times(first.top, second.top)
            below = Counter(first.below) + Counter(second.below)
            reduced = self._reduced(top)
            result = Ratio(top, below) if reduced is top and not top.is_zero() else self.cancelled(reduced, below)
        return result

    def power(self, base: Ratio, exponent: int) -> Ratio:
        if abs(exponent) > 200:
            raise TooLarge
        return self.product([self.inverse(base) if exponent < 0 else base] * abs(exponent))

    def inverse(self, value: Ratio) -> Ratio:
        if value.is_zero:
            raise ZeroDivisionError
        constant, factors = self.factor(value.top)
        parts, below = [], {}
        for factor, count in factors:
            if roots := self.roots_in(factor):
                root = self.ring.gen(roots[0])
                conjugate = Ratio(factor - 2 * root * factor.derivative(roots[0]), {})
                norm = self.product([Ratio(factor, {}), conjugate])
                parts += [conjugate, self.inverse(norm)] * count
            else:
                below[self.prime(factor)] = count
        return self.product([Ratio(self.expanded(value.below) / constant, below), *parts])

    def cancelled(self, top: Poly, below: Mapping[int, int]) -> Ratio:
        if top.is_zero():
            return self.zero
        left = {}
        for prime, count in below.items():
            while count and not top.is_constant():
                self._spend(len(top) * min(len(self.primes[prime]), 8))
                if (quotient := divided(top, self.primes[prime])) is None:
                    break
                top, count = quotient, count - 1
            if count:
                left[prime] = count
        return Ratio(top, left)

    def expanded(self, counts: Mapping[int, int]) -> Poly:
        result = self.one.top
        for prime, count in counts.items():
            for _ in range(count):
                result = self._times(result, self.primes[prime])
        return result

    def factor(self, poly: Poly) -> tuple[fmpq, Factors]:
        if len(poly) > MOST_TERMS_TO_FACTOR:
            raise TooLarge
        if (key := str(poly)) not in self._factored:
            if len(key) > MOST_CHARACTERS_A_TERM * len(poly):
                raise TooLarge
            constant, factors = _factored(poly)
            self._factored[key] = constant, sorted(((f, int(count)) for f, count in factors), key=lambda f: str(f[0]))
        return self._factored[key]

    def factors(self, value: Ratio) -> tuple[fmpq, Factors]:
        """Returns the constant and the factors. Those below the line have negative counts."""
        constant, above = self.factor(value.top)
        return constant, [*above, *((self.primes[prime], -count) for prime, count in value.below.items())]

    def prime(self, poly: Poly) -> int:
        number = self._prime_numbers.setdefault(str(poly), len(self.primes))
        if number == len(self.primes):
            self.primes.append(poly)
        return number

    def roots_in(self, poly: Poly) -> list[int]:
        """Returns the variables of `poly` that are roots, the newest first."""
        return [index for index in variables(poly) if index in self.radicands]

    def _reduced(self, poly: Poly) -> Poly:
        for index in sorted(self.radicands):
            if poly.degrees()[index] > 1:
                self._spend(len(poly) * len(self.radicands[index]))
                poly = poly % (self.ring.gen(index) ** 2 - self.radicands[index])
        return poly

    def _times(self, first: Poly, second: Poly) -> Poly:
        if max(len(first), len(second)) > MOST_TERMS or len(first) * len(second) > self._most_work / 4:
            raise TooLarge
        self._spend(len(first) * len(second))
        return first * second

    def _spend(self, work: int) -> None:
        """Counts work against the allowance. Small jobs stay possible when that is used up."""
        self._work += work
        if self._work > self._most_work and work > self._most_work // 20_000:
            raise TooLarge


def _factored(poly: Poly) -> tuple[fmpq, Factors]:
    """Returns the constant and the factors. FLINT is spared plainly irreducible sums and unused variables."""
    ring, monomial = poly.context(), poly.term_content()
    if poly.is_zero():
        return fmpq(0), []
    found = [(ring.gen(index), count) for index, count in enumerate(monomial.degrees()) if count]
    rest = poly / monomial
    numbers, degrees = rest.coeffs(), rest.degrees()
    scale = fmpq(math.gcd(*(int(n.p) for n in numbers)), math.lcm(*(int(n.q) for n in numbers)))
    scale *= 1 if numbers[0] > 0 else -1
    if len(rest) == 1:
        return scale, found
    if any(len(rest.derivative(index)) in (1, len(rest) - 1) for index, degree in enumerate(degrees) if degree == 1):
        return scale, [*found, (rest / scale, 1)]
    used = fmpq_mpoly_ctx.get(tuple(name for name, degree in zip(ring.names(), degrees) if degree), "lex")
    scale, factors = rest.project_to_context(used).factor()
    return scale, [*found, *((factor.project_to_context(ring), count) for factor, count in factors)]


def divided(poly: Poly, divisor: Poly) -> Poly | None:
    """Returns the exact quotient, if there is one."""
    try:
        return poly / divisor
    except DomainError:
        return None


def variables(poly: Poly) -> list[int]:
    return [index for index, degree in enumerate(poly.degrees()) if degree > 0]


def coefficients(poly: Poly, index: int) -> dict[int, Poly]:
    """Returns the coefficient of each power of one variable."""
    variable, found, power = poly.context().gen(index), {}, 0
    while not poly.is_zero():
        poly, rest = divmod(poly, variable)
        if not rest.is_zero():
            found[power] = rest
        power += 1
    return found
