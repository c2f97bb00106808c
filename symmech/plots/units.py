"""Numbers and units as they are shown. A model does not know its units, so only angles have any by default."""

from __future__ import annotations

import math

from symmech.errors import SymmechError

_ANGULAR = {"angle": "°", "elastic rotation": "°", "angular velocity": "rad/time", "angular acceleration": "rad/time²"}
_SI = _ANGULAR | {
    "length": "m",
    "velocity": "m/s",
    "angular velocity": "rad/s",
    "acceleration": "m/s²",
    "angular acceleration": "rad/s²",
    "force": "N",
    "moment": "N·m",
    "elastic displacement": "m",
    "stress": "Pa",
    "power": "W",
    "time": "s",
    "mass": "kg",
    "mass per length": "kg/m",
    "moment of inertia": "kg·m²",
}


def unit(quantity: str, units: str | None) -> str:
    if units is not None and units != "SI":
        raise SymmechError(f"The units are given as {units!r}. Give 'SI', or None to show plain numbers.")
    return (_SI if units else _ANGULAR).get(quantity, "")


def factor(quantity: str) -> float:
    """Returns the factor from a quantity's value to the number shown, as angles are shown in degrees."""
    return 180 / math.pi if unit(quantity, None) == "°" else 1.0


def caption(text: str, quantity: str, units: str | None) -> str:
    """Returns an axis's label."""
    return f"{text} ({symbol})" if (symbol := unit(quantity, units)) else text


def number(value: float, digits: int = 4) -> str:
    """Writes so many significant digits, without an exponent where a person would write none."""
    return f"{value:.0f}" if 10**digits - 0.5 <= abs(value) < 1e7 else f"{value + 0.0:.{digits}g}"


def amount(value: float, quantity: str, units: str | None, digits: int = 4) -> str:
    symbol = unit(quantity, units)
    return f"{number(value * factor(quantity), digits)}{'' if symbol in ('', '°') else ' '}{symbol}"
