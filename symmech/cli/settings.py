"""Numbers as they are typed after `--set`, `--vary` and `--range`. They are matched, never evaluated."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from typing import TypeVar

from symmech.errors import SymmechError

Value = TypeVar("Value")
MOST_VALUES = 100_000
_DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?)(?:(?P<plain>{_DECIMAL})|(?:(?P<times>{_DECIMAL})\*?)?pi)(?:/(?P<over>{_DECIMAL}))?"
    r"\s*(?P<unit>deg|°|rad|rpm|)",
    re.IGNORECASE,
)
_UNITS = {"": 1.0, "rad": 1.0, "deg": math.pi / 180, "°": math.pi / 180, "rpm": math.pi / 30}


def number(text: str, option: str) -> float:
    if (parts := _NUMBER.fullmatch(text.strip())) and (divisor := float(parts["over"] or 1)):
        size = float(parts["plain"]) if parts["plain"] else float(parts["times"] or 1) * math.pi
        value = size / divisor * _UNITS[parts["unit"].lower()]
        if math.isfinite(value):
            return -value if parts["sign"] == "-" else value
    raise SymmechError(
        f"{option}: {text!r} is not a number. Write it like 0.06, 2.1e11, 1/3, pi/6, 20deg or 100rpm. "
        "Other units are the model's own, and take no suffix."
    )


def span(text: str, option: str) -> tuple[float, float]:
    ends = [number(part, option) for part in text.split(":")] if text.count(":") == 1 else []
    if len(set(ends)) != 2:
        raise SymmechError(f"{option}: {text!r} is not a range. Give two different ends, as in 0:90deg.")
    # 10:90deg is likely meant as degrees at both ends, and would be read as ten radians.
    first, last = (_NUMBER.fullmatch(part.strip()) for part in text.split(":"))
    if first and last and ends[0] and ends[1] and bool(first["unit"]) != bool(last["unit"]):
        raise SymmechError(f"{option}: only one end of {text!r} has a unit. Give it to both.")
    return ends[0], ends[1]


def is_bare(text: str) -> bool:
    """Returns whether a range has neither a unit nor π."""
    return all(re.fullmatch(rf"[+-]?{_DECIMAL}", part.strip()) for part in text.split(":"))


def values(text: str, option: str) -> list[float]:
    """Returns the values of `START:STOP[:COUNT]`, both ends included, or of `A,B,C`."""
    if ":" not in text:
        listed = sorted({number(part, option) for part in text.split(",")})
        if len(listed) < 2:
            raise SymmechError(f"{option} has one value. Give START:STOP[:COUNT] or A,B,C, or use --set.")
        return listed
    ends, _, count = text.rpartition(":") if text.count(":") > 1 else (text, "", "11")
    if not (count.isdecimal() and 2 <= int(count[:9]) <= MOST_VALUES):
        raise SymmechError(f"{option}: the count {count!r} must be a whole number from 2 to {MOST_VALUES:,}.")
    (start, stop), steps = span(ends, option), int(count) - 1
    return [float(f"{(start * (steps - step) + stop * step) / steps:.15g}") for step in range(steps + 1)]


def assignments(texts: Iterable[str], option: str, read: Callable[[str, str], Value]) -> dict[str, Value]:
    found: dict[str, Value] = {}
    for text in texts:
        name, _, value = (part.strip() for part in text.rpartition("="))
        if not name:
            raise SymmechError(f"{option} {text!r} names no parameter. Write {option} NAME=VALUE, without spaces.")
        if name in found:
            raise SymmechError(f"{option} is given {name!r} twice. Keep one.")
        found[name] = read(value, f"{option} {name}")
    return found
