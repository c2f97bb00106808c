"""Each body isolated: its equations of equilibrium in the joints' unknown actions."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from sympy import Expr

from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import TwistComponent, components
from symmech.mechanics.kinematics.idle import IdleFreedom, spin_between_joints
from symmech.mechanics.kinematics.mobility import KinematicGroup, Mobility
from symmech.mechanics.statics.connections import Action, Connection, connect, unknown_actions
from symmech.mechanics.statics.loading import Applied
from symmech.model.bodies import Body
from symmech.model.joints import COMPONENTS, Joint
from symmech.model.pair import Pair
from symmech.symbolic.geometry import IDENTITY, Rotation, Scalar, Vec, Wrench, Z
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.worksheet import ROUTINE


class NodeComponent(NamedTuple):
    """A component of the twist of one of a body's nodes, in the body's axes."""

    body: Body
    component: int
    node: str


# A degree of freedom of a whole body or of a node. It also names the equation of equilibrium in that direction.
Freedom = TwistComponent | NodeComponent
Values = Mapping[Action, Scalar]


@dataclass(frozen=True)
class State:
    """The actions that hold the bodies in equilibrium, with the applied loads if `loaded`.

    `sections` are the section forces of the bars that are cut. `strain` is what the method needs to give displacements:
    the force method's solved case, or the nodes' twists.
    """

    values: Values
    loaded: bool
    sections: Mapping[Any, Wrench] = field(default_factory=dict)
    strain: Any = None


class EquilibriumEquations(ABC):
    """Linear equations of equilibrium in unknown actions, one for each freedom in `balances`."""

    balances: Sequence[Freedom]

    def __init__(self, configuration: Configuration, groups: tuple[KinematicGroup, ...]) -> None:
        self.configuration, self.sheet, self.groups = configuration, configuration.sheet, groups

    @property
    @abstractmethod
    def unknowns(self) -> list[Action]: ...

    @abstractmethod
    def column(self, action: Action) -> dict[Any, Expr]:
        """Returns what a unit of this action adds to each equation."""

    @abstractmethod
    def applied(self) -> dict[Any, Scalar]:
        """Returns what the loads add to each equation."""

    def rows(self, actions: Iterable[Action]) -> dict[Freedom, dict[Action, Expr]]:
        """Returns the factors of these actions in each equation."""
        rows: dict[Freedom, dict[Action, Expr]] = {balance: {} for balance in self.balances}
        for action in actions:
            for balance, entry in self.column(action).items():
                rows[balance][action] = entry
        return rows

    def sides(self, loaded: bool, given: Values) -> dict[Freedom, Scalar]:
        """Returns what the unknowns must balance: the `given` actions and, if `loaded`, the loads."""
        terms = {balance: [-value] for balance, value in self.applied().items()} if loaded else {}
        for action, value in given.items():
            for balance, entry in self.column(action).items():
                terms.setdefault(balance, []).append(-times(entry, value))
        return {balance: total(parts) for balance, parts in terms.items()}


class Equilibrium(EquilibriumEquations):
    """The equations of equilibrium of each moving body, summed about its anchor.

    The axes are the ground's while the body turns about z alone, and otherwise its own. The equations are
    independent: every idle freedom has an imagined restraint, which must turn out to be unloaded.
    """

    def __init__(
        self,
        configuration: Configuration,
        mobility: Mobility,
        loads: list[Applied],
        in_own_axes: Iterable[Body] = (),
        flanks: Mapping[Pair, Expr] | None = None,
    ) -> None:
        super().__init__(configuration, mobility.groups)
        self.loads, self.flanks, model = loads, flanks or {}, configuration.model
        self._own = set(in_own_axes)
        self._columns: dict[Action, dict[TwistComponent, Expr]] = {}
        self._applied: dict[TwistComponent, Scalar] | None = None
        self.connections = [connect(configuration, pair, self.flanks.get(pair)) for pair in model.pairs]
        self.by_name = {connection.name: connection for connection in self.connections}
        self.balances: list[TwistComponent] = [
            TwistComponent(body, c) for body in configuration.order for c in components(model)
        ]
        self.carried = {c: list(unknown_actions(configuration, c, self.axes, self._host(c))) for c in self.connections}
        self.drives: dict[Joint, Action] = {}
        for actuator in model.actuators:
            own, *twins = (self.freedom(joint, "drive") for joint in actuator.joints)
            self.drives |= dict.fromkeys(actuator.joints, replace(own, also=tuple(twins)))
        self.restraints = {self._restraint(idle): _idle_motion(idle) for idle in mobility.idle}
        self._restrain_released()

    @property
    def unknowns(self) -> list[Action]:
        drives = dict.fromkeys(self.drives.values())
        return [*(a for actions in self.carried.values() for a in actions), *drives, *self.restraints]

    def axes(self, body: Body) -> Rotation:
        """Returns the axes in which the body's equations are written."""
        axes = self.configuration.pose(body).axes
        return (
            IDENTITY
            if (axes.z in (Z, -Z) or not any(map(self.sheet.moves, (*axes.x, *axes.z)))) and body not in self._own
            else axes
        )

    def freedom(self, joint: Joint, role: str) -> Action:
        """Returns the torque or force along a joint's position."""
        letter = "M" if joint.turns else "F"
        return self.by_name[joint.name].action(joint.freedoms[0], Name(letter, role, joint.name))

    def column(self, action: Action) -> dict[TwistComponent, Expr]:
        if action not in self._columns:
            entries: dict[TwistComponent, Expr] = {}
            for part in action.parts:
                for body, sign in (each for each in ((part.second, 1), (part.first, -1)) if not each[0].is_ground):
                    wrench = part.wrench(self.sheet, self.axes(body)).acting_at(self._arm(body, part.place))
                    for c in components(self.configuration.model):
                        key, entry = TwistComponent(body, c), sign * self.sheet.define(ROUTINE, wrench[c])
                        entries[key] = self.sheet.define(ROUTINE, entries.get(key, 0) + entry)
            self._columns[action] = {key: entry for key, entry in entries.items() if not absent(entry)}
        return self._columns[action]

    def applied(self) -> dict[TwistComponent, Scalar]:
        if self._applied is None:
            on: dict[Body, list[Wrench]] = {body: [] for body in self.configuration.order}
            for load in self.loads:
                with self.sheet.under(Stage.LOADS, load.body.name):
                    arm = self._arm(load.body, self.configuration.place(load.body, load.local, load.label))
                    on[load.body].append(self.turned(load, self.axes(load.body)).acting_at(arm))
            sums = {body: Wrench.sum(wrenches) for body, wrenches in on.items()}
            self._applied = {balance: sums[balance.body][balance.component] for balance in self.balances}
        return self._applied

    def turned(self, load: Applied, axes: Rotation) -> Wrench:
        """Returns the load in the ground's axes or in its body's."""
        own = self.configuration.pose(load.body).axes
        if axes == (own if load.own else IDENTITY):
            return load.wrench
        return self.sheet.wrench(ROUTINE, ROUTINE, load.wrench.out_of(own) if load.own else load.wrench.into(own))

    def resultant(self, values: Values, connection: Connection, axes: Rotation = IDENTITY) -> Wrench:
        """Returns the connection's whole wrench in these axes."""
        acting = ((part, value) for action, value in values.items() if not absent(value) for part in action.parts)
        return Wrench.sum(
            part.wrench(self.sheet, axes) * value for part, value in acting if part.connection is connection
        )

    def share(self, action: Action, measure: Action) -> Expr:
        """Returns how much a unit of `action` adds to a component of the same connection."""
        wrench = action.wrench(self.sheet)
        return self.sheet.define(ROUTINE, (wrench.moment if measure.is_moment else wrench.force).dot(measure.axis))

    def misfit_work(self, values: Values) -> Scalar:
        """Returns what these actions do on the joints' misfits."""
        misfits = (c for c in self.connections if not all(map(absent, c.misfit)))
        return total(self.resultant(values, c, c.frame.axes).power(c.misfit) for c in misfits)

    def _arm(self, body: Body, place: Vec) -> Vec:
        return self.sheet.vector(ROUTINE, self.axes(body).into(self.configuration.arm(body, place)))

    def _host(self, connection: Connection) -> Body:
        """Returns the body in whose axes the connection's unknowns are taken."""
        first, second = connection.pair.first, connection.pair.second
        return first if second.is_ground or (first in self._own and second not in self._own) else second

    def _restraint(self, idle: IdleFreedom) -> Action:
        body = idle.bodies[0]
        if idle.joint:
            return self.by_name[idle.joint.name].action(idle.freedom, Name("Z", body.number))
        ground, place = self.configuration.model.ground, self.configuration.pose(body).place
        return Action(Name("Z", body.number), ground, body, place, idle.axis, True)

    def _restrain_released(self) -> None:
        """Adds an imagined restraint for each motion that releases set free. It must stay unloaded."""
        released = [(connection, component) for connection in self.connections for component in connection.released]
        echelon = Echelon(self.sheet, map(self.column, self.unknowns) if released else ())
        if not released or len(echelon) == len(self.balances):
            return
        loosened = [b for b in self.configuration.order if any(b in c.pair.bodies for c, _ in released)]
        spins = filter(
            None,
            () if self.configuration.model.planar else (spin_between_joints(self.configuration, [b]) for b in loosened),
        )
        candidates = {self._restraint(idle): _idle_motion(idle) for idle in spins}
        for connection, component in released:
            motion = f"the release of {COMPONENTS[component]} in joint {connection.name!r} lets the bodies move"
            candidates[connection.action(component, Name("Z", connection.name))] = motion
        self.restraints |= {action: motion for action, motion in candidates.items() if echelon.add(self.column(action))}


def _idle_motion(idle: IdleFreedom) -> str:
    body = idle.bodies[0].name
    if idle.joint:
        return f"body {body!r} is free to {'turn' if idle.turns else 'slide'} in joint {idle.joint.name!r}"
    return f"body {body!r} is free to spin about the line through its joints"
