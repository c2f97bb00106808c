"""The displacement method in Plücker coordinates: the nodes' small twists are the unknowns.

It shares with the force method only the statics, a loaded bar's free deformation and an arc's flexibility, so each
checks the other.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from sympy import Expr, S

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.centre_lines import Straight
from symmech.mechanics.elasticity.compliance import Compliances, unit_wrench
from symmech.mechanics.elasticity.nodal_equations import NodalEquations
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.equilibrium import Freedom, NodeComponent, State, Values
from symmech.model.joints import FY, FZ, MX, MY, MZ
from symmech.symbolic.geometry import Scalar, Wrench
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.linear import Elimination
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.symmetric import ConstrainedLDL, typical_diagonal
from symmech.symbolic.worksheet import ROUTINE
from symmech.tolerances import SOUND_TIE, STIFFNESS_SPREAD

# A linear form in the freedoms. Its entry under MISFIT is a constant, which counts in the loaded case only.
Form = Mapping[Any, Expr]
MISFIT = None


@dataclass(frozen=True)
class _Spring:
    """One way of straining a bar or a joint: its force is `stiffness` times `strain`."""

    stiffness: Expr
    strain: Form
    member: Bar | Action
    mode: Wrench = Wrench()  # a bar's section forces, for each unit of the spring's force


class DisplacementMethod:
    """Solves the stiffness equations of the nodes.

    The joints' rigid components tie the nodes' twists together. What they leave free are the unknowns.
    """

    needs_all_energy = False

    def __init__(self, nodal: NodalLoads) -> None:
        self._nodal, self._equilibrium, self._sheet = nodal, nodal.equilibrium, nodal.sheet
        self._active = components(self._equilibrium.configuration.model)
        self._statics = NodalEquations(nodal, nodal.frameworks)
        self.misfit_unresisted = False
        self.compliances = Compliances(self._sheet, False)
        with self._sheet.under(Stage.STIFFNESS, "assembly"):
            self._springs = [
                spring for frame in nodal.frameworks.values() for bar in frame.bars for spring in self._bar(bar)
            ]
            self._rigid: list[Action] = []
            for action in self._equilibrium.unknowns:
                if action.stiffness is not None:
                    self._springs.append(_Spring(action.stiffness, self._opening(action), action))
                else:
                    self._rigid.append(action)
            self._tied: dict[Freedom, Form] = {}
            self._undecided: dict[Action, Expr] = {}
            self._constraints = self._tie_nodes()
            self._strains = [self._in_free(spring.strain) for spring in self._springs]
            matrix = self._assemble()
        with self._sheet.under(Stage.STIFFNESS, "factorisation"):
            rows = [_linear_part(form) for form in self._constraints]
            units = {key: 1 if key.component >= MX else self._equilibrium.configuration.round_size**2 for key in matrix}
            typical = typical_diagonal(self._sheet, matrix, units) if rows else None
            self._equations = ConstrainedLDL(self._sheet, matrix, rows, typical)
            self._warn_of_lost_digits(matrix)
            self._nodes = _transposed(
                {a: _linear_part(self._opening(a)) for a in self._rigid if a not in self._undecided}
            )
            self._reactions = Elimination(self._sheet, list(self._nodes.values()))

    def respond(self, loaded: bool, given: Values, case: str = "") -> State:
        """Returns the state under the `given` actions and, if `loaded`, under loads, misfits and strains."""
        sheet, given = self._sheet, dict(given) | (self._undecided if loaded else {})
        with sheet.under(Stage.STIFFNESS, "displacements"):
            loads = self._sum([(self._statics.sides(loaded, given), -1)])
            preloads = [
                (form, -s.stiffness * form.get(MISFIT, 0)) for s, form in zip(self._springs, self._strains) if loaded
            ]
            sides = self._sum([(self._in_free(loads), 1), *preloads])
            targets = [-form.get(MISFIT, 0) if loaded else 0 for form in self._constraints]
            twists, _ = self._equations.solve(sides, targets, lambda key: _twist_name(key, case))
            twists[MISFIT] = S(int(loaded))
            twists |= {
                key: sheet.define(_twist_name(key, case), _value(form, twists)) for key, form in self._tied.items()
            }
        with sheet.under(Stage.STIFFNESS, "reactions"):
            forces = [
                sheet.define(ROUTINE, s.stiffness * sheet.define(ROUTINE, _value(s.strain, twists)))
                for s in self._springs
            ]
            unbalanced = self._sum([(loads, -1), *((s.strain, force) for s, force in zip(self._springs, forces))])
            values = self._reactions.solve(
                [unbalanced.get(key, 0) for key in self._nodes], lambda a: a.name.of_case(case)
            )
            sections: dict[Bar, list[Wrench]] = {}
            for spring, force in zip(self._springs, forces):
                if isinstance(spring.member, Action):
                    values[spring.member] = -force
                elif spring.member in self._nodal.frameworks[spring.member.body].chords:
                    sections.setdefault(spring.member, []).append(spring.mode * force)
            chords = {
                bar: Wrench.of(
                    sheet.define(bar.section_name(c, case), part) for c, part in enumerate(Wrench.sum(parts))
                )
                for bar, parts in sections.items()
            }
        return State({a: value for a, value in (values | given).items() if not absent(value)}, loaded, chords, twists)

    def displacement(self, state: State, action: Action, case: str) -> Scalar:
        """Returns the elastic motion along a unit action. Idle freedoms count as held."""
        return _value(self._opening(action), state.strain)

    def _warn_of_lost_digits(self, matrix: dict[Freedom, dict[Freedom, Expr]]) -> None:
        """Writes a warning for pivots so much smaller than their diagonal entries that digits are lost."""
        pivots = self._equations.inner.pivots
        losses = [row.get(key, 0) / pivots[key] for key, row in matrix.items()]
        # A stiff joint's force is its stiffness times the tiny remainder of its misfit.
        forced = [s for s in self._springs if isinstance(s.member, Action) and not absent(s.strain.get(MISFIT, 0))]
        losses.append(times(total(s.stiffness for s in forced), total(1 / pivot for pivot in pivots.values())))
        loss = self._sheet.define(ROUTINE, total(losses))
        message = "The stiffnesses lie so far apart that a kernel of the displacement method keeps six digits at most"
        self._sheet.require(
            loss**2 < STIFFNESS_SPREAD**2, Fault.CAUTION, message, "Use method='force'.", *pivots.values()
        )

    def _bar(self, bar: Bar) -> list[_Spring]:
        """Returns one spring for each way in which the bar's ends can twist against each other."""
        if not self._sheet.is_number(bar.length):
            message = f"The bar from {bar.start!r} to {bar.end!r} of body {bar.body.name!r} has no length"
            self._sheet.require(bar.length > 0, Fault.PARAMETER, message, "Use method='force', which allows that.")
        nodal = self._nodal
        springs, free = [], self.compliances.under_loads(bar, nodal.loading(bar))
        for component, (mode, stiffness) in zip(self._active, self._modes(bar)):
            ends = [nodal.at_node(bar.body, n, nodal.on_node(bar, n, mode, False)) for n in (bar.end, bar.start)]
            strain = self._sum([*((form, -1) for form in ends), ({MISFIT: S.One}, -mode.power(free))])
            springs.append(
                _Spring(self._sheet.define(Name("K", *bar.section_name(component).index), stiffness), strain, bar, mode)
            )
        return springs

    def _modes(self, bar: Bar) -> list[tuple[Wrench, Expr]]:
        """Returns section forces of which none works on another's deformation, each with its stiffness."""
        for component in self._active:
            if self.compliances.counts(bar.section, component) and bar.section.rigidity(component) is None:
                raise SymmechError(f"{bar.section.complaint(component, bar.label)} The force method may need less.")
        if isinstance(bar.line, Straight):
            return [(unit_wrench(c), _straight_stiffness(bar, c)) for c in self._active]
        sheet, found = self._sheet, list[tuple[Wrench, Expr]]()

        def work(first: Wrench, second: Wrench) -> Scalar:
            columns = {c: self.compliances.flexibilities(bar, c) for c in self._active}
            return total(times(times(first[i], second[c]), f) for c in columns for i, f in columns[c].items())

        for unit in map(unit_wrench, self._active):
            mode = Wrench.sum([unit, *(other * -(work(unit, other) * stiffness) for other, stiffness in found)])
            mode = sheet.wrench(ROUTINE, ROUTINE, mode)
            found.append((mode, 1 / sheet.define(ROUTINE, work(mode, mode))))
        return found

    def _opening(self, action: Action) -> Form:
        """Returns how far a joint opens along this action, beyond its misfit.

        By virtual work, the same factors are the action's loads on the nodes.
        """
        return self._sum([({MISFIT: self._nodal.imposed_work({action: 1})}, 1), (self._statics.column(action), 1)])

    def _tie_nodes(self) -> list[Form]:
        """Solves each rigid component for a freedom whose factor is a sound number. Returns those left over."""
        sheet, left, independent, with_misfits = self._sheet, [], Echelon(self._sheet), Echelon(self._sheet)
        for action in self._rigid:
            opening = self._opening(action)
            consistent = not with_misfits.add(opening)
            if not independent.add(_linear_part(opening)):
                self.misfit_unresisted |= not consistent
                self._undecided[action] = sheet.free()
                continue
            form = self._in_free(opening)
            alike = (key for key in form if key and (key.component >= MX) == action.is_moment)
            cosines = {key: round(abs(sheet.nominal(form[key])), 9) for key in alike if sheet.is_number(form[key])}
            pivots = {key: cosine for key, cosine in cosines.items() if cosine > SOUND_TIE}
            if not pivots:
                left.append(opening)
                continue
            pivot = max(pivots, key=lambda key: (key in opening, pivots[key], key.body is action.second))
            solved = self._sum([({key: entry for key, entry in form.items() if key != pivot}, -1 / form[pivot])])
            self._tied[pivot] = solved
            self._tied = {key: self._in_free(tied) if pivot in tied else tied for key, tied in self._tied.items()}
        return [self._in_free(form) for form in left]

    def _assemble(self) -> dict[Freedom, dict[Freedom, Expr]]:
        freedoms = sorted(self._statics.balances, key=lambda key: self._equilibrium.configuration.order.index(key.body))
        free = {key: index for index, key in enumerate(freedoms) if key not in self._tied}
        terms: dict[tuple[Freedom, Freedom], list[Expr]] = {}
        for spring, form in zip(self._springs, map(_linear_part, self._strains)):
            for row, entry in form.items():
                force = self._sheet.define(ROUTINE, spring.stiffness * entry)
                for column in (column for column in form if free[column] >= free[row]):
                    terms.setdefault((row, column), []).append(force * form[column])
        matrix: dict[Freedom, dict[Freedom, Expr]] = {key: {} for key in free}
        for (row, column), parts in terms.items():
            matrix[row][column] = matrix[column][row] = self._sheet.define(Name("K", routine=True), total(parts))
        return matrix

    def _in_free(self, form: Form) -> Form:
        """Returns the form with the tied freedoms replaced by the free ones."""
        return self._sum((self._tied.get(key, {key: S.One}), entry) for key, entry in form.items())

    def _sum(self, scaled: Iterable[tuple[Form, Scalar]]) -> Form:
        terms: dict[Freedom | None, list[Scalar]] = {}
        for form, factor in scaled:
            for key, entry in form.items():
                terms.setdefault(key, []).append(times(entry, factor))
        sums = {key: self._sheet.define(ROUTINE, total(parts)) for key, parts in terms.items()}
        return {key: value for key, value in sums.items() if not absent(value)}


def _straight_stiffness(bar: Bar, component: int) -> Expr:
    """Returns an entry of a straight bar's stiffness about its middle, which is diagonal in its own axes."""
    section, length = bar.section, bar.length
    if component not in (FY, FZ):
        return section.rigidity(component) / length
    bending = S(section.rigidity(MZ if component == FY else MY))
    softening = 0 if section.shear is None else 12 * bending / (section.rigidity(component) * length**2)
    return 12 * bending / (length**3 * (1 + softening))


def _linear_part(form: Form) -> dict:
    return {key: entry for key, entry in form.items() if key is not MISFIT}


def _transposed(columns: dict[Action, dict]) -> dict[Freedom, dict[Action, Expr]]:
    rows: dict[Freedom, dict[Action, Expr]] = {}
    for action, column in columns.items():
        for key, entry in column.items():
            rows.setdefault(key, {})[action] = entry
    return rows


def _value(form: Form, twists: dict) -> Scalar:
    return total(times(entry, twists[key]) for key, entry in form.items())


def _twist_name(key: Freedom, case: str) -> Name:
    node, letter = key.node if isinstance(key, NodeComponent) else "", "phi" if key.component >= MX else "u"
    return Name(letter, node, key.body.number, "XYZ"[key.component % 3], case=case)
