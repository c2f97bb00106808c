"""The sketch of a model, and the paths of its points."""

from __future__ import annotations

import textwrap
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from symmech import tolerances
from symmech.errors import SymmechError, suggestion
from symmech.mechanics.derived import Derived
from symmech.model.bodies import Body
from symmech.model.loads import LineLoad, PointLoad
from symmech.numeric.inputs import known_parameter, one_number
from symmech.plots import style
from symmech.plots.arrows import Scale, draw_force, draw_moment
from symmech.plots.diagram import Diagram
from symmech.plots.layout import Layout, lay_out
from symmech.plots.pen import Pen, paint
from symmech.plots.sampling import Parameters, derived, sampler
from symmech.plots.snapshots import Acting, Design, Snapshot, loads, one_position, snapshots
from symmech.plots.units import amount, caption
from symmech.plots.view import Angles
from symmech.profiles import model_of
from symmech.symbolic.exact import exact_number

SIZE = (6.4, 5.0)


def sketch(
    source: Any,
    position: float | None = None,
    ax: Axes | None = None,
    *,
    parameters: Parameters = None,
    view: Angles = None,
    units: str | None = None,
) -> Axes:
    """Draws the kinematic diagram of a mechanism or a derivation, by default at or soon after its assembly pose.

    A mechanism that does not derive, or does not reach this position, is drawn as nearly assembled as it can be,
    with its gaps marked and the reason above it. `view` is (elevation, azimuth) in degrees, for a spatial model.
    """
    model = model_of(source)
    symbols = {symbol.name: symbol for symbol in model.parameters}
    given = {name: one_number(value, known_parameter(name, symbols)) for name, value in (parameters or {}).items()}
    position = None if position is None else one_number(position, "The position")
    try:
        derivation = derived(source)
        shot, layout = staged(derivation, position, parameters, view)
        applied = loads(derivation, np.array([shot.position]), parameters, "nan")[0]
        trouble = ""
    except Exception as error:  # whatever stops the derivation, this is when the sketch is needed
        from symmech.plots.rough import rough_assembly

        values = model.parameters | {symbols[name]: exact_number(value) for name, value in given.items()}
        shot = rough_assembly(Design(replace(model, parameters=values)), position)
        layout, applied, trouble = lay_out(shot, [], view), list(_steady_loads(shot)), str(error) or repr(error)
    pen = Pen(style.axes_or_new(ax, SIZE), layout)
    diagram = Diagram(pen, shot).draw()
    diagram.drivers()
    _draw_loads(pen, shot, [load for load in applied if load.kind in ("force", "torque")])
    diagram.letter()
    if trouble:
        _draw_gaps(pen, shot, units)
        style.title(pen.ax, textwrap.fill(textwrap.shorten(trouble, 330), 85), color=style.LOAD, fontsize=8, loc="left")
    else:
        style.title(pen.ax, style.shortened(model.name, 50) + shot.when(units))
    return framed(pen, model.planar, units)


def paths(
    source: Any,
    *points: str,
    position: float | None = None,
    ax: Axes | None = None,
    parameters: Parameters = None,
    view: Angles = None,
    units: str | None = None,
) -> Axes:
    """Draws the paths of points such as "coupler.C", or just "C", over the sketch. The default is all that move.

    The dots on a path are at even steps of the driver, so they lie wide apart where the point is fast.
    """
    derivation = derived(source)
    shot, layout = staged(derivation, position, parameters, view)
    bodies = derivation.model.bodies
    known = {f"{body.name}.{name}": (body, name) for body in bodies for name in body.points}
    last = {name: (body, name) for body in bodies for name in body.points}
    for point in points:
        if point not in known and point not in last:
            raise SymmechError(f"There is no point {point!r}. {suggestion(point, [*last, *known])}")
    motion = snapshots(derivation, sampler(derivation, parameters).cycle(360), parameters)
    pen = Pen(style.axes_or_new(ax, SIZE), layout)
    diagram = Diagram(pen, shot).draw()
    for body, name in [(last | known)[point] for point in points] or last.values():
        path = pen.flat(np.array([other.place(body, name) for other in motion]))
        if points or np.ptp(path, axis=0).max() > tolerances.COINCIDENT * layout.size:
            pen.line(path, paint(body), 1.0, False, zorder=2.5, label=f"{body.name}.{name}")
            pen.dots(path[::15], paint(body), size=2.2, zorder=2.5)
    diagram.letter(bodies=False)
    style.title(pen.ax, style.shortened(derivation.name, 50))
    return framed(pen, derivation.model.planar, units)


def staged(derivation: Derived, position: Any, parameters: Parameters, view: Angles) -> tuple[Snapshot, Layout]:
    here = one_position(derivation, position, parameters)
    shot, *motion = snapshots(derivation, np.append(here, sampler(derivation, parameters).cycle(24)), parameters)
    return shot, lay_out(shot, motion, view)


def framed(pen: Pen, planar: bool, units: str | None, **finish: Any) -> Axes:
    """Finishes a drawing with scaled axes in a plane, and with a triad in space."""
    if planar:
        style.dress(pen.ax, caption("x", "length", units), caption("y", "length", units))
        pen.ax.grid(False)
    else:
        pen.triad()
        pen.ax.set_axis_off()
    pen.finish(**finish)
    return pen.ax


def _steady_loads(shot: Snapshot) -> Iterator[Acting]:
    for load in shot.design.model.loads:
        if isinstance(load, PointLoad):
            point, pose = load.point or next(iter(load.body.points), None), shot.poses[load.body]
            wrench = shot.design.vector(load.wrench).reshape(2, 3) @ (pose.axes if load.turns_with_body else np.eye(3))
            yield Acting(load.body.name, "force", "", shot.place(load.body, point) if point else pose.origin, *wrench)


def _draw_loads(pen: Pen, shot: Snapshot, applied: list[Acting]) -> None:
    scale = Scale.of(applied, pen.layout.size, 0.15, 0.1)
    for load in applied:
        draw_force(pen, load, scale)
        draw_moment(pen, load, scale)
    draw_line_loads(pen, shot, shot.design.model.bodies)


def draw_line_loads(pen: Pen, shot: Snapshot, bodies: Collection[Body]) -> None:
    for load in (load for load in shot.design.model.loads if isinstance(load, LineLoad) and load.body in bodies):
        ends = np.array([shot.design.vector(vector) for vector in (load.intensity, load.final or load.intensity)])
        if not ends.any():
            continue
        path = load.path if load.final else (load.start, load.end)
        pieces, own = [shot.route(load.body, *pair) for pair in zip(path, path[1:])], load.piece if load.final else 0
        runs = [np.append(0, np.linalg.norm(np.diff(piece, axis=0), axis=1).cumsum()) for piece in pieces]
        lengths = [run[-1] for run in runs]
        even = np.linspace(0, lengths[own], 2 + int(lengths[own] / (2.5 * pen.unit)))
        tips = pen.flat(np.column_stack([np.interp(even, runs[own], axis) for axis in pieces[own].T]))
        ways = ends[0] + np.outer((sum(lengths[:own]) + even) / (sum(lengths) or 1), ends[1] - ends[0])
        ways = ways @ shot.poses[load.body].axes if load.turns_with_body else ways
        backs = pen.flat(ways) * 2.4 * pen.unit / np.linalg.norm(ends, axis=1).max()
        pen.line(tips - backs, style.LOAD, 0.8)
        for tip, back in zip(tips, backs):
            if np.linalg.norm(back) > 0.6 * pen.unit:
                pen.arrow(tip - back, tip - 0.3 * pen.unit * back / np.linalg.norm(back), style.LOAD, 0.7, 7)


def _draw_gaps(pen: Pen, shot: Snapshot, units: str | None) -> None:
    from symmech.plots.rough import misses

    for joint in shot.design.model.joints:
        first, second = (shot.frame(body, joint.name) for body in joint.bodies)
        offset, tilt = misses(joint, first, second)
        gap = np.linalg.norm(offset)
        angle = 2 * np.arcsin(min(1, np.linalg.norm(tilt.reshape(-1, 3), axis=1).max(initial=0) / 2))
        words = [f"gap {amount(float(gap), 'length', units, 3)}"] * bool(
            gap > tolerances.INVISIBLE / 10 * pen.layout.size
        )
        if words := words + [f"tilt {amount(angle, 'angle', units, 3)}"] * bool(angle > tolerances.INVISIBLE):
            ends = pen.flat(np.array([second.origin - offset, second.origin]))
            pen.line(ends, style.LOAD, 1.3, linestyle=":", marker="x", markersize=6, zorder=9)
            pen.label(", ".join(words), ends.mean(axis=0), 8, color=style.LOAD)
