"""Short closed forms, where they come cheaply, as statements in the report's notation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from sympy import Basic, Expr, Ge, Gt, Le, Lt, Piecewise, Rational, Symbol

from symmech.errors import SymmechError
from symmech.formulas import Formula, formula_of
from symmech.mechanics.derived import Derived
from symmech.report.typesetting.statements import Definition, Relation, Statement
from symmech.report.worked.solution import NamedQuantity, WorkedSolution
from symmech.symbolic.curve import Curve
from symmech.symbolic.step import Define, Role, Solve, Stage, Topic

RESULTS = Topic(Stage.RESULTS)
# In operations. A longer formula is no better to read than the steps.
_LONGEST = 70
_MOST_DIGITS = 7
# So many steps seldom end in a short formula, and the search would cost more than the rest of the report.
_MOST_STEPS = 90


class Stated(NamedTuple):
    """Closed forms as statements, and the abbreviations that come before them."""

    where: list[Statement]
    results: list[Statement]


class ClosedForms:
    """Finds and remembers the short closed forms of a derivation. Only `statements` needs the `solution`."""

    def __init__(self, derivation: Derived, solution: WorkedSolution | None = None) -> None:
        self._derivation, self._solution = derivation, solution
        self._found: dict[Expr, Formula] = {}
        self._refused: set[Expr] = set()
        self._sources = {symbol: step for step in derivation.program.steps for symbol in step.defines}

    def of(self, quantity: NamedQuantity, patiently: bool = False) -> Formula | None:
        """Returns a short formula if one is found. Unless `patiently`, only a quantity with few steps is tried."""
        value = quantity.value
        if value not in self._found and self._is_promising(value, _MOST_STEPS * (4 if patiently else 1)):
            with suppress(SymmechError):
                found = formula_of(self._derivation, value, quantity.name, quick=True)
                if _is_readable(found):
                    self._found[value] = found
            self._refused.update(() if value in self._found else [value])
        return self._found.get(value)

    def _is_promising(self, value: Expr, most: int) -> bool:
        """Returns whether to search. A failed search costs as much as the rest of a report, so none follows one."""
        steps = [self._sources[symbol] for symbol in self._steps(value)]
        if self._refused or len(steps) > most or any(isinstance(step, Solve) for step in steps):
            return False
        exprs = [step.expr for step in steps if isinstance(step, Define) and step.role is not Role.DIMENSION]
        return not any(expr.has(Piecewise, Curve) or _has_long_numbers(expr) for expr in exprs)

    def statements(self, formulas: Mapping[Symbol, Formula], laws: bool = False) -> Stated:
        """Returns an equation for each symbol. With `laws`, tan θ = … stands for θ = arctan …"""
        assert self._solution
        where: dict[Symbol, Statement] = {}
        results: list[Statement] = []
        for symbol, formula in formulas.items():
            # A tangent leaves the half turn open, so it serves only for an angle that the text defines.
            formula = as_printed(formula, laws and self._solution.is_stated(symbol))
            symbols: dict[Symbol, Symbol] = {}
            for short, expr in formula.where:
                expr = expr.xreplace(symbols)
                # An abbreviation that is one of the steps keeps that step's symbol.
                same = self._derivation.program.names.get(short) == formula.names[short]
                symbols[short] = self._solution.symbol(NamedQuantity(formula.names[short], short if same else expr))
                self._solution.notation.introduce(symbols[short])
                where[symbols[short]] = Definition(RESULTS, symbols[short], expr)
            if formula.law is not None:
                left = formula.law.lhs.xreplace({formula.symbol: symbol})
                results.append(Relation(RESULTS, left, formula.law.rhs.xreplace(symbols)))
            else:
                results.append(Definition(RESULTS, symbol, formula.expr.xreplace(symbols)))
        return Stated(list(where.values()), [r for r in results if where.keys().isdisjoint(r.defines)])

    def _steps(self, expr: Expr) -> set[Symbol]:
        waiting, found = list(expr.free_symbols), set()
        while waiting:
            if (symbol := waiting.pop()) in self._sources and symbol not in found:
                found.add(symbol)
                waiting += self._sources[symbol].uses
        return found


def as_printed(formula: Formula, as_law: bool = True) -> Formula:
    """Returns the formula without its law, or as its law with only the abbreviations that are then needed."""
    if formula.law is None or not as_law:
        return replace(formula, law=None)
    used = set().union(*(part.free_symbols for part in (formula.law.rhs, *formula.conditions, *formula.equations)))
    for line in reversed(formula.where):
        used |= line.expr.free_symbols if line.symbol in used else set()
    return replace(formula, where=tuple(line for line in formula.where if line.symbol in used))


def _is_readable(formula: Formula) -> bool:
    plain = formula.operations <= _LONGEST and not formula.unknowns and not formula.segments
    return plain and not _has_long_numbers(formula.expanded())


def _has_long_numbers(expr: Expr) -> bool:
    parts = (part for number in expr.atoms(Rational) for part in (abs(number.p), number.q))
    return any(len(str(part).strip("0")) > _MOST_DIGITS for part in parts)


def conditions(formulas: Iterable[Formula]) -> Sequence[Basic]:
    """Returns their conditions, each once and with the abbreviations put in, except that a parameter is positive."""
    found, sizes = [], set[Symbol]()
    for formula in formulas:
        sizes |= {symbol for symbol, value in formula.design.items() if value > 0}
        meanings: dict[Symbol, Expr] = {}
        for symbol, expr in formula.where:
            meanings[symbol] = expr.xreplace(meanings)
        found += [condition.xreplace(meanings) for condition in formula.conditions]
    found = [
        part
        for part in found
        if not (isinstance(part, Gt | Ge | Lt | Le) and part.gts.is_Symbol and part.lts == 0 and part.gts in sizes)
    ]
    strict = {(part.gts, part.lts) for part in found if isinstance(part, Gt | Lt)}
    found = [part for part in found if not (isinstance(part, Ge | Le) and (part.gts, part.lts) in strict)]
    return list(dict.fromkeys(found))
