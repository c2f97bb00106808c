"""Groups with no closed-form position: their unknowns, their closure equations, and their solutions in floats."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import sympy as sp

from symmech import tolerances
from symmech.mechanics.kinematics.placement import GROUND, JointMotion, Move, Placement
from symmech.mechanics.kinematics.relations import Relation
from symmech.symbolic.geometry import IDENTITY, ZERO, Frame, Rotation, Scalar, Vec
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE

MOST_SUBSETS = 2000
STARTS = 200


class End(NamedTuple):
    """A side of an open element, which is given by its index."""

    element: int
    side: int


class TreeEdge(NamedTuple):
    """An open element with its placed side, or without an `element`, a node that floats freely as its `side`."""

    element: int | None
    side: int


class Residual(NamedTuple):
    value: Scalar
    power: int  # of length


@dataclass(frozen=True)
class OpenGroup:
    """Clusters that must be placed at once. Elements are given by their index among the open ones.

    The elements of the `tree` place the clusters, and the `cuts` give the equations. `related` are the cuts whose
    coordinates occur in a relation. A strut is a body between two ball joints, which only keeps their distance.
    """

    clusters: frozenset[int]
    tree: tuple[TreeEdge, ...]
    cuts: tuple[int, ...]
    related: tuple[int, ...]
    struts: tuple[tuple[End, End], ...]


@dataclass(frozen=True)
class GroupUnknown:
    name: Name
    is_length: bool = False


def unknowns(state: Placement, group: OpenGroup) -> list[GroupUnknown]:
    """Returns the coordinates that place the group: angles, travels, places and quaternions."""
    found = []
    for index, side in (*group.tree, *((index, 0) for index in group.related)):
        element = None if index is None else state.open[index]
        node = side if element is None else element.nodes[1 - side]
        if element is None:
            found += [GroupUnknown(Name("p", node, axis), True) for axis in "xyz"]
        if element is None or element.move is Move.BALL:
            found += [GroupUnknown(Name("epsilon", node, part)) for part in range(4)]
        else:
            name = element.joint.coordinate.name if element.joint.has_position else Name("phi", element.joint.name)
            found.append(GroupUnknown(name, element.move is Move.SLIDE))
    return found


def place(state: Placement, group: OpenGroup, values: Sequence[Scalar], relations: list[Relation]) -> list[Residual]:
    """Places the group at these coordinates, and returns the residuals of its equations."""
    elements, given, sheet = list(state.open), iter(values), state.sheet
    residuals: list[Residual] = []
    spans = [[state.joint_frame(elements[i], side).origin for i, side in strut] for strut in group.struts]
    for index, side in group.tree:
        element = None if index is None else elements[index]
        if element is not None and element.move is not Move.BALL:
            move(state, element, side, _recorded(state, element, next(given)))
            continue
        origin = (
            Vec(next(given), next(given), next(given)) if element is None else state.joint_frame(element, side).origin
        )
        quaternion = [next(given) for _ in range(4)]
        residuals.append(Residual(total(part * part for part in quaternion) - 1, 0))
        node, local = (
            (side, ZERO) if element is None else (element.nodes[1 - side], element.joint_frames[1 - side].origin)
        )
        state.attach(node, Frame(local, IDENTITY), Frame(origin, Rotation.of_quaternion(*quaternion)), GROUND)
    for index in group.related:
        value, relative = _recorded(state, elements[index], next(given)), state.relative(elements[index])
        parts = (value,) if len(relative) == 1 else cos_sin(value)
        residuals += [Residual(found - wanted, int(len(relative) == 1)) for found, wanted in zip(relative, parts)]
    for index in group.cuts:
        lengths, angles = state.gaps(elements[index])
        residuals += [Residual(gap, 1) for gap in lengths] + [Residual(gap, 0) for gap in angles]
    for strut, (start, end) in zip(group.struts, spans):
        first, second = (state.joint_frame(elements[index], 1 - side).origin for index, side in strut)
        apart = sheet.vector(ROUTINE, second - first)
        residuals.append(Residual(apart.dot(apart) - (end - start).dot(end - start), 2))
    for relation in relations:
        involved = any(element.coordinate in relation.ratios for element in elements)
        if involved and relation.ratios.keys() <= state.coordinates.keys():
            coordinate, ratio = next(iter(relation.ratios.items()))
            excess = relation.excess(state.coordinates) / ratio
            residuals.append(Residual(excess, 0) if coordinate.turns else Residual(excess / state.unit, 1))
    return residuals


def move(state: Placement, element: JointMotion, side: int, value: Scalar) -> tuple[Scalar, ...]:
    """Closes an element at a position, which runs from its first frame to its second."""
    sign, sheet = -1 if side else 1, state.sheet
    if element.move is Move.SLIDE:
        state.slide(element, side, sign * value)
        return (value,)
    plain = element.nodes[0] == GROUND and all(frame.axes == IDENTITY for frame in element.joint_frames)
    index = element.nodes[1] if plain else element.joint.name
    cos, sin = (sheet.define(Name(letter, index), part) for letter, part in zip("cs", cos_sin(value)))
    state.turn(element, side, cos, sign * sin)
    return cos, sin


def cos_sin(angle: Scalar) -> tuple[Scalar, Scalar]:
    return (sp.cos(angle), sp.sin(angle)) if isinstance(angle, sp.Basic) else (np.cos(angle), np.sin(angle))


def _recorded(state: Placement, element: JointMotion, value: Scalar) -> Scalar:
    if element.coordinate:
        state.coordinates[element.coordinate] = value * state.unit if element.move is Move.SLIDE else value
    return value


def candidates(state: Placement, relations: list[Relation]) -> Iterator[tuple[OpenGroup, bool]]:
    """Yields connected sets of clusters, the smallest first. The last, which is flagged, is all that remains."""
    touching: dict[int, list[int]] = {}
    for index, element in enumerate(state.open):
        for cluster in state.ends(element):
            touching.setdefault(cluster, []).append(index)
    struts: dict[int, list[int]] = {}
    neighbours = {c: {end for i in at for end in state.ends(state.open[i])} - {c} for c, at in touching.items()}
    for cluster, at in touching.items():
        balls = len(at) == 2 == len(neighbours[cluster]) and all(state.open[i].move is Move.BALL for i in at)
        if cluster != GROUND and balls and neighbours[cluster].isdisjoint(struts):
            struts[cluster] = at
    for strut in struts:
        first, second = neighbours.pop(strut)
        neighbours[first] = neighbours[first] - {strut} | {second}
        neighbours[second] = neighbours[second] - {strut} | {first}
    everything = frozenset(neighbours) - {GROUND}
    layer, seen = [frozenset([cluster]) for cluster in sorted(neighbours[GROUND])], 0
    while layer and seen < MOST_SUBSETS:
        for subset in layer:
            held = all(
                len(neighbours[c] & (subset | {GROUND})) > 1 or len(touching[c]) > 2 or relations for c in subset
            )
            if held and subset != everything:
                yield _group(state, subset, struts, relations), False
        seen += len(layer)
        grown = (subset | {new} for subset in layer for c in subset for new in neighbours[c] - subset - {GROUND})
        layer = sorted(set(grown), key=sorted)
    yield _group(state, everything, struts, relations), True


def _group(
    state: Placement, clusters: frozenset[int], struts: dict[int, list[int]], relations: list[Relation]
) -> OpenGroup:
    inside, placed = clusters | {GROUND}, {GROUND}
    cuts = [index for index, element in enumerate(state.open) if inside.issuperset(state.ends(element))]
    tree: list[TreeEdge] = []
    while placed != inside:
        reaching = [i for i in cuts if len(placed.intersection(state.ends(state.open[i]))) == 1]
        if reaching:
            # A cut hinge or ball gives the fewest and simplest equations.
            index = min(reaching, key=lambda i: [Move.SLIDE, Move.TURN, Move.BALL].index(state.open[i].move))
            cuts.remove(index)
            tree.append(TreeEdge(index, int(state.ends(state.open[index])[0] not in placed)))
            placed.update(state.ends(state.open[index]))
        else:
            tree.append(TreeEdge(None, min(inside - placed)))
            placed.add(min(inside - placed))
    ends = []
    for strut, at in struts.items():
        first, second = (End(index, state.ends(state.open[index]).index(strut)) for index in at)
        if all(state.ends(state.open[index])[1 - side] in inside for index, side in (first, second)):
            ends.append((first, second))
    related = [i for i in cuts if any(state.open[i].coordinate in each.ratios for each in relations)]
    return OpenGroup(clusters, tuple(tree), tuple(cuts), tuple(related), tuple(ends))


def linearise(
    state: Placement, group: OpenGroup, points: np.ndarray, relations: list[Relation]
) -> tuple[np.ndarray, np.ndarray]:
    """Returns the residuals and their Jacobian at each row of `points`, in floats."""
    step, size = tolerances.SEARCH_STEP, points.shape[1]
    shifted = points[:, None, :] + step * np.vstack([np.zeros(size), np.eye(size)])
    residuals = place(state.copy(), group, list(np.moveaxis(shifted, 2, 0)), relations) or [Residual(0, 0)]
    values = np.stack([np.broadcast_to(value, shifted.shape[:2]) for value, _ in residuals], axis=1)
    return values[:, :, 0], (values[:, :, 1:] - values[:, :, :1]) / step


def solutions(state: Placement, group: OpenGroup, starts: np.ndarray, relations: list[Relation]) -> np.ndarray:
    """Returns the points that close, searched for from these starts.

    A screw may have to make many turns, which a first search shows. Its angle then goes undamped, and starts from zero,
    so that those which turn together count their turns alike.
    """
    threads = _thread_angles(state, group)
    if threads.any() and len(found := _descend(state, group, starts, relations, threads)):
        many = np.array(angle_scales(state, group, linearise(state, group, found[:1], relations)[1][0])) > 1
        return found if (many == threads).all() else _descend(state, group, starts, relations, many)
    return _descend(state, group, starts, relations, np.zeros_like(threads))


def angle_scales(state: Placement, group: OpenGroup, jacobian: np.ndarray) -> list[int]:
    """Returns each unknown's typical change: a radian, or for a screw as many as close a gap of unit size."""
    threads = _thread_angles(state, group)
    gains = np.linalg.norm(np.linalg.pinv(jacobian, tolerances.SEARCH_RANK), axis=1)
    return [int(float(f"{gain:.1g}")) if thread and gain > np.pi else 1 for gain, thread in zip(gains, threads)]


def _thread_angles(state: Placement, group: OpenGroup) -> np.ndarray:
    """Returns which unknowns are the angles of screws, or of hinges beside a screw and parallel to it."""
    screws = [e for e in state.elements if any(screw.pitch != 0 for screw in e.joint.chain)]
    axes = [(node, frame.axes.z) for e in screws for node, frame in zip(e.nodes, e.joint_frames)]
    names = {
        e.coordinate.name
        for e in state.open
        if e.move is Move.TURN and e.coordinate and e.joint.has_position
        for node, frame in zip(e.nodes, e.joint_frames)
        if any(node == other and abs(frame.axes.z.dot(z)) > 1 - tolerances.FLOAT_ZERO for other, z in axes)
    }
    return np.array([unknown.name in names for unknown in unknowns(state, group)], dtype=bool)


def _descend(
    state: Placement, group: OpenGroup, starts: np.ndarray, relations: list[Relation], undamped: np.ndarray
) -> np.ndarray:
    """Runs Levenberg-Marquardt from all starts at once. Returns the points that close."""
    points = np.where(undamped, 0.0, starts)
    for _ in range(60):
        values, jacobian = linearise(state, group, points, relations)
        errors = np.linalg.norm(values, axis=1)
        if not (errors > tolerances.SEARCH_CONVERGED).any():
            break
        damping = (0.1 * errors[:, None] ** 2 * ~undamped + tolerances.SEARCH_DAMPING)[:, None] * np.eye(len(undamped))
        normal = jacobian.transpose(0, 2, 1) @ jacobian + damping
        points -= np.linalg.solve(normal, jacobian.transpose(0, 2, 1) @ values[:, :, None])[:, :, 0]
    return points[errors < tolerances.SEARCH_SOLVED]


def decided(jacobian: np.ndarray) -> list[int]:
    """Returns the columns that the equations fix, once the others are held."""
    rest, chosen = jacobian.copy(), []
    while (norms := np.linalg.norm(rest, axis=0)).max() > tolerances.SEARCH_RANK:
        chosen.append(int(norms.argmax()))
        unit = rest[:, chosen[-1]] / norms.max()
        rest -= np.outer(unit, unit @ rest)
    return sorted(chosen)


def random_points(state: Placement, group: OpenGroup, count: int = STARTS) -> np.ndarray:
    reach = [np.pi if c.name.letter in ("theta", "phi") else 1.0 for c in unknowns(state, group)]
    return np.random.default_rng(0).uniform(-1, 1, (count, len(reach))) * reach


def is_rigid(state: Placement, group: OpenGroup, point: np.ndarray, relations: list[Relation]) -> bool:
    """Returns whether the group's equations fix all its unknowns near this point."""
    return len(decided(linearise(state, group, point[None], relations)[1][0])) == len(point)
