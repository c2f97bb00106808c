"""A whole mechanism, frozen."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from sympy import Expr, S, Symbol

from symmech.model.bodies import Body
from symmech.model.contacts import Cam, Gear, Pair
from symmech.model.joints import Joint
from symmech.model.loads import Load
from symmech.model.sections import Beam
from symmech.symbolic.geometry import ZERO, Twist, Vec


@dataclass(frozen=True)
class Driver:
    """The joint whose position is swept. Without an `accel`, it follows from how `speed` varies."""

    joint: Joint
    speed: Expr
    accel: Expr | None


@dataclass(frozen=True)
class Prescribed:
    """A further driver, whose position is a `law` of the main driver's."""

    joint: Joint
    law: Expr


@dataclass(frozen=True)
class Release:
    pair: Pair
    component: int


@dataclass(frozen=True)
class Misfit:
    pair: Pair
    error: Twist


@dataclass(frozen=True)
class JointStiffness:
    pair: Pair
    component: int
    stiffness: Expr


@dataclass(frozen=True)
class Assembly:
    at: Expr = S.Zero
    near: tuple[tuple[str, Vec], ...] = ()


@dataclass(frozen=True)
class Model:
    """`bodies` are in the order of declaration. The ground is one of them."""

    name: str
    planar: bool
    gravity: Vec = ZERO
    parameters: dict[Symbol, Expr] = field(default_factory=dict)
    bodies: tuple[Body, ...] = ()
    joints: tuple[Joint, ...] = ()
    cams: tuple[Cam, ...] = ()
    gears: tuple[Gear, ...] = ()
    driver: Driver | None = None
    prescribed: tuple[Prescribed, ...] = ()
    assembly: Assembly = Assembly()
    loads: tuple[Load, ...] = ()
    beams: tuple[Beam, ...] = ()
    releases: tuple[Release, ...] = ()
    misfits: tuple[Misfit, ...] = ()
    stiffnesses: tuple[JointStiffness, ...] = ()

    @property
    def ground(self) -> Body:
        return next(body for body in self.bodies if body.is_ground)

    @property
    def moving(self) -> tuple[Body, ...]:
        return tuple(body for body in self.bodies if not body.is_ground)

    @property
    def pairs(self) -> tuple[Pair, ...]:
        return (*self.joints, *self.cams, *self.gears)

    @property
    def driven(self) -> tuple[Joint, ...]:
        """Every joint that has a `.drive`, the main driver first."""
        return (self.driver.joint, *(further.joint for further in self.prescribed)) if self.driver else ()

    def default(self, expr: Any) -> float:
        """The value of an expression of the parameters at their defaults."""
        value = S(expr).xreplace(self.parameters)
        value = value if value.is_Rational else value.evalf()
        return float(value) if value.is_real else float("nan")
