"""Point-to-point moves in time, and the two profiles of servo drives."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, NamedTuple

from sympy import Expr, Piecewise, Rational, S

from symmech.errors import SymmechError
from symmech.model.laws.segments import Shape, rise
from symmech.model.laws.shapes import cycloidal
from symmech.model.values import exact

_THIRD, _QUARTER = Rational(1, 3), Rational(1, 4)


class MoveProfile(NamedTuple):
    """The duration and the law of a move, in the order in which `move` takes them."""

    duration: Expr
    law: Shape


def move(time: Expr, distance: Any, duration: Any, law: Shape = cycloidal, at: Any = 0) -> Expr:
    """Returns a travel that is 0 until the `time` is `at`, grows by `law` for `duration`, and stays at `distance`.

    Moves add up, also where they overlap. With `sympy.Mod(t, period)` as the time, they repeat.

    >>> x = 0.1 + move(t, 0.3, 0.5) + move(t, -0.3, 0.4, law=trapezoidal, at=0.7)
    """
    if not isinstance(time, Expr) or time.is_number:
        raise SymmechError(f"A move's first argument is {time!r}. Give the symbol that m.time() returned.")
    lift, span = rise(exact(distance, "A move's distance"), None, law).lift, exact(duration, "A move's duration")
    if span.is_number and not span > 0:
        raise SymmechError(f"A move's duration is {float(span):g}. Give a positive time.")
    begin = exact(at, "The start of a move")
    travel = lift * exact(law((time - begin) / span), "A move's law")
    return Piecewise((0, time < begin), (travel, time < begin + span), (lift, True))


def trapezoidal(u: Expr, ramp: Any = _THIRD) -> Expr:
    """Returns the share of a move with a trapezoidal speed that is done at the share `u` of its time.

    The speed rises evenly for the share `ramp` of the time, is held, and falls likewise. The default of thirds heats a
    motor least.

    >>> move(t, 0.3, 0.5, law=lambda u: trapezoidal(u, ramp=0.2))
    """
    ramp = _share(ramp, "The ramp of a trapezoidal move")
    speed = 1 / (1 - ramp)
    return _symmetric(u, speed, ramp, [(lambda x: speed * x**2 / (2 * ramp), ramp)])


def jerk_limited(u: Expr, ramp: Any = _THIRD, rounding: Any = _QUARTER) -> Expr:
    """Returns the share of an S-curve move that is done at the share `u` of its time.

    It is like `trapezoidal`, but the acceleration rises and falls evenly, each within the share `rounding` of the
    `ramp`.

    >>> move(t, 0.3, 0.5, law=jerk_limited)
    """
    ramp = _share(ramp, "The ramp of a jerk-limited move")
    rising, speed = _share(rounding, "The rounding of a jerk-limited move") * ramp, 1 / (1 - ramp)
    accel = speed / (ramp - rising)
    pieces = [
        (lambda x: accel * x**3 / (6 * rising), rising),
        (lambda x: accel * (3 * x**2 - 3 * rising * x + rising**2) / 6, ramp - rising),
        (lambda x: speed * (x - ramp / 2) + accel * (ramp - x) ** 3 / (6 * rising), ramp),
    ]
    return _symmetric(u, speed, ramp, pieces)


def fastest(distance: float, speed: float, accel: float, jerk: float | None = None) -> MoveProfile:
    """Returns the shortest move over `distance` within a drive's limits of `speed`, `accel` and, if given, `jerk`.

    >>> x = move(t, 0.3, *fastest(0.3, speed=2, accel=20, jerk=400))
    """
    length = _positive(abs(exact(distance, "A move's distance")), "The length of a move")
    top, most = _positive(speed, "The speed limit"), _positive(accel, "The acceleration limit")
    steepest = math.inf if jerk is None else _positive(jerk, "The jerk limit")
    rising = most / steepest
    if length >= 2 * most * rising**2:  # the speed at which the two ramps meet
        top = min(top, most * (math.sqrt(rising**2 + 4 * length / most) - rising) / 2)
    else:
        top = min(top, (length**2 * steepest / 4) ** (1 / 3))
    rising = min(rising, math.sqrt(top / steepest))
    ramp = rising + top / (most if jerk is None else steepest * rising)
    duration = length / top + ramp
    share, rounding = (min(exact(round(part, 12), "A share"), S.Half) for part in (ramp / duration, rising / ramp))
    law = partial(trapezoidal, ramp=share) if jerk is None else partial(jerk_limited, ramp=share, rounding=rounding)
    return MoveProfile(exact(duration, "A move's duration"), law)


def _symmetric(u: Expr, speed: Expr, ramp: Expr, pieces: list[tuple[Shape, Expr]]) -> Expr:
    """Joins the pieces of the first ramp, each with its end, to the steady part and to their mirror image."""
    begins = [S.Zero, *(end for _, end in pieces)]
    braking = [(1 - shape(1 - u), u < 1 - begin) for (shape, _), begin in zip(pieces, begins)][::-1]
    steady = speed * (u - ramp / 2), u < 1 - ramp
    return Piecewise(*((shape(u), u < end) for shape, end in pieces), steady, *braking[:-1], (braking[-1][0], True))


def _share(value: Any, what: str) -> Expr:
    share = exact(value, what)
    if share.is_number and not 0 < share <= S.Half:
        raise SymmechError(f"{what} is {float(share):g}. Give a share above 0 and up to 0.5.")
    return share


def _positive(value: Any, what: str) -> float:
    number = exact(value, what)
    if not (number.is_number and number > 0):
        raise SymmechError(f"{what} is {value}. Give a positive number; for parameters, give move() a duration.")
    return float(number)
