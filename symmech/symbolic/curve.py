"""A piecewise polynomial as a SymPy function, so that measured data can stand in a formula."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from hashlib import sha256
from itertools import chain
from typing import Any

import numpy as np
from sympy import Atom, Expr, Float, Function, Integer, S

from symmech.errors import SymmechError
from symmech.tolerances import TABLE_END


class Pieces(Atom):
    """The data of a piecewise polynomial, as a SymPy atom.

    Between `knots[i]` and `knots[i + 1]` the value is the sum of `coefficients[i][k] * (x - knots[i])**k`.

    A `periodic` curve repeats from its first knot to its last. Any other is valid between them only.
    `digest` stands for the data wherever SymPy hashes, compares or sorts, so that a long table costs no more there.
    """

    __slots__ = ("label", "knots", "coefficients", "periodic", "digest")
    label: str
    knots: tuple[float, ...]
    coefficients: tuple[tuple[float, ...], ...]
    periodic: bool
    digest: str

    def __new__(
        cls, label: str, knots: tuple[float, ...], coefficients: tuple[tuple[float, ...], ...], periodic: bool
    ) -> Pieces:
        self = super().__new__(cls)
        self.label, self.knots, self.coefficients, self.periodic = label, knots, coefficients, periodic
        self.digest = sha256(array("d", chain([periodic, len(knots)], knots, *coefficients))).hexdigest()
        return self

    def _hashable_content(self) -> tuple[Any, ...]:
        return self.label, self.digest

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.label, self.knots, self.coefficients, self.periodic

    def sort_key(self, order: Any = None) -> tuple[Any, ...]:
        return self.class_key(), (2, self._hashable_content()), S.One.sort_key(), S.One

    def _sympystr(self, printer: Any) -> str:
        return repr(self.label)

    def _latex(self, printer: Any) -> str:
        from sympy.printing.latex import latex_escape

        return rf"\text{{{latex_escape(self.label)}}}"

    def _pythoncode(self, printer: Any) -> str:
        """The data goes into the code of `lambdify`, which hands it to `Curve._imp_`."""
        return repr(self.__getnewargs__())

    _numpycode = _mpmathcode = _lambdacode = _pythoncode

    def within(self, x: Any, order: int = 0) -> Any:
        """Returns the derivative of this order at a number or an array, and refuses positions past the ends."""
        first, last = self.knots[0], self.knots[-1]
        outside = abs(x - x.clip(first, last)) > TABLE_END * (last - first)
        if outside.any() and not self.periodic:
            raise SymmechError(
                f"Table {self.label!r} runs from {first:g} to {last:g}, and has no value at "
                f"{x[outside].flat[0]:g}. Add rows, or pass periodic=True if it repeats."
            )
        values = self.along(x, order)
        return values if values.ndim else float(values)

    def at(self, x: Any, order: int = 0) -> Any:
        """Returns the derivative of this order at `x`, in the arithmetic of `x`. The end pieces extrapolate."""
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

    def along(self, x: Any, order: int = 0) -> Any:
        """Returns the same as `at`, for a NumPy array."""
        knots = np.array(self.knots)
        if self.periodic:
            x = knots[0] + (x - knots[0]) % (knots[-1] - knots[0])
        piece = np.clip(np.searchsorted(knots, x, side="right") - 1, 0, len(knots) - 2)
        rows = np.array([self.coefficients[index] for index in piece.flat]).reshape(-1, len(self.coefficients[0]))
        series = np.polynomial.polynomial
        return series.polyval((x - knots[piece]).ravel(), series.polyder(rows.T, order), False).reshape(piece.shape)


class Curve(Function):
    """`Curve(x, pieces, order)` is the derivative of that order of the `Pieces` at `x`."""

    nargs = 3

    @property
    def is_number(self) -> bool:
        return self.args[0].is_number

    @staticmethod
    def _imp_(x: Any, data: tuple[Any, ...], order: int) -> Any:
        return Pieces(*data).within(np.asarray(x, dtype=float), order)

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
        return pieces.at(Float(x._to_mpmath(precision), precision=precision), int(order)) if x.is_number else None
