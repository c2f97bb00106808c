"""A formula's expansion in powers of one symbol, collected by the harmonics of the position."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp
from sympy import Expr, Symbol
from sympy.simplify.fu import TR8

from symmech.formulas.collecting import common_factor
from symmech.formulas.expressions import from_sympy
from symmech.formulas.rewriting import Rewriter

_MOST_EXTRA_TERMS = 12


class NoSeries(Exception):
    """An expression has no expansion in whole powers. The message is a clause that says why."""


class _TooFewTerms(Exception):
    """All the terms that were worked out have cancelled."""


@dataclass(frozen=True)
class _Series:
    """The coefficients of the powers from `lowest` on. Those of higher powers are not known."""

    lowest: int
    terms: tuple[Expr, ...]

    @property
    def end(self) -> int:
        return self.lowest + len(self.terms)

    def at(self, power: int) -> Expr:
        return self.terms[power - self.lowest] if self.lowest <= power < self.end else sp.S.Zero

    def __add__(self, other: _Series) -> _Series:
        powers = range(min(self.lowest, other.lowest), min(self.end, other.end))
        return _Series(powers.start, tuple(self.at(power) + other.at(power) for power in powers))

    def __mul__(self, other: _Series) -> _Series:
        count = range(min(len(self.terms), len(other.terms)))
        terms = (sp.Add(*(self.terms[k] * other.terms[n - k] for k in range(n + 1))) for n in count)
        return _Series(self.lowest + other.lowest, tuple(map(_multiplied_out, terms)))


class PowerSeries:
    """Power series arithmetic along the expression's tree, to the right of zero.

    `design` gives numbers to the other symbols, at which the sign of what leaves a root or a magnitude is read. Each
    such sign joins `conditions`.
    """

    def __init__(self, symbol: Symbol, position: Symbol, design: Mapping[Symbol, Expr]) -> None:
        self._symbol, self._position, self._design = symbol, position, design
        self._rewriter = Rewriter(100_000)
        self._known: dict[Expr, _Series] = {}
        self._count = 0
        self.conditions: list[sp.Basic] = []

    def up_to(self, expr: Expr, order: int) -> Expr:
        if isinstance(expr, sp.Piecewise) and not any(condition.has(self._symbol) for _, condition in expr.args):
            return sp.Piecewise(*((self.up_to(piece, order), condition) for piece, condition in expr.args))
        for self._count in range(order + 1, order + 1 + _MOST_EXTRA_TERMS):
            self._known = {}
            try:
                series = self._of(expr)
            except _TooFewTerms:
                continue
            if series.end > order:
                return self._by_harmonics({power: series.at(power) for power in range(series.lowest, order + 1)})
        raise NoSeries("too many of its terms cancel")

    def _of(self, expr: Expr) -> _Series:
        if expr not in self._known:
            self._known[expr] = self._expanded(expr)
        return self._known[expr]

    def _constant(self, value: Expr, lowest: int = 0) -> _Series:
        return _Series(lowest, (value, *[sp.S.Zero] * (self._count - 1)))

    def _expanded(self, expr: Expr) -> _Series:
        if not expr.has(self._symbol):
            return self._constant(expr)
        if expr == self._symbol:
            return self._constant(sp.S.One, lowest=1)
        if expr.is_Add or expr.is_Mul:
            first, *others = map(self._of, expr.args)
            for other in others:
                first = first + other if expr.is_Add else first * other
            return first
        if expr.is_Pow and expr.exp.is_Rational:
            return self._power(self._leading(self._of(expr.base)), expr.exp)
        if isinstance(expr, sp.Abs | sp.sign):
            inner = self._leading(self._of(expr.args[0]))
            sign = self._constant(self._sign(inner.terms[0]))
            return inner * sign if isinstance(expr, sp.Abs) else sign
        if isinstance(expr, sp.atan2):
            y, x = (self._of(part) for part in expr.args)
            if min(self._leading(y).lowest, self._leading(x).lowest) != 0:
                raise NoSeries(f"the direction in {expr} is not defined at zero")
            y0, x0 = y.at(0), x.at(0)
            turn = (expr.args[0] * x0 - expr.args[1] * y0) / (expr.args[1] * x0 + expr.args[0] * y0)
            return self._constant(sp.atan2(y0, x0)) + self._of(sp.atan(turn, evaluate=False))
        if isinstance(expr, sp.Function) and len(expr.args) == 1 and not isinstance(expr, sp.floor | sp.ceiling):
            return self._function(expr.func, self._of(expr.args[0]))
        raise NoSeries(f"it holds {self._symbol} inside {type(expr).__name__}")

    def _leading(self, series: _Series) -> _Series:
        """Returns the series without its first terms that are zero, and with the next one factored."""
        for index, term in enumerate(series.terms):
            if (short := self._short(term)) != 0:
                return _Series(series.lowest + index, (short, *series.terms[index + 1 :]))
        raise _TooFewTerms

    def _power(self, base: _Series, exponent: sp.Rational) -> _Series:
        """Returns a power of the series, by J. C. P. Miller's recurrence."""
        if not (base.lowest * exponent).is_Integer:
            raise NoSeries(f"it has fractional powers of {self._symbol}")
        first, terms = base.terms[0], [sp.S.One]
        for n in range(1, len(base.terms)):
            parts = ((exponent * k - n + k) * base.terms[k] * terms[n - k] for k in range(1, n + 1))
            terms.append(_multiplied_out(sp.Add(*parts) / (n * first)))
        scale = self._root(first) ** exponent.p if exponent.q == 2 else first**exponent
        return _Series(int(base.lowest * exponent), tuple(_multiplied_out(scale * term) for term in terms))

    def _root(self, value: Expr) -> Expr:
        outside, inside = sp.S.One, sp.S.One
        for factor in sp.Mul.make_args(sp.factor(value)):
            base, power = factor.as_base_exp()
            if power.is_even:
                outside *= (base * (self._sign(base) if power % 4 else 1)) ** (power // 2)
            else:
                inside *= factor
        return outside * sp.sqrt(inside)

    def _sign(self, value: Expr) -> Expr:
        number = value.xreplace(self._design)
        if not number.is_number or not number.evalf():
            return sp.sign(value, evaluate=False)
        self.conditions.append(sp.Gt(value, 0) if number > 0 else sp.Lt(value, 0))
        return sp.S.One if number > 0 else sp.S.NegativeOne

    def _function(self, function: type, inner: _Series) -> _Series:
        if any(self._short(inner.at(power)) != 0 for power in range(inner.lowest, 0)):
            raise NoSeries(f"the argument of {function.__name__} grows without bound")
        if inner.end < 1:
            raise _TooFewTerms
        change = _Series(0, (sp.S.Zero, *(inner.at(power) for power in range(1, inner.end))))
        x = sp.Dummy(real=True)
        result, power, derivative = _Series(0, (sp.S.Zero,) * inner.end), self._constant(sp.S.One), function(x)
        for n in range(inner.end):
            value = derivative.xreplace({x: self._short(inner.at(0))}) / sp.factorial(n)
            if value.has(sp.zoo, sp.nan, sp.oo):
                raise NoSeries(f"{function.__name__} has no derivative there")
            result, power, derivative = result + self._constant(value) * power, power * change, derivative.diff(x)
        return result

    def _by_harmonics(self, coefficients: Mapping[int, Expr]) -> Expr:
        """Returns a term for each multiple of the position, times what all terms share."""
        waves: dict[Expr, dict[int, Expr]] = {}
        for power, coefficient in coefficients.items():
            for term in sp.Add.make_args(_multiplied_out(coefficient)):
                steady, moving = term.as_independent(self._position, as_Add=False)
                for part in sp.Add.make_args(_multiple_angles(moving)):
                    scale, wave = part.as_independent(self._position, as_Add=False)
                    by_power = waves.setdefault(wave, {})
                    by_power[power] = by_power.get(power, 0) + steady * scale
        short = {wave: {n: self._short(value) for n, value in parts.items()} for wave, parts in waves.items()}
        values = [from_sympy(value) for parts in short.values() for value in parts.values() if value != 0]
        if not values:
            return sp.S.Zero
        common = common_factor(values).expr * (-1 if values[0].number < 0 else 1)
        terms = (
            sp.Add(*(self._short(value / common) * self._symbol**n for n, value in parts.items())) * wave
            for wave, parts in short.items()
        )
        return common * sp.Add(*terms)

    def _short(self, expr: Expr) -> Expr:
        value = self._rewriter.short(from_sympy(expr))
        return sp.S.Zero if value.cost > 2 and sp.cancel(sp.together(expr)) == 0 else value.expr


def _multiplied_out(expr: Expr) -> Expr:
    """Returns a sum of products, with denominators, roots and arguments left whole."""
    if expr.is_Add:
        return sp.Add(*map(_multiplied_out, expr.args))
    terms = [sp.S.One]
    for factor in sp.Mul.make_args(expr):
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_Integer and power > 0:
            for _ in range(power):
                terms = [term * part for term in terms for part in _multiplied_out(base).as_ordered_terms()]
        else:
            terms = [term * factor for term in terms]
    return sp.Add(*terms)


def _multiple_angles(expr: Expr) -> Expr:
    """Returns a product of sines and cosines as a sum of single ones. Other factors stay as they are."""
    result = rest = sp.S.One
    for factor in sp.Mul.make_args(expr):
        base, power = factor.as_base_exp()
        if isinstance(base, sp.sin | sp.cos) and power.is_Integer and power > 0:
            for _ in range(power):
                result = sp.Add(*(sp.expand_mul(TR8(term * base)) for term in sp.Add.make_args(result)))
        else:
            rest *= factor
    return sp.Add(*(term * rest for term in sp.Add.make_args(result)))
