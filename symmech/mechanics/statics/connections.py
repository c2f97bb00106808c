"""What each joint, cam and gear pair can pass from one body to the other."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics.cams import Contact
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.model.bodies import Body
from symmech.model.contacts import Cam, Pair
from symmech.model.joints import COMPONENTS, FX, FY, FZ, MX, MY, Joint
from symmech.symbolic.geometry import IDENTITY, Frame, Rotation, Scalar, Twist, Vec, Wrench, Z
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE, Worksheet


@dataclass(frozen=True, eq=False)
class Connection:
    """`frame` has the joint frame's axes, and its origin is the point about which the wrench is taken.

    `available` are the components that the model has at all, and `carried` those that the pair passes on.
    """

    pair: Pair
    frame: Frame
    available: tuple[int, ...]
    carried: tuple[int, ...]
    released: tuple[int, ...]
    stiffness: dict[int, Scalar]
    misfit: Twist

    @property
    def name(self) -> str:
        return self.pair.name

    def action(self, component: int, name: Name | None = None) -> Action:
        """A component in the joint frame."""
        return _along(self, self.frame.axes, component, "uvw", name)


@dataclass(frozen=True, eq=False)
class Action:
    """A unit force or moment that `first` exerts on `second` at `place`, along `axis` in ground axes.

    One without a `connection` is an imagined restraint.
    """

    name: Name
    first: Body
    second: Body
    place: Vec
    axis: Vec
    is_moment: bool
    connection: Connection | None = None
    component: int | None = None  # in the joint frame, if it is one of those
    _axes: dict[Rotation, Vec] = field(default_factory=dict)

    def wrench(self, sheet: Worksheet, axes: Rotation = IDENTITY) -> Wrench:
        if axes not in self._axes:
            self._axes[axes] = sheet.vector(ROUTINE, axes.into(self.axis))
        return Wrench(moment=self._axes[axes]) if self.is_moment else Wrench(self._axes[axes])


def connect(configuration: Configuration, contacts: dict[Cam, Contact]) -> list[Connection]:
    model, meshes = configuration.model, {mesh.gear: mesh for mesh in configuration.meshes}
    connections = []
    for pair in model.pairs:
        if isinstance(pair, Joint):
            frame = Frame(configuration.frame(pair, pair.second).origin, configuration.frame(pair, pair.first).axes)
            able = tuple(component for component in range(6) if component not in pair.kind.freedoms)
        elif isinstance(pair, Cam):
            frame, able = contacts[pair].frame, (FX, FZ, MY) if pair.flanged else (FX, MY)
        else:
            frame, able = configuration.carried(meshes[pair].carrier, meshes[pair].frame, pair.name), (FY,)
        connections.append(_connection(configuration, pair, frame, able))
    return connections


def unknown_actions(
    configuration: Configuration, connection: Connection, axes_of: Callable[[Body], Rotation], body: Body
) -> Iterator[Action]:
    """The carried components, in the axes that make the equations of `body`, one of the two, simplest."""
    pair, planar = connection.pair, configuration.model.planar
    for kind in range(3), range(3, 6):
        carried = [component for component in connection.carried if component in kind]
        free_choice = isinstance(pair, Joint) and not any(component in connection.stiffness for component in kind)
        own = axes_of(body)
        if free_choice and carried == [component for component in connection.available if component in kind]:
            chosen = (kind[:2] if kind[0] == FX else kind[2:]) if planar else kind
            yield from (_along(connection, own, c, "xyz" if own == IDENTITY else "XYZ") for c in chosen)
        elif isinstance(pair, Joint) and free_choice and pair.turns and carried == list(kind[:2]):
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
    return Action(name, pair.first, pair.second, connection.frame.origin, axes[component % 3], moment, connection, own)


def _connection(configuration: Configuration, pair: Pair, frame: Frame, able: tuple[int, ...]) -> Connection:
    model, sheet = configuration.model, configuration.sheet
    available = tuple(c for c in range(6) if not model.planar or sheet.is_zero(frame.axes[c % 3].z) == (c < MX))
    able = tuple(component for component in able if component in available)
    released = tuple(dict.fromkeys(release.component for release in model.releases if release.pair is pair))
    carried = tuple(component for component in able if component not in released)
    springs = {spring.component: spring.stiffness for spring in model.stiffnesses if spring.pair is pair}
    for what, components, allowed in ("release", released, able), ("give a stiffness to", springs, carried):
        for component in components:
            if component not in allowed:
                why = " after m.release()" * (component in able)
                raise SymmechError(
                    f"Joint {pair.name!r} does not carry {COMPONENTS[component]}{why}, so there is nothing to {what}. "
                    f"In its own frame it carries {listing(COMPONENTS[c] for c in allowed) or 'nothing'}."
                )
    error = [sum(parts) for parts in zip(Twist(), *(misfit.error for misfit in model.misfits if misfit.pair is pair))]
    if any(part != 0 for component, part in enumerate(error) if component not in available):
        raise SymmechError(
            f"The misfit of joint {pair.name!r} leaves the plane. It is given in the joint frame, whose components in "
            f"the plane are those of {listing(COMPONENTS[c] for c in available)}. Use Mechanism.spatial for others."
        )
    # The seat tilts about its own point, which a slide has left behind.
    arm = (
        frame.axes.into(frame.origin - configuration.point(pair.first, pair.name)) if any(error[MX:]) else Vec(0, 0, 0)
    )
    misfit = Twist.of(sheet.define(ROUTINE, part) for part in Twist.of(error).at(arm))
    return Connection(pair, frame, available, carried, released, springs, misfit)
