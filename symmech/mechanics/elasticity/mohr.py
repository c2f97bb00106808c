"""Mohr-Maxwell integrals: the work that one state's section forces do on another's strains."""

from __future__ import annotations

from collections.abc import Mapping

from sympy import Expr, S

from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.compliance import Compliances
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.statics.connections import Connection
from symmech.mechanics.statics.equilibrium import State
from symmech.model.joints import COMPONENTS
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE

# A component of a bar's section forces at its origin, or of a joint that gives.
Member = tuple[Bar | Connection, int]
MemberValues = dict[Member, Expr]


class Mohr:
    """Finds the members' forces and deformations, whose products are the Mohr integrals.

    A unit case loads no bar between its nodes, so its section forces follow from those at the bar's origin. Then ∫ m M
    / EI dx is the work of that wrench on the bar's deformation, the twist of its end against its start.
    """

    def __init__(self, nodal: NodalLoads, compliances: Compliances) -> None:
        self._nodal, self._sheet, self.compliances = nodal, nodal.sheet, compliances

    def forces(self, state: State, case: str = "") -> MemberValues:
        """Returns the section forces at each bar's origin, and the forces in the joints that give."""
        equilibrium, found = self._nodal.equilibrium, dict[Member, Scalar]()
        for bar, wrench in self._nodal.section_forces(state, case).items():
            found |= {(bar, component): part for component, part in enumerate(wrench)}
        for connection in (connection for connection in equilibrium.connections if connection.stiffness):
            wrench = equilibrium.resultant(state.values, connection, connection.frame.axes)
            found |= {(connection, c): self._sheet.define(ROUTINE, wrench[c]) for c in connection.stiffness}
        return {member: value for member, value in found.items() if not absent(value)}

    def deformations(self, forces: MemberValues, loaded: bool) -> MemberValues:
        """Returns how far each member gives under these forces and, if `loaded`, under the bars' loadings."""
        terms: dict[Member, list[Scalar]] = {}
        for (part, component), value in forces.items():
            for other, flexibility in self.flexibilities((part, component)).items():
                terms.setdefault((part, other), []).append(flexibility * value)
        for bar in self._nodal.bars if loaded else ():
            for component, part in enumerate(self.compliances.under_loads(bar, self._nodal.loading(bar))):
                terms.setdefault((bar, component), []).append(part)
        found = {member: self._sheet.define(ROUTINE, total(parts)) for member, parts in terms.items()}
        return {member: value for member, value in found.items() if not absent(value)}

    def flexibilities(self, member: Member) -> dict[int, Expr]:
        """Returns the deformations of a bar or a joint under a unit of this component."""
        part, component = member
        if isinstance(part, Bar):
            return self.compliances.flexibilities(part, component)
        name = Name("f", part.name, COMPONENTS[component])
        return {component: self._sheet.define(name, S.One / part.stiffness[component])}


def work(forces: Mapping[Member, Expr], deformations: Mapping[Member, Expr]) -> Scalar:
    """Returns the work that one state's member forces do on another's deformations."""
    return total(times(value, deformations[member]) for member, value in forces.items() if member in deformations)
