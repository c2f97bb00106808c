"""Telling a divisor from a trace of rounding, by how far it moves when each parameter moves a little."""

import math

import numpy as np

from symmech.numeric.layout import DEGENERATE_STATUS, DELICATE_STATUS, SOUND

NUDGE = 1e-3  # enough to lift a divisor that only touches zero, as a stiffness matrix's pivot does


def nudged(value: float, index: int) -> float:
    """Each parameter moves by its own share, or a sum of lengths that cancels would go on cancelling."""
    share = (index + 1) * (index + 1) * 0.6180339887
    return value * (1 + NUDGE * (share - np.rint(share)))


def soundness(divisor: float, moved: float) -> int:
    """The status that a divisor deserves. One that is plainly zero or undefined fails other checks."""
    gain = abs(moved / divisor - 1) / NUDGE if 0 < abs(divisor) < math.inf else 0.0
    return DEGENERATE_STATUS if gain > 1e11 else DELICATE_STATUS if gain > 1e8 else SOUND
