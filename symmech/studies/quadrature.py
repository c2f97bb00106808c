"""Integrals over the time of a cycle, for a driver whose speed is given by its position and may start from rest."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from symmech import tolerances
from symmech.errors import SymmechError

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_HALVINGS, _MOST_INTERVALS = 22, 20_000


@dataclass(frozen=True)
class Quadrature:
    """Rising positions, each with the travel and the time that it stands for."""

    positions: np.ndarray
    travels: np.ndarray
    times: np.ndarray


def over_time(speed_at: Callable[[np.ndarray], np.ndarray], low: float, high: float, intervals: int) -> Quadrature:
    """Gauss's rule for dt = dq / speed, on intervals that are halved wherever that changes their time.

    At a start from rest the integrand has no bound. The last halvings then add a geometric series, which is summed.
    """

    def rule(starts: np.ndarray, width: float) -> np.ndarray:
        positions = starts[:, None] + width * (_NODES + 1) / 2
        travels = np.broadcast_to(width * _WEIGHTS / 2, positions.shape)
        speeds = speed_at(positions.ravel()).reshape(positions.shape)
        signs.update(np.unique(np.sign(speeds)).tolist())
        if signs not in ({1}, {-1}):
            raise SymmechError("The driver stops or reverses, so the cycle has no duration. Give m.drive() a speed.")
        return np.stack([positions, travels, travels / abs(speeds)])

    signs: set[float] = set()
    starts, width = np.linspace(low, high, intervals, endpoint=False), (high - low) / intervals
    whole, kept, earlier = rule(starts, width)[2].sum(1), [], np.zeros(intervals)
    total = whole.sum()
    for halving in range(_HALVINGS + 1):
        starts, width = (starts[:, None] + [0, width / 2]).ravel(), width / 2
        halves = rule(starts, width).reshape(3, -1, 2 * len(_NODES))
        gains = halves[2].sum(1) - whole
        open_ = abs(gains) > tolerances.QUADRATURE * total
        if halving == _HALVINGS or not 0 < open_.sum() <= _MOST_INTERVALS:
            break
        kept.append(halves[:, ~open_].reshape(3, -1))
        starts, earlier = starts.reshape(-1, 2)[open_].ravel(), gains[open_].repeat(2)
        whole = halves[2, open_].reshape(-1, len(_NODES)).sum(1)
    if abs(gains[open_]).sum() > tolerances.UNSETTLED_TIME * total:
        raise SymmechError(
            "The driver stops where its speed falls in proportion to the distance, or faster, so it never gets away "
            "from there and the cycle has no duration. Give m.drive() the speed of a move that takes a finite time."
        )
    ratios = np.divide(gains, earlier, out=np.zeros_like(gains), where=open_ & (abs(earlier) > abs(gains)))
    slowest = halves[2].argmax(1)
    halves[2, np.arange(len(gains)), slowest] += gains * ratios.clip(0) / (1 - ratios.clip(0))
    found = np.hstack([*kept, halves.reshape(3, -1)])
    return Quadrature(*found[:, found[0].argsort()])
