"""A universal joint, whose cross has no mass."""

from __future__ import annotations

from symmech.errors import listing
from symmech.model.drawing import Cross, Shape
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.pair import Kinematics
from symmech.model.relations import COMPONENTS, FX, FY, FZ, MX, MY, MZ
from symmech.symbolic.geometry import Rotation
from symmech.symbolic.worksheet import ROUTINE


class Universal(Joint):
    """The joint frame is the cross's: z along the first body's arm, and x along the second's. It carries My."""

    chain = (ElementaryScrew(MZ), ElementaryScrew(MX, onto_z=True))
    letter, driving = "U", (MY,)

    def axes(self, kinematics: Kinematics) -> Rotation:
        z, x = (kinematics.frame(self, body).axes.z for body in self.bodies)
        return Rotation(x, kinematics.sheet.vector(ROUTINE, z.cross(x)), z)

    def drawing(self) -> tuple[Shape, ...]:
        return (Cross(),)

    def part_with(self, held: frozenset[int], planar: bool) -> str:
        free = [COMPONENTS[component] for component in (FX, FY, FZ) if component not in held]
        return f"universal joint with play in {listing(free)}" if free else "universal joint"
