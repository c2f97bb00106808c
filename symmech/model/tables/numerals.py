"""Numbers as people spell them, with a decimal point or a decimal comma."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from symmech.errors import SymmechError

DEGREE_SIGNS = "°º˚"


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{other} '’\u00a0\u202f\u2009]\d{{3}})+"
    digits = rf"(?:(?:{grouped}|\d+)(?:[{mark}]\d*)?|[{mark}]\d+)"
    return re.compile(rf"[-+−–]?{digits}(?:[eE][-+−]?\d+)?(?: ?[{DEGREE_SIGNS}])?", re.ASCII)


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_MARK_NAMES = {".": "point", ",": "comma"}
_ORNAMENTS = re.compile(r"[^-+\d.,eE]")


def is_numeral(text: str) -> bool:
    return len(text) < 100 and any(pattern.fullmatch(text) for pattern in _PATTERNS.values())


def _number(text: str, mark: str) -> float | None:
    if not _PATTERNS[mark].fullmatch(text):
        return None
    plain = _ORNAMENTS.sub("", text.replace("−", "-").replace("–", "-"))
    return float(plain.replace(",", "") if mark == "." else plain.replace(".", "").replace(",", "."))


def decimal_mark(cells: Sequence[tuple[int, str]], separator: str) -> str:
    """Returns the decimal mark of these cells, each given with its line. `1,234` alone is refused as ambiguous."""
    doubtful = None
    for line, text in cells:
        if "." in text or "," in text:
            point, comma = _number(text, "."), _number(text, ",")
            if (point is None) != (comma is None):
                return "," if point is None else "."
            if point != comma and not doubtful and not (separator == "," and "." in text):
                doubtful = f'Line {line}: {text} is ambiguous. Pass decimal="." to read it as {point:g}, '
                doubtful += f'or decimal="," to read it as {comma:g}.'
    if doubtful:
        raise SymmechError(doubtful)
    return "."


def number(line: int, text: str, mark: str) -> float:
    """Returns the value of a cell with this decimal mark, or refuses the cell and names its line."""
    value = _number(text, mark)
    if value is not None and math.isfinite(value):
        return value
    if not text:
        raise SymmechError(f"Line {line} has a gap. Fill the empty cell, or delete the line.")
    if value is None and is_numeral(text):
        raise SymmechError(
            f"Line {line}: {text} does not fit the decimal {_MARK_NAMES[mark]} of this table. Use one mark throughout."
        )
    raise SymmechError(f"Line {line}: {text[:40]!r} is not a number. Correct it, or delete the line.")
