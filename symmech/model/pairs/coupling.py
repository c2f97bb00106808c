"""A transmission between two joints that is known by its law alone, such as a reducer, a worm drive or an indexer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import sympy as sp
from sympy import Expr, S

from symmech import tolerances
from symmech.model.drawing import BrokenLine, Shape
from symmech.model.joints import FZ, MZ, Joint
from symmech.model.laws.checks import check_continuous
from symmech.model.laws.requirements import seam_requirements
from symmech.model.laws.switches import TURN, switches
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
from symmech.model.relations import Coordinate, Law, LinearRelation
from symmech.symbolic.geometry import Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True, eq=False)
class Coupling(Pair):
    """A pair with the bodies and the frame of the `follower` joint, which acts back along the `leader`."""

    leader: Joint = field(repr=False)
    follower: Joint = field(repr=False)
    law: Expr = field(repr=False)
    efficiency: Expr = field(repr=False)

    driving = (FZ, MZ)
    constraint = "Coupling @ keeps its two joints in a fixed ratio"

    @property
    def point(self) -> str:
        return self.follower.name

    @property
    def bends_in_plane(self) -> bool:  # type: ignore[override]
        return self.follower.turns

    @property
    def ratio(self) -> Expr | None:
        """The constant ratio of a linear law, which either joint can drive."""
        _, moving = sp.expand_mul(self.law, deep=False).as_independent(self.leader.position, as_Add=True)
        ratio = sp.expand_mul(moving / self.leader.position, deep=False)
        return None if ratio.has(self.leader.position) else ratio

    @property
    def laws(self) -> tuple[Law, ...]:
        return self.given_laws() if self.ratio is None else ()

    @property
    def resisted(self) -> Coordinate | None:
        return self.leader.coordinate if self.efficiency != 1 else None

    def bounds(self) -> Iterator[Bound]:
        yield Bound(self.efficiency, f"The efficiency of coupling {self.name!r}", True)
        yield Bound(1 - self.efficiency, f"The loss of coupling {self.name!r}, one less its efficiency,", False)

    def constants(self) -> tuple[Expr, ...]:
        return () if self.ratio is None else (self.ratio, self.law.xreplace({self.leader.position: S.Zero}))

    def relations(self, geometry: Geometry) -> Iterator[LinearRelation]:
        if self.ratio is not None:
            ratio, offset = (geometry.sheet.define(ROUTINE, value) for value in self.constants())
            yield LinearRelation(self.name, {self.follower.coordinate: 1, self.leader.coordinate: -ratio}, offset)

    def contact(self, kinematics: Kinematics) -> Contact:
        if self.laws:
            self._require_continuity(kinematics)
        back = {self.leader.coordinate: -self._slope(kinematics)}
        return Contact(
            self.follower.contact(kinematics).frame,
            self.follower.freedoms,
            shared=back,
            outputs=tuple(self._one_turn(kinematics)),
        )

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterator[DependentLoad]:
        """Yields the loss. Whichever joint takes the power gets `efficiency` times what the other gives."""
        if sense != 0:
            slope, name = self._slope(kinematics), Name("M" if self.leader.turns else "F", "f", self.name)

            def gain(side: Expr) -> Expr:
                return sp.Piecewise((1 / self.efficiency - 1, side * sense * slope > 0), (1 - self.efficiency, True))

            factor = kinematics.sheet.define(ROUTINE, magnitude([slope]))
            yield DependentLoad(name, factor, self.follower.freedoms, gain=gain)

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterator[PairOutput]:
        letter, quantity = ("M", Quantity.MOMENT) if self.follower.turns else ("F", Quantity.FORCE)
        yield PairOutput("load", Name(letter, self.name), wrench[self.follower.freedoms[0]], quantity)

    def given_laws(self) -> tuple[Law, ...]:
        return (Law(self.name, self.leader.coordinate, self.follower.coordinate, self.leader.position, self.law),)

    def load_laws(self) -> Iterator[LoadLaw]:
        if self.efficiency != 1:
            yield LoadLaw(
                r"A coupling with the ratio $i$ passes on the share $\eta$ of the power, and its loss acts along the "
                r"leader. $N$ is the magnitude of its load on the follower, times $1/\eta - 1$ while the leader "
                r"drives, and otherwise times $1 - \eta$:",
                r"M_f = -|i|\,N \operatorname{sgn} \dot\theta"
                if self.leader.turns
                else r"F_f = -|i|\,N \operatorname{sgn} \dot q",
            )

    def details(self) -> Iterator[Detail]:
        yield Detail(f"from joint {self.leader.name} to joint {self.follower.name}")
        if self.efficiency != 1:
            yield Detail("efficiency", (self.efficiency,))

    def drawing(self) -> tuple[Shape, ...]:
        return (BrokenLine(self.leader.second, self.leader.name),)

    def _require_continuity(self, kinematics: Kinematics) -> None:
        """Checks the law over the leader's travel, and a turn more to each side if the leader turns fully."""
        law, sheet = self.laws[0], kinematics.sheet
        if not switches(law.expr, law.variable):
            return
        _, (travel,) = kinematics.sample([kinematics.position(law.leader)], 360, {})
        if len(travel) < 2:
            return
        more = TURN if self.leader.turns and np.ptp(travel) > 0.99 * TURN else 0.0
        low, high = float(travel.min()) - more, float(travel.max()) + more
        defaults = {symbol: sheet.nominal(symbol) for symbol in law.expr.free_symbols - {law.variable}}
        check_continuous(law, defaults, low, high)
        allowed = (1 if self.follower.turns else kinematics.round_size) * sp.Rational(str(tolerances.LAW_SEAM))
        for jump, seam in seam_requirements(law.expr, law.variable, low, high):
            # A jump that the defaults have lies beyond the travel, or is a whole turn.
            if abs(sheet.nominal(jump)) <= allowed:
                message = f"The law of coupling {self.name!r} jumps where its leader is at {seam}"
                sheet.require(sp.Abs(jump) <= allowed, Fault.PARAMETER, message, "Check its parameters.")

    def _one_turn(self, kinematics: Kinematics) -> Iterator[Caution]:
        """Yields a warning for using a law outside of the one turn that it seems to be written for, as a cam's is."""
        if self.leader.turns and self.law.is_Piecewise and not self.law.has(sp.floor, sp.Mod):
            start, end = (self.law.xreplace({self.leader.position: angle}) for angle in (S.Zero, 2 * sp.pi))
            if sp.expand(end - start) == 0:
                angle, slack = kinematics.position(self.leader.coordinate), sp.Rational(str(tolerances.LAW_SEAM))
                message = f"The law of coupling {self.name!r} closes after one turn, but does not repeat"
                cure = "To repeat it, say laws.compose(..., indexing=True), or write it in Mod(position, 2 * pi)."
                yield Caution(sp.And(angle >= -slack, angle <= 2 * sp.pi + slack), message, cure)

    def _slope(self, kinematics: Kinematics) -> Expr:
        return kinematics.slopes(self.laws[0])[0] if self.laws else kinematics.sheet.define(ROUTINE, self.ratio)
