"""From rows of cells to the two columns of a curve: where the data starts, and what the header calls it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from symmech.errors import SymmechError, listing, suggestion
from symmech.model.tables import units
from symmech.model.tables.numerals import DEGREE_SIGNS, is_numeral
from symmech.model.tables.rows import Row

_UNIT_SUFFIX = re.compile(r"\s*(?:[\[(/].*| in \S+)$")
_COUNTERS = re.compile(r"|#|n[or]?\.?|index|row|point|step|id", re.IGNORECASE)
_LOADS = re.compile(r"force|torque|load|moment|pressure|kraft", re.IGNORECASE)
_SPOILT = re.compile(r"#[A-Z/0]+[!?]?|nan|n/a|[-+]?\d[\d.,]* ?[^\W\d]{1,4}", re.IGNORECASE)  # was meant as a number
_COMMENT = re.compile(r"#(?:\s|$)")


@dataclass(frozen=True)
class Column:
    """A column of numbers, each with its line. Its `headings` are its name and perhaps its unit."""

    headings: tuple[str, ...]
    cells: tuple[tuple[int, str], ...]

    @property
    def name(self) -> str:
        return " ".join(self.headings)

    @property
    def in_degrees(self) -> bool:
        """Whether the header or the cells say that the numbers are degrees."""
        stated = len(self.headings) > 1 and re.fullmatch(units.LOAD_UNIT, self.headings[-1].strip("[]() "))
        named = not stated and any(
            map(units.names_degrees, (*self.headings, *(f"[{unit}]" for unit in self.headings[1:])))
        )
        return named or self.cells[0][1].endswith(tuple(DEGREE_SIGNS))

    @property
    def in_other_unit(self) -> bool:
        """Whether the header names a unit of position other than degrees."""
        return not self.in_degrees and any(units.names_unit(units.OTHER_UNITS, text) for text in self.headings)

    @property
    def may_hide_degrees(self) -> bool:
        """Whether the header has a unit that is not known, and might mean degrees."""
        signs = (f"[{unit}]" for unit in self.headings[1:] if units.is_stray_sign(unit))  # in a row of units
        return any(map(units.may_hide_degrees, (self.name, *self.headings, *signs)))

    @property
    def names_a_load(self) -> bool:
        return bool(_LOADS.fullmatch(_bare(self.headings[0] if self.headings else "")))

    @property
    def counts_rows(self) -> bool:
        """Whether the column merely numbers the rows."""
        texts = [text for _, text in self.cells]
        counts = any(texts == [str(first + row) for row in range(len(texts))] for first in (0, 1))
        return counts and bool(_COUNTERS.fullmatch(self.name))


@dataclass(frozen=True)
class Sheet:
    """The columns that hold numbers. `line` is that of the header, or else of the first numbers."""

    columns: tuple[Column, ...]
    line: int
    separator: str
    remarks: tuple[str, ...]  # the lines above the numbers that belong to no column

    def pair(self, position: str | int | None, value: str | int | None) -> tuple[Column, Column]:
        """Returns the columns of the positions and of the values, from the user's choices if there are any."""
        x = None if position is None else self._chosen(position)
        y = None if value is None else self._chosen(value)
        rest = [column for column in self.columns if column is not x and column is not y]
        if len(self.columns) > 2 and rest[0].counts_rows and any(column.name for column in rest):
            del rest[0]
        if x is None:
            x = rest.pop(0)
            if y and not x.in_degrees and any(column.in_degrees for column in rest):
                raise self._undecided("positions", "position", [x, *rest])
            if x.names_a_load and not y and not rest[0].names_a_load and not rest[0].in_degrees:
                raise self._undecided("positions", "position", [rest[0], x])
        if y is None and len(rest) > 1:
            raise self._undecided("values", "column", rest)
        if x is y:
            raise SymmechError("The positions and the values are the same column. Choose two.")
        return x, y or rest[0]

    def _chosen(self, key: str | int) -> Column:
        if isinstance(key, int) and 0 <= key < len(self.columns):
            return self.columns[key]
        for spelling in (str.strip, _bare):
            found = [
                column
                for column in self.columns
                if spelling(str(key)) in map(spelling, (column.name, *column.headings))
            ]
            if len(found) > 1:
                raise SymmechError(f"Line {self.line} has several columns {key!r}. Choose by number, counted from 0.")
            if found:
                return found[0]
        names = [column.name for column in self.columns if column.name]
        raise SymmechError(f"Line {self.line} has no column of numbers {key!r}. {suggestion(key, names)}")

    def _undecided(self, what: str, option: str, columns: list[Column]) -> SymmechError:
        numbers = {id(column): index for index, column in enumerate(self.columns)}
        keys = [repr(column.name or numbers[id(column)]) for column in columns]
        commas = " If the commas are decimal commas, separate the cells by semicolons." * (self.separator == ",")
        return SymmechError(
            f"Line {self.line} is ambiguous: columns {listing(keys)} could each hold the {what}. "
            f"Choose one, as in {option}={keys[0]}.{commas}"
        )


def find_columns(rows: list[Row], separator: str, wanted: object = None) -> Sheet:
    """Finds the columns of numbers and their headings. `wanted` is the name of the values' column, if one was given."""
    start = _start(rows, wanted)
    data = [row for row in rows[start:] if not _COMMENT.match(row.cells[0])]
    while len(data[-1].filled) == 1 and data[-1].filled[0][:2].isalpha():  # a closing remark
        data.pop()
    header = _header([row for row in rows[:start] if separator != " " or len(row.cells) > 1])
    width = max(len(row.cells) for row in header or data[:1])
    for row in data:
        if len(row.cells) > width > 1 and any(map(is_numeral, row.cells[width:])):
            raise SymmechError(
                f"Line {row.line} has {len(row.cells)} cells, but line {(header or data)[0].line} has {width}. "
                "Name every column, and separate the cells by semicolons if the numbers have decimal commas."
            )
    if width < 2:
        width = len(data[0].cells)
    columns = [
        Column(
            tuple(" ".join(row.cell(index).split()) for row in header if row.cell(index)),
            tuple((row.line, row.cell(index)) for row in data),
        )
        for index in sorted({i for row in data[:1000] for i, cell in enumerate(row.cells[:width]) if is_numeral(cell)})
    ]
    if len(columns) < 2:
        raise SymmechError(f"Line {data[0].line} has a gap. Give a position and a value on every line.")
    remarks = tuple(row.cells[0] for row in rows[:start] if len(row.cells) == 1)
    return Sheet(tuple(columns), (header or data)[0].line, separator, remarks)


def _start(rows: list[Row], wanted: object) -> int:
    """Returns the index of the first row of data. A faulty one counts, so that it is not taken for a title."""
    start = next((index for index, row in enumerate(rows) if is_numeral(row.filled[0]) and row.numerals > 1), None)
    if start is None:
        start = next((index for index, row in enumerate(rows) if row.numerals > 1), None)
    if start is None:
        where = f"Line {rows[-1].line} does not hold two numbers, nor does any other" if rows else "It is empty"
        raise SymmechError(
            f"{where}. Give a position and a value a line, separated by a comma, semicolon, tab or space."
        )
    while start and _is_data(rows[start - 1], wanted):
        start -= 1
    return start


def _is_data(row: Row, wanted: object) -> bool:
    """Returns whether this row is data. A header may hold numbers too, if the user asks for such a column."""
    if _COMMENT.match(row.cells[0]) or (wanted in row.filled and not is_numeral(row.filled[0])):
        return False
    return bool(row.numerals) or (len(row.filled) > 1 and all(map(_SPOILT.fullmatch, row.filled)))


def _header(above: list[Row]) -> list[Row]:
    """Returns the row of names, and the row of units under it if there is one."""
    above = [row for row in above if not all(re.fullmatch(r"[-=_]{2,}", cell) for cell in row.filled)]
    # A stray letter among units may be a degree sign in another encoding.
    legible = [text for row in above[-1:] for text in row.filled if not units.is_stray_sign(text)]
    if len(above) > 1 and len(above[-2].filled) > 1 and legible and all(map(_is_unit, legible)):
        return above[-2:]
    return above[-1:]


def _is_unit(text: str) -> bool:
    named = units.DEGREES.match(text) or units.OTHER_UNITS.match(text) or re.match(r"[kM]?N|lb|in\b|-$|unit", text)
    return text[0] in "[(" or ((bool(named) or units.names_degrees(f"[{text}]")) and len(text) < 12)


def _bare(name: str) -> str:
    return _UNIT_SUFFIX.sub("", name[:200].strip("# ")).casefold()
