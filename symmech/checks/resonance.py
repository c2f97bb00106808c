"""Whether the loads come near a natural frequency, where quasi-static reactions no longer hold."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.vibration import Vibration, can_vibrate
from symmech.mechanics.extras import force_parts, moment_parts
from symmech.mechanics.kinematics.joint_frames import size
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.kernel import examine, kernel_of
from symmech.tolerances import NEAR_RESONANCE, STRONG_HARMONIC

MODES = 6
SAMPLES = 1024  # in the cycle
POSES = 6  # at which the frequencies are found


@dataclass(frozen=True)
class Resonance:
    """A strong harmonic of the loads, of this `order` in a turn or a cycle, against the natural frequency of `mode`.

    That lies between `lowest` and `highest` over the cycle. All frequencies are in radians per unit time. `share` is
    the harmonic's amplitude beside the largest reaction.
    """

    order: float
    frequency: float
    share: float
    mode: int
    lowest: float
    highest: float

    @property
    def is_near(self) -> bool:
        return (1 - NEAR_RESONANCE) * self.lowest <= self.frequency <= (1 + NEAR_RESONANCE) * self.highest

    def __str__(self) -> str:
        natural = " to ".join(dict.fromkeys(f"{value:.4g}" for value in (self.lowest, self.highest)))
        where = "is near resonance with" if self.is_near else "lies above resonance with"
        return (
            f"The loads' harmonic of order {self.order:.4g} ({self.share:.0%} of their peak), at {self.frequency:.4g} "
            f"radians per unit time, {where} natural frequency {self.mode}, at {natural}. Quasi-static reactions and "
            "deflections do not hold there. Change the speed or the stiffness; see studies.natural_frequencies."
        )


def resonances(derived: Derived, parameters: Mapping[str, Any]) -> tuple[Resonance, ...]:
    """The strongest harmonic near each mode, each given once, or failing all those the strongest above the first mode.

    A model without mass, strain or a cycle has none, and neither has one whose frequencies cannot be found.
    """
    if derived.program.swept and can_vibrate(derived):
        with suppress(SymmechError):
            return _resonances(derived, parameters)
    return ()


def _resonances(derived: Derived, parameters: Mapping[str, Any]) -> tuple[Resonance, ...]:
    reach = derived.reach(**parameters)
    span = reach.period or reach.high - reach.low
    positions = reach.low + span * (np.arange(SAMPLES) + 0.382) / SAMPLES
    fundamental, shares = _harmonics(derived, positions, span, parameters) if reach.periodic else (0.0, np.zeros(0))
    strong: list[int] = sorted(np.flatnonzero(shares >= STRONG_HARMONIC).tolist(), key=lambda index: -shares[index])
    if not strong:
        return ()
    vibration = Vibration(derived, held=True)
    poses = [vibration.modes(MODES, float(position), parameters) for position in positions[:: SAMPLES // POSES + 1]]
    ranges = [[mode.frequency for mode in modes] for modes in zip(*poses)]
    order = math.tau / span if derived.program.turns else 1
    found = [
        [Resonance((i + 1) * order, (i + 1) * fundamental, float(shares[i]), mode, min(own), max(own)) for i in strong]
        for mode, own in enumerate(ranges, 1)
    ]
    near: dict[float, Resonance] = {}
    for entry in filter(None, (next((entry for entry in mode if entry.is_near), None) for mode in found)):
        near.setdefault(entry.order, entry)
    return (
        tuple(near.values())
        or tuple(entry for mode in found[:1] for entry in mode if entry.frequency > entry.highest)[:1]
    )


def _harmonics(
    derived: Derived, positions: np.ndarray, span: float, parameters: Mapping[str, Any]
) -> tuple[float, np.ndarray]:
    """The cycle's frequency, and each harmonic's largest amplitude in any reaction, beside the largest reaction."""
    outputs, model = derived.program.outputs, derived.model
    forces = [outputs[n].expr for pair in model.pairs for n in force_parts(derived, pair.name) if n in outputs]
    moments = [outputs[n].expr for pair in model.pairs for n in moment_parts(derived, pair.name) if n in outputs]
    joint = model.driver.joint if model.driver else None
    exprs = [outputs[f"{joint.name}.rate"].expr if joint else 1, *forces, *moments]
    rate, *rows = examine(
        kernel_of(derived.program, exprs), positions, float_parameters(derived.program, parameters)
    ).out
    kept = np.isfinite([rate, *rows]).all(axis=0) & (rate != 0)
    if not rows or kept.sum() < SAMPLES / 2:
        return 0.0, np.zeros(0)
    steps = span / SAMPLES / abs(np.interp(positions, positions[kept], rate[kept]))
    times, duration = (np.cumsum(steps) - steps / 2)[kept], steps.sum()
    even = np.arange(SAMPLES) * duration / SAMPLES
    loads = np.array([np.interp(even, times, row[kept], period=duration) for row in rows])
    loads[len(forces) :] /= size(model)
    amplitudes = 2 * abs(np.fft.rfft(loads)[:, 1:]).max(axis=0) / SAMPLES
    return math.tau / duration, amplitudes / (abs(loads).max() or 1)
