"""Joints close, bodies are rigid, and rates are the derivatives of positions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from symmech import tolerances
from symmech.checks.instant import Instant
from symmech.checks.verdicts import Finding
from symmech.mechanics.kinematics.joint_frames import size
from symmech.model.bodies import Body
from symmech.model.joints import FZ, Joint


def closure(instant: Instant) -> Iterator[Finding]:
    scale = size(instant.model)
    for body in instant.model.bodies:
        rotation = instant.rotation(body)
        yield Finding(np.abs(rotation.T @ rotation - np.eye(3)).max(), 1, "angle", f"the axes of body {body.name}")
        for name, point in body.points.items():
            if (place := instant.output(f"{body.name}.{name}.")) is not None:
                error = np.linalg.norm(place - instant.place(body, point.origin))
                yield Finding(float(error), max(scale, *np.abs(place)), "length", f"point {name} of body {body.name}")
    for joint in instant.model.joints:
        (start, first), (end, second) = (_joint_frame(instant, joint, body) for body in joint.bodies)
        gap, turn = first.T @ (end - start), first.T @ second
        position = instant.outputs.get(f"{joint.name}.position", 0.0)
        if FZ in joint.freedoms:
            gap[2] -= position if joint.has_position else gap[2]
        angle = (position if joint.has_position else np.arctan2(turn[1, 0], turn[0, 0])) if joint.turns else 0.0
        wanted = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
        yield Finding(float(np.linalg.norm(gap)), scale, "length", f"joint {joint.name}")
        yield Finding(0 if joint.is_ball else np.abs(turn - wanted).max(), 1, "angle", f"joint {joint.name}")


def rates(instant: Instant) -> Iterator[Finding]:
    scale = size(instant.model)
    # A uniform motion has no acceleration to measure an error against.
    yield Finding(0, instant.pace**2 / scale, "a", "")
    for body in instant.model.moving:
        for name, point in body.points.items():
            for letter, true in zip("va", instant.rates(body, point.origin)):
                if (found := instant.output(f"{body.name}.{name}.{letter}")) is not None:
                    yield Finding(
                        np.abs(found - true).max(), np.abs(true).max(), letter, f"{body.name}.{name}.{letter}"
                    )
    for joint in (joint for joint in instant.model.joints if joint.has_position):
        arm = scale if joint.turns else 1
        for word, letter, (true,) in zip(("rate", "accel"), "va", instant.output_rates(f"{joint.name}.position")):
            yield Finding(
                abs(instant.outputs[f"{joint.name}.{word}"] - true) * arm,
                abs(true) * arm,
                letter,
                f"{joint.name}.{word}",
            )


def _joint_frame(instant: Instant, joint: Joint, body: Body) -> tuple[np.ndarray, np.ndarray]:
    point = body.points[joint.name]
    z = _unit(instant.vector(point.direction))
    x = np.cross([0, 0, 1], z) if point.zero is None else instant.vector(point.zero)
    x = np.array([1.0, 0, 0]) if np.linalg.norm(x) < tolerances.FLOAT_ROUNDING else x
    x = _unit(x - z * (x @ z))
    return instant.place(body, point.origin), instant.rotation(body) @ np.column_stack([x, np.cross(z, x), z])


def _unit(vector: np.ndarray) -> np.ndarray:
    return vector / np.linalg.norm(vector)
