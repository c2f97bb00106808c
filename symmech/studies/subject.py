"""What a study is given: a mechanism in any of its forms, outputs, positions and parameter values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from numbers import Integral
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError
from symmech.mechanism import Mechanism
from symmech.numeric.faults import place, warn
from symmech.numeric.inputs import known_parameter, one_number, real_numbers
from symmech.numeric.kernel import Kernel
from symmech.symbolic.program import Program
from symmech.symbolic.step import Fault, Require

Subject = Mechanism | Derivation | Kernel
Names = str | Iterable[str]
Parameters = Mapping[str, Any] | None


def derivation_of(subject: Any) -> Derivation:
    if isinstance(subject, Mechanism):
        return subject.derive()
    found = getattr(subject, "derivation", subject)
    if not isinstance(found, Derivation):
        raise SymmechError(f"A study needs a Mechanism, its derivation or its kernel, and got {subject!r:.80}.")
    return found


def names_of(names: Names, what: str = "outputs") -> tuple[str, ...]:
    listed = list(names) if isinstance(names, Iterable) and not isinstance(names, str) else [names]
    if not listed or not all(isinstance(name, str) for name in listed):
        raise SymmechError(f"`{what}` is {names!r:.80}. Give a name, or a list of at least one.")
    return tuple(dict.fromkeys(listed))


def by_name(given: Any, what: str) -> dict[str, Any]:
    """Returns a user's mapping with names as its keys. The keys may be the parameters' symbols."""
    if given is not None and not isinstance(given, Mapping):
        raise SymmechError(f"`{what}` is {given!r:.80}. Give a dict with names as its keys.")
    return {str(name): value for name, value in (given or {}).items()}


def values_of(derivation: Derivation, parameters: Parameters) -> dict[str, float]:
    known, given = derivation.parameters, by_name(parameters, "parameters")
    return {name: one_number(value, known_parameter(name, known)) for name, value in given.items()}


def whole_number(value: Any, what: str, least: int) -> int:
    if not isinstance(value, Integral) or int(value) < least:
        raise SymmechError(f"`{what}` is {value!r}. Give a whole number of at least {least}.")
    return int(value)


def between(derivation: Derivation, low: float, high: float) -> str:
    return "from {} to {}".format(*(place(end, derivation.program.turns, 1) for end in (low, high)))


def positions_of(derivation: Derivation, positions: Any, values: Mapping[str, float]) -> np.ndarray:
    """Returns those given, or 360 a lap over the driver's reach."""
    if derivation.program.swept is None:
        return np.zeros(1)
    if positions is None:
        reach = derivation.reach(**values)
        if reach.limited:
            warn(
                f"The driver of {derivation.name!r} only moves {between(derivation, reach.low, reach.high)}. "
                "Forces may grow without bound at the ends, so peaks there say little. "
                "Pass the `positions` of the working stroke."
            )
        return reach.positions()
    found = real_numbers(positions, "The positions", derivation.program.turns).flatten()
    if not found.size:
        raise SymmechError("A study needs at least one position.")
    return found


def quiet_kernel(program: Program) -> Kernel:
    """Returns a kernel without cautions, for trying many designs that would each warn anew.

    Faults still stop a design.
    """
    steps = tuple(step for step in program.steps if not (isinstance(step, Require) and step.fault is Fault.CAUTION))
    return Kernel(replace(program, steps=steps))
