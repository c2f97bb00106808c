"""The elements that connect the bodies when they vibrate: the joints' components, the drivers and the springs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr, S

from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.loading import load_vector
from symmech.model.loads import Spring
from symmech.symbolic.geometry import Vec, Wrench, X
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class LinkEnd:
    """The `wrench` that a unit force in a link exerts on one body at `place`, both in ground axes.

    On a body with bars it acts at `node`, or without one at the nearest place on the bars.
    """

    body: str
    node: str | None
    place: Vec
    wrench: Wrench


@dataclass(frozen=True)
class Link:
    """A connection between bodies that carries one force or moment. It is rigid if its `stiffness` is None.

    The wrenches at its `ends` are of unit size, but for a spring, whose wrenches have the spring's length.
    """

    ends: tuple[LinkEnd, ...]
    stiffness: Expr | None = None
    is_driver: bool = False
    is_spring: bool = False
    joint: str | None = None  # whose reaction includes the first end's wrench


def find_links(motion: Motion, nodal: NodalLoads) -> tuple[Link, ...]:
    """Returns the links of a model in which something gives, and else none. Idle freedoms get no link."""
    equilibrium, configuration, links = nodal.equilibrium, motion.configuration, []
    springs = [load for load in configuration.model.loads if isinstance(load, Spring)]
    if not (nodal.frameworks or configuration.model.stiffnesses or springs):
        return ()
    drives = set(equilibrium.drives.values())
    for action in (action for action in equilibrium.unknowns if action not in equilibrium.restraints):
        joint = action.connection.name if action.connection else None
        links.append(Link(tuple(_ends(nodal, action)), action.stiffness, action in drives, joint=joint))
    for spring in springs:
        first = configuration.point(spring.first, spring.first_point)
        second = configuration.point(spring.second, spring.second_point)
        ends = (
            LinkEnd(spring.first.name, None, first, Wrench(second - first)),
            LinkEnd(spring.second.name, None, second, Wrench(first - second)),
        )
        links.append(Link(ends, S(load_vector(motion, ROUTINE, X * spring.stiffness).x), is_spring=True))
    return tuple(links)


def _ends(nodal: NodalLoads, action: Action) -> Iterator[LinkEnd]:
    for part in action.parts:
        for body, sign in (part.second, 1), (part.first, -1):
            node = nodal.unit(part, body)[0] if body in nodal.frameworks else None
            yield LinkEnd(body.name, node, part.place, part.wrench(nodal.sheet) * sign)
