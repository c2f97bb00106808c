"""A derivation's numbers at chosen positions, with gaps where a kernel has no value."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy as sp

from symmech.errors import SymmechError, listing
from symmech.kernels.layout import NO_LIMIT, Requirement
from symmech.mechanics.derived import Derivable, Derived
from symmech.numeric.branch import Reach
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.faults import warn
from symmech.numeric.inputs import real_numbers
from symmech.numeric.kernel import Kernel, examine, kernel_of
from symmech.numeric.policy import Examination, distinct
from symmech.symbolic.program import Program
from symmech.symbolic.step import Fault, Require
from symmech.tolerances import AT_CHANGE_POINT, FORMULAS_HOLD, SAME_CHANGE_POINT

Parameters = Mapping[str, Any] | None


def derived(source: object) -> Derived:
    found = source.derive() if isinstance(source, Derivable) else getattr(source, "derivation", source)
    if not isinstance(found, Derived):
        raise SymmechError(f"This picture needs a derivation, and got {source!r:.80}. Pass the result of m.derive().")
    return found


def stroke(program: Program, positions: Any) -> np.ndarray:
    """Returns the positions that a user gave for a curve, rising."""
    found = np.unique(real_numbers(positions, "The positions", program.turns))
    if len(found) < 2:
        raise SymmechError("A curve needs at least two positions. Give more of them.")
    return found


class Sampler:
    """One design. A position at which a requirement of the formulas fails gives NaN."""

    def __init__(self, program: Program, values: tuple[float, ...]) -> None:
        self.program, self._values = program, np.array(values)
        self._start = np.array([program.swept.start if program.swept else 0.0])
        self._kernel = _kernel(program, (sp.S.One,), True)
        self._at_start = examine(self._kernel, self._start, self._values)
        for failed in self._at_start.code.failures(self._values):
            if failed.fault == Fault.PARAMETER.value:
                raise SymmechError(self._at_start.message(failed, self._start))

    @cached_property
    def _reach(self) -> Reach:
        return self._at_start.code.tracer.reach(self._values)

    @property
    def periodic(self) -> bool:
        return self._reach.periodic

    def cycle(self, count: int = 720) -> np.ndarray:
        """Returns positions over the whole motion, with both ends, but clear of those where the linkage lies flat."""
        if self.program.swept is None:
            return self._start
        positions = self._spread(count, 16)
        gaps = abs(positions - self._at_start.branch.nearest_change(positions))
        return positions[gaps >= 2 * FORMULAS_HOLD * self._at_start.branch.stepping.unit]

    def curves(self, exprs: Mapping[str, Any], given: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Returns positions, by default over the whole motion, and a row for each expression. A pole gets a gap."""
        rows = list(exprs.values())
        if self.program.swept is None:
            return self._start, self.values(rows, self._start)
        positions = self._spread(720, 64) if given is None else given
        found = self._examine(rows, positions, True)
        centres = np.unique(found.branch.nearest_change(positions))
        centres = centres[abs(centres - centres.clip(positions[0], positions[-1])) < AT_CHANGE_POINT]
        with np.errstate(all="ignore"):
            poles = {c: {int(i) for part in found.expansions(c) for i in part.poles} for c in centres.tolist()}
        numbers, centres = self._with_gaps(found, "warn", NO_LIMIT), np.array([c for c in poles if poles[c]])
        if centres.size:
            names = [name for index, name in enumerate(exprs) if any(index in each for each in poles.values())]
            cure = "The linkage lies flat there, and the peaks shown are only those of the nearest positions."
            warn(found.message(Requirement("singular", f"There is no bound on {listing(names)}", cure), centres))
        # A change point stays only as the gap at a pole, so that the curve is drawn across a jump.
        kept = found.status != NO_LIMIT
        places = np.searchsorted(positions[kept], centres)
        return np.insert(positions[kept], places, centres), np.insert(numbers[:, kept], places, np.nan, axis=1)

    def film(self, count: int) -> np.ndarray:
        """Returns positions that make an endless loop: one period, or there and back again."""
        reach = self._reach
        if reach.periodic:
            return reach.positions(count)
        low, high = reach.positions(2)
        return low + (high - low) * (1 - np.cos(np.linspace(0, 2 * np.pi, count, endpoint=False))) / 2

    def places(self, exprs: Sequence[Any], positions: np.ndarray) -> np.ndarray:
        """Returns geometry, which needs only an assembly. At a limit, rounding may leave only a neighbour's values."""
        found = self._examine(exprs, positions, False)
        numbers = self._with_gaps(found, "nan")
        for nudge in np.outer([SAME_CHANGE_POINT, FORMULAS_HOLD], [1, -1]).ravel() * found.branch.stepping.unit:
            if (lost := ~np.isfinite(numbers).all(axis=0)).any() and self.program.swept:
                numbers[:, lost] = self._with_gaps(self._examine(exprs, positions[lost] + nudge, False), "nan")
        if (lost := ~np.isfinite(numbers).all(axis=0)).any():
            failed = Requirement("assembly", "The mechanism cannot be assembled")
            raise SymmechError(found.message(failed, positions[lost]))
        return numbers

    def values(self, exprs: Sequence[Any], positions: np.ndarray, gaps: str = "warn") -> np.ndarray:
        """Returns a row for each expression. `gaps` is "warn", "raise" or "nan", for positions that have no value."""
        return self._with_gaps(self._examine(exprs, positions, True), gaps)[: len(exprs)]

    def _examine(self, exprs: Sequence[Any], positions: np.ndarray, strict: bool) -> Examination:
        return examine(_kernel(self.program, tuple(map(sp.S, exprs or [1])), strict), positions, self._values)

    def _with_gaps(self, found: Examination, gaps: str, unsaid: int = 0) -> np.ndarray:
        everywhere = [(failed, np.ones(len(found.status), bool)) for failed in found.code.failures(self._values)]
        codes = [code for code in distinct(found.status) if code != unsaid]
        lost = np.zeros(len(found.status), bool)
        for failed, where in everywhere + [(found.code.requirements[code], found.status == code) for code in codes]:
            caution, where = failed.fault == Fault.CAUTION.value, where & ~lost
            if where.any() and gaps == "raise" and not caution:
                raise SymmechError(found.message(failed, found.positions[where]))
            if where.any() and gaps != "nan":
                warn(found.message(failed, found.positions[where]))
            lost |= where & (not caution)
        return np.where(lost, np.nan, found.out)

    def _spread(self, count: int, most_laps: int) -> np.ndarray:
        reach = self._reach
        count *= min(reach.laps, most_laps)
        return np.linspace(reach.low, reach.high, count + 1) if reach.periodic else reach.positions(count)


@lru_cache(maxsize=32)
def _kernel(program: Program, exprs: tuple[sp.Expr, ...], strict: bool) -> Kernel:
    """Unless `strict`, it asks for nothing but an assembly."""
    steps = (s for s in program.steps if strict or not isinstance(s, Require) or s.fault is Fault.ASSEMBLY)
    return kernel_of(replace(program, steps=tuple(steps)), exprs)


def sampler(derivation: Derived, parameters: Parameters) -> Sampler:
    return _sampler(derivation, tuple(float_parameters(derivation.program, parameters or {})))


@lru_cache(maxsize=8)
def _sampler(derivation: Derived, values: tuple[float, ...]) -> Sampler:
    return Sampler(derivation.program, values)
