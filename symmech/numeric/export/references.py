"""Values from the high-precision formulas, against which an export tests itself on its target."""

from __future__ import annotations

import math
import warnings
from typing import NamedTuple

import numpy as np

from symmech.errors import SymmechError, SymmechWarning
from symmech.numeric.evaluate import evaluate
from symmech.numeric.export.survey import Survey
from symmech.tolerances import FIT_RADII, SELF_TEST

COUNT = 3
TRIED = 24
_GOLDEN = 0.381966  # multiples of it spread evenly, and miss the round angles where formulas have their special cases


class References(NamedTuple):
    """A row of the outputs' values for each position, and the error that each output may have."""

    positions: list[float]
    values: list[list[float]]
    allowed: list[float]


def references_of(survey: Survey) -> References:
    program, reach, rows, refusals = survey.program, survey.reach, dict[float, list[float]](), list[SymmechError]()
    decimals = 3 - math.floor(math.log10(reach.high - reach.low or 1))
    shares = [0.02 + 0.96 * (count * _GOLDEN % 1) for count in range(1, TRIED + 1)]
    places = np.array([round(reach.low + (reach.high - reach.low) * share, decimals) for share in shares])
    clearance = abs(places - survey.branch.nearest_change(places)).clip(0, FIT_RADII[0] * survey.unit)
    for position in dict.fromkeys(places[np.argsort(-clearance, kind="stable")].tolist()):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", SymmechWarning)
                rows[position] = [float(value) for value in evaluate(program, position, 20).values()]
        except SymmechError as error:
            refusals.append(error)
        if len(rows) == COUNT:
            break
    if not rows:
        raise refusals[0]
    positions, outputs = sorted(rows), program.outputs.values()
    exact = np.array([rows[position] for position in positions])
    rounding = np.nan_to_num(abs(survey.along(tuple(output.expr for output in outputs), np.array(positions)).T - exact))
    kinds, allowed = np.array([output.quantity.name for output in outputs]), []
    for kind in kinds:
        # Where floats lose digits, or a whole kind is zero but for rounding, the target cannot do better.
        peak, noise = abs(exact[:, kinds == kind]).max(), rounding[:, kinds == kind].max()
        bound = max(SELF_TEST * (peak if peak > SELF_TEST**2 else 1), 100 * noise)
        allowed.append(float(f"1e{math.ceil(math.log10(bound))}"))
    exact[abs(exact) < SELF_TEST * np.array(allowed)] = 0.0
    return References(positions, [[float(f"{value:.13g}") for value in row] for row in exact], allowed)
