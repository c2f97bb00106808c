"""Idle freedoms: motions that some bodies can make while every joint's centre line stays where it is."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import VelocityConstraint
from symmech.model.bodies import Body
from symmech.model.joints import MX, Joint
from symmech.symbolic.geometry import Twist, Vec, Wrench
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class Idle:
    """`bodies` can turn about, or slide along, the line through `place` along `axis`.

    They are taken not to move in the `freedom` of `joint`, or without one, not to spin about the line.
    """

    bodies: tuple[Body, ...]
    place: Vec
    axis: Vec
    turns: bool = True
    joint: Joint | None = None
    freedom: int = 0

    @property
    def tie(self) -> VelocityConstraint:
        if self.joint:
            return VelocityConstraint({(self.joint, self.freedom): 1})
        return VelocityConstraint(
            {(self.bodies[0], MX + i): part for i, part in enumerate(self.axis) if not absent(part)}
        )

    @property
    def wrench(self) -> Wrench:
        """A load that would set it going."""
        return Wrench(moment=self.axis) if self.turns else Wrench(self.axis)


def spins(configuration: Configuration) -> list[Idle]:
    """Bodies that hang between ball joints on one line."""
    found, seen = [], {configuration.model.ground}
    for start in (body for joint in configuration.model.joints if joint.is_ball for body in joint.bodies):
        if start not in seen:
            bodies = _moving_with(configuration, start, lambda joint: joint.is_ball)
            seen.update(bodies)
            if not any(body.is_ground for body in bodies) and (idle := spin_between_joints(configuration, bodies)):
                found.append(idle)
    return found


def spin_between_joints(configuration: Configuration, bodies: list[Body]) -> Idle | None:
    """The spin about the line through the joints that hold these bodies, if they lie on one."""
    sheet = configuration.sheet
    holding = [pair for pair in configuration.model.pairs if (pair.first in bodies) != (pair.second in bodies)]
    places = [configuration.point(pair.first if pair.first in bodies else pair.second, pair.name) for pair in holding]
    lines = [line for place in places[1:] if not (line := sheet.vector(ROUTINE, place - places[0])).absent]
    if lines and all(sheet.is_zero(part) for line in lines[1:] for part in line.cross(lines[0])):
        return Idle(tuple(bodies), places[0], lines[0])
    return None


def in_joints(configuration: Configuration) -> Iterator[Idle]:
    """Such as a floating pin, or a shaft that nothing turns. A loose lever is no idle freedom, but a missing joint."""
    model, sheet = configuration.model, configuration.sheet
    for joint in (joint for joint in model.joints if not joint.is_ball and joint not in model.driven):
        frame = configuration.frame(joint, joint.first)
        for freedom in joint.kind.freedoms:
            axis = frame.axes[freedom % 3]
            twist = Twist(angular=axis) if freedom >= MX else Twist(axis)

            def allows(other: Joint, twist: Twist = twist, place: Vec = frame.origin) -> bool:
                seat = configuration.frame(other, other.first)
                there = twist.at(configuration.frame(other, other.second).origin - place)
                parts = [*seat.axes.into(there.linear), *seat.axes.into(there.angular)]
                held = (part for index, part in enumerate(parts) if index not in other.kind.freedoms)
                return other not in model.driven and all(map(sheet.is_zero, held))

            for start in joint.second, joint.first:
                bodies = _moving_with(configuration, start, allows)
                if any(body.is_ground for body in bodies) or joint.other(start) in bodies:
                    continue
                idle = Idle(tuple(bodies), frame.origin, axis, freedom >= MX, joint, freedom)
                holding = sum((other.first in bodies) != (other.second in bodies) for other in model.joints)
                if holding > 1 or (idle.turns and not any(moved_points(configuration, idle))):
                    yield idle


def moved_points(configuration: Configuration, idle: Idle) -> Iterator[tuple[Body, str]]:
    for body in idle.bodies:
        for name in body.points:
            if not idle.turns or not all(
                map(configuration.sheet.is_zero, idle.axis.cross(configuration.point(body, name) - idle.place))
            ):
                yield body, name


def _moving_with(configuration: Configuration, start: Body, lets_go: Callable[[Joint], bool]) -> list[Body]:
    bodies = [start]
    for body in bodies:
        if body.is_ground:
            break
        for pair in (pair for pair in configuration.model.pairs if body in (pair.first, pair.second)):
            other = pair.second if body is pair.first else pair.first
            if other not in bodies and not (isinstance(pair, Joint) and lets_go(pair)):
                bodies.append(other)
    return bodies
