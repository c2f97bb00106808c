"""Bodies and the places and axes on them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sympy import MatrixBase, S

from symmech import tolerances
from symmech.errors import SymmechError, suggestion
from symmech.model.values import exact, is_scalar, sequence, text, vector
from symmech.symbolic.geometry import ZERO, Rotation, Vec, Z


@dataclass(frozen=True)
class Axis:
    """A point of a body with a frame of its own, for a joint that needs a direction.

    It lies at `origin`, with its z along `direction` and its x along `zero`, from which a hinge's angle counts. All
    three are in the body's frame, and the directions need not be of unit length. `zero` defaults to (body z) ×
    `direction`, or to body x where that vanishes.

    >>> ground = m.ground({"O": (0, 0), "G": Axis((0, 0.1), direction=(1, 0))})
    """

    origin: Any
    direction: Any
    zero: Any = None


@dataclass(frozen=True)
class Point:
    """A place or an `Axis` on a body, after its numbers were checked and made exact."""

    origin: Vec
    direction: Vec = Z
    zero: Vec | None = None


@dataclass(frozen=True, eq=False)
class Body:
    """A rigid body with named points. The ground has the `number` 0.

    `inertia` is the tensor about the centre of mass `com`, in the body's axes.
    """

    name: str
    number: int
    points: dict[str, Point] = field(repr=False)
    mass: Any = field(default=S.Zero, repr=False)
    com: Vec = field(default=ZERO, repr=False)
    inertia: Rotation = field(default=Rotation(ZERO, ZERO, ZERO), repr=False)

    @property
    def is_ground(self) -> bool:
        return self.number == 0

    def point(self, name: Any, needed_by: str) -> Point:
        """Returns the point of this name. If there is none, the error says that `needed_by` needs it."""
        if not isinstance(name, str) or name not in self.points:
            raise SymmechError(
                f"{needed_by} needs a point {name!r} on body {self.name!r}, which has none of that name. "
                f"Add it to the body's points. {suggestion(name, self.points)}"
            )
        return self.points[name]


def make_body(name: str, number: int, points: Any, mass: Any, com: Any, inertia: Any, planar: bool) -> Body:
    """Returns a body from the user's arguments, or refuses them."""
    if not isinstance(points, Mapping):
        raise SymmechError(f"The points of body {name!r} are {points!r}. Give a dict from names to places.")
    checked = {
        text(label, f"a point of body {name!r}"): _point(place, f"Point {label!r} of body {name!r}", planar)
        for label, place in points.items()
    }
    if isinstance(com, str):
        centre = Body(name, number, checked).point(com, "The centre of mass").origin
    else:
        centre = ZERO if com is None else vector(com, f"The centre of mass of body {name!r}", planar)
    tensor = inertia_tensor(inertia, f"The inertia of body {name!r}", planar)
    return Body(name, number, checked, exact(mass, f"The mass of body {name!r}"), centre, tensor)


def inertia_tensor(inertia: Any, what: str, planar: bool) -> Rotation:
    """Returns the tensor for a number, three principal values or a matrix. In a plane only its zz counts."""
    tensor = _tensor(inertia, what)
    return Rotation(ZERO, ZERO, Z * tensor.z.z) if planar else tensor


def _point(place: Any, what: str, planar: bool) -> Point:
    if not isinstance(place, Axis):
        return Point(vector(place, what, planar))
    axis = f"The direction of {what[0].lower()}{what[1:]}"
    zero = None if place.zero is None else vector(place.zero, axis.replace("The", "The zero", 1), planar, False)
    point = Point(vector(place.origin, what, planar), vector(place.direction, axis, planar, False), zero)
    if point.direction.absent:
        raise SymmechError(f"{axis} is the null vector. Give it a direction.")
    return point


def _tensor(inertia: Any, what: str) -> Rotation:
    form = "a number (about z), three principal values, or a symmetric 3×3 tensor"
    if isinstance(inertia, MatrixBase):
        inertia = inertia.tolist() if inertia.is_square else list(inertia)
    if is_scalar(inertia):
        return Rotation(ZERO, ZERO, Z * exact(inertia, what))
    rows = sequence(inertia, what, form)
    if len(rows) != 3:
        raise SymmechError(f"{what} is {inertia!r}. Give {form}.")
    if not any(hasattr(row, "__len__") for row in rows):
        x, y, z = (exact(value, what) for value in rows)
        return Rotation(Vec(x, 0, 0), Vec(0, y, 0), Vec(0, 0, z))
    tensor = Rotation(*(vector(row, f"A row of {what[0].lower()}{what[1:]}", planar=False) for row in rows))
    size = S(sum(abs(tensor[i][i]) for i in range(3)))
    for i, j in (0, 1), (0, 2), (1, 2):
        gap = (tensor[i][j] - tensor[j][i]).expand()
        if gap != 0 and not (gap.is_number and size.is_number and abs(gap) < size * tolerances.TYPED_NUMBER):
            raise SymmechError(f"{what} is not symmetric: {tensor[i][j]} stands opposite {tensor[j][i]}. Give {form}.")
    return Rotation(*(Vec(*(tensor[min(i, j)][max(i, j)] for j in range(3))) for i in range(3)))
