"""The driver's positions for a run."""

from __future__ import annotations

import math
import warnings
from dataclasses import dataclass

import numpy as np

from symmech.cli import settings
from symmech.cli.job import Job
from symmech.errors import SymmechError, SymmechWarning
from symmech.numeric import faults
from symmech.numeric.interpreter import interpreter
from symmech.plots.sampling import sampler
from symmech.plots.units import amount
from symmech.symbolic.program import Quantity
from symmech.tolerances import NOISE, REPEATING_LOAD

ROWS_PER_TURN, MOST_TURNS, MOST_ROWS = 720, 16, 1_000_000
LIKE_DEGREES = 15  # more than two turns
PEAK_SEARCH = 5  # times as many positions as the default table has


@dataclass(frozen=True)
class Stroke:
    """The driver's positions for a run.

    Peaks and plots come from the `fine` positions, which include the `rows`. `asked` tells a `--range`.
    """

    rows: np.ndarray
    fine: np.ndarray
    words: tuple[str, ...]
    asked: bool = False


def choose_stroke(job: Job, text: str | None, steps: int | None) -> Stroke:
    swept = job.derivation.program.swept
    if swept is None:
        if text is not None or steps is not None:
            raise SymmechError(
                f"{job.derivation.name!r} is a structure and has no positions. Leave out --range and --steps."
            )
        return Stroke(np.zeros(1), np.zeros(1), ("It has no driver, so it is solved as a structure.",))
    if steps is not None and not 2 <= steps <= MOST_ROWS:
        raise SymmechError(f"--steps is {steps}. Give a number from 2 to {MOST_ROWS:,}.")

    def place(position: float) -> str:
        return faults.place(position, True, 1) if swept.turns else amount(position, swept.quantity.value, job.units)

    driver, periodic, words = "Time" if swept.timed else f"Driver {swept.name}", False, []
    laps = 1
    if text is not None:
        low, high = settings.span(text, "--range")
        if swept.turns and settings.is_bare(text) and max(abs(low), abs(high)) >= LIKE_DEGREES:
            hint = ":".join(f"{end:g}deg" if end else "0" for end in (low, high))
            warnings.warn(f"--range {text} is in radians. For degrees, write {hint}.", SymmechWarning, stacklevel=2)
        words.append(f"{driver} is swept from {place(low)} to {place(high)}.")
    else:
        reach = job.derivation.reach(**job.parameters | _widest_design(job))
        if reach.caution:
            warnings.warn(reach.caution, SymmechWarning, stacklevel=2)
        laps, periodic, between = reach.laps, reach.periodic, f"{place(reach.low)} to {place(reach.high)}"
        low, high = (reach.low, reach.high) if periodic else reach.positions(2)
        if swept.stroke:
            words.append(
                f"{driver} is swept over {'one period, ' * periodic or 'its stroke, ' * (not swept.timed)}{between}."
            )
        elif periodic:
            count = round((high - low) / math.tau)
            after = "after one turn" if count == 1 else f"after {count} turns"
            if _loads_repeat(job, low, high - low):
                words.append(f"{driver} turns fully, and motion and loads repeat {after}.")
            else:
                words.append(f"{driver} turns fully, and the motion repeats {after}.")
                words.append("The loads do not repeat with it, so later peaks may differ; --range sweeps further.")
        elif reach.limited_below and reach.limited_above:
            limit = "cannot turn fully" if swept.turns else "has a limited stroke"
            words.append(f"{driver} {limit}: its reachable range, {between}, is swept.")
        else:
            words.append(
                f"{driver} is swept from {between}. The motion does not repeat; --range chooses other positions."
            )
        if reach.limited:
            words.append("The sweep stops just short of each limit, where forces and rates may grow without bound.")
    turns = int(np.clip(round(abs(high - low) / math.tau), 1, MOST_TURNS)) if swept.turns else 1
    intervals = steps - (not periodic) if steps else ROWS_PER_TURN * turns
    between_rows = math.ceil(PEAK_SEARCH * ROWS_PER_TURN * min(max(turns, laps), MOST_TURNS) / intervals)
    fine = np.linspace(low, high, intervals * between_rows + 1)
    return Stroke(fine[: -1 if periodic else None : between_rows], fine, tuple(words), text is not None)


def _widest_design(job: Job) -> dict[str, float]:
    """Returns the varied design with the longest stroke or period, as `summary` chooses it."""
    if not job.varied:
        return {}
    grid = dict(zip(job.varied, np.meshgrid(*job.varied.values(), indexing="ij", sparse=True)))
    fixed = {name: np.array(value) for name, value in job.parameters.items()}
    return interpreter(job.derivation.program).tracer.spec.widest(job.derivation.reach, fixed | grid)


def _loads_repeat(job: Job, start: float, period: float) -> bool:
    """Returns whether the forces and moments of the second period are those of the first."""
    outputs = job.derivation.program.outputs.values()
    exprs = [output.expr for output in outputs if output.quantity in (Quantity.FORCE, Quantity.MOMENT)]
    positions = start + (np.arange(360) + 0.382) * period / 360
    both = sampler(job.derivation, job.parameters).values(exprs, np.append(positions, positions + period), "nan")
    first, second = np.split(both, 2, axis=1)
    sizes = np.nan_to_num(abs(first)).max(axis=1, keepdims=True)
    return np.allclose(second, first, 0, REPEATING_LOAD * sizes + NOISE * sizes.max(initial=0), equal_nan=True)
