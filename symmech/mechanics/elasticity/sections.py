"""Section forces: what the part of a bar towards its end exerts on the part towards its start."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.mechanics.elasticity.bars import Bar, Framework
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.equilibrium import Equilibrium, State
from symmech.model.bodies import Body
from symmech.symbolic.geometry import ZERO, Scalar, Vec, Wrench, X
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE

SECTION_FORCES = ("N", "Vy", "Vz", "T", "My", "Mz")


class NodalLoads:
    """The joints' actions and the loads as wrenches on the nodes, in each body's own axes."""

    def __init__(self, equilibrium: Equilibrium, frameworks: dict[Body, Framework]) -> None:
        self.equilibrium, self.frameworks, self.sheet = equilibrium, frameworks, equilibrium.sheet
        self._units: dict[tuple[Action, Body], tuple[str, Wrench]] = {}

    def unit(self, action: Action, body: Body) -> tuple[str, Wrench]:
        """Between a node and where the action acts, as along a guide or to a cam's rim, the body is rigid."""
        if (action, body) not in self._units:
            configuration, framework = self.equilibrium.configuration, self.frameworks[body]
            axes, arm, node = configuration.pose(body).axes, ZERO, framework.root
            if action.connection:
                node = framework.aliases[action.connection.name]
                arm = self.sheet.vector(
                    ROUTINE, axes.into(action.place - configuration.point(body, action.connection.name))
                )
            wrench = self.sheet.wrench(ROUTINE, ROUTINE, action.wrench(self.sheet, axes).acting_at(arm))
            self._units[action, body] = node, wrench if body is action.second else -wrench
        return self._units[action, body]

    def applied(self, body: Body) -> Iterator[tuple[str, Wrench]]:
        """All but the line loads."""
        for load in self.equilibrium.loads:
            if load.body is body and load.point and not load.spread:
                axes = self.equilibrium.configuration.pose(body).axes
                yield self.frameworks[body].aliases[load.point], self.equilibrium.turned(load, axes)

    def middles(self, state: State, case: str = "") -> dict[Bar, Wrench]:
        """The section forces at each bar's middle, in its axes, summed from the free ends inwards."""
        found: dict[Bar, Wrench] = {}
        for body, framework in self.frameworks.items():
            on: dict[str, list[Wrench]] = {node: [] for node in framework.nodes}
            for action, value in state.values.items():
                if body in (action.first, action.second) and not absent(value):
                    node, unit = self.unit(action, body)
                    on[node].append(unit * value)
            for node, wrench in self.applied(body) if state.loaded else ():
                on[node].append(wrench)
            for bar in framework.chords:
                found[bar] = Wrench.of(state.rings.get((bar, component), 0) for component in range(6))
                on[bar.start].append(self._at(bar, found[bar], -1, state.loaded))
                on[bar.end].append(-self._at(bar, found[bar], 1, state.loaded))
            for bar, far in framework.branches:
                way = 1 if far == bar.end else -1
                if on[far] or (state.loaded and not bar.intensity.absent):
                    outer = self.sheet.wrench(ROUTINE, ROUTINE, Wrench.sum(on[far])).into(bar.axes) * way
                    middle = along(bar, outer, -way * bar.length / 2, state.loaded)
                    names = (section_name(bar, component, case) for component in range(6))
                    found[bar] = Wrench.of(map(self.sheet.define, names, middle))
                    if not found[bar].absent or not bar.intensity.absent:
                        inner = self._at(bar, found[bar], -way, state.loaded) * way
                        on[bar.start if way == 1 else bar.end].append(inner)
        return found

    def _at(self, bar: Bar, middle: Wrench, end: int, loaded: bool) -> Wrench:
        """The section forces at the start (-1) or the end (1), in the body's axes."""
        wrench = along(bar, middle, end * bar.length / 2, loaded)
        return self.sheet.wrench(ROUTINE, ROUTINE, wrench).out_of(bar.axes)


def along(bar: Bar, section: Wrench, distance: Scalar, loaded: bool = True) -> Wrench:
    """The section forces this much further towards the bar's end."""
    load: Vec = bar.axes.into(bar.intensity) if loaded else ZERO
    moment = section.moment - X.cross(section.force) * distance + X.cross(load) * (distance**2 / 2)
    return Wrench(section.force - load * distance, moment)


def section_name(bar: Bar, component: int, case: str = "") -> Name:
    letter = SECTION_FORCES[component]
    return Name(letter[0], letter[1:], bar.number, case=case)
