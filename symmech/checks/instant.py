"""A mechanism at one position, in floats. The checks work on this, and share no code with the derivation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import sympy as sp

from symmech import tolerances
from symmech.mechanics.kinematics.joint_frames import size
from symmech.model.bodies import Body
from symmech.numeric.evaluate import values
from symmech.symbolic.arithmetic import Arithmetic

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived

DIGITS = 50
STEP = sp.Rational(1, 10**14)


class NumericFrame(NamedTuple):
    """A frame in ground axes. The columns of `axes` are its x, y and z."""

    origin: np.ndarray
    axes: np.ndarray


class Instant:
    """The poses and the outputs at one position. `outputs` are the kernel's where it has them, else the formulas'.

    The bodies' motion is not taken from the derivation's velocities, but from differences of its poses.
    """

    def __init__(self, d: Derived, position: float, parameters: Mapping[str, Any], kernel: Mapping[str, float]) -> None:
        self.d, self.model, self.position, self.size = d, d.model, position, size(d.model)
        self._arithmetic = Arithmetic(DIGITS)
        shifts = (0, -STEP, STEP) if d.model.driver else (0,)
        found = (
            values(d.program, sp.Rational(*position.as_integer_ratio()) + shift, DIGITS, parameters) for shift in shifts
        )
        self._known = [{symbol: self._arithmetic.context.mpf(x) for symbol, x in known.items()} for known in found]
        self.formulas = {name: self.number(output.expr) for name, output in d.program.outputs.items()}
        self.outputs = self.formulas | dict(kernel)
        for joint in (joint for joint in d.model.joints if joint.has_position):
            for symbol in joint.position, joint.rate:
                self._known[0][symbol] = self._precise(d.program.outputs[symbol.name].expr, 0)
        if d.model.driver:
            self._known[0].setdefault(d.model.driver.position, self._known[0][d.program.position])
        self._poses = {body: [self._pose(body, index) for index in range(len(shifts))] for body in d.model.bodies}
        name = d.model.driver.name if d.model.driver and d.model.driver.joint else ""
        self._speed = self.formulas.get(f"{name}.rate", float(bool(d.model.driver)))
        self._accel = self.formulas.get(f"{name}.accel", 0.0)

    @property
    def where(self) -> str:
        return f" at {'t =' if self.d.program.timed else 'position'} {self.position:.6g}" if self.model.driver else ""

    @property
    def pace(self) -> float:
        """A typical speed of the mechanism's points."""
        return abs(self._speed) * self.size / self.model.input_scale(self.size)

    def number(self, expr: Any) -> float:
        """Returns the float of an expression of the steps, the parameters, and the joints' positions and rates."""
        return float(self._precise(expr, 0))

    def difference(self, first: Any, second: Any) -> float:
        """Returns the one less the other, subtracted before they are rounded."""
        return float(self._precise(first, 0) - self._precise(second, 0))

    def vector(self, parts: Iterable[Any]) -> np.ndarray:
        return np.array([self.number(part) for part in parts])

    def output(self, prefix: str) -> np.ndarray | None:
        """Returns the outputs `prefix` + x, y and z, or None if they are undetermined."""
        if any(prefix + axis in self.d.program.undetermined for axis in "xyz"):
            return None
        return np.array([self.outputs.get(prefix + axis, 0.0) for axis in "xyz"])

    def rotation(self, body: Body) -> np.ndarray:
        return self._poses[body][0][:, :3].astype(float)

    def place(self, body: Body, local: Iterable[Any]) -> np.ndarray:
        return self._poses[body][0].astype(float) @ np.append(self.vector(local), 1)

    def frame(self, body: Body, name: str) -> NumericFrame:
        point = body.points[name]
        z = self.vector(point.direction)
        z = z / np.linalg.norm(z)
        x = np.cross([0, 0, 1], z) if point.zero is None else self.vector(point.zero)
        x = np.array([1.0, 0, 0]) if np.linalg.norm(x) < tolerances.FLOAT_ROUNDING else x - z * (x @ z)
        x = x / np.linalg.norm(x)
        return NumericFrame(
            self.place(body, point.origin), self.rotation(body) @ np.column_stack([x, np.cross(z, x), z])
        )

    def rates(self, body: Body, local: Iterable[Any]) -> tuple[np.ndarray, np.ndarray]:
        """Returns a point's velocity and acceleration."""
        point = np.append(self.vector(local), 1)
        first, second = self._in_time(self._poses[body])
        return first @ point, second @ point

    def spin(self, body: Body) -> tuple[np.ndarray, np.ndarray]:
        """Returns the angular velocity and acceleration."""
        first, second = (_axial(change[:, :3] @ self.rotation(body).T) for change in self._in_time(self._poses[body]))
        return first, second

    def output_rates(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """Returns an output's first and second derivative by time, from differences."""
        expr = self.d.program.outputs[name].expr
        return self._in_time([np.array([self._precise(expr, index)]) for index in range(len(self._known))])

    def _in_time(self, samples: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        if len(samples) == 1:
            return np.zeros(samples[0].shape), np.zeros(samples[0].shape)
        (here, before, after), step = samples, self._precise(STEP, 0)
        slope = ((after - before) / (2 * step)).astype(float)
        bend = ((after - 2 * here + before) / step**2).astype(float)
        return slope * self._speed, bend * self._speed**2 + slope * self._accel

    def _precise(self, expr: Any, index: int) -> Any:
        return self._arithmetic.value(sp.S(expr), self._known[index])

    def _pose(self, body: Body, index: int) -> np.ndarray:
        pose = self.d.workings.poses[body.name]
        axes = np.array([[self._precise(part, index) for part in axis] for axis in pose.axes]).T
        anchor, place = (np.array([self._precise(part, index) for part in v]) for v in (pose.anchor, pose.place))
        return np.column_stack([axes, place - axes @ anchor])


def _axial(matrix: np.ndarray) -> np.ndarray:
    return np.array([matrix[2, 1] - matrix[1, 2], matrix[0, 2] - matrix[2, 0], matrix[1, 0] - matrix[0, 1]]) / 2
