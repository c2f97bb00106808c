"""Joint positions that follow from other joints' positions: drivers, cams and gears."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp
from sympy import Expr

from symmech.mechanics.kinematics.gearing import Mesh
from symmech.mechanics.kinematics.scratch import Sheet
from symmech.model.joints import Joint
from symmech.model.model import Model
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class Law:
    """`follower.position = expr`, of `leader.position`, taken modulo a turn if it is `repeated`."""

    name: str
    leader: Joint
    follower: Joint
    expr: Expr
    repeated: bool


def laws(model: Model) -> list[Law]:
    """Those of the further drivers, then those of the cams."""
    found = [Law(p.joint.name, model.driven[0], p.joint, p.law, False) for p in model.prescribed]
    for cam in model.cams:
        angle = cam.shaft.position
        periodic = cam.law.xreplace({angle: angle + 2 * sp.pi}) == cam.law
        found.append(Law(cam.name, cam.shaft, cam.follower, cam.law, not periodic))
    return found


def coordinate_name(joint: Joint) -> Name:
    return Name("theta" if joint.turns else "q", joint.name)


def geared(sheet: Sheet, meshes: list[Mesh], known: dict[Joint, Scalar]) -> dict[Joint, Scalar]:
    """The positions that the gear train fixes, given the `known` ones."""
    rows = []
    for mesh in meshes:
        row = {joint: ratio for joint, ratio in mesh.ratios.items() if joint not in known and not sheet.is_zero(ratio)}
        if row:
            given = [-times(ratio, known[joint]) for joint, ratio in mesh.ratios.items() if joint in known]
            rows.append((row, [mesh.offset, *given]))
    for row, side in rows:
        if not row:
            continue
        pivot = max(row, key=lambda joint: abs(sheet.nominal(row[joint])))
        for other, other_side in rows:
            if other is not row and pivot in other:
                factor = sheet.define(ROUTINE, other.pop(pivot) / row[pivot])
                other_side += [-times(factor, term) for term in side]
                for joint in (joint for joint in row if joint is not pivot):
                    other[joint] = sheet.define(ROUTINE, other.get(joint, 0) - factor * row[joint])
                    if sheet.is_zero(other[joint]):
                        del other[joint]
    single = [(*next(iter(row.items())), side) for row, side in rows if len(row) == 1]
    return {joint: sheet.define(coordinate_name(joint), total(side) / ratio) for joint, ratio, side in single}
