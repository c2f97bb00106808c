"""A pin in a straight slot."""

from __future__ import annotations

from symmech.model.drawing import Pin, Shape
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.relations import FZ, MY


class Slot(Joint):
    """The slot runs along the first body's z. The pin is the second body's z, and stays along the joint frame's y."""

    chain = (ElementaryScrew(FZ), ElementaryScrew(MY, onto_z=True))
    letter, in_plane = "K", True

    def drawing(self) -> tuple[Shape, ...]:
        return (Pin(),)
