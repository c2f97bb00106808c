"""The records that describe a whole mechanism."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

from sympy import Expr, S, Symbol

from symmech.model.bodies import Body
from symmech.model.duration import duration
from symmech.model.joints import Joint
from symmech.model.joints.path import PointPath
from symmech.model.loads import Load, Mass
from symmech.model.pair import Pair
from symmech.model.pairs.cam import Cam
from symmech.model.relations import INPUT, Coordinate, Law
from symmech.model.sections import Beam, FreeStrain
from symmech.symbolic.geometry import ZERO, Twist, Vec
from symmech.symbolic.program import Quantity

Drawn = TypeVar("Drawn")


@dataclass(frozen=True)
class Driver:
    """The swept input, which is the position of `joint` or, without a joint, time. Laws hold it as `position`.

    Without an `accel`, the acceleration follows from how `speed` varies. `stroke` holds the ends of the default range,
    if they were given.
    """

    name: str
    position: Symbol
    quantity: Quantity
    speed: Expr = S.One
    accel: Expr | None = None
    joint: Joint | None = None
    stroke: tuple[Expr, ...] = ()

    @property
    def turns(self) -> bool:
        return self.quantity is Quantity.ANGLE

    @property
    def letter(self) -> str:
        return "t" if self.joint is None else "theta" if self.turns else "q"


@dataclass(frozen=True)
class Prescribed:
    """A constraint: a coordinate of the joint is a `law` of the swept input. It exerts no force by itself."""

    joint: Joint
    law: Expr
    freedom: int | None = None  # of a joint with several

    @property
    def coordinate(self) -> Coordinate:
        return self.joint.coordinate if self.freedom is None else Coordinate(self.joint.name, self.freedom)


@dataclass(frozen=True)
class Actuator:
    """An unknown force or torque, which acts alike along the position of each of these joints."""

    joints: tuple[Joint, ...]


@dataclass(frozen=True)
class Release:
    """A component of a pair's joint frame that the pair does not carry."""

    pair: Pair
    component: int


@dataclass(frozen=True)
class Misfit:
    """The small displacement of a pair's frame on its first body, in that frame's axes."""

    pair: Pair
    error: Twist


@dataclass(frozen=True)
class JointStiffness:
    """The stiffness of a component in which a pair gives."""

    pair: Pair
    component: int
    stiffness: Expr


@dataclass(frozen=True)
class Assembly:
    """The driver's position `at` assembly, and the places `near` which named points then lie."""

    at: Expr = S.Zero
    near: tuple[tuple[str, Vec], ...] = ()


@dataclass(frozen=True)
class Model:
    """Everything that the user described. `bodies` are in the order of declaration, and include the ground."""

    name: str
    planar: bool
    gravity: Vec = ZERO
    parameters: dict[Symbol, Expr] = field(default_factory=dict)
    bodies: tuple[Body, ...] = ()
    joints: tuple[Joint, ...] = ()
    higher_pairs: tuple[Pair, ...] = ()
    paths: tuple[PointPath, ...] = ()
    driver: Driver | None = None
    prescribed: tuple[Prescribed, ...] = ()
    actuators: tuple[Actuator, ...] = ()
    assembly: Assembly = Assembly()
    loads: tuple[Load, ...] = ()
    further_masses: tuple[Mass, ...] = ()
    beams: tuple[Beam, ...] = ()
    releases: tuple[Release, ...] = ()
    misfits: tuple[Misfit, ...] = ()
    strains: tuple[FreeStrain, ...] = ()
    stiffnesses: tuple[JointStiffness, ...] = ()

    @property
    def ground(self) -> Body:
        return next(body for body in self.bodies if body.is_ground)

    @property
    def moving(self) -> tuple[Body, ...]:
        return tuple(body for body in self.bodies if not body.is_ground)

    @property
    def masses(self) -> tuple[Mass, ...]:
        """The moving bodies' own masses, followed by those that `m.mass` added."""
        return (*(Mass(body, None, body.com, body.mass, body.inertia) for body in self.moving), *self.further_masses)

    @property
    def pairs(self) -> tuple[Pair, ...]:
        return (*self.joints, *sorted(self.higher_pairs, key=lambda pair: pair.rank))

    @property
    def links(self) -> tuple[Joint, ...]:
        """The joints and the paths of points, which together tie the bodies' motions."""
        return (*self.joints, *self.paths)

    @cached_property
    def stroke(self) -> tuple[Expr, ...]:
        """The ends of the range that is swept by default. It is empty if that is the driver's whole reach."""
        if self.driver and self.driver.joint is None:
            return self.driver.stroke or (S.Zero, duration(self.motions, self.default))
        return self.driver.stroke if self.driver else ()

    @property
    def section_properties(self) -> tuple[str, ...]:
        """The properties of a section that stretching, bending and torsion need in this model."""
        return ("E", "A", "Iz") if self.planar else ("E", "G", "A", "Iy", "Iz", "J")

    @property
    def cams(self) -> tuple[Cam, ...]:
        """The pairs that have a profile to cut."""
        return tuple(pair for pair in self.higher_pairs if isinstance(pair, Cam))

    @property
    def driven(self) -> tuple[Joint, ...]:
        """Every joint that has a `.drive`, the main driver first."""
        return tuple(joint for actuator in self.actuators for joint in actuator.joints)

    @property
    def motions(self) -> tuple[Law, ...]:
        """The laws by which the swept input moves the mechanism."""
        if not (driver := self.driver):
            return ()
        moved = (Prescribed(driver.joint, driver.position), *self.prescribed) if driver.joint else self.prescribed
        return tuple(Law(each.joint.name, INPUT, each.coordinate, driver.position, each.law) for each in moved)

    @property
    def laws(self) -> tuple[Law, ...]:
        return (*self.motions, *(law for pair in self.pairs for law in pair.laws))

    def shapes(self, kind: type[Drawn]) -> list[tuple[Pair, Drawn]]:
        """Returns the shapes of this kind with which the pairs draw themselves."""
        return [(pair, shape) for pair in self.pairs for shape in pair.drawing() if isinstance(shape, kind)]

    def joint(self, name: str) -> Joint:
        return next(joint for joint in self.links if joint.name == name)

    def driven_at(
        self, joint: Joint, speed: Expr = S.One, accel: Expr | None = None, stroke: tuple[Expr, ...] = ()
    ) -> Model:
        """Returns the model with this joint's position as the swept input, and with a motor there."""
        driver = Driver(
            joint.name, joint.position, Quantity.ANGLE if joint.turns else Quantity.LENGTH, speed, accel, joint, stroke
        )
        own = [actuator for actuator in self.actuators if joint in actuator.joints[:1]][:1] or [Actuator((joint,))]
        return replace(self, driver=driver, actuators=(*own, *(each for each in self.actuators if each is not own[0])))

    def input_scale(self, size: float) -> float:
        """Returns a typical step of the swept input, in a mechanism of this size."""
        if self.driver is None or self.driver.turns:
            return 1.0
        return size if self.driver.joint else self.default(self.stroke[1])

    def default(self, expr: Any) -> float:
        """Returns the value of an expression of the parameters at their defaults."""
        value = S(expr).xreplace(self.parameters)
        value = value if value.is_Rational else value.evalf()
        return float(value) if value.is_real else float("nan")
