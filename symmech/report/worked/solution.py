"""A worked solution, in which each quantity is defined when it is first needed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Basic, Expr, Symbol

from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.statements import Definition, Iteration, Statement
from symmech.report.worked.polynomials import term_count, tidy
from symmech.report.worked.rewriting import GEOMETRIC, NO_TOPIC, Rewriter
from symmech.symbolic.program import Program
from symmech.symbolic.step import Name, Topic

# An elimination of more steps than this is printed as it stands, since putting them in would only swell it.
_MANY_STEPS = 80


class NamedQuantity(NamedTuple):
    """A quantity that is to have a symbol of its own. `value` is in the steps' symbols.

    A step of geometry is written as this quantity only if it is a `coordinate`, and not if a rate happens to equal it.
    """

    name: Name
    value: Expr
    coordinate: bool = False


class WorkedSolution(Rewriter):
    """Turns quantities into the statements that define them. `values` and `definitions` hold those so far."""

    def __init__(self, program: Program, notation: Notation, parameters: Mapping[str, object] | None = None) -> None:
        super().__init__(program, parameters or {})
        self.notation = notation
        self.values: dict[Symbol, Expr] = {}
        self.definitions: dict[Symbol, Statement] = {}

    def symbol(self, quantity: NamedQuantity) -> Symbol:
        """Returns the quantity's own symbol, whether or not it is defined yet."""
        symbol = self.notation.result(quantity.name, quantity.value)
        if symbol != quantity.value and symbol not in self.values:
            self.values[symbol] = quantity.value
            self.samples.add(symbol, quantity.value)
        return symbol

    def declare(self, quantities: Iterable[NamedQuantity], stated: bool = False) -> list[Symbol]:
        """Takes them as known, because equations that were stated fix them. Unless they count as `stated`, `define`
        can still give their formulas.
        """
        pairs = [(self.symbol(quantity), quantity) for quantity in quantities]
        for symbol, quantity in sorted(pairs, key=lambda pair: pair[0] != pair[1].value):
            sign, step = quantity.value.as_coeff_Mul()
            if step in self._steps and abs(sign) == 1 and step not in self._stated and self._is_like(quantity, step):
                self._own.setdefault(step, sign * symbol)
        self._stated.update(symbol for symbol, _ in pairs if stated)
        self._bodies.clear()
        return [symbol for symbol, _ in pairs]

    def define(
        self, quantities: Iterable[NamedQuantity], formulas: Mapping[Symbol, Expr] | None = None, adopt: bool = True
    ) -> list[Statement]:
        """Returns their equations, each after what it needs. `formulas` replace the steps of some of their symbols.

        Unless they `adopt` their steps, those that are short are still put in wherever they are used.
        """
        wanted = list(quantities)
        found: list[Statement] = []
        if not adopt:
            short = {
                q: expr for q in wanted if term_count(expr := self.rewritten(q.value)) == 1 and not self.pending([expr])
            }
            found += [Definition(self.topic(q.value), self.symbol(q), expr) for q, expr in short.items()]
            wanted = [quantity for quantity in wanted if quantity not in short]
        pairs = [(symbol, quantity.value) for symbol, quantity in zip(self.declare(wanted), wanted)]
        if not all(symbol in (formulas or {}) for symbol, _ in pairs):
            pairs.sort(key=lambda pair: (self.rank(pair[1]), self._source(*pair) is None))
        self._verbatim = (
            len(self.pending(q.value for q in wanted if self.symbol(q) not in (formulas or {}))) > _MANY_STEPS
        )
        for symbol, value in pairs:
            if symbol in self._stated:
                continue
            if symbol in (formulas or {}):
                expr = (formulas or {})[symbol]
            elif (step := self._source(symbol, value)) is None:
                expr = self.rewritten(value)
            elif isinstance(self._steps[step], Iteration) and self._as_sum_of_angles(step) is None:
                found += self._emitted([step], forced=step)
                expr = value
            else:
                expr = tidy(value.as_coeff_Mul()[0] * self._body(step))
            if symbol not in self._stated:
                found += self.state(symbol, expr, self.topic(value))
        self._verbatim = False
        return found

    def formula_by_steps(self, quantity: NamedQuantity) -> Expr:
        """Returns what `define` would give for a declared quantity, with the open steps put in."""
        step = self._source(self.symbol(quantity), quantity.value)
        return self.opened(quantity.value if step is None else quantity.value.as_coeff_Mul()[0] * self._body(step))

    def state(self, symbol: Symbol, expr: Expr, topic: Topic = NO_TOPIC) -> list[Statement]:
        """Returns `symbol = expr`, after what it needs. The expression is printed as it is."""
        found = self.prepare([expr])
        self._stated.add(symbol)
        self.notation.introduce(symbol)
        self.definitions[symbol] = Definition(topic, symbol, expr)
        return [*found, self.definitions[symbol]]

    def abbreviate(self, name: Name, expr: Expr) -> tuple[Symbol, list[Statement]]:
        """Returns a new symbol for something that has no step, and the statements that define it."""
        symbol = self.symbol(NamedQuantity(name, expr))
        return symbol, [] if symbol in self._stated else self.state(symbol, expr)

    def prepare(self, exprs: Iterable[Basic]) -> list[Statement]:
        """Returns the definitions that are still missing before these rewritten expressions can be printed."""
        return self._emitted([symbol for expr in exprs for symbol in expr.free_symbols])

    def _is_like(self, quantity: NamedQuantity, step: Symbol) -> bool:
        geometric = self._steps[step].topic.role in GEOMETRIC
        return quantity.coordinate or not geometric or self.program.names[step] == quantity.name

    def _source(self, symbol: Symbol, value: Expr) -> Symbol | None:
        """Returns the step whose formula this symbol takes over."""
        sign, step = value.as_coeff_Mul()
        return step if self._own.get(step) == sign * symbol else None

    def _emitted(self, symbols: list[Symbol], forced: Symbol | None = None) -> list[Statement]:
        found: dict[Symbol, Statement] = {}
        while symbols:
            symbol = symbols.pop()
            if symbol in found or not (self._is_open(symbol) or symbol == forced):
                continue
            step = self._steps[symbol]
            if isinstance(step, Iteration) and self._body(symbol) == symbol:
                self._own |= {unknown: unknown for unknown in step.unknowns}
                self._stated.update(step.unknowns)
                self._solved.discard(step.unknowns[0])
                self._bodies.clear()
                statement: Statement = replace(step, residuals=tuple(map(self.rewritten, step.residuals)))
                symbol = step.unknowns[0]
            else:
                statement = Definition(step.topic, symbol, self._body(symbol))
            found[symbol], forced = statement, None
            symbols += statement.uses
        ordered = _in_order([found[symbol] for symbol in sorted(found, key=self._ranks.__getitem__)])
        for statement in ordered:
            self._stated.update(statement.defines)
            self._solved.update(statement.defines[:1] if isinstance(statement, Iteration) else ())
            for symbol in statement.defines:
                self.definitions[symbol] = statement
                self.notation.introduce(symbol)
        return ordered


def _in_order(given: Sequence[Statement]) -> list[Statement]:
    """Returns each statement after those that it uses, as a step with another formula may use a later one."""
    waiting, found = list(given), []
    undefined = {statement.symbol for statement in given if isinstance(statement, Definition)}
    while waiting:
        ready = next((s for s in waiting if isinstance(s, Iteration) or undefined.isdisjoint(s.uses)), waiting[0])
        waiting.remove(ready)
        undefined.difference_update(ready.defines)
        found.append(ready)
    return found
