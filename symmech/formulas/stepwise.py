"""A draft that follows the steps, with a line for each. It exists where one expression would be far too long."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.formulas.algebra import NoFormula
from symmech.formulas.drafts import FormulaDraft
from symmech.formulas.expressions import Call, Factor, Leaf, Product, Root, applied, from_sympy, leaf, substituted
from symmech.formulas.field import TooLarge
from symmech.formulas.substitution import Substitution
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.program import needed
from symmech.symbolic.step import Angle, Branch, Define, Role, Solve, Step

_MOST_TERMS = 70  # of a step that is also written on its own
_TERMS_IN_ALL = 7000  # shared among the steps, so that a long derivation takes no longer
_LONGEST_EXACT = 45
_LONGEST_RECOGNISED_LOAD = 8  # a longer product is a curiosity of the geometry, and hides how the loads add up


@dataclass
class Stepwise:
    """Writes a line for each step. `exact` holds the steps that also have a short formula of their own."""

    algebra: Substitution
    recognise: Callable[[Symbol], Product | None] = lambda symbol: None
    lines: dict[Leaf, Product] = field(default_factory=dict)
    exact: dict[Leaf, Product] = field(default_factory=dict)
    opposites: dict[Leaf, Leaf] = field(default_factory=dict)  # the step that a line is the negative of
    iterations: list[Solve] = field(default_factory=list)
    loses_turns: bool = False

    def __post_init__(self) -> None:
        self._plain: dict[Leaf, Product] = {}
        self._most_terms = _MOST_TERMS
        self._large: set[Symbol] = set()
        self._switched: set[Symbol] = set()

    def draft(self, expr: Expr, recognised_only: bool = False) -> FormulaDraft:
        """Returns the lines for `expr`. With `recognised_only`, no step's own formula undoes the link angles."""
        steps = needed(self.algebra.program.steps, [expr], requirements=False)
        self._most_terms = min(_MOST_TERMS, _TERMS_IN_ALL // max(len(steps), 1))
        for step in steps:
            for inner in step.body if isinstance(step, Solve) and self._iterates(step) else ():
                self._add(inner, recognised_only)
            if isinstance(step, Solve) and step not in self.iterations:
                for symbol in step.defines:
                    self._define(symbol, from_sympy(self.algebra.written(symbol)))
            elif not isinstance(step, Solve):
                self._add(step, recognised_only)
        results = [self.value(expr)]
        for step in reversed(self.iterations):
            draft = FormulaDraft(tuple(results), self.lines)
            leaves = frozenset().union(*(value.leaves for value in draft.pruned().values))
            if not leaves.isdisjoint(map(leaf, step.unknowns)):
                results += [self.value(residual) for residual in step.residuals]
        return FormulaDraft(tuple(results), dict(self.lines)).pruned()

    def value(self, expr: Expr) -> Product:
        return substituted(from_sympy(self._smooth(expr)), self._plain)

    def _iterates(self, step: Solve) -> bool:
        with suppress(TooLarge, NoFormula):
            if self._large.isdisjoint(step.uses) and all(self.algebra.terms(s) <= _MOST_TERMS for s in step.defines):
                return False
        self._large.update(step.defines)
        self.iterations.append(step)
        return True

    def _add(self, step: Step, recognised_only: bool) -> None:
        (symbol,) = step.defines
        exact = self._exact(step, only_numbers=recognised_only and isinstance(step, Define))
        if isinstance(step, Define):
            with self.algebra.within(step):
                value = self.value(step.expr)
        else:
            assert isinstance(step, Angle | Branch)
            value = exact or self.value(step.expr)
        # What is recognised near one position holds everywhere only if no switch lies behind it.
        if any(_is_switch(base) for part in value.products() for base in part.powers) or self._switched & step.uses:
            self._switched.add(symbol)
        elif (known := self.recognise(symbol)) is not None:
            is_load = step.role in (Role.LOAD, Role.RESULT)
            value = value if is_load and known.cost > _LONGEST_RECOGNISED_LOAD else known
        self.loses_turns |= exact is None and isinstance(step, Angle)
        if exact is not None and (not exact.powers or not recognised_only):
            self.exact[leaf(symbol)] = exact
            value = exact if exact.cost <= min(value.cost, 1) else value
        self._define(symbol, value)

    def _define(self, symbol: Symbol, value: Product) -> None:
        trivial = value.unsigned_cost == 0 or not value.powers or (value.only and value.shape.cost <= 1)
        if not trivial and value.number < 0 and isinstance(value.only, Root):
            # A reader expects a root to be positive, whichever assembly it belongs to.
            positive = leaf(Symbol(f"-{symbol}"))
            self.lines[positive], self._plain[leaf(symbol)] = -value, -positive.alone
            self.opposites[positive] = leaf(symbol)
        else:
            (self._plain if trivial else self.lines)[leaf(symbol)] = value

    def _exact(self, step: Step, only_numbers: bool) -> Product | None:
        (symbol,) = step.defines
        if isinstance(step, Branch | Angle) or self._large.isdisjoint(step.uses):
            with suppress(TooLarge, NoFormula):
                if isinstance(step, Angle) and self._are_small([step.cos, step.sin], 6 * _MOST_TERMS):
                    return from_sympy(self.algebra.symbol_written(symbol, 0))
                if not isinstance(step, Angle) and self._are_small([symbol], 4 * self._most_terms):
                    if self.algebra.terms(symbol) > (1 if only_numbers else self._most_terms):
                        return None
                    exact = self.algebra.shortener.short(self.algebra.ratio(symbol))
                    short = exact.cost <= _LONGEST_EXACT and not self.algebra.domain.divides_by_zero(exact)
                    return exact if short or isinstance(step, Branch) else None
        self._large.add(symbol)
        return None

    def _are_small(self, exprs: Sequence[Expr], most: int) -> bool:
        return all(self.algebra.terms(expr) <= most for expr in exprs)

    def _smooth(self, expr: Basic) -> Basic:
        """Returns the expression without the switches and magnitudes that the domain settles."""
        if not expr.has(*KINKED):
            return expr
        is_switch = isinstance(expr, KINKED) and self._large.isdisjoint(_deciding(expr))
        if is_switch and (settled := self.algebra.settled(expr)) != expr:
            return self._smooth(settled)
        if is_switch and self.algebra.domain.names_signs and isinstance(expr, sp.Abs | sp.sign):
            with suppress(TooLarge, NoFormula):
                if self._are_small(expr.args, _MOST_TERMS):
                    sign = self.algebra.written(applied(sp.sign, expr.args))
                    return sign * self._smooth(expr.args[0]) if isinstance(expr, sp.Abs) else sign
        return applied(expr.func, [self._smooth(arg) for arg in expr.args]) if expr.args else expr


def _is_switch(base: Factor) -> bool:
    return isinstance(base, Call) and issubclass(base.function, KINKED)


def _deciding(expr: Expr) -> set[Symbol]:
    parts = [condition for _, condition in expr.args] if isinstance(expr, sp.Piecewise) else expr.args
    return set().union(*(part.free_symbols for part in parts))
