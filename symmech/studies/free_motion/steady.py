"""`steady_cycle`: the periodic motion, found by shooting over one cycle."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.optimize import brentq

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.kernels.layout import NOT_FINITE
from symmech.numeric.faults import warn
from symmech.numeric.inputs import one_number
from symmech.numeric.kernel import examine
from symmech.studies.free_motion.equation import EquationOfMotion
from symmech.studies.free_motion.integration import EventKind, Run
from symmech.studies.free_motion.results import SteadyCycle
from symmech.studies.free_motion.stretches import Stretches
from symmech.studies.subject import Parameters, Subject
from symmech.symbolic.step import Fault

SPEEDS = np.geomspace(1e-6, 1e7, 131)  # at which the motor's work in a cycle is compared with the loads'
TIMES_IN_A_LAP, FINER = 720, 16  # the extremes of the speed are looked for so many times as finely
MOST_SHOTS = 60
PATIENCE = 1000  # a cycle that takes so many times as long as expected has stalled


def steady_cycle(
    subject: Subject,
    motor: Any,
    inertia: Any = 0,
    *,
    parameters: Parameters = None,
    cycle: float | None = None,
    tolerance: float = tolerances.INTEGRATION,
) -> SteadyCycle:
    """Returns the periodic motion that the machine settles into, with its `mean_speed` and its `fluctuation`.

    `cycle` is the driver's angle in one cycle, if that is not the period that motion and loads have in common. The
    other arguments are those of `simulate`. Of several steady cycles, it is the slowest in the motor's direction.

    >>> steady_cycle(d, 50 - 0.4 * O.rate, inertia=1.5).fluctuation
    """
    equation = EquationOfMotion(subject, motor, inertia, parameters, tolerance)
    angle, laps = _cycle(equation, cycle)
    start, stalls = equation.number(equation.machine.model.assembly.at), []
    for guess in _balanced_speeds(equation, start, angle, laps):
        shooting = Shooting(equation, start, math.copysign(angle, guess), abs(guess))
        if (speed := shooting.speed()) is not None:
            break
        stalls.append(shooting.stall)
    else:
        raise SymmechError(
            f"There is no steady cycle: the motor stalls {stalls[0]}. Give it a stronger motor, or more `inertia`."
        )
    if cycle is not None:
        _require_repeats(equation, start, math.copysign(angle, guess), guess)
    period = shooting.shoot(speed).time
    times = np.linspace(0, period, laps * TIMES_IN_A_LAP + 1)
    fine = shooting.shoot(speed, np.linspace(0, period, laps * TIMES_IN_A_LAP * FINER + 1))
    speeds = np.concatenate([fine.states[1], fine.corners])
    fine.times, fine.states, fine.ways, fine.filled = times, fine.states[:, ::FINER], fine.ways[::FINER], len(times)
    result = SteadyCycle(fine, times, np.arange(len(times)))
    result.period, result.mean_speed = period, math.copysign(angle, guess) / period
    result.fluctuation = float(np.ptp(speeds)) * period / angle
    if equation.surplus(start, 0.0).motor * guess < 0:
        warn(f"The motor stalls, and the loads drive it against its torque, at the speed {result.mean_speed:.6g}.")
    return result


class Shooting:
    """Looks for the speed at `start` that the machine has again after the signed `angle`. Speeds are magnitudes."""

    def __init__(self, equation: EquationOfMotion, start: float, angle: float, guess: float) -> None:
        self._equation, self._start, self._guess, self._tolerance = equation, start, guess, equation.tolerance
        self._way, self._longest = math.copysign(1, angle), PATIENCE * abs(angle) / guess
        self._cycle = Stretches(equation, (-math.inf, start + angle) if angle > 0 else (start + angle, math.inf))
        self.stall = ""

    def shoot(self, speed: float, times: np.ndarray | None = None) -> Run:
        stretches, until = (self._cycle, self._longest) if times is None else (Stretches(self._equation), times[-1])
        wanted = np.empty(0) if times is None else times
        run = Run(self._equation, stretches, self._start, self._way * speed, wanted)
        return run.finish(float(until), may_reverse=False)

    def gain(self, speed: float) -> float:
        """Returns the speed gained in a cycle. A start that is too slow to finish it counts as an infinite gain."""
        run = self.shoot(speed)
        if run.events and run.events[-1].kind is EventKind.END:
            return abs(run.speed) - speed
        self.stall = f"{self._equation.where(run.time, run.position)}, in a cycle begun at the speed {speed:.6g}"
        return math.inf

    def speed(self) -> float | None:
        """Runs the secant method, within the speeds that are known to be too low and too high."""
        low, high, speed = 0.0, math.inf, self._guess
        before: tuple[float, float] | None = None
        for _ in range(MOST_SHOTS):
            gain = self.gain(speed)
            if abs(gain) <= self._tolerance * speed:
                return speed
            low, high = (speed, high) if gain > 0 else (low, speed)
            # The first step is long enough to measure a slope, however heavy the flywheel.
            trial = speed + math.copysign(max(abs(gain), tolerances.FIRST_SHOT * speed), gain)
            if before and math.isfinite(gain) and gain != before[1]:
                trial = speed - gain * (speed - before[0]) / (gain - before[1])
                if abs(trial - speed) <= tolerances.SHOT_AGREES * self._tolerance * speed:
                    return trial
            before = (speed, gain) if math.isfinite(gain) else before
            if high - low < tolerances.FIRST_SHOT * low and math.isinf(gain):
                break
            speed = trial if low < trial < min(high, 4 * speed) else 1.5 * low if math.isinf(high) else (low + high) / 2
        if not self.stall:
            raise SymmechError(
                "The steady cycle was not found. Follow the machine with `simulate` to see what it does."
            )
        return None


def _cycle(equation: EquationOfMotion, given: float | None) -> tuple[float, int]:
    """Returns the cycle's angle and its laps."""
    reach, machine = equation.reach, equation.machine
    if not machine.joint.turns or reach.limited:
        raise SymmechError(
            f"{machine.model.name!r} has no driver that turns fully, so it has no steady cycle. Use `simulate`."
        )
    period = reach.period or (math.tau if equation.terms.uniform else None)  # a plain gear train need not repeat
    angle = period if given is None else one_number(given, "The cycle")
    if angle is None or angle <= 0:
        cause = "The motion does not repeat" if angle is None else f"The cycle is {angle:g}"
        raise SymmechError(f"{cause}. Give the driver's angle in one cycle, such as cycle=2 * pi.")
    low, high = map(equation.number, machine.model.stroke) if machine.model.stroke else (-math.inf, math.inf)
    if high - low < angle * (1 - tolerances.CYCLE_REPEATS):
        raise SymmechError(
            f"{machine.model.name!r} has a stroke that is shorter than a cycle, so it has no steady cycle. "
            "Use `simulate`, or leave out the stroke."
        )
    return angle, max(1, round(reach.laps * angle / (reach.period or math.tau)))


def _require_repeats(equation: EquationOfMotion, start: float, angle: float, speed: float) -> None:
    """Compares the inertia and the torques all over one cycle with those of the next."""
    values, positions = equation.values.copy(), start + (np.arange(TIMES_IN_A_LAP) + 0.382) * angle / TIMES_IN_A_LAP
    values[list(equation.slots)] = speed, 0.0
    first, second = (examine(equation.terms.kernel, at, values).out.copy() for at in (positions, positions + angle))
    for rows in slice(0, 2), slice(2, 4):
        if (abs(first - second)[rows] > tolerances.CYCLE_REPEATS * np.nanmax(abs(first[rows]))).any():
            raise SymmechError(
                f"The machine does not repeat after cycle={abs(angle):g}, as its inertia or its torques then differ. "
                "Give their period in radians, to all its digits."
            )


def _balanced_speeds(equation: EquationOfMotion, start: float, angle: float, laps: int) -> Iterator[float]:
    """Yields the steady speeds of the machine with an endless flywheel, those in the motor's direction first."""
    count = min(laps, 16) * TIMES_IN_A_LAP
    positions, values = start + (np.arange(count) + 0.382) * angle / count, equation.values.copy()

    def surplus(speed: float) -> float:
        """Returns the mean torque that is left over, in the direction of this speed."""
        values[list(equation.slots)] = speed, 0.0
        found = examine(equation.terms.kernel, positions, values)
        if fixed := [each for each in found.code.failures(values) if each.fault != Fault.CAUTION.value]:
            failures.append(f"{found.message(fixed[0], positions[:0])} That is at the speed {speed:.6g}.")
            return math.nan
        if failed := [code for code in np.unique(found.status) if 0 < code <= NOT_FINITE]:
            failures.append(found.message(found.code.requirements[failed[0]], positions[found.status == failed[0]]))
            return math.nan
        return math.copysign(1, speed) * float(found.out[2:].mean(axis=1).sum())

    equation.at.cover(start, start + 1)
    failures: list[str] = []
    first, balanced = -1 if equation.surplus(start, 0.0).motor < 0 else 1, False
    surpluses = {}
    for way in first, -first:
        speeds = way * np.union1d(SPEEDS, [way * speed for speed in equation.table_speeds() if way * speed > 0])
        surpluses[way] = row = np.array([surplus(speed) for speed in speeds])
        for index in np.flatnonzero((row[:-1] > 0) & (row[1:] <= 0)):
            balanced = True
            yield brentq(surplus, speeds[index], speeds[index + 1], rtol=tolerances.FIRST_SHOT**2)
    if balanced:
        return
    known = surpluses[first][np.isfinite(surpluses[first])]
    if not len(known) or (known[-1] > 0 and np.isnan(surpluses[first][-1])):
        raise SymmechError(f"The steady cycle lies where the machine cannot run. {failures[0]}")
    if known[-1] > 0:
        raise SymmechError(
            "There is no steady cycle: the motor gives more work than the loads take, so the speed grows without end. "
            "Give a torque that falls with the speed, such as 50 - 0.4 * joint.rate."
        )
    if not known.any():
        raise SymmechError(
            "The motor's work equals the loads' at every speed, so the machine settles into none. "
            "Use `simulate` with the speed at which it starts."
        )
    raise SymmechError(
        "There is no steady cycle: the motor stalls, as the loads take more work than it gives at any speed. "
        f"Its mean torque falls short by {abs(known.max()):.6g}. Give it a stronger motor."
    )
