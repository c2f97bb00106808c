"""The default positions of many designs, where their stroke or period depends on the parameters."""

import math
from collections.abc import Callable, Collection
from contextlib import suppress

import numpy as np

from symmech.errors import SymmechError, listing
from symmech.numeric.branch import Reach
from symmech.numeric.faults import warn
from symmech.tolerances import WHOLE_CYCLES


def widest_design(
    reach: Callable[..., Reach], given: dict[str, np.ndarray], names: Collection[str], declared: bool
) -> dict[str, float]:
    """Returns the design with the longest range, or {} for the default one. It warns if that does not suit all.

    `names` are the parameters that may change the range. If the model has `declared` it, nothing need repeat beyond it.
    A design with dead points sets no range: one that cannot follow the others fails, instead of showing the unbounded
    forces at its own ends.
    """
    if given.keys().isdisjoint(names) or not all(value.size for value in given.values()):
        return {}
    found: list[tuple[Reach, dict[str, float]]] = []
    for design in trial_designs(given, names):
        with suppress(SymmechError):  # the summary names that design's fault
            found.append((reach(**design), design))
    free = [(own, design) for own, design in found if not own.limited]
    if not free or (len(free) < len(found) and reach().limited):
        return {}
    widest, chosen = max(free, key=lambda pair: (pair[0].high - pair[0].low, pair[0].laps))
    for own, design in free:
        repeats = own.period and widest.period and abs(math.remainder(widest.period / own.period, 1)) < WHOLE_CYCLES
        if not ((repeats and not declared) or (own.low, own.high) == (widest.low, widest.high)):
            example = listing(f"{name} = {number:.6g}" for name, number in design.items())
            warn(
                f"The designs differ in their stroke or period. All are swept from {widest.low:.6g} to "
                f"{widest.high:.6g}, but the one with {example} runs from {own.low:.6g} to {own.high:.6g}, so its "
                "figures are not those of its own cycle. Summarise the designs of each range apart, or give positions."
            )
            break
    return chosen


def trial_designs(given: dict[str, np.ndarray], names: Collection[str]) -> list[dict[str, float]]:
    """Returns the first design, and that design with the extremes and two more values of each of these parameters."""
    designs = [first := {name: float(value.flat[0]) for name, value in given.items()}]
    for name, value in given.items():
        if name in names:
            tried = {value.min(), value.max(), value.flat[1 % value.size], value.flat[value.size // 2]} - {first[name]}
            designs += [first | {name: float(number)} for number in sorted(tried)]
    return designs
