"""The motion as a GIF, with the joints' forces."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from symmech.errors import SymmechError
from symmech.files import PathLike, replacing
from symmech.mechanics.derived import Derived
from symmech.numeric.inputs import one_number
from symmech.plots import style
from symmech.plots.arrows import Scale, draw_force
from symmech.plots.diagram import Diagram
from symmech.plots.layout import Layout
from symmech.plots.pen import Pen
from symmech.plots.sampling import Parameters, derived, sampler
from symmech.plots.sketches import SIZE, framed, staged
from symmech.plots.snapshots import Acting, Snapshot, reactions, snapshots
from symmech.plots.units import amount
from symmech.plots.view import Angles

MOST_FRAMES = 1000


@dataclass(frozen=True)
class Animation:
    """An endless GIF. As the last value of a notebook's cell, it plays there."""

    gif: bytes = field(repr=False)

    def write(self, path: PathLike) -> Path:
        with replacing(_gif_path(path)) as scratch:
            scratch.write_bytes(self.gif)
        return Path(path)

    def _repr_html_(self) -> str:
        return f'<img alt="animation of a mechanism" src="data:image/gif;base64,{base64.b64encode(self.gif).decode()}">'


def animate(
    source: Any,
    path: PathLike | None = None,
    *,
    frames: int = 48,
    seconds: float = 4.0,
    forces: bool = True,
    parameters: Parameters = None,
    view: Angles = None,
    units: str | None = None,
) -> Animation:
    """Returns one period of the motion, or its reach there and back, and writes it to `path` if that is given.

    Each arrow is the force that a joint's first body exerts on its second, all to one scale.
    """
    if path is not None:
        _gif_path(path)
    if not isinstance(frames, Integral) or not 2 <= frames <= MOST_FRAMES or one_number(seconds, "`seconds`") <= 0:
        raise SymmechError(f"An animation needs from 2 to {MOST_FRAMES} frames and a positive number of seconds.")
    derivation = derived(source)
    if derivation.program.swept is None:
        raise SymmechError(f"{derivation.name!r} is a structure and does not move. See plots.sketch.")
    pictures = list(_pictures(derivation, frames, forces, parameters, view, units))
    # One palette for all frames keeps the colours from flickering.
    palette = Image.fromarray(np.vstack(pictures[:: -(-frames // 4)])).quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (Image.fromarray(rgb).quantize(palette=palette, dither=Image.Dither.NONE) for rgb in pictures)
    gif = io.BytesIO()
    first.save(
        gif, "GIF", save_all=True, append_images=rest, loop=0, duration=np.clip(1000 * seconds / frames, 20, 6e4)
    )
    animation = Animation(gif.getvalue())
    if path is not None:
        animation.write(path)
    return animation


def _gif_path(path: PathLike) -> PathLike:
    if Path(path).suffix.lower() != ".gif":
        raise SymmechError(f"An animation cannot be written as {str(path)!r}. End the name in .gif.")
    return path


def _pictures(
    derivation: Derived, count: int, forces: bool, parameters: Parameters, view: Angles, units: str | None
) -> Iterator[np.ndarray]:
    positions = sampler(derivation, parameters).film(count)
    reference, layout = staged(derivation, None, parameters, view)
    shots, undetermined = snapshots(derivation, positions, parameters), derivation.structure.undetermined
    pairs = [
        p for p in derivation.model.pairs if forces and not any(n.rpartition(".")[0] == p.name for n in undetermined)
    ]
    acting = reactions(derivation, pairs, positions, parameters, "warn")
    periodic = sampler(derivation, parameters).periodic
    scale = _scale(acting, layout, periodic)
    figure = Figure(figsize=SIZE, dpi=100, layout="constrained")
    screen, ax = FigureCanvasAgg(figure), figure.subplots()

    def drawn(shot: Snapshot, arrows: list[Acting]) -> tuple[Pen, Diagram]:
        for artist in *ax.lines, *ax.patches, *ax.texts:
            artist.remove()
        pen = Pen(ax, layout)
        diagram = Diagram(pen, shot).draw()
        for arrow in arrows:
            draw_force(pen, arrow, scale)
        return pen, diagram

    drawn(reference, [])
    corners = np.vstack([drawn(*frame)[0].bounds() for frame in zip(shots, acting)])
    bounds = np.array([corners.min(axis=0), corners.max(axis=0)]) + layout.unit * np.array([[-1], [1]])
    if not derivation.model.planar:
        layout.chosen["triad"] = bounds[0] + 3.5 * layout.unit
    kept: dict[str, np.ndarray] = {}
    key = f"longest arrow: {amount(scale.largest, 'force', units)}{'' if periodic else ' or more'}" if pairs else ""
    for shot, arrows in (reference, []), *zip(shots, acting):
        pen, diagram = drawn(shot, arrows)
        diagram.letter(bodies=False)
        style.title(ax, style.shortened(derivation.name, 50) + shot.when(units), loc="left")
        figure.supxlabel(key, x=0.98, ha="right", fontsize=8, color=style.REACTION, **style.LITERAL)
        framed(pen, derivation.model.planar, units, bounds=bounds, kept=kept)
        screen.draw()
        if shot is reference:  # it settles the labels and the margins
            figure.set_layout_engine("none")
        else:
            yield np.array(screen.buffer_rgba())[..., :3]


def _scale(acting: list[list[Acting]], layout: Layout, periodic: bool) -> Scale:
    """Returns the arrows' scale. It ignores forces that soar at the limits of a reach and would hide the rest."""
    peaks = [Scale.of(arrows, layout.size, 0, 0) for arrows in acting]
    ranked = sorted(peaks, key=lambda scale: scale.noise)
    chosen = (
        max(peaks, key=lambda scale: scale.largest * bool(scale.noise)) if periodic else ranked[len(ranked) * 6 // 10]
    )
    return Scale(chosen.largest, chosen.noise, 0.28 * layout.size, 0.0)
