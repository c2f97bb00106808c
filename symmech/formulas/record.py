"""The record of a result as a paper prints it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import sympy as sp
from sympy import Basic, Eq, Expr, Symbol

from symmech.symbolic.program import Program
from symmech.symbolic.step import Name


class Abbreviation(NamedTuple):
    """One "where" line."""

    symbol: Symbol
    expr: Expr


class Segment(NamedTuple):
    """The result on the positions where `condition` holds and no earlier segment's does."""

    expr: Expr
    condition: Basic


@dataclass(frozen=True, eq=False, repr=False)
class Formula:
    """A short result and its "where" lines. `Derivation.formula` makes one.

    Attributes:
        symbol: What stands for the result, left of the equals sign.
        expr: The result. It is a `Piecewise` if it has `segments`.
        where: The abbreviations, each defined before it is used.
        given: The symbol of each output that stands in the formula as a quantity of its own.
        conditions: The relations between the parameters, and on the position, under which the formula holds.
        law: The result as an equation in its usual form, such as tan θ₂ = tan θ₁ / cos α, if it has one.
        unknowns: The quantities in the formula that have no formula themselves, but solve the `equations`.
        equations: The equations that fix the `unknowns`.
        names: How `symbol`, the abbreviations, the given outputs and the unknowns are written.
        program: The steps that it comes from. It serves symmech's own modules.
    """

    symbol: Symbol
    expr: Expr
    names: Mapping[Symbol, Name]
    program: Program
    where: tuple[Abbreviation, ...] = ()
    given: Mapping[str, Symbol] = field(default_factory=dict)
    conditions: tuple[Basic, ...] = ()
    law: Eq | None = None
    unknowns: tuple[Symbol, ...] = ()
    equations: tuple[Eq, ...] = ()

    @property
    def segments(self) -> tuple[Segment, ...]:
        """The pieces of a result that comes segment by segment, as a cam's does. Other results have none."""
        return tuple(Segment(*pair) for pair in self.expr.args) if isinstance(self.expr, sp.Piecewise) else ()

    @property
    def operations(self) -> int:
        """The number of operations in the result and its abbreviations, as `sympy.count_ops` counts them."""
        return int(sp.count_ops(self.expr) + sum(sp.count_ops(line.expr) for line in self.where))

    def expanded(self) -> Expr:
        """One SymPy expression, with the abbreviations put in."""
        meanings: dict[Symbol, Expr] = {}
        for symbol, expr in self.where:
            meanings[symbol] = expr.xreplace(meanings)
        return self.expr.xreplace(meanings)

    def __repr__(self) -> str:
        lines = [f"{self.symbol} = {self.expr}"]
        lines += [f"  where {symbol} = {expr}" for symbol, expr in self.where]
        lines += [f"  with {equation.lhs} = {equation.rhs}" for equation in self.equations]
        if self.conditions:
            lines.append(f"  if {', '.join(map(str, self.conditions))}")
        return "\n".join(lines)
