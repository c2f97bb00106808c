"""The reactions that an error in any joint's place or direction would cause, without the user declaring one."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from sympy import S, Symbol

from symmech.derivation import Derivation
from symmech.errors import SymmechError, suggestion
from symmech.mechanics.extras import force_parts, moment_parts, program_for, reactions
from symmech.model.model import Misfit
from symmech.model.pair import Pair
from symmech.numeric.inputs import one_number
from symmech.numeric.kernel import Kernel
from symmech.studies.joint_statics import equilibrium_of
from symmech.studies.subject import Names, Parameters, Subject, derivation_of, names_of, positions_of, values_of
from symmech.studies.tabular import Columns, Tabular, columns_of
from symmech.symbolic.differentiate import differentiate
from symmech.symbolic.geometry import Twist

ERRORS = ("offset_x", "offset_y", "offset_z", "tilt_x", "tilt_y", "tilt_z")


def possible_misfits(derivation: Derivation) -> dict[str, tuple[Pair, int]]:
    """Returns names such as "D.tilt_x", for each component that a pair holds or was made to hold."""
    return {
        f"{connection.name}.{ERRORS[component]}": (connection.pair, component)
        for connection in equilibrium_of(derivation.model).connections
        for component in sorted((*connection.carried, *connection.released))
    }


def with_misfits(derivation: Derivation, misfits: dict[str, tuple[Pair, int]]) -> Derivation:
    """Returns the derivation with a parameter for each of these misfits, which is zero by default."""
    model = derivation.model
    added = {name: place for name, place in misfits.items() if name not in derivation.parameters}
    records = (
        Misfit(pair, Twist.of(Symbol(name) if index == component else S.Zero for index in range(6)))
        for name, (pair, component) in added.items()
    )
    parameters = model.parameters | dict.fromkeys(map(Symbol, added), S.Zero)
    return Derivation.of(replace(model, parameters=parameters, misfits=(*model.misfits, *records)), derivation.options)


@dataclass(frozen=True, eq=False, repr=False)
class MisfitLoads(Tabular):
    """What a unit of each misfit adds to each output. For `B.F` and `B.M` it is the magnitude of the added vector."""

    misfits: tuple[str, ...]
    outputs: tuple[str, ...]
    positions: np.ndarray
    _slopes: np.ndarray

    def curve(self, misfit: str, output: str) -> np.ndarray:
        """Returns the added load over the positions, per unit length of an offset or per radian of a tilt."""
        for what, name, known in ("misfit", misfit, self.misfits), ("output", output, self.outputs):
            if name not in known:
                raise SymmechError(f"There is no {what} {name!r} in this study. {suggestion(name, known)}")
        return self._slopes[self.misfits.index(misfit), self.outputs.index(output)]

    def peak(self, misfit: str, output: str) -> float:
        return float(abs(self.curve(misfit, output)).max())

    def allowed(self, misfit: str, output: str, limit: float) -> float:
        """Returns how large this misfit alone may be, if it is to add no more than `limit` to the output."""
        peak, limit = self.peak(misfit, output), abs(one_number(limit, "The limit"))
        return limit / peak if peak else math.inf

    def _title(self) -> str:
        return "Peaks per unit misfit (offsets per unit length, tilts per radian)"

    def _columns(self) -> Columns:
        peaks = abs(self._slopes).max(axis=2).tolist()
        return columns_of(("misfit", *self.outputs), ((name, *row) for name, row in zip(self.misfits, peaks)))

    def _shown(self) -> Columns:
        every = self._columns()
        felt, strained = [row.any() for row in self._slopes], [True, *(c.any() for c in self._slopes.swapaxes(0, 1))]
        return {name: [c for c, on in zip(every[name], felt) if on] for name, on in zip(every, strained) if on}

    def _notes(self) -> list[str]:
        harmless = [name for name, slopes in zip(self.misfits, self._slopes) if not slopes.any()]
        return [f"Without effect: {', '.join(harmless)}"] * bool(harmless)


def misfit_loads(
    subject: Subject, outputs: Names | None = None, *, parameters: Parameters = None, positions: Any = None
) -> MisfitLoads:
    """Returns the exact derivative of the outputs by every possible misfit.

    The outputs are by default each pair's force and moment.

    Example:
        `studies.misfit_loads(m, "B.F")`
    """
    plain = derivation_of(subject)
    values, misfits = values_of(plain, parameters), possible_misfits(plain)
    where, derivation = positions_of(plain, positions, values), with_misfits(plain, misfits)
    names = names_of(reactions(plain) if outputs is None else outputs)
    parts = {name: _parts(plain, name) for name in names}
    program = differentiate(program_for(derivation, dict.fromkeys(_each(parts.values()))), misfits)
    found = Kernel(program, [f"{part}/{m}" for part in _each(parts.values()) for m in misfits]).sweep(
        where, "raise", **values
    )

    def slope(misfit: str, name: str) -> np.ndarray:
        curves = [found[f"{part}/{misfit}"] for part in parts[name]]
        if parts[name] == [name]:
            return curves[0]
        drives = [curves.pop()] if parts[name][-1].endswith(".drive") else []
        return np.sqrt(np.maximum(sum(c**2 for c in curves) - sum(c**2 for c in drives), 0))

    return MisfitLoads(tuple(misfits), names, where, np.array([[slope(m, name) for name in names] for m in misfits]))


def _each(lists: Iterable[list[str]]) -> Iterator[str]:
    return (name for names in lists for name in names)


def _parts(derivation: Derivation, name: str) -> list[str]:
    """Returns a magnitude's components. A driver's moment is followed by the drive, which does not load its bearing."""
    owner, _, kind = name.rpartition(".")
    if kind not in ("F", "M") or all(pair.name != owner for pair in derivation.model.pairs):
        return [name]
    if kind == "F":
        return force_parts(derivation, owner)
    driven = any(joint.name == owner and joint.turns for joint in derivation.model.driven)
    return [*moment_parts(derivation, owner), *[f"{owner}.drive"] * driven]
