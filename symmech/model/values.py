"""What users type, as exact SymPy values."""

from __future__ import annotations

import math
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import Any

import sympy as sp
from sympy import Expr, Rational

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.symbolic.exact import exact_number, refuse_deep
from symmech.symbolic.geometry import Vec


def exact(value: Any, what: str) -> Expr:
    """Returns a number or an expression, with each float replaced by the decimal that was typed."""
    if isinstance(value, Expr) and not value.is_Matrix:
        refuse_deep(value, what)
        factors = (factor for term in sp.Add.make_args(value) for factor in sp.Mul.make_args(term))
        if value.has(sp.nan, sp.zoo, sp.I) or not {sp.oo, -sp.oo}.isdisjoint(factors):
            raise SymmechError(f"{what} is {value}, which is not a finite real number. Check its formula.")
        return value.xreplace({number: _decimal(float(number)) for number in value.atoms(sp.Float)})
    _refuse_packed(value, what)
    if hasattr(value, "units"):
        raise SymmechError(f"{what} is {value}, with a unit. Give a plain number, in the units of the whole model.")
    if getattr(value, "shape", None) == ():
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise SymmechError(f"{what} is {value!r}. Give a number or a SymPy expression.")
    if not math.isfinite(value):
        raise SymmechError(f"{what} is {value}. Give a finite number.")
    if isinstance(value, Integral | Fraction | Decimal):
        return Rational(*Fraction(value).as_integer_ratio())
    return _decimal(float(value))


def _decimal(number: float) -> Expr:
    short = float(f"{number:.11e}")  # 3 * 0.1 is meant as 0.3
    return exact_number(short if abs(short - number) <= 2 * math.ulp(number) else number)


def _refuse_packed(value: Any, what: str) -> None:
    if isinstance(value, tuple) and len(value) == 1 and isinstance(value[0], sp.Symbol):
        raise SymmechError(f"{what} is the tuple {value}. Unpack it: `{value} = m.parameters(...)`.")


def is_scalar(value: Any) -> bool:
    """Returns whether it is meant as one value, and not as several."""
    return isinstance(value, str) or not hasattr(value, "__len__") or getattr(value, "shape", None) == ()


def sequence(value: Any, what: str, form: str) -> list[Any]:
    """Returns the value as a list. The refusal says that `what` should be given as `form`."""
    _refuse_packed(value, what)
    try:
        if not isinstance(value, str | bytes | dict | set):
            return list(value)
    except TypeError:
        pass
    raise SymmechError(f"{what} is {value!r}. Give {form}.")


def vector(value: Any, what: str, planar: bool, in_plane: bool = True) -> Vec:
    """Returns three coordinates. In a planar model two will do, and a third must be zero if it is to lie `in_plane`."""
    form = "two coordinates, (x, y)" if planar else "three coordinates, (x, y, z), as the model is spatial"
    parts = [exact(part, f"A coordinate of {what[0].lower()}{what[1:]}") for part in sequence(value, what, form)]
    if planar and len(parts) == 2:
        parts.append(sp.S.Zero)
    if len(parts) != 3:
        raise SymmechError(f"{what} is {value!r}. Give {form}.")
    parts = _without_rounding(parts)
    if planar and in_plane and parts[2] != 0:
        raise SymmechError(f"{what} leaves the XY plane. Give it no z, or use Mechanism.spatial.")
    return Vec(*parts)


def _without_rounding(parts: list[Expr]) -> list[Expr]:
    """Returns the coordinates with zero for any that is mere rounding, as `cos(pi / 2)` is in floats."""
    sizes = [abs(part.as_coeff_Mul()[0]) for part in parts]
    noise = [size.q > 10**20 and size < tolerances.FLOAT_ROUNDING * max(sizes) for size in map(Rational, sizes)]
    return [sp.S.Zero if tiny else part for part, tiny in zip(parts, noise)]


def text(name: Any, what: str) -> str:
    """Returns a name, or refuses one that is not printable text."""
    if not isinstance(name, str) or not name.strip() or not name.isprintable():
        raise SymmechError(f"The name of {what} is {name!r}. Give printable text on one line.")
    return str(name)


def choice(value: Any, what: str, *allowed: str) -> str:
    """Returns the value, or refuses one that is not among the `allowed` words."""
    if not isinstance(value, str) or value not in allowed:
        raise SymmechError(f"{what} is {value!r}. Give {' or '.join(map(repr, allowed))}.")
    return value
