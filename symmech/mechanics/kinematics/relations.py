"""Solving the linear relations of gears, belts and screws for the coordinates that they fix."""

from __future__ import annotations

from symmech.mechanics.kinematics.float_sheet import Sheet
from symmech.model.relations import Coordinate, LinearRelation
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.worksheet import ROUTINE


def solve_linear(
    sheet: Sheet, relations: list[LinearRelation], known: dict[Coordinate, Scalar]
) -> dict[Coordinate, Scalar]:
    """Returns the coordinates that follow from the `known` ones, by Gauss-Jordan elimination."""
    rows = []
    for relation in relations:
        if row := {
            key: ratio for key, ratio in relation.ratios.items() if key not in known and not sheet.is_zero(ratio)
        }:
            given = [-times(ratio, known[key]) for key, ratio in relation.ratios.items() if key in known]
            rows.append((row, [relation.offset, *given]))
    for row, side in rows:
        if not row:
            continue
        pivot = max(row, key=lambda key: abs(sheet.nominal(row[key])))
        for other, other_side in rows:
            if other is not row and pivot in other:
                factor = sheet.define(ROUTINE, other.pop(pivot) / row[pivot])
                other_side += [-times(factor, term) for term in side]
                for key in (key for key in row if key != pivot):
                    other[key] = sheet.define(ROUTINE, other.get(key, 0) - factor * row[key])
                    if sheet.is_zero(other[key]):
                        del other[key]
    single = [(*next(iter(row.items())), side) for row, side in rows if len(row) == 1]
    return {key: sheet.define(key.name, total(side) / ratio) for key, ratio, side in single}
