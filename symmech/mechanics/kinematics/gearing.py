"""How a gear pair ties joints' positions together, and where its teeth meet."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr

from symmech.errors import SymmechError
from symmech.mechanics.kinematics.joint_frames import JointFrames
from symmech.model.bodies import Body
from symmech.model.contacts import Gear
from symmech.model.joints import Joint
from symmech.model.model import Model
from symmech.symbolic.geometry import Frame, Rotation, Scalar, Vec
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import length
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True)
class Mesh:
    """The sum of `ratios` times the joints' positions is `offset`.

    `frame` is on the carrier, at the pitch point: x is the way in which the teeth push the second body off,
    y the tangent, and z the first gear's axis.
    """

    gear: Gear
    ratios: dict[Joint, Scalar]
    offset: Scalar
    carrier: Body
    frame: Frame


@dataclass(frozen=True)
class _Line:
    """A gear's axis or a rack's pitch line on another body, and the joints whose motion lies between."""

    point: Vec
    direction: Vec
    motion: dict[Joint, Expr]


def find_mesh(sheet: Worksheet, model: Model, joint_frames: JointFrames, gear: Gear) -> Mesh:
    firsts = _carry(sheet, model, joint_frames, gear, gear.first, turning=True)
    seconds = _carry(sheet, model, joint_frames, gear, gear.second, turning=gear.teeth is not None)
    carriers = [body for body in firsts if body in seconds]
    if not carriers:
        raise SymmechError(
            f"Gear pair {gear.name!r} has no carrier: no body holds both {gear.first.name!r} and {gear.second.name!r} "
            f"by joints along their axes {gear.name!r}. Put each gear's point on the axis of its revolute joint, and "
            "a rack's Axis along its prismatic joint."
        )
    carrier = min(carriers, key=lambda body: len(firsts[body].motion) + len(seconds[body].motion))
    first, second = firsts[carrier], seconds[carrier]
    axis, what = first.direction, f"The centre distance of gear pair {gear.name!r}"
    skew = axis.cross(second.direction) if gear.teeth else [axis.dot(second.direction)]
    if not all(map(sheet.is_zero, skew)):
        wanted = (
            "parallel, as spur gears' are" if gear.teeth else "square to each other, as a pinion's and a rack's are"
        )
        raise SymmechError(f"The axes of gear pair {gear.name!r} are not {wanted}. Check the two points {gear.name!r}.")
    apart = second.point - first.point
    for along in (axis,) if gear.teeth else (axis, second.direction):
        apart = sheet.vector(ROUTINE, apart - along * apart.dot(along))
    if not any(map(sheet.nominal, apart)):
        raise SymmechError(f"{what} is zero. Put the two points {gear.name!r} apart.")
    distance = length(sheet, Name("a", gear.name), apart, what)
    outward = sheet.vector(ROUTINE, apart * (1 / distance))
    if gear.teeth:
        driving, driven = gear.teeth[0], -gear.teeth[1] if gear.internal else gear.teeth[1]
        radius = sheet.define(Name("r", gear.name), distance * driving / (driving + driven))
        weights = driving, driven * sheet.snap(axis.dot(second.direction))
    else:
        radius = distance
        weights = radius * sheet.snap(axis.cross(outward).dot(second.direction)), -1
    ratios: dict[Joint, Scalar] = {}
    for line, weight in zip((first, second), weights):
        for joint, sign in line.motion.items():
            ratios[joint] = sheet.define(ROUTINE, ratios.get(joint, 0) + sign * weight)
    push = -outward if gear.internal else outward
    axes = Rotation(push, sheet.vector(ROUTINE, axis.cross(push)), axis)
    frame = Frame(sheet.vector(ROUTINE, first.point + outward * radius), axes)
    return Mesh(gear, ratios, sheet.define(ROUTINE, weights[1] * gear.phase), carrier, frame)


def _carry(
    sheet: Worksheet, model: Model, joint_frames: JointFrames, gear: Gear, start: Body, turning: bool
) -> dict[Body, _Line]:
    """Every body on which the line stands still, because only joints along it lead there."""
    own = joint_frames[gear.name, start]
    lines, pending = {start: _Line(own.origin, own.axes.z, {})}, [start]
    for body in pending:
        for joint in model.joints:
            suitable = not joint.kind.freedoms or (joint.has_position and joint.turns == turning)
            if body not in joint.bodies or joint.other(body) in lines or not suitable:
                continue
            here, there, line = joint_frames[joint.name, body], joint_frames[joint.name, joint.other(body)], lines[body]
            point, along = here.into(line.point).map(sheet.snap), here.axes.into(line.direction).map(sheet.snap)
            motion = dict(line.motion)
            if joint.has_position:
                if not all(map(sheet.is_zero, (along.x, along.y, *((point.x, point.y) if turning else ())))):
                    continue
                motion[joint] = along.z if body is joint.second else -along.z
            moved = sheet.vector(ROUTINE, there.out(point)), sheet.vector(ROUTINE, there.axes.out(along))
            lines[joint.other(body)] = _Line(*moved, motion)
            pending.append(joint.other(body))
    return lines
