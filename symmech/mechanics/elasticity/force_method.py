"""The force method: base system, its reactions, unit loads, flexibility coefficients, compatibility, superposition."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from warnings import warn

from sympy import Expr, S

from symmech.errors import SymmechWarning
from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.base_system import BaseSystem
from symmech.mechanics.elasticity.mohr import Member, Mohr, SectionForces, work
from symmech.mechanics.elasticity.sections import SECTION_FORCES, NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.determinate import Determinate
from symmech.mechanics.statics.equilibrium import State, Values
from symmech.model.joints import MX
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.symmetric import ConstrainedLDL, typical_diagonal
from symmech.symbolic.worksheet import ROUTINE, Worksheet

PATIENT_TERMS = 100_000


@dataclass(frozen=True)
class UnitLoad:
    """The base system under one redundant of unit size."""

    label: str
    is_moment: bool
    state: State
    stresses: SectionForces


@dataclass(frozen=True)
class Solution:
    """One load case worked through. `gaps` are the δ_i0, less the misfits' work."""

    base: State
    stresses: SectionForces
    gaps: list[Expr]
    redundants: list[Expr]
    multipliers: list[Expr]


class ForceMethod:
    """What depends on the structure alone is done once. `respond` does the rest for each load case."""

    def __init__(self, nodal: NodalLoads, base: BaseSystem, bending_only: bool) -> None:
        self._nodal, self._equilibrium, self._sheet, self.base = nodal, nodal.equilibrium, nodal.sheet, base
        self.mohr = Mohr(nodal, bending_only)
        self._strains: dict[int, SectionForces] = {}
        self._system = Determinate(self._equilibrium, base.cuts, base.locks)
        self.units = self._unit_loads()
        _warn_if_laborious(self.units)
        self.flexibility = self._flexibility_coefficients()
        self._locked = [
            {i: u.state.values[lock] for i, u in enumerate(self.units) if lock in u.state.values} for lock in base.locks
        ]
        self.unseen_by_energy = self.misfit_unresisted = False
        self._undecided = self._find_undecided()
        self._equations = self._factor()
        if bending_only:
            self._require_bending()

    def respond(self, loaded: bool, given: Values, case: str = "") -> State:
        base = self._base_reactions(loaded, given, case)
        if not self.units:
            return base
        stresses, gaps = self._load_coefficients(base, case)
        redundants, multipliers = self._compatibility(base, gaps, case)
        return self._superposition(Solution(base, stresses, gaps, redundants, multipliers), case)

    def elastic(self, state: State, freedom: Action) -> Expr | None:
        """The joint's elastic motion by the unit-load theorem, or None if it is not decided."""
        sheet, case = self._sheet, freedom.connection.name if freedom.connection else ""
        unit = State(self._system.solve(False, {freedom: 1}, {}, Stage.UNIT_LOADS, case), False)
        if self.misfit_unresisted or any(restraint in unit.values for restraint in self._equilibrium.restraints):
            return None
        with sheet.under(Stage.RESULTS, "elastic motions"):
            if id(state) not in self._strains:
                self._strains[id(state)] = self.mohr.strains(self.mohr.stresses(state))
            multipliers = state.strain.multipliers if state.strain else []
            locked = [times(unit.values.get(lock, 0), motion) for lock, motion in zip(self.base.locks, multipliers)]
            strained = work(self.mohr.stresses(unit, case), self._strains[id(state)])
            return sheet.define(
                Name("xi", case), total([strained, -self._equilibrium.misfit_work(unit.values), *locked])
            )

    def _base_reactions(self, loaded: bool, given: Values, case: str) -> State:
        label = " ".join(filter(None, ["0" if self.units else "", case]))
        return State(
            self._system.solve(loaded, given, {}, Stage.REACTIONS if loaded else Stage.UNIT_LOADS, label), loaded
        )

    def _unit_loads(self) -> list[UnitLoad]:
        cases: list[tuple[str, bool, State]] = []
        for number, cut in enumerate(self.base.cuts, 1):
            values = self._system.solve(False, {}, {cut: 1}, Stage.UNIT_LOADS, str(number))
            cases.append((cut.label, cut.is_moment, State(values, False)))
        for bar in (bar for framework in self._nodal.frameworks.values() for bar in framework.chords):
            for c in components(self._equilibrium.configuration.model):
                label = f"{SECTION_FORCES[c]} in the middle of bar {bar.start}-{bar.end} of {bar.body.name}"
                cases.append((label, c >= MX, State({}, False, {(bar, c): S.One})))
        units = []
        for number, (label, is_moment, state) in enumerate(cases, 1):
            with self._sheet.under(Stage.UNIT_LOADS, f"case {number}"):
                units.append(UnitLoad(label, is_moment, state, self.mohr.stresses(state, str(number))))
        return units

    def _flexibility_coefficients(self) -> dict[int, dict[int, Expr]]:
        """δ_ij = Σ ∫ m_i m_j / EI dx, with the like terms for stretching and torsion."""
        delta: dict[int, dict[int, Expr]] = {i: {} for i in range(len(self.units))}
        with self._sheet.under(Stage.FLEXIBILITY):
            for i, unit in enumerate(self.units):
                strains = self.mohr.strains(unit.stresses)
                for j in range(i, len(self.units)):
                    value = self._sheet.define(Name("delta", i + 1, j + 1), work(self.units[j].stresses, strains))
                    if not absent(value):
                        delta[i][j] = delta[j][i] = value
        return delta

    def _load_coefficients(self, base: State, case: str) -> tuple[SectionForces, list[Expr]]:
        with self._sheet.under(Stage.FLEXIBILITY, "loads"):
            stresses = self.mohr.stresses(base, f"0 {case}".strip())
            strains, gaps = self.mohr.strains(stresses), []
            for i, unit in enumerate(self.units, 1):
                misfit = self._equilibrium.misfit_work(unit.state.values) if base.loaded else 0
                gaps.append(self._sheet.define(Name("delta", i, 0, case=case), work(unit.stresses, strains) - misfit))
        return stresses, gaps

    def _compatibility(self, base: State, gaps: list[Expr], case: str) -> tuple[list[Expr], list[Expr]]:
        """δ X + δ_0 = 0, and no load on the locks."""
        sides = {i: -gap for i, gap in enumerate(gaps)}
        for i, (weight, value) in self._undecided.items() if base.loaded else ():
            sides[i] += weight * value
        with self._sheet.under(Stage.COMPATIBILITY):
            targets = [-base.values.get(lock, 0) for lock in self.base.locks]
            found, multipliers = self._equations.solve(sides, targets, lambda i: Name("X", i + 1, case=case))
            if base.loaded:
                self._guard(list(found.values()))
        return [found[i] for i in range(len(gaps))], multipliers

    def _superposition(self, solution: Solution, case: str) -> State:
        terms: dict[Action, list[Scalar]] = {action: [value] for action, value in solution.base.values.items()}
        rings: dict[tuple[Bar, int], Expr] = {}
        for unit, redundant in zip(self.units, solution.redundants):
            rings |= dict.fromkeys(unit.state.rings, redundant)
            for action, value in unit.state.values.items():
                terms.setdefault(action, []).append(times(value, redundant))
        with self._sheet.under(Stage.SUPERPOSITION):
            values = {a: self._sheet.define(a.name.of_case(case), total(parts)) for a, parts in terms.items()}
        present = {
            action: value for action, value in values.items() if not absent(value) and action not in self.base.locks
        }
        return State(present, solution.base.loaded, rings, solution)

    def _find_undecided(self) -> dict[int, tuple[Expr, Expr]]:
        """Redundants that strain nothing. Each gets a stand-in compliance and a free value, to see what it sways."""
        sheet, count = self._sheet, len(self.units)
        rows: dict[Member, dict[int, Expr]] = {}
        for i, unit in enumerate(self.units):
            for member, value in unit.stresses.items():
                rows.setdefault(member, {})[i] = value
        counted = [row for member, row in rows.items() if self.mohr.counts(member)]
        echelon = _span(sheet, counted, count)
        self._definite = len(echelon) == count
        stresses = _span(sheet, self._locked, count, echelon).null_space(range(count))
        if not stresses:
            return {}
        works = {i: self._equilibrium.misfit_work(unit.state.values) for i, unit in enumerate(self.units)}
        self.misfit_unresisted = not echelon.spans(works)
        self.unseen_by_energy = any(not echelon.spans(row) for row in rows.values())
        # The first entry of a null vector is its own free column.
        chosen = range(count) if self.misfit_unresisted or not counted else [next(iter(stress)) for stress in stresses]
        self._definite |= len(chosen) == count
        with sheet.under(Stage.COMPATIBILITY):
            return {i: (self._typical[i], sheet.free()) for i in chosen}

    @cached_property
    def _typical(self) -> dict[int, Expr]:
        """Compliances of the size of the real ones."""
        return typical_diagonal(self._sheet, self.flexibility, self._dimensions)

    @cached_property
    def _dimensions(self) -> dict[Hashable, Scalar]:
        """Factors that give all δ_ii one dimension."""
        square = self._equilibrium.configuration.round_size**2
        return {i: square if unit.is_moment else 1 for i, unit in enumerate(self.units)}

    def _factor(self) -> ConstrainedLDL:
        matrix: dict[int, dict[int, Expr]] = {i: dict(row) for i, row in self.flexibility.items()}
        for i, (weight, _) in self._undecided.items():
            matrix[i][i] = matrix[i].get(i, 0) + weight
        with self._sheet.under(Stage.COMPATIBILITY):
            typical = self._typical if self._locked and not self._definite else None
            return ConstrainedLDL(self._sheet, matrix, self._locked, typical)

    def _require_bending(self) -> None:
        """A parameter may straighten the bars. Even reactions that do not divide by δ are then other ones."""
        sheet, units, pivots = self._sheet, self._dimensions, self._equations.inner.pivots
        watched = [i for i, pivot in pivots.items() if not sheet.moves(pivot) and not sheet.is_number(pivot)]
        if not watched:
            return
        fixed = [row[i] * units[i] for i, row in self.flexibility.items() if i in row and not sheet.moves(row[i])]
        with sheet.under(Stage.COMPATIBILITY):
            least = sheet.define(ROUTINE, total(fixed)) / 10**14
        message = "With these parameters a self-stress bends no bar, so energy='bending' leaves it undecided"
        for i in watched:
            sheet.require(pivots[i] * units[i] > least, Fault.PARAMETER, message, "Derive with energy='all'.")

    def _guard(self, redundants: list[Expr]) -> None:
        """At other parameters the base system may come close to unstable. Its unit loads then grow, and digits go."""
        sheet = self._sheet
        bars = [bar for framework in self._nodal.frameworks.values() for bar in framework.bars]
        square = total(bar.length**2 for bar in bars) if bars else self._equilibrium.configuration.round_size**2
        square = sheet.define(ROUTINE, square)
        sums: Mapping[int, list[Scalar]] = {-1: [], 0: [], 1: []}
        for unit in () if self.base.locks else self.units:
            for action, value in unit.state.values.items():
                if (
                    not sheet.is_number(value)
                    and value.as_coeff_Mul()[1] ** 2 not in sums[unit.is_moment - action.is_moment]
                ):
                    sums[unit.is_moment - action.is_moment].append(value.as_coeff_Mul()[1] ** 2)
        growth = sheet.define(ROUTINE, total(times(total(parts), square**power) for power, parts in sums.items()))
        cure = "Derive with method='stiffness', or with these parameters as the defaults, so that another is chosen."
        sheet.require(growth < 10**10, Fault.SINGULAR, "The force method's base system is unstable", cure, *redundants)


def _warn_if_laborious(units: list[UnitLoad]) -> None:
    """Each member adds a term to δ for every pair of unit loads that strain it."""
    sharing = Counter(member for unit in units for member in unit.stresses)
    if (terms := sum(count * (count + 1) // 2 for count in sharing.values())) > PATIENT_TERMS:
        cause = f"The force method's δ matrix has {terms:,} terms, which take long to derive and to compile"
        warn(f"{cause}. derive(method='stiffness') gives the same results sooner.", SymmechWarning, stacklevel=8)


def _span(sheet: Worksheet, rows: list[dict[int, Expr]], most: int, echelon: Echelon | None = None) -> Echelon:
    echelon = Echelon(sheet) if echelon is None else echelon
    for row in sorted(rows, key=len):
        if len(echelon) < most:
            echelon.add(row)
    return echelon
