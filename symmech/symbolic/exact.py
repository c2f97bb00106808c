"""Floats as the exact numbers that they were typed for."""

from __future__ import annotations

import math
from fractions import Fraction

import sympy as sp
from sympy import Basic, Expr

from symmech import tolerances
from symmech.errors import SymmechError

MOST_NESTING = 400  # SymPy takes up to two of Python's 1,000 frames for each level


def nesting(expr: Basic) -> int:
    """Returns how many operations deep `expr` is, found without recursion."""
    depth, level = 0, [expr]
    while level := list({id(arg): arg for part in level for arg in part.args}.values()):
        depth += 1
    return depth


def refuse_deep(expr: Basic, what: str) -> None:
    if (depth := nesting(expr)) > MOST_NESTING:
        raise SymmechError(
            f"{what} is nested {depth} operations deep, and the limit is {MOST_NESTING}. "
            "Write it as a sum of terms, or give it as a symmech.Table."
        )


def exact_number(value: float) -> Expr:
    """Returns the decimal typed, unless it is the long decimal of a simple fraction, such as 1/3, or of a part of π."""
    if len(f"{abs(value):.14e}".partition("e")[0].rstrip("0")) > 13:
        for unit, size in ((sp.S.One, 1.0), (sp.pi, math.pi), (1 / sp.pi, 1 / math.pi)):
            ratio = Fraction(value / size).limit_denominator(3600)
            if abs(ratio.numerator) < 10**5 and math.isclose(float(ratio) * size, value, rel_tol=tolerances.LAST_DIGIT):
                return sp.Rational(ratio) * unit
    return sp.Rational(repr(value))


def exact(value: object, what: str) -> Expr:
    """Returns a number or a SymPy expression without floats. `what` names it in a refusal."""
    try:
        expr = None if hasattr(value, "units") else sp.sympify(value, strict=True)
    except sp.SympifyError:
        expr = None
    if isinstance(expr, Expr):
        refuse_deep(expr, what)
    if not isinstance(expr, Expr) or expr.is_Matrix or expr.has(sp.nan, sp.oo, -sp.oo, sp.zoo, sp.I):
        raise SymmechError(f"{what} must be a finite real number without a unit, or a SymPy expression, not {value!r}.")
    floats: set[Basic] = expr.atoms(sp.Float)
    return expr.xreplace({number: exact_number(float(number)) for number in floats})
