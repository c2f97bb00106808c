"""Whether the loads come near a natural frequency, where quasi-static reactions no longer hold."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.vibration import ModeShape, Vibration, can_vibrate
from symmech.mechanics.extras import force_parts, moment_parts
from symmech.mechanics.kinematics.joint_frames import size
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.kernel import examine, kernel_of
from symmech.tolerances import MODAL_REACTION, NEAR_RESONANCE, ROUGH_FREQUENCIES, STRONG_HARMONIC

MODES = 6
SAMPLES = 1024  # in the cycle
POSES = 6  # at which the frequencies are found


@dataclass(frozen=True)
class Resonance:
    """A strong harmonic of the loads, of this `order` in a turn or a cycle, and a natural `mode` that it can excite.

    The mode's frequency lies between `lowest` and `highest` over the cycle. All frequencies are in radians per unit
    time. `share` is the harmonic's amplitude beside the largest reaction.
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


@dataclass(frozen=True)
class _Spectrum:
    """The harmonics of a cycle of this `frequency`. `arms` has the length that makes a force of each reaction.

    `shares` has a row for each reaction and a column for each harmonic, with its amplitude beside the largest reaction.
    """

    frequency: float
    arms: dict[str, float]
    shares: np.ndarray

    def exciting(self, shapes: Sequence[ModeShape]) -> np.ndarray:
        """Returns each harmonic's largest share in the reactions that a mode loads, in any of these poses.

        A harmonic that excited the mode would show there, as a bending mode's does in the bearings' radial forces.
        """
        forces = np.array([[shape.reactions.get(name, 0) for name in self.arms] for shape in shapes])
        forces = abs(forces) / list(self.arms.values())
        loaded = (forces >= MODAL_REACTION * forces.max(axis=1, keepdims=True)).any(axis=0)
        return self.shares[loaded].max(axis=0)


def resonances(derived: Derived, parameters: Mapping[str, Any]) -> tuple[Resonance, ...]:
    """Returns the strongest harmonic near each mode that it can excite, or failing those one above such a mode.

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
    spectrum = _spectrum(derived, positions, span, parameters) if reach.periodic else None
    if spectrum is None or spectrum.shares.max() < STRONG_HARMONIC:
        return ()
    vibration = Vibration(derived, held=True, tolerance=ROUGH_FREQUENCIES)
    poses = [vibration.modes(MODES, float(position), parameters) for position in positions[:: SAMPLES // POSES + 1]]
    order = math.tau / span if derived.program.turns else 1
    near: dict[float, Resonance] = {}
    above: list[Resonance] = []
    for mode, shapes in enumerate(zip(*poses), 1):
        shares, natural = spectrum.exciting(shapes), [shape.frequency for shape in shapes]
        strong = sorted(np.flatnonzero(shares >= STRONG_HARMONIC).tolist(), key=lambda index: -shares[index])
        found = [
            Resonance((i + 1) * order, (i + 1) * spectrum.frequency, float(shares[i]), mode, min(natural), max(natural))
            for i in strong
        ]
        if strongest := next((entry for entry in found if entry.is_near), None):
            near.setdefault(strongest.order, strongest)
        above += [entry for entry in found if entry.frequency > entry.highest]
    return tuple(near.values()) or tuple(above[:1])


def _spectrum(derived: Derived, positions: np.ndarray, span: float, parameters: Mapping[str, Any]) -> _Spectrum | None:
    """Returns the harmonics of the reactions in time, or None if they have no value over much of the cycle."""
    outputs, model = derived.program.outputs, derived.model
    arms = {name: 1.0 for pair in model.pairs for name in force_parts(derived, pair.name)}
    arms |= {name: size(model) for pair in model.pairs for name in moment_parts(derived, pair.name)}
    arms = {name: arm for name, arm in arms.items() if name in outputs}
    joint = model.driver.joint if model.driver else None
    exprs = [outputs[f"{joint.name}.rate"].expr if joint else 1, *(outputs[name].expr for name in arms)]
    kernel = kernel_of(derived.program, exprs)
    rate, *rows = examine(kernel, positions, float_parameters(derived.program, parameters)).out
    kept = np.isfinite([rate, *rows]).all(axis=0) & (rate != 0)
    if not rows or kept.sum() < SAMPLES / 2:
        return None
    steps = span / SAMPLES / abs(np.interp(positions, positions[kept], rate[kept]))
    times, duration = (np.cumsum(steps) - steps / 2)[kept], steps.sum()
    even = np.arange(SAMPLES) * duration / SAMPLES
    loads = np.array(
        [np.interp(even, times, row[kept] / arm, period=duration) for row, arm in zip(rows, arms.values())]
    )
    amplitudes = 2 * abs(np.fft.rfft(loads)[:, 1:]) / SAMPLES
    return _Spectrum(math.tau / duration, arms, amplitudes / (abs(loads).max() or 1))
