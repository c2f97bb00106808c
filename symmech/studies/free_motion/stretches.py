"""The stretches of the driver's travel within which no load switches."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from symmech import tolerances
from symmech.numeric.continuation import LIMITED
from symmech.numeric.kernel import examine
from symmech.studies.free_motion.equation import EquationOfMotion

GRID = 2048  # positions in each lap at which switches are looked for
OFFSET = 0.381966  # keeps the laps' ends off the round positions where loads switch


class SmoothInterval(NamedTuple):
    """A range of positions without a switch.

    The integration restarts at `stop`. Loads are read between `floor` and `ceiling`, so on one side of a switch.
    """

    stop: float
    floor: float
    ceiling: float
    final: bool  # whether the travel ends at `stop`


class Stretches:
    """Finds the switches lap by lap, as the motion comes to them. `ends` are those of the stroke."""

    def __init__(self, equation: EquationOfMotion, ends: tuple[float, float] = (-math.inf, math.inf)) -> None:
        self._equation, self._ends = equation, ends
        self._lap = math.tau if equation.machine.joint.turns else equation.unit
        self._margin = tolerances.BESIDE_LOAD_SWITCH * equation.unit
        self._switches: dict[tuple[int, int], np.ndarray] = {}

    def limits(self, position: float) -> tuple[float, float]:
        """Returns the ends of the travel, as far as they are known near this position."""
        branch = self._equation.at.cover(position - self._lap, position + self._lap)
        (low, high), margin = branch.span, tolerances.BESIDE_DEAD_POINT * self._equation.unit
        return (
            max(self._ends[0], low + margin if branch.below == LIMITED else -math.inf),
            min(self._ends[1], high - margin if branch.above == LIMITED else math.inf),
        )

    def ahead(self, position: float, way: int) -> SmoothInterval:
        """Returns the stretch from this position in this direction."""
        limits, margin = self.limits(position), way * self._margin
        end, start, stop, switching = limits[way > 0], -way * math.inf, way * math.inf, False
        if not self._equation.terms.uniform:
            lap = math.floor((position + 2 * margin) / self._lap - OFFSET)
            stop = (lap + OFFSET + (way > 0)) * self._lap
            gaps = way * (self._in_lap(lap, way) - position)
            if (abs(gaps) <= 2 * self._margin).any():
                start = position + way * gaps[abs(gaps) <= 2 * self._margin].max() + margin
            if switching := bool((gaps > 2 * self._margin).any()):
                stop = position + way * float(gaps[gaps > 2 * self._margin].min())
        final = math.isfinite(end) and way * end <= way * stop + 2 * self._margin
        stop = end if final else stop
        last = stop - margin if switching or final else way * math.inf
        return SmoothInterval(stop, min(float(start), last), max(float(start), last), final)

    def _in_lap(self, lap: int, way: int) -> np.ndarray:
        """Returns the switches whose place does not depend on the speed. The integrator finds the others by itself."""
        if self._equation.terms.levels is None:
            return np.empty(0)
        if (lap, way) not in self._switches:
            grid = (lap + OFFSET + np.linspace(0, 1, GRID + 1)) * self._lap
            states, fast = self._states(grid, way * 1e-3, 0.0), self._states(grid, way * 1e3, 1.0)
            fixed = ((states == fast) | np.isnan(states + fast)).all(axis=1)
            while (changes := (abs(np.diff(states[fixed].reshape(-1, *grid.shape))) > 0).any(axis=0)).any():
                low, high = grid[..., :-1][changes], grid[..., 1:][changes]
                if (high - low).max() < max(self._margin / 8, 8 * np.spacing(abs(high).max())):
                    break
                grid = np.linspace(low[:GRID], high[:GRID], 65, axis=1)
                states = self._states(grid.ravel(), way * 1e-3, 0.0)
            self._switches[lap, way] = grid[..., 1:][changes]
        return self._switches[lap, way]

    def _states(self, positions: np.ndarray, speed: float, accel: float) -> np.ndarray:
        equation, values = self._equation, self._equation.values.copy()
        values[list(equation.slots)] = speed * equation.unit, accel * equation.unit
        levels = examine(equation.terms.levels, positions, values).out  # type: ignore[arg-type]
        repeats = np.array([[switch.repeats] for switch in equation.terms.switches])
        return np.where(repeats, np.floor(levels), np.sign(levels))
