"""A disc cam with a roller follower. Its contact follows from the path that the roller's centre draws on the cam."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np
import sympy as sp
from sympy import Expr

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.bodies import Body
from symmech.model.drawing import CamOutline, Roller, Shape
from symmech.model.joints import FX, FZ, MY, Joint
from symmech.model.laws.requirements import law_requirements
from symmech.model.pair import Bound, Caution, Contact, Detail, Kinematics, Pair, PairOutput
from symmech.model.relations import Law
from symmech.symbolic.geometry import ZERO, Frame, Rotation, Vec, Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True)
class Drive:
    """The cam turns about `spin` through `hub`, and the follower moves along, or turns about, `along` through `pivot`.

    `slope` and `bend` are the law's first two derivatives.
    """

    hub: Vec
    spin: Vec
    pivot: Vec
    along: Vec
    slope: Expr
    bend: Expr


@dataclass(frozen=True, eq=False)
class Cam(Pair):
    """A cam (`first`) and its follower (`second`), both of whose joints sit on `carrier`.

    The contact's frame is at the roller's centre, with x along the normal and z along the roller's axis.
    """

    carrier: Body = field(repr=False)
    shaft: Joint = field(repr=False)
    follower: Joint = field(repr=False)
    law: Expr = field(repr=False)
    roller: Expr = field(repr=False)
    flanged: bool = field(repr=False)
    conjugate: bool = field(repr=False)

    rank, driving, kind = 1, (FX,), "cam"
    toucher: ClassVar[str] = "roller"
    unrolled: ClassVar[bool] = False  # whether its profile is drawn on an unrolled cylinder

    @property
    def laws(self) -> tuple[Law, ...]:
        angle = self.shaft.position
        periodic = self.law.xreplace({angle: angle + 2 * sp.pi}) == self.law
        return (Law(self.name, self.shaft.coordinate, self.follower.coordinate, angle, self.law, not periodic),)

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.roller, f"The roller radius of cam {self.name!r}", False)

    def contact(self, kinematics: Kinematics) -> Contact:
        sheet, (slope, bend) = kinematics.sheet, kinematics.slopes(self.laws[0])
        allowed = (1 if self.follower.turns else kinematics.round_size) * sp.Rational(str(tolerances.LAW_SEAM))
        for gap, clause in law_requirements(self.law, self.shaft.position):
            message = f"The law of cam {self.name!r} {clause}"
            sheet.require(sp.Abs(gap) <= allowed, Fault.PARAMETER, message, "Check its parameters.")
        with sheet.under(Stage.POSITION, f"cam {self.name}"):
            shaft, guide = kinematics.frame(self.shaft, self.carrier), kinematics.frame(self.follower, self.carrier)
            spin = shaft.axes.z * (1 if self.first is self.shaft.second else -1)
            along = guide.axes.z * (1 if self.second is self.follower.second else -1)
            return self._touch(kinematics, Drive(shaft.origin, spin, guide.origin, along, slope, bend))

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterator[PairOutput | Caution]:
        normal = kinematics.sheet.define(Name("N", self.name), wrench[FX])
        yield PairOutput("normal", Name("N", self.name), normal, Quantity.FORCE)
        if not self.conjugate:
            cure = (
                "Add a return spring, or say m.cam(..., conjugate=True) if a second cam or a groove holds the roller."
            )
            yield Caution(normal >= 0, f"The {self.toucher} of cam {self.name!r} loses contact", cure)

    def details(self) -> Iterator[Detail]:
        yield Detail("roller radius", (self.roller,), Quantity.LENGTH)
        yield from (Detail(word) for word, given in (("flanged", self.flanged), ("conjugate", self.conjugate)) if given)

    def drawing(self) -> tuple[Shape, ...]:
        return CamOutline(), Roller(self.second, self.roller, self.shaft.name)

    def part_with(self, held: frozenset[int], planar: bool) -> str:
        return "crowned " * (MY not in held) + "roller" + " without flanges" * (self.flanged and FZ not in held)

    def _touch(self, kinematics: Kinematics, drive: Drive) -> Contact:
        sheet, label, spin, along, slope = kinematics.sheet, self.name, drive.spin, drive.along, drive.slope
        centre = kinematics.point(self.second, label)
        radius = sheet.vector(ROUTINE, centre - drive.hub)
        # The roller's velocity and acceleration on the carrier, per unit of the follower's position.
        travel = sheet.vector(ROUTINE, along.cross(centre - drive.pivot)) if self.follower.turns else along
        swerve = along.cross(travel) if self.follower.turns else ZERO
        self._refuse_leaving_the_plane(sheet, drive)
        tangent = sheet.vector(Name("t", label), travel * slope - spin.cross(radius))
        if tangent.absent or travel.absent:
            raise SymmechError(f"The roller of cam {label!r} lies on its follower's axis. Move point {label!r} off it.")
        _refuse_dead_points(kinematics, self, spin.cross(radius), spin.cross(travel))
        pace = sheet.define(Name("t", label), sp.sqrt(tangent.dot(tangent)))
        normal = sheet.vector(Name("n", label), spin.cross(tangent) * (1 / pace))
        turn = swerve * slope**2 + travel * drive.bend + spin.cross(spin.cross(radius) - travel * (2 * slope))
        curvature = sheet.define(Name("kappa", label), -sheet.vector(ROUTINE, turn).dot(normal) / pace**2)
        forward = sheet.define(ROUTINE, normal.dot(travel))
        sideways = sheet.define(ROUTINE, spin.dot(travel.cross(normal)))
        angle = sheet.opaque(Name("psi", label), sp.atan2(sp.Abs(sideways), sp.Abs(forward), evaluate=False))
        axis = kinematics.frame(self.shaft, self.shaft.first).axes.z
        frame = Frame(centre, Rotation(normal, sheet.vector(ROUTINE, axis.cross(normal)), axis))
        carried = (FX, FZ, MY) if self.flanged else (FX, MY)
        return Contact(frame, carried, outputs=self._roller_outputs(kinematics, frame, angle, curvature))

    def _refuse_leaving_the_plane(self, sheet: Worksheet, drive: Drive) -> None:
        astray = drive.spin.cross(drive.along) if self.follower.turns else [drive.spin.dot(drive.along)]
        if not all(map(sheet.is_zero, astray)):
            raise SymmechError(
                f"The follower of cam {self.name!r} does not move in the cam's plane. Make its hinge parallel to the "
                "shaft, or its slide square to it. A roller that slides along the shaft makes a barrel cam."
            )

    def _roller_outputs(
        self, kinematics: Kinematics, frame: Frame, pressure_angle: Expr, curvature: Expr
    ) -> tuple[PairOutput | Caution, ...]:
        """Returns the curves and the undercut. `curvature` is the pitch curve's, positive where it is convex."""
        label, centre, reach = self.name, frame.origin, frame.axes.x * self.roller
        sharpest = kinematics.sheet.define(ROUTINE, curvature * self.roller)
        smooth = sp.And(sharpest <= 1, sharpest >= -1) if self.conjugate else sharpest <= 1
        return (
            PairOutput("pressure_angle", Name("psi", label), pressure_angle, Quantity.ANGLE),
            *[PairOutput("curvature_radius", Name("rho", label), 1 / curvature - self.roller, Quantity.LENGTH)]
            * (curvature != 0),
            *self._curve(kinematics, "pitch", "P", centre),
            *self._curve(kinematics, "profile", "C", centre, -reach),
            *(self._curve(kinematics, "conjugate", "K", centre, reach) if self.conjugate else ()),
            Caution(smooth, f"Cam {label!r} undercuts", "Use a smaller roller, a larger base circle or a gentler law."),
        )

    def _curve(
        self, kinematics: Kinematics, curve: str, letter: str, place: Vec, shift: Vec = ZERO
    ) -> Iterator[PairOutput]:
        """Yields the coordinates of a shifted place in the cam's own frame."""
        axes, hub = kinematics.pose(self.first).axes, kinematics.geometry.frames[self.name, self.first].origin
        local = hub + axes.into(place - kinematics.point(self.first, self.name))
        local = kinematics.sheet.vector(Name(letter if shift.absent else "P", self.name), local) + axes.into(shift)
        for axis, value in zip("xy" if kinematics.geometry.planar else "xyz", local):
            yield PairOutput(f"{curve}.{axis}", Name(letter, self.name, axis), value, Quantity.LENGTH)


def _refuse_dead_points(kinematics: Kinematics, cam: Cam, sweep: Vec, across: Vec) -> None:
    """Refuses a roller that reaches the shaft's axis, or that travels square to its radius and so jams."""
    _, (squares, leverage) = kinematics.sample([sp.S(sweep.dot(sweep)), sp.S(sweep.dot(across))], 720, {})
    if len(squares) and squares.min() <= tolerances.CAM_ON_HUB**2 * squares.max():
        raise SymmechError(
            f"The law of cam {cam.name!r} takes the roller's centre onto the shaft's axis. Add the base circle's and "
            "the roller's radius to the law, as with laws.compose(..., start=), or move the roller on its follower."
        )
    if len(leverage) and (leverage * np.sign(leverage[0])).min() <= tolerances.CAM_JAMS * abs(leverage).max():
        raise SymmechError(
            f"The pressure angle of cam {cam.name!r} reaches 90°, where the follower jams: the roller then moves "
            "neither towards the shaft nor away from it. Keep the law clear of that position of the follower, as with "
            "laws.compose(..., start=). A swinging follower's law is in radians."
        )
