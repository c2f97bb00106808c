"""The real part that a joint becomes when some of its components are released."""

from __future__ import annotations

from symmech.errors import listing
from symmech.model.joints import COMPONENTS, FX, FY, FZ, MX, MY, MZ
from symmech.model.pair import Pair

# By all that a joint leaves free, in its own frame: the part, and how unusual it is to build.
_PARTS: dict[frozenset[int], tuple[str, int]] = {
    frozenset(free): (name, oddness)
    for free, name, oddness in [
        ((MZ,), "hinge", 0),
        ((FZ,), "slide", 0),
        ((FZ, MZ), "floating bearing", 0),
        ((MX, MY, MZ), "ball joint", 0),
        ((FZ, MX, MY, MZ), "floating self-aligning bearing", 0),
        ((MX, MZ), "universal joint, tilting about x", 1),
        ((MY, MZ), "universal joint, tilting about y", 1),
        ((MX, MY), "universal joint, tilting about x and y", 1),
        ((FZ, MX, MZ), "floating universal joint, tilting about x", 2),
        ((FZ, MY, MZ), "floating universal joint, tilting about y", 2),
        ((FZ, MX, MY), "crowned spline", 2),
        ((FX, MZ), "pin in a slot along x", 2),
        ((FY, MZ), "pin in a slot along y", 2),
        ((FX, FZ, MX, MY, MZ), "ball between flats, bearing along y", 2),
        ((FY, FZ, MX, MY, MZ), "ball between flats, bearing along x", 2),
        ((FX, FZ, MY), "flat guide, bearing along y", 2),
        ((FY, FZ, MX), "flat guide, bearing along x", 2),
        ((FX, FY, MZ), "thrust bearing with radial play", 2),
        ((FX, FY, MX, MY, MZ), "thrust pad", 2),
        ((FX, FY, FZ, MX, MY), "flexible coupling", 2),
    ]
}
UNUSUAL = 3


def releasable(pair: Pair, component: int) -> bool:
    """Returns the components that a pair may lose. A contact that lost its normal force would no longer drive."""
    return component not in pair.driving


def part(pair: Pair, carried: frozenset[int], released: frozenset[int], planar: bool) -> tuple[str, int]:
    """Returns the part's name and its oddness. `carried` is what the pair holds before `released` is taken from it."""
    held = carried - released
    if name := pair.part_with(held, planar):
        return name, 0
    if not held:
        return "left out", 1
    free = frozenset({*pair.freedoms, *released} if planar else set(range(6)) - held)
    if free in _PARTS:
        return _PARTS[free]
    return f"joint that carries only {listing(COMPONENTS[c] for c in sorted(held))}", UNUSUAL
