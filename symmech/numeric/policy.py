"""The policy for singular positions: what becomes of a sweep that fails a requirement or comes near a change point."""

import numpy as np

from symmech.errors import SymmechError
from symmech.kernels.layout import ILL_CONDITIONED, NO_LIMIT, NOT_FINITE, Requirement
from symmech.numeric.branch import TracedBranch
from symmech.numeric.continuation import LIMITED
from symmech.numeric.faults import DEAD_POINT, NEARLY_FLAT, complaint, reach_in_words, warn
from symmech.numeric.limits import Expansion, expansions_around, fitted_values
from symmech.numeric.machine import MachineCode
from symmech.tolerances import BESIDE_POLE, FIT_RADII, FORMULAS_HOLD

AT_ONCE = 2**15  # positions whose distance from a change point is in memory together


def distinct(status: np.ndarray) -> list[int]:
    """Returns the codes that occur, in rising order. There are few, so this is quicker than sorting."""
    codes, rest = [], status[status != 0]
    while rest.size:
        codes.append(int(rest.min()))
        rest = rest[rest != codes[-1]]
    return codes


class Examination:
    """Fills `out` for one design, with limits at its change points. `status` has each position's failure, or 0."""

    def __init__(
        self, code: MachineCode, values: np.ndarray, branch: TracedBranch, positions: np.ndarray, out: np.ndarray
    ) -> None:
        self.code, self.values, self.branch, self.positions, self.out = code, values, branch, positions, out
        self.status = code.statuses(values, branch, positions, out)
        for start in range(0, len(positions) if branch.eventful else 0, AT_ONCE):
            part, status = positions[start : start + AT_ONCE], self.status[start : start + AT_ONCE]
            status[branch.is_ill_conditioned(part) & (status == 0)] = ILL_CONDITIONED
            centres = branch.nearest_change(part)
            near = np.flatnonzero(abs(part - centres) < FIT_RADII[0] * branch.stepping.unit)
            near = near[np.argsort(centres[near], kind="stable")]
            for group in np.split(near, np.flatnonzero(np.diff(centres[near])) + 1) if near.size else ():
                self.take_limits(centres[group[0]], start + group)

    def message(self, failed: Requirement, positions: np.ndarray) -> str:
        driver, branch = self.code.spec.driver, self.branch
        if driver is None or not positions.size:
            return complaint(failed, positions, None, "")
        if failed.fault == "assembly" and not self.code.tracer.followed:
            branch = self.code.tracer.branch(self.values, 2)
        return complaint(failed, positions, branch, driver)

    def formulas(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Returns the outputs and status at other positions, leaving aside the requirements that are about rounding."""
        out = np.empty((len(self.out), len(positions)))
        status = self.without_singular(self.code.statuses(self.values, self.branch, positions, out))
        out[:, (status > 0) & (status < NOT_FINITE)] = np.nan
        return out, status

    def without_singular(self, status: np.ndarray) -> np.ndarray:
        for code in distinct(status):
            if self.code.requirements[code].fault == "singular":
                status[status == code] = 0
        return status

    def expansions(self, centre: float) -> list[Expansion]:
        key, known = (self.values.tobytes(), centre), self.code.expansions
        if (found := known.get(key)) is None:
            if len(known) >= 64:
                known.clear()
            found = known[key] = expansions_around(lambda around: self.formulas(around)[0], self.branch, centre)
        return found

    @np.errstate(all="ignore")
    def take_limits(self, centre: float, group: np.ndarray) -> None:
        unit, status, expansions = self.branch.stepping.unit, self.status[group], self.expansions(centre)
        gaps = (self.positions[group] - centre) / unit
        values = fitted_values(expansions, gaps, self.out[:, group])
        if status.any():  # closer in, rounding alone can fail a requirement; so the neighbours speak for these
            beside = self.formulas(centre + unit * np.outer([FORMULAS_HOLD, FIT_RADII[0]], [-1, 1]).ravel())[1]
            side = (gaps >= 0).astype(int)
            status = np.where(abs(gaps) < FORMULAS_HOLD, beside[side], self.without_singular(status))
            status[(status > NOT_FINITE) & (status != beside[2 + side])] = 0
        if any(expansion.poles.size for expansion in expansions):
            status[(abs(gaps) < BESIDE_POLE) & (status == 0)] = ILL_CONDITIONED
        values[~np.isfinite(values)] = np.nan
        status[((status == 0) | (status > NOT_FINITE)) & np.isnan(values).any(axis=0)] = NO_LIMIT
        self.out[:, group], self.status[group] = values, status

    def settle(self, marking: bool) -> dict[int, str]:
        """Raises, or marks positions with NaN. Returns the reason for each output that must not be read."""
        for failed in self.code.failures(self.values):
            if failed.fault == "caution":
                warn(self.message(failed, self.positions[:0]))
            elif marking and failed.fault == "assembly":
                self.out[:] = np.nan
                return {}
            else:
                raise SymmechError(self.message(failed, self.positions[:0]))
        if len(self.branch.near_misses):
            warn(self.message(NEARLY_FLAT, self.branch.near_misses))
        for change in self.branch.changes if self.branch.stepping.timed and self.positions.size else ():
            passed = self.positions.min() < change < self.positions.max() and NO_LIMIT not in self.status
            if passed and any(expansion.poles.size for expansion in self.expansions(change)):
                warn(self.message(DEAD_POINT, np.array([change])))
        if self.branch.stepping.timed and self.branch.above == LIMITED:
            later = self.positions > self.branch.span[1]
            if later.any() and not self.status[later].any():  # or else the failures tell of it
                warn(f"{reach_in_words(self.branch, '')} It comes back later, but no machine can follow it there.")
        return self.settle_positions(marking)

    def settle_positions(self, marking: bool) -> dict[int, str]:
        refusals: dict[int, str] = {}
        for code in distinct(self.status):
            failed, where = self.code.requirements[code], self.status == code
            message = "" if marking and failed.fault == "assembly" else self.message(failed, self.positions[where])
            spoilt = np.isnan(self.out[:, where]).any(axis=1) if code == NO_LIMIT else np.ones(1, dtype=bool)
            if failed.fault == "caution":
                warn(message)
            elif failed.fault == "parameter" or (not marking and spoilt.all()):
                hint = ' Pass unreachable="nan" to mark such positions.' * (failed.fault == "assembly")
                raise SymmechError(message + hint * (self.code.spec.driver is not None))
            elif not marking:
                refusals = dict.fromkeys(np.flatnonzero(spoilt).tolist(), message)
                warn(f"{message} The other outputs stand.")
            else:
                if code != NO_LIMIT:
                    np.copyto(self.out, np.nan, where=where)
                if message:
                    warn(f"{message} The results that have no value there are NaN.")
        return refusals
