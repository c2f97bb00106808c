"""Runs a kernel's machine code on arrays, and says which requirements fail."""

from collections.abc import Callable
from ctypes import addressof, c_char
from functools import cache
from typing import Any

import numpy as np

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


def address_of(array: Any) -> int:
    """Several times quicker than `array.ctypes.data`, which counts in a short sweep."""
    return addressof(c_char.from_buffer(array))


def circle_of(positions: np.ndarray) -> np.ndarray:
    """The sines, then the cosines."""
    with np.errstate(invalid="ignore"):
        return np.concatenate([np.sin(positions), np.cos(positions)])


class MachineCode:
    """`compile(lanes, summarising)` gives the code for a buffer with so many lanes, and for sweeps or summaries."""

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

    def set_up(self, values: np.ndarray) -> list[int]:
        """Works out this thread's constants. Returns the status of the parameters' requirements and cautions."""
        work, count = self.tracer.work, len(values)
        work.constants[:count] = values
        work.entries.set_up(work.address)
        return work.constants[count : count + 2].tolist()

    def failures(self, values: np.ndarray) -> list[Requirement]:
        """The failed requirements that depend on the parameters alone."""
        return [self.requirements[int(code)] for code in self.set_up(values) if code != SOUND]

    def run(
        self, values: np.ndarray, branch: TracedBranch, positions: np.ndarray, out: np.ndarray, status: int = 0
    ) -> bool:
        """Fills `out`, and the statuses at the address `status` unless it is 0. Returns whether nothing has failed."""
        count = len(positions)
        if not count:
            return self.set_up(values) == [SOUND, SOUND]
        source, target = address_of(positions), address_of(out)

        def job(start: int, stop: int) -> bool:
            work, first, size = self.tracer.work, start * LANES, min(stop * LANES, count) - start * LANES
            sound = self.set_up(values) == [SOUND, SOUND]
            # The machine code's own sine gives up on the largest angles, which shows as a failure the first time.
            huge = status and abs(positions[first : first + size]).max() > 2.0**40
            circle = circle_of(positions[first : first + size]) if huge else None
            return work.entries.sweep(
                work.address, *branch.arguments, source + 8 * first, 0 if circle is None else circle.ctypes.data, size,
                target + 8 * first, count, status and status + 2 * first,
            ) == SOUND and sound  # fmt: skip

        if count * self.cost < WORTH_THREADS:
            return job(0, count)
        return all(share(job, -(-count // LANES), self.cost * LANES))

    def statuses(self, values: np.ndarray, branch: TracedBranch, positions: np.ndarray, out: np.ndarray) -> np.ndarray:
        """Fills `out`. Returns the number of the requirement that fails at each position, or 0."""
        status = np.zeros(len(positions), np.uint16)
        self.run(values, branch, positions, out, status.ctypes.data)
        status[status == SOUND] = 0
        return status
