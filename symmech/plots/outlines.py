"""The shapes of cams, gears, racks and pulleys, each on its own body."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.model.bodies import Body
from symmech.model.drawing import BeltRun, CamOutline, Toothing
from symmech.model.pair import Pair
from symmech.plots.canvas import unit_vector
from symmech.plots.sampling import Parameters, sampler
from symmech.plots.snapshots import Placed, Snapshot
from symmech.profiles import cam_alone, curve_outputs

_TOOTH = np.array([[-0.31, -1], [-0.12, 0.85], [0.12, 0.85], [0.31, -1]])  # in pitches, and in modules
_PINION_TEETH = 18  # a rack's model counts none


@dataclass(frozen=True)
class Outline:
    """Closed curves in the body's frame. The body fills the first, less the second if there is one."""

    body: Body
    edges: tuple[np.ndarray, ...]
    pitch: np.ndarray


@dataclass(frozen=True)
class _Wheel:
    """The x of `frame` points to the middle of a tooth."""

    body: Body
    frame: Placed
    radius: float
    teeth: int
    internal: bool


def circle(frame: Placed, radius: float | np.ndarray, angles: np.ndarray | None = None) -> np.ndarray:
    """Returns the points of a circle about the frame's z."""
    angles = np.linspace(0, 2 * np.pi, 73) if angles is None else angles
    return frame.out(np.column_stack([radius * np.cos(angles), radius * np.sin(angles), 0 * angles]))


def cam_curves(alone: Derived, angles: np.ndarray, parameters: Parameters, gaps: str) -> dict[str, np.ndarray]:
    outputs = curve_outputs(alone)
    exprs = [alone.program.output(name).expr for names in outputs.values() for name in names]
    rows = sampler(alone, parameters).values(exprs, angles, gaps).reshape(len(outputs), -1, len(angles))
    return {curve: np.pad(points.T, [(0, 0), (0, 3 - len(points))]) for curve, points in zip(outputs, rows)}


def cam_outlines(shot: Snapshot) -> Iterator[Outline]:
    model = shot.design.model
    for cam, _ in model.shapes(CamOutline):
        with suppress(SymmechError):  # a sketch goes on without a cam that cannot be made
            curves = cam_curves(cam_alone(model, cam), np.linspace(0, 2 * np.pi, 241), None, "nan")
            curves = {name: points[np.isfinite(points).all(axis=1)] for name, points in curves.items()}
            if len(curves["pitch"]) > 2:
                yield Outline(cam.first, (curves["profile"],), curves["pitch"])
                if "conjugate" in curves:
                    hub = shot.design.joint_frames[cam.first, cam.name].origin
                    yield Outline(cam.first, (hub + 1.08 * (curves["conjugate"] - hub), curves["conjugate"]), hub[None])


def pulley_outlines(shot: Snapshot) -> Iterator[Outline]:
    for belt, band in shot.design.model.shapes(BeltRun):
        for body, radius in zip(belt.bodies, shot.design.vector(band.radii)):
            frame = shot.design.joint_frames[body, belt.name]
            yield Outline(body, (circle(frame, radius),), frame.origin[None])


def pitch_point(shot: Snapshot, gear: Pair) -> np.ndarray:
    toothing = dict(shot.design.model.shapes(Toothing))[gear]
    first, second = (shot.frame(body, gear.name) for body in (gear.first, gear.second))
    apart, normal = second.origin - first.origin, np.cross(first.axes[2], second.axes[2])
    if toothing.teeth and np.linalg.norm(normal) > tolerances.COINCIDENT:  # bevel gears meet where their mean planes do
        return first.origin + np.linalg.solve([first.axes[2], second.axes[2], normal], [0, apart @ second.axes[2], 0])
    for way in [first.axes[2]] if toothing.teeth else [first.axes[2], second.axes[2]]:
        apart -= way * (apart @ way)
    if not toothing.teeth:
        return first.origin + apart
    own, other = shot.design.vector(toothing.teeth)
    return first.origin + apart * own / ((own - other if toothing.internal else own + other) or 1)


def gear_outlines(shot: Snapshot, motion: list[Snapshot]) -> Iterator[Outline]:
    """Returns the outlines of teeth that mesh in this pose. The motion keeps them in mesh."""
    wheels: list[_Wheel] = []
    for gear, toothing in shot.design.model.shapes(Toothing):
        point, first = pitch_point(shot, gear), shot.frame(gear.first, gear.name)
        tangent = unit_vector(np.cross(first.axes[2], point - first.origin))
        counts = shot.design.vector(toothing.teeth or [_PINION_TEETH])
        sides = [
            _wheel(shot, body, gear, point, count, toothing.internal and count == max(counts))
            for body, count in zip((gear.first, gear.second), counts)
        ]
        if min(side.radius for side in sides) <= 0:
            continue
        twins = [next((w for w in wheels if _same(w, side)), None) for side in sides]
        lead = next((index for index, twin in enumerate(twins) if twin), 0)
        shift = _phase(shot, twins[lead] or sides[lead], point, tangent)
        for index, (side, twin) in enumerate(zip(sides, twins)):
            if not twin:
                wheels.append(_shifted(shot, side, tangent, shift + 0.5 * (index != lead)))
        if not toothing.teeth:
            yield _rack(shot, motion, gear, (twins[0] or sides[0]), tangent, shift + 0.5)
    yield from map(_toothed, wheels)


def _wheel(shot: Snapshot, body: Body, gear: Pair, point: np.ndarray, teeth: float, internal: bool) -> _Wheel:
    frame = shot.design.joint_frames[body, gear.name]
    z, arm = frame.axes[2], shot.poses[body].into(point) - frame.origin
    arm -= z * (arm @ z)
    x = unit_vector(arm)
    frame = Placed(frame.origin, np.array([x, np.cross(z, x), z]))
    return _Wheel(body, frame, float(np.linalg.norm(arm)), int(np.clip(round(teeth), 3, 400)), internal)


def _same(one: _Wheel, other: _Wheel) -> bool:
    apart = np.linalg.norm(one.frame.origin - other.frame.origin) + abs(one.radius - other.radius)
    return one.body is other.body and bool(apart < tolerances.COINCIDENT * one.radius)


def _phase(shot: Snapshot, wheel: _Wheel, point: np.ndarray, tangent: np.ndarray) -> float:
    """Returns how many pitches along the tangent a tooth lies from the pitch point."""
    frame = shot.poses[wheel.body].carrying(wheel.frame)
    x, y, _ = frame.into(point)
    sense = np.sign(np.cross(frame.axes[2], point - frame.origin) @ tangent)
    return float(-sense * np.arctan2(y, x) * wheel.teeth / (2 * np.pi))


def _shifted(shot: Snapshot, wheel: _Wheel, tangent: np.ndarray, pitches: float) -> _Wheel:
    (x, y, z), sense = wheel.frame.axes, np.sign(shot.poses[wheel.body].carrying(wheel.frame).axes[1] @ tangent)
    angle = sense * pitches * 2 * np.pi / wheel.teeth
    x = np.cos(angle) * x + np.sin(angle) * y
    frame = Placed(wheel.frame.origin, np.array([x, np.cross(z, x), z]))
    return _Wheel(wheel.body, frame, wheel.radius, wheel.teeth, wheel.internal)


def _teeth(numbers: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return (numbers[:, None] + _TOOTH[:, 0]).ravel(), np.tile(_TOOTH[:, 1], len(numbers))


def _toothed(wheel: _Wheel) -> Outline:
    (along, height), module = _teeth(np.arange(wheel.teeth)), 2 * wheel.radius / max(wheel.teeth, 8)
    radii = wheel.radius + module * height * (-1 if wheel.internal else 1)
    edge = circle(wheel.frame, radii, along * 2 * np.pi / wheel.teeth)
    edges = (circle(wheel.frame, wheel.radius + 3.5 * module), edge) if wheel.internal else (edge,)
    return Outline(wheel.body, edges, circle(wheel.frame, wheel.radius))


def _rack(
    shot: Snapshot, motion: list[Snapshot], gear: Pair, pinion: _Wheel, tangent: np.ndarray, shift: float
) -> Outline:
    pose, module = shot.poses[gear.second], 2 * pinion.radius / pinion.teeth
    start, way = pose.into(pitch_point(shot, gear)), pose.axes @ tangent * np.pi * module
    inward = pose.into(shot.place(gear.first, gear.name)) - start
    inward = unit_vector(inward) * module
    reach = [(other.poses[gear.second].into(pitch_point(other, gear)) - start) @ way / (way @ way) for other in motion]
    along, height = _teeth(np.arange(np.floor(min(reach)) - 3, np.ceil(max(reach)) + 3) + shift % 1)
    along, height = np.append(along, along[[-1, 0]]), np.append(height, [-3, -3])
    return Outline(
        gear.second, (start + np.outer(along, way) + np.outer(height, inward),), start + np.outer(along[-2:], way)
    )
