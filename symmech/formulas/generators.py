"""What the field's variables stand for: symbols and opaque functions, circles, square roots and signs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import reduce
from itertools import combinations
from operator import xor

import numpy as np
import sympy as sp
from sympy import Expr, Symbol

from symmech.formulas.cloud import START, Cloud
from symmech.formulas.field import Field, Poly, Ratio, TooLarge, variables
from symmech.symbolic.sampling import Array

_MOST_ROOTS = 12


@dataclass(frozen=True)
class Circle:
    """The variables u = cos(angle/2) and v = sin(angle/2).

    Every value is homogeneous in them, with cos = (u² - v²)/`norm` and sin = 2uv/`norm`. So cos² + sin² = 1 holds
    without any rule, factors are unique, and the norm u² + v² is simply left out when a result is written.
    """

    angle: Expr
    u: int
    v: int
    norm: Poly


class Generators:
    """A sign is read along the path where it only picks an assembly, and must hold `anywhere` otherwise."""

    def __init__(self, field: Field, cloud: Cloud, position: Symbol) -> None:
        self.field, self.cloud = field, cloud
        self.atoms: dict[int, Expr] = {}
        self.circles: dict[Expr, Circle] = {}
        self.signed: dict[int, Poly] = {}
        self._position = position
        self._indices: dict[Expr, int] = {}
        self._values: dict[int, Array] = {}
        self._moving: set[int] = set()
        self._roots: dict[int, frozenset[str]] = {}
        self._signs: dict[str, Ratio] = {}

    def atom(self, expr: Expr) -> Ratio:
        if expr not in self._indices:
            self._indices[expr] = self._new(self.cloud.of(expr), expr.has(self._position))
            self.atoms[self._indices[expr]] = expr
        return self._ratio(self._indices[expr])

    def turn(self, angle: Expr, half: bool = False) -> tuple[Ratio, Ratio]:
        """The cosine and sine of `angle`, or of half of it."""
        field = self.field
        if angle not in self.circles:
            values, moves = self.cloud.of(angle) / 2, angle.has(self._position)
            first, second = self._new(np.cos(values), moves), self._new(np.sin(values), moves)
            self.circles[angle] = Circle(angle, first, second, field.ring.gen(first) ** 2 + field.ring.gen(second) ** 2)
        circle = self.circles[angle]
        u, v, below = field.ring.gen(circle.u), field.ring.gen(circle.v), {field.prime(circle.norm): 1}
        if half:
            root = self.sqrt(field.whole(circle.norm), anywhere=True)
            return field.product([Ratio(u, below), root]), field.product([Ratio(v, below), root])
        return Ratio(u**2 - v**2, below), Ratio(2 * u * v, below)

    def sqrt(self, value: Ratio, anywhere: bool) -> Ratio:
        if value.is_zero:
            return value
        field = self.field
        constant, factors = field.factors(value)
        scale, surd = sp.sqrt(abs(sp.Rational(int(constant.p), int(constant.q)))).as_coeff_Mul()
        whole = int(surd**2) * (1 if constant > 0 else -1)
        root = self._root(whole, [factor for factor, count in factors if count % 2], anywhere)
        outside = [field.power(Ratio(factor, {}), count // 2) for factor, count in factors]
        signs = [self._sign(group, anywhere) for group in self._outside(value)]
        return field.product([field.number(scale.p, scale.q), root, *outside, *signs])

    def sign(self, value: Ratio, anywhere: bool) -> Ratio:
        if value.is_zero:
            return value
        constant, factors = self.field.factors(value)
        sign = self._sign([factor for factor, count in factors if count % 2], anywhere)
        return sign if constant > 0 else -sign

    def flips(self, discriminant: Ratio) -> Ratio:
        """The sign, 1 in the assembly pose, that makes the root of `discriminant` smooth where it touches zero."""
        if discriminant.is_zero:
            return self.field.one
        self.sqrt(discriminant, anywhere=False)
        sign = self._sign(self._outside(discriminant)[0], anywhere=False)
        return -sign if self.values(sign)[START] < 0 else sign

    def values(self, value: Ratio) -> Array:
        result = self._sampled(value.top)
        for prime, count in value.below.items():
            result = result / self._sampled(self.field.primes[prime]) ** count
        return result

    def moves(self, poly: Poly) -> bool:
        return not self._moving.isdisjoint(variables(poly))

    def _outside(self, value: Ratio) -> tuple[list[Poly], list[Poly]]:
        """The factors whose sign matters when they leave the root: those that move, and those that do not."""
        factors = [factor for factor, count in self.field.factors(value)[1] if count // 2 % 2]
        return [f for f in factors if self.moves(f)], [f for f in factors if not self.moves(f)]

    def _root(self, whole: int, factors: list[Poly], anywhere: bool) -> Ratio:
        field = self.field
        radicand = math.prod(factors, start=field.ring.constant(whole))
        key = frozenset(map(str, [*sp.factorint(whole, limit=1000), *factors]))
        for size in range(len(self._roots) + 1):
            for known in combinations(self._roots, size):
                if not reduce(xor, (self._roots[index] for index in known), key):
                    square = Ratio(math.prod((field.radicands[index] for index in known), start=radicand).sqrt(), {})
                    divisors = [field.inverse(self._ratio(index)) for index in known]
                    return field.product([square, self.sign(square, anywhere), *divisors])
        if len(self._roots) == _MOST_ROOTS:
            raise TooLarge
        index = self._new(np.sqrt(self._sampled(radicand)), self.moves(radicand), radicand)
        self._roots[index] = key
        if not anywhere:
            self.cloud.assembled &= np.isfinite(self._values[index])
        return self._ratio(index)

    def _sign(self, factors: list[Poly], anywhere: bool) -> Ratio:
        field = self.field
        parts, open_factors = [], []
        for factor in factors:
            if str(factor) not in self._signs and (sign := self.cloud.sign(self._sampled(factor), anywhere)):
                self._signs[str(factor)] = field.number(sign)
            if str(factor) in self._signs and self._signs[str(factor)].is_constant:
                parts.append(self._signs[str(factor)])
            else:
                open_factors.append(factor)
        together = math.prod(map(self._sampled, open_factors), start=self._sampled(field.one.top))
        if sign := self.cloud.sign(together, anywhere):
            return field.product([*parts, field.number(sign)])
        for factor in open_factors:
            if str(factor) not in self._signs:
                index = self._new(np.sign(self._sampled(factor)), self.moves(factor), field.one.top)
                self.signed[index], self._signs[str(factor)] = factor, self._ratio(index)
            parts.append(self._signs[str(factor)])
        return field.product(parts)

    def _sampled(self, poly: Poly) -> Array:
        if len(poly) > 2000:
            raise TooLarge
        total, used = np.zeros(len(self.cloud.assembled)), variables(poly)
        powers: dict[tuple[int, int], Array] = {}
        for exponents, coefficient in poly.terms():
            term: Array | float = int(coefficient.p) / int(coefficient.q)
            for key in ((index, int(exponents[index])) for index in used if exponents[index]):
                if key not in powers:
                    powers[key] = self._values[key[0]] ** key[1]
                term = term * powers[key]
            total += term
        return total

    def _new(self, values: Array, moves: bool, radicand: Poly | None = None) -> int:
        index = self.field.variable(radicand)
        self._values[index] = values
        if moves:
            self._moving.add(index)
        return index

    def _ratio(self, index: int) -> Ratio:
        return Ratio(self.field.ring.gen(index), {})
