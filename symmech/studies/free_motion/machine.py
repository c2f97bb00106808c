"""A machine derived again with its driver's speed and acceleration as parameters, and the kernels of that."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any
from weakref import WeakKeyDictionary

from sympy import Expr, S, Symbol

from symmech.errors import SymmechError, SymmechWarning
from symmech.mechanics.derived import Derived
from symmech.mechanics.reduced import REDUCED, why_not_reduced
from symmech.model.joints import Joint
from symmech.model.laws.switches import Switch, jumps
from symmech.model.tables import Table
from symmech.model.validation import check_formulas
from symmech.model.values import exact
from symmech.numeric.kernel import Kernel, kernel_of
from symmech.symbolic.program import needed
from symmech.symbolic.step import Define, Fault, Require, Stage, Step, Topic
from symmech.symbolic.user_formulas import table_requirements

# No parameter of a model can have these names, which are not printable.
SPEED, ACCEL, MOTOR = Symbol("speed\t"), Symbol("accel\t"), Symbol("motor\t")


@dataclass(frozen=True)
class Terms:
    """The kernels of the equation of motion for one motor.

    `kernel` gives J, dJ/dq, Q and the motor's torque. `levels` gives the level of each of the `switches`.
    """

    kernel: Kernel
    switches: tuple[Switch, ...]
    levels: Kernel | None
    rubs: bool  # whether the loads depend on the acceleration, as friction does
    uniform: bool  # whether nothing depends on the position


class FreeMachine:
    """A machine whose speed and acceleration are parameters.

    It is kept for as long as the derivation that it stems from. A constant torque is the parameter `MOTOR`.
    """

    _known: WeakKeyDictionary[Derived, FreeMachine] = WeakKeyDictionary()

    def __init__(self, derivation: Derived) -> None:
        model = self.model = derivation.model
        if (reason := why_not_reduced(model)) or not model.driver or not model.driver.joint:
            raise SymmechError(str(reason))
        self.joint: Joint = model.driver.joint
        driver = replace(model.driver, speed=SPEED, accel=ACCEL, stroke=())
        free = replace(model, driver=driver, parameters=model.parameters | dict.fromkeys((SPEED, ACCEL, MOTOR), S.One))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", SymmechWarning)  # the first derivation has said it all
            self.derived = Derived.of(free, derivation.options)
        self.program = self.derived.program
        self.terms = lru_cache(maxsize=16)(self._terms)
        self.further = lru_cache(maxsize=64)(lambda name: Kernel(self.program.including([name]), [name]))

    @classmethod
    def of(cls, derivation: Derived) -> FreeMachine:
        if derivation not in cls._known:
            cls._known[derivation] = cls(derivation)
        return cls._known[derivation]

    @cached_property
    def kernel(self) -> Kernel:
        """The kernel of every output."""
        return Kernel(self.program)

    def characteristic(self, motor: Any) -> Expr:
        """Returns the motor's torque as a checked expression. A table is read at the driver's speed."""
        torque = exact(motor(self.joint.rate) if isinstance(motor, Table) else motor, "The motor")
        check_formulas("The motor", [torque], {*self.model.parameters, *self._state}, self.model)
        return torque

    @cached_property
    def _state(self) -> dict[Symbol, Expr]:
        symbols = (s for joint in self.model.joints if joint.has_position for s in (joint.position, joint.rate))
        return {s: self.program.outputs[s.name].expr for s in symbols if s.name in self.program.outputs}

    def _terms(self, motor: Expr) -> Terms:
        topic, torque, motor = Topic(Stage.LOADS, "motor"), Symbol("motor_torque\t"), motor.xreplace(self._state)
        more: list[Step] = [Define(topic, torque, motor)]
        for holds, message, cure in table_requirements(motor):
            more.append(Require(topic, holds, Fault.RANGE, message, cure, (torque,)))
        program = replace(self.program, steps=(*self.program.steps, *more))
        exprs = [*(program.output(name).expr for name in REDUCED), torque]
        steps = needed(program.steps, exprs, requirements=False)
        used = set().union(*(step.uses for step in steps))
        switches = tuple(dict.fromkeys(each for step in steps if isinstance(step, Define) for each in jumps(step.expr)))
        levels = kernel_of(program, [switch.level for switch in switches]) if switches else None
        return Terms(kernel_of(program, exprs), switches, levels, ACCEL in used, program.position not in used)
