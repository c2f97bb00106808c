"""Velocities and accelerations, group by group."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Abs, Expr, Rational, S

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import Rates, Unknown, centripetal, rate_key, slopes, twist_of
from symmech.mechanics.kinematics.mobility import Mobility
from symmech.model.bodies import Body
from symmech.model.joints import MX, Joint
from symmech.symbolic.calculus import derivative
from symmech.symbolic.geometry import Scalar, Vec
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.linear import Elimination
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.user_formulas import formula
from symmech.symbolic.worksheet import ROUTINE

AT_REST = Rational(1, 10**12)  # of the driver's speed
_LETTERS = {
    Stage.VELOCITY: ("v", "omega", "qdot", "thetadot"),
    Stage.ACCELERATION: ("a", "epsilon", "qddot", "thetaddot"),
    Stage.VIRTUAL_POWER: ("vhat", "omegahat", "qhat", "thetahat"),
}


@dataclass(frozen=True)
class Motion:
    """`virtual` holds, for each driven joint, the velocities when it alone moves, at a unit rate."""

    configuration: Configuration
    velocities: Rates
    accelerations: Rates
    virtual: Mapping[Joint, Rates]

    def rate(self, joint: Joint) -> Expr:
        return S(self.velocities.get(rate_key(joint), 0))

    def decisive_rate(self, joint: Joint) -> Expr:
        """For a load that switches with the rate's sign. In a joint at rest, rounding must not decide that."""
        rate, model = self.rate(joint), self.configuration.model
        if joint not in model.driven and model.driver:
            main = model.driver.joint
            floor = AT_REST * Abs(self.rate(main), evaluate=self.rate(main).is_number)
            self.configuration.sheet.round_off(
                rate, floor * self.configuration.round_size ** (main.turns - joint.turns)
            )
        return rate

    def accel(self, joint: Joint) -> Expr:
        return S(self.accelerations.get(rate_key(joint), 0))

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
        """The angular velocity and the angular acceleration."""
        return twist_of(self.velocities, body).angular, twist_of(self.accelerations, body).angular


def find_motion(configuration: Configuration, mobility: Mobility) -> Motion:
    model, sheet = configuration.model, configuration.sheet
    if not model.driver:
        return Motion(configuration, {}, {}, {})
    systems = []
    for number, group in enumerate(mobility.groups):
        with sheet.under(Stage.VELOCITY, group.title):
            rows = [{key: entry for key, entry in tie.entries.items() if key in group.unknowns} for tie in group.ties]
            systems.append(Elimination(sheet, rows, Name("Delta", number)))

    def solve(stage: Stage, given: Mapping[Joint, Scalar], velocities: Rates | None = None) -> Rates:
        found: dict[Unknown, Scalar] = {}
        for group, system in zip(mobility.groups, systems):
            sides = []
            for tie in group.ties:
                known = [-times(entry, found[key]) for key, entry in tie.entries.items() if key in found]
                sides.append(
                    total(
                        [
                            given.get(tie.driven, 0) if tie.driven else 0,
                            *known,
                            -tie.bias(velocities) if velocities else 0,
                        ]
                    )
                )
            with sheet.under(stage, group.title):
                found |= system.solve(sides, lambda key: _name(configuration, stage, key))
        return found

    speeds, changes = _driven_rates(configuration)
    velocities = solve(Stage.VELOCITY, speeds)
    accelerations = solve(Stage.ACCELERATION, changes, velocities)
    virtual = {joint: solve(Stage.VIRTUAL_POWER, {joint: 1}) for joint in model.driven}
    return Motion(configuration, velocities, accelerations, virtual)


def _driven_rates(configuration: Configuration) -> tuple[dict[Joint, Expr], dict[Joint, Expr]]:
    sheet, driver = configuration.sheet, configuration.model.driver
    assert driver
    main, here = driver.joint, {driver.joint.position: sheet.position}
    accel = driver.speed * derivative(driver.speed, {main.position: S.One}) if driver.accel is None else driver.accel
    further = {
        law.follower: slopes(configuration, law) for law in configuration.laws[: len(configuration.model.prescribed)]
    }
    with sheet.under(Stage.VELOCITY, "drivers"):
        speed = formula(sheet, _name(configuration, Stage.VELOCITY, rate_key(main)), driver.speed.xreplace(here))
        speeds = {joint: sheet.define(ROUTINE, slope * speed) for joint, (slope, _) in further.items()}
    with sheet.under(Stage.ACCELERATION, "drivers"):
        change = formula(sheet, _name(configuration, Stage.ACCELERATION, rate_key(main)), accel.xreplace(here))
        changes = {j: sheet.define(ROUTINE, slope * change + bend * speed**2) for j, (slope, bend) in further.items()}
    return speeds | {main: speed}, changes | {main: change}


def _name(configuration: Configuration, stage: Stage, key: Unknown) -> Name:
    (part, component), (linear, angular, sliding, turning) = key, _LETTERS[stage]
    if isinstance(part, Joint):
        return Name(turning if component >= MX else sliding, part.name)
    axis = "xyz"[component % 3]
    if component >= MX:
        return Name(angular, part.number, "" if configuration.model.planar else axis)
    return Name(linear, configuration.anchor_name(part), axis)
