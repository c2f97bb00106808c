import math

import pytest
import sympy as sp

import symmech as sm
from tests.support import assert_consistent, at, derived, load
from tests.support.machines import fivebar


def rotor(inertia=2, spatial=False):
    m = (sm.Mechanism.spatial if spatial else sm.Mechanism.planar)("rotor")
    m.ground({"A": (0, 0, 0)})
    m.body("rotor", {"A": (0, 0, 0), "wheel": (0, 0, 0)}, inertia=inertia)
    return m, m.revolute("A", "ground", "rotor")


def test_a_speed_that_varies_with_the_position_brings_its_acceleration():
    m, A = rotor()
    m.drive(A, speed=3 + sp.sin(A.position))
    assert at(m.derive(), 1)["A.drive"] == pytest.approx(2 * (3 + math.sin(1)) * math.cos(1))


def test_a_product_of_inertia_gives_the_gyroscopic_couple():
    m, A = rotor([[1, 0, 0.2], [0, 1, 0], [0.2, 0, 2]], spatial=True)
    m.drive(A, speed=10, accel=5)
    found = at(m.derive(), 0.7)
    assert [found[f"A.local.M{axis}"] for axis in "xyz"] == pytest.approx([0.2 * 5, 0.2 * 100, 2 * 5])


def test_each_of_two_drivers_has_its_own_torque():
    m, A = fivebar()
    m.prescribe("E", A.position / 2 + sp.sin(A.position) / 3)
    d = m.derive()
    assert d.structure.mobility == 2
    assert at(d, 1)["E.rate"] == pytest.approx(2 * (0.5 + math.cos(1) / 3))
    assert_consistent(d, [1, 4])


def test_drivers_that_work_against_each_other_are_refused():
    m = load("coupled_wheels.py")
    m.prescribe("O2", sp.Symbol("O1.position", real=True))
    with pytest.raises(sm.SymmechError, match="work against each other"):
        m.derive()


def test_a_rod_between_balls_is_idle_until_something_twists_it():
    structure = derived("rssr.py").structure
    assert (structure.mobility, structure.idle, structure.redundant) == (1, 1, 0)
    m = load("rssr.py")
    m.torque("rod", (1, 0, 0), frame="body")
    with pytest.raises(sm.SymmechError, match="idle freedom is loaded: body 'rod' is free to spin"):
        m.derive()


def test_a_free_wheel_is_idle_and_a_loose_lever_is_not():
    for points, idle in ({}, True), ({"tip": (1, 0)}, False):
        m, A = rotor()
        m.revolute("wheel", "rotor", m.body("wheel", {"wheel": (0, 0)} | points, mass=1))
        m.drive(A)
        if idle:
            assert m.derive().structure.idle == 1
        else:
            with pytest.raises(sm.SymmechError, match="mobility 2"):
                m.derive()


def test_a_release_that_drops_a_load_is_refused():
    m = load("ratchet.py")
    m.release("D", "Fx")
    with pytest.raises(sm.SymmechError, match="release of Fx in joint 'D'"):
        m.derive()


def test_releases_that_let_a_link_spin_are_accepted_while_nothing_loads_it():
    m = load("skewed_fourbar.py")
    for joint in "BC":
        m.release(joint, "Mx", "My")
    d = m.derive()
    assert (d.structure.idle, d.structure.redundant) == (1, 0)
    assert_consistent(d, [0, 1, 2])
