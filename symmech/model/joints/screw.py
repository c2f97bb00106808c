"""A screw and its nut."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from sympy import Expr, S, cos, pi

from symmech.model.drawing import Shape, Thread
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.pair import Bound, DependentLoad, Kinematics, Phrase
from symmech.model.relations import FX, FY, FZ, MZ
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True, eq=False)
class Screw(Joint):
    """Its position is the angle about z, and the second body advances by `lead` in each turn."""

    lead: Expr = field(default=S.One, repr=False)
    flank: Expr = field(default=S.Zero, repr=False)

    letter, driving = "H", (FZ,)

    @property
    def chain(self) -> tuple[ElementaryScrew, ...]:
        return (ElementaryScrew(MZ, self.lead / (2 * pi)),)

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.friction, f"The friction of joint {self.name!r}", False)
        yield Bound(self.radius, f"The mean radius of the thread of screw {self.name!r}", self.friction != 0)
        yield Bound(self.flank, f"The flank angle of screw {self.name!r}", False, acute=True)

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        """On the unrolled thread, friction has a part along the axis, so the normal force is not the thrust's alone."""
        if sense != 0:
            friction = kinematics.sheet.define(Name("mu", self.name), self.friction / cos(self.flank))
            slope = kinematics.sheet.define(ROUTINE, self.lead / (2 * pi * self.radius))
            lever = friction * self.radius * (1 + slope**2)
            name = Name("M", "f", self.name)
            yield DependentLoad(name, lever, (FZ,), gain=lambda side: 1 / (1 - friction * slope * sense * side))

    def details(self) -> Iterator[Phrase]:
        yield Phrase("lead @", (self.lead,))
        yield from super().details()
        if self.flank != 0:
            yield Phrase("flank angle @", (self.flank,))

    def statements(self) -> Iterator[Phrase]:
        if self.friction != 0:
            yield Phrase(
                "The thread of screw @ rubs as a wedge under its thrust does, with the coefficient divided by the "
                "cosine of the flank angle. The normal force includes the axial part of that friction.",
                (self.name,),
            )

    def drawing(self) -> tuple[Shape, ...]:
        return (Thread(self.lead),)

    def part_with(self, held: frozenset[int], planar: bool) -> str | None:
        return {frozenset({FZ}): "floating nut", frozenset({FX, FY, FZ}): "gimballed nut"}.get(held)
