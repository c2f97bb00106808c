"""Masses and points that rounding has put beside the line about which their body can spin idly."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from sympy import Expr, Float, Rational, S

from symmech import tolerances
from symmech.mechanics.kinematics.joint_frames import size
from symmech.mechanics.rounding.dimensions import Offset, rounding_of, with_bodies
from symmech.mechanics.rounding.loops import Correction
from symmech.model.bodies import Body
from symmech.model.model import Model
from symmech.symbolic.geometry import AXES, Rotation, Vec


def centre_on_spin_axes(model: Model) -> Correction | None:
    """Puts on the line what lies within rounding of it, and makes an inertia that is nearly round about it round."""
    offsets: list[Offset] = []
    bodies = {body: _centred(model, body, offsets) for body in model.moving}
    return Correction(with_bodies(model, bodies), offsets) if offsets else None


def _centred(model: Model, body: Body, offsets: list[Offset]) -> Body:
    joints = [joint for joint in model.joints if body in joint.bodies]
    if not joints or not all(joint.is_ball or joint.is_coaxial for joint in joints) or set(joints) & set(model.driven):
        return body
    points, scale = [body.points[joint.name] for joint in joints], size(model)
    start, hinge = points[0].origin, next((p for p, joint in zip(points, joints) if joint.is_coaxial), None)
    along = hinge.direction if hinge else points[-1].origin - start
    if not (square := model.default(along.dot(along))):
        return body
    rounding = max(rounding_of(point.origin, scale, model) for point in points)
    rounding += rounding_of(along, square**0.5, model) / square**0.5 * scale if hinge else 0

    def on_line(place: Vec, what: str) -> Vec:
        exact = (place - start).dot(along) / S(along.dot(along))
        foot = start + along * (exact if exact.is_Rational else Rational(f"{model.default(exact):.8g}"))
        if not exact.is_number and _distance(model, place - foot) > tolerances.COARSEST_ROUNDING * scale:
            foot = start + along * exact  # the parameters move it along the line
        offset = _distance(model, place - (start + along * exact))
        allowed = tolerances.ROUNDING_UNITS * (rounding + rounding_of(place, scale, model))
        if not tolerances.CLOSED_EXACTLY * scale < offset <= allowed:
            return place
        offsets.append(Offset(f"{what} of body {body.name!r} onto the line of its joints", offset, offset / scale))
        return foot

    names = {joint.name for joint in joints}
    moved = {
        name: point if name in names else replace(point, origin=on_line(point.origin, f"point {name!r}"))
        for name, point in body.points.items()
    }
    com = on_line(body.com, "the centre of mass") if body.mass != 0 else body.com
    return replace(body, points=moved, com=com, inertia=_round_inertia(model, body, along, offsets))


def _round_inertia(model: Model, body: Body, along: Vec, offsets: list[Offset]) -> Rotation:
    square, tensor = S(along.dot(along)), body.inertia
    polar: Expr = along.dot(tensor.out(along)) / square
    across = (sum(tensor[i][i] for i in range(3)) - polar) / 2
    exact = Rotation(*(axis * across + along * ((polar - across) * along.dot(axis) / square) for axis in AXES))
    offset, whole = max(_distance(model, a - b) for a, b in zip(exact, tensor)), abs(model.default(across))
    rounding = max(rounding_of(row, 10 * whole, model) for row in tensor) + whole * rounding_of(along, 1, model) / (
        model.default(square) ** 0.5
    )
    if model.planar or not tolerances.CLOSED_EXACTLY * whole < offset <= tolerances.ROUNDING_UNITS * rounding:
        return tensor
    offsets.append(Offset(f"the inertia of body {body.name!r} to symmetry about that line", offset, offset / whole))
    return exact


def _distance(model: Model, vector: Vec) -> float:
    """Returns the largest length of `vector`, at the defaults and at values beside them."""
    beside = {
        symbol: Float((float(value) or 0.1) * (1.1 + i / 97))
        for i, (symbol, value) in enumerate(model.parameters.items())
    }
    lengths = ([model.default(S(part).xreplace(values)) for part in vector] for values in ({}, beside))
    return float(max(map(np.linalg.norm, lengths)))
