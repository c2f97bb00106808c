"""The equation of motion of one design with one motor, solved for the acceleration."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from sympy import Expr, S

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.kernels.layout import Requirement
from symmech.model.duration import linear_rate
from symmech.model.laws.switches import jumps
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.faults import place
from symmech.numeric.inputs import one_number
from symmech.numeric.single import SinglePosition
from symmech.studies.free_motion.machine import ACCEL, MOTOR, SPEED, FreeMachine
from symmech.studies.subject import Parameters, Subject, derivation_of, values_of
from symmech.symbolic.curve import Curve
from symmech.symbolic.sampling import constant, sample

CREEPING = 1e-60  # a speed that tells friction its direction, and nothing else
MOST_ITERATIONS = 60
HELD_SPEED = 100  # within so many tolerances of a speed at which the motor's torque jumps, that speed is held
NO_INERTIA = Requirement(
    "singular",
    "The machine has no inertia, so its acceleration has no bound,",
    "Give the driver's body a mass or an inertia, or pass `inertia=`.",
)
ENDLESS = Requirement(
    "singular",
    "The acceleration grows without bound",
    "Check that the machine has inertia at every position, and that its loads stay finite.",
)
WEDGED = Requirement(
    "locking",
    "Friction grows faster than the inertia forces that cause it, and jams the mechanism",
    "Lower the friction, or put more inertia on the driver's shaft.",
)


class Surplus(NamedTuple):
    """What the motor and the loads leave over for further acceleration, with the motor's own torque."""

    torque: float
    motor: float


class EquationOfMotion:
    """The equation (J + inertia)·q̈ + ½·(dJ/dq)·q̇² = Q + motor. Where it has no solution, `failure` says why."""

    def __init__(self, subject: Subject, motor: Any, inertia: Any, parameters: Parameters, tolerance: Any) -> None:
        derivation = derivation_of(subject)
        self.machine, self.given = FreeMachine.of(derivation), values_of(derivation, parameters)
        program, torque = self.machine.program, self.machine.characteristic(motor)
        self.terms = self.machine.terms(MOTOR if torque.is_number else torque)
        self.reach = self.terms.kernel.reach(**self.given)
        self.values = float_parameters(program, self.given | {MOTOR.name: constant(torque) if torque.is_number else 0})
        self.inertia = self.argument(inertia, "The inertia")
        if self.inertia < 0:
            raise SymmechError(f"The inertia is {self.inertia:g}. Give zero or more.")
        # Whether a step must not read the torques beyond a reversal, where they may jump or have no value.
        self.one_way = bool(self.terms.switches) or not torque.is_polynomial(self.machine.joint.rate)
        self.at = SinglePosition(self.terms.kernel, self.values)
        self.slots = self._speed, self._accel = tuple(list(program.parameters).index(s) for s in (SPEED, ACCEL))
        self.unit = 1.0 if program.turns or not program.swept else program.swept.scale
        self.tolerance, self._torque = _checked(tolerance), torque
        self._band = HELD_SPEED * self.tolerance
        levels = (switch.level for switch in jumps(torque) if not switch.repeats)
        self._jumps = list(dict.fromkeys(speed for level in levels for speed in self._speeds_at(level, [0.0])))
        self.failure: Requirement | None = None
        self._last = 0.0

    def number(self, expr: Any) -> float:
        """Returns the value of an expression of the parameters."""
        return float(sample(S(expr), dict(zip(self.machine.program.parameters, self.values))))

    def argument(self, value: Any, what: str) -> float:
        """Returns the value of a user's number, or expression of the parameters."""
        known = isinstance(value, Expr) and value.free_symbols <= self.machine.model.parameters.keys()
        return one_number(self.number(value) if known else value, what)

    def table_speeds(self) -> list[float]:
        """Returns speeds all over the rows of the motor's tables, which may cover only a narrow range."""
        rows = ((argument, pieces.knots) for argument, pieces, _ in (curve.args for curve in self._torque.atoms(Curve)))
        return [w for level, knots in rows for w in self._speeds_at(level, np.linspace(knots[0], knots[-1], 33))]

    def where(self, time: float, position: float) -> str:
        joint = self.machine.joint
        return f"at t = {time:.6g}, with joint {joint.name!r} at {place(position, joint.turns)}"

    def error(self, time: float, position: float) -> SymmechError:
        failed = self.failure or ENDLESS
        return SymmechError(f"{failed.message.rstrip('.')} {self.where(time, position)}. {failed.cure}".strip())

    def surplus(self, position: float, speed: float) -> Surplus:
        """Returns the surplus torque at no acceleration. It is NaN where the machine cannot move so."""
        found = self._terms(position, speed, 0.0)
        if found is None:
            return Surplus(math.nan, math.nan)
        _, slope, load, motor = found
        return Surplus(motor + load - slope * speed * speed / 2, motor)

    def torque(self, position: float, speed: float, accel: float) -> float:
        """Returns what the motor gives in this state of motion."""
        inertia, slope, load, _ = self._terms(position, speed, accel) or [math.nan] * 4
        return (inertia + self.inertia) * accel + slope * speed * speed / 2 - load

    def acceleration(self, position: float, speed: float) -> float:
        """Returns the acceleration, or NaN where there is none, on which an integrator shortens its step.

        Where the motor's torque jumps at a speed, it holds that speed for as long as the load lies within the jump.
        """
        for jump in self._jumps:
            if abs(speed - jump) < (band := self._band * abs(jump)):
                below, above = self._solved(position, jump - band), self._solved(position, jump + band)
                return math.nan if math.isnan(below + above) else sorted((below, 0.0, above))[1]
        return self._solved(position, speed)

    def holds(self, speed: float) -> bool:
        """Whether this is a speed at which the motor's torque jumps."""
        return any(abs(speed - jump) < self._band * abs(jump) for jump in self._jumps)

    def _solved(self, position: float, speed: float) -> float:
        accel, earlier, excess = self._last, 0.0, 0.0
        for count in range(MOST_ITERATIONS):
            found = self._terms(position, speed, accel)
            if found is None:
                if count or not accel:
                    return math.nan
                self._last = 0.0
                return self._solved(position, speed)
            inertia, slope, load, motor = found
            inertia, centrifugal = inertia + self.inertia, slope * speed * speed / 2
            if inertia <= 0:
                self.failure = NO_INERTIA
                return math.nan
            if not self.terms.rubs:
                return (motor + load - centrifugal) / inertia
            # Friction depends on the acceleration, nearly linearly, so the secant method needs few rounds.
            before, excess = excess, motor + load - centrifugal - inertia * accel
            size = abs(motor) + abs(load) + abs(centrifugal) + abs(inertia * accel)
            if abs(excess) <= tolerances.ACCELERATION_FOUND * size:
                self._last = accel
                return accel + excess / inertia
            if count and accel != earlier and (before - excess) / (accel - earlier) > 0:
                inertia = (before - excess) / (accel - earlier)
            earlier, accel = accel, accel + excess / inertia
        self.failure = WEDGED
        return math.nan

    def _speeds_at(self, level: Expr, values: Any) -> list[float]:
        """Returns the speeds at which `level` has these values, if it is linear in the speed alone."""
        speed = self.machine.joint.rate
        if not (level.free_symbols <= {speed, *self.machine.model.parameters} and (rate := linear_rate(level, speed))):
            return []
        return [(value - self.number(level.xreplace({speed: 0}))) / (self.number(rate) or math.nan) for value in values]

    def _terms(self, position: float, speed: float, accel: float) -> list[float] | None:
        at = self.at
        at.values[self._speed], at.values[self._accel] = speed, accel
        if (found := at(position)) is None:
            self.failure = at.failure
        return found


def _checked(tolerance: Any) -> float:
    if not tolerances.FINEST_INTEGRATION <= (number := one_number(tolerance, "The tolerance")) < 0.1:
        raise SymmechError(f"The tolerance is {number:g}. Give one from {tolerances.FINEST_INTEGRATION:g} up to 0.1.")
    return number
