"""What a panel of a derivation's drawing shows: a part of the mechanism, and marks that carry symbols.

Places and directions are expressions of the steps, in ground axes. Labels are LaTeX, without dollar signs.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from sympy import Expr

from symmech.plots import style
from symmech.symbolic.geometry import Vec


class PanelStyle(Enum):
    """What a panel shows of the mechanism."""

    WHOLE = "the kinematic diagram, with its supports and drivers"
    FREE = "the bodies and their joints"
    OUTLINE = "the bars as thin lines"


@dataclass(frozen=True)
class Arrow:
    """A force or a moment."""

    place: Vec
    direction: Vec
    label: str
    colour: str = style.LOAD
    is_moment: bool = False


@dataclass(frozen=True)
class Length:
    """A label beside a link. With a direction to measure `along`, it gets a dimension line outside the drawing."""

    start: Vec
    end: Vec
    label: str
    along: Vec | None = None


@dataclass(frozen=True)
class Intensity:
    """The label of a line load, behind its arrows."""

    place: Vec
    direction: Vec
    label: str


@dataclass(frozen=True)
class Turn:
    """An angle at `place`, from the direction `start` to `end`, right-handed about `axis`.

    `radius` is a multiple of the usual one. At zero there is only the label.
    """

    place: Vec
    start: Vec
    end: Vec
    axis: Vec
    label: str
    radius: float = 1


@dataclass(frozen=True)
class Support:
    """A plane support that holds the forces along these directions, and perhaps the moment."""

    place: Vec
    forces: tuple[Vec, ...]
    clamps: bool


@dataclass(frozen=True)
class DrawnCut:
    """A cut through a bar or a joint."""

    place: Vec
    label: str


@dataclass(frozen=True)
class Ordinates:
    """A section force along a bar, drawn towards `side`. All are functions of ALONG, which runs up to `extent`.

    Each of the `labels` is keyed by the share of the bar at which it stands.
    """

    place: Vec
    side: Vec
    value: Expr
    extent: Expr
    labels: Mapping[float, str]


Mark = Arrow | Intensity | Length | Turn | Support | DrawnCut | Ordinates


@dataclass(frozen=True)
class Panel:
    """One drawing, of these `bodies` or else of all. Its heading is the plain `title`, or the LaTeX `formula`."""

    style: PanelStyle
    marks: Sequence[Mark] = ()
    title: str = ""
    formula: str = ""
    bodies: tuple[str, ...] = ()
    loaded: bool = False
