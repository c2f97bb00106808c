"""The loads on the nodes, and the section forces: what the end part of a bar exerts on its start part."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from symmech.mechanics.elasticity.bars import UNLOADED, Bar, BarLoading, Framework
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.equilibrium import Equilibrium, Freedom, NodeComponent, State, Values
from symmech.model.bodies import Body
from symmech.symbolic.geometry import ZERO, Scalar, Vec, Wrench
from symmech.symbolic.geometry.vectors import absent, total
from symmech.symbolic.rank import Echelon
from symmech.symbolic.worksheet import ROUTINE


class NodalLoads:
    """The joints' actions and the loads as wrenches on the nodes, in each body's own axes."""

    def __init__(self, equilibrium: Equilibrium, frameworks: dict[Body, Framework]) -> None:
        self.equilibrium, self.frameworks, self.sheet = equilibrium, frameworks, equilibrium.sheet
        self.bars = [bar for framework in frameworks.values() for bar in framework.bars]
        self._units: dict[tuple[Action, Body], tuple[str, Wrench]] = {}
        self._nodes: dict[Action, tuple[str, Vec]] = {}

    def attach(self, action: Action, node: str, arm: Vec = ZERO) -> None:
        """Says at which node an action without a joint acts, and with what arm. By default it acts at the root."""
        self._nodes[action] = node, arm

    def unit(self, action: Action, body: Body) -> tuple[str, Wrench]:
        """Returns the node at which a unit action enters a body, and its wrench there.

        From that node to a cam's rim or along a guide, the body is taken as rigid.
        """
        if (action, body) not in self._units:
            configuration, framework = self.equilibrium.configuration, self.frameworks[body]
            axes, (node, arm) = configuration.pose(body).axes, self._nodes.get(action, (framework.root, ZERO))
            if action.point:
                node = framework.aliases[action.point]
                arm = self.sheet.vector(ROUTINE, axes.into(action.place - configuration.point(body, action.point)))
            wrench = self.sheet.wrench(ROUTINE, ROUTINE, action.wrench(self.sheet, axes).acting_at(arm))
            self._units[action, body] = node, wrench if body is action.second else -wrench
        return self._units[action, body]

    def units(self, action: Action, body: Body) -> list[tuple[str, Wrench]]:
        """Returns the node and the wrench of each part of the action that acts on this body."""
        return [self.unit(part, body) for part in action.parts if body in (part.first, part.second)]

    def applied(self, body: Body) -> Iterator[tuple[str, Wrench]]:
        """Yields each load that acts at a node of the body, as that node and its wrench."""
        aliases = self.frameworks[body].aliases
        for load in self.equilibrium.loads:
            if load.body is body and load.point in aliases and not load.spread:
                axes = self.equilibrium.configuration.pose(body).axes
                yield aliases[load.point], self.equilibrium.turned(load, axes)

    def at_node(self, body: Body, node: str, wrench: Wrench) -> dict[Freedom, Scalar]:
        """Returns the components of a wrench on a node, by the freedoms along which they act."""
        active = components(self.equilibrium.configuration.model)
        return {NodeComponent(body, c, node): wrench[c] for c in active if not absent(wrench[c])}

    def imposed_work(self, values: Values) -> Scalar:
        """Returns what misfits and the growth of rigid parts add to the motion along a unit load.

        `values` are the reactions to that unit load.
        """
        terms = [-self.equilibrium.misfit_work(values)]
        for body, strain in self.growth.items():
            for action, part in ((whole, part) for whole in values for part in whole.parts):
                # An imagined load has no point, and does not act back on the ground.
                if body is part.second or (body is part.first and part.point):
                    arm, sign = self._rigid_arm(body, part), 1 if body is part.second else -1
                    terms.append(sign * strain * values[action] * part.wrench(self.sheet).force.dot(arm))
        return total(terms)

    def _rigid_arm(self, body: Body, action: Action) -> Vec:
        """Returns the vector to the action's place: from a rigid body's anchor, or from the node where it enters."""
        configuration = self.equilibrium.configuration
        if body not in self.frameworks:
            return configuration.arm(body, action.place)
        if not action.point:
            return ZERO
        return self.sheet.vector(ROUTINE, action.place - configuration.point(body, action.point))

    @property
    def gives(self) -> bool:
        """Whether anything can move the bodies from their rigid places."""
        model = self.equilibrium.configuration.model
        return bool(self.frameworks or model.stiffnesses or model.misfits or model.strains)

    @cached_property
    def growth(self) -> dict[Body, Scalar]:
        """The free strain of each body that grows as a whole, with its guides, threads and rims."""
        found: dict[Body, Scalar] = {}
        for part in self.equilibrium.configuration.model.strains:
            if part.start is None:
                found[part.body] = found.get(part.body, 0) + part.strain
        return found

    def is_idle(self, action: Action) -> bool:
        """Returns whether an idle freedom moves along this action, so that nothing decides that motion."""
        return bool(self.equilibrium.restraints) and not self._held.spans(self.equilibrium.column(action))

    @cached_property
    def _held(self) -> Echelon:
        equilibrium = self.equilibrium
        return Echelon(
            self.sheet, (equilibrium.column(a) for a in equilibrium.unknowns if a not in equilibrium.restraints)
        )

    def loading(self, bar: Bar, loaded: bool = True) -> BarLoading:
        return self.frameworks[bar.body].loadings.get(bar, UNLOADED) if loaded else UNLOADED

    def section_forces(self, state: State, case: str = "") -> dict[Bar, Wrench]:
        """Returns the section forces at each bar's origin, summed from the free ends and the cuts inwards."""
        found = dict(state.sections)
        for body, framework in self.frameworks.items():
            if all(bar in found for bar in framework.bars):
                continue
            on: dict[str, list[Wrench]] = {node: [] for node in framework.nodes}
            for action, value in state.values.items():
                for node, unit in () if absent(value) else self.units(action, body):
                    on[node].append(unit * value)
            for node, wrench in self.applied(body) if state.loaded else ():
                on[node].append(wrench)
            for bar in framework.chords:
                for node in bar.start, bar.end:
                    on[node].append(self.on_node(bar, node, found.get(bar, Wrench()), state.loaded))
            for branch in framework.branches:
                bar, far = branch.bar, branch.far
                loading, where = self.loading(bar, state.loaded), bar.coordinate(far)
                if on[far] or loading.loads:
                    outer = self.sheet.wrench(ROUTINE, ROUTINE, Wrench.sum(on[far])).into(bar.axes)
                    outer = (outer if far == bar.end else -outer).acting_at(bar.line.place(where))
                    forces = Wrench.sum([outer, loading.at_end(bar.line, where)])
                    found[bar] = Wrench.of(self.sheet.define(bar.section_name(c, case), forces[c]) for c in range(6))
                    if not found[bar].absent or loading.loads:
                        on[bar.other(far)].append(self.on_node(bar, bar.other(far), found[bar], state.loaded))
        return found

    def on_node(self, bar: Bar, node: str, forces: Wrench, loaded: bool) -> Wrench:
        """Returns what a bar with these section forces exerts on one of its nodes, in the body's axes."""
        where = bar.coordinate(node)
        there = Wrench.sum([forces, -self.loading(bar, loaded).at_end(bar.line, where)])
        wrench = self.sheet.wrench(ROUTINE, ROUTINE, there.acting_at(-bar.line.place(where))).out_of(bar.axes)
        return wrench if node == bar.start else -wrench

    def at_end(self, bar: Bar, node: str, forces: Wrench, loaded: bool = True) -> Wrench:
        """Returns the section forces at one of a bar's nodes, in the axes of that section."""
        line, where = bar.line, bar.coordinate(node)
        there = Wrench.sum([forces, -self.loading(bar, loaded).at_end(line, where)])
        return line.wrench_at(line.in_section(there), where)
