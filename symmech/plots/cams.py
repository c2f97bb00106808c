"""A cam's profile."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from symmech.plots import style
from symmech.plots.canvas import Canvas, unit_vector
from symmech.plots.outlines import cam_curves
from symmech.plots.sampling import Parameters, sampler
from symmech.plots.units import caption
from symmech.profiles import cam_alone, flattened, model_of

_STEPS, _MARKED_EVERY = 720, 60


def cam(
    source: Any, name: str, ax: Axes | None = None, *, parameters: Parameters = None, units: str | None = None
) -> Axes:
    """Draws the profile and the pitch curve in the cam's own frame, with the roller at every 30° of the shaft."""
    alone = cam_alone(model_of(source), name)
    (pair,) = alone.model.cams
    angles = np.linspace(0, 2 * np.pi, _STEPS + 1)
    curves = cam_curves(alone, angles, parameters, "warn")
    roller, *hub = sampler(alone, parameters).places(
        [pair.roller, *pair.first.points[pair.shaft.name].origin], angles[:1]
    )[:, 0]
    curves = flattened(alone, curves if pair.unrolled else curves | {"hub": np.array([hub])}, parameters)
    words, size = (("round the barrel", "along the shaft"), (7.5, 3.4)) if pair.unrolled else ("xy", (5.6, 5.2))
    labels, canvas = [caption(word, "length", units) for word in words], Canvas(style.axes_or_new(ax, size))
    if not pair.unrolled:
        canvas.polygon(curves["profile"], style.colour(0), "none", alpha=0.15)
        canvas.dots(curves["hub"], style.INK, "+", 10)
    canvas.line(curves["profile"], style.colour(0), 1.8, **style.named("profile"))
    if "conjugate" in curves:
        canvas.line(curves["conjugate"], style.colour(1), 1.8, **style.named("conjugate profile"))
    canvas.line(curves["pitch"], style.FAINT, 0.9, linestyle="-.", **style.named("pitch curve"))
    for index in range(0, _STEPS, _MARKED_EVERY):
        if np.isfinite(point := curves["pitch"][index]).all():
            canvas.line(point + roller * np.column_stack([np.cos(angles), np.sin(angles)])[::10], style.FAINT, 0.5)
            canvas.dots(point[None], style.FAINT, size=2.5)
            outward = np.array([0.0, 1.0]) if pair.unrolled else unit_vector(point - curves["hub"][0])
            canvas.label(f"{np.degrees(angles[index]):.0f}°", point + roller * outward, 8, outward)
    style.dress(canvas.ax, *labels)
    canvas.finish()
    style.legend_above(canvas.ax, f"cam {pair.name}")
    return canvas.ax
