"""The joints that move along and about one axis, the joint frame's z."""

from collections.abc import Iterator

from sympy import And, Expr, Or, Rational

from symmech import tolerances
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.pair import Bound, Caution, DependentLoad, Kinematics, LoadLaw, PairOutput
from symmech.model.relations import FX, FY, FZ, MZ
from symmech.symbolic.geometry import Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


class JournalJoint(Joint):
    """A joint that turns about its axis, and so has a radial and an axial load."""

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterator[PairOutput]:
        sheet, name = kinematics.sheet, Name("R", self.name, "r")
        across = [sheet.define(ROUTINE, wrench[c]) for c in (FX, FY)]
        yield PairOutput("radial", name, sheet.opaque(name, magnitude(across)), Quantity.FORCE, supplementary=True)
        yield PairOutput("axial", Name("R", self.name, "a"), wrench[FZ], Quantity.FORCE, supplementary=True)


class Revolute(JournalJoint):
    chain = (ElementaryScrew(MZ),)
    letter, in_plane = "R", True


class Prismatic(Joint):
    chain = (ElementaryScrew(FZ),)
    letter, in_plane = "P", True

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        """Yields its friction. With a radius it is a spline, whose teeth are pressed by the torque too."""
        yield from super().dependent_loads(kinematics, sense)
        if sense != 0 and self.radius != 0:
            yield DependentLoad(Name("F", "f", self.name, "T"), self.friction / self.radius, (MZ,))

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterator[Caution]:
        sheet = kinematics.sheet
        if self.friction != 0 and self.radius == 0 and (torque := sheet.define(ROUTINE, wrench[MZ])) != 0:
            across = sheet.opaque(ROUTINE, magnitude([sheet.define(ROUTINE, wrench[c]) for c in (FX, FY)]))
            slight = across * kinematics.round_size * Rational(str(tolerances.SLIGHT_TORQUE))
            yield Caution(
                Or(And(torque <= slight, torque >= -slight), self.friction <= 0),
                f"Joint {self.name!r} carries a torque about its axis that its friction ignores",
                "If it is a spline or a keyed guide, give m.prismatic() the radius at which it takes the torque.",
            )

    def bounds(self) -> Iterator[Bound]:
        yield from super().bounds()
        if self.radius != 0:
            yield Bound(self.radius, f"The radius of spline {self.name!r}", True)

    def load_laws(self) -> Iterator[LoadLaw]:
        yield from super().load_laws()
        if self.friction != 0 and self.radius != 0:
            yield LoadLaw(
                "A spline's teeth, at the radius $r$, are also pressed by its torque, of magnitude $N$:",
                r"F_{f,T} = -\frac{\mu}{r}\,N \operatorname{sgn} \dot q",
            )

    def part_with(self, held: frozenset[int], planar: bool) -> str | None:
        if planar:
            return "pin in a slot" if held and held <= {FX, FY} else None
        return "round guide" if held == set(range(6)) - {FZ, MZ} else None


class Cylindrical(JournalJoint):
    chain = (ElementaryScrew(FZ), ElementaryScrew(MZ))
    letter = "C"
