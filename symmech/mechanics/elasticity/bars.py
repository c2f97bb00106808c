"""The bars of an elastic body, and the nodes at which joints and loads meet them."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple
from warnings import warn

import numpy as np
from sympy import Expr

from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.joint_frames import across, origin
from symmech.mechanics.statics.loading import MASS, Applied
from symmech.model.bodies import Body
from symmech.model.sections import Beam, Section
from symmech.symbolic.geometry import Rotation, Vec, X, Z
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.step import Fault, Name
from symmech.symbolic.user_formulas import direction, length
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True, eq=False)
class Bar:
    """All in the body's axes. `intensity` is the line load."""

    number: int
    body: Body
    start: str
    end: str
    section: Section
    length: Expr
    axes: Rotation
    intensity: Vec

    @property
    def half(self) -> Vec:
        """From its start to its middle."""
        return self.axes.x * (self.length / 2)


@dataclass(frozen=True)
class Framework:
    """`branches` form a tree: each bar with its far node, after all bars beyond that. The `chords` close rings."""

    body: Body
    nodes: dict[str, Vec]
    aliases: dict[str, str]
    bars: tuple[Bar, ...]
    branches: tuple[tuple[Bar, str], ...]
    chords: tuple[Bar, ...]
    root: str


def find_frameworks(configuration: Configuration, loads: list[Applied]) -> dict[Body, Framework]:
    found: dict[Body, Framework] = {}
    for body in configuration.model.moving:
        if any(beam.body is body for beam in configuration.model.beams):
            count = sum(len(framework.bars) for framework in found.values())
            found[body] = _Builder(configuration, body, [load for load in loads if load.body is body]).build(count)
    return found


class _Piece(NamedTuple):
    """A stretch of `beam`, between two nodes."""

    start: str
    end: str
    beam: Beam


class _Builder:
    def __init__(self, configuration: Configuration, body: Body, loads: list[Applied]) -> None:
        self._configuration, self._sheet, self._body, self._loads = configuration, configuration.sheet, body, loads
        self._pieces = [_Piece(beam.start, beam.end, beam) for beam in configuration.model.beams if beam.body is body]
        self._nodes = {name: origin(self._sheet, body, name) for piece in self._pieces for name in piece[:2]}
        self._floats = {name: self._nominal(place) for name, place in self._nodes.items()}
        self._aliases = {name: name for name in self._nodes}

    def build(self, numbered: int) -> Framework:
        for name in list(self._nodes):
            self._split(name)
        joints = [pair.name for pair in self._configuration.model.pairs if self._body in (pair.first, pair.second)]
        for name in joints:
            self._add(name, origin(self._sheet, self._body, name), f"Joint {name!r}")
        for load in self._loads:
            self._add_load(load)
        self._add_crossings()
        loaded = [load.point for load in self._loads if load.point and not load.spread]
        self._warn_of_loose_ends({self._aliases[name] for name in (*joints, *loaded)})
        bars = tuple(self._bar(numbered + index + 1, *piece) for index, piece in enumerate(self._pieces))
        self._warn(bars)
        anchor = self._configuration.anchor_name(self._body)
        root = self._aliases[anchor if anchor in joints else joints[0]]
        reached, branches = [root], []
        for node in reached:
            for bar in bars:
                far = bar.end if bar.start == node else bar.start
                if node in (bar.start, bar.end) and far not in reached:
                    reached.append(far)
                    branches.append((bar, far))
        if apart := [name for name in self._nodes if name not in reached]:
            raise SymmechError(
                f"The beams of body {self._body.name!r} fall apart: none leads from {root!r} to "
                f"{listing(map(repr, apart))}. Join them through a common point, or make them separate bodies."
            )
        chords = tuple(bar for bar in bars if bar not in dict(branches))
        return Framework(self._body, self._nodes, self._aliases, bars, tuple(reversed(branches)), chords, root)

    def _add_crossings(self) -> None:
        """Bars that cross at a named point are joined there, whether or not anything else acts at it."""
        for name in (name for name in self._body.points if name not in self._aliases):
            place = origin(self._sheet, self._body, name)
            self._nodes[name], self._floats[name] = place, self._nominal(place)
            through = {piece.beam for piece in self._pieces if self._between(name, *piece[:2], strictly=True)}
            del self._nodes[name]
            if len(through) > 1:
                self._add(name, place, f"Point {name!r}")

    def _warn_of_loose_ends(self, used: set[str]) -> None:
        """An end that carries nothing and all but touches another bar was surely meant to be joined to it."""
        counts = Counter(name for piece in self._pieces for name in piece[:2])
        for own in self._pieces:
            for end in (name for name in own[:2] if counts[name] == 1 and name not in used):
                reach = math.dist(self._floats[own.start], self._floats[own.end]) / 100
                for other in (piece for piece in self._pieces if piece is not own):
                    if _distance(*(self._floats[name] for name in (end, other.start, other.end))) < reach:
                        cause = (
                            f"The bars of body {self._body.name!r} end loose at {end!r}, right beside the bar from "
                            f"{other.start!r} to {other.end!r}"
                        )
                        warn(f"{cause}. To join them, name one point in both paths.", SymmechWarning, stacklevel=8)
                        return

    def _add_load(self, load: Applied) -> None:
        if load.spread:
            for name in load.spread.start, load.spread.end:
                self._add(name, origin(self._sheet, self._body, name), f"The line load's point {name!r}")
            covered = [self._nodes[b] - self._nodes[a] for a, b, _ in self._pieces if self._under(load, a, b)]
            ends = [self._floats[self._aliases[name]] for name in (load.spread.start, load.spread.end)]
            if not math.isclose(sum(math.hypot(*self._nominal(span)) for span in covered), math.dist(*ends)):
                raise SymmechError(
                    f"The line load from {load.spread.start!r} to {load.spread.end!r} is off the bars of body "
                    f"{self._body.name!r}. Let its path follow one beam, point by point."
                )
        elif load.point is None:
            raise SymmechError(
                f"A torque on body {self._body.name!r} has no point, but the body has beams, so it matters where the "
                "torque enters. Give m.torque(..., point=) a point on its bars."
            )
        elif load.point == MASS:  # a point's name goes first, as the bars' outputs are called after their nodes
            named = [name for name, point in self._body.points.items() if point.origin == self._body.com]
            for name in *named[:1], MASS:
                self._add(name, load.local, "The centre of mass")
        else:
            self._add(load.point, load.local, f"The {load.kind} at {load.point!r}")

    def _add(self, name: str, place: Vec, what: str) -> None:
        if name in self._aliases:
            return
        self._floats[name] = self._nominal(place)
        for node, other in self._nodes.items():
            close = math.dist(self._floats[node], self._floats[name]) < 1e-9 * self._configuration.size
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
        """Cuts in two each bar that runs through this node."""
        before, pieces = len(self._pieces), []
        for piece in self._pieces:
            inside = name not in piece[:2] and self._between(name, piece.start, piece.end, strictly=True)
            pieces += [piece._replace(end=name), piece._replace(start=name)] if inside else [piece]
        self._pieces = pieces
        return len(pieces) > before

    def _split_at_an_end(self, name: str) -> bool:
        """For a point that the defaults put on a node, and other parameter values along one of its bars."""
        for index, piece in enumerate(self._pieces):
            if self._between(name, piece.start, piece.end):
                self._pieces[index : index + 1] = piece._replace(end=name), piece._replace(start=name)
                return True
        return False

    def _warn(self, bars: tuple[Bar, ...]) -> None:
        body, model = self._body, self._configuration.model
        ends = [frozenset((bar.start, bar.end)) for bar in bars]
        for bar in [bar for index, bar in enumerate(bars) if ends[index] in ends[:index]][:1]:
            cause = f"Two beams of body {body.name!r} overlap from {bar.start!r} to {bar.end!r}, so they share the load"
            warn(f"{cause}. For a stepped bar, give each stretch once.", SymmechWarning, stacklevel=8)
        if not model.driver and any(load.kind == "spring" for load in self._loads):
            cause = f"A spring on body {body.name!r} is a load from its unstrained length, and does not prop the bars"
            warn(f"{cause}. For an elastic support, use a joint and m.stiffness().", SymmechWarning, stacklevel=8)

    def _between(self, name: str, start: str, end: str, *, strictly: bool = False) -> bool:
        parts = [math.dist(self._floats[name], self._floats[other]) for other in (start, end)]
        whole = math.dist(self._floats[start], self._floats[end])
        if sum(parts) > whole * (1 + 1e-9) or (strictly and min(parts) <= whole * 1e-9):
            return False
        here, first, last = (self._nodes[node] for node in (name, start, end))
        return all(map(self._sheet.is_zero, (here - first).cross(last - first)))

    def _under(self, load: Applied, start: str, end: str) -> bool:
        ends = [self._aliases[name] for name in (load.spread.start, load.spread.end)] if load.spread else []
        return bool(ends) and self._between(start, *ends[:2]) and self._between(end, *ends[:2])

    def _bar(self, number: int, start: str, end: str, beam: Beam) -> Bar:
        sheet, section, span = self._sheet, beam.section, self._nodes[beam.end] - self._nodes[beam.start]
        what = f"The bar from {start!r} to {end!r} of body {self._body.name!r}"
        if all(map(sheet.is_zero, span)):
            raise SymmechError(f"{what} has no length. Leave one of the two points out of the beam's path.")
        whole = (start, end) == (beam.start, beam.end)
        size = length(sheet, Name("l", number) if whole else ROUTINE, span, what, may_vanish=True)
        x = sheet.vector(ROUTINE, span * (1 / size))
        if not whole:
            size = sheet.define(Name("l", number), x.dot(self._nodes[end] - self._nodes[start]))
            cure = "Keep the points on a beam in the order of their defaults, or change the defaults."
            sheet.require(size >= 0, Fault.PARAMETER, f"{what} is reversed", cure)
        y = self._section_axis(x, section, what)
        spread = [load.spread.intensity for load in self._loads if load.spread and self._under(load, start, end)]
        axes = Rotation(x, y, sheet.vector(ROUTINE, x.cross(y)))
        return Bar(number, self._body, start, end, section, size, axes, sheet.vector(ROUTINE, Vec.sum(spread)))

    def _section_axis(self, x: Vec, section: Section, what: str) -> Vec:
        """(Body z) × x, or body x for a bar along z. Where parameters tilt a bar through z, it keeps its sense."""
        sheet, level = self._sheet, Z.cross(x)
        if level.absent:
            return X
        slant = f"The slant of {what[0].lower()}{what[1:]}, which sets its section's axes,"
        lead = level.y if absent(level.x) else level.x
        fixed = level.map(lambda part: sheet.snap(part / lead))
        if not all(map(sheet.is_number, fixed)):
            upright = not any(map(sheet.nominal, level)) and section.Iy == section.Iz
            return across(sheet, x, what) if upright else direction(sheet, ROUTINE, level, slant)
        if section.Iy != section.Iz and not absent(level.y):
            cure = "Along z its y would jump to body x. Draw the body so that the bar stays off z."
            sheet.require(lead**2 > 0, Fault.PARAMETER, f"{slant} vanishes", cure)
        return direction(sheet, ROUTINE, fixed * (1 if (sheet.nominal(lead) or sheet.generic(lead)) > 0 else -1), slant)

    def _nominal(self, place: Vec) -> list[float]:
        return [self._sheet.nominal(part) for part in place]


def _distance(point: list[float], start: list[float], end: list[float]) -> float:
    """From a point to a straight stretch."""
    span, offset = np.subtract(end, start), np.subtract(point, start)
    share = np.clip(offset @ span / (span @ span or 1), 0, 1)
    return float(np.linalg.norm(offset - share * span))
