"""The angles of a planar model's bodies, and the transmission angles of dyads."""

from __future__ import annotations

import math

import sympy as sp
from sympy import Expr, S

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.structure import Group
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.symbolic.geometry import Vec, X
from symmech.symbolic.step import Angle, Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


def body_angles(configuration: Configuration) -> dict[Body, Expr]:
    """Returns the angle from the ground's x to each body's, continuous over any number of turns.

    Across a slide, and across a hinge whose turns a driver or a gear counts, it follows from the neighbour's angle.
    """
    sheet, model = configuration.sheet, configuration.model
    traced = {(step.cos, step.sin): step.symbol for step in sheet.steps if isinstance(step, Angle)}
    angles = {model.ground: S.Zero}
    for body in configuration.order:
        name, x = Name("phi", body.number), configuration.pose(body).axes.x
        counted = (
            joint
            for joint in model.joints
            if body in joint.bodies and joint.other(body) in angles
            if not joint.turns or (joint.has_position and not configuration.positions[joint].has(*traced.values()))
        )
        if joint := next(counted, None):
            angles[body] = sheet.define(name, angles[joint.other(body)] + _turn(configuration, joint, body))
        elif (x.x, x.y) in traced:
            angles[body] = traced[x.x, x.y]
        else:
            cos, sin = S(x.x), S(x.y)
            start = math.atan2(sheet.nominal(sin), sheet.nominal(cos))
            angles[body] = traced[cos, sin] = sheet.angle(name, cos, sin, start)
    return {body: angles[body] for body in model.moving}


def _turn(configuration: Configuration, joint: Joint, body: Body) -> Expr:
    """Returns how far the body is turned against the joint's other body."""
    sheet, other = configuration.sheet, joint.other(body)
    here, there = (configuration.geometry.frames[joint.name, each].axes for each in (body, other))
    x, y, _ = there.out(here.into(X)).map(sheet.simplified)
    offset = sp.atan2(y, x, evaluate=x.is_Integer and y.is_Integer) * sheet.simplified(
        configuration.pose(other).axes.z.z
    )
    if not joint.turns:
        return offset
    sense = sheet.simplified(configuration.frame(joint, other).axes.z.z) * (1 if body is joint.second else -1)
    return offset + sense * configuration.positions[joint]


def transmission_angle(configuration: Configuration, dyad: Group, joint: Joint) -> Expr | None:
    """Returns the angle between a dyad's two links at its middle pin, or None if `joint` is no such pin.

    A slider on the ground counts as a link square to its guide.
    """
    beside = [other for other in configuration.model.joints if other.name in dyad.joints and other is not joint]
    outer = [next((other for other in beside if body in other.bodies), None) for body in joint.bodies]
    lines = [_link(configuration, body, joint, other) for body, other in zip(joint.bodies, outer) if other]
    links, pinned = [line for line in lines if line is not None], sum(not other.slides for other in outer if other)
    if joint.slides or len(links) < 2 or not pinned:
        return None
    sheet = configuration.sheet
    along = sheet.define(ROUTINE, links[0].dot(links[1]))
    across = magnitude(list(sheet.vector(ROUTINE, links[0].cross(links[1]))))
    parts = (across, along) if pinned == 2 else (magnitude([along]), across)
    return sheet.opaque(Name("mu", joint.name), sp.atan2(*parts, evaluate=False))


def _link(configuration: Configuration, body: Body, middle: Joint, outer: Joint) -> Vec | None:
    if not outer.slides:
        return configuration.point(body, outer.name) - configuration.point(body, middle.name)
    guide = outer.other(body)
    return configuration.frame(outer, guide).axes.z if guide.is_ground else None
