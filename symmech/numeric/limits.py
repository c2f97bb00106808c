"""Limits at a change point and values beside it, where the formulas tend to 0/0 and lose their digits.

The motion itself is smooth there. So each output is fitted through regular positions on both sides, as a polynomial
or as a polynomial over a power of the distance. A fit counts if it is as good as the rounding of those neighbours.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from symmech.numeric.branch import TracedBranch
from symmech.tolerances import (
    AT_CHANGE_POINT,
    FIT_ACCURACY,
    FIT_RADII,
    FIT_ROUNDING,
    FORMULAS_HOLD,
    HIDDEN_PULSE,
    SAME_CHANGE_POINT,
)

HIGHEST_POLE = 6
SPREAD = 4  # the neighbours lie between one radius and so many
SIDE = 2.5 - 1.5 * np.cos(np.linspace(0, np.pi, 12))
NEIGHBOURS = np.concatenate([-SIDE[::-1], SIDE])
INSIDE = np.array([1 / 4, 1 / 16, 1 / 64, 1 / 256, 1 / 1024])

Formulas = Callable[[np.ndarray], np.ndarray]  # outputs by positions; NaN where there is no value


class Fit(NamedTuple):
    """A polynomial of this `degree` through the `chosen` neighbours of a change point."""

    chosen: slice
    degree: int
    centre: float
    half: float
    gain: float  # by how much an error at the neighbours may grow on the way to the change point

    def basis(self, x: np.ndarray) -> np.ndarray:
        return chebyshev.chebvander((x - self.centre) / self.half, self.degree)


BOTH_SIDES, BEFORE, AFTER = range(3)
FITS = (
    Fit(slice(None), 17, 0.0, SPREAD, 30.0),
    Fit(slice(len(SIDE)), 7, -2.5, 1.5, 3e3),
    Fit(slice(len(SIDE), None), 7, 2.5, 1.5, 3e3),
)


class LaurentSeries(NamedTuple):
    """Each output as a polynomial over a power of the distance: its value at the change point, how uncertain that is,
    and the pole's order.
    """

    coefficients: np.ndarray
    limit: np.ndarray
    error: np.ndarray
    order: np.ndarray  # -1 if no fit holds

    def of(self, chosen: np.ndarray) -> "LaurentSeries":
        return LaurentSeries(*(part[chosen] for part in self))

    def at(self, side: int, x: np.ndarray) -> np.ndarray:
        return self.coefficients @ FITS[side].basis(x).T / (x ** np.arange(HIGHEST_POLE + 1)[:, None])[self.order]


class Expansion(NamedTuple):
    """Stands in for some outputs within one radius, with one series for both sides or one for each."""

    outputs: np.ndarray
    radius: float
    sides: dict[int, LaurentSeries]
    size: np.ndarray
    limitless: np.ndarray  # has a pole or a jump

    @property
    def poles(self) -> np.ndarray:
        """The outputs that grow without bound."""
        return self.outputs[sum(series.order for series in self.sides.values()) > 0]


@cache
def least_squares(side: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    fit = FITS[side]
    basis = fit.basis(NEIGHBOURS[fit.chosen])
    return basis.T, np.linalg.pinv(basis).T, fit.basis(np.zeros(1))[0]


def series_of(samples: np.ndarray, noise: np.ndarray, side: int) -> LaurentSeries:
    """Returns the fit with the mildest pole that holds."""
    fit, (basis, inverse, at_zero) = FITS[side], least_squares(side)
    powers = np.arange(HIGHEST_POLE + 1)[:, None]
    weights = (NEIGHBOURS[fit.chosen] ** powers)[:, None]
    data = samples[:, fit.chosen] * weights
    coefficients = data @ inverse
    allowed = 10 * abs(noise[:, fit.chosen] * weights).max(axis=2) + FIT_ROUNDING * abs(data).max(axis=2)
    limit, error = coefficients @ at_zero, fit.gain * allowed
    good = (abs(coefficients @ basis - data).max(axis=2) <= allowed) & ((powers == 0) | (abs(limit) > error))
    best = good.argmax(axis=0), np.arange(len(samples))
    return LaurentSeries(coefficients[best], limit[best], error[best], np.where(good[best], best[0], -1))


def sampled(formulas: Formulas, centre: float, offsets: np.ndarray, unit: float) -> tuple[np.ndarray, np.ndarray]:
    """Returns the outputs beside a change point, and their rounding."""
    grain = abs(np.spacing(centre))
    nudge = max(AT_CHANGE_POINT * unit, 64 * grain)
    found = formulas(centre + np.concatenate([offsets - nudge, offsets, offsets + nudge]))
    below, samples, above = np.split(found, 3, axis=1)
    return samples, abs(below - 2 * samples + above) + abs(above - below) * grain / nudge


def fit_holds(
    series: LaurentSeries, side: int, inner: np.ndarray, noise: np.ndarray, precise: np.ndarray
) -> np.ndarray:
    """Returns whether the fit agrees with the formulas.

    A sharp peak looks like a pole from afar. So a pole must go on growing further in, as the formulas have it.
    """
    x = -INSIDE if side == BEFORE else INSIDE
    inner, noise = (values[:, : len(x)] if side == BEFORE else values[:, len(x) :] for values in (inner, noise))
    fitted = series.at(side, x)
    doubt = series.error[:, None] / INSIDE ** series.order[:, None]
    wrong = abs(fitted - inner) > 100 * noise + 0.01 * abs(fitted) + doubt
    return (series.order >= 0) & ((series.order == 0) | ~wrong.any(axis=1)) & (series.error <= precise)


def expansions_around(formulas: Formulas, branch: TracedBranch, centre: float) -> list[Expansion]:
    """Returns the fits. Each output gets the widest radius at which one holds, since rounding is mildest there."""
    unit = branch.stepping.unit
    expansions: list[Expansion] = []
    pending = None
    for radius in FIT_RADII:
        offsets = radius * unit * np.concatenate([NEIGHBOURS, -INSIDE, INSIDE])
        if (
            radius > FORMULAS_HOLD
            and (abs(branch.nearest_change(centre + 3 * offsets) - centre) > SAME_CHANGE_POINT * unit).any()
        ):
            continue  # another change point is too near
        found = sampled(formulas, centre, offsets, unit)
        pending = np.arange(len(found[0])) if pending is None else pending
        (samples, inner), (noise, inner_noise) = (np.split(part[pending], [len(NEIGHBOURS)], axis=1) for part in found)
        size = abs(samples).max(axis=1)
        precise = size * FIT_ACCURACY if radius < FORMULAS_HOLD else np.full(len(size), np.inf)
        whole, before, after = (series_of(samples, noise, side) for side in (BOTH_SIDES, BEFORE, AFTER))
        smooth = fit_holds(whole, BOTH_SIDES, inner, inner_noise, precise)
        expansions.append(
            Expansion(pending[smooth], radius, {BOTH_SIDES: whole.of(smooth)}, size[smooth], whole.order[smooth] > 0)
        )
        # What is left has a kink or a jump, as where a load switches, or is the magnitude of something with a pole.
        held = ~smooth & fit_holds(before, BEFORE, inner, inner_noise, precise)
        held &= fit_holds(after, AFTER, inner, inner_noise, precise)
        meet = (before.order + after.order == 0) & (abs(after.limit - before.limit) <= after.error + before.error)
        expansions.append(
            Expansion(pending[held], radius, {BEFORE: before.of(held), AFTER: after.of(held)}, size[held], ~meet[held])
        )
        pending = pending[~(smooth | held)]
        if not pending.size:
            break
    return [expansion for expansion in expansions if expansion.outputs.size]


def fitted_values(expansions: list[Expansion], gaps: np.ndarray, direct: np.ndarray) -> np.ndarray:
    """Returns better values than `direct` at these distances from a change point; NaN where an output has none."""
    result = np.where(abs(gaps) >= FORMULAS_HOLD, direct, np.nan)
    for expansion in expansions:
        x, plain, size = gaps / expansion.radius, direct[expansion.outputs], expansion.size[:, None]
        values, error = plain, 0.0
        for side, series in expansion.sides.items():
            values = np.where((abs(x) < 1) & (x >= 0 if side == AFTER else True), series.at(side, x), values)
            error = error + series.error[:, None]
        values[np.ix_(expansion.limitless, abs(gaps) < AT_CHANGE_POINT)] = np.nan
        # A short pulse of load may hide between the neighbours. The formulas see it, so they have the last word.
        difference = abs(values - plain)
        hidden = (abs(gaps) >= FORMULAS_HOLD) & (difference * x**4 > error + HIDDEN_PULSE * size)
        result[expansion.outputs] = np.where(hidden | (difference <= FIT_ROUNDING / 3 * size), plain, values)
    return result
