"""Cross-sections and the bars made of them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field, fields
from typing import Any

import sympy as sp
from sympy import Expr, pi

from symmech.errors import SymmechError, listing
from symmech.model.bodies import Body
from symmech.model.values import exact

Dimensions = tuple[tuple[str, Expr], ...]
# The factors of the rigidity against each section force: N, Vy, Vz, T, My and Mz.
RIGIDITIES = (("E", "A"), ("shear", "G", "A"), ("shear", "G", "A"), ("G", "J"), ("E", "Iy"), ("E", "Iz"))
_STRAINS = ("stretching", "shear", "shear", "torsion", "bending about y", "bending about z")


@dataclass(frozen=True)
class Shape:
    """The section moduli of a standard section in bending and torsion, and its dimensions, which must be positive."""

    name: str
    Wy: Expr
    Wz: Expr
    Wt: Expr
    round: bool
    dimensions: Dimensions


@dataclass(frozen=True)
class Section:
    """A bar's material and cross-section. Properties that the analysis does not use may be left out.

    `E` and `G` are the moduli and `A` the area. `Iy` and `Iz` are the second moments about the bar's y and z, and `J`
    is the torsion constant. `density` spreads mass along the bars, besides the body's own. `shear` is the coefficient κ
    of the shear area κA; without it, the bars have no shear strain.

    Only the sections from `circle`, `tube` and `rectangle` have a stress output.

    >>> m.beam(shaft, ["A", "B"], Section(E=2.1e11, A=1e-3, Iz=2e-7))
    """

    _: KW_ONLY
    E: Any = None
    G: Any = None
    A: Any = None
    Iy: Any = None
    Iz: Any = None
    J: Any = None
    density: Any = 0
    shear: Any = None
    shape: Shape | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        for entry in fields(self)[:-1]:
            if (value := getattr(self, entry.name)) is not None or entry.name == "density":
                object.__setattr__(self, entry.name, exact(value, f"The section's {entry.name}"))
        for option, needs in ("density", ("A",)), ("shear", ("G", "A")):
            if getattr(self, option) not in (None, 0) and (lacking := self.lacking(needs)):
                raise SymmechError(f"A section with `{option}` needs {listing(lacking)}. Give it to the Section.")

    @classmethod
    def circle(cls, d: Any, *, E: Any = None, G: Any = None, density: Any = 0, shear: Any = None) -> Section:
        """Returns the section of a solid round bar of diameter `d`. The other arguments are those of `Section`.

        >>> Section.circle(0.04, E=2.1e11, G=8.1e10, density=7850, shear=0.9)
        """
        d = exact(d, "The section's diameter")
        return cls(E=E, G=G, density=density, shear=shear, **_round("circle", d, sp.S.Zero, (("diameter", d),)))

    @classmethod
    def tube(cls, d: Any, bore: Any, *, E: Any = None, G: Any = None, density: Any = 0, shear: Any = None) -> Section:
        """Returns the section of a round tube of outer diameter `d` and inner diameter `bore`.

        The other arguments are those of `Section`.

        >>> Section.tube(0.05, 0.04, E=2.1e11, G=8.1e10)
        """
        d, bore = exact(d, "The tube's outer diameter"), exact(bore, "The tube's bore")
        dimensions = ("diameter", d), ("wall, (d - bore) / 2,", (d - bore) / 2), ("mean diameter", (d + bore) / 2)
        return cls(E=E, G=G, density=density, shear=shear, **_round("tube", d, bore, dimensions))

    @classmethod
    def rectangle(
        cls, width: Any, height: Any, *, E: Any = None, G: Any = None, density: Any = 0, shear: Any = None
    ) -> Section:
        """Returns the section of a solid bar, `width` along its y and `height` along its z.

        In a planar model y lies in the plane, so the bar bends across its `width`. The other arguments are those of
        `Section`.

        >>> Section.rectangle(0.04, 0.01, E=7e10)
        """
        width, height = exact(width, "The section's width"), exact(height, "The section's height")
        long, short = sp.Max(width, height), sp.Min(width, height)
        ratio = short / long
        # Saint-Venant's series, in the usual approximations: within 0.5 % for J and 4 % for the stress.
        J = long * short**3 * (sp.Rational(1, 3) - sp.Rational(21, 100) * ratio * (1 - ratio**4 / 12))
        Wt = long * short**2 / (3 + sp.Rational(9, 5) * ratio)
        Iy, Iz = width * height**3 / 12, height * width**3 / 12
        shape = Shape("rectangle", 2 * Iy / height, 2 * Iz / width, Wt, False, (("width", width), ("height", height)))
        return cls(E=E, G=G, A=width * height, Iy=Iy, Iz=Iz, J=J, density=density, shear=shear, shape=shape)

    def lacking(self, properties: Iterable[str]) -> list[str]:
        """Returns those of these properties that were left out."""
        return [name for name in properties if getattr(self, name) is None]

    def rigidity(self, component: int) -> Expr | None:
        """Returns EA, κGA, GJ or EI, by the section force that it resists. It is None if a property was left out."""
        properties = RIGIDITIES[component]
        return None if self.lacking(properties) else sp.Mul(*(getattr(self, name) for name in properties))

    def complaint(self, component: int, bar: str) -> str:
        """Returns the error message for a bar that needs a rigidity which this section lacks."""
        lacking = listing(self.lacking(RIGIDITIES[component]))
        return (
            f"The section of bar {bar} has no {lacking}, which its {_STRAINS[component]} needs. Give it to the Section."
        )


def _round(name: str, d: Expr, bore: Expr, dimensions: Dimensions) -> dict[str, Any]:
    I = pi * (d**4 - bore**4) / 64
    shape = Shape(name, 2 * I / d, 2 * I / d, 4 * I / d, True, dimensions)
    return {"A": pi * (d**2 - bore**2) / 4, "Iy": I, "Iz": I, "J": 2 * I, "shape": shape}


@dataclass(frozen=True)
class Beam:
    """A bar between two named points. It is straight, or part of the `circle` through three named points."""

    body: Body
    start: str
    end: str
    section: Section
    circle: tuple[str, str, str] | None = None


@dataclass(frozen=True)
class FreeStrain:
    """A strain without stress, of the bars from `start` to `end` or, without those, of the whole body."""

    body: Body
    strain: Expr
    start: str | None = None
    end: str | None = None
