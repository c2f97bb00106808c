"""Drawings for a derivation: parts of a mechanism lettered with symbols instead of numbers.

Places and directions are expressions of the steps, in ground axes. Labels are LaTeX, without dollar signs.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from sympy import Expr, S, Symbol

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.numeric.evaluate import values
from symmech.plots import style
from symmech.plots.canvas import square_to, unit_vector
from symmech.plots.diagram import Diagram
from symmech.plots.layout import Layout
from symmech.plots.pen import Pen, paint
from symmech.plots.sampling import Parameters, sampler
from symmech.plots.sketches import draw_line_loads, staged
from symmech.plots.snapshots import Snapshot
from symmech.plots.symbols import outline
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.geometry import Vec

# In inches: the height of a panel's title, and the size of a pin's symbol.
_TITLE, _UNIT = 0.18, 0.068
_ARROW = 4.6  # in units
_ORDINATE = 0.2  # of the drawing's size
_LETTERS = 11  # typographic points
_STATIONS = 13
_ARITHMETIC = Arithmetic(15)


class Style(Enum):
    """What a panel shows of the mechanism."""

    WHOLE = "the kinematic diagram, with its supports and drivers"
    FREE = "the bodies and their joints"
    OUTLINE = "the bars as thin lines"


@dataclass(frozen=True)
class Arrow:
    """A force or a moment."""

    place: Vec
    direction: Vec
    label: str
    colour: str = style.LOAD
    is_moment: bool = False


@dataclass(frozen=True)
class Length:
    """A label beside a link. With a direction to measure `along`, it gets a dimension line outside the drawing."""

    start: Vec
    end: Vec
    label: str
    along: Vec | None = None


@dataclass(frozen=True)
class Intensity:
    """The label of a line load, behind its arrows."""

    place: Vec
    direction: Vec
    label: str


@dataclass(frozen=True)
class Turn:
    """An angle at `place`, from the direction `start` to `end`, right-handed about `axis`.

    `radius` is a multiple of the usual one. At zero there is only the label.
    """

    place: Vec
    start: Vec
    end: Vec
    axis: Vec
    label: str
    radius: float = 1


@dataclass(frozen=True)
class Support:
    """A plane support that holds the forces along these directions, and perhaps the moment."""

    place: Vec
    forces: tuple[Vec, ...]
    clamps: bool


@dataclass(frozen=True)
class DrawnCut:
    place: Vec
    label: str


@dataclass(frozen=True)
class Ordinates:
    """A section force along a bar, drawn towards `side`. All are functions of ALONG, which runs up to `extent`.

    Each label has the share of the bar at which it stands.
    """

    place: Vec
    side: Vec
    value: Expr
    extent: Expr
    labels: tuple[tuple[float, str], ...] = ()


Mark = Arrow | Intensity | Length | Turn | Support | DrawnCut | Ordinates


@dataclass(frozen=True)
class Panel:
    """`title` is plain text, and `formula` LaTeX that follows it. Without `bodies` it shows all."""

    style: Style
    marks: Sequence[Mark] = ()
    title: str = ""
    formula: str = ""
    bodies: tuple[str, ...] = ()
    loaded: bool = False


class Illustrator:
    """Draws one mechanism at one position, by default that of its sketch."""

    def __init__(self, derivation: Derived, position: float | None, parameters: Parameters) -> None:
        self._shot, self._layout = staged(derivation, position, parameters, None)
        self._source = sampler(derivation, parameters)
        self._numbers: dict[Symbol, Any] = {}
        with suppress(SymmechError):  # where friction locks, say, the places still have values
            self._numbers = dict(values(derivation.program, self._shot.position, 15, parameters or {}))

    def draw(self, panels: Sequence[Panel], size: tuple[float, float], columns: int = 1) -> Figure:
        """The panels in rows, each at most of this `size` in inches."""
        parts = (part for panel in panels for mark in panel.marks for part in _expressions(mark))
        symbols = {symbol for part in parts for symbol in S(part).free_symbols} - {ALONG}
        if missing := sorted(symbols - self._numbers.keys(), key=str):
            found = self._source.values(missing, np.array([self._shot.position]), "raise")[:, 0]
            self._numbers |= zip(missing, found)
        numbers = {symbol: _ARITHMETIC.context.mpf(float(self._numbers[symbol])) for symbol in symbols}
        return _figure(self._shot, self._layout, numbers, panels, size, columns)


def _figure(
    shot: Snapshot,
    layout: Layout,
    numbers: dict[Symbol, Any],
    panels: Sequence[Panel],
    size: tuple[float, float],
    columns: int,
) -> Figure:
    extents = [_extent(shot, layout, panel) for panel in panels]
    width, titled = size[0], _TITLE * any(panel.title or panel.formula for panel in panels)
    height = min(size[1], max(0.9 + (width - 0.9) * tall / wide for wide, tall in extents))
    rows = math.ceil(len(panels) / columns)
    figure = Figure(figsize=(width * min(columns, len(panels)), (height + titled) * rows))
    for place, (panel, extent) in enumerate(zip(panels, extents)):
        row, column = divmod(place, columns)
        corner = column * width, (rows - row - 1) * (height + titled)
        ax = figure.add_axes(tuple(np.array([*corner, width, height]) / np.tile(figure.get_size_inches(), 2)))
        ax.set_axis_off()
        inch = max(extent / np.maximum(np.array([width, height]) - 0.9, 0.4))
        unit = min(_UNIT * inch, layout.unit * 1.6) if panel.style is Style.WHOLE else _UNIT * inch
        _Drawing(Pen(ax, replace(layout, unit=unit)), shot, numbers, max(extent)).draw(panel)
        if titled:
            x, y = (np.array(corner) + [width / 2, height + 0.02]) / figure.get_size_inches()
            text = f"${panel.formula}$" if panel.formula else style.shortened(panel.title, 30)
            look = {"math_fontfamily": "stix"} if panel.formula else style.LITERAL
            figure.text(x, y, text, ha="center", va="bottom", fontsize=9.5, **look)
    return figure


def _expressions(mark: Mark) -> list[Any]:
    parts = (*vars(mark).values(), *getattr(mark, "forces", ()))
    return [
        each for part in parts if isinstance(part, Vec | Expr) for each in (part if isinstance(part, Vec) else [part])
    ]


def _extent(shot: Snapshot, layout: Layout, panel: Panel) -> np.ndarray:
    """The width and the height of its bodies on the page."""
    bodies = [body for body in shot.poses if not panel.bodies or body.name in panel.bodies]
    places = [layout.frame(shot, body, name).origin for body in bodies for name in body.points]
    places += [p for o in layout.outlines if o.body in bodies for p in shot.poses[o.body].out(o.edges[0])]
    extent = np.ptp(layout.flat(np.array(places or [np.zeros(3)])), axis=0)
    return np.maximum(extent, 0.02 * max(extent) if max(extent) > 0.02 * layout.size else 0.3 * layout.size)


class _Drawing:
    def __init__(self, pen: Pen, shot: Snapshot, numbers: dict[Any, float], size: float) -> None:
        self._pen, self._shot, self._numbers, self._size = pen, shot, numbers, size
        self._moments: list[np.ndarray] = []

    def draw(self, panel: Panel) -> None:
        pen, model = self._pen, self._shot.design.model
        bodies = [body for body in model.moving if not panel.bodies or body.name in panel.bodies]
        diagram = Diagram(pen, self._shot, None if panel.style is Style.WHOLE else bodies)
        if panel.style is not Style.OUTLINE:
            diagram.draw()
        for beam in (beam for beam in model.beams if panel.style is Style.OUTLINE and beam.body in bodies):
            pen.line(
                pen.flat(self._shot.centre_line(beam)), style.INK if model.planar else paint(beam.body), 1.4, zorder=3
            )
        if panel.style is Style.WHOLE and panel.loaded:
            diagram.drivers()
        if panel.loaded:
            draw_line_loads(pen, self._shot, bodies)
        self._centre = pen.bounds().mean(axis=0)
        self._ordinates([mark for mark in panel.marks if isinstance(mark, Ordinates)])
        painters: dict[type, Callable[[Any], None]] = {
            Support: self._support,
            Turn: self._turn,
            Arrow: self._arrow,
            DrawnCut: self._cut,
            Intensity: self._intensity,
            Length: self._length,
        }
        for kind, painter in painters.items():
            for mark in (mark for mark in panel.marks if isinstance(mark, kind)):
                painter(mark)
        if panel.loaded:
            pairs = {pair.name for pair in model.pairs}
            few = model.planar or panel.style is Style.WHOLE
            diagram.names = {name: at for name, at in diagram.names.items() if few or name in pairs}
            diagram.letter(bodies=panel.style is Style.WHOLE)
        if not model.planar and panel.style is Style.WHOLE and panel.loaded:
            pen.triad()
        pen.finish(breadth=0.05)

    def _vector(self, parts: Iterable[Any]) -> np.ndarray:
        return np.array([_ARITHMETIC.value(S(part), self._numbers) for part in parts], float)

    def _flat(self, vector: Vec) -> np.ndarray:
        return self._pen.flat(self._vector(vector))

    def _label(self, tex: str, at: np.ndarray, towards: Any = None, colour: str = style.INK) -> None:
        if path := outline(tex, _LETTERS) if tex else None:
            self._pen.symbol(path, at, towards, colour)

    def _arrow(self, arrow: Arrow) -> None:
        pen, place, direction = self._pen, self._vector(arrow.place), unit_vector(self._vector(arrow.direction))
        at, way = pen.flat(place), pen.flat(direction) * pen.unit
        if arrow.is_moment and np.linalg.norm(way) < 0.3 * pen.unit:
            beside = sum(np.allclose(at, other) for other in self._moments)
            self._moments.append(at)
            end = pen.turning(place, direction, 2.4 + 0.9 * beside, arrow.colour, 3.4)
            return self._label(arrow.label, end, end - at, arrow.colour)
        # It points at its place or away from it, whichever side has more room.
        ahead, behind = (pen.crowding(at + side * 3 * way, 0.9 * pen.unit) for side in (1, -1))
        inward = behind < ahead or (behind == ahead and way @ (self._centre - at) > 0)
        tail, tip = (at - _ARROW * way, at - 0.6 * way) if inward else (at + 0.5 * way, at + _ARROW * way)
        for back in (0, 0.9) if arrow.is_moment else (0,):
            pen.arrow(tail, tip - back * way, arrow.colour, 1.1, 9)
        return self._label(arrow.label, tail if inward else tip, -way if inward else way, arrow.colour)

    def _intensity(self, intensity: Intensity) -> None:
        back = -unit_vector(self._flat(intensity.direction))
        self._label(intensity.label, self._flat(intensity.place) + 2.2 * self._pen.unit * back, back, style.LOAD)

    def _length(self, length: Length) -> None:
        pen, start, end = self._pen, self._flat(length.start), self._flat(length.end)
        if length.along is None:
            side = square_to(unit_vector(end - start))
            middle = (start + end) / 2
            return self._label(length.label, middle, side if side @ (middle - self._centre) > 0 else -side)
        along = unit_vector(self._flat(length.along))
        away = -abs(square_to(along))
        level = (pen.bounds() @ away).max() + 1.6 * pen.unit
        feet = [point + (level - point @ away) * away for point in (start, end)]
        for point, foot in zip((start, end), feet):
            pen.line([point, foot + 0.4 * pen.unit * away], style.FAINT, 0.4, False, zorder=1)
        pen.arrow(feet[0], feet[1], style.INK, 0.5, 6, arrowstyle="<|-|>")
        return self._label(length.label, (feet[0] + feet[1]) / 2, away)

    def _turn(self, turn: Turn) -> None:
        pen, place = self._pen, self._vector(turn.place)
        if not turn.radius:
            return self._label(turn.label, pen.flat(place), colour=style.DRIVE)
        x, end, axis = (unit_vector(self._vector(part)) for part in (turn.start, turn.end, turn.axis))
        y = np.cross(axis, x)
        angle = math.atan2(end @ y, end @ x)
        radius = turn.radius * pen.unit * (4.4 if abs(angle) > 0.5 else 6.5)
        for way in x, end:
            ray = pen.flat(np.array([place, place + 1.25 * radius * way]))
            pen.line(ray, style.FAINT, 0.5, False, linestyle="--", zorder=1.7)
        angles = np.linspace(0, angle, 24)
        arc = pen.flat(place + radius * (np.outer(np.cos(angles), x) + np.outer(np.sin(angles), y)))
        pen.line(arc, style.INK, 0.6, zorder=8)
        if abs(angle) > 0.1:
            pen.arrow(arc[-3], arc[-1], style.INK, 0.5, 6)
        return self._label(turn.label, arc[12], arc[12] - pen.flat(place))

    def _support(self, support: Support) -> None:
        pen, at = self._pen, self._flat(support.place)
        ways = np.array([[0.0, -1], [0, 1], [-1, 0], [1, 0]])
        if len(support.forces) == 1:
            ways = np.outer([-1, 1], unit_vector(self._flat(support.forces[0])))
        away = min(ways, key=lambda way: pen.crowding(at + 1.5 * pen.unit * way, 0.6 * pen.unit) + way[1] / 10)
        side, base = square_to(away) * 0.95 * pen.unit, at + 1.7 * pen.unit * away * (not support.clamps)
        if not support.clamps:
            pen.polygon(np.array([at, base + side, base - side]), "white", zorder=2.2)
        if rolls := len(support.forces) < 2:
            pen.line([base - 1.3 * side, base + 1.3 * side], width=1.1)
        pen.pad(base + 0.5 * pen.unit * away * rolls, away)

    def _cut(self, cut: DrawnCut) -> None:
        pen, at = self._pen, self._flat(cut.place)
        for shift in -0.3, 0.3:
            stroke = at + pen.unit * (np.array([[-0.9, -1.3], [0.9, 1.3]]) + [shift, 0])
            pen.line(stroke, style.LOAD, 1.1, zorder=9)
        self._label(cut.label, at, at - self._centre, style.LOAD)

    def _ordinates(self, diagrams: Sequence[Ordinates]) -> None:
        rows = [self._stations(diagram) for diagram in diagrams]
        largest = max((abs(row[:, 6]).max() for row in rows), default=0)
        written: list[tuple[str, np.ndarray]] = []
        for diagram, row in zip(diagrams, rows) if largest else ():
            base, ways, sizes = self._pen.flat(row[:, :3]), self._pen.flat(row[:, 3:6]), row[:, 6]
            tips = base + ways * sizes[:, None] * _ORDINATE * self._size / largest
            for sign, colour in (1, style.colour(0)), (-1, style.colour(1)):
                if (own := sign * sizes > 0).any():
                    outline = np.vstack([np.where(own[:, None], tips, base), base[::-1]])
                    self._pen.polygon(outline, colour, "none", alpha=0.3, zorder=1.5)
            self._pen.line(np.vstack([base[:1], tips, base[-1:]]), "#444444", 0.6, zorder=1.6)
            for share, label in diagram.labels:
                place = round(share * (len(base) - 1))
                near = (np.linalg.norm(base[place] - at) < self._pen.unit for other, at in written if other == label)
                if not any(near):
                    written.append((label, base[place]))
                    self._label(label, tips[place], tips[place] - base[place])

    def _stations(self, diagram: Ordinates) -> np.ndarray:
        """A row for each: its place, its side and its value."""
        rows = []
        for along in np.linspace(0, self._vector([diagram.extent])[0], _STATIONS):
            self._numbers[ALONG] = _ARITHMETIC.context.mpf(along)
            rows.append(self._vector([*diagram.place, *diagram.side, diagram.value]))
        return np.array(rows)
