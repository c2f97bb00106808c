"""How a bar deforms: its strains, integrated along its centre line."""

from __future__ import annotations

from collections.abc import Iterable

from sympy import Expr, S

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.bars import SECTION_FORCES, Bar, BarLoading
from symmech.mechanics.elasticity.centre_lines import CentreLine
from symmech.mechanics.elasticity.stations import later
from symmech.model.joints import MY, MZ
from symmech.model.sections import RIGIDITIES, Section
from symmech.symbolic.geometry import Scalar, Twist, Wrench, X
from symmech.symbolic.geometry.vectors import absent, total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE, Worksheet


class Compliances:
    """Integrates the bars' strains into deformations.

    A deformation is the twist of a section against the bar's start, about the bar's origin and in its axes. A rigidity
    that a section lacks gets a free value, so that only the results which rest on it are refused.
    """

    def __init__(self, sheet: Worksheet, bending_only: bool) -> None:
        self._sheet, self._bending_only = sheet, bending_only
        self._columns: dict[tuple[CentreLine, Section, int], dict[int, Expr]] = {}
        self._loaded: dict[Bar, Twist] = {}
        self._stand_ins: dict[tuple[Section, int], Expr] = {}
        self._complaints: dict[Expr, str] = {}
        self._traced = 0

    def counts(self, section: Section, component: int) -> bool:
        """Returns whether this section force strains the bar at all."""
        if self._bending_only:
            return component in (MY, MZ)
        return "shear" not in RIGIDITIES[component] or section.shear is not None

    def flexibilities(self, bar: Bar, component: int) -> dict[int, Expr]:
        """Returns the deformation of the whole bar under a unit section force at its origin."""
        key = bar.line, bar.section, component
        if key not in self._columns:
            twist = self._integral(bar, unit_wrench(component), bar.line.start, bar.line.end)
            own = SECTION_FORCES[component]
            names = [Name("f", own, "" if other == own else other, bar.number) for other in SECTION_FORCES]
            column = dict(enumerate(map(self._sheet.define, names, twist)))
            self._columns[key] = {c: value for c, value in column.items() if not absent(value)}
        return self._columns[key]

    def under_loads(self, bar: Bar, loading: BarLoading) -> Twist:
        """Returns the deformation of the whole bar under its loading, with no forces at its origin."""
        if bar not in self._loaded:
            twist = self.up_to(bar, Wrench(), loading, bar.line.end)
            self._loaded[bar] = Twist.of(self._sheet.define(ROUTINE, part) for part in twist)
        return self._loaded[bar]

    def up_to(self, bar: Bar, forces: Wrench, loading: BarLoading, where: Expr) -> Twist:
        """Returns the deformation from the bar's start to `where`, under its loading and `forces` at its origin."""
        line = bar.line
        twists = [self._integral(bar, forces, line.start, where), self.expansion(bar, loading, where)]
        for load in loading.loads:
            if load.onset is None:
                twists.append(self._integral(bar, -load.resultant, line.start, where))
            elif where != load.onset:
                upper = where if where == line.end else later(self._sheet, where, load.onset)
                twists.append(self._integral(bar, -load.resultant, load.onset, upper))
        return Twist.of(map(total, zip(*twists)))

    def expansion(self, bar: Bar, loading: BarLoading, where: Expr) -> Twist:
        """Returns the deformation from the bar's start to `where`, due to the free strain alone."""
        line = bar.line
        return Twist.of(line.integral(part, line.start, where) for part in line.about_origin(Twist(X * loading.strain)))

    def lacking(self, results: Iterable[Scalar]) -> str | None:
        """Returns the error message if these results rest on a property that a section lacks, and else None."""
        if not self._complaints:
            return None
        for step in self._sheet.steps[self._traced :]:
            if complaint := self._complaint(step.uses):
                self._complaints |= dict.fromkeys(step.defines, complaint)
        self._traced = len(self._sheet.steps)
        return self._complaint({symbol for result in results for symbol in S(result).free_symbols})

    def refuse_lacking(self, results: Iterable[Scalar]) -> None:
        """Refuses results that rest on a property which a section lacks."""
        if complaint := self.lacking(results):
            raise SymmechError(complaint)

    def _complaint(self, symbols: set[Expr]) -> str | None:
        return min((self._complaints[symbol] for symbol in symbols if symbol in self._complaints), default=None)

    def _integral(self, bar: Bar, wrench: Wrench, lower: Scalar, upper: Scalar) -> Twist:
        if wrench.absent:
            return Twist()
        strain = Twist.of(
            force / self._rigidity(bar, c) if not absent(force) and self.counts(bar.section, c) else 0
            for c, force in enumerate(bar.line.in_section(wrench))
        )
        return Twist.of(bar.line.integral(part, lower, upper) for part in bar.line.about_origin(strain))

    def _rigidity(self, bar: Bar, component: int) -> Expr:
        section = bar.section
        if (rigidity := section.rigidity(component)) is not None:
            return rigidity
        if (section, component) not in self._stand_ins:
            self._stand_ins[section, component] = stand_in = self._sheet.free()
            cure = "" if component in (MY, MZ) else " With energy='bending', only bending counts."
            self._complaints[stand_in] = section.complaint(component, bar.label) + cure
        return 1 + self._stand_ins[section, component]


def unit_wrench(component: int) -> Wrench:
    return Wrench.of(int(c == component) for c in range(6))
