"""A curve through measured points."""

from __future__ import annotations

import math
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sympy import Basic

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.files import PathLike
from symmech.model.tables.columns import Column, Sheet, find_columns
from symmech.model.tables.numerals import decimal_mark, number
from symmech.model.tables.rows import FEWER_ROWS, MOST_ROWS, FileOptions, read_rows
from symmech.model.tables.units import names_angle, names_degrees
from symmech.printing import Printable
from symmech.symbolic.curve import Curve, Pieces

Array = NDArray[np.float64]
TURN = 2 * math.pi


class Table(Printable):
    """A curve through the points `(x, y)`. Call it on a position to get an expression for a load or a cam's lift.

    Args:
        x: The positions, rising or falling.
        y: The values.
        spline: Joins the points by a cubic spline, which a cam needs for its acceleration, and not by straight lines.
        periodic: Whether it repeats. If not, positions outside its rows are refused. By default it does if it spans
            whole turns and ends on its first value, or if its even steps stop one short of that.
        close: Makes a measured cycle periodic, by taking the gap between its ends out as a steady drift.
        degrees: Whether the positions are in degrees. Required if they run as degrees would, as from 0 to 360.
        name: What messages and formulas call it.

    >>> load = Table([0, 90, 180, 360], [0, 40, 0, 0], degrees=True)
    >>> load(math.radians(405))
    20.0
    """

    def __init__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        spline: bool = False,
        periodic: bool | None = None,
        close: bool = False,
        degrees: bool | None = None,
        name: str = "table",
    ) -> None:
        positions, values = _points(_floats(x, "x"), _floats(y, "y"), lambda index: f"Row {index + 1}")
        if degrees is None and _run_like_degrees(positions, values):
            raise SymmechError(
                f"The positions of {name!r} run from {positions[0]:g} to {positions[-1]:g}, as degrees would. "
                "Pass degrees=True. To take them as they stand, as for a slide's travel, pass degrees=False."
            )
        if degrees:
            positions = np.radians(positions)
        if close and periodic is False:
            raise SymmechError(f"Table {name!r} is to be closed, which makes it periodic. Leave out periodic=False.")
        periodic = True if close else periodic
        turn = None if periodic is False else _whole_turns(positions, values)
        if turn and (periodic or _closes(turn[1])):
            (positions, values), periodic = turn, True
        if (close or (periodic and spline)) and not _closes(values):
            values = _without_drift(positions, values, name, close)
        coefficients = _coefficients(positions, values, spline, bool(periodic))
        self._pieces = Pieces(
            str(name), tuple(positions.tolist()), tuple(map(tuple, coefficients.tolist())), bool(periodic)
        )
        self._x, self._y = positions, values

    @classmethod
    def read(
        cls,
        path: PathLike,
        column: str | int | None = None,
        *,
        position: str | int | None = None,
        spline: bool = False,
        periodic: bool | None = None,
        degrees: bool | None = None,
        decimal: str | None = None,
        close: bool = False,
        sheet: str | int | None = None,
        encoding: str | None = None,
    ) -> Table:
        """Reads a table from a text file or an .xlsx workbook. A column whose header names degrees becomes radians.

        Args:
            path: The file. Commas, semicolons, tabs or spaces separate the cells of a text file.
            column: The values' column, by name or by number from 0, if there are more than two columns.
            position: The positions' column, likewise.
            spline, periodic, close, degrees: As for `Table`.
            decimal: The decimal mark, "." or ",", where the file leaves that open.
            sheet: A workbook's sheet, by name or by number from 0, if several hold numbers.
            encoding: A text file's encoding, such as "cp1251", if its column names come out wrong.

        >>> pressure = Table.read("indicator.xlsx", "Pressure", close=True)  # doctest: +SKIP
        """
        if not isinstance(path, str | os.PathLike):
            raise SymmechError(f"Table.read takes a file's path, not a {type(path).__name__}. For arrays, use Table.")
        if decimal not in (None, ".", ","):
            raise SymmechError(f'decimal is "." or ",", not {decimal!r}.')
        try:
            rows, separator = read_rows(path, FileOptions(decimal, encoding, sheet))
            found = find_columns(rows, separator, column)
            first, second = found.pair(position, column)
            cells = [cell for pair in zip(first.cells, second.cells) for cell in pair]
            mark = decimal or decimal_mark(cells, separator)
            x, y = np.array([number(*cell, mark) for cell in cells]).reshape(-1, 2).T
            if position is None and column is None and _are_swapped(first, second, x, y):
                first, second, x, y = second, first, y, x
            x, y = _points(x, y, lambda index: f"Line {first.cells[index][0]}")
            if degrees is None:
                degrees = _in_degrees(first, x, y, found)
            y = np.radians(y) if second.in_degrees else y
            name = Path(path).stem if column is None else f"{Path(path).stem} {column}"
            return cls(x, y, spline=spline, periodic=periodic, close=close, degrees=degrees, name=name)
        except SymmechError as error:
            raise SymmechError(f"Cannot read the table {path}. {error}") from None

    @property
    def x(self) -> Array:
        """The positions, rising. Angles are in radians."""
        return self._x.copy()

    @property
    def y(self) -> Array:
        """The values, in the order of `x`."""
        return self._y.copy()

    @property
    def periodic(self) -> bool:
        """Whether the curve repeats beyond its rows."""
        return self._pieces.periodic

    def __call__(self, position: Any) -> Any:
        """Returns the value at `position`, which may be a SymPy expression, a number or an array.

        >>> m.force(piston, "B", (-area * pressure(O.position), 0))  # doctest: +SKIP
        """
        if isinstance(position, Basic):
            return Curve(position, self._pieces, 0)
        if hasattr(position, "has_position"):
            raise SymmechError(f"Table {self._pieces.label!r} is called on a joint. Call it on the joint's .position.")
        return self._pieces.within(_floats(position, "position"))

    def __repr__(self) -> str:
        kind = ("periodic " if self.periodic else "") + (
            "spline" if len(self._pieces.coefficients[0]) > 2 else "linear"
        )
        return f"<Table {self._pieces.label!r}: {len(self._x)} rows from {self._x[0]:g} to {self._x[-1]:g}, {kind}>"


def _floats(values: Any, what: str) -> Array:
    if hasattr(values, "magnitude") and hasattr(values, "units"):
        raise SymmechError(
            f"A table's {what} carries the unit {values.units}. Give plain numbers, as from .m_as(unit)."
        )
    try:
        if np.iscomplexobj(values) or np.ma.is_masked(values):
            raise TypeError("some are complex or masked")
        array = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError) as error:
        raise SymmechError(f"A table's {what} must be real numbers: {error}.") from None
    if not np.isfinite(array).all():
        index = np.flatnonzero(~np.isfinite(array))[0]
        raise SymmechError(f"A table's {what} is {array.flat[index]} in row {index + 1}. Give a finite number.")
    return array


def _points(x: Array, y: Array, place: Callable[[int], str]) -> tuple[Array, Array]:
    """Returns the checked points in rising order. `place` names a row by its index, for messages."""
    if x.ndim != 1 or x.shape != y.shape:
        raise SymmechError(f"A table needs two flat arrays of one length, not the shapes {x.shape} and {y.shape}.")
    if len(x) < 2:
        raise SymmechError("A table needs at least two rows.")
    if len(x) > MOST_ROWS:
        raise SymmechError(FEWER_ROWS)
    if max(np.abs(x).max(), np.abs(y).max()) > 1e100:
        raise SymmechError(f"{place(int(np.maximum(abs(x), abs(y)).argmax()))} is too large. Use a larger unit.")
    direction = 1 if 2 * np.sum(x[1:] >= x[:-1]) >= len(x) - 1 else -1
    for index in np.flatnonzero(direction * np.diff(x) <= 0)[:1].tolist():
        raise SymmechError(
            f"{place(index + 1)} has the position {x[index + 1]:g} after {x[index]:g}. "
            "Sort the rows, and give each position once."
        )
    return x[::direction], y[::direction]


def _are_swapped(first: Column, second: Column, x: Array, y: Array) -> bool:
    """Returns whether the angles come second: they rise through a turn, and the first column does not."""
    if not second.in_degrees or first.in_degrees or not (y[1:] > y[:-1]).all():
        return False
    return bool((x[1:] <= x[:-1]).any() and _whole_turns(np.radians(y), x))


def _run_like_degrees(x: Array, y: Array) -> bool:
    return bool(x[-1] - x[0] < 721 and _whole_turns(np.radians(x), y))


def _in_degrees(column: Column, x: Array, y: Array, found: Sheet) -> bool:
    """Returns whether the positions are in degrees, and refuses a table that leaves this in doubt."""
    if column.in_degrees or column.in_other_unit:
        return column.in_degrees
    cure = 'Write "deg" in the header, or pass degrees=True. To take them as they stand, pass degrees=False.'
    if column.may_hide_degrees:
        raise SymmechError(f"Line {found.line}: the unit of the positions, {column.name!r}, is not known. {cure}")
    if not column.name and any(map(names_degrees, " ".join(found.remarks).split())):
        raise SymmechError(f"The lines above line {found.line} speak of degrees, but not for which column. {cure}")
    if _run_like_degrees(x, y) or (names_angle(column.name) and x[-1] - x[0] > 2.01 * TURN and (x == x.round()).all()):
        raise SymmechError(
            f"Line {found.line} names no unit for the positions, which run from {x[0]:g} to {x[-1]:g} as degrees "
            f"would. {cure}"
        )
    return False


def _without_drift(x: Array, y: Array, name: str, asked: bool) -> Array:
    """Returns the values less the straight line that brings both ends to their mean."""
    gap = y[-1] - y[0]
    if abs(gap) > (tolerances.MOST_DRIFT if asked else tolerances.SLIGHT_DRIFT) * np.ptp(y):
        raise SymmechError(
            f"A {'closed curve' if asked else 'periodic spline'} must end as it starts, but {name!r} starts at "
            f"{y[0]:g} and ends at {y[-1]:g}. Give one whole cycle, and make the last value equal to the first"
            + ("." if asked else ", or pass close=True.")
        )
    closed = y - gap * ((x - x[0]) / (x[-1] - x[0]) - 0.5)
    return np.append(closed[:-1], closed[0])


def _whole_turns(x: Array, y: Array) -> tuple[Array, Array] | None:
    """Returns the points over exactly one turn or two, with a closing row, or None if they cover neither."""
    steps = np.diff(x)
    for period in (TURN, 2 * TURN):
        missing = x[0] + period - x[-1]
        if abs(missing) <= min(tolerances.WHOLE_TURN * period, steps[-1] / 4):
            return np.append(x[:-1], x[0] + period), y
        if len(x) > 3 and np.allclose(
            steps, missing, rtol=0, atol=min(2 * tolerances.WHOLE_TURN * period, steps[-1] / 4)
        ):
            return np.append(x, x[0] + period), np.append(y, y[0])
    return None


def _closes(y: Array) -> bool:
    return bool(abs(y[-1] - y[0]) <= tolerances.EQUAL_ENDS * np.abs(y).max())


def _coefficients(x: Array, y: Array, spline: bool, periodic: bool) -> Array:
    with np.errstate(all="ignore"):
        coefficients = np.column_stack([y[:-1], np.diff(y) / np.diff(x)])
    if not (np.abs(coefficients) < 1e150).all():
        raise SymmechError("Two of the table's positions are too close to tell apart. Give each position once.")
    if not spline:
        return coefficients
    from scipy.interpolate import CubicSpline

    if periodic:
        return CubicSpline(x, np.append(y[:-1], y[0]), bc_type="periodic").c[::-1].T
    return CubicSpline(x, y).c[::-1].T
