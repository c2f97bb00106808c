"""The nearest thing to an assembly, for a model that does not derive. Its joints are closed by least squares."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation
from sympy import Float

from symmech import tolerances
from symmech.model.bodies import Body
from symmech.model.joints import MX, MY, Joint
from symmech.model.relations import INPUT
from symmech.plots.snapshots import Design, Placed, Snapshot

MOST_BODIES = 40  # beyond these, each body is only hung on one joint
_AXES = 10  # the weight of a tilt beside a gap, as a wrong length is the likelier fault
_HINT = 1e-3  # the weight of `near`, which picks an assembly and must not bend it
_DAMPING = 1e-5  # the weight that keeps a freedom which nothing fixes near its start


def rough_assembly(design: Design, position: float | None) -> Snapshot:
    model = design.model
    at = float(design.vector([model.assembly.at])[0]) if position is None else position
    fit = _Fit(design, at)
    poses = fit.hung()
    if fit.free and len(fit.free) <= MOST_BODIES:
        with np.errstate(all="ignore"), suppress(ValueError):
            poses = fit.gathered(fit.closed(poses))
    return Snapshot(design, poses, at)


def misses(joint: Joint, first: Placed, second: Placed) -> tuple[np.ndarray, np.ndarray]:
    """Returns by how much the second frame's place and axes lie outside of what the joint allows."""
    offset = second.origin - first.origin
    for screw in (screw for screw in joint.chain if screw.freedom < MX or screw.pitch != 0):
        offset = offset - first.axes[screw.freedom % 3] * (offset @ first.axes[screw.freedom % 3])
    held = [] if {MX, MY}.intersection(joint.freedoms) else [2] if joint.turns else [0, 2]
    return offset, (second.axes - first.axes)[held].ravel()


def _moved(joint: Joint, frame: Placed, position: float) -> Placed:
    if joint.turns:
        return Placed(frame.origin, Rotation.from_rotvec([0, 0, position]).as_matrix().T @ frame.axes)
    return Placed(frame.origin + position * frame.axes[2], frame.axes)


class _Fit:
    def __init__(self, design: Design, at: float) -> None:
        model, self.design = design.model, design
        self.size = max(map(design.extent, model.bodies), default=0) or 1.0
        values = {INPUT: at}
        for law in model.laws:
            if law.leader in values:
                values[law.follower] = design.vector([law.expr.xreplace({law.variable: Float(values[law.leader])})])[0]
        self.known = {j: values[j.coordinate] for j in model.joints if j.has_position and j.coordinate in values}
        self.near = [
            (body, design.joint_frames[body, name].origin, design.vector(place))
            for name, place in model.assembly.near
            for body in [body for body in model.bodies if name in body.points][-1:]
        ]
        # What the driver places is kept exact, so that a gap shows in the group that cannot close.
        self.settled = {body: Placed(np.zeros(3), np.eye(3)) for body in model.bodies if body.is_ground}
        self._hang(self.settled, list(self.known))
        self.free = [body for body in model.bodies if body not in self.settled]
        self.parts = [0, 1, 5] if model.planar else list(range(6))

    def hung(self) -> dict[Body, Placed]:
        poses = dict(self.settled)
        self._hang(poses, list(self.design.model.joints))
        for body in self.free:
            if body not in poses:
                poses[body] = Placed(np.zeros(3), np.eye(3))
                self._hang(poses, list(self.design.model.joints))
        return poses

    def closed(self, start: dict[Body, Placed]) -> dict[Body, Placed]:
        def poses(numbers: np.ndarray) -> dict[Body, Placed]:
            moves = np.zeros((len(self.free), 6))
            moves[:, self.parts] = numbers.reshape(len(self.free), -1)
            turns = Rotation.from_rotvec(moves[:, 3:]).as_matrix()
            moved = zip(self.free, moves[:, :3] * self.size, turns)
            return start | {b: Placed(start[b].origin + shift, start[b].axes @ turn.T) for b, shift, turn in moved}

        def residuals(numbers: np.ndarray) -> np.ndarray:
            return np.concatenate([*self._errors(poses(numbers)), _DAMPING * numbers])

        count, random = len(self.free) * len(self.parts), np.random.default_rng(0)
        starts = [random.normal(0, spread, count) for spread in (0.05, 0.5, 1, 1, 1.5, 1.5)[: max(1, 60 // count)]]
        fits = [least_squares(residuals, start, ftol=tolerances.ROUGH_FIT, max_nfev=60) for start in starts]
        return poses(min(fits, key=lambda fit: fit.cost).x)

    def gathered(self, poses: dict[Body, Placed]) -> dict[Body, Placed]:
        """Shifts the bodies in turn, so that the gap which least squares spreads over a loop lies in one joint."""
        poses, reached = dict(poses), list(self.settled)
        for body in reached:
            for joint in self.design.model.joints:
                if body in joint.bodies and (other := joint.other(body)) not in reached:
                    offset, _ = misses(
                        joint, *(poses[b].carrying(self.design.joint_frames[b, joint.name]) for b in joint.bodies)
                    )
                    poses[other] = Placed(
                        poses[other].origin + (-offset if other is joint.second else offset), poses[other].axes
                    )
                    reached.append(other)
        return poses

    def _hang(self, poses: dict[Body, Placed], joints: list[Joint]) -> None:
        joint_frames = self.design.joint_frames
        while joint := next((joint for joint in joints if (joint.first in poses) != (joint.second in poses)), None):
            held, sense = (joint.first, 1) if joint.first in poses else (joint.second, -1)
            frame = _moved(
                joint, poses[held].carrying(joint_frames[held, joint.name]), sense * self.known.get(joint, 0.0)
            )
            own = joint_frames[joint.other(held), joint.name]
            axes = own.axes.T @ frame.axes
            poses[joint.other(held)] = Placed(frame.origin - own.origin @ axes, axes)

    def _errors(self, poses: dict[Body, Placed]) -> list[np.ndarray]:
        errors = [_HINT * (poses[body].out(local) - place) / self.size for body, local, place in self.near]
        for joint in self.design.model.joints:
            first, second = (poses[body].carrying(self.design.joint_frames[body, joint.name]) for body in joint.bodies)
            offset, tilt = misses(joint, first, second)
            errors += [offset / self.size, _AXES * tilt]
            if joint in self.known:
                wanted = _moved(joint, first, self.known[joint])
                errors += [(second.origin - wanted.origin) / self.size, second.axes[0] - wanted.axes[0]]
        return errors
