import pickle
import subprocess
import sys

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.support import at, derived, load
from tests.support.machines import STEEL, fourbar

REFUSED_AT_ONCE = [
    (lambda m: m.revolute("E", "crank", "rocker"), "needs a point 'E' on body 'crank'"),
    (lambda m: m.force("coupler", "c", (1, 0)), "Did you mean 'C'"),
    (lambda m: m.revolute("B", "crank", "coupler"), "already a joint 'B'"),
    (lambda m: m.body("crank", {}), "already taken"),
    (lambda m: m.parameters(a=1), "already a parameter"),
    (lambda m: m.parameters(digits=1), "keyword"),
    (lambda m: m.parameters(unreachable=1), "keyword"),
    (lambda m: m.parameters(k="1"), "Give a number"),
    (lambda m: m.parameters(k=float("nan")), "finite"),
    (lambda m: m.torque("crank", (sp.Symbol("a"),)), r"`\(a,\) = m.parameters"),
    (lambda m: sm.Mechanism("new"), "Mechanism.planar"),
    (lambda m: m.ground({}), "already has a ground"),
    (lambda m: m.body("new", {"P": (1, 2, 3)}), "leaves the XY plane"),
    (lambda m: m.body("new", {"P": 1}), "two coordinates"),
    (lambda m: m.body("new", {"P": sm.Axis((0, 0), (0, 0))}), "null vector"),
    (lambda m: m.body("new", {}, inertia=[[1, 1, 0], [0, 1, 0], [0, 0, 1]]), "not symmetric"),
    (lambda m: m.body("new\nline", {}), "one line"),
    (lambda m: m.spherical("B2", "crank", "coupler"), "Mechanism.spatial"),
    (lambda m: m.force("crank", "B", (1, 0), frame="local"), "'ground' or 'body'"),
    (lambda m: m.force(fourbar(3, 1, 3, 2).body("stranger", {"B": (0, 0)}), "B", (1, 0)), "of this mechanism"),
    (lambda m: m.torque(m._model.joints[0], 1), "needs a body of this mechanism, and got joint 'A'"),
    (lambda m: sm.Table([0, 1], [0, 1])(m._model.joints[0]), "joint's .position"),
    (lambda m: m.torque("crank", (1, 0, 0)), "not about z"),
    (lambda m: m.release("B", "Fq"), "'Fx' or"),
    (lambda m: m.release("B", ["Fx", "Fy"]), "each component on its own"),
    (lambda m: m.drive("D"), "m.prescribe"),
    (lambda m: m.derive(method="exact"), "'force' or 'stiffness'"),
    (lambda m: m.derive(method="stiffness", energy="bending"), "force method"),
]
REFUSED_AT_DERIVE = [
    (lambda m: m.torque("crank", sp.Symbol("t")), "symbol 't', which is not a parameter"),
    (lambda m: m.torque("crank", sp.Symbol("a", positive=True)), "not the model's own"),
    (lambda m: m.torque("crank", sp.besselj(0, sp.Symbol("a"))), "besselj"),
    (lambda m: m.body("loose", {}), "No joint connects 'loose'"),
    (lambda m: m.assemble(near={"c": (0, 0)}), "Did you mean 'C'"),
    (lambda m: m.release("B", "Mz"), "does not carry Mz"),
    (lambda m: m.misfit("B", tilt=(0.1, 0, 0)), "leaves the plane"),
    (lambda m: m.beam("crank", ["A", "B"], sm.Section.tube(1, 2, **STEEL)), "wall.*tube section.*not positive"),
]


@pytest.mark.parametrize(("call", "words"), REFUSED_AT_ONCE)
def test_a_bad_call_is_refused_and_changes_nothing(call, words):
    m = fourbar(4, 1, 3.5, 3)
    before = pickle.dumps(m)
    with pytest.raises(sm.SymmechError, match=words):
        call(m)
    assert pickle.dumps(m) == before


@pytest.mark.parametrize(("call", "words"), REFUSED_AT_DERIVE)
def test_a_bad_model_is_refused_by_derive(call, words):
    m = fourbar(4, 1, 3.5, 3)
    call(m)
    with pytest.raises(sm.SymmechError, match=words):
        m.derive()


@pytest.mark.parametrize(
    ("model", "values", "words"),
    [
        ("ratchet.py", {"m_2": -1}, "mass of body 'coupler' is negative"),
        ("ratchet.py", {"xD": 1}, "x_D"),
        ("shaft.py", {"E": 0}, "E of a section of body 'shaft' is not positive"),
        ("shaft.py", {"L": -1}, "vanishes or is reversed"),
    ],
)
def test_parameters_that_describe_no_machine_are_refused(model, values, words):
    with pytest.raises(sm.SymmechError, match=words):
        derived(model).evaluate(1, **values)


def test_a_tilt_in_space_needs_its_axis():
    m = sm.Mechanism.spatial("hinge")
    hinge = m.revolute("A", m.ground({"A": (0, 0, 0)}), m.body("door", {"A": (0, 0, 0)}))
    with pytest.raises(sm.SymmechError, match="about x, y and z"):
        m.misfit(hinge, tilt=1e-3)


def test_parameters_keep_their_names_and_floats_their_decimals():
    m = fourbar(4, 1, 3.5, 3, load=0)
    symbols = m.parameters(gamma=1, S=2, N=3, E=4, I=5, c_1=6, theta_1=7, self=8, **{"lambda": 9, "load in N": 10})
    assert [symbol.name for symbol in symbols][:5] == ["gamma", "S", "N", "E", "I"]
    m.torque("crank", np.float64(0.1) * sum(symbols) + 3 * 0.1)
    assert m.derive().closed_form("A.drive").expand() == -(sum(symbols) + 3) / 10


def test_later_edits_do_not_change_a_derivation():
    m = fourbar(4, 1, 3.5, 3)
    d = m.derive()
    before = at(d, 1)
    m.torque("crank", 5)
    assert at(d, 1) == before
    assert at(m.derive(), 1)["A.drive"] == pytest.approx(before["A.drive"] - 5)


def test_models_and_derivations_can_be_pickled():
    expected = at(derived("triad.py"), 1)
    assert at(pickle.loads(pickle.dumps(load("triad.py"))).derive(), 1) == expected
    assert at(pickle.loads(pickle.dumps(derived("triad.py"))), 1) == expected


def test_too_many_bodies_are_refused():
    m = sm.Mechanism.planar("crowd")
    m.ground({})
    for index in range(401):
        m.body(f"body{index}", {})
    with pytest.raises(sm.SymmechError, match="limit is 400"):
        m.derive()


def test_importing_the_package_loads_no_heavy_library():
    code = "import sys, symmech; print({'sympy', 'numpy', 'numba', 'matplotlib', 'scipy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_parameter_without_a_default_is_shown_how_to_give_one():
    with pytest.raises(sm.SymmechError, match=r"m.parameters\(F=1, L=1\)"):
        sm.Mechanism.planar("lever").parameters("F L")
