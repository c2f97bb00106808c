"""The ways to write a polynomial in the cosine and sine of one angle."""

from __future__ import annotations

import math
from functools import cache

import sympy as sp
from flint import fmpq_mat, fmpq_poly
from sympy import cos, sin

from symmech.formulas.field import Poly, coefficients
from symmech.formulas.generators import Circle
from symmech.formulas.products import Product

# cos or sin, of so many half angles, to a power
Wave = tuple[tuple[type, int, int], ...]


def expansions(poly: Poly, circle: Circle) -> list[list[tuple[Product, Poly]]]:
    """`poly` as a sum of waves times coefficients that are free of the angle, once for each basis."""
    by_sine = {}
    for power, rest in coefficients(poly, circle.v).items():
        ((other, by_sine[power]),) = coefficients(rest, circle.u).items()
    degree, found = power + other, {}
    for waves, change in _bases(degree):
        terms = []
        for row, wave in enumerate(waves):
            coefficient: Poly = sum(change[row, power] * part for power, part in by_sine.items())
            if not coefficient.is_zero():
                terms.append((wave, coefficient))
        found[frozenset(frozenset(part for part in wave if part[2]) for wave, _ in terms)] = terms
    return [[(_product(wave, circle), coefficient) for wave, coefficient in terms] for terms in found.values()]


def _product(wave: Wave, circle: Circle) -> Product:
    return math.prod(
        (Product.of(function(sp.Rational(halves, 2) * circle.angle)) ** power for function, halves, power in wave),
        start=Product(),
    )


@cache
def _bases(degree: int) -> list[tuple[list[Wave], fmpq_mat]]:
    """Each basis, with the matrix that takes the coefficients of u^(degree - k) v^k to its own."""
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
    return [(waves, fmpq_mat([_in_tangent(wave, degree) for wave in waves]).transpose().inv()) for waves in bases]


def _by_double_angle(order: int) -> list[Wave]:
    if order % 2:
        return [((function, 2, 1), (cos, 4, order // 2)) for function in (cos, sin)]
    return [((cos, 4, order // 2 - j), (sin, 4, j)) for j in (0, 1)]


def _in_tangent(wave: Wave, degree: int) -> list[int]:
    """The wave's coefficients at u = 1, by de Moivre's formula, with the norm making up the degree."""
    result, left = fmpq_poly([1]), degree
    for function, halves, power in wave:
        parts = [math.comb(halves, k) * (-1) ** (k // 2) * (k % 2 == (function is sin)) for k in range(halves + 1)]
        result, left = result * fmpq_poly(parts) ** power, left - halves * power
    result *= fmpq_poly([1, 0, 1]) ** (left // 2)
    return [result[k] for k in range(degree + 1)]
