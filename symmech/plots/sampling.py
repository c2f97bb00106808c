"""A derivation's numbers at chosen positions, without waiting for a kernel."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy as sp

from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.kernels.course import course_of
from symmech.mechanics.derived import Derivable, Derived
from symmech.numeric.cycles import cycles_of, loaded_reach
from symmech.numeric.evaluate import exact_parameters
from symmech.numeric.faults import DEGENERATE, FLAT, NO_VALUE, Check, complaint
from symmech.numeric.floats import Interpreter, constant
from symmech.numeric.guide import SEARCHED_TURNS, Reach
from symmech.numeric.inputs import real_numbers
from symmech.numeric.layout import DEGENERATE_STATUS
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Fault, Require

Parameters = Mapping[str, Any] | None
FLAT_WITHIN = 2e-3  # of a change point, where floats lose the digits of velocities and forces


def derived(source: object) -> Derived:
    found = source.derive() if isinstance(source, Derivable) else getattr(source, "derivation", source)
    if not isinstance(found, Derived):
        raise SymmechError(f"This picture needs a derivation, and got {source!r:.80}. Pass the result of m.derive().")
    return found


def stroke(program: Program, positions: Any) -> np.ndarray:
    """The positions that a user gave for a curve, rising."""
    found = np.unique(real_numbers(positions, "The positions", program.turns))
    if len(found) < 2:
        raise SymmechError("A curve needs at least two positions. Give more of them.")
    return found


class Sampler:
    """One design. A position at which a requirement of the formulas fails gives NaN."""

    def __init__(self, program: Program, values: tuple[float, ...]) -> None:
        self.program, self._values = program, np.array(values)
        self._interpreter = Interpreter(program, course_of(program, program.steps))
        self._guide = self._interpreter.guide(self._values, SEARCHED_TURNS)
        self._degenerate = self._interpreter.soundness(self._values) == DEGENERATE_STATUS
        self._start = np.array([program.swept.start if program.swept else 0.0])
        for check in self._run([], self._start, False)[1]:
            if check.fault == Fault.PARAMETER.value:
                raise SymmechError(self._words(check, self._start))

    @cached_property
    def _reach(self) -> Reach:
        program, guided = self.program, self._interpreter.course.guided
        return loaded_reach(program, guided, cycles_of(program, guided), self._guide, self._values.tolist())

    @property
    def periodic(self) -> bool:
        return self._reach.periodic

    def cycle(self, count: int = 720) -> np.ndarray:
        """Positions over the whole motion, both ends included, but clear of those where the linkage lies flat."""
        if self.program.swept is None:
            return self._start
        positions = self._spread(count, 16)
        return positions[~self._flat(positions)]

    def curves(self, exprs: Mapping[str, Any], given: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Positions, by default over the whole motion, and a row for each expression. A pole gets a gap."""
        rows = list(exprs.values())
        if self.program.swept is None:
            return self._start, self.values(rows, self._start)
        positions = self._spread(720, 64) if given is None else given
        centres = np.unique(self._guide.nearest_change(positions))
        centres = centres[(centres > positions[0] - 1e-9) & (centres < positions[-1] + 1e-9)]
        positions = positions[~self._flat(positions)]
        found = self.values(rows, positions)
        if not len(centres):
            return positions, found
        offsets = self._guide.pace[2] * FLAT_WITHIN * np.array([-1.1, 1.1, -11, 11])
        beside = abs(self.values(rows, (centres[:, None] + offsets).ravel(), "nan"))
        near, far = np.moveaxis(beside.reshape(len(exprs), len(centres), 2, 2).max(axis=3), 2, 0)
        typical = np.median(np.nan_to_num(abs(found)), axis=1, keepdims=True)
        poles = (near > 5 * far) & (near < 2000 * far) & (near > 1e-6 * typical.max(initial=0)) & (near > typical)
        if not poles.any():
            return positions, found
        names, centres = [name for name, row in zip(exprs, poles) if row.any()], centres[poles.any(axis=0)]
        cure = "The linkage lies flat there, and the peaks shown are only those of the nearest positions."
        check = Check("singular", f"There is no bound on {listing(names)}", cure)
        warnings.warn(self._words(check, centres), SymmechWarning, stacklevel=4)
        places = np.searchsorted(positions, centres)
        return np.insert(positions, places, centres), np.insert(found, places, np.nan, axis=1)

    def film(self, count: int) -> np.ndarray:
        """Positions that make an endless loop: one period, or there and back again."""
        reach = self._reach
        if reach.periodic:
            return reach.positions(count)
        low, high = reach.positions(2)
        return low + (high - low) * (1 - np.cos(np.linspace(0, 2 * np.pi, count, endpoint=False))) / 2

    def places(self, exprs: Sequence[Any], positions: np.ndarray) -> np.ndarray:
        """Expressions of the pose alone. At a flat or limit position, rounding may leave only a neighbour's."""
        found = self._run(exprs, positions, False)[0]
        for nudge in 1e-6, -1e-6, 1e-3, -1e-3:
            if (lost := ~np.isfinite(found).all(axis=0)).any() and self.program.swept:
                found[:, lost] = self._run(exprs, positions[lost] + nudge * self._guide.pace[2], False)[0]
        if (lost := ~np.isfinite(found).all(axis=0)).any():
            raise SymmechError(self._words(Check("assembly", "The mechanism cannot be assembled"), positions[lost]))
        return found

    def values(self, exprs: Sequence[Any], positions: np.ndarray, gaps: str = "warn") -> np.ndarray:
        """A row for each expression. `gaps` is "warn", "raise" or "nan", for positions that have no value."""
        found, failed = self._run(exprs, positions, True)
        for check, where in failed.items() if gaps != "nan" else ():
            if gaps == "raise" and check.fault != Fault.CAUTION.value:
                raise SymmechError(self._words(check, positions[where]))
            warnings.warn(self._words(check, positions[where]), SymmechWarning, stacklevel=4)
        return found

    def _run(self, exprs: Sequence[Any], positions: np.ndarray, strict: bool) -> tuple[np.ndarray, dict[Check, Any]]:
        exprs = [sp.S(expr) for expr in exprs]
        steps = needed(self.program.steps, exprs)
        guards = [step for step in steps if isinstance(step, Require) and (strict or step.fault is Fault.PARAMETER)]
        asked = [*exprs, *(guard.condition for guard in guards), sp.S.One]
        rows = self._interpreter.along(self._guide, self._values, positions, steps, asked)
        found, lost = rows[: len(exprs)], np.isnan(rows[-1])
        checks = [(FLAT, self._flat(positions)), (DEGENERATE, np.full_like(lost, self._degenerate))] if strict else []
        checks += [(Check("assembly", "The mechanism cannot be assembled"), lost.copy())]
        checks += [(Check(g.fault.value, g.message, g.cure), row != 1) for g, row in zip(guards, rows[len(exprs) :])]
        failed, lost = {}, np.zeros(len(positions), bool)
        for check, where in (*checks, (NO_VALUE, ~np.isfinite(found).all(axis=0))):
            if (where := where & ~lost).any():
                failed[check] = where
                lost |= where & (check.fault != Fault.CAUTION.value)
        found[:, lost] = np.nan
        return found, failed

    def _spread(self, count: int, most_laps: int) -> np.ndarray:
        reach = self._reach
        count *= min(reach.laps, most_laps)
        return np.linspace(reach.low, reach.high, count + 1) if reach.periodic else reach.positions(count)

    def _flat(self, positions: np.ndarray) -> np.ndarray:
        return abs(positions - self._guide.nearest_change(positions)) < FLAT_WITHIN * self._guide.pace[2]

    def _words(self, check: Check, positions: np.ndarray) -> str:
        swept = self.program.swept
        return complaint(check, positions, self._guide if swept else None, swept.name if swept else "")


def sampler(derivation: Derived, parameters: Parameters) -> Sampler:
    return _sampler(derivation, tuple(map(constant, exact_parameters(derivation.program, parameters or {}).values())))


@lru_cache(maxsize=8)
def _sampler(derivation: Derived, values: tuple[float, ...]) -> Sampler:
    return Sampler(derivation.program, values)
