"""A document as LaTeX, for pdflatex and the packages of a small TeX Live."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import groupby

from symmech.report.document import TEXT_WIDTH, Document, Table, Text
from symmech.report.formats.templates import template
from symmech.report.formulas.boxes import Box, text_width, tidy
from symmech.report.formulas.escaping import LONG_WORD, text_mode
from symmech.report.formulas.lines import aligned

_GUTTER = 1.2


def source(document: Document, files: Mapping[str, str]) -> str:
    """`files` names each figure's file, by the figure's key."""
    return template("report.tex").render(
        document=document,
        files=files,
        kind=lambda block: type(block).__name__,
        text=_text,
        aligned=aligned,
        widths=_widths,
    )


def _text(text: Text | str) -> str:
    parts = []
    for is_text, group in groupby([text] if isinstance(text, str) else text, key=lambda part: isinstance(part, str)):
        if is_text:
            words = re.split("([\u00a0\u2003])", "".join(map(str, group)))
            parts += [{"\u00a0": "~", "\u2003": r"\quad "}.get(part) or text_mode(part) for part in words]
        else:
            # The empty group keeps the spacing of a sign that continues a formula.
            pieces = [tidy(box.tex) for box in group if isinstance(box, Box)]
            parts.append(
                r"\allowbreak".join(
                    f"${'{}' * (tex[0] == ' ')}{tex.strip() if tex[-2:] != chr(92) + ' ' else tex}$" for tex in pieces
                )
            )
    return "".join(parts)


def _widths(table: Table) -> list[str]:
    """In ems. Each column gets what cannot break in it, and the narrow ones are the first to get all that they want."""
    columns = list(zip(table.head, *table.rows))
    least = [max(map(_unbroken, column)) for column in columns]
    wanted = [max(low, *(sum(map(_width, cell)) for cell in column)) for low, column in zip(least, columns)]
    room, level = TEXT_WIDTH - _GUTTER * (len(columns) - 1), TEXT_WIDTH
    while sum(widths := [max(low, min(high, level)) for low, high in zip(least, wanted)]) > room and level > 0:
        level -= 0.25
    return [f"{width:.2f}" for width in widths]


def _width(part: str | Box) -> float:
    return part.width if isinstance(part, Box) else text_width(part)


def _unbroken(cell: Sequence[str | Box]) -> float:
    """The widest stretch in which a line cannot break."""
    widest = stretch = 0.0
    for before, part in zip(["", *cell], cell):
        words = [part] if isinstance(part, Box) else re.split("[ \u2003]", part)
        for place, piece in enumerate(words):
            breaks = place > 0 or (isinstance(before, Box) and isinstance(piece, Box))
            width = 3.0 if isinstance(piece, str) and len(piece) > LONG_WORD else _width(piece)
            stretch = width if breaks else stretch + width
            widest = max(widest, stretch)
    return widest + 0.2
