"""The deflected shape and mode shapes, magnified over the sketch."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.axes import Axes

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.deflections import DEFLECTIONS, deflections_of
from symmech.mechanics.elasticity.numeric_bars import (
    ElasticLine,
    Number,
    NumericBar,
    forces_of,
    geometry_of,
    numeric_bars,
)
from symmech.numeric.inputs import one_number
from symmech.plots import style
from symmech.plots.diagram import Diagram
from symmech.plots.pen import Pen, hull
from symmech.plots.sampling import Parameters, derived, sampler
from symmech.plots.sketches import SIZE, framed, staged
from symmech.plots.snapshots import Snapshot
from symmech.plots.units import amount, number
from symmech.plots.view import Angles

if TYPE_CHECKING:
    from symmech.mechanics.elasticity.vibration import ModeShape

_HEIGHT = 0.1  # of the mechanism's size, for the largest displacement
_POINTS = 201


def deflected_shape(
    source: Any,
    position: float | None = None,
    ax: Axes | None = None,
    *,
    scale: float | None = None,
    parameters: Parameters = None,
    view: Angles = None,
    units: str | None = None,
) -> Axes:
    """Draws the bars and bodies as the loads deflect them, with the largest displacement marked.

    Args:
        source: A mechanism or its derivation.
        position: The driver's position, by default at or soon after the assembly pose.
        ax: The Axes to draw on.
        scale: How many times the displacements are magnified. By default the largest is about a tenth of the size.
        parameters: Values other than the defaults.
        view: (elevation, azimuth) in degrees, for a spatial model.
        units: The system of units for the captions, such as "SI".

    Example:
        `plots.deflected_shape(d, units="SI")`
    """
    plain = derived(source)
    names = list(deflections_of(plain.model))
    derivation = plain.including(names)
    shot, layout = staged(plain, position, parameters, view)
    outputs = {name: derivation.program.outputs[name].expr for name in names if name in derivation.program.outputs}
    bars = derivation.workings.bars
    for bar in bars:
        _require_displacements(derivation, [f"{bar.body}.{point}" for point in bar.points])
    exprs = list(
        dict.fromkeys([*outputs.values(), *geometry_of(bars), *forces_of(bars), *(b.loading.strain for b in bars)])
    )
    numbers = dict(zip(exprs, sampler(derivation, parameters).values(exprs, np.array([shot.position]), "raise")[:, 0]))
    values = {name: numbers[expr] for name, expr in outputs.items()}
    curves = [_bent(shot, bar, values, numbers.__getitem__) for bar in numeric_bars(bars, numbers.__getitem__)]
    curves += list(_rigid_bodies(shot, values, curves))
    if not curves:
        _require_displacements(derivation, [f"{b.name}.{point}" for b in derivation.model.moving for point in b.points])
    sizes = [np.linalg.norm(curve.displacements, axis=1) for curve in curves]
    largest = max(size.max() for size in sizes)
    if scale is None:
        scale = float(f"{_HEIGHT * layout.size / largest:.1g}") if largest else 1.0
    elif (scale := one_number(scale, "`scale`")) <= 0:
        raise SymmechError(f"`scale` is {scale:g}. Give a positive magnification, or leave it out.")
    pen = Pen(style.axes_or_new(ax, SIZE), layout)
    diagram = _draw(pen, shot, curves, scale)
    curve, size = max(zip(curves, sizes), key=lambda pair: pair[1].max())
    if largest:
        displacement = curve.displacements[size.argmax()]
        at = pen.flat(curve.places[size.argmax()] + scale * displacement)
        pen.label(amount(largest, "length", units), at, 9, pen.flat(displacement), color=style.LOAD)
    diagram.letter(bodies=False)
    style.title(
        pen.ax, "deflected shape" + shot.when(units) + (f", magnified {number(scale)} times" if largest else ": none")
    )
    return framed(pen, derivation.model.planar, units)


def mode_shape(
    derivation: Derived,
    mode: ModeShape,
    rank: int,
    position: float,
    ax: Any,
    parameters: Parameters,
    view: Angles,
    units: str | None,
) -> Axes:
    """Draws one mode over the sketch."""
    shot, layout = staged(derivation, position, parameters, view)
    curves = [*mode.curves, *_rigid_bodies(shot, mode.values, mode.curves)]
    pen = Pen(style.axes_or_new(ax, SIZE), layout)
    _draw(pen, shot, curves, _HEIGHT * layout.size).letter(bodies=False)
    twists = ", in torsion" if max(abs(curve.displacements).max() for curve in curves) < 0.5 else ""
    frequency = f"{number(mode.frequency / math.tau)} Hz" if units else f"ω = {number(mode.frequency)}"
    style.title(pen.ax, f"mode {rank}{twists}{shot.when(units)}: {frequency}")
    return framed(pen, derivation.model.planar, units)


def _require_displacements(derivation: Derived, points: Sequence[str]) -> None:
    for name in (f"{point}.{word}" for point in points for word in DEFLECTIONS[:3]):
        if name in derivation.program.undetermined:
            raise SymmechError(derivation.program.undetermined[name])


def _bent(shot: Snapshot, bar: NumericBar, values: Mapping[str, float], number_of: Number) -> ElasticLine:
    """Returns the bar's strains, summed along it from an end whose motion is an output."""
    body = next(body for body in shot.poses if body.name == bar.shown.body)
    pose, where = shot.poses[body], bar.coordinates(number_of, _POINTS)
    places, axes = bar.frames(where)
    places, axes = pose.out(places), pose.axes.T @ axes
    strains = bar.section_forces(number_of, where) * bar.compliances
    strains[:, 0] += number_of(bar.shown.loading.strain)

    def summed(rates: np.ndarray) -> np.ndarray:
        from scipy.integrate import cumulative_trapezoid  # slow to import, and few pictures need it

        return cumulative_trapezoid(rates, where * bar.scale, axis=0, initial=0)

    rotations = summed(np.einsum("nij,nj->ni", axes, strains[:, 3:]))
    moves = summed(np.einsum("nij,nj->ni", axes, strains[:, :3]) + np.cross(rotations, axes[:, :, 0]))
    end = 0 if bar.nodes[0] in body.points else -1
    twist = np.array([values.get(f"{body.name}.{bar.nodes[end]}.{word}", 0.0) for word in DEFLECTIONS])
    moves += twist[:3] - moves[end] + np.cross(twist[3:] - rotations[end], places - places[end])
    if f"{body.name}.{bar.nodes[-1 - end]}.ux" in values:  # an idle spin leaves the rotations open, but not both ends
        far = np.array([values.get(f"{body.name}.{bar.nodes[-1 - end]}.{word}", 0.0) for word in DEFLECTIONS[:3]])
        moves += np.outer((where - where[end]) / ((where[-1 - end] - where[end]) or 1), far - moves[-1 - end])
    return ElasticLine(body.name, places, moves)


def _rigid_bodies(shot: Snapshot, values: Mapping[str, float], bent: Sequence[ElasticLine]) -> Iterator[ElasticLine]:
    elastic = {curve.body for curve in bent}
    for body in (body for body in shot.design.model.moving if body.name not in elastic):
        points = [name for name in body.points if all(f"{body.name}.{name}.u{axis}" in values for axis in "xy")]
        moves = [[values.get(f"{body.name}.{name}.{word}", 0.0) for word in DEFLECTIONS[:3]] for name in points]
        if points:
            yield ElasticLine(body.name, np.array([shot.place(body, name) for name in points]), np.array(moves))


def _draw(pen: Pen, shot: Snapshot, curves: Sequence[ElasticLine], scale: float) -> Diagram:
    diagram, elastic = Diagram(pen, shot).draw(), {beam.body.name for beam in shot.design.model.beams}
    for curve in curves:
        points = pen.flat(curve.places + scale * curve.displacements)
        if curve.body in elastic:
            pen.line(points, style.LOAD, 1.8, zorder=8)
        else:
            corners = hull(points)
            pen.line(np.vstack([corners, corners[:1]]), style.LOAD, 1.2, zorder=8, marker="o", markersize=3)
    return diagram
