"""Wrenches and twists. Neither stores the point about which it is taken, so the caller keeps track of that."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from symmech.symbolic.geometry.vectors import ZERO, Rotation, Scalar, Vec, total


@dataclass(frozen=True, slots=True)
class Wrench:
    """A force and a moment. Its six components are numbered as Fx, Fy, Fz, Mx, My and Mz."""

    force: Vec = ZERO
    moment: Vec = ZERO

    def __iter__(self) -> Iterator[Scalar]:
        return iter((*self.force, *self.moment))

    def __getitem__(self, component: int) -> Scalar:
        return self.force[component] if component < 3 else self.moment[component - 3]

    def __mul__(self, factor: Scalar) -> Wrench:
        return Wrench(self.force * factor, self.moment * factor)

    def __neg__(self) -> Wrench:
        return Wrench(-self.force, -self.moment)

    def acting_at(self, arm: Vec) -> Wrench:
        """Returns the same load about a new point, from which `arm` leads to the old one."""
        return Wrench(self.force, self.moment + arm.cross(self.force))

    def out_of(self, axes: Rotation) -> Wrench:
        return Wrench(axes.out(self.force), axes.out(self.moment))

    def into(self, axes: Rotation) -> Wrench:
        return Wrench(axes.into(self.force), axes.into(self.moment))

    def power(self, twist: Twist) -> Scalar:
        return total((self.force.dot(twist.linear), self.moment.dot(twist.angular)))

    @property
    def absent(self) -> bool:
        return self.force.absent and self.moment.absent

    @staticmethod
    def of(components: Iterable[Scalar]) -> Wrench:
        parts = list(components)
        return Wrench(Vec(*parts[:3]), Vec(*parts[3:]))

    @staticmethod
    def sum(wrenches: Iterable[Wrench]) -> Wrench:
        return Wrench.of(map(total, zip(Wrench(), *wrenches)))


@dataclass(frozen=True, slots=True)
class Twist:
    """A velocity, an acceleration or a small displacement, ordered as the wrench that works on it."""

    linear: Vec = ZERO
    angular: Vec = ZERO

    def __iter__(self) -> Iterator[Scalar]:
        return iter((*self.linear, *self.angular))

    def at(self, arm: Vec) -> Twist:
        """Returns the same motion at the point to which `arm` leads."""
        return Twist(self.linear + self.angular.cross(arm), self.angular)

    def __sub__(self, other: Twist) -> Twist:
        return Twist(self.linear - other.linear, self.angular - other.angular)

    @staticmethod
    def of(components: Iterable[Scalar]) -> Twist:
        parts = list(components)
        return Twist(Vec(*parts[:3]), Vec(*parts[3:]))
