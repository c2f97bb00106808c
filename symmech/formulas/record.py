"""The record of a result as a paper prints it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from numbers import Integral
from typing import NamedTuple

import sympy as sp
from sympy import Basic, Eq, Expr, Symbol

from symmech.errors import SymmechError, suggestion
from symmech.formulas.expressions import applied
from symmech.formulas.series import NoSeries, PowerSeries
from symmech.printing import Printable
from symmech.symbolic.program import Program
from symmech.symbolic.step import Name


class Abbreviation(NamedTuple):
    """One "where" line."""

    symbol: Symbol
    expr: Expr


class FormulaSegment(NamedTuple):
    """The result on the positions where `condition` holds and no earlier segment's does."""

    expr: Expr
    condition: Basic


@dataclass(frozen=True, eq=False, repr=False)
class Formula(Printable):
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
        modulo: 2π for an angle that may be off by whole turns at other values of the parameters. Mostly None.
        neglected: For a series, the first power that is left out. An exact formula has None.
        design: The values of the parameters at which signs were read. They meet the conditions.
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
    modulo: Expr | None = None
    neglected: Expr | None = None
    design: Mapping[Symbol, Expr] = field(default_factory=dict)

    @property
    def segments(self) -> tuple[FormulaSegment, ...]:
        """The pieces of a result that comes segment by segment, as a cam's does. Other results have none."""
        return tuple(FormulaSegment(*pair) for pair in self.expr.args) if isinstance(self.expr, sp.Piecewise) else ()

    @property
    def operations(self) -> int:
        """The number of operations in the result and its abbreviations, as `sympy.count_ops` counts them."""
        return int(sp.count_ops(self.expr) + sum(sp.count_ops(line.expr) for line in self.where))

    def expanded(self) -> Expr:
        """Returns one SymPy expression, with the abbreviations put in."""
        return self._written_out(self.expr)

    def series(self, symbol: Symbol | str, order: int) -> Formula:
        """Returns the expansion about zero, up to and including that power, in multiple angles of the position.

        Args:
            symbol: A parameter, a new symbol from `values`, or an abbreviation that is a ratio of parameters.
            order: The highest power that is kept.

        Example:
            `d.formula("G.accel", values={"L": R / lam}).series(lam, 3)`
        """
        position = self.program.position
        constant = {line.symbol: line for line in self.where if line.expr.free_symbols <= self.design.keys()}
        symbols = {known.name: known for known in (position, *self.design, *constant)}
        if str(symbol) not in symbols:
            raise SymmechError(f"The formula has no symbol {str(symbol)!r} to expand in. {suggestion(symbol, symbols)}")
        if not isinstance(order, Integral) or int(order) < 0:
            raise SymmechError(f"The order of a series is a whole number from 0 on, not {order!r}.")
        small = symbols[str(symbol)]
        expr = self._written_out(self.expr, kept=small)
        if tied := sorted(str(other) for other in (*self.given.values(), *self.unknowns) if expr.has(other)):
            raise SymmechError(f"The formula holds {', '.join(tied)}, whose change with {small} it does not know.")
        expansion = PowerSeries(small, position, {key: value for key, value in self.design.items() if key != small})
        try:
            expr = expansion.up_to(expr, int(order))
        except NoSeries as cause:
            raise SymmechError(f"The formula has no series in {small} about zero: {cause}.") from None
        where = (constant[small],) if small in constant else ()
        conditions = (part for part in (*self.conditions, *expansion.conditions) if part is not sp.true)
        neglected = small ** (int(order) + 1)
        if self.neglected is not None:
            earlier, power = self.neglected.as_base_exp()
            neglected = small ** min(power, int(order) + 1) if earlier == small else neglected + self.neglected
        return replace(
            self, expr=expr, where=where, conditions=tuple(dict.fromkeys(conditions)), law=None, neglected=neglected
        )

    def _written_out(self, expr: Expr, kept: Symbol | None = None) -> Expr:
        meanings: dict[Symbol, Expr] = {}
        for symbol, meaning in self.where:
            if symbol != kept:
                meanings[symbol] = _put_in(meaning, meanings)
        return _put_in(expr, meanings)

    def __repr__(self) -> str:
        lines = [f"{self.symbol} = {self.expr}"]
        lines[0] += f" + O({self.neglected})" if self.neglected is not None else ""
        lines[0] += f" (mod {self.modulo})" if self.modulo is not None else ""
        lines += [f"  that is, {self.law.lhs} = {self.law.rhs}"] if self.law is not None else []
        lines += [f"  where {symbol} = {expr}" for symbol, expr in self.where]
        lines += [f"  with {equation.lhs} = {equation.rhs}" for equation in self.equations]
        if self.conditions:
            lines.append(f"  if {', '.join(map(str, self.conditions))}")
        return "\n".join(lines)


def _put_in(expr: Basic, meanings: dict[Symbol, Expr]) -> Basic:
    """Works as `xreplace` does, but without SymPy's slow attempts on magnitudes and switches."""
    if not expr.args:
        return meanings.get(expr, expr)
    parts = [_put_in(part, meanings) for part in expr.args]
    return expr if all(new is old for new, old in zip(parts, expr.args)) else applied(expr.func, parts)
