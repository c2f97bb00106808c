"""Quick operations on rational functions of symbols, which most steps are.

They give what SymPy's own operations would, without its search for simplifications that cannot apply.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cmp_to_key

from sympy import Basic, Expr, Mul, Pow, S, Symbol

HIGHEST_PLAIN_POWER = 8  # the mechanics itself raises no length higher
_SYMPYS_ORDER = cmp_to_key(Basic.compare)


def is_rational_function(expr: Basic) -> bool:
    """Returns whether `expr` consists of symbols, fractions, sums, products and low whole powers alone."""
    if expr.is_Pow:
        return bool(expr.exp.is_Integer and abs(expr.exp.p) <= HIGHEST_PLAIN_POWER and is_rational_function(expr.base))
    if expr.is_Add or expr.is_Mul:
        return all(map(is_rational_function, expr.args))
    return bool(expr.is_Symbol or expr.is_Rational)


def with_new_symbols(expr: Expr, symbols: Mapping[Symbol, Symbol]) -> Expr:
    """Returns a rational function with its symbols renamed, which changes only the order of terms and factors."""
    if not expr.args:
        return symbols.get(expr, expr)
    parts = [with_new_symbols(part, symbols) for part in expr.args]
    return Pow(*parts, evaluate=False) if expr.is_Pow else expr._from_args(sorted(parts, key=_SYMPYS_ORDER), True)


def product(first: Expr, second: Expr) -> Expr:
    """Returns `first * second`. It is quick if all their factors are fractions and distinct symbols."""
    factors = (*Mul.make_args(first), *Mul.make_args(second))
    symbols, numbers = {part for part in factors if part.is_Symbol}, [part for part in factors if part.is_Rational]
    if len(symbols) + len(numbers) < len(factors):
        return first * second
    if len(numbers) == 2:
        numbers = [] if (number := numbers[0] * numbers[1]) is S.One else [number]
    return Mul._from_args([*numbers, *sorted(symbols, key=_SYMPYS_ORDER)], True)
