"""Shorter ways to write an expression that hold for all values of its symbols."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

import sympy as sp
from flint import fmpq

from symmech.formulas.collecting import collected
from symmech.formulas.expressions import (
    ONE,
    Call,
    Factor,
    Leaf,
    Product,
    Root,
    Sum,
    add,
    call,
    is_call,
    multiply,
    number,
    product,
    root,
    shortest,
    terms_of,
)
from symmech.formulas.field import Field, Ratio, TooLarge
from symmech.formulas.polynomials import PolynomialWriter
from symmech.formulas.variables import Variables, sum_of_turns

_LONGEST_TO_EXPAND = 90
_LONGEST_TO_DIVIDE = 25
_ALWAYS_TRIED = 14  # operations; a part this short is still worked on when the allowance is used up
_MOST_TERMS = 160
_MOST_TERMS_TO_SCALE = 6
_HIGHEST_MULTIPLE = 6
_SPARE_OPERATIONS = 1
_WORK_OF_A_WRITER = 40_000


class Rewriter:
    """Shortens expressions, with roots and functions as symbols. After `most_work`, it multiplies nothing out.

    No sum is divided through by the `vanishing` symbols, as the result would have no value without that load.
    `size` gives an expression's usual magnitude, by which a slope is told from its reciprocal.
    """

    def __init__(
        self,
        most_work: int,
        most_terms: int = 8 * _MOST_TERMS,
        vanishing: frozenset[Leaf] = frozenset(),
        size: Callable[[Product], float] = lambda _: 0,
    ) -> None:
        self.work_left, self._most_terms, self.vanishing = most_work, most_terms, vanishing
        self._size = size
        self._short: dict[Product, Product] = {}
        self._divisions: dict[tuple[Sum, Sum], tuple[Product, Product] | None] = {}
        self._renew()

    def short(self, value: Product) -> Product:
        if value not in self._short:
            inner = value.mapped(self._short_factor)
            candidates = [value, inner]
            if any(isinstance(base, Sum) for base in inner.powers):
                candidates += [*self._multiplied_out(inner), *self._divided_out(inner)]
            self._short[value] = best = shortest(self._polished(candidate) for candidate in dict.fromkeys(candidates))
            self._short.setdefault(best, best)
        return self._short[value]

    def flattened(self, value: Product) -> Product:
        """Multiplies out and collects even a long value, since much cancels when many lines are put in."""
        if isinstance(base := value.only, Root | Call):
            return number(value.number) * base.with_parts([self.flattened(part) for part in base.parts])
        with suppress(TooLarge, ZeroDivisionError):
            self._make_room(value)
            if len((ratio := self._ratio(value)).top) <= self._most_terms:
                return shortest([value, self._writer.short(ratio)])
        return value

    def divided(self, whole: Sum, part: Sum) -> tuple[Product, Product] | None:
        """Returns the quotient and the remainder, if the remainder has fewer terms than `whole`."""
        if (whole, part) not in self._divisions:
            self._divisions[whole, part] = None
            longest = _LONGEST_TO_EXPAND if self.work_left > 0 else _ALWAYS_TRIED
            if part.leaves <= whole.leaves and whole.cost <= longest:
                with suppress(TooLarge, ZeroDivisionError):
                    self._make_room(whole.alone)
                    top, bottom = self._ratio(whole.alone), self._ratio(part.alone)
                    quotient, rest = divmod(top.top, bottom.top)
                    self.work_left -= 5
                    if quotient != 0 and len(quotient) + len(rest) <= len(top.top) <= _MOST_TERMS:
                        scaled = quotient * self._field.expanded(bottom.below)
                        pair = (self._written(self._field.cancelled(poly, top.below)) for poly in (scaled, rest))
                        self._divisions[whole, part] = next(pair), next(pair)
        return self._divisions[whole, part]

    def _divided_out(self, value: Product) -> Iterator[Product]:
        """Yields a fraction of two sums as a whole part and a proper fraction."""
        sums = [(b, n) for b, n in value.powers.items() if isinstance(b, Sum) and b.cost <= _LONGEST_TO_DIVIDE]
        for top, bottom in ((top, bottom) for top, m in sums for bottom, n in sums if (m, n) == (1, -1)):
            if (division := self.divided(top, bottom)) and division[1].cost < top.cost:
                yield value * bottom.alone / top.alone * add([division[0], self._polished(division[1] / bottom.alone)])

    def _polished(self, value: Product) -> Product:
        while True:
            scaled = list(_scaled(value)) if self.work_left > 0 or value.cost <= _ALWAYS_TRIED else []
            self.work_left -= len(scaled)
            others = [*_merged(value), *scaled, *self._in_slope_angles(value), *_without_arctangents(value)]
            others += _with_one_tangent(value, self.vanishing)
            allowed = (other for other in others if other.divisors & self.vanishing <= value.divisors)
            if (better := shortest([value, *allowed])) is value:
                return value
            value = better

    def _in_slope_angles(self, value: Product) -> Iterator[Product]:
        """Yields the value with tan(φ + ρ) for (x + y)/(1 - x y), where x and y are the tangents of φ and ρ.

        The angles' complements would do as well. The smallest angles are the usual ones: the lead's, and friction's.
        """
        pairs = [b for b, n in value.powers.items() if isinstance(b, Sum) and len(b.parts) == 2 and abs(n) == 1]
        for one, other in combinations(pairs, 2):
            if value.powers[one] != value.powers[other] and (
                sums := [*_angle_sums(one, other), *_angle_sums(other, one)]
            ):
                best = min(sums, key=lambda found: sum(math.atan(self._size(slope)) for slope in found.slopes))
                angle = add(term for slope in best.slopes for term in terms_of(_arctangent(self._polished(slope))))
                yield value * (call(sp.tan, angle) / best.tangent) ** value.powers[best.top]

    def _short_factor(self, base: Factor) -> Product:
        parts = [self.short(part) for part in base.parts]
        if not isinstance(base, Sum):
            return base.with_parts(parts) if parts != list(base.parts) else base.alone
        flat = [term for part in parts for term in terms_of(part)]
        candidates = [base.alone, collected(parts), collected(flat)]
        return shortest([*candidates, *self._multiplied_out(shortest(candidates))])

    def _multiplied_out(self, value: Product) -> list[Product]:
        """Returns the value as one fraction, factored and collected anew, and again with its repeated sums whole."""
        found = []
        if self.work_left > 0 and 2 < value.cost <= _LONGEST_TO_EXPAND:
            sums = [base for part in value.products() for base in part.powers if isinstance(base, Sum)]
            repeated = frozenset(base for base in sums if sums.count(base) > 1)
            for whole in dict.fromkeys([frozenset(), repeated]):
                with suppress(TooLarge, ZeroDivisionError):
                    self._make_room(value)
                    ratio = self._ratio(value, whole)
                    self.work_left -= 10 + len(ratio.top)
                    if len(ratio.top) + sum(len(self._field.primes[prime]) for prime in ratio.below) <= _MOST_TERMS:
                        found.append(self._written(ratio))
        return found

    def _written(self, ratio: Ratio) -> Product:
        before = self._writer.work
        try:
            return self._writer.short(ratio)
        finally:
            self.work_left -= self._writer.work - before

    def _renew(self) -> None:
        self._field = Field(most_work=2000 * self._most_terms)
        self._variables = Variables(self._field)
        self._writer = PolynomialWriter(self._variables, 5 * _WORK_OF_A_WRITER, breadth=3)
        self._ratios: dict[Factor, Ratio] = {}

    def _make_room(self, value: Product) -> None:
        if self._field.variables_left < 2 * len(value.leaves) + 4 or self._writer.work > _WORK_OF_A_WRITER:
            self._renew()

    def _ratio(self, value: Product, whole: frozenset[Factor] = frozenset()) -> Ratio:
        field, factors = self._field, []
        for base, exponent in value.powers.items():
            if base in whole:
                ratio = self._variables.atom(base.alone)
            elif whole and isinstance(base, Sum):
                ratio = field.sum([self._ratio(part, whole) for part in base.parts])
            else:
                ratio = self._ratios[base] = self._ratios.get(base) or self._factor_ratio(base)
            if len(ratio.top) ** min(abs(exponent), 3) > 100 * _MOST_TERMS:
                raise TooLarge
            factors.append(field.power(ratio, exponent))
        return field.product([field.number(value.number), *factors])

    def _factor_ratio(self, base: Factor) -> Ratio:
        if isinstance(base, Sum):
            return self._field.sum([self._ratio(part) for part in base.parts])
        if not is_call(base, sp.cos, sp.sin):
            return self._variables.atom(base.alone)
        terms = terms_of(base.parts[0])
        if len(terms) > 3 or not all(term.expr.free_symbols for term in terms):
            terms = [base.parts[0]]
        turns = []
        for term in terms:
            size = abs(term.number)
            multiple = int(size.p) if size.q <= 2 and size.p <= _HIGHEST_MULTIPLE and term.expr.free_symbols else 1
            angle = term.shape * number(size / multiple)
            turns.append(self._variables.turn(angle, multiple if term.number > 0 else -multiple))
        return sum_of_turns(self._field, turns)[base.function is sp.sin]


def relaxed(value: Product) -> Product:
    """Multiplies a few small sums out, as in a² + d² - 2ad cos q, even at the price of one operation."""
    spare, done = _SPARE_OPERATIONS, dict[Factor, Product]()

    def in_factor(base: Factor) -> Product:
        nonlocal spare
        if base not in done:
            done[base] = inner = base.with_parts([part.mapped(in_factor) for part in base.parts])
            if isinstance(base, Sum):
                flat = add(term for part in terms_of(inner) for term in _opened(part))
                extra = flat.unsigned_cost - inner.unsigned_cost
                if len(terms_of(flat)) <= 4 and extra <= min(spare, 1) and flat.clutter <= inner.clutter:
                    done[base], spare = flat, spare - max(extra, 0)
        return done[base]

    return value.mapped(in_factor)


def _opened(term: Product) -> list[Product]:
    """Multiplies a term out, if it has a symbol both outside a sum and inside, or is (a + b)(a - b)."""
    sums = [base for base, exponent in term.powers.items() if isinstance(base, Sum) and exponent == 1]
    if not sums or len(sums) > 2 or (term / sums[0].alone).leaves.isdisjoint(sums[0].leaves):
        return [term]
    terms = [term / multiply(base.alone for base in sums)]
    for base in sums:
        terms = [first * part for first in terms for part in base.parts]
    return terms


def _merged(value: Product) -> Iterator[Product]:
    """Yields two factors as one: sin x cos x, two roots, magnitudes or signs, or one of those and its argument."""
    for base, exponent in value.powers.items():
        if isinstance(base, Root) or is_call(base, sp.sign):
            for count in (-2, -1, 1, 2) if not value.powers.keys().isdisjoint(base.parts[0].powers) else ():
                if isinstance(base, Root):
                    yield product(value.number, {**value.powers, base: exponent + 2 * count}) / base.radicand**count
                elif count % 2 and exponent % 2:
                    yield value / base.alone**exponent * (call(sp.Abs, *base.parts) / base.parts[0]) ** count
    for (one, m), (other, n) in combinations(value.powers.items(), 2):
        if abs(m) != abs(n) or type(one) is not type(other):
            continue
        rest = value / (one.alone**m * other.alone**n)
        if isinstance(one, Root):
            yield rest * root(one.parts[0] * other.parts[0] ** (n // m)) ** m
        elif isinstance(one, Call) and isinstance(other, Call):
            if (one.function, other.function, one.parts, m) == (sp.cos, sp.sin, other.parts, n):
                yield rest * (call(sp.sin, one.parts[0] * number(2)) * number(fmpq(1, 2))) ** m
            elif one.function is other.function is sp.Abs:
                yield rest * call(sp.Abs, one.parts[0] * other.parts[0] ** (n // m)) ** m
            elif one.function is other.function is sp.sign and m == n:
                both = one.parts[0] * other.parts[0]
                yield rest * call(sp.sign, product(both.number, {b: k % 2 for b, k in both.powers.items()})) ** m


def _scaled(value: Product) -> Iterator[Product]:
    """Yields the value with a factor moved into or out of one sum, or one above the line and one below."""
    sums = [b for b, n in value.powers.items() if isinstance(b, Sum) and len(b.parts) <= _MOST_TERMS_TO_SCALE]
    scales = {}
    for base in sums:
        exponent = value.powers[base]
        outer = [b.alone ** (n // exponent) for b, n in value.powers.items() if b is not base and n % exponent == 0]
        inner = [b.alone**-n for part in base.parts for b, n in part.powers.items() if not isinstance(b, Sum)]
        whole = [part**-1 for part in base.parts]
        plain = multiply(factor for factor in outer if factor.cost <= 2)
        numbers = [number(value.number) ** exponent] if abs(exponent) == 1 else []
        numbers += [plain * scale for scale in numbers]
        choices = [*outer, plain, *numbers, *inner, *whole, *(part.shape for part in whole)]
        scales[base] = [scale for scale in dict.fromkeys(choices) if scale is not ONE and _adds_no_pole(base, scale)]
        for scale in scales[base]:
            yield value * _times(base, scale) ** exponent
    for one, other in combinations(sums, 2):
        if value.powers[one] * value.powers[other] < 0:
            for scale in dict.fromkeys(scales[one] + scales[other]):
                if all(base not in scale.powers and _adds_no_pole(base, scale) for base in (one, other)):
                    yield value * _times(one, scale) ** value.powers[one] * _times(other, scale) ** value.powers[other]


def _with_one_tangent(value: Product, vanishing: frozenset[Leaf]) -> Iterator[Product]:
    """Yields 1/(a/t + b) for t/(a + b t), where t is the tangent of a sum of angles, as at a rough wedge."""
    for base, exponent in value.shown.items():
        is_wanted = is_call(base, sp.tan) and isinstance(base.parts[0].only, Sum) and base.leaves.isdisjoint(vanishing)
        if is_wanted and exponent == 1:
            below = (b for b, n in value.powers.items() if isinstance(b, Sum) and n == -1 and len(b.parts) == 2)
            yield from (value / _times(binomial, call(sp.tan, *base.parts) ** -1) for binomial in below)


def _adds_no_pole(base: Sum, scale: Product) -> bool:
    """Returns whether the terms stay finite where a sine or a cosine is zero. A tangent may arise."""

    def has_a_pole(value: Product) -> bool:
        return any(n < 0 and not _is_algebraic(other) for other, n in value.shown.items())

    return not has_a_pole(scale) or not any(has_a_pole(part * scale) for part in base.parts)


def _is_algebraic(base: Factor) -> bool:
    return not any(isinstance(inner, Call) for part in base.alone.products() for inner in part.powers)


def _times(base: Sum, scale: Product) -> Product:
    """Returns what turns the sum into one whose terms are multiplied by `scale`. Its value is 1."""
    return add(part * scale for part in base.parts) / (scale * base.alone)


class _AngleSum(NamedTuple):
    """Two `slopes`, and the `tangent` of their angles' sum, which has the sum `top` above its line."""

    slopes: list[Product]
    tangent: Product
    top: Sum


def _angle_sums(top: Sum, bottom: Sum) -> Iterator[_AngleSum]:
    """Yields the ways in which the quotient of two binomials is a multiple of (x + y)/(1 - x y)."""
    for unit, other in bottom.parts, bottom.parts[::-1]:
        square = -other * unit / multiply(top.parts)
        if square.number > 0 and all(exponent % 2 == 0 for exponent in square.powers.values()):
            scale = root(number(square.number)) * product(1, {b: n // 2 for b, n in square.powers.items()})
            slopes = [part * scale / unit for part in top.parts]
            # atan(1/μ) would have no value without friction.
            if all(max(slope.shown.values(), default=1) > 0 for slope in slopes):
                yield _AngleSum(slopes, scale * top.alone / bottom.alone, top)


def _arctangent(value: Product) -> Product:
    """Returns an angle with this tangent, which is right only up to half turns."""
    (base, exponent), *others = value.shown.items() or [(None, 0)]
    if is_call(base, sp.tan) and exponent == 1 and not others and abs(value.number) == 1:
        return base.parts[0] * number(value.number)
    return call(sp.atan, value)


def _without_arctangents(value: Product) -> Iterator[Product]:
    """Yields the value with tan(x + y) for tan(x + atan(tan y))."""
    for base, exponent in value.shown.items():
        if is_call(base, sp.tan):
            terms = terms_of(base.parts[0])
            angles = (t for t in terms if is_call(t.only, sp.atan) and t.number.q == 1)
            plain = {t: _arctangent(*t.only.parts) * number(t.number) for t in angles if t.only}
            yield value * (call(sp.tan, add(plain.get(t, t) for t in terms)) / call(sp.tan, *base.parts)) ** exponent
