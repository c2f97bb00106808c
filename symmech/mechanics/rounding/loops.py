"""Loops that move only with special geometry, such as hinges that meet or are parallel, typed in rounded numbers.

The linkage is walked along the motions that its joints nearly allow. The typed numbers are then changed by the least
that closes it exactly in all those poses, and each by no more than its rounding.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from sympy import Float

from symmech import tolerances
from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.joint_frames import size
from symmech.mechanics.rounding.dimensions import PARTS, Offset, RoundedTerm, find_dimensions, with_numbers
from symmech.mechanics.rounding.linkage import Linkage, Poses
from symmech.model.model import Model
from symmech.symbolic.geometry import ZERO

MOST_BODIES = 40  # the matrices are dense
_POSES, _STRIDE, _STARTS, _ITERATIONS, _REFITS = 10, 0.4, 24, 25, 4
_CLOSED_STARTS = 8  # a linkage that moves may also close in poses that do not, such as crossed ones


@dataclass(frozen=True)
class Correction:
    """A model whose rounded geometry was made exact, and what was moved for that."""

    model: Model
    offsets: list[Offset]


def close_loops(model: Model, configuration: Configuration | None) -> Correction | None:
    """Makes the loops exact, if rounding keeps them from closing or from moving. `configuration` is theirs, if any."""
    if len(model.moving) > MOST_BODIES or len(model.pairs) <= len(model.moving):
        return None
    if not (dimensions := find_dimensions(model, scale := size(model))):
        return None
    loops = _Loops(model, scale, dimensions)
    with np.errstate(all="ignore"):
        try:
            return loops.release(configuration) if configuration else loops.close()
        except np.linalg.LinAlgError:  # geometry without a value, which the stages name
            return None


class _Loops:
    def __init__(self, model: Model, scale: float, dimensions: list[RoundedTerm]) -> None:
        self._model, self._scale, self._dimensions = model, scale, dimensions
        self._linkage, self._typed = Linkage(model, scale, dimensions, {}), np.zeros(len(dimensions))
        self._random = np.random.default_rng(1)
        # A change of 1 / unit moves a point by the linkage's size, or turns an axis by a radian.
        self._units = np.array([(abs(model.default(d.factor)) or 1) / (1 if d.part else scale) for d in dimensions])
        self._radii = np.array([d.radius for d in dimensions]) * self._units
        self._softest = min(tolerances.SOFT_MOTION * self._radii.max(), 2 * tolerances.COARSEST_ROUNDING)

    def close(self) -> Correction | None:
        """Returns a correction for a linkage that cannot be assembled or moved, from its drawn or random poses."""
        count, linkage = len(self._model.bodies), self._linkage
        drawn = Poses(np.tile(np.eye(3), (count, 1, 1)), np.zeros((count, 3)))
        gathered, closed = Poses(drawn.axes, linkage.centres[0] - linkage.centres), 0
        for attempt in range(_STARTS):
            step = self._random.normal(size=linkage.freedoms) * (2 if attempt else 0.05)
            poses, gap = linkage.closed(linkage.moved(gathered if attempt else drawn, step), self._typed, self._softest)
            if gap <= self._softest and (
                (correction := self._correct(poses)) or (closed := closed + 1) == _CLOSED_STARTS
            ):
                return correction
        return None

    def release(self, configuration: Configuration) -> Correction | None:
        """Returns a correction for an assembled linkage in which only the rounding prevents some motion."""
        nominal, bodies = configuration.sheet.nominal, sorted(self._model.bodies, key=lambda body: body.number)
        found = [configuration.pose(body) for body in bodies]
        axes = np.array([[list(map(nominal, axis)) for axis in pose.axes] for pose in found]).swapaxes(1, 2)
        poses = Poses(axes, np.array([list(map(nominal, pose.out(ZERO))) for pose in found]) / self._scale)
        motions, stiffness = self._held(poses, self._typed)
        if not stiffness or not self._decided_by_rounding(poses, stiffness):
            return None
        if (correction := self._correct(poses)) or self._model.driver:
            return correction
        sizes = abs(motions[-1]).reshape(len(bodies) - 1, -1).max(1)
        loose = listing(repr(body.name) for body, moved in zip(bodies[1:], sizes) if moved > sizes.max() / 10)
        raise SymmechError(
            f"Only an offset of about {stiffness * self._scale:.1g}, which is within the rounding of the points, keeps "
            f"{loose} from moving, as with three hinges nearly in line. The reactions would be those of the rounding. "
            "Add a support, or give an offset that is meant as a parameter or with more decimals."
        )

    def _held(self, poses: Poses, changes: np.ndarray) -> tuple[np.ndarray, float]:
        """Returns the motions that the joints nearly allow but not quite, and the least gap that one opens."""
        motions, values = self._linkage.soft_motions(poses, changes, self._softest)
        held = values > tolerances.FREE_MOTION
        return motions[held], float(values[held].min()) if held.any() else 0.0

    def _decided_by_rounding(self, poses: Poses, stiffness: float) -> bool:
        """Returns whether other roundings of the long numbers would hold the linkage quite differently."""
        radii = np.array([d.radius * d.is_long for d in self._dimensions])
        seeds = {number: self._random.uniform(-1, 1, 6) for number in dict.fromkeys(d.number for d in self._dimensions)}
        # Equal numbers were rounded alike, as those of a joint's two points are.
        for changes in np.array([seeds[d.number] for d in self._dimensions]).T * radii:
            moved, _ = self._linkage.closed(poses, changes, self._softest)
            if abs(self._held(moved, changes)[1] - stiffness) > stiffness / 5:
                return True
        return False

    def _correct(self, start: Poses) -> Correction | None:
        """Changes as few numbers as will do: first the rounded ones, then short ones too, and zeros last."""
        walk, dimensions, most = self._walk(start), self._dimensions, self._radii.max()
        numbers = np.array([float(d.number) for d in dimensions])
        allowed = tolerances.ROUNDING_UNITS * most / self._units
        # A number within its rounding of zero is best taken as zero, since tiny dimensions make formulas fragile.
        tiny = (numbers != 0) & (abs(numbers) * self._units <= 2 * tolerances.ROUNDING_UNITS * self._radii)
        plain = np.array([d.factor == 1 and not (self._model.planar and (d.axis == 2 or d.part)) for d in dimensions])
        rounded, sound = self._radii * (numbers != 0), (numbers != 0) & ~tiny
        attempts = [(rounded * sound, tiny)] * bool(tiny.any()) + [(rounded, tiny & False)]
        attempts += [(np.where(rounded > 0, rounded, most) * chosen, tiny) for chosen in (plain & sound, plain & ~tiny)]
        for radii, zeroed in attempts if walk else ():
            for changes in self._fits(walk, np.maximum(radii, rounded * ~zeroed), -numbers * zeroed):
                if (zeroed | (abs(changes) <= allowed)).all():
                    offsets = self._offsets(changes)
                    return Correction(with_numbers(self._model, dimensions, changes), offsets) if offsets else None
        return None

    def _walk(self, poses: Poses) -> list[tuple[Linkage, Poses]]:
        """Returns poses along the soft motions, each at other parameter values, or none if those motions soon end."""
        model, walk, last = self._model, [(self._linkage, poses)], np.zeros(self._linkage.freedoms)
        stride = _STRIDE
        for _ in range(3 * _POSES):
            motions, _ = self._linkage.soft_motions(poses, self._typed, self._softest)
            if len(walk) > _POSES or not (len(motions) or model.parameters):
                break
            way = motions.T @ (motions @ last + self._random.normal(size=len(motions)) / 2)
            way /= np.linalg.norm(way) or 1
            ahead, gap = self._linkage.closed(self._linkage.moved(poses, stride * way), self._typed, self._softest)
            values = {s: Float((float(v) or 0.1) * self._random.uniform(1, 1.05)) for s, v in model.parameters.items()}
            linkage = Linkage(model, self._scale, self._dimensions, values) if values else self._linkage
            there, other_gap = linkage.closed(ahead, self._typed, self._softest)
            if max(gap, other_gap) <= self._softest:
                poses, last = ahead, 2 * way
                walk.append((linkage, there))
            else:
                stride = max(stride / 2, _STRIDE / 4)
        return walk if len(walk) > _POSES or not len(motions) else []

    def _fits(self, walk: list[tuple[Linkage, Poses]], radii: np.ndarray, start: np.ndarray) -> Iterator[np.ndarray]:
        """Yields changes that close all the poses, first with lengths that agree exactly where they nearly do.

        The gaps alone may not show that: three parallel cranks on pivots in line close to second order if the pivots'
        spacing is off. They would then swerve or stop where they lie flat.
        """
        steps, within = self._steps(radii), tolerances.ROUNDING_UNITS * self._radii.max()

        def refit(changes: np.ndarray) -> np.ndarray | None:
            matched = self._linkage.matched(changes, steps, within) if len(steps) else changes
            return None if matched is changes else self._fit(walk, radii, matched)

        if (found := self._fit(walk, radii, start)) is not None and not self._offsets(found):
            yield found  # a linkage that closes as typed is left so
        elif found is not None or (found := refit(start)) is not None:
            fits = [found]
            while len(fits) <= _REFITS and (better := refit(fits[-1])) is not None:  # each disturbs the lengths less
                fits.append(better)
            yield from reversed(fits)

    def _steps(self, radii: np.ndarray) -> np.ndarray:
        """Returns a row with a change for each number that may change. A coarsely rounded one changes more."""
        return np.diag(np.sqrt(radii / self._radii.max()) / self._units)[radii > 0]

    def _fit(self, walk: list[tuple[Linkage, Poses]], radii: np.ndarray, changes: np.ndarray) -> np.ndarray | None:
        """Returns the least changes that close all the poses, by Levenberg-Marquardt, or None if there are none."""
        units = self._steps(radii)
        left_open: Any = np.inf
        for _ in range(_ITERATIONS):
            walk = [(linkage, linkage.closed(poses, changes, self._softest, 3)[0]) for linkage, poses in walk]
            gaps = np.concatenate([linkage.gaps(poses, changes) for linkage, poses in walk])
            if abs(gaps).max() <= tolerances.CLOSED_EXACTLY:
                return changes
            if not len(units) or np.linalg.norm(gaps) > 0.9 * left_open:
                break
            left_open = np.linalg.norm(gaps)
            blocks = []
            for linkage, poses in walk:
                left, values, _ = np.linalg.svd(linkage.by_poses(poses, changes), full_matrices=False)
                taken, slopes = left[:, values > self._softest], linkage.by_dimensions(poses, changes, units)
                blocks.append(slopes - taken @ (taken.T @ slopes))
            left, values, right = np.linalg.svd(np.vstack(blocks), full_matrices=False)
            changes = changes - right.T @ (values / (values**2 + np.linalg.norm(gaps) / 100) * (left.T @ gaps)) @ units
        return None

    def _offsets(self, changes: np.ndarray) -> list[Offset]:
        squares: dict[tuple[str, str, int], float] = {}
        for d, change in zip(self._dimensions, changes * self._units):
            squares[d.body.name, d.point, d.part] = squares.get((d.body.name, d.point, d.part), 0) + change**2
        return [
            Offset(
                f"{'point' if not part else f'the {PARTS[part]} of axis'} {point!r} of body {body!r}",
                square**0.5 * (1 if part else self._scale),
                square**0.5,
            )
            for (body, point, part), square in squares.items()
            if square**0.5 > 10 * tolerances.CLOSED_EXACTLY
        ]
