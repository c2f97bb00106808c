import pickle
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

from symmech import SymmechError, SymmechWarning
from symmech.numeric.evaluate import evaluate, reach, sample, values
from symmech.symbolic.step import Define, Fault, Require
from tests.kernels.programs import TOPIC, fourbar, newton_fourbar, program, q
from tests.support import derived

a, x = sp.symbols("a x", real=True)
ROCKER_AT_ZERO = sp.acos(sp.Rational(11, 16))  # of the four-bar 1, 0.5, 1.2, 0.8, by the law of cosines


@pytest.mark.parametrize("linkage", [fourbar(1, 0.5, 1.2, 0.8), newton_fourbar(1, 0.5, 1.2, 0.8, 1.0, 0.9)])
def test_all_the_digits_are_right_and_survive_pickling(linkage):
    result = pickle.loads(pickle.dumps(evaluate(linkage, 0, 60)))
    assert abs(result["angle"] - ROCKER_AT_ZERO.evalf(80)) < 1e-59
    assert float(result["angle"]) == pytest.approx(np.arccos(11 / 16), abs=1e-15)


def test_a_parameter_is_the_decimal_typed_and_a_position_is_the_float():
    both = program({"a": a, "q": q, "cos": sp.cos(q)}, parameters={a: 1})
    result = evaluate(both, 0.1, 40, {"a": 0.1})
    assert abs(result["a"] - sp.Rational(1, 10)) < 1e-40
    assert abs(result["q"] - sp.Rational(0.1)) < 1e-40
    assert abs(evaluate(both, sp.pi / 2, 40)["cos"]) < 1e-40


def test_the_flat_position_gives_limits_and_refuses_poles():
    crossed = evaluate(fourbar(3, 1, 3, 1, sign=-1), sp.pi, 30)
    assert abs(crossed["rate"] + sp.Rational(1, 2)) < 1e-28  # (ground - crank) / (ground + crank)
    with pytest.raises(SymmechError, match="singular at 180°"):
        crossed["pull"]


def test_digits_hold_right_beside_a_change_point():
    result = evaluate(fourbar(3, 1, 3, 1), 1e-8, 30)
    assert abs(result["accel"]) < 1e-30
    assert abs(result["pull"] * sp.sin(sp.Rational(1e-8)).evalf(40) - 1) < 1e-28


def test_a_failed_check_spoils_only_what_rests_on_it():
    steps = [Define(TOPIC, x, 2 * q), Require(TOPIC, q < 1, Fault.RANGE, "The table ends", "Extend it.", (x,))]
    result = evaluate(program({"inside": x, "other": q}, steps), 2.0)
    assert float(result["other"]) == 2
    with pytest.raises(SymmechError, match="The table ends at 114.59°. Extend it."):
        result["inside"]


def test_a_caution_warns_and_the_number_stands():
    with pytest.warns(SymmechWarning, match="The roller lifts"):
        result = evaluate(program({"y": q}, [Require(TOPIC, q < 1, Fault.CAUTION, "The roller lifts")]), 2.0)
    assert float(result["y"]) == 2


@pytest.mark.parametrize(
    "position, digits, parameters, words",
    [
        (3.0, 30, {}, "Joint C cannot close at 171.89°.*-86.4° to 86.4°"),
        (0.0, 30, {"a": -1}, "The crank has no length"),
        (0.0, 30, {"A": 1}, "Did you mean 'a'"),
        (0.0, 0, {}, "digits"),
        (float("nan"), 30, {}, "finite"),
        ("1", 30, {}, "real"),
    ],
)
def test_bad_requests_are_refused_at_once(position, digits, parameters, words):
    with pytest.raises(SymmechError, match=words):
        evaluate(fourbar(3, 2, 2, 1.5), position, digits, parameters)


def test_unknown_and_undetermined_outputs_say_why():
    result = evaluate(replace(program({"force": q}), undetermined={"moment": "It needs beams."}), 0)
    with pytest.raises(SymmechError, match="It needs beams"):
        result["moment"]
    with pytest.raises(SymmechError, match="Did you mean 'force'"):
        result["forse"]


def test_values_holds_every_step():
    numbers = {symbol.name: number for symbol, number in values(fourbar(1, 0.5, 1.2, 0.8), 0).items()}
    assert (numbers["d2"], numbers["sigma"], float(numbers["co"])) == (0.25, 1, 11 / 16)


@pytest.mark.parametrize(
    "linkage", [fourbar(3, 2, 2, 1.5), fourbar(3, 2, 2, 1.5, start=3.0), newton_fourbar(3, 2, 2, 1.5, 1.0, 1.5)]
)
def test_reach_ends_where_coupler_and_rocker_are_in_line(linkage):
    span, limit = reach(linkage), np.arccos((9 + 4 - 3.5**2) / 12)
    assert (span.low, span.high) == pytest.approx((-limit, limit), abs=1e-9)
    assert span.limited_below and span.limited_above and not span.periodic


@pytest.mark.parametrize(
    "linkage, turns, flat",
    [
        (fourbar(1, 0.5, 1.2, 0.8), 1, []),
        (fourbar(3, 1, 3, 1), 1, [0, 1]),
        (fourbar(3, 1, 3, 1.000001), 1, []),
        (fourbar(1, 1, 2, 2), 2, [0, 2]),
        (fourbar(3, 1, 3, 1, ratio=sp.Rational(2, 3)), 3, [0, 1.5, 3, 4.5]),
        (newton_fourbar(3, 1, 3, 1, 1.0, 1.0), 1, [0, 1]),
    ],
)
def test_reach_finds_the_period_and_the_change_points(linkage, turns, flat):
    span = reach(linkage)
    assert span.period == pytest.approx(2 * np.pi * turns)
    assert span.change_points == pytest.approx(np.pi * np.array(flat), abs=1e-10)


def test_a_slide_reaches_as_far_as_its_condition_holds():
    span = reach(program({"y": q}, [Require(TOPIC, q <= 7.5, Fault.ASSEMBLY, "It ends")], start=0.0, turns=False))
    assert (span.high, span.limited_above, span.limited_below) == (pytest.approx(7.5), True, False)


def test_sample_covers_both_turns_of_a_kite():
    kite = fourbar(1, 1, 2, 2)
    positions, (angles,) = sample(kite, [kite.outputs["angle"].expr], 20)
    assert positions[0] < 1 and positions[-1] > 11.5
    assert angles == pytest.approx(positions / 2 + np.arcsin(np.sin(positions / 2) / 2), abs=1e-12)


def test_evaluating_loads_no_compiler():
    script = "import sys, symmech.numeric.evaluate; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_a_value_equals_plain_numbers_and_keeps_its_digits():
    found = derived("ratchet.py").evaluate(0.5, digits=40)
    assert (found["A.position"], found["B.Mz"]) == (0.5, 0)
    assert len({found["B.Mz"], found["C.Mz"], found["A.Fx"] * 1 + found["A.Fy"]}) == 2
    assert found["A.rate"] == pytest.approx(3.58979)
    assert abs(found["A.rate"] - sp.Rational("3.58979")) < 1e-39
    assert pickle.loads(pickle.dumps(found))["A.position"] == 0.5
