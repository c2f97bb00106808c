import math

import pytest
import sympy as sp

import symmech as sm
from tests.support import at


def crank(load):
    m = sm.Mechanism.planar("crank")
    m.ground({"A": (0, 0), "anchor": (0, 3)})
    m.body("crank", {"A": (0, 0), "B": (2, 0)})
    A = m.revolute("A", "ground", "crank")
    m.drive(A, speed=3)
    load(m, A)
    return m.derive()


def test_a_spring_pulls_along_its_line():
    found = at(crank(lambda m, A: m.spring("crank", "B", "ground", "anchor", 10, 1)), 0)
    assert found["A.drive"] == pytest.approx(-10 * (math.sqrt(13) - 1) * 2 * 3 / math.sqrt(13))


def test_a_force_in_the_body_frame_turns_with_it():
    found = at(crank(lambda m, A: m.force("crank", "B", (0, 5), frame="body")), 1)
    assert (found["A.drive"], found["A.local.Fy"], found["A.Fx"]) == pytest.approx((-10, -5, 5 * math.sin(1)))


def test_kinked_loads_are_not_mistaken_for_their_piece_near_the_assembly():
    def load(m, A):
        q = A.position
        m.torque(
            "crank",
            sp.Abs(q) - q + sp.Max(q - 2, 0) + sp.Heaviside(q - 3) * A.rate + sp.Mod(q, 4) - q + sp.sqrt(q**2 + 0),
        )

    d = crank(load)
    assert [-at(d, q)["A.drive"] for q in (1, -1, 5)] == pytest.approx([1, 2 + 4 + 1, 3 + 3 - 4 + 5])


def test_a_guarded_reciprocal_is_safe_at_zero():
    d = crank(lambda m, A: m.torque("crank", sp.Piecewise((1 / A.position, A.position > 0), (0, True))))
    assert list(d.compile(["A.drive"]).sweep([-1, 0, 2])["A.drive"]) == [0, 0, -0.5]


def test_a_table_is_refused_outside_its_rows_unless_a_guard_keeps_it_unread():
    table = sm.Table([0, 1], [0, 10], periodic=False)
    with pytest.raises(sm.SymmechError, match="outside its range"):
        at(crank(lambda m, A: m.torque("crank", table(A.position))), 2)
    d = crank(lambda m, A: m.torque("crank", sp.Piecewise((table(A.position), A.position < 1), (7, True))))
    assert [at(d, q)["A.drive"] for q in (0.5, 2)] == [-5, -7]


def test_the_shaking_force_of_a_rotating_mass_is_centrifugal():
    m = sm.Mechanism.planar("unbalance", gravity=(0, -9.81))
    m.ground({"A": (0, 0)})
    m.drive(m.revolute("A", "ground", m.body("rotor", {"A": (0, 0)}, mass=2, com=(0.1, 0))), speed=10)
    found = at(m.derive(), math.pi / 2)
    assert (found["shaking.Fx"], found["shaking.Fy"], found["shaking.Mz"]) == pytest.approx((0, 20, 0))


def test_a_piecewise_load_with_a_gap_is_named_there():
    with pytest.raises(sm.SymmechError, match="Piecewise load or law has no piece"):
        at(crank(lambda m, A: m.torque("crank", sp.Piecewise((1, A.position < 1)))), 2)
