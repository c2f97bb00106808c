"""Numbers as people write them."""

from __future__ import annotations

import math
from decimal import Context, Decimal

from sympy import Rational

from symmech.report.typesetting.boxes import EMPTY, NEGATIVE, TIMES, Box, digits, scripts, word

MOST_DIGITS = 12


def is_fraction(number: Rational, alone: bool, divided: bool = False) -> bool:
    """Returns whether it reads better as p/q: 1/3 and 11/16 do, 981/100 does not, nor 3/2 `alone`.

    As a factor, 3/1280 does too, and so does 1/20 in a product that is `divided` by something anyway.
    """
    p, q = abs(number.p), number.q
    if 10**20 % q:
        return max(p, q) < 10**4 or (p == 1 and q < 10**7)
    if not alone and q % 5 == 0 and q % 25 != 0:
        return p < 100 and (divided or q >= 80)
    return q % 5 != 0 and 1 < q <= 1024 and p < (q if alone else 100)


def decimal(number: Rational) -> Box:
    return _written(Context(prec=MOST_DIGITS).divide(Decimal(number.p), Decimal(number.q)).normalize(), 6)


def rounded(value: float, places: int = 5) -> Box:
    if not math.isfinite(value):
        return word("no value")
    return _written(Decimal(f"{value + 0.0:.{places}g}").normalize(), 6)


def _written(number: Decimal, largest: int) -> Box:
    sign, number = NEGATIVE if number < 0 else EMPTY, abs(number)
    power = number.adjusted()
    if not number or -4 <= power < largest:
        return sign + digits(f"{number:f}")
    scale = scripts(digits("10"), above=(NEGATIVE if power < 0 else EMPTY) + digits(str(abs(power))))
    mantissa = f"{number.scaleb(-power):f}"
    return sign + (scale if mantissa == "1" else digits(mantissa) + TIMES + scale)
