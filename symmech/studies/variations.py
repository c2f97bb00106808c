"""How far a dimension may stray from its nominal value."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtr, ndtri

from symmech.errors import SymmechError
from symmech.numeric.inputs import real_numbers

TAIL = float(ndtr(-3))  # the share of a normal distribution beyond three standard deviations, on one side


@dataclass(frozen=True)
class Variation:
    """Deviations from the nominal value. Without a `distribution`, a normal one with ±3σ at `low` and `high`."""

    low: float
    high: float
    mean: float
    sigma: float
    distribution: Any = None

    def at(self, shares: np.ndarray) -> np.ndarray:
        """Returns the deviations below which these shares of the parts lie. Parts outside a band count as rejected."""
        if self.distribution is not None:
            return self.distribution.ppf(shares)
        return np.clip(self.mean + self.sigma * ndtri(TAIL + shares * (1 - 2 * TAIL)), self.low, self.high)


def variation(given: Any, name: str, nominal: float) -> Variation:
    what = f"The tolerance of {name!r}"
    found = _distribution(given, what) if hasattr(given, "ppf") else _band(given, what)
    if nominal and found.low * found.high > 0 and abs(found.mean - nominal) < abs(nominal) / 4:
        raise SymmechError(
            f"{what} lies around {found.mean:g}, which looks like the value itself. "
            f"Give the deviation from the nominal value, {nominal:g}."
        )
    return found


def _band(given: Any, what: str) -> Variation:
    ends = real_numbers(given, what)
    ends = np.array([-ends, ends]) if not ends.ndim else ends
    if ends.shape != (2,) or ends[0] > ends[1]:
        raise SymmechError(
            f"{what} is {given!r}. Give a positive ± deviation, the lower and the upper deviation, "
            "or a distribution of scipy.stats."
        )
    low, high = ends.tolist()
    return Variation(low, high, (low + high) / 2, (high - low) / 6)


def _distribution(given: Any, what: str) -> Variation:
    try:
        ends = np.where(np.isfinite(given.support()), given.support(), given.ppf([TAIL, 1 - TAIL]))
        figures = [*map(float, ends), float(given.mean()), float(given.std())]
    except (TypeError, ValueError):
        figures = [np.nan]
    if not np.isfinite(figures).all():
        raise SymmechError(f"{what} has no finite mean and spread. Give one like scipy.stats.norm(0, 1e-4).")
    return Variation(figures[0], figures[1], figures[2], figures[3], given)
