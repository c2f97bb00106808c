"""The force method: base system, its reactions, unit loads, flexibility coefficients, compatibility, superposition."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr

from symmech.mechanics.elasticity.base_system import BaseSystem
from symmech.mechanics.elasticity.compliance import Compliances, unit_wrench
from symmech.mechanics.elasticity.mohr import Member, MemberValues, Mohr, work
from symmech.mechanics.elasticity.nodal_equations import SectionForce
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.determinate import Cut, Determinate
from symmech.mechanics.statics.equilibrium import State, Values
from symmech.numeric.faults import warn
from symmech.symbolic.geometry import Scalar, Wrench
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.symmetric import ConstrainedLDL, typical_diagonal
from symmech.symbolic.worksheet import ROUTINE, Worksheet
from symmech.tolerances import UNBENT_PIVOT, UNIT_LOAD_GROWTH

MOST_TERMS_WITHOUT_WARNING = 100_000


@dataclass(frozen=True)
class UnitLoad:
    """The base system under one redundant of unit size: a reaction's `cut`, or a `section` force."""

    cut: Cut | None
    section: SectionForce | None
    state: State
    forces: MemberValues

    @property
    def label(self) -> str:
        return self.section.label if self.section else self.cut.label if self.cut else ""

    @property
    def is_moment(self) -> bool:
        return self.section.is_moment if self.section else bool(self.cut and self.cut.is_moment)


@dataclass(frozen=True)
class SolvedCase:
    """The solution for one load case. `load_terms` are the δ_i0, with the misfits' share.

    `multipliers` are the elastic motions of the base system's locks.
    """

    base: State
    forces: MemberValues
    load_terms: list[Expr]
    redundants: list[Expr]
    multipliers: list[Expr]


class ForceMethod:
    """Solves the compatibility equations of a base system.

    The unit loads and δ depend on the structure alone, and are written once. `respond` does the rest for each load
    case.
    """

    def __init__(self, nodal: NodalLoads, base: BaseSystem, bending_only: bool) -> None:
        self._nodal, self._equilibrium, self._sheet, self.base = nodal, nodal.equilibrium, nodal.sheet, base
        self.compliances = Compliances(self._sheet, bending_only)
        self.mohr = Mohr(nodal, self.compliances)
        self._deformations: dict[int, MemberValues] = {}
        self._system = Determinate(base.equations, base.cuts, base.locks)
        self.units = self._unit_loads()
        _warn_if_laborious(self.units)
        with self._sheet.under(Stage.FLEXIBILITY):
            self._unit_deformations = [self.mohr.deformations(unit.forces, False) for unit in self.units]
            self.flexibility = self._flexibility_coefficients()
        self.compliances.refuse_lacking(row[i] for i, row in self.flexibility.items() if i in row)
        self._locked = [
            {i: u.state.values[lock] for i, u in enumerate(self.units) if lock in u.state.values} for lock in base.locks
        ]
        self.needs_all_energy = self.misfit_unresisted = False
        self._undecided = self._find_undecided()
        self._equations = self._factor()
        if bending_only:
            self._require_bending()

    def respond(self, loaded: bool, given: Values, case: str = "") -> State:
        """Returns the state under the `given` actions and, if `loaded`, under loads, misfits and strains."""
        label = " ".join(filter(None, ["0" if self.units else "", case]))
        base = self._base_state(loaded, given, self.base.equations.closed(self.base.cuts) if loaded else {}, label)
        if not self.units:
            return base
        forces, load_terms = self._load_terms(base, case)
        redundants, multipliers = self._compatibility(base, load_terms, case)
        return self._superposition(SolvedCase(base, forces, load_terms, redundants, multipliers), case)

    def unit_state(self, action: Action, case: str) -> State:
        """Returns the state of the base system under a unit of this action."""
        return self._base_state(False, {action: 1}, {}, case)

    def deformations(self, state: State) -> MemberValues:
        if id(state) not in self._deformations:
            self._deformations[id(state)] = self.mohr.deformations(self.mohr.forces(state), state.loaded)
        return self._deformations[id(state)]

    def displacement(self, state: State, action: Action, case: str) -> Scalar:
        """Returns the elastic motion along a unit action by Mohr's integral. Idle freedoms count as held."""
        unit = self.unit_state(action, case)
        multipliers = state.strain.multipliers if state.strain else []
        locked = [times(unit.values.get(lock, 0), motion) for lock, motion in zip(self.base.locks, multipliers)]
        strained = work(self.mohr.forces(unit, case), self.deformations(state))
        return total([strained, self._nodal.imposed_work(unit.values), *locked])

    def _base_state(self, loaded: bool, given: Values, cuts: Mapping[Cut, Scalar], case: str) -> State:
        values = self._system.solve(loaded, given, cuts, Stage.REACTIONS if loaded else Stage.UNIT_LOADS, case)
        return self.base.equations.state(values, loaded)

    def _unit_loads(self) -> list[UnitLoad]:
        units = []
        cuts: list[Cut | SectionForce] = [*self.base.cuts, *self.base.rings]
        for number, cut in enumerate(cuts, 1):
            with self._sheet.under(Stage.UNIT_LOADS, f"case {number}"):
                if isinstance(cut, Cut):
                    state = self._base_state(False, {}, {cut: 1}, str(number))
                    section = self.base.equations.section_of(cut)
                    units.append(UnitLoad(cut, section, state, self.mohr.forces(state, str(number))))
                else:
                    state = self.base.equations.state({}, False)
                    state = replace(state, sections={**state.sections, cut.bar: unit_wrench(cut.component)})
                    units.append(UnitLoad(None, cut, state, self.mohr.forces(state, str(number))))
        return units

    def _flexibility_coefficients(self) -> dict[int, dict[int, Expr]]:
        """Returns δ_ij = Σ ∫ m_i m_j / EI dx, with the like terms for stretching, shear and torsion."""
        delta: dict[int, dict[int, Expr]] = {i: {} for i in range(len(self.units))}
        for i, deformations in enumerate(self._unit_deformations):
            for j in range(i, len(self.units)):
                value = self._sheet.define(Name("delta", i + 1, j + 1), work(self.units[j].forces, deformations))
                if not absent(value):
                    delta[i][j] = delta[j][i] = value
        return delta

    def _load_terms(self, base: State, case: str) -> tuple[MemberValues, list[Expr]]:
        with self._sheet.under(Stage.FLEXIBILITY, "loads"):
            forces = self.mohr.forces(base, f"0 {case}".strip())
            deformations, terms = self.mohr.deformations(forces, base.loaded), []
            for i, unit in enumerate(self.units, 1):
                imposed = self._nodal.imposed_work(unit.state.values) if base.loaded else 0
                terms.append(
                    self._sheet.define(Name("delta", i, 0, case=case), work(unit.forces, deformations) + imposed)
                )
        self.compliances.refuse_lacking(terms)
        return forces, terms

    def _compatibility(self, base: State, load_terms: list[Expr], case: str) -> tuple[list[Expr], list[Expr]]:
        """Returns the redundants and multipliers for which δ X + δ_0 = 0 and no lock carries a load."""
        sides = {i: -term for i, term in enumerate(load_terms)}
        for i, (weight, value) in self._undecided.items() if base.loaded else ():
            sides[i] += weight * value
        with self._sheet.under(Stage.COMPATIBILITY):
            targets = [-base.values.get(lock, 0) for lock in self.base.locks]
            found, multipliers = self._equations.solve(sides, targets, lambda i: Name("X", i + 1, case=case))
            if base.loaded:
                self._require_stable(list(found.values()))
        return [found[i] for i in range(len(load_terms))], multipliers

    def _superposition(self, solution: SolvedCase, case: str) -> State:
        terms: dict[Action, list[Scalar]] = {action: [value] for action, value in solution.base.values.items()}
        wrenches = {bar: [wrench] for bar, wrench in solution.base.sections.items()}
        for unit, redundant in zip(self.units, solution.redundants):
            for bar, wrench in unit.state.sections.items():
                wrenches.setdefault(bar, []).extend([] if wrench.absent else [wrench * redundant])
            for action, value in unit.state.values.items():
                terms.setdefault(action, []).append(times(value, redundant))
        define = self._sheet.define
        with self._sheet.under(Stage.SUPERPOSITION):
            values = {a: define(a.name.of_case(case), total(parts)) for a, parts in terms.items()}
            sections = {
                bar: Wrench.of(define(bar.section_name(c, case), part) for c, part in enumerate(Wrench.sum(parts)))
                for bar, parts in wrenches.items()
            }
        present = {
            action: value for action, value in values.items() if not absent(value) and action not in self.base.locks
        }
        return State(present, solution.base.loaded, sections, solution)

    def _find_undecided(self) -> dict[int, tuple[Expr, Expr]]:
        """Returns the redundants that strain nothing, each with a stand-in compliance and a free value.

        The free values show which outputs are undetermined.
        """
        sheet, count = self._sheet, len(self.units)
        counted = _by_member(self._unit_deformations)
        echelon = _span(sheet, counted, count)
        self._definite = len(echelon) == count
        stresses = _span(sheet, self._locked, count, echelon).null_space(range(count))
        if not stresses:
            return {}
        expansions: MemberValues = {
            (bar, c): part
            for bar in self._nodal.bars
            for c, part in enumerate(self.compliances.expansion(bar, self._nodal.loading(bar), bar.line.end))
        }
        works = {
            i: total([self._nodal.imposed_work(unit.state.values), work(unit.forces, expansions)])
            for i, unit in enumerate(self.units)
        }
        self.misfit_unresisted = not echelon.spans(works)
        self.needs_all_energy = any(not echelon.spans(row) for row in _by_member([u.forces for u in self.units]))
        # The first entry of a null vector is its own free column.
        chosen = range(count) if self.misfit_unresisted or not counted else [next(iter(stress)) for stress in stresses]
        self._definite |= len(chosen) == count
        with sheet.under(Stage.COMPATIBILITY):
            return {i: (self._typical[i], sheet.free()) for i in chosen}

    @cached_property
    def _typical(self) -> dict[int, Expr]:
        """A compliance for each redundant, of the magnitude of the real ones."""
        return typical_diagonal(self._sheet, self.flexibility, self._dimensions)

    @cached_property
    def _dimensions(self) -> dict[Hashable, Scalar]:
        """The factors that give all δ_ii one dimension."""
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
        """Refuses parameters at which a self-stress bends no bar, as when they straighten a frame.

        All outputs are refused then, since even those that do not divide by δ would be different.
        """
        sheet, units, pivots = self._sheet, self._dimensions, self._equations.inner.pivots
        watched = [i for i, pivot in pivots.items() if not sheet.moves(pivot) and not sheet.is_number(pivot)]
        if not watched:
            return
        fixed = [row[i] * units[i] for i, row in self.flexibility.items() if i in row and not sheet.moves(row[i])]
        with sheet.under(Stage.COMPATIBILITY):
            least = sheet.define(ROUTINE, total(fixed)) / UNBENT_PIVOT
        message = "With these parameters a self-stress bends no bar, so energy='bending' leaves it undecided"
        for i in watched:
            sheet.require(pivots[i] * units[i] > least, Fault.PARAMETER, message, "Derive with energy='all'.")

    def _require_stable(self, redundants: list[Expr]) -> None:
        """Refuses positions at which the base system is so nearly unstable that its unit loads lose the digits."""
        sheet = self._sheet
        bars = self._nodal.bars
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
        sheet.require(
            growth < UNIT_LOAD_GROWTH, Fault.SINGULAR, "The force method's base system is unstable", cure, *redundants
        )


def _warn_if_laborious(units: list[UnitLoad]) -> None:
    """Warns if δ has very many terms. Each member adds one for every pair of unit loads that strain it."""
    sharing = Counter(member for unit in units for member in unit.forces)
    if (terms := sum(count * (count + 1) // 2 for count in sharing.values())) > MOST_TERMS_WITHOUT_WARNING:
        cause = f"The force method's δ matrix has {terms:,} terms, which take long to derive and to compile"
        warn(f"{cause}. derive(method='stiffness') gives the same results sooner.")


def _by_member(cases: list[MemberValues]) -> list[dict[int, Expr]]:
    """Returns a row for each member, which holds its value in each case."""
    rows: dict[Member, dict[int, Expr]] = {}
    for i, values in enumerate(cases):
        for member, value in values.items():
            rows.setdefault(member, {})[i] = value
    return list(rows.values())


def _span(sheet: Worksheet, rows: list[dict[int, Expr]], most: int, echelon: Echelon | None = None) -> Echelon:
    """Returns the echelon form of these rows, or adds them to one, until it has the `most` rows possible."""
    echelon = Echelon(sheet) if echelon is None else echelon
    for row in sorted(rows, key=len):
        if len(echelon) < most:
            echelon.add(row)
    return echelon
