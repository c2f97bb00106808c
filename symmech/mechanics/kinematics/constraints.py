"""The linear equations between the bodies' velocities, which with known terms also hold for their accelerations."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.model.bodies import Body
from symmech.model.joints import FX, FY, MX, MZ, Joint
from symmech.model.model import Model
from symmech.model.relations import INPUT, Coordinate, Law
from symmech.symbolic.geometry import AXES, ZERO, Scalar, Twist, Vec
from symmech.symbolic.geometry.vectors import absent, times


class TwistComponent(NamedTuple):
    """A component of a body's twist at its anchor, in ground axes."""

    body: Body
    component: int


Unknown = TwistComponent | Coordinate
Rates = Mapping[Unknown, Scalar]


@dataclass(frozen=True)
class VelocityConstraint:
    """A linear equation between rates, whose factors are its `entries`.

    The entries times the rates sum to zero, or to the rate that is given to the `moved` coordinate. For the
    accelerations, `bias` adds the centripetal and Coriolis terms, as a function of the rates.
    """

    entries: dict[Unknown, Scalar]
    bias: Callable[[Rates], Scalar] = lambda _: 0
    moved: Coordinate | None = None


def components(model: Model) -> tuple[int, ...]:
    """Returns the components of a twist or a wrench, in ground axes, that the model has."""
    return (FX, FY, MZ) if model.planar else tuple(range(6))


def twist_of(rates: Rates, body: Body) -> Twist:
    return Twist.of(rates.get(TwistComponent(body, component), 0) for component in range(6))


def velocity_constraints(configuration: Configuration) -> list[VelocityConstraint]:
    """Returns the constraints of drivers, joints and pairs. A screw's pitch is in its joint's twist."""
    model, joints = configuration.model, {joint.name for joint in configuration.model.joints}
    return [
        *(VelocityConstraint({law.follower: 1}, moved=law.follower) for law in model.motions),
        *(constraint for joint in model.links for constraint in _of_joint(configuration, joint)),
        *(VelocityConstraint({**each.ratios}) for each in configuration.relations if each.name not in joints),  # type: ignore[dict-item]
        *(_of_law(configuration, law) for law in model.laws if law.leader != INPUT),
    ]


def _of_law(configuration: Configuration, law: Law) -> VelocityConstraint:
    slope, bend = configuration.slopes(law)
    return VelocityConstraint({law.follower: 1, law.leader: -slope}, lambda rates: -times(bend, rates[law.leader] ** 2))


def _of_joint(configuration: Configuration, joint: Joint) -> Iterator[VelocityConstraint]:
    """Yields the equations by which the second body's twist is the first's plus the joint's own."""
    place, active = configuration.frame(joint, joint.second).origin, components(configuration.model)
    arms = {body: configuration.arm(body, place) for body in joint.bodies if not body.is_ground}
    columns: dict[Unknown, list[Scalar]] = {}
    for body, arm in arms.items():
        sign = 1 if body is joint.second else -1
        for component in active:
            unit = Twist(AXES[component]) if component < MX else Twist(angular=AXES[component - MX])
            columns[TwistComponent(body, component)] = [sign * part for part in unit.at(arm)]
    free = [freedom for freedom in joint.freedoms if freedom < MX or not joint.is_ball]
    twists = {Coordinate(joint.name, f): joint.twists(configuration)[f] for f in free}
    for coordinate, twist in twists.items():
        columns[coordinate] = [-part for part in twist]

    def bias(rates: Rates) -> Twist:
        first, second = (twist_of(rates, body).angular for body in joint.bodies)
        sliding = Vec.sum(twist.linear * rates[key] for key, twist in twists.items())
        turns = [first, *(twist.angular * rates[key] for key, twist in twists.items())]
        inward = centripetal(second, arms.get(joint.second, ZERO)) - centripetal(first, arms.get(joint.first, ZERO))
        # Each axis is carried round by the first body and by the turns before it.
        return Twist(inward - first.cross(sliding) * 2, -Vec.sum(a.cross(b) for a, b in combinations(turns, 2)))

    remembered: list[tuple[Rates, list[Scalar]]] = []

    def part_of_bias(rates: Rates, component: int) -> Scalar:
        if not remembered or remembered[0][0] is not rates:
            remembered[:] = [(rates, list(bias(rates)))]
        return remembered[0][1][component]

    for component in (c for c in active if c < MX or not joint.is_ball):
        entries = {key: column[component] for key, column in columns.items() if not absent(column[component])}
        yield VelocityConstraint(entries, lambda rates, c=component: part_of_bias(rates, c))  # type: ignore[misc]


def centripetal(spin: Vec, arm: Vec) -> Vec:
    return spin.cross(spin.cross(arm))
