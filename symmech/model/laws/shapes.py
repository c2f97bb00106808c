"""The standard laws. Each takes the follower from rest at 0 to rest at 1 while `u` runs from 0 to 1."""

from __future__ import annotations

from sympy import Expr, Piecewise, Rational, cos, pi, sin

_EIGHTH = Rational(1, 8)


def harmonic(u: Expr) -> Expr:
    """Returns the share of the lift at the share `u` of the span, for half a cosine wave.

    Its peak velocity is the lowest of the standard laws, but its acceleration jumps next to a dwell.

    >>> rise(0.02, pi / 2, law=harmonic)
    """
    return (1 - cos(pi * u)) / 2


def cycloidal(u: Expr) -> Expr:
    """Returns the share of the lift at the share `u` of the span, for an acceleration of one full sine wave.

    >>> rise(0.02, pi / 2, law=cycloidal)
    """
    return u - sin(2 * pi * u) / (2 * pi)


def modified_trapezoid(u: Expr) -> Expr:
    """Returns the share of the lift at the share `u` of the span, for the modified trapezoid.

    Its acceleration is constant between sine ramps of an eighth of the span, which keeps the peak low.

    >>> rise(0.02, pi / 2, law=modified_trapezoid)
    """
    peak, wave = 8 * pi / (pi + 2), 4 * pi
    plateau = u - _EIGHTH
    last_plateau = 1 - u - _EIGHTH
    ramped = _EIGHTH / wave - 1 / wave**2
    return Piecewise(
        (peak * (u / wave - sin(wave * u) / wave**2), u < _EIGHTH),
        (peak * (ramped + plateau / wave + plateau**2 / 2), u < 3 * _EIGHTH),
        ((1 + (2 - peak / wave) * (2 * u - 1)) / 2 + peak * sin(wave * u) / wave**2, u < 5 * _EIGHTH),
        (1 - peak * (ramped + last_plateau / wave + last_plateau**2 / 2), u < 7 * _EIGHTH),
        (1 - peak * ((1 - u) / wave + sin(wave * u) / wave**2), True),
    )


def modified_sine(u: Expr) -> Expr:
    """Returns the share of the lift at the share `u` of the span, for the modified sine.

    Its acceleration is a slow sine wave between ramps of an eighth of the span, which keeps the peak velocity low.

    >>> rise(0.02, pi / 2, law=modified_sine)
    """
    return Piecewise(
        (pi * u - sin(4 * pi * u) / 4, u < _EIGHTH),
        (2 + pi * u - 9 * sin(pi * (1 + 4 * u) / 3) / 4, u < 7 * _EIGHTH),
        (4 + pi * u - sin(4 * pi * u) / 4, True),
    ) / (4 + pi)


def polynomial_345(u: Expr) -> Expr:
    """Returns the share of the lift at the share `u` of the span, with no acceleration at either end.

    >>> rise(0.02, pi / 2, law=polynomial_345)
    """
    return 10 * u**3 - 15 * u**4 + 6 * u**5


def polynomial_4567(u: Expr) -> Expr:
    """Returns the share of the lift at the share `u` of the span, with no acceleration or jerk at either end.

    >>> rise(0.02, pi / 2, law=polynomial_4567)
    """
    return 35 * u**4 - 84 * u**5 + 70 * u**6 - 20 * u**7
