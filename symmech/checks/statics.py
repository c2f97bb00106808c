"""Each body is in equilibrium, and the drivers supply the power that the loads, the inertia and the friction take."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from symmech.checks.kinematics import Finding
from symmech.checks.snapshot import Snapshot
from symmech.mechanics.kinematics.joint_frames import size
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.model.loads import LineLoad, PointLoad
from symmech.symbolic.geometry import ZERO

# A body, a place on it in its own frame, and a force and a moment in ground axes.
Load = tuple[Body, Any, np.ndarray, np.ndarray]
NONE = np.zeros(3)


def equilibrium(shot: Snapshot) -> Iterator[Finding]:
    yield 0, _least_force(shot), "force", ""
    acting: dict[Body, list[tuple[np.ndarray, ...]]] = {body: [] for body in shot.model.bodies}
    for body, local, force, moment in _loads(shot):
        acting[body].append((shot.place(body, local), force, moment))
    undetermined, scale = {shot.model.ground}, size(shot.model)
    for pair in shot.model.pairs:
        forces, moments = shot.output(f"{pair.name}.F"), shot.output(f"{pair.name}.M")
        if forces is None or moments is None:
            undetermined |= {pair.first, pair.second}
            continue
        place = shot.vector(shot.d.workings.frames[pair.name].origin)
        acting[pair.second].append((place, forces, moments))
        acting[pair.first].append((place, -forces, -moments))
        for kind, ground, arm in ("F", forces, 1), ("M", moments, scale):
            if (local := shot.output(f"{pair.name}.local.{kind}")) is not None:
                error = np.abs(shot.rotation(pair.second) @ local - ground).max() / arm
                yield error, np.abs(ground).max() / arm, "force", f"{pair.name}.local.{kind}"
    for body in (body for body in acting if body not in undetermined):
        about = acting[body][0][0]
        terms = np.array([[*f, *(m + np.cross(place - about, f)) / scale] for place, f, m in acting[body]])
        yield np.abs(terms.sum(axis=0)).max(), np.abs(terms).max(), "force", f"body {body.name}"


def power_balance(shot: Snapshot) -> Iterator[Finding]:
    outputs = shot.outputs
    terms = [outputs[f"{joint.name}.drive"] * outputs[f"{joint.name}.rate"] for joint in shot.model.driven]
    sizes = [_least_force(shot) * shot.pace]
    for body, local, force, moment in _loads(shot):
        velocity, spin = shot.rates(body, local)[0], _spin(shot, body)[0]
        terms += [force @ velocity, moment @ spin]
        sizes.append(
            float(np.linalg.norm(force) * np.linalg.norm(velocity) + np.linalg.norm(moment) * np.linalg.norm(spin))
        )
    for joint in (joint for joint in shot.model.joints if joint.friction != 0):
        terms.append(-_friction(shot, joint) * abs(outputs[f"{joint.name}.rate"]))
        if f"{joint.name}.loss" in outputs:
            yield abs(outputs[f"{joint.name}.loss"] + terms[-1]), abs(terms[-1]), "power", f"{joint.name}.loss"
    yield abs(sum(terms)), max(*map(abs, terms), *sizes), "power", "the sum of the powers"


def _least_force(shot: Snapshot) -> float:
    """Where nothing is loaded, errors are measured against a small share of the inertia that could be."""
    scale, bodies = size(shot.model), shot.model.moving
    mass = sum(shot.number(b.mass) + sum(shot.number(b.inertia[i][i]) for i in range(3)) / scale**2 for b in bodies)
    return 1e-6 * mass * shot.pace**2 / scale


def _friction(shot: Snapshot, joint: Joint) -> float:
    force, axis = shot.output(f"{joint.name}.F"), shot.vector(shot.d.workings.frames[joint.name].axes.z)
    pressing = float(np.linalg.norm(np.cross(axis, NONE if force is None else force)))
    return shot.number(joint.friction) * (shot.number(joint.radius) if joint.turns else 1) * pressing


def _loads(shot: Snapshot) -> Iterator[Load]:
    """From the model as the user gave it."""
    for load in shot.model.loads:
        if isinstance(load, PointLoad | LineLoad):
            axes, points = shot.rotation(load.body) if load.turns_with_body else np.eye(3), load.body.points
        if isinstance(load, PointLoad):
            force, moment = (axes @ shot.vector(part) for part in (load.wrench.force, load.wrench.moment))
            yield load.body, points[load.point].origin if load.point else ZERO, force, moment
        elif isinstance(load, LineLoad):
            start, end = (shot.vector(points[name].origin) for name in (load.start, load.end))
            yield load.body, (start + end) / 2, axes @ shot.vector(load.intensity) * np.linalg.norm(end - start), NONE
        else:
            first, second = load.first.points[load.first_point].origin, load.second.points[load.second_point].origin
            span = shot.place(load.second, second) - shot.place(load.first, first)
            pull = (
                span * shot.number(load.stiffness) * (1 - shot.number(load.free_length) / (np.linalg.norm(span) or 1))
            )
            yield from ((load.first, first, pull, NONE), (load.second, second, -pull, NONE))
    for body in shot.model.moving:
        mass, rotation = shot.number(body.mass), shot.rotation(body)
        inertia = rotation @ np.array([shot.vector(row) for row in body.inertia]) @ rotation.T
        spin, change = _spin(shot, body)
        yield body, body.com, mass * shot.vector(shot.model.gravity), NONE
        yield body, body.com, -mass * shot.rates(body, body.com)[1], -inertia @ change - np.cross(spin, inertia @ spin)


def _spin(shot: Snapshot, body: Body) -> tuple[np.ndarray, np.ndarray]:
    """An idle body's pose has an arbitrary spin, so there the outputs stand in for the differences."""
    if shot.d.structure.idle and not shot.model.planar:
        first, second = (shot.output(f"{body.name}.{word}_") for word in ("omega", "alpha"))
        if first is not None and second is not None:
            return first, second
    return shot.spin(body)
