"""A kernel for one position at a time, to call from other numba code."""

from collections.abc import Callable, Sequence
from typing import Any

import numba
import numpy as np

from symmech.numeric.jit import native
from symmech.numeric.layout import LANES, POSITION, STATUS, TURN
from symmech.numeric.loops import sweep_range
from symmech.numeric.machine import Machine, trace_design
from symmech.numeric.mending import RADII
from symmech.numeric.trace import LIMITED, REPEATS


def is_plain(nodes: np.ndarray, repeat: float, position: float, radius: float) -> bool:
    """Whether a position is clear of all change points."""
    plain = True
    for node in range(len(nodes)):
        if nodes[node, STATUS]:
            gap = position - nodes[node, POSITION]
            plain &= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) >= radius
    return plain


def one_position(
    machine: Machine, base: np.ndarray, varying: Sequence[int], slowly: Callable[[float, np.ndarray], np.ndarray]
) -> Any:
    """The usual case stays in machine code. Anything else goes through `slowly`, which mends, warns or raises."""
    model, guide = machine.model, machine.guide(base)
    reshaping = machine.followed and not set(varying).isdisjoint(model.shaping)
    plan, defaults, seeds, pace = machine.plan, machine.defaults, machine.seeds, model.pace
    places, usual_nodes, usual_period, wrap = np.array(varying, dtype=np.int64), guide.nodes, guide.period, guide.wrap
    low, high = guide.span if guide.unfinished else (-np.inf, np.inf)
    outputs, row_count, constants, width = len(model.outputs), model.rows, model.constants, model.bounds[5]
    run, retrace, plain = native(sweep_range), native(trace_design), native(is_plain, callee=True)

    @numba.njit
    def function(position: float, *given: float) -> np.ndarray:
        if len(given) != len(places):
            raise TypeError("The function takes the position, then one number for each varying parameter.")
        values, steps, numbers = base.copy(), plan.copy(), np.array((float(position), *given))
        for index in range(len(places)):
            values[places[index]] = numbers[index + 1]
        const, rows, here = np.empty(constants), np.zeros((row_count, LANES)), numbers[:1]
        period, known = usual_period, low <= position <= high and np.isfinite(values).all()
        if reshaping:
            nodes = np.empty((1024, width))
            first, last, below, above = retrace(
                steps, const, rows, nodes, seeds.copy(), defaults.copy(), values, pace, 4
            )
            nodes, known = nodes[first : last + 1], known and below == above and above in (REPEATS, LIMITED)
            period = TURN * np.rint((nodes[-1, POSITION] - nodes[0, POSITION]) / TURN) if above == REPEATS else 0.0
        else:
            nodes = usual_nodes.copy()
        out = np.empty((outputs, 1))
        well = run(steps, const, rows, values, nodes, period, wrap, here, out, np.zeros(1, np.uint16), 0, 1)
        if well and known and plain(nodes, period if period else wrap, here[0], RADII[0] * pace[2]):
            return out.reshape(outputs)
        return fallback(here[0], values)

    @numba.njit
    def fallback(position: float, values: np.ndarray) -> np.ndarray:
        with numba.objmode(result="float64[::1]"):
            result = slowly(position, values)
        return result  # noqa: RET504  (numba cannot return from inside the block)

    return function
