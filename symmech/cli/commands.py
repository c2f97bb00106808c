"""`symmech run`, `symmech check` and `symmech export`."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from symmech.cli.console import complain, say, working
from symmech.cli.folder import filling
from symmech.cli.job import Job, prepare
from symmech.errors import SymmechError, listing


def check(options: Namespace) -> int:
    job = prepare(options)
    _introduce(job)
    with working("compiling the kernel"):
        kernel = job.derivation.compile()
    with working("checking"):
        checks = kernel.check(**job.parameters)
    say("", checks)
    if not checks:
        complain(f"error: These checks fail: {listing(one.name for one in checks if not one.passed)}.")
    return 0 if checks else 1


def run(options: Namespace) -> int:
    if options.out == "":
        raise SymmechError("--out is empty. Name a folder.")
    if options.vary and options.report:
        raise SymmechError("--vary writes no derivation. Leave out --report, or run it without --vary.")
    job = prepare(options)
    from symmech.cli import single, study
    from symmech.cli.stroke import choose_stroke

    stroke = choose_stroke(job, options.range, options.steps)
    chosen = job.matching(options.output)
    target = Path(options.out or f"{job.stem}_results").expanduser()
    with filling(target, job.script) as folder:
        _introduce(job)
        say(*stroke.words)
        if job.varied:
            study.run(job, stroke, chosen, folder)
        else:
            single.run(job, stroke, chosen, ["tex", *options.report], folder)
        written = sorted(file.name for file in folder.iterdir())
    say("", f"Wrote to {target}:", *(f"  {name}" for name in written))
    return 0


def export(options: Namespace) -> int:
    from symmech.cli.stroke import choose_stroke
    from symmech.numeric.evaluate import exact_parameters
    from symmech.numeric.export import check_path

    paths = [check_path(Path(name).expanduser()) for name in options.files]
    job = prepare(options)
    if any(path.resolve() == job.script.resolve() for path in paths):
        raise SymmechError(f"{job.script} is the model itself, and would be lost. Choose another name.")
    if job.parameters:  # they become the export's defaults
        model = replace(job.derivation.model, parameters=exact_parameters(job.derivation.program, job.parameters))
        with working("deriving the formulas"):
            job = replace(job, derivation=job.derivation.of(model, job.derivation.options))
    outputs = list(dict.fromkeys(job.matching(options.output))) or None
    asked = options.range is not None or options.steps is not None
    positions = choose_stroke(job, options.range, options.steps).rows if asked else None
    _introduce(job)
    for path in paths:
        with working(f"writing {path.name}"):
            job.derivation.export(path, outputs, positions=positions)
        say(f"Wrote {path}.")
    return 0


def _introduce(job: Job) -> None:
    say(f"{job.derivation.name}: {job.derivation.structure}")
    if job.parameters:
        say(f"With {listing(f'{name} = {value:.6g}' for name, value in job.parameters.items())}.")
