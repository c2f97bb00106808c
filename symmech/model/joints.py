"""Joints. A kind of joint is nothing but the motions that it allows."""

from __future__ import annotations

from dataclasses import dataclass, field

from sympy import Expr, S, Symbol

from symmech.errors import SymmechError
from symmech.model.bodies import Body

# A wrench's components. A motion is named by the component that would work on it.
COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
FX, FY, FZ, MX, MY, MZ = range(6)


@dataclass(frozen=True)
class Kind:
    """`freedoms` are in the joint frame: any slides, with a turn about z, all three turns, or none."""

    name: str
    freedoms: tuple[int, ...]


REVOLUTE = Kind("revolute", (MZ,))
PRISMATIC = Kind("prismatic", (FZ,))
CYLINDRICAL = Kind("cylindrical", (FZ, MZ))
SPHERICAL = Kind("spherical", (MX, MY, MZ))
FIXED = Kind("fixed", ())


@dataclass(frozen=True, eq=False)
class Joint:
    """Joins the point called `name` on each body. The joint frame is the first body's `Axis`."""

    name: str
    kind: Kind
    first: Body
    second: Body
    friction: Expr = field(default=S.Zero, repr=False)
    radius: Expr = field(default=S.Zero, repr=False)

    @property
    def bodies(self) -> tuple[Body, Body]:
        return self.first, self.second

    @property
    def has_position(self) -> bool:
        return len(self.kind.freedoms) == 1

    @property
    def turns(self) -> bool:
        return MZ in self.kind.freedoms

    @property
    def is_ball(self) -> bool:
        return MX in self.kind.freedoms

    @property
    def position(self) -> Symbol:
        """The joint's angle or travel, for use in loads and laws."""
        return self._symbol("position")

    @property
    def rate(self) -> Symbol:
        """The time derivative of `position`."""
        return self._symbol("rate")

    def other(self, body: Body) -> Body:
        return self.second if body is self.first else self.first

    def _symbol(self, what: str) -> Symbol:
        if not self.has_position:
            raise SymmechError(
                f"Joint {self.name!r} is {self.kind.name}, and only a revolute or a prismatic has a {what}."
            )
        return Symbol(f"{self.name}.{what}", real=True)
