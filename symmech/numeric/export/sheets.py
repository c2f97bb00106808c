"""The routines laid out on sheets: a row for each constant, and a column for each value that varies."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName

from symmech.errors import SymmechError
from symmech.kernels.cell_printer import CellPrinter
from symmech.kernels.expression_printer import InfixPrinter, identifier
from symmech.kernels.graph import Level
from symmech.kernels.procedure import Label
from symmech.kernels.routine import Routine, Source
from symmech.kernels.source_printer import printable
from symmech.numeric.export.contents import Contents

MOST_COLUMNS, LONGEST_FORMULA = 16384, 8000
ROW, BEFORE, EARLIER = "§", "¶", "¤"  # stand for row numbers in a column's formula
BOLD, _SHADE = Font(name="Calibri", size=11, bold=True), PatternFill("solid", fgColor="E8EDF3")


def text(sheet: Any, words: str, heading: bool = False) -> Cell:
    """Returns a cell that stays text, even if it starts like a formula."""
    cell = Cell(sheet, value=printable(words)[:32000])
    cell.data_type = "s"
    cell.quotePrefix = words.lstrip().startswith(("=", "+", "-", "@"))
    if heading:
        cell.font, cell.fill, cell.alignment = BOLD, _SHADE, Alignment(horizontal="right")
    return cell


def new_sheet(book: Workbook, title: str, header: Iterable[str] = ()) -> Any:
    sheet = book.create_sheet(title)
    if names := list(header):
        sheet.append([text(sheet, name, heading=True) for name in names])
        sheet.freeze_panes = "B2"
    for column, name in enumerate(names, 1):
        sheet.column_dimensions[get_column_letter(column)].width = min(max(15, len(name) + 3), 40)
    return sheet


class Columns:
    """Formulas that are the same in each row of a sheet, which has a row of headings and a row of names."""

    def __init__(self, title: str) -> None:
        self.title, self.headings, self.names, self.formulas = title, list[str](), list[str](), list[str]()
        self.rows = 2

    def add(self, name: str, formula: str = "", heading: str = "") -> str:
        """Returns the new column's cell."""
        if len(self.names) == MOST_COLUMNS or len(formula) > LONGEST_FORMULA:
            raise SymmechError("These formulas do not fit on a sheet. Export fewer outputs, or give fewer positions.")
        self.headings.append("" if heading == next(filter(None, reversed(self.headings)), "") else heading)
        self.names.append(name)
        self.formulas.append(formula)
        return f"{get_column_letter(len(self.names))}{ROW}"

    def start(self, book: Workbook) -> None:
        self.sheet = new_sheet(book, self.title)
        self.sheet.append([text(self.sheet, heading) if heading else None for heading in self.headings])
        self.sheet.append([text(self.sheet, name, heading=True) for name in self.names])
        self.sheet.freeze_panes, self.sheet.sheet_format.defaultColWidth = "B3", 15

    def append(self, first: object, before: int = 0, earlier: int = 0) -> int:
        """Adds a row with this first cell, and returns its number."""
        self.rows += 1
        numbers = {ord(ROW): str(self.rows), ord(BEFORE): str(before), ord(EARLIER): str(earlier)}
        self.sheet.append([first, *(f"={formula.translate(numbers)}" for formula in self.formulas[1:])])
        return self.rows


class CellLayout:
    """Gives each variable its cell. Parameters and constants also have defined names, which end in an underscore."""

    def __init__(self, book: Workbook, contents: Contents) -> None:
        self.book, self.contents, self.graph = book, contents, contents.routines.formulas.writer.graph
        self.constants = new_sheet(book, "Constants", ["name", "value", "part of"])
        self.constants.column_dimensions["A"].width = 22
        self.known: dict[int, Label] = {}
        self.taken: set[str] = set()
        self.parameters = [self.name(name, f"Parameters!$B${row}") for row, name in enumerate(contents.parameters, 1)]
        self.nothing = CellPrinter(self.graph, {}, self.look_up)
        self.usual = self.at_defaults("usual_design", contents.survey.shaping)
        self.facts = self._trace() if contents.routines.step else []
        if contents.survey.tabled:
            sheet = new_sheet(book, "Nodes", contents.routines.guessed)
            for row in contents.survey.nodes.tolist():
                sheet.append(row)
        if table := contents.routines.formulas.writer.lowering.table:
            sheet = new_sheet(book, "Tables", ["knots and coefficients"])
            for number in table:
                sheet.append([number])

    def name(self, wanted: str, cells: str) -> str:
        name = f"{identifier(wanted)}_"
        while name.lower() in self.taken:  # a workbook does not tell the cases apart
            name += "_"
        self.taken.add(name.lower())
        self.book.defined_names[name] = DefinedName(name, attr_text=cells)
        return name

    def constant(self, name: str, formula: str, heading: str) -> str:
        name = self.name(name, f"Constants!$B${self.constants.max_row + 1}")
        self.constants.append([text(self.constants, name), f"={formula}", text(self.constants, heading)])
        return name

    def at_defaults(self, name: str, slots: Iterable[int]) -> str:
        defaults = list(self.contents.parameters.values())
        tests = [
            f"(ABS({self.parameters[slot]} - {self.number(defaults[slot])}) > {abs(defaults[slot]) * 1e-15:.0E})"
            for slot in slots
        ]
        while len(tests) > 50:  # which keeps a formula within Excel's length
            tests[:50] = [self.constant("changed", " + ".join(tests[:50]), "")]
        return self.constant(name, f"{' + '.join(tests) or 0} = 0", "Whether parameters have their defaults")

    def number(self, x: float) -> str:
        return "-" * (x < 0) + self.nothing.literal(abs(float(x)))

    def look_up(self, op: str, row: str, column: int) -> str:
        if op == "entry":
            return f"INDEX(Tables!$A:$A, {row} + {column + 2})"
        stored, traced = (get_column_letter(column + first) for first in (1, 2))
        usual = f"INDEX(Nodes!${stored}:${stored}, {row} + 2)"
        return (
            f"IF({self.usual}, {usual}, INDEX(Branch!${traced}:${traced}, {row} + 4))"
            if self.contents.routines.step
            else usual
        )

    def place(self, routine: Routine, columns: Columns | None, read: Callable[[Source], str]) -> list[str]:
        """Lays out a routine, wholly among the constants if it has no columns. Returns its results."""
        writer, printer = routine.writer, CellPrinter(self.graph, {}, self.look_up)
        names = InfixPrinter(self.graph, routine.variables, writer.labels).names
        for node in routine.variables:
            (name, sign), source = names[node], routine.inputs.get(node)
            if source:
                cell = {"p": self.parameters, "motion": self.facts}.get(source.argument)
                printer.names[node] = Label(read(source) if cell is None else cell[source.place or 0], 1)
            elif node in self.known:
                printer.names[node] = self.known[node]
            else:
                formula, heading = printer.expression(sign * node)[0], writer.remarks.get(node) or writer.headings[node]
                if columns and self.graph[node].level is Level.VARYING:
                    printer.names[node] = Label(columns.add(name, formula, heading), sign)
                else:
                    printer.names[node] = self.known[node] = Label(self.constant(name, formula, heading), sign)
        return [printer.text(result)[0] for result in routine.results]

    def _trace(self) -> Sequence[str]:
        """Writes the sheet of the branch, with the seed in its third row. Returns the names of the motion's facts."""
        routines, survey, columns = self.contents.routines, self.contents.survey, Columns("Branch")
        assert routines.step and routines.summary
        self.facts, home = [], 4 + survey.grid.below
        rows = {
            "before": BEFORE,
            "earlier": EARLIER,
            "first": "$4",
            "home": f"${home}",
            "last": f"${home + survey.grid.above}",
        }

        def read(source: Source) -> str:
            if source.place is None:
                return f"A{ROW}"
            row = rows[source.argument]
            return f"{'Branch!$' * row.startswith('$')}{get_column_letter(source.place + 2)}{row}"

        for name in "offset", *routines.columns:
            columns.add(name, heading="The branch of any design, traced both ways from the assembly pose")
        columns.formulas[1 : 1 + len(routines.columns)] = self.place(routines.step, columns, read)
        columns.start(self.book)
        columns.sheet.append(["seed", *(f"={self.number(start)}" for start in routines.seed)])
        columns.rows += 1
        for offset in range(-survey.grid.below, survey.grid.above + 1):
            way = 1 if offset > 0 else -1
            columns.append(
                offset, *((home + offset - way, home + offset - way * (1 + (offset != 1))) if offset else (3, 3))
            )
        traced = self.place(routines.summary, None, read)
        return [
            self.constant(
                name, f"IF({self.usual}, {self.number(getattr(survey.motion, name))}, {formula})", "The branch"
            )
            for name, formula in zip(routines.facts, traced)
        ]
