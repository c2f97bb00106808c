"""Two flat faces in contact."""

from __future__ import annotations

from symmech.model.drawing import Pad, Shape
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.relations import FX, FY, MZ


class Plane(Joint):
    chain = (ElementaryScrew(FX), ElementaryScrew(FY), ElementaryScrew(MZ))
    letter = "E"

    def drawing(self) -> tuple[Shape, ...]:
        return (Pad(),)
