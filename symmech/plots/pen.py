"""The elements of a kinematic diagram: bars, plates, pins, blocks, hatching and springs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import patheffects
from matplotlib.colors import to_rgb

from symmech import tolerances
from symmech.model.bodies import Body
from symmech.plots import style
from symmech.plots.canvas import Canvas, square_to, unit_vector
from symmech.plots.layout import Layout
from symmech.plots.outlines import circle
from symmech.plots.snapshots import Placed

_GAP = np.full((1, 2), np.nan)
_DOWN_FIRST = np.array([[0, -1], [0, 1], [-1, 0], [1, 0]])


def paint(body: Body, strength: float = 1.0) -> Any:
    """Returns the body's colour, thinned with white."""
    full = np.array(to_rgb("#8a8a8a" if body.is_ground else style.colour(body.number - 1)))
    return tuple(1 - strength * (1 - full))


def hull(points: np.ndarray) -> np.ndarray:
    """Returns the convex outline, which has two corners if the points lie on a line."""
    # Andrew's monotone chain, since importing SciPy's takes longer than the whole sketch.
    ordered, corners = np.unique(points[:, 0] + 1j * points[:, 1]).tolist(), list[complex]()
    for half in ordered, ordered[::-1]:
        chain: list[complex] = []
        for point in half:
            while len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (point - chain[-2])).imag <= 0:
                chain.pop()
            chain.append(point)
        corners += chain[:-1]
    ring, following = np.array(corners), np.roll(corners, -1)
    if (ring.conj() * following).imag.sum() / 2 > tolerances.COINCIDENT * abs(following - ring).sum() ** 2:
        return np.column_stack([ring.real, ring.imag])
    order = np.argsort(points[:, np.argmax(np.ptp(points, axis=0))])
    return points[order[[0, -1]]]


class Pen(Canvas):
    """Takes places in space, and sizes in the layout's `unit`."""

    def __init__(self, ax: Any, layout: Layout) -> None:
        super().__init__(ax)
        self.layout, self.flat, self.unit = layout, layout.flat, layout.unit

    def bars(self, pieces: Sequence[np.ndarray], body: Body, width: float = 4.0, zorder: float = 3) -> None:
        rim = [patheffects.withStroke(linewidth=width + 1.4, foreground=style.INK)]
        points = np.vstack([part for piece in pieces for part in (self.flat(piece), _GAP)])
        self.line(points, paint(body, 0.8), width, zorder=zorder, path_effects=rim)

    def plate(self, places: np.ndarray, body: Body, zorder: float) -> None:
        """Draws a rigid body through these places."""
        corners = hull(self.flat(places)) @ self.layout.view[:2]
        if len(corners) > 2:
            self.polygon(self.flat(corners), paint(body), "none", alpha=0.16, zorder=zorder - 1)
            self.bars([np.vstack([corners, corners[:2]])], body, 2.6, zorder)
        elif np.ptp(corners, axis=0).max() > tolerances.INVISIBLE * self.unit:
            self.bars([corners], body, zorder=zorder)

    def disc(self, at: np.ndarray, radius: float, face: Any = "white", width: float = 1.1, zorder: float = 7) -> None:
        rim = circle(Placed(at, self.layout.view), radius * self.unit)
        self.polygon(self.flat(rim), face, style.INK, width, zorder=zorder)

    def prism(self, frame: Placed, section: np.ndarray, half: float, face: Any, zorder: float = 6) -> None:
        """Draws a cylinder or a box along the frame's z, with the end that faces the eye."""
        way = frame.axes[2] * half * self.unit * (1 if frame.axes[2] @ self.layout.view[2] >= 0 else -1)
        near, far = self.flat(section + way), self.flat(section - way)
        self.polygon(hull(np.vstack([near, far])), face, zorder=zorder)
        if abs(frame.axes[2] @ self.layout.view[2]) > tolerances.COINCIDENT:
            self.polygon(near, face, width=0.7, zorder=zorder)
        for corner, start, end in zip(section, near, far) if len(section) == 4 else ():
            if (corner - frame.origin) @ self.layout.view[2] > tolerances.COINCIDENT * self.unit:
                self.line([start, end], width=0.7, zorder=zorder)

    def hatch(self, start: np.ndarray, end: np.ndarray, away: np.ndarray) -> None:
        """Draws the ground's surface between two places on the page."""
        count = int(np.clip(np.linalg.norm(end - start) / (0.42 * self.unit), 3, 300))
        stroke = 0.5 * self.unit * (away + square_to(away) * -0.8)
        feet = np.linspace(start, end, count + 1)[:-1] + (end - start) / (2 * count)
        self.line(np.vstack([part for foot in feet for part in (foot, foot + stroke, _GAP)]), width=0.6, zorder=2)
        self.line([start, end], width=1.2, zorder=2.1)

    def pad(self, at: np.ndarray, away: np.ndarray, half: float = 1.35) -> None:
        side = square_to(away) * half * self.unit
        self.hatch(at - side, at + side, away)

    def clearest(self, key: str, at: np.ndarray, ways: np.ndarray = _DOWN_FIRST, liking: float = 7) -> np.ndarray:
        """Returns the side of a place with most room. Another side must beat the first by `liking`."""
        if key not in self.layout.chosen:
            crowds = [self.crowding(at + 2 * self.unit * way, 1.1 * self.unit) for way in ways]
            self.layout.chosen[key] = int(np.argmin(np.add(crowds, liking / 2 * (np.arange(len(ways)) > 0))))
        return ways[self.layout.chosen[key]]

    def spring(self, start: np.ndarray, end: np.ndarray) -> None:
        start, end = self.flat(start), self.flat(end)
        along = np.concatenate([[0, 0.15], np.linspace(0.175, 0.825, 14), [0.85, 1]])
        across = np.concatenate([[0, 0], np.tile([1, -1], 7), [0, 0]]) * 0.55 * self.unit
        self.line(
            start + np.outer(along, end - start) + np.outer(across, square_to(unit_vector(end - start))), zorder=4
        )

    def centre_of_mass(self, place: np.ndarray) -> None:
        self.disc(place, 0.4, width=0.7, zorder=6.5)
        for start in 0, np.pi:
            rim = circle(Placed(place, self.layout.view), 0.4 * self.unit, start + np.linspace(0, np.pi / 2, 8))
            self.polygon(self.flat(np.vstack([place, rim])), style.INK, "none", zorder=6.6)

    def turning(
        self, place: np.ndarray, axis: np.ndarray, radius: float, colour: str, sweep: float = 4.2
    ) -> np.ndarray:
        """Draws an arrow round an axis, by the right hand, and returns a place on the page for its label."""
        z = unit_vector(axis)
        x = unit_vector(
            np.cross(self.layout.view[1], z) if abs(z @ self.layout.view[1]) < 0.99 else self.layout.view[0]
        )
        y = np.cross(z, x)
        arc = self.flat(
            circle(
                Placed(place, np.array([x, y, z])), radius * self.unit, np.pi / 2 + np.linspace(-0.5, 0.5, 30) * sweep
            )
        )
        self.bent_arrow(arc, colour, 1.3)
        return arc[len(arc) // 2]

    def triad(self) -> None:
        """Draws the ground's axes, in the lower left corner."""
        corner = self.layout.chosen.setdefault("triad", self.bounds()[0] + self.unit * np.array([-5.5, 0.0]))
        for letter, way in zip("xyz", self.layout.view[:2].T):
            if np.linalg.norm(way) < tolerances.NOISE:
                continue
            tip = corner + 3.4 * self.unit * way
            self.arrow(corner, tip, style.FAINT, 0.8, 7)
            self.label(letter, tip, 8, way, color=style.FAINT, fontstyle="italic")
