"""How long a motion in time lasts, where the model does not say."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

import sympy as sp
from sympy import Expr, S, Symbol

from symmech.model.relations import Law
from symmech.symbolic.curve import Curve


def duration(laws: Iterable[Law], default: Callable[[Expr], float]) -> Expr:
    """Returns the longest of the laws' own times: a move's end, a wave's period or a steady turn. Otherwise it is 1."""
    times = [time if default(time) > 0 else -time for law in laws for time in _times(law)]
    return max((time for time in times if 0 < default(time) < float("inf")), key=default, default=S.One)


def _times(law: Law) -> Iterator[Expr]:
    if law.follower.turns and (rate := linear_rate(law.expr, law.variable)):
        yield 2 * sp.pi / rate
    for part in sp.preorder_traversal(law.expr):
        argument = part.lhs - part.rhs if part.is_Relational else part.args[0] if part.is_Function else None
        if not isinstance(argument, Expr) or not (rate := linear_rate(argument, law.variable)):
            continue
        offset = argument.xreplace({law.variable: 0})
        if part.is_Relational:
            yield -offset / rate
        elif isinstance(part, sp.sin | sp.cos | sp.Mod):
            yield (part.args[1] if isinstance(part, sp.Mod) else 2 * sp.pi) / rate
        elif isinstance(part, Curve):
            yield (sp.Rational(str(part.args[1].knots[-1])) - offset) / rate


def linear_rate(expr: Expr, symbol: Symbol) -> Expr | None:
    """Returns the slope of an expression that is linear in this symbol, and None for any other."""
    if not expr.has(symbol) or not expr.is_polynomial(symbol):
        return None
    slope = expr.diff(symbol)
    return None if slope.has(symbol) else slope
