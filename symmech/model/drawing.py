"""The shapes with which a pair draws itself. Each lies at the point that has the pair's name."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr

from symmech.model.bodies import Body


@dataclass(frozen=True)
class Roller:
    """A disc on `body`. Its axis is that of the point `shaft` on the pair's first body, or if `radial` points to it."""

    body: Body
    radius: Expr
    shaft: str
    radial: bool = False


@dataclass(frozen=True)
class Face:
    """A flat face on the second body, square to the cam's `shaft` and, if there is one, to the follower's `slide`."""

    shaft: str
    slide: str | None


@dataclass(frozen=True)
class CamOutline:
    """The curves `profile`, `pitch` and `conjugate` among the pair's outputs, on its first body."""


@dataclass(frozen=True)
class Toothing:
    """Teeth in mesh on the pair's two bodies. Without `teeth` the second is a rack."""

    teeth: tuple[Expr, Expr] | None
    internal: bool = False


@dataclass(frozen=True)
class BeltRun:
    """Two pulleys, and the spans between them."""

    radii: tuple[Expr, Expr]
    crossed: bool


@dataclass(frozen=True)
class BrokenLine:
    """A broken line from a point of another body."""

    body: Body
    point: str


@dataclass(frozen=True)
class Thread:
    """A helix of the hand of `lead`, on a sliding joint's symbol."""

    lead: Expr


@dataclass(frozen=True)
class Cross:
    """The axes of the two bodies, as crossed arms. It stands in place of a joint's usual symbol, as do the next two."""


@dataclass(frozen=True)
class Pin:
    """A pin on the second body, in a slot of the first."""


@dataclass(frozen=True)
class Pad:
    """A plate on each body, square to the axis."""


Shape = Roller | Face | CamOutline | Toothing | BeltRun | BrokenLine | Thread | Cross | Pin | Pad
