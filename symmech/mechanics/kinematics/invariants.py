"""Equations for one joint of a loop, from what the loop's other joints leave unchanged.

A chain of joints may hold a point, a direction, a plane or a line still. Cut the loop at a cluster, and take one such
feature from each side. Their distance, angle or moment is known on that cluster, and depends on the one joint
alone when measured the other way round. That is `A cos q + B sin q = C`, or a polynomial in a slide.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum

from symmech.mechanics.kinematics.float_sheet import Sheet
from symmech.mechanics.kinematics.placement import Move, Passage, Placement
from symmech.symbolic.geometry import ZERO, Frame, Scalar, Vec, X, Y, Z
from symmech.symbolic.geometry.vectors import times, total

Chain = tuple[Passage, ...]


class Primitive(Enum):
    POINT = "point"
    DIRECTION = "direction"
    PLANE = "plane"
    LINE = "line"


@dataclass(frozen=True)
class Feature:
    """A point, a direction, a plane or a line. `vector` is the direction, or the plane's normal."""

    shape: Primitive
    point: Vec = ZERO
    vector: Vec = ZERO

    def into(self, frame: Frame, sheet: Sheet) -> Feature:
        point = ZERO if self.shape is Primitive.DIRECTION else frame.into(self.point).map(sheet.simplified)
        return Feature(self.shape, point, frame.axes.into(self.vector).map(sheet.simplified))

    def out_of(self, frame: Frame, sheet: Sheet) -> Feature:
        point = ZERO if self.shape is Primitive.DIRECTION else frame.out(self.point).map(sheet.simplified)
        return Feature(self.shape, point, frame.axes.out(self.vector).map(sheet.simplified))

    def survives(self, move: Move, sheet: Sheet) -> bool:
        """Returns whether this motion leaves the feature, given in the joint's frame, where it is."""
        point, vector = self.point, self.vector
        if move is Move.BALL:
            return self.shape is Primitive.POINT and all(map(sheet.is_zero, point))
        if move is Move.TURN:
            moved = [vector.x, vector.y] + ([] if self.shape is Primitive.PLANE else [point.x, point.y])
        else:
            moved = {Primitive.POINT: [1], Primitive.PLANE: [vector.z], Primitive.LINE: [vector.x, vector.y]}.get(
                self.shape, []
            )
        return all(map(sheet.is_zero, moved))


Invariants = Callable[[Chain], list[tuple[Feature, Feature]]]


@dataclass(frozen=True)
class ClosureEquation:
    """The equation `a cos q + b sin q = c` for a turn, or `a t² + b t = c` for a slide."""

    a: Scalar
    b: Scalar
    c: Scalar


_OWN = {
    Move.BALL: [Feature(Primitive.POINT)],
    Move.TURN: [
        Feature(Primitive.POINT),
        *(Feature(shape, ZERO, Z) for shape in (Primitive.DIRECTION, Primitive.PLANE, Primitive.LINE)),
    ],
    Move.SLIDE: [
        *(Feature(Primitive.DIRECTION, ZERO, axis) for axis in (Z, X, Y)),
        *(Feature(Primitive.PLANE, ZERO, axis) for axis in (X, Y)),
        Feature(Primitive.LINE, ZERO, Z),
    ],
}


def equations(
    state: Placement, step: Passage, base: Frame, rest: Chain, invariants: Invariants
) -> Iterator[ClosureEquation]:
    """Yields the equations for the motion of `step`, measured from the frame `base`.

    `rest` leads from its far side round to its near side.
    """
    (element, side), sheet = step, state.sheet
    moving, turning = state.joint_frame(element, 1 - side), element.move is Move.TURN
    for near, far in invariants(rest):
        yield from _coincidence(near.into(moving, sheet), far.into(base, sheet), turning, sheet)
    for cut in range(1, len(rest)):
        lefts = [(start.into(moving, sheet), end) for start, end in invariants(rest[:cut])]
        lefts = [pair for pair in lefts if not pair[0].survives(element.move, sheet)]
        rights = [(end.into(base, sheet), start) for start, end in invariants(rest[cut:])] if lefts else []
        for fixed, fixed_at_cut in (pair for pair in rights if not pair[0].survives(element.move, sheet)):
            for carried, carried_at_cut in lefts:
                known = _measure(carried_at_cut, fixed_at_cut)
                if known is not None:
                    yield (_turned if turning else _slid)(carried, fixed, known)


def invariant_features(state: Placement, chain: Chain) -> list[tuple[Feature, Feature]]:
    """Returns what the chain holds still, in the frames of the clusters at its start and at its end."""
    backwards = tuple(passage.reversed for passage in reversed(chain))
    found: dict[tuple[Feature, Feature], None] = {}
    for index, (element, side) in enumerate(chain):
        for feature in _OWN[element.move] + _common_features(state, chain[index : index + 2]):
            end = _carry(state, feature.out_of(state.joint_frame(element, 1 - side), state.sheet), chain[index + 1 :])
            if end is not None:
                here = feature.out_of(state.joint_frame(element, side), state.sheet)
                if (start := _carry(state, here, backwards[len(chain) - index :])) is not None:
                    found[start, end] = None
    return list(found)


def _carry(state: Placement, feature: Feature, chain: Chain) -> Feature | None:
    """Returns the feature at the other end of the chain, or None if one of its joints would move it."""
    for element, side in chain:
        local = feature.into(state.joint_frame(element, side), state.sheet)
        if not local.survives(element.move, state.sheet):
            return None
        feature = local.out_of(state.joint_frame(element, 1 - side), state.sheet)
    return feature


def _common_features(state: Placement, pair: Chain) -> list[Feature]:
    """Returns where two successive hinges' axes meet, or the plane of two slides, in the first one's frame."""
    if len(pair) < 2 or pair[0].element.move is not pair[1].element.move or pair[0].element.move is Move.BALL:
        return []
    sheet, after = state.sheet, state.joint_frame(*pair[1])
    line = Feature(Primitive.LINE, after.origin, after.axes.z).into(state.joint_frame(*pair[0].reversed), sheet)
    point, along = line.point, line.vector
    square = along.x**2 + along.y**2
    if sheet.is_zero(square):
        return []
    if pair[0].element.move is Move.SLIDE:
        return [Feature(Primitive.PLANE, ZERO, Z.cross(along))]
    height = point.z - along.z * (point.x * along.x + point.y * along.y) / square
    return [Feature(Primitive.POINT, Z * sheet.simplified(height))]


def _coincidence(carried: Feature, fixed: Feature, turning: bool, sheet: Sheet) -> Iterator[ClosureEquation]:
    """Yields the equations that make one feature the same on both sides of the joint."""
    if turning:
        u, v = (carried.point, fixed.point) if carried.shape is Primitive.POINT else (carried.vector, fixed.vector)
        if sheet.moves(u.x**2 + u.y**2):
            yield from (ClosureEquation(v.x, v.y, u.x), ClosureEquation(v.y, -v.x, u.y))
        else:
            yield from (ClosureEquation(u.x, -u.y, v.x), ClosureEquation(u.y, u.x, v.y))
    elif carried.shape is Primitive.POINT:
        yield ClosureEquation(0, 1, fixed.point.z - carried.point.z)
    elif carried.shape is Primitive.PLANE:
        yield ClosureEquation(0, carried.vector.z, carried.vector.dot(fixed.point - carried.point))
    elif carried.shape is Primitive.LINE:
        yield from map(
            ClosureEquation, ZERO, Z.cross(carried.vector), (fixed.point - carried.point).cross(carried.vector)
        )


def _measure(first: Feature, second: Feature) -> Scalar | None:
    """Returns the squared distance, cosine, height or moment between two features."""
    shapes, apart = (first.shape, second.shape), first.point - second.point
    if shapes == (Primitive.POINT, Primitive.POINT):
        return apart.dot(apart)
    if shapes == (Primitive.DIRECTION, Primitive.DIRECTION):
        return first.vector.dot(second.vector)
    if set(shapes) == {Primitive.POINT, Primitive.PLANE}:
        return (first.vector + second.vector).dot(apart)
    if shapes == (Primitive.LINE, Primitive.LINE):
        return apart.dot(first.vector.cross(second.vector))
    return None


def _turned(carried: Feature, fixed: Feature, known: Scalar) -> ClosureEquation:
    """Returns the equation for the turn at which the measure between two features has the `known` value."""
    p, m, q, n = carried.point, carried.vector, fixed.point, fixed.vector
    # The measure is a constant plus products `a · R b`, listed here as pairs (a, b).
    if carried.shape is fixed.shape is Primitive.POINT:
        products, value = [(q, p)], (p.dot(p) + q.dot(q) - known) / 2
    elif carried.shape is Primitive.DIRECTION:
        products, value = [(n, m)], known
    elif carried.shape is Primitive.POINT:
        products, value = [(n, p)], known + n.dot(q)
    elif carried.shape is Primitive.PLANE:
        products, value = [(q, m)], m.dot(p) - known
    else:
        products, value = [(n, p.cross(m)), (q.cross(n), m)], known
    return ClosureEquation(
        total(times(a.x, b.x) + times(a.y, b.y) for a, b in products),
        total(times(a.y, b.x) - times(a.x, b.y) for a, b in products),
        value - total(times(a.z, b.z) for a, b in products),
    )


def _slid(carried: Feature, fixed: Feature, known: Scalar) -> ClosureEquation:
    """Returns the equation for the travel at which the measure between two features has the `known` value."""
    rest = known - _measure(carried, fixed)
    if carried.shape is fixed.shape is Primitive.POINT:
        return ClosureEquation(1, 2 * (carried.point.z - fixed.point.z), rest)
    slope = carried.vector.cross(fixed.vector) if carried.shape is Primitive.LINE else carried.vector + fixed.vector
    return ClosureEquation(0, slope.z, rest)
