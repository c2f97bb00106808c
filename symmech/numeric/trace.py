"""Follows the motion from the assembly pose, so that no value depends on the other positions asked for.

This is plain Python, which kernels also compile. A step may change no discriminant by more than `GROWTH`, so the
march slows down before a zero and cannot leap it. There it either crosses a change point or has found a limit.
"""

from typing import Any

import numpy as np

from symmech.numeric.crossing import cross
from symmech.numeric.layout import POSITION, SIGNS, SOUND, STATUS, TURN, Bounds, Pace
from symmech.numeric.nodes import aim, keep, objection, prepare, probe

REPEATS, LIMITED, OPEN, CROWDED = 0, 1, 2, 3  # how a march ends; CROWDED wants more room for nodes


def repeats(nodes: np.ndarray, at: int, home: int, bounds: Bounds) -> bool:
    for row in range(SIGNS, bounds[5]):
        change = nodes[at, row] - nodes[home, row]
        if bounds[2] <= row < bounds[4]:
            if abs(change) > 1e-5 * abs(nodes[home, row]):
                return False
        elif abs(change - TURN * np.rint(change / TURN)) > 1e-7:
            return False
    return True


def march(
    model: Any, rows: np.ndarray, nodes: np.ndarray, way: int, step: float, bounds: Bounds, pace: Pace, turns: int
) -> tuple[int, int]:
    """Adds nodes on one side of the middle one. Returns the last, and why it is the last.

    `done` and `step` count in longest steps. They stay binary fractions, so that each turn ends on a node.
    """
    longest, per_turn, unit = pace
    home = at = len(nodes) // 2
    origin, done, goal = nodes[home, POSITION], 0.0, per_turn if per_turn else 2.0**26
    newton = bounds[2] > bounds[1]
    for _ in range(8 * len(nodes)):  # compiled code cannot be interrupted, so it must end whatever happens
        if not 40 < at < len(nodes) - 40:
            break
        count = (32 if step >= 1 and not newton else 4) - int(done / step) % (1 if step == 1 and per_turn else 2)
        count = int(min(count, (goal - done) / step))
        for lane in range(count):
            position = origin + way * longest * (done + (lane + 1) * step)
            aim(rows, lane, nodes, at, at if at == home else at - way, position, bounds)
        probe(model, rows, count)
        finest, row = step < (2.0**-33 if newton else 2.0**-42) * max(1.0, done), 0
        for lane in range(count):
            row = objection(rows, lane, nodes, at, at if at == home else at - way, bounds)
            if row and finest:
                if newton or rows[STATUS, lane] != SOUND:
                    return at, LIMITED
                row = 0  # a law with a jump
            if row:
                break
            keep(rows, lane, nodes, at + way, at, bounds)
            at, done = at + way, done + step
        if row == 0 and 2 * step <= (1.0 if per_turn else max(1.0, done / 16)):
            step *= 2
        elif row:
            falling = bounds[2] <= row < bounds[3] and at != home and nodes[at - way, row] > nodes[at, row] > 0
            falling &= rows[STATUS, count - 1] == SOUND  # or else this is a limit
            for order in range(2, 5 if falling and 2.0**-18 < step < 0.01 * unit / longest else 0, 2):
                fall = (nodes[at - way, row] / nodes[at, row]) ** (1 / order) - 1
                gap = abs(nodes[at, POSITION] - nodes[at - way, POSITION]) / max(fall, 1e-9)
                leap = step * np.ceil(2 * gap / longest / step)
                landing = origin + way * longest * (done + leap)
                near = leap < 13 * step and done + leap <= goal
                if near and cross(model, rows, nodes, at, way, gap, landing, bounds, unit):
                    at, done = at + 2 * way, done + leap
                    break
            step /= 2
        if done == goal:
            if per_turn and repeats(nodes, at, home, bounds):
                return at, REPEATS
            if done >= turns * per_turn:
                return at, OPEN
            goal += per_turn
    return at, CROWDED


def first_step(model: Any, rows: np.ndarray, nodes: np.ndarray, position: float, bounds: Bounds, pace: Pace) -> float:
    """Moves the middle node to `position`. Returns a step that is safe both ways, or 0 if it is no regular place."""
    home, step = len(nodes) // 2, 1.0
    while step > 2.0**-14:
        for lane in range(3):
            aim(rows, lane, nodes, home, home, position + (lane - 1) * step * pace[0], bounds)
        probe(model, rows, 3)
        if rows[STATUS, 1] != SOUND:
            return 0.0
        keep(rows, 1, nodes, home + 1, home, bounds)
        if objection(rows, 0, nodes, home + 1, home + 1, bounds) + objection(
            rows, 2, nodes, home + 1, home + 1, bounds
        ):
            step /= 2
        else:
            keep(rows, 1, nodes, home, home + 1, bounds)
            return step
    return 0.0


def deform(
    model: Any, rows: np.ndarray, nodes: np.ndarray, defaults: np.ndarray, values: np.ndarray, bounds: Bounds
) -> bool:
    """Carries the middle node's Newton solution from the default parameters to these, a little at a time."""
    home, done, step = len(nodes) // 2, -1.0, 1.0
    while done < 1 and step > 2.0**-20:
        share = min(done + step, 1.0)
        prepare(model, defaults, values, share)
        aim(rows, 0, nodes, home, home, nodes[home, POSITION], bounds)
        probe(model, rows, 1)
        close = rows[STATUS, 0] == SOUND
        for row in range(bounds[1], bounds[2] if done >= 0 else 0):
            close &= abs(rows[row, 0] - nodes[home, row]) <= 0.03 * abs(rows[row - bounds[1] + bounds[3], 0])
        if close:
            keep(rows, 0, nodes, home + 1, home, bounds)
            keep(rows, 0, nodes, home, home + 1, bounds)
            done, step = share, min(2 * step, 1.0)
        else:
            step = step / 2 if done >= 0 else 0.0
    prepare(model, defaults, values, 1.0)
    return done == 1


def trace(
    model: Any, rows: np.ndarray, nodes: np.ndarray, seeds: np.ndarray, defaults: np.ndarray, values: np.ndarray,
    bounds: Bounds, pace: Pace, turns: int,
) -> tuple[int, int, int, int]:  # fmt: skip
    """Fills `nodes` for a prepared model. Returns the first and last node, and how the motion ends at each.

    `seeds` are nodes at the default parameters, the assembly pose first. It is the only node if no pose is found.
    """
    home, newton, step = len(nodes) // 2, bounds[2] > bounds[1], 0.0
    for attempt in range((len(seeds) if newton else 257) + 1):
        spent = attempt == (len(seeds) if newton else 257)
        for row in range(bounds[5]):
            nodes[home, row] = seeds[attempt if newton and not spent else 0, row]
        if spent:
            return home, home, LIMITED, LIMITED
        aside = 0.0 if newton else (attempt + 1) // 2 * (pace[2] / 40.7 if attempt % 2 else -pace[2] / 40.7)
        if not newton or deform(model, rows, nodes, defaults, values, bounds):
            step = first_step(model, rows, nodes, nodes[home, POSITION] + aside, bounds, pace)
        if step:
            break
    first, last, below, above = home, home, REPEATS, REPEATS
    for way in range(1, -2, -2):
        first, below = march(model, rows, nodes, way, step, bounds, pace, turns)
        if way == 1:
            last, above = first, below
            if above == REPEATS:
                return home, last, REPEATS, REPEATS
    return first, last, below, above
