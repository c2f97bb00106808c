"""The joints that move along and about one axis, the joint frame's z."""

from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.relations import FX, FY, FZ, MZ


class Revolute(Joint):
    chain = (ElementaryScrew(MZ),)
    letter, in_plane = "R", True


class Prismatic(Joint):
    chain = (ElementaryScrew(FZ),)
    letter, in_plane = "P", True

    def part_with(self, held: frozenset[int], planar: bool) -> str | None:
        if planar:
            return "pin in a slot" if held and held <= {FX, FY} else None
        return "round guide" if held == set(range(6)) - {FZ, MZ} else None


class Cylindrical(Joint):
    chain = (ElementaryScrew(FZ), ElementaryScrew(MZ))
    letter = "C"
