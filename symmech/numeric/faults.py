"""Error messages for requirements that fail during a sweep."""

import math
import sys
import warnings

import numpy as np

from symmech.errors import SymmechWarning, listing
from symmech.kernels.layout import Requirement, Stepping
from symmech.numeric.branch import TracedBranch
from symmech.numeric.continuation import LIMITED

NO_VALUE = Requirement(
    "singular",
    "The formulas have no finite value",
    "The mechanism is singular there, or a load is undefined. Leave out such positions, or check the parameters.",
)
FLAT = Requirement(
    "singular",
    "The mechanism is singular",
    "It lies flat there, at a change point, where some results have no finite limit or jump with a load. "
    "Leave out that position, or ask only for outputs that stay finite.",
)
DEAD_POINT = Requirement(
    "singular",
    "A motor is at a dead point, or the linkage lies flat,",
    "Forces or rates grow without bound there. Change the path, or put the motor at another joint.",
)
SINGULAR_DESIGN = Requirement(
    "singular",
    "These parameters make the mechanism singular",
    "A divisor of its formulas vanishes but for rounding, as with hinges in line or parallel slides. "
    "Change the dimensions or angles.",
)
NEARLY_SINGULAR = Requirement(
    "caution",
    "The mechanism is very nearly singular",
    "Rounding leaves fewer than eight sound digits there. `evaluate` gives them all.",
)
NEARLY_FLAT = Requirement(
    "caution",
    "The linkage all but lies flat, and swerves,",
    "If it is meant to fold there, as a parallelogram does, give the lengths that must agree to all their digits.",
)


def place(position: float, turning: bool, decimals: int = 2) -> str:
    if not turning:
        return f"{position:.6g}"
    degrees = round(math.degrees(position), decimals) + 0.0
    return f"{degrees:.10g}°"


def places(positions: np.ndarray, stepping: Stepping) -> str:
    turning, (sign, word) = bool(stepping.per_turn), ("t = ", "instants") if stepping.timed else ("", "positions")
    if len(positions) <= 4:
        return f"at {sign}" + listing(dict.fromkeys(place(position, turning) for position in sorted(positions)))
    low, high = place(positions.min(), turning), place(positions.max(), turning)
    return f"at {sign}{low}" if low == high else f"at {len(positions)} {word} between {sign}{low} and {high}"


def reach_in_words(branch: TracedBranch, joint: str) -> str:
    if len(branch.nodes) == 1:
        return "With these parameters it cannot be assembled anywhere."
    turning = bool(branch.stepping.per_turn)
    low, high = (f"{round(math.degrees(end), 1) + 0.0:.1f}°" if turning else f"{end:.6g}" for end in branch.span)
    if branch.stepping.timed:
        enters = f"The path enters the workspace at t = {low}. " * (branch.below == LIMITED and branch.span[0] > 0)
        return (enters + f"The path leaves the workspace at t = {high}." * (branch.above == LIMITED)).strip()
    if branch.below == branch.above == LIMITED:
        radians = " ({:.4f} to {:.4f} rad)".format(*branch.span) if turning else ""
        return f"The reachable range of driver {joint} is {low} to {high}{radians}."
    if LIMITED in (branch.below, branch.above):
        return f"The reachable range of driver {joint} ends at {low if branch.below == LIMITED else high}."
    return ""


def complaint(failed: Requirement, positions: np.ndarray, branch: TracedBranch | None, joint: str) -> str:
    """Returns an error message with the cause, the positions and the cure.

    `branch` is None where positions do not matter.
    """
    if branch is None or failed.fault == "parameter":
        return f"{failed.message.rstrip('.')}. {failed.cure}".strip()
    parts = [f"{failed.message.rstrip('.')} {places(positions, branch.stepping)}."]
    if failed.fault == "assembly":
        parts.append(reach_in_words(branch, joint))
    return " ".join(filter(None, [*parts, failed.cure]))


def warn(message: str) -> None:
    """Issues a warning that points at the first caller outside of symmech, or of a written kernel."""
    level, frame, ours = 1, sys._getframe(), (__name__, "symmech")
    while frame.f_back and str(frame.f_globals.get("__name__")).partition(".")[0] in ours:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, SymmechWarning, stacklevel=level)
