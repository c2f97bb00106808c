"""A run over the designs that `--vary` spans."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import Any

import numpy as np

from symmech.cli import pictures
from symmech.cli.console import say, table, working
from symmech.cli.job import Job
from symmech.cli.peaks import headlines, peak, telling
from symmech.cli.stroke import Stroke
from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.plots.units import amount

MOST_ROWS_SHOWN, MOST_COLUMNS_SHOWN = 41, 6
FINE_UP_TO = 2000  # designs; more are searched at the table's positions only


def run(job: Job, stroke: Stroke, chosen: list[str], folder: Path) -> None:
    outputs = list(dict.fromkeys([*chosen, *job.drives] if chosen else headlines(job)))
    if not outputs:
        raise SymmechError("No reaction of this model is determined. Name what to vary with --output.")
    grid = dict(zip(job.varied, np.meshgrid(*job.varied.values(), indexing="ij", sparse=True)))
    # The end of a period would count twice in the mean.
    fine = stroke.fine if stroke.fine[-1] == stroke.rows[-1] else stroke.fine[:-1]
    positions = fine if np.broadcast(*grid.values()).size <= FINE_UP_TO else stroke.rows
    with working("compiling the kernel"):
        kernel = job.derivation.compile(outputs)
    with working("sweeping the designs"):
        summary = kernel.summary(positions, "nan", **job.parameters, **grid)
    failures = [
        f"{reason.rstrip('.')} in {mask.sum()} of {mask.size} designs." for reason, mask in summary.reasons().items()
    ]
    if not summary.assembled.any():
        raise SymmechError(f"No design works at all of these positions. {' '.join(failures)} Change --vary or --range.")
    for failure in failures:
        warnings.warn(f"{failure} They have no figures; a shorter --range may suit them.", SymmechWarning, stacklevel=1)
    shown = outputs if chosen else telling(job, {name: peak(summary[name].peak) for name in outputs})
    say("", *_describe(job, summary, shown[:MOST_COLUMNS_SHOWN], np.broadcast_arrays(*grid.values())))
    summary.write_csv(folder / f"{job.stem}_designs.csv", decimal=job.decimal)
    with working("drawing the plot"):
        pictures.draw_designs(job, summary, shown[0], folder / f"{job.stem}_designs.png")


def _describe(job: Job, summary: Any, outputs: list[str], values: Any) -> list[str]:
    def cell(name: str, design: int) -> str:
        value = summary[name].peak.flat[design]
        return "-" if np.isnan(value) else amount(value, job.quantity(name), job.units)

    def row(design: int) -> list[str]:
        return [*(f"{column.flat[design]:.6g}" for column in values), *(cell(name, design) for name in outputs)]

    count, best = summary.assembled.size, int(np.nanargmin(summary[outputs[0]].peak))
    lines = (
        ["Peaks:", table([[*job.varied, *outputs], *map(row, range(count))]), ""] if count <= MOST_ROWS_SHOWN else []
    )
    design = listing(f"{name} = {text}" for name, text in zip(job.varied, row(best)))
    working = int(summary.assembled.sum())
    among = f"Of {count:,} designs" if working == count else f"Of the designs that work ({working:,} of {count:,})"
    return [*lines, f"{among}, {design} gives the least peak of {outputs[0]}: {cell(outputs[0], best)}"]
