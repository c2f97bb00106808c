"""Vectors, rotations and screws. Their entries may be SymPy expressions, floats or NumPy arrays."""

from symmech.symbolic.geometry.screws import Twist, Wrench
from symmech.symbolic.geometry.vectors import AXES, IDENTITY, ZERO, Frame, Pose, Rotation, Scalar, Vec, X, Y, Z

__all__ = ["AXES", "IDENTITY", "ZERO", "Frame", "Pose", "Rotation", "Scalar", "Twist", "Vec", "Wrench", "X", "Y", "Z"]
