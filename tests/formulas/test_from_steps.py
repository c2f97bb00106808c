"""Small programs written by hand, each with one difficulty."""

import math

import pytest
import sympy as sp
from sympy import Abs, Piecewise, cos, pi, sin, sqrt

from symmech import SymmechError, Table
from symmech.formulas import closed_form
from symmech.formulas.exact_forms import specialised
from symmech.formulas.premises import read_premises
from symmech.formulas.shortcuts import identities
from symmech.formulas.verification import Claim, Verifier
from symmech.symbolic.program import Output, Program, Quantity, SweptInput
from symmech.symbolic.step import Angle, Branch, Define, Fault, Name, Solve, Stage, Topic

q, a, b, P, x, y, z, k = sp.symbols("q a b P x y z k")
PLACE, RESULT = Topic(Stage.POSITION), Topic(Stage.RESULTS)


def program(*steps, a=1, b=3, P=5):
    defaults = {sp.Symbol(name): sp.S(value) for name, value in {"a": a, "b": b, "P": P}.items()}
    names = {symbol: Name(symbol.name) for step in steps for symbol in step.defines}
    outputs = {"z": Output(z, Quantity.RATIO, Name("z"))}
    return Program("steps", q, SweptInput("A", Quantity.ANGLE, 0.3, 1.0), defaults, steps, outputs, names)


def formula(expr, topic=RESULT, **values):
    return closed_form(program(Define(topic, z, expr)), "z", values)


@pytest.mark.parametrize(
    "short",
    [
        P * sin(q) * (a * cos(q) / sqrt(b**2 - a**2 * sin(q) ** 2) + 1),
        P * cos(a) / (1 - sin(a) ** 2 * cos(q) ** 2),
        a * cos(4 * q) + b,
        sin(2 * q) / (a**2 + b**2 - 2 * a * b * cos(q)),
        P * sp.tan(q),
        (a + b) ** 3 / (a - b) ** 2,
        1 / (a + sqrt(b + cos(q))),
        P * sin(q / 2) + cos(q),
    ],
)
def test_an_expanded_expression_comes_back_as_short(short):
    found = formula(sp.expand(short * (sin(q) ** 2 + cos(q) ** 2), trig=True))
    at = {q: 0.7, a: 0.4, b: 2.2, P: -3}
    assert float(found.subs(at)) == pytest.approx(float(short.subs(at)))
    assert sp.count_ops(found) <= sp.count_ops(short) + 1


def test_values_go_in_exactly():
    assert formula(b * sin(a) * P, a=math.radians(30), b=0.06) == 3 * P / 100
    assert formula(sin(a) * cos(a), a=pi / 6) == sqrt(3) / 4
    assert formula(a + b + P, a=2 * b, b=P / 2) == 5 * P / 2


def test_a_length_leaves_its_root_but_a_load_keeps_its_magnitude():
    assert formula(sqrt(b**2 * cos(q) ** 2 + b**2 * sin(q) ** 2), PLACE) == b
    assert formula(sqrt(P**2 * cos(q) ** 2 + P**2 * sin(q) ** 2)) == Abs(P)
    assert formula(sqrt(1 - sin(q) ** 2)).subs(q, pi) == 1


def test_a_value_at_which_a_step_is_undefined_gives_the_limit():
    steps = Define(RESULT, x, sin(a) * cos(q)), Define(RESULT, y, 1 / sp.tan(a)), Define(RESULT, z, x * y)
    assert closed_form(program(*steps), "z", {"a": 0}) == cos(q)
    with pytest.raises(SymmechError, match="divide by zero"):
        formula(cos(q) / a, a=0)


def test_a_root_that_touches_zero_is_followed_through():
    square = a**2 + b**2 - 2 * a * b * cos(q)
    steps = Branch(PLACE, k, square, 1), Define(PLACE, z, k * sqrt(square))
    assert closed_form(program(*steps), "z", {"b": a}) == 2 * a * sin(q / 2)
    with pytest.raises(SymmechError, match="change point"):
        closed_form(program(*steps, b=1), "z", {})


@pytest.mark.parametrize(
    "x, y, turns", [(cos(q), b * sin(q), 1), (b + cos(q), sin(q), 0), (-sin(2 * q), -cos(2 * q), -2)]
)
def test_an_angle_counts_its_turns(x, y, turns):
    start = float(sp.atan2(y, x).subs({q: 0.3, b: 3}))
    angle = closed_form(program(Angle(PLACE, z, x, y, start)), "z", {"b": 3})
    assert float(angle.subs(q, 0.3 + 10 * pi)) == pytest.approx(start + 10 * math.pi * turns)


def test_switched_loads_and_tables_stay_whole():
    table = Table([0, 180, 360], [0, 4, 0], degrees=True)
    load = Piecewise((P * (sin(q) ** 2 + cos(q) ** 2), sin(q) < 0), (table(q), True))
    assert formula(a * load) == a * Piecewise((P, sin(q) < 0), (table(q), True))


def test_an_iteration_is_refused_unless_it_has_no_effect():
    residual = x - a * cos(x + q) / 2
    correction = residual / residual.diff(x)
    one = (sp.S.One,)
    solve = Solve(RESULT, (x,), (sp.S.Zero,), (), (residual,), (correction,), one, one, False, Fault.CONVERGENCE, "No")
    steps = program(solve, Define(RESULT, z, P * x + b))
    assert closed_form(steps, "z", {"P": 0}) == closed_form(steps, "z", {"a": 0}) == b
    with pytest.raises(SymmechError, match="iteration"):
        closed_form(steps, "z", {})


@pytest.mark.parametrize(
    "values, message",
    [
        ({"p": 1}, "Did you mean 'P'"),
        ({"a": "1"}, "real number"),
        ({"a": x}, "holds x"),
        ({"a": b, "b": a}, "themselves"),
    ],
)
def test_faulty_values_are_refused(values, message):
    with pytest.raises(SymmechError, match=message):
        formula(a, **values)


def test_the_verification_sees_a_term_that_the_defaults_hide():
    steps = program(Define(RESULT, z, cos(q) + a * b), a=0)
    claims = cos(q) + a * b, cos(q), Abs(cos(q)) + a * b
    assert [Verifier(read_premises(steps, {}), z, Claim(claim)).agrees() for claim in claims] == [True, False, False]


def test_a_root_below_the_line_leaves_no_innocent_zero_over_zero():
    root = sqrt(4 + cos(q))
    assert formula(sqrt(b + sin(q)) * cos(q) / (2 + root) + 1 / (2 + root) ** 2, b=3).subs(q, pi / 2) == sp.S(1) / 16


def test_the_angles_of_geared_bodies_are_put_back_together():
    assert formula(P * sin(q) * cos(q / 5) - P * cos(q) * sin(q / 5)) == P * sin(4 * q / 5)


def test_probing_finds_what_the_values_make_simple_but_trusts_no_magnitude():
    steps = Define(RESULT, x, sin(a * q) * P), Define(RESULT, y, -sin(b * q) * P), Define(RESULT, z, x / y)
    equal = read_premises(program(*steps), {"a": b})
    assert identities(specialised(equal, equal.program), repeats=True) == {y: -x, z: -1, b: 3, P: 5, q: 0}
    kinked = program(Define(RESULT, z, sqrt(sin(a * q) ** 2) / sin(b * q)))
    assert identities(specialised(equal, kinked), repeats=True) == {}


def test_a_dimension_that_cancels_between_roots_leaves_them_real_below_its_default():
    roots = Define(PLACE, x, sqrt(b - a)), Define(PLACE, y, sqrt((b - a) * (b + cos(q))))
    found = closed_form(program(*roots, Define(RESULT, z, y / x)), "z", {})
    assert sp.lambdify((q, a, b), found, "math")(0, 0.1, 0.5) == pytest.approx(math.sqrt(1.5))
