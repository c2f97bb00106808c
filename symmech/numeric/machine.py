"""A model in machine code, with its traced motions and a work buffer for each thread."""

import math
import threading
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from symmech.numeric.faults import DEGENERATE, FLAT, NEARLY_SINGULAR, NO_VALUE, Check
from symmech.numeric.guide import Guide, follow
from symmech.numeric.jit import native, stage_code
from symmech.numeric.layout import (
    DEGENERATE_STATUS,
    DELICATE_STATUS,
    FLAT_STATUS,
    LANES,
    NOT_FINITE,
    SIGNS,
    SOUND,
    Pace,
)
from symmech.numeric.loops import bounds_in, plan_of, set_up, sweep_range
from symmech.numeric.model import Model
from symmech.numeric.trace import OPEN, trace
from symmech.numeric.workers import WORTH_THREADS, share


def trace_design(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, nodes: np.ndarray, seeds: np.ndarray, defaults: np.ndarray,
    values: np.ndarray, pace: Pace, turns: int,
) -> tuple[int, int, int, int]:  # fmt: skip
    set_up((plan, const), values)
    return trace((plan, const), rows, nodes, seeds, defaults, values, bounds_in(plan), pace, turns)


def aligned(*shape: int, make: Callable[[int], np.ndarray] = np.zeros) -> np.ndarray:
    """An array that starts on a cache line. A vector that straddles two lines loads at half speed."""
    memory = make(math.prod(shape) + 8)
    start = -memory.ctypes.data // 8 % 8
    return memory[start : start + len(memory) - 8].reshape(shape)


class Buffers(threading.local):
    def __init__(self, model: Model) -> None:
        self.pair = np.zeros(model.constants), aligned(model.rows, LANES)


class Machine:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.plan = plan_of(model, [stage_code(stage).address for stage in model.stages])
        self.buffers = Buffers(model)
        self.defaults = np.array(list(model.parameters.values()), dtype=float)
        self.shaping = np.array(model.shaping, dtype=np.int64)
        self.cost = model.operations * (4 if model.iterations else 1) + 8 * len(model.outputs) + 20
        self.checks = dict(enumerate(model.checks, 1)) | {NOT_FINITE: NO_VALUE}
        self.checks |= {NOT_FINITE + code: check for code, check in enumerate(model.checks, 1)}
        self.checks |= {FLAT_STATUS: FLAT, DEGENERATE_STATUS: DEGENERATE, DELICATE_STATUS: NEARLY_SINGULAR}
        self.sweep_range = native(sweep_range)
        self.traced = lru_cache(maxsize=64)(self.retraced)
        self.surroundings: dict[tuple[bytes, float], Any] = {}  # of change points, by design and position
        # Formulas that choose no root and count no turns need no guide.
        self.followed = model.bounds[2] > SIGNS
        self.idle = Guide(np.zeros((2, model.bounds[5])), 0.0, OPEN, OPEN, model.bounds, model.pace)

    @cached_property
    def usual(self) -> Guide:
        return self.guide(self.defaults)

    @cached_property
    def seeds(self) -> np.ndarray:
        assembly = np.array([self.model.seed])
        if self.model.bounds[1] == self.model.bounds[2]:
            return assembly
        return np.concatenate([assembly, self.trace_from(assembly, self.defaults, 1).seeds()])

    def guide(self, values: np.ndarray, turns: int = 0) -> Guide:
        """The motion of this design. Without `turns`, only as far as a sweep is likely to need it."""
        return self.traced(values[self.shaping].tobytes(), turns or 2) if turns or self.followed else self.idle

    def retraced(self, shape: bytes, turns: int) -> Guide:
        values = self.defaults.copy()
        values[self.shaping] = np.frombuffer(shape)
        return self.trace_from(self.seeds, values, turns)

    def trace_from(self, seeds: np.ndarray, values: np.ndarray, turns: int) -> Guide:
        def tracer(nodes: np.ndarray, turns: int) -> Any:
            args = nodes, seeds, self.defaults, values, self.model.pace, turns
            return native(trace_design)(self.plan, *self.buffers.pair, *args)

        return follow(tracer, self.model.bounds, self.model.pace, turns)

    def run(self, values: np.ndarray, guide: Guide, positions: np.ndarray, out: np.ndarray) -> np.ndarray | None:
        """Fills `out`. Returns each position's failed check, or 0; and None if nothing at all has failed."""
        count = len(positions)
        status = np.zeros(count, np.uint16)
        args = values, guide.nodes, guide.period, guide.wrap, positions, out, status
        if count * self.cost < WORTH_THREADS:
            well = self.sweep_range(self.plan, *self.buffers.pair, *args, 0, count)
        else:

            def job(start: int, stop: int) -> bool:
                return self.sweep_range(self.plan, *self.buffers.pair, *args, start * LANES, min(stop * LANES, count))

            well = all(share(job, -(-count // LANES), self.cost * LANES))
        return None if well else status

    def standing(self, values: np.ndarray, guide: Guide) -> list[Check]:
        """The failed checks that depend on the parameters alone."""
        self.run(values, guide, np.zeros(0), np.zeros((len(self.model.outputs), 0)))
        codes = self.buffers.pair[0][len(values) : len(values) + 2]
        return [self.checks[int(code)] for code in codes if code != SOUND]
