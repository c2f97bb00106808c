"""A design's figures with their extremes found between the positions, and the figures' gradients."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech.numeric.results import Figures
from symmech.studies.optimisation.problem import Demand
from symmech.tolerances import PEAK_JUMP

WINDOWS = 12
ZOOMS = 5
_ACROSS = np.linspace(0, 1, 33)


@dataclass(frozen=True)
class Extremes:
    """The local extremes of one output.

    One output. Each row of `values` and `slopes` is a window's maximum, or after those, a negated minimum.

    One maximum over the whole cycle has a kink where two crests change places, and an optimum tends to lie just
    there. With the crests of separate windows a solver sees both.
    """

    values: np.ndarray
    slopes: np.ndarray
    curve: np.ndarray
    curve_slopes: np.ndarray
    at_jump: bool

    @property
    def figures(self) -> Figures:
        highs, lows = np.split(self.values, 2)
        return Figures(-lows.max(), highs.max(), self.curve.mean(), np.sqrt(np.mean(self.curve**2)))

    def pieces(self, demand: Demand) -> tuple[np.ndarray, np.ndarray]:
        """Returns smooth functions whose largest is the demand's excess, and their gradients."""
        kind, half = demand.measure.kind, len(self.values) // 2
        table = np.column_stack([self.values, self.slopes])
        if kind == "mean":
            found = demand.sign * np.append(self.curve.mean(), self.curve_slopes.mean(axis=0))[None]
        elif kind == "life":
            life = demand.measure.of(self.figures)
            found = demand.sign * np.append(life, -self.curve_slopes.mean(axis=0) * life * life)[None]
        elif kind == "rms":
            rms = self.figures.rms
            found = demand.sign * np.append(rms, self.curve @ self.curve_slopes / (len(self.curve) * rms or 1))[None]
        else:
            highs, lows = table[:half], table[half:]
            found = (highs[:, None] + lows).reshape(half**2, -1) if kind == "swing" else table
            found = {"max": highs, "min": lows}.get(kind, found)
            if (demand.sign > 0) == (kind == "min"):  # the demand pushes the largest up, so it alone counts
                found = -found[[found[:, 0].argmax()]]
        return found[:, 0] - demand.sign * demand.limit, found[:, 1:]


def extremes(
    kernel: Any, outputs: tuple[str, ...], names: tuple[str, ...], grid: np.ndarray, span: np.ndarray,
    design: Mapping[str, float],
) -> dict[str, Extremes]:  # fmt: skip
    """Returns each output's extremes and means, with their gradients.

    The kernel has the outputs' derivatives by `names`. Extremes are sought over `span`, and means over `grid`.
    """

    def read(swept: Any, output: str) -> tuple[np.ndarray, np.ndarray]:
        return swept[output], np.stack([swept[f"{output}/{name}"] for name in names], axis=-1)

    def signed(swept: Any) -> np.ndarray:
        return np.array([swept[output][index] for index, output in enumerate(outputs)]) * signs[:, None]

    whole, windows = kernel.sweep(grid, **design), np.array_split(np.arange(len(span)), min(WINDOWS, len(span)))
    spanned, signs = kernel.sweep(span, **design), np.repeat([1, -1], len(windows))
    best = np.array([[w[(sign * spanned[name][w]).argmax()] for sign in (1, -1) for w in windows] for name in outputs])
    low, high = span[np.maximum(best - 1, 0)], span[np.minimum(best + 1, len(span) - 1)]
    for _ in range(ZOOMS):
        places = low[..., None] + (high - low)[..., None] * _ACROSS
        swept = kernel.sweep(places, **design)
        values = signed(swept)
        top = values.argmax(axis=2)[..., None]
        low, high = (np.take_along_axis(places, np.clip(top + side, 0, 32), 2)[..., 0] for side in (-1, 1))
    found = {}
    for index, output in enumerate(outputs):
        rows = np.arange(len(signs)), top[index, :, 0]
        slopes = read(swept, output)[1][index][rows] * signs[:, None]
        # So close together, values differ only across a jump.
        jumps = np.ptp(values[index], axis=1).max() > PEAK_JUMP * abs(values[index]).max()
        found[output] = Extremes(values[index][rows], slopes, *read(whole, output), bool(jumps))
    return found
