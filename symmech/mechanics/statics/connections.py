"""What each pair can pass from one body to the other."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from sympy import Expr, S

from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.model.bodies import Body
from symmech.model.joints import COMPONENTS, FX, MX
from symmech.model.pair import Contact, Pair
from symmech.model.relations import Coordinate
from symmech.symbolic.geometry import IDENTITY, Frame, Rotation, Scalar, Twist, Vec, Wrench, Z
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True, eq=False)
class Connection:
    """A pair in ground axes, with the components that it carries, their stiffnesses and its misfit.

    `available` are the components that the model has at all. `shared` are the actions at other joints that come with
    each of its own.
    """

    pair: Pair
    contact: Contact
    shared: tuple[Action, ...]
    available: tuple[int, ...]
    carried: tuple[int, ...]
    released: tuple[int, ...]
    stiffness: dict[int, Scalar]
    misfit: Twist

    @property
    def name(self) -> str:
        return self.pair.name

    @property
    def frame(self) -> Frame:
        """The joint frame's axes, at the point about which the wrench is taken."""
        return self.contact.frame

    def action(self, component: int, name: Name | None = None) -> Action:
        """Returns a component in the joint frame, with what is coupled to it."""
        action = _along(self, self.frame.axes, component, "uvw", name)
        coupled = self.contact.coupled.get(component, Wrench()).out_of(self.frame.axes)
        return replace(action, coupled=coupled, also=self.shared)


@dataclass(frozen=True, eq=False)
class Action:
    """A unit force or moment that `first` exerts on `second` at `place`, along `axis` in ground axes.

    A `coupled` wrench comes with it, as a thread's torque does with its thrust, and so do the actions `also` at other
    joints. It enters the bodies at their points called `point`. One without a point is an imagined restraint.
    """

    name: Name
    first: Body
    second: Body
    place: Vec
    axis: Vec
    is_moment: bool
    connection: Connection | None = None
    component: int | None = None  # in the joint frame, if it is one of those
    point: str | None = None
    coupled: Wrench = Wrench()
    also: tuple[Action, ...] = ()
    _axes: dict[Rotation, Wrench] = field(default_factory=dict, init=False)

    @property
    def parts(self) -> tuple[Action, ...]:
        return self, *self.also

    @property
    def stiffness(self) -> Expr | None:
        """The stiffness with which the joint gives along this action, or None if it is rigid there."""
        return None if not self.connection or self.component is None else self.connection.stiffness.get(self.component)

    def wrench(self, sheet: Worksheet, axes: Rotation = IDENTITY) -> Wrench:
        """Returns the wrench on the second body about `place`, in these axes."""
        if axes not in self._axes:
            own = Wrench(moment=self.axis) if self.is_moment else Wrench(self.axis)
            self._axes[axes] = sheet.wrench(ROUTINE, ROUTINE, Wrench.sum([own, self.coupled]).into(axes))
        return self._axes[axes]


def along_coordinate(configuration: Configuration, coordinate: Coordinate, name: Name, factor: Scalar = 1) -> Action:
    """Returns a force or torque along a joint's coordinate, which is no part of that joint's own reaction."""
    joint = configuration.model.joint(coordinate.joint)
    frame = joint.contact(configuration).frame
    axis = frame.axes[coordinate.freedom % 3] * factor
    return Action(name, joint.first, joint.second, frame.origin, axis, coordinate.turns, point=joint.name)


def unknown_actions(
    configuration: Configuration, connection: Connection, axes_of: Callable[[Body], Rotation], body: Body
) -> Iterator[Action]:
    """Yields the carried components, in the axes that make the equations of `body`, one of the two, simplest."""
    pair, planar = connection.pair, configuration.model.planar
    for kind in range(3), range(3, 6):
        carried = [component for component in connection.carried if component in kind]
        free_choice = not connection.shared and {*connection.stiffness, *connection.contact.coupled}.isdisjoint(kind)
        own = axes_of(body)
        if free_choice and carried == [component for component in connection.available if component in kind]:
            chosen = (kind[:2] if kind[0] == FX else kind[2:]) if planar else kind
            yield from (_along(connection, own, c, "xyz" if own == IDENTITY else "XYZ") for c in chosen)
        elif free_choice and pair.is_coaxial and carried == list(kind[:2]):
            if own == IDENTITY and connection.frame.axes.z in (Z, -Z):
                yield from (_along(connection, own, c, "xyz") for c in carried)
            else:
                yield from (_along(connection, configuration.frame(pair, body).axes, c, "UVW") for c in carried)
        else:
            yield from map(connection.action, carried)


def _along(connection: Connection, axes: Rotation, component: int, letters: str, name: Name | None = None) -> Action:
    pair, moment = connection.pair, component >= MX
    name = name or Name("M" if moment else "R", pair.name, letters[component % 3])
    own = component if letters == "uvw" else None
    return Action(name, *pair.bodies, connection.frame.origin, axes[component % 3], moment, connection, own, pair.point)


def connect(configuration: Configuration, pair: Pair, flank: Scalar | None = None) -> Connection:
    """Returns the pair's connection. Given the sign of the loaded `flank`, its wrench lies on the line of action."""
    model, sheet, contact = configuration.model, configuration.sheet, pair.contact(configuration)
    for load in pair.dependent_loads(configuration, S.Zero) if flank is not None else ():
        if load.closes and load.component is not None:
            (main,), push = load.measured, contact.unit(load.component) * sheet.define(ROUTINE, load.factor * flank)
            contact = replace(contact, coupled={main: Wrench.sum([contact.coupled.get(main, Wrench()), push])})
    frame = contact.frame
    available = tuple(c for c in range(6) if not model.planar or sheet.is_zero(frame.axes[c % 3].z) == (c < MX))
    able = tuple(component for component in contact.carried if component in available)
    released = tuple(dict.fromkeys(release.component for release in model.releases if release.pair is pair))
    carried = tuple(component for component in able if component not in released)
    springs = {spring.component: spring.stiffness for spring in model.stiffnesses if spring.pair is pair}
    for what, components, allowed in ("release", released, able), ("give a stiffness to", springs, carried):
        for component in components:
            if component not in allowed:
                upright = next(COMPONENTS[c] for c in available if c >= MX)
                why = " after m.release()" * (component in able)
                raise SymmechError(
                    f"Joint {pair.name!r} does not carry {COMPONENTS[component]}{why}, so there is nothing to {what}. "
                    f"In its own frame it carries {listing(COMPONENTS[c] for c in allowed) or 'nothing'}."
                    + (f" The outputs' Mz is {upright} there." if model.planar and component >= MX else "")
                )
    error = [sum(parts) for parts in zip(Twist(), *(misfit.error for misfit in model.misfits if misfit.pair is pair))]
    if any(part != 0 for component, part in enumerate(error) if component not in available):
        raise SymmechError(
            f"The misfit of joint {pair.name!r} leaves the plane. It is given in the joint frame, whose components in "
            f"the plane are those of {listing(COMPONENTS[c] for c in available)}. Use Mechanism.spatial for others."
        )
    misfit = Twist.of(error)
    if pair in model.joints and any(part != 0 for part in error):
        # The first body's frame is displaced, about its own point, which a slide has left behind.
        own = configuration.frame(pair, pair.first)
        turn = sheet.rotation(ROUTINE, frame.axes.inverse @ own.axes)
        misfit = Twist(turn.out(misfit.linear), turn.out(misfit.angular))
    if not misfit.angular.absent:
        misfit = misfit.at(frame.axes.into(frame.origin - configuration.point(pair.first, pair.point)))
    misfit = Twist.of(sheet.define(ROUTINE, part) for part in misfit)
    shared = tuple(along_coordinate(configuration, key, ROUTINE, factor) for key, factor in contact.shared.items())
    return Connection(pair, contact, shared, available, carried, released, springs, misfit)
