"""What acts on the bodies, besides weight and inertia."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr

from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.symbolic.geometry import Rotation, Vec, Wrench


@dataclass(frozen=True)
class PointLoad:
    """A force or a torque. A torque needs no `point` on a rigid body."""

    body: Body
    point: str | None
    wrench: Wrench
    turns_with_body: bool


@dataclass(frozen=True)
class Spring:
    """A linear spring between points of two bodies."""

    first: Body
    first_point: str
    second: Body
    second_point: str
    stiffness: Expr
    free_length: Expr


@dataclass(frozen=True)
class LineLoad:
    """A force per unit length between two neighbouring points of `path`, whose pieces `piece` counts from 0.

    With `final`, it runs linearly from `intensity` at the path's start to that at its end.
    """

    body: Body
    start: str
    end: str
    intensity: Vec
    turns_with_body: bool
    final: Vec | None = None
    path: tuple[str, ...] = ()
    piece: int = 0


@dataclass(frozen=True)
class JointLoad:
    """A force or a torque along a joint's position, on its second body and back on its first."""

    joint: Joint
    value: Expr


@dataclass(frozen=True)
class Mass:
    """A mass at `com`, with its `inertia` about that place. One that is no body's own lies at a named `point`."""

    body: Body
    point: str | None
    com: Vec
    mass: Expr
    inertia: Rotation


Load = PointLoad | Spring | LineLoad | JointLoad
