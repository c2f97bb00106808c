"""A formula in the making: its results, and the lines that define its abbreviations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

import sympy as sp
from sympy import Basic

from symmech.formulas.collecting import collected
from symmech.formulas.expressions import (
    Factor,
    Leaf,
    Product,
    Root,
    Sum,
    add,
    call,
    is_call,
    root,
    shortest,
    substituted,
)
from symmech.formulas.rewriting import Rewriter


@dataclass(frozen=True)
class FormulaDraft:
    """A formula in the making. Its first result is the output, and any others are residuals of its equations.

    `conditions` are those that this way of writing adds, as when a length leaves a root.
    """

    results: tuple[Product, ...]
    lines: Mapping[Leaf, Product] = field(default_factory=dict)
    conditions: tuple[Basic, ...] = ()

    @property
    def values(self) -> list[Product]:
        return [*self.results, *self.lines.values()]

    @property
    def size(self) -> int:
        return sum(value.cost for value in self.values)

    @property
    def divisors(self) -> frozenset[Leaf]:
        """The symbols that it divides by, on their own or as factors of an abbreviation."""
        found = set[Leaf]().union(*(value.divisors for value in self.values))
        for symbol in reversed(self.ordered()):
            if symbol in found:
                found.update(base for base in self.lines[symbol].powers if isinstance(base, Leaf))
        return frozenset(found)

    def mapped(self, change: Callable[[Product], Product], spared: Iterable[Leaf] = ()) -> FormulaDraft:
        kept = set(spared)
        lines = {symbol: value if symbol in kept else change(value) for symbol, value in self.lines.items()}
        return replace(self, results=tuple(map(change, self.results)), lines=lines)

    def with_line(self, symbol: Leaf, value: Product) -> FormulaDraft:
        return replace(self, lines={**self.lines, symbol: value}).pruned()

    def pruned(self) -> FormulaDraft:
        """Returns the draft without the lines that nothing uses."""
        used = self.behind(self.results)
        return replace(self, lines={symbol: value for symbol, value in self.lines.items() if symbol in used})

    def behind(self, values: Iterable[Product]) -> set[Leaf]:
        """Returns the abbreviations that these values rest on, directly or not."""
        found, pending = set[Leaf](), list(values)
        while pending:
            new = {symbol for symbol in pending.pop().leaves if symbol in self.lines} - found
            found |= new
            pending += [self.lines[symbol] for symbol in new]
        return found

    def ordered(self) -> list[Leaf]:
        """Returns the abbreviations, each after those that it uses."""
        done: dict[Leaf, None] = {}
        while len(done) < len(self.lines):
            for symbol, value in self.lines.items():
                if all(used in done or used not in self.lines for used in value.leaves):
                    done[symbol] = None
        return list(done)

    def inlined(self, symbol: Leaf, then: Callable[[Product], Product] = lambda value: value) -> FormulaDraft:
        """Returns the draft with an abbreviation written out. `then` is applied to each value that changes."""
        meaning, rest = {symbol: self.lines[symbol]}, {s: v for s, v in self.lines.items() if s is not symbol}
        changed = replace(self, lines=rest).mapped(lambda v: then(substituted(v, meaning)) if symbol in v.leaves else v)
        return changed.pruned()


def abbreviated(value: Product, symbol: Product, meaning: Product, rewriter: Rewriter) -> Product:
    """Returns `value` with `symbol` for `meaning` wherever that is shorter, even in sums that are multiplied out."""
    result = _replaced(value, symbol, meaning, rewriter)
    if is_call(whole := meaning.only, sp.atan):
        return _replaced(result, call(sp.tan, symbol / meaning * whole.alone), whole.parts[0], rewriter)
    if isinstance(whole, Root) and whole.radicand.cost > 1:
        square = (symbol / meaning * whole.alone) ** 2
        return _replaced(result, square, whole.radicand, rewriter, symbol.only if meaning.number > 0 else None)
    return result


def _replaced(
    value: Product, symbol: Product, meaning: Product, rewriter: Rewriter, positive: Factor | None = None
) -> Product:
    """Returns `value` with one `meaning` abbreviated. The square of a `positive` symbol leaves a root."""
    if not meaning.powers or meaning.leaves.isdisjoint(value.leaves):
        return value
    whole, unit = meaning.only, symbol / meaning
    done: dict[Factor, Product] = {}

    def in_product(part: Product) -> Product:
        shared = ((part.powers[base], n) for base, n in meaning.powers.items() if base in part.powers)
        counts = {own // n for own, n in shared if own % n == 0}
        counts |= {1, -1} if not part.powers.keys().isdisjoint(meaning.powers) else set()
        trials = (part * unit**count for count in sorted(counts))
        return shortest([part, *(trial for trial in trials if adds_no_divisor(part, trial))]).mapped(in_factor)

    def adds_no_divisor(part: Product, trial: Product) -> bool:
        above = [base for base, n in meaning.powers.items() if n > 0]
        was_divisor = any(part.powers.get(base, 0) < 0 for base in above)
        if not was_divisor and any(trial.shown.get(b, 0) < min(part.shown.get(b, 0), 0) for b in symbol.shown):
            return False
        return all(trial.powers.get(base, 0) >= min(part.powers.get(base, 0), 0) for base in above)

    def in_factor(base: Factor) -> Product:
        if not base.parts or meaning.leaves.isdisjoint(base.leaves):
            return base.alone
        if base not in done:
            parts = [in_product(part) for part in base.parts]
            candidates = [base.with_parts(parts) if parts != list(base.parts) else base.alone]
            if isinstance(base, Root) and positive and (count := parts[0].powers.get(positive, 0) // 2):
                candidates.append(positive.alone**count * root(parts[0] / positive.alone ** (2 * count)))
            if isinstance(base, Sum) and isinstance(whole, Sum) and whole.leaves <= base.leaves:
                candidates += in_sum(base, whole)
            done[base] = shortest(candidates)
        return done[base]

    def in_sum(base: Sum, part: Sum) -> list[Product]:
        found, name = [], unit * part.alone
        for scale in (term / part.parts[0] for term in base.parts if len(base.parts) >= len(part.parts)):
            terms = [term * scale for term in part.parts]
            if scale.cost < base.cost and all(term in base.parts for term in terms):
                found.append(add([name * scale, *(in_product(term) for term in base.parts if term not in terms)]))
        if not found and base is not part and (division := rewriter.divided(base, part)):
            quotient, rest = division
            if max(quotient.cost, rest.cost) < base.cost:
                found.append(collected([name * in_product(quotient), *([in_product(rest)] if rest.number else [])]))
        return found

    return in_product(value)
