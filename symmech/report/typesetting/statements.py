"""The statements that a reader needs: definitions, equations still to be solved, and iterations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from sympy import Basic, Expr, Symbol

from symmech.report.typesetting.boxes import EMPTY, EQUALS, Box, digits, join
from symmech.report.typesetting.lines import MARGIN, Equation, Line, lay_out
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.symbolic.step import Require, Solve, Step, Topic


@dataclass(frozen=True)
class Definition:
    topic: Topic
    symbol: Symbol
    expr: Expr

    @property
    def defines(self) -> tuple[Symbol, ...]:
        return (self.symbol,)

    @property
    def uses(self) -> set[Symbol]:
        return self.expr.free_symbols


@dataclass(frozen=True)
class Iteration:
    """The `unknowns` are those at which the `residuals` vanish. The definitions in between follow it."""

    topic: Topic
    unknowns: tuple[Symbol, ...]
    residuals: tuple[Expr, ...]

    @property
    def defines(self) -> tuple[Symbol, ...]:
        return self.unknowns

    @property
    def uses(self) -> set[Symbol]:
        return set().union(*(residual.free_symbols for residual in self.residuals))


@dataclass(frozen=True)
class Relation:
    """An equation that is stated, and solved afterwards."""

    topic: Topic
    left: Expr
    right: Expr

    @property
    def defines(self) -> tuple[Symbol, ...]:
        return ()

    @property
    def uses(self) -> set[Symbol]:
        return self.left.free_symbols | self.right.free_symbols


Statement = Definition | Iteration | Relation
# Which short equations may share a line.
Packing = Literal["none", "related", "all"]
Number = Callable[[Symbol], Box]


def statements(steps: Iterable[Step], signs: Mapping[Symbol, Expr]) -> list[Definition | Iteration]:
    """Returns the steps as statements. `signs` are those of the roots that change along the motion."""
    found: list[Definition | Iteration] = []
    for step in steps:
        if isinstance(step, Solve):
            body = {inner.symbol: inner.expr for inner in step.body}
            found.append(Iteration(step.topic, step.unknowns, tuple(body.get(f, f) for f in step.residuals)))
            found += [Definition(step.topic, inner.symbol, inner.expr) for inner in step.body]
        elif not isinstance(step, Require):
            found.append(Definition(step.topic, step.symbol, signs.get(step.symbol, step.expr)))
    return found


def supporting(given: Sequence[Statement], results: Iterable[Basic]) -> list[Statement]:
    """Returns the statements that the results rest on, which do not include Newton's corrections."""
    source = {symbol: place for place, statement in enumerate(given) for symbol in statement.defines}
    pending = [symbol for result in results for symbol in result.free_symbols]
    kept: set[int] = set()
    while pending:
        place = source.get(pending.pop())
        if place is not None and place not in kept:
            kept.add(place)
            pending += given[place].uses
    return [given[place] for place in sorted(kept)]


def definition_lines(
    given: Sequence[Statement],
    notation: Notation,
    width: float,
    packing: Packing = "related",
    number: Number | None = None,
) -> list[Line]:
    """Lays the statements out in lines. With `number`, each equation ends in its value."""
    widest = max((notation[symbol].box.width for statement in given for symbol in statement.defines), default=0)
    printer, equations = Printer(notation, width - widest - MARGIN), []
    for statement in given:
        if isinstance(statement, Iteration):
            equations += [Equation(digits("0"), printer(residual)) for residual in statement.residuals]
            equations += [Equation(notation[x].box, [number(x)], "unknown") for x in statement.unknowns if number]
            continue
        if isinstance(statement, Relation):
            first, *rest = printer(statement.right)
            sides = [*printer(statement.left), EQUALS + first, *rest]
            equations.append(Equation(EMPTY, sides, None if packing == "none" else "relation"))
            continue
        left, right = notation[statement.symbol].box, printer(statement.expr)
        if left.tex == join(right).tex:
            right = [number(statement.symbol)] if number else []
        elif number and not statement.expr.is_Rational:
            right.append(EQUALS + number(statement.symbol))
        if right:
            families = {"none": None, "related": _family(notation, statement.symbol), "all": "all"}
            equations.append(Equation(left, right, families[packing]))
    return lay_out(equations, width)


def _family(notation: Notation, symbol: Symbol) -> object:
    name = notation.names.get(symbol)
    if name is None or name.routine:
        return "routine"
    if name.letter in ("A", "B", "C") and len(name.index) == 1:
        return "closure", name.index
    if name.letter in ("c", "s"):
        return "angle", name.index
    if name.letter in ("x", "y", "z"):
        return "place", name.index[-1:]
    return name.letter, name.index[:-1], name.case
