"""The linear equations that tie the bodies' velocities together, and with known terms their accelerations."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from sympy import Expr, S

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.relations import Law
from symmech.mechanics.kinematics.writer import law_value
from symmech.model.bodies import Body
from symmech.model.joints import FX, FY, MX, MZ, Joint
from symmech.model.model import Model
from symmech.symbolic.calculus import derivative
from symmech.symbolic.geometry import AXES, ZERO, Scalar, Twist, Vec
from symmech.symbolic.geometry.vectors import absent, times
from symmech.symbolic.step import Name, Stage

# A component of a body's twist at its anchor, in ground axes, or a joint's rate in one of its freedoms.
Unknown = tuple[Body | Joint, int]
Rates = Mapping[Unknown, Scalar]


@dataclass(frozen=True)
class VelocityConstraint:
    """The entries times the rates sum to zero, or to the rate given to the joint that is `driven`.

    Times the accelerations they fall short by `bias`, a function of the rates.
    """

    entries: dict[Unknown, Scalar]
    bias: Callable[[Rates], Scalar] = lambda _: 0
    driven: Joint | None = None


def components(model: Model) -> tuple[int, ...]:
    """Those of a twist or a wrench, in ground axes, that the model has."""
    return (FX, FY, MZ) if model.planar else tuple(range(6))


def twist_of(rates: Rates, body: Body) -> Twist:
    return Twist.of(rates.get((body, component), 0) for component in range(6))


def rate_key(joint: Joint) -> Unknown:
    return joint, joint.kind.freedoms[0]


def slopes(configuration: Configuration, law: Law) -> tuple[Expr, Expr]:
    """The law's first and second derivative by its leader's position."""
    sheet, leader, unit = configuration.sheet, configuration.positions[law.leader], {law.leader.position: S.One}
    first = derivative(law.expr, unit)
    with sheet.under(Stage.POSITION, law.follower.second.name):
        return (
            law_value(sheet, law, leader, first, Name("i", law.name)),
            law_value(sheet, law, leader, derivative(first, unit), Name("j", law.name)),
        )


def velocity_constraints(configuration: Configuration) -> list[VelocityConstraint]:
    model = configuration.model
    ties = [VelocityConstraint({rate_key(joint): 1}, driven=joint) for joint in model.driven]
    ties += [tie for joint in model.joints for tie in _joint_ties(configuration, joint)]
    ties += [
        VelocityConstraint({rate_key(joint): ratio for joint, ratio in mesh.ratios.items()})
        for mesh in configuration.meshes
    ]
    return ties + [_cam_tie(configuration, law) for law in configuration.laws[len(model.prescribed) :]]


def _cam_tie(configuration: Configuration, law: Law) -> VelocityConstraint:
    slope, bend = slopes(configuration, law)
    shaft = rate_key(law.leader)
    return VelocityConstraint({rate_key(law.follower): 1, shaft: -slope}, lambda rates: -times(bend, rates[shaft] ** 2))


def _joint_ties(configuration: Configuration, joint: Joint) -> Iterator[VelocityConstraint]:
    """At the joint, the second body's twist is the first's plus the joint's own."""
    place, active = configuration.frame(joint, joint.second).origin, components(configuration.model)
    arms = {body: configuration.arm(body, place) for body in joint.bodies if not body.is_ground}
    columns: dict[Unknown, list[Scalar]] = {}
    for body, arm in arms.items():
        sign = 1 if body is joint.second else -1
        for component in active:
            unit = Twist(AXES[component]) if component < MX else Twist(angular=AXES[component - MX])
            columns[body, component] = [sign * part for part in unit.at(arm)]
    freedoms = {}
    for freedom in (f for f in joint.kind.freedoms if f < MX or not joint.is_ball):
        axis = configuration.frame(joint, joint.first).axes[freedom % 3]
        freedoms[freedom] = Twist(axis) if freedom < MX else Twist(angular=axis)
        columns[joint, freedom] = [-part for part in freedoms[freedom]]

    def bias(rates: Rates) -> Twist:
        first, second = (twist_of(rates, body).angular for body in joint.bodies)
        sliding = Vec.sum(twist.linear * rates[joint, f] for f, twist in freedoms.items())
        turning = Vec.sum(twist.angular * rates[joint, f] for f, twist in freedoms.items())
        inward = centripetal(second, arms.get(joint.second, ZERO)) - centripetal(first, arms.get(joint.first, ZERO))
        return Twist(inward - first.cross(sliding) * 2, -first.cross(turning))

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
