"""Steps in terms of link angles and other given outputs, as a textbook writes them.

The loop's equations make such a form far from unique, so algebra cannot find it. But most steps are then products of
lengths, given outputs, and sines and cosines of the angles and their differences. Such a product is linear in the
logarithms, and so a least-squares fit to the step's values finds it.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations

import numpy as np
import sympy as sp
from flint import fmpq

from symmech import tolerances
from symmech.formulas.expressions import Product, add, call, multiply, number, shortest
from symmech.formulas.quantities import Quantities
from symmech.symbolic.sampling import Array

_HIGHEST_POWER = 4
_MOST_ANGLES_TO_ADD = 5


class ProductFinder:
    """Recognises values as a product of powers of the `plain` factors and of sines and cosines of the `angles`."""

    def __init__(self, quantities: Quantities, plain: Sequence[Product], angles: Sequence[Product]) -> None:
        pairs = [add([one, -other]) for one, other in combinations(angles, 2)]
        pairs += [add(pair) for pair in combinations(angles, 2) if len(angles) <= _MOST_ANGLES_TO_ADD]
        waves = [call(function, angle) for angle in (*angles, *pairs) for function in (sp.cos, sp.sin)]
        self._quantities = quantities
        logs = {factor: np.log(np.abs(quantities.of(factor))) for factor in (*plain, *waves)}
        logs = {factor: values for factor, values in logs.items() if np.isfinite(values).mean() > 0.5}
        self._states = np.isfinite([quantities.of(number(1)), *logs.values()]).all(axis=0)
        self._factors: list[Product] = []
        self._columns = np.ones((int(self._states.sum()), 1))
        self._inverse = np.linalg.pinv(self._columns)
        self._units: list[Product] = []  # products whose value is 1, as a sin θ₁ / (b sin θ₂) may be
        for factor, values in logs.items():
            has_room = 2 * len(self._factors) < len(self._columns)
            if (known := self._fitted(quantities.of(factor))) is not None:
                self._units.append(factor / known)
            elif has_room and self._misfit(values[self._states]) > tolerances.PRODUCT_FIT:
                self._factors.append(factor)
                self._columns = np.column_stack([self._columns, values[self._states]])
                self._inverse = np.linalg.pinv(self._columns)

    def found(self, values: Array) -> Product | None:
        """Returns the shortest product that has these values, if there is one."""
        value = self._fitted(values)
        while value is not None:
            better = shortest([value, *(value * unit**count for unit in self._units for count in (1, -1, 2, -2))])
            if better is value:
                break
            value = better
        return value

    def _misfit(self, logs: Array) -> float:
        return float(np.abs(self._columns @ (self._inverse @ logs) - logs).max(initial=0))

    def _fitted(self, values: Array) -> Product | None:
        values = values[self._states]
        if len(values) < 20 or not np.isfinite(logs := np.log(np.abs(values))).all():
            return None
        exponents = np.round(self._inverse[1:] @ logs)
        if np.abs(exponents).max(initial=0) > _HIGHEST_POWER:
            return None
        shape = multiply(factor ** int(exponent) for factor, exponent in zip(self._factors, exponents))
        scales = values / self._quantities.of(shape)[self._states]
        scale = Fraction(float(np.nan_to_num(np.median(scales), posinf=0, neginf=0))).limit_denominator(1000)
        if not scale or not np.allclose(scales, float(scale), rtol=tolerances.PRODUCT_FIT, atol=0):
            return None
        return shape * number(fmpq(scale.numerator, scale.denominator))
