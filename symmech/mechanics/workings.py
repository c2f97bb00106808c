"""What a report or a picture shows besides the steps. Every expression here is in the steps' symbols."""

from __future__ import annotations

from dataclasses import dataclass, field

from sympy import Expr, S

from symmech.mechanics.elasticity.force_method import ForceMethod, SolvedCase
from symmech.mechanics.elasticity.links import Link, find_links
from symmech.mechanics.elasticity.unit_load import UnitLoadShown, shown_unit_load
from symmech.mechanics.elasticity.workings import BarShown, CompatibilityWorkings, shown_bars, shown_compatibility
from symmech.mechanics.kinematics.closures import Closure
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.options import Options
from symmech.mechanics.outputs import Results
from symmech.mechanics.reactions import Reactions
from symmech.model.joints import COMPONENTS
from symmech.symbolic.geometry import IDENTITY, Frame, Pose, Vec, Wrench
from symmech.symbolic.step import Name

__all__ = ["Balance", "BarShown", "CompatibilityWorkings", "Load", "UnknownReaction", "Workings", "find_workings"]


@dataclass(frozen=True)
class Load:
    """A load on a body, whose `wrench` acts at `place`. Both are in ground axes."""

    body: str
    kind: str
    place: Vec
    wrench: Wrench


@dataclass(frozen=True)
class UnknownReaction:
    """A joint's force or moment on its second body along `axis` (ground axes), and its value."""

    name: Name
    joint: str
    axis: Vec
    is_moment: bool
    value: Expr


@dataclass(frozen=True)
class Balance:
    """One equation of a free body: the `terms`, each a factor and an index into the unknowns, plus `load`, are zero.

    Moments are about the point `about`. The axes are the body's if `own_axes`, and otherwise the ground's.
    """

    body: str
    component: str
    about: str
    own_axes: bool
    terms: tuple[tuple[Expr, int], ...]
    load: Expr


@dataclass(frozen=True)
class Workings:
    """The poses, the free bodies, the bars and the compatibility equations of a derivation.

    `frames` are the joint frames, at the points about which the wrenches are taken.
    """

    poses: dict[str, Pose]
    frames: dict[str, Frame]
    loads: tuple[Load, ...]
    unknowns: tuple[UnknownReaction, ...]
    balances: tuple[Balance, ...]
    bars: tuple[BarShown, ...]
    compatibility: CompatibilityWorkings | None
    closures: tuple[Closure, ...] = ()
    links: tuple[Link, ...] = ()
    unit_loads: dict[str, UnitLoadShown] = field(default_factory=dict)


def find_workings(motion: Motion, reactions: Reactions, results: Results, options: Options) -> Workings:
    equilibrium, state = reactions.equilibrium, reactions.state
    configuration = equilibrium.configuration
    actions = [a for a in equilibrium.unknowns if a not in equilibrium.restraints] + [
        d.action for d in reactions.dependents
    ]
    index = {action: number for number, action in enumerate(actions)}
    loads = (
        Load(
            load.body.name,
            load.kind,
            configuration.place(load.body, load.local, load.label),
            equilibrium.turned(load, IDENTITY),
        )
        for load in equilibrium.loads
    )
    unknowns = (
        UnknownReaction(
            a.name, a.connection.name if a.connection else "", a.axis, a.is_moment, S(state.values.get(a, 0))
        )
        for a in actions
    )
    balances = (
        Balance(
            key.body.name,
            COMPONENTS[key.component],
            configuration.anchor_name(key.body),
            equilibrium.axes(key.body) != IDENTITY,
            tuple((entry, index[action]) for action, entry in row.items()),
            S(equilibrium.applied()[key]),
        )
        for key, row in zip(equilibrium.balances, equilibrium.rows(actions).values())
    )
    method, solution, compatibility = reactions.method, state.strain, None
    if isinstance(method, ForceMethod) and isinstance(solution, SolvedCase) and any(method.flexibility.values()):
        compatibility = shown_compatibility(reactions.nodal, method, solution, actions)
    bars = shown_bars(reactions.nodal, method.compliances, results.section_forces)
    return Workings(
        {body.name: configuration.pose(body) for body in configuration.model.bodies},
        {connection.name: connection.frame for connection in equilibrium.connections},
        tuple(loads),
        tuple(unknowns),
        tuple(balances),
        bars,
        compatibility,
        closures=configuration.closures,
        links=find_links(motion, reactions.nodal),
        unit_loads={name: shown_unit_load(reactions.nodal, method, state, bars, name) for name in options.unit_loads},
    )
