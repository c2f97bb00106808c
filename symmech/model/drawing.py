"""The shapes with which a pair draws itself. Each lies at the point that has the pair's name."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr

from symmech.model.bodies import Body


@dataclass(frozen=True)
class Roller:
    """A disc on `body`, whose axis is that of the point `axis` on the pair's first body."""

    body: Body
    radius: Expr
    axis: str


@dataclass(frozen=True)
class Profile:
    """The curves `profile`, `pitch` and `conjugate` among the pair's outputs, on its first body."""


@dataclass(frozen=True)
class Toothing:
    """Teeth in mesh on the pair's two bodies. Without `teeth` the second is a rack."""

    teeth: tuple[Expr, Expr] | None
    internal: bool = False


Shape = Roller | Profile | Toothing
