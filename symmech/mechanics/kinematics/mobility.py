"""The split into structural groups, each of which the earlier ones and the drivers determine."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics import idle as idling
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import Unknown, VelocityConstraint, components, velocity_constraints
from symmech.mechanics.kinematics.idle import Idle
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.symbolic.rank import Echelon


@dataclass(frozen=True)
class Group:
    """Bodies, the joints that attach them to each other and to earlier groups, and the ties that fix their motion."""

    bodies: tuple[Body, ...]
    joints: tuple[Joint, ...]
    ties: tuple[VelocityConstraint, ...]
    unknowns: frozenset[Unknown]

    @property
    def title(self) -> str:
        return listing(body.name for body in self.bodies)


@dataclass(frozen=True)
class Mobility:
    groups: tuple[Group, ...]
    idle: tuple[Idle, ...]


def find_mobility(configuration: Configuration) -> Mobility:
    idle = idling.spins(configuration)
    ties = velocity_constraints(configuration) + [spin.tie for spin in idle]
    groups, loose = _split(configuration, ties)
    if loose:
        echelon = Echelon(configuration.sheet, (tie.entries for tie in ties))
        found = [candidate for candidate in idling.in_joints(configuration) if echelon.add(candidate.tie.entries)]
        idle += found
        groups, loose = _split(configuration, ties + [more.tie for more in found])
        if loose:
            raise SymmechError(_too_mobile(configuration, echelon, groups[-1]))
    return Mobility(tuple(groups), tuple(idle))


def _split(configuration: Configuration, ties: list[VelocityConstraint]) -> tuple[list[Group], bool]:
    """Gathers bodies in the order of placing until their ties have full rank. Also says if some never do."""
    rank = {body: index for index, body in enumerate(configuration.order)} | {configuration.model.ground: -1}

    def arrival(part: Body | Joint) -> int:
        return rank[part] if isinstance(part, Body) else max(rank[part.first], rank[part.second])

    ties_at: dict[int, list[VelocityConstraint]] = {}
    for tie in (tie for tie in ties if tie.entries):
        ties_at.setdefault(max(arrival(part) for part, _ in tie.entries), []).append(tie)
    joints_at: dict[int, list[Joint]] = {}
    for joint in configuration.model.joints:
        joints_at.setdefault(arrival(joint), []).append(joint)
    groups: list[Group] = []
    bodies, joints, gathered, unknowns, echelon = [], [], [], set[Unknown](), Echelon(configuration.sheet)
    for index, body in enumerate(configuration.order):
        bodies.append(body)
        joints += joints_at.get(index, [])
        gathered += ties_at.get(index, [])
        unknowns |= {(body, component) for component in components(configuration.model)}
        for tie in ties_at.get(index, []):
            unknowns |= {key for key in tie.entries if arrival(key[0]) == index}
            echelon.add({key: entry for key, entry in tie.entries.items() if key in unknowns})
        determined = len(echelon) == len(unknowns)
        if determined or body is configuration.order[-1]:
            groups.append(Group(tuple(bodies), tuple(joints), tuple(gathered), frozenset(unknowns)))
            bodies, joints, gathered, unknowns, echelon = [], [], [], set(), Echelon(configuration.sheet)
    return groups, not determined


def _too_mobile(configuration: Configuration, echelon: Echelon, last: Group) -> str:
    motions = echelon.null_space(last.unknowns)
    loose = listing(repr(body.name) for body in last.bodies if any(body is part for m in motions for part, _ in m))
    drivers = len(configuration.model.driven)
    has = {0: "no driver", 1: "one driver"}.get(drivers, f"{drivers} drivers")
    cure = "drive another joint with m.prescribe()" if drivers else "name the driver with m.drive()"
    return (
        f"The mechanism has mobility {drivers + len(motions)} but {has}: {loose} can still move. "
        f"Add the missing joint, or {cure}."
    )
