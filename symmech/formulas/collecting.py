"""Sums with their common factors taken out."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from symmech.formulas.expressions import Factor, Product, add, product, shortest


def collected(terms: Sequence[Product]) -> Product:
    """Returns the sum of `terms`, with factors taken out of some or all of them where that makes it shorter."""
    return terms[0] if len(terms) == 1 else _collected(tuple(sorted(terms, key=lambda term: term.key)))


def common_factor(terms: Sequence[Product]) -> Product:
    powers = {}
    for base, first in terms[0].powers.items():
        exponents = [term.powers.get(base, 0) for term in terms]
        if all(exponent * first > 0 for exponent in exponents):
            powers[base] = min(exponents) if first > 0 else max(exponents)
    return product(1, powers)


@lru_cache(maxsize=2**13)
def _collected(terms: tuple[Product, ...]) -> Product:
    sharing: dict[tuple[Factor, bool], list[Product]] = {}
    for term in terms:
        for base, exponent in term.powers.items():
            sharing.setdefault((base, exponent > 0), []).append(term)
    groups = dict.fromkeys(tuple(group) for group in sharing.values() if len(group) > 1)
    if not groups:
        return add(terms)
    group = max(groups, key=lambda group: (len(group) - 1) * (common_factor(group).cost + 1))
    common = common_factor(group)
    inner = common * collected([term / common for term in group])
    return shortest([collected([inner, *(term for term in terms if term not in group)]), add(terms)])
