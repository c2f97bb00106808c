"""Laying out a body's bars: where joints and loads cut its beams, and which loads may travel along them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np
import sympy as sp

from symmech.errors import SymmechError, listing
from symmech.mechanics.elasticity.bars import Bar, BarSegment, Framework, Station, TreeBar
from symmech.mechanics.elasticity.centre_lines import Straight
from symmech.mechanics.elasticity.circles import Circle
from symmech.mechanics.elasticity.section_axes import section_axes
from symmech.mechanics.elasticity.stations import require_on_bars, run_through, station_on
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.joint_frames import origin
from symmech.mechanics.statics.loading import MASS, Applied
from symmech.model.bodies import Body
from symmech.model.loads import LineLoad
from symmech.model.sections import Beam
from symmech.numeric.faults import warn
from symmech.symbolic.geometry import Vec
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.user_formulas import length
from symmech.symbolic.worksheet import ROUTINE
from symmech.tolerances import LOOSE_END, SAME_PLACE


def find_frameworks(
    configuration: Configuration, loads: list[Applied], wanted: Collection[str] = ()
) -> dict[Body, Framework]:
    """Returns the framework of each body with bars. The `wanted` points, such as `"shaft.W"`, become nodes."""
    found: dict[Body, Framework] = {}
    for body in configuration.model.moving:
        if any(beam.body is body for beam in configuration.model.beams):
            count = sum(len(framework.bars) for framework in found.values())
            nodes = [name for name in body.points if f"{body.name}.{name}" in wanted]
            found[body] = _FrameworkBuilder(configuration, body, [load for load in loads if load.body is body]).build(
                count, nodes
            )
    return found


@dataclass(frozen=True, eq=False)
class _Piece:
    """A stretch of `beam`, between two nodes."""

    start: str
    end: str
    beam: Beam

    @property
    def ends(self) -> tuple[str, str]:
        return self.start, self.end


class _FrameworkBuilder:
    """Cuts the beams at every point where something acts, and then joins them again under the loads that travel."""

    def __init__(self, configuration: Configuration, body: Body, loads: list[Applied]) -> None:
        self._configuration, self._sheet, self._body, self._loads = configuration, configuration.sheet, body, loads
        self._model = configuration.model
        self._pieces = [_Piece(beam.start, beam.end, beam) for beam in self._model.beams if beam.body is body]
        self._nodes = {name: self._place(name) for piece in self._pieces for name in piece.ends}
        self._floats = {name: self._nominal(place) for name, place in self._nodes.items()}
        self._aliases = {name: name for name in self._nodes}
        circles = dict.fromkeys(piece.beam.circle for piece in self._pieces)
        self._circles = {names: self._circle(names) for names in circles if names}

    def build(self, numbered: int, wanted: list[str]) -> Framework:
        for name in list(self._nodes):
            self._split(name)
        joints = [pair.point for pair in self._model.pairs if self._body in pair.bodies]
        for name in joints:
            self._add(name, self._place(name), f"Joint {name!r}")
        loaded = [name for load in self._loads for name in self._add_load(load)]
        spread = [load for load in self._model.loads if isinstance(load, LineLoad) and load.body is self._body]
        ends = [name for load in spread for name in (load.start, load.end)]
        for name in ends:
            self._add(name, self._place(name), f"The line load's point {name!r}")
        strained = [n for part in self._model.strains if part.body is self._body for n in (part.start, part.end) if n]
        for name in strained:
            self._add(name, self._place(name), f"The thermal strain's point {name!r}")
        for name in wanted:
            self._add(name, self._place(name), f"Point {name!r}")
        self._add_crossings()
        self._warn_of_loose_ends({self._aliases[name] for name in (*joints, *loaded)})
        held = {self._aliases[name] for name in (*joints, *strained, *wanted)}
        stops = self._join_under_moving_loads(
            [n for n in dict.fromkeys(map(self._aliases.get, loaded + ends)) if n and n not in held]
        )
        bars = tuple(self._bar(numbered + index + 1, piece) for index, piece in enumerate(self._pieces))
        self._warn(bars)
        stations, segments = dict[str, Station](), list[BarSegment]()
        for bar, piece in zip(bars, self._pieces):
            names = [bar.start, *stops.get(piece, ()), bar.end]
            segments += [BarSegment(bar, start, end) for start, end in zip(names, names[1:])]
            for name in names[1:-1]:
                place = self._nodes.pop(name)
                stations[name] = station_on(self._sheet, name, place, run_through(self._sheet, bars, bar), bar)
                require_on_bars(self._sheet, stations[name])
        stations |= {name: stations[node] for name, node in self._aliases.items() if node in stations}
        aliases = {name: node for name, node in self._aliases.items() if name not in stations}
        anchor = self._configuration.anchor_name(self._body)
        root = aliases[anchor if anchor in joints else joints[0]]
        branches = self._tree(bars, root)
        in_tree = {branch.bar for branch in branches}
        chords = tuple(bar for bar in bars if bar not in in_tree)
        return Framework(self._body, self._nodes, aliases, bars, branches, chords, root, stations, tuple(segments))

    def _tree(self, bars: tuple[Bar, ...], root: str) -> tuple[TreeBar, ...]:
        reached, branches = [root], []
        for node in reached:
            for bar in bars:
                if node in (bar.start, bar.end) and bar.other(node) not in reached:
                    reached.append(bar.other(node))
                    branches.append(TreeBar(bar, bar.other(node)))
        if apart := [name for name in self._nodes if name not in reached]:
            raise SymmechError(
                f"The beams of body {self._body.name!r} fall apart: none leads from {root!r} to "
                f"{listing(map(repr, apart))}. Join them through a common point, or make them separate bodies."
            )
        return tuple(reversed(branches))

    def _add_crossings(self) -> None:
        """Joins bars that cross at a named point, whether or not anything else acts there."""
        for name in (name for name in self._body.points if name not in self._aliases):
            place = self._place(name)
            self._nodes[name], self._floats[name] = place, self._nominal(place)
            through = {piece.beam for piece in self._pieces if self._lies_on(name, piece, strictly=True)}
            del self._nodes[name]
            if len(through) > 1:
                self._add(name, place, f"Point {name!r}")

    def _warn_of_loose_ends(self, used: set[str]) -> None:
        """Warns of an unloaded end that nearly touches another bar, and was surely meant to be joined."""
        counts = Counter(name for piece in self._pieces for name in piece.ends)
        for own in self._pieces:
            for end in (name for name in own.ends if counts[name] == 1 and name not in used):
                reach = math.dist(self._floats[own.start], self._floats[own.end]) * LOOSE_END
                for other in (piece for piece in self._pieces if piece is not own and not piece.beam.circle):
                    if _distance(*(self._floats[name] for name in (end, other.start, other.end))) < reach:
                        cause = (
                            f"The bars of body {self._body.name!r} end loose at {end!r}, right beside the bar from "
                            f"{other.start!r} to {other.end!r}"
                        )
                        warn(f"{cause}. To join them, name one point in both paths.")
                        return

    def _add_load(self, load: Applied) -> Iterator[str]:
        if load.point is None:
            raise SymmechError(
                f"A torque on body {self._body.name!r} has no point, but the body has beams, so it matters where the "
                "torque enters. Give m.torque(..., point=) a point on its bars."
            )
        if load.point == MASS:  # a point's name goes first, as the bars' outputs are called after their nodes
            named = [name for name, point in self._body.points.items() if point.origin == self._body.com]
            for name in *named[:1], MASS:
                self._add(name, load.local, "The centre of mass")
        else:
            self._add(load.point, load.local, f"The {load.kind} at {load.point!r}")
        yield load.point

    def _add(self, name: str, place: Vec, what: str) -> None:
        """Makes this place a node, or an alias of the node that is already there."""
        if name in self._aliases:
            return
        self._floats[name] = self._nominal(place)
        for node, other in self._nodes.items():
            close = math.dist(self._floats[node], self._floats[name]) < SAME_PLACE * self._configuration.size
            if close and all(map(self._sheet.is_zero, other - place)):
                self._aliases[name] = node
                return
        self._nodes[name], self._aliases[name] = place, name
        if not (self._split(name) or self._split_at_an_end(name)):
            raise SymmechError(
                f"{what} is off the bars of body {self._body.name!r}, so nothing carries it. Name that place as a "
                "point and lead a beam through it, or move it onto a bar, exactly and for all values of the parameters."
            )

    def _split(self, name: str) -> bool:
        """Cuts in two each bar that runs through this node, and returns whether there was one."""
        before, pieces = len(self._pieces), []
        for piece in self._pieces:
            inside = name not in piece.ends and self._lies_on(name, piece, strictly=True)
            pieces += [replace(piece, end=name), replace(piece, start=name)] if inside else [piece]
        self._pieces = pieces
        return len(pieces) > before

    def _split_at_an_end(self, name: str) -> bool:
        """Cuts a bar at a point that lies on its end only at the defaults. Returns whether there was one."""
        for index, piece in enumerate(self._pieces):
            if self._lies_on(name, piece):
                self._pieces[index : index + 1] = replace(piece, end=name), replace(piece, start=name)
                return True
        return False

    def _join_under_moving_loads(self, loaded: list[str]) -> dict[_Piece, list[str]]:
        """Removes the node of each load that parameters may carry past another point.

        Returns the names of these loads' points on each of the joined bars, in their order.
        """
        raw = {
            name: self._body.points[name].origin if name in self._body.points else self._body.com
            for name in self._nodes
        }
        symbols = {name: set().union(*(sp.S(part).free_symbols for part in place)) for name, place in raw.items()}
        dimensions = set().union(
            *(symbols[name] for name in self._nodes if name not in loaded or not self._neighbours(name))
        )
        waiting = sorted(loaded, key=lambda name: (symbols[name] <= dimensions, not symbols[name]))
        stops: dict[_Piece, list[str]] = {}

        def travels(name: str) -> bool:
            pair = self._neighbours(name)
            passable = [n for n in (pair[0].start, pair[1].end) if self._neighbours(n, alike=False)] if pair else []
            return any(not self._cannot_reverse(raw[n] - raw[name], dimensions) for n in passable)

        while (name := next(filter(travels, waiting), None)) and (pair := self._neighbours(name)):
            before, after = pair
            joined = _Piece(before.start, after.end, replace(before.beam, end=after.beam.end))
            stops[joined] = [*stops.pop(before, ()), name, *stops.pop(after, ())]
            self._pieces = [joined if piece is before else piece for piece in self._pieces if piece is not after]
            waiting.remove(name)
        return stops

    def _neighbours(self, name: str, alike: bool = True) -> tuple[_Piece, _Piece] | None:
        """Returns the two straight bars that run in one line into and out of a node, or None.

        If they must be `alike`, they have one section, and no other bar meets them there.
        """
        at = [piece for piece in self._pieces if name in piece.ends]
        for before in (piece for piece in at if piece.end == name and not piece.beam.circle):
            for after in (piece for piece in at if piece.start == name and not piece.beam.circle):
                first, second = self._span(before.beam), self._span(after.beam)
                in_line = self._sheet.generic(first.dot(second)) > 0 and all(
                    map(self._sheet.is_zero, first.cross(second))
                )
                if in_line and (not alike or (len(at) == 2 and before.beam.section == after.beam.section)):
                    return before, after
        return None

    def _cannot_reverse(self, span: Vec, dimensions: set[sp.Symbol]) -> bool:
        """Returns whether a distance is a sum of the frame's own dimensions, and so cannot reverse."""
        for part in (sp.expand(part) for part in span if not self._sheet.is_zero(part)):
            signs = {self._sheet.generic(term) > 0 for term in sp.Add.make_args(part)}
            if part.free_symbols and (len(signs) > 1 or not part.free_symbols <= dimensions):
                return False
        return True

    def _warn(self, bars: tuple[Bar, ...]) -> None:
        body = self._body
        ends = [(frozenset((bar.start, bar.end)), bar.beam.circle) for bar in bars]
        for bar in [bar for index, bar in enumerate(bars) if ends[index] in ends[:index]][:1]:
            cause = f"Two beams of body {body.name!r} overlap from {bar.start!r} to {bar.end!r}, so they share the load"
            warn(f"{cause}. For a stepped bar, give each stretch once.")
        if not self._model.driver and any(load.kind == "spring" for load in self._loads):
            cause = f"A spring on body {body.name!r} is a load from its unstrained length, and does not prop the bars"
            warn(f"{cause}. For an elastic support, use a joint and m.stiffness().")

    def _lies_on(self, name: str, piece: _Piece, *, strictly: bool = False) -> bool:
        parts = [math.dist(self._floats[name], self._floats[other]) for other in piece.ends]
        whole = math.dist(self._floats[piece.start], self._floats[piece.end])
        if strictly and min(parts) <= whole * SAME_PLACE:
            return False
        here, first, last = (self._nodes[node] for node in (name, *piece.ends))
        if piece.beam.circle:
            circle = self._circles[piece.beam.circle]
            side = self._sheet.nominal(circle.normal.dot((here - first).cross(last - first)))
            return side >= -SAME_PLACE * whole**2 and circle.holds(self._sheet, here)
        between = sum(parts) <= whole * (1 + SAME_PLACE)
        return between and all(map(self._sheet.is_zero, (here - first).cross(self._span(piece.beam))))

    def _bar(self, number: int, piece: _Piece) -> Bar:
        sheet, (start, end), beam = self._sheet, piece.ends, piece.beam
        first, last = self._nodes[start], self._nodes[end]
        what = f"The bar from {start!r} to {end!r} of body {self._body.name!r}"
        whole = piece.ends == (beam.start, beam.end)
        cure = "Keep the points on a beam in the order of their defaults, or change the defaults."
        if beam.circle:
            circle = self._circles[beam.circle]
            arc = circle.arc(sheet, first, last)
            if not whole and not sheet.is_number(arc.angle):
                most = circle.arc(sheet, self._place(beam.start), self._place(beam.end)).angle
                sheet.require(arc.angle <= most, Fault.PARAMETER, f"{what} is reversed", cure)
            size = sheet.define(Name("l", number), arc.radius * arc.angle)
            return Bar(number, beam, start, end, arc, size, circle.axes(sheet, first), first)
        span = self._span(beam)
        if all(map(sheet.is_zero, span)):
            raise SymmechError(f"{what} has no length. Leave one of the two points out of the beam's path.")
        size = length(sheet, Name("l", number) if whole else ROUTINE, span, what, may_vanish=True)
        x = sheet.vector(ROUTINE, span * (1 / size))
        if not whole:
            size = sheet.define(Name("l", number), x.dot(last - first))
            sheet.require(size >= 0, Fault.PARAMETER, f"{what} is reversed", cure)
        section, middle = section_axes(sheet, x, beam.section, what), sheet.vector(ROUTINE, (first + last) * sp.S.Half)
        return Bar(number, beam, start, end, Straight(size), size, section.axes, middle, section.turn)

    def _circle(self, names: tuple[str, str, str]) -> Circle:
        start, via, end = map(self._place, names)
        return Circle.through(self._sheet, start, via, end, f"The arc {'-'.join(names)} of body {self._body.name!r}")

    def _span(self, beam: Beam) -> Vec:
        return self._place(beam.end) - self._place(beam.start)

    def _place(self, name: str) -> Vec:
        return origin(self._sheet, self._body, name)

    def _nominal(self, place: Vec) -> list[float]:
        return [self._sheet.nominal(part) for part in place]


def _distance(point: list[float], start: list[float], end: list[float]) -> float:
    """Returns the distance from a point to the straight line between `start` and `end`."""
    span, offset = np.subtract(end, start), np.subtract(point, start)
    share = np.clip(offset @ span / (span @ span or 1), 0, 1)
    return float(np.linalg.norm(offset - share * span))
