"""The force method's section forces and Mohr-Maxwell integrals, bar by bar and in the reader's symbols."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import sympy as sp
from sympy import Expr, S

from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.bars import SECTION_FORCES
from symmech.mechanics.elasticity.centre_lines import ALONG, coefficients
from symmech.mechanics.elasticity.unit_load import UnitLoadShown
from symmech.mechanics.workings import BarShown, CompatibilityWorkings
from symmech.model.joints import FX
from symmech.model.sections import RIGIDITIES
from symmech.report.worked.polynomials import expanded, size, term_count, tidy
from symmech.report.worked.sections import Sections
from symmech.report.worked.solution import WorkedSolution
from symmech.symbolic.step import Name

# Up to this size a section force is written out in the loads and the reactions, without the steps between.
_LONGEST_FORCE = 40
# One of more terms stays ordered by the powers of x.
_FEW_TERMS = 4


@dataclass(frozen=True)
class Strain:
    """A section force of a `bar`, or a joint's force that gives, in each case. On a bar it is a function of ALONG."""

    bar: BarShown | None
    component: int
    name: Name
    rigidity: Expr
    cases: tuple[Expr, ...]


@dataclass(frozen=True)
class MohrTerm:
    """The term `first · second / rigidity`, integrated along the bar if there is one."""

    bar: BarShown | None
    first: Expr
    second: Expr
    rigidity: Expr


class Integrals:
    def __init__(
        self,
        derivation: Derived,
        system: CompatibilityWorkings | UnitLoadShown,
        solution: WorkedSolution,
        sections: Sections,
    ) -> None:
        self._bars = system.bars if isinstance(system, UnitLoadShown) else derivation.workings.bars
        self._planar = derivation.model.planar
        self._system, self._solution, self._sections = system, solution, sections
        self._values: dict[tuple[int, Expr, Expr, Expr], Expr] = {}
        self.strains = [*self._of_bars(), *self._of_bearings()]

    def terms(self, i: int, j: int) -> list[MohrTerm]:
        """Returns the terms of δij, where j = 0 is the loaded case."""
        found = [
            MohrTerm(s.bar, s.cases[i], s.cases[j], s.rigidity)
            for s in self.strains
            if 0 not in (s.cases[i], s.cases[j])
        ]
        for bar in (bar for bar in self._bars if j == 0 and bar.loading.strain != 0):
            axial = self._function(bar.section_forces(ALONG, self._system.cases[i])[FX])
            found += [MohrTerm(bar, axial, self._function(bar.loading.strain), S.One)] if axial != 0 else []
        imposed = self._written(self._system.cases[i].imposed) if j == 0 else S.Zero
        return found + [MohrTerm(None, S.One, imposed, S.One)] * (imposed != 0)

    def value(self, terms: list[MohrTerm]) -> Expr:
        """Returns their sum, with one fraction for each rigidity."""
        by_rigidity: dict[Expr, list[Expr]] = {}
        for term in terms:
            by_rigidity.setdefault(term.rigidity, []).append(self._integrated(term))
        return sp.Add(*(tidy(expanded(sp.Add(*parts)) / rigidity) for rigidity, parts in by_rigidity.items()))

    def limit(self, bar: BarShown) -> Expr:
        return self._written(bar.extent)

    def _written(self, expr: Expr) -> Expr:
        return self._solution.opened(expr, _LONGEST_FORCE)

    def _integrated(self, term: MohrTerm) -> Expr:
        if term.bar is None:
            return term.first * term.second
        key = term.bar.number * term.bar.is_arc, term.bar.extent, term.first, term.second
        if key not in self._values:
            limit = term.bar.extent if term.bar.is_arc else self.limit(term.bar)
            found = S(term.bar.line.integral(term.first * term.second, 0, limit))
            self._values[key] = self._solution.rewritten(found) if term.bar.is_arc else found
        return self._values[key]

    def _function(self, function: Expr) -> Expr:
        given = coefficients(function).items()
        terms = [
            self._written(value) * basis for basis, value in given if not self._solution.samples.equal(value, S.Zero)
        ]
        found = (tidy if self._planar else self._solution.unified)(sp.Add(*terms))
        if self._planar and term_count(found) > _FEW_TERMS:
            return sp.Add(*terms)
        return min(found, sp.factor(found), key=size) if found.has(ALONG**2) else found

    def _of_bars(self) -> Iterator[Strain]:
        for bar in self._bars:
            forces = [bar.section_forces(ALONG, case) for case in self._system.cases]
            for component, letters in enumerate(SECTION_FORCES):
                if bar.rigidities[component] is not None and any(force[component] != 0 for force in forces[1:]):
                    cases = tuple(self._function(force[component]) for force in forces)
                    rigidity = sp.Mul(*(self._sections.symbol(bar.section, name) for name in RIGIDITIES[component]))
                    yield Strain(bar, component, Name(letters[0], letters[1:], bar.number), rigidity, cases)

    def _of_bearings(self) -> Iterator[Strain]:
        for place, bearing in enumerate(self._system.bearings):
            cases = tuple(self._written(case.bearings[place]) for case in self._system.cases)
            letter = "M" if bearing.component.startswith("M") else "R"
            if any(force != 0 for force in cases[1:]):
                axis = "uvw"["xyz".index(bearing.component[1])]
                yield Strain(None, 0, Name(letter, bearing.joint, axis), bearing.stiffness, cases)
