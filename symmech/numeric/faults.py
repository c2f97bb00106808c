"""The words for a failed check."""

import math
from typing import NamedTuple

import numpy as np

from symmech.errors import listing
from symmech.numeric.guide import Guide
from symmech.numeric.trace import LIMITED


class Check(NamedTuple):
    """Something that the formulas rely on. `fault` is the kind of trouble; `message` is a clause."""

    fault: str
    message: str
    cure: str = ""


NO_VALUE = Check(
    "singular",
    "The formulas have no finite value",
    "The mechanism is singular there, or a load is undefined. Leave out such positions, or check the parameters.",
)
FLAT = Check(
    "singular",
    "The mechanism is singular",
    "It lies flat there, at a change point, where some results have no finite limit or jump with a load. "
    "Leave out that position, or ask only for outputs that stay finite.",
)
DEGENERATE = Check(
    "singular",
    "These parameters make the mechanism singular",
    "A divisor of its formulas vanishes but for rounding, as with hinges in line or parallel slides. "
    "Change the dimensions or angles.",
)
NEARLY_SINGULAR = Check(
    "caution",
    "The mechanism is very nearly singular",
    "Rounding leaves fewer than eight sound digits there. `evaluate` gives them all.",
)
NEARLY_FLAT = Check(
    "caution",
    "The linkage all but lies flat, and swerves,",
    "If it is meant to fold there, as a parallelogram does, give the lengths that must agree to all their digits.",
)


def place(position: float, turning: bool, decimals: int = 2) -> str:
    if not turning:
        return f"{position:.6g}"
    degrees = round(math.degrees(position), decimals) + 0.0
    return f"{degrees:.10g}°"


def places(positions: np.ndarray, turning: bool) -> str:
    if len(positions) <= 4:
        return "at " + listing(dict.fromkeys(place(position, turning) for position in sorted(positions)))
    low, high = place(positions.min(), turning), place(positions.max(), turning)
    return f"at {low}" if low == high else f"at {len(positions)} positions between {low} and {high}"


def reach_in_words(guide: Guide, joint: str) -> str:
    if len(guide.nodes) == 1:
        return "With these parameters it cannot be assembled anywhere."
    turning = bool(guide.pace[1])
    low, high = (f"{round(math.degrees(end), 1) + 0.0:.1f}°" if turning else f"{end:.6g}" for end in guide.span)
    if guide.below == guide.above == LIMITED:
        radians = " ({:.4f} to {:.4f} rad)".format(*guide.span) if turning else ""
        return f"The reachable range of driver {joint} is {low} to {high}{radians}."
    if LIMITED in (guide.below, guide.above):
        return f"The reachable range of driver {joint} ends at {low if guide.below == LIMITED else high}."
    return ""


def complaint(check: Check, positions: np.ndarray, guide: Guide | None, joint: str) -> str:
    """`guide` is None where positions do not matter."""
    if guide is None or check.fault == "parameter":
        return f"{check.message.rstrip('.')}. {check.cure}".strip()
    parts = [f"{check.message.rstrip('.')} {places(positions, bool(guide.pace[1]))}."]
    if check.fault == "assembly":
        parts.append(reach_in_words(guide, joint))
    return " ".join(filter(None, [*parts, check.cure]))
