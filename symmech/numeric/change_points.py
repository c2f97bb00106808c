"""Passing a change point, which is told from a near miss by a polynomial through positions that straddle it."""

import math

import numpy as np

from symmech.kernels.layout import POSITION, SIGNS, SOUND, STATUS
from symmech.numeric.predictor import accept, predict
from symmech.numeric.specification import Workspace
from symmech.tolerances import DEEPEST_TOUCH, DISCRIMINANT_GROWTH, SAME_CHANGE_POINT, TOUCHING

STRADDLE = np.array([-4.0, -3.0, -2.0, -1.0, 1.0, 2.0, 3.0, 4.0]) / 4
STRADDLE_FIT = np.ascontiguousarray(np.linalg.inv(np.vander(STRADDLE, increasing=True)))


def fitted(rows: np.ndarray, row: int, x: float, order: int) -> float:
    """Returns a derivative of the polynomial through the straddling lanes of a row."""
    total = 0.0
    for power in range(len(STRADDLE) - 1, order - 1, -1):
        coefficient = 0.0
        for lane in range(len(STRADDLE)):
            coefficient += STRADDLE_FIT[power, lane] * rows[row, lane]
        for lowered in range(order):
            coefficient *= power - lowered
        total = total * x + coefficient
    return total


def touch(rows: np.ndarray, row: int, order: int, width: float) -> float:
    """Returns a discriminant's zero of this order between the straddling lanes, in their half width; or NaN."""
    x = 0.0
    for _ in range(4):
        bend = fitted(rows, row, x, order)
        if not bend > 0:
            return math.nan
        x -= fitted(rows, row, x, order - 1) / bend
    edge = min(rows[row, 0], rows[row, len(STRADDLE) - 1])
    depth = min(TOUCHING / width ** float(order), DEEPEST_TOUCH) * edge
    steep = 3.0 ** (order - 1.0) < (rows[row, 1] + rows[row, 6]) / (rows[row, 3] + rows[row, 4]) < 3.0 ** (order + 1.0)
    return x if steep and abs(x) < 0.1 and abs(fitted(rows, row, x, 0)) <= depth else math.nan


def cross(work: Workspace, nodes: np.ndarray, at: int, way: int, gap: float, landing: float) -> bool:
    """Tries to pass a change point about `gap` ahead. If there is one, it and `landing` become the next two nodes."""
    rows, layout, unit = work.rows, work.layout, work.stepping.unit
    last, change, beyond = len(STRADDLE), at + way, at + 2 * way
    middle, vertex, culprit, stale = nodes[at, POSITION] + way * gap, math.nan, 0, True
    for row in range(SIGNS, layout.angles):
        nodes[beyond, row] = nodes[at, row]
    for branch in range(layout.angles - SIGNS + 1):
        if stale:  # the later discriminants depend on the signs so far
            for lane in range(last + 1):
                position = middle + way * gap * STRADDLE[lane] if lane < last else landing
                predict(rows, lane, nodes, at, at - way, position, layout)
                for row in range(SIGNS, layout.angles if 2 * lane >= last else SIGNS):
                    rows[row, lane] = nodes[beyond, row]
            work.entries.place(work.address, last + 1)
            stale = False
        row = layout.discriminants + branch
        if row == layout.scales or nodes[at, row] <= DISCRIMINANT_GROWTH * min(rows[row, 3], rows[row, 4]):
            continue
        x = touch(rows, row, 2, gap / unit)
        stale = x == x
        if stale:
            nodes[beyond, SIGNS + branch] *= -1.0
        else:  # the root of a fourth-order zero is smooth as it stands
            x = touch(rows, row, 4, gap / unit)
        if x != x or abs(x - vertex) * gap > SAME_CHANGE_POINT * unit:
            return False
        if culprit == 0:
            vertex, culprit = x, branch + 1
    for lane in range(last + 1):
        if rows[STATUS, lane] != SOUND or culprit == 0:
            return False
    accept(rows, last, nodes, beyond, at, layout)
    share = gap * (1 + vertex) / abs(landing - nodes[at, POSITION])
    for row in range(layout.end):
        nodes[change, row] = nodes[at, row] + share * (nodes[beyond, row] - nodes[at, row])
    for row in range(SIGNS, layout.angles):
        nodes[change, row] = nodes[max(at, beyond), row]  # a node's signs hold from it upwards
    nodes[change, STATUS] = culprit
    return True
