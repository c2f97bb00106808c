"""The cells of an Excel workbook's sheet, as text."""

from __future__ import annotations

import io
import math
import warnings
import zipfile
from decimal import Decimal
from typing import Any

from symmech.errors import SymmechError, listing, suggestion
from symmech.model.tables.numerals import DEGREE_SIGNS, is_numeral

MOST_UNPACKED_BYTES = 256 * 2**20
_MOST_COLUMNS, _HEAD = 256, 1000


def sheet_cells(content: bytes, sheet: str | int | None, most_rows: int) -> list[list[str]]:
    """Returns the rows of the chosen sheet, or of the only visible one with numbers. Formulas give their values."""
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise SymmechError(f"It unpacks to over {MOST_UNPACKED_BYTES >> 20} MB. Save the table by itself.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            return _cells(_chosen(book.worksheets, sheet), most_rows)
    except (SymmechError, MemoryError):
        raise
    except Exception as error:  # a damaged workbook fails in many ways, in the ZIP and XML readers
        raise SymmechError(f"It is not a readable .xlsx workbook ({error}). Save it as .xlsx or as CSV.") from error


def _chosen(sheets: list[Any], key: str | int | None) -> Any:
    by_name = {sheet.title: sheet for sheet in sheets}
    if isinstance(key, int) and 0 <= key < len(sheets):
        return sheets[key]
    if key is not None:
        if not isinstance(key, str) or key not in by_name:
            raise SymmechError(f"It has no sheet {key!r}. {suggestion(key, by_name)}")
        return by_name[key]
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    filled = [sheet for sheet in visible if sum(sum(map(is_numeral, row)) > 1 for row in _cells(sheet, _HEAD)) > 1]
    if len(filled) > 1:
        names = [repr(sheet.title) for sheet in filled]
        raise SymmechError(f"The sheets {listing(names)} could each hold the table. Choose, as in sheet={names[0]}.")
    if not filled:
        raise SymmechError(
            "No sheet has two columns of numbers. If they are formulas, open the workbook and save their values."
        )
    return filled[0]


def _cells(sheet: Any, most_rows: int) -> list[list[str]]:
    sheet.reset_dimensions()  # some programs write a wrong size, which would cut the table short
    rows: list[list[str]] = []
    filled = 0
    for row in sheet.iter_rows():
        rows.append([_text(cell) for cell in row[:_MOST_COLUMNS]])
        filled += any(rows[-1])
        if filled > most_rows or len(rows) >= 2**20:  # Excel has no more
            break
    return rows


def _text(cell: Any) -> str:
    """Returns a cell as text. A number is written as 125e-2, so that it fits a table with either decimal mark."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        return "" if value is None else str(value)
    sign, digits, exponent = Decimal(repr(value)).as_tuple()
    text = str(int(value)) if value == int(value) and abs(value) < 1e15 else None
    text = text or f"{'-' * sign}{''.join(map(str, digits))}e{exponent}"
    shown = cell.number_format.replace('"', "").replace("\\", "").rstrip()
    return text + "°" * (shown[-1:] in tuple(DEGREE_SIGNS) or shown.endswith("deg"))
