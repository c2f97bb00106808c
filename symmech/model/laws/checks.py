"""Whether a follower can follow a law: it must be defined, continuous and closed, and should have no kink."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from sympy import Expr, Symbol

from symmech import tolerances
from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.model.laws.breaks import breaks
from symmech.model.laws.switches import GRID, TURN, switches
from symmech.model.relations import Law
from symmech.symbolic.calculus import derivative
from symmech.symbolic.curve import Curve
from symmech.symbolic.sampling import Array, sample


def check_law(law: Expr, angle: Symbol, defaults: Mapping[Symbol, Expr], name: str) -> None:
    """Refuses the law of cam `name` if it is undefined, jumps or does not close. A kink gets a warning."""
    subject = f"The law of cam {name}"
    if strays := sorted(map(str, law.free_symbols - {angle, *defaults})):
        raise SymmechError(f"{subject} holds {listing(strays)}. Use its shaft's position and parameters.")
    known = {symbol: np.float64(defaults[symbol]) for symbol in law.free_symbols - {angle}}
    slope = derivative(law, {angle: 1})

    def along(expr: Expr, at: Array) -> Array:
        return sample(expr, {**known, angle: at}) + 0 * at

    with np.errstate(all="ignore"):
        seams = _seams(law, angle, known)
        before, after = seams - tolerances.BESIDE_SWITCH, (seams + tolerances.BESIDE_SWITCH) % TURN
        everywhere = np.sort(np.concatenate([GRID[:-1], before, after]))
        for at in everywhere[~np.isfinite(along(law, everywhere))][:1]:
            raise SymmechError(f"{subject} has no value at {_degrees(at)}. Define it from 0° to 360°.")
        # Medians, because a pole would make every jump look small.
        lifts, slopes = along(law, GRID[:-1]), np.abs(np.nan_to_num(along(slope, GRID[:-1] + 1e-3)))
        stroke = np.ptp(np.quantile(lifts, [0.01, 0.99]))
        tolerance = tolerances.LAW_JUMP * stroke + tolerances.LAW_ROUNDING * np.median(np.abs(lifts))
        for at, left, right in zip(seams, along(law, before), along(law, after)):
            if abs(right - left) > tolerance + 4 * tolerances.BESIDE_SWITCH * slopes.max():
                raise SymmechError(_jump(subject, at, left, right))
        kinks = seams[~(np.abs(along(slope, after) - along(slope, before)) <= tolerances.LAW_KINK * slopes.max())]
    _warn_of_kinks(subject, law, angle, list(map(_degrees, np.sort(kinks % TURN))))


def check_continuous(law: Law, defaults: Mapping[Symbol, Expr], low: float, high: float) -> None:
    """Refuses a coupling's law if it jumps between these positions of its leader. A kink gets a warning."""
    subject, found = f"The law of coupling {law.name!r}", breaks(law.expr, law.variable, defaults, low, high)
    formatted = _degrees if law.leader.turns else "{:.6g}".format
    cure = "Make its pieces meet. A law that advances with each turn needs laws.compose(..., indexing=True) or floor()."
    for at, before, after in found.jumps:
        leap = after - before
        if not law.follower.turns or abs(math.remainder(leap, TURN)) > tolerances.LAW_JUMP * abs(leap):
            before, after = _rounded(before, after, 6)
            raise SymmechError(f"{subject} jumps at {formatted(at)}, from {before:.6g} to {after:.6g}. {cure}")
    for jump in found.jumps[:1]:
        warnings.warn(
            f"{subject} leaps by a whole turn at {formatted(jump.at)}, and so do the follower's position and all that "
            "counts its turns. Add the turns to the law with floor().",
            SymmechWarning,
            stacklevel=2,
        )
    _warn_of_kinks(subject, law.expr, law.variable, list(map(formatted, found.kinks[:1])))


def _warn_of_kinks(subject: str, law: Expr, angle: Symbol, kinks: list[str]) -> None:
    for curve in law.atoms(Curve):
        if len(curve.args[1].coefficients[0]) <= 2 and angle in curve.free_symbols:
            warnings.warn(
                f"{subject} joins the rows of table {curve.args[1].label!r} by straight lines, so the follower's "
                "velocity jumps at each row and its inertia forces are missing. Build the table with spline=True.",
                SymmechWarning,
                stacklevel=4,
            )
            return
    if kinks:
        warnings.warn(
            f"{subject} has a kink at {listing(kinks)}: the follower's velocity jumps "
            "there, and the forces leave out that impact. Blend the segments, as symmech.laws does.",
            SymmechWarning,
            stacklevel=4,
        )


def _seams(law: Expr, angle: Symbol, known: dict[Symbol, Any]) -> Array:
    """Returns the angles at which the formula switches, each once, and last the end of the turn."""
    found = np.sort(np.concatenate([[0.0], *(switch.angles(angle, known) for switch in switches(law, angle))]))
    distinct = found[1:][np.diff(found) > 4 * tolerances.BESIDE_SWITCH]
    return np.append(distinct[distinct < TURN - 4 * tolerances.BESIDE_SWITCH], TURN)


def _jump(subject: str, at: float, left: float, right: float) -> str:
    left, right = _rounded(left, right, 8)
    if at == TURN:
        return f"{subject} does not close: it starts at {right:.8g} and ends at {left:.8g} at 360°. Make it return."
    return f"{subject} jumps at {_degrees(at)}, from {left:.8g} to {right:.8g}. Make its segments meet."


def _rounded(left: float, right: float, digits: int) -> list[float]:
    return [round(value, digits - math.ceil(math.log10(abs(left) + abs(right)))) + 0.0 for value in (left, right)]


def _degrees(angle: float) -> str:
    return f"{round(math.degrees(angle), 2):g}°"
