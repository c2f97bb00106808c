"""Velocities and accelerations, group by group."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from sympy import Abs, Expr, Rational, S

from symmech import tolerances
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import Rates, Unknown, VelocityConstraint, centripetal, twist_of
from symmech.mechanics.kinematics.mobility import Mobility
from symmech.mechanics.kinematics.probing import typical_length
from symmech.model.bodies import Body
from symmech.model.joints import MX, Joint
from symmech.model.relations import Coordinate
from symmech.symbolic.calculus import derivative
from symmech.symbolic.geometry import Scalar, Vec
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.linear import Elimination
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.user_formulas import formula
from symmech.symbolic.worksheet import ROUTINE

_LETTERS = {
    Stage.VELOCITY: ("v", "omega", "qdot", "thetadot"),
    Stage.ACCELERATION: ("a", "epsilon", "qddot", "thetaddot"),
    Stage.VIRTUAL_POWER: ("vhat", "omegahat", "qhat", "thetahat"),
}


@dataclass(frozen=True)
class Motion:
    """The velocities and accelerations of the bodies and the joints, while the swept input has this `speed`.

    `virtual` holds, for each moved coordinate, the velocities when it alone moves, at a unit rate.
    """

    configuration: Configuration
    velocities: Rates
    accelerations: Rates
    virtual: Mapping[Coordinate, Rates]
    speed: Expr = S.Zero

    def rate(self, joint: Joint) -> Expr:
        return S(self.velocities.get(joint.coordinate, 0))

    def decisive_rate(self, joint: Joint) -> Expr:
        """Returns the rate for a load that switches with its sign. At rest, rounding must not decide that."""
        rate, driver = self.rate(joint), self.configuration.model.driver
        if driver and joint.coordinate not in self.virtual:
            floor = Rational(str(tolerances.AT_REST)) * Abs(self.speed, evaluate=self.speed.is_number)
            lengths = (not joint.turns) - (driver.quantity is Quantity.LENGTH)
            length = typical_length(self.configuration.model, self.configuration.round_size)
            self.configuration.sheet.set_floor(rate, floor * length**lengths)
        return rate

    def accel(self, joint: Joint) -> Expr:
        return S(self.accelerations.get(joint.coordinate, 0))

    def velocity(self, body: Body, place: Vec, label: str) -> Vec:
        twist = twist_of(self.velocities, body).at(self.configuration.arm(body, place))
        return self.configuration.sheet.vector(Name("v", label), twist.linear)

    def acceleration(self, body: Body, place: Vec, label: str) -> Vec:
        arm = self.configuration.arm(body, place)
        inward = centripetal(twist_of(self.velocities, body).angular, arm)
        return self.configuration.sheet.vector(
            Name("a", label), twist_of(self.accelerations, body).at(arm).linear + inward
        )

    def spin(self, body: Body) -> tuple[Vec, Vec]:
        """Returns the body's angular velocity and angular acceleration."""
        return twist_of(self.velocities, body).angular, twist_of(self.accelerations, body).angular


def find_motion(configuration: Configuration, mobility: Mobility) -> Motion:
    """Writes the velocities, the accelerations and the virtual velocities."""
    model, sheet = configuration.model, configuration.sheet
    if not model.driver:
        return Motion(configuration, {}, {}, {})
    systems = []
    for number, group in enumerate(mobility.groups):
        with sheet.under(Stage.VELOCITY, group.title):
            rows = [
                {key: entry for key, entry in constraint.entries.items() if key in group.unknowns}
                for constraint in group.constraints
            ]
            systems.append(
                Elimination(sheet, rows, Name("Delta", number), partial(_weight, configuration, group.constraints))
            )

    def solve(stage: Stage, given: Mapping[Coordinate, Scalar], velocities: Rates | None = None) -> Rates:
        found: dict[Unknown, Scalar] = {}
        for group, system in zip(mobility.groups, systems):
            sides = []
            for constraint in group.constraints:
                known = [-times(entry, found[key]) for key, entry in constraint.entries.items() if key in found]
                bias = constraint.bias(velocities) if velocities else 0
                sides.append(total([given.get(constraint.moved, 0) if constraint.moved else 0, *known, -bias]))
            with sheet.under(stage, group.title):
                found |= system.solve(sides, lambda key: _name(configuration, stage, key))
        return found

    driver, here = model.driver, {model.driver.position: sheet.position}
    accel = driver.speed * derivative(driver.speed, {driver.position: S.One}) if driver.accel is None else driver.accel
    slopes = {law.follower: configuration.slopes(law) for law in model.motions}
    with sheet.under(Stage.VELOCITY, "drivers"):
        speed = formula(sheet, Name(f"{driver.letter}dot", driver.name), driver.speed.xreplace(here))
        speeds = {key: sheet.define(ROUTINE, slope * speed) for key, (slope, _) in slopes.items()}
    with sheet.under(Stage.ACCELERATION, "drivers"):
        change = formula(sheet, Name(f"{driver.letter}ddot", driver.name), accel.xreplace(here))
        changes = {
            key: sheet.define(ROUTINE, slope * change + bend * speed**2) for key, (slope, bend) in slopes.items()
        }
    velocities = solve(Stage.VELOCITY, speeds)
    accelerations = solve(Stage.ACCELERATION, changes, velocities)
    virtual = {key: solve(Stage.VIRTUAL_POWER, {key: 1}) for key in slopes}
    return Motion(configuration, velocities, accelerations, virtual, speed)


def _weight(configuration: Configuration, constraints: Sequence[VelocityConstraint], index: int) -> Expr:
    """Returns the weight of an equation: a squared length for one between angular velocities, and otherwise 1."""
    linear = any(component < MX for _, component in constraints[index].entries)
    return S.One if linear else configuration.squared_length


def _name(configuration: Configuration, stage: Stage, key: Unknown) -> Name:
    linear, angular, sliding, turning = _LETTERS[stage]
    if isinstance(key, Coordinate):
        return Name(turning if key.turns else sliding, key.joint)
    axis = "xyz"[key.component % 3]
    if key.component >= MX:
        return Name(angular, key.body.number, "" if configuration.model.planar else axis)
    return Name(linear, configuration.anchor_name(key.body), axis)
