"""A document as LaTeX, for pdflatex and the packages of a small TeX Live."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from itertools import groupby, zip_longest

from symmech.report.document import TEXT_WIDTH, Block, Bullets, Document, Equations, Figure, Paragraph, TableBlock, Text
from symmech.report.formats.templates import template
from symmech.report.typesetting.boxes import Box, text_width, tidy
from symmech.report.typesetting.escaping import stretches, text_mode
from symmech.report.typesetting.lines import aligned

# In lines of 12 pt: the first page below its title.
FIRST_PAGE = 57.0
_LINES_PER_INCH, _LETTER = 6.0, 0.46
_GUTTER = 1.2
# In ems: the room for a table beside a figure.
_BESIDE = 23.5
_TALLEST = 10  # lines
_SPACES = {"\u00a0": "~", "\u2003": r"\quad "}
# In characters: a longer word may break.
_LONGEST = 40


def source(document: Document, files: Mapping[str, str]) -> str:
    """Returns the LaTeX. `files` names each figure's file, by the figure's key."""
    return template("report.tex").render(
        document=document,
        files=files,
        kind=lambda block: type(block).__name__,
        text=_text,
        aligned=aligned,
        columns=_columns,
        rows=_rows,
        is_short=_is_short,
        BESIDE=_BESIDE,
        TEXT_WIDTH=TEXT_WIDTH,
    )


def height(*blocks: Block) -> float:
    """Estimates the height that these blocks take on a printed page, in lines of text."""
    total = 0.0
    for block in blocks:
        if isinstance(block, Equations):
            total += 0.5 + sum(max(line.left.height, line.right.height) + 0.28 for line in block.lines)
        elif isinstance(block, TableBlock):
            total += _table_height(block, TEXT_WIDTH)
        elif isinstance(block, Figure):
            drawn = block.drawing.get_figheight() * _LINES_PER_INCH + 2
            total += max(drawn, _table_height(block.beside, _BESIDE) if block.beside else 0)
        elif isinstance(block, Paragraph | Bullets):
            for text in block.items if isinstance(block, Bullets) else [block.text]:
                total += 0.35 + math.ceil(_usual_width(text) / TEXT_WIDTH)
        else:
            total += 1.8
    return total


def _table_height(table: TableBlock, width: float) -> float:
    widths, _ = _columns(table, width)
    lines = (
        max(math.ceil(_usual_width(cell) / float(w)) for cell, w in zip(row, widths))
        for row in (table.head, *table.rows)
    )
    return 1.2 + sum(count + 0.12 for count in lines)


def _usual_width(text: Text) -> float:
    """Returns the likely width in ems, where `_width` errs on the wide side."""
    return sum(part.width if isinstance(part, Box) else _LETTER * len(part) for part in text)


def _text(text: Text | str, longest: int = _LONGEST) -> str:
    parts = []
    for is_text, group in groupby([text] if isinstance(text, str) else text, key=lambda part: isinstance(part, str)):
        if is_text:
            pieces = re.split("([\u00a0\u2003])", "".join(map(str, group)))
            parts += [_SPACES.get(piece) or text_mode(piece, longest) for piece in pieces]
        else:
            # An empty group keeps the space around a sign that continues a formula.
            formulas = (re.sub("^ ", "{} ", tidy(box.tex)) for box in group if isinstance(box, Box))
            parts.append(r"\allowbreak".join(f"${formula}$" for formula in formulas))
    return "".join(parts)


def _columns(table: TableBlock, width: float = TEXT_WIDTH) -> tuple[list[str], int]:
    """Returns the widths in ems, and the longest word that stays whole.

    Each column gets what cannot break in it, and the narrow ones are the first to get all that they want.
    """
    columns = list(zip(table.head, *table.rows))
    room, level = width - _GUTTER * (len(columns) - 1), width
    for longest in _LONGEST, 20, 12, 4:
        least = [max(_unbroken(cell, longest) for cell in column) for column in columns]
        if sum(least) <= room:
            break
    wanted = [max(sum(map(_width, cell)) for cell in column) for column in columns]
    while sum(widths := [max(low, min(high, level)) for low, high in zip(least, wanted)]) > room and level > 0:
        level -= 0.25
    return [f"{each:.2f}" for each in widths], longest


def _is_short(table: TableBlock) -> bool:
    """Returns whether it should stay on one page."""
    return sum(1 + sum(_width(part) for cell in row for part in cell) // TEXT_WIDTH for row in table.rows) <= _TALLEST


def _rows(table: TableBlock, widths: list[str]) -> Iterator[tuple[Text, ...]]:
    """Yields the rows, with a tall one cut into several, as a page cannot break within a row."""
    for row in table.rows:
        yield from zip_longest(*(_cut(cell, _TALLEST * float(width)) for cell, width in zip(row, widths)), fillvalue=[])


def _cut(cell: Text, most: float) -> list[Text]:
    parts: list[list[str | Box]] = [[]]
    used = 0.0
    for piece in (
        piece for part in cell for piece in (re.split("(?<=[ \u2003])", part) if isinstance(part, str) else [part])
    ):
        after_space = parts[-1] and isinstance(last := parts[-1][-1], str) and last.endswith((" ", "\u2003"))
        if used > most * (1 if after_space else 1.5):
            parts.append([])
            used = 0.0
        parts[-1].append(piece)
        used += _width(piece)
    return list(parts)


def _width(part: str | Box) -> float:
    return part.width if isinstance(part, Box) else text_width(part.replace("\u2003", "M").replace("\u00a0", " "))


def _unbroken(cell: Text, longest: int) -> float:
    """Returns the widest stretch in which a line cannot break."""
    widths = [0.0]
    for is_text, group in groupby(cell, key=lambda part: isinstance(part, str)):
        if not is_text:
            first, *rest = map(_width, group)
            widths[-1:] = [widths[-1] + first, *rest]
            continue
        for piece in re.split("([ \u2003\u00a0])", "".join(map(str, group))):
            first, *rest = (0.0, 0.0) if piece in (" ", "\u2003") else map(_width, stretches(piece, longest))
            widths[-1:] = [widths[-1] + first, *rest]
    return max(widths) + 0.2
