"""A screw and its nut."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from sympy import Expr, S, cos, pi

from symmech.model.drawing import Shape, Thread
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.pair import Bound, DependentLoad, Detail, Kinematics, LoadLaw
from symmech.model.relations import FX, FY, FZ, MZ
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True, eq=False)
class Screw(Joint):
    """A joint whose position is the angle about z, and whose second body advances by `lead` in each turn."""

    lead: Expr = field(default=S.One, repr=False)
    flank: Expr = field(default=S.Zero, repr=False)

    letter, driving = "H", (FZ,)
    constraint = "Screw @ advances by its lead in each turn"

    @property
    def chain(self) -> tuple[ElementaryScrew, ...]:
        return (ElementaryScrew(MZ, self.lead / (2 * pi)),)

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.friction, f"The friction of joint {self.name!r}", False)
        yield Bound(self.radius, f"The mean radius of the thread of screw {self.name!r}", self.friction != 0)
        yield Bound(self.flank, f"The flank angle of screw {self.name!r}", False, acute=True)

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        """Yields the thread's friction. That has a part along the axis, so the normal force is not the thrust alone."""
        if sense != 0:
            friction = kinematics.sheet.define(Name("mu", self.name), self.friction / cos(self.flank))
            slope = kinematics.sheet.define(ROUTINE, self.lead / (2 * pi * self.radius))
            lever = friction * self.radius * (1 + slope**2)
            name = Name("M", "f", self.name)
            yield DependentLoad(name, lever, (FZ,), gain=lambda side: 1 / (1 - friction * slope * sense * side))

    def load_laws(self) -> Iterator[LoadLaw]:
        if self.friction != 0:
            yield LoadLaw(
                r"A thread of mean radius $r$ is a wedge under the thrust $R_w$. Its slope $k$ is the lead over "
                r"$2 \pi r$, and its $\mu$ is the coefficient of friction over the cosine of the flank angle:",
                r"M_f = -\mu\,r\,(1 + k^2)\,N \operatorname{sgn} \dot\theta, \qquad "
                r"N = \frac{|R_w|}{1 - \mu\,k \operatorname{sgn}(R_w \dot\theta)}",
            )

    def details(self) -> Iterator[Detail]:
        yield Detail("lead", (self.lead,), Quantity.LENGTH)
        yield from super().details()
        if self.flank != 0:
            yield Detail("flank angle", (self.flank,), Quantity.ANGLE)

    def drawing(self) -> tuple[Shape, ...]:
        return (Thread(self.lead),)

    def part_with(self, held: frozenset[int], planar: bool) -> str | None:
        return {frozenset({FZ}): "floating nut", frozenset({FX, FY, FZ}): "gimballed nut"}.get(held)
