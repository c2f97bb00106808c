"""Runs a kernel's machine code on arrays, and says which requirements fail."""

from collections.abc import Callable
from ctypes import addressof, c_char
from functools import cache, partial
from typing import Any

import numpy as np

from symmech.kernels.elementary import LARGEST_ANGLE
from symmech.kernels.layout import (
    DEGENERATE,
    ILL_CONDITIONED,
    LANES,
    NO_LIMIT,
    NOT_FINITE,
    SOUND,
    Requirement,
)
from symmech.numeric.branch import TracedBranch
from symmech.numeric.faults import DEAD_POINT, FLAT, NEARLY_SINGULAR, NO_VALUE, SINGULAR_DESIGN
from symmech.numeric.limits import Expansion
from symmech.numeric.specification import Code, Specification, workspace_for
from symmech.numeric.threads import WORTH_THREADS, share
from symmech.numeric.tracer import Tracer

BYTE_OF = c_char.from_buffer


def circle_of(positions: np.ndarray) -> np.ndarray:
    """Returns the sines, then the cosines."""
    with np.errstate(invalid="ignore"):
        return np.concatenate([np.sin(positions), np.cos(positions)])


class MachineCode:
    """A kernel's compiled formulas, with its tracer and its requirements.

    `compile(lanes, complete)` gives the code for a buffer with so many lanes.

    Unless it is `complete`, it may serve plain sweeps only: no statuses, no summary, and no sign that changes.
    """

    def __init__(self, spec: Specification, compile: Callable[[int, bool], Code]) -> None:
        self.spec, self.compile = spec, cache(compile)
        code = self.compile(LANES, False)
        self.tracer = Tracer(spec, lambda: workspace_for(spec, code))
        self.defaults, self.usual = self.tracer.work.defaults, self.tracer.branch(self.tracer.work.defaults)
        self.cost = spec.operations * (4 if spec.layout.scales < spec.layout.phases else 1) + 8 * len(spec.outputs) + 20
        flat = DEAD_POINT if spec.stepping.timed else FLAT
        self.requirements = {NO_LIMIT: flat, DEGENERATE: SINGULAR_DESIGN, NOT_FINITE: NO_VALUE}
        self.requirements |= {ILL_CONDITIONED: NEARLY_SINGULAR}
        for first in 1, NOT_FINITE + 1:
            self.requirements |= dict(enumerate(spec.requirements, first))
        self.expansions: dict[tuple[bytes, float], list[Expansion]] = {}  # by design and change point

    def set_up(self, values: np.ndarray) -> int:
        """Works out this thread's constants. Returns the lowest status of what depends on the parameters alone."""
        work, self.tracer.ready = self.tracer.work, None
        work.constants[: len(values)] = values
        if (status := work.entries.set_up(work.address)) == SOUND and values is self.defaults:
            self.tracer.ready = work
        return status

    def failures(self, values: np.ndarray) -> list[Requirement]:
        """Returns the failed requirements on the parameters alone: the first error and the first caution."""
        self.set_up(values)
        return [self.requirements[int(code)] for code in self.tracer.work.constants[len(values) :][:2] if code != SOUND]

    def run(
        self, values: np.ndarray, branch: TracedBranch, positions: np.ndarray, out: np.ndarray, status: int = 0
    ) -> bool:
        """Fills `out`, and the statuses at the address `status` unless it is 0. Returns whether nothing has failed."""
        if (count := len(positions)) * self.cost < WORTH_THREADS:
            return self.run_part(values, branch, positions, out, status, 0, count)
        job = partial(self.run_part, values, branch, positions, out, status)
        return all(
            share(
                lambda start, stop: job(start * LANES, min(stop * LANES, count)), -(-count // LANES), self.cost * LANES
            )
        )

    def run_part(
        self, values: np.ndarray, branch: TracedBranch, positions: Any, out: Any, status: int, start: int, stop: int
    ) -> bool:
        work, sound, circle = values is self.defaults and self.tracer.ready, True, None
        if not work:
            work, sound = self.tracer.work, self.set_up(values) == SOUND
        if start == stop:
            return sound
        # The machine code's own sine gives up on the largest angles, which shows as a failure the first time.
        if status and abs(positions[start:stop]).max() >= LARGEST_ANGLE:
            circle = circle_of(positions[start:stop])
        # This way to an address is several times quicker than `ctypes.data`, which counts in a short sweep.
        source, target = addressof(BYTE_OF(positions)) + 8 * start, addressof(BYTE_OF(out)) + 8 * start
        return (self.compile(LANES, True) if status or branch.eventful else work).entries.sweep(
            work.address, *branch.arguments, source, 0 if circle is None else circle.ctypes.data, stop - start, target,
            len(positions), status and status + 2 * start,
        ) == SOUND and sound  # fmt: skip

    def statuses(self, values: np.ndarray, branch: TracedBranch, positions: np.ndarray, out: np.ndarray) -> np.ndarray:
        """Fills `out`. Returns the number of the requirement that fails at each position, or 0."""
        status = np.zeros(len(positions), np.uint16)
        self.run(values, branch, positions, out, status.ctypes.data)
        status[status == SOUND] = 0
        return status
