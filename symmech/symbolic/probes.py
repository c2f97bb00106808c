"""Numbers that stand in for proofs.

Every symbol has a high-precision value in three states: the assembly pose at the default parameters, and two
generic positions at generic parameters. An analytic expression that vanishes in all three vanishes identically.
What is not analytic, such as a `Piecewise` load, gets arbitrary values, so that nothing is concluded from it.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from random import Random

from sympy import Basic, Expr, Rational, Symbol

from symmech.symbolic.arithmetic import Arithmetic, Number

Values = tuple[Number, ...]
NOMINAL, GENERIC, MOVED = range(3)
DIGITS = 60
# Missing an equality costs only a step, but a false one costs digits. So reuse asks for more than a zero does.
_STRICTLY = 0.005


def is_rounded(number: Rational) -> bool:
    """Whether it has so many digits that it was computed in floats, and not typed."""
    digits = abs(number.p)
    while digits >= 10**10 and not digits % 10:
        digits //= 10
    return digits >= 10**10


class Probes:
    """`spread` is how far, relatively, the generic parameters lie from their defaults.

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
    ) -> None:
        self.tolerance = 1e-36 if exact else 1e-11
        self.arithmetic = Arithmetic(DIGITS, self.tolerance)
        self.mp = self.arithmetic.context
        self.spread = spread
        self._exact = exact
        self._random = Random(1)
        self.known: list[dict[Symbol, Number]] = [{position: self.mp.mpf(value)} for value in positions]
        for symbol, default in defaults.items():
            value = self.arithmetic.value(default, {})
            generic = value + (abs(value) or 1) * spread * self.noise()
            self.set(symbol, (value, generic, generic))

    def noise(self) -> Number:
        # The square root fills all digits, so that no generic value passes for a fraction.
        return self.mp.sqrt(self._random.uniform(0.1, 1))

    def of(self, expr: Basic) -> Values:
        return tuple(self.arithmetic.value(expr, known) for known in self.known)

    def set(self, symbol: Symbol, values: Values) -> None:
        for known, value in zip(self.known, values):
            known[symbol] = value

    def equal(self, a: Number, b: Number, share: float = 1) -> bool:
        return bool(a == b or abs(float(a - b)) <= share * self.tolerance * abs(float(a)))

    def agree(self, first: Values, second: Values, sign: int = 1) -> bool:
        """The defaults may be a special case where a formula has no value. They then have no say."""
        if not all(self.equal(a, sign * b, _STRICTLY) for a, b in zip(first[GENERIC:], second[GENERIC:])):
            return False
        a, b = first[NOMINAL], sign * second[NOMINAL]
        return not abs(float(a - b)) > self.tolerance * (abs(float(a)) + abs(float(first[GENERIC])))

    def vanishes(self, values: Values) -> bool:
        return not values[GENERIC] and not values[MOVED]

    def steady(self, values: Values) -> bool:
        """Whether these values do not change with the position."""
        return self.equal(values[GENERIC], values[MOVED])

    def fraction(self, values: Values) -> Rational | None:
        """The simple fraction that all these values equal, if there is one."""
        if not self.steady(values) or not self.equal(values[NOMINAL], values[GENERIC]):
            return None
        value = values[GENERIC]
        near = Fraction(int(value * 10**50), 10**50).limit_denominator(10**12 if self._exact else 100)
        matches = self.equal(value, self.mp.mpf(near.numerator) / near.denominator, _STRICTLY)
        return Rational(near.numerator, near.denominator) if matches and abs(near) < 10**6 else None

    @staticmethod
    def key(values: Values) -> str:
        """The same for values that agree up to their sign."""
        return f"{abs(float(values[GENERIC])):.7e}"
