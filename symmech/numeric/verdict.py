"""What becomes of a sweep in which a check has failed, or which comes near a change point."""

import sys
import warnings
from dataclasses import dataclass

import numpy as np

from symmech.errors import SymmechError, SymmechWarning
from symmech.numeric.faults import NEARLY_FLAT, Check, complaint
from symmech.numeric.guide import Guide
from symmech.numeric.layout import DELICATE_STATUS, FLAT_STATUS, NOT_FINITE
from symmech.numeric.machine import Machine
from symmech.numeric.mending import RADII, TRUSTED, Patch, mended, patches_around

AT_ONCE = 2**15  # positions whose distance from a change point is in memory together


def failures(status: np.ndarray) -> list[int]:
    """The distinct codes, in rising order. There are few, so this is quicker than sorting."""
    codes, rest = [], status[status != 0]
    while rest.size:
        codes.append(int(rest.min()))
        rest = rest[rest != codes[-1]]
    return codes


def warn(message: str) -> None:
    """Points at the first caller outside of the kernel."""
    level, frame, ours = 1, sys._getframe(), (__name__, "symmech")
    while frame.f_back and str(frame.f_globals.get("__name__")).partition(".")[0] in ours:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, SymmechWarning, stacklevel=level)


@dataclass(frozen=True)
class Run:
    """One design at some positions. `status` holds each position's failed check, or 0."""

    machine: Machine
    values: np.ndarray
    guide: Guide
    positions: np.ndarray
    out: np.ndarray
    status: np.ndarray

    def words(self, check: Check, positions: np.ndarray) -> str:
        driver, guide = self.machine.model.driver, self.guide
        if driver is None or not positions.size:
            return complaint(check, positions, None, "")
        if check.fault == "assembly" and guide is self.machine.idle:
            guide = self.machine.guide(self.values, 2)
        return complaint(check, positions, guide, driver)

    def formulas(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The outputs and status at other positions, leaving aside the checks that are about rounding."""
        out = np.empty((len(self.out), len(positions)))
        status = self.machine.run(self.values, self.guide, positions, out)
        if status is None:
            return out, np.zeros(len(positions), np.uint16)
        status = self.without_singular(status)
        out[:, (status > 0) & (status < NOT_FINITE)] = np.nan
        return out, status

    def without_singular(self, status: np.ndarray) -> np.ndarray:
        for code in failures(status):
            if self.machine.checks[code].fault == "singular":
                status[status == code] = 0
        return status

    def mend(self) -> None:
        unit = self.guide.pace[2]
        for start in range(0, len(self.positions) if self.guide.eventful else 0, AT_ONCE):
            positions, status = self.positions[start : start + AT_ONCE], self.status[start : start + AT_ONCE]
            status[self.guide.is_delicate(positions) & (status == 0)] = DELICATE_STATUS
            centres = self.guide.nearest_change(positions)
            near = np.flatnonzero(abs(positions - centres) < RADII[0] * unit)
            near = near[np.argsort(centres[near], kind="stable")]
            for group in np.split(near, np.flatnonzero(np.diff(centres[near])) + 1) if near.size else ():
                self.mend_around(centres[group[0]], start + group)

    def surroundings(self, centre: float) -> tuple[list[Patch], np.ndarray]:
        """The patches for a change point, and the status just beside it and further off, before and after."""
        key, known = (self.values.tobytes(), centre), self.machine.surroundings
        if (found := known.get(key)) is None:
            beside = self.formulas(centre + self.guide.pace[2] * np.array([-TRUSTED, TRUSTED, -RADII[0], RADII[0]]))[1]
            found = patches_around(lambda around: self.formulas(around)[0], self.guide, centre), beside
            if len(known) >= 64:
                known.clear()
            known[key] = found
        return found

    def mend_around(self, centre: float, group: np.ndarray) -> None:
        gaps = (self.positions[group] - centre) / self.guide.pace[2]
        with np.errstate(all="ignore"):
            patches, beside = self.surroundings(centre)
            values = mended(patches, gaps, self.out[:, group])
        status = self.status[group]
        if status.any():  # closer in, rounding alone can fail a check; so the neighbours speak for these positions
            side, status = (gaps >= 0).astype(int), self.without_singular(status)
            status = np.where(abs(gaps) < TRUSTED, beside[side], status)
            status[(status > NOT_FINITE) & (status != beside[2 + side])] = 0
        sound = (status == 0) | (status > NOT_FINITE)
        values[~np.isfinite(values)] = np.nan
        status[sound & np.isnan(values).any(axis=0)] = FLAT_STATUS
        self.out[:, group], self.status[group] = values, status

    def settle(self, marking: bool) -> dict[int, str]:
        """Raises, or marks positions with NaN. Returns the reason for each output that must not be read."""
        for check in self.machine.standing(self.values, self.guide):
            if check.fault == "caution":
                warn(self.words(check, self.positions[:0]))
            elif marking and check.fault == "assembly":
                self.out[:] = np.nan
                return {}
            else:
                raise SymmechError(self.words(check, self.positions[:0]))
        if len(self.guide.near_misses):
            warn(self.words(NEARLY_FLAT, self.guide.near_misses))
        self.mend()
        refusals: dict[int, str] = {}
        for code in failures(self.status):
            check, where = self.machine.checks[code], self.status == code
            message = "" if marking and check.fault == "assembly" else self.words(check, self.positions[where])
            spoilt = np.isnan(self.out[:, where]).any(axis=1) if code == FLAT_STATUS else np.ones(1, dtype=bool)
            if check.fault == "caution":
                warn(message)
            elif check.fault == "parameter" or (not marking and spoilt.all()):
                hint = ' Pass unreachable="nan" to mark such positions.' * (check.fault == "assembly")
                raise SymmechError(message + hint * (self.machine.model.driver is not None))
            elif not marking:
                refusals = dict.fromkeys(np.flatnonzero(spoilt).tolist(), message)
                warn(f"{message} The other outputs stand.")
            else:
                if code != FLAT_STATUS:
                    np.copyto(self.out, np.nan, where=where)
                if message:
                    warn(f"{message} The results that have no value there are NaN.")
        return refusals
