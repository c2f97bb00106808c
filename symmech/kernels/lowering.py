"""SymPy expressions as values of the graph."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from functools import reduce

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.errors import SymmechError
from symmech.kernels.graph import LIBRARY, Graph, Level, Term, Value
from symmech.symbolic.curve import Curve, Pieces
from symmech.symbolic.sampling import constant
from symmech.tolerances import KNOT_GUESS

_COMPARED = {sp.Lt: "<", sp.Le: "<=", sp.Eq: "==", sp.Ne: "!="}
_CHAINED = {sp.And: "&", sp.Or: "|", sp.Min: "minimum", sp.Max: "maximum"}
_CALLS = {sp.atan2: "atan2", sp.Mod: "modulo", sp.sign: "sign", sp.floor: "floor"}
_CALLS |= {getattr(sp, name): name for name in LIBRARY - {"pow"}}


class Lowering:
    """Turns SymPy expressions into values of the graph.

    `bound` gives the value of each symbol so far. `table` gathers the data of the curves.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.bound: dict[Symbol, Value] = {}
        self.floors: dict[Symbol, Value] = {}  # up to which a symbol counts as zero, where that decides something
        self.ready: dict[tuple[str, Value], Value] = {}  # function values that the caller supplies
        self.table: list[float] = []
        self._columns: dict[tuple[Pieces, tuple[int, int] | None], int] = {}

    def value(self, expr: Basic) -> Value:
        graph = self.graph
        if expr.is_Symbol:
            return self.bound[expr]
        if expr.is_Atom:
            return (
                graph.node("truth", (), bool(expr), Level.NUMBER) if expr.is_Boolean else graph.number(constant(expr))
            )
        if expr.is_Add:
            return graph.total([self._term(term) for term in expr.args])
        if expr.is_Mul or (expr.is_Pow and expr.exp.is_Integer):
            return graph.product(self._term(expr))
        if expr.is_Pow:
            return self._root(expr)
        if isinstance(expr, sp.Piecewise):
            result = graph.number(math.nan)
            for piece, condition in reversed(expr.args):
                chosen = self.value(piece)
                result = chosen if condition is sp.true else self.call("select", self.value(condition), chosen, result)
            return result
        if isinstance(expr, Curve):
            return self._curve(self.value(expr.args[0]), expr.args[1], int(expr.args[2]))
        if isinstance(expr, sp.Lt | sp.Le | sp.Gt | sp.Ge) and expr.lhs in self.floors and expr.rhs == 0:
            floor = self.floors[expr.lhs] * (1 if isinstance(expr, sp.Le | sp.Gt) else -1)
            return self._function(type(expr), [self.bound[expr.lhs], floor])
        decides = expr.is_Relational or isinstance(expr, sp.sign | sp.Heaviside | sp.floor | sp.ceiling | sp.Mod)
        return self._function(type(expr), [(self.rounded if decides else self.value)(arg) for arg in expr.args])

    def rounded(self, expr: Basic) -> Value:
        """Returns a value with the floors applied. Smooth formulas go without, as they would only wait for it."""
        exact = {symbol: self.bound[symbol] for symbol in sorted(expr.free_symbols & self.floors.keys(), key=str)}
        for symbol, value in exact.items():
            rounding = self.call("<=", self.call("abs", abs(value)), self.floors[symbol])
            self.bound[symbol] = self.call("select", rounding, self.graph.zero, value)
        result = self.value(expr)
        self.bound |= exact
        return result

    def call(self, name: str, *args: Value) -> Value:
        return self.ready.get((name, args[0])) or self.graph.node(name, args)

    def _term(self, expr: Expr) -> Term:
        factors: list[Value] = []
        for factor in sp.Mul.make_args(expr):
            if factor.is_Pow and factor.exp.is_Integer:
                factors.append(self.graph.power(self.value(factor.base), int(factor.exp)))
            else:
                factors.append(self.value(factor))
        return self.graph.term(factors)

    def _root(self, expr: Expr) -> Value:
        if expr.base.is_Rational and expr.exp.is_Rational:
            return self.graph.number(constant(expr))
        if expr.exp.is_Rational and expr.exp.q in (2, 4):
            root = self.call("sqrt", self.value(expr.base))
            return self.graph.power(root if expr.exp.q == 2 else self.call("sqrt", root), expr.exp.p)
        return self.call("pow", self.value(expr.base), self.value(expr.exp))

    def _function(self, kind: type, args: list[Value]) -> Value:
        graph, x = self.graph, args[0]
        if kind in _CHAINED:
            return reduce(lambda a, b: self.call(_CHAINED[kind], a, b), args)
        if name := _CALLS.get(kind) or _COMPARED.get(kind):
            return self.call(name, *args)

        def sin() -> Value:
            return self.call("sin", abs(x)) * (1 if x > 0 else -1)

        def cos() -> Value:
            return self.call("cos", abs(x))

        def leg() -> Value:
            return self.call("sqrt", graph.multiply(graph.add(graph.one, x), graph.add(graph.one, -x)))

        def step() -> Value:
            beside = self.call("maximum", self.call("sign", x), graph.zero)
            return self.call("select", self.call("==", x, graph.zero), args[1], beside)

        forms: dict[type, Callable[[], Value]] = {
            sp.sin: sin,
            sp.cos: cos,
            sp.tan: lambda: graph.multiply(sin(), graph.reciprocal(cos())),
            sp.cot: lambda: graph.multiply(cos(), graph.reciprocal(sin())),
            sp.sec: lambda: graph.reciprocal(cos()),
            sp.csc: lambda: graph.reciprocal(sin()),
            sp.asin: lambda: self.call("atan2", x, leg()),
            sp.acos: lambda: self.call("atan2", leg(), x),
            sp.atan: lambda: self.call("atan2", x, graph.one),
            sp.Abs: lambda: self.call("abs", abs(x)),
            sp.ceiling: lambda: -self.call("floor", -x),
            sp.Heaviside: step,
            sp.Gt: lambda: self.call("<", args[1], x),
            sp.Ge: lambda: self.call("<=", args[1], x),
            sp.Not: lambda: self.call("not", x),
            sp.ITE: lambda: self.call("|", self.call("&", x, args[1]), self.call("&", self.call("not", x), args[2])),
        }
        if kind not in forms:
            raise SymmechError(f"A kernel cannot compute {kind.__name__}. Use elementary functions, or a table.")
        return forms[kind]()

    def _curve(self, x: Value, pieces: Pieces, order: int) -> Value:
        """Evaluates a curve by Horner's rule on the piece that holds `x`.

        The table has a column for the knots and one for each power.
        """
        graph = self.graph
        if pieces.periodic:
            first, span = graph.number(pieces.knots[0]), graph.number(pieces.knots[-1] - pieces.knots[0])
            x = graph.add(first, self.call("modulo", graph.add(x, -first), span))
        knots, piece = self._column(pieces, None, pieces.knots), self._piece(x, pieces)
        offset, total = graph.add(x, -graph.node("entry", (piece,), knots)), graph.zero
        coefficients = np.polynomial.polynomial.polyder(np.array(pieces.coefficients, dtype=float), order, axis=1)
        for power in reversed(range(coefficients.shape[1])):
            column = self._column(pieces, (order, power), coefficients[:, power])
            total = graph.add(graph.multiply(total, offset), graph.node("entry", (piece,), column))
        return total

    def _piece(self, x: Value, pieces: Pieces) -> Value:
        """Returns the number of the piece that holds `x`.

        Guesses as if the knots were evenly spaced, then halves the few pieces by which that can be off.
        """
        graph, knots, count = self.graph, np.array(pieces.knots), len(pieces.coefficients)
        density = count / (knots[-1] - knots[0])
        shares, numbers = (knots - knots[0]) * density, np.arange(count)
        lowest = int((numbers - np.floor(shares[1:] + KNOT_GUESS)).min())
        left = min(count, int((numbers - np.floor(shares[:-1] - KNOT_GUESS)).max()) - lowest + 1)
        share = graph.multiply(graph.add(x, -graph.number(knots[0])), graph.number(density))
        guess, last = graph.add(self.call("floor", share), graph.number(lowest)), graph.number(count - left)
        inside = self.call("select", self.call("<", guess, last), guess, last)  # NaN too ends up within the table
        piece = self.call("select", self.call("<", graph.zero, inside), inside, graph.zero)
        while half := left // 2:
            knot = graph.node("entry", (piece,), self._column(pieces, None, pieces.knots) + half)
            piece = self.call("select", self.call("<=", knot, x), graph.add(piece, graph.number(half)), piece)
            left -= half
        return piece

    def _column(self, pieces: Pieces, which: tuple[int, int] | None, numbers: Iterable[float]) -> int:
        if (pieces, which) not in self._columns:
            self._columns[pieces, which] = len(self.table)
            self.table += map(float, numbers)
        return self._columns[pieces, which]
