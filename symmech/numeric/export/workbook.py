"""An export as a workbook of live formulas."""

from __future__ import annotations

import io
import re
import zipfile
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from openpyxl import Workbook
from openpyxl.chart import Reference, ScatterChart, Series
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from symmech.errors import SymmechError, listing
from symmech.files import replacing
from symmech.kernels.graph import Level
from symmech.kernels.source_printer import printable
from symmech.numeric.export.contents import Contents
from symmech.numeric.export.limit_sheets import LimitSheets
from symmech.numeric.export.sheets import BOLD, ROW, CellLayout, Columns, new_sheet, text
from symmech.symbolic.program import Quantity, needed
from symmech.symbolic.step import Solve

MOST_CELLS = 3_000_000
WIDE = 400  # operations; a longer derivation gets a fifth of the rows
MOST_CHARTS, MOST_CURVES = 4, 8
_COLOURS = "0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000", "999999"  # Okabe and Ito's
_ORDER = "Parameters", "Sweep", "About", "Check", "Constants", "Steps", "Tables", "Nodes", "Branch", "Limits", "Fitted"
_EPOCH = datetime(1980, 1, 1)  # every date in the file, so that the same model gives the same bytes
_USE = (
    "Change a value on the sheet Parameters, or a position in column A of Sweep, and the results follow. An error such "
    "as #N/A means no value, as out of reach. Steps has a column for each variable, and Constants a row for each that "
    "the parameters fix. Check compares with values that the formulas gave in 20 digits. The file holds formulas "
    "without their results, so let Excel leave its Protected View."
)


def write(contents: Contents, path: Path) -> None:
    _refuse_iterations(contents)
    program, routines, positions, book = contents.program, contents.routines, _positions(contents), Workbook()
    parameters, layout, steps = _parameters(book, contents), CellLayout(book, contents), Columns("Steps")
    position = steps.add(program.position.name)
    if program.turns:
        steps.add("degrees", f"DEGREES({position})")
    results = layout.place(routines.formulas, steps, lambda source: position)
    results = directs = [re.sub(rf"\b[A-Z]+{ROW}", r"Steps!\g<0>", result)[1:-1] for result in results]
    limits = None
    if contents.fits and routines.gap:
        (gap,) = layout.place(routines.gap, steps, lambda source: position)
        limits = LimitSheets(layout, steps, gap, contents.fits, positions)
        results = [limits.result(column, direct) for column, direct in enumerate(directs, 2)]
    if len(positions) * (len(steps.names) + len(results)) > MOST_CELLS or len(positions) > 10**5:
        raise SymmechError("This workbook would be too large to open. Export fewer outputs, or give fewer positions.")

    steps.start(book)
    sweep = new_sheet(book, "Sweep", ["time" if program.timed else "position", *program.outputs])
    for row, place in enumerate(positions.tolist(), 2):
        number = str(steps.append(f"=Sweep!A{row}"))
        sweep.append([place, *(f"={result.replace(ROW, number)}" for result in results)])
    _about(book, contents, _check(layout, steps, results))
    if limits:
        limits.write(directs)
    if len(positions) > 1:
        _charts(contents, parameters, sweep, steps.sheet, positions)
    for title in (title for title in reversed(_ORDER) if title in book):
        book.move_sheet(title, -book.sheetnames.index(title))
    _save(book, path, printable(program.title))


def _refuse_iterations(contents: Contents) -> None:
    program = contents.program
    if contents.routines.formulas.loops or contents.survey.iterates:
        rests_on = {name: needed(program.steps, [output.expr]) for name, output in program.outputs.items()}
        plain = [name for name, steps in rests_on.items() if not any(isinstance(step, Solve) for step in steps)]
        title = next(step.title for step in program.steps if isinstance(step, Solve))
        fewer = f", or only outputs that need none, such as {listing(plain[:3])}" if plain else ""
        raise SymmechError(
            f"A workbook cannot hold an iteration, and these formulas need Newton's method ({title}). "
            f"Export to .py, .c or .m{fewer}."
        )


def _positions(contents: Contents) -> np.ndarray:
    reach = contents.survey.reach
    if contents.positions.size or not contents.program.swept:
        return contents.positions if contents.positions.size else np.zeros(1)
    count = min(360 * reach.laps, 1440) // (5 if contents.routines.formulas.operations[Level.VARYING] > WIDE else 1)
    return np.linspace(reach.low, reach.high, count + 1) if not reach.limited else reach.positions(count + 1)


def _parameters(book: Workbook, contents: Contents) -> Any:
    sheet = book.worksheets[0]
    sheet.title, sheet.column_dimensions["B"].width = "Parameters", 14
    sheet.column_dimensions["A"].width = min(40, 4 + max(map(len, ["position", *contents.parameters])))
    for row, (name, default) in enumerate(contents.parameters.items(), 1):
        sheet.append([text(sheet, name), default])
        sheet.cell(row, 2).fill = PatternFill("solid", fgColor="FFF7DC")
    return sheet


def _check(layout: CellLayout, steps: Columns, results: list[str]) -> str:
    """Writes the sheet of reference values. Returns the formula of its verdict."""
    contents, references = layout.contents, layout.contents.references
    header = [f"{kind} at {place:g}" for place in references.positions for kind in ("formula", "reference")]
    sheet = new_sheet(layout.book, "Check", ["output", "misses", "allowed error", *header])
    rows = [str(steps.append(place)) for place in references.positions]
    for row, (name, result, allowed, *values) in enumerate(
        zip(contents.program.outputs, results, references.allowed, *references.values), 2
    ):
        pairs = [(get_column_letter(column), get_column_letter(column + 1)) for column in range(4, 4 + len(header), 2)]
        misses = " + ".join(f"IFERROR(ABS({found}{row} - {exact}{row}) > C{row}, TRUE) * 1" for found, exact in pairs)
        cells = [cell for number, value in zip(rows, values) for cell in (f"={result.replace(ROW, number)}", value)]
        sheet.append([text(sheet, name), f"={misses}", allowed, *cells])
    unchanged = layout.at_defaults("all_defaults", range(len(contents.parameters)))
    return f'=IF({unchanged}, IF(SUM(Check!B:B) = 0, "passes", "fails"), "needs the default parameters")'


def _about(book: Workbook, contents: Contents, verdict: str) -> None:
    sheet = new_sheet(book, "About")
    sheet.append(["Mechanism", text(sheet, f"{contents.program.title}: formulas written by symmech")])
    sheet.append(["Self-test", verdict])
    for heading, paragraphs in ({"Use": [_USE]} | contents.about(list(contents.parameters))).items():
        for number, paragraph in enumerate(paragraphs):
            sheet.append([None if number else heading, text(sheet, paragraph)])
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 14, 120
    for heading, paragraph in sheet.rows:
        heading.font, heading.alignment = BOLD, Alignment(vertical="top")
        paragraph.alignment = Alignment(vertical="top", wrap_text=True)
        lines = 1 if paragraph.data_type == "f" else 1 + len(paragraph.value) // 110
        sheet.row_dimensions[heading.row].height = min(3 + 15 * lines, 400)


def _charts(contents: Contents, parameters: Any, sweep: Any, steps: Any, positions: np.ndarray) -> None:
    """Adds a chart for each quantity beside the parameters, moments and forces first, and one beside the sweep."""
    program, count, kinds = contents.program, len(positions), dict[Quantity, list[int]]()
    for column, output in enumerate(program.outputs.values(), 2):
        kinds.setdefault(output.quantity, []).append(column)
    ranked = sorted(kinds, key=lambda kind: (kind is not Quantity.MOMENT, kind is not Quantity.FORCE))[:MOST_CHARTS]
    places = [(sweep, f"{get_column_letter(len(program.outputs) + 3)}2", ranked[0])]
    places += [(parameters, f"D{1 + 19 * number}", kind) for number, kind in enumerate(ranked)]
    peaks = [0, 0, *abs(np.array(contents.references.values)).max(axis=0)]
    for sheet, anchor, kind in places:
        chart, x = ScatterChart(), Reference(steps, 1 + program.turns, 3, max_row=count + 2)
        for column, colour in zip(
            [column for column in kinds[kind] if peaks[column]] or kinds[kind], _COLOURS[:MOST_CURVES]
        ):
            curve = Series(Reference(sweep, column, 1, max_row=count + 1), x, title_from_data=True)
            curve.marker.symbol, curve.smooth = "none", False
            curve.graphicalProperties.line.width, curve.graphicalProperties.line.solidFill = 19050, colour
            chart.series.append(curve)
        name = printable(program.swept.name if program.swept and not program.timed else "")
        chart.x_axis.title = (
            "time"
            if program.timed
            else f"{'angle' if program.turns else 'travel'} of {name}" + " (deg)" * program.turns
        )
        chart.y_axis.title, chart.width, chart.height, chart.roundedCorners = kind.value, 20, 9.4, False
        for axis in chart.x_axis, chart.y_axis:
            axis.delete, axis.tickLblPos, axis.title.overlay, axis.number_format = False, "low", False, "General"
            axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="DDDDDD"))
        if program.turns and np.ptp(positions) > 2:
            chart.x_axis.majorUnit = 45 * max(1, round(np.ptp(positions) / np.pi / 2))
            chart.x_axis.scaling.min = float(np.floor(np.degrees(positions.min()).round(6) / 45) * 45)
            chart.x_axis.scaling.max = float(np.ceil(np.degrees(positions.max()).round(6) / 45) * 45)
        sheet.add_chart(chart, anchor)


def _save(book: Workbook, path: Path, title: str) -> None:
    book.properties.title, book.properties.creator = title[:200], "symmech"
    book.properties.created = book.properties.modified = _EPOCH
    book.calculation.fullCalcOnLoad, packed = True, io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(packed, "w")).save()
    with replacing(path) as scratch, zipfile.ZipFile(packed) as parts, zipfile.ZipFile(scratch, "w") as archive:
        for name in parts.namelist():
            entry = zipfile.ZipInfo(name, _EPOCH.timetuple()[:6])
            entry.create_system = 0
            archive.writestr(entry, parts.read(name), zipfile.ZIP_DEFLATED)
