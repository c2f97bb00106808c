import pickle

import numpy as np
import pint
import pytest
import sympy as sp

from symmech import SymmechError, Table
from symmech.symbolic.arithmetic import Arithmetic

q = sp.Symbol("q", real=True)
TURN = np.linspace(0, 2 * np.pi, 73)


def test_a_linear_table_interpolates_as_numpy_does():
    x, y = [0, 1, 2.5, 4], [3, -1, 0, 8]
    at = np.linspace(0, 4, 18).reshape(2, 9)
    assert Table(x, y)(at) == pytest.approx(np.interp(at, x, y))
    assert Table(x[::-1], y[::-1])(0.5) == 1


def test_the_expression_and_its_derivatives_follow_the_sampled_function():
    expr = Table(TURN, np.sin(TURN), spline=True)(2 * q)
    arithmetic = Arithmetic(30)
    for order, tolerance in enumerate([1e-6, 1e-4, 1e-2]):
        for at in (-7.3, 0, 0.4, 20):
            truth = float(sp.sin(2 * q).diff(q, order).subs(q, at))
            slope = expr.diff(q, order)
            assert float(slope.subs(q, at)) == pytest.approx(truth, abs=tolerance)
            assert arithmetic.value(slope, {q: arithmetic.context.mpf(at)}) == pytest.approx(truth, abs=tolerance)


@pytest.mark.parametrize(
    "x, y, periodic",
    [
        ([0, 180, 360], [1, 5, 1], True),
        ([-180, 0, 180], [1, 5, 1], True),
        ([0, 360, 720], [1, 5, 1], True),
        ([0, 90, 180, 270], [1, 5, 3, 2], True),
        ([0, 180, 360], [1, 5, 2], False),
        ([0, 90, 180], [1, 5, 1], False),
        ([0, 20, 180, 270], [1, 5, 3, 1], False),
    ],
)
def test_a_table_repeats_if_it_closes_after_whole_turns(x, y, periodic):
    assert Table(x, y, degrees=True).periodic is periodic


def test_a_turn_without_its_last_row_is_closed_by_the_first():
    assert Table([0, 90, 180, 270], [1, 5, 3, 2], degrees=True)(np.radians(-45)) == pytest.approx(1.5)


def test_a_rounded_turn_does_not_drift():
    assert Table([0, 3, 6.2832], [0, 3, 0])(1 + 2000 * np.pi) == pytest.approx(1, abs=1e-9)


def test_any_table_repeats_on_request_and_none_otherwise():
    assert Table([0, 1], [0, 4], periodic=True)(2.25) == 1
    with pytest.raises(SymmechError, match="no value at 7"):
        Table(TURN, np.cos(TURN), periodic=False)([1, 7])


@pytest.mark.parametrize(
    "x, y, options, message",
    [
        ([0], [1], {}, "two rows"),
        ([0, 1], [1, 2, 3], {}, "one length"),
        ([0, 1, 1], [1, 2, 3], {}, "Row 3"),
        ([0, 1], [1, np.nan], {}, "row 2"),
        ([0, 1], ["a", "b"], {}, "real numbers"),
        ([0, 1], np.array([1j, 2]), {}, "real numbers"),
        (pint.Quantity([0, 1], "deg"), [1, 2], {}, "unit degree"),
        ([0, 1, 2], [1, 2, 3], {"spline": True, "periodic": True}, "end as it starts"),
        (np.arange(100_001), np.arange(100_001), {}, "at most 100,000 rows"),
    ],
)
def test_faulty_arrays_are_refused(x, y, options, message):
    with pytest.raises(SymmechError, match=message):
        Table(x, y, **options)


def test_tables_are_equal_by_their_data_and_survive_pickling():
    first, same, other = (Table([0, 1], [0, top])(q) for top in (1, 1, 1 + 1e-15))
    assert first == same == pickle.loads(pickle.dumps(first))
    assert len((first + other).args) == 2
    assert str(first + other) == "Curve(q, 'table', 0) + Curve(q, 'table', 0)"


def test_arrays_that_run_like_degrees_must_say_whether_they_are():
    x, y = [0, 90, 180, 360], [0, 100, 0, 0]
    with pytest.raises(SymmechError, match="degrees=True.*degrees=False"):
        Table(x, y)
    assert Table(x, y, degrees=False)(90) == Table(x, y, degrees=True)(np.pi / 2) == 100


@pytest.mark.parametrize("modules", [None, "math", "numpy", "mpmath"])
def test_a_formula_with_a_table_can_be_lambdified_and_typeset(modules):
    x, ramp = sp.Symbol("x"), Table([0, 1, 3], [0, 2, 0], name="oil_50%")
    function = sp.lambdify(x, [3 * ramp(x), ramp(x).diff(x)], modules)
    assert function(0.5) == [3, 2] and function(2) == [3, -1]
    with pytest.raises(SymmechError, match="no value at 4"):
        function(4)
    assert r"\text{oil\_50\%}" in sp.latex(ramp(x))


@pytest.mark.parametrize("options", [{"close": True}, {"periodic": True, "spline": True}])
def test_a_measured_cycle_is_closed_by_taking_out_its_drift(options):
    x = np.linspace(0, 4 * np.pi, 73)
    table = Table(x, np.cos(x) + 0.001 * (x - 2 * np.pi), **options)
    assert table.periodic and np.allclose(table.y, np.cos(x), rtol=0, atol=1e-12)


def test_a_ramp_is_no_cycle_to_close():
    with pytest.raises(SymmechError, match="one whole cycle"):
        Table([0, 1, 2], [0, 1, 2], close=True)
