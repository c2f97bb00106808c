"""Idle freedoms: motions that some bodies can make while every joint's centre line stays where it is."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from symmech.errors import SymmechError
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import TwistComponent, VelocityConstraint
from symmech.model.bodies import Body
from symmech.model.joints import MX, Joint
from symmech.model.relations import Coordinate
from symmech.symbolic.geometry import Twist, Vec, Wrench
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.worksheet import ROUTINE


class LoadedIdleFreedom(SymmechError):
    """A load acts to move an idle freedom, so there is no equilibrium."""


@dataclass(frozen=True)
class IdleFreedom:
    """An idle freedom, in which `bodies` can turn about, or slide along, the line through `place` along `axis`.

    They are taken not to move in the `freedom` of `joint`, or without one, not to spin about the line.
    """

    bodies: tuple[Body, ...]
    place: Vec
    axis: Vec
    turns: bool = True
    joint: Joint | None = None
    freedom: int = 0

    @property
    def constraint(self) -> VelocityConstraint:
        if self.joint:
            return VelocityConstraint({Coordinate(self.joint.name, self.freedom): 1})
        return VelocityConstraint(
            {TwistComponent(self.bodies[0], MX + i): part for i, part in enumerate(self.axis) if not absent(part)}
        )

    @property
    def wrench(self) -> Wrench:
        """A load that would set it going."""
        return Wrench(moment=self.axis) if self.turns else Wrench(self.axis)


def spins(configuration: Configuration) -> list[IdleFreedom]:
    """Returns the spins of the bodies that hang between ball joints on one line."""
    found, seen = [], {configuration.model.ground}
    for start in (body for joint in configuration.model.joints if joint.is_ball for body in joint.bodies):
        if start not in seen:
            bodies = _moving_with(configuration, start, lambda joint: joint.is_ball)
            seen.update(bodies)
            if not any(body.is_ground for body in bodies) and (idle := spin_between_joints(configuration, bodies)):
                found.append(idle)
    return found


def spin_between_joints(configuration: Configuration, bodies: list[Body]) -> IdleFreedom | None:
    """Returns the spin about the line through the joints that hold these bodies, if they lie on one."""
    sheet = configuration.sheet
    holding = [pair for pair in configuration.model.pairs if (pair.first in bodies) != (pair.second in bodies)]
    places = [configuration.point(pair.first if pair.first in bodies else pair.second, pair.point) for pair in holding]
    lines = [line for place in places[1:] if not (line := sheet.vector(ROUTINE, place - places[0])).absent]
    if lines and all(sheet.is_zero(part) for line in lines[1:] for part in line.cross(lines[0])):
        return IdleFreedom(tuple(bodies), places[0], lines[0])
    return None


def in_joints(configuration: Configuration) -> Iterator[IdleFreedom]:
    """Yields the idle freedoms of joints, such as a floating pin's, or a shaft's that nothing turns.

    A loose lever is no idle freedom, but a missing joint.
    """
    model, sheet = configuration.model, configuration.sheet
    moved = {law.follower.joint for law in model.motions}
    for joint in (joint for joint in model.joints if not joint.is_ball and joint.name not in moved):
        frame = joint.contact(configuration).frame
        for freedom, twist in joint.twists(configuration).items():
            axis = frame.axes[freedom % 3]

            def allows(other: Joint, twist: Twist = twist, place: Vec = frame.origin) -> bool:
                contact = other.contact(configuration)
                there = twist.at(contact.frame.origin - place)
                powers = (contact.unit(c).out_of(contact.frame.axes).power(there) for c in contact.carried)
                return other.name not in moved and all(map(sheet.is_zero, powers))

            for start in joint.second, joint.first:
                bodies = _moving_with(configuration, start, allows)
                if any(body.is_ground for body in bodies) or joint.other(start) in bodies:
                    continue
                idle = IdleFreedom(tuple(bodies), frame.origin, axis, freedom >= MX, joint, freedom)
                holding = sum((other.first in bodies) != (other.second in bodies) for other in model.joints)
                if holding > 1 or (idle.turns and not any(moved_points(configuration, idle))):
                    yield idle


def moved_points(configuration: Configuration, idle: IdleFreedom) -> Iterator[tuple[Body, str]]:
    """Yields each body and point that the idle freedom moves."""
    for body in idle.bodies:
        for name in body.points:
            if not idle.turns or not all(
                map(configuration.sheet.is_zero, idle.axis.cross(configuration.point(body, name) - idle.place))
            ):
                yield body, name


def _moving_with(configuration: Configuration, start: Body, lets_go: Callable[[Joint], bool]) -> list[Body]:
    """Returns the bodies that are bound to move with `start`, as the joints between them do not let go."""
    model, bodies = configuration.model, [start]
    for body in bodies:
        if body.is_ground:
            break
        held = [joint for joint in model.joints if body in joint.bodies and not lets_go(joint)]
        for pair in *held, *(pair for pair in model.higher_pairs if body in pair.bodies):
            if pair.other(body) not in bodies:
                bodies.append(pair.other(body))
    return bodies
