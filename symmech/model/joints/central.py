"""The joints that hold two points together."""

from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.relations import MX, MY, MZ


class Fixed(Joint):
    in_plane = True


class Spherical(Joint):
    chain = (ElementaryScrew(MX), ElementaryScrew(MY), ElementaryScrew(MZ))
    letter = "S"
