"""Integrating the equation of motion from one event to the next."""

from __future__ import annotations

import math
from collections.abc import Callable
from enum import StrEnum
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import DOP853, Radau
from scipy.optimize import brentq

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.studies.free_motion.equation import CREEPING, EquationOfMotion
from symmech.studies.free_motion.stretches import SmoothInterval, Stretches

LONGEST_STEP = 0.4  # in radians, or in sizes of the machine; a longer step might leap a narrow pulse
REVIEWED_STEPS = 200  # after so many in one stretch, the integration is tested for stiffness and for chatter
FOLLOWED_SWINGS = 200  # so many are followed in any case, before a motion that dies away is put to rest
STIFF = 2.0  # a step of so many of the motor's time constants is held short by stability, not by accuracy


class EventKind(StrEnum):
    """The kinds of event in a free motion."""

    REVERSAL = "reversal"
    REST = "rest"
    STALL = "stall"
    END = "end of stroke"

    def __repr__(self) -> str:
        return repr(self.value)


class Event(NamedTuple):
    """Something that has happened in a free motion.

    `kind` is "reversal", "rest", "stall" (the machine stops against its motor) or "end of stroke".
    """

    kind: EventKind
    time: float
    position: float
    speed: float


class Swing(NamedTuple):
    """One swing about a switch: its width between two reversals, and its speed at the switch."""

    width: float
    speed: float


class Run:
    """One motion from the time 0. `states` receives the position and the speed at the rising `times`."""

    def __init__(
        self, equation: EquationOfMotion, stretches: Stretches, position: float, speed: float, times: np.ndarray
    ) -> None:
        self.equation, self.stretches, self._tolerance = equation, stretches, equation.tolerance
        self.start = position, speed
        self.time, self.position, self.speed = 0.0, position, speed
        self.times, self.states, self.filled = times, np.full((2, len(times)), np.nan), 0
        self.ways = np.zeros(len(times))  # the direction of motion, which a speed of 0 does not tell
        self.events: list[Event] = []
        self.corners: list[float] = []  # the speeds at the switches, where extremes lie between any samples
        self.left_out: Swing | None = None  # the last swing of a motion that was put to rest as it died away
        self._method, self._step, self._scales = DOP853, math.inf, np.zeros(2)

    def finish(self, until: float, may_reverse: bool = True) -> Run:
        """Goes on to this time, to the end of the stroke, or to rest."""
        way, turned_at = int(np.sign(self.speed)) or self._way_from_rest(self.position), math.inf
        widest, passed = 0.0, None
        if not way:
            self._stop(0, 0)
        while way and (self.time < until or self.filled < len(self.times)):
            stretch = self.stretches.ahead(self.position, way)
            if way * (stretch.stop - self.position) > 0:
                self._follow(stretch, way, until)
            self.corners.append(self.speed)
            if way * (stretch.stop - self.position) <= 0 and stretch.final:
                self._keep(self.time, way, lambda at: np.outer([self.position, self.speed], np.ones(len(at))))
                self.events.append(Event(EventKind.END, self.time, self.position, self.speed))
                break
            if self.position == stretch.stop:
                passed = self.position, abs(self.speed)
            if self.speed == 0 and self.time < until:
                width = abs(self.position - turned_at)
                widest = max(widest, width if math.isfinite(width) else abs(self.position - self.start[0]))
                died_away = width < tolerances.BESIDE_LOAD_SWITCH * self.equation.unit
                small = width < tolerances.DIED_AWAY * widest and len(self.events) > FOLLOWED_SWINGS
                if (died_away or small) and passed and not self._way_from_rest(passed[0]):
                    self.left_out = None if died_away else Swing(width, passed[1])
                    self.position, died_away = passed[0], True
                before, way = way, 0 if died_away else self._way_from_rest(self.position)
                turned_at, passed = self.position, None
                if way != before:
                    self._stop(before, way)
                if not may_reverse:
                    break
        return self

    def beside(self, position: float, way: int) -> float:
        """Returns where the loads are read for a start in this direction, which is beyond any switch at `position`."""
        stretch = self.stretches.ahead(position, way)
        return min(max(position, stretch.floor), stretch.ceiling)

    def _way_from_rest(self, position: float) -> int:
        """Returns the direction in which the motor and the loads overcome friction, if there is one."""
        equation, pushes = self.equation, {}
        for way in 1, -1:
            beside = self.beside(position, way)
            push = way * equation.surplus(beside, way * CREEPING).torque
            # A torque that only arises once the machine moves this way cannot start it against those at rest.
            if push > 0 and not way * equation.surplus(beside, 0.0).torque < 0:
                pushes[way] = push
        if not pushes:
            if math.isnan(equation.surplus(position, 0.0).torque):
                raise equation.error(self.time, position)
            return 0
        way = max(pushes, key=pushes.__getitem__)
        creeping, faster = (equation.surplus(position, way * speed).motor for speed in (CREEPING, CREEPING**0.5))
        if abs(creeping) > tolerances.MOTOR_POLE * abs(faster):
            raise SymmechError(
                f"The motor's torque has no bound as the machine starts {'forwards' if way > 0 else 'backwards'} "
                f"{equation.where(self.time, position)}. Limit it at low speeds, as P / Max(joint.rate, base) does."
            )
        return way

    def _stop(self, before: int, after: int) -> None:
        motor = self.equation.surplus(self.position, 0.0).motor
        against = motor * before > 0 if before else motor != 0
        kinds = [EventKind.STALL] * against + [EventKind.REVERSAL if after else EventKind.REST]
        self.events += [Event(kind, self.time, self.position, 0.0) for kind in kinds]
        if not after:
            self._keep(math.inf, 0, lambda at: np.outer([self.position, 0.0], np.ones(len(at))))

    def _keep(self, time: float, way: int, states: Callable[[np.ndarray], np.ndarray]) -> None:
        due = slice(self.filled, int(np.searchsorted(self.times, time, "right")))
        if due.stop > due.start:
            self.states[:, due], self.ways[due], self.filled = states(self.times[due]), way, due.stop

    def _follow(self, stretch: SmoothInterval, way: int, until: float) -> None:
        """Integrates to the stretch's end, to a standstill or to `until`, whichever comes first."""
        equation, origin, (stop, floor, ceiling, _) = self.equation, self.position, stretch
        acceleration, one_way = equation.acceleration, equation.one_way

        def rates(time: float, state: np.ndarray) -> tuple[float, float]:
            travel, speed = state.tolist()
            if not math.isfinite(travel + speed):
                return math.nan, math.nan
            position = min(max(origin + travel, floor), ceiling)
            return speed, acceleration(position, way * CREEPING if one_way and way * speed <= 0 else speed)

        def states(at: np.ndarray) -> np.ndarray:
            return solver.dense_output()(at) + [[origin], [0]]

        state = np.array([0.0, self.speed])
        if math.isnan(accel := rates(self.time, state)[1]):
            raise equation.error(self.time, origin)
        if self.time == until:
            self._keep(until, way, lambda at: np.outer([origin, self.speed], np.ones(len(at))))
            return None
        solver, count, reviewed = self._solver(rates, state, accel, until), 0, self.time
        while True:
            (travel, speed), accel = solver.y.tolist(), float(solver.f[1])
            longest = math.inf if equation.terms.uniform else LONGEST_STEP * equation.unit
            near = _time_to(way * (stop - origin - travel), way * speed, way * accel)
            near = min(near, -speed / accel if one_way and speed * accel < 0 else math.inf)
            # A step ends just beyond an event, and so hardly feels the other side.
            near = max(near * (1 + tolerances.PAST_EVENT), 64 * math.ulp(solver.t))
            solver.max_step, equation.failure = min(near, _time_to(longest, way * speed, way * accel)), None
            self._step = solver.h_abs if solver.h_abs < near or math.isinf(self._step) else max(self._step, near)
            solver.step()
            if solver.status == "failed" or equation.failure and solver.step_size < tolerances.SHORTEST_STEP * solver.t:
                raise equation.error(solver.t, origin + solver.y[0])
            if way * (origin + solver.y[0] - stop) >= 0 or way * solver.y[1] <= 0:
                return self._land(solver.dense_output(), origin, stop, way)
            if self.filled < len(self.times) and self.times[self.filled] <= solver.t:
                self._keep(solver.t, way, states)
            self.time, self.position, self.speed = float(solver.t), origin + float(solver.y[0]), float(solver.y[1])
            if solver.status == "finished":
                return None
            if (count := count + 1) % REVIEWED_STEPS == 0:
                if self._has_stiffened((self.time - reviewed) / REVIEWED_STEPS, until):
                    return None
                reviewed = self.time

    def _solver(self, rates: Callable[..., Any], state: np.ndarray, accel: float, until: float) -> Any:
        unit = self.equation.unit
        if not self._scales.all():
            pace = max(abs(self.speed), min(math.sqrt(abs(accel) * unit), abs(accel) * until)) or unit / until
            self._scales = np.array([min(unit, pace * until), pace]) * tolerances.SMALL_MOTION
        first = None if math.isinf(self._step) else min(self._step, until - self.time)
        accuracy = {"rtol": self._tolerance, "atol": self._tolerance * self._scales}
        return self._method(rates, self.time, state, until, first_step=first, **accuracy)

    def _land(self, dense: Any, origin: float, stop: float, way: int) -> None:
        """Moves to the first event within the last step."""
        start, end = dense.t_min, dense.t_max

        def root(function: Callable[[float], float], low: float, high: float) -> float:
            crosses = function(low) > 0 > function(high)
            return brentq(function, low, high, xtol=math.ulp(high)) if crosses else high

        if standing := way * dense(end)[1] <= 0:
            trials = start + (end - start) * 0.5 ** np.arange(40, 0, -1)
            moving = trials[way * dense(trials)[1] > 0]
            end = root(lambda at: way * dense(at)[1], moving[-1] if len(moving) else start, end)
        if arrived := way * (origin + dense(end)[0] - stop) >= 0 or not standing:
            end = root(lambda at: way * (stop - origin - dense(at)[0]), start, end)
        self._keep(end, way, lambda at: dense(at) + [[origin], [0]])
        travel, speed = dense(end).tolist()
        self.time, self.position = float(end), stop if arrived else origin + travel
        self.speed = speed if arrived and way * speed > 0 else 0.0

    def _has_stiffened(self, step: float, until: float) -> bool:
        """Changes to an implicit method if a steep motor curve calls for it. `step` is the mean of the last ones."""
        nudge = tolerances.SEARCH_STEP * self.speed
        slower, faster = (self.equation.acceleration(self.position, self.speed + by) for by in (-nudge, nudge))
        if step * (slower - faster) / (2 * nudge) < STIFF or self.equation.holds(self.speed):
            return False
        if self._is_jump(nudge):
            if step > tolerances.CHATTER * min(until, self.equation.unit / abs(self.speed)):
                return False
            raise SymmechError(
                f"A load switches on and off without end {self.equation.where(self.time, self.position)}, "
                f"as it jumps at the speed {self.speed:.6g}. Give it a slope there, as Min(M, k * (limit - speed))."
            )
        changed, self._method = self._method is not Radau, Radau
        return changed

    def _is_jump(self, nudge: float) -> bool:
        """Whether the acceleration changes as much within a small change of speed as within a far larger one."""
        at = self.equation.acceleration
        small, large = (
            at(self.position, self.speed - by) - at(self.position, self.speed + by) for by in (nudge, 8 * nudge)
        )
        return abs(small) > abs(large) / 2


def _time_to(distance: float, speed: float, accel: float) -> float:
    """Returns how long a steady acceleration takes over this distance; infinity if it stops short."""
    square = speed * speed + 2 * accel * distance
    return 2 * distance / (speed + math.sqrt(square)) if 0 < square < math.inf else math.inf
