"""Drawing one panel: its part of the mechanism, and each kind of mark."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from sympy import S, Symbol

from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.plots import style
from symmech.plots.canvas import square_to, unit_vector
from symmech.plots.diagram import Diagram
from symmech.plots.marks import Arrow, DrawnCut, Intensity, Length, Ordinates, Panel, PanelStyle, Support, Turn
from symmech.plots.pen import Pen, paint
from symmech.plots.sketches import draw_line_loads
from symmech.plots.snapshots import Snapshot
from symmech.plots.symbols import outline
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.geometry import Vec

_ARROW = 4.6  # in the pen's units
_LEAST_HALF = 8.0  # of a panel, in the pen's units
_ORDINATE = 0.2  # of the drawing's size
_LETTERS = 11  # in typographic points
_STATIONS = 13
ARITHMETIC = Arithmetic(15)


def evaluated(parts: Iterable[Any], numbers: dict[Symbol, Any]) -> np.ndarray:
    """Returns the floats of expressions of the steps."""
    return np.array([ARITHMETIC.value(S(part), numbers) for part in parts], float)


class PanelDrawing:
    """Draws a panel with this pen. `numbers` holds the steps' values, and `size` is that of the bodies shown."""

    def __init__(self, pen: Pen, shot: Snapshot, numbers: dict[Any, float], size: float) -> None:
        self._pen, self._shot, self._numbers, self._size = pen, shot, numbers, size
        self._moments: list[np.ndarray] = []

    def draw(self, panel: Panel) -> None:
        pen, model = self._pen, self._shot.design.model
        bodies = [body for body in model.moving if not panel.bodies or body.name in panel.bodies]
        diagram = Diagram(pen, self._shot, None if panel.style is PanelStyle.WHOLE else bodies)
        if panel.style is not PanelStyle.OUTLINE:
            diagram.draw()
        for beam in (beam for beam in model.beams if panel.style is PanelStyle.OUTLINE and beam.body in bodies):
            pen.line(
                pen.flat(self._shot.centre_line(beam)), style.INK if model.planar else paint(beam.body), 1.4, zorder=3
            )
        if panel.style is PanelStyle.WHOLE and panel.loaded:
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
            few = model.planar or panel.style is PanelStyle.WHOLE
            diagram.names = {name: at for name, at in diagram.names.items() if few or name in pairs}
            diagram.letter(bodies=panel.style is PanelStyle.WHOLE)
        if not model.planar and panel.style is PanelStyle.WHOLE and panel.loaded:
            pen.triad()
        if np.ptp(pen.bounds(), axis=0).max() < 2 * _LEAST_HALF * pen.unit:
            # A body that is a mere point must not be blown up to fill the panel.
            pen.ax.update_datalim(self._centre + _LEAST_HALF * pen.unit * np.array([[-1, -1], [1, 1]]))
        pen.finish(breadth=0.05)

    def _vector(self, parts: Iterable[Any]) -> np.ndarray:
        return evaluated(parts, self._numbers)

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
            for share, label in diagram.labels.items():
                place = round(share * (len(base) - 1))
                near = (np.linalg.norm(base[place] - at) < self._pen.unit for other, at in written if other == label)
                if not any(near):
                    written.append((label, base[place]))
                    self._label(label, tips[place], tips[place] - base[place])

    def _stations(self, diagram: Ordinates) -> np.ndarray:
        """Returns a row for each station along the bar: its place, its side and its value."""
        rows = []
        for along in np.linspace(0, self._vector([diagram.extent])[0], _STATIONS):
            self._numbers[ALONG] = ARITHMETIC.context.mpf(along)
            rows.append(self._vector([*diagram.place, *diagram.side, diagram.value]))
        return np.array(rows)
