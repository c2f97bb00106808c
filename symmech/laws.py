"""Cam laws: the standard shapes of a rise, and a follower's motion composed from rises, dwells and falls."""

from symmech.model.laws.geneva import geneva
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
    "harmonic",
    "modified_sine",
    "modified_trapezoid",
    "polynomial_345",
    "polynomial_4567",
    "rise",
]
