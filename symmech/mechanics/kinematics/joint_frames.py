"""The frame of each joint on each of its bodies."""

from __future__ import annotations

from dataclasses import replace

import sympy as sp

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.bodies import Body
from symmech.model.joints import MX, Joint
from symmech.model.model import Model
from symmech.model.pair import JointFrames
from symmech.symbolic.geometry import AXES, IDENTITY, ZERO, Frame, Rotation, Vec, X, Z
from symmech.symbolic.step import Define, Name
from symmech.symbolic.user_formulas import direction
from symmech.symbolic.worksheet import ROUTINE, Worksheet


def find_joint_frames(sheet: Worksheet, model: Model) -> JointFrames:
    """Returns the frame of each pair on each of its bodies, in that body's own frame."""
    joint_frames: JointFrames = {}
    sliding = {joint.name for joint in model.joints if not joint.turns}
    for pair, body in ((each, body) for each in model.pairs for body in each.bodies):
        if (pair.point, body) not in joint_frames:
            joint_frames[pair.point, body] = _joint_frame(sheet, body, pair.point, pair.point not in sliding)
        if model.planar and pair in model.joints:
            _check_planar(sheet, model.joint(pair.name), body, joint_frames[pair.name, body].axes)
    for path in model.paths:
        joint_frames[path.name, path.first] = Frame(ZERO, IDENTITY)
        joint_frames[path.name, path.second] = Frame(origin(sheet, path.second, path.led), IDENTITY)
    return joint_frames


def origin(sheet: Worksheet, body: Body, point: str) -> Vec:
    """Returns the place of a named point in its body's frame, as steps."""
    return sheet.vector(Name("p", point, case=str(body.number)), body.points[point].origin)


def size(model: Model) -> float:
    """Returns a typical length: how far apart the points of one body lie."""
    extents = [0.0]
    for body in model.bodies:
        places = [[model.default(part) for part in point.origin] for point in body.points.values()]
        extents += [max(parts) - min(parts) for parts in zip(*places)]
    return max(extents) or 1.0


def across(sheet: Worksheet, axis: Vec, what: str) -> Vec:
    """Returns some unit vector square to the unit vector `axis`."""
    reference = min(reversed(AXES), key=lambda other: round(abs(sheet.nominal(other.dot(axis))), 1))
    return direction(sheet, ROUTINE, reference.cross(axis), what)


def _joint_frame(sheet: Worksheet, body: Body, name: str, spins: bool) -> Frame:
    point, what = body.points[name], f"The axis {name!r} of body {body.name!r}"
    zero = None if point.zero is None else point.zero.map(sheet.hide_kinks)
    point = replace(point, direction=point.direction.map(sheet.hide_kinks), zero=zero)
    if not any(sheet.nominal(part) for part in point.direction):
        raise SymmechError(f"{what} is the null vector. Give it a direction.")
    z = direction(sheet, Name("n", name, case=str(body.number)), point.direction, what)
    label, level = Name("t", name, case=str(body.number)), Z.cross(z)
    if point.zero is not None:
        upright = sheet.vector(ROUTINE, point.zero - z * sheet.define(ROUTINE, z.dot(point.zero)))
        if not any(sheet.nominal(part) for part in upright):
            raise SymmechError(f"{what} has a zero direction along itself. Give one across it.")
        x = direction(sheet, label, upright, f"The zero direction of {what[0].lower()}{what[1:]}")
    elif level.absent:
        x = X
    elif spins and not sheet.is_number(sheet.simplified(level.dot(level))):
        x = switching_zero(sheet, z, label, what)
    else:
        x = direction(sheet, label, level, f"{what} has no `zero=`, and the default one")
    return Frame(origin(sheet, body, name), Rotation(x, sheet.vector(ROUTINE, z.cross(x)), z))


def switching_zero(sheet: Worksheet, z: Vec, name: Name, what: str) -> Vec:
    """Returns the default zero of an axis that parameters can tilt through body z, where that default jumps.

    It is written as a turn from a smooth frame, and the probes are given an arbitrary turn.
    """
    first = across(sheet, z, what)
    second, level = z.cross(first), Z.cross(z)
    square = level.dot(level)
    tilted = square > sp.Rational(str(tolerances.FLOAT_ROUNDING)) ** 2
    parts = [sp.Piecewise((level.dot(e) / sp.sqrt(square), tilted), (e.x, True)) for e in (first, second)]
    mp, (cosines, sines) = sheet.probes.mp, map(sheet.probes.of, parts)
    nominal = mp.atan2(sines[0], cosines[0])
    generic = nominal + mp.sqrt(2) * sheet.probes.spread
    turn = []
    for part, function in zip(parts, (mp.cos, mp.sin)):
        values = (sheet.probes.of(part)[0], function(generic), function(generic))
        turn.append(sheet.symbol(ROUTINE, values, part.free_symbols))
        sheet.steps.append(Define(sheet.topic, turn[-1], part))
    return sheet.vector(name, first * turn[0] + second * turn[1])


def _check_planar(sheet: Worksheet, joint: Joint, body: Body, axes: Rotation) -> None:
    upright = [sheet.is_zero(axis.x) and sheet.is_zero(axis.y) for axis in axes]
    what = f"Joint {joint.name!r} is {joint.kind}, but its axis on body {body.name!r}"
    own = body is joint.first or not any(screw.onto_z for screw in joint.chain)
    for screw in joint.chain:
        if screw.freedom < MX and own and not sheet.is_zero(axes[screw.freedom].z):
            raise SymmechError(
                f"{what} does not lie in the plane. Give the point as Axis(place, direction of sliding)."
            )
        if screw.freedom >= MX and not upright[screw.freedom - MX if own else 2]:
            raise SymmechError(f"{what} is not along z. Give a bare place, or use Mechanism.spatial.")
    if not any(upright):
        raise SymmechError(f"{what} is tilted out of the plane. Leave out its `zero`, or use Mechanism.spatial.")
