"""Cross-sections and the bars made of them."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field, fields
from typing import Any

import sympy as sp
from sympy import Expr, pi

from symmech.model.bodies import Body
from symmech.model.values import exact

Dimensions = tuple[tuple[str, Expr], ...]


@dataclass(frozen=True)
class Shape:
    """What stresses need: the section moduli in bending and torsion, and the named dimensions that must be positive."""

    name: str
    Wy: Expr
    Wz: Expr
    Wt: Expr
    round: bool
    dimensions: Dimensions


@dataclass(frozen=True)
class Section:
    """A bar's material and cross-section. `Iy` and `Iz` are about the bar's y and z, `J` is the torsion constant."""

    _: KW_ONLY
    E: Any
    G: Any
    A: Any
    Iy: Any
    Iz: Any
    J: Any
    shape: Shape | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        for entry in fields(self)[:-1]:
            object.__setattr__(self, entry.name, exact(getattr(self, entry.name), f"The section's {entry.name}"))

    @classmethod
    def circle(cls, d: Any, *, E: Any, G: Any) -> Section:
        """A solid round bar of diameter `d`."""
        d = exact(d, "The section's diameter")
        return cls._round("circle", d, sp.S.Zero, (("diameter", d),), E, G)

    @classmethod
    def tube(cls, d: Any, bore: Any, *, E: Any, G: Any) -> Section:
        """A round tube of outer diameter `d` and inner diameter `bore`."""
        d, bore = exact(d, "The tube's outer diameter"), exact(bore, "The tube's bore")
        dimensions = ("diameter", d), ("wall, (d - bore) / 2,", (d - bore) / 2), ("mean diameter", (d + bore) / 2)
        return cls._round("tube", d, bore, dimensions, E, G)

    @classmethod
    def rectangle(cls, width: Any, height: Any, *, E: Any, G: Any) -> Section:
        """A solid bar, `width` along its y and `height` along its z."""
        width, height = exact(width, "The section's width"), exact(height, "The section's height")
        long, short = sp.Max(width, height), sp.Min(width, height)
        ratio = short / long
        # Saint-Venant's series, in the usual approximations: within 0.5 % for J and 4 % for the stress.
        J = long * short**3 * (sp.Rational(1, 3) - sp.Rational(21, 100) * ratio * (1 - ratio**4 / 12))
        Wt = long * short**2 / (3 + sp.Rational(9, 5) * ratio)
        Iy, Iz = width * height**3 / 12, height * width**3 / 12
        shape = Shape("rectangle", 2 * Iy / height, 2 * Iz / width, Wt, False, (("width", width), ("height", height)))
        return cls(E=E, G=G, A=width * height, Iy=Iy, Iz=Iz, J=J, shape=shape)

    @classmethod
    def _round(cls, name: str, d: Expr, bore: Expr, dimensions: Dimensions, E: Any, G: Any) -> Section:
        I = pi * (d**4 - bore**4) / 64
        shape = Shape(name, 2 * I / d, 2 * I / d, 4 * I / d, True, dimensions)
        return cls(E=E, G=G, A=pi * (d**2 - bore**2) / 4, Iy=I, Iz=I, J=2 * I, shape=shape)


@dataclass(frozen=True)
class Beam:
    """One straight piece between two named points."""

    body: Body
    start: str
    end: str
    section: Section
