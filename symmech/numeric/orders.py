"""The harmonic orders of outputs over the period of the motion and its loads."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.numeric.evaluate import reach
from symmech.numeric.kernel import Kernel
from symmech.symbolic.program import Program

POSITIONS_IN_A_LAP = 4096
MOST_POSITIONS = 2**20


@dataclass(frozen=True, eq=False)
class Orders:
    """An output is the sum of `cosines[n]`·cos(`orders[n]`·x) + `sines[n]`·sin(`orders[n]`·x). Order 0 is its mean.

    For a driver that turns, x is its angle, so a four-stroke engine has half orders. For any other input, x is
    2π·position/`period`. `rest` is the root mean square of all the higher orders together.
    """

    period: float
    orders: np.ndarray
    cosines: np.ndarray
    sines: np.ndarray
    rest: float

    @property
    def amplitudes(self) -> np.ndarray:
        return np.hypot(self.cosines, self.sines)

    @property
    def phases(self) -> np.ndarray:
        """An order's term is amplitude·cos(order·x − phase)."""
        return np.arctan2(self.sines, self.cosines)


def orders_of(
    program: Program,
    names: Sequence[str],
    values: Mapping[str, float],
    highest: float = 12,
    period: float | None = None,
) -> dict[str, Orders]:
    """Returns each output's orders up to the `highest`. `period` is by default that of the motion and its loads."""
    if program.swept is None:
        raise SymmechError("A structure does not move, so its outputs have no harmonic orders.")
    span = reach(program, values)
    if (period := span.period if period is None else period) is None or span.limited:
        cure = "Drive it by a crank that turns fully." if span.limited else "Give one, such as period=2 * pi."
        raise SymmechError(f"The motion of {program.title!r} has no period, so it has no harmonic orders. {cure}")
    lowest = math.tau / period if program.turns else 1.0
    count = int(highest / lowest + tolerances.WHOLE_CYCLES) + 1
    laps = math.ceil(span.laps * period / (span.period or period))
    size = 2 ** math.ceil(math.log2(max(min(laps * POSITIONS_IN_A_LAP, MOST_POSITIONS), 32 * count)))
    if size > MOST_POSITIONS:
        raise SymmechError(f"There are {count} orders up to {highest:g}, which is too many. Ask for fewer.")
    # Midpoints keep clear of the round positions, where loads switch and links lie flat.
    shares = (np.arange(size + 2) + 0.5) / size
    found = Kernel(program.only(names)).sweep(span.low + period * shares, "raise", **values)
    shift = np.exp(-2j * np.pi * np.arange(count) * (span.low / period + 0.5 / size))
    return {name: _orders(name, found[name], shift, lowest, period) for name in names}


def _orders(name: str, samples: np.ndarray, shift: np.ndarray, lowest: float, period: float) -> Orders:
    """Returns the Fourier coefficients of one output. The last two `samples` belong to the next period."""
    cycle, peak = samples[:-2], np.abs(samples).max()
    if np.abs(samples[-2:] - samples[:2]).max() > tolerances.REPEATING_OUTPUT * peak:
        raise SymmechError(
            f"{name} does not repeat after the period of {period:g}, so it has no harmonic orders. For a joint that "
            "turns fully, take its rate. For a load with a longer cycle, give that as the period."
        )
    spectrum = 2 * np.fft.rfft(cycle) / len(cycle)
    kept = spectrum[: len(shift)] * shift
    kept[0] /= 2
    cosines, sines = (
        np.where(abs(part) > tolerances.ABSENT_ORDER * peak, part, 0.0) for part in (kept.real, -kept.imag)
    )
    rest = math.sqrt(np.sum(abs(spectrum[len(shift) :]) ** 2) / 2)
    return Orders(period, lowest * np.arange(len(shift)), cosines, sines, rest)
