"""Drawing to scale on an Axes, with labels that keep out of the way of what is drawn."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, PathPatch, Polygon
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D, ScaledTranslation

from symmech.plots.style import INK, LITERAL, shortened

_ANGLES = np.radians(np.arange(45, 405, 22.5))
_WAYS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_GAPS = (5.0, 9.0, 14.0, 21.0, 30.0, 42.0, 58.0)  # typographic points between a label and what it names
_LEADER_FROM = 17.0
_HALO: Any = [patheffects.withStroke(linewidth=2.2, foreground="white", alpha=0.85)]


@dataclass(frozen=True)
class _Label:
    text: str
    at: np.ndarray
    size: float
    towards: np.ndarray | None
    look: dict[str, Any]
    outline: Path | None = None


def unit_vector(vector: np.ndarray) -> np.ndarray:
    """Returns the vector's direction, or the first axis for a null vector."""
    length = np.linalg.norm(vector)
    return vector / length if length > 0 else np.eye(len(vector))[0]


def square_to(vector: np.ndarray) -> np.ndarray:
    return np.array([-vector[1], vector[0]])


class Canvas:
    """Takes places in the plane of the page. Nothing is lettered until `finish`."""

    def __init__(self, ax: Axes) -> None:
        self.ax = ax
        self._strokes: list[tuple[np.ndarray, float]] = []
        self._labels: list[_Label] = []

    def line(self, points: Any, colour: str = INK, width: float = 1.0, solid: bool = True, **look: Any) -> None:
        """Draws a line. A label would rather cross one that is not `solid`."""
        points = np.asarray(points)
        look = {"solid_capstyle": "round", "solid_joinstyle": "round", **look}
        self.ax.add_line(Line2D(*points.T, color=colour, linewidth=width, **look))
        self._strokes.append((points, 1.0 if solid else 0.15))

    def polygon(self, points: Any, face: Any, edge: Any = INK, width: float = 1.0, **look: Any) -> None:
        self.ax.add_artist(Polygon(points, facecolor=face, edgecolor=edge, linewidth=width, joinstyle="round", **look))
        self._strokes.append((np.vstack([points, points[:1]]), 1.0))

    def dots(self, points: np.ndarray, colour: str, marker: str = "o", size: float = 3.5, **look: Any) -> None:
        self.ax.add_line(Line2D(*points.T, color=colour, linestyle="none", marker=marker, markersize=size, **look))
        self._strokes += [(np.array([point, point]), 3.0) for point in points]

    def arrow(self, tail: Any, tip: Any, colour: str, width: float = 1.5, head: float = 11, **look: Any) -> None:
        look = {"zorder": 8, "shrinkA": 0, "shrinkB": 0, "arrowstyle": "-|>", **look}
        self.ax.add_artist(FancyArrowPatch(tail, tip, color=colour, linewidth=width, mutation_scale=head, **look))
        self._strokes.append((np.array([tail, tip]), 1.5))

    def bent_arrow(self, points: np.ndarray, colour: str, width: float = 1.5, **look: Any) -> None:
        self.line(points[:-2], colour, width, zorder=8, **look)
        self.arrow(points[-3], points[-1], colour, width, 10)

    def label(self, text: str, at: Any, size: float = 10, towards: Any = None, **look: Any) -> None:
        """Adds a label, which prefers the side `towards`. The earlier it is added, the better its place."""
        text = text if look.get("parse_math") else shortened(text, 36)
        self._labels.append(_Label(text, np.asarray(at), size, towards, {"color": INK, **LITERAL, **look}))

    def symbol(self, outline: Path, at: Any, towards: Any = None, colour: str = INK) -> None:
        """Adds a label that is given as its outline, in typographic points about its centre."""
        self._labels.append(_Label("", np.asarray(at), 0, towards, {"color": colour}, outline))

    def crowding(self, place: np.ndarray, radius: float) -> float:
        """Returns how much is drawn within this circle."""
        cloud, weights = self._cloud(radius / 4)
        return float(weights[np.linalg.norm(cloud - place, axis=1) < radius].sum())

    def bounds(self) -> np.ndarray:
        """Returns the lower left and upper right corners of what is drawn."""
        points = np.vstack([points for points, _ in self._strokes] or [np.zeros(2)])
        points = points[np.isfinite(points).all(axis=1)]
        return np.array([points.min(axis=0), points.max(axis=0)])

    def finish(
        self, bounds: np.ndarray | None = None, kept: dict[str, np.ndarray] | None = None, breadth: float = 0.4
    ) -> None:
        """Sets equal scales and letters the drawing. `kept` holds the labels still from one frame to the next.

        The shorter side is at least `breadth` times the longer, since a sliver would have no room for its ticks.
        """
        ax = self.ax
        ax.update_datalim(self.bounds() if bounds is None else bounds)
        low, high = ax.dataLim.get_points().copy()
        pad = 0.04 * (max(high - low) or 1.0)
        room = _room(ax, bool(self._labels) and not kept)
        scale = min(room / (high - low + 4 * pad))
        boxes = self._letter(scale, np.array([low - pad, high + pad]), {} if kept is None else kept)
        places = np.array([label.at for label in self._labels]).reshape(-1, 1, 2)
        # Making room for the labels shrinks the drawing, and so they need a little more.
        for _ in range(4 if len(boxes) and bounds is None else 0):
            corners = places + (boxes - places * scale) / min(room / (high - low + 2 * pad))
            low = np.minimum(low, corners[:, 0].min(axis=0) + pad / 2)
            high = np.maximum(high, corners[:, 1].max(axis=0) - pad / 2)
        half = np.maximum((high - low) / 2 + pad, breadth / 2 * max(high - low))
        (left, bottom), (right, top) = (low + high) / 2 - half, (low + high) / 2 + half
        ax.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
        for axis, length, spacing in zip((ax.xaxis, ax.yaxis), 2 * half * min(room / (2 * half)), (46, 32)):
            axis.set_major_locator(MaxNLocator(max(2, int(length / spacing)), steps=[1, 2, 5, 10]))

    def _letter(self, scale: float, frame: np.ndarray, kept: dict[str, np.ndarray]) -> np.ndarray:
        """Places the labels, and returns their corners in typographic points. `scale` is in points per unit."""
        boxes: list[np.ndarray] = []
        cloud, weights = self._cloud(2 / scale) if self._labels and not kept else (np.zeros((0, 2)), np.zeros(0))
        for label in self._labels:
            note = None if label.outline else self._note(label)
            half = np.abs(label.outline.vertices).max(axis=0) + 1 if label.outline else _half_size(note)
            at = label.at * scale
            key = f"{len(boxes)} {label.text}"
            if key not in kept:
                kept[key] = _best_offset(
                    label, half, cloud * scale - at, weights, np.array(boxes).reshape(-1, 2, 2) - at, frame * scale - at
                )
            offset = kept[key]
            if note:
                note.xyann = offset[0], offset[1]
            else:
                self._stamp(label, offset)
            boxes.append(np.array([at + offset - half, at + offset + half]))
            if np.linalg.norm(edge := offset - np.clip(offset, -half, half)) > _LEADER_FROM:
                self.ax.plot(
                    *np.array([label.at, label.at + edge / scale]).T,
                    color=label.look["color"],
                    linewidth=0.4,
                    scalex=False,
                    scaley=False,
                )
        return np.array(boxes)

    def _note(self, label: _Label) -> Any:
        return self.ax.annotate(
            label.text, tuple(label.at), (0, 0), textcoords="offset points", ha="center", va="center",
            fontsize=label.size, zorder=12, path_effects=_HALO, annotation_clip=False, **label.look,
        )  # fmt: skip

    def _stamp(self, label: _Label, offset: np.ndarray) -> None:
        assert label.outline
        inches = Affine2D().translate(*offset).scale(1 / 72) + self.ax.figure.dpi_scale_trans
        place = inches + ScaledTranslation(label.at[0], label.at[1], self.ax.transData)  # type: ignore[arg-type]
        look = {"facecolor": label.look["color"], "linewidth": 0, "zorder": 12, "clip_on": False}
        self.ax.add_artist(PathPatch(label.outline, transform=place, path_effects=_HALO, **look))

    def _cloud(self, spacing: float) -> tuple[np.ndarray, np.ndarray]:
        """Returns points along all strokes, and the cost of covering each."""
        clouds, weights = [np.zeros((0, 2))], [np.zeros(0)]
        for points, weight in self._strokes:
            if len(points := points[np.isfinite(points).all(axis=1)]):
                run = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))])
                stops = np.linspace(0, run[-1], int(min(run[-1] / spacing, 3000)) + 2)
                clouds.append(np.column_stack([np.interp(stops, run, part) for part in points.T]))
                weights.append(np.full(len(stops), weight))
        return np.vstack(clouds), np.concatenate(weights)


def _room(ax: Axes, exactly: bool) -> np.ndarray:
    """Returns the size of the Axes in typographic points, if `exactly` then after the layout engine has run."""
    figure = ax.figure.figure
    if exactly and (engine := figure.get_layout_engine()):
        engine.execute(figure)
    return np.array(ax.get_position(original=True).transformed(ax.figure.transSubfigure).size) * 72 / figure.dpi


def _half_size(note: Any) -> np.ndarray:
    lines = note.get_text().split("\n")
    font, formula = note.get_fontproperties(), note.get_parse_math()
    width = max(text_to_path.get_text_width_height_descent(line, font, formula)[0] for line in lines)
    return np.array([width / 2 + 1, (0.68 if formula else 0.55) * note.get_fontsize() * len(lines)])


def _best_offset(
    label: _Label, half: np.ndarray, cloud: np.ndarray, weights: np.ndarray, boxes: np.ndarray, frame: np.ndarray
) -> np.ndarray:
    """Returns the label's offset from the place that it names. All lengths are in typographic points."""
    gaps, ways = np.repeat(_GAPS, len(_WAYS)), np.tile(_WAYS, (len(_GAPS), 1))
    offsets = ways * gaps[:, None] + half * np.clip(1.5 * ways, -1, 1)
    near = (abs(cloud) < _GAPS[-1] + 2 * half + 3).all(axis=1)
    covered = (abs(cloud[near] - offsets[:, None]) < half + 2).all(axis=2) @ weights[near]
    shared = np.minimum(boxes[:, 1], (offsets + half + 1)[:, None]) - np.maximum(
        boxes[:, 0], (offsets - half - 1)[:, None]
    )
    outside = np.maximum(0, np.maximum(frame[0] - offsets + half, offsets + half - frame[1])).sum(axis=1)
    cost = 4 * np.sqrt(covered) + 100 * (shared > 0).all(axis=2).sum(axis=1) + 0.3 * gaps + 0.08 * outside
    if label.towards is not None:
        cost -= 1.5 * ways @ unit_vector(np.asarray(label.towards, float))
    return offsets[np.argmin(cost)]
