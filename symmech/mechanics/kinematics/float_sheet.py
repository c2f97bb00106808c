"""A stand-in for the worksheet that computes with floats.

The same code places the bodies twice: in floats, to search the assemblies quickly, and then in symbols.
Lengths are measured in the mechanism's size here, so one tolerance serves every unit.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from symmech import tolerances
from symmech.symbolic.geometry import Rotation, Scalar, Vec
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.worksheet import Worksheet


class FloatSheet:
    """Has the methods of `Worksheet` that the placing uses. It writes no steps, and returns the floats."""

    @contextmanager
    def under(self, stage: Stage, title: str = "") -> Iterator[None]:
        yield

    def simplified(self, value: Scalar) -> Scalar:
        return 0 if isinstance(value, float) and abs(value) < tolerances.FLOAT_ROUNDING else value

    def define(self, name: Name, value: Scalar) -> Scalar:
        return self.simplified(value)

    def vector(self, name: Name, vector: Vec) -> Vec:
        return vector.map(self.simplified)

    def rotation(self, name: Name, axes: Rotation) -> Rotation:
        return axes.map(self.simplified)

    def rests_at(self, symbol: Scalar, value: int) -> None:
        pass

    def is_zero(self, value: Scalar) -> bool:
        return abs(value) < tolerances.FLOAT_ZERO

    def is_steady(self, value: Scalar) -> bool:
        """Returns whether the value is safe to divide by, which is what the placing asks this for."""
        return abs(value) > tolerances.FLOAT_DIVISOR

    def is_number(self, value: Scalar) -> bool:
        return False

    def moves(self, value: Scalar) -> bool:
        return True

    def nominal(self, value: Scalar) -> float:
        return float(value)


Sheet = Worksheet | FloatSheet
