"""The loop over many designs. It is plain Python, which numba compiles once there are enough of them."""

from typing import Any, NamedTuple

import numpy as np

from symmech.kernels.layout import NOT_FINITE, POSITION, SIGNS, SOUND, STATUS, TURN
from symmech.numeric.continuation import CROWDED, REPEATS, set_parameters, trace
from symmech.numeric.specification import Workspace
from symmech.tolerances import DISCRIMINANT_GROWTH, SAME_DISCRIMINANT

DEFERRED = SOUND  # the status of a design that needs the care of a full sweep


class DesignBatch(NamedTuple):
    """What all designs share."""

    positions: np.ndarray
    circle: np.ndarray  # their sines and cosines
    shaping: np.ndarray  # the parameters that the motion depends on
    seeds: np.ndarray
    turns: int  # as far as the continuation must go
    paired: bool  # each design has one position of its own, in place of all


def is_uneventful(work: Workspace, seeds: np.ndarray) -> bool:
    """Returns whether the continuation would go once round in its longest steps, and so find nothing."""
    rows, layout, count = work.rows, work.layout, int(work.stepping.per_turn) + 2
    if layout.angles < layout.discriminants or not 2 < count <= rows.shape[1]:
        return False
    for lane in range(count):
        rows[POSITION, lane] = seeds[0, POSITION] + (lane - 1) * work.stepping.longest
    for row in range(SIGNS, layout.angles):
        for lane in range(count):
            rows[row, lane] = seeds[0, row]
    work.entries.place(work.address, count)
    calm = True
    for lane in range(count):
        calm &= rows[STATUS, lane] == SOUND
    for row in range(layout.discriminants, layout.scales):
        calm &= abs(rows[row, 1] - rows[row, count - 1]) < SAME_DISCRIMINANT**2 * rows[row, 1]
        for lane in range(count - 1):
            one, other = rows[row, lane], rows[row, lane + 1]
            calm &= (one < DISCRIMINANT_GROWTH * other) & (other < DISCRIMINANT_GROWTH * one)
    return calm


def follow_design(
    work: Workspace, nodes: np.ndarray, seeds: np.ndarray, values: np.ndarray, turns: int
) -> tuple[Any, int, float, float]:
    """Returns the branch of a design that is set up, as `EntryPoints.sweep` takes it.

    It has no nodes if it needs more care.
    """
    layout = work.layout
    if layout.discriminants == SIGNS or is_uneventful(work, seeds):
        return np.int64(seeds.ctypes.data), 1, 0.0, 0.0
    first, last, below, above = trace(work, nodes, seeds, values, turns)
    count = 1 if layout.angles == layout.discriminants else last + 1 - first
    for node in range(first, last + 1):
        count *= nodes[node, STATUS] == 0 and below != CROWDED and above != CROWDED
    period = TURN * np.rint((nodes[last, POSITION] - nodes[first, POSITION]) / TURN) if above == REPEATS else 0.0
    wrap = TURN if work.stepping.per_turn and layout.phases == layout.end else 0.0
    return np.int64(nodes.ctypes.data) + 8 * layout.end * first, int(count), period, wrap


def summarise_designs(
    work: Workspace,
    nodes: np.ndarray,
    survey: DesignBatch,
    designs: np.ndarray,
    figures: np.ndarray,
    status: np.ndarray,
) -> None:
    """Fills the `figures` and the `status` of each design.

    Each line of `designs` holds all parameters. A design with the shape of the one before shares its branch.
    """
    path, count, period, wrap, total = 0, 0, 0.0, 0.0, 1 if survey.paired else len(survey.positions)
    for design in range(len(designs)):
        values, same = designs[design], design > 0
        worst = set_parameters(work, values, 1.0)
        for index in survey.shaping:
            same &= values[index] == designs[design - 1, index]
        if not same:
            path, count, period, wrap = follow_design(work, nodes, survey.seeds, values, survey.turns)
        if worst > NOT_FINITE and count:
            own, out = design * survey.paired, figures[design].ctypes.data
            at, circle = survey.positions[own:].ctypes.data, survey.circle[2 * own :].ctypes.data
            worst = min(
                worst, work.entries.sweep(work.address, path, count, period, wrap, at, circle, total, out, 0, 0)
            )
        status[design] = DEFERRED if worst > NOT_FINITE and not count else worst % SOUND
