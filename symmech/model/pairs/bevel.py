"""A pair of straight bevel gears. The tooth force acts at the mean pitch circles."""

from __future__ import annotations

import sympy as sp

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.pairs.carrier import Carrier, Mesh
from symmech.symbolic.geometry import Frame, Rotation
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.user_formulas import direction
from symmech.symbolic.worksheet import ROUTINE, Worksheet


def bevel_mesh(sheet: Worksheet, name: str, carrier: Carrier, teeth: tuple[sp.Expr, sp.Expr]) -> Mesh:
    """Returns the mesh of two gears whose axes are not parallel. Its z runs along the pitch cones' common line.

    That line follows from the teeth, and the pitch point from the pinion's centre. The other centre must agree.
    """
    what, lines = f"gear pair {name!r}", (carrier.first, carrier.second)
    (a, b), apart = (line.direction for line in lines), carrier.second.point - carrier.first.point
    normal = sheet.vector(ROUTINE, a.cross(b))
    if not sheet.is_zero(apart.dot(normal)):
        raise SymmechError(
            f"The axes of {what} are not parallel, and do not meet. Check the two points {name!r}. "
            "For a worm or a hypoid drive, use m.couple()."
        )
    normal = direction(sheet, ROUTINE, normal, f"The angle between the axes of {what}")
    sine, cosine = sheet.define(ROUTINE, a.cross(b).dot(normal)), sheet.define(ROUTINE, a.dot(b))
    apex = sheet.vector(ROUTINE, carrier.first.point + a * (apart.cross(b).dot(normal) / sine))
    heights = [sheet.define(ROUTINE, (line.point - apex).dot(line.direction)) for line in lines]
    # The pitch radii at which the two mean planes meet, signed by the way in which each gear moves that point.
    radii = (heights[1] - heights[0] * cosine) / sine, (heights[1] * cosine - heights[0]) / sine
    own, other = (sheet.nominal(radius) for radius in radii)
    sign, count, mating = 1 if own * other > 0 else -1, *(sheet.nominal(z) for z in teeth)
    cure = f"Put each point {name!r} at the centre of its mean pitch circle, or change the teeth."
    if not abs(own * mating - sign * other * count) < tolerances.TYPED_GEOMETRY * abs(own * mating):
        raise SymmechError(
            f"The pitch cones of {what} do not match its teeth: its points give the radii {abs(own):.6g} and "
            f"{abs(other):.6g}, but the teeth are {count:g} and {mating:g}. {cure}"
        )
    miss, allowed = radii[0] * teeth[1] - sign * radii[1] * teeth[0], sp.Rational(str(tolerances.TYPED_GEOMETRY))
    if not sheet.is_zero(miss) and not sheet.is_number(miss):
        matches = miss**2 <= (allowed * radii[0] * teeth[1]) ** 2
        sheet.require(matches, Fault.PARAMETER, f"The pitch cones of {what} do not match its teeth", cure)
    # The cones roll on the line of their relative rotation.
    line = sheet.vector(ROUTINE, a * teeth[1] - b * (sign * teeth[0]))
    pinion = int(mating < count)
    reach = sheet.define(ROUTINE, heights[pinion] / line.dot(lines[pinion].direction))
    flipped = f"The cones of {what} turn inside out"
    along = direction(sheet, Name("e", name), line * sheet.default_sign(reach, flipped), f"The cone of {what}")
    pitch = sheet.vector(ROUTINE, apex + line * reach)
    # The teeth push the pinion towards its own axis.
    push = sheet.vector(ROUTINE, normal.cross(along))
    inward = sheet.default_sign(sheet.define(ROUTINE, push.dot(lines[pinion].point - pitch)), flipped) > 0
    if sheet.nominal(push.dot(carrier.first.point - pitch) * push.dot(carrier.second.point - pitch)) > 0:
        sheet.default_sign(teeth[0] - teeth[1], f"The ring and the pinion of {what} change places")
    push = push if inward == bool(pinion) else -push
    axes = Rotation(push, sheet.vector(ROUTINE, along.cross(push)), along)
    return Mesh(carrier, (teeth[0], -sign * teeth[1]), Frame(pitch, axes), sheet.vector(ROUTINE, axes.into(a)))
