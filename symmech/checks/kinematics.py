"""Joints close, bodies are rigid, and rates are the derivatives of positions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from symmech.checks.snapshot import Snapshot
from symmech.mechanics.kinematics.joint_frames import size
from symmech.model.bodies import Body
from symmech.model.joints import FZ, Joint

# An error, the size that it is measured against, the kind of that size, and what it is the error of.
Finding = tuple[float, float, str, str]


def closure(shot: Snapshot) -> Iterator[Finding]:
    scale = size(shot.model)
    for body in shot.model.bodies:
        rotation = shot.rotation(body)
        yield np.abs(rotation.T @ rotation - np.eye(3)).max(), 1, "angle", f"the axes of body {body.name}"
        for name, point in body.points.items():
            if (place := shot.output(f"{body.name}.{name}.")) is not None:
                error = np.linalg.norm(place - shot.place(body, point.origin))
                yield float(error), max(scale, *np.abs(place)), "length", f"point {name} of body {body.name}"
    for joint in shot.model.joints:
        (start, first), (end, second) = (_seat(shot, joint, body) for body in joint.bodies)
        gap, turn = first.T @ (end - start), first.T @ second
        position = shot.outputs.get(f"{joint.name}.position", 0.0)
        if FZ in joint.kind.freedoms:
            gap[2] -= position if joint.has_position else gap[2]
        angle = (position if joint.has_position else np.arctan2(turn[1, 0], turn[0, 0])) if joint.turns else 0.0
        wanted = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
        yield float(np.linalg.norm(gap)), scale, "length", f"joint {joint.name}"
        yield 0 if joint.is_ball else np.abs(turn - wanted).max(), 1, "angle", f"joint {joint.name}"


def rates(shot: Snapshot) -> Iterator[Finding]:
    scale = size(shot.model)
    # A uniform motion has no acceleration to measure an error against.
    yield 0, shot.pace**2 / scale, "a", ""
    for body in shot.model.moving:
        for name, point in body.points.items():
            for letter, true in zip("va", shot.rates(body, point.origin)):
                if (found := shot.output(f"{body.name}.{name}.{letter}")) is not None:
                    yield np.abs(found - true).max(), np.abs(true).max(), letter, f"{body.name}.{name}.{letter}"
    for joint in (joint for joint in shot.model.joints if joint.has_position):
        arm = scale if joint.turns else 1
        for word, letter, (true,) in zip(("rate", "accel"), "va", shot.output_rates(f"{joint.name}.position")):
            yield (
                abs(shot.outputs[f"{joint.name}.{word}"] - true) * arm,
                abs(true) * arm,
                letter,
                f"{joint.name}.{word}",
            )


def _seat(shot: Snapshot, joint: Joint, body: Body) -> tuple[np.ndarray, np.ndarray]:
    point = body.points[joint.name]
    z = _unit(shot.vector(point.direction))
    x = np.cross([0, 0, 1], z) if point.zero is None else shot.vector(point.zero)
    x = np.array([1.0, 0, 0]) if np.linalg.norm(x) < 1e-15 else x
    x = _unit(x - z * (x @ z))
    return shot.place(body, point.origin), shot.rotation(body) @ np.column_stack([x, np.cross(z, x), z])


def _unit(vector: np.ndarray) -> np.ndarray:
    return vector / np.linalg.norm(vector)
