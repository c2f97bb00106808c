"""A length of the mechanism, by which equations of different dimensions can be added."""

from __future__ import annotations

import sympy as sp
from sympy import Expr, S

from symmech.mechanics.kinematics.configuration import Configuration


def squared_length(configuration: Configuration) -> Expr:
    """The sum of the squares of the moving bodies' different dimensions. It changes with the unit of length."""
    model, usual = configuration.model, configuration.round_size
    parts = (S(part) for body in model.moving for point in body.points.values() for part in point.origin if part != 0)
    sizes = dict.fromkeys(usual if part.is_number else part.as_coeff_Mul()[1] for part in parts)
    total = sp.Add(*(size**2 for size in sizes if size.is_Atom))
    return total if model.default(total) > 0 else usual**2
