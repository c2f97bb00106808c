"""The bars and the force method, as a report or a picture shows them. Every expression is in the steps' symbols."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sympy import Expr, S, expand_trig

from symmech.mechanics.elasticity.bar_outputs import labelled, limit
from symmech.mechanics.elasticity.bars import Bar, BarLoading
from symmech.mechanics.elasticity.centre_lines import ALONG, Arc, CentreLine, coefficients
from symmech.mechanics.elasticity.compliance import Compliances
from symmech.mechanics.elasticity.force_method import ForceMethod, SolvedCase, UnitLoad
from symmech.mechanics.elasticity.mohr import MemberValues
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.statics.connections import Action, Connection
from symmech.model.joints import COMPONENTS
from symmech.model.sections import Section
from symmech.symbolic.geometry import Frame, Rotation, Scalar, Vec, Wrench
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.step import Name


@dataclass(frozen=True)
class BarShown:
    """A bar between two of its named points, `start` and `end`, which are places in the body's frame.

    `x` runs from 0 at the start to `extent`. It is a distance, or on an arc an angle, and ds is `line.scale` · dx.
    `rigidities` are those against N, Vy, Vz, T, My and Mz, with None where that strain does not count.

    Loads that may travel do not cut a bar in the mechanics. Its parts then share `number`, `line` and `forces`, the
    section forces at the line's origin, and `acting` says which of the loads come before this part at the defaults.
    """

    number: int
    label: str
    body: str
    section: Section
    points: tuple[str, str]
    start: Vec
    end: Vec
    length: Expr
    axes: Rotation
    origin: Vec
    line: CentreLine
    lower: Expr
    extent: Expr
    rigidities: tuple[Expr | None, ...]
    loading: BarLoading
    acting: tuple[Expr, ...]
    forces: Wrench

    @property
    def is_arc(self) -> bool:
        return isinstance(self.line, Arc)

    def section_forces(self, x: Scalar, case: LoadCase | None = None) -> Wrench:
        """Returns N, Vy, Vz, T, My and Mz at `x`: the real ones, or those of a case of the force method."""
        forces = self.forces
        if case:
            forces = Wrench.sum([case.forces.get(self.number, Wrench()), case.passing.get(self.label, Wrench())])
        if case is None or case.loaded:
            forces = Wrench.sum([forces, -self.loading.up_to(self.line, ALONG, self.acting)])
        shifted = self.line.wrench_at(self.line.in_section(forces), self.lower + ALONG)
        powers = (coefficients(expand_trig(part) if self.is_arc and self.lower else part).items() for part in shifted)
        return Wrench.of(S(total(value * basis.xreplace({ALONG: S(x)}) for basis, value in terms)) for terms in powers)

    def frame(self, x: Scalar) -> Frame:
        """Returns the place and the axes of the section at `x`, in the body's frame."""
        where, own = self.lower + x, self.line.frame.axes
        axes = self.axes @ own.map(lambda part: self.line.at(part, where))
        return Frame(self.origin + self.axes.out(self.line.place(where)), axes)


@dataclass(frozen=True)
class JointSpring:
    """A component of a joint that gives, in the joint frame."""

    joint: str
    component: str
    stiffness: Expr


@dataclass(frozen=True)
class LoadCase:
    """The base system under the loads, or under a unit load.

    `forces` holds the bars' section forces by their numbers, for `BarShown.section_forces`, and `bearings` the force
    in each bearing that gives. `imposed` is what misfits and the growth of rigid bodies add to the motion along the
    unit load.
    """

    loaded: bool
    forces: dict[int, Wrench]
    bearings: tuple[Expr, ...]
    imposed: Expr
    passing: dict[str, Wrench] = field(default_factory=dict)  # a unit load between nodes, on the parts before it


@dataclass(frozen=True)
class Redundant:
    """A redundant, which is a component of the reaction of `joint` or a section force of the `bar` of that number.

    `kind` is "local" if its self-stress stays within the one or two `bodies`, and otherwise "loop". It acts on `body`
    at `place` and along `axis`, both in ground axes. In a bar, that is on the part towards the start.
    """

    name: str
    kind: Literal["local", "loop"]
    bodies: tuple[str, ...]
    joint: str | None
    bar: int | None
    body: str
    place: Vec
    axis: Vec
    is_moment: bool


class LockLoads(NamedTuple):
    """The load on one of a base system's locks, under each unit redundant and under the real loads."""

    name: Name
    under_units: tuple[Expr, ...]
    under_loads: Expr


@dataclass(frozen=True)
class CompatibilityWorkings:
    """The equations `delta · values + load_terms = 0`, and the load cases that they come from.

    With `locks` there is also `+ Bᵀ μ`, and no lock carries a load in the end.

    Case 0 is the loaded base system, and case i that under X_i = 1. `reactions[k][i]` is unknown k in case i.
    """

    cuts: tuple[Redundant, ...]
    values: tuple[Expr, ...]
    delta: tuple[tuple[Expr, ...], ...]
    load_terms: tuple[Expr, ...]
    cases: tuple[LoadCase, ...]
    bearings: tuple[JointSpring, ...]
    reactions: tuple[tuple[Expr, ...], ...]
    locks: tuple[LockLoads, ...]

    @property
    def redundants(self) -> tuple[str, ...]:
        return tuple(cut.name for cut in self.cuts)


def shown_bars(nodal: NodalLoads, compliances: Compliances, forces: dict[Bar, Wrench]) -> tuple[BarShown, ...]:
    sheet, found = nodal.sheet, []
    for label, framework, segment in labelled(nodal):
        bar, loading, points = segment.bar, nodal.loading(segment.bar), (segment.start, segment.end)
        stations = [framework.stations.get(point) for point in points]
        lower, upper = (s.home.coordinate if s else limit(framework, bar, p) for s, p in zip(stations, points))
        middle = sheet.nominal((lower + upper) / 2)
        acting = (
            load.onset is None or (load.point != segment.end and sheet.nominal(load.onset) <= middle)
            for load in loading.loads
        )
        start, end = (
            bar.origin + bar.axes.x * s.home.coordinate if s else framework.nodes[p] for s, p in zip(stations, points)
        )
        rigidities = tuple(bar.section.rigidity(c) if compliances.counts(bar.section, c) else None for c in range(6))
        found.append(
            BarShown(
                number=bar.number,
                label=label,
                body=bar.body.name,
                section=bar.section,
                points=points,
                start=start,
                end=end,
                length=upper - lower if any(stations) else bar.length,
                axes=bar.axes,
                origin=bar.origin,
                line=bar.line,
                lower=lower,
                extent=upper - lower,
                rigidities=rigidities,
                loading=loading,
                acting=tuple(S(int(on)) for on in acting),
                forces=forces.get(bar, Wrench()),
            )
        )
    return tuple(found)


def shown_bearings(nodal: NodalLoads) -> tuple[JointSpring, ...]:
    return tuple(
        JointSpring(joint.name, COMPONENTS[c], S(joint.stiffness[c])) for joint, c in _elastic_components(nodal)
    )


def shown_case(nodal: NodalLoads, forces: MemberValues, imposed: Scalar, loaded: bool = False) -> LoadCase:
    bars = dict.fromkeys(part for part, _ in forces if isinstance(part, Bar))
    wrenches = {bar.number: Wrench.of(forces.get((bar, c), 0) for c in range(6)) for bar in bars}
    return LoadCase(
        loaded, wrenches, tuple(forces.get(member, S.Zero) for member in _elastic_components(nodal)), S(imposed)
    )


def shown_compatibility(
    nodal: NodalLoads, method: ForceMethod, solution: SolvedCase, actions: list[Action]
) -> CompatibilityWorkings:
    units, count = method.units, range(len(method.units))
    states = [solution.base, *(unit.state for unit in units)]

    def in_cases(action: Action) -> tuple[Expr, ...]:
        return tuple(S(state.values.get(action, 0)) for state in states)

    return CompatibilityWorkings(
        tuple(_redundant(nodal, unit) for unit in units),
        tuple(solution.redundants),
        tuple(tuple(method.flexibility[i].get(j, S.Zero) for j in count) for i in count),
        tuple(solution.load_terms),
        (
            shown_case(nodal, solution.forces, 0, True),
            *(shown_case(nodal, unit.forces, nodal.imposed_work(unit.state.values)) for unit in units),
        ),
        shown_bearings(nodal),
        tuple(map(in_cases, actions)),
        tuple(LockLoads(lock.name, in_cases(lock)[1:], in_cases(lock)[0]) for lock in method.base.locks),
    )


def _elastic_components(nodal: NodalLoads) -> list[tuple[Connection, int]]:
    return [(connection, c) for connection in nodal.equilibrium.connections for c in connection.stiffness]


def _redundant(nodal: NodalLoads, unit: UnitLoad) -> Redundant:
    configuration = nodal.equilibrium.configuration
    bodies = dict.fromkeys(body.name for action in unit.state.values for body in (action.first, action.second))
    if force := unit.section:
        bar, pose = force.bar, configuration.pose(force.bar.body)
        where = bar.coordinate(force.node) if force.node else S.Zero
        place = pose.out(bar.origin + bar.axes.out(bar.line.place(where)))
        axis = bar.line.frame.axes[force.component % 3].map(lambda part: bar.line.at(part, where))
        joint, number, body, axis = None, bar.number, bar.body, pose.axes.out(bar.axes.out(axis))
    else:
        shares = unit.cut.shares if unit.cut else {}
        some = next(iter(shares))
        joint, number, body, place = some.connection.name if some.connection else None, None, some.second, some.place
        axis = Vec.sum(action.axis * share for action, share in shares.items())
    kind: Literal["local", "loop"] = "local" if len(bodies) <= 2 else "loop"
    return Redundant(
        unit.label, kind, tuple(bodies) or (body.name,), joint, number, body.name, place, axis, unit.is_moment
    )
