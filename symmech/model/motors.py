"""The records that `time`, `drive`, `move` and `actuate` add to a model, from checked arguments."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sympy import Expr, S, Symbol

from symmech.errors import SymmechError, listing
from symmech.model.bodies import Body
from symmech.model.joints import MX, MY, MZ, Joint
from symmech.model.joints.path import PointPath
from symmech.model.model import Actuator, Driver, Model, Prescribed
from symmech.model.values import exact, sequence
from symmech.symbolic.program import Quantity

TIME = Symbol("t", real=True)


def in_time(model: Model, period: Any) -> Model:
    """Returns the model with time as its swept input."""
    if model.driver and model.driver.joint:
        raise SymmechError(
            f"Joint {model.driver.name!r} is already the driver, and m.time() takes the place of m.drive(). "
            "Move that joint with m.prescribe(joint, speed * t)."
        )
    stroke = () if period is None else (S.Zero, exact(period, "The period"))
    return replace(model, driver=Driver("time", TIME, Quantity.TIME, stroke=stroke))


def stroke_of(stroke: Any) -> tuple[Expr, ...]:
    ends = () if stroke is None else sequence(stroke, "The stroke", "its two ends, (low, high)")
    if stroke is not None and len(ends) != 2:
        raise SymmechError(f"The stroke is {stroke!r}. Give its two ends, (low, high).")
    return tuple(exact(end, "An end of the stroke") for end in ends)


def with_path(model: Model, body: Body, point: str, place: Any) -> Model:
    """Returns the model in which this point follows `place`."""
    what, count = f"The path of point {point!r}", 2 if model.planar else 3
    form = f"{'(x, y)' if model.planar else '(x, y, z)'}, with None for a coordinate that is left free"
    parts = sequence(place, what, form)
    laws = {axis: exact(part, what) for axis, part in enumerate(parts) if part is not None}
    if len(parts) != count or not laws:
        raise SymmechError(f"{what} is {place!r}. Give {form}, and a law for at least one.")
    if not any(each.is_ground for each in model.bodies):
        raise SymmechError(f"{what} lies in the ground's frame. Add m.ground(points) first.")
    if any(path.second is body and path.led == point for path in model.paths):
        raise SymmechError(
            f"Point {point!r} of body {body.name!r} already has a path. Give its coordinates in one call."
        )
    slides = sorted(range(count), key=lambda axis: axis not in laws)
    path = PointPath.of(model.ground, body, point, (*slides, *((MZ,) if model.planar else (MX, MY, MZ))))
    moved = tuple(Prescribed(path, law, axis) for axis, law in laws.items())
    return replace(model, paths=(*model.paths, path), prescribed=model.prescribed + moved)


def with_motor(model: Model, joints: Sequence[Joint]) -> Model:
    """Returns the model with one motor at these joints. Twins may join a motor that `drive` or `prescribe` has put."""
    names = listing(repr(joint.name) for joint in joints)
    if len(set(joints)) < len(joints):
        raise SymmechError(f"actuate() names joints {names}. Name each twin once.")
    if len({joint.turns for joint in joints}) > 1:
        raise SymmechError(f"Of the twins {names}, one turns and another slides. Give each kind its own motor.")
    earlier = [actuator for actuator in model.actuators if not set(joints).isdisjoint(actuator.joints)]
    if not earlier:
        return replace(model, actuators=(*model.actuators, Actuator(tuple(joints))))
    if len(earlier) > 1 or not set(earlier[0].joints) < set(joints):
        raise SymmechError(
            f"Joint {earlier[-1].joints[0].name!r} already has a motor. m.drive() puts one, and so does m.prescribe() "
            "unless it is given motor=False."
        )
    joined = Actuator(tuple(dict.fromkeys((*earlier[0].joints, *joints))))
    return replace(model, actuators=tuple(joined if each is earlier[0] else each for each in model.actuators))
