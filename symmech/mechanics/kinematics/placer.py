"""The order in which bodies are placed. Subclasses do the arithmetic, in floats or in symbols."""

from __future__ import annotations

from abc import ABC, abstractmethod

from symmech.errors import listing
from symmech.mechanics.kinematics import groups
from symmech.mechanics.kinematics.loops import ROOT, LoopRoute, follow, next_route, pair_balls
from symmech.mechanics.kinematics.placement import GROUND, JointMotion, Move, Placement
from symmech.mechanics.kinematics.relations import solve_linear
from symmech.model.model import Model
from symmech.model.relations import INPUT, Law, LinearRelation
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.step import Stage


class Placer(ABC):
    """Closes the joints one by one, and prefers closed forms to iteration."""

    def __init__(self, model: Model, relations: list[LinearRelation]) -> None:
        self.model, self.relations, self.laws = model, relations, model.laws
        self._leaders = ({law.leader for law in self.laws} - {INPUT}).union(*(each.ratios for each in relations))
        self._related = self._leaders | {law.follower for law in self.laws}
        named = {relation.name for relation in relations}
        kinds = sorted({f"{pair.kind}s" for pair in model.pairs if pair.name in named})
        self._train = listing(kinds) if kinds and kinds != ["gears"] else "gear train"

    def start(self, state: Placement, position: Scalar) -> Placement:
        """Sets the swept input, and the coordinates that are prescribed by it."""
        state.coordinates[INPUT] = position
        self._follow_laws(state)
        return state

    def advance(self, state: Placement) -> list[Placement]:
        """Closes at least one element. Returns each way of doing that which is worth pursuing."""
        if self._close_known(state):
            return [state]
        # A dyad's second link comes before a cam or a gear that its first one turns, so that the group stays whole.
        route = next_route(state, self.model.planar, 2) if self._leaders and state.order else None
        if not route and (self._relate(state) or pair_balls(state) or self._close_idle(state, True)):
            return [state]
        if route := route or next_route(state, self.model.planar):
            with state.sheet.under(Stage.POSITION, state.labels[route.node]):
                if route.kind == ROOT:
                    return self.branches(state, route)
                follow(state, route)
                return [state]
        return [state] if self._close_idle(state, False) else self.iterate(state)

    @abstractmethod
    def branches(self, state: Placement, route: LoopRoute) -> list[Placement]:
        """Follows a route that takes a square root."""

    @abstractmethod
    def iterate(self, state: Placement) -> list[Placement]:
        """Places a group that has no closed form."""

    @abstractmethod
    def read(self, state: Placement, element: JointMotion) -> Scalar:
        """Returns the coordinate of an element whose two sides are placed."""

    @abstractmethod
    def follower_position(self, state: Placement, law: Law) -> Scalar:
        """Returns the follower's coordinate."""

    def moved(self, value: Scalar, relative: tuple[Scalar, ...]) -> None:  # noqa: B027
        """Notes that an element was closed at this value, which has this cosine and sine or this travel."""

    def _close_known(self, state: Placement) -> bool:
        """Closes a weld, or an element whose coordinate is known. Returns whether there was one."""
        for element in state.open:
            side = state.base_side(element)
            if element.move is Move.WELD or element.coordinate in state.coordinates:
                with state.sheet.under(Stage.POSITION, state.labels[element.nodes[1 - side]]):
                    if element.coordinate is None:
                        state.close(element, side, state.joint_frame(element, side))
                    else:
                        value = state.coordinates[element.coordinate]
                        scaled = value if element.move is Move.TURN or state.unit == 1 else value / state.unit
                        self.moved(value, groups.move(state, element, side, scaled))
                return True
        return False

    def _relate(self, state: Placement) -> bool:
        """Finds the coordinates that follow from laws and linear relations. Returns whether there were any."""
        known, before = state.coordinates, len(state.coordinates)
        for element in state.elements if self._leaders else ():
            if (key := element.coordinate) and key in self._leaders and key not in known and element not in state.open:
                with state.sheet.under(Stage.POSITION, element.joint.second.name):
                    known[key] = self.read(state, element)
        self._follow_laws(state)
        with state.sheet.under(Stage.POSITION, self._train):
            known |= solve_linear(state.sheet, self.relations, known)
        return len(known) > before

    def _follow_laws(self, state: Placement) -> None:
        for law in self.laws:
            if law.leader in state.coordinates and law.follower not in state.coordinates:
                with state.sheet.under(Stage.POSITION, self.model.joint(law.follower.joint).second.name):
                    state.coordinates[law.follower] = self.follower_position(state, law)

    def _close_idle(self, state: Placement, hinges_only: bool) -> bool:
        """Closes at zero the joint of a cluster that hangs idly on one other. Returns whether there was one."""
        touching: dict[int, list[JointMotion]] = {}
        for element in state.open:
            for cluster in state.ends(element):
                touching.setdefault(cluster, []).append(element)
        for cluster, elements in touching.items():
            first = min(elements, key=lambda element: element.move is Move.BALL)
            alone = len({frozenset(state.ends(element)) for element in elements}) == 1
            if hinges_only:
                alone = len(elements) == 1 and first.joint.is_ball
            if cluster != GROUND and alone and not any(element.coordinate in self._related for element in elements):
                side = state.base_side(first)
                with state.sheet.under(Stage.POSITION, state.labels[first.nodes[1 - side]]):
                    state.close(first, side, state.joint_frame(first, side))
                return True
        return False


def closing_joint(state: Placement, route: LoopRoute) -> str:
    """Returns the joint to blame if a loop cannot close: its inner one."""
    inner = [element for element, _ in route.loop if GROUND not in state.ends(element)]
    return (inner or [route.loop[-1][0]])[0].joint.name
