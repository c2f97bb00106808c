"""The value of an expression, by walking its tree. This file lists the functions that a step may hold."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import mpmath
import sympy as sp
from mpmath.libmp import from_man_exp, round_nearest
from sympy import Basic, Symbol

from symmech.symbolic.curve import Curve, Pieces

Number = Any  # an mpmath number of some context
Binary = tuple[int, int]  # the number m · 2ᵉ as (m, e)

ELEMENTARY = (
    sp.sin, sp.cos, sp.tan, sp.cot, sp.sec, sp.csc, sp.asin, sp.acos, sp.atan, sp.atan2,
    sp.sinh, sp.cosh, sp.tanh, sp.asinh, sp.acosh, sp.atanh, sp.exp, sp.log,
)  # fmt: skip
_COMPARISONS: dict[type, Callable[[Number, Number], bool]] = {
    sp.Lt: lambda a, b: a < b,
    sp.Le: lambda a, b: a <= b,
    sp.Gt: lambda a, b: a > b,
    sp.Ge: lambda a, b: a >= b,
    sp.Eq: lambda a, b: a == b,
    sp.Ne: lambda a, b: a != b,
}
KINKED = (sp.Piecewise, sp.Abs, sp.sign, sp.Min, sp.Max, sp.Heaviside, sp.Mod, sp.floor, sp.ceiling, Curve)
_LOGIC = (sp.And, sp.Or, sp.Not, sp.ITE, sp.functions.elementary.piecewise.ExprCondPair, sp.logic.boolalg.BooleanAtom)
_PLAIN = (sp.Add, sp.Mul, sp.Pow, Symbol, sp.Rational, sp.Float, sp.NumberSymbol, Pieces)
SUPPORTED = (*_PLAIN, *ELEMENTARY, *KINKED, *_COMPARISONS, *_LOGIC)


class _NotFinite(Exception):
    pass


class Arithmetic:
    """Evaluates expressions in real numbers of so many `digits`. What has no real, finite value is NaN.

    A sum that cancels to less than `cancellation` of its largest term is exactly zero.
    """

    def __init__(self, digits: int, cancellation: float = 0.0) -> None:
        self.context = mpmath.MPContext()
        self.context.dps = digits
        self.cancellation = cancellation
        self._bits, self._sum_bits = self.context.prec, 2 * self.context.prec
        self._constants: dict[Basic, Number] = {}

    def value(self, expr: Basic, known: Mapping[Symbol, Number]) -> Number:
        """Returns the value of `expr`, whose symbols have the `known` values."""
        if expr.is_Symbol:
            return known[expr]
        if expr.is_Mul or expr.is_Add:
            try:
                return self._rounded(*self._polynomial(expr, known))
            except _NotFinite:
                return self.context.nan
        if expr.is_Number or expr.is_NumberSymbol:
            if (constant := self._constants.get(expr)) is None:
                constant = self._constants[expr] = self._constant(expr)
            return constant
        if isinstance(expr, sp.Piecewise):
            chosen = next((piece for piece, condition in expr.args if self.holds(condition, known)), None)
            return self.context.nan if chosen is None else self.value(chosen, known)
        if isinstance(expr, Curve):
            x = self.value(expr.args[0], known)
            return expr.args[1].at(x, int(expr.args[2])) if self.context.isfinite(x) else self.context.nan
        return self._function(expr, [self.value(arg, known) for arg in expr.args])

    def holds(self, condition: Basic, known: Mapping[Symbol, Number]) -> bool:
        """Returns whether a relation, or a logical combination of relations, is true at the `known` values."""
        if condition.is_Relational:
            return _COMPARISONS[type(condition)](*(self.value(side, known) for side in condition.args))
        parts = [self.holds(part, known) for part in condition.args]
        if isinstance(condition, sp.And):
            return all(parts)
        if isinstance(condition, sp.Or):
            return any(parts)
        if isinstance(condition, sp.Not):
            return not parts[0]
        if isinstance(condition, sp.ITE):
            return parts[1] if parts[0] else parts[2]
        return bool(condition)

    def sum(self, terms: list[Number]) -> Number:
        """Returns the sum of finite numbers."""
        return self._rounded(*self._added([self._binary(term) for term in terms]))

    def _polynomial(self, expr: Basic, known: Mapping[Symbol, Number]) -> Binary:
        """Works out sums and products in Python's integers, which is several times quicker than in mpmath."""
        if expr.is_Add:
            return self._added([self._polynomial(term, known) for term in expr.args])
        if not expr.is_Mul:
            return self._binary(self.value(expr, known))
        product, shift = 1, 0
        for factor in expr.args:
            mantissa, exponent = self._binary(known[factor]) if factor.is_Symbol else self._polynomial(factor, known)
            product, shift = product * mantissa, shift + exponent
        return product, shift

    def _added(self, terms: list[Binary]) -> Binary:
        """Adds in twice the precision, counted from the largest term."""
        top = max([exponent + mantissa.bit_length() for mantissa, exponent in terms if mantissa], default=0)
        unit = top - self._sum_bits
        # Cutting towards zero lets equal and opposite terms cancel exactly.
        parts = [m << e - unit if e >= unit else m >> unit - e if m > 0 else -(-m >> unit - e) for m, e in terms if m]
        total = sum(parts)
        if total and self.cancellation and abs(total) / max(map(abs, parts)) <= self.cancellation:
            return 0, 0
        return total, unit

    def _binary(self, number: Number) -> Binary:
        negative, mantissa, exponent, _ = getattr(number, "_mpf_", None) or self.context.mpf(number)._mpf_
        if exponent and not mantissa:
            raise _NotFinite
        return -mantissa if negative else mantissa, exponent

    def _rounded(self, mantissa: int, exponent: int) -> Number:
        return self.context.make_mpf(from_man_exp(mantissa, exponent, self._bits, round_nearest))

    def _constant(self, expr: Basic) -> Number:
        if expr.is_Rational:
            return self.context.mpf(expr.p) / expr.q
        number = expr.evalf(self.context.dps + 5)
        return self.context.mpf(number._mpf_) if number.is_Float else self.context.mpf(0 if number.is_zero else "nan")

    def _function(self, expr: Basic, args: list[Number]) -> Number:
        mp = self.context
        if any(mp.isnan(arg) for arg in args):
            return mp.nan
        try:
            if expr.is_Pow:
                result = args[0] ** (int(expr.exp) if expr.exp.is_Integer else args[1])
            elif isinstance(expr, sp.Heaviside):
                result = args[1] if args[0] == 0 else mp.mpf(args[0] > 0)
            elif isinstance(expr, sp.Mod):
                result = args[0] % args[1]
            elif isinstance(expr, sp.Min | sp.Max):
                result = min(args) if isinstance(expr, sp.Min) else max(args)
            else:
                name = type(expr).__name__
                result = getattr(mp, {"Abs": "fabs", "ceiling": "ceil"}.get(name, name))(*args)
        except ZeroDivisionError:
            return mp.nan
        if isinstance(expr, sp.sin | sp.cos) and abs(result) < self.cancellation * abs(args[0]):
            return mp.zero  # sin(π) is zero, and not the rounding of π
        return result if isinstance(result, mp.mpf) and mp.isfinite(result) else mp.nan
