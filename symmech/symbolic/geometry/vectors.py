"""Vectors, rotations and frames. Zeros drop out, so a plane problem costs what a plane formula would."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from sympy import Add, Basic, Expr, S

from symmech.symbolic.rational import product

Scalar = Any


def absent(a: Scalar) -> bool:
    """Returns whether this is the literal zero."""
    return a is S.Zero or (type(a) is int and a == 0)


def times(a: Scalar, b: Scalar) -> Scalar:
    """Returns the product, with no arithmetic for a literal zero or one."""
    if absent(a) or absent(b):
        return 0
    if a is S.One or (type(a) is int and a == 1):
        return b
    if b is S.One or (type(b) is int and b == 1):
        return a
    return product(a, b) if isinstance(a, Expr) and isinstance(b, Expr) else a * b


def total(terms: Iterable[Scalar]) -> Scalar:
    """Returns the sum of the terms that are not literally zero."""
    present = [term for term in terms if not absent(term)]
    if len(present) < 2:
        return present[0] if present else 0
    return Add(*present) if any(isinstance(term, Basic) for term in present) else sum(present[1:], present[0])


@dataclass(frozen=True, slots=True)
class Vec:
    """A vector of three scalars of any kind."""

    x: Scalar
    y: Scalar
    z: Scalar

    def __iter__(self) -> Iterator[Scalar]:
        return iter((self.x, self.y, self.z))

    def __getitem__(self, axis: int) -> Scalar:
        return (self.x, self.y, self.z)[axis]

    def __add__(self, other: Vec) -> Vec:
        return Vec(total((self.x, other.x)), total((self.y, other.y)), total((self.z, other.z)))

    def __neg__(self) -> Vec:
        return Vec(-self.x, -self.y, -self.z)

    def __sub__(self, other: Vec) -> Vec:
        return self + -other

    def __mul__(self, factor: Scalar) -> Vec:
        return Vec(times(self.x, factor), times(self.y, factor), times(self.z, factor))

    def dot(self, other: Vec) -> Scalar:
        return total(map(times, self, other))

    def cross(self, other: Vec) -> Vec:
        return Vec(
            total((times(self.y, other.z), -times(self.z, other.y))),
            total((times(self.z, other.x), -times(self.x, other.z))),
            total((times(self.x, other.y), -times(self.y, other.x))),
        )

    def map(self, function: Callable[[Scalar], Scalar]) -> Vec:
        return Vec(*map(function, self))

    @property
    def absent(self) -> bool:
        return all(map(absent, self))

    @staticmethod
    def sum(vectors: Iterable[Vec]) -> Vec:
        return Vec(*map(total, zip(ZERO, *vectors)))


ZERO, X, Y, Z = Vec(0, 0, 0), Vec(1, 0, 0), Vec(0, 1, 0), Vec(0, 0, 1)
AXES = (X, Y, Z)


@dataclass(frozen=True, slots=True)
class Rotation:
    """A rotation matrix, stored as the three axes of the turned frame. It also serves as an inertia tensor."""

    x: Vec
    y: Vec
    z: Vec

    def __iter__(self) -> Iterator[Vec]:
        return iter((self.x, self.y, self.z))

    def __getitem__(self, axis: int) -> Vec:
        return (self.x, self.y, self.z)[axis]

    def out(self, local: Vec) -> Vec:
        """Returns a vector given in these axes, in the outer ones."""
        return Vec.sum((self.x * local.x, self.y * local.y, self.z * local.z))

    def into(self, outer: Vec) -> Vec:
        """Returns a vector given in the outer axes, in these ones."""
        return Vec(self.x.dot(outer), self.y.dot(outer), self.z.dot(outer))

    def __matmul__(self, inner: Rotation) -> Rotation:
        return Rotation(*map(self.out, inner))

    @property
    def inverse(self) -> Rotation:
        return Rotation(*(Vec(*row) for row in zip(*self)))

    def map(self, function: Callable[[Scalar], Scalar]) -> Rotation:
        return Rotation(*(axis.map(function) for axis in self))

    @staticmethod
    def about_z(cos: Scalar, sin: Scalar) -> Rotation:
        return Rotation(Vec(cos, sin, 0), Vec(-sin, cos, 0), Z)

    @staticmethod
    def of_quaternion(w: Scalar, x: Scalar, y: Scalar, z: Scalar) -> Rotation:
        return Rotation(
            Vec(w * w + x * x - y * y - z * z, 2 * (x * y + w * z), 2 * (x * z - w * y)),
            Vec(2 * (x * y - w * z), w * w - x * x + y * y - z * z, 2 * (y * z + w * x)),
            Vec(2 * (x * z + w * y), 2 * (y * z - w * x), w * w - x * x - y * y + z * z),
        )


IDENTITY = Rotation(X, Y, Z)


@dataclass(frozen=True, slots=True)
class Frame:
    """A coordinate system, given by its origin and its axes in an outer one."""

    origin: Vec
    axes: Rotation

    def out(self, local: Vec) -> Vec:
        """Returns a place given in this frame, in the outer one."""
        return self.origin + self.axes.out(local)

    def into(self, outer: Vec) -> Vec:
        return self.axes.into(outer - self.origin)


@dataclass(frozen=True, slots=True)
class Pose:
    """Where a body is: its point `anchor` lies at `place`. Anchoring at a joint keeps formulas short."""

    axes: Rotation = IDENTITY
    anchor: Vec = ZERO
    place: Vec = ZERO

    def out(self, local: Vec) -> Vec:
        return self.place + self.axes.out(local - self.anchor)

    def into(self, outer: Vec) -> Vec:
        return self.anchor + self.axes.into(outer - self.place)
