"""Dimensionless groups of the parameters, such as R/L or a stiffness ratio, and friction angles."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations

import sympy as sp

from symmech.formulas.abbreviations import Abbreviator
from symmech.formulas.drafts import FormulaDraft
from symmech.formulas.expressions import (
    ONE,
    Factor,
    Leaf,
    Product,
    Root,
    Sum,
    add,
    call,
    leaf,
    multiply,
    product,
    root,
    signs_in,
    substituted,
)
from symmech.formulas.premises import Premises

_RATIOS_TRIED = 5
_MOST_RATIOS = 3
_MOST_MONOMIALS = 12


def in_ratios(draft: FormulaDraft, search: Abbreviator, premises: Premises) -> FormulaDraft:
    """Returns a draft that had no lines in as many dimensionless groups as do not lengthen it."""
    parameters = {leaf(symbol) for symbol in premises.nominal}
    for _ in range(_MOST_RATIOS):
        trials = [
            _with_ratio(draft, ratio**way, pivot, search, premises)
            for ratio in _candidates(draft.results, parameters)
            for way in (1, -1)
            for pivot in [base for base, n in (ratio**way).powers.items() if n > 0][:2]
        ]
        trials = [trial for trial in trials if trial.divisors & search.rewriter.vanishing <= draft.divisors]
        trials = [trial.mapped(search.rewriter.short) for trial in sorted(trials, key=search.cost)[:3]]
        if not trials or search.best(trials).size > draft.size + 1:
            break
        draft = search.best(trials)
    return draft


def in_friction_angles(value: Product, search: Abbreviator, coefficients: Iterable[sp.Expr]) -> list[FormulaDraft]:
    """Returns drafts with tan ρ for a coefficient of friction, which lets ρ add to the angles of the geometry.

    The open signs that come with a coefficient, such as a load's, go into its angle.
    """
    symbols = [base for base in dict.fromkeys(map(leaf, coefficients)) if base in value.leaves and base.atom.is_Symbol]
    # Any one coefficient may be the only one that is better as an angle.
    orders = [symbols, *([symbol] for symbol in symbols[1:])]
    return [draft for order in orders for draft in _with_friction_angles(value, order, search)]


def _with_friction_angles(value: Product, symbols: list[Leaf], search: Abbreviator) -> Iterator[FormulaDraft]:
    """Yields a draft for each further coefficient that becomes an angle."""
    draft, signs = FormulaDraft((value,)), multiply(base.alone for base in signs_in(value))
    for symbol in symbols:
        angle = search.quantities.new_line(meaning := call(sp.atan, symbol.alone * signs))
        result, secant = draft.results[0], root(add([ONE, (symbol.alone * signs) ** 2]))
        result *= (call(sp.cos, angle.alone) * secant) ** -result.powers.get(next(iter(secant.powers)), 0)
        result = search.rewriter.short(substituted(result, {symbol: call(sp.tan, angle.alone) / signs}))
        draft = replace(draft, results=(result,)).with_line(angle, meaning)
        if not signs_in(result):
            yield draft


def _candidates(values: Iterable[Product], parameters: set[Leaf]) -> list[Product]:
    """Returns the quotients between the terms of sums. Such terms have one unit, so each is a pure number."""
    counts, known = Counter[Product](), dict[Factor, list[Product]]()

    def monomials(value: Product) -> list[Product]:
        found = [ONE]
        for base, exponent in value.powers.items():
            if isinstance(base, Sum) and base not in known:
                known[base] = list(dict.fromkeys(m for part in base.parts for m in monomials(part)))[:_MOST_MONOMIALS]
            choices = known[base] if isinstance(base, Sum) else [base.alone] if base in parameters else [ONE]
            if isinstance(base, Root):
                squares = monomials(base.radicand)
                choices = [product(1, {b: n // 2 for b, n in m.powers.items()}) for m in squares if _is_square(m)]
            found = [first * other**exponent for first in found for other in choices][:_MOST_MONOMIALS]
        return found

    for base in (base for value in values for part in value.products() for base in part.powers):
        for one, other in combinations(monomials(base.alone), 2) if isinstance(base, Sum) else ():
            powers = (one / other).powers
            if min(powers.values(), default=0) < 0 < max(powers.values()):
                way, divisor = 1 if next(iter(powers.values())) > 0 else -1, math.gcd(*powers.values())
                counts.update({product(1, {b: way * n // by for b, n in powers.items()}) for by in (1, divisor)})
    # Among three lengths, the ratio of two only confuses.
    pairs = {ratio.leaves for ratio in counts if len(ratio.powers) == 2 and sum(ratio.powers.values()) == 0}
    unclear = {pair for pair in pairs if sum(not pair.isdisjoint(other) for other in pairs) > 1}
    clear = (ratio for ratio in counts if ratio.leaves not in unclear)
    return sorted(clear, key=lambda ratio: (-counts[ratio], ratio.cost, ratio.key))[:_RATIOS_TRIED]


def _is_square(value: Product) -> bool:
    return all(exponent % 2 == 0 for exponent in value.powers.values())


def _with_ratio(
    draft: FormulaDraft, ratio: Product, pivot: Factor, search: Abbreviator, premises: Premises
) -> FormulaDraft:
    """Returns the draft with the `pivot` in terms of the ratio, and with what terms then share taken out."""
    symbol, done, conditions = search.quantities.new_line(ratio), dict[Factor, Product](), list(draft.conditions)

    def in_product(value: Product) -> Product:
        count = int(value.powers.get(pivot, 0) / ratio.powers[pivot])
        return (value * (symbol.alone / ratio) ** count).mapped(in_factor)

    def in_factor(base: Factor) -> Product:
        if not base.parts or base.leaves.isdisjoint(ratio.leaves):
            return base.alone
        if base not in done:
            parts = [in_product(part) for part in base.parts]
            shared = product(1, {b: min(part.powers.get(b, 0) for part in parts) for b in (*ratio.powers, symbol)})
            if isinstance(base, Sum):
                done[base] = shared * add(part / shared for part in parts)
            elif isinstance(base, Root):
                outside = product(1, {b: n // 2 for b, n in shared.powers.items() if _is_positive(b, premises)})
                conditions.extend(b.atom > 0 for b, n in outside.powers.items() if n % 2 and isinstance(b, Leaf))
                done[base] = outside * root(parts[0] / outside**2)
            else:
                done[base] = base.with_parts(parts)
        return done[base]

    changed = replace(draft, results=tuple(map(in_product, draft.results)))
    return replace(changed, conditions=tuple(conditions)).with_line(symbol, ratio)


def _is_positive(base: Factor, premises: Premises) -> bool:
    return isinstance(base, Leaf) and base.atom in premises.dimensions and bool(premises.nominal[base.atom] > 0)
