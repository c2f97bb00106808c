"""What a machine asks of its motor, its flywheel and its foundation."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError
from symmech.mechanics.extras import program_for
from symmech.numeric.inputs import one_number
from symmech.numeric.kernel import Kernel
from symmech.studies.subject import Parameters, Subject, derivation_of, values_of
from symmech.studies.tabular import Columns, Tabular, columns_of

POSITIONS_IN_A_LAP = 7200


@dataclass(frozen=True, repr=False)
class MachineFigures(Tabular):
    """Over one cycle, in the model's units. Work and power are those of all drivers; torques are the main driver's.

    `energy_swing` is the most that a flywheel stores and returns while the motor gives `mean_torque` steadily.
    `flywheel` is the constant inertia on the driver's shaft that keeps the speed within `fluctuation`, and includes
    what already turns with that shaft. The shaking figures are peaks, and the moment is about the origin.
    """

    cycle_time: float
    work: float
    mean_power: float
    peak_power: float
    mean_torque: float
    rms_torque: float
    peak_torque: float
    energy_swing: float
    fluctuation: float
    flywheel: float
    shaking_force: float
    shaking_moment: float

    def _title(self) -> str:
        return "Machine figures"

    def _columns(self) -> Columns:
        return columns_of(("figure", "value"), ((field.name, getattr(self, field.name)) for field in fields(self)))


def machine_figures(
    subject: Subject, *, fluctuation: float = 0.05, parameters: Parameters = None, cycle: float | None = None
) -> MachineFigures:
    """Work, power, flywheel and shaking of a machine whose driver turns fully.

    `fluctuation` is the allowed (highest − lowest) / mean speed. `cycle` is the driver's angle in one cycle, if that
    is not the period that motion and loads have in common.
    """
    derivation = derivation_of(subject)
    values, fluctuation = values_of(derivation, parameters), one_number(fluctuation, "The speed fluctuation")
    if not 0 < fluctuation < 2:
        raise SymmechError(f"The speed fluctuation is {fluctuation:g}. Give a share of the mean speed, such as 0.05.")
    angle, laps = _cycle(derivation, values, cycle)
    count = min(max(1, round(laps)), 64) * POSITIONS_IN_A_LAP
    drivers = [joint.name for joint in derivation.model.driven]
    shaking = "frame.shaking" if "frame.shaking.Mz" in derivation else "shaking"
    names = [f"{drivers[0]}.drive", f"{drivers[0]}.rate", f"{shaking}.F", f"{shaking}.M"]
    kernel = Kernel(program_for(derivation, [*names, *(f"{name}.power" for name in drivers)]))
    found = kernel.sweep((np.arange(count) + 0.5) * angle / count, "raise", **values)
    torque, speed, force, moment = (found[name] for name in names)
    if not ((speed > 0).all() or (speed < 0).all()):
        raise SymmechError("The driver stops or reverses, so the cycle has no duration. Give m.drive() a speed.")
    power, times = sum(found[f"{name}.power"] for name in drivers), angle / count / abs(speed)
    duration, work = times.sum(), np.sum(power * times)
    swing = np.ptp(np.cumsum(torque - torque.mean())) * angle / count
    figures: list[Any] = [
        *(duration, work, work / duration, np.abs(power).max()),
        *(torque.mean(), np.sqrt(np.average(torque**2, weights=times)), abs(torque).max()),
        *(swing, fluctuation, swing / (fluctuation * (angle / duration) ** 2), force.max(), moment.max()),
    ]
    return MachineFigures(*map(float, figures))


def _cycle(derivation: Derivation, values: dict[str, float], given: float | None) -> tuple[float, float]:
    """Its angle and its laps."""
    reach = derivation.reach(**values)
    if not derivation.program.turns or reach.limited:
        raise SymmechError(
            f"{derivation.name!r} has no driver that turns fully, so it has no cycle. "
            "Drive it by a crank, or take the figures of a stroke from a kernel's `summary`."
        )
    angle = reach.period if given is None else one_number(given, "The cycle")
    if angle is None or angle <= 0:
        cause = "The motion does not repeat" if angle is None else f"The cycle is {angle:g}"
        raise SymmechError(f"{cause}. Give the driver's angle in one cycle, such as cycle=2 * pi.")
    return angle, reach.laps * angle / (reach.period or math.tau)
