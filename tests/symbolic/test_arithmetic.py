"""The quick sums, products and renamings give what SymPy's own do."""

from itertools import product as pairs

import pytest
import sympy as sp

from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.naming import rename_symbols
from symmech.symbolic.rational import product

a, b, c = sp.symbols("a b c")
t = sp.Symbol("t", real=True)
FORMULAS = [sp.Rational(-1, 3), a, -t, 3 * b * c, -a * t, a - b, c / (a + 2 * t) ** 2, b * sp.sin(a - c), sp.pi * b]


def test_products_are_sympys():
    for first, second in pairs(FORMULAS, repeat=2):
        assert product(first, second) == first * second


@pytest.mark.parametrize("last", [sp.Symbol("x"), sp.S.Zero])
def test_renamed_formulas_are_sympys(last):
    symbols = {a: sp.Symbol("z"), b: sp.Symbol("y"), c: last}
    formulas = tuple(first * second + first for first, second in pairs(FORMULAS, repeat=2))
    assert rename_symbols(formulas, symbols) == tuple(formula.xreplace(symbols) for formula in formulas)


def test_values_have_their_digits_at_any_scale():
    arithmetic, exact = Arithmetic(40), {a: sp.sqrt(2), b: -sp.E / 10**400, c: sp.Integer(7) ** 500, t: sp.S.Zero}
    known = {symbol: arithmetic.context.mpf(str(value.evalf(50))) for symbol, value in exact.items()}
    for formula in (first * second + a * b for first, second in pairs(FORMULAS[:-2], repeat=2)):
        wanted = arithmetic.context.mpf(str(formula.xreplace(exact).evalf(50)))
        assert abs(arithmetic.value(formula, known) - wanted) <= abs(wanted) / 10**38


def test_a_sum_that_cancels_is_zero_and_one_with_a_term_that_has_no_value_has_none():
    arithmetic = Arithmetic(40, cancellation=1e-30)
    mp = arithmetic.context
    assert arithmetic.value(a**2 - 2, {a: mp.sqrt(2)}) == 0
    assert arithmetic.value(a - 1, {a: 1 + mp.mpf(10) ** -25}) > 0
    assert mp.isnan(arithmetic.value(a + b / c, {a: mp.one, b: mp.zero, c: mp.zero}))
