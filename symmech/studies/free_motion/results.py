"""What `simulate` and `steady_cycle` return."""

from __future__ import annotations

import math
import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from symmech.checks.verdicts import Checks
from symmech.errors import SymmechWarning
from symmech.numeric.kernel import Kernel
from symmech.numeric.results import Sweep
from symmech.studies.free_motion.equation import CREEPING
from symmech.studies.free_motion.integration import Run
from symmech.studies.free_motion.machine import ACCEL, MOTOR, SPEED
from symmech.studies.free_motion.verification import check_motion


class FreeMotion(Sweep):
    """Maps each output's name to its values at `times`, and plots and writes as a sweep does.

    The driver's `.motor` is the motor's own torque: its `.drive`, and what accelerates the added inertia. `events`
    lists the reversals, stalls and stops, each with its `kind`, `time`, `position` and `speed`.
    """

    def __init__(self, run: Run, times: np.ndarray, order: np.ndarray) -> None:
        """`order` gives, for each of `times`, its place among the run's."""
        equation, machine = run.equation, run.equation.machine
        self.events, self._equation, self._order = tuple(run.events), equation, order
        self._run, self._reached = run, run.states[0, : run.filled]
        self._speeds, self._accels, motors, self._holding = _solved(run)
        kernel, name = machine.kernel, machine.joint.name
        quantities = kernel._metadata.quantities | {f"{name}.motor": kernel._metadata.quantities[f"{name}.drive"]}
        metadata = replace(
            kernel._metadata, driver="time", turns=False, timed=True, quantities=quantities,
            index={label: index for index, label in enumerate(quantities)},
            defaults={key: value for key, value in kernel.parameters.items() if key not in _OWN},
        )  # fmt: skip
        super().__init__(metadata, self._spread(np.vstack([self._swept(kernel), motors])), times, equation.given, None)

    @property
    def times(self) -> np.ndarray:
        return self.positions

    def __getitem__(self, name: str) -> np.ndarray:
        if name in self._equation.machine.program.on_demand:
            return self._spread(self._swept(self._equation.machine.further(name))).reshape(self.times.shape)
        return super().__getitem__(name)

    def check(self) -> Checks:
        """Runs the derivation's cross-checks at some of its positions and speeds, and compares it with a finer motion.

        >>> assert simulate(d, 20, times).check()
        """
        _, first = np.unique(self._order, return_index=True)
        return check_motion(self._run, {name: self[name].ravel()[first[: len(self._reached)]] for name in self})

    def __repr__(self) -> str:
        events = "".join(f"; {event.kind} at t = {event.time:.6g}" for event in self.events[:6])
        more = f"; and {len(self.events) - 6} more events" * (len(self.events) > 6)
        return f"<Motion of {self._metadata.title}: {len(self)} outputs at {self.times.size} times{events}{more}>"

    def _swept(self, kernel: Kernel) -> np.ndarray:
        """Returns the outputs at the times that were reached. At rest, what switches holds just what is left over."""

        def sweep(positions: np.ndarray, speeds: Any, accels: Any) -> np.ndarray:
            state = {SPEED.name: speeds, ACCEL.name: accels}
            return kernel.sweep(positions, "nan", **self._equation.given, **state)._numbers

        numbers, moving = np.empty((len(kernel.outputs), len(self._reached))), self._speeds != 0
        if moving.any():
            numbers[:, moving] = sweep(self._reached[moving], self._speeds[moving], self._accels[moving])
        if not moving.all():
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", SymmechWarning)  # that friction is left out at rest
                free = sweep(self._reached[-1:], 0.0, 0.0)
            if way := int(np.sign(self._holding)):
                slipping = sweep(np.array([self._run.beside(self._reached[-1], way)]), way * CREEPING, 0.0)
                free = _with_true_magnitudes(kernel, free + abs(self._holding) * (slipping - free))
            numbers[:, ~moving] = free
        # The speed that tells friction its direction shall not show in the results.
        numbers[(abs(self._speeds) <= CREEPING) & (abs(numbers) < CREEPING**0.5)] = 0.0
        return numbers

    def _spread(self, numbers: np.ndarray) -> np.ndarray:
        return np.pad(numbers, ((0, 0), (0, 1)), constant_values=np.nan)[:, self._order.clip(0, numbers.shape[1])]


class SteadyCycle(FreeMotion):
    """One cycle, at evenly spaced times from its start to its end.

    `mean_speed` is the cycle's angle over its `period`, and `fluctuation` the speed's range over that mean.
    """

    period: float
    mean_speed: float
    fluctuation: float

    def __repr__(self) -> str:
        figures = f"mean speed {self.mean_speed:.6g}, fluctuation {self.fluctuation:.3g}, period {self.period:.6g}"
        return f"<Steady cycle of {self._metadata.title}: {figures}>"


_OWN = SPEED.name, ACCEL.name, MOTOR.name


def _with_true_magnitudes(kernel: Kernel, numbers: np.ndarray) -> np.ndarray:
    """Returns the outputs with their magnitudes worked out again.

    Components are linear in the share that holds the machine, but their magnitudes are not.
    """
    rows = {name: row for row, name in enumerate(kernel.outputs)}
    for name, row in rows.items():
        if name.endswith((".F", ".M")) and (parts := [rows[name + axis] for axis in "xyz" if name + axis in rows]):
            numbers[row] = np.linalg.norm(numbers[parts], axis=0)
    return numbers


def _solved(run: Run) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """Returns the speeds, accelerations and motor torques, and the signed share of friction that holds it at rest."""
    equation, (positions, speeds), ways = run.equation, run.states[:, : run.filled], run.ways[: run.filled]
    speeds = ways * np.maximum(ways * speeds, CREEPING)
    accels, motors, holding = np.zeros(len(speeds)), np.zeros(len(speeds)), 0.0
    for index, (position, speed) in enumerate(zip(positions.tolist(), speeds.tolist())):
        equation.at.cover(position - equation.unit, position + equation.unit)
        accels[index] = equation.acceleration(position, speed) if speed else 0.0
        held = equation.holds(speed)
        motors[index] = (
            equation.torque(position, speed, accels[index]) if held else equation.surplus(position, speed).motor
        )
        if math.isnan(accels[index]):
            raise equation.error(run.times[index], position)
    if len(ways) and not ways[-1] and (left := equation.surplus(positions[-1], 0.0).torque):
        way = int(np.sign(left))
        friction = left - equation.surplus(run.beside(positions[-1], way), way * CREEPING).torque
        holding = math.copysign(left / friction, left) if abs(friction) >= abs(left) else 0.0
    return speeds, accels, motors, holding
