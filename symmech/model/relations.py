"""The coordinates of joints, and the relations that drivers and pairs impose on them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from sympy import Expr, Symbol

from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.step import Name

# A wrench's components. A freedom is named by the component that would work on it.
COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
FX, FY, FZ, MX, MY, MZ = range(6)


class Coordinate(NamedTuple):
    """The angle or the travel of the named joint in one of its freedoms."""

    joint: str
    freedom: int

    @property
    def turns(self) -> bool:
        return self.freedom >= MX

    @property
    def name(self) -> Name:
        return Name("theta" if self.turns else "q", self.joint)


INPUT = Coordinate("", FX)  # the swept input, which belongs to no joint


@dataclass(frozen=True)
class Law:
    """A relation that sets one coordinate, the `follower`, as a function of another, the `leader`.

    In `expr`, `variable` stands for the leader, modulo a turn if the law is `repeated`.
    """

    name: str
    leader: Coordinate
    follower: Coordinate
    variable: Symbol
    expr: Expr
    repeated: bool = False


@dataclass(frozen=True)
class LinearRelation:
    """The sum of `ratios` times their coordinates is `offset`. Any of them may follow from the others."""

    name: str
    ratios: dict[Coordinate, Scalar]
    offset: Scalar = 0

    def excess(self, values: Mapping[Coordinate, Scalar]) -> Scalar:
        """Returns the amount by which these coordinates miss the relation."""
        return total(ratio * values[coordinate] for coordinate, ratio in self.ratios.items()) - self.offset
