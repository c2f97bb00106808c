"""`simulate`: the motion from a given state."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.numeric.faults import warn
from symmech.numeric.inputs import real_numbers
from symmech.studies.free_motion.equation import EquationOfMotion
from symmech.studies.free_motion.integration import Event, EventKind, Run
from symmech.studies.free_motion.results import FreeMotion
from symmech.studies.free_motion.stretches import Stretches
from symmech.studies.subject import Parameters, Subject, between, derivation_of


def simulate(
    subject: Subject,
    motor: Any,
    times: Any,
    position: Any = None,
    speed: Any = 0,
    inertia: Any = 0,
    *,
    parameters: Parameters = None,
    tolerance: float = tolerances.INTEGRATION,
) -> FreeMotion:
    """Returns every output at `times`, as the `motor` drives the machine from its state at the time 0.

    `motor` is a torque or force: a number, an expression of the driver's `.position` and `.rate`, or a `Table` over the
    speed. The machine starts at `position`, by default the assembly pose, with `speed`. `inertia` is added on the
    driver's shaft. These three may hold parameters. `tolerance` is the relative error of each step. A stall warns with
    its time. So does the end of the stroke, after which all values are NaN.

    >>> simulate(d, 50 - 0.4 * O.rate, np.linspace(0, 5, 501), inertia=1.5)["O.rate"]
    """
    derivation, asked = derivation_of(subject), real_numbers(times, "The times")
    if not asked.size or asked.min() < 0:
        raise SymmechError("The motion starts at the time 0. Give at least one time, and none before that.")
    equation, model = EquationOfMotion(derivation, motor, inertia, parameters, tolerance), derivation.model
    start = equation.argument(model.assembly.at if position is None else position, "The position")
    low, high = map(equation.number, model.stroke) if model.stroke else (-math.inf, math.inf)
    stretches = Stretches(equation, (low, high))
    low, high = stretches.limits(start)
    if not low <= start <= high:
        raise SymmechError(
            f"The motion starts {equation.where(0, start)}, but that moves only {between(derivation, low, high)}. "
            "Give a `position` within that range, and not at a dead point."
        )
    rising, order = np.unique(asked.ravel(), return_inverse=True)
    run = Run(equation, stretches, start, equation.argument(speed, "The speed"), rising)
    run.finish(float(rising[-1]))
    for kind in EventKind.STALL, EventKind.END:
        for event in [event for event in run.events if event.kind is kind][:1]:
            warn(_in_words(run, event))
    if run.left_out:
        warn(
            "The machine swings ever faster about the place where a load switches, and is taken to rest "
            f"{equation.where(run.time, run.position)}. That leaves out swings of up to {run.left_out.width:.1e}, "
            f"at speeds of up to {run.left_out.speed:.1e}."
        )
    return FreeMotion(run, asked, order)


def _in_words(run: Run, event: Event) -> str:
    where = run.equation.where(event.time, event.position)
    if event.kind is EventKind.END:
        return (
            f"The machine reaches the end of its stroke {where}, at the speed {event.speed:.6g}. Later values are NaN."
        )
    rests = Event(EventKind.REST, *event[1:]) in run.events
    return f"The motor stalls {where}, and {'the machine stays at rest' if rests else 'the load turns it back'}."
