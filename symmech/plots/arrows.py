"""Forces and moments on a diagram."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from symmech import tolerances
from symmech.plots import style
from symmech.plots.canvas import unit_vector
from symmech.plots.pen import Pen
from symmech.plots.snapshots import Acting
from symmech.plots.units import amount

INERTIAL = ("weight and inertia", "inertia torque")


def colour_of(acting: Acting) -> str:
    return style.REACTION if acting.kind == "reaction" else style.INERTIA if acting.kind in INERTIAL else style.LOAD


@dataclass(frozen=True)
class Scale:
    """The largest force is drawn `longest`, and the least `shortest`. `noise` is a force that is only rounding."""

    largest: float
    noise: float
    longest: float
    shortest: float

    @staticmethod
    def of(acting: Iterable[Acting], size: float, longest: float, shortest: float) -> Scale:
        sizes = np.nan_to_num([[np.linalg.norm(a.force), np.linalg.norm(a.moment) / size] for a in acting] or [[0, 0]])
        return Scale(sizes[:, 0].max() or 1.0, tolerances.NOISE * sizes.max(), longest * size, shortest * size)

    def length(self, force: float) -> float:
        return self.shortest + (self.longest - self.shortest) * min(1, force / self.largest)


def draw_force(pen: Pen, acting: Acting, scale: Scale, name: str = "", units: str | None = None) -> None:
    """Draws an arrow from the place where it acts. With a `name` it is lettered."""
    size = float(np.linalg.norm(acting.force))
    if size > scale.noise and scale.length(size) > 0.4 * pen.unit:
        tail, way = pen.flat(acting.place), pen.flat(acting.force / size) * scale.length(size)
        pen.arrow(tail, tail + way, colour_of(acting), head=min(11, 9 * np.linalg.norm(way) / pen.unit + 1))
        if name:
            pen.label(f"{name}{amount(size, 'force', units)}".strip(), tail + way, 9, way, color=colour_of(acting))


def draw_moment(
    pen: Pen, acting: Acting, scale: Scale, name: str = "", units: str | None = None, radius: float = 2.6
) -> None:
    """Draws an arc in a plane, and in space a double-headed arrow along the moment's axis."""
    size, colour = float(np.linalg.norm(acting.moment)), colour_of(acting)
    if not size > scale.noise * pen.layout.size:
        return
    at, way = pen.flat(acting.place), pen.flat(acting.moment / size)
    if np.linalg.norm(way) < 0.3:
        end = pen.turning(acting.place, acting.moment, radius, colour, 3.6)
    else:
        end = at + way * pen.unit * (radius + 3.5)
        for back in 0, 0.8:
            pen.arrow(at, end - unit_vector(way) * back * pen.unit, colour, 1.0, 10)
    if name:
        pen.label(f"{name}{amount(size, 'moment', units)}".strip(), end, 9, end - at, color=colour)
