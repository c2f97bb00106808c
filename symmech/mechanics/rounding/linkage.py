"""A linkage's joints as equations in floats, whose unknowns are the bodies' poses and the typed dimensions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from sympy import Expr, S, Symbol

from symmech import tolerances
from symmech.mechanics.rounding.dimensions import RoundedTerm, is_upright
from symmech.model.joints import MX, Joint
from symmech.model.model import Model

_STEP = 1e-5  # of central differences


@dataclass(frozen=True)
class Poses:
    """Each body's axes and origin, by its number, after any leading dimensions. Lengths are in the linkage's size."""

    axes: np.ndarray
    places: np.ndarray


class Linkage:
    """The joints' gaps at one set of parameter values. `changes` are added to the numbers of the `dimensions`."""

    def __init__(self, model: Model, size: float, dimensions: list[RoundedTerm], values: Mapping[Symbol, Expr]) -> None:
        self._model = model
        self._components = [0, 1, 5] if model.planar else list(range(6))
        self.freedoms = len(self._components) * len(model.moving)
        self._frames = {key: i for i, key in enumerate(dict.fromkeys((d.body, d.point) for d in dimensions))}
        self._numbers = np.array([float(dimension.number) for dimension in dimensions])
        self._spread = np.zeros((len(dimensions), len(self._frames), 3, 3))
        factors = {factor: model.default(S(factor).xreplace(values)) for factor in {d.factor for d in dimensions}}
        for row, d in zip(self._spread, dimensions):
            row[self._frames[d.body, d.point], d.part, d.axis] = factors[d.factor] / (1 if d.part else size)
        points = [body.points[name] for body, name in self._frames]
        self._own_zero = np.array([[point.zero is not None] for point in points])
        self._upright = np.array([[is_upright(point.direction, model)] for point in points])
        self._numbers_of = [body.number for body, _ in self._frames]
        # Lever arms are taken from each body's own points, wherever its origin lies.
        origins, owners = np.tensordot(self._numbers, self._spread, 1)[:, 0], np.array(self._numbers_of)
        self.centres = np.array([origins[owners == number].mean(0) for number in range(len(model.bodies))])

    def moved(self, poses: Poses, step: np.ndarray) -> Poses:
        """Returns the poses after these shifts and turns of the moving bodies about their centres."""
        twists = np.zeros((*step.shape[:-1], len(self.centres), 6))
        twists[..., 1:, self._components] = step.reshape(*step.shape[:-1], len(self.centres) - 1, -1)
        half = np.cross(np.eye(3), twists[..., None, 3:]) / 2
        axes = np.linalg.solve(np.eye(3) - half, np.eye(3) + half) @ poses.axes
        return Poses(axes, poses.places + twists[..., :3] + ((poses.axes - axes) @ self.centres[..., None])[..., 0])

    def gaps(self, poses: Poses, changes: np.ndarray) -> np.ndarray:
        """Returns the distances and angles by which the joints are open in these poses."""
        origin, z, zero = np.moveaxis(np.tensordot(self._numbers + changes, self._spread, 1), -2, 0)
        z = _unit(z)
        zero = np.where(self._own_zero, zero, np.where(self._upright, [1.0, 0, 0], np.cross([0, 0, 1.0], z)))
        x = _unit(zero - z * np.sum(z * zero, -1, keepdims=True))
        carriers = poses.axes[..., self._numbers_of, :, :]
        axes = carriers @ np.stack([x, np.cross(z, x), z], -1)
        places = poses.places[..., self._numbers_of, :] + (carriers @ origin[..., None])[..., 0]
        found = []
        for pair in self._model.pairs:
            if all((body, pair.point) in self._frames for body in pair.bodies):
                first, second = (self._frames[body, pair.point] for body in pair.bodies)
                back = axes[..., first, :, :].swapaxes(-1, -2)
                shift = (back @ (places[..., second, :] - places[..., first, :])[..., None])[..., 0]
                turn = back @ axes[..., second, :, :]
                found += _joint_gaps(pair, shift, turn) if isinstance(pair, Joint) else _axis_gaps(turn)
        return np.concatenate(found, -1)

    def lengths(self, changes: np.ndarray) -> np.ndarray:
        """Returns the distances between each body's points, across their axes where those are parallel."""
        origin, z, _ = np.moveaxis(np.tensordot(self._numbers + changes, self._spread, 1), -2, 0)
        owners = self._numbers_of
        pairs = [(i, j) for i, j in combinations(range(len(owners)), 2) if owners[i] == owners[j]]
        first, second = np.array(pairs, dtype=int).reshape(-1, 2).T
        z, apart = _unit(z), origin[..., second, :] - origin[..., first, :]
        tilt = np.linalg.norm(np.cross(z[..., first, :], z[..., second, :]), axis=-1, keepdims=True)
        across = np.where(tilt < tolerances.COARSEST_ROUNDING, np.cross(apart, z[..., first, :]), apart)
        return np.linalg.norm(across, axis=-1)

    def matched(self, changes: np.ndarray, units: np.ndarray, within: float) -> np.ndarray:
        """Returns the nearest changes at which the lengths that agree `within` so much do so exactly."""
        order = np.argsort(lengths := self.lengths(changes))
        near = (np.diff(lengths[order]) < within) & (lengths[order[1:]] > tolerances.COARSEST_ROUNDING)

        def differences(step: np.ndarray) -> np.ndarray:
            return np.diff(self.lengths(changes + step @ units)[..., order])[..., near]

        for _ in range(3):
            if abs(left := differences(np.zeros(len(units)))).max(initial=0) <= tolerances.CLOSED_EXACTLY:
                break
            slopes = _jacobian(differences, len(units))
            changes = changes - np.linalg.lstsq(slopes, left, tolerances.COARSEST_ROUNDING)[0] @ units
        return changes

    def by_poses(self, poses: Poses, changes: np.ndarray) -> np.ndarray:
        """Returns the gaps' slopes by the bodies' shifts and turns."""
        return _jacobian(lambda step: self.gaps(self.moved(poses, step), changes), self.freedoms)

    def by_dimensions(self, poses: Poses, changes: np.ndarray, units: np.ndarray) -> np.ndarray:
        """Returns the gaps' slopes by changes of the dimensions, of which each row of `units` is one."""
        return _jacobian(lambda step: self.gaps(poses, changes + step @ units), len(units))

    def closed(self, poses: Poses, changes: np.ndarray, softest: float, most: int = 40) -> tuple[Poses, float]:
        """Returns the nearest poses of the least gaps, and the largest gap. It leaves motions softer than `softest`."""
        for _ in range(most):
            gaps = self.gaps(poses, changes)
            left, values, right = np.linalg.svd(self.by_poses(poses, changes), full_matrices=False)
            damped = values / (values**2 + gaps @ gaps / 10 + tolerances.CLOSED_EXACTLY**2) * (values > softest)
            poses = self.moved(poses, step := -right.T @ (damped * (left.T @ gaps)))
            if abs(step).max() < max(abs(gaps).max() / 1000, tolerances.CLOSED_EXACTLY):
                break
        return poses, float(abs(self.gaps(poses, changes)).max())

    def soft_motions(self, poses: Poses, changes: np.ndarray, softest: float) -> tuple[np.ndarray, np.ndarray]:
        """Returns the motions that open the gaps by less than `softest`, as rows, and by how much each does."""
        slopes = self.by_poses(poses, changes)
        _, values, right = np.linalg.svd(np.vstack([slopes, np.zeros((self.freedoms,) * 2)]), full_matrices=False)
        return right[values <= softest], values[values <= softest]


def _joint_gaps(joint: Joint, shift: np.ndarray, turn: np.ndarray) -> list[np.ndarray]:
    """Returns the parts that the joint forbids of the `shift` and `turn` from its first frame to its second."""
    sliding = {screw.freedom % 3 for screw in joint.chain if screw.freedom < MX or screw.pitch != 0}
    turns = [screw for screw in joint.chain if screw.freedom >= MX]
    gaps = [shift[..., [axis for axis in range(3) if axis not in sliding]]]
    if not turns:
        return [*gaps, *((turn - np.eye(3))[..., axis] for axis in range(3))]
    first, last = turns[0].freedom - MX, turn[..., 2 if turns[-1].onto_z else turns[-1].freedom - MX]
    return gaps + {1: [last - np.eye(3)[first]], 2: [last[..., [first]]], 3: []}[len(turns)]


def _axis_gaps(turn: np.ndarray) -> list[np.ndarray]:
    """Returns how far a higher pair's axes are from parallel or square, if they are nearly so."""
    z, near = turn[..., 2], tolerances.COARSEST_ROUNDING
    return [z[..., :2] * (abs(z[..., :2]).max(-1, keepdims=True) < near), z[..., 2:] * (abs(z[..., 2:]) < near)]


def _jacobian(function: Callable[[np.ndarray], np.ndarray], count: int) -> np.ndarray:
    above, below = function(_STEP * np.stack([np.eye(count), -np.eye(count)]))
    return (above - below).T / (2 * _STEP)


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)
