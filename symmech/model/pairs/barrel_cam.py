"""A barrel cam: a track round a cylinder, whose roller slides along the shaft."""

from __future__ import annotations

import sympy as sp

from symmech.errors import SymmechError
from symmech.model.drawing import CamOutline, Roller, Shape
from symmech.model.pair import Contact, Kinematics
from symmech.model.pairs.cam import Cam, Drive
from symmech.model.relations import FX, FZ
from symmech.symbolic.geometry import Frame, Rotation
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import length, magnitude
from symmech.symbolic.worksheet import ROUTINE


class BarrelCam(Cam):
    """A track that pushes a roller along the shaft. The roller's axis is radial, and it touches in its middle plane."""

    kind, unrolled = "barrel cam", True

    def drawing(self) -> tuple[Shape, ...]:
        return CamOutline(), Roller(self.second, self.roller, self.shaft.name, radial=True)

    def part_with(self, held: frozenset[int], planar: bool) -> str:
        return "roller without flanges"

    def _touch(self, kinematics: Kinematics, drive: Drive) -> Contact:
        sheet, label, spin = kinematics.sheet, self.name, drive.spin
        if not all(map(sheet.is_zero, spin.cross(drive.along))):
            raise SymmechError(
                f"The slide of barrel cam {label!r} is parallel to its shaft at the default parameters only. "
                "Give both the same direction."
            )
        centre = kinematics.point(self.second, label)
        arm = sheet.vector(ROUTINE, centre - drive.hub - spin * (centre - drive.hub).dot(spin))
        if not any(map(sheet.nominal, arm)):
            raise SymmechError(f"The roller of cam {label!r} lies on the shaft's axis. Move point {label!r} off it.")
        own = sheet.vector(ROUTINE, kinematics.pose(self.carrier).axes.into(arm))
        radius = length(sheet, Name("r", label), own, f"The radius of barrel cam {label!r}")
        radial = sheet.vector(ROUTINE, arm * (1 / radius))
        # Unrolled, the track rises by the law over the arc of this radius.
        pace = sheet.define(Name("t", label), sp.sqrt(radius**2 + drive.slope**2))
        normal = sheet.vector(Name("n", label), (drive.along * radius + spin.cross(radial) * drive.slope) * (1 / pace))
        curvature = sheet.define(Name("kappa", label), -radius * drive.bend / pace**3)
        angle = sheet.opaque(Name("psi", label), sp.atan2(magnitude([drive.slope]), radius, evaluate=False))
        frame = Frame(centre, Rotation(normal, sheet.vector(ROUTINE, radial.cross(normal)), radial))
        outputs = self._roller_outputs(kinematics, frame, angle, curvature)
        return Contact(frame, (FX, FZ) if self.flanged else (FX,), outputs=outputs)
