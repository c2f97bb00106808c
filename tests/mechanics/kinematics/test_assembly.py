import math

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.support import assert_consistent, at, derived, load
from tests.support.machines import X, Y, boom, fivebar, fourbar


@pytest.mark.parametrize("side", [1, -1])
def test_near_picks_the_branch(side):
    assert at(fourbar(4, 1, 3.5, 3, at=0, near=(3, 3 * side)).derive(), 2)["rocker.C.y"] * side > 0


def test_without_hints_the_least_turned_assembly_is_taken():
    assert at(fourbar(3, 1, 3, 1, at=0).derive(), 1)["D.position"] == pytest.approx(1)


@pytest.mark.parametrize("symbolic", [True, False])
def test_a_parallelogram_stays_one_and_its_flat_position_has_a_limit_or_is_singular(symbolic):
    d = fourbar(3, 1, 3, 1, near=(3.5, 0.8), symbolic=symbolic).derive()
    turns = np.linspace(-4 * np.pi, 6 * np.pi, 41)
    result = d.compile(["D.position", "A.drive"]).sweep(turns)
    assert result["D.position"] == pytest.approx(turns, abs=1e-8)
    assert result["A.drive"] == pytest.approx(-1)
    with pytest.raises(sm.SymmechError, match="singular"):
        d.evaluate(math.pi)["C.Fx"]


def test_the_cardan_law_is_continuous_through_every_quarter_turn():
    for quarter in range(-5, 9):
        for theta in quarter * math.pi / 2, quarter * math.pi / 2 + 0.3:
            output = -at(derived("cardan.py"), theta)["P8.position"]
            assert abs(output - theta) < 0.1
            assert math.sin(output) * math.cos(theta) * math.cos(math.pi / 6) == pytest.approx(
                math.sin(theta) * math.cos(output), abs=1e-14
            )


@pytest.mark.parametrize("spatial", [False, True])
def test_the_driver_need_not_be_on_the_ground(spatial):
    d = boom(spatial).derive()
    assert d.structure.idle == spatial
    assert at(d, math.sqrt(5))["S.drive"] == pytest.approx(981 * 3 / 2 * math.sqrt(5))


def test_a_triad_is_named_and_keeps_its_branch_in_any_order():
    d = derived("triad.py")
    assert [group.kind for group in d.structure.groups] == ["driver", "triad"]
    kernel, turns = d.compile(["plate.P.x"]), np.linspace(-7, 13, 201)
    fine = kernel.sweep(turns)["plate.P.x"]
    assert np.abs(np.diff(fine)).max() < 0.01
    assert np.array_equal(kernel.sweep(turns[::-37])["plate.P.x"], fine[::-37])


def test_several_joints_may_share_a_pin():
    m = sm.Mechanism.planar("toggle")
    m.ground({"A": (0, 0), "D": (4, 0), "G": sm.Axis((4, 0), Y)})
    m.body("crank", {"A": (0, 0), "B": (0.5, 0)})
    m.body("rod", {"B": (0, 0), "C": (3, 0), "C2": (3, 0)})
    m.body("upper", {"D": (0, 0), "C": (2, 0)})
    m.body("lower", {"C2": (0, 0), "E": (2, 0)})
    m.body("ram", {"E": (0, 0), "G": sm.Axis((0, 0), Y)})
    for name, *bodies in ("E", "ram", "lower"), ("C2", "lower", "rod"), ("C", "rod", "upper"), ("D", "upper", "ground"):
        m.revolute(name, *bodies)
    m.prismatic("G", "ram", "ground")
    m.revolute("B", "rod", "crank")
    m.drive(m.revolute("A", "ground", "crank"))
    m.assemble(near={"C": (3, -1.8), "E": (4, -3.6)})
    m.force("ram", "E", (0, 100))
    found = at(d := m.derive(), 1)
    assert found["ram.E.y"] == pytest.approx(2 * found["rod.C.y"])
    assert_consistent(d, [1])


def test_an_axis_that_a_parameter_tilts_through_z_keeps_the_stated_zero():
    m = sm.Mechanism.spatial("tilted rotor")
    (tilt,) = m.parameters(tilt=0)
    m.ground({"A": sm.Axis((0, 0, 0), (sp.sin(tilt), 0, sp.cos(tilt)))})
    m.body("rotor", {"A": (0, 0, 0), "P": X})
    m.drive(m.revolute("A", "ground", "rotor"))
    d = m.derive()
    for value, zero in (0, X), (0.3, Y), (-0.3, (0, -1, 0)):
        assert [at(d, 0, tilt=value)[f"rotor.P.{axis}"] for axis in "xyz"] == pytest.approx(zero)


@pytest.mark.parametrize(
    ("third", "words"), [(1, r"relation between parameters.*\(r = 1 and r_3 = 1\)"), (1.001, "too little mobility")]
)
def test_a_third_crank_must_equal_the_others_and_not_only_by_default(third, words):
    m = sm.Mechanism.planar("wheels")
    r, r_3 = m.parameters(r=1, r_3=third)
    m.parameters(unrelated=2)
    m.ground({"O1": (0, 0), "O2": (3, 1), "O3": (6, 0)})
    m.body("rod", {"P1": (0, 0), "P2": (3, 1), "P3": (6, 0)})
    for i, length in enumerate((r, r, r_3), 1):
        m.body(f"crank{i}", {f"O{i}": (0, 0), f"P{i}": (length, 0)})
        m.revolute(f"O{i}", "ground", f"crank{i}")
        m.revolute(f"P{i}", f"crank{i}", "rod")
    m.drive("O1")
    m.assemble(at=1)
    with pytest.raises(sm.SymmechError, match=words):
        m.derive()


def test_too_much_mobility_names_the_loose_bodies():
    with pytest.raises(sm.SymmechError, match="mobility 2 but one driver: 'first', 'second' and 'right'"):
        fivebar()[0].derive()


def test_too_little_mobility_is_said():
    m = load("shaft.py")
    m.drive("A")
    with pytest.raises(sm.SymmechError, match="too little mobility"):
        m.derive()


def test_links_that_cannot_meet_name_their_joint():
    with pytest.raises(sm.SymmechError, match="joint 'C' cannot close"):
        fourbar(10, 1, 2, 2).derive()


def test_a_rod_too_short_for_its_two_ball_joints_is_not_stretched_to_fit():
    m = sm.Mechanism.spatial("strut")
    m.ground({"A": (0, 0, 0), "B": (1, 2, 2)})
    m.body("rod", {"A": (0, 0, 0), "B": (2.999, 0, 0)})
    for name in "AB":
        m.spherical(name, "ground", "rod")
    with pytest.raises(sm.SymmechError, match="cannot be assembled"):
        m.derive()


def test_a_default_zero_direction_leaves_no_trace_in_a_closed_form():
    m, centre = sm.Mechanism.spatial("wobble plate"), (0, 0, 0)
    a, T = m.parameters(a=0.3, T=20)
    axes = {"A": centre, "B": sm.Axis(centre, (a, 0, 1)), "C": sm.Axis(centre, Y), "D": sm.Axis(centre, X)}
    m.ground({name: axes[name] for name in "AD"})
    for body in "AB", "BC", "CD":
        m.body(body, {name: axes[name] for name in body})
    for joint in ("A", "ground", "AB"), ("B", "AB", "BC"), ("C", "BC", "CD"), ("D", "ground", "CD"):
        m.revolute(*joint)
    m.drive("A")
    m.torque("CD", (T, 0, 0))
    d = m.derive()
    assert sp.simplify(d.closed_form("A.drive") - T * a * sp.cos(d.position) / (1 + (a * sp.sin(d.position)) ** 2)) == 0


@pytest.mark.parametrize("start", [-0.002, -0.005, -0.01, math.pi - 0.005, 0.003])
def test_the_nearest_assembly_is_taken_right_beside_a_flat_position(start):
    d = fourbar(3, 1, 3, 1, at=start, near=(3 + math.cos(start), math.sin(start))).derive()
    assert at(d, 1)["rocker.C.y"] == pytest.approx(math.sin(1))


def test_a_linkage_can_be_assembled_just_inside_its_reach():
    limit = math.acos(0.75 / 12)
    beside, away = (fourbar(3, 2, 2, 1.5, at=start, near=(2.5, 2)).derive() for start in (limit - 0.01, 1))
    assert at(beside, 0)["rocker.C.y"] == pytest.approx(at(away, 0)["rocker.C.y"])
