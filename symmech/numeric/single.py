"""A kernel for one position at a time, called from Python at the cost of two foreign calls."""

from __future__ import annotations

import numpy as np

from symmech.kernels.layout import NOT_FINITE, Requirement
from symmech.numeric.branch import TracedBranch
from symmech.numeric.kernel import Kernel, examine
from symmech.numeric.specification import workspace_for
from symmech.tolerances import FIT_RADII


class SinglePosition:
    """A kernel's outputs at one position at a time, for an integrator.

    `values` are the parameters. Between calls, those that do not shape the motion may be changed in place.
    """

    def __init__(self, kernel: Kernel, values: np.ndarray) -> None:
        self._kernel, self._code = kernel, kernel._code
        self._work = workspace_for(self._code.spec, self._code.compile(1, False))
        self.values = self._work.constants[: len(values)]
        self.values[:], self._status = values, len(values)
        self._memory = np.zeros(1 + len(kernel.outputs))  # the position, then the outputs
        self._address, self._outputs = self._memory.ctypes.data, self._memory[1:]
        self._radius = FIT_RADII[0] * self._code.spec.stepping.unit
        self._changes: list[float] = []
        self._covered = np.inf, -np.inf
        self.failure: Requirement | None = None

    def cover(self, low: float, high: float) -> TracedBranch:
        """Prepares for positions in this range, which is a few turns at most."""
        if not self._covered[0] <= low <= high <= self._covered[1]:
            self._covered = low - (high - low) / 2, high + (high - low) / 2
            ends = np.linspace(*self._covered, 1025)
            self._branch = self._code.tracer.covering(self.values.copy(), ends, 2)
            changes = np.unique(self._branch.nearest_change(ends))
            self._changes = changes[np.isfinite(changes)].tolist()
        return self._branch

    def __call__(self, position: float) -> list[float] | None:
        """Returns the outputs, or None and keeps the `failure`. Cautions pass in silence."""
        work = self._work
        work.entries.set_up(work.address)
        if (status := work.constants[self._status]) <= NOT_FINITE:  # a requirement on the parameters alone
            self.failure = self._code.requirements[int(status)]
            return None
        if self._changes and any(abs(position - change) < self._radius for change in self._changes):
            found = examine(self._kernel, np.array([position]), self.values.copy())
            status, self._outputs[:] = int(found.status[0]) or NOT_FINITE + 1, found.out[:, 0]
        else:
            here, self._memory[0] = self._address, position
            status = work.entries.sweep(work.address, *self._branch.arguments, here, 0, 1, here + 8, 1, 0)
        if status > NOT_FINITE:
            return self._outputs.tolist()
        self.failure = self._code.requirements[int(status)]
        return None
