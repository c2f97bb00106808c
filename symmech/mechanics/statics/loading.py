"""The applied loads, the weights and the inertia forces."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import sympy as sp

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.joint_frames import origin
from symmech.mechanics.kinematics.rates import Motion
from symmech.model.bodies import Body
from symmech.model.loads import JointLoad, LineLoad, Mass, PointLoad, Spring
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.geometry import Scalar, Vec, Wrench
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.user_formulas import formula
from symmech.symbolic.worksheet import ROUTINE
from symmech.tolerances import SPRING_CLOSES

MASS = "centre of mass"


@dataclass(frozen=True)
class Applied:
    """A wrench at the body's point `local`, in its own axes if `own`, and otherwise in the ground's.

    `point` is that point's name, or None for a torque that was given none. A resultant of loads along bars is `spread`.
    """

    body: Body
    kind: str
    point: str | None
    local: Vec
    wrench: Wrench
    own: bool = False
    spread: bool = False
    mass: Scalar = 0  # whose weight it includes

    @property
    def label(self) -> str:
        return f"G{self.body.number}" if self.point == MASS else self.point or f"O{self.body.number}"


def find_loads(motion: Motion) -> list[Applied]:
    """Returns all loads but those along bars, which need the bars' layout."""
    sheet, model = motion.configuration.sheet, motion.configuration.model
    loads: list[Applied] = []
    for load in (load for load in model.loads if not isinstance(load, LineLoad)):
        with sheet.under(Stage.LOADS, load.body.name if isinstance(load, PointLoad) else _TITLES[type(load)]):
            loads += _BY_KIND[type(load)](motion, load)
    for mass in model.masses:
        with sheet.under(Stage.LOADS, mass.body.name):
            loads += _weight_and_inertia(motion, mass)
    return [load for load in loads if not load.wrench.absent]


def _value(motion: Motion, name: Name, expr: Scalar) -> sp.Expr:
    configuration, expr = motion.configuration, sp.S(expr)
    state: dict[sp.Symbol, sp.Expr] = {}
    for joint, position in (
        configuration.positions.items() if expr.free_symbols - configuration.model.parameters.keys() else ()
    ):
        decisive = expr.has(joint.rate) and expr.has(*KINKED)
        state |= {joint.position: position, joint.rate: (motion.decisive_rate if decisive else motion.rate)(joint)}
    if (driver := configuration.model.driver) and driver.joint is None:
        state[driver.position] = configuration.sheet.position
    return formula(configuration.sheet, name, expr.xreplace(state))


def load_vector(motion: Motion, name: Name, vector: Vec) -> Vec:
    """Returns a vector of the user's, which may hold the joints' positions and rates."""
    return Vec(*(_value(motion, name.sub(axis), part) for axis, part in zip("xyz", vector)))


def _point_load(motion: Motion, load: PointLoad) -> Iterator[Applied]:
    body, configuration = load.body, motion.configuration
    local = configuration.pose(body).anchor if load.point is None else origin(configuration.sheet, body, load.point)
    force = load_vector(motion, Name("P", load.point), load.wrench.force)
    moment = load_vector(motion, Name("Q", body.number), load.wrench.moment)
    kind = "torque" if load.wrench.force.absent else "force"
    yield Applied(body, kind, load.point, local, Wrench(force, moment), load.turns_with_body)


def _joint_load(motion: Motion, load: JointLoad) -> Iterator[Applied]:
    joint, configuration = load.joint, motion.configuration
    value = _value(motion, Name("Q" if joint.turns else "P", joint.name), load.value)
    along = configuration.sheet.vector(ROUTINE, joint.axes(configuration).z * value)
    wrench, kind = (Wrench(moment=along), "torque") if joint.turns else (Wrench(along), "force")
    for body in (body for body in joint.bodies if not body.is_ground):
        local = origin(configuration.sheet, body, joint.name)
        yield Applied(body, kind, joint.name, local, wrench if body is joint.second else -wrench)


def _spring(motion: Motion, spring: Spring) -> Iterator[Applied]:
    configuration, sheet = motion.configuration, motion.configuration.sheet
    label = spring.first_point + spring.second_point
    ends = (spring.first, spring.first_point, 1), (spring.second, spring.second_point, -1)
    far, near = (configuration.point(body, point) for body, point, _ in reversed(ends))
    span = sheet.vector(Name("d", label), far - near)
    stiffness, free = _value(motion, Name("k", label), spring.stiffness), _value(motion, ROUTINE, spring.free_length)
    extent = sheet.opaque(Name("l", label), sp.sqrt(span.dot(span)))
    slack = free / extent
    if not sheet.is_number(free) and _may_vanish(configuration, extent):
        slack = sheet.opaque(ROUTINE, sp.Piecewise((slack, sp.Or(extent > 0, free**2 > 0)), (0, True)))
    pull = span * sheet.define(ROUTINE, stiffness * (1 - slack) if free != 0 else stiffness)
    force = sheet.vector(Name("S", label), pull)
    for body, point, sign in ends:
        if not body.is_ground:
            yield Applied(body, "spring", point, origin(sheet, body, point), Wrench(force * sign))


def _may_vanish(configuration: Configuration, extent: sp.Expr) -> bool:
    """Returns whether a spring's ends come together, as those of one with no free length may."""
    _, (lengths,) = configuration.sample([extent], 180, {})
    return bool(len(lengths) and lengths.min() <= SPRING_CLOSES * lengths.max())


def _weight_and_inertia(motion: Motion, lump: Mass) -> Iterator[Applied]:
    """Yields the weight with d'Alembert's force, and the reversed rate of angular momentum."""
    configuration, sheet, body, point = motion.configuration, motion.configuration.sheet, lump.body, lump.point or MASS
    label, index = lump.point or f"G{body.number}", lump.point or body.number
    centre = sheet.vector(Name("p", label), lump.com)
    if lump.mass != 0:
        acceleration = motion.acceleration(body, configuration.place(body, centre, label), label)
        force = sheet.vector(Name("F", index), (configuration.model.gravity - acceleration) * lump.mass)
        yield Applied(body, "weight and inertia", point, centre, Wrench(force), mass=lump.mass)
    if not all(axis.absent for axis in lump.inertia):
        spin, change = (sheet.vector(ROUTINE, configuration.pose(body).axes.into(part)) for part in motion.spin(body))
        momentum = sheet.vector(Name("H", index), lump.inertia.out(spin))
        moment = sheet.vector(Name("T", index), -(lump.inertia.out(change) + spin.cross(momentum)))
        yield Applied(body, "inertia torque", point, centre, Wrench(moment=moment), own=True)


_TITLES = {Spring: "springs", JointLoad: "loads along joints"}
_BY_KIND: dict[type, Callable[[Motion, Any], Iterator[Applied]]] = {
    PointLoad: _point_load,
    JointLoad: _joint_load,
    Spring: _spring,
}
