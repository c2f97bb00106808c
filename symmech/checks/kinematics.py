"""Joints close, bodies are rigid, and rates are the derivatives of positions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from symmech.checks import pairs
from symmech.checks.instant import Instant
from symmech.checks.verdicts import Finding
from symmech.model.joints.path import PointPath


def closure(instant: Instant) -> Iterator[Finding]:
    """Yields the errors in the bodies' rigidity, the joints' closure and the prescribed laws."""
    scale = instant.size
    for body in instant.model.bodies:
        rotation = instant.rotation(body)
        yield Finding(np.abs(rotation.T @ rotation - np.eye(3)).max(), 1, "angle", f"the axes of body {body.name}")
        for name, point in body.points.items():
            if (place := instant.output(f"{body.name}.{name}.")) is not None:
                error = np.linalg.norm(place - instant.place(body, point.origin))
                yield Finding(float(error), max(scale, *np.abs(place)), "length", f"point {name} of body {body.name}")
    for joint in instant.model.joints:
        (start, first), (end, second) = (instant.frame(body, joint.name) for body in joint.bodies)
        gap, tilt = pairs.misalignment(joint, instant, first.T @ (end - start), first.T @ second)
        yield Finding(float(np.linalg.norm(gap)), scale, "length", f"joint {joint.name}")
        yield Finding(np.abs(tilt).max(), 1, "angle", f"joint {joint.name}")
    for pair in instant.model.higher_pairs:
        yield from pairs.law(pair, instant)
    for each in instant.model.prescribed:
        joint, wanted = each.joint, instant.number(each.law)
        if isinstance(joint, PointPath):
            reached = float(instant.place(joint.second, joint.second.points[joint.led].origin)[each.freedom])
            yield Finding(abs(reached - wanted), scale, "length", f"the path of {joint.name}")
        else:
            miss, kind = abs(instant.outputs[joint.position.name] - wanted), "angle" if joint.turns else "length"
            yield Finding(miss, 1 if joint.turns else scale, kind, f"the law of joint {joint.name}")


def rates(instant: Instant) -> Iterator[Finding]:
    """Yields the differences between the rate outputs and the differences of the positions."""
    scale = instant.size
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
