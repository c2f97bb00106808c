"""Passing between the nodes of a traced motion and the lanes of the work buffer. Plain Python, and compiled too."""

import math
from typing import Any

import numpy as np

from symmech.numeric.layout import POSITION, SIGNS, SOUND, STATUS, TURN, Bounds

GROWTH = 2.5  # by how much a discriminant may change in one step


def prepare(model: Any, defaults: np.ndarray, values: np.ndarray, share: float) -> None:
    """Works out all that depends on the parameters alone, this share of the way from `defaults` to `values`."""
    model.prepare(values + (1 - share) * (defaults - values))


def probe(model: Any, rows: np.ndarray, count: int) -> None:
    """Places the mechanism in the first lanes, from their positions, signs and guesses."""
    model.probe(rows, count)


def aim(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, position: float, bounds: Bounds) -> None:
    """Sets up a lane to go on from a node, in a straight line through the node before."""
    rows[POSITION, lane] = position
    for row in range(SIGNS, bounds[2]):
        rows[row, lane] = nodes[at, row]
    if before != at:
        for row in range(bounds[1], bounds[2]):
            slope = (nodes[at, row] - nodes[before, row]) / (nodes[at, POSITION] - nodes[before, POSITION])
            rows[row, lane] += slope * (position - nodes[at, POSITION])


def keep(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, bounds: Bounds) -> None:
    """Makes a lane into a node, with its angles in the turn of the node before."""
    for row in range(bounds[5]):
        nodes[at, row] = rows[row, lane]
    nodes[at, STATUS] = 0.0
    for row in range(bounds[0], bounds[1]):
        nodes[at, row] += TURN * np.rint((nodes[before, row] - nodes[at, row]) / TURN)


def objection(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, bounds: Bounds) -> int:
    """The row that changes too much between a node and this lane, or 0 if the step is safe."""
    for row in range(bounds[2], bounds[3]):
        old, new, floor = nodes[at, row], rows[row, lane], 1e-18 * abs(nodes[len(nodes) // 2, row])
        if not (new <= GROWTH * old + floor and old <= GROWTH * new + floor):
            return row
    if rows[STATUS, lane] != SOUND:
        return STATUS
    for row in range(bounds[0], bounds[1]):
        turned = (rows[row, lane] - nodes[at, row]) / TURN
        if abs(turned - np.rint(turned)) > 0.12:
            return row
    for row in range(bounds[1], bounds[2]):
        miss = rows[row, lane] - nodes[at, row]
        if before != at:
            slope = (nodes[at, row] - nodes[before, row]) / (nodes[at, POSITION] - nodes[before, POSITION])
            miss -= slope * (rows[POSITION, lane] - nodes[at, POSITION])
        if not abs(miss) <= 2e-3 * abs(rows[row - bounds[1] + bounds[3], lane]):
            return row
    return 0


def steer(rows: np.ndarray, count: int, nodes: np.ndarray, bounds: Bounds, period: float, wrap: float) -> None:
    """Gives each lane the signs, and guesses of the angles and unknowns, that the traced motion has at its position."""
    last = len(nodes) - 1
    low, high = nodes[0, POSITION], nodes[last, POSITION]
    lane = 0
    while lane < count:
        position, cycles, shift = rows[POSITION, lane], 0.0, 0.0
        if period:
            cycles = np.floor((position - low) / period)
            shift = cycles * period
        elif wrap and not low <= position <= high:
            shift = wrap * np.rint((position - (low + high) / 2) / wrap)
        node, above = 0, last
        while above - node > 1:
            middle = (node + above) // 2
            node, above = (middle, above) if nodes[middle, POSITION] <= position - shift else (node, middle)
        left, right = nodes[node, POSITION] + shift, nodes[above, POSITION] + shift
        outside = last == 0 or not (period or low <= position - shift <= high)
        stop = lane + 1
        if not outside and (period or shift == 0):
            while stop < count and left < rows[POSITION, stop] < right:
                stop += 1
        for row in range(SIGNS, bounds[2]):
            start, slope = nodes[node, row], 0.0
            if outside:
                start = math.nan if row >= bounds[1] else nodes[0 if position - shift < low else last, row]
            elif row >= bounds[0]:
                start += cycles * (nodes[last, row] - nodes[0, row])
                slope = (nodes[above, row] - nodes[node, row]) / (nodes[above, POSITION] - nodes[node, POSITION])
            for each in range(np.uint64(lane), np.uint64(stop)):
                rows[row, each] = start + slope * (rows[POSITION, each] - left)
        lane = stop
