"""The ways to write a polynomial in the cosine and sine of one angle, or of several."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache, lru_cache

from flint import fmpq, fmpq_mat, fmpq_poly
from sympy import cos, sin

from symmech.formulas.expressions import ONE, ZERO, Product, add, call, multiply, number
from symmech.formulas.field import Poly, coefficients
from symmech.formulas.variables import HalfAngle

# cos or sin, of so many half angles, to a power
Wave = tuple[tuple[type, int, int], ...]
Expansion = list[tuple[Product, Poly]]


def expansions(poly: Poly, circle: HalfAngle) -> list[Expansion]:
    """Returns `poly` as a sum of waves times coefficients that are free of the angle, once for each basis."""
    degree, by_sine = _by_sine(poly, circle)
    found = {}
    for waves, change in _bases(degree):
        terms = [(_product(wave, circle.angle), part) for wave, part in _in_basis(by_sine, waves, change)]
        found[frozenset(wave for wave, _ in terms)] = terms
    return list(found.values())


def fourier(poly: Poly, circles: Sequence[HalfAngle]) -> Expansion:
    """Returns `poly` in the cosines and sines of the sums and differences of the angles' multiples."""
    terms: dict[tuple[type, tuple[int, ...]], Poly] = {(cos, ()): poly}
    for circle in circles:
        before, terms = terms, {}
        for (outer, halves), part in before.items():
            degree, by_sine = _by_sine(part, circle)
            for ((inner, count, _),), coefficient in _in_basis(by_sine, *_multiple_angles(degree)):
                # A product of two waves is half the sum of two others.
                function = cos if outer is inner else sin
                signs = {1: -1 if outer is inner is sin else 1, -1: -1 if (outer, inner) == (cos, sin) else 1}
                for way, sign in signs.items():
                    multiples = (*halves, way * count)
                    if multiples < (0,) * len(multiples):
                        multiples, sign = tuple(-n for n in multiples), -sign if function is sin else sign
                    terms[function, multiples] = terms.get((function, multiples), 0) + coefficient * fmpq(sign, 2)
        terms = {key: part for key, part in terms.items() if part != 0 and (key[0] is cos or any(key[1]))}
    found = []
    for (function, halves), part in terms.items():
        angle = add(circle.angle * number(fmpq(count, 2)) for circle, count in zip(circles, halves))
        found.append((ONE if angle is ZERO and function is cos else call(function, angle), part))
    return found


def _by_sine(poly: Poly, circle: HalfAngle) -> tuple[int, dict[int, Poly]]:
    """Returns the degree in u and v, and the coefficient of each power of v."""
    by_sine = {}
    for power, rest in coefficients(poly, circle.v).items():
        ((other, by_sine[power]),) = coefficients(rest, circle.u).items()
    return power + other, by_sine


def _in_basis(by_sine: dict[int, Poly], waves: list[Wave], change: fmpq_mat) -> list[tuple[Wave, Poly]]:
    found: list[tuple[Wave, Poly]] = [
        (wave, sum(change[row, power] * part for power, part in by_sine.items())) for row, wave in enumerate(waves)
    ]
    return [(wave, part) for wave, part in found if not part.is_zero()]


@lru_cache(maxsize=2**10)
def _product(wave: Wave, angle: Product) -> Product:
    return multiply(call(function, angle * number(fmpq(halves, 2))) ** power for function, halves, power in wave)


def _with_change(waves: list[Wave], degree: int) -> tuple[list[Wave], fmpq_mat]:
    """Returns a basis, with the matrix that takes the coefficients of u^(degree - k) v^k to its own."""
    return waves, fmpq_mat([_in_tangent(wave, degree) for wave in waves]).transpose().inv()


@cache
def _multiple_angles(degree: int) -> tuple[list[Wave], fmpq_mat]:
    counts = range(degree % 2, degree + 1, 2)
    return _with_change([((f, count, 1),) for count in counts for f in (cos, sin) if count or f is cos], degree)


@cache
def _bases(degree: int) -> list[tuple[list[Wave], fmpq_mat]]:
    bases: list[list[Wave]] = []
    if degree % 2 == 0:
        top, orders = degree // 2, range(1, degree // 2 + 1)
        bases = [
            [(), *(((cos, 2, k - j), (sin, 2, j)) for k in orders for j in (0, 1))],
            [(), *(((sin, 2, k - j), (cos, 2, j)) for k in orders for j in (0, 1))],
            [((cos, 2, k - j), (sin, 2, j)) for k in (top, top - 1) for j in range(k + 1)],
            [(), *(((function, 2 * k, 1),) for k in orders for function in (cos, sin))],
            [(), *(wave for k in orders for wave in _by_double_angle(k))],
        ]
    if degree % 2 or degree <= 4:
        bases.append([((cos, 1, degree - k), (sin, 1, k)) for k in range(degree + 1)])
    return [_with_change(waves, degree) for waves in bases]


def _by_double_angle(order: int) -> list[Wave]:
    if order % 2:
        return [((function, 2, 1), (cos, 4, order // 2)) for function in (cos, sin)]
    return [((cos, 4, order // 2 - j), (sin, 4, j)) for j in (0, 1)]


def _in_tangent(wave: Wave, degree: int) -> list[int]:
    """Returns the wave's coefficients at u = 1, by de Moivre's formula, with the norm making up the degree."""
    result, left = fmpq_poly([1]), degree
    for function, halves, power in wave:
        parts = [math.comb(halves, k) * (-1) ** (k // 2) * (k % 2 == (function is sin)) for k in range(halves + 1)]
        result, left = result * fmpq_poly(parts) ** power, left - halves * power
    result *= fmpq_poly([1, 0, 1]) ** (left // 2)
    return [result[k] for k in range(degree + 1)]
