"""Symmetric positive definite systems by LDLᵀ, written out as steps. They need no pivoting."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from sympy import Expr, S

from symmech.errors import SymmechError
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.linear import Naming
from symmech.symbolic.rank import Row
from symmech.symbolic.worksheet import ROUTINE, Worksheet

Matrix = Mapping[Any, Row]


class LDL:
    """Factors `matrix`, which holds both triangles.

    Unknowns whose rows do not move go first, so that their share of the work leaves the loop over positions.
    """

    def __init__(self, sheet: Worksheet, matrix: Matrix) -> None:
        self._sheet = sheet
        # An entry is a list of terms until it is needed, so that each becomes one step.
        rows = {x: {y: [entry] for y, entry in row.items() if not absent(entry)} for x, row in matrix.items()}
        moving = {x: {y for y, entry in row.items() if sheet.moves(entry)} for x, row in matrix.items()}
        self.pivots: dict[Hashable, Expr] = {}
        self._below: dict[Hashable, dict[Hashable, Expr]] = {}
        while rows:
            x = min(rows, key=lambda x: (x in moving[x], bool(moving[x]), len(rows[x])))
            entries = {y: sheet.define(ROUTINE, total(terms)) for y, terms in rows.pop(x).items()}
            self.pivots[x] = entries.pop(x, S.Zero)
            if absent(self.pivots[x]):
                raise SymmechError(
                    "The stiffnesses lie so far apart at the defaults that the elastic equations are singular. "
                    "Give less extreme defaults, leave out the stiffness of what is rigid, or try the other `method`."
                )
            for y in entries:
                del rows[y][x]
                moving[y].discard(x)
            entries = {y: entry for y, entry in entries.items() if not absent(entry)}
            self._below[x] = {y: sheet.define(ROUTINE, entry / self.pivots[x]) for y, entry in entries.items()}
            later = list(entries)
            for place, y in enumerate(later):
                for z in later[place:]:
                    term = -times(self._below[x][y], entries[z])
                    rows[z][y] = rows[y].setdefault(z, [])
                    rows[y][z].append(term)
                    if sheet.moves(term):
                        moving[y].add(z)
                        moving[z].add(y)

    def forward(self, sides: Mapping[Any, Scalar]) -> dict[Hashable, Expr]:
        """Returns L⁻¹ applied to `sides`."""
        terms = {x: [sides.get(x, 0)] for x in self.pivots}
        result = {}
        for x, below in self._below.items():
            result[x] = self._sheet.define(ROUTINE, total(terms[x]))
            for y, factor in below.items():
                terms[y].append(-times(factor, result[x]))
        return result

    def solve(self, sides: Mapping[Any, Scalar], name: Naming) -> dict[Any, Expr]:
        """Writes the steps that solve for these right-hand `sides`, and returns the value of each unknown."""
        forward = self.forward(sides)
        solution: dict[Any, Expr] = {}
        for x in reversed(self.pivots):
            later = [-times(factor, solution[y]) for y, factor in self._below[x].items()]
            solution[x] = self._sheet.define(name(x), total([forward[x] / self.pivots[x], *later]))
        return solution


class ConstrainedLDL:
    """Solves `A x + Bᵀ y = f` and `B x = g` for independent rows B, where A is definite on the null space of B.

    Unless A is definite by itself, give its `typical_diagonal`.
    """

    def __init__(
        self, sheet: Worksheet, matrix: Matrix, constraints: Sequence[Row], typical: Mapping[Any, Expr] | None
    ) -> None:
        self._sheet, self._constraints = sheet, constraints
        # Adding ρ BᵀB changes no solution, and makes the matrix definite.
        self._weights = [_weight(sheet, row, typical) if typical else S.Zero for row in constraints]
        terms = {x: {y: [entry] for y, entry in row.items()} for x, row in matrix.items()}
        for row, weight in zip(constraints, self._weights):
            for x in row if typical else ():
                for y in row:
                    terms[x].setdefault(y, []).append(weight * row[x] * row[y])
        self.inner = LDL(sheet, {x: {y: total(parts) for y, parts in row.items()} for x, row in terms.items()})
        self._images = [self.inner.forward(row) for row in constraints]
        self._scaled = [
            {x: sheet.define(ROUTINE, value / self.inner.pivots[x]) for x, value in image.items()}
            for image in self._images
        ]
        count = range(len(constraints))
        schur = {(i, j): _dot(self._scaled[i], self._images[j]) for i in count for j in count if i <= j}
        self._outer = LDL(sheet, {i: {j: schur[min(i, j), max(i, j)] for j in count} for i in count})

    def solve(
        self, sides: Mapping[Any, Scalar], targets: Sequence[Scalar], name: Naming
    ) -> tuple[dict[Any, Expr], list[Expr]]:
        """Returns x and the multipliers y, where `sides` is f and `targets` is g."""
        if not self._constraints:
            return self.inner.solve(sides, name), []
        sides = self._plus(sides, [times(weight, target) for weight, target in zip(self._weights, targets)])
        image = self.inner.forward(sides)
        excess = {i: total((_dot(scaled, image), -targets[i])) for i, scaled in enumerate(self._scaled)}
        found = self._outer.solve(excess, lambda _: ROUTINE)
        multipliers = [found[i] for i in range(len(targets))]
        return self.inner.solve(self._plus(sides, [-y for y in multipliers]), name), multipliers

    def _plus(self, sides: Mapping[Any, Scalar], factors: Sequence[Scalar]) -> dict[Any, Scalar]:
        rows = list(zip(self._constraints, factors))
        return {x: total([sides.get(x, 0), *(times(row.get(x, 0), f) for row, f in rows)]) for x in self.inner.pivots}


def _dot(first: Mapping[Hashable, Expr], second: Mapping[Hashable, Expr]) -> Scalar:
    return total(times(value, second[x]) for x, value in first.items())


def typical_diagonal(sheet: Worksheet, matrix: Matrix, units: Mapping[Any, Scalar]) -> dict[Any, Expr]:
    """Returns a diagonal of the matrix's own magnitude. Diagonal entries times `units` share one dimension."""
    trace = total(times(row.get(x, 0), units[x]) for x, row in matrix.items())
    mean = sheet.define(ROUTINE, S.One if absent(trace) else trace / len(matrix))
    return {x: sheet.define(ROUTINE, mean / units[x]) for x in matrix}


def _weight(sheet: Worksheet, row: Row, typical: Mapping[Any, Expr]) -> Expr:
    """Returns a ρ that makes a constraint about as stiff as the matrix, so that adding it costs no digits."""
    return sheet.define(ROUTINE, 1 / total(entry**2 / typical[x] for x, entry in row.items()))
