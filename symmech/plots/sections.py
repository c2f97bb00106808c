"""Section-force diagrams along the bars."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.mechanics.elasticity.bars import SECTION_FORCES
from symmech.mechanics.elasticity.numeric_bars import Number, NumericBar, forces_of, geometry_of, numeric_bars
from symmech.model.values import choice
from symmech.plots import style
from symmech.plots.diagram import Diagram
from symmech.plots.free_bodies import moving_body
from symmech.plots.pen import Pen
from symmech.plots.sampling import Parameters, derived, sampler
from symmech.plots.sketches import SIZE, framed, staged
from symmech.plots.units import caption, number
from symmech.plots.view import Angles
from symmech.tolerances import NOISE

_NAMES = {
    "N": "normal force",
    "Vy": "shear force",
    "Vz": "shear force",
    "T": "torque",
    "My": "bending moment",
    "Mz": "bending moment",
}
_SIDES = {"N": (1, 1), "Vy": (1, 1), "Vz": (2, 1), "T": (1, 1), "My": (2, 1), "Mz": (1, -1)}  # a bar's axis, and a sign
_HEIGHT = 0.14  # of the mechanism's size
_SIGNS = ((1, "positive", style.colour(0)), (-1, "negative", style.colour(1)))


def section_forces(
    source: Any,
    component: str = "Mz",
    position: float | None = None,
    ax: Axes | None = None,
    *,
    body: str | None = None,
    parameters: Parameters = None,
    view: Angles = None,
    units: str | None = None,
) -> Axes:
    """Draws N, Vy, Vz, T, My or Mz along all bars or one body's. Bending moments lie on the side in tension."""
    derivation = derived(source)
    model = derivation.model
    index = SECTION_FORCES.index(
        choice(component, "The section force", *(("N", "Vy", "Mz") if model.planar else SECTION_FORCES))
    )
    bodies = None if body is None else [moving_body(derivation, body)]
    bars = [bar for bar in derivation.workings.bars if not bodies or bar.body == bodies[0].name]
    if not bars:
        raise SymmechError(f"{bodies[0].name if bodies else model.name!r} has no bars. Add them with m.beam().")
    for shown in bars:
        derivation.program.output(f"{shown.label}.start.{component}")  # refuses one that is undetermined
    shot, layout = staged(derivation, position, parameters, view)
    exprs = list(dict.fromkeys([*geometry_of(bars), *forces_of(bars)]))
    found = sampler(derivation, parameters).values(exprs, np.array([shot.position]), "raise")[:, 0]
    number_of = dict(zip(exprs, found)).__getitem__
    diagrams = [(bar, *_along(bar, number_of, index)) for bar in numeric_bars(bars, number_of)]
    everything = abs(np.vstack([forces for _, _, forces in diagrams])).max(axis=0)
    largest, arm = everything[index], layout.size if index >= 3 else 1
    noise = NOISE * arm * max(*everything[:3], *everything[3:] / layout.size)
    heading = caption(f"{_NAMES[component]} {component}", "moment" if index >= 3 else "force", units) + shot.when(units)
    pen = Pen(style.axes_or_new(ax, SIZE), layout)
    diagram, (axis, sign) = Diagram(pen, shot, bodies).draw(), _SIDES[component]
    marks = []
    for bar, where, forces in diagrams:
        pose, values = shot.poses[moving_body(derivation, bar.shown.body)], forces[:, index]
        if abs(values).max() > noise:
            places, axes = bar.frames(where)
            base = pen.flat(pose.out(places))
            ways = pen.flat(axes[:, :, axis] @ pose.axes) * sign * _HEIGHT * layout.size / largest
            _draw(pen, base, values, ways)
            steps = np.flatnonzero(np.diff(where) < NOISE * (bar.end - bar.start))
            marked = sorted({*_telling(values), *steps, *steps + 1})
            marks += [(values[i], base[i] + values[i] * ways[i], values[i] * ways[i]) for i in marked]
    _letter(pen, [mark for mark in marks if abs(mark[0]) > 0.02 * largest])
    diagram.letter(bodies=False)
    style.title(pen.ax, heading + ": zero throughout" * bool(largest <= noise))
    return framed(pen, model.planar, units)


def _along(bar: NumericBar, number_of: Number, index: int) -> tuple[np.ndarray, np.ndarray]:
    """Coordinates along a bar, with the crests of this section force among them, and all six at each."""
    fine = bar.coordinates(number_of, 4801)
    values = bar.section_forces(number_of, fine)[:, index]
    crests: Any = fine[[values.argmin(), values.argmax()]] if np.ptp(values) > NOISE * abs(values).max() else []
    where = np.unique([*bar.coordinates(number_of, 49), *crests])
    return where, bar.section_forces(number_of, where)


def _telling(values: np.ndarray) -> list[int]:
    """Returns the ends and any crest, or the middle if it is constant."""
    if np.ptp(values) <= tolerances.COINCIDENT * abs(values).max():
        return [len(values) // 2]
    return sorted({0, len(values) - 1, int(np.argmin(values)), int(np.argmax(values))})


def _draw(pen: Pen, base: np.ndarray, values: np.ndarray, ways: np.ndarray) -> None:
    crossings = np.flatnonzero(values[:-1] * values[1:] < 0)
    shares = (values[crossings] / (values[crossings] - values[crossings + 1]))[:, None]
    base = np.insert(base, crossings + 1, base[crossings] + shares * (base[crossings + 1] - base[crossings]), axis=0)
    ways = np.insert(ways, crossings + 1, ways[crossings], axis=0)
    values = np.insert(values, crossings + 1, 0)
    for sign, name, colour in _SIGNS:
        if (part := np.where(sign * values > 0, values, 0)).any():
            outline = np.vstack([base + part[:, None] * ways, base[::-1]])
            pen.polygon(outline, colour, "none", alpha=0.3, zorder=1.5, label=name)
    pen.line(np.vstack([base[:1], base + values[:, None] * ways, base[-1:]]), "#444444", 0.7, zorder=1.6)


def _letter(pen: Pen, marks: list[tuple[float, np.ndarray, np.ndarray]]) -> None:
    """Labels the values, the largest first. Where two bars meet with one value, it is written once."""
    written: list[tuple[str, np.ndarray]] = []
    for value, at, way in sorted(marks, key=lambda mark: -abs(mark[0]))[:40]:
        text = number(value).replace("-", "−")
        if all(text != other or np.linalg.norm(at - place) > 4 * pen.unit for other, place in written):
            written.append((text, at))
            pen.label(text, at, 8, way, color=_SIGNS[bool(value < 0)][2])
