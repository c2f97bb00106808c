"""What every joint and higher pair tells the stages, so that none of them asks for its type."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, Protocol

import numpy as np
from sympy import Basic, Expr, S

from symmech.model.bodies import Body
from symmech.model.drawing import Shape
from symmech.model.relations import Coordinate, Law, LinearRelation
from symmech.symbolic.geometry import Frame, Pose, Scalar, Vec, Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import Worksheet

JointFrames = dict[tuple[str, Body], Frame]  # by a point's name and its body, in the body's own frame


@dataclass(frozen=True)
class Bound:
    """A value that must be positive, or if not `strict` at least zero. An `acute` one must also stay below π/2."""

    value: Expr
    what: str
    strict: bool
    acute: bool = False

    def conditions(self, value: Any) -> Iterator[tuple[Any, str, str]]:
        """Yields what must hold of a number or a formula, with the fault and the cure if it does not."""
        if self.strict:
            yield value > 0, f"{self.what} is not positive", "Give it a positive value."
        else:
            yield value >= 0, f"{self.what} is negative", "Give it zero or more."
        if self.acute:
            yield value < S.Pi / 2, f"{self.what} is π/2 or more", "Give it in radians, not degrees."


class Detail(NamedTuple):
    """An entry in a report's table of joints: plain words, and the values that they name."""

    words: str
    values: tuple[Expr, ...] = ()
    quantity: Quantity = Quantity.RATIO


class LoadLaw(NamedTuple):
    """The law of a kind of dependent load. `equation` is LaTeX, as is $…$ in the `sentence` that leads up to it."""

    sentence: str
    equation: str


class PairOutput(NamedTuple):
    """An output. A `supplementary` one comes after all others, and gives way where its label is taken."""

    label: str
    name: Name
    value: Scalar
    quantity: Quantity
    supplementary: bool = False


class Caution(NamedTuple):
    """A warning for the positions at which `condition` fails."""

    condition: Basic
    message: str
    cure: str


@dataclass(frozen=True)
class Contact:
    """The basis of the wrenches that a pair's first body can exert on its second.

    It is a unit wrench in each `carried` component of `frame`, with what is `coupled` to it in the same axes. The
    pair also acts along the coordinates in `shared`, by those factors. `outputs` rest on the geometry alone.
    """

    frame: Frame
    carried: tuple[int, ...]
    coupled: Mapping[int, Wrench] = field(default_factory=dict)
    shared: Mapping[Coordinate, Scalar] = field(default_factory=dict)
    outputs: tuple[PairOutput | Caution, ...] = ()

    def unit(self, component: int) -> Wrench:
        return Wrench.sum([Wrench.of(int(c == component) for c in range(6)), self.coupled.get(component, Wrench())])


@dataclass(frozen=True)
class DependentLoad:
    """A load of `factor` times the magnitude of the pair's reaction in the `measured` components.

    It acts along a `component` of the pair's frame. Without one it is friction, and opposes the `resisted` rate.
    Of a single component, the magnitude may be multiplied by a `gain` that depends on its sign, or be `least` at least.
    A load that `closes` lies along the line of action, so that the pair is rigid along the sum of the two.
    """

    name: Name
    factor: Scalar
    measured: tuple[int, ...]
    component: int | None = None
    gain: Callable[[Expr], Expr] | None = None
    least: Scalar = 0
    closes: bool = False


@dataclass(frozen=True)
class Geometry:
    """What is known of a mechanism before its bodies are placed."""

    sheet: Worksheet
    planar: bool
    joints: tuple[Any, ...]
    frames: JointFrames


class Kinematics(Protocol):
    """A mechanism whose bodies are placed, in ground axes. See `Configuration`."""

    @property
    def geometry(self) -> Geometry: ...
    @property
    def sheet(self) -> Worksheet: ...
    @property
    def round_size(self) -> Expr: ...
    def pose(self, body: Body) -> Pose: ...
    def point(self, body: Body, name: str) -> Vec: ...
    def frame(self, pair: Pair, body: Body) -> Frame: ...
    def carried(self, body: Body, local: Frame, label: str) -> Frame: ...
    def position(self, coordinate: Coordinate) -> Expr: ...
    def slopes(self, law: Law) -> tuple[Expr, Expr]: ...
    def sample(self, exprs: list[Expr], count: int, parameters: Any) -> tuple[np.ndarray, np.ndarray]: ...


@dataclass(frozen=True, eq=False)
class Pair:
    """Joins two bodies. A kind of pair is a subclass that overrides `contact`, and whatever else applies to it."""

    name: str
    first: Body
    second: Body

    rank: ClassVar[int] = 3  # outputs list the pairs by rank, then as declared
    driving: ClassVar[tuple[int, ...]] = ()  # the components without which it would pass no motion on
    bends_in_plane: ClassVar[bool] = False  # whether it carries a moment in a planar model
    # Sentences for a report, in which $…$ is LaTeX.
    assumptions: ClassVar[tuple[str, ...]] = ()
    constraint: ClassVar[str] = ""  # introduces the equation of its `relations`, with @ for its name

    @property
    def kind(self) -> str:
        """What reports and messages call it."""
        return type(self).__name__.lower()

    @property
    def bodies(self) -> tuple[Body, Body]:
        return self.first, self.second

    @property
    def point(self) -> str:
        """The name of the point at which it acts on both bodies."""
        return self.name

    @property
    def freedoms(self) -> tuple[int, ...]:
        """The components along which it moves as a joint."""
        return ()

    @property
    def is_coaxial(self) -> bool:
        """Whether it turns about the z of both bodies' frames, and moves in no other direction."""
        return False

    @property
    def laws(self) -> tuple[Law, ...]:
        """The coordinates that it sets as functions of others."""
        return ()

    @property
    def resisted(self) -> Coordinate | None:
        """The coordinate along which it loses power, if any."""
        return None

    @property
    def has_dependent_loads(self) -> bool:
        return self.resisted is not None

    def other(self, body: Body) -> Body:
        return self.second if body is self.first else self.first

    def bounds(self) -> Iterable[Bound]:
        return ()

    def constants(self) -> Iterable[Expr]:
        """Returns its values that have no bound, but must not depend on the motion."""
        return ()

    def relations(self, geometry: Geometry) -> Iterable[LinearRelation]:
        return ()

    def contact(self, kinematics: Kinematics) -> Contact:
        raise NotImplementedError

    def dependent_loads(self, kinematics: Kinematics, sense: Expr) -> Iterable[DependentLoad]:
        """Returns the loads that grow with its reaction. `sense` is the sign of the `resisted` coordinate's rate."""
        return ()

    def outputs(self, kinematics: Kinematics, wrench: Wrench) -> Iterable[PairOutput | Caution]:
        """Returns what a designer reads off its reaction, which is given in the axes of its contact's frame."""
        return ()

    def details(self) -> Iterable[Detail]:
        """Returns its entries in a report's table of joints."""
        return ()

    def given_laws(self) -> Iterable[Law]:
        """Returns the laws that the user gave it, whether they act as `laws` or as `relations`."""
        return self.laws

    def load_laws(self) -> Iterable[LoadLaw]:
        """Returns the general laws of its dependent loads, as a report states them."""
        return ()

    def drawing(self) -> Iterable[Shape]:
        """Returns the shapes that a sketch shows besides a joint's usual symbol."""
        return ()

    def part_with(self, held: frozenset[int], planar: bool) -> str | None:
        """Returns the name of the real part that carries only these components, if that is not the usual one."""
        return None
