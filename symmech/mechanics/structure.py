"""What kind of mechanism this is: its mobility, its groups and its redundant constraints."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from symmech.errors import listing
from symmech.mechanics.kinematics.mobility import KinematicGroup
from symmech.mechanics.statics.redundancy import Redundancy
from symmech.model.joints import Joint
from symmech.model.model import Model
from symmech.printing import Printable


@dataclass(frozen=True)
class Group:
    """A structural (Assur) group, with the names of its bodies and joints.

    `kind` is "driver", "dyad", "triad", "link" (one body that known joints place) or "group" (any other). `pattern`
    spells a dyad's joints, such as "RRP".
    """

    kind: str
    bodies: tuple[str, ...]
    joints: tuple[str, ...]
    pattern: str = ""

    def __str__(self) -> str:
        bodies = f" {listing(self.bodies)}" if self.bodies else ""
        return f"{self.pattern} {self.kind}".strip() + f"{bodies} ({', '.join(self.joints)})"


def two_body_dyads(groups: Iterable[Group]) -> list[Group]:
    return [group for group in groups if group.pattern and len(group.bodies) == 2]


@dataclass(frozen=True, repr=False)
class Structure(Printable):
    """The mobility, the groups and the redundant constraints of a mechanism, and its outputs without a value.

    A planar model is counted in its plane. `mobility` does not include the `idle` freedoms.

    >>> print(m.derive().structure)
    """

    mobility: int
    idle: int
    groups: tuple[Group, ...]
    redundancies: tuple[Redundancy, ...]
    undetermined: tuple[str, ...]

    @property
    def redundant(self) -> int:
        """The number of redundant constraints."""
        return self.loop + self.local

    @property
    def loop(self) -> int:
        """The number of redundant constraints that run through loops of three or more bodies."""
        return sum(part.count for part in self.redundancies if part.kind == "loop")

    @property
    def local(self) -> int:
        """The number of redundant constraints within one body or between two."""
        return sum(part.count for part in self.redundancies if part.kind == "local")

    def __repr__(self) -> str:
        idle = f", {self.idle} idle" if self.idle else ""
        split = f" ({self.loop} loop, {self.local} local)" if self.redundant else ""
        lines = [f"mobility {self.mobility}{idle}, {self.redundant} redundant constraints{split}"]
        lines += [f"  {group}" for group in self.groups]
        for part in self.redundancies:
            where = listing(part.components, 30) or "rings of bars"
            lines.append(f"  {part.count} {part.kind}, in {listing(part.bodies)}: {where}")
        if self.undetermined:
            lines.append(f"  undetermined: {listing(self.undetermined)}")
        return "\n".join(lines)


def name_groups(model: Model, blocks: tuple[KinematicGroup, ...]) -> tuple[Group, ...]:
    """Returns the groups as a textbook classes them, with each driver as a group of its own."""
    groups, moved = [], {law.follower.joint for law in model.motions}
    for block in blocks:
        bodies, joints = tuple(body.name for body in block.bodies), tuple(joint.name for joint in block.joints)
        driven = [joint for joint in block.joints if joint.name in moved]
        if driven and len(bodies) == 1:
            groups.append(Group("driver", bodies, joints))
            continue
        groups += [Group("driver", (), (joint.name,)) for joint in driven]
        free = [joint for joint in block.joints if joint not in driven and joint.chain]
        welded = [joint for joint in block.joints if joint not in free and set(block.bodies).issuperset(joint.bodies)]
        size = len(bodies) - len(welded)
        kind = {1: "link", 2: "dyad"}.get(size, "group")
        if (
            size == 4
            and len(free) == 6
            and any(
                sum(b in joint.bodies for joint in free)
                == 3
                == sum(b in joint.bodies and set(block.bodies).issuperset(joint.bodies) for joint in free)
                for b in block.bodies
            )
        ):
            kind = "triad"
        pattern = _pattern(block, free) if kind == "dyad" and len(free) == 3 else ""
        groups.append(Group(kind, bodies, tuple(joint.name for joint in block.joints if joint not in driven), pattern))
    return tuple(groups)


def _pattern(block: KinematicGroup, joints: list[Joint]) -> str:
    inner = [j.letter for j in joints if set(block.bodies).issuperset(j.bodies)]
    outer = sorted((j.letter for j in joints if not set(block.bodies).issuperset(j.bodies)), reverse=True)
    return f"{outer[0]}{inner[0]}{outer[1]}" if len(inner) == 1 else ""
