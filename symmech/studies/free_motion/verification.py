"""Cross-checks of a free motion."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Mapping

import numpy as np

from symmech import tolerances
from symmech.checks import check
from symmech.checks.verdicts import Check, Checks
from symmech.errors import SymmechError
from symmech.studies.free_motion.integration import Run
from symmech.studies.free_motion.machine import ACCEL, SPEED

STATES = 4  # at which the derivation's own checks run
FINER, GROWTH = 100, 1e4  # the second integration is so much finer; the steps' errors may add up to so many


def check_motion(run: Run, outputs: Mapping[str, np.ndarray]) -> Checks:
    """Returns the cross-checks of a free motion. `outputs` are those at the times that the run has reached."""
    equation, name = run.equation, run.equation.machine.joint.name
    position, speed, accel, drive, motor = (
        outputs[f"{name}.{kind}"] for kind in ("position", "rate", "accel", "drive", "motor")
    )
    found: dict[str, list[tuple[float, str]]] = {}
    moving = np.flatnonzero(abs(speed) > tolerances.AT_REST * abs(speed).max())
    for index in moving[np.unique((np.arange(STATES) + 0.5) * len(moving) // STATES).astype(int)[: len(moving)]]:
        # A coasting machine has no drive, and so nothing to measure its error against. Another acceleration needs one.
        other = accel[index] + speed[index] ** 2 / equation.unit
        state = equation.given | {SPEED.name: speed[index], ACCEL.name: other}
        try:
            checks = check(equation.machine.derived, equation.machine.kernel, [position[index]], state)
        except SymmechError:
            continue  # a singular position, of which the motion has warned
        for each in checks:
            found.setdefault(each.name, []).append((each.error, f"{each.detail}, at t = {run.times[index]:.6g}"))
    torques = np.array(
        [drive, equation.inertia * accel, -motor, outputs["reduced.load"], outputs["reduced.inertia"] * accel]
    )
    return Checks(
        (
            *(Check.worst(label, tolerances.CHECK, errors) for label, errors in found.items()),
            Check.worst("motor supplies the drive", tolerances.CHECK, _relative(run, torques[:3].sum(axis=0), torques)),
            Check.worst("a finer integration agrees", GROWTH * equation.tolerance, _drift(run)),
        )
    )


def _drift(run: Run) -> Iterator[tuple[float, str]]:
    equation = copy.copy(run.equation)
    equation.tolerance = max(equation.tolerance / FINER, tolerances.FINEST_INTEGRATION)
    again = Run(equation, run.stretches, *run.start, run.times).finish(float(run.times[-1]))
    first, second = (each.states[:, : min(run.filled, again.filled)] for each in (run, again))
    yield from _relative(run, first[0] - second[0], first[0] - run.start[0])
    yield from _relative(run, first[1] - second[1], np.append(first[1], [run.start[1], *run.corners]))


def _relative(run: Run, errors: np.ndarray, values: np.ndarray) -> Iterator[tuple[float, str]]:
    if np.isfinite(errors).any():
        worst = np.nanargmax(abs(errors))
        yield abs(errors[worst]) / (np.nanmax(abs(values)) or 1.0), f"the state at t = {run.times[worst]:.6g}"
