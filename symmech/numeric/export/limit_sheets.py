"""The sheets that give a workbook its limits at the change points among its positions."""

from __future__ import annotations

import numpy as np
from openpyxl.utils import get_column_letter

from symmech.numeric.export.fits import Fits
from symmech.numeric.export.sheets import ROW, CellLayout, Columns, new_sheet, text

# The rows after a change point's 32 samples. Each verdict is 0 if its fit holds, and otherwise an error.
_SUMMED = "allowed", "agreed", "both sides", "before", "after", "sides meet", "pole", "double pole"
_FIRST_BLOCK = 20


class LimitSheets:
    """The two sheets that give a workbook's limits at change points.

    `Limits` has the outputs at each change point's neighbours, and `Fitted` the fit at each row of `Steps`.
    """

    def __init__(self, layout: CellLayout, steps: Columns, gap: str, fits: Fits, positions: np.ndarray) -> None:
        self.layout, self.steps, self.fits, branch = layout, steps, fits, layout.contents.survey.branch
        low, high = positions.min() - fits.radius, positions.max() + fits.radius
        nearest = branch.nearest_change(np.concatenate([positions, np.linspace(low, high, 1025)])).round(12)
        self.centres = np.unique(nearest[(low <= nearest) & (nearest <= high)]).tolist()
        self.height, heading = 32 + len(_SUMMED), "Beside a change point"
        self.neighbours, *self.weights = (
            layout.name(name, f"Limits!${column}$2:${column}$17")
            for column, name in zip("ABCD", ("neighbours", "both_sides", "before", "after"))
        )
        radius = layout.number(fits.radius)
        self.gap = steps.add("gap", gap, heading)
        self.x = steps.add("x", f"{self.gap} / {radius}", heading)
        self.guard = steps.add(
            "too_near", f"IF(ABS({self.gap}) >= {layout.number(fits.formulas_hold)}, 0, NA())", heading
        )
        tests = (
            f"(ABS(A{ROW} - {self.gap} - {layout.number(centre)}) < {radius}) * {self.first_row(count)}"
            for count, centre in enumerate(self.centres)
        )
        found = steps.add("found", f"(ABS({self.x}) < 1) * ({' + '.join(tests) or 0})", heading)
        self.block = steps.add("first_sample", f"IF({found} > 0, {found}, NA())", heading)

    def first_row(self, count: int) -> int:
        return _FIRST_BLOCK + count * self.height

    def result(self, column: int, direct: str) -> str:
        """Returns the formula of an output, given the one that holds away from the change points."""
        letter, direct = get_column_letter(column), f"({direct} + Steps!{self.guard})"
        fitted, agreed = f"Fitted!{letter}{ROW}", f"INDEX(Limits!{letter}:{letter}, Steps!{self.block} + 33)"
        hidden = f"IFERROR(ABS({fitted} - {direct}) * Steps!{self.x}^4 > {agreed}, FALSE)"
        return f"IF(OR(ISERROR({fitted}), {hidden}), {direct}, {fitted})"

    def write(self, directs: list[str]) -> None:
        """Writes both sheets. `Steps` must have all its other rows by then."""
        self._fitted(len(directs))
        fits, number, outputs = self.fits, self.layout.number, list(self.layout.contents.program.outputs)
        sheet = new_sheet(self.layout.book, "Limits", ["neighbours", "both sides", "before", "after"])
        for numbers in zip(fits.neighbours, *fits.weights):
            sheet.append(numbers)
        sheet.append([])
        sheet.append([text(sheet, name, heading=True) for name in ("position", *outputs)])
        for count, centre in enumerate(self.centres):
            for nudge in 0, fits.nudge * (fits.unit + abs(centre)):
                for neighbour in fits.neighbours:
                    place = f"={number(centre + fits.radius * neighbour)} + {nudge:.0E}"
                    row = self.steps.append(f"=Limits!A{sheet.max_row + 1}")
                    sheet.append([place, *(f"={direct.replace(ROW, str(row))}" for direct in directs)])
            columns = [
                self._summed(get_column_letter(column), self.first_row(count)) for column in range(2, len(outputs) + 2)
            ]
            for name, *formulas in zip(_SUMMED, *columns):
                sheet.append([name, *formulas])

    def _fit(self, weights: str, samples: str, x: str) -> str:
        terms = f"{weights} / ({x} - {self.neighbours})"
        return f"SUMPRODUCT({terms} * {samples}) / SUMPRODUCT({terms})"

    def _summed(self, letter: str, first: int) -> list[str]:
        samples, nudged = (f"{letter}{row}:{letter}{row + 15}" for row in (first, first + 16))
        allowed, agreed, number = f"{letter}{first + 32}", f"{letter}{first + 33}", self.layout.number
        size = f"SUMPRODUCT(MAX(ABS({samples})))"
        highest = "ABS(SUMPRODUCT({0} * {1})) + ABS(SUMPRODUCT({0} * {2} * {1})) / 4"
        poles = [f"{self.weights[0]} * {self.neighbours}^{order}" for order in (1, 2)]
        before, after = (self._fit(weights, samples, "0") for weights in self.weights[1:])
        return [
            f"=2 * SUMPRODUCT(MAX(ABS({samples} - {nudged}))) + {number(self.fits.rounding)} * {size}",
            f"=1000 * {allowed} + {number(self.fits.agreement)} * {size}",
            *(
                f"=IF({highest.format(weights, samples, self.neighbours)} <= {allowed}, 0, NA())"
                for weights in self.weights
            ),
            f"=IF(ABS({before} - {after}) <= {agreed}, 0, NA()) + {letter}{first + 35} + {letter}{first + 36}",
            *(f"=IF({highest.format(weights, samples, self.neighbours)} <= {allowed}, 0, NA())" for weights in poles),
        ]

    def _fitted(self, count: int) -> None:
        columns, block, gap = Columns("Fitted"), f"Steps!{self.block}", f"Steps!{self.gap}"
        columns.add("position", heading="Polynomials through the neighbours of a change point, where they hold")
        for column, name in enumerate(self.layout.contents.program.outputs, 2):
            letter = get_column_letter(column)
            cells = [f"INDEX(Limits!{letter}:{letter}, {block} + {offset})" for offset in range(self.height)]
            both, before, after = (
                f"{cells[34 + side]} + {self._fit(weights, f'{cells[0]}:{cells[15]}', f'Steps!{self.x}')}"
                for side, weights in enumerate(self.weights)
            )
            meet = f"IF(ABS({gap}) >= {self.layout.number(self.fits.flat)}, 0, {cells[37]})"
            single, double = (
                f"{cells[37 + order]} + "
                + self._fit(self.weights[0], f"{cells[0]}:{cells[15]} * {self.neighbours}^{order}", f"Steps!{self.x}")
                + f" / Steps!{self.x}^{order}"
                for order in (1, 2)
            )
            pole = f"IF(ABS({gap}) >= {self.layout.number(self.fits.pole)}, IFERROR({single}, {double}), NA())"
            sides = f"IFERROR(IF({gap} < 0, {before}, {after}) + {meet}, {pole})"
            columns.add(name, f"IF(ISERROR({block}), NA(), IFERROR({both}, {sides}))")
        columns.start(self.layout.book)
        while columns.rows < self.steps.rows:
            columns.append(f"=Steps!A{columns.rows + 1}")
