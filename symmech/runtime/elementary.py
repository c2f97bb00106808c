"""Functions for the formulas. All but `curve` are free of jumps and library calls, so their loops stay vectorised."""

import math
from typing import Any

import numpy as np

from symmech.runtime.jit import inlined
from symmech.runtime.layout import CONVERGED, DIVERGED, MOVING, POLISHED, TURN
from symmech.runtime.primitives import fma, select

LARGEST_ANGLE = 2.0**47  # past this `sincos` gives NaN; floats there are two degrees apart


@inlined
def sincos(x: float) -> tuple[float, float]:
    """Within 2 ulp. Takes off quarter turns in three exact parts (Cody and Waite), then sums Taylor's series."""
    k = np.rint(x * 0.6366197723675814)
    r = fma(k, 1.4973849048591698e-33, fma(k, -6.123233995736766e-17, fma(k, -1.5707963267948966, x)))
    r = select(abs(x) <= LARGEST_ANGLE, r, math.nan)
    z = r * r
    w = z * z
    odd = (1 / 120 - z * (1 / 5040)) + w * (1 / 362880 - z * (1 / 39916800))
    odd += w * w * (1 / 6227020800 - z * (1 / 1307674368000) + w * (1 / 355687428096000))
    even = (1 / 24 - z * (1 / 720)) + w * (1 / 40320 - z * (1 / 3628800))
    even += w * w * (1 / 479001600 - z * (1 / 87178291200) + w * (1 / 20922789888000))
    s, c = r + r * z * (z * odd - 1 / 6), 1.0 + z * (z * even - 0.5)
    quarter = k - 4.0 * np.rint(k * 0.25)  # -2 to 2
    swapped = abs(quarter) == 1.0
    s, c = select(swapped, c, s), select(swapped, s, c)
    return select(abs(quarter - 0.5) > 1.0, -s, s), select(abs(quarter + 0.5) > 1.0, -c, c)


@inlined
def sin(x: float) -> float:
    return sincos(x)[0]


@inlined
def cos(x: float) -> float:
    return sincos(x)[1]


@inlined
def atan2(y: float, x: float) -> float:
    """Within 2 ulp. Mirrors into the first octant, turns back by the nearest of three angles, then sums the series."""
    steep = abs(y) > abs(x)
    rise, run = select(steep, abs(x), abs(y)), select(steep, abs(y), abs(x))
    far, middle = rise > 0.72 * run, rise > 0.25 * run
    pivot = select(far, 1.0, select(middle, 0.5, 0.0))
    t = (rise - pivot * run) / select((run == 0.0) & (rise == 0.0), 1.0, run + pivot * rise)
    z = t * t
    w = z * z
    tail = (z * (1 / 21) - 1 / 19) + w * (z * (1 / 25) - 1 / 23) - w * w * (1 / 27)
    series = (z * (1 / 5) - 1 / 3) + w * (z * (1 / 9) - 1 / 7)
    series += w * w * ((z * (1 / 13) - 1 / 11) + w * (z * (1 / 17) - 1 / 15) + w * w * tail)
    rest = t * z * series + select(far, 3.061616997868383e-17, select(middle, 2.2698777452961687e-17, 0.0))
    angle = select(far, 0.7853981633974483, select(middle, 0.4636476090008061, 0.0)) + (t + rest)
    angle = select(steep, 1.5707963267948966 - (angle - 6.123233995736766e-17), angle)
    angle = select(x < 0.0, 3.141592653589793 - (angle - 1.2246467991473532e-16), angle)
    return select(y < 0.0, -angle, angle)


@inlined
def unwound(angle: float, guess: float) -> float:
    """The angle in the turn that is nearest to the guess."""
    return angle + TURN * np.rint((guess - angle) * (1 / TURN))


@inlined
def modulo(x: float, period: float) -> float:
    rest = fma(-np.floor(x / period), period, x)
    return select(rest * period < 0.0, rest + period, rest)


@inlined
def signum(x: float) -> float:
    return select(x > 0.0, 1.0, select(x < 0.0, -1.0, x))


@inlined
def least(a: float, b: float) -> float:
    return select((a < b) | (a != a), a, b)


@inlined
def greatest(a: float, b: float) -> float:
    return select((a > b) | (a != a), a, b)


@inlined
def noted(status: float, holds: bool, check: float) -> float:
    """The status after one more check."""
    return select(holds | (status < check), status, check)


@inlined
def advanced(state: float, negligible: bool, corrections: float) -> float:
    """A lane's state after one more Newton iteration."""
    moved = select(negligible, POLISHED, select(abs(corrections) < math.inf, MOVING, DIVERGED))
    return select(state == MOVING, moved, select(state == POLISHED, CONVERGED, state))


@inlined
def curve(table: Any, at: int, x: float) -> float:
    """A piecewise polynomial. From `at`, `table` holds the counts of pieces and terms, the knots, the coefficients."""
    pieces, terms, knots = int(table[at]), int(table[at + 1]), at + 2
    share = (x - table[knots]) * (pieces / (table[knots + pieces] - table[knots]))
    piece = int(select(share > 0.0, select(share < pieces, share, pieces - 1.0), 0.0))
    if not table[knots + piece] <= x < table[knots + piece + 1]:  # the knots are not evenly spaced
        piece, left = 0, pieces
        while left > 1:
            piece += (left >> 1) * (table[knots + piece + (left >> 1)] <= x)
            left -= left >> 1
    offset, total = x - table[knots + piece], 0.0
    for term in range(terms):
        total = total * offset + table[knots + pieces + (piece + 1) * terms - term]
    return total
