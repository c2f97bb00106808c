"""The split into structural groups, each of which the earlier ones and the drivers determine."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics import idle as idling
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import (
    TwistComponent,
    Unknown,
    VelocityConstraint,
    components,
    velocity_constraints,
)
from symmech.mechanics.kinematics.idle import IdleFreedom
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.symbolic.rank import Echelon


@dataclass(frozen=True)
class KinematicGroup:
    """Bodies, their joints to each other and to earlier groups, and the constraints that fix their motion."""

    bodies: tuple[Body, ...]
    joints: tuple[Joint, ...]
    constraints: tuple[VelocityConstraint, ...]
    unknowns: frozenset[Unknown]

    @property
    def title(self) -> str:
        return listing(body.name for body in self.bodies)


@dataclass(frozen=True)
class Mobility:
    """The structural groups in the order of solving, and the idle freedoms."""

    groups: tuple[KinematicGroup, ...]
    idle: tuple[IdleFreedom, ...]


def find_mobility(configuration: Configuration) -> Mobility:
    """Returns the groups and the idle freedoms, or refuses a mechanism with too few drivers."""
    idle = idling.spins(configuration)
    constraints = velocity_constraints(configuration) + [spin.constraint for spin in idle]
    groups, loose = _split(configuration, constraints)
    if loose:
        echelon = Echelon(configuration.sheet, (constraint.entries for constraint in constraints))
        found = [
            candidate for candidate in idling.in_joints(configuration) if echelon.add(candidate.constraint.entries)
        ]
        idle += found
        groups, loose = _split(configuration, constraints + [more.constraint for more in found])
        if loose:
            raise SymmechError(_too_mobile(configuration, echelon, groups[-1]))
    return Mobility(tuple(groups), tuple(idle))


def _split(configuration: Configuration, constraints: list[VelocityConstraint]) -> tuple[list[KinematicGroup], bool]:
    """Gathers bodies into groups whose constraints have full rank. Also returns whether the last stays loose."""
    rank = {body: index for index, body in enumerate(configuration.order)} | {configuration.model.ground: -1}

    joint_rank = {joint.name: max(rank[joint.first], rank[joint.second]) for joint in configuration.model.links}

    def arrival(key: Unknown) -> int:
        return rank[key.body] if isinstance(key, TwistComponent) else joint_rank[key.joint]

    arriving: dict[int, list[VelocityConstraint]] = {}
    for constraint in (constraint for constraint in constraints if constraint.entries):
        arriving.setdefault(max(map(arrival, constraint.entries)), []).append(constraint)
    joints_at: dict[int, list[Joint]] = {}
    for joint in configuration.model.joints:
        joints_at.setdefault(joint_rank[joint.name], []).append(joint)
    groups: list[KinematicGroup] = []
    bodies, joints, gathered, unknowns, echelon = [], [], [], set[Unknown](), Echelon(configuration.sheet)
    for index, body in enumerate(configuration.order):
        bodies.append(body)
        joints += joints_at.get(index, [])
        gathered += arriving.get(index, [])
        unknowns |= {TwistComponent(body, component) for component in components(configuration.model)}
        for constraint in arriving.get(index, []):
            unknowns |= {key for key in constraint.entries if arrival(key) == index}
            echelon.add({key: entry for key, entry in constraint.entries.items() if key in unknowns})
        determined = len(echelon) == len(unknowns)
        if determined or body is configuration.order[-1]:
            groups.append(KinematicGroup(tuple(bodies), tuple(joints), tuple(gathered), frozenset(unknowns)))
            bodies, joints, gathered, unknowns, echelon = [], [], [], set(), Echelon(configuration.sheet)
    return groups, not determined


def _too_mobile(configuration: Configuration, echelon: Echelon, last: KinematicGroup) -> str:
    motions = echelon.null_space(last.unknowns)
    loose = listing(repr(body.name) for body in last.bodies if any(body is part for m in motions for part, _ in m))
    drivers = len(configuration.model.motions)
    has = {0: "no driver", 1: "one driver"}.get(drivers, f"{drivers} drivers")
    cure = "drive another joint with m.prescribe()" if drivers else "name the driver with m.drive()"
    if configuration.swept and configuration.swept.timed:
        has, cure = f"{drivers} prescribed motion{'s' * (drivers > 1)}", "give another with m.prescribe() or m.move()"
    return (
        f"The mechanism has mobility {drivers + len(motions)} but {has}: {loose} can still move. "
        f"Add the missing joint, or {cure}."
    )
