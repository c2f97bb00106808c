"""The plots that a run writes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from symmech import plots
from symmech.cli.job import Job
from symmech.cli.peaks import peak
from symmech.plots import style
from symmech.tolerances import NOISE

MOST_HODOGRAPHS = 9


def draw_run(job: Job, result: Any, folder: Path) -> None:
    derivation = job.derivation
    common: dict[str, Any] = {"parameters": job.parameters, "units": job.units}
    with _picture(folder / f"{job.stem}_sketch.png", (6.4, 5)) as figure:
        plots.sketch(derivation, ax=figure.subplots(), **common)
    if job.drives:
        word = "torque" if job.quantity(job.drives[0]) == "moment" else "force"
        with _picture(folder / f"{job.stem}_{word}.png", (6.4, 4)) as figure:
            style.title(ax := figure.subplots(), f"{derivation.name}: driving {word}")  # first, to stay above a legend
            plots.cycle(result, *job.drives, ax=ax, units=job.units)
        _hodographs(job, result, folder / f"{job.stem}_hodograph.png")
    elif bending := [
        part for part in ("My", "Mz") if any(np.any(result[n]) for n in result if n.endswith(f".start.{part}"))
    ]:
        with _picture(folder / f"{job.stem}_bending.png", (6.4 * len(bending), 5)) as figure:
            for ax, part in zip(figure.subplots(1, len(bending), squeeze=False).flat, bending):
                plots.section_forces(derivation, part, ax=ax, **common)


def draw_cam(job: Job, cam: str, path: Path) -> None:
    with _picture(path, (5.6, 5.2)) as figure:
        plots.cam(job.derivation, cam, ax=figure.subplots(), parameters=job.parameters, units=job.units)


def draw_designs(job: Job, summary: Any, output: str, path: Path) -> None:
    if len(job.varied) <= 2:
        with _picture(path, (6.4, 4.4)) as figure:
            draw = plots.trend if len(job.varied) == 1 else plots.design_map
            draw(summary, output, ax=figure.subplots(), units=job.units)
            figure.suptitle(job.derivation.name, fontsize="medium", **style.LITERAL)


def _hodographs(job: Job, result: Any, path: Path) -> None:
    """Draws the hodographs of the joints that carry most, in the model's order."""
    pairs = [pair.name for pair in job.derivation.model.pairs if {f"{pair.name}.Fx", f"{pair.name}.Fy"} <= set(result)]
    sizes = {pair: max(peak(result.get(f"{pair}.F{axis}", np.zeros(1))) for axis in "xyz") for pair in pairs}
    ranked = sorted(sizes, key=lambda joint: -sizes[joint])[:MOST_HODOGRAPHS]
    largest = [joint for joint in ranked if sizes[joint] >= NOISE * sizes[ranked[0]]]
    if joints := [joint for joint in sizes if joint in largest]:
        columns = math.ceil(math.sqrt(len(joints)))
        rows = math.ceil(len(joints) / columns)
        with _picture(path, (4.4 * columns, 3.8 * rows)) as figure:
            for index, joint in enumerate(joints, 1):
                ax = plots.hodograph(result, joint, figure.add_subplot(rows, columns, index), units=job.units)
                style.title(ax, f"force in {joint}")


@contextmanager
def _picture(path: Path, size: tuple[float, float]) -> Iterator[Figure]:
    """Gives a figure, and then saves it.

    The picture is cut to what is drawn. A layout engine or `bbox_inches="tight"` would draw it all twice.
    """
    figure = Figure(figsize=size, dpi=150)
    figure.subplots_adjust(0.12, 0.12, 0.98, 0.92, wspace=0.3, hspace=0.32)
    yield figure
    box = figure.get_tightbbox(FigureCanvasAgg(figure).get_renderer()).padded(0.1)
    figure.savefig(path, bbox_inches=box, pil_kwargs={"compress_level": 3})
