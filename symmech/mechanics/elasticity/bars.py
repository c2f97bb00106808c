"""The bars of an elastic body, the nodes at which they meet, and the loads along them."""

from __future__ import annotations

from dataclasses import dataclass, field

from sympy import Expr, S

from symmech.mechanics.elasticity.centre_lines import CentreLine
from symmech.model.bodies import Body
from symmech.model.sections import Beam, Section
from symmech.symbolic.geometry import IDENTITY, Rotation, Scalar, Vec, Wrench
from symmech.symbolic.step import Name

SECTION_FORCES = ("N", "Vy", "Vz", "T", "My", "Mz")


@dataclass(frozen=True, eq=False)
class Bar:
    """The part of `beam` between two nodes. `axes` are those of its centre line's origin, in the body's axes.

    Its state is one wrench, the section forces at that origin. They are what the part towards the end exerts on the
    part towards the start.
    """

    number: int
    beam: Beam
    start: str
    end: str
    line: CentreLine
    length: Expr
    axes: Rotation
    origin: Vec
    turn: Rotation = IDENTITY  # from `axes` to those of the outputs, which jump where a bar is tilted through z

    @property
    def body(self) -> Body:
        return self.beam.body

    @property
    def section(self) -> Section:
        return self.beam.section

    @property
    def label(self) -> str:
        return f"{self.body.name}.{self.start}-{self.end}"

    def coordinate(self, node: str) -> Expr:
        """Returns the coordinate on the centre line of one of the bar's two nodes."""
        return self.line.start if node == self.start else self.line.end

    def other(self, node: str) -> str:
        return self.end if node == self.start else self.start

    def section_name(self, component: int, case: str = "") -> Name:
        letter = SECTION_FORCES[component]
        return Name(letter[0], letter[1:], self.number, case=case)


@dataclass(frozen=True)
class BarLoad:
    """A load along a bar, as its `resultant` up to the coordinate `ALONG`, about the bar's origin and in its axes.

    Without an `onset` it covers the bar, and is summed from the origin. With one it is a Macaulay term, which counts
    only beyond that coordinate.
    """

    resultant: Wrench
    onset: Expr | None = None
    point: str | None = None  # where a concentrated load acts


@dataclass(frozen=True)
class BarLoading:
    """The loads along one bar, and its free axial `strain`."""

    loads: tuple[BarLoad, ...] = ()
    strain: Expr = S.Zero

    def up_to(self, line: CentreLine, where: Scalar, passed: tuple[Scalar, ...]) -> Wrench:
        """Returns the loads' resultant up to a coordinate. `passed` is 1 for each load that counts, else 0."""
        return Wrench.sum(line.wrench_at(load.resultant, where) * on for load, on in zip(self.loads, passed))

    def at_end(self, line: CentreLine, where: Expr) -> Wrench:
        """Returns the loads' resultant up to the bar's start or its end."""
        return self.up_to(line, where, tuple(int(load.onset is None or where == line.end) for load in self.loads))


UNLOADED = BarLoading()


@dataclass(frozen=True)
class TreeBar:
    """A bar of a body's tree, with its node that lies further from the root."""

    bar: Bar
    far: str


@dataclass(frozen=True)
class BarPoint:
    """The `coordinate` that a station has on one bar. `share` is 1 while it lies on this bar, and otherwise 0.

    `nearest` is the coordinate on the bar that is nearest to the point.
    """

    bar: Bar
    coordinate: Expr
    share: Expr
    nearest: Expr


@dataclass(frozen=True)
class Station:
    """A point between the nodes, with `spots` on the bars that it can move to. `home` is that of the defaults."""

    name: str
    spots: tuple[BarPoint, ...]
    home: BarPoint


@dataclass(frozen=True)
class RoutePart:
    """The part of a bar that a route runs along. At a coordinate, it has come `offset + slope · coordinate`."""

    bar: Bar
    lower: Expr
    upper: Expr
    offset: Expr
    slope: Expr


@dataclass(frozen=True)
class Route:
    """The way along the bars from one point to another."""

    covers: tuple[RoutePart, ...]
    length: Expr


@dataclass(frozen=True)
class BarSegment:
    """The part of a bar between two neighbours among its nodes and its stations. Outputs are named after these."""

    bar: Bar
    start: str
    end: str

    @property
    def label(self) -> str:
        return f"{self.bar.body.name}.{self.start}-{self.end}"


@dataclass(frozen=True)
class Framework:
    """The bars of one body. `branches` form a tree, listed from the leaves to the `root`, and `chords` close rings.

    `aliases` gives the node of each point at which something acts. A load's point that parameters may carry past a node
    is among the `stations` instead.
    """

    body: Body
    nodes: dict[str, Vec]
    aliases: dict[str, str]
    bars: tuple[Bar, ...]
    branches: tuple[TreeBar, ...]
    chords: tuple[Bar, ...]
    root: str
    stations: dict[str, Station]
    segments: tuple[BarSegment, ...]
    loadings: dict[Bar, BarLoading] = field(default_factory=dict)
