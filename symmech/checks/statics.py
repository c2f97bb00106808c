"""Each body is in equilibrium, and the drivers supply the power that the loads, the inertia and the friction take."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from symmech import tolerances
from symmech.checks import bars, pairs
from symmech.checks.instant import Instant
from symmech.checks.verdicts import Finding
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.model.loads import JointLoad, LineLoad, PointLoad
from symmech.symbolic.geometry import ZERO


class NumericLoad(NamedTuple):
    """A force and a moment in ground axes, at a place given in the body's own frame."""

    body: Body
    local: Any
    force: np.ndarray
    moment: np.ndarray


NONE = np.zeros(3)


def equilibrium(instant: Instant) -> Iterator[Finding]:
    """Yields the force and the moment that are left unbalanced on each body."""
    yield Finding(0, _least_force(instant), "force", "")
    acting: dict[Body, list[tuple[np.ndarray, ...]]] = {body: [] for body in instant.model.bodies}
    for body, local, force, moment in _loads(instant):
        acting[body].append((instant.place(body, local), force, moment))
    undetermined, scale = {instant.model.ground}, instant.size
    for pair in instant.model.pairs:
        yield from pairs.line_of_action(pair, instant)
        for joint, value in pairs.passed_back(pair, instant):
            undetermined |= set(joint.bodies if np.isnan(value) else ())
            for body, local, force, moment in _along(instant, joint, value):
                acting[body].append((instant.place(body, local), force, moment))
        forces, moments = instant.output(f"{pair.name}.F"), instant.output(f"{pair.name}.M")
        if forces is None or moments is None:
            undetermined |= {pair.first, pair.second}
            continue
        place = instant.vector(instant.d.workings.frames[pair.name].origin)
        acting[pair.second].append((place, forces, moments))
        acting[pair.first].append((place, -forces, -moments))
        for kind, ground, arm in ("F", forces, 1), ("M", moments, scale):
            if (local := instant.output(f"{pair.name}.local.{kind}")) is not None:
                error = np.abs(instant.rotation(pair.second) @ local - ground).max() / arm
                yield Finding(error, np.abs(ground).max() / arm, "force", f"{pair.name}.local.{kind}")
    for body in (body for body in acting if body not in undetermined):
        about = acting[body][0][0]
        terms = np.array([[*f, *(m + np.cross(place - about, f)) / scale] for place, f, m in acting[body]])
        yield Finding(np.abs(terms.sum(axis=0)).max(), np.abs(terms).max(), "force", f"body {body.name}")


def power_balance(instant: Instant) -> Iterator[Finding]:
    """Yields the power that is left unbalanced between the drivers, the loads, the inertia and the friction."""
    outputs = instant.outputs
    terms = [outputs[f"{joint.name}.drive"] * outputs[f"{joint.name}.rate"] for joint in instant.model.driven]
    sizes = [_least_force(instant) * instant.pace]
    for body, local, force, moment in _loads(instant):
        velocity, spin = instant.rates(body, local)[0], _spin(instant, body)[0]
        terms += [force @ velocity, moment @ spin]
        sizes.append(
            float(np.linalg.norm(force) * np.linalg.norm(velocity) + np.linalg.norm(moment) * np.linalg.norm(spin))
        )
    for pair in instant.model.pairs:
        terms.append(-pairs.lost_power(pair, instant))
        if pair.resisted and f"{pair.name}.loss" in outputs:
            yield Finding(abs(outputs[f"{pair.name}.loss"] + terms[-1]), abs(terms[-1]), "power", f"{pair.name}.loss")
    yield Finding(abs(sum(terms)), max(*map(abs, terms), *sizes), "power", "the sum of the powers")


def equation_of_motion(instant: Instant) -> Iterator[Finding]:
    """Yields the errors of the reduced inertia, slope and load, against the kinetic energy and the drive."""
    outputs, driver = instant.outputs, instant.model.driven[0].name
    inertia, slope, load = (outputs[f"reduced.{name}"] for name in ("inertia", "slope", "load"))
    speed, twice_energy = outputs[f"{driver}.rate"], 0.0
    for body, centre, mass, tensor in _masses(instant):
        velocity, spin = instant.rates(body, centre)[0], instant.rotation(body).T @ _spin(instant, body)[0]
        twice_energy += mass * velocity @ velocity + spin @ tensor @ spin
    yield Finding(abs(inertia * speed**2 - twice_energy), twice_energy, "energy", "reduced.inertia")
    true = float(instant.output_rates("reduced.inertia")[0][0])
    yield Finding(
        abs(slope * speed - true), abs(true) + inertia * instant.pace / instant.size, "slope", "reduced.slope"
    )
    terms = inertia * outputs[f"{driver}.accel"], slope * speed**2 / 2, -load, -outputs[f"{driver}.drive"]
    floor = _least_force(instant) * (instant.size if instant.d.program.turns else 1)
    yield Finding(abs(sum(terms)), max(*map(abs, terms), floor), "drive", "reduced.load")


def _least_force(instant: Instant) -> float:
    """Returns a small share of the possible inertia forces, to measure errors by where nothing is loaded."""
    mass = sum(lump.mass + np.trace(lump.tensor) / instant.size**2 for lump in _masses(instant))
    return tolerances.IDLE_INERTIA * mass * instant.pace**2 / instant.size


def _along(instant: Instant, joint: Joint, value: float) -> Iterator[NumericLoad]:
    vector = value * instant.frame(joint.first, joint.name).axes[:, 2]
    for body, part in (joint.first, -vector), (joint.second, vector):
        yield NumericLoad(body, body.points[joint.name].origin, *((NONE, part) if joint.turns else (part, NONE)))


def _loads(instant: Instant) -> Iterator[NumericLoad]:
    """Yields the loads, the weights and the inertia forces, from the model as the user gave it."""
    for load in instant.model.loads:
        if isinstance(load, PointLoad | LineLoad):
            axes, points = instant.rotation(load.body) if load.turns_with_body else np.eye(3), load.body.points
        if isinstance(load, PointLoad):
            force, moment = (axes @ instant.vector(part) for part in (load.wrench.force, load.wrench.moment))
            yield NumericLoad(load.body, points[load.point].origin if load.point else ZERO, force, moment)
        elif isinstance(load, LineLoad):
            yield from (
                NumericLoad(load.body, place, axes @ force, NONE) for place, force in bars.line_forces(instant, load)
            )
        elif isinstance(load, JointLoad):
            yield from _along(instant, load.joint, instant.number(load.value))
        else:
            first, second = load.first.points[load.first_point].origin, load.second.points[load.second_point].origin
            span = instant.place(load.second, second) - instant.place(load.first, first)
            pull = (
                span
                * instant.number(load.stiffness)
                * (1 - instant.number(load.free_length) / (np.linalg.norm(span) or 1))
            )
            yield from (NumericLoad(load.first, first, pull, NONE), NumericLoad(load.second, second, -pull, NONE))
    for body, place, mass, tensor in _masses(instant):
        yield from _weight_and_inertia(instant, body, place, mass, tensor)


def _masses(instant: Instant) -> Iterator[bars.NumericMass]:
    for lump in instant.model.masses:
        tensor = np.array([instant.vector(row) for row in lump.inertia])
        yield bars.NumericMass(lump.body, instant.vector(lump.com), instant.number(lump.mass), tensor)
    yield from bars.masses(instant)


def _weight_and_inertia(
    instant: Instant, body: Body, centre: Any, mass: float, tensor: np.ndarray
) -> Iterator[NumericLoad]:
    rotation, (spin, change) = instant.rotation(body), _spin(instant, body)
    inertia = rotation @ tensor @ rotation.T
    yield NumericLoad(body, centre, mass * instant.vector(instant.model.gravity), NONE)
    yield NumericLoad(
        body, centre, -mass * instant.rates(body, centre)[1], -inertia @ change - np.cross(spin, inertia @ spin)
    )


def _spin(instant: Instant, body: Body) -> tuple[np.ndarray, np.ndarray]:
    """Returns the angular velocity and acceleration. Idle bodies' poses spin arbitrarily, so outputs stand in there."""
    if instant.d.structure.idle and not instant.model.planar:
        first, second = (instant.output(f"{body.name}.{word}_") for word in ("omega", "alpha"))
        if first is not None and second is not None:
            return first, second
    return instant.spin(body)
