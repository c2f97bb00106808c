"""A mechanism in numbers at one position: where its bodies are, and what acts on them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from sympy import S

from symmech import tolerances
from symmech.mechanics.derived import Derived
from symmech.model.bodies import Body
from symmech.model.joints import COMPONENTS
from symmech.model.model import Model
from symmech.model.sections import Beam
from symmech.numeric.evaluate import exact_parameters
from symmech.numeric.inputs import one_number
from symmech.plots.canvas import unit_vector
from symmech.plots.sampling import Parameters, sampler
from symmech.plots.units import amount


@dataclass(frozen=True)
class Placed:
    """A frame. The rows of `axes` are its x, y and z."""

    origin: np.ndarray
    axes: np.ndarray

    def out(self, local: np.ndarray) -> np.ndarray:
        return self.origin + local @ self.axes

    def into(self, outer: np.ndarray) -> np.ndarray:
        return (outer - self.origin) @ self.axes.T

    def carrying(self, inner: Placed) -> Placed:
        return Placed(self.out(inner.origin), inner.axes @ self.axes)


@dataclass(frozen=True, eq=False)
class Design:
    """A model whose defaults are the parameter values to be drawn."""

    model: Model

    def vector(self, parts: Iterable[Any]) -> np.ndarray:
        """Returns the vector's floats. What has no value, in a model that does not derive, counts as zero."""
        known = self.model.parameters.keys()
        values = [self.model.default(part) if S(part).free_symbols <= known else 0.0 for part in parts]
        return np.nan_to_num(values, posinf=0, neginf=0)

    @cached_property
    def joint_frames(self) -> dict[tuple[Body, str], Placed]:
        """Returns every named point's frame on its body."""
        found = {}
        for body in self.model.bodies:
            for name, point in body.points.items():
                z = unit_vector(self.vector(point.direction))
                x = np.array([-z[1], z[0], 0]) if point.zero is None else self.vector(point.zero)
                x = next(
                    way - z * (way @ z)
                    for way in (x, *np.eye(3))
                    if np.linalg.norm(np.cross(way, z)) > tolerances.TYPED_NUMBER
                )
                x = unit_vector(x)
                found[body, name] = Placed(self.vector(point.origin), np.array([x, np.cross(z, x), z]))
        return found

    @cached_property
    def centres(self) -> dict[Body, np.ndarray]:
        """Returns the centres of mass of the bodies that have mass."""
        return {body: self.vector(body.com) for body in self.model.moving if self.vector([body.mass])[0] > 0}

    def extent(self, body: Body) -> float:
        places = [self.joint_frames[body, name].origin for name in body.points]
        return float(np.ptp(places, axis=0).max()) if places else 0.0


@dataclass(frozen=True, eq=False)
class Snapshot:
    design: Design
    poses: dict[Body, Placed]
    position: float | None = None

    def frame(self, body: Body, point: str) -> Placed:
        return self.poses[body].carrying(self.design.joint_frames[body, point])

    def place(self, body: Body, point: str) -> np.ndarray:
        return self.poses[body].out(self.design.joint_frames[body, point].origin)

    def route(self, body: Body, start: str, end: str) -> np.ndarray:
        """Returns places along the bars between two points, on an arc if they share one and no straight beam."""
        ends = np.array([self.place(body, name) for name in (start, end)])
        beams = [beam for beam in self.design.model.beams if beam.body is body]
        near = tolerances.LOOSE_END * np.linalg.norm(ends[1] - ends[0])
        arcs = [replace(beam, start=beam.circle[0], end=beam.circle[2]) for beam in beams if beam.circle]
        if arcs and any(_gap(self.centre_line(b), ends.mean(axis=0)) <= near for b in beams if not b.circle):
            return ends
        for arc, whole in zip(arcs, map(self.centre_line, arcs)):
            if max(_gap(whole, place) for place in ends) <= near:
                first, last = (np.linalg.norm(whole - place, axis=1).argmin() for place in ends)
                if first <= last:
                    return self.centre_line(replace(arc, start=start, end=end))
                return self.centre_line(replace(arc, start=end, end=start))[::-1]
        return ends

    def centre_line(self, beam: Beam) -> np.ndarray:
        """Returns places along a beam: its two ends, or many on an arc."""
        start, end = self.place(beam.body, beam.start), self.place(beam.body, beam.end)
        first, via, last = (self.place(beam.body, name) for name in beam.circle or [beam.start] * 3)
        if not (normal := np.cross(via - first, last - first)).any():
            return np.array([start, end])
        chords = np.array([via - first, last - first])
        centre = first + np.linalg.solve([*chords, normal], [*(chords**2).sum(axis=1) / 2, 0])
        x, y = start - centre, np.cross(unit_vector(normal), start - centre)
        angles = np.linspace(0, np.arctan2(y @ (end - centre), x @ (end - centre)) % (2 * np.pi), 40)
        return centre + np.outer(np.cos(angles), x) + np.outer(np.sin(angles), y)

    def when(self, units: str | None = None) -> str:
        """Words such as " at 30°"."""
        driver = self.design.model.driver
        if driver is None or self.position is None:
            return ""
        return f" at {'' if driver.joint else 't = '}{amount(self.position, driver.quantity.value, units)}"


@dataclass(frozen=True)
class Acting:
    """A wrench on `body` at `place`, in ground axes. `kind` is a load's kind, or "reaction" of the pair `name`."""

    body: str
    kind: str
    name: str
    place: np.ndarray
    force: np.ndarray
    moment: np.ndarray


def _gap(line: np.ndarray, place: np.ndarray) -> float:
    """Returns the distance from a place to a line through several."""
    spans = np.diff(line, axis=0)
    shares = ((place - line[:-1]) * spans).sum(axis=1) / ((spans**2).sum(axis=1) + (not spans.any()))
    return float(np.linalg.norm(line[:-1] + shares.clip(0, 1)[:, None] * spans - place, axis=1).min())


def one_position(derivation: Derived, position: Any, parameters: Parameters) -> np.ndarray:
    """Returns the given position, or else the assembly pose or the next position at which its links open."""
    swept = derivation.program.swept
    if swept is None:
        return np.zeros(1)
    if position is not None:
        return np.array([one_number(position, "The position", swept.turns)])
    design, at = sampler(derivation, parameters), derivation.model.default(derivation.model.assembly.at)
    choices = np.array([at, *sorted(design.cycle(24), key=lambda other: (other < at, abs(other - at)))])
    choices = choices[np.isfinite(design.values([1], choices, "nan")[0])]
    if not len(choices):
        return np.array([at])
    opening = np.array([_opening(shot) for shot in snapshots(derivation, choices, parameters)])
    return choices[[0 if opening[0] > 0.1 else np.argmax(opening >= 0.8 * opening.max())]]


def _opening(shot: Snapshot) -> float:
    """Returns the least sine of the angle between two binary links that are hinged together."""
    model, sines = shot.design.model, [1.0]
    hinges = {body: [j.name for j in model.joints if j.turns and body in j.bodies] for body in model.moving}
    for joint in model.joints if model.planar else ():
        if joint.turns and all(len(hinges.get(body, ())) == 2 for body in joint.bodies):
            one, other = (np.subtract(*(shot.place(body, name) for name in hinges[body])) for body in joint.bodies)
            if lengths := np.linalg.norm(one) * np.linalg.norm(other):
                sines.append(float(np.linalg.norm(np.cross(one, other)) / lengths))
    return min(sines)


def snapshots(derivation: Derived, positions: np.ndarray, parameters: Parameters) -> list[Snapshot]:
    design = Design(replace(derivation.model, parameters=exact_parameters(derivation.program, parameters or {})))
    poses = [derivation.workings.poses[body.name] for body in design.model.bodies]
    exprs = [part for pose in poses for vector in (pose.place, pose.anchor, *pose.axes) for part in vector]
    numbers = sampler(derivation, parameters).places(exprs, positions).T.reshape(len(positions), -1, 5, 3)
    return [
        Snapshot(design, {b: Placed(v[0] - v[1] @ v[2:], v[2:]) for b, v in zip(design.model.bodies, rows)}, position)
        for position, rows in zip(positions.tolist(), numbers)
    ]


def loads(derivation: Derived, positions: np.ndarray, parameters: Parameters, gaps: str) -> list[list[Acting]]:
    """Returns the applied loads, the weights and the inertia forces at each position."""
    rows = [(load.body, load.kind, "", (*load.place, *load.wrench)) for load in derivation.workings.loads]
    return _acting(derivation, rows, positions, parameters, gaps)


def reactions(
    derivation: Derived, pairs: Iterable[Any], positions: np.ndarray, parameters: Parameters, gaps: str
) -> list[list[Acting]]:
    """Returns what the first body of each pair exerts on the second, at each position."""
    program, rows = derivation.program, []
    for pair in pairs:
        absent = ("Fz", "Mx", "My") if derivation.model.planar else ()
        wrench = [0 if part in absent else program.output(f"{pair.name}.{part}").expr for part in COMPONENTS]
        rows.append((pair.second.name, "reaction", pair.name, (*derivation.workings.frames[pair.name].origin, *wrench)))
    return _acting(derivation, rows, positions, parameters, gaps)


def _acting(
    derivation: Derived,
    rows: list[tuple[str, str, str, Any]],
    positions: np.ndarray,
    parameters: Parameters,
    gaps: str,
) -> list[list[Acting]]:
    numbers = sampler(derivation, parameters).values([part for row in rows for part in row[3]], positions, gaps)
    return [
        [Acting(*row[:3], *vectors) for row, vectors in zip(rows, column.reshape(len(rows), 3, 3))]
        for column in numbers.T
    ]
