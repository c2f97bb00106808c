"""A piecewise polynomial as a SymPy function, so that measured data can stand in a formula."""

from __future__ import annotations

from bisect import bisect_right
from typing import Any

from sympy import Atom, Expr, Function, Integer


class Pieces(Atom):
    """Between `knots[i]` and `knots[i + 1]` the value is the sum of `coefficients[i][k] * (x - knots[i])**k`.

    A `periodic` curve repeats from its first knot to its last. Any other is valid between them only.
    """

    __slots__ = ("label", "knots", "coefficients", "periodic")
    label: str
    knots: tuple[float, ...]
    coefficients: tuple[tuple[float, ...], ...]
    periodic: bool

    def __new__(
        cls, label: str, knots: tuple[float, ...], coefficients: tuple[tuple[float, ...], ...], periodic: bool
    ) -> Pieces:
        self = super().__new__(cls)
        self.label, self.knots, self.coefficients, self.periodic = label, knots, coefficients, periodic
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return self.label, self.knots, self.coefficients, self.periodic

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self._hashable_content()

    def _sympystr(self, printer: Any) -> str:
        return repr(self.label)

    def at(self, x: Any, order: int = 0) -> Any:
        """The derivative of this order at `x`, in the arithmetic of `x`. Past the ends, the end pieces go on."""
        first, last = self.knots[0], self.knots[-1]
        if self.periodic:
            x = first + (x - first) % (last - first)
        piece = min(max(bisect_right(self.knots, x) - 1, 0), len(self.coefficients) - 1)
        offset, total = x - self.knots[piece], 0 * x
        for power in range(len(self.coefficients[piece]) - 1, order - 1, -1):
            term = self.coefficients[piece][power] + 0 * x
            for lowered in range(order):
                term *= power - lowered
            total = total * offset + term
        return total


class Curve(Function):
    """`Curve(x, pieces, order)`: that derivative of the pieces at `x`."""

    nargs = 3

    def fdiff(self, argindex: int = 1) -> Expr:
        x, pieces, order = self.args
        return Curve(x, pieces, order + 1) if argindex == 1 else Integer(0)

    def _eval_derivative(self, symbol: Expr) -> Expr:
        return self.fdiff() * self.args[0].diff(symbol)

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_is_commutative(self) -> bool:
        return True

    def _eval_evalf(self, precision: int) -> Expr | None:
        x, pieces, order = self.args
        return pieces.at(x._eval_evalf(precision), int(order)) if x.is_number else None
