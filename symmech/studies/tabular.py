"""What the results of all studies share: a table that prints, converts to pandas and writes CSV."""

from __future__ import annotations

import html
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from symmech.errors import SymmechError, suggestion
from symmech.files import PathLike, write_csv
from symmech.numeric.results import Named
from symmech.printing import printable

Columns = Mapping[str, Any]
Entry = TypeVar("Entry")


class Tabular:
    """A subclass gives a `_title` and its `_columns`, and may show a shorter table than it exports."""

    _MOST_ROWS = 40

    def _title(self) -> str:
        raise NotImplementedError

    def _columns(self) -> Columns:
        raise NotImplementedError

    def _shown(self) -> Columns:
        return self._columns()

    def _notes(self) -> Sequence[str]:
        return ()

    def to_pandas(self) -> Any:
        """A DataFrame with the columns of `write_csv`."""
        try:
            from pandas import DataFrame
        except ImportError:
            raise SymmechError("A DataFrame needs pandas. Install it, or use write_csv.") from None
        return DataFrame(self._columns())

    def write_csv(self, path: PathLike, *, decimal: str = ".", separator: str | None = None) -> Path:
        """Writes every digit, and names as text. The file appears whole or not at all.

        `decimal=","` writes decimal commas, with semicolons between the cells unless a `separator` is given.
        """
        columns = self._columns()
        texts = (str(cell) for column in columns.values() if isinstance(column, list) for cell in column)
        rows = (
            [cell.item() if isinstance(cell, np.generic) else cell for cell in row] for row in zip(*columns.values())
        )
        return write_csv(path, list(columns), rows, separator, decimal, texts)

    def __str__(self) -> str:
        return printable(repr(self))

    def __repr__(self) -> str:
        rows, numeric, notes = self._layout()
        rows = [list(map(printable, row)) for row in rows]
        widths = [max(map(len, column)) for column in zip(*rows)]
        pads = [str.rjust if right else str.ljust for right in numeric]
        lines = ("  ".join(pad(cell, width) for pad, cell, width in zip(pads, row, widths)).rstrip() for row in rows)
        return "\n".join([self._title(), *(lines if len(rows) > 1 else ()), *notes])

    def _repr_html_(self) -> str:
        rows, numeric, notes = self._layout()
        sides = [f' style="text-align:{"right" if right else "left"}"' for right in numeric]

        def line(tag: str, row: list[str]) -> str:
            return "<tr>" + "".join(f"<{tag}{s}>{html.escape(cell)}</{tag}>" for s, cell in zip(sides, row)) + "</tr>"

        body = line("th", rows[0]) + "".join(line("td", row) for row in rows[1:]) if len(rows) > 1 else ""
        after = "".join(f"<p>{html.escape(note)}</p>" for note in notes)
        return f"<p><b>{html.escape(self._title())}</b></p><table>{body}</table>{after}"

    def _layout(self) -> tuple[list[list[str]], list[bool], list[str]]:
        columns = self._shown()
        rows = list(islice(zip(*columns.values()), self._MOST_ROWS))
        hidden = len(next(iter(columns.values()))) - len(rows)
        numeric = [not any(isinstance(row[index], str) for row in rows) for index in range(len(columns))]
        notes = [f"and {hidden:,} more rows"] if hidden else []
        return [list(columns), *([_text(cell) for cell in row] for row in rows)], numeric, [*notes, *self._notes()]


class ByOutput(Tabular, Named[Entry]):
    """A result that is also a mapping from the outputs' names."""

    _entries: Mapping[str, Entry]
    __eq__, __hash__ = object.__eq__, object.__hash__

    def __getitem__(self, name: str) -> Entry:
        if name not in self._entries:
            raise SymmechError(f"This study has no output {name!r}. {suggestion(name, self._entries)}")
        return self._entries[name]

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


def columns_of(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> Columns:
    """Returns rows as columns under their headings. A heading that repeats, as a user's name may, gets a prime."""
    listed, columns = list(rows), dict[str, Any]()
    for index, name in enumerate(header):
        while name in columns:
            name += "'"
        columns[name] = [row[index] for row in listed]
    return columns


def _text(cell: Any) -> str:
    if isinstance(cell, str | bool | np.bool_):
        return str(cell)
    return "–" if np.isnan(cell) else f"{cell + 0:.6g}"
