"""A disc cam with a flat-faced follower, sliding or swinging."""

from __future__ import annotations

from collections.abc import Iterator

import sympy as sp
from sympy import S

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.drawing import CamOutline, Face, Shape
from symmech.model.pair import Caution, Contact, Detail, Kinematics, PairOutput
from symmech.model.pairs.cam import Cam, Drive
from symmech.model.relations import FX, MY
from symmech.symbolic.geometry import Frame, Rotation
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


class FlatCam(Cam):
    """A cam that is the envelope of a flat face. The contact's frame is where they touch, with x along the normal."""

    toucher = "face"

    def details(self) -> Iterator[Detail]:
        yield Detail("flat face")

    def drawing(self) -> tuple[Shape, ...]:
        return CamOutline(), Face(self.shaft.name, None if self.follower.turns else self.follower.name)

    def part_with(self, held: frozenset[int], planar: bool) -> str:
        return "flat follower" if MY in held else "crowned flat follower"

    def _touch(self, kinematics: Kinematics, drive: Drive) -> Contact:
        sheet, label, spin, swings = kinematics.sheet, self.name, drive.spin, self.follower.turns
        self._refuse_leaving_the_plane(sheet, drive)
        point, face = kinematics.point(self.second, label), kinematics.frame(self, self.second).axes.z
        if swings and not sheet.is_zero(face.dot(spin)):
            raise SymmechError(
                f"The face of cam {label!r} is not square to the shaft. On a swinging follower, give point {label!r} "
                "as Axis(place, direction along the face)."
            )
        normal = sheet.vector(Name("n", label), spin.cross(face) if swings else drive.along)
        side = 1 if sheet.nominal(normal.dot(point - drive.hub)) > 0 else -1
        normal = normal * side
        tangent = sheet.vector(ROUTINE, spin.cross(normal))
        height = sheet.define(Name("h", label), normal.dot(point - drive.hub))
        if swings:
            # The face turns at `rate` on the carrier, and so at `rate - 1` on the cam.
            sense, pivot = sheet.simplified(drive.along.dot(spin)), drive.pivot - drive.hub
            rate, aside, above = (
                sheet.define(ROUTINE, v) for v in (sense * drive.slope, *map(pivot.dot, (tangent, normal)))
            )
            shift = sheet.define(Name("e", label), rate * aside / (rate - 1))
            radius = height - (sense * drive.bend * aside + rate**2 * above * (rate - 1)) / (rate - 1) ** 3
            lever, reach = sheet.define(ROUTINE, shift - aside), sheet.define(ROUTINE, height - above)
            angle = sheet.opaque(Name("psi", label), sp.atan2(magnitude([reach]), magnitude([lever]), evaluate=False))
            self._refuse_stalling(kinematics, height, aside * (1 - rate))
        else:
            shift, radius, angle = -side * drive.slope, height + side * drive.bend, S.Zero
            self._refuse_stalling(kinematics, height, S.One)
        crossed = f"The face of cam {label!r} reaches the shaft's axis"
        sheet.require(height > 0, Fault.PARAMETER, crossed, "Use a larger base circle.")
        radius = sheet.define(Name("rho", label), radius)
        offset = sheet.define(Name("b", label), shift - tangent.dot(point - drive.hub))
        place = sheet.vector(Name("C", label), point + tangent * offset)
        axis = kinematics.frame(self.shaft, self.shaft.first).axes.z
        across = sheet.vector(ROUTINE, axis.cross(normal))
        outputs: tuple[PairOutput | Caution, ...] = (
            PairOutput("pressure_angle", Name("psi", label), angle, Quantity.ANGLE),
            PairOutput("curvature_radius", Name("rho", label), radius, Quantity.LENGTH),
            PairOutput("offset", Name("b", label), offset * sheet.simplified(tangent.dot(across)), Quantity.LENGTH),
            *self._curve(kinematics, "pitch", "P", point),
            *self._curve(kinematics, "profile", "C", place),
            Caution(radius >= 0, f"Cam {label!r} undercuts", "Use a larger base circle or a gentler law."),
        )
        return Contact(Frame(place, Rotation(normal, across, axis)), (FX, MY), outputs=outputs)

    def _refuse_stalling(self, kinematics: Kinematics, height: sp.Expr, leverage: sp.Expr) -> None:
        _, (heights, levers) = kinematics.sample([S(height), S(leverage)], 720, {})
        if len(heights) and heights.min() <= tolerances.CAM_ON_HUB * heights.max():
            raise SymmechError(
                f"The law of cam {self.name!r} takes the follower's face onto the shaft's axis. Add the base circle's "
                "radius to the law, as with laws.compose(..., start=), or move the face on its follower."
            )
        if len(levers) and (levers * levers[0]).min() <= tolerances.CAM_JAMS * (levers**2).max():
            raise SymmechError(
                f"Cam {self.name!r} cannot swing its follower: the face turns as fast as the cam, or its normal passes "
                "through both the shaft and the pivot. Use a gentler law, or move the pivot aside."
            )
