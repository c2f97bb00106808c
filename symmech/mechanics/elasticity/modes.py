"""Natural frequencies of bars, rigid bodies and links, by Ritz's method in floats and in ground axes.

The unknowns are the nodes' twists and the Legendre coefficients of each bar's strains. The strain energy is then a
sum of squares, and the frequencies converge exponentially as the degree rises. Joints and the bars' ends are
constraints. With those eliminated, each frequency is the inverse of a singular value, so the lowest are the most
accurate, and parts without mass or without strain need no special care.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np
import scipy  # its parts load on first use, so a kernel need not wait for them
from numpy.polynomial import legendre

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.numeric_bars import NumericBar
from symmech.tolerances import MODAL_RANK

DEGREES = (3, 5, 8, 12, 18, 27, 40, 60, 90)
MOST_UNKNOWNS = 4000
EXTRA_POINTS = 4  # Gauss points beyond the degree: two for the twice integrated strains, and two for an arc's turning

Node = Hashable


@dataclass(frozen=True)
class BeamElement:
    """The part of a bar between two coordinates. The bar's frame is the ground's.

    `inertia` is its mass, and its moments of inertia about the section's axes, for each unit of length.
    """

    bar: NumericBar
    lower: float
    upper: float
    nodes: tuple[Node, Node]
    inertia: np.ndarray


@dataclass(frozen=True)
class Lump:
    """A mass at `place` that moves with a node. `tensor` is its inertia about that place."""

    node: Node
    place: np.ndarray
    mass: float
    tensor: np.ndarray


@dataclass(frozen=True)
class Connector:
    """The wrenches, each about its node, of a unit force in a joint or a spring. A rigid one has no compliance."""

    wrenches: Sequence[tuple[Node, np.ndarray]]
    compliance: float


@dataclass(frozen=True)
class System:
    """A vibrating system, whose nodes lie at `places`.

    `active` are the components of a twist that the model has, and `size` is a typical length.
    """

    places: dict[Node, np.ndarray]
    elements: Sequence[BeamElement]
    lumps: Sequence[Lump]
    connectors: Sequence[Connector]
    active: Sequence[int]
    size: float


class Modes:
    """The lowest `frequencies` of a system and their shapes, with strains of so many Legendre terms."""

    def __init__(self, system: System, count: int, terms: int) -> None:
        self._system, self._active = system, list(system.active)
        self._units = np.repeat([1, 1 / system.size], 3)  # rotations are unknown as the sweep of an arm of this size
        self._nodes = {
            node: len(self._active) * i + np.arange(len(self._active)) for i, node in enumerate(system.places)
        }
        self._twists = total = len(self._active) * len(self._nodes)
        self._strained = [[c for c in self._active if element.bar.compliances[c]] for element in system.elements]
        self._terms = [terms if element.inertia.any() or element.bar.sense else 2 for element in system.elements]
        self._columns = []
        for element, strained, own in zip(system.elements, self._strained, self._terms):
            self._columns.append(np.append(self._nodes[element.nodes[0]], total + np.arange(len(strained) * own)))
            total += len(strained) * own
        self._springs = {
            index: total + k for k, index in enumerate(i for i, t in enumerate(system.connectors) if t.compliance)
        }
        self._width = total + len(self._springs)
        if self._width > MOST_UNKNOWNS:
            raise SymmechError(
                f"These natural frequencies need over {MOST_UNKNOWNS} unknowns. Ask for fewer, leave out the density "
                "of minor bars, or use a finite element program."
            )
        self.frequencies, self._shapes = self._solve(count)

    def at_node(self, node: Node, place: np.ndarray) -> np.ndarray:
        """Returns the twist of a place that moves with a node, with six rows and a column for each mode."""
        return self._rigid(node, place) @ self._shapes[self._nodes[node]]

    def along(self, index: int, where: np.ndarray) -> np.ndarray:
        """Returns such a twist for each of these coordinates of the element of this index."""
        return self._motion(index, where) @ self._shapes[self._columns[index]]

    def connector_forces(self) -> np.ndarray:
        """Returns the force in each connector, with a column for each mode. They balance the inertia and the strain."""
        constraints, (masses, softness), connectors = self._constraints(), self._energies(), self._system.connectors
        if not (self.frequencies.size and connectors):  # LAPACK refuses an empty system
            return np.zeros((len(connectors), self.frequencies.size))
        unbalanced = -masses.T @ (masses @ self._shapes) * self.frequencies**2
        unbalanced[self._twists :] += self._shapes[self._twists :] / softness[:, None] ** 2
        multipliers = scipy.linalg.lstsq(constraints.T, unbalanced, MODAL_RANK, lapack_driver="gelsy")[0]
        return multipliers[len(constraints) - len(connectors) :] / np.reshape(
            [self._weight(connector) for connector in connectors], (-1, 1)
        )

    def _solve(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        constraints, (masses, softness), split = self._constraints(), self._energies(), self._twists
        left, singular, right = scipy.linalg.svd(constraints[:, :split])
        rank = int((singular > MODAL_RANK * singular.max(initial=1)).sum())
        # Each strain's motion of the nodes, the combinations that the self-stresses forbid, and the rigid-body modes.
        motion = -(right[:rank].T / singular[:rank]) @ (left[:, :rank].T @ constraints[:, split:])
        forbidden = _span((left[:, rank:].T @ constraints[:, split:]).T, 1)
        forbidden = scipy.linalg.qr(forbidden * softness[:, None], mode="economic")[0]
        rigid, moved = right[rank:].T, (masses[:, :split] @ motion + masses[:, split:]) * softness
        largest = np.linalg.norm(masses) * np.linalg.norm(softness)
        carried = _span(masses[:, :split] @ rigid, float(np.linalg.norm(masses)))
        moved -= (moved @ forbidden) @ forbidden.T
        if not moved.size:
            return np.zeros(0), np.zeros((self._width, 0))
        _, singular, right = scipy.linalg.svd(moved - carried @ (carried.T @ moved), full_matrices=False)
        kept = np.flatnonzero(singular > MODAL_RANK * largest)[:count]
        strains = right[kept].T * softness[:, None]
        shapes = np.vstack([motion @ strains, strains])
        if carried.size:
            recoil = scipy.linalg.lstsq(carried.T @ masses[:, :split] @ rigid, carried.T @ masses @ shapes)[0]
            shapes[:split] -= rigid @ recoil
        return 1 / singular[kept], shapes

    def _constraints(self) -> np.ndarray:
        """Returns the equations that join each element to its end node, and those of the joints and springs."""
        system, blocks = self._system, [np.zeros((0, self._width))]
        for index, element in enumerate(system.elements):
            block = np.zeros((len(self._active), self._width))
            end = self._motion(index, np.array([element.upper]))[0] / self._units[:, None]
            block[:, self._columns[index]] = end[self._active]
            block[:, self._nodes[element.nodes[1]]] -= np.eye(len(self._active))
            blocks.append(block)
        for index, connector in enumerate(system.connectors):
            row = np.zeros((1, self._width))
            for node, wrench in connector.wrenches:
                row[0, self._nodes[node]] += (wrench * self._units)[self._active] / self._weight(connector)
            if index in self._springs:
                row[0, self._springs[index]] = -1
            blocks.append(row)
        return np.vstack(blocks)

    def _energies(self) -> tuple[np.ndarray, np.ndarray]:
        """Returns B and d, where twice the kinetic energy is |B ż|², and twice the strain energy Σ (strain / d)²."""
        system, blocks, softness = self._system, [np.zeros((0, self._width))], np.ones(self._width)
        for index, element in enumerate(system.elements):
            length, strained, terms = _length(element), self._strained[index], self._terms[index]
            own = np.outer(element.bar.compliances[strained] / self._units[strained] ** 2, 2 * np.arange(terms) + 1)
            softness[self._columns[index][len(self._active) :]] = np.sqrt(own * length).ravel()
            points, weights = legendre.leggauss(terms + EXTRA_POINTS)
            where = _coordinates(element, points)
            axes, motion = element.bar.frames(where)[1], self._motion(index, where)
            moved = np.concatenate([motion[:, :3], axes.transpose(0, 2, 1) @ motion[:, 3:]], axis=1)
            shares = np.sqrt(np.outer(weights * length / 2, element.inertia[[0, 0, 0, 1, 2, 3]]))
            blocks.append(self._spread((moved * shares[:, :, None]).reshape(-1, moved.shape[2]), self._columns[index]))
        for lump in system.lumps:
            motion, (moments, axes) = self._rigid(lump.node, lump.place), scipy.linalg.eigh(lump.tensor)
            rows = [np.sqrt(lump.mass) * motion[:3], np.sqrt(moments.clip(0))[:, None] * (axes.T @ motion[3:])]
            blocks.append(self._spread(np.vstack(rows), self._nodes[lump.node]))
        for index, column in self._springs.items():
            softness[column] = np.sqrt(system.connectors[index].compliance) / self._weight(system.connectors[index])
        return np.vstack(blocks), softness[self._twists :]

    def _motion(self, index: int, where: np.ndarray) -> np.ndarray:
        """Returns the twists at these coordinates, for a unit of each of the element's unknowns."""
        element, strained, terms = self._system.elements[index], self._strained[index], self._terms[index]
        points, _ = legendre.leggauss(terms + EXTRA_POINTS)
        shares = (2 * where - element.lower - element.upper) / (element.upper - element.lower or 1)
        fitted = np.linalg.inv(legendre.legvander(points, len(points) - 1))
        summing = legendre.legval(shares, legendre.legint(fitted, lbnd=-1)).T / 2
        start, (inner, axes) = self._system.places[element.nodes[0]], element.bar.frames(_coordinates(element, points))
        # A strain's twist about the start. Its unknown is what it would come to over the whole element.
        twists = np.zeros((len(points), 6, 6))
        twists[:, :3, :3] = twists[:, 3:, 3:] = axes
        twists[:, :3, 3:] = _skew(inner - start) @ axes
        shapes = legendre.legvander(points, terms - 1)
        summed = np.einsum("wq,qic,qn->wicn", summing, (twists * self._units)[:, :, strained], shapes, optimize=True)
        at_start = np.broadcast_to(np.diag(self._units)[:, self._active], (len(where), 6, len(self._active)))
        motion = np.concatenate([at_start, summed.reshape(len(where), 6, -1)], axis=2)
        motion[:, :3] -= _skew(element.bar.frames(where)[0] - start) @ motion[:, 3:]
        return motion

    def _rigid(self, node: Node, place: np.ndarray) -> np.ndarray:
        motion = np.diag(self._units)
        motion[:3] -= _skew((place - self._system.places[node])[None])[0] @ motion[3:]
        return motion[:, self._active]

    def _weight(self, connector: Connector) -> float:
        return max((float(np.linalg.norm(wrench * self._units)) for _, wrench in connector.wrenches), default=0) or 1

    def _spread(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        rows = rows[rows.any(axis=1)]
        block = np.zeros((len(rows), self._width))
        block[:, columns] = rows
        return block


def lowest_modes(system: System, count: int, tolerance: float) -> Modes:
    """Returns the lowest modes, at a degree at which they have settled. Point masses may have fewer than `count`."""
    modes = Modes(system, count, DEGREES[0])
    exact = not any(element.inertia.any() or element.bar.sense for element in system.elements)
    for terms in () if exact else DEGREES[1:]:
        before, modes = modes.frequencies, Modes(system, count, terms)
        if len(before) == len(modes.frequencies) and np.allclose(before, modes.frequencies, tolerance, 0):
            return modes
    if not exact:
        raise SymmechError(f"The lowest {count} natural frequencies do not settle. Ask for fewer.")
    return modes


def _span(columns: np.ndarray, size: float) -> np.ndarray:
    """Returns an orthonormal basis of the columns, without what is mere rounding beside `size`."""
    if not columns.size:
        return np.zeros((len(columns), 0))
    left, singular, _ = scipy.linalg.svd(columns, full_matrices=False)
    return left[:, singular > MODAL_RANK * size]


def _length(element: BeamElement) -> float:
    return (element.upper - element.lower) * element.bar.scale


def _coordinates(element: BeamElement, shares: np.ndarray) -> np.ndarray:
    return (element.lower + element.upper + shares * (element.upper - element.lower)) / 2


def _skew(vectors: np.ndarray) -> np.ndarray:
    """Returns the matrices of the cross products with these vectors."""
    return np.cross(vectors[:, None, :], np.eye(3)).transpose(0, 2, 1)
