"""The conditions under which roots and inverse functions of the parameters stay on one branch.

Near its defaults, √(L² − L² cos² t) equals L sin t, and the probes take it for that. It is |L sin t|, so the two part
where L sin t changes sign. In general a root leaves its branch where a square factor of its radicand passes zero.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import sympy as sp
from sympy import Basic, Expr, Rational, S
from sympy.simplify.fu import TR8

from symmech.symbolic.arithmetic import KINKED

# Each inverse function has the branch points of the root in its derivative or its cosine.
_RADICANDS: dict[type, Callable[..., Expr]] = {
    sp.asin: lambda x: 1 - x**2,
    sp.acos: lambda x: 1 - x**2,
    sp.acosh: lambda x: x**2 - 1,
    sp.atan: lambda x: 1 + x**2,
    sp.atan2: lambda y, x: x**2 + y**2,
}
_WAVES = sp.sin, sp.cos, sp.tan, sp.cot, sp.sec, sp.csc
_MOST_TERMS, _HIGHEST_POWER = 3000, 48


class _TooLong(Exception):
    pass


def multivalued(expr: Basic) -> list[Expr]:
    """Returns the roots and inverse functions in `expr` that hold symbols, but not those with a kink inside."""
    parts = (part for part in expr.atoms(sp.Pow, *_RADICANDS) if part.free_symbols and not part.has(*KINKED))
    roots = (part for part in parts if not part.is_Pow or (part.exp.is_Rational and not part.exp.is_Integer))
    return sorted(roots, key=sp.default_sort_key)


def branch_conditions(call: Expr, reference: Callable[[Expr], float]) -> Iterator[Basic]:
    """Yields the conditions that keep a root or an inverse function on the branch of the defaults.

    `reference` gives a formula's value at or beside the defaults.
    """
    radicand = call.base if call.is_Pow else _RADICANDS[type(call)](*call.args)
    factors = _square_factors(radicand)
    if factors is None:  # the likely factors then stand in
        factors = tuple(_Factor(part, 1) for part in sp.ordered(radicand.atoms(sp.Symbol, *_WAVES)))
    if call.is_Pow and call.exp.q == 2 and _square_factors(radicand):
        signs = [sp.Mul(*(factor.base for factor in factors if factor.power % 2))]
    else:
        signs = [factor.base for factor in factors]
    for sign in (sign for sign in signs if sign.free_symbols):
        sign = _in_whole_angles(sign)
        yield sign >= 0 if reference(sign) > 0 else sign <= 0
    if not call.is_Pow:
        # The signs come back after a turn, but the angle that the function undoes does not.
        waves = (wave for wave in call.atoms(*_WAVES) if isinstance(call, sp.atan2) or _shares_angle(wave, signs))
        angles = sorted({wave.args[0] for wave in waves if wave.free_symbols}, key=sp.default_sort_key)
        for angle in [*angles, call] if angles and isinstance(call, sp.atan2) else angles:
            yield sp.Abs(angle - Rational(f"{reference(angle):.12g}")) < sp.pi


def _in_whole_angles(sign: Expr) -> Expr:
    """Returns the same formula as a reader would write it, with sin t for 2 sin(t/2) cos(t/2)."""
    if not sign.has(*_WAVES) or sp.count_ops(sign) > 60:
        return sign
    return min(sp.factor_terms(sp.expand(TR8(sp.expand(sign)))).as_coeff_Mul()[1], sign, key=sp.count_ops)


def _shares_angle(wave: Expr, signs: list[Expr]) -> bool:
    """Returns whether a trigonometric function has a symbol in common with one of those in `signs`."""
    return any(wave.free_symbols & other.free_symbols for sign in signs for other in sign.atoms(*_WAVES))


@dataclass(frozen=True)
class _Factor:
    base: Expr
    power: int


@lru_cache(maxsize=1024)
def _square_factors(radicand: Expr) -> tuple[_Factor, ...] | None:
    """Returns the factors that can be taken out of the square root of `radicand`, with their powers outside.

    The result is None if the radicand is too long to factor.
    """
    field = _RationalFunctions(radicand)
    try:
        top, bottom = field.convert(radicand)
    except _TooLong:
        return None
    found = []
    for polynomial, side in (top, 1), (bottom, -1):
        for factor, power in polynomial.factor_squarefree()[1]:
            outside = side * power // 2
            if outside:
                found += [_Factor(field.restore(part), outside) for part, _ in factor.factor()[1]]
    for angle, (variable, unit) in field.tangents.items():
        # The half angle's cosine is the zero that its tangent puts at infinity.
        lacking = (bottom.degrees()[variable] - top.degrees()[variable]) // 2
        found.append(_Factor(sp.cos(angle * unit / 2), int(lacking)))
    return tuple(factor for factor in found if factor.power and factor.base.free_symbols)


class _RationalFunctions:
    """Converts formulas to quotients of polynomials in the symbols and in the tangents of half angles.

    Any other part of a formula counts as one more variable.
    """

    def __init__(self, expr: Expr) -> None:
        import flint

        others, divisors = set(), dict[Expr, int]()
        pending = [expr]
        while pending:
            part = pending.pop()
            if part.is_Add or part.is_Mul or (part.is_Pow and part.exp.is_Integer):
                pending += part.args
            elif isinstance(part, _WAVES):
                for multiple, angle in (term.as_coeff_Mul(rational=True) for term in sp.Add.make_args(part.args[0])):
                    divisors[angle] = math.lcm(divisors.get(angle, 1), multiple.q)
            elif not part.is_Rational:
                others.add(part)
        self._others = {part: index for index, part in enumerate(sorted(others, key=sp.default_sort_key))}
        angles = enumerate(sorted(divisors, key=sp.default_sort_key), len(others))
        self.tangents = {angle: (index, Rational(1, divisors[angle])) for index, angle in angles}
        self._flint = flint
        self._ring = flint.fmpq_mpoly_ctx.get(("x", max(1, len(others) + len(divisors))))
        self._one = self._ring.constant(1)

    def convert(self, expr: Expr) -> tuple[Any, Any]:
        """Returns the numerator and the denominator, with no common factor."""
        if expr.is_Rational:
            return self._ring.constant(self._flint.fmpq(expr.p, expr.q)), self._one
        if expr in self._others:
            return self._ring.gen(self._others[expr]), self._one
        if isinstance(expr, _WAVES):
            cos, sin, size = self._turn(expr.args[0])
            pairs = (sin, size), (cos, size), (sin, cos), (cos, sin), (size, cos), (size, sin)
            return pairs[_WAVES.index(type(expr))]
        if expr.is_Pow:
            power = self._short(int(expr.exp))
            top, bottom = self.convert(expr.base)[:: 1 if power > 0 else -1]
            return self._reduced(top ** abs(power), bottom ** abs(power))
        top, bottom = self.convert(expr.args[0])
        for above, below in map(self.convert, expr.args[1:]):
            top, bottom = self._reduced(top * below + above * bottom if expr.is_Add else top * above, bottom * below)
        return top, bottom

    def restore(self, polynomial: Any) -> Expr:
        """Returns the polynomial as a formula, with its tangents cleared by powers of their cosines."""
        degrees, terms = polynomial.degrees(), []
        for powers, coefficient in polynomial.terms():
            term = Rational(int(coefficient.p), int(coefficient.q))
            term *= sp.Mul(*(part ** int(powers[index]) for part, index in self._others.items()))
            for angle, (index, unit) in self.tangents.items():
                half = angle * unit / 2
                term *= sp.sin(half) ** int(powers[index]) * sp.cos(half) ** int(degrees[index] - powers[index])
            terms.append(term)
        total = sp.Add(*terms)
        halves = (angle * unit / 2 for angle, (_, unit) in self.tangents.items())
        return S.One if any(total == sp.sin(half) ** 2 + sp.cos(half) ** 2 for half in halves) else total

    def _turn(self, argument: Expr) -> tuple[Any, Any, Any]:
        """Returns the numerators of the cosine and the sine, and their denominator."""
        cos, sin, size = self._one, 0 * self._one, self._one
        for multiple, angle in (term.as_coeff_Mul(rational=True) for term in sp.Add.make_args(argument)):
            index, unit = self.tangents[angle]
            t = self._ring.gen(index) * (1 if multiple > 0 else -1)
            for _ in range(self._short(int(abs(multiple) / unit))):
                cos, sin, size = cos * (1 - t**2) - sin * 2 * t, sin * (1 - t**2) + cos * 2 * t, size * (1 + t**2)
        return cos, sin, size

    def _reduced(self, top: Any, bottom: Any) -> tuple[Any, Any]:
        if len(top) + len(bottom) > _MOST_TERMS:
            raise _TooLong
        common = top.gcd(bottom)
        return top / common, bottom / common

    @staticmethod
    def _short(power: int) -> int:
        if abs(power) > _HIGHEST_POWER:
            raise _TooLong
        return power
