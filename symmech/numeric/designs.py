"""The compiled loop over many designs, with the reductions inside it."""

import math

import numpy as np

from symmech.numeric.jit import inlined
from symmech.numeric.layout import LANES, NOT_FINITE, POSITION, SIGNS, SOUND, STATUS, TURN, Pace
from symmech.numeric.loops import BOUNDS, STAGES_END, bounds_in, execute, hold_signs, load, set_up_warily
from symmech.numeric.model import IN_ROW
from symmech.numeric.nodes import GROWTH, steer
from symmech.numeric.octets import lowest, tallied, tally, transfer
from symmech.numeric.trace import CROWDED, REPEATS, trace

DEFERRED = SOUND  # the status of a design that needs the care of a full sweep


def load_blocks(plan: np.ndarray, rows: np.ndarray, positions: np.ndarray, blocks: np.ndarray) -> None:
    """Keeps positions with their sines and cosines, which are the same for all designs."""
    for block in range(len(blocks)):
        load(plan, rows, positions[block * LANES : (block + 1) * LANES])
        for part in range(3):
            transfer(rows[plan[BOUNDS + 5] + part - 1 if part else POSITION], blocks[block, part], LANES, 1.0, 0.0)


@inlined
def recall(plan: np.ndarray, rows: np.ndarray, block: np.ndarray, count: int) -> None:
    for part in range(3):
        transfer(block[part], rows[plan[BOUNDS + 5] + part - 1 if part else POSITION], (count + 7) & -8, 1.0, 0.0)


def is_uneventful(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, seeds: np.ndarray, turn: np.ndarray, steps: int
) -> bool:
    """Whether a trace would go once round in its longest steps, and so find nothing. `turn` starts one step early."""
    bounds = bounds_in(plan)
    hold_signs(rows, seeds, bounds)
    recall(plan, rows, turn, steps + 2)
    execute(plan, const, rows, steps + 2, True)
    calm = lowest(rows[STATUS], steps + 2) == SOUND
    for row in range(bounds[2], bounds[3]):
        squares = rows[row]
        calm &= abs(squares[1] - squares[steps + 1]) < 1e-9 * squares[1]
        for lane in range(steps + 1):
            calm &= (squares[lane] < GROWTH * squares[lane + 1]) & (squares[lane + 1] < GROWTH * squares[lane])
    return calm


def reduce_design(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, nodes: np.ndarray, period: float, wrap: float,
    positions: np.ndarray, blocks: np.ndarray, totals: np.ndarray,
) -> float:  # fmt: skip
    """Tallies every output over the positions. Returns the design's status."""
    bounds, worst = bounds_in(plan), float(SOUND)
    steady = hold_signs(rows, nodes, bounds)
    for first in range(0, len(positions), LANES):
        count = min(LANES, len(positions) - first)
        if first < LANES * len(blocks):
            recall(plan, rows, blocks[first // LANES], count)
        else:
            load(plan, rows, positions[first : first + count])
        if not steady:
            steer(rows, count, nodes, bounds, period, wrap)
        execute(plan, const, rows, count, False)
        worst = min(worst, lowest(rows[STATUS], count))
        if worst < NOT_FINITE:
            break
        for output in range(len(totals)):
            at = plan[STAGES_END] + 3 * output
            if plan[at] == IN_ROW:
                tally(rows[plan[at + 1]], count, totals[output], first == 0)
    return worst


def conclude(plan: np.ndarray, const: np.ndarray, totals: np.ndarray, count: int, figures: np.ndarray) -> bool:
    """Writes one design's minima, maxima, means and root mean squares. Returns whether they are finite."""
    finite = True
    for output in range(len(totals)):
        at = plan[STAGES_END] + 3 * output
        if plan[at] == IN_ROW:
            low, high, total, squares = tallied(totals[output])
            mean, rms = total * (1 / count), math.sqrt(squares * (1 / count))
        else:
            low = high = mean = const[plan[at + 1]]
            rms = abs(mean)
        if plan[at + 2] < 0:
            low, high, mean = 0.0 - high, 0.0 - low, 0.0 - mean
        figures[output, 0], figures[output, 1], figures[output, 2], figures[output, 3] = low, high, mean, rms
        finite &= rms < math.inf
    return finite


def summarise_range(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, designs: np.ndarray, shaping: np.ndarray,
    defaults: np.ndarray, seeds: np.ndarray, nodes: np.ndarray, pace: Pace, turns: int, turn: np.ndarray,
    positions: np.ndarray, blocks: np.ndarray, totals: np.ndarray, figures: np.ndarray, status: np.ndarray,
) -> None:  # fmt: skip
    """Each line of `designs` holds all parameters. A design with the shape of the one before shares its trace."""
    bounds, path, period, deferred = bounds_in(plan), seeds, 0.0, False
    wrap = TURN if pace[1] and bounds[4] == bounds[5] else 0.0
    screening = bounds[0] == bounds[2] and 0 < pace[1] <= LANES - 2
    for design in range(len(designs)):
        values = designs[design]
        set_up_warily(plan, const, values)
        worst = min(const[len(values)], const[len(values) + 1])
        same = design > 0
        for index in shaping:
            same &= values[index] == designs[design - 1, index]
        if not same:
            path, period, deferred = seeds, 0.0, False
            if bounds[2] > SIGNS and not (screening and is_uneventful(plan, const, rows, seeds, turn, int(pace[1]))):
                first, last, below, above = trace(
                    (plan, const), rows, nodes, seeds, defaults, values, bounds, pace, turns
                )
                path, deferred = nodes[first : last + 1], below == CROWDED or above == CROWDED
                for node in range(len(path)):
                    deferred |= path[node, STATUS] != 0
                if above == REPEATS:
                    period = TURN * np.rint((nodes[last, POSITION] - nodes[first, POSITION]) / TURN)
        if worst > NOT_FINITE and not deferred:
            worst = min(worst, reduce_design(plan, const, rows, path, period, wrap, positions, blocks, totals))
            if worst > NOT_FINITE and not conclude(plan, const, totals, len(positions), figures[design]):
                worst = NOT_FINITE
        status[design] = DEFERRED if deferred and worst > NOT_FINITE else 0 if worst == SOUND else worst
