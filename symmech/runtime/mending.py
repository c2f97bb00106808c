"""Values at and beside a change point, where the formulas tend to 0/0 and lose their digits.

The motion itself is smooth there. So each output is fitted through regular positions on both sides, as a polynomial
or as a polynomial over a power of the distance. A fit counts if it is as good as the rounding of those neighbours.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from symmech.runtime.guide import Guide

# Distances are in radians, or in the machine's size if the driver slides.
RADII = (0.06, 0.015, 0.004, 0.001)
TRUSTED = 1e-3  # from here on the formulas are still roughly right
ON_THE_SPOT = 1e-7
HIGHEST_POLE = 4
SPREAD = 4  # the neighbours lie between one radius and so many
SIDE = 2.5 - 1.5 * np.cos(np.linspace(0, np.pi, 12))
NEIGHBOURS = np.concatenate([-SIDE[::-1], SIDE])

Formulas = Callable[[np.ndarray], np.ndarray]  # outputs by positions; NaN where there is no value


class Fit(NamedTuple):
    chosen: slice
    degree: int
    centre: float
    half: float
    gain: float  # by how much an error at the neighbours may grow on the way to the change point


BOTH_SIDES = Fit(slice(None), 17, 0.0, SPREAD, 30.0)
BEFORE, AFTER = Fit(slice(len(SIDE)), 7, -2.5, 1.5, 3e3), Fit(slice(len(SIDE), None), 7, 2.5, 1.5, 3e3)


@cache
def least_squares(side: int) -> tuple[np.ndarray, np.ndarray]:
    fit = (BOTH_SIDES, AFTER, BEFORE)[side]
    basis = chebyshev.chebvander((NEIGHBOURS[fit.chosen] - fit.centre) / fit.half, fit.degree)
    return basis, np.linalg.pinv(basis)


def continued(
    samples: np.ndarray, noise: np.ndarray, side: int, x: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Each output's values at `x` radii and at 0, their uncertainty, and its pole's order, or -1 if no fit holds."""
    fit, (basis, inverse) = (BOTH_SIDES, AFTER, BEFORE)[side], least_squares(side)
    values, error = np.full((len(samples), len(x) + 1), np.nan), np.zeros(len(samples))
    order, x = np.full(len(samples), -1), np.append(x, 0.0)
    for power in range(HIGHEST_POLE + 1):
        weight = NEIGHBOURS[fit.chosen] ** power
        data = samples[:, fit.chosen] * weight
        coefficients = data @ inverse.T
        allowed = 10 * abs(noise[:, fit.chosen] * weight).max(axis=1) + 3e-13 * abs(data).max(axis=1)
        good = (order < 0) & (abs(coefficients @ basis.T - data).max(axis=1) <= allowed)
        if good.any():
            found = chebyshev.chebval((x - fit.centre) / fit.half, coefficients[good].T)
            real = (abs(found[:, -1]) > fit.gain * allowed[good]) | (power == 0)
            good[good] = real
            values[good], order[good], error[good] = found[real] / x**power, power, fit.gain * allowed[good]
        if (order >= 0).all():
            break
    return values[:, :-1], values[:, -1], error, order


def mended(formulas: Formulas, guide: Guide, centre: float, gaps: np.ndarray, direct: np.ndarray) -> np.ndarray:
    """Better values than `direct` at these distances from a change point; NaN where an output has none."""
    unit = guide.pace[2]
    distance, pending = abs(gaps) / unit, np.ones(len(direct), dtype=bool)
    result = np.where(distance >= TRUSTED, direct, np.nan)
    for radius in RADII:
        around = centre + radius * unit * NEIGHBOURS
        if (
            radius > RADII[-1]
            and (abs(guide.nearest_change(centre + 3 * (around - centre)) - centre) > 1e-6 * unit).any()
        ):
            continue
        nudge = max(1e-9 * unit, 64 * abs(np.spacing(centre)))
        below, samples, above = np.split(formulas(np.concatenate([around - nudge, around, around + nudge])), 3, axis=1)
        noise = abs(below - 2 * samples + above) + abs(above - below) * abs(np.spacing(centre)) / nudge
        x = gaps / (radius * unit)
        values, _, error, order = continued(samples, noise, 0, x)
        kinked = pending & (order < 0)
        if kinked.any():  # as where a load switches, or a magnitude has a pole
            after, before = (continued(samples[kinked], noise[kinked], side, x) for side in (1, 2))
            error[kinked] = after[2] + before[2]
            meet = abs(after[1] - before[1]) <= error[kinked]
            values[kinked] = np.where(x >= 0, after[0], before[0])
            order[kinked] = np.where(np.minimum(after[3], before[3]) < 0, -1, np.where(meet, 0, 1))
        values[np.ix_(order > 0, distance < ON_THE_SPOT)] = np.nan
        # A short pulse of load may hide between the neighbours. The formulas see it, so they have the last word.
        doubt = (error[:, None] + 1e-9 * abs(samples).max(axis=1, keepdims=True)) / np.minimum(abs(x), 1) ** 4
        hidden = (distance >= TRUSTED) & (abs(values - direct) > doubt)
        sound = abs(values - direct) <= 1e-13 * abs(samples).max(axis=1, keepdims=True)
        done = pending & (order >= 0)
        result[done] = np.where(hidden | sound | (distance >= radius), direct, values)[done]
        pending &= ~done
        if not pending.any():
            break
    return result
