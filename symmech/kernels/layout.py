"""How compiled formulas are called, and the work buffer that they share with the evaluator.

The buffer holds the constants, then one row for each value with one lane for each position. The constants begin with
the parameters and their status. The rows begin as `NodeLayout` says; one lane of those is a node of the traced branch.
"""

import math
from collections.abc import Callable
from ctypes import CFUNCTYPE, c_double, c_int64
from typing import NamedTuple

LANES = 64
POSITION, STATUS, SIGNS = 0, 1, 2
TURN = 2 * math.pi
STREAMED = 2**22  # a result of so many numbers outgrows the caches, and is written past them

# A status is the lowest number among the requirements that fail. Cautions come last, so that they hide no error.
NOT_FINITE, SOUND = 30000, 65535
NO_LIMIT, DEGENERATE, ILL_CONDITIONED = NOT_FINITE - 1, NOT_FINITE - 2, SOUND - 1

# The state of a lane in a Newton iteration. A polished lane has had its last correction, and needs one more pass.
MOVING, POLISHED, CONVERGED, DIVERGED = 0.0, 1.0, 2.0, 3.0
MOST_ITERATIONS = 40
CORRECTOR_ITERATIONS = 9  # a continuation step that needs more is too long anyway

# Arrays are passed by address, which ctypes and numba both do in the same words. See `EntryPoints`.
SET_UP = CFUNCTYPE(c_int64, c_int64)
PLACE = CFUNCTYPE(None, c_int64, c_int64)
SWEEP = CFUNCTYPE(c_int64, *[c_int64] * 3, c_double, c_double, *[c_int64] * 6)


class EntryPoints(NamedTuple):
    """The compiled formulas of one kernel.

    `set_up(buffer)` works out the constants from the parameters, and returns their lowest status. `place(buffer,
    count)` assembles the mechanism in so many lanes.

    `sweep(buffer, nodes, node_count, period, wrap, positions, circle, count, out, stride, status)` writes
    `out[output * stride + index]` and returns the lowest status. Unless they are 0, `circle` holds the positions'
    sines and then their cosines, and `status` receives each position's own. With the stride 0, `out` receives each
    output's minimum, maximum, mean and root mean square instead.
    """

    set_up: Callable[[int], int]
    place: Callable[[int, int], None]
    sweep: Callable[..., int]


class NodeLayout(NamedTuple):
    """The first row of each part of a node, after the position, the status and the roots' signs."""

    angles: int
    unknowns: int  # of Newton's method
    discriminants: int
    scales: int  # of the unknowns
    phases: int  # of geared parts
    end: int  # the position's sine and cosine come next


class Stepping(NamedTuple):
    """The steps of the continuation."""

    longest: float
    per_turn: float  # how many of those make a turn; 0 if the swept input is no angle
    unit: float  # a radian, or the input's typical range
    timed: bool = False  # whether the input is time, in which anything may follow a dwell, so steps never grow


class Requirement(NamedTuple):
    """Something that the formulas rely on. `fault` is the kind of trouble if it fails, and `message` a clause."""

    fault: str
    message: str
    cure: str = ""
