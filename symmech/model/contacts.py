"""Higher pairs. Each ties joints' positions together and passes a force between two bodies."""

from __future__ import annotations

from dataclasses import dataclass, field

from sympy import Expr

from symmech.model.bodies import Body
from symmech.model.joints import Joint


@dataclass(frozen=True, eq=False)
class Cam:
    """`first` is the cam and `second` the follower. Both of their joints sit on `carrier`."""

    name: str
    first: Body
    second: Body
    carrier: Body = field(repr=False)
    shaft: Joint = field(repr=False)
    follower: Joint = field(repr=False)
    law: Expr = field(repr=False)
    roller: Expr = field(repr=False)
    flanged: bool = field(repr=False)
    conjugate: bool = field(repr=False)


@dataclass(frozen=True, eq=False)
class Gear:
    """A spur pair, or without `teeth` a pinion (`first`) and a rack. `phase` is the second's advance."""

    name: str
    first: Body
    second: Body
    teeth: tuple[Expr, Expr] | None = field(repr=False)
    internal: bool = field(repr=False)
    pressure_angle: Expr = field(repr=False)
    phase: Expr = field(repr=False)


Pair = Joint | Cam | Gear
