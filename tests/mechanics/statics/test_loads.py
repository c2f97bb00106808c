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


@pytest.mark.parametrize(
    "pulse",
    [
        lambda q: sp.exp(-(((q - 3) / 0.2) ** 2)),
        lambda q: sp.sin(q * sp.pi / 6) ** 200,
        lambda q: 1 / sp.cosh(100 * (q - 3)),
        lambda q: 2 / (1 + sp.exp(-500 * (q - 3))),
        lambda q: sp.Piecewise((sp.exp(-500 * (q - 3) ** 2), q < 4), (0, True)),
        lambda q: (q / 3) ** 60,
    ],
)
@pytest.mark.parametrize("arm", [1, math.cos(1)])
def test_a_pulse_far_from_the_assembly_is_not_lost_beside_other_loads(pulse, arm):
    m = sm.Mechanism.planar("drum")
    ground, drum = m.ground({"A": (0, 0)}), m.body("drum", {"A": (0, 0), "B": (arm, 0)})
    m.drive(A := m.revolute("A", ground, drum))
    m.torque(drum, -1 - 100 * pulse(A.position))
    m.force(drum, "B", (0, -50), frame="body")
    assert at(m.derive(), 3)["A.drive"] == pytest.approx(101 + 50 * arm)


@pytest.mark.parametrize("arm", [lambda a: sp.Max(a - 10, 0), lambda a: sp.Piecewise((10, a > 10), (1, True))])
def test_a_dimension_with_a_kink_follows_its_parameter_onto_another_piece(arm):
    m = sm.Mechanism.planar("arm")
    (a,) = m.parameters(a=2)
    ground, lever = m.ground({"A": (0, 0)}), m.body("lever", {"A": (0, 0), "P": (arm(a), 0)})
    m.drive(m.revolute("A", ground, lever))
    m.force(lever, "P", (0, -1))
    d = m.derive()
    assert [at(d, a=value)["A.drive"] for value in (2, 20)] == [float(arm(sp.S(2))), 10]


def test_a_sum_beyond_the_range_of_floats_is_not_taken_to_cancel():
    m = sm.Mechanism.planar("drum")
    m.drive(A := m.revolute("A", m.ground({"A": (0, 0)}), m.body("drum", {"A": (0, 0)})))
    m.torque("drum", 1 / (1 + sp.exp(-50 * A.position)) - 2)
    assert at(m.derive(), -30)["A.drive"] == 2


def test_the_ends_of_a_spring_may_meet_once_its_free_length_is_zero():
    m = sm.Mechanism.planar("balancer")
    (free,) = m.parameters(free=0.2)
    ground, arm = m.ground({"A": (0, 0), "P": (1, 0)}), m.body("arm", {"A": (0, 0), "B": (1, 0)})
    m.drive(m.revolute("A", ground, arm))
    m.spring(ground, "P", arm, "B", 2, free)
    d = m.derive()
    assert [at(d, angle, free=0)["A.drive"] for angle in (0, 1)] == pytest.approx([0, 2 * math.sin(1)])
    assert at(d, 1)["A.drive"] == pytest.approx(2 * (math.sin(1) - 0.2 * math.cos(0.5)))
    with pytest.raises(sm.SymmechError, match="singular"):
        d.evaluate(0)["A.drive"]
