import pickle
from functools import cache

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech import studies
from tests.support import assert_same, at, derived
from tests.support.bars import varied_frame
from tests.support.frames import random_frame

BOTH = pytest.mark.parametrize("method", ["force", "stiffness"])
L, P, E, G, A, I, kappa = sp.symbols("L P E G A I kappa")


@cache
def cantilever(method="force"):
    m = sm.Mechanism.planar("cantilever")
    m.parameters(L=0.3, P=500, E=2.1e11, G=8.1e10, A=1e-3, I=1e-7, kappa=0.85)
    bar = m.body("bar", {"A": (0, 0), "M": (L / 2, 0), "T": (L, 0), "off": (0, L)})
    m.beam(bar, ["A", "T"], sm.Section(E=E, G=G, A=A, Iz=I, shear=kappa))
    m.fixed("A", m.ground({"A": (0, 0)}), bar)
    m.force(bar, "T", (0, -P))
    return m.derive(method=method)


@BOTH
def test_a_cantilever_has_timoshenkos_deflections_at_its_tip_and_between_its_nodes(method):
    expected = {
        "bar.T.uy": -P * L**3 / (3 * E * I) - P * L / (kappa * G * A),
        "bar.T.rz": -P * L**2 / (2 * E * I),
        "bar.M.uy": -5 * P * L**3 / (48 * E * I) - P * L / (2 * kappa * G * A),
    }
    for name, value in expected.items():
        assert sp.simplify(cantilever(method).closed_form(name) - value) == 0


def test_the_unit_load_integral_has_the_moments_written_out_and_gives_the_deflection():
    integral, x = cantilever("stiffness").unit_load_integral("bar.M.uy"), sp.Symbol("x")
    (bending,) = (term for term in integral.args if term.has(I))
    assert bending.limits == ((x, 0, L / 2),)
    assert sp.expand(bending.function + (L / 2 - x) * P * (L - x) / (E * I)) == 0
    assert sp.simplify(integral.doit() - cantilever().closed_form("bar.M.uy")) == 0


def test_deflections_cost_nothing_until_one_is_named_and_leave_the_other_steps_alone():
    d = cantilever()
    longer = d.including("bar.T.uy")
    assert "bar.T.uy" not in d.outputs and "bar.T.uy" in d
    assert longer.outputs[: len(d.outputs)] == d.outputs
    assert longer.program.steps[: len(d.program.steps)] == d.program.steps
    assert "bar.T.uy" not in d.compile().outputs
    with pytest.raises(sm.SymmechError, match="Did you mean 'bar.T.uy'"):
        d["bar.T.Uy"]


def test_a_deflection_is_taken_wherever_an_output_is_named():
    d, name = cantilever(), "bar.T.rz"
    value = -500 * 0.3**2 / (2 * 2.1e11 * 1e-7)
    expr, steps = d[name], {step.symbol: step.expr for step in d.steps}
    while expr.free_symbols & steps.keys():
        expr = expr.xreplace(steps)
    kernel = d.compile([name])
    found = [
        expr.subs(d.parameters),
        d.evaluate()[name],
        d.formula(name).expanded().subs(d.parameters),
        kernel.sweep()[name],
        pickle.loads(pickle.dumps(kernel)).sweep()[name],
        d.differentiate("P").evaluate()[f"{name}/P"] * 500,
        d.differentiate("P").compile([f"{name}/P"]).sweep()[f"{name}/P"] * 500,
    ]
    assert list(map(float, found)) == pytest.approx([value] * len(found))
    assert kernel.check() and name in kernel.source and d.latex(name)


@pytest.mark.parametrize(("seed", "method"), [(1, "force"), (1, "stiffness")])
def test_random_frames_under_linear_loads_deflect_as_in_pynite(seed, method):
    m, expected = random_frame(10 + seed, deflections=True)
    assert_same(at(m.derive(method=method).including(expected)), expected, expected)


@pytest.mark.parametrize(("seed", "planar"), [(1, True)])
def test_both_methods_agree_and_obey_maxwell_with_every_kind_of_bar_and_load(seed, planar):
    m = varied_frame(seed, planar)
    force, stiffness = (m.derive(method=method).including("frame.P.ux") for method in ("force", "stiffness"))
    for x in 0.25, 0.8:
        assert at(force, x=x) == pytest.approx(at(stiffness, x=x), rel=1e-9, abs=1e-15)
    assert at(force, on=0, F=1)["frame.H.rz"] == pytest.approx(at(force, on=0, G=1)["frame.D.ux"], rel=1e-11, abs=0)


def test_the_unit_load_integrals_hold_on_an_arc_under_a_travelling_load_and_with_heat_and_bearings():
    m = sm.Mechanism.planar("crook")
    (x,) = m.parameters(x=-2)
    points = {"A": (-3, 1), "P": (x, 1), "B": (-1, 1), "C": (0, 1), "Q": (0.6, 0.8), "V": (1, 0), "T": (0, -1)}
    ground, crook = m.ground({name: points[name] for name in "AB"}), m.body("crook", points)
    m.beam(crook, ["A", "C"], section := sm.Section(E=1000, A=5, Iz=1))
    m.arc(crook, ["C", "V", "T"], section)
    m.fixed("A", ground, crook)
    m.stiffness(m.revolute("B", ground, crook), Fy=300)
    m.force(crook, "P", (1, -2))
    m.force(crook, "T", (3, 1))
    m.thermal(crook, 1e-3)
    d = m.derive()
    for name in "crook.Q.ux", "crook.P.uy":
        assert float(d.unit_load_integral(name).subs(x, -2).evalf()) == pytest.approx(d.evaluate()[name])


def test_in_a_moving_mechanism_the_points_of_a_joint_stay_together_and_turn_by_its_elastic_motion():
    d = derived("skewed_fourbar.py")
    found, joint = d.evaluate(1, tilt=0, shift=0), next(joint for joint in d.model.joints if joint.name == "C")
    first, second = (
        np.array([float(found[f"{b.name}.C.{w}"]) for w in ("ux", "uy", "uz", "rx", "ry", "rz")]) for b in joint.bodies
    )
    assert abs(first[:3]).max() > 0
    assert second - first == pytest.approx([0, 0, 0, 0, 0, float(found["C.elastic"])], abs=1e-18)


@BOTH
def test_a_rigid_body_on_bearings_that_give_sinks_and_tilts(method):
    m, points = sm.Mechanism.planar("bed"), {"A": (0, 0), "B": (2, 0), "T": (3, 0)}
    ground, bed = m.ground(points), m.body("bed", points)
    for name in "AB":
        m.stiffness(m.revolute(name, ground, bed), Fy=1e5)
    m.force(bed, "T", (0, -200))
    found = m.derive(method=method).evaluate()
    assert [found["bed.A.uy"], found["bed.T.uy"], found["bed.T.rz"]] == pytest.approx([1e-3, -5e-3, -2e-3])


@BOTH
def test_an_idle_spin_leaves_only_the_rotation_about_its_axis_open(method):
    m, points = sm.Mechanism.spatial("rod"), {"A": (0, 0, 0), "M": (1, 0, 0), "B": (2, 0, 0)}
    ground, rod = m.ground(points), m.body("rod", points)
    m.beam(rod, ["A", "B"], sm.Section(E=1, G=1, A=1, Iy=1, Iz=1, J=1))
    for name in "AB":
        m.spherical(name, ground, rod)
    m.force(rod, "M", (0, 0, 6))
    found = m.derive(method=method).evaluate()
    assert [found["rod.M.uz"], found["rod.A.ry"]] == pytest.approx([1, -1.5])
    with pytest.raises(sm.SymmechError, match="idle freedom"):
        found["rod.M.rx"]


def test_a_point_off_the_bars_has_no_deflection():
    with pytest.raises(sm.SymmechError, match="'off' is off the bars"):
        cantilever()["bar.off.ux"]


def test_optimise_finds_the_lightest_stepped_shaft_under_a_limit_on_deflection():
    m = sm.Mechanism.planar("shaft")
    diameters = m.parameters(root=0.05, tip=0.05)
    shaft = m.body("shaft", {"A": (0, 0), "S": (0.5, 0), "W": (1, 0)})
    for path, diameter in zip(("AS", "SW"), diameters):
        m.beam(shaft, list(path), sm.Section.circle(diameter, E=2e11, density=8000))
    m.fixed("A", m.ground({"A": (0, 0)}), shaft)
    m.force(shaft, "W", (0, -1000))
    bounds = dict.fromkeys(("root", "tip"), (0.02, 0.2))
    best = studies.optimise(m, minimise="total.mass.mean", bounds=bounds, constraints={"shaft.W.uy.peak": (None, 1e-3)})
    # The halves share ∫ M m dx as 7 to 1, so by Lagrange the sixth powers of their diameters do too.
    tip = (1000 * 64 / (24 * 2e11 * np.pi * 1e-3) * (1 + 7 ** (1 / 3))) ** 0.25
    assert best.design == pytest.approx({"root": 7 ** (1 / 6) * tip, "tip": tip}, rel=1e-4)
    assert best.objective == pytest.approx(1000 * np.pi * tip**2 * (1 + 7 ** (1 / 3)), rel=1e-5)
