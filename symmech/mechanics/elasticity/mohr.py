"""Mohr-Maxwell integrals: the work that one state's section forces do on another's strains."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

import sympy as sp
from sympy import Expr

from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.sections import SECTION_FORCES, NodalLoads
from symmech.mechanics.statics.connections import Connection
from symmech.mechanics.statics.equilibrium import State
from symmech.model.joints import COMPONENTS, FX, FY, FZ, MX
from symmech.symbolic.geometry import Scalar, Wrench, X
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE

# A bar's section force, or a component of a joint that gives.
Member = tuple[Bar | Connection, int]
SectionForces = dict[Member, Expr]
STRETCHING = (FX, MX)


@cache
def _integral(power: int) -> tuple[sp.Symbol, Expr]:
    """∫ xⁿ dx over a bar of length l, with x from its middle."""
    x, l = sp.symbols("x l")
    primitive = sp.Poly(x**power, x).integrate().as_expr()
    return l, primitive.xreplace({x: l / 2}) - primitive.xreplace({x: -l / 2})


def integral(power: int, length: Expr) -> Expr:
    symbol, value = _integral(power)
    return value.xreplace({symbol: length})


class Mohr:
    """Measured from a bar's middle, a moment is its mean plus the shear force times x, and ∫ x dx vanishes.

    So ∫ m M / EI dx is a sum of products of like section forces, each with a `compliance`.
    """

    def __init__(self, nodal: NodalLoads, bending_only: bool) -> None:
        self._nodal, self._sheet, self._bending_only = nodal, nodal.sheet, bending_only
        self._compliances: dict[Member, Expr] = {}

    def stresses(self, state: State, case: str = "") -> SectionForces:
        equilibrium, found = self._nodal.equilibrium, dict[Member, Scalar]()
        for bar, middle in self._nodal.middles(state, case).items():
            if state.loaded and not bar.intensity.absent:
                sag = X.cross(bar.axes.into(bar.intensity)) * (integral(2, bar.length) / bar.length / 2)
                middle = Wrench(middle.force, self._sheet.vector(ROUTINE, middle.moment + sag))
            found |= {(bar, component): part for component, part in enumerate(middle)}
        for connection in (connection for connection in equilibrium.connections if connection.stiffness):
            wrench = equilibrium.resultant(state.values, connection, connection.frame.axes)
            found |= {(connection, c): self._sheet.define(ROUTINE, wrench[c]) for c in connection.stiffness}
        return {member: value for member, value in found.items() if not absent(value)}

    def counts(self, member: Member) -> bool:
        return not (self._bending_only and isinstance(member[0], Bar) and member[1] in STRETCHING)

    def strains(self, stresses: SectionForces) -> SectionForces:
        counted = {member: value for member, value in stresses.items() if self.counts(member)}
        return {
            member: self._sheet.define(ROUTINE, self.compliance(member) * value) for member, value in counted.items()
        }

    def compliance(self, member: Member) -> Expr:
        if member not in self._compliances:
            part, component = member
            if isinstance(part, Connection):
                name, value = Name("f", part.name, COMPONENTS[component]), 1 / part.stiffness[component]
            else:
                s = part.section
                rigidity = (s.E * s.A, s.E * s.Iz, s.E * s.Iy, s.G * s.J, s.E * s.Iy, s.E * s.Iz)[component]
                name = Name("f", SECTION_FORCES[component], part.number)
                value = integral(2 if component in (FY, FZ) else 0, part.length) / rigidity
            self._compliances[member] = self._sheet.define(name, value)
        return self._compliances[member]


def work(stresses: Mapping[Member, Expr], strains: Mapping[Member, Expr]) -> Scalar:
    return total(times(value, strains[member]) for member, value in stresses.items() if member in strains)
