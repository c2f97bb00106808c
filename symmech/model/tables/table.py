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

from symmech.errors import SymmechError
from symmech.files import PathLike
from symmech.model.tables.columns import Column, sheet
from symmech.model.tables.numerals import decimal_mark, number
from symmech.model.tables.rows import FEWER_ROWS, MOST_ROWS, read_rows
from symmech.symbolic.curve import Curve, Pieces

Array = NDArray[np.float64]
TURN = 2 * math.pi
_ROUNDING = 1e-4  # 6.283 is a turn


class Table:
    """A curve through the points `(x, y)`. Call it on a position to get an expression for a load or a cam's lift.

    It joins the points by straight lines, or by a cubic `spline`, which a cam needs for its acceleration.
    A `periodic` table repeats; any other refuses positions outside its rows. By default a table is periodic if it
    spans whole turns and ends on its first value, or if its even steps stop one short of that.
    Positions that run like `degrees`, as from 0 to 360, are refused unless that option says whether they are.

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
        turn = None if periodic is False else _whole_turns(positions, values)
        if turn and (periodic or _closes(turn[1])):
            (positions, values), periodic = turn, True
        if periodic and spline and not _closes(values):
            raise SymmechError(
                f"A periodic spline must end as it starts, but {name!r} starts at {values[0]:g} and ends at "
                f"{values[-1]:g}. Make the last value equal to the first."
            )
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
    ) -> Table:
        """A table from a CSV file, as a spreadsheet saves it.

        `column` and `position` choose the values and the positions, by name or by number, if there are more than two
        columns. A column whose header names degrees becomes radians. `degrees` says whether the positions are in
        degrees, and `decimal` gives the decimal mark, where the file leaves that open.
        """
        if not isinstance(path, str | os.PathLike):
            raise SymmechError(f"Table.read takes a file's path, not a {type(path).__name__}. For arrays, use Table.")
        if decimal not in (None, ".", ","):
            raise SymmechError(f'decimal is "." or ",", not {decimal!r}.')
        try:
            rows, separator = read_rows(path)
            found = sheet(rows, separator, column)
            first, second = found.pair(position, column)
            cells = [cell for pair in zip(first.cells, second.cells) for cell in pair]
            mark = decimal or decimal_mark(cells, separator)
            x, y = np.array([number(*cell, mark) for cell in cells]).reshape(-1, 2).T
            if position is None and column is None and _are_swapped(first, second, x, y):
                first, second, x, y = second, first, y, x
            x, y = _points(x, y, lambda index: f"Line {first.cells[index][0]}")
            if degrees is None:
                degrees = _in_degrees(first, x, y, found.line)
            y = np.radians(y) if second.in_degrees else y
            name = Path(path).stem if column is None else f"{Path(path).stem} {column}"
            return cls(x, y, spline=spline, periodic=periodic, degrees=degrees, name=name)
        except SymmechError as error:
            raise SymmechError(f"Cannot read the table {path}. {error}") from None

    @property
    def x(self) -> Array:
        """The positions, rising. Angles are in radians."""
        return self._x.copy()

    @property
    def y(self) -> Array:
        return self._y.copy()

    @property
    def periodic(self) -> bool:
        return self._pieces.periodic

    def __call__(self, position: Any) -> Any:
        """An expression for a SymPy expression, a number for a number, and an array for an array."""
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
    """The points in rising order."""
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
    """Whether the angles come second: they rise through a turn, while the first column goes up and down."""
    if not second.in_degrees or first.in_degrees or not (y[1:] > y[:-1]).all():
        return False
    return bool((x[1:] <= x[:-1]).any() and _whole_turns(np.radians(y), x))


def _run_like_degrees(x: Array, y: Array) -> bool:
    return bool(x[-1] - x[0] < 721 and _whole_turns(np.radians(x), y))


def _in_degrees(column: Column, x: Array, y: Array, line: int) -> bool:
    if not column.in_degrees and not column.in_other_unit and _run_like_degrees(x, y):
        raise SymmechError(
            f"Line {line} names no unit for the positions, which run from {x[0]:g} to {x[-1]:g} as degrees would. "
            'Write "deg" in the header, or pass degrees=True. To take them as they stand, pass degrees=False.'
        )
    return column.in_degrees


def _whole_turns(x: Array, y: Array) -> tuple[Array, Array] | None:
    """The points over exactly one turn or two, if that is what they cover, with or without the closing row."""
    steps = np.diff(x)
    for period in (TURN, 2 * TURN):
        missing = x[0] + period - x[-1]
        if abs(missing) <= min(_ROUNDING * period, steps[-1] / 4):
            return np.append(x[:-1], x[0] + period), y
        if len(x) > 3 and np.allclose(steps, missing, rtol=0, atol=min(2 * _ROUNDING * period, steps[-1] / 4)):
            return np.append(x, x[0] + period), np.append(y, y[0])
    return None


def _closes(y: Array) -> bool:
    return bool(abs(y[-1] - y[0]) <= 1e-9 * np.abs(y).max())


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
