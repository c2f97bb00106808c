"""The search for the abbreviations that make a formula short and clear."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations

from symmech.formulas.drafts import FormulaDraft, abbreviated
from symmech.formulas.expressions import (
    Factor,
    Leaf,
    Product,
    Root,
    Sum,
    add,
    number,
    product,
    shortest,
    substituted,
)
from symmech.formulas.quantities import Quantities, is_angle
from symmech.formulas.rewriting import Rewriter

USUAL_LINES, MOST_LINES = 5, 20
_EASY_LINE = 30  # operations; each further one in a line costs a little more
_SURCHARGE = 0.12
_CANDIDATES_TRIED = 14
_MOST_ROUNDS = 4
_FEW_LINES = 15
_MOST_TO_SEARCH = 60  # lines; a draft with more only sheds some
_LONG_DRAFT = 150  # operations
_SHARE_OF_ITS_GAIN = 0.8
_LEAST_PROGRESS = 0.03  # the share of its cost by which a round must improve a long draft to earn another
_LONGEST_IN_FEW_LINES = 250


class Abbreviator:
    """A local search, in which a draft costs its operations plus a price for each line, lower for one with a meaning.

    `groups` are sums from the steps, which may hide in a formula that has been multiplied out.
    """

    def __init__(self, quantities: Quantities, rewriter: Rewriter, groups: Sequence[Product] = ()) -> None:
        self.quantities, self.rewriter, self.groups = quantities, rewriter, list(groups)

    def cost(self, draft: FormulaDraft) -> float:
        lengths = (value.weight + _SURCHARGE * max(value.cost - _EASY_LINE, 0) for value in draft.values)
        return sum(lengths) + sum(self.quantities.price(symbol, value) for symbol, value in draft.lines.items())

    def best(self, drafts: Iterable[FormulaDraft]) -> FormulaDraft:
        return min(drafts, key=self.cost)

    def improved(self, draft: FormulaDraft, exact: Mapping[Leaf, Product] | None = None) -> FormulaDraft:
        """Returns the cheapest draft found. `exact` holds other definitions of some lines, without abbreviations."""
        draft = draft.mapped(self.rewriter.short)
        for _ in range(_MOST_ROUNDS):
            before = self.cost(draft)
            draft = self._without_idle_lines(draft)
            for symbol, value in (exact or {}).items():
                if symbol in draft.lines:
                    draft = self.best([draft, self._redefined(draft, symbol, value)])
            while len(draft.lines) < _MOST_TO_SEARCH and (longer := self._with_new_lines(draft)):
                draft = longer
            draft = self.best([draft, self._reusing(draft.mapped(self.rewriter.short))])
            if self.cost(draft) >= before * (1 - _LEAST_PROGRESS * (draft.size > _LONG_DRAFT)):
                break
        return draft

    def limited(self, draft: FormulaDraft) -> FormulaDraft:
        """Returns the draft in the usual number of lines, or else the most, unless it then grows by over half."""
        found, longest = draft, 1.5 * draft.size + 20
        for limit in MOST_LINES, USUAL_LINES:
            while len(draft.lines) > limit and draft.size <= longest:
                trials = sorted(draft.lines, key=lambda symbol: self.cost(draft.inlined(symbol)))
                if len(trials) < _FEW_LINES:
                    draft = self.best(self._inlined(draft, symbol) for symbol in trials[:4])
                    continue
                # Ranking costs a trial for each line, so one ranking serves for a quarter of the surplus.
                for symbol in trials[: max((len(trials) - limit) // 4, 1)]:
                    draft = self._inlined(draft, symbol) if symbol in draft.lines else draft
            if draft.size <= (longest if limit == MOST_LINES else min(longest, _LONGEST_IN_FEW_LINES)):
                found = draft
        return found

    def extracted(self, draft: FormulaDraft, value: Product) -> FormulaDraft:
        """Returns the draft with a new line for `value`."""
        symbol = self.quantities.new_line(value)
        spared = draft.behind([value])
        changed = draft.mapped(lambda old: abbreviated(old, symbol.alone, value, self.rewriter), spared)
        return changed.with_line(symbol, value)

    def _inlined(self, draft: FormulaDraft, symbol: Leaf) -> FormulaDraft:
        plain = draft.inlined(symbol)
        return (
            plain
            if len(draft.lines) > _MOST_TO_SEARCH
            else self.best([plain, draft.inlined(symbol, self.rewriter.short)])
        )

    def _without_idle_lines(self, draft: FormulaDraft) -> FormulaDraft:
        for symbol in draft.ordered():
            if symbol in draft.lines:
                plain, uses = draft.inlined(symbol), sum(symbol in value.leaves for value in draft.values)
                hopeless = uses > 4 or plain.size > draft.size + 40
                draft = self.best([draft, plain] if hopeless else [draft, self._inlined(draft, symbol)])
        return draft

    def _redefined(self, draft: FormulaDraft, symbol: Leaf, value: Product) -> FormulaDraft:
        others = [
            other for other in draft.ordered() if other is not symbol and symbol not in draft.behind([other.alone])
        ]
        return draft.with_line(symbol, self._in_lines(self.rewriter.short(value), draft, others))

    def _reusing(self, draft: FormulaDraft) -> FormulaDraft:
        """Returns the draft with each abbreviation used wherever its meaning appears."""
        for symbol in draft.ordered():
            if (value := draft.lines.get(symbol)) is not None:
                spared = {symbol, *draft.behind([value])}
                used = draft.mapped(lambda old: abbreviated(old, symbol.alone, value, self.rewriter), spared)  # noqa: B023
                draft = self.best([draft, used.pruned()])
            if symbol in draft.lines and isinstance(draft.lines[symbol].only, Root):
                draft = self.best([draft, self._squared_out(draft, symbol)])
        return draft

    def _squared_out(self, draft: FormulaDraft, symbol: Leaf) -> FormulaDraft:
        """Returns the draft with the radicand for a root's square, in each sum where that cancels something."""
        meaning = {symbol: draft.lines[symbol]}

        def in_factor(base: Factor) -> Product:
            if symbol not in base.leaves or not base.parts:
                return base.alone
            inner = base.with_parts([part.mapped(in_factor) for part in base.parts])
            even = all(part.powers.get(symbol, 0) % 2 == 0 for part in inner.products())
            return shortest([inner, self.rewriter.short(substituted(inner, meaning))]) if even else inner

        return draft.mapped(lambda value: value.mapped(in_factor)).pruned()

    def _in_lines(self, value: Product, draft: FormulaDraft, symbols: Iterable[Leaf]) -> Product:
        for symbol in symbols:
            if draft.lines[symbol].leaves <= value.leaves:
                value = abbreviated(value, symbol.alone, draft.lines[symbol], self.rewriter)
        return value

    def _with_new_lines(self, draft: FormulaDraft) -> FormulaDraft | None:
        leaves = frozenset().union(*(value.leaves for value in draft.values))
        order = draft.ordered()
        groups = [self._in_lines(group, draft, order) for group in self.groups if group.leaves <= leaves]
        candidates = dict.fromkeys([*self._repeats(draft), *(group for group in groups if group.cost > 1)])
        trials = {value: self.extracted(draft, value) for value in candidates if value not in draft.lines.values()}
        gains = {value: self.cost(draft) - self.cost(trial) for value, trial in trials.items()}
        paying = sorted((value for value in gains if gains[value] > 0), key=lambda value: -gains[value])
        if not paying:
            return None
        best = trials[paying[0]]
        # A long draft makes each round of trials dear, so it also takes the other lines that still pay as much.
        for value in paying[1:] if draft.size > _LONG_DRAFT else ():
            trial = self.extracted(best, value)
            best = trial if self.cost(best) - self.cost(trial) >= _SHARE_OF_ITS_GAIN * gains[value] else best
        return best

    def _repeats(self, draft: FormulaDraft) -> list[Product]:
        """Returns the most promising parts to abbreviate: those that recur, and the large ones of long lines."""
        counts, gains = Counter[Product](), Counter[Product]()
        for value in draft.values:
            for part in value.products():
                factors = [product(1, {base: n}) for base, n in part.powers.items()]
                pairs = [a * b for a, b in combinations(factors, 2)] if len(factors) < 8 else []
                scale = number(abs(part.number))
                pairs += [pair * scale for pair in pairs if scale.number != 1]
                pairs += [a * b * c for a, b, c in combinations(factors, 3)] if len(factors) < 6 else []
                bases = [base.alone for base in part.powers]
                whole = [part.shape, part * number(1 if part.number > 0 else -1)]
                counts.update(list(dict.fromkeys([*bases, *factors, *pairs, *whole])))
                for inner in (base for base in part.powers if isinstance(base, Sum) and 2 < len(base.parts) < 7):
                    counts.update(add(pair).shape for pair in combinations(inner.parts, 2))
                for piece in (*bases, part.shape) if value.cost > _EASY_LINE else ():
                    gains[piece] = max(
                        gains[piece], int(_SURCHARGE * min(piece.cost, value.cost - piece.cost, _EASY_LINE))
                    )
        promise = {
            value: (times - 1) * value.cost + gains[value] - self.quantities.price(None, value)
            for value, times in counts.items()
            if value.cost
            and value.leaves
            and (times > 1 or gains[value] or isinstance(value.only, Sum) or is_angle(value))
            if self.quantities.is_value(value)
        }
        return sorted(promise, key=lambda value: (-promise[value], value.key))[:_CANDIDATES_TRIED]
