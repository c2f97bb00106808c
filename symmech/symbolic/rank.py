"""Ranks and null spaces at the generic probe."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from symmech.symbolic.arithmetic import Number
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.worksheet import Worksheet

Row = Mapping[Any, Scalar]


class Echelon:
    """A growing set of independent sparse rows."""

    def __init__(self, sheet: Worksheet, rows: Iterable[Row] = ()) -> None:
        self._sheet = sheet
        self._rows: dict[Hashable, dict[Hashable, Number]] = {}
        for row in rows:
            self.add(row)

    def __len__(self) -> int:
        return len(self._rows)

    def add(self, row: Row) -> bool:
        """Adds the row if it is independent of the others, and returns whether it was."""
        rest = self._reduce(row)
        if rest:
            pivot = max(rest, key=lambda column: abs(float(rest[column])))
            self._rows[pivot] = {column: value / rest[pivot] for column, value in rest.items()}
        return bool(rest)

    def spans(self, row: Row) -> bool:
        """Returns whether the row is a linear combination of those that were added."""
        return not self._reduce(row)

    def null_space(self, columns: Iterable[Hashable]) -> list[dict[Any, Number]]:
        """Returns sparse vectors that every row maps to zero."""
        arithmetic, basis = self._sheet.probes.arithmetic, []
        for free in (column for column in columns if column not in self._rows):
            vector = {free: arithmetic.context.one}
            for pivot, row in reversed(self._rows.items()):
                terms = [value * vector[column] for column, value in row.items() if column in vector]
                if terms and (value := arithmetic.sum(terms)):
                    vector[pivot] = -value
            basis.append(vector)
        return basis

    def _reduce(self, row: Row) -> dict[Hashable, Number]:
        sheet = self._sheet
        given = {column: entry for column, entry in row.items() if not absent(entry)}
        rest = {
            c: entry if isinstance(entry, sheet.probes.mp.mpf) else sheet.generic(entry) for c, entry in given.items()
        }
        rest = {column: value for column, value in rest.items() if value}
        # An entry counts as zero beside the largest term that ever went into it.
        sizes = {column: abs(float(value)) for column, value in rest.items()}
        for pivot, other in self._rows.items():
            factor = rest.get(pivot)
            if factor is None:
                continue
            for column, value in other.items():
                term = factor * value
                sizes[column] = max(sizes.get(column, 0.0), abs(float(term)))
                rest[column] = rest.get(column, 0) - term
                if abs(float(rest[column])) <= sheet.probes.tolerance * sizes[column]:
                    del rest[column]
        return rest
