"""The calls that say how a machine is moved."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from sympy import Symbol

from symmech.errors import SymmechError
from symmech.model.bodies import Body
from symmech.model.builder.base import Builder
from symmech.model.joints import Joint
from symmech.model.model import Actuator, Assembly, Prescribed
from symmech.model.motors import TIME, in_time, stroke_of, with_motor, with_path
from symmech.model.values import exact


class DriverCalls(Builder):
    """The swept input, prescribed motions, motors and the assembly."""

    def drive(self, joint: Joint, speed: Any = 1, accel: Any = None, stroke: Sequence[Any] | None = None) -> None:
        """Sweeps the position of `joint`, and puts a motor there.

        `speed` and `accel` may depend on that position. Without `accel`, it is `speed · d speed / d position`, which is
        zero at a constant speed. `stroke` is the range `(low, high)` that sweeps, plots and studies use by default.

        >>> m.drive(O, speed=50)
        """
        driven = self._single(joint, "drive()")
        if self._model.driver and self._model.driver.joint is None:
            raise SymmechError(f"Time is already swept. Move joint {driven.name!r} with m.prescribe(joint, law).")
        if self._model.driver and self._model.driver.joint is not driven:
            raise SymmechError(
                f"Joint {self._model.driver.name!r} is already the driver. "
                f"Let {driven.name!r} follow it with m.prescribe(joint, law)."
            )
        change = None if accel is None else exact(accel, "The driver's acceleration")
        self._model = self._model.driven_at(driven, exact(speed, "The driver's speed"), change, stroke_of(stroke))

    def time(self, period: Any = None) -> Symbol:
        """Sweeps time, in place of `drive`, and returns its symbol for laws and loads.

        Sweeps run over one `period` by default, or without one until the last move ends.

        >>> t = m.time(period=0.8)
        """
        self._model = in_time(self._model, period)
        return TIME

    def move(self, body: Body, point: str, place: Sequence[Any]) -> None:
        """Leads a `point` of `body` along `place`, whose ground coordinates are laws, or None where they are free.

        Each law needs a motor somewhere, from `actuate`.

        >>> m.move(arm, "hand", (0.45 + 0.1 * cos(4 * t), 0.1 * sin(4 * t)))
        """
        if self._body(body, "move()", point).is_ground:
            raise SymmechError("move() is given the ground, which never moves. Give a point of a body.")
        self._model = with_path(self._model, self._body(body, "move()"), point, place)

    def actuate(self, joint: Joint, *twins: Joint) -> None:
        """Puts a motor at `joint`, whose motion follows from the others. Its `twins` carry the same force.

        >>> m.actuate(left_cylinder, right_cylinder)
        """
        self._model = with_motor(self._model, [self._single(each, "actuate()") for each in (joint, *twins)])

    def prescribe(self, joint: Joint, law: Any, motor: bool = True) -> None:
        """Moves `joint` by `law`, an expression of time or of the main driver's position, with a further motor.

        With `motor=False` it has none, and one that `actuate` puts elsewhere supplies the force.

        >>> m.prescribe(E, 2 * O.position)
        """
        driven = self._single(joint, "prescribe()")
        self._add("prescribed", Prescribed(driven, exact(law, f"The law of joint {driven.name!r}")))
        if motor:
            self._add("actuators", Actuator((driven,)))

    def assemble(self, at: Any = 0, near: Mapping[str, Any] | None = None) -> None:
        """Picks the assembly whose points lie nearest the ground places in `near` when the driver is at `at`.

        >>> m.assemble(at=0, near={"C": (0.2, 0.1)})
        """
        if near is not None and not isinstance(near, Mapping):
            raise SymmechError(f"`near` is {near!r}. Give a dict from points' names to places.")
        places = tuple((name, self._vector(place, f"The place near {name!r}")) for name, place in (near or {}).items())
        self._model = replace(self._model, assembly=Assembly(exact(at, "The assembly position"), places))
