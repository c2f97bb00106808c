"""A derived mechanism as a vibrating system: its bars, masses and links in floats, frozen at one position."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from sympy import Expr, S

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.deflections import DEFLECTIONS
from symmech.mechanics.elasticity.links import Link
from symmech.mechanics.elasticity.modes import BeamElement, Connector, Lump, Modes, Node, System, lowest_modes
from symmech.mechanics.elasticity.numeric_bars import ElasticLine, geometry_of, numeric_bars
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.kinematics.joint_frames import size
from symmech.model.joints import COMPONENTS, FY, FZ, MX, MY, MZ
from symmech.model.loads import Mass
from symmech.model.sections import RIGIDITIES, Section
from symmech.numeric.evaluate import evaluate
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Name
from symmech.tolerances import AT_A_NODE, FREQUENCIES_SETTLED

_DIGITS = 17
_CURVE_POINTS = 33


@dataclass(frozen=True)
class ModeShape:
    """One natural mode.

    `values` has the motion of each named point, under the names of its deflections, and `curves` that of the bars.
    `reactions` has the joints' forces and moments in that motion, under the names of their outputs.
    """

    frequency: float
    values: dict[str, float]
    curves: tuple[ElasticLine, ...]
    reactions: dict[str, float]


def can_vibrate(derived: Derived) -> bool:
    """Returns whether the model has both something that gives and some mass."""
    return _gives(derived) and bool(any(beam.section.density != 0 for beam in derived.model.beams) or _masses(derived))


def _gives(derived: Derived) -> bool:
    return bool(derived.workings.bars or derived.workings.links)


class Vibration:
    """Finds the modes of one derivation at any of its positions, with its drivers `held` or free.

    The frequencies are converged to the relative `tolerance`.
    """

    def __init__(self, derived: Derived, held: bool, tolerance: float = FREQUENCIES_SETTLED) -> None:
        model, workings, self._tolerance = derived.model, derived.workings, tolerance
        if not can_vibrate(derived):
            lack = (
                "mass. Give a body a mass, or a section a density"
                if _gives(derived)
                else "part that gives. Add beams, or m.stiffness()"
            )
            raise SymmechError(f"{model.name!r} has no natural frequencies, as it has no {lack}.")
        self._derived, self._links = derived, [link for link in workings.links if held or not link.is_driver]
        self._bars = [replace(bar, rigidities=_rigidities(derived, bar.section, bar.label)) for bar in workings.bars]
        exprs = [*geometry_of(self._bars), *(part for bar in self._bars for part in _inertia(derived, bar.section))]
        for body in model.moving:
            pose = workings.poses[body.name]
            exprs += [part for vector in (*pose.axes, pose.anchor, pose.place) for part in vector]
            exprs += [part for point in body.points.values() for part in point.origin]
        for mass in _masses(derived):
            exprs += [mass.mass, *mass.com, *(part for row in mass.inertia for part in row)]
        for link in self._links:
            exprs += [link.stiffness or 0, *(part for end in link.ends for part in (*end.place, *end.wrench))]
        self._exprs = list(dict.fromkeys(map(S, exprs)))
        outputs = {str(index): Output(expr, Quantity.RATIO, Name("k")) for index, expr in enumerate(self._exprs)}
        self._program = replace(derived.program, outputs=outputs).only(outputs)

    def modes(self, count: int, position: Any, parameters: Mapping[str, Any]) -> list[ModeShape]:
        """Returns the lowest modes, rising. The largest displacement of each is 1, or in pure twist its rotation."""
        found = evaluate(self._program, position, _DIGITS, parameters)
        frozen = _NumericModel(
            self._derived, {expr: float(found[str(i)]) for i, expr in enumerate(self._exprs)}, self._bars
        )
        return frozen.modes(self._links, count, self._tolerance)


class _NumericModel:
    """The model at one position. A mass or a spring between the nodes of a bar cuts it into elements."""

    def __init__(self, derived: Derived, numbers: dict[Expr, float], bars: list) -> None:
        self._derived, self._model, self._numbers = derived, derived.model, numbers
        self._size = size(derived.model)
        self._places: dict[Node, np.ndarray] = {}
        self._elements: list[BeamElement] = []
        for bar in numeric_bars(bars, self._number):
            body = bar.shown.body
            bar = replace(bar, origin=self._place(body, bar.origin), axes=self._axes(body) @ bar.axes)
            nodes = (body, bar.nodes[0]), (body, bar.nodes[1])
            self._places |= zip(nodes, bar.frames(np.array([bar.start, bar.end]))[0])
            inertia = self._vector(_inertia(derived, bar.shown.section))
            self._elements.append(BeamElement(bar, bar.start, bar.end, nodes, inertia))
        self._elastic = {element.bar.shown.body for element in self._elements}
        for body in (body.name for body in self._model.moving if body.name not in self._elastic):
            self._places[body, None] = self._vector(derived.workings.poses[body].place)

    def modes(self, links: list[Link], count: int, tolerance: float) -> list[ModeShape]:
        lumps, active = [], components(self._model)
        for mass in _masses(self._derived):
            body, axes = mass.body.name, self._axes(mass.body.name)
            place, tensor = self._place(body, self._vector(mass.com)), np.array([*map(self._vector, mass.inertia)])
            lumps.append(Lump(self._node(body, place), place, self._number(mass.mass), axes @ tensor @ axes.T))
        connectors = {index: connector for index, link in enumerate(links) if (connector := self._connector(link))}
        system = System(self._places, self._elements, lumps, list(connectors.values()), active, self._size)
        modes = lowest_modes(system, count, tolerance)
        reactions = self._reactions([links[index] for index in connectors], modes)
        twists = {
            f"{body.name}.{name}": twist
            for body in self._model.moving
            for name, point in body.points.items()
            if (twist := self._twist(modes, body.name, self._place(body.name, self._vector(point.origin)))) is not None
        }
        spans = [np.linspace(element.lower, element.upper, _CURVE_POINTS) for element in self._elements]
        along = [modes.along(index, where) for index, where in enumerate(spans)]
        everywhere = np.concatenate([np.array(list(twists.values())), *along])
        shapes = []
        for mode, frequency in enumerate(modes.frequencies):
            moves, turns = everywhere[:, :3, mode].ravel(), everywhere[:, 3:, mode].ravel()
            largest = moves if abs(moves).max() > AT_A_NODE * self._size * abs(turns).max() else turns
            scale = 1 / largest[abs(largest).argmax()]
            values = {
                f"{name}.{DEFLECTIONS[c]}": float(t[c, mode] * scale) for name, t in twists.items() for c in active
            }
            curves = (
                ElasticLine(element.bar.shown.body, element.bar.frames(where)[0], motion[:, :3, mode] * scale)
                for element, where, motion in zip(self._elements, spans, along)
            )
            forces = {name: float(row[mode] * scale) for name, row in reactions.items()}
            shapes.append(ModeShape(float(frequency), values, tuple(curves), forces))
        return shapes

    def _reactions(self, links: list[Link], modes: Modes) -> dict[str, np.ndarray]:
        """Returns each component of the joints' reactions in each mode, by its output's name."""
        found: dict[str, np.ndarray] = {}
        for link, forces in zip(links, modes.connector_forces()):
            for c in components(self._model) if link.joint else ():
                name = f"{link.joint}.{COMPONENTS[c]}"
                found[name] = found.get(name, 0) + self._number(link.ends[0].wrench[c]) * forces
        return found

    def _connector(self, link: Link) -> Connector | None:
        """Returns the link in floats, or None for a spring without stiffness or length."""
        wrenches, compliance = [], 0.0
        for end in (end for end in link.ends if end.body != self._model.ground.name):
            place, wrench = self._vector(end.place), self._vector(end.wrench)
            node = (end.body, end.node) if end.node else self._node(end.body, place)
            wrench[3:] += np.cross(place - self._places[node], wrench[:3])
            wrenches.append((node, wrench))
        if link.stiffness is not None:
            arm = np.linalg.norm(self._vector(link.ends[0].wrench.force)) if link.is_spring else 1
            if self._number(link.stiffness) <= 0 or not arm:
                return None
            compliance = float(arm**2 / self._number(link.stiffness))
        return Connector(wrenches, compliance)

    def _node(self, body: str, place: np.ndarray) -> Node:
        """Returns the node at this place on the body's bars, and makes one if there is none."""
        if body not in self._elastic:
            return body, None
        index, where, _ = self._nearest(body, place)
        element = self._elements[index]
        for node, end in zip(element.nodes, (element.lower, element.upper)):
            if abs(where - end) * element.bar.scale < AT_A_NODE * self._size:
                return node
        node = body, len(self._places)
        self._places[node] = place
        self._elements[index : index + 1] = (
            replace(element, upper=where, nodes=(element.nodes[0], node)),
            replace(element, lower=where, nodes=(node, element.nodes[1])),
        )
        return node

    def _twist(self, modes: Modes, body: str, place: np.ndarray) -> np.ndarray | None:
        if body not in self._elastic:
            return modes.at_node((body, None), place)
        index, where, distance = self._nearest(body, place)
        return modes.along(index, np.array([where]))[0] if distance < AT_A_NODE * self._size else None

    def _nearest(self, body: str, place: np.ndarray) -> tuple[int, float, float]:
        """Returns the index of the element nearest to a place, the coordinate on it, and the distance."""
        found = []
        for index, element in enumerate(self._elements):
            if element.bar.shown.body == body:
                where = min(max(element.bar.coordinate(place), element.lower), element.upper)
                found.append((index, where, float(np.linalg.norm(element.bar.frames(np.array([where]))[0] - place))))
        return min(found, key=lambda entry: entry[2])

    def _number(self, expr: Any) -> float:
        return self._numbers[S(expr)]

    def _vector(self, parts: Any) -> np.ndarray:
        return np.array([self._number(part) for part in parts])

    def _axes(self, body: str) -> np.ndarray:
        return np.array([self._vector(axis) for axis in self._derived.workings.poses[body].axes]).T

    def _place(self, body: str, local: np.ndarray) -> np.ndarray:
        pose = self._derived.workings.poses[body]
        return self._vector(pose.place) + self._axes(body) @ (local - self._vector(pose.anchor))


def _masses(derived: Derived) -> list[Mass]:
    return [mass for mass in derived.model.masses if mass.mass != 0 or not all(row.absent for row in mass.inertia)]


def _rigidities(derived: Derived, section: Section, label: str) -> tuple[Expr | None, ...]:
    """Returns the six rigidities, with None for a strain that does not count.

    Every strain that the section describes counts. With energy='bending', the others may be left out as rigid.
    """
    for c in components(derived.model):
        optional = c in (FY, FZ) or (derived.options.energy == "bending" and c not in (MY, MZ))
        if section.lacking(RIGIDITIES[c]) and not optional:
            raise SymmechError(f"Natural frequencies need more of the bars. {section.complaint(c, label)}")
    return tuple(section.rigidity(c) if c in components(derived.model) else None for c in range(6))


def _inertia(derived: Derived, section: Section) -> list[Expr]:
    """Returns the mass and the moments of inertia about the section's axes, per unit length.

    The rotary inertia in bending counts only together with shear, as in Timoshenko's beam.
    """
    if section.density == 0:
        return [S.Zero] * 4
    polar = S.Zero if MX not in components(derived.model) else section.Iy + section.Iz
    rotary = [
        second if section.shear is not None and second is not None else S.Zero for second in (section.Iy, section.Iz)
    ]
    return [section.density * part for part in (section.A, polar, *rotary)]
