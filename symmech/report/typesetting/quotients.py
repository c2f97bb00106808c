"""A product as the factors above and below one fraction bar, with no further bar inside its sums."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp
from sympy import Expr, Rational, S

from symmech.report.typesetting.numerals import is_fraction

# A sum is brought over one denominator only if that adds no more than so many operations to it.
_MOST_GROWTH = 14

# The exponent of each base.
Powers = dict[Expr, Expr]


@dataclass(frozen=True)
class Quotient:
    """The product of a number and of powers, of which those with negative exponents stand below the bar."""

    number: Rational
    powers: Powers

    @staticmethod
    def of(expr: Expr) -> Quotient:
        """Returns the factors of a product. The sign of a sum of negative terms goes into the number."""
        number, factors = expr.as_coeff_mul(rational=False)
        number, powers = Rational(str(number)) if number.is_Float else number, Powers()
        for factor in factors:
            base, exponent = factor.as_base_exp() if factor.is_Pow else (factor, S.One)
            if base.is_Add and exponent.is_Integer and all(part.as_coeff_Mul()[0] < 0 for part in base.args):
                base, number = -base, number * (-1) ** abs(exponent)
            powers[base] = powers[base] + exponent if base in powers else exponent
        return Quotient(number, powers)

    @property
    def above(self) -> Powers:
        return {base: power for base, power in self.powers.items() if not (power.is_Rational and power < 0)}

    @property
    def below(self) -> Powers:
        return {base: -power for base, power in self.powers.items() if power.is_Rational and power < 0}

    @property
    def is_fraction(self) -> bool:
        """Whether the number is written as p/q, and not as a decimal."""
        return is_fraction(abs(self.number), alone=not self.powers, divided=bool(self.below))

    def times(self, other: Quotient, power: Expr = S.One) -> Quotient:
        powers = self.powers | {base: self.powers.get(base, 0) + n * power for base, n in other.powers.items()}
        return Quotient(self.number * other.number**power, {base: n for base, n in powers.items() if n != 0})

    def cleared(self) -> Quotient:
        """Returns the same quotient with each of its sums multiplied through by that sum's denominators."""
        sums = {base: power for base, power in self.powers.items() if base.is_Add and power.is_Integer}
        found = Quotient(self.number, {base: power for base, power in self.powers.items() if base not in sums})
        for base, power in sums.items():
            found = found.times(_over_one_bar(base), power)
        return found


def _over_one_bar(total: Expr) -> Quotient:
    terms = [Quotient.of(term).cleared() for term in total.args]
    belows = [term.below for term in terms]
    powers = {base: max(below.get(base, S.Zero) for below in belows) for below in belows for base in below}
    divisor = Quotient(S(sp.ilcm(1, 1, *(term.number.q for term in terms if term.is_fraction))), powers)
    if divisor.number == 1 and not powers:
        return Quotient(S.One, {total: S.One})
    products = (term.times(divisor) for term in terms)
    top = sp.Add(*(sp.Mul(p.number, *(base**power for base, power in p.powers.items())) for p in products))
    if sp.count_ops(top) > sp.count_ops(total) + _MOST_GROWTH:
        return Quotient(S.One, {total: S.One})
    return Quotient.of(top).times(divisor, S.NegativeOne)
