import math

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.support import assert_consistent, at, derived
from tests.support.machines import fourbar, slider_crank
from tests.support.random_models import dyad_chain


@pytest.mark.parametrize("degrees", [0.01, 5, 30, 60, 89])
def test_the_press_equals_the_friction_circle_construction(degrees):
    R, L, F, mu, alpha = 0.05, 0.5, 1e6, 0.06, math.radians(degrees)
    beta, phi, gamma = math.asin(R / L * math.sin(alpha)), math.atan(mu), math.asin(mu * (0.09 + 0.06) / L)
    rod = F * math.cos(phi) / math.cos(beta + gamma + phi)
    torque = rod * (R * math.sin(alpha + beta + gamma) + mu * (0.09 + 0.07))
    found = at(derived("press.py"), -alpha)
    assert (found["A.F"], found["O.drive"]) == pytest.approx((rod, torque), rel=1e-13)
    assert found["efficiency"] == pytest.approx(at(derived("press.py"), -alpha, mu=0)["O.drive"] / torque)


def test_a_massless_rod_needs_no_iteration():
    assert all(hasattr(step, "expr") for step in derived("press.py").steps)


def test_friction_is_zero_at_rest():
    d = slider_crank(mu=0.2).derive()
    assert [float(d.evaluate(turn * sp.pi, digits)["G.friction"]) for turn in (0, 1, 2) for digits in (20, 30)] == [
        0
    ] * 6


@pytest.mark.parametrize("rod_mass", [0, 5])
def test_power_balances_with_and_without_iteration(rod_mass):
    assert slider_crank(mu=0.2, rod_mass=rod_mass).derive().check()


def test_friction_works_with_redundant_constraints():
    d = dyad_chain(3, ["RRP"]).build(beams=True, in_space=True, friction=0.05).derive()
    assert d.structure.redundant == 3
    assert_consistent(d, [0])


@pytest.mark.parametrize("rod_mass", [0, 0.01])
def test_a_crank_driven_from_its_slider_locks_near_dead_centre(rod_mass):
    kernel = slider_crank("G", mu=0.2, rod_mass=rod_mass, at=3.4).derive().compile(["G.drive"])
    # Moving towards the outer dead centre, the slider turns the crank against its load.
    assert kernel.sweep([3.4], F=10)["G.drive"][0] > 0
    with pytest.raises(sm.SymmechError, match=r"self-locking.*3\.999"):
        kernel.sweep([3.4, 3.999], F=10)


def test_an_unloaded_mechanism_has_no_friction():
    m = fourbar(4, 1, 3.5, 3, mass=0, load=0, friction=0.1, radius=0.1)
    assert np.all(m.derive().compile(["A.drive"]).sweep([0, 1])["A.drive"] == 0)


def test_rounding_is_not_taken_for_motion_in_a_joint_at_rest():
    m = fourbar(0.02, 0.1, 0.12, 0.11, load=-10, friction=0.1, radius=0.01)
    m.torque("coupler", sp.Piecewise((500, m._model.joints[2].rate > 0), (0, True)))
    # With both pivots at one place it turns as one body, and only they rub.
    result = m.derive().compile(["B.friction", "C.friction", "A.drive"]).sweep(np.linspace(0, 6, 50), d=0)
    assert not result["B.friction"].any() and not result["C.friction"].any()
    assert np.ptp(result["A.drive"]) < 1e-12 and 10 < result["A.drive"][0] < 11


def test_a_joint_that_never_moves_reports_no_friction():
    m = sm.Mechanism.planar("held")
    ground, arm = m.ground({"A": (0, 0)}), m.body("arm", {"A": (0, 0), "B": (1, 0)})
    m.drive(m.revolute("A", ground, arm, friction=0.1, radius=0.1), speed=0)
    m.force(arm, "B", (0, -1))
    found = at(m.derive())
    assert [found[name] for name in ("A.friction", "A.loss", "loss", "efficiency")] == [0, 0, 0, 1]


def test_a_joint_that_stands_still_warns_but_one_that_reverses_does_not(recwarn):
    d = derived("press.py")
    d.compile(["O.drive"]).sweep()
    assert not recwarn
    m = sm.Mechanism.planar("lift", gravity=(0, -10))
    ground = m.ground({"A": (0, 0), "G": sm.Axis((0, 0), (1, 0))})
    m.drive(A := m.revolute("A", ground, m.body("shaft", {"A": (0, 0)})))
    table = m.body("table", {"G": sm.Axis((0, 0), (1, 0))}, mass=2)
    m.prescribe(m.prismatic("G", ground, table, friction=0.1), sp.Min(A.position, 2))
    kernel = m.derive().compile(["G.drive"])
    assert kernel.sweep([1])["G.drive"] == pytest.approx(2) and not recwarn
    with pytest.warns(sm.SymmechWarning, match="'G' has friction, but stands still at 171.89°"):
        kernel.sweep([1, 3])


def ram(*released):
    """It is pushed along two guides 0.1 apart, by a force whose line lies `e` beside them."""
    m = sm.Mechanism.planar("ram")
    e, F = m.parameters(e=0.1, F=100)
    guides = {"G": sm.Axis((0, 0), (1, 0)), "H": sm.Axis((0.1, 0), (1, 0))}
    ground, body = m.ground(guides), m.body("ram", {**guides, "P": (0, e)})
    m.drive(m.prismatic("G", ground, body, friction=0.2))
    m.prismatic("H", ground, body, friction=0.2)
    m.force(body, "P", (-F, 0))
    for joint in released:
        m.release(joint, "My")
    return m


def test_a_ram_in_two_guides_is_told_which_moments_to_release():
    m = sm.Mechanism.planar("ram")
    guides = {"G": sm.Axis((0, 0), (1, 0)), "H": sm.Axis((0.1, 0), (1, 0))}
    ground, body = m.ground(guides), m.body("ram", guides)
    m.drive(m.prismatic("G", ground, body))
    m.prismatic("H", ground, body)
    m.force(body, "H", (0, 5))
    with pytest.raises(sm.SymmechError, match=r"m.release\('G', 'My'\) and m.release\('H', 'My'\).*outputs call Mz"):
        m.derive().evaluate()["H.Fy"]
    m.release("G", "Mz")
    with pytest.raises(sm.SymmechError, match="outputs' Mz is My"):
        m.derive()
    assert at(ram("G", "H").derive())["G.drive"] == pytest.approx(100 + 2 * 0.2 * 100)


def test_a_second_solution_warns(recwarn):
    """The rod pushes a slide at an angle, so the guide's force is N = |F tan β ± μ N tan β|."""
    m = sm.Mechanism.planar("slider")
    (mu,) = m.parameters(mu=0.1)
    ground = m.ground({"A": (0, 0), "G": sm.Axis((0, 0), (1, 0))})
    m.drive(m.revolute("A", ground, m.body("crank", {"A": (0, 0), "B": (4, 0)})))
    m.revolute("B", "crank", m.body("rod", {"B": (0, 0), "C": (5, 0)}))
    m.revolute("C", "rod", m.body("slide", {"C": (0, 0), "G": sm.Axis((0, 0), (1, 0))}))
    m.prismatic("G", ground, "slide", friction=mu)
    m.force("slide", "C", (-30, 0))
    m.assemble(near={"C": (9, 0)})
    d = m.derive()
    assert abs(at(d, math.pi / 2, mu=0.7)["G.Fy"]) == pytest.approx(40 / (1 + 0.7 * 4 / 3)) and not recwarn
    with pytest.warns(sm.SymmechWarning, match="'G' may have a second, wedged solution at 90°"):
        at(d, math.pi / 2, mu=0.8)


def test_a_guide_whose_torque_causes_no_friction_warns(recwarn):
    m = sm.Mechanism.spatial("spline")
    (T,) = m.parameters(T=0)
    m.drive(m.prismatic("S", m.ground({"S": (0, 0, 0)}), m.body("hub", {"S": (0, 0, 0)}), friction=0.1))
    m.torque("hub", (0, 0, T))
    kernel = m.derive().compile(["S.drive"])
    assert kernel.sweep([0])["S.drive"] == 0 and not recwarn
    with pytest.warns(sm.SymmechWarning, match="torque about its axis that its friction ignores"):
        kernel.sweep([0], T=50)


def test_a_machine_whose_only_load_is_its_friction_has_no_efficiency():
    m = sm.Mechanism.planar("idler")
    speed, mu = m.parameters(speed=1, mu=0.1)
    ground, wheel = m.ground({"A": (0, 0)}), m.body("wheel", {"A": (0, 0)})
    m.drive(m.revolute("A", ground, wheel, friction=mu, radius=0.1), speed=speed)
    m.force(wheel, "A", (0, 10))
    found = at(m.derive(), 1, speed=-2)
    assert (found["A.drive"], found["loss"], found["efficiency"]) == pytest.approx((-0.1, 0.2, 0))
