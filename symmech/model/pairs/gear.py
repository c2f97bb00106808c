"""Gears and racks with involute teeth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.model.drawing import Shape, Toothing
from symmech.model.pair import Bound, Contact, DependentLoad, Detail, Geometry, Kinematics, LoadLaw, Pair, PairOutput
from symmech.model.pairs.bevel import bevel_mesh
from symmech.model.pairs.carrier import Mesh, centre_line, find_carrier
from symmech.model.relations import FX, FY, LinearRelation
from symmech.symbolic.geometry import Frame, Rotation, Wrench, Z
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True, eq=False)
class Gear(Pair):
    """A pair of gears, or without `teeth` a pinion (`first`) and a rack. `phase` is the second's advance.

    The unknown is the tangential force. A positive `helix` angle makes the first gear right-handed.
    """

    teeth: tuple[Expr, Expr] | None = field(repr=False)
    internal: bool = field(repr=False)
    pressure_angle: Expr = field(repr=False)
    phase: Expr = field(repr=False)
    helix: Expr = field(default=sp.S.Zero, repr=False)

    rank, driving = 2, (FY,)
    assumptions = ("Strain and misfits close a mesh along the line of action of its loaded flank.",)
    constraint = "The teeth of mesh @ roll on each other without slipping"

    @property
    def kind(self) -> str:
        return "rack" if self.teeth is None else "internal " * self.internal + "helical " * (self.helix != 0) + "gear"

    @property
    def has_dependent_loads(self) -> bool:
        return self.pressure_angle != 0

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.pressure_angle, f"The pressure angle of gear pair {self.name!r}", False, acute=True)
        yield from (Bound(teeth, f"A tooth count of gear pair {self.name!r}", True) for teeth in self.teeth or ())
        yield Bound(abs(self.helix), f"The helix angle of gear pair {self.name!r}", False, acute=True)

    def constants(self) -> tuple[Expr, ...]:
        return self.phase, *(self.teeth or ())

    def relations(self, geometry: Geometry) -> Iterator[LinearRelation]:
        mesh = self._mesh(geometry)
        yield mesh.carrier.relation(geometry.sheet, self.name, *mesh.weights, self.phase)

    def contact(self, kinematics: Kinematics) -> Contact:
        mesh = self._mesh(kinematics.geometry)
        frame = kinematics.carried(mesh.carrier.body, mesh.frame, self.name)
        if self.helix == 0:
            return Contact(frame, (FY,))
        # The frame's y runs backwards round a first gear that is a ring.
        swapped = f"The ring and the pinion of gear pair {self.name!r} change places"
        ring = (
            self.internal and self.teeth and kinematics.sheet.default_sign(self.teeth[0] - self.teeth[1], swapped) > 0
        )
        thrust = kinematics.sheet.define(ROUTINE, sp.tan(self.helix)) * (1 if ring else -1)
        return Contact(frame, (FY,), {FY: Wrench(Z * thrust)})

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        if self.pressure_angle != 0:
            apart = sp.tan(self.pressure_angle) / sp.cos(self.helix)
            yield DependentLoad(Name("F", "r", self.name), apart, (FY,), FX, closes=True)

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterator[PairOutput]:
        sheet, axis = kinematics.sheet, self._mesh(kinematics.geometry).axis
        tangential = sheet.opaque(ROUTINE, magnitude([sheet.define(ROUTINE, wrench[FY])]))
        radial = wrench[FX] * axis.z * (1 if sheet.nominal(axis.z) >= 0 else -1)
        axial = sheet.opaque(ROUTINE, magnitude([sheet.define(ROUTINE, wrench.force.dot(axis))]))
        yield PairOutput("tangential", Name("F", "t", self.name), tangential, Quantity.FORCE)
        yield PairOutput("radial", Name("F", "r", self.name), radial, Quantity.FORCE)
        yield PairOutput("axial", Name("F", "a", self.name), axial, Quantity.FORCE, supplementary=True)

    def load_laws(self) -> Iterator[LoadLaw]:
        if self.helix != 0:
            yield LoadLaw(
                r"Teeth with the helix angle $\beta$ and the normal pressure angle $\alpha$ also push along the axis "
                "and apart. $N$ is the magnitude of their tangential force $R_v$:",
                r"F_a = N\,|\tan\beta|, \qquad F_r = N \tan\alpha / \cos\beta",
            )
        elif self.pressure_angle != 0:
            yield LoadLaw(
                r"Teeth with the pressure angle $\alpha$ push apart. $N$ is the magnitude of their tangential force:",
                r"F_r = N \tan\alpha",
            )

    def details(self) -> Iterator[Detail]:
        if self.teeth:
            yield Detail("teeth", self.teeth)
        yield Detail("pressure angle", (self.pressure_angle,), Quantity.ANGLE)
        for words, angle in ("helix angle", self.helix), ("phase", self.phase):
            if angle != 0:
                yield Detail(words, (angle,), Quantity.ANGLE)

    def drawing(self) -> tuple[Shape, ...]:
        return (Toothing(self.teeth, self.internal),)

    def _mesh(self, geometry: Geometry) -> Mesh:
        sheet, what = geometry.sheet, f"gear pair {self.name!r}"
        carrier = find_carrier(geometry, self, f"Gear pair {self.name!r}", self.teeth is not None)
        axis, other = carrier.first.direction, carrier.second.direction
        if self.teeth and not all(map(sheet.is_zero, axis.cross(other))):
            mesh = bevel_mesh(sheet, self.name, carrier, self.teeth)
            if self.helix != 0:
                raise SymmechError(
                    f"The axes of {what} meet, and only straight bevel gears are modelled. Give no helix."
                )
            return mesh
        if not self.teeth and not sheet.is_zero(axis.dot(other)):
            raise SymmechError(
                f"The axes of {what} are not square to each other, as a pinion's and a rack's are. "
                f"Check the two points {self.name!r}."
            )
        distance, outward = centre_line(sheet, carrier, self, what, *((axis,) if self.teeth else (axis, other)))
        if self.teeth:
            own, mating = self.teeth[0], -self.teeth[1] if self.internal else self.teeth[1]
            radius = sheet.define(Name("r", self.name), distance * own / (own + mating))
            weights = own, mating * sheet.simplified(axis.dot(other))
        else:
            radius, weights = distance, (distance * sheet.simplified(axis.cross(outward).dot(other)), -1)
        push = -outward if self.internal else outward
        axes = Rotation(push, sheet.vector(ROUTINE, axis.cross(push)), axis)
        return Mesh(carrier, weights, Frame(sheet.vector(ROUTINE, carrier.first.point + outward * radius), axes))
