"""Numerical tests of identities.

Every symbol has a high-precision value in three states: the assembly pose at the default parameters, and two
generic positions at generic parameters, whose sizes owe nothing to an extreme default. An analytic expression that
vanishes in all three vanishes identically. What is not analytic, such as a `Piecewise` load, gets arbitrary values, so
that nothing is concluded from it.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from random import Random

from sympy import Basic, Expr, Rational, Symbol

from symmech import tolerances
from symmech.symbolic.arithmetic import Arithmetic, Number
from symmech.symbolic.magnitudes import Scaling

Values = tuple[Number, ...]
NOMINAL, GENERIC, MOVED = range(3)
DIGITS = 60
SPREAD = 0.04  # how far, relatively, a generic parameter lies from its default, unless the geometry forbids it
# Like terms may lie this many decades apart at the usual precision. Each further decade costs so many digits.
_USUAL_DECADES, _DIGITS_PER_DECADE, _MOST_FURTHER_DIGITS = 6, 6, 200


def is_rounded(number: Rational) -> bool:
    """Returns whether the number has so many digits that it was computed in floats, and not typed."""
    digits = abs(number.p)
    while digits >= 10**10 and not digits % 10:
        digits //= 10
    return digits >= 10**10


class Probes:
    """The values of all symbols in the three states.

    `spread` is how far the generic geometry lies from its defaults, relative to the sizes of the `scaling`.
    Geometry typed as full-length floats is consistent to about 16 digits only, so it is not `exact`, and less
    agreement counts as equality.
    """

    def __init__(
        self,
        position: Symbol,
        positions: tuple[float, ...],
        defaults: Mapping[Symbol, Expr],
        spread: float,
        exact: bool,
        scaling: Scaling,
    ) -> None:
        further = int(min(max(scaling.decades - _USUAL_DECADES, 0) * _DIGITS_PER_DECADE, _MOST_FURTHER_DIGITS))
        self.tolerance = tolerances.EXACT_IDENTITY / 10.0**further if exact else tolerances.ROUNDED_IDENTITY
        self.arithmetic = Arithmetic(DIGITS + 2 * further * exact, self.tolerance)
        self.mp = self.arithmetic.context
        self.spread = spread
        self.exact = exact
        self._random = Random(1)
        self.known: list[dict[Symbol, Number]] = [{position: self.mp.mpf(value)} for value in positions]
        for symbol, default in defaults.items():
            value = self.arithmetic.value(default, {})
            size = scaling.sizes.get(symbol, 0) * (-1 if value < 0 else 1)
            if symbol in scaling.geometric:
                generic = value + (size or abs(value) or 1) * spread * self.noise()
            elif size:
                generic = size * self.noise()
            else:
                generic = value + (abs(value) or 1) * SPREAD * self.noise()
            self.set(symbol, (value, generic, generic))

    def noise(self) -> Number:
        """Returns a random number of order one. It is a root, so that it never passes for a fraction."""
        return self.mp.sqrt(self._random.uniform(0.1, 1))

    def of(self, expr: Basic) -> Values:
        """Returns the value of `expr` in each of the three states."""
        return tuple(self.arithmetic.value(expr, known) for known in self.known)

    def set(self, symbol: Symbol, values: Values) -> None:
        for known, value in zip(self.known, values):
            known[symbol] = value

    def equal(self, a: Number, b: Number, share: float = 1) -> bool:
        return bool(a == b or abs(float(a - b)) <= share * self.tolerance * abs(float(a)))

    def agree(self, first: Values, second: Values, sign: int = 1) -> bool:
        """Returns whether `first` equals `sign` times `second` in all states.

        Where the defaults are a singular case, their state is left out.
        """
        if not all(self.equal(a, sign * b, tolerances.REUSE_SHARE) for a, b in zip(first[GENERIC:], second[GENERIC:])):
            return False
        a, b = first[NOMINAL], sign * second[NOMINAL]
        return not abs(float(a - b)) > self.tolerance * (abs(float(a)) + abs(float(first[GENERIC])))

    def vanishes(self, values: Values) -> bool:
        """Returns whether these are the values of an expression that is identically zero."""
        return not values[GENERIC] and not values[MOVED]

    def steady(self, values: Values) -> bool:
        """Returns whether these values do not change with the position."""
        return self.equal(values[GENERIC], values[MOVED])

    def fraction(self, values: Values) -> Rational | None:
        """Returns the simple fraction that all these values equal, if there is one."""
        if not self.steady(values) or not self.equal(values[NOMINAL], values[GENERIC]):
            return None
        value = values[GENERIC]
        near = Fraction(int(value * 10**50), 10**50).limit_denominator(10**12 if self.exact else 100)
        matches = self.equal(value, self.mp.mpf(near.numerator) / near.denominator, tolerances.REUSE_SHARE)
        return Rational(near.numerator, near.denominator) if matches and abs(near) < 10**6 else None

    @staticmethod
    def key(values: Values) -> str:
        """Returns a dictionary key that is the same for values that agree up to their sign."""
        return f"{abs(float(values[GENERIC])):.7e}"
