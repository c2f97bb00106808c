"""Finding the body that holds the axes of two wheels still, and the joints by which they move on it."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr

from symmech.errors import SymmechError
from symmech.model.bodies import Body
from symmech.model.pair import Geometry, Pair
from symmech.model.relations import Coordinate, LinearRelation
from symmech.symbolic.geometry import Frame, Scalar, Vec, Z
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import length
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True)
class WheelAxis:
    """A wheel's axis or a rack's pitch line on another body, and the signs of the coordinates that lie between."""

    point: Vec
    direction: Vec
    motion: dict[Coordinate, Expr]


@dataclass(frozen=True)
class Carrier:
    body: Body
    first: WheelAxis
    second: WheelAxis

    def relation(self, sheet: Worksheet, name: str, first: Scalar, second: Scalar, phase: Scalar = 0) -> LinearRelation:
        """Returns the relation in which the wheels' motions have these weights. The second leads by `phase`."""
        ratios: dict[Coordinate, Scalar] = {}
        for line, weight in (self.first, first), (self.second, second):
            for coordinate, sign in line.motion.items():
                ratios[coordinate] = sheet.define(ROUTINE, ratios.get(coordinate, 0) + sign * weight)
        return LinearRelation(name, ratios, sheet.define(ROUTINE, second * phase))


@dataclass(frozen=True)
class Mesh:
    """Two gears' motions on the carrier, times the `weights`, add up to zero.

    `frame` is on the carrier, at the pitch point. Its x is the way in which the teeth push the second body off, and
    its y is the common tangent. `axis` is the first gear's in that frame.
    """

    carrier: Carrier
    weights: tuple[Scalar, Scalar]
    frame: Frame
    axis: Vec = Z


def find_carrier(geometry: Geometry, pair: Pair, what: str, second_turns: bool = True) -> Carrier:
    firsts, seconds = _lines(geometry, pair, pair.first, True), _lines(geometry, pair, pair.second, second_turns)
    carriers = [Carrier(body, line, seconds[body]) for body, line in firsts.items() if body in seconds]
    if not carriers:
        raise SymmechError(
            f"{what} has no carrier: no body holds both {pair.first.name!r} and {pair.second.name!r} by joints along "
            f"their axes {pair.name!r}. Put each wheel's point on the axis of its revolute joint"
            + ("." if second_turns else ", and the rack's Axis along its prismatic joint.")
        )
    return min(carriers, key=lambda carrier: len(carrier.first.motion) + len(carrier.second.motion))


def _lines(geometry: Geometry, pair: Pair, start: Body, turning: bool) -> dict[Body, WheelAxis]:
    """Returns the line on every body on which it stands still, because only joints along it lead there."""
    sheet, frames, own = geometry.sheet, geometry.frames, geometry.frames[pair.name, start]
    lines, pending = {start: WheelAxis(own.origin, own.axes.z, {})}, [start]
    for body in pending:
        for joint in geometry.joints:
            suitable = not joint.chain or (joint.has_position and joint.turns == turning != joint.slides)
            if body not in joint.bodies or joint.other(body) in lines or not suitable:
                continue
            here, there, line = frames[joint.name, body], frames[joint.name, joint.other(body)], lines[body]
            point = here.into(line.point).map(sheet.simplified)
            along = here.axes.into(line.direction).map(sheet.simplified)
            motion = dict(line.motion)
            if joint.has_position:
                if not all(map(sheet.is_zero, (along.x, along.y, *((point.x, point.y) if turning else ())))):
                    continue
                motion[joint.coordinate] = along.z if body is joint.second else -along.z
            moved = sheet.vector(ROUTINE, there.out(point)), sheet.vector(ROUTINE, there.axes.out(along))
            lines[joint.other(body)] = WheelAxis(*moved, motion)
            pending.append(joint.other(body))
    return lines


def centre_line(sheet: Worksheet, carrier: Carrier, pair: Pair, what: str, *square_to: Vec) -> tuple[Expr, Vec]:
    """Returns the distance and the unit vector from the first line to the second, square to these directions."""
    apart = carrier.second.point - carrier.first.point
    for along in square_to:
        apart = sheet.vector(ROUTINE, apart - along * apart.dot(along))
    if not any(map(sheet.nominal, apart)):
        raise SymmechError(f"The centre distance of {what} is zero. Put the two points {pair.name!r} apart.")
    distance = length(sheet, Name("a", pair.name), apart, f"The centre distance of {what}")
    return distance, sheet.vector(ROUTINE, apart * (1 / distance))
