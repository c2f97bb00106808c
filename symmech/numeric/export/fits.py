"""Limits at a change point on the target: polynomials through neighbours on both sides of it, or on one.

Each is written in barycentric form. Its weights also sum the samples to the polynomial's two highest coefficients, and
a fit counts if those are no larger than the rounding, which a second set of samples shows. An output with a pole
is fitted as a polynomial over the distance, or over its square.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from symmech.numeric.export.survey import Survey
from symmech.tolerances import (
    AT_CHANGE_POINT,
    BESIDE_POLE,
    FORMULAS_HOLD,
    TARGET_FIT_AGREEMENT,
    TARGET_FIT_RADIUS,
    TARGET_FIT_ROUNDING,
    TARGET_NUDGE,
)

_SIDE = np.array([1.0, 1.15, 1.55, 2.15, 2.85, 3.45, 3.85, 4.0])  # near the Chebyshev points
NEIGHBOURS = np.concatenate([-_SIDE[::-1], _SIDE])


class Fits(NamedTuple):
    """The polynomial fits that give an export's limits at change points.

    The `neighbours` count in radii. There is a row of `weights` for both sides, one for before and one for after.
    """

    radius: float
    formulas_hold: float  # an output without a fit has no value closer in
    flat: float  # closer in, the two sides must agree
    pole: float  # closer in, an output with a pole has no value
    unit: float
    neighbours: list[float]
    weights: list[list[float]]
    nudge: float = TARGET_NUDGE
    rounding: float = TARGET_FIT_ROUNDING
    agreement: float = TARGET_FIT_AGREEMENT


def fits_of(survey: Survey) -> Fits | None:
    if not survey.changes:
        return None
    places, unit = [change.position for change in survey.changes], survey.unit
    ends = [*places, places[0] + survey.period] if survey.period else [survey.low, *places, survey.high]
    radius = min(TARGET_FIT_RADIUS * unit, np.diff(ends).min() / 10)
    sizes = radius, min(FORMULAS_HOLD * unit, radius), AT_CHANGE_POINT * unit, BESIDE_POLE * unit, unit
    radius, formulas_hold, flat, pole, unit = (float(f"{size:.2g}") for size in sizes)
    weights = [_weights(chosen) for chosen in (NEIGHBOURS != 0, NEIGHBOURS < 0, NEIGHBOURS > 0)]
    return Fits(radius, formulas_hold, flat, pole, unit, NEIGHBOURS.tolist(), weights)


def _weights(chosen: np.ndarray) -> list[float]:
    x = NEIGHBOURS[chosen]
    weights = np.zeros(len(NEIGHBOURS))
    weights[chosen] = 1 / (x[:, None] - x + np.eye(len(x))).prod(axis=1)
    return [float(f"{weight:.15g}") for weight in weights / abs(weights).sum()]
