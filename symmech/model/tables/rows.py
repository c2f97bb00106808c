"""From a file to its rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from symmech.errors import SymmechError
from symmech.files import CLOSE_IT, PathLike, held_open
from symmech.model.tables.encodings import decode
from symmech.model.tables.numerals import is_numeral
from symmech.model.tables.workbooks import sheet_cells

MOST_ROWS = 100_000
MOST_BYTES = 32 * 2**20
_HEAD = 1000  # the rows that may precede the data, and from which the separator is told
_SEPARATORS = "\t;,"  # the comma comes last, because it also splits the decimals in the others' files
_WORKBOOK, _OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# The ways to split a header between columns that spaces separate: at wide gaps, after units, or at every word.
_HEADINGS = tuple(
    map(re.compile, (r'"[^"]*"|\S+(?: \S+)*', r'"[^"]*"|\S[^\[(]*[\[(][^\])]*[\])]|\S+(?: \S+)*',
                     r'"[^"]*"|[^\s\[(]*(?:\s*[\[(][^\])]*[\])])|\S+(?: in \S+| ?°)?', r"[\[(][^\])]*[\])]|\S+"))
)  # fmt: skip
FEWER_ROWS = f"A table holds at most {MOST_ROWS:,} rows. Keep fewer of them."


@dataclass(frozen=True)
class Row:
    """A row that is not empty. Its cells are stripped, and the last one is not empty."""

    line: int
    cells: tuple[str, ...]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def numerals(self) -> int:
        return sum(map(is_numeral, self.cells))


@dataclass(frozen=True)
class FileOptions:
    """What the user says about a file, where it leaves that open."""

    decimal: str | None = None
    encoding: str | None = None
    sheet: str | int | None = None


def read_rows(path: PathLike, options: FileOptions) -> tuple[list[Row], str]:
    """Returns the rows of a file and the separator of their cells, which is empty for a workbook."""
    content = _content(path)
    lines: Iterator[tuple[int, list[str]]]
    if content.startswith(_WORKBOOK):
        separator, lines = "", iter(enumerate(sheet_cells(content, options.sheet, MOST_ROWS + _HEAD), 1))
    elif options.sheet is not None:
        raise SymmechError("It is no workbook, and has no sheets. Leave out sheet=.")
    else:
        text = decode(content, options.encoding)
        separator = _separator(text, options.decimal)
        lines = _split_at_spaces(text) if separator == " " else _split(text, separator)
    rows = (_row(line, cells) for line, cells in lines if any(cell.strip() for cell in cells))
    kept = list(islice(rows, MOST_ROWS + _HEAD + 1))
    if len(kept) > MOST_ROWS + _HEAD:
        raise SymmechError(FEWER_ROWS)
    return kept, separator


def _split(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise SymmechError(f"Line {line} cannot be split into cells ({error}). Check its quotes.") from error


def _split_at_spaces(text: str) -> Iterator[tuple[int, list[str]]]:
    """Yields each line's number and cells. Empty cells leave no trace, so all rows must be equally long."""
    lines = list(enumerate(io.StringIO(text, newline=None), 1))
    first, words = next((number, _words(line)) for number, line in lines if _is_spaced(line))
    for number, line in lines:
        cells = _words(line)
        if not cells or (is_numeral(cells[0]) and (number >= first or len(cells) == len(words))):
            if cells and len(cells) != len(words):
                raise SymmechError(
                    f"Line {number} has {len(cells)} cells, but line {first} has {len(words)}. "
                    "Fill every cell, or separate the cells by semicolons."
                )
            yield number, cells
        elif number < first:
            yield number, _headings(line, len(words))
        else:
            yield number, cells if len(cells) == len(words) and not line.startswith("#") else [line]


def _words(line: str) -> list[str]:
    return [word.strip('"') for word in re.findall(r'"[^"]*"|[^ \t\n]+', re.sub(r"(?<=\d) °", "°", line))]


def _is_spaced(line: str) -> bool:
    """Returns whether the line starts with two numbers that only spaces separate."""
    words = _words(line[:1000])[:2]
    return len(words) == 2 and all(is_numeral(word) and word == word.strip(",") for word in words)


def _headings(line: str, count: int) -> list[str]:
    """Returns one heading for each column, or the whole line as a remark if it cannot be split so."""
    text = line[:1000].strip().lstrip("#%!").strip()
    for pattern in _HEADINGS:
        cells = [cell.strip().strip('"') for cell in pattern.findall(text)]
        if len(cells) == count and not any(map(is_numeral, cells)):
            return cells
    return [f"# {text}"]


def _content(path: PathLike) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        cure = CLOSE_IT if held_open(error, path) else "Give the path of a CSV file or an .xlsx workbook."
        raise SymmechError(f"{getattr(error, 'strerror', None) or error}. {cure}") from error
    if len(content) > MOST_BYTES:
        raise SymmechError(f"It is larger than {MOST_BYTES >> 20} MB. {FEWER_ROWS}")
    if content.startswith(_OLD_WORKBOOK):
        raise SymmechError("It is an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.")
    return content


def _separator(text: str, decimal: str | None) -> str:
    """Returns the separator that splits most of the first lines into numbers."""
    head = [line[:1000] for line in islice((line for line in io.StringIO(text, newline=None) if line.strip()), _HEAD)]

    def numerals(line: str, separator: str) -> list[bool]:
        cells = (cell.strip().strip('"') for cell in re.findall(rf'\s*"[^"]*"|[^{separator}]+', line))
        return [is_numeral(cell) for cell in cells if cell]

    found = {separator: [numerals(line, separator) for line in head] for separator in _SEPARATORS}
    scores = {separator: sum(sum(row) > 1 for row in rows) for separator, rows in found.items()}
    best = next(separator for separator, score in scores.items() if 2 * score >= max(scores.values()))
    spaced = [row for line, row in zip(head, found[best]) if _is_spaced(line)]
    if not spaced or 2 * len(spaced) < scores[best]:
        return best
    # Spaces also group thousands. They separate cells only if some line cannot be read otherwise.
    if not all(len(row) > 1 and all(row[:2]) for row in spaced):
        return " "
    if best == "," and len(spaced) >= scores[best] and decimal is None:
        raise SymmechError(
            'Its cells could be separated by commas or by spaces. Pass decimal="," if the commas are decimal commas, '
            'or else decimal=".".'
        )
    return " " if best == decimal == "," else best


def _row(line: int, cells: list[str]) -> Row:
    stripped = [unicodedata.normalize("NFC", cell.strip()) for cell in cells]
    while not stripped[-1]:
        stripped.pop()
    return Row(line, tuple(stripped))
