"""The band of drive within which friction holds a machine at rest."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from sympy import S, Symbol

from symmech import tolerances
from symmech.derivation import Derivation
from symmech.errors import SymmechError
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.kernel import Kernel, examine
from symmech.studies.subject import Parameters, Subject, derivation_of, positions_of, quiet_kernel, values_of
from symmech.studies.tabular import Columns, Tabular
from symmech.symbolic.step import Fault


@dataclass(frozen=True, eq=False, repr=False)
class HoldingBand(Tabular):
    """The drives under which a machine stays at rest.

    At each of the `positions`, the machine moves back under a drive below `low`, and on under one above `high`.

    An end is infinite where no drive can start the machine that way.
    """

    drive: str
    positions: np.ndarray
    low: np.ndarray
    high: np.ndarray

    @property
    def self_locking(self) -> np.ndarray:
        """Where it stays at rest without any drive."""
        return (self.low <= 0) & (self.high >= 0)

    def _title(self) -> str:
        return f"The values of {self.drive} that hold the machine at rest"

    def _columns(self) -> Columns:
        return {"position": self.positions, "low": self.low, "high": self.high, "self-locking": self.self_locking}

    def _shown(self) -> Columns:
        return {name: column[:: -(-len(column) // 12)] for name, column in self._columns().items()}


def holding_band(subject: Subject, positions: Any = None, *, parameters: Parameters = None) -> HoldingBand:
    """Returns the least and the greatest drive under which the machine stays at rest at these `positions`.

    They are the drives at which it is about to move either way, with no inertia, and with the model's coefficients of
    friction as the static ones.

    >>> holding_band(jack, [0.0]).self_locking
    """
    derivation = derivation_of(subject)
    model, values = derivation.model, values_of(derivation, parameters)
    if not model.driver or not model.driver.joint or len(model.driven) > 1:
        raise SymmechError(
            f"A holding band needs one driver, and {model.name!r} has {len(model.driven)} motors. Use m.drive() alone."
        )
    where = positions_of(derivation, positions, values)
    creep = Symbol("creep" + "_" * max(map(len, values | derivation.parameters), default=0))
    slow = replace(
        model, parameters=model.parameters | {creep: S.One}, driver=replace(model.driver, speed=creep, accel=S.Zero)
    )
    program, drive = Derivation.of(slow, derivation.options).program, f"{model.driver.name}.drive"
    kernel, ends = quiet_kernel(program.only([drive])), []
    for way in -1, 1:
        given, end = values | {creep.name: way * tolerances.CREEP}, np.full(len(where), way * np.inf)
        if (free := ~_jammed(kernel, where, given)).any():
            end[free] = kernel.sweep(where[free], "raise", **given)[drive]
        ends.append(end)
    return HoldingBand(drive, where, *ends)


def _jammed(kernel: Kernel, positions: np.ndarray, values: dict[str, float]) -> np.ndarray:
    found = examine(kernel, positions, float_parameters(kernel.program, values))
    failed = [found.code.requirements[code] if code else None for code in found.status]
    always = any(each.fault == Fault.LOCKING.value for each in found.code.failures(found.values))
    return np.array([always or (each is not None and each.fault == Fault.LOCKING.value) for each in failed])
