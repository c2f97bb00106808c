"""What stays the same in every picture of one mechanism, however it moves."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from symmech import tolerances
from symmech.model.bodies import Body
from symmech.model.joints import FX, Joint
from symmech.plots.outlines import Outline, cam_outlines, gear_outlines, pulley_outlines
from symmech.plots.snapshots import Placed, Snapshot
from symmech.plots.view import Angles, choose_view

SYMBOL_SIZE = 0.024  # of the mechanism's size


@dataclass(frozen=True)
class Slideway:
    """A sliding joint: a rail on one body and a block on the other, measured along each body's own axis."""

    rail: Body
    block: Body
    ends: tuple[float, float]
    middle: float


@dataclass(frozen=True, eq=False)
class Layout:
    """Symbols are measured in `unit`. `shifts` slide hinges' symbols along their axes.

    `chosen` remembers what the first frame decided by eye.
    """

    view: np.ndarray
    size: float
    unit: float
    slideways: dict[Joint, Slideway]
    shifts: dict[str, float]
    outlines: tuple[Outline, ...]
    chosen: dict[Any, Any] = field(default_factory=dict)

    def flat(self, places: np.ndarray) -> np.ndarray:
        return places @ self.view[:2].T

    def frame(self, shot: Snapshot, body: Body, point: str) -> Placed:
        """Returns the frame at which this point is drawn."""
        frame = shot.frame(body, point)
        return Placed(frame.origin + self.shifts.get(point, 0.0) * frame.axes[2], frame.axes)


def lay_out(shot: Snapshot, motion: list[Snapshot], view: Angles = None) -> Layout:
    model, motion = shot.design.model, [shot, *motion]
    outlines = (*cam_outlines(shot), *gear_outlines(shot, motion), *pulley_outlines(shot))
    places = [other.place(body, name) for other in motion for body in model.bodies for name in body.points]
    places += [place for outline in outlines for place in shot.poses[outline.body].out(outline.edges[0])]
    extent = float(np.ptp(places, axis=0).max()) if places else 0.0
    size = extent if extent > tolerances.NOISE * np.max(np.abs(places), initial=0) else 0.0
    shifts = _shifts(shot, 3.2 * SYMBOL_SIZE * size or 0.5)
    unit = _unit(shot, size) if size else SYMBOL_SIZE
    slideways = {
        joint: _slideway(joint, motion, unit)
        for joint in model.joints
        if joint.slides and FX not in joint.freedoms and joint.name not in shifts
    }
    return Layout(choose_view(shot, view), size or 1.0, unit, slideways, shifts, outlines)


def _unit(shot: Snapshot, size: float) -> float:
    """Symbols shrink, by up to a half, where many joints stand close together."""
    places = np.array([shot.place(joint.second, joint.name) for joint in shot.design.model.joints]).reshape(-1, 3)
    gaps = np.linalg.norm(places[:, None] - places, axis=2)
    nearest = np.where(gaps > tolerances.COINCIDENT * size, gaps, size).min(axis=1, initial=size)
    return float(np.clip(np.median([*nearest, size]) / 9, SYMBOL_SIZE * size / 2, SYMBOL_SIZE * size))


def _slideway(joint: Joint, motion: list[Snapshot], unit: float) -> Slideway:
    design = motion[0].design
    rail, block = sorted(joint.bodies, key=lambda body: (not body.is_ground, -design.extent(body)))
    # In space a fixed sleeve reads better than a fixed rod, which would need supports of its own.
    sleeve = rail.is_ground and not design.model.planar
    rail, block = (block, rail) if sleeve else (rail, block)
    if joint.turns and not joint.is_coaxial:  # only the first body's axis lies along the travel
        (rail, block), sleeve = joint.bodies, False
    travel = [shot.frame(rail, joint.name).into(shot.place(block, joint.name))[2] for shot in motion]
    low, high = min(travel), max(travel)
    middle = -(low + high) / 2 if sleeve else 0.0
    low, high = low + middle - 2.6 * unit, high + middle + 2.6 * unit
    return Slideway(rail, block, (low, high) if rail.is_ground else (min(low, 0), max(high, 0)), middle)


def _shifts(shot: Snapshot, distance: float) -> dict[str, float]:
    """Hinges whose axes cross at one point, as in a universal joint, are drawn apart along those axes."""
    model = shot.design.model
    hinges = {
        j.name: shot.frame(j.second, j.name) for j in model.joints if j.is_coaxial and not j.slides and not model.planar
    }
    shifts: dict[str, float] = {}
    grounded = {joint.name for joint in model.joints if any(body.is_ground for body in joint.bodies)}
    for name, frame in hinges.items():
        beside = [
            other
            for other in hinges.values()
            if np.linalg.norm(other.origin - frame.origin) < tolerances.INVISIBLE * distance
        ]
        if any(np.linalg.norm(np.cross(other.axes[2], frame.axes[2])) > tolerances.INVISIBLE for other in beside):
            taken = [hinges[other].origin + shift * hinges[other].axes[2] for other, shift in shifts.items()]
            step = distance if name in grounded else 0.6 * distance
            gaps = [
                min((np.linalg.norm(frame.origin + s * frame.axes[2] - p) for p in taken), default=0)
                for s in (-step, step)
            ]
            shifts[name] = step if gaps[1] > gaps[0] * (1 - tolerances.COINCIDENT) and taken else -step
    return shifts
