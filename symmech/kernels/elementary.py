"""Elementary functions without jumps or library calls, so that their loops stay vectorised.

Each is straight-line code. So numba compiles it for written kernels, and the LLVM printer runs it on its registers.
"""

import math
from typing import Any

import numpy as np

LARGEST_ANGLE = 2.0**47  # `sincos` holds up to here; floats there are two degrees apart

# Each target supplies these machine operations: a choice between two finished values, a * b + c with one rounding,
# and a float's bits as an integer and back.
select: Any = None
fma: Any = None
bits_of: Any = None
float_of: Any = None


def sincos(x: float) -> tuple[float, float]:
    """Returns the sine and the cosine, within 2 ulp.

    It takes off quarter turns in three exact parts (Cody and Waite), then sums Chebyshev fits.
    """
    shifted = fma(x, 0.6366197723675814, 1.5 * 2.0**52)  # rounds, and leaves the number of quarters in the lowest bits
    k, quarters = shifted - 1.5 * 2.0**52, bits_of(shifted)
    r = fma(k, 1.4973849048591698e-33, fma(k, -6.123233995736766e-17, fma(k, -1.5707963267948966, x)))
    z = r * r
    odd = (1.5909586259664817e-10 * z - 2.505100965701512e-08) * z + 2.755731549825422e-06
    odd = ((odd * z - 0.00019841269835557402) * z + 0.00833333333333013) * z - 0.16666666666666663
    even = (-1.1377287823401528e-11 * z + 2.0876069826994483e-09) * z - 2.7557316893681153e-07
    even = ((even * z + 2.4801587298014246e-05) * z - 0.0013888888888886886) * z + 0.041666666666666664
    s, c = r + r * z * odd, 1.0 + z * (z * even - 0.5)
    swapped = quarters & 1 != 0
    s, c = bits_of(select(swapped, c, s)), bits_of(select(swapped, s, c))
    return float_of(s ^ (quarters & 2) << 62), float_of(c ^ (quarters + 1 & 2) << 62)


def sin(x: float) -> float:
    return select(abs(x) < LARGEST_ANGLE, sincos(x)[0], math.nan)


def cos(x: float) -> float:
    return select(abs(x) < LARGEST_ANGLE, sincos(x)[1], math.nan)


def atan2(y: float, x: float) -> float:
    """Returns the angle of (x, y), within 2 ulp.

    It mirrors into the first octant, turns back by the nearest of three angles, then sums the series.
    """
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


def modulo(x: float, period: float) -> float:
    rest = fma(-np.floor(x / period), period, x)
    return select(rest * period < 0.0, rest + period, rest)


def sign(x: float) -> float:
    return select(x > 0.0, 1.0, select(x < 0.0, -1.0, x))


def minimum(a: float, b: float) -> float:
    return select((a < b) | (a != a), a, b)


def maximum(a: float, b: float) -> float:
    return select((a > b) | (a != a), a, b)
