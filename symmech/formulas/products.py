"""Products that keep their factors apart, and sums of them with common factors taken out."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

import sympy as sp
from sympy import Basic, Expr

Exponent = Fraction | int


@lru_cache(maxsize=2**15)
def operations(expr: Basic) -> int:
    """About what `sympy.count_ops` says, but remembered for the parts that candidates share."""
    if expr.is_Rational:
        return (expr.q != 1) + (expr.p < 0)
    if expr.is_Add:
        minuses = sum(map(_is_negative, expr.args))
        return len(expr.args) - 1 + sum(map(operations, expr.args)) - minuses + (minuses == len(expr.args))
    if expr.is_Mul:
        number, factors = expr.as_coeff_mul()
        below = [factor for factor in factors if factor.is_Pow and _is_negative(factor.exp)]
        numerator = abs(number.p) != 1 or len(below) == len(factors)
        count = len(factors) - 1 + numerator + operations(number) + sum(map(operations, factors))
        return count - len(below)
    if isinstance(expr, sp.sin | sp.cos) and expr.args[0].as_coeff_Mul()[0] is sp.S.Half:
        return operations(expr.args[0]) + 2  # a half angle reads worse than it counts
    return sum(map(operations, expr.args)) + bool(expr.args) - (expr.is_Pow and expr.exp == -1)


def _is_negative(expr: Expr) -> bool:
    first = expr.args[0] if expr.is_Mul else expr
    return first.is_Rational and first.p < 0


def _is_difference(expr: Expr) -> bool:
    return expr.is_Add and any(map(_is_negative, expr.args))


@dataclass(frozen=True)
class Product:
    number: Fraction = Fraction(1)
    powers: Mapping[Expr, Exponent] = field(default_factory=dict)

    @staticmethod
    def of(expr: Expr) -> Product:
        return Product(Fraction(expr.p, expr.q)) if expr.is_Rational else Product(powers={expr: 1})

    def __mul__(self, other: Product) -> Product:
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = powers.get(base, 0) + exponent
        return Product(self.number * other.number, {base: power for base, power in powers.items() if power})

    def __pow__(self, exponent: int) -> Product:
        return Product(self.number**exponent, {base: power * exponent for base, power in self.powers.items()})

    @cached_property
    def expr(self) -> Expr:
        number, powers = self.number, dict(self.powers)
        for base, exponent in self.powers.items():
            if isinstance(base, sp.sin) and powers.get(cosine := sp.cos(base.args[0])) == -exponent:
                del powers[base], powers[cosine]
                powers[sp.tan(base.args[0])] = exponent
            elif number < 0 and exponent % 2 == 1 and _is_difference(base) and -base not in powers:
                number, powers[-base] = -number, powers.pop(base)
        factors = [base ** sp.Rational(exponent) for base, exponent in powers.items()]
        return sp.Mul(*factors, sp.Rational(number))

    @cached_property
    def cost(self) -> int:
        return operations(self.expr)


def shortest(candidates: Sequence[Product]) -> Product:
    return candidates[0] if len(candidates) == 1 else min(candidates, key=lambda candidate: candidate.cost)


def gathered(terms: Sequence[Product]) -> Product:
    """The sum of `terms`, with factors taken out of some or all of them where that makes it shorter."""
    if len(terms) == 1:
        return terms[0]
    sharing: dict[tuple[Expr, bool], list[int]] = {}
    for index, term in enumerate(terms):
        for base, exponent in term.powers.items():
            sharing.setdefault((base, exponent > 0), []).append(index)
    group = max(sharing.values(), key=lambda group: _saving([terms[index] for index in group]), default=[])
    if len(group) < 2:
        return _plain(terms)
    common = _common([terms[index] for index in group])
    inner = common * gathered([terms[index] * common**-1 for index in group])
    return shortest([gathered([inner, *(term for i, term in enumerate(terms) if i not in group)]), _plain(terms)])


def _common(terms: Sequence[Product]) -> Product:
    powers = {}
    for base, first in terms[0].powers.items():
        exponents = [term.powers.get(base, 0) for term in terms]
        if all(exponent * first > 0 for exponent in exponents):
            powers[base] = min(exponents) if first > 0 else max(exponents)
    return Product(powers=powers)


def _saving(terms: Sequence[Product]) -> int:
    return (len(terms) - 1) * sum(operations(base) + 1 for base in _common(terms).powers) if len(terms) > 1 else 0


def _plain(terms: Sequence[Product]) -> Product:
    """The sum with whole coefficients, and a sign that does not depend on the order of the terms."""
    numbers = [term.number for term in terms]
    scale = Fraction(math.gcd(*(x.numerator for x in numbers)), math.lcm(*(x.denominator for x in numbers)))
    total = sp.Add(*((term * Product(1 / scale)).expr for term in terms))
    if total.is_Add and total.could_extract_minus_sign():
        total, scale = -total, -scale
    return Product(scale) * Product.of(total)
