"""What `d.formula` takes, and what it says besides the result."""

import csv
import math
import os
import subprocess
import sys

import numpy as np
import pytest
import sympy as sp
from sympy import Abs, cos, oo, pi, sin, tan

import symmech as sm
from symmech.formulas import formula, formula_of
from symmech.formulas.conditions import Least
from symmech.symbolic.step import Name
from tests.data.formulas import more_textbook, textbook
from tests.support import DATA, derived

lam = sp.Symbol("lambda", positive=True)
R, L, F, h, r, alpha = sp.symbols("R L F h r alpha")


def at(d, position, /, **values):
    return {d.position: position, **{sp.Symbol(name): value for name, value in (d.parameters | values).items()}}


def holds(f, state):
    return all(condition.subs(state) for condition in f.conditions)


def value(f, state):
    known = dict(state)
    for symbol, expr in f.where:
        known[symbol] = expr.xreplace(known).evalf(30)
    return float(f.expr.xreplace(known))


@pytest.fixture(scope="module")
def shaper():
    return textbook._shaper()[0].derive()


@pytest.fixture(scope="module")
def slider():
    return textbook._slider(False)[0].derive()


@pytest.fixture(scope="module")
def portal():
    return textbook._portal("fixed")[0].derive(energy="bending")


def test_a_fixed_portals_moment_is_written_in_the_stiffness_ratio(portal):
    f, (w, I1, I2, k) = portal.formula("A.Mz"), sp.symbols("w I1 I2 k")
    assert f.where == ((k, I2 * h / (I1 * L)),) and f.expr == -w * L**2 / 12 / (k + 2)
    assert f.names[k] == Name("k")


def test_a_rigid_girder_leaves_no_moment_and_rigid_columns_the_fixed_end_moment(portal):
    assert portal.formula("A.Mz", values={"I2": oo}).expr == 0
    assert portal.formula("A.Mz", values={"I1": oo}).expr == -sp.Symbol("w") * L**2 / 24


def test_an_endless_rod_gives_harmonic_motion_but_no_finite_travel(slider):
    assert slider.formula("G.accel", values={"L": oo}).expr == -R * sp.Symbol("omega") ** 2 * cos(slider.position)
    with pytest.raises(sm.SymmechError, match="no finite limit"):
        slider.formula("G.position", values={"L": oo})


def test_the_cardan_law_is_stated_and_its_angle_is_continuous():
    d = textbook._cardan()[0].derive()
    f = d.formula("D.position")
    assert f.law == sp.Eq(tan(f.symbol), tan(d.position) / cos(alpha), evaluate=False)
    assert value(f, at(d, 20, alpha=1.2)) == pytest.approx(float(d.evaluate(20, alpha=1.2)["D.position"]))
    assert holds(f, at(d, 20, alpha=1.2)) and not holds(f, at(d, 20, alpha=2))


def test_a_four_bars_speed_in_link_angles_is_the_textbooks():
    m, *_, (a, _, c, _, _, omega) = textbook._fourbar()
    d = m.derive()
    f = d.formula("D.rate", using=["coupler.angle", "rocker.angle"])
    coupler, rocker = f.given["coupler.angle"], f.given["rocker.angle"]
    assert f.operations <= 9
    assert sp.simplify(f.expanded() - omega * a * sin(d.position - coupler) / (c * sin(rocker - coupler))) == 0
    with pytest.raises(sm.SymmechError, match="does not know"):
        f.series(a, 2)


def test_a_slider_cranks_series_gives_its_orders(slider):
    f, q = slider.formula("G.accel", values={"L": R / lam}).series(lam, 3), slider.position
    orders = cos(q) + (lam + lam**3 / 4) * cos(2 * q) - lam**3 / 4 * cos(4 * q)
    assert f.expanded() == -R * sp.Symbol("omega") ** 2 * orders and f.neglected == lam**4


def test_a_series_may_start_with_a_negative_power_and_needs_a_known_symbol(slider):
    f, q = slider.formula("G.position", values={"L": R / lam}), slider.position
    assert sp.expand(f.series("lambda", 1).expr - R * (1 / lam + cos(q) - lam * (1 - cos(2 * q)) / 4)) == 0
    for arguments, message in [(("mu", 2), "no symbol"), ((lam, -1), "whole number")]:
        with pytest.raises(sm.SymmechError, match=message):
            f.series(*arguments)


def test_a_slotted_levers_angle_says_where_it_holds(shaper):
    f, whitworth = shaper.formula("Q.position"), shaper.formula("Q.position", assume=[r > h])
    assert (h > r) in f.conditions
    assert holds(f, at(shaper, 5)) and not holds(f, at(shaper, 5, r=0.5))
    assert value(whitworth, at(shaper, 5, r=0.5)) == pytest.approx(float(shaper.evaluate(5, r=0.5)["Q.position"]))


@pytest.mark.parametrize("crank", [0.1, 0.29, 0.31, 5])
def test_a_closed_form_loses_no_turns_when_the_crank_outgrows_the_pivot_distance(shaper, crank):
    truth = float(shaper.evaluate(17, r=crank)["Q.position"])
    assert float(shaper.closed_form("Q.position").subs(at(shaper, 17, r=crank))) == pytest.approx(truth)


def test_wherever_its_conditions_hold_an_angle_is_right_in_far_designs():
    d, random, tried = textbook._fourbar()[0].derive(), np.random.default_rng(4), 0
    f = d.formula("B.position")
    for _ in range(150):
        lengths = dict(zip("abcd", random.uniform(0.02, 1, 4).round(3)))
        if holds(f, state := at(d, 9.0, **lengths)):
            tried += 1
            assert value(f, state) == pytest.approx(float(d.evaluate(9.0, **lengths)["B.position"]))
    assert tried >= 5


def test_a_loads_sign_stays_open_unless_it_is_assumed():
    d, T = more_textbook.gear_bearing_load()[0].derive(), sp.Symbol("T")
    assert d.formula("B.F").expr.has(Abs(T))
    braking = d.formula("B.F", assume=T < 0)
    assert not braking.expr.has(Abs) and (T < 0) in braking.conditions and value(braking, at(d, 0, T=-100)) > 0


def test_one_rough_joint_has_one_formula_for_raising_and_lowering():
    d = more_textbook._wedge(0)[0].derive()
    f, (mu, rho) = d.formula("G.drive"), sp.symbols("mu rho")
    assert f.expr == F * tan(alpha + rho) and f.where == ((rho, sp.atan(mu * sp.sign(F))),)
    for load in 1000, 0, -1000:
        state = at(d, 0, F=load)
        assert holds(f, state) and value(f, state) == pytest.approx(
            load * math.tan(0.3 + math.atan(0.1) * np.sign(load))
        )


def test_several_rough_joints_take_the_loads_usual_sign_as_a_condition():
    d = more_textbook._wedge(1)[0].derive()
    raising, lowering = d.formula("G.drive"), d.formula("G.drive", assume=F < 0)
    assert raising.operations == 5 and holds(raising, at(d, 0)) and not holds(raising, at(d, 0, F=-1))
    assert value(lowering, at(d, 0, F=-1)) == pytest.approx(0.1 - math.tan(0.3 - math.atan(0.1)))


def test_friction_angles_have_the_indices_of_their_coefficients():
    f = more_textbook._wedge(1, guide=1, unlike=True)[0].derive().formula("G.drive")
    mu_1, mu_2, rho_1, rho_2 = sp.symbols("mu_1 mu_2 rho_1 rho_2")
    assert f.expr == F * tan(alpha + rho_1 + rho_2)
    assert dict(f.where) == {rho_1: sp.atan(mu_1), rho_2: sp.atan(mu_2)}


def test_the_direction_of_a_rough_guide_leaves_no_square_of_a_sign_in_the_conditions():
    f = more_textbook.slider_with_guide_friction()[0].derive().formula("G.Fy")
    assert f.expr.has(sp.sign(F)) and not any(condition.has(sp.sign) for condition in f.conditions)


def test_a_screws_efficiency_is_written_in_its_lead_angle_and_friction_angle():
    m, lead, radius, mu, *_ = more_textbook._screw(False)
    f, (phi, rho) = m.derive().formula("efficiency"), sp.symbols("phi rho")
    assert f.expr == tan(phi) / tan(phi + rho)
    assert dict(f.where) == {phi: sp.atan(lead / (2 * pi * radius)), rho: sp.atan(mu)}


def test_a_cams_formula_comes_segment_by_segment():
    d = more_textbook._cam(sm.laws.harmonic)[0].derive()
    f = d.formula("G.rate")
    assert [segment.expr == 0 for segment in f.segments] == [False, True, False, True]
    assert not f.expr.has(sp.Mod) and not holds(f, at(d, 7))
    for position in 0.4, 1.7, 2.9, 6:
        state = at(d, position, beta=1.5)
        assert holds(f, state) and value(f, state) == pytest.approx(float(d.evaluate(position, beta=1.5)["G.rate"]))
    assert not d.formula("G.rate", assume=[d.position > 9, d.position < 10]).segments


def test_a_triads_formula_states_the_equations_of_its_unknowns():
    f = derived("triad.py").formula("G.position")
    assert len(f.unknowns) == len(f.equations) > 0 and f.modulo == 2 * pi
    assert f.expanded().free_symbols & set(f.unknowns)


def test_a_four_bars_inertia_torque_is_a_few_lines_in_link_angles():
    m = sm.Mechanism.planar("four-bar")
    a, b, c, e, mass, J = m.parameters(a=0.06, b=0.28, c=0.18, d=0.3, m=1, J=0.01)
    ground, crank = m.ground({"A": (0, 0), "D": (e, 0)}), m.body("crank", {"A": (0, 0), "B": (a, 0)})
    coupler = m.body("coupler", {"B": (0, 0), "C": (b, 0)}, mass=mass, com=(b / 2, 0))
    rocker = m.body("rocker", {"D": (0, 0), "C": (c, 0)}, inertia=J)
    m.drive(m.revolute("A", ground, crank), speed=10)
    m.revolute("B", crank, coupler), m.revolute("C", rocker, coupler), m.revolute("D", ground, rocker)
    m.assemble(at=0, near={"C": (0.28, 0.18)})
    d = m.derive()
    f = d.formula("A.drive")
    assert f.operations <= 140 and len(f.where) <= 5
    assert value(f, at(d, 4, a=0.1, J=2)) == pytest.approx(float(d.evaluate(4, a=0.1, J=2)["A.drive"]))
    with pytest.raises(sm.SymmechError, match="outgrows"):
        formula(d, "A.drive", quick=True)


def test_the_bent_cardans_reaction_takes_400_operations_and_gives_the_reference_table():
    d = derived("cardan.py")
    f = d.formula("P2.local.Fy")
    assert f.operations <= 400 and len(f.where) <= 20
    with open(DATA / "reference" / "cardan_20.csv") as file:
        for row in list(csv.DictReader(file))[::7]:
            state = at(d, float(row["position"]), alpha=math.radians(20))
            assert value(f, state) == pytest.approx(float(row["P2.local.Fy"]), abs=1e-6)
    assert math.isfinite(value(f, at(d, 1, alpha=0)))


def test_any_expression_of_the_steps_has_a_formula():
    d = textbook._portal("revolute")[0].derive(energy="bending", redundants=["D.Fx"])
    f, (E, I1, I2) = formula_of(d, d.delta[0, 0], Name("delta", 11)), sp.symbols("E I1 I2")
    assert sp.simplify(f.expanded() - 2 * h**3 / (3 * E * I1) - L * h**2 / (E * I2)) == 0


def test_a_condition_on_the_whole_way_looks_at_every_position_passed():
    x, q = sp.symbols("x q")
    clear = Least(sp.Lambda(x, h + cos(x)), 0, q) > 0
    assert clear.subs({h: 0.5, q: 2}) and not clear.subs({h: 0.5, q: 6})


@pytest.mark.parametrize(
    "options, message",
    [
        ({"values": {"l": 1}}, "Did you mean 'L'"),
        ({"values": [1]}, "Give a dict"),
        ({"using": ["G.rate"]}, "using itself"),
        ({"using": ["rod.angl"]}, "Did you mean"),
        ({"assume": ["R > 0"]}, "SymPy inequality"),
        ({"assume": [F > 0]}, "neither a parameter"),
        ({"assume": [R > L, L > R]}, "hold together"),
        ({"values": {"R": 1}, "assume": [R < 0]}, "contradicts"),
    ],
)
def test_a_faulty_request_is_refused(slider, options, message):
    with pytest.raises(sm.SymmechError, match=message):
        slider.formula("G.rate", **options)


def test_a_formula_does_not_depend_on_the_hash_seed():
    d = textbook._slider()[0].derive()
    script = "from tests.data.formulas import textbook; print(textbook._slider()[0].derive().formula('G.rate'))"
    environment = {**os.environ, "PYTHONHASHSEED": "12", "PYTHONPATH": str(DATA.parent.parent)}
    other = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True, check=True)
    assert other.stdout.strip() == str(d.formula("G.rate"))
