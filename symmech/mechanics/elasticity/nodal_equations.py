"""Equilibrium node by node, with the section forces among the unknowns, so that a base system may cut them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from sympy import Expr, S

from symmech.mechanics.elasticity.bars import SECTION_FORCES, Bar
from symmech.mechanics.elasticity.compliance import unit_wrench
from symmech.mechanics.elasticity.sections import NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.determinate import Cut
from symmech.mechanics.statics.equilibrium import State, Values
from symmech.model.bodies import Body
from symmech.model.joints import MX
from symmech.symbolic.geometry import ZERO, Scalar, Wrench
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.worksheet import ROUTINE

# A body and a component, followed by a node's name if the body is taken apart.
BalanceKey = tuple[Any, ...]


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


class NodalEquations:
    """The equations of `Equilibrium`, with those of each node in place of those of a `sectioned` body."""

    def __init__(self, nodal: NodalLoads, sectioned: Iterable[Body]) -> None:
        self._nodal, self._whole, self.sectioned = nodal, nodal.equilibrium, list(dict.fromkeys(sectioned))
        self.sheet, self.groups, self.configuration = self._whole.sheet, self._whole.groups, self._whole.configuration
        self._active = components(self.configuration.model)
        self._bars = [bar for body in self.sectioned for bar in nodal.frameworks[body].bars]
        self._forces = {
            (bar, c): Action(bar.section_name(c), bar.body, bar.body, ZERO, ZERO, c >= MX)
            for bar in self._bars
            for c in self._active
        }
        self._members = {action: member for member, action in self._forces.items()}
        self._columns: dict[Action, dict[BalanceKey, Expr]] = {}
        self._sections: dict[Cut, SectionForce] = {}
        self.unknowns = [*self._whole.unknowns, *self._members]
        self.balances: list[BalanceKey] = [key for key in self._whole.balances if key[0] not in self.sectioned] + [
            (body, c, node) for body in self.sectioned for node in nodal.frameworks[body].nodes for c in self._active
        ]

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

    def column(self, action: Action) -> dict[BalanceKey, Expr]:
        """What a unit of this action or section force adds to each equation."""
        if action not in self._columns:
            entries: dict[BalanceKey, Scalar] = {}
            if action in self._members:
                bar, component = self._members[action]
                for node in bar.start, bar.end:
                    entries |= self._on(bar.body, node, self._nodal.on_node(bar, node, unit_wrench(component), False))
            else:
                entries = {key: e for key, e in self._whole.column(action).items() if key[0] not in self.sectioned}
                for body in self.sectioned:
                    for unit in self._nodal.units(action, body):
                        entries |= {key: entries.get(key, 0) + e for key, e in self._on(body, *unit).items()}
            self._columns[action] = {key: self.sheet.define(ROUTINE, entry) for key, entry in entries.items()}
        return self._columns[action]

    def rows(self, actions: Iterable[Action]) -> dict[BalanceKey, dict[Action, Expr]]:
        rows: dict[BalanceKey, dict[Action, Expr]] = {balance: {} for balance in self.balances}
        for action in actions:
            for balance, entry in self.column(action).items():
                rows[balance][action] = entry
        return rows

    def sides(self, loaded: bool, given: Values) -> dict[BalanceKey, Scalar]:
        """What the unknowns must balance."""
        loads: list[dict[BalanceKey, Any]] = []
        if loaded:
            loads.append({key: value for key, value in self._whole.applied().items() if key[0] not in self.sectioned})
            loads += [self._on(body, *load) for body in self.sectioned for load in self._nodal.applied(body)]
            for bar in (bar for bar in self._bars if self._nodal.loading(bar).loads):
                loads += [
                    self._on(bar.body, n, self._nodal.on_node(bar, n, Wrench(), True)) for n in (bar.start, bar.end)
                ]
        loads += [{key: times(entry, value) for key, entry in self.column(a).items()} for a, value in given.items()]
        terms: dict[BalanceKey, list[Scalar]] = {}
        for load in loads:
            for key, value in load.items():
                terms.setdefault(key, []).append(-value)
        return {key: total(parts) for key, parts in terms.items()}

    def _on(self, body: Body, node: str, wrench: Wrench) -> dict[BalanceKey, Scalar]:
        return {(body, c, node): wrench[c] for c in self._active if not absent(wrench[c])}

    def _measured(self, force: SectionForce, at_origin: Wrench, loaded: bool) -> Expr:
        if force.node is None:
            return S(at_origin[force.component])
        return self.sheet.define(ROUTINE, self._nodal.at_end(force.bar, force.node, at_origin, loaded)[force.component])
