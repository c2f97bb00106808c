"""Equilibrium node by node, with the section forces among the unknowns, so that a base system may cut them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from sympy import Expr, S

from symmech.mechanics.elasticity.bars import SECTION_FORCES, Bar
from symmech.mechanics.elasticity.compliance import unit_wrench
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.determinate import Cut
from symmech.mechanics.statics.equilibrium import EquilibriumEquations, Freedom, NodeComponent, State, Values
from symmech.model.bodies import Body
from symmech.model.joints import MX
from symmech.symbolic.geometry import ZERO, Scalar, Wrench
from symmech.symbolic.geometry.vectors import absent, total
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class SectionForce:
    """A component of the section forces at one of a bar's nodes, or without a `node` at the bar's origin."""

    bar: Bar
    node: str | None
    component: int

    @property
    def label(self) -> str:
        where = "start" if self.bar.line.start == 0 else "middle"
        if self.node is not None:
            where = "start" if self.node == self.bar.start else "end"
        return f"{self.bar.label}.{where}.{SECTION_FORCES[self.component]}"

    @property
    def is_moment(self) -> bool:
        return self.component >= MX


class NodalEquations(EquilibriumEquations):
    """The equations of `Equilibrium`, with those of each node in place of those of a `sectioned` body."""

    def __init__(self, nodal: NodalLoads, sectioned: Iterable[Body]) -> None:
        self._nodal, self._whole, self.sectioned = nodal, nodal.equilibrium, list(dict.fromkeys(sectioned))
        super().__init__(self._whole.configuration, self._whole.groups)
        self._active = components(self.configuration.model)
        self._bars = [bar for body in self.sectioned for bar in nodal.frameworks[body].bars]
        self._forces = {
            (bar, c): Action(bar.section_name(c), bar.body, bar.body, ZERO, ZERO, c >= MX)
            for bar in self._bars
            for c in self._active
        }
        self._members = {action: member for member, action in self._forces.items()}
        self._columns: dict[Action, dict[Freedom, Expr]] = {}
        self._sections: dict[Cut, SectionForce] = {}
        nodes = [(body, node) for body in self.sectioned for node in nodal.frameworks[body].nodes]
        self.balances = [
            *(key for key in self._whole.balances if key.body not in self.sectioned),
            *(NodeComponent(body, c, node) for body, node in nodes for c in self._active),
        ]

    @property
    def unknowns(self) -> list[Action]:
        return [*self._whole.unknowns, *self._members]

    def cut(self, force: SectionForce) -> Cut:
        """Returns the cut that gives this section force its value."""
        shares = {self._forces[force.bar, c]: self._measured(force, unit_wrench(c), False) for c in self._active}
        cut = Cut(
            force.label, {action: share for action, share in shares.items() if not absent(share)}, force.is_moment
        )
        self._sections[cut] = force
        return cut

    def section_of(self, cut: Cut) -> SectionForce | None:
        return self._sections.get(cut)

    def closed(self, cuts: Iterable[Cut]) -> dict[Cut, Scalar]:
        """Returns the values of the cuts at which they carry nothing under the loads along the bars."""
        return {cut: -self._measured(self._sections[cut], Wrench(), True) for cut in cuts if cut in self._sections}

    def state(self, values: Values, loaded: bool) -> State:
        """Returns the state of these values, with the section forces among them gathered into wrenches."""
        sections = dict.fromkeys(self._bars, Wrench())
        for bar in dict.fromkeys(self._members[action][0] for action in values if action in self._members):
            sections[bar] = Wrench.of(values.get(self._forces[bar, c], 0) if c in self._active else 0 for c in range(6))
        return State(
            {action: value for action, value in values.items() if action not in self._members}, loaded, sections
        )

    def column(self, action: Action) -> dict[Freedom, Expr]:
        if action not in self._columns:
            nodal = self._nodal
            if action in self._members:
                bar, component = self._members[action]
                unit, ends = unit_wrench(component), (bar.start, bar.end)
                parts = [nodal.at_node(bar.body, node, nodal.on_node(bar, node, unit, False)) for node in ends]
            else:
                parts = [{key: e for key, e in self._whole.column(action).items() if key.body not in self.sectioned}]
                parts += [nodal.at_node(body, *unit) for body in self.sectioned for unit in nodal.units(action, body)]
            self._columns[action] = {key: self.sheet.define(ROUTINE, entry) for key, entry in _summed(parts).items()}
        return self._columns[action]

    def applied(self) -> dict[Freedom, Scalar]:
        whole, nodal = self._whole.applied(), self._nodal
        loads = [nodal.at_node(body, *load) for body in self.sectioned for load in nodal.applied(body)]
        for bar in (bar for bar in self._bars if nodal.loading(bar).loads):
            loads += [nodal.at_node(bar.body, n, nodal.on_node(bar, n, Wrench(), True)) for n in (bar.start, bar.end)]
        return _summed([{key: value for key, value in whole.items() if key.body not in self.sectioned}, *loads])

    def _measured(self, force: SectionForce, at_origin: Wrench, loaded: bool) -> Expr:
        if force.node is None:
            return S(at_origin[force.component])
        return self.sheet.define(ROUTINE, self._nodal.at_end(force.bar, force.node, at_origin, loaded)[force.component])


def _summed(parts: Iterable[dict[Freedom, Scalar]]) -> dict[Freedom, Scalar]:
    terms: dict[Freedom, list[Scalar]] = {}
    for part in parts:
        for key, value in part.items():
            terms.setdefault(key, []).append(value)
    return {key: total(values) for key, values in terms.items()}
