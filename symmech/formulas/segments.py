"""The ranges of the position between the switches of a cam's law or of a load."""

from __future__ import annotations

import math
from dataclasses import dataclass

import sympy as sp
from sympy import Basic, Expr

from symmech.formulas.domain import linear, position_range
from symmech.formulas.premises import Premises
from symmech.symbolic.program import Program
from symmech.symbolic.step import Define
from symmech.tolerances import NOISE

MOST_SEGMENTS = 16


@dataclass(frozen=True)
class Span:
    """A range of the position. An end is None where it is not bounded."""

    start: Expr | None
    end: Expr | None

    def relations(self, position: sp.Symbol) -> list[Basic]:
        ends = (sp.Gt, self.start), (sp.Lt, self.end)
        return [relation(position, end, evaluate=False) for relation, end in ends if end is not None]


def spans(program: Program, premises: Premises) -> list[Span]:
    """Returns the segments that the assumed range meets. `program` has the output's steps in the premises' symbols.

    A law that repeats is given for its first period, unless another range is assumed.
    """
    position, (low, high) = program.position, position_range(premises)
    plain: dict[sp.Symbol, Expr] = {}
    switches, periods = [], []

    def number(expr: Expr) -> float:
        return float(expr.xreplace(premises.nominal))

    def unwrapped(remainder: sp.Mod) -> Expr:
        value, period = remainder.args
        if (line := linear(value, position)) is None or period.has(position) or not is_plain(remainder):
            return remainder
        inside = (low + high) / 2 if math.isfinite(high - low) else min(max(low, 0), high)
        lap = math.floor(number(value.xreplace({position: inside}) / period) + NOISE)
        periods.append(Span(*sorted(((n * period - line.offset) / line.slope for n in (lap, lap + 1)), key=number)))
        return value - lap * period

    def is_plain(expr: Basic) -> bool:
        return expr.free_symbols <= {position, *premises.nominal}

    for step in (step for step in program.steps if isinstance(step, Define)):
        tested = set().union(*(relation.free_symbols for relation in step.expr.atoms(sp.Rel)))
        # SymPy simplifies a condition that holds a Piecewise, which can take minutes. Only its switches are needed.
        is_nested = any(plain[symbol].has(sp.Piecewise) for symbol in tested & plain.keys())
        expr = sp.Tuple(*sorted(step.expr.atoms(sp.Rel, sp.Heaviside, sp.Mod), key=str)) if is_nested else step.expr
        expr = expr.xreplace(plain)
        if expr.has(sp.Mod):
            expr = expr.xreplace({remainder: unwrapped(remainder) for remainder in sorted(expr.atoms(sp.Mod), key=str)})
        if not is_nested and is_plain(expr) and (not expr.has(position) or linear(expr, position)):
            plain[step.symbol] = expr
        sides = [relation.lhs - relation.rhs for relation in expr.atoms(sp.Rel)]
        for side in [*sides, *(call.args[0] for call in expr.atoms(sp.Heaviside))]:
            if is_plain(side) and (line := linear(side, position)):
                switches.append(line.zero)
    first = max((period.start for period in periods), key=number, default=None)
    last = min((period.end for period in periods), key=number, default=None)
    if first is not None and last is not None:
        if math.isfinite(high - low) and (low < number(first) - NOISE or high > number(last) + NOISE):
            return []
        low, high = max(low, number(first)), min(high, number(last))
    inside = (end for end in sorted(switches, key=str) if low + NOISE < number(end) < high - NOISE)
    inner = {round(number(end), 9): end for end in inside}
    ends = [first, *(inner[key] for key in sorted(inner)), last]
    return [Span(*pair) for pair in zip(ends, ends[1:])] if len(inner) < MOST_SEGMENTS else []
