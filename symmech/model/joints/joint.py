"""A joint as a chain of elementary screws, from which its constraints and its wrench basis follow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar

from sympy import Expr, S, Symbol

from symmech.errors import SymmechError
from symmech.model.pair import Bound, Contact, DependentLoad, Detail, Geometry, Kinematics, LoadLaw, Pair
from symmech.model.relations import FX, FY, FZ, MX, MY, MZ, Coordinate, LinearRelation
from symmech.symbolic.geometry import AXES, Frame, Rotation, Twist, Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class ElementaryScrew:
    """A slide along, or a turn about, an axis of the frame that the screws before it have moved.

    A turn advances by `pitch` for each radian. If `onto_z`, its axis is the z of the second body's `Axis`.
    """

    freedom: int
    pitch: Expr = S.Zero
    onto_z: bool = False


@dataclass(frozen=True, eq=False)
class Joint(Pair):
    """Joins the point called `name` on each body. Its `chain` leads from the first body's `Axis` to the second's."""

    friction: Expr = field(default=S.Zero, repr=False)
    radius: Expr = field(default=S.Zero, repr=False)

    rank = 0
    letter: ClassVar[str] = "?"  # in the name of a dyad, such as RRP
    in_plane: ClassVar[bool] = False  # whether a planar model can hold it

    @property
    def chain(self) -> tuple[ElementaryScrew, ...]:
        """The slides, then the turns. Three turns make a ball, whose angles are never needed."""
        return ()

    @property
    def freedoms(self) -> tuple[int, ...]:
        return tuple(screw.freedom for screw in self.chain)

    @property
    def has_position(self) -> bool:
        return len(self.chain) == 1

    @property
    def turns(self) -> bool:
        return any(freedom >= MX for freedom in self.freedoms)

    @property
    def slides(self) -> bool:
        return any(screw.freedom < MX or screw.pitch != 0 for screw in self.chain)

    @property
    def is_ball(self) -> bool:
        return {MX, MY, MZ}.issubset(self.freedoms)

    @property
    def is_coaxial(self) -> bool:
        return self.turns and {FZ, MZ}.issuperset(self.freedoms)

    @property
    def bends_in_plane(self) -> bool:  # type: ignore[override]
        return not self.turns

    @property
    def coordinate(self) -> Coordinate:
        """The coordinate of a joint with one freedom."""
        return Coordinate(self.name, self.freedoms[0])

    @property
    def position(self) -> Symbol:
        """The joint's angle or travel, for use in loads and laws."""
        return self._symbol("position")

    @property
    def rate(self) -> Symbol:
        """The time derivative of `position`."""
        return self._symbol("rate")

    @property
    def resisted(self) -> Coordinate | None:
        return self.coordinate if self.friction != 0 else None

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.friction, f"The friction of joint {self.name!r}", False)
        yield Bound(self.radius, f"The radius of joint {self.name!r}", False)

    def constants(self) -> Iterator[Expr]:
        return (screw.pitch for screw in self.chain)

    def relations(self, geometry: Geometry) -> Iterator[LinearRelation]:
        """Yields the ratio of slide to turn of each screw that has a pitch."""
        for screw in (screw for screw in self.chain if screw.pitch != 0):
            advance, turn = (Coordinate(self.name, screw.freedom - shift) for shift in (MX, 0))
            yield LinearRelation(self.name, {advance: 1, turn: -geometry.sheet.define(ROUTINE, screw.pitch)})

    def axes(self, kinematics: Kinematics) -> Rotation:
        """Returns the axes of the joint frame, along which all its screws must lie."""
        return kinematics.frame(self, self.first).axes

    def twists(self, kinematics: Kinematics) -> dict[int, Twist]:
        """Returns the unit twist of each freedom at the second body's point, in ground axes."""
        axes = self.axes(kinematics)
        return {
            s.freedom: Twist(axes[s.freedom]) if s.freedom < MX else Twist(axis * s.pitch, axis)
            for s in self.chain
            for axis in [axes[s.freedom % 3]]
        }

    def contact(self, kinematics: Kinematics) -> Contact:
        """Returns the basis of the wrenches that do no work on its twists."""
        frame = Frame(kinematics.frame(self, self.second).origin, self.axes(kinematics))
        threads = {s.freedom - MX: Wrench(moment=AXES[s.freedom - MX] * -s.pitch) for s in self.chain if s.pitch != 0}
        return Contact(frame, tuple(component for component in range(6) if component not in self.freedoms), threads)

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        if sense != 0:
            name, lever = ("M", self.radius) if self.turns else ("F", 1)
            yield DependentLoad(Name(name, "f", self.name), self.friction * lever, (FX, FY))

    def load_laws(self) -> Iterator[LoadLaw]:
        if self.friction != 0 and self.turns:
            yield LoadLaw(
                "In a hinge of radius $r$, $N$ is the magnitude of the force across the axis:",
                r"M_f = -\mu\,r\,N \operatorname{sgn} \dot\theta",
            )
        elif self.friction != 0:
            yield LoadLaw(
                "In a slide, $N$ is the magnitude of the force across the guide:",
                r"F_f = -\mu\,N \operatorname{sgn} \dot q",
            )

    def details(self) -> Iterator[Detail]:
        if self.friction != 0:
            yield Detail("friction coefficient", (self.friction,))
        if self.friction != 0 and (self.turns or self.radius != 0):
            yield Detail("friction radius", (self.radius,), Quantity.LENGTH)

    def _symbol(self, what: str) -> Symbol:
        if not self.has_position:
            raise SymmechError(f"Joint {self.name!r} is {self.kind}, and only a joint with one freedom has a {what}.")
        return Symbol(f"{self.name}.{what}", real=True)
