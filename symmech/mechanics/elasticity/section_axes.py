"""The axes of a straight bar's section: y is (body z) × x, or body x for a bar along z."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.mechanics.elasticity.stations import beyond
from symmech.mechanics.kinematics.joint_frames import switching_zero
from symmech.model.sections import Section
from symmech.symbolic.geometry import IDENTITY, Rotation, Vec, X, Z
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.step import Fault
from symmech.symbolic.user_formulas import direction
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True)
class SectionAxes:
    """The `axes` of a section, which vary smoothly with the parameters, and the `turn` to those of the outputs.

    The two differ where parameters tilt the bar through z, since the rule for the outputs' axes jumps there.
    """

    axes: Rotation
    turn: Rotation = IDENTITY


def section_axes(sheet: Worksheet, x: Vec, section: Section, what: str) -> SectionAxes:
    """Returns the axes of the section of a bar that runs along the unit vector `x`."""

    def completed(y: Vec) -> Rotation:
        return Rotation(x, y, sheet.vector(ROUTINE, x.cross(y)))

    level, slant = Z.cross(x), f"The slant of {what[0].lower()}{what[1:]}, which sets its section's axes,"
    if level.absent:
        return SectionAxes(completed(X))
    if not any(map(sheet.nominal, level)):
        return SectionAxes(completed(switching_zero(sheet, x, ROUTINE, what)))
    lead = level.y if absent(level.x) else level.x
    fixed = level.map(lambda part: sheet.simplified(part / lead))
    if not all(map(sheet.is_number, fixed)):
        return SectionAxes(completed(direction(sheet, ROUTINE, level, slant)))
    lead *= (way := 1 if sheet.nominal(lead) > 0 else -1)
    axes = completed(direction(sheet, ROUTINE, fixed * way, slant))
    if sheet.is_number(lead):
        return SectionAxes(axes)
    if section.Iy != section.Iz and not absent(level.y):
        cure = "Along z its y would jump to body x. Derive with these parameters as the defaults."
        sheet.require(lead**2 > 0, Fault.PARAMETER, f"{slant} vanishes", cure)
    forward, backward = beyond(sheet, lead), beyond(sheet, -lead)
    upright = 1 - forward - backward
    cos, sin = (sheet.define(ROUTINE, part) for part in (forward - backward + upright * axes.y.x, upright * axes.z.x))
    return SectionAxes(axes, Rotation(X, Vec(0, cos, sin), Vec(0, -sin, cos)))
