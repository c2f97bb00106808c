"""Searching, in floats, for the assembly that the user asked for."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from sympy import Float

from symmech import tolerances
from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics import groups
from symmech.mechanics.kinematics.loops import LoopRoute, discriminant, follow
from symmech.mechanics.kinematics.placement import GROUND, JointMotion, Move, Placement
from symmech.mechanics.kinematics.placer import Placer, closing_joint
from symmech.mechanics.kinematics.relations import Relation, open_laws
from symmech.model.model import Model
from symmech.model.relations import Coordinate, Law, LinearRelation
from symmech.symbolic.geometry import Scalar, Vec
from symmech.symbolic.worksheet import Worksheet

# The search starts this far beside the assembly position, which users like to put at a flat or limit position.
NUDGES = (0.01, -0.01, 0.0003, -0.0003)
EXTRA_MOVES = 400
MOST_SOLUTIONS = 40  # of one group, the nearest first


@dataclass(frozen=True)
class Assembled:
    """The mechanism in floats with its driver at `start`, which is at or just beside the assembly position."""

    start: float
    onward: float  # the sign of the way from the assembly position to `start`
    placement: Placement


class _Cost(NamedTuple):
    """The squared distances from the places asked for and, to break ties, the squared angles turned."""

    distance: float = 0.0
    turned: float = 0.0


def assemble(
    sheet: Worksheet, model: Model, blank: Placement, relations: list[LinearRelation], size: float
) -> Assembled:
    """Returns the assembly that the model asks for, or raises an error that says which joint does not close."""
    at, complaints = model.default(model.assembly.at), list[str]()

    def beside(nudge: float) -> Assembled | None:
        """Returns the assembly with the driver this far from the assembly position, or None."""
        state = blank.in_floats(size)
        start = at + nudge * model.input_scale(size) if model.driver else 0.0
        search = AssemblySearch(model, in_floats(sheet, relations), size)
        with np.errstate(all="ignore"):
            found = search.run(search.start(state, start))
        complaints.extend(search.complaints[:1] if found is None else ())
        return Assembled(start, math.copysign(1, nudge), found) if found else None

    for nudge in NUDGES if model.driver else (0.0,):
        if assembled := beside(nudge):
            # Close to a flat or limit position, the nudge must lead away from it, and stay short of the distance.
            there = (
                beside(0.0) if model.driver and assembled.placement.margin < tolerances.NEARLY_FLAT_ASSEMBLY else None
            )
            if there and tolerances.FLAT_ASSEMBLY < there.placement.margin < 2 * tolerances.NEARLY_FLAT_ASSEMBLY:
                both = filter(None, (beside(way * there.placement.margin / 20) for way in (1, -1)))
                return max(both, key=lambda each: each.placement.margin, default=assembled)
            return assembled
    if not model.driver:
        raise SymmechError(f"The structure cannot be assembled: {complaints[0]}. Check the places of its points.")
    driver = model.driver.name
    if beside(0.0) or freedoms_by_count(model) < len(model.motions) and "gap" in complaints[-1]:
        if model.driver.joint is None:
            raise SymmechError(
                f"The mechanism has too little mobility for its {len(model.motions)} prescribed motions: "
                f"{complaints[0]}. Leave a coordinate of m.move() free with None, or take a law away."
            )
        raise SymmechError(
            f"The mechanism has too little mobility for its driver {driver!r}: once that moves, {complaints[0]}. "
            "Remove a joint or a driver, correct the dimensions, or leave out m.drive() to treat it as a structure. "
            "Axes that must meet or be parallel have to do so exactly: give expressions, or unrounded floats."
            + ("" if model.planar else " A joint at a bare place lies along z; sm.Axis gives it another direction.")
        )
    where = f"{math.degrees(at):.6g}°" if model.driver.turns else f"{at:.6g}"
    swept = f"with joint {driver!r} at" if model.driver.joint else "at t ="
    raise SymmechError(
        f"The mechanism cannot be assembled {swept} {where}: {complaints[-1]}. "
        "Check the dimensions, or give m.assemble(at=) a position that it can reach."
    )


def freedoms_by_count(model: Model) -> int:
    """Returns Grübler's count, which serves only to word an error."""
    each = 3 if model.planar else 6
    taken = sum(each - len(joint.chain) for joint in model.joints) + len(model.higher_pairs)
    return each * len(model.moving) - taken


def in_floats(sheet: Worksheet, relations: list[LinearRelation]) -> list[LinearRelation]:
    return [
        LinearRelation(r.name, {key: sheet.nominal(k) for key, k in r.ratios.items()}, sheet.nominal(r.offset))
        for r in relations
    ]


class AssemblySearch(Placer):
    """Finds the nearest assembly, by branch and bound over the roots' signs and the groups' solutions."""

    def __init__(self, model: Model, relations: list[LinearRelation], size: float) -> None:
        super().__init__(model, relations)
        self.complaints: list[str] = []
        self._near: dict[int, list[tuple[Vec, Vec]]] = {}
        for name, place in model.assembly.near:
            body = [body for body in model.bodies if name in body.points][-1]
            local, wanted = (v.map(model.default) * (1 / size) for v in (body.points[name].origin, place))
            self._near.setdefault(body.number, []).append((local, wanted))

    def run(self, first: Placement) -> Placement | None:
        """Returns the closed placement of the least cost, or None with the reasons in `complaints`."""
        best, least, pending = None, _Cost(math.inf), [(_Cost(), first)]
        budget = EXTRA_MOVES + 4 * len(first.open)
        while pending and budget > (0 if best else -5 * EXTRA_MOVES):
            cost, state = pending.pop()
            if cost >= least:
                continue
            if not state.open:
                best, least = (state, cost) if self._obeys_relations(state) else (best, least)
                continue
            budget -= 1
            was_open, was_placed = list(state.open), len(state.order)
            children = [child for child in self.advance(state) if self._closes(child, was_open)]
            rated = [(self._cost(child, cost, was_placed), child) for child in children]
            pending += sorted(rated, key=lambda entry: entry[0], reverse=True)
        if best is None:
            self.complaints.append("no assembly was found")
        return best

    def branches(self, state: Placement, route: LoopRoute) -> list[Placement]:
        square = discriminant(state.sheet, route)
        if square < -tolerances.ROOT_ROUNDING:
            bodies = listing(
                dict.fromkeys(repr(state.labels[n]) for e, _ in route.loop for n in e.nodes if state.clusters[n])
            )
            self.complaints.append(f"joint {closing_joint(state, route)!r} cannot close, as {bodies} cannot meet there")
            return []
        e = route.equations[0]
        whole = e.a**2 + e.b**2 if route.element.move is Move.TURN else 1
        state.margin = min(state.margin, math.sqrt(max(square, 0) / (whole or 1)))
        children = [state.copy(), state]
        for sign, child in zip((1, -1), children):
            follow(child, route, sign * math.sqrt(max(square, tolerances.FLOAT_ROUNDING**2)))
        return children

    def iterate(self, state: Placement) -> list[Placement]:
        relations: list[Relation] = [*self.relations, *open_laws(self.model, state.coordinates)]
        for group, last in groups.candidates(state, relations):
            starts = groups.random_points(state, group)
            if not last and not groups.is_rigid(state, group, starts[0], relations):
                continue
            starts[0] = [c.name.letter == "epsilon" and c.name.index[-1] == "0" for c in groups.unknowns(state, group)]
            points = groups.solutions(state, group, starts, relations)
            if not len(points):
                inside = (e for e in state.open if group.clusters.intersection(state.ends(e)))
                joints = listing(dict.fromkeys(repr(e.joint.name) for e in inside))
                self.complaints.append(f"joints {joints} cannot all close")
                return []
            if last or groups.is_rigid(state, group, points[0], relations):
                break
        distinct: dict[tuple[float, ...], Placement] = {}
        for point in points:
            groups.place(child := state.copy(), group, [float(value) for value in point], relations)
            joint_frames = [
                child.joint_frame(e, side) for e in state.open for side in (0, 1) if child.ends(e)[side] == GROUND
            ]
            shape = [part for frame in joint_frames for part in frame.origin]
            shape += [part for e in state.open if e.move is not Move.BALL for part in child.joint_frame(e, 1).axes.x]
            self._wrap_angles(child, state, relations)
            distinct.setdefault(tuple(np.round(shape, 5)), child)
        return sorted(distinct.values(), key=lambda child: self._cost(child, _Cost(), len(state.order)))[
            :MOST_SOLUTIONS
        ]

    def read(self, state: Placement, element: JointMotion) -> Scalar:
        relative = state.relative(element)
        if element.move is Move.SLIDE:
            return relative[0] * state.unit
        angle = math.atan2(relative[1], relative[0])
        # A screw that turns with another joint has made as many turns.
        known = [value for key, value in state.coordinates.items() if key.turns and element.joint.slides]
        alike = (way * value for value in known for way in (1, -1))
        return next((v for v in alike if abs(math.remainder(v - angle, math.tau)) < tolerances.FLOAT_ZERO), angle)

    def follower_position(self, state: Placement, law: Law) -> Scalar:
        leader = state.coordinates[law.leader]
        at = Float(leader % math.tau if law.repeated else leader)
        value = self.model.default(law.expr.xreplace({law.variable: at}))
        if not math.isfinite(value):
            raise SymmechError(
                f"The law of {law.name!r} has no value at {leader:.6g}. Define it there, or assemble elsewhere."
            )
        return value

    def _wrap_angles(self, child: Placement, parent: Placement, relations: list[Relation]) -> None:
        """Brings the new angles within half a turn of zero, unless a relation counts their turns."""
        binding = [r for r in relations if r in self.relations or r.ratios.keys() <= child.coordinates.keys()]
        for key in child.coordinates.keys() - parent.coordinates.keys():
            if key.turns and not any(key in relation.ratios for relation in binding):
                child.coordinates[key] = math.remainder(child.coordinates[key], math.tau)

    def _closes(self, state: Placement, was_open: list[JointMotion]) -> bool:
        still_open = set(state.open)
        for element in was_open:
            if element not in still_open and len(set(state.ends(element))) == 1 and not self._is_closed(state, element):
                return False
        return True

    def _is_closed(self, state: Placement, element: JointMotion) -> bool:
        lengths, angles = (math.hypot(*gaps) for gaps in state.gaps(element))
        if not lengths < math.inf:
            self.complaints.append(f"joint {element.joint.name!r} is left with a gap")
        elif lengths > tolerances.JOINT_CLOSED:
            self.complaints.append(f"joint {element.joint.name!r} is left with a gap of {lengths * state.unit:.3g}")
        elif angles > tolerances.JOINT_CLOSED:
            self.complaints.append(f"the axes of joint {element.joint.name!r} are left with a gap of {angles:.3g} rad")
        elif (stretch := max(map(abs, state.stretches(element)))) > tolerances.JOINT_CLOSED:
            amount = f" of {50 * stretch:.3g} % of a link" if stretch < 0.02 else ""
            self.complaints.append(f"joint {element.joint.name!r} is left with a gap{amount}")
        else:
            return True
        return False

    def _obeys_relations(self, state: Placement) -> bool:
        """Returns whether joints, laws and gears all hold, also those that were not needed to place anything."""
        if not all(self._is_closed(state, element) for element in state.elements):
            return False
        found = {e.coordinate: self.read(state, e) for e in state.elements if e.coordinate}
        known = state.coordinates = found | state.coordinates
        checks = [(f"joint {key.joint!r}", key, known[key] - value) for key, value in found.items()]
        checks += [
            (f"the law of {law.name!r}", law.follower, self.follower_position(state, law) - known[law.follower])
            for law in self.laws
        ]
        kinds = {pair.name: pair.kind for pair in self.model.pairs}
        for relation in self.relations:
            for key, ratio in [entry for entry in relation.ratios.items() if entry[1]][:1]:
                checks.append((f"{kinds[relation.name]} pair {relation.name!r}", key, relation.excess(known) / ratio))
        for what, key, error in checks:
            if abs(_reduced(key, error, state.unit)) > tolerances.JOINT_CLOSED:
                self.complaints.append(f"{what} is left with a gap of {abs(error):.3g}")
                return False
        return True

    def _cost(self, state: Placement, before: _Cost, was_placed: int) -> _Cost:
        """Returns the cost `before`, with that of the bodies that were placed since."""
        distance, turned = before
        for node in (node for node in state.order[was_placed:] if node < len(self.model.bodies)):
            pose = state.poses[node]
            distance += sum(math.dist(pose.out(local), wanted) ** 2 for local, wanted in self._near.get(node, ()))
            turned += math.acos(max(-1, min(1, (pose.axes.x.x + pose.axes.y.y + pose.axes.z.z - 1) / 2))) ** 2
        return _Cost(round(distance, 12), round(turned, 12))


def _reduced(coordinate: Coordinate, error: float, size: float) -> float:
    return math.remainder(error, math.tau) if coordinate.turns else error / size
