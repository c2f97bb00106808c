"""Which outputs a run prints, and how."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from symmech.cli.console import table
from symmech.cli.job import Job
from symmech.mechanics.kinematics.joint_frames import size
from symmech.plots.units import amount
from symmech.tolerances import NOISE


def headlines(job: Job) -> list[str]:
    """Returns the drives, what each joint carries, and what higher pairs and friction add."""
    model = job.derivation.model
    names = [f"{pair.name}.{part}" for pair in model.pairs for part in ("F", "Mx", "My", "Mz")]
    names = [name for name in names if not (model.planar and name in (f"{j.name}.Mz" for j in model.driven if j.turns))]
    names += [f"{p.name}.{part}" for p in model.higher_pairs for part in ("normal", "pressure_angle", "tight", "load")]
    return [*job.drives, *(name for name in (*names, "loss") if name in job.derivation)]


def peak(values: np.ndarray) -> float:
    return float(np.nan_to_num(abs(values)).max())


def telling(job: Job, peaks: Mapping[str, float]) -> list[str]:
    """Returns the headlines, with each joint's largest moment only unless that is zero, and the bar that is stressed
    most.
    """
    names = headlines(job)
    floor = NOISE * size(job.derivation.model) * max((peaks[n] for n in names if n.endswith(".F")), default=0)
    moments = [name for name in names if name.endswith((".Mx", ".My", ".Mz"))]
    largest = {name[:-3]: name for name in sorted(moments, key=lambda name: peaks[name]) if peaks[name] > floor}
    stresses = sorted((name for name in peaks if job.quantity(name) == "stress"), key=lambda name: peaks[name])
    return [name for name in names if name not in moments or name in largest.values()] + stresses[-1:]


def describe(job: Job, result: Any, names: list[str]) -> list[str]:
    swept = job.derivation.program.swept
    kind = swept.quantity.value if swept else "length"

    def shown(name: str, value: float) -> str:
        return amount(value, job.quantity(name), job.units)

    def figures(name: str) -> list[str]:
        values = result[name]
        if np.isnan(values).all():
            return ["no value", "", "", ""]
        where = float(result.positions[np.argmax(abs(values) >= peak(values) * (1 - NOISE))])
        low, high = (0.0 if abs(end) < NOISE * peak(values) else end for end in (np.nanmin(values), np.nanmax(values)))
        at = f"{np.degrees(where):.1f}°" if swept and swept.turns else amount(where, kind, job.units)
        at = f"t = {at}" if kind == "time" else at
        return [shown(name, peak(values)), at, shown(name, low), shown(name, high)]

    if swept is None:
        return [table([["output", "value"], *([name, shown(name, result[name][0])] for name in names)])]
    gaps = {name: " *" * bool(np.isnan(result[name]).any()) for name in (*job.drives, *names)}
    lines = [
        "Peak driving {} at {}: {} at {}{}".format(
            "torque" if job.quantity(name) == "moment" else "force",
            name.removesuffix(".drive"),
            *figures(name)[:2],
            gaps[name],
        )
        for name in job.drives
    ]
    lines += ["", table([["output", "peak", "at", "min", "max"], *([n + gaps[n], *figures(n)] for n in names)])]
    return lines + ["  * has no value at some positions, and may grow without bound beside them"] * any(gaps.values())
