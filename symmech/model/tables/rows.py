"""From a file's bytes to its rows of cells, whatever the encoding and the separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from itertools import islice

from symmech.errors import SymmechError
from symmech.files import PathLike
from symmech.model.tables.numerals import is_numeral

MOST_ROWS = 100_000
MOST_BYTES = 32 * 2**20
_HEAD = 1000  # the rows that may precede the data, and from which the separator is told
_SEPARATORS = "\t;,"  # the comma comes last, because it also splits the decimals in the others' files
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))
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


def read_rows(path: PathLike) -> tuple[list[Row], str]:
    """The rows, and the separator of their cells."""
    text = _decoded(_content(path)).translate(_INVISIBLE)
    separator = _separator(text)
    rows: list[Row] = []
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append(_row(line, cells))
            if len(rows) > MOST_ROWS + _HEAD:
                raise SymmechError(FEWER_ROWS)
            line = reader.line_num + 1
    except csv.Error as error:
        raise SymmechError(f"Line {line} cannot be split into cells ({error}). Check its quotes.") from error
    return rows, separator


def _content(path: PathLike) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise SymmechError(f"{getattr(error, 'strerror', None) or error}. Give the path of a CSV file.") from error
    if len(content) > MOST_BYTES:
        raise SymmechError(f"It is larger than {MOST_BYTES >> 20} MB. {FEWER_ROWS}")
    if content.startswith(_WORKBOOKS):
        raise SymmechError("It is a workbook. Save the sheet as CSV.")
    return content


def _decoded(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content.count(0) > len(content) / 4:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    if encoding:
        return content.decode(encoding, errors="replace")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _separator(text: str) -> str:
    head = list(islice((line for line in io.StringIO(text, newline=None) if line.strip()), _HEAD))
    scores = {
        separator: sum(
            sum(is_numeral(cell.strip().strip('"')) for cell in re.findall(rf'\s*"[^"]*"|[^{separator}]+', line)) > 1
            for line in (line[:1000] for line in head)
        )
        for separator in _SEPARATORS
    }
    return next(separator for separator, score in scores.items() if 2 * score >= max(scores.values()))


def _row(line: int, cells: list[str]) -> Row:
    stripped = [unicodedata.normalize("NFC", cell.strip()) for cell in cells]
    while not stripped[-1]:
        stripped.pop()
    return Row(line, tuple(stripped))
