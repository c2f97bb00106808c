"""The search for the shortest way to write a fraction of polynomials that hold square roots and signs."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress

import sympy as sp

from symmech.formulas.collecting import collected
from symmech.formulas.expressions import Product, call, number, root, shortest
from symmech.formulas.field import Factors, Poly, Ratio, TooLarge, coefficients, variables
from symmech.formulas.polynomials import PolynomialWriter
from symmech.formulas.roots import Roots


class Shortener(PolynomialWriter):
    _variables: Roots

    def _chosen(self, value: Ratio, candidates: list[Product]) -> Product:
        if not self._field.roots_in(value.top):
            return shortest(candidates)
        candidates.append(self._by_roots(value))
        if len(value.top) < 100:  # a root may belong below the line
            with suppress(TooLarge, ZeroDivisionError):
                candidates.append(self._factored(self._field.inverse(value)) ** -1)
        return self._variables.domain.best(candidates)

    def _factored(self, value: Ratio) -> Product:
        """Writes one factor after another. The roots among them take in the powers of their radicands."""
        constant, factors = self._field.factors(value)
        result, roots, plain, is_norm = number(constant), [], [], self._variables.is_norm
        for factor, count in factors:
            if not self._field.roots_in(factor):
                plain.append((factor, count))
            elif len(factor) == 1:
                roots += variables(factor)
            else:
                result *= self._by_roots(Ratio(factor, {})) ** count
        for index in roots:
            if index not in self._variables.signed:
                radicand = self._field.radicands[index]
                scale, parts = self._field.factor(radicand)
                taken, plain = _extracted(plain, parts, is_norm)
                result *= root(self._polynomial(radicand)) ** (2 * taken + 1) / number(scale) ** taken
        signed = [self._variables.signed[index] for index in roots if index in self._variables.signed]
        if signed:
            taken, plain = _extracted(plain, [(factor, 1) for factor in signed], is_norm)
            inner = self._polynomial(math.prod(signed))
            size = number(abs(inner.number))
            if taken % 2:
                result *= (size * call(sp.Abs, inner / size)) ** taken
            else:
                result *= call(sp.sign, inner / size) * inner**taken
        return result * self._merged(plain)

    def _by_roots(self, value: Ratio) -> Product:
        """Returns a term for each product of roots."""
        terms = [value.top]
        for index in self._field.roots_in(value.top):
            variable = self._field.ring.gen(index)
            terms = [part * variable**power for term in terms for power, part in coefficients(term, index).items()]
        return collected([self._factored(self._field.cancelled(term, value.below)) for term in terms])


def _extracted(factors: Factors, part: Factors, ignored: Callable[[Poly], bool]) -> tuple[int, Factors]:
    """Returns the power of the product `part` that `factors` hold, and the factors that then remain."""
    wanted = {str(factor) for factor, _ in part if not ignored(factor)}
    counts = [count for factor, count in factors if str(factor) in wanted]
    if not wanted or len(counts) < len(wanted) or min(counts) * max(counts) < 0:
        return 0, factors
    taken = min(counts, key=abs)
    left = [(factor, count - taken * (str(factor) in wanted)) for factor, count in factors]
    return taken, [pair for pair in left if pair[1]]
