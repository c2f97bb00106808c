"""The split into structural groups, each of which the earlier ones and the drivers determine."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.algebra.rank import Echelon
from symmech.errors import SymmechError, listing
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.motion import idle as idling
from symmech.motion.idle import Idle
from symmech.motion.ties import Tie, Unknown, all_ties, components
from symmech.position.posture import Posture


@dataclass(frozen=True)
class Group:
    """Bodies, the joints that attach them to each other and to earlier groups, and the ties that fix their motion."""

    bodies: tuple[Body, ...]
    joints: tuple[Joint, ...]
    ties: tuple[Tie, ...]
    unknowns: frozenset[Unknown]

    @property
    def title(self) -> str:
        return listing(body.name for body in self.bodies)


@dataclass(frozen=True)
class Mobility:
    groups: tuple[Group, ...]
    idle: tuple[Idle, ...]


def find_mobility(posture: Posture) -> Mobility:
    idle = idling.spins(posture)
    ties = all_ties(posture) + [spin.tie for spin in idle]
    groups, loose = _split(posture, ties)
    if loose:
        echelon = Echelon(posture.sheet, (tie.entries for tie in ties))
        found = [candidate for candidate in idling.in_joints(posture) if echelon.add(candidate.tie.entries)]
        idle += found
        groups, loose = _split(posture, ties + [more.tie for more in found])
        if loose:
            raise SymmechError(_too_mobile(posture, echelon, groups[-1]))
    return Mobility(tuple(groups), tuple(idle))


def _split(posture: Posture, ties: list[Tie]) -> tuple[list[Group], bool]:
    """Gathers bodies in the order of placing until their ties have full rank. Also says if some never do."""
    rank = {body: index for index, body in enumerate(posture.order)} | {posture.model.ground: -1}

    def arrival(part: Body | Joint) -> int:
        return rank[part] if isinstance(part, Body) else max(rank[part.first], rank[part.second])

    ties_at: dict[int, list[Tie]] = {}
    for tie in (tie for tie in ties if tie.entries):
        ties_at.setdefault(max(arrival(part) for part, _ in tie.entries), []).append(tie)
    joints_at: dict[int, list[Joint]] = {}
    for joint in posture.model.joints:
        joints_at.setdefault(arrival(joint), []).append(joint)
    groups: list[Group] = []
    bodies, joints, gathered, unknowns, echelon = [], [], [], set[Unknown](), Echelon(posture.sheet)
    for index, body in enumerate(posture.order):
        bodies.append(body)
        joints += joints_at.get(index, [])
        gathered += ties_at.get(index, [])
        unknowns |= {(body, component) for component in components(posture.model)}
        for tie in ties_at.get(index, []):
            unknowns |= {key for key in tie.entries if arrival(key[0]) == index}
            echelon.add({key: entry for key, entry in tie.entries.items() if key in unknowns})
        determined = len(echelon) == len(unknowns)
        if determined or body is posture.order[-1]:
            groups.append(Group(tuple(bodies), tuple(joints), tuple(gathered), frozenset(unknowns)))
            bodies, joints, gathered, unknowns, echelon = [], [], [], set(), Echelon(posture.sheet)
    return groups, not determined


def _too_mobile(posture: Posture, echelon: Echelon, last: Group) -> str:
    motions = echelon.null_space(last.unknowns)
    loose = listing(repr(body.name) for body in last.bodies if any(body is part for m in motions for part, _ in m))
    drivers = len(posture.model.driven)
    has = {0: "no driver", 1: "one driver"}.get(drivers, f"{drivers} drivers")
    cure = "drive another joint with m.prescribe()" if drivers else "name the driver with m.drive()"
    return (
        f"The mechanism has mobility {drivers + len(motions)} but {has}: {loose} can still move. "
        f"Add the missing joint, or {cure}."
    )
