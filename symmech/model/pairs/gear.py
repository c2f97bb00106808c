"""Gears and racks with involute teeth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.model.drawing import Shape, Toothing
from symmech.model.pair import Bound, Contact, DependentLoad, Geometry, Kinematics, Pair, Phrase, Result
from symmech.model.pairs.carrier import Carrier, centre_line, find_carrier
from symmech.model.relations import FX, FY, LinearRelation
from symmech.symbolic.geometry import Frame, Rotation, Scalar, Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True)
class Mesh:
    """The two bodies' motions on the carrier, times the `weights`, add up to zero.

    `frame` is on the carrier, at the pitch point. Its x is the way in which the teeth push the second body off, and
    its y is the common tangent.
    """

    carrier: Carrier
    weights: tuple[Scalar, Scalar]
    frame: Frame


@dataclass(frozen=True, eq=False)
class Gear(Pair):
    """A pair of gears, or without `teeth` a pinion (`first`) and a rack. `phase` is the second's advance."""

    teeth: tuple[Expr, Expr] | None = field(repr=False)
    internal: bool = field(repr=False)
    pressure_angle: Expr = field(repr=False)
    phase: Expr = field(repr=False)

    rank, driving = 2, (FY,)
    assumptions = ("Strain and misfits close a mesh along its tangent. Centres that move apart do not turn the gears.",)

    @property
    def kind(self) -> str:
        return "rack" if self.teeth is None else "internal gear" if self.internal else "gear"

    @property
    def has_dependent_loads(self) -> bool:
        return self.pressure_angle != 0

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.pressure_angle, f"The pressure angle of gear pair {self.name!r}", False, acute=True)
        yield from (Bound(teeth, f"A tooth count of gear pair {self.name!r}", True) for teeth in self.teeth or ())

    def constants(self) -> tuple[Expr, ...]:
        return self.phase, *(self.teeth or ())

    def relations(self, geometry: Geometry) -> Iterator[LinearRelation]:
        mesh = self._mesh(geometry)
        yield mesh.carrier.relation(geometry.sheet, self.name, *mesh.weights, self.phase)

    def contact(self, kinematics: Kinematics) -> Contact:
        mesh = self._mesh(kinematics.geometry)
        return Contact(kinematics.carried(mesh.carrier.body, mesh.frame, self.name), (FY,))

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        if self.pressure_angle != 0:
            yield DependentLoad(Name("F", "r", self.name), sp.tan(self.pressure_angle), (FY,), FX)

    def outputs(self, sheet: Worksheet, wrench: Wrench) -> Iterator[Result]:
        tangential = sheet.opaque(ROUTINE, magnitude([wrench[FY]]))
        yield Result("tangential", Name("F", "t", self.name), tangential, Quantity.FORCE)
        yield Result("radial", Name("F", "r", self.name), wrench[FX], Quantity.FORCE)

    def details(self) -> Iterator[Phrase]:
        if self.teeth:
            yield Phrase("teeth @", (self.teeth,))
        yield Phrase("pressure angle @", (self.pressure_angle,))
        if self.phase != 0:
            yield Phrase("phase @", (self.phase,))

    def drawing(self) -> tuple[Shape, ...]:
        return (Toothing(self.teeth, self.internal),)

    def _mesh(self, geometry: Geometry) -> Mesh:
        sheet, what = geometry.sheet, f"gear pair {self.name!r}"
        carrier = find_carrier(geometry, self, f"Gear pair {self.name!r}", self.teeth is not None)
        axis, other = carrier.first.direction, carrier.second.direction
        if not all(map(sheet.is_zero, axis.cross(other) if self.teeth else [axis.dot(other)])):
            wanted = "parallel, as spur gears' are" if self.teeth else "square, as a pinion's and a rack's are"
            raise SymmechError(f"The axes of {what} are not {wanted}. Check the two points {self.name!r}.")
        distance, outward = centre_line(sheet, carrier, self, what, *((axis,) if self.teeth else (axis, other)))
        if self.teeth:
            own, mating = self.teeth[0], -self.teeth[1] if self.internal else self.teeth[1]
            radius = sheet.define(Name("r", self.name), distance * own / (own + mating))
            weights = own, mating * sheet.snap(axis.dot(other))
        else:
            radius, weights = distance, (distance * sheet.snap(axis.cross(outward).dot(other)), -1)
        push = -outward if self.internal else outward
        axes = Rotation(push, sheet.vector(ROUTINE, axis.cross(push)), axis)
        return Mesh(carrier, weights, Frame(sheet.vector(ROUTINE, carrier.first.point + outward * radius), axes))
