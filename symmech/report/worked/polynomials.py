"""Small expressions multiplied out, cancelled by the identities of cosines and sines, and bracketed again."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache, reduce
from itertools import combinations

import sympy as sp
from sympy import Basic, Expr, Rational, S, cos, sin

from symmech.symbolic.probes import is_rounded

# A monomial holds pairs of a factor and its whole exponent, which may be negative.
Monomial = frozenset[tuple[Expr, int]]
Polynomial = dict[Monomial, Rational]

_ONE: Monomial = frozenset()
_MOST_TERMS = 120
_MOST_TO_FACTOR = 30


class _TooLong(Exception):
    """Multiplied out, the expression has more terms than a reader could use."""


@lru_cache(maxsize=8192)
def tidy(expr: Expr) -> Expr:
    """Returns the shortest form found. Factors other than cosines and sines are taken as they are."""
    if expr.is_Atom:
        return expr
    try:
        found = bracketed(_cancelled(_terms(expr)))
    except _TooLong:
        return expr
    if size(found) <= _MOST_TO_FACTOR and _is_fraction_of_sums(found):
        found = min(sp.factor(found), found, key=size)
    return found if size(found) <= size(expr) * 1.2 + 3 else expr


@lru_cache(maxsize=8192)
def expanded(expr: Expr) -> Expr:
    """Returns it cancelled as by `tidy`, but as a plain sum of products."""
    try:
        return _sum(_cancelled(_terms(expr)))
    except _TooLong:
        return expr


def common_factor(exprs: Iterable[Expr]) -> Expr:
    """Returns the product that divides every term of them all, with a positive coefficient."""
    try:
        terms = [term for expr in exprs for term in _terms(expr).items()]
    except _TooLong:
        return S.One
    return _content([number for _, number in terms]) * _product(_shared([monomial for monomial, _ in terms]))


@lru_cache(maxsize=8192)
def size(expr: Basic) -> int:
    """Returns roughly how many letters and numbers it takes to write."""
    if expr.is_Atom:
        return int(expr is not S.NegativeOne)
    if expr.is_Pow and expr.exp.is_Rational:
        return size(expr.base)
    return sum(map(size, expr.args))


def term_count(expr: Expr) -> int:
    """Returns how many terms it has with its brackets multiplied out."""
    if expr.is_Add:
        return sum(map(term_count, expr.args))
    return reduce(int.__mul__, map(term_count, expr.args), 1) if expr.is_Mul else 1


def bracketed(terms: Polynomial) -> Expr:
    """Returns the sum with common factors taken out, where that saves writing."""
    if len(terms) < 2:
        return _sum(terms)
    shared = _shared(list(terms))
    below = {factor for monomial in terms for factor, power in monomial if power < 0}
    if any(power < 0 for _, power in shared) or (len(below) == 1 and 2 * _count_over(terms, below) > len(terms)):
        # One fraction, so that none stands inside another.
        lowest = {factor: min(dict(monomial).get(factor, 0) for monomial in terms) for factor in below}
        shared = frozenset((dict(shared) | lowest).items())
    if shared:
        number = _content(list(terms.values())) * (-1 if all(value < 0 for value in terms.values()) else 1)
        inner = bracketed({_over(monomial, shared): value / number for monomial, value in terms.items()})
        return sp.Mul(number, _product(shared), inner)
    counts = Counter((factor, power > 0) for monomial in terms for factor, power in monomial)
    best, saving = {}, 1
    for factor, above in sorted((key for key, n in counts.items() if n > 1), key=lambda key: (_key(key[0]), key[1])):
        group = {m: value for m, value in terms.items() if any(f == factor and (n > 0) == above for f, n in m)}
        saved = (len(group) - 1) * sum(size(f) * (1 if n > 0 else 2) for f, n in _shared(list(group)))
        if saved > saving:
            best, saving = group, saved
    rest = {monomial: value for monomial, value in terms.items() if monomial not in best}
    return bracketed(best) + bracketed(rest) if best else _sum(terms)


def _is_fraction_of_sums(expr: Expr) -> bool:
    """Returns whether a sum in its denominator might cancel, and it holds no functions and no roots."""
    powers = expr.atoms(sp.Pow)
    plain = not expr.atoms(sp.Function, sp.Max, sp.Min) and all(power.exp.is_Integer for power in powers)
    return plain and any(power.exp < 0 and power.base.is_Add for power in powers)


def _count_over(terms: Polynomial, divisors: set[Expr]) -> int:
    return sum(any(factor in divisors and power < 0 for factor, power in monomial) for monomial in terms)


_key = lru_cache(maxsize=4096)(str)


def _terms(expr: Expr) -> Polynomial:
    if expr.is_Rational:
        return {_ONE: expr} if expr else {}
    if expr.is_Add:
        return _collected(term for part in expr.args for term in _terms(part).items())
    if expr.is_Mul:
        return reduce(_multiplied, map(_terms, expr.args))
    if expr.is_Pow and expr.exp.is_Integer:
        base, power = _terms(expr.base), int(expr.exp)
        if len(base) == 1:
            ((monomial, number),) = base.items()
            return {frozenset((factor, n * power) for factor, n in monomial): number**power}
        if power in (2, 3):
            return reduce(_multiplied, [base] * power)
        if (divisor := tidy(expr.base)).is_Mul and divisor != expr.base:
            return _terms(divisor**power)
        return {frozenset({(divisor, power)}): S.One}
    if expr.is_Pow and expr.exp.is_Rational and expr.exp.q == 2:
        return {frozenset({(sp.Pow(tidy(expr.base), S.Half, evaluate=False), expr.exp.p)}): S.One}
    return {frozenset({(expr, 1)}): S.One}


def _collected(terms: Iterable[tuple[Monomial, Rational]]) -> Polynomial:
    found: Polynomial = {}
    for monomial, number in terms:
        found[monomial] = found[monomial] + number if monomial in found else number
    return {monomial: number for monomial, number in found.items() if number}


def _multiplied(first: Polynomial, second: Polynomial) -> Polynomial:
    if len(first) * len(second) > _MOST_TERMS:
        raise _TooLong
    return _collected((_times(m, n), a * b) for m, a in first.items() for n, b in second.items())


def _times(first: Monomial, second: Iterable[tuple[Expr, int]]) -> Monomial:
    powers = dict(first)
    for factor, power in second:
        powers[factor] = powers.get(factor, 0) + power
    return frozenset(pair for pair in powers.items() if pair[1])


def _over(first: Monomial, second: Iterable[tuple[Expr, int]]) -> Monomial:
    return _times(first, ((factor, -power) for factor, power in second))


def _shared(monomials: list[Monomial]) -> Monomial:
    tables = [dict(monomial) for monomial in monomials]
    powers = {factor: [table.get(factor, 0) for table in tables] for factor in (tables[0] if tables else ())}
    return frozenset((factor, min(n, key=abs)) for factor, n in powers.items() if min(n) > 0 or max(n) < 0)


def _content(numbers: list[Rational]) -> Rational:
    """Returns their greatest common divisor, but 1 for decimals unless these are all alike."""
    if len({abs(number) for number in numbers}) == 1:
        return abs(numbers[0])
    if not numbers or any(number.q % 5 == 0 or is_rounded(number) for number in numbers):
        return S.One
    return Rational(sp.igcd(0, *(n.p for n in numbers)), sp.ilcm(1, *(n.q for n in numbers)))


def _product(monomial: Monomial) -> Expr:
    return sp.Mul(*(f.base ** (f.exp * n) if f.is_Pow else f**n for f, n in monomial))


def _sum(terms: Polynomial) -> Expr:
    return sp.Add(*(number * _product(monomial) for monomial, number in terms.items()))


def _weight(terms: Polynomial) -> int:
    return sum(2 + len(monomial) for monomial in terms)


def _cancelled(terms: Polynomial) -> Polynomial:
    if len(terms) < 2:
        return terms
    squared = {f.args[0] for monomial in terms for f, power in monomial if isinstance(f, cos | sin) and power > 1}
    for angle in sorted(squared, key=_key):
        pair = cos(angle), sin(angle)
        terms = min(terms, _without_square(terms, *pair), _without_square(terms, *pair[::-1]), key=_weight)
    while (merged := _with_sum_of_angles(terms)) is not None:
        terms = merged
    return terms


def _without_square(terms: Polynomial, gone: Expr, kept: Expr) -> Polynomial:
    """Removes the squares of `gone` by cos² + sin² = 1."""
    pending, found = list(terms.items()), []
    for monomial, number in pending:
        if dict(monomial).get(gone, 0) > 1:
            rest = _over(monomial, [(gone, 2)])
            pending += [(rest, number), (_times(rest, [(kept, 2)]), -number)]
        else:
            found.append((monomial, number))
    return _collected(found)


def _with_sum_of_angles(terms: Polynomial) -> Polynomial | None:
    """Merges one pair of terms by an addition theorem, if there is such a pair."""
    for monomial, number in terms.items():
        factors = sorted((f for f, power in monomial if isinstance(f, cos | sin) and power > 0), key=_key)
        for first, second in combinations(factors, 2):
            (a,), (b,) = first.args, second.args
            rest = _over(monomial, [(first, 1), (second, 1)])
            partner = _times(rest, [((cos if isinstance(f, sin) else sin)(f.args[0]), 1) for f in (first, second)])
            if a == b or abs(terms.get(partner, 0)) != abs(number):
                continue
            sign = terms[partner] / number
            if first.func is second.func:
                merged = cos(a - sign * b) * (1 if isinstance(first, cos) else sign)
            else:
                merged = sin(a + sign * b) if isinstance(first, sin) else sin(b + sign * a)
            others = [term for term in terms.items() if term[0] not in (monomial, partner)]
            return _collected([*others, *_multiplied({rest: number}, _terms(merged)).items()])
    return None
