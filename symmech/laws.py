"""Motion laws: the standard shapes, a cam's law composed from rises, dwells and falls, and moves in time."""

from symmech.model.laws.geneva import geneva
from symmech.model.laws.moves import fastest, jerk_limited, move, trapezoidal
from symmech.model.laws.segments import compose, dwell, fall, rise
from symmech.model.laws.shapes import (
    cycloidal,
    harmonic,
    modified_sine,
    modified_trapezoid,
    polynomial_345,
    polynomial_4567,
)

__all__ = [
    "compose",
    "cycloidal",
    "dwell",
    "fall",
    "geneva",
    "fastest",
    "harmonic",
    "jerk_limited",
    "modified_sine",
    "modified_trapezoid",
    "move",
    "polynomial_345",
    "polynomial_4567",
    "rise",
    "trapezoidal",
]
