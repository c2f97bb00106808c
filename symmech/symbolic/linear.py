"""Linear equations solved as steps, dividing only by what vanishes where the system is really singular.

Pivots are numbers, or entries that are alone in their row or column. What remains is solved by Cramer's rule
if it is small and square, and otherwise by orthogonalising its columns.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from sympy import Expr, S

from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.rank import Row
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE, Worksheet
from symmech.tolerances import PIVOT_GROWTH

Naming = Callable[[Any], Name]
Weight = Callable[[int], Expr]
Rows = dict[int, dict[Hashable, Expr]]
LARGEST_BY_CRAMER = 4


@dataclass(frozen=True)
class _Pivot:
    row: int
    unknown: Hashable
    entries: dict[Hashable, Expr]
    factors: dict[int, Expr]


class Elimination:
    """A system of full column rank, factored once for any number of consistent right-hand sides.

    Rows of different dimensions need a `weight`, by their index, that makes the squares of their entries alike.
    """

    def __init__(
        self, sheet: Worksheet, rows: Sequence[Row], determinant: Name = ROUTINE, weight: Weight | None = None
    ) -> None:
        self._sheet = sheet
        active: Rows = {}
        for index, row in enumerate(rows):
            entries = {unknown: sheet.define(ROUTINE, entry) for unknown, entry in row.items()}
            active[index] = {unknown: entry for unknown, entry in entries.items() if not absent(entry)}
        self._pivots: list[_Pivot] = []
        while choice := self._choose(active):
            self._pivots.append(self._eliminate(active, *choice))
        self._cores = [_core(sheet, part, determinant, weight) for part in _independent_parts(active)]

    @property
    def divisors(self) -> list[Expr]:
        """The expressions by which the solution divides. The system is singular exactly where one vanishes."""
        found = [pivot.entries[pivot.unknown] for pivot in self._pivots]
        found += [divisor for core in self._cores for divisor in core.divisors]
        return [divisor for divisor in found if not self._sheet.is_number(divisor)]

    def solve(self, sides: Sequence[Scalar], name: Naming) -> dict[Any, Expr]:
        """Writes the steps that solve for these right-hand `sides`, and returns the value of each unknown."""
        sheet, terms = self._sheet, [[side] for side in sides]
        solution: dict[Any, Expr] = {}
        for pivot in self._pivots:
            side = total(terms[pivot.row])
            if absent(side):  # as most are under a unit load
                continue
            if len(pivot.entries) == 1:
                solution[pivot.unknown] = sheet.define(name(pivot.unknown), side / pivot.entries[pivot.unknown])
            if pivot.factors:
                side = sheet.define(ROUTINE, side)
            terms[pivot.row] = [side]
            for row, factor in pivot.factors.items():
                terms[row].append(-times(factor, side))
        for core in self._cores:
            solution |= core.solve({row: sheet.define(ROUTINE, total(terms[row])) for row in core.rows}, name)
        for pivot in reversed(self._pivots):
            if pivot.unknown not in solution:
                others = [-times(entry, solution[x]) for x, entry in pivot.entries.items() if x != pivot.unknown]
                side, entry = total(terms[pivot.row] + others), pivot.entries[pivot.unknown]
                solution[pivot.unknown] = S.Zero if absent(side) else sheet.define(name(pivot.unknown), side / entry)
        return solution

    def _choose(self, active: Rows) -> tuple[int, Hashable] | None:
        """Returns the row and the unknown of the best safe pivot, or None if no entry is safe to divide by."""
        for index in [index for index, row in active.items() if not row]:
            del active[index]
        columns: dict[Hashable, list[Expr]] = {}
        for row in active.values():
            for unknown, entry in row.items():
                columns.setdefault(unknown, []).append(entry)
        square, best = len(columns) == len(active), None
        for index, row in active.items():
            for unknown, entry in row.items():
                fill = (len(row) - 1) * (len(columns[unknown]) - 1)
                if entry is S.One or entry is S.NegativeOne:
                    rank = (0, fill, len(row))
                elif len(columns[unknown]) == 1 or (square and len(row) == 1):
                    rank = (1, 0, len(row))
                elif self._is_sound(entry, columns[unknown]):
                    rank = (2, fill, len(row))
                else:
                    continue
                if best is None or rank < best[0]:
                    best = rank, index, unknown
        return None if best is None else best[1:]

    def _is_sound(self, entry: Expr, column: list[Expr]) -> bool:
        """Returns whether the entry is a number that is not small beside the rest of its column."""
        sheet = self._sheet
        return sheet.is_number(entry) and all(
            abs(sheet.generic(entry)) * PIVOT_GROWTH >= abs(sheet.generic(other)) for other in column
        )

    def _eliminate(self, active: Rows, index: int, unknown: Hashable) -> _Pivot:
        entries, factors = active.pop(index), {}
        for other, row in active.items():
            if unknown in row:
                factors[other] = self._sheet.define(ROUTINE, row.pop(unknown) / entries[unknown])
                for x, entry in entries.items():
                    if x != unknown:
                        row[x] = self._sheet.define(ROUTINE, total((row.get(x, 0), -times(factors[other], entry))))
                        if absent(row[x]):
                            del row[x]
        return _Pivot(index, unknown, entries, factors)


class _Cramer:
    """Solves a small square system by Cramer's rule."""

    def __init__(self, sheet: Worksheet, rows: Rows, unknowns: list[Hashable], determinant: Name) -> None:
        self._sheet, self.rows, self._unknowns = sheet, rows, unknowns

        @cache
        def minor(among: tuple[int, ...], columns: tuple[Hashable, ...]) -> Expr:
            if not among:
                return S.One
            first = rows[among[0]]
            terms = [
                (-1) ** place * times(first[x], minor(among[1:], columns[:place] + columns[place + 1 :]))
                for place, x in enumerate(columns)
                if x in first
            ]
            return sheet.define(determinant if len(among) == len(rows) else ROUTINE, total(terms))

        self.divisors = [minor(tuple(rows), tuple(unknowns))]
        self._cofactors = {
            (row, x): (-1) ** (i + j) * minor(tuple(r for r in rows if r != row), tuple(u for u in unknowns if u != x))
            for i, row in enumerate(rows)
            for j, x in enumerate(unknowns)
        }

    def solve(self, sides: dict[int, Expr], name: Naming) -> dict[Hashable, Expr]:
        tops = {x: total(times(self._cofactors[row, x], sides[row]) for row in self.rows) for x in self._unknowns}
        return {x: self._sheet.define(name(x), top / self.divisors[0]) for x, top in tops.items()}


class _GramSchmidt:
    """Solves a system by the modified Gram-Schmidt process, without square roots.

    That is stable, and needs no choice of rows.
    """

    def __init__(self, sheet: Worksheet, rows: Rows, unknowns: list[Hashable], weights: dict[int, Expr]) -> None:
        self._sheet, self.rows, self._weights = sheet, rows, weights
        self._columns = {x: {index: row[x] for index, row in rows.items() if x in row} for x in unknowns}
        self._order: list[Hashable] = []
        self._squares: dict[Hashable, Expr] = {}
        self._shares: dict[Hashable, dict[Hashable, Expr]] = {}
        while waiting := [x for x in unknowns if x not in self._squares]:
            x = min(waiting, key=lambda x: len(self._columns[x]))
            self._order.append(x)
            self._squares[x] = sheet.define(ROUTINE, self._product(self._columns[x], self._columns[x]))
            self._shares[x] = {later: self._remove(x, self._columns[later]) for later in waiting if later != x}
        self.divisors = list(self._squares.values())

    def solve(self, sides: dict[int, Expr], name: Naming) -> dict[Hashable, Expr]:
        rest = dict(sides)
        shares = {x: self._remove(x, rest, last=x == self._order[-1]) for x in self._order}
        solution: dict[Hashable, Expr] = {}
        for x in reversed(self._order):
            later = [-times(share, solution[y]) for y, share in self._shares[x].items()]
            solution[x] = self._sheet.define(name(x), total([shares[x], *later]))
        return solution

    def _product(self, first: dict[int, Expr], second: dict[int, Expr]) -> Scalar:
        sums: dict[Scalar, list[Scalar]] = {}
        for index, entry in first.items():
            sums.setdefault(self._weights.get(index, 1), []).append(times(entry, second.get(index, 0)))
        return total(times(weight, total(terms)) for weight, terms in sums.items())

    def _remove(self, x: Hashable, vector: dict[int, Expr], last: bool = False) -> Expr:
        """Takes from `vector` its part along column `x`, and returns that share."""
        column, define = self._columns[x], self._sheet.define
        share = define(ROUTINE, self._product(column, vector) / self._squares[x])
        for index, entry in () if last or absent(share) else column.items():
            vector[index] = define(ROUTINE, total((vector.get(index, 0), -times(share, entry))))
            if absent(vector[index]):
                del vector[index]
        return share


def _core(sheet: Worksheet, rows: Rows, determinant: Name, weight: Weight | None) -> _Cramer | _GramSchmidt:
    unknowns = list(dict.fromkeys(unknown for row in rows.values() for unknown in row))
    if len(rows) == len(unknowns) <= LARGEST_BY_CRAMER:
        return _Cramer(sheet, rows, unknowns, determinant)
    weights = {index: weight(index) for index in rows} if weight else {}
    mixed = len(set(weights.values())) > 1
    return _GramSchmidt(sheet, rows, unknowns, {i: sheet.define(ROUTINE, w) for i, w in weights.items() if mixed})


def least_squares(sheet: Worksheet, rows: Sequence[Row], sides: Sequence[Scalar], name: Naming) -> dict[Any, Expr]:
    """Returns the least-squares solution, for equations that become consistent only as an iteration converges."""
    entries = {i: {x: S(entry) for x, entry in row.items() if not absent(entry)} for i, row in enumerate(rows)}
    unknowns = list(dict.fromkeys(unknown for row in entries.values() for unknown in row))
    return _GramSchmidt(sheet, entries, unknowns, {}).solve(dict(enumerate(map(S, sides))), name)


def _independent_parts(rows: Rows) -> list[Rows]:
    """Splits the rows into systems that have no unknown in common."""
    parts: list[tuple[set[Hashable], Rows]] = []
    for index, row in rows.items():
        touched = [part for part in parts if not part[0].isdisjoint(row)]
        parts = [part for part in parts if part[0].isdisjoint(row)]
        merged = {i: r for part in touched for i, r in part[1].items()} | {index: row}
        parts.append((set(row).union(*(part[0] for part in touched)), dict(sorted(merged.items()))))
    return [part[1] for part in parts]
