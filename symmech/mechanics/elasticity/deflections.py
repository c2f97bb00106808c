"""The elastic displacement and rotation of every named point, in ground axes and with the drivers held.

The method gives the motion of one node of each body. The bars' strains carry it on from there.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr, S

from symmech.mechanics.elasticity.bars import Bar, Framework, Station
from symmech.mechanics.elasticity.displacement_method import DisplacementMethod
from symmech.mechanics.elasticity.force_method import ForceMethod
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.elasticity.stations import node_or_station, require_on_bars
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.equilibrium import State
from symmech.model.bodies import Body
from symmech.model.joints import MX
from symmech.model.model import Model
from symmech.symbolic.geometry import AXES, IDENTITY, Rotation, Twist, Vec, Wrench
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.worksheet import ROUTINE

DEFLECTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")


@dataclass(frozen=True)
class Deflection:
    """One component of the elastic motion of a body's point."""

    body: Body
    point: str
    component: int

    @property
    def label(self) -> str:
        return f"{self.body.name}.{self.point}.{DEFLECTIONS[self.component]}"

    @property
    def name(self) -> Name:
        letter = "phi" if self.component >= MX else "u"
        return Name(letter, self.point, "xyz"[self.component % 3], case=self.body.name)


def deflections_of(model: Model) -> dict[str, Deflection]:
    """Returns every deflection that the model has, by its output's name."""
    found = (Deflection(body, point, c) for body in model.bodies for point in body.points for c in components(model))
    return {deflection.label: deflection for deflection in found}


def unit_load(nodal: NodalLoads, body: Body, place: Vec, axis: Vec, is_moment: bool, node: str | None) -> Action:
    """Returns a virtual unit force or moment on a body, which acts at `node` if the body has bars."""
    action = Action(Name("Q"), nodal.equilibrium.configuration.model.ground, body, place, axis, is_moment)
    if node:
        nodal.attach(action, node)
    return action


class Deflections:
    """Writes the steps for the deflections of one state."""

    def __init__(self, nodal: NodalLoads, method: ForceMethod | DisplacementMethod, state: State) -> None:
        self._nodal, self._method, self._state, self._sheet = nodal, method, state, nodal.sheet
        self._configuration = nodal.equilibrium.configuration
        self._active = components(self._configuration.model)
        self._forces = nodal.section_forces(state)

    def outputs(self) -> Iterator[tuple[str, Output | str]]:
        """Yields each deflection's name, with its output or with the reason why it has none."""
        for body in self._configuration.model.bodies:
            with self._sheet.under(Stage.RESULTS, "deflections"):
                framework = self._nodal.frameworks.get(body)
                twists = self._of_bars(framework) if framework else self._of_rigid_body(body)
                found = [
                    (deflection.label, self._output(deflection, twists.get(point)))
                    for point in body.points
                    for deflection in (Deflection(body, point, c) for c in self._active)
                ]
            yield from found

    def _output(self, deflection: Deflection, twist: Twist | None) -> Output | str:
        body, point, c, refused = deflection.body, deflection.point, deflection.component, deflection.label
        if twist is None:
            return (
                f"{refused} is undetermined: point {point!r} is off the bars of body {body.name!r}. Lead a beam to it."
            )
        if self._method.misfit_unresisted:
            return f"{refused} is undetermined: a misfit or a free strain forces parts that cannot give. Let one give."
        place = self._configuration.point(body, point)
        if not body.is_ground and self._nodal.is_idle(unit_load(self._nodal, body, place, AXES[c % 3], c >= MX, None)):
            return (
                f"{refused} is undetermined: an idle freedom moves it, and nothing decides that. Hold it with a joint."
            )
        value = self._sheet.define(deflection.name, list(twist)[c])
        if complaint := self._method.compliances.lacking([value]):
            return f"{refused} is undetermined. {complaint}"
        return Output(value, Quantity.TWIST if c >= MX else Quantity.DEFLECTION, deflection.name)

    def _of_rigid_body(self, body: Body) -> dict[str, Twist]:
        configuration, growth = self._configuration, self._nodal.growth.get(body, 0)
        anchor = Twist() if body.is_ground else self._at(body, configuration.pose(body).place, IDENTITY, None)
        arms = {point: configuration.arm(body, configuration.point(body, point)) for point in body.points}
        return {point: Twist(anchor.at(arm).linear + arm * growth, anchor.angular) for point, arm in arms.items()}

    def _of_bars(self, framework: Framework) -> dict[str, Twist]:
        body, sheet = framework.body, self._sheet
        axes, nodes = self._configuration.pose(body).axes, dict[str, Twist]()
        for node in framework.nodes if isinstance(self._method, DisplacementMethod) else [framework.root]:
            nodes[node] = self._at(body, self._configuration.place(body, framework.nodes[node], node), axes, node)
        for branch in (branch for branch in reversed(framework.branches) if branch.far not in nodes):
            bar, far, near = branch.bar, branch.far, branch.bar.other(branch.far)
            deformation = self._deformation(bar, bar.line.end)
            nodes[far] = self._carried(
                bar, near, nodes[near], deformation, 1 if far == bar.end else -1, bar.coordinate(far)
            )
        found = {}
        for point in body.points:
            where = node_or_station(sheet, framework, point)
            if isinstance(where, Station):
                found[point] = self._at_station(where, nodes, axes)
            elif where:
                found[point] = _out_of(nodes[where], axes)
        return found

    def _at_station(self, station: Station, nodes: dict[str, Twist], axes: Rotation) -> Twist:
        shares = []
        for spot in station.spots:
            bar, deformation = spot.bar, self._deformation(spot.bar, spot.coordinate)
            twist = self._carried(bar, bar.start, nodes[bar.start], deformation, 1, spot.coordinate)
            shares.append([part * spot.share for part in twist])
        own = self._named(Twist.of(map(total, zip(*shares))))
        twist = self._named(_out_of(own, axes))
        if guarded := [part for part in twist if S(part).free_symbols & self._sheet.names.keys()]:
            require_on_bars(self._sheet, station, *guarded)
        return twist

    def _at(self, body: Body, place: Vec, axes: Rotation, node: str | None) -> Twist:
        """Returns the twist of a node or of a rigid body's point, in these axes."""
        parts = [S.Zero] * 6
        for c in self._active if self._nodal.gives and not self._method.misfit_unresisted else ():
            action = unit_load(self._nodal, body, place, axes[c % 3], c >= MX, node)
            parts[c] = self._method.displacement(self._state, action, f"{DEFLECTIONS[c]}{body.number}")
        return self._named(Twist.of(parts))

    def _deformation(self, bar: Bar, where: Expr) -> Twist:
        forces = self._forces.get(bar, Wrench())
        return self._named(self._method.compliances.up_to(bar, forces, self._nodal.loading(bar), where))

    def _carried(self, bar: Bar, node: str, twist: Twist, deformation: Twist, way: int, where: Expr) -> Twist:
        """Returns the twist at a bar's coordinate, from that of its `node` and the `deformation` between.

        Both twists are in the body's axes. `way` is 1 from the bar's start onwards, and -1 from its end backwards.
        """
        line, there = bar.line, bar.line.place(where)
        rigid = twist.at(bar.axes.out(there - line.place(bar.coordinate(node))))
        strained = _out_of(self._named(deformation.at(there)), bar.axes)
        return self._named(Twist(rigid.linear + strained.linear * way, rigid.angular + strained.angular * way))

    def _named(self, twist: Twist) -> Twist:
        return Twist.of(self._sheet.define(ROUTINE, part) for part in twist)


def _out_of(twist: Twist, axes: Rotation) -> Twist:
    return Twist(axes.out(twist.linear), axes.out(twist.angular))
