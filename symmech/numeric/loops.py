"""The compiled loops around the stages. They read the model from `plan`, so one compilation serves every kernel."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from symmech.numeric.conditioning import nudged, soundness
from symmech.numeric.elementary import LARGEST_ANGLE, sincos
from symmech.numeric.jit import compiled_for, inlined
from symmech.numeric.layout import (
    CONVERGED,
    LANES,
    MOST_ITERATIONS,
    NOT_FINITE,
    POSITION,
    SIGNS,
    SOUND,
    STATUS,
    STREAMED,
    TRACING_ITERATIONS,
    Bounds,
)
from symmech.numeric.model import IN_ROW, Model
from symmech.numeric.nodes import prepare, probe, steer
from symmech.numeric.octets import lowest, stream_octets, transfer
from symmech.numeric.primitives import call_stage, fence

# A plan is a header, then three numbers for each stage and for each output, then the places of the divisors.
SETUP_END, PLACING_END, STAGES_END, OUTPUTS_END, TABLE_ADDRESS, CIRCULAR, BOUNDS = range(7)
HEADER = BOUNDS + 6


def plan_of(model: Model, addresses: Sequence[int]) -> np.ndarray:
    places = {stage: HEADER + 3 * index for index, stage in enumerate(model.stages)}
    lengths = np.cumsum([len(model.setup), len(model.placing), len(model.rest), len(model.outputs)])
    plan = [*(HEADER + 3 * lengths), model.table.ctypes.data, model.circular, *model.bounds]
    for stage, address in zip(model.stages, addresses):
        first, states = model.iterations.get(stage, (stage, 0))
        plan += [address, places[first], states]
    plan += [number for output in model.outputs.values() for number in output[1:]]
    return np.array([*plan, *model.divisors], dtype=np.int64)


@inlined
def bounds_in(plan: np.ndarray) -> Bounds:
    return plan[BOUNDS], plan[BOUNDS + 1], plan[BOUNDS + 2], plan[BOUNDS + 3], plan[BOUNDS + 4], plan[BOUNDS + 5]


def execute(plan: np.ndarray, const: np.ndarray, rows: np.ndarray, count: int, tracing: bool) -> None:
    """Runs the stages, or those that the tracer needs. Those of a Newton step repeat until every lane has settled."""
    if lowest(rows[STATUS], LANES) != SOUND:  # reading is cheaper than writing
        for lane in range(LANES):
            rows[STATUS, lane] = SOUND
    at, iterations = plan[SETUP_END], 0
    most = TRACING_ITERATIONS if tracing else MOST_ITERATIONS
    end = plan[PLACING_END if tracing else STAGES_END]
    while at < end:
        call_stage(plan[at], rows, const, plan[TABLE_ADDRESS], count + 7)
        unsettled = False
        if plan[at + 2]:
            unsettled = iterations < most and lowest(rows[plan[at + 2]], count) < CONVERGED
            iterations = iterations + 1 if unsettled else 0
        at = plan[at + 1] if unsettled else at + 3


def load(plan: np.ndarray, rows: np.ndarray, positions: np.ndarray) -> bool:
    """Takes in a block of positions, with their sines and cosines. Returns whether they are all finite."""
    count, row = len(positions), rows[POSITION]
    usual, finite = transfer(positions, row, count, 1.0, LARGEST_ANGLE), True
    sines, cosines = rows[plan[BOUNDS + 5]], rows[plan[BOUNDS + 5] + 1]
    for lane in range((count + 7) & 120 if plan[CIRCULAR] else 0):
        sines[lane], cosines[lane] = sincos(row[lane])
    for lane in range(0 if usual else count):
        if not abs(row[lane]) < LARGEST_ANGLE:
            sines[lane], cosines[lane] = math.sin(row[lane]), math.cos(row[lane])
            finite &= abs(row[lane]) < math.inf
    return finite


def set_up(model: Any, values: np.ndarray) -> None:
    plan, const = model
    for index in range(len(values)):
        const[index] = values[index]
    const[len(values)] = const[len(values) + 1] = SOUND
    for at in range(HEADER, plan[SETUP_END], 3):
        call_stage(plan[at], const, const, plan[TABLE_ADDRESS], 0)


def set_up_warily(plan: np.ndarray, const: np.ndarray, values: np.ndarray) -> None:
    """Also notes divisors that are little but rounding."""
    divisors, count = plan[plan[OUTPUTS_END] :], len(values)
    if len(divisors):
        for index in range(count):
            const[index] = nudged(values[index], index)
        set_up((plan, const), const[:count])
        for index in range(len(divisors)):
            const[-1 - index] = const[divisors[index]]
    set_up((plan, const), values)
    for index in range(len(divisors)):
        status = soundness(const[divisors[index]], const[-1 - index])
        const[count + (status > NOT_FINITE)] = min(const[count + (status > NOT_FINITE)], status)


@compiled_for(probe)
def place_lanes(model: Any, rows: np.ndarray, count: int) -> None:
    plan, const = model
    load(plan, rows, rows[POSITION, :count])
    execute(plan, const, rows, count, True)


@compiled_for(prepare)
def set_up_between(model: Any, defaults: np.ndarray, values: np.ndarray, share: float) -> None:
    blend = model[1][: len(values)]
    for index in range(len(values)):
        blend[index] = values[index] + (1 - share) * (defaults[index] - values[index])
    set_up(model, blend)


def hold_signs(rows: np.ndarray, nodes: np.ndarray, bounds: Bounds) -> bool:
    """Sets the signs once and for all, if there is nothing else to follow. Returns whether that is so."""
    steady = bounds[0] == bounds[2]
    for node in range(len(nodes) if steady else 0):
        steady &= nodes[node, STATUS] == 0
    for row in range(SIGNS, bounds[0] if steady else 0):
        sign, signs = nodes[0, row], rows[row]
        for lane in range(LANES):
            signs[lane] = sign
    return steady


@inlined
def deliver(plan: np.ndarray, const: np.ndarray, rows: np.ndarray, output: int, target: np.ndarray, count: int) -> bool:
    """Copies one output of a block. Returns whether it is finite."""
    at = plan[STAGES_END] + 3 * output
    if plan[at] == IN_ROW:
        return transfer(rows[plan[at + 1]], target, count, float(plan[at + 2]), math.inf)
    value = const[plan[at + 1]] * plan[at + 2] + 0.0
    for lane in range(count):
        target[lane] = value
    return abs(value) < math.inf


def deliver_streamed(plan: np.ndarray, const: np.ndarray, rows: np.ndarray, out: np.ndarray, first: int) -> bool:
    """All outputs of a whole block, past the caches wherever they start on a line."""
    finite = True
    for output in range(len(out)):
        at, target = plan[STAGES_END] + 3 * output, out[output, first:]
        if plan[at] == IN_ROW and target.ctypes.data % 64 == 0:
            finite &= stream_octets(rows[plan[at + 1]], target, LANES, float(plan[at + 2]), math.inf)
        else:
            finite &= deliver(plan, const, rows, output, target, LANES)
    return finite


def sweep_range(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, values: np.ndarray, nodes: np.ndarray, period: float,
    wrap: float, positions: np.ndarray, out: np.ndarray, status: np.ndarray, start: int, stop: int,
) -> bool:  # fmt: skip
    """Fills `out` from `start` to `stop`, and `status` where a check fails. Returns whether all is well."""
    set_up_warily(plan, const, values)
    bounds = bounds_in(plan)
    steady = hold_signs(rows, nodes, bounds)
    well = const[len(values)] == SOUND and const[len(values) + 1] == SOUND
    for first in range(start, stop, LANES):
        count = min(LANES, stop - first)
        finite = load(plan, rows, positions[first : first + count])
        if not steady:
            steer(rows, count, nodes, bounds, period, wrap)
        execute(plan, const, rows, count, False)
        if out.size >= STREAMED and count == LANES:
            finite &= deliver_streamed(plan, const, rows, out, first)
        else:
            for output in range(len(out)):
                finite &= deliver(plan, const, rows, output, out[output, first:], count)
        sound = finite and lowest(rows[STATUS], count) == SOUND
        well &= sound
        for lane in range(0 if sound else count):
            check = rows[STATUS, lane]
            for output in range(0 if finite or check < NOT_FINITE else len(out)):
                check = check if abs(out[output, first + lane]) < math.inf else NOT_FINITE
            status[first + lane] = 0 if check == SOUND else check
    fence()
    return well
