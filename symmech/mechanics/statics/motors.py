"""Whether the motors can supply the motions that are given."""

from __future__ import annotations

from sympy import S

from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics.rates import Motion
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.rank import Echelon
from symmech.symbolic.worksheet import ROUTINE


def check_motors(motion: Motion) -> None:
    """Refuses a motor that does no work in any virtual motion in which the motors before it do none."""
    model, sheet = motion.configuration.model, motion.configuration.sheet
    if {joint.coordinate for joint in model.driven} == motion.virtual.keys():
        return
    echelon = Echelon(sheet)
    for actuator in model.actuators:
        shares = (
            total(rates.get(joint.coordinate, 0) for joint in actuator.joints) for rates in motion.virtual.values()
        )
        row = {index: sheet.define(ROUTINE, S(share)) for index, share in enumerate(shares)}
        if not echelon.add({index: share for index, share in row.items() if share != 0}):
            raise SymmechError(
                f"The motor at {listing(repr(joint.name) for joint in actuator.joints)} has no motion of its own to "
                "drive: it stands still, its twins cancel, or other motors already drive it. Another motion then has "
                "no motor. Put it at another joint."
            )
