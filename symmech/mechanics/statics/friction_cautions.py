"""Warnings for where Coulomb's law leaves the friction open, or the model leaves a part of it out."""

from __future__ import annotations

from collections.abc import Sequence

import sympy as sp
from sympy import Expr, Rational, S

from symmech import tolerances
from symmech.errors import listing
from symmech.mechanics.kinematics.rates import Motion
from symmech.model.joints import Joint
from symmech.numeric.faults import warn
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.step import Fault
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE, Worksheet

_STICKS = "It is taken as zero there, though it can hold any load up to its limit, so the drive may lie in a band."


def caution_at_rest(motion: Motion, joint: Joint, sense: Expr) -> None:
    """Warns where the joint dwells. `sense` is the sign of its rate. A mere reversal, at a dead centre, is no dwell."""
    if sense == 0:
        warn(f"Joint {joint.name!r} has friction, but never moves. {_STICKS}")
    elif not sense.is_number:
        sheet, length = motion.configuration.sheet, 1 if joint.turns else motion.configuration.round_size
        driver = motion.configuration.model.driver
        pace = motion.speed / (motion.configuration.round_size if driver and driver.joint and not driver.turns else 1)
        least = sheet.define(ROUTINE, Rational(str(tolerances.AT_REST)) * pace**2 * length)
        accel = motion.accel(joint)
        moves = sp.Or(sense**2 > 0, accel > least, accel < -least, joint.friction <= 0)
        sheet.require(moves, Fault.CAUTION, f"Joint {joint.name!r} has friction, but stands still", _STICKS, sense)


def caution_unless_unique(
    sheet: Worksheet, joints: Sequence[str], slopes: Sequence[Sequence[Sequence[Scalar]]], sizes: Sequence[Expr]
) -> None:
    """Warns where friction may have a second solution. `slopes[i][j]` is what a unit of force j adds to force i.

    The solution is unique while the slopes' magnitudes have a spectral radius below one. That is so if, and only
    if, elimination finds positive pivots in the identity less that matrix.
    """
    rows = [[_magnitude(sheet, slope) for slope in row] for row in slopes]
    gains = []
    while rows:
        (gain, *first), *others = rows
        gains.append(gain)
        shares = [sheet.opaque(ROUTINE, row[0] / (1 - gain)) for row in others]
        rows = [
            [sheet.opaque(ROUTINE, total([entry, times(share, top)])) for entry, top in zip(row[1:], first)]
            for row, share in zip(others, shares)
        ]
    sheet.require(
        sp.And(*(gain < 1 for gain in gains)),
        Fault.CAUTION,
        f"Friction in joint {listing(map(repr, dict.fromkeys(joints)))} may have a second, wedged solution",
        "The results are those that grow from the frictionless ones. Lower the friction, or spread the guides.",
        *sizes,
    )


def _magnitude(sheet: Worksheet, parts: Sequence[Scalar]) -> Expr:
    return S.Zero if all(map(absent, parts)) else sheet.opaque(ROUTINE, magnitude(parts))
