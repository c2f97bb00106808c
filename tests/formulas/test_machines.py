import csv

import numpy as np
import pytest
import sympy as sp
from sympy import cos, pi, sin, sqrt

import symmech as sm
from symmech.derivations import double_cardan
from tests.data.formulas.more_textbook import _eccentric
from tests.support import DATA, derived
from tests.support.machines import fourbar


def symbols(d, names):
    return [next(symbol for symbol in d.program.parameters if symbol.name == name) for name in names.split()]


def along(d, formula, positions, /, **values):
    known = {symbol: values.get(symbol.name, default) for symbol, default in d.program.parameters.items()}
    return sp.lambdify(d.position, formula.xreplace(known).evalf(), np)(positions)


def assert_textbook(formula, textbook, most):
    assert sp.count_ops(formula) <= most
    assert not formula.has(sp.Float)
    assert sp.simplify(formula - textbook) == 0


def test_the_frictionless_press_has_the_textbook_torque():
    d = derived("press.py")
    (R, L, F), q = symbols(d, "R L F_d"), d.position
    arm = R * sin(q) * (1 + R * cos(q) / sqrt(L**2 - R**2 * sin(q) ** 2))
    assert_textbook(d.closed_form("O.drive", mu=0), -F * arm, 25)


def test_the_shaft_has_the_textbook_middle_reaction():
    d = derived("shaft.py")
    L, P, e, E, diameter = symbols(d, "L P e E d")
    assert_textbook(d.closed_form("B.Fy"), 11 * P / 16 + 6 * E * (pi * diameter**4 / 64) * e / L**3, 15)


def test_the_straight_cardan_has_the_published_reaction():
    d = derived("cardan.py")
    L, E, G, M = symbols(d, "L E G M")
    ratio = E / (2 * G)
    assert_textbook(d.closed_form("P2.local.Fy", alpha=0), M * (ratio + 1) / (2 * L * (2 * ratio + 1)), 20)
    assert d.formula("P2.local.Fy", values={"alpha": 0}).expr == M * (E + 2 * G) / (4 * L * (E + G))


def test_the_bent_cardan_has_the_textbook_torque():
    d = derived("cardan.py")
    alpha, M = symbols(d, "alpha M")
    assert_textbook(d.closed_form("A.drive"), -M * cos(alpha) / (1 - sin(alpha) ** 2 * cos(d.position) ** 2), 20)


@pytest.mark.parametrize("alpha", [0, 0.5, 1.4])
def test_the_cardan_law_is_continuous_over_many_turns(alpha):
    d = derived("cardan.py")
    formula, positions = d.closed_form("P8.position"), np.arange(-360, 361) * np.pi / 60
    law = np.unwrap(np.arctan2(np.sin(positions), np.cos(positions) * np.cos(alpha)))
    assert sp.count_ops(formula) <= 25
    assert along(d, formula, positions, alpha=alpha) == pytest.approx(law[360] - law, abs=1e-12)


@pytest.mark.parametrize(
    "table, options, values, most",
    [
        ("cardan_30_bending", {"energy": "bending"}, {}, 140),
        ("cardan_20", {}, {"L": 0.06, "d": 0.02, "E": 2.1e11, "G": 8.1e10}, 140),
        ("cardan_10", {}, {}, 1400),
    ],
)
def test_the_bent_cardans_reaction_gives_the_reference_table(table, options, values, most):
    d = derived("cardan.py", **options)
    formula = d.closed_form("P2.local.Fy", **values)
    with open(DATA / "reference" / f"{table}.csv") as file:
        rows = list(csv.DictReader(file))
    positions, truth = (np.array([float(row[name]) for row in rows]) for name in ("position", "P2.local.Fy"))
    assert sp.count_ops(formula) <= most
    assert along(d, formula, positions, alpha=np.radians(int(table[7:9]))) == pytest.approx(truth, abs=1e-6)


def test_a_parallelogram_stays_one():
    d = fourbar(3, 1, 3, 1, near=(3.5, 0.8)).derive()
    ground, crank = symbols(d, "d a")
    assert d.closed_form("D.position", b=ground, c=crank) == d.position
    with pytest.raises(sm.SymmechError, match="change point"):
        d.closed_form("D.position")


def test_a_kite_repeats_every_second_turn():
    d = fourbar(1, 1, 2, 2, near=(2, 2)).derive()
    (a, b), half = symbols(d, "a b"), d.position / 2
    assert d.closed_form("D.position", d=a, c=b) == half + sp.asin(a * sin(half) / b)


def test_a_double_cranks_follower_counts_its_turns():
    d = fourbar(1, 3, 3.5, 3.2, near=(4, 1)).derive()
    positions = np.array([-20, 0, np.pi, 33])
    truth = [float(d.evaluate(position)["D.position"]) for position in positions]
    formula = d.closed_form("D.position")
    assert along(d, formula, positions) == pytest.approx(truth)
    for lengths in {"a": 0.5, "d": 3}, {"a": 2.5, "d": 5}:  # a crank and rocker, and two rockers
        assert along(d, formula, 1.2, **lengths) == pytest.approx(float(d.evaluate(1.2, **lengths)["D.position"]))


@pytest.mark.parametrize(
    "model, name, reason", [("triad", "G.position", "iteration"), ("ratchet", "A.Fx", "operations")]
)
def test_a_hopeless_output_points_to_the_steps(model, name, reason):
    with pytest.raises(sm.SymmechError, match=f"{reason}.*d.steps"):
        derived(f"{model}.py").closed_form(name)


def test_a_double_cardan_has_the_speed_ratio_of_one_joint_with_the_ratio_of_its_cosines():
    d = double_cardan.m.derive()
    (alpha, beta), q = symbols(d, "alpha beta"), d.position
    assert d.closed_form("B.rate", beta=alpha, phase=0) == 1
    ratio, at = cos(beta) / cos(alpha), {alpha: 0.7, beta: 0.2, q: 2.0}
    formula = d.closed_form("B.rate", phase=0)
    assert sp.count_ops(formula) <= 25
    assert float(formula.subs(at)) == pytest.approx(float((ratio / (cos(q) ** 2 + ratio**2 * sin(q) ** 2)).subs(at)))


def test_a_dimension_that_drops_out_does_not_narrow_the_formulas_range():
    m, _, R, _ = _eccentric()
    assert m.derive().closed_form("B.curvature_radius") == R - sp.Rational(4, 1000)
