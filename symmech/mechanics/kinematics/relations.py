"""The relations between coordinates while bodies are placed: solved where they are linear, and else as residuals."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from symmech.mechanics.kinematics.float_sheet import Sheet
from symmech.model.model import Model
from symmech.model.relations import Coordinate, Law, LinearRelation
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.sampling import sample
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class LawResidual:
    """A law whose leader is not known yet, as one of a group's equations. `value` gives the follower's coordinate."""

    law: Law
    value: Callable[[Law, Scalar], Scalar]

    @property
    def ratios(self) -> dict[Coordinate, Scalar]:
        return {self.law.follower: 1, self.law.leader: 0}

    def excess(self, values: Mapping[Coordinate, Scalar]) -> Scalar:
        return values[self.law.follower] - self.value(self.law, values[self.law.leader])


Relation = LinearRelation | LawResidual


def open_laws(
    model: Model, known: Mapping[Coordinate, Scalar], value: Callable[[Law, Scalar], Scalar] | None = None
) -> list[LawResidual]:
    """Returns the laws whose leaders are not `known`. By default they are evaluated in floats."""

    def in_floats(law: Law, leader: Scalar) -> Scalar:
        defaults = {symbol: np.float64(model.default(symbol)) for symbol in law.expr.free_symbols - {law.variable}}
        return sample(law.expr, defaults | {law.variable: np.mod(leader, 2 * np.pi) if law.repeated else leader})

    return [LawResidual(law, value or in_floats) for law in model.laws if law.leader not in known]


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
