"""The work buffer that formulas and runtime share: one row for each value, one lane for each position.

The first rows are fixed: position, status, root signs, angles, Newton unknowns, discriminants, the unknowns' scales,
and the phases of geared parts. One lane of these rows is a *node* of the traced motion.
"""

import math

LANES = 64
POSITION, STATUS, SIGNS = 0, 1, 2
TURN = 2 * math.pi
STREAMED = 2**22  # a result of so many numbers outgrows the caches, and is written past them

# A status is the lowest number among the checks that fail. Cautions come last, so that they hide no error.
NOT_FINITE, SOUND = 30000, 65535
FLAT_STATUS, DEGENERATE_STATUS, DELICATE_STATUS = NOT_FINITE - 1, NOT_FINITE - 2, SOUND - 1

# The state of a lane in a Newton iteration. A polished lane has had its last correction, and needs one more pass.
MOVING, POLISHED, CONVERGED, DIVERGED = 0.0, 1.0, 2.0, 3.0
NEGLIGIBLE = 1e-9
MOST_ITERATIONS = 40
TRACING_ITERATIONS = 9  # a step of the trace that needs more is too long anyway

Bounds = tuple[
    int, int, int, int, int, int
]  # the first row of angles, unknowns, discriminants, scales, phases; the end
Pace = tuple[float, float, float]  # the longest step; steps in a turn, or 0 if sliding; a radian or the machine's size


def bounds_of(branches: int, angles: int, unknowns: int, phases: int) -> Bounds:
    guided = SIGNS + branches + angles + unknowns
    watched = guided + branches + unknowns
    return SIGNS + branches, guided - unknowns, guided, guided + branches, watched, watched + phases
