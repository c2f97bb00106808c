"""The force method's equations δ·X + δ₀ = 0, and their Mohr-Maxwell integrals, in the user's own symbols."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from numbers import Integral

import sympy as sp
from sympy import Expr, ImmutableMatrix, Symbol

from symmech.errors import SymmechError
from symmech.formulas.many import ClosedForms
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.bars import SECTION_FORCES
from symmech.mechanics.elasticity.centre_lines import ALONG, coefficients
from symmech.mechanics.elasticity.workings import BarShown, JointSpring, LoadCase
from symmech.symbolic.program import needed
from symmech.symbolic.step import Angle, Branch, Define

MOST_TYPESET = 4  # redundants
MOST_FACTORED = 30  # operations


@dataclass(frozen=True)
class Term:
    """One term of a Mohr-Maxwell sum: `first · second / rigidity`, integrated along a bar if it has one.

    Attributes:
        part: The bar's label, or the joint's name. It is empty for the work on misfits and on rigid bodies' growth.
        component: The section force, such as "Mz", or the joint's component.
        first: That force in the unit case.
        second: That force in the other case, or the free strain that `first` works on.
        rigidity: EI, EA, GJ, κGA or the bearing's stiffness. It is 1 for a free strain.
        expr: The term, as an unevaluated `sympy.Integral` on a bar.
    """

    part: str
    component: str
    first: Expr
    second: Expr
    rigidity: Expr
    expr: Expr


class MohrSums:
    """Writes the work of one load case on another's strains in the position and the parameters alone."""

    def __init__(self, derived: Derived, bars: tuple[BarShown, ...], bearings: tuple[JointSpring, ...]) -> None:
        self._derived, self._bars, self._bearings = derived, bars, bearings
        self._short: dict[Expr, Expr] = {}
        self.distance, self.angle = (self._unused(names) for names in (("x", "s", "xi"), ("phi", "psi", "chi")))

    def terms(self, unit: LoadCase, other: LoadCase) -> Iterator[Term]:
        for bar in (bar for bar in self._bars if bar.number in unit.forces or bar.label in unit.passing):
            x = self.angle if bar.is_arc else self.distance
            limits, scale = (x, 0, self.short(bar.extent)), self.short(bar.line.scale)
            firsts, seconds = (bar.section_forces(ALONG, case) for case in (unit, other))
            strains = [(*entry, seconds[entry[0]]) for entry in enumerate(bar.rigidities) if entry[1] is not None]
            for component, rigidity, force in strains + [(0, sp.S.One, bar.loading.strain)] * other.loaded:
                if firsts[component] != 0 and force != 0:
                    first, second = self._function(firsts[component], x), self._function(force, x)
                    integral = sp.Integral(first * second * scale / rigidity, limits)
                    if first != 0 and second != 0:
                        yield Term(bar.label, SECTION_FORCES[component], first, second, rigidity, integral)
        for bearing, first, second in zip(self._bearings, unit.bearings, other.bearings):
            if first != 0 and second != 0:
                first, second, stiffness = self.short(first), self.short(second), bearing.stiffness
                yield Term(bearing.joint, bearing.component, first, second, stiffness, first * second / stiffness)
        if other.loaded and unit.imposed != 0:
            yield Term("", "", sp.S.One, self.short(unit.imposed), sp.S.One, self.short(unit.imposed))

    def short(self, expr: Expr) -> Expr:
        """Returns an expression of the steps in its shortest form found, or else with the steps simply put in."""
        factor, rest = sp.S(expr).as_coeff_Mul()
        if rest.is_Atom and rest not in self._derived.program.names:
            return expr
        if rest not in self._short:
            found = self._closed_forms.of(rest)
            self._short[rest] = self._put_in(rest) if found is None else found
        return factor * self._short[rest]

    @property
    def conditions(self) -> tuple[sp.Basic, ...]:
        """The relations between the parameters that the expressions read so far rely on, such as L > 0."""
        return self._closed_forms.conditions()

    def conditions_in_order(self) -> tuple[sp.Basic, ...]:
        """Returns the `conditions`, and those that keep the points in their order, as the integrals' limits need."""
        return self._closed_forms.conditions(bar.extent for bar in self._bars)

    @cached_property
    def _closed_forms(self) -> ClosedForms:
        return ClosedForms(self._derived.program)

    def _function(self, function: Expr, x: Symbol) -> Expr:
        terms = [self.short(value) * basis.xreplace({ALONG: x}) for basis, value in coefficients(function).items()]
        plain = sp.Add(*terms)
        factored = [sp.factor(plain)] if len(terms) > 1 and sp.count_ops(plain) <= MOST_FACTORED else []
        return min(*factored, sp.factor_terms(plain), plain, key=sp.count_ops)

    def _put_in(self, expr: Expr) -> Expr:
        meanings: dict[Symbol, Expr] = {}
        for step in needed(self._derived.program.steps, [expr], requirements=False):
            if not isinstance(step, Define | Angle | Branch):
                raise SymmechError(
                    "The compatibility equations rest on an iteration, so they have no formula in the position and "
                    "the parameters alone. See d.delta and d.steps."
                )
            meanings[step.symbol] = step.expr.xreplace(meanings)
        return expr.xreplace(meanings)

    def _unused(self, names: tuple[str, ...]) -> Symbol:
        taken = self._derived.parameters
        longer = names[0] + "_" * max(map(len, taken or [""]))
        return Symbol(next((name for name in names if name not in taken), longer))


class Compatibility:
    """The force method's equations δ·X + δ₀ = 0. `Derivation.compatibility` gives them.

    Each entry is worked out when it is first asked for.

        c = m.derive(energy="bending", redundants=["D.Fx"]).compatibility
        c.delta[0, 0], c.delta0[0], c.integral(1, 0)
    """

    def __init__(self, derived: Derived) -> None:
        if derived.workings.compatibility is None:
            raise SymmechError(
                "There are no compatibility equations. They need redundant constraints, beams or bearings that these "
                "strain, and method='force'."
            )
        self._system = derived.workings.compatibility
        self._sums = MohrSums(derived, derived.workings.bars, self._system.bearings)

    @property
    def redundants(self) -> tuple[str, ...]:
        """The names of X₁, X₂ and so on. `derive(redundants=)` accepts them."""
        return self._system.redundants

    @cached_property
    def delta(self) -> ImmutableMatrix:
        """The flexibility coefficients δij."""
        return ImmutableMatrix([[self._sums.short(entry) for entry in row] for row in self._system.delta])

    @cached_property
    def delta0(self) -> ImmutableMatrix:
        """The load terms δi0, as a column. They include misfits and thermal strains."""
        return ImmutableMatrix([self._sums.short(entry) for entry in self._system.load_terms])

    @cached_property
    def locks(self) -> ImmutableMatrix:
        """The load on each locked freedom in the cases 0, 1, 2 and so on, as the rows [b₀ | B].

        It has rows only where no determinate base system is stable in every position. The equations are then
        δ·X + δ₀ + Bᵀ·μ = 0 and B·X + b₀ = 0.
        """
        entries = [self._sums.short(entry) for _, row, loaded in self._system.locks for entry in (loaded, *row)]
        return ImmutableMatrix(len(self._system.locks), len(self.redundants) + 1, entries)

    @cached_property
    def conditions(self) -> tuple[sp.Basic, ...]:
        """The relations between the parameters under which the entries and integrals hold, such as a load's span."""
        _ = self.delta, self.delta0  # working them out settles their signs
        return self._sums.conditions_in_order()

    def terms(self, i: int, j: int) -> tuple[Term, ...]:
        """Returns the terms of δij, bar by bar and then joint by joint. The numbers are those of `integral`."""
        count = len(self.redundants)
        if not (isinstance(i, Integral) and isinstance(j, Integral) and 1 <= i <= count and 0 <= j <= count):
            raise SymmechError(
                f"There is no δ({i!r}, {j!r}). Give i from 1 to {count}, and j likewise or 0 for the loads."
            )
        return tuple(self._sums.terms(self._system.cases[i], self._system.cases[j]))

    def integral(self, i: int, j: int) -> Expr:
        """Returns δij as unevaluated integrals from each bar's start, plus the terms of bearings and misfits.

        Args:
            i: The redundant's number, from 1.
            j: Another's, or 0 for the loads.
        """
        return sp.Add(*(term.expr for term in self.terms(i, j)))

    def __repr__(self) -> str:
        return f"<Compatibility: delta X + delta0 = 0, with X = ({', '.join(self.redundants)})>"

    def _repr_latex_(self) -> str | None:
        if len(self.redundants) > MOST_TYPESET or self._system.locks:
            return None
        unknowns = ImmutableMatrix(sp.symbols(f"X_1:{len(self.redundants) + 1}"))
        return rf"$\displaystyle {sp.latex(self.delta)} {sp.latex(unknowns)} + {sp.latex(self.delta0)} = 0$"
