"""What a machine asks of its motors, its flywheel and its foundation."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError
from symmech.mechanics.extras import program_for
from symmech.numeric.faults import warn
from symmech.numeric.inputs import one_number
from symmech.numeric.kernel import Kernel
from symmech.studies.quadrature import Quadrature, over_time
from symmech.studies.subject import Parameters, Subject, derivation_of, values_of
from symmech.studies.tabular import Columns, Tabular, columns_of

INTERVALS_IN_A_LAP = 2400
_MOST_LAPS = 64
_LAPS_IN_TIME = 8  # the acceleration of a move may jump, which no rule of quadrature follows well
_OF_A_SHAFT = "mean_torque", "rms_torque", "peak_torque", "fluctuation", "flywheel"


def _figure(meaning: str) -> Any:
    return field(metadata={"meaning": meaning})


@dataclass(frozen=True)
class DriverFigures:
    """What the motor at one joint must give over the cycle. For a slide, the torques are forces."""

    work: float = _figure("its share of the work")
    mean_power: float = _figure("over time")
    rms_power: float = _figure("over time")
    peak_power: float = _figure("largest magnitude, driving or braking")
    mean_torque: float = _figure("over time")
    rms_torque: float = _figure("over time; heats its motor")
    peak_torque: float = _figure("largest magnitude")
    rms_speed: float = _figure("over time")
    peak_speed: float = _figure("largest magnitude")


@dataclass(frozen=True, repr=False)
class MachineFigures(Tabular):
    """The figures of one cycle, in the model's units. `drivers` has those of each driver, by its joint's name.

    The flywheel is the constant inertia on the main driver's shaft that keeps the speed within `fluctuation`, if
    that shaft supplies all drivers. It includes what already turns with the shaft. A stroke, or a motion in time, has
    no such shaft, and its flywheel is NaN.
    """

    cycle_time: float = _figure("duration of one cycle")
    work: float = _figure("of all drivers, in one cycle")
    mean_power: float = _figure("of all drivers, over time")
    peak_power: float = _figure("of all drivers together")
    mean_torque: float = _figure("of the main driver alone, over its angle")
    rms_torque: float = _figure("of the main driver alone, over time")
    peak_torque: float = _figure("of the main driver alone")
    energy_swing: float = _figure("what a flywheel stores and returns, for all drivers")
    fluctuation: float = _figure("allowed range of the speed, over its mean")
    flywheel: float = _figure("whole inertia needed on the main shaft")
    shaking_force: float = _figure("peak of the inertia forces on the frame")
    shaking_moment: float = _figure("peak of their moment about the origin")
    drivers: Mapping[str, DriverFigures] = field(default_factory=dict, hash=False)

    def _title(self) -> str:
        return "Machine figures"

    def _columns(self) -> Columns:
        several = self.drivers if len(self.drivers) > 1 or math.isnan(self.flywheel) else {}
        records = [("", self), *((f"{name}.", figures) for name, figures in several.items())]
        rows = (
            (prefix + entry.name, getattr(record, entry.name), entry.metadata["meaning"])
            for prefix, record in records
            for entry in fields(record)  # type: ignore[arg-type]
            if entry.metadata and not (math.isnan(self.flywheel) and record is self and entry.name in _OF_A_SHAFT)
        )
        return columns_of(("figure", "value", "meaning"), rows)

    def _notes(self) -> Sequence[str]:
        if len(self.drivers) < 2 or math.isnan(self.flywheel):
            return ()
        return [
            f"Each driver has a motor of its own, and the main one is at {next(iter(self.drivers))!r}. "
            "The flywheel supposes instead that the main shaft supplies them all."
        ]


@dataclass(frozen=True)
class _Cycle:
    low: float
    high: float
    laps: int


def machine_figures(
    subject: Subject, *, fluctuation: float = 0.05, parameters: Parameters = None, cycle: float | None = None
) -> MachineFigures:
    """Returns the work, power, torques, flywheel and shaking over one cycle, stroke or period of time.

    Args:
        subject: A mechanism, its derivation or its kernel.
        fluctuation: The allowed (highest − lowest) / mean speed.
        parameters: Values in place of the defaults.
        cycle: The driver's angle, travel or time in one cycle or move, if that is not the period of motion and loads.

    >>> machine_figures(d, fluctuation=0.02).drivers["A"].rms_torque  # doctest: +SKIP
    """
    derivation = derivation_of(subject)
    values, fluctuation = values_of(derivation, parameters), one_number(fluctuation, "The speed fluctuation")
    if not 0 < fluctuation < 2:
        raise SymmechError(f"The speed fluctuation is {fluctuation:g}. Give a share of the mean speed, such as 0.05.")
    span, drivers = _cycle(derivation, values, cycle), [joint.name for joint in derivation.model.driven]
    shaking = "frame.shaking" if "frame.shaking.Mz" in derivation else "shaking"
    main, shaken = drivers[0], [f"{shaking}.F", f"{shaking}.M"]
    speeds = None if derivation.program.timed else Kernel(program_for(derivation, [f"{main}.rate"]))

    def speed_at(positions: np.ndarray) -> np.ndarray:
        return speeds.sweep(positions, "raise", **values)[f"{main}.rate"] if speeds else np.ones(len(positions))

    rule = over_time(speed_at, span.low, span.high, span.laps * INTERVALS_IN_A_LAP)
    names = [*shaken, *(f"{name}.{kind}" for name in drivers for kind in ("drive", "rate"))]
    found = Kernel(program_for(derivation, names)).sweep(rule.positions, "raise", **values)
    each = {name: _driver_figures(found[f"{name}.drive"], found[f"{name}.rate"], rule) for name in drivers}
    power = sum(found[f"{name}.drive"] * found[f"{name}.rate"] for name in drivers)
    reduced = power / speed_at(rule.positions)  # the torque of one shaft that supplies all drivers
    swing = np.ptp(np.cumsum((reduced - np.average(reduced, weights=rule.travels)) * rule.travels))
    duration, work = float(rule.times.sum()), sum(figures.work for figures in each.values())
    revolves = derivation.program.turns and (cycle is not None or not derivation.model.stroke)
    return MachineFigures(
        cycle_time=duration,
        work=work,
        mean_power=work / duration,
        peak_power=float(np.abs(power).max()),
        mean_torque=float(np.average(found[f"{main}.drive"], weights=rule.travels)),
        rms_torque=each[main].rms_torque,
        peak_torque=each[main].peak_torque,
        energy_swing=float(swing),
        fluctuation=fluctuation,
        flywheel=float(swing / (fluctuation * ((span.high - span.low) / duration) ** 2)) if revolves else math.nan,
        shaking_force=float(found[shaken[0]].max()),
        shaking_moment=float(found[shaken[1]].max()),
        drivers=each,
    )


def _driver_figures(torque: np.ndarray, speed: np.ndarray, rule: Quadrature) -> DriverFigures:
    power = torque * speed
    return DriverFigures(
        work=float(power @ rule.times),
        mean_power=float(np.average(power, weights=rule.times)),
        rms_power=math.sqrt(np.average(power**2, weights=rule.times)),
        peak_power=float(abs(power).max()),
        mean_torque=float(np.average(torque, weights=rule.times)),
        rms_torque=math.sqrt(np.average(torque**2, weights=rule.times)),
        peak_torque=float(abs(torque).max()),
        rms_speed=math.sqrt(np.average(speed**2, weights=rule.times)),
        peak_speed=float(abs(speed).max()),
    )


def _cycle(derivation: Derivation, values: dict[str, float], given: float | None) -> _Cycle:
    reach = derivation.reach(**values)
    if derivation.model.stroke and given is None:
        return _Cycle(
            reach.low, reach.high, min(reach.laps * (1 if derivation.program.turns else _LAPS_IN_TIME), _MOST_LAPS)
        )
    if not derivation.model.stroke and (not derivation.program.turns or reach.limited):
        raise SymmechError(
            f"{derivation.name!r} has no driver that turns fully, so it has no cycle. "
            "Give its working range, as m.drive(joint, stroke=(low, high))."
        )
    if reach.caution and given is None:
        warn(f"{reach.caution} Here, `cycle` says how far they reach.")
    angle = reach.period if given is None else one_number(given, "The cycle")
    if angle is None or angle <= 0:
        cause = "The motion or a load does not repeat" if angle is None else f"The cycle is {angle:g}"
        raise SymmechError(f"{cause}. Give the driver's angle in one cycle, such as cycle=2 * pi.")
    low = reach.low if given is None or derivation.model.stroke else 0.0
    laps = round(reach.laps * angle / (reach.high - reach.low))
    return _Cycle(low, low + angle, min(max(1, laps), _MOST_LAPS))
