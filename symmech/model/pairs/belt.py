"""A belt or a chain between two pulleys. It has no mass, and neither slips nor creeps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import sympy as sp
from sympy import Expr

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.drawing import BeltRun, Shape
from symmech.model.pair import (
    Bound,
    Caution,
    Contact,
    DependentLoad,
    Detail,
    Geometry,
    Kinematics,
    LoadLaw,
    Pair,
    PairOutput,
)
from symmech.model.pairs.carrier import Carrier, centre_line, find_carrier
from symmech.model.relations import FX, MZ, LinearRelation
from symmech.symbolic.geometry import Frame, Rotation, Wrench, Y
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class Spans:
    """A belt's geometry. `frame` is on the carrier, at the second pulley's centre, with x away from the first.

    `sine` is that of the angle between each span and that x.
    """

    carrier: Carrier
    frame: Frame
    sine: Expr


@dataclass(frozen=True, eq=False)
class Belt(Pair):
    """A belt, whose unknown is the torque on the second pulley. The spans' pull on the shafts depends on that."""

    radii: tuple[Expr, Expr] = field(repr=False)
    pretension: Expr = field(repr=False)
    crossed: bool = field(repr=False)

    driving, bends_in_plane, has_dependent_loads = (MZ,), True, True
    assumptions = ("A belt keeps its pretension where the shafts give, and their giving does not turn the pulleys.",)
    constraint = "Belt @ runs equally far on both pulleys"

    @property
    def kind(self) -> str:
        return "crossed belt" if self.crossed else "belt"

    def bounds(self) -> Iterator[Bound]:
        yield from (Bound(radius, f"A pulley's radius of belt {self.name!r}", True) for radius in self.radii)
        yield Bound(self.pretension, f"The pretension of belt {self.name!r}", False)

    def relations(self, geometry: Geometry) -> Iterator[LinearRelation]:
        carrier = self._spans(geometry).carrier
        sense = geometry.sheet.simplified(carrier.first.direction.dot(carrier.second.direction)) * (
            1 if self.crossed else -1
        )
        yield carrier.relation(geometry.sheet, self.name, self.radii[0], sense * self.radii[1])

    def contact(self, kinematics: Kinematics) -> Contact:
        spans = self._spans(kinematics.geometry)
        sideways = Wrench(Y * kinematics.sheet.define(ROUTINE, -spans.sine / self.radii[1]))
        return Contact(kinematics.carried(spans.carrier.body, spans.frame, self.name), (MZ,), {MZ: sideways})

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        """Yields the spans' pull, which is twice the pretension, or the driving force once a span is slack."""
        cosine, radius = sp.sqrt(1 - self._spans(kinematics.geometry).sine ** 2), self.radii[1]
        name = Name("F", "r", self.name)
        yield DependentLoad(name, -cosine / radius, (MZ,), FX, least=2 * self.pretension * radius)

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterator[PairOutput | Caution]:
        sheet = kinematics.sheet
        torque = sheet.define(Name("M", self.name), wrench[MZ])
        pull = sheet.opaque(Name("F", "t", self.name), magnitude([torque]) / self.radii[1])
        spare = self.pretension - pull / 2
        slack = sheet.opaque(Name("S", 2, self.name), sp.Max(spare, 0, evaluate=False) if self.pretension != 0 else 0)
        yield PairOutput("tight", Name("S", 1, self.name), slack + pull, Quantity.FORCE)
        yield PairOutput("slack", Name("S", 2, self.name), slack, Quantity.FORCE)
        taut = sp.Or(spare >= -self.pretension * sp.Rational(str(tolerances.SIDE_CHANGE)), self.pretension <= 0)
        cure = "Raise the pretension to half the driving force, or give a chain none."
        yield Caution(taut, f"A span of belt {self.name!r} goes slack", cure)

    def load_laws(self) -> Iterator[LoadLaw]:
        yield LoadLaw(
            "A belt's spans carry its pretension $S_0$, plus and minus half the driving force, and cannot push. "
            "$M_w$ is the torque on the second pulley, of radius $r$, and $s$ is the sine of the spans' angle with the "
            "line of centres. Along that line they pull with",
            r"F_r = -\frac{N}{r} \sqrt{1 - s^2}, \qquad N = \max(2\,S_0\,r, |M_w|)",
        )

    def details(self) -> Iterator[Detail]:
        yield Detail("radii", self.radii, Quantity.LENGTH)
        yield Detail("pretension", (self.pretension,), Quantity.FORCE)

    def drawing(self) -> tuple[Shape, ...]:
        return (BeltRun(self.radii, self.crossed),)

    def _spans(self, geometry: Geometry) -> Spans:
        sheet, what = geometry.sheet, f"belt {self.name!r}"
        carrier = find_carrier(geometry, self, f"Belt {self.name!r}")
        axis, apart = carrier.first.direction, carrier.second.point - carrier.first.point
        if not all(map(sheet.is_zero, axis.cross(carrier.second.direction))):
            raise SymmechError(f"The axes of {what} are not parallel. Check the two points {self.name!r}.")
        distance, outward = centre_line(sheet, carrier, self, what, axis)
        if abs(offset := sheet.nominal(apart.dot(axis))) > tolerances.TYPED_GEOMETRY * sheet.nominal(distance):
            raise SymmechError(
                f"The pulleys of {what} are not in one plane: they lie {abs(offset):.6g} apart along their axes. "
                f"Put each point {self.name!r} in the middle of its pulley."
            )
        if not sheet.is_zero(stagger := sheet.define(ROUTINE, apart.dot(axis))) and not sheet.is_number(stagger):
            aligned = stagger**2 <= (distance * sp.Rational(str(tolerances.TYPED_GEOMETRY))) ** 2
            sheet.require(aligned, Fault.PARAMETER, f"The pulleys of {what} are not in one plane", "Align them.")
        fault, cure = f"The pulleys of {what} overlap", "Move them apart, or make them smaller."
        if not sheet.nominal(distance - sum(self.radii)) > 0:
            reach, span = sheet.nominal(sum(self.radii)), sheet.nominal(distance)
            raise SymmechError(
                f"{fault}: their radii add up to {reach:.6g}, and their centres are {span:.6g} apart. {cure}"
            )
        sheet.require(distance > sum(self.radii), Fault.PARAMETER, fault, cure)
        rise = self.radii[1] + self.radii[0] * (1 if self.crossed else -1)
        frame = Frame(carrier.second.point, Rotation(outward, sheet.vector(ROUTINE, axis.cross(outward)), axis))
        return Spans(carrier, frame, sheet.define(Name("s", self.name), rise / distance))
