"""Passing between the nodes of a traced branch and the lanes of the work buffer. Plain Python, and compiled too."""

import math

import numpy as np

from symmech.kernels.layout import POSITION, SIGNS, SOUND, STATUS, TURN, NodeLayout
from symmech.tolerances import ANGLE_STEP, DISCRIMINANT_FLOOR, DISCRIMINANT_GROWTH, PREDICTOR_ERROR


def extrapolated(nodes: np.ndarray, row: int, at: int, before: int, position: float) -> float:
    """Returns the secant predictor: a straight line through two nodes, or a level one if they are the same."""
    if before == at:
        return nodes[at, row]
    slope = (nodes[at, row] - nodes[before, row]) / (nodes[at, POSITION] - nodes[before, POSITION])
    return nodes[at, row] + slope * (position - nodes[at, POSITION])


def predict(
    rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, to: float, layout: NodeLayout
) -> None:
    """Sets up a lane to go on from a node to the position `to`."""
    rows[POSITION, lane] = to
    for row in range(SIGNS, layout.discriminants):
        rows[row, lane] = nodes[at, row] if row < layout.unknowns else extrapolated(nodes, row, at, before, to)


def accept(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, layout: NodeLayout) -> None:
    """Makes a lane into a node, with its angles in the turn of the node before."""
    for row in range(layout.end):
        nodes[at, row] = rows[row, lane]
    nodes[at, STATUS] = 0.0
    for row in range(layout.angles, layout.unknowns):
        nodes[at, row] += TURN * np.rint((nodes[before, row] - nodes[at, row]) / TURN)


def rejection(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, layout: NodeLayout) -> int:
    """Returns the row that changes too much between a node and this lane, or 0 if the step is safe."""
    for row in range(layout.discriminants, layout.scales):
        old, new, floor = nodes[at, row], rows[row, lane], DISCRIMINANT_FLOOR * abs(nodes[len(nodes) // 2, row])
        if not (new <= DISCRIMINANT_GROWTH * old + floor and old <= DISCRIMINANT_GROWTH * new + floor):
            return row
    if rows[STATUS, lane] != SOUND:
        return STATUS
    for row in range(layout.angles, layout.unknowns):
        turned = (rows[row, lane] - nodes[at, row]) / TURN
        if abs(turned - np.rint(turned)) > ANGLE_STEP:
            return row
    for row in range(layout.unknowns, layout.discriminants):
        miss = rows[row, lane] - extrapolated(nodes, row, at, before, rows[POSITION, lane])
        if not abs(miss) <= PREDICTOR_ERROR * abs(rows[row - layout.unknowns + layout.scales, lane]):
            return row
    for row in range(layout.phases, layout.end if layout.discriminants > SIGNS else 0):  # a law may leap a whole turn
        if abs(rows[row, lane] - extrapolated(nodes, row, at, before, rows[POSITION, lane])) > TURN / 4:
            return row
    return 0


def interpolate(
    rows: np.ndarray, count: int, nodes: np.ndarray, layout: NodeLayout, period: float, wrap: float
) -> None:
    """Gives each lane the signs, and guesses of the angles and unknowns, that the branch has at its position."""
    last, lane = len(nodes) - 1, 0
    low, high = nodes[0, POSITION], nodes[last, POSITION]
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
        outside, stop = last == 0 or not (period or low <= position - shift <= high), lane + 1 if last else count
        while not outside and (period or shift == 0) and stop < count and left < rows[POSITION, stop] < right:
            stop += 1
        for row in range(SIGNS, layout.discriminants):
            start, slope = nodes[node, row], 0.0
            if outside:
                start = math.nan if row >= layout.unknowns else nodes[0 if position - shift < low else last, row]
            elif row >= layout.angles:
                start += cycles * (nodes[last, row] - nodes[0, row])
                slope = (nodes[above, row] - nodes[node, row]) / (nodes[above, POSITION] - nodes[node, POSITION])
            for each in range(np.uint64(lane), np.uint64(stop)):
                rows[row, each] = start + slope * (rows[POSITION, each] - left)
        lane = stop
