"""Groups with no closed-form position: their unknowns, their closure equations, and their solutions in floats."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from symmech.mechanics.kinematics.gearing import Mesh
from symmech.mechanics.kinematics.placement import GROUND, Element, Move, Placement
from symmech.mechanics.kinematics.relations import coordinate_name
from symmech.symbolic.geometry import IDENTITY, ZERO, Frame, Rotation, Scalar, Vec
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE

MOST_SUBSETS = 2000
STARTS = 200


@dataclass(frozen=True)
class Group:
    """Clusters to be placed at once. Elements are given by their index among the open ones.

    A `tree` entry is an element and its placed side, or else None and a node that floats freely. A `strut` is a body
    between two ball joints, which only keeps their distance. A `geared` element is a cut one whose position is needed.
    """

    clusters: frozenset[int]
    tree: tuple[tuple[int | None, int], ...]
    cuts: tuple[int, ...]
    geared: tuple[int, ...]
    struts: tuple[tuple[tuple[int, int], tuple[int, int]], ...]


@dataclass(frozen=True)
class Coordinate:
    name: Name
    is_length: bool = False


def coordinates(state: Placement, group: Group) -> list[Coordinate]:
    found = []
    for index, side in (*group.tree, *((index, 0) for index in group.geared)):
        element = None if index is None else state.open[index]
        node = side if element is None else element.nodes[1 - side]
        if element is None:
            found += [Coordinate(Name("p", node, axis), True) for axis in "xyz"]
        if element is None or element.move is Move.BALL:
            found += [Coordinate(Name("epsilon", node, part)) for part in range(4)]
        else:
            name = coordinate_name(element.joint) if element.has_coordinate else Name("phi", element.joint.name)
            found.append(Coordinate(name, element.move is Move.SLIDE))
    return found


def place(state: Placement, group: Group, values: Sequence[Scalar], meshes: list[Mesh]) -> list[tuple[Scalar, Scalar]]:
    """Places the group at these coordinates. Returns the residuals, each with the power of length that it has."""
    elements, given, sheet = list(state.open), iter(values), state.sheet
    residuals: list[tuple[Scalar, Scalar]] = []
    spans = [[state.seat(elements[i], side).origin for i, side in strut] for strut in group.struts]
    for index, side in group.tree:
        element = None if index is None else elements[index]
        if element is not None and element.move is not Move.BALL:
            move(state, element, side, _record(state, element, next(given)))
            continue
        origin = Vec(next(given), next(given), next(given)) if element is None else state.seat(element, side).origin
        quaternion = [next(given) for _ in range(4)]
        residuals.append((total(part * part for part in quaternion) - 1, 0))
        node, local = (
            (side, ZERO) if element is None else (element.nodes[1 - side], element.joint_frames[1 - side].origin)
        )
        state.attach(node, Frame(local, IDENTITY), Frame(origin, Rotation.of_quaternion(*quaternion)), GROUND)
    for index in group.geared:
        value, relative = _record(state, elements[index], next(given)), state.relative(elements[index])
        parts = (value,) if len(relative) == 1 else cos_sin(value)
        residuals += [(found - wanted, int(len(relative) == 1)) for found, wanted in zip(relative, parts)]
    for index in group.cuts:
        lengths, angles = state.gaps(elements[index])
        residuals += [(gap, 1) for gap in lengths] + [(gap, 0) for gap in angles]
    for strut, (start, end) in zip(group.struts, spans):
        first, second = (state.seat(elements[index], 1 - side).origin for index, side in strut)
        apart = sheet.vector(ROUTINE, second - first)
        residuals.append((apart.dot(apart) - (end - start).dot(end - start), 2))
    for mesh in meshes:
        involved = any(element.joint in mesh.ratios for element in elements)
        if involved and all(joint in state.coordinates for joint in mesh.ratios):
            joint, ratio = next(iter(mesh.ratios.items()))
            excess = (total(k * state.coordinates[j] for j, k in mesh.ratios.items()) - mesh.offset) / ratio
            residuals.append((excess, 0) if joint.turns else (excess / state.unit, 1))
    return residuals


def move(state: Placement, element: Element, side: int, value: Scalar) -> tuple[Scalar, ...]:
    """Closes an element at a position, which runs from its first seat to its second."""
    sign, sheet = -1 if side else 1, state.sheet
    if element.move is Move.SLIDE:
        state.slide(element, side, sign * value)
        return (value,)
    plain = element.nodes[0] == GROUND and all(seat.axes == IDENTITY for seat in element.joint_frames)
    index = element.nodes[1] if plain else element.joint.name
    cos, sin = (sheet.define(Name(letter, index), part) for letter, part in zip("cs", cos_sin(value)))
    state.turn(element, side, cos, sign * sin)
    return cos, sin


def cos_sin(angle: Scalar) -> tuple[Scalar, Scalar]:
    return (sp.cos(angle), sp.sin(angle)) if isinstance(angle, sp.Basic) else (np.cos(angle), np.sin(angle))


def _record(state: Placement, element: Element, value: Scalar) -> Scalar:
    if element.has_coordinate:
        state.coordinates[element.joint] = value * state.unit if element.move is Move.SLIDE else value
    return value


def candidates(state: Placement, meshes: list[Mesh]) -> Iterator[tuple[Group, bool]]:
    """Connected sets of clusters, the smallest first. The last, which is flagged, is all that remains."""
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
            held = all(len(neighbours[c] & (subset | {GROUND})) > 1 or len(touching[c]) > 2 or meshes for c in subset)
            if held and subset != everything:
                yield _group(state, subset, struts, meshes), False
        seen += len(layer)
        grown = (subset | {new} for subset in layer for c in subset for new in neighbours[c] - subset - {GROUND})
        layer = sorted(set(grown), key=sorted)
    yield _group(state, everything, struts, meshes), True


def _group(state: Placement, clusters: frozenset[int], struts: dict[int, list[int]], meshes: list[Mesh]) -> Group:
    inside, placed = clusters | {GROUND}, {GROUND}
    cuts = [index for index, element in enumerate(state.open) if inside.issuperset(state.ends(element))]
    tree: list[tuple[int | None, int]] = []
    while placed != inside:
        reaching = [i for i in cuts if len(placed.intersection(state.ends(state.open[i]))) == 1]
        if reaching:
            # A cut hinge or ball gives the fewest and simplest equations.
            index = min(reaching, key=lambda i: [Move.SLIDE, Move.TURN, Move.BALL].index(state.open[i].move))
            cuts.remove(index)
            tree.append((index, int(state.ends(state.open[index])[0] not in placed)))
            placed.update(state.ends(state.open[index]))
        else:
            tree.append((None, min(inside - placed)))
            placed.add(min(inside - placed))
    ends = []
    for strut, at in struts.items():
        first, second = ((index, state.ends(state.open[index]).index(strut)) for index in at)
        if all(state.ends(state.open[index])[1 - side] in inside for index, side in (first, second)):
            ends.append((first, second))
    geared = [i for i in cuts if any(state.open[i].joint in mesh.ratios for mesh in meshes)]
    return Group(clusters, tuple(tree), tuple(cuts), tuple(geared), tuple(ends))


def linearise(state: Placement, group: Group, points: np.ndarray, meshes: list[Mesh]) -> tuple[np.ndarray, np.ndarray]:
    """The residuals and their Jacobian at each row of `points`, in floats."""
    step, size = 1e-7, points.shape[1]
    shifted = points[:, None, :] + step * np.vstack([np.zeros(size), np.eye(size)])
    residuals = place(state.copy(), group, list(np.moveaxis(shifted, 2, 0)), meshes) or [(0, 0)]
    values = np.stack([np.broadcast_to(value, shifted.shape[:2]) for value, _ in residuals], axis=1)
    return values[:, :, 0], (values[:, :, 1:] - values[:, :, :1]) / step


def solutions(state: Placement, group: Group, starts: np.ndarray, meshes: list[Mesh]) -> np.ndarray:
    """Levenberg-Marquardt from each start at once. Returns the points that close."""
    points = starts.copy()
    for _ in range(60):
        values, jacobian = linearise(state, group, points, meshes)
        errors = np.linalg.norm(values, axis=1)
        if not (errors > 1e-13).any():
            break
        damping = (0.1 * errors**2 + 1e-12)[:, None, None] * np.eye(points.shape[1])
        normal = jacobian.transpose(0, 2, 1) @ jacobian + damping
        points -= np.linalg.solve(normal, jacobian.transpose(0, 2, 1) @ values[:, :, None])[:, :, 0]
    return points[errors < 1e-9]


def decided(jacobian: np.ndarray) -> list[int]:
    """The columns that the equations fix, once the others are held."""
    rest, chosen = jacobian.copy(), []
    while (norms := np.linalg.norm(rest, axis=0)).max() > 1e-5:
        chosen.append(int(norms.argmax()))
        unit = rest[:, chosen[-1]] / norms.max()
        rest -= np.outer(unit, unit @ rest)
    return sorted(chosen)


def random_points(state: Placement, group: Group, count: int = STARTS) -> np.ndarray:
    reach = [np.pi if c.name.letter in ("theta", "phi") else 1.0 for c in coordinates(state, group)]
    return np.random.default_rng(0).uniform(-1, 1, (count, len(reach))) * reach


def is_rigid(state: Placement, group: Group, point: np.ndarray, meshes: list[Mesh]) -> bool:
    return len(decided(linearise(state, group, point[None], meshes)[1][0])) == len(point)
