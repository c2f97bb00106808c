"""What a report or a picture shows besides the steps. Every expression here is in the steps' symbols."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr, S

from symmech.mechanics.elasticity.bars import Bar
from symmech.mechanics.elasticity.force_method import ForceMethod, Solution
from symmech.mechanics.elasticity.mohr import Member, SectionForces
from symmech.mechanics.elasticity.sections import SECTION_FORCES
from symmech.mechanics.kinematics.closures import Closure
from symmech.mechanics.outputs import Results, bar_label
from symmech.mechanics.reactions import Reactions
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.equilibrium import Equilibrium
from symmech.model.joints import COMPONENTS
from symmech.symbolic.geometry import IDENTITY, Frame, Pose, Rotation, Vec, Wrench
from symmech.symbolic.step import Name


@dataclass(frozen=True)
class Load:
    """In ground axes, at `place`."""

    body: str
    kind: str
    place: Vec
    wrench: Wrench


@dataclass(frozen=True)
class Unknown:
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
class BarShown:
    """Places and `axes` are in the body's frame. The line load and the section forces at the middle are in `axes`."""

    number: int
    label: str
    body: str
    start: Vec
    end: Vec
    length: Expr
    axes: Rotation
    intensity: Vec
    middle: Wrench


@dataclass(frozen=True)
class Strained:
    """A section force at a bar's middle (a mean, under a line load), or a joint's component, in each load case.

    δ_ij is the sum over these of `compliance · cases[i] · cases[j]`, where case 0 is the loaded base system.
    """

    part: str
    bar: int | None
    component: str
    compliance: Expr
    cases: tuple[Expr, ...]


@dataclass(frozen=True)
class Compatibility:
    """`delta · values + gaps = 0`. With `locks` there is also `+ Bᵀ μ`, and each row of B with its constant is zero.

    `reactions[k][i]` is unknown k in case i, and `misfits[i]` the work that `gaps[i]` has had subtracted.
    """

    redundants: tuple[str, ...]
    values: tuple[Expr, ...]
    delta: tuple[tuple[Expr, ...], ...]
    gaps: tuple[Expr, ...]
    misfits: tuple[Expr, ...]
    strained: tuple[Strained, ...]
    reactions: tuple[tuple[Expr, ...], ...]
    locks: tuple[tuple[Name, tuple[Expr, ...], Expr], ...]


@dataclass(frozen=True)
class Workings:
    """`frames` are the joint frames, at the points about which the wrenches are taken."""

    poses: dict[str, Pose]
    frames: dict[str, Frame]
    loads: tuple[Load, ...]
    unknowns: tuple[Unknown, ...]
    balances: tuple[Balance, ...]
    bars: tuple[BarShown, ...]
    compatibility: Compatibility | None
    closures: tuple[Closure, ...] = ()


def find_workings(reactions: Reactions, results: Results) -> Workings:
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
        Unknown(a.name, a.connection.name if a.connection else "", a.axis, a.is_moment, S(state.values.get(a, 0)))
        for a in actions
    )
    balances = (
        Balance(
            body.name,
            COMPONENTS[component],
            configuration.anchor_name(body),
            equilibrium.axes(body) != IDENTITY,
            tuple((entry, index[action]) for action, entry in row.items()),
            S(equilibrium.applied()[body, component]),
        )
        for (body, component), row in equilibrium.rows(actions).items()
    )
    bars = (
        _bar(bar, framework.nodes, results.middles.get(bar, Wrench()))
        for framework in reactions.nodal.frameworks.values()
        for bar in framework.bars
    )
    method, solution = reactions.method, state.strain
    shown = isinstance(method, ForceMethod) and isinstance(solution, Solution) and any(method.flexibility.values())
    return Workings(
        {body.name: configuration.pose(body) for body in configuration.model.bodies},
        {connection.name: connection.frame for connection in equilibrium.connections},
        tuple(loads),
        tuple(unknowns),
        tuple(balances),
        tuple(bars),
        _compatibility(equilibrium, method, solution, actions) if shown and isinstance(method, ForceMethod) else None,
        closures=configuration.closures,
    )


def _bar(bar: Bar, nodes: dict[str, Vec], middle: Wrench) -> BarShown:
    ends, load = (nodes[bar.start], nodes[bar.end]), bar.axes.into(bar.intensity)
    return BarShown(bar.number, bar_label(bar), bar.body.name, *ends, bar.length, bar.axes, load, middle)


def _compatibility(
    equilibrium: Equilibrium, method: ForceMethod, solution: Solution, actions: list[Action]
) -> Compatibility:
    units, count = method.units, range(len(method.units))
    cases: list[SectionForces] = [solution.stresses, *(unit.stresses for unit in units)]
    states = [solution.base, *(unit.state for unit in units)]
    members = dict.fromkeys(member for case in cases[1:] for member in case if method.mohr.counts(member))

    def strained(member: Member) -> Strained:
        part, component = member
        compliance, values = method.mohr.compliance(member), tuple(case.get(member, S.Zero) for case in cases)
        if isinstance(part, Bar):
            return Strained(bar_label(part), part.number, SECTION_FORCES[component], compliance, values)
        return Strained(part.name, None, COMPONENTS[component], compliance, values)

    def in_cases(action: Action) -> tuple[Expr, ...]:
        return tuple(S(state.values.get(action, 0)) for state in states)

    return Compatibility(
        tuple(unit.label for unit in units),
        tuple(solution.redundants),
        tuple(tuple(method.flexibility[i].get(j, S.Zero) for j in count) for i in count),
        tuple(solution.gaps),
        tuple(S(equilibrium.misfit_work(unit.state.values)) for unit in units),
        tuple(sorted(map(strained, members), key=lambda entry: entry.bar or 10**9)),
        tuple(map(in_cases, actions)),
        tuple((lock.name, in_cases(lock)[1:], in_cases(lock)[0]) for lock in method.base.locks),
    )
