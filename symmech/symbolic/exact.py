"""Floats as the exact numbers that they were typed for."""

from __future__ import annotations

import math
from fractions import Fraction

import sympy as sp
from sympy import Basic, Expr

from symmech.errors import SymmechError


def exact_number(value: float) -> Expr:
    """The decimal typed, unless it is the long decimal of a simple fraction, such as 1/3, or of a part of π."""
    if len(f"{abs(value):.14e}".partition("e")[0].rstrip("0")) > 13:
        for unit, size in ((sp.S.One, 1.0), (sp.pi, math.pi), (1 / sp.pi, 1 / math.pi)):
            ratio = Fraction(value / size).limit_denominator(3600)
            if abs(ratio.numerator) < 10**5 and math.isclose(float(ratio) * size, value, rel_tol=5e-16):
                return sp.Rational(ratio) * unit
    return sp.Rational(repr(value))


def exact(value: object, what: str) -> Expr:
    """A number or a SymPy expression, without floats. `what` names it in a refusal."""
    try:
        expr = None if hasattr(value, "units") else sp.sympify(value, strict=True)
    except sp.SympifyError:
        expr = None
    if not isinstance(expr, Expr) or expr.is_Matrix or expr.has(sp.nan, sp.oo, -sp.oo, sp.zoo, sp.I):
        raise SymmechError(f"{what} must be a finite real number without a unit, or a SymPy expression, not {value!r}.")
    floats: set[Basic] = expr.atoms(sp.Float)
    return expr.xreplace({number: exact_number(float(number)) for number in floats})
