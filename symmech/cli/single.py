"""A run of one design."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import Any

import numpy as np

from symmech import profiles
from symmech.cli import pictures
from symmech.cli.console import say, working
from symmech.cli.folder import safe_name
from symmech.cli.job import Job
from symmech.cli.peaks import describe, peak, telling
from symmech.cli.stroke import Stroke
from symmech.errors import SymmechError, SymmechWarning
from symmech.plots.sampling import sampler
from symmech.symbolic.step import Fault, Require, Solve


def run(job: Job, stroke: Stroke, chosen: list[str], formats: list[str], folder: Path) -> None:
    derivation, stem = job.derivation, job.stem
    outputs = list(dict.fromkeys([*job.drives, *chosen])) if chosen else None
    if undetermined := derivation.structure.undetermined:
        warnings.warn(derivation.program.undetermined[undetermined[0]], SymmechWarning, stacklevel=1)
    with working("compiling the kernel"):
        kernel = derivation.compile(outputs)
    fine = _sweep(job, kernel, stroke)
    say("", *describe(job, fine, outputs or telling(job, {name: peak(values) for name, values in fine.items()})))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)  # the fine sweep has given them all
        with working("writing the table and the kernel"):
            kernel.sweep(stroke.rows, "nan", **job.parameters).write_csv(folder / f"{stem}.csv", decimal=job.decimal)
            derivation.write_kernel(folder / f"{stem}_kernel.py", outputs)
        with working("drawing the plots"):
            pictures.draw_run(job, fine, folder)
            _cams(job, folder)
        with working("writing the derivation"):
            asked = stroke.fine if stroke.asked else None
            options = {"parameters": job.parameters, "units": job.units, "positions": asked}
            for suffix in dict.fromkeys(formats):
                derivation.report(folder / f"{stem}.{suffix}", **options)


def _sweep(job: Job, kernel: Any, stroke: Stroke) -> Any:
    """Returns the run's sweep.

    Singular and locked positions are left as gaps, unless nothing else remains. Other faults are refused.

    A sweep that may not leave gaps words each refusal.
    """
    if stroke.asked:
        sampler(job.derivation, job.parameters).places([1], stroke.fine)  # refuses those out of reach
    with warnings.catch_warnings(record=True) as notes:
        result = kernel.sweep(stroke.fine, "nan", **job.parameters)
    if all(np.isnan(values).all() for values in result.values()):
        kernel.sweep(stroke.fine, **job.parameters)
        raise SymmechError("No position has a result. Check the parameters' values.")
    steps = (step for step in job.derivation.program.steps if isinstance(step, Require | Solve))
    fatal = tuple(step.message.rstrip(".") for step in steps if step.fault in (Fault.CONVERGENCE, Fault.RANGE))
    if any(str(note.message).startswith(fatal) for note in notes):
        kernel.sweep(stroke.fine, **job.parameters)
    for note in notes:
        warnings.warn(note.message, stacklevel=1)
    return result


def _cams(job: Job, folder: Path) -> None:
    names = [safe_name(cam.name, "cam") for cam in job.derivation.model.cams]
    alike = len({name.lower() for name in names}) < len(names)
    for number, (cam, name) in enumerate(zip(job.derivation.model.cams, names), 1):
        stem = f"{job.stem}_cam_{name}" + f"_{number}" * alike
        outline = profiles.profile(job.derivation, cam.name, parameters=job.parameters)
        for suffix in "csv", "dxf":
            outline.write(folder / f"{stem}.{suffix}", decimal=job.decimal)
        pictures.draw_cam(job, cam.name, folder / f"{stem}.png")
