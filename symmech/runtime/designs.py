"""The compiled loop over many designs, with the reductions inside it."""

import math

import numpy as np

from symmech.runtime.layout import LANES, NOT_FINITE, POSITION, SOUND, STATUS, TURN, Pace
from symmech.runtime.loops import BOUNDS, CIRCULAR, STAGES_END, bounds_in, circle, execute, hold_signs, load, set_up
from symmech.runtime.model import IN_ROW
from symmech.runtime.primitives import tally
from symmech.runtime.trace import CROWDED, REPEATS, steer, trace

DEFERRED = SOUND  # the status of a design that needs the care of a full sweep


def circle_blocks(plan: np.ndarray, rows: np.ndarray, positions: np.ndarray, blocks: np.ndarray) -> None:
    """Positions, sines and cosines in blocks. They are the same for all designs."""
    for block in range(len(blocks)):
        load(rows, positions[block * LANES : (block + 1) * LANES])
        circle(plan, rows, min(LANES, len(positions) - block * LANES))
        for lane in range(LANES):
            blocks[block, 0, lane] = rows[POSITION, lane]
            blocks[block, 1, lane] = rows[plan[BOUNDS + 5], lane]
            blocks[block, 2, lane] = rows[plan[BOUNDS + 5] + 1, lane]


def reduce_design(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, nodes: np.ndarray, period: float, wrap: float,
    positions: np.ndarray, blocks: np.ndarray, totals: np.ndarray,
) -> float:  # fmt: skip
    """Tallies every output over the positions. Returns the design's status."""
    bounds, worst = bounds_in(plan), float(SOUND)
    steady = hold_signs(rows, nodes, bounds)
    for output in range(len(totals)):
        for lane in range(8):
            totals[output, lane], totals[output, 8 + lane] = math.inf, -math.inf
            totals[output, 16 + lane] = totals[output, 24 + lane] = 0.0
    for first in range(0, len(positions), LANES):
        count = min(LANES, len(positions) - first)
        if first < LANES * len(blocks):
            for part in range(3 if plan[CIRCULAR] else 1):
                source, target = blocks[first // LANES, part], rows[bounds[5] + part - 1 if part else POSITION]
                for lane in range(LANES):
                    target[lane] = source[lane]
        else:
            load(rows, positions[first : first + count])
            circle(plan, rows, count)
        if not steady:
            steer(rows, count, nodes, bounds, period, wrap)
        execute(plan, const, rows, count, plan[STAGES_END])
        sound, states = True, rows[STATUS]
        for lane in range(count):
            sound &= states[lane] == SOUND
        for lane in range(0 if sound else count):
            worst = min(worst, states[lane])
        if worst < NOT_FINITE:
            break
        for output in range(len(totals)):
            at = plan[STAGES_END] + 3 * output
            if plan[at] == IN_ROW:
                row, total = rows[plan[at + 1]], totals[output]
                tally(row, count & -8, total)
                for lane in range(count & -8, count):
                    total[0], total[8] = min(total[0], row[lane]), max(total[8], row[lane])
                    total[16] += row[lane]
                    total[24] += row[lane] * row[lane]
    return worst


def conclude(
    plan: np.ndarray, const: np.ndarray, totals: np.ndarray, count: int, figures: np.ndarray, design: int
) -> bool:
    """Writes one design's minima, maxima, means and root mean squares. Returns whether they are finite."""
    finite = True
    for output in range(len(totals)):
        at, total = plan[STAGES_END] + 3 * output, totals[output]
        if plan[at] == IN_ROW:
            low, high, mean, rms = total[0], total[8], total[16], total[24]
            for lane in range(1, 8):
                low, high = min(low, total[lane]), max(high, total[8 + lane])
                mean, rms = mean + total[16 + lane], rms + total[24 + lane]
            mean, rms = mean * (1 / count), math.sqrt(rms * (1 / count))
        else:
            low = high = mean = const[plan[at + 1]]
            rms = abs(mean)
        if plan[at + 2] < 0:
            low, high, mean = 0.0 - high, 0.0 - low, 0.0 - mean
        figures[output, 0, design], figures[output, 1, design] = low, high
        figures[output, 2, design], figures[output, 3, design] = mean, rms
        finite &= rms < math.inf
    return finite


def summarise_range(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, designs: np.ndarray, shaping: np.ndarray,
    defaults: np.ndarray, seeds: np.ndarray, nodes: np.ndarray, pace: Pace, turns: int, positions: np.ndarray,
    blocks: np.ndarray, totals: np.ndarray, figures: np.ndarray, status: np.ndarray, offset: int,
) -> None:  # fmt: skip
    """Each line of `designs` holds all parameters. A design with the shape of the one before shares its trace."""
    bounds = bounds_in(plan)
    wrap = TURN if pace[1] and bounds[4] == bounds[5] else 0.0
    first = last = below = above = 0
    for design in range(len(designs)):
        values = designs[design]
        set_up((plan, const), values)
        worst = min(const[len(values)], const[len(values) + 1])
        same = design > 0
        for index in shaping:
            same &= values[index] == designs[design - 1, index]
        if not same:
            first, last, below, above = trace((plan, const), rows, nodes, seeds, defaults, values, bounds, pace, turns)
        path, deferred = nodes[first : last + 1], below == CROWDED or above == CROWDED
        for node in range(len(path)):
            deferred |= path[node, STATUS] != 0
        if worst > NOT_FINITE and not deferred:
            period = (
                TURN * np.rint((nodes[last, POSITION] - nodes[first, POSITION]) / TURN) if above == REPEATS else 0.0
            )
            worst = min(worst, reduce_design(plan, const, rows, path, period, wrap, positions, blocks, totals))
            if worst > NOT_FINITE and not conclude(plan, const, totals, len(positions), figures, offset + design):
                worst = NOT_FINITE
        status[offset + design] = DEFERRED if deferred and worst > NOT_FINITE else 0 if worst == SOUND else worst
