"""Natural frequencies and mode shapes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError
from symmech.mechanics.elasticity.vibration import ModeShape, Vibration
from symmech.model.values import choice
from symmech.numeric.inputs import real_numbers
from symmech.studies.subject import Parameters, Subject, derivation_of, values_of, whole_number
from symmech.studies.tabular import Columns, Tabular

MOST_MODES = 100


@dataclass(frozen=True, eq=False, repr=False)
class NaturalFrequencies(Tabular):
    """The lowest modes, rising. For several `positions`, `frequencies` and each shape have a row for each.

    Attributes:
        frequencies: In radians per unit time.
        positions: The driver's position, or its positions.
        drivers: "held" or "free".
    """

    frequencies: np.ndarray
    positions: Any
    drivers: str
    _modes: list[list[ModeShape]]
    _derivation: Derivation
    _parameters: dict[str, float]

    @property
    def hertz(self) -> np.ndarray:
        """The frequencies in cycles per unit time."""
        return self.frequencies / math.tau

    @property
    def rpm(self) -> np.ndarray:
        """The frequencies in cycles per minute, if time is in seconds. These are a shaft's critical speeds."""
        return self.hertz * 60

    @property
    def shapes(self) -> list[dict[str, Any]]:
        """For each mode, the motion of every point, under names such as `"shaft.W.uy"`.

        The largest displacement anywhere is 1, or in pure twist the largest rotation.
        """
        if np.ndim(self.positions) == 0:
            return [dict(mode.values) for mode in self._modes[0]]
        return [
            {name: np.array([at.values[name] for at in mode]) for name in mode[0].values} for mode in zip(*self._modes)
        ]

    def plot(self, mode: int = 1, ax: Any = None, *, view: Any = None, units: str | None = None) -> Any:
        """Draws a mode's shape over the sketch, at the first position. The lowest is number 1. Returns the Axes."""
        from symmech.plots.deflections import mode_shape

        if whole_number(mode, "mode", 1) > len(self._modes[0]):
            raise SymmechError(f"There is no mode {mode}. This study has {len(self._modes[0])}.")
        position = float(np.ravel(self.positions)[0])
        return mode_shape(self._derivation, self._modes[0][mode - 1], mode, position, ax, self._parameters, view, units)

    def _title(self) -> str:
        drivers = f", with the drivers {self.drivers}" if self._derivation.model.driver else ""
        return f"Natural frequencies of {self._derivation.name!r}{drivers}"

    def _columns(self) -> Columns:
        if np.ndim(self.positions) == 0:
            modes = list(range(1, len(self.frequencies) + 1))
            return {"mode": modes, "frequency": self.frequencies, "hertz": self.hertz, "rpm": self.rpm}
        return {"position": self.positions} | {f"mode {k}": column for k, column in enumerate(self.frequencies.T, 1)}

    def _shown(self) -> Columns:
        if np.ndim(self.positions) == 0:
            return self._columns()
        modes = list(range(1, self.frequencies.shape[1] + 1))
        return {"mode": modes, "lowest": self.frequencies.min(axis=0), "highest": self.frequencies.max(axis=0)}


def natural_frequencies(
    subject: Subject, count: int = 6, position: Any = None, drivers: str = "held", *, parameters: Parameters = None
) -> NaturalFrequencies:
    """Returns the undamped natural frequencies of the bars, the bearings, the springs and the masses, with their mode
    shapes.

    Args:
        subject: A mechanism or its derivation.
        count: How many. A model with a few point masses may have fewer.
        position: The driver's position, at which the mechanism stands still, or an array of them. By default it is
            that of the assembly.
        drivers: "held", or "free" to let them turn. Rigid-body modes are left out.
        parameters: Values other than the defaults.

    Example:
        `natural_frequencies(d, count=2).rpm`
    """
    derivation, held = derivation_of(subject), choice(drivers, "`drivers`", "held", "free") == "held"
    values, swept = values_of(derivation, parameters), derivation.program.swept
    if whole_number(count, "count", 1) > MOST_MODES:
        raise SymmechError(f"`count` is {count}, and the limit is {MOST_MODES}. Bar theory does not hold so high.")
    if position is None:
        position = swept.start if swept else 0.0
    positions = real_numbers(position, "The position", derivation.program.turns)
    if not positions.size:
        raise SymmechError("Natural frequencies need at least one position.")
    vibration = Vibration(derivation, held)
    modes = [vibration.modes(int(count), float(where), values) for where in positions.ravel()]
    found = min(map(len, modes))
    if not found:
        raise SymmechError(
            f"{derivation.name!r} has no natural frequencies: no mass moves when its parts give. "
            "Give its sections a density, or put the masses off the rigid supports."
        )
    frequencies = np.array([[mode.frequency for mode in at[:found]] for at in modes])
    single = np.ndim(position) == 0
    return NaturalFrequencies(
        frequencies[0] if single else frequencies,
        float(positions.ravel()[0]) if single else positions.ravel(),
        drivers,
        [at[:found] for at in modes],
        derivation,
        values,
    )
