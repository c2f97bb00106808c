"""What a part of a formula means, as told by its values in states beside the nominal design."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, count

import numpy as np
import sympy as sp
from sympy import Symbol

from symmech.formulas.domain import Domain
from symmech.formulas.drafts import FormulaDraft
from symmech.formulas.expressions import Factor, Leaf, Product, Root, Sum, is_call, leaf
from symmech.formulas.step_values import StepValues
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import Array, sample
from symmech.symbolic.step import Name

STATES = 160
_MOST_POINTS = 14
# How many operations a line must save to be worth reading, by what it defines.
_SLOPE_ANGLE = -0.6  # books name a friction angle or a lead angle even if it occurs once
_FAMILIAR = 0.05  # a distance, or a sign
_RATIO, _NAMED, _SUM, _PRODUCT, _BARE = 0.5, 0.9, 1.9, 2.5, 6.0
_UNUSUAL_RATIO = 2.2  # more for L/R or R²/L², where books have R/L


@dataclass(frozen=True)
class Meaning:
    """A quantity of the mechanism that is `sign` times an expression. It has a `symbol` if it is a step."""

    name: Name
    values: Array
    symbol: Symbol | None = None
    sign: int = 1


class Quantities:
    """Tells what expressions mean. `program` is in the domain's symbols, and `wanted` are the formula's steps."""

    def __init__(self, program: Program, domain: Domain, wanted: list[Symbol]) -> None:
        self._program, self._wanted, self._domain = program, wanted, domain
        random, swept = np.random.default_rng(2), program.swept
        reached = np.arange(domain.path.stop)[domain.reached()]
        positions = domain.known[domain.position][reached[domain.assumed[reached]]]
        ahead = (positions - domain.origin) / (1 if not swept or swept.turns else swept.scale)
        nearest = positions[np.argsort(np.where(ahead >= 0, ahead, 0.7 - ahead))]
        nearest = nearest[abs(nearest - nearest[0]) <= 0.6 * (1 if not swept or swept.turns else swept.scale)]
        inputs = {domain.position: random.choice(nearest, STATES)}
        for symbol, value in domain.premises.nominal.items():
            inputs[symbol] = float(value or 0.001) * random.uniform(0.94, 1.06, STATES)
        self.steps = StepValues(program, inputs)
        self._parameters = set(map(leaf, domain.premises.nominal))
        self._loads = self._parameters - set(map(leaf, domain.premises.dimensions))
        self._values: dict[Factor, Array] = {}
        self._prices: dict[tuple[Leaf | None, Product], float] = {}
        self._line_numbers = count()

    def define(self, symbol: Leaf, value: Product) -> None:
        self.steps[symbol.atom] = self.of(value)

    def new_line(self, value: Product) -> Leaf:
        """Returns a symbol for `value` that no other draft of this search has."""
        symbol = leaf(Symbol(f"line\t{next(self._line_numbers):05d}"))
        self.define(symbol, value)
        return symbol

    def size(self, value: Product) -> float:
        """Returns the magnitude of `value` beside the nominal design."""
        return float(np.median(np.abs(self.of(value))))

    def of(self, value: Product) -> Array:
        result = np.full(STATES, float(value.number))
        for base, exponent in value.powers.items():
            if base not in self._values:
                if isinstance(base, Sum):
                    self._values[base] = np.sum([self.of(part) for part in base.parts], axis=0)
                else:
                    self._values[base] = sample(base.alone.expr, self.steps) + np.zeros(STATES)
            result = result * self._values[base] ** exponent
        return result

    def is_value(self, value: Product) -> bool:
        """Returns whether it is a number at all, and no condition or other part of a switch or a table."""
        return isinstance(value.expr, sp.Expr) if value.only and not isinstance(value.only, Sum) else True

    def moves(self, draft: FormulaDraft, line: Leaf) -> bool:
        """Returns whether a line rests on more than the parameters."""
        leaves = frozenset().union(*(draft.lines[other].leaves for other in (line, *draft.behind([line.alone]))))
        return any(base.atom.is_Symbol for base in leaves - draft.lines.keys() - self._parameters)

    def keeps_its_sign(self, base: Sum) -> bool:
        """Returns whether a sum has one sign in the whole domain. A short one of abbreviations is presumed to."""
        if not base.alone.expr.free_symbols <= self._domain.known.keys():
            return base.cost <= 6 and all(part.leaves.isdisjoint(self._loads) for part in base.parts)
        return bool(self._domain.sign(self._domain.of(base.alone.expr), anywhere=True))

    def meaning(self, value: Product, is_root: bool = False) -> Meaning | None:
        """Returns a step or a distance that equals `value`. A root is rather a distance.

        A step of one load case names only its own line, since a unit load's reaction often equals a plain cosine.
        """
        values = self.of(value)
        for known in self._named.get(_fingerprint(values), [])[:: -1 if is_root else 1]:
            finite = np.isfinite(values) & np.isfinite(known.values)
            for sign in (1, -1) if not known.name.case or leaf(known.symbol) is value.only else ():
                if finite.any() and np.allclose(values[finite], sign * known.values[finite], atol=0):
                    return replace(known, sign=sign)
        return None

    def price(self, symbol: Leaf | None, value: Product) -> float:
        """Returns the number of operations that a line for `value` must save."""
        if (symbol, value) not in self._prices:
            self._prices[symbol, value] = self._price(symbol, value)
        return self._prices[symbol, value]

    def _price(self, symbol: Leaf | None, value: Product) -> float:
        only = value.only
        if is_call(only, sp.sign):
            return _FAMILIAR
        if is_call(only, sp.atan) and only.leaves - {leaf(sp.pi)} <= self._parameters:
            return _SLOPE_ANGLE
        if is_ratio_of(value, self._parameters):
            is_unusual = self.size(value) > 1 or value.cost > 2
            return _RATIO if len(value.powers) > 2 else _SUM + _UNUSUAL_RATIO * is_unusual
        if value.cost <= 1 and not is_ratio(value) and not is_call(only, sp.atan):
            return _SUM if isinstance(only, Sum) else _BARE
        if isinstance(only, Root):
            return _FAMILIAR if self.meaning(value) else _NAMED
        if is_angle(value) or self.meaning(symbol.alone if symbol else value):
            return _NAMED
        return _SUM if isinstance(only, Sum) else _PRODUCT if len(value.powers) > 1 else _BARE

    @cached_property
    def _named(self) -> dict[str, list[Meaning]]:
        """The named steps and the distances between the mechanism's points, by the fingerprints of their values."""
        names, found = self._program.names, dict[str, list[Meaning]]()
        steps = (Meaning(names[s], self.steps[s], s) for s in self._wanted if s in names and not names[s].routine)
        for known in *steps, *self._distances():
            found.setdefault(_fingerprint(known.values), []).append(known)
        return found

    def _distances(self) -> list[Meaning]:
        places: dict[str, dict[str, Array]] = {}
        for label, output in self._program.outputs.items():
            *owner, axis = label.split(".")
            is_place = len(owner) == 2 and f"{'.'.join(owner)}.v{axis}" in self._program.outputs
            if is_place and (len(places) < _MOST_POINTS or owner[1] in places):
                places.setdefault(owner[1], {}).setdefault(axis, sample(output.expr, self.steps) + np.zeros(STATES))
        return [
            Meaning(Name("l", one, other), np.sqrt(sum((a - b) ** 2 for a, b in zip(p.values(), q.values()))))
            for (one, p), (other, q) in combinations(sorted(places.items()), 2)
        ]


def is_ratio(value: Product) -> bool:
    """Returns whether it is a quotient of symbols."""
    exponents = value.powers.values()
    return all(isinstance(base, Leaf) for base in value.powers) and min(exponents, default=0) < 0 < max(exponents)


def is_ratio_of(value: Product, parameters: set[Leaf]) -> bool:
    """Returns whether it is a quotient of two or more parameters. It may hold π, as the slope of a thread does."""
    symbols = value.leaves - {leaf(sp.pi)}
    return is_ratio(value) and len(symbols) > 1 and symbols <= parameters


def is_angle(value: Product) -> bool:
    """Returns whether it is an inverse function of the circle, or a sum that has one as a term."""
    only = value.only
    if isinstance(only, Sum):
        return any(map(is_angle, only.parts))
    return is_call(only, sp.atan, sp.asin, sp.acos, sp.atan2)


def _fingerprint(values: Array) -> str:
    finite = values[np.isfinite(values)]
    return f"{abs(finite[0]):.7e}" if len(finite) else ""
