import pytest
import sympy as sp
from sympy import Max, Piecewise, Rational, cos, sin, sqrt

from symmech import SymmechError, Table
from symmech.numeric.evaluate import evaluate
from symmech.symbolic.differentiate import differentiate
from symmech.symbolic.program import Output, Program, Quantity, SweptInput
from symmech.symbolic.step import Angle, Define, Fault, Name, Require, Solve, Stage, Topic
from tests.support import derived

q, a, b, x, y, z = sp.symbols("q a b x y z")
TOPIC = Topic(Stage.RESULTS)


def program(*steps):
    names = {symbol: Name(symbol.name) for step in steps for symbol in step.defines}
    outputs = {"z": Output(z, Quantity.RATIO, Name("z"))}
    defaults = {a: Rational(1, 2), b: Rational(3)}
    return Program(
        "steps", q, SweptInput("A", Quantity.ANGLE, 0.3, 1.0), defaults, steps, outputs, names, {"w": "w is undecided."}
    )


def assert_matches_differences(plain, names, position):
    exact = evaluate(differentiate(plain, names), position)
    for name in names:
        default = next(value for symbol, value in plain.parameters.items() if symbol.name == name)
        step = default / 10**10
        above, below = (evaluate(plain, position, 40, {name: default + side * step}) for side in (1, -1))
        for output in plain.outputs:
            difference = float((above[output] - below[output]) / (2 * step))
            assert float(exact[f"{output}/{name}"]) == pytest.approx(difference, rel=1e-12, abs=1e-15), (output, name)


@pytest.mark.parametrize(
    "expr",
    [
        a * sin(b * q) / (a + b * cos(q)) ** 2,
        1 / sqrt(b + sqrt(a + q)),
        (a + q) ** b + b**a,
        Piecewise((a * q**2, q < a), (b / a, True)) + abs(a - b) + Max(a * q, b),
        b * Table([0, 1, 2, 3], [0, 4, 1, 2], spline=True)(a + q),
    ],
)
def test_a_definition_matches_differences(expr):
    assert_matches_differences(program(Define(TOPIC, x, expr), Define(TOPIC, z, x * a)), ["a", "b"], 0.8)


def test_an_angle_matches_differences():
    assert_matches_differences(program(Angle(TOPIC, z, b * cos(q), sin(q) + a, 0.27)), ["a", "b"], 9.0)


def test_an_iteration_and_its_body_match_differences():
    one, body = (sp.S.One,), (Define(TOPIC, y, x - a * sin(x) - q),)
    corrections = (y / (1 - a * cos(x)),)
    kepler = Solve(TOPIC, (x,), (q,), body, (y,), corrections, one, one, False, Fault.CONVERGENCE, "No")
    assert_matches_differences(program(kepler, Define(TOPIC, z, b * x + y)), ["a"], 0.8)


@pytest.mark.parametrize("expr", [sqrt(x**2 + (b * x) ** 2), sqrt(Max(x, 0)), x**b])
def test_a_magnitude_that_rests_at_zero_has_no_slope_there(expr):
    steps = Define(TOPIC, x, a * sin(q)), Define(TOPIC, z, expr)
    result = evaluate(differentiate(program(*steps), ["a", "b"]), 0)
    assert float(result["z/a"]) == float(result["z/b"]) == 0


def test_the_infinite_slope_of_a_true_root_is_refused():
    result = evaluate(differentiate(program(Define(TOPIC, z, sqrt(a - q))), ["a"]), 0.5)
    with pytest.raises(SymmechError):
        result["z/a"]


def test_a_requirement_protects_the_derivative():
    steps = Define(TOPIC, z, a * q), Require(TOPIC, q < 1, Fault.RANGE, "Too far", protects=(z,))
    slope = differentiate(program(*steps), ["a"]).only(["z/a"])
    assert float(evaluate(slope, 0.5)["z/a"]) == 0.5
    with pytest.raises(SymmechError, match="Too far"):
        evaluate(slope, 2)["z/a"]


def test_derivatives_can_be_differentiated_again():
    twice = differentiate(differentiate(program(Define(TOPIC, z, a**3 * b**2)), ["a"]), ["a", "b"])
    result = evaluate(twice, 0)
    assert [float(result[name]) for name in ("z/a", "z/a/a", "z/a/b")] == [6.75, 27, 4.5]
    symbols = [step.symbol for step in twice.steps]
    assert len(set(symbols)) == len({twice.names[symbol] for symbol in symbols}) == len(symbols)


def test_unknown_and_undecided_names_are_refused():
    plain = program(Define(TOPIC, z, a))
    with pytest.raises(SymmechError, match="Did you mean 'a'"):
        differentiate(plain, ["A"])
    with pytest.raises(SymmechError, match="undecided"):
        differentiate(plain, ["a"]).output("w/a")


@pytest.mark.parametrize(
    "model, names",
    [
        ("ratchet", ["x_D", "m_2"]),
        ("triad", None),
        ("press", ["R", "mu"]),
        ("packer", ["swing", "d_rod"]),
        ("cardan", ["alpha", "L"]),
    ],
)
def test_every_output_of_a_machine_matches_differences(model, names):
    plain = derived(f"{model}.py").program
    assert_matches_differences(
        plain, names or [symbol.name for symbol in plain.parameters][:2], plain.swept.start + 0.4
    )
