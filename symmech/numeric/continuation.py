"""Continuation: follows the motion from the assembly pose, so that no value depends on the other positions asked for.

This is plain Python, which numba compiles for many designs. A step may change a discriminant by a bounded factor only,
so the steps shorten before a zero and cannot leap it. There lies either a change point or the limit of the reach.
"""

from typing import NamedTuple

import numpy as np

from symmech.kernels.layout import POSITION, SIGNS, SOUND, STATUS, TURN, NodeLayout
from symmech.numeric.change_points import cross
from symmech.numeric.predictor import accept, predict, rejection
from symmech.numeric.specification import Workspace
from symmech.tolerances import AT_CHANGE_POINT, HOMOTOPY_STEP, SAME_ANGLE, SAME_DISCRIMINANT

REPEATS, LIMITED, OPEN, CROWDED = 0, 1, 2, 3  # how a branch ends; CROWDED wants more room for nodes


class Trace(NamedTuple):
    """The first and last node of a branch, and how it ends at each."""

    first: int
    last: int
    below: int
    above: int


def set_parameters(work: Workspace, values: np.ndarray, share: float) -> int:
    """Works out the constants, this share of the way from the default parameters to these. Returns their status."""
    for index in range(len(values)):
        work.constants[index] = values[index] + (1 - share) * (work.defaults[index] - values[index])
    return work.entries.set_up(work.address)


def repeats(nodes: np.ndarray, at: int, home: int, layout: NodeLayout) -> bool:
    for row in range(SIGNS, layout.end):
        change = nodes[at, row] - nodes[home, row]
        if layout.discriminants <= row < layout.phases:
            if abs(change) > SAME_DISCRIMINANT * abs(nodes[home, row]):
                return False
        elif abs(change - TURN * np.rint(change / TURN)) > SAME_ANGLE:
            return False
    return True


def continue_branch(work: Workspace, nodes: np.ndarray, way: int, step: float, turns: int) -> tuple[int, int]:
    """Adds nodes on one side of the middle one. Returns the last, and why it is the last.

    `done` and `step` count in longest steps. They stay binary fractions, so that each turn ends on a node. Newton's
    method follows a slide less far, since rounding would at last stop it as a limit does."""
    rows, layout, (longest, per_turn, unit, timed) = work.rows, work.layout, work.stepping
    home = at = len(nodes) // 2
    origin, done, newton = nodes[home, POSITION], 0.0, layout.discriminants > layout.unknowns
    goal = np.ceil(turns * unit / longest) if timed else per_turn if per_turn else 2.0**14 if newton else 2.0**26
    for _ in range(8 * len(nodes)):  # compiled code cannot be interrupted, so it must end whatever happens
        if not 40 < at < len(nodes) - 40:
            break
        count = (32 if step >= 1 and not newton else 4) - int(done / step) % (1 if step == 1 and per_turn else 2)
        count = int(min(count, (goal - done) / step))
        for lane in range(count):
            position = origin + way * longest * (done + (lane + 1) * step)
            predict(rows, lane, nodes, at, at if at == home else at - way, position, layout)
        work.entries.place(work.address, count)
        finest, row = step < (2.0**-33 if newton else 2.0**-42) * max(1.0, done), 0
        for lane in range(count):
            row = rejection(rows, lane, nodes, at, at if at == home else at - way, layout)
            if row and finest:
                if newton or rows[STATUS, lane] != SOUND or np.isnan(rows[row, lane]):
                    return at, LIMITED
                row = 0  # a law with a jump
            if row:
                break
            accept(rows, lane, nodes, at + way, at, layout)
            at, done = at + way, done + step
        if row == 0 and 2 * step <= (1.0 if per_turn or timed else max(1.0, done / 16)):
            step *= 2
        elif row:
            falling = (
                layout.discriminants <= row < layout.scales and at != home and nodes[at - way, row] > nodes[at, row] > 0
            )
            falling &= rows[STATUS, count - 1] == SOUND  # or else this is a limit
            for order in range(2, 5 if falling and 2.0**-18 < step < 0.01 * unit / longest else 0, 2):
                fall = (nodes[at - way, row] / nodes[at, row]) ** (1 / order) - 1
                gap = abs(nodes[at, POSITION] - nodes[at - way, POSITION]) / max(fall, AT_CHANGE_POINT)
                leap = step * np.ceil(2 * gap / longest / step)
                landing = origin + way * longest * (done + leap)
                near = leap < 13 * step and done + leap <= goal
                if near and cross(work, nodes, at, way, gap, landing):
                    at, done = at + 2 * way, done + leap
                    break
            step /= 2
        if done == goal:
            if per_turn and repeats(nodes, at, home, layout):
                return at, REPEATS
            if done >= turns * per_turn:
                return at, OPEN
            goal += per_turn
    return at, CROWDED


def first_step(work: Workspace, nodes: np.ndarray, position: float) -> float:
    """Moves the middle node to `position`. Returns a step that is safe both ways, or 0 if it is no regular place."""
    rows, layout, home, step = work.rows, work.layout, len(nodes) // 2, 1.0
    while step > 2.0**-14:
        for lane in range(3):
            predict(rows, lane, nodes, home, home, position + (lane - 1) * step * work.stepping.longest, layout)
        work.entries.place(work.address, 3)
        if rows[STATUS, 1] != SOUND:
            return 0.0
        accept(rows, 1, nodes, home + 1, home, layout)
        rejected = rejection(rows, 0, nodes, home + 1, home + 1, layout)
        if not rejected + rejection(rows, 2, nodes, home + 1, home + 1, layout):
            accept(rows, 1, nodes, home, home + 1, layout)
            return step
        step /= 2
    return 0.0


def parameter_homotopy(work: Workspace, nodes: np.ndarray, values: np.ndarray) -> bool:
    """Carries the middle node's Newton solution from the default parameters to these, a little at a time."""
    rows, layout, home, done, step = work.rows, work.layout, len(nodes) // 2, -1.0, 1.0
    while done < 1 and step > 2.0**-20:
        share = min(done + step, 1.0)
        set_parameters(work, values, share)
        predict(rows, 0, nodes, home, home, nodes[home, POSITION], layout)
        work.entries.place(work.address, 1)
        close = rows[STATUS, 0] == SOUND
        for row in range(layout.unknowns, layout.discriminants if done >= 0 else 0):
            scale = abs(rows[row - layout.unknowns + layout.scales, 0])
            close &= abs(rows[row, 0] - nodes[home, row]) <= HOMOTOPY_STEP * scale
        if close:
            accept(rows, 0, nodes, home + 1, home, layout)
            accept(rows, 0, nodes, home, home + 1, layout)
            done, step = share, min(2 * step, 1.0)
        else:
            step = step / 2 if done >= 0 else 0.0
    set_parameters(work, values, 1.0)
    return done == 1


def trace(work: Workspace, nodes: np.ndarray, seeds: np.ndarray, values: np.ndarray, turns: int) -> Trace:
    """Fills `nodes` outwards from the middle one, over at most so many turns each way.

    `seeds` are nodes at the default parameters, the assembly pose first. It is the only node if no pose is found.
    """
    layout, home, step = work.layout, len(nodes) // 2, 0.0
    newton = layout.discriminants > layout.unknowns
    set_parameters(work, values, 1.0)
    for attempt in range((len(seeds) if newton else 257) + 1):
        spent = attempt == (len(seeds) if newton else 257)
        for row in range(layout.end):
            nodes[home, row] = seeds[attempt if newton and not spent else 0, row]
        if spent:
            return Trace(home, home, LIMITED, LIMITED)
        aside = 0.0 if newton else (attempt + 1) // 2 * work.stepping.unit / (40.7 if attempt % 2 else -40.7)
        if not newton or parameter_homotopy(work, nodes, values):
            step = first_step(work, nodes, nodes[home, POSITION] + aside)
        if step:
            break
    first, last, below, above = home, home, REPEATS, REPEATS
    for way in range(1, -2, -2):
        first, below = continue_branch(work, nodes, way, step, turns)
        if way == 1:
            last, above = first, below
            if above == REPEATS:
                return Trace(home, last, REPEATS, REPEATS)
    return Trace(first, last, below, above)
