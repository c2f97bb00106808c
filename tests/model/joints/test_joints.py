"""Screws, universal joints, slots, planes and splines against hand formulas."""

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.support import assert_consistent, at, drives
from tests.support.drives import O, X, Y, Z

RIM, MU = 2 * np.pi * 0.0145, 0.12 / np.cos(np.pi / 12)


@pytest.fixture(scope="module")
def jack():
    return drives.screw_jack().derive()


def test_a_power_screw_takes_the_textbooks_torques_to_raise_and_to_lower(jack):
    raising, lowering = at(jack, 20), at(jack, 20, omega=-1)
    assert raising["G.position"] == pytest.approx(-0.006 * 20 / (2 * np.pi))
    assert raising["A.drive"] == pytest.approx(116 * (0.006 + MU * RIM) / (RIM - MU * 0.006))
    assert lowering["A.drive"] == pytest.approx(116 * (0.006 - MU * RIM) / (RIM + MU * 0.006))
    assert raising["efficiency"] == pytest.approx(8000 * 0.006 / (2 * np.pi) / raising["A.drive"])
    F, lead = sp.symbols("F lead")
    assert sp.simplify(jack.closed_form("A.drive", mu=0) - F * lead / (2 * sp.pi)) == 0
    for values in {}, {"omega": -1}, {"lead": -0.006}:
        assert_consistent(jack, [20], **values)


def test_a_nut_drives_a_steep_screw_and_jams_on_a_fine_one():
    d = drives.screw_jack("G", lead=-0.06).derive()
    assert at(d, 0.1)["G.drive"] == pytest.approx(8000 / np.tan(np.arctan(0.06 / RIM) - np.arctan(MU)))
    assert_consistent(d, [0.1])
    with pytest.raises(sm.SymmechError, match="self-locking"):
        d.evaluate(0.1, lead=-0.006)["G.drive"]


def test_a_screw_counts_the_turns_of_its_spindle_from_zero():
    assert at(drives.screw_jack(at=20).derive(), 20)["G.position"] == pytest.approx(-0.006 * 20 / (2 * np.pi))


def test_a_differential_screw_advances_by_the_difference_of_its_leads():
    m = sm.Mechanism.spatial("differential screw")
    ground, spindle = m.ground({"A": O, "G": (0.05, 0, 0)}), m.body("spindle", {"A": O, "S": O})
    nut = m.body("nut", {"S": O, "G": (0.05, 0, 0)}, mass=1)
    m.drive(m.screw("A", ground, spindle, 0.005), accel=2)
    m.screw("S", spindle, nut, 0.004)
    m.load(guide := m.prismatic("G", ground, nut), -1000)
    m.release(guide, "Fx", "Fy", "Mx", "My")
    d, pitch = m.derive(), 0.001 / (2 * np.pi)
    assert at(d, 9)["G.position"] == pytest.approx(9 * pitch)
    assert at(d, 9)["A.drive"] == pytest.approx((1000 + 2 * pitch) * pitch)
    assert_consistent(d, [9])


@pytest.mark.parametrize("start", [0, 100])
def test_a_screw_between_two_trunnions_lifts_a_boom_as_a_cylinder_would(start):
    m = sm.Mechanism.spatial("boom")
    along = sm.Axis(O, X, zero=Y)
    ground = m.ground({"O": O, "P": (0, -0.3, 0)})
    boom, housing = m.body("boom", {"O": O, "T": (0.4, 0, 0)}), m.body("housing", {"P": O, "A": along})
    spindle = m.body("spindle", {"A": along, "S": sm.Axis((0.5, 0, 0), X, zero=Y)})
    nut = m.body("nut", {"S": along, "T": O})
    for name, *bodies in ("O", ground, boom), ("P", ground, housing), ("T", nut, boom):
        m.revolute(name, *bodies)
    m.drive(m.revolute("A", housing, spindle))
    m.screw("S", spindle, nut, -0.01)
    m.torque(boom, -500)
    m.assemble(at=start, near={"T": (0.4, 0, 0)})
    d, length = m.derive(), 0.5 + 0.01 * 30 / (2 * np.pi)
    angle = np.arcsin((length**2 - 0.25) / 0.24)
    assert at(d, 30)["O.position"] == pytest.approx(angle)
    assert at(d, 30)["A.drive"] == pytest.approx(500 * length / (0.12 * np.cos(angle)) * 0.01 / (2 * np.pi))
    assert_consistent(d, [30])


def test_a_universal_joint_has_the_cardan_ratio_and_carries_one_moment():
    d = drives.hooke_joint().derive()
    values, ratio = at(d, 2), np.cos(0.5) / (1 - (np.sin(0.5) * np.cos(2)) ** 2)
    assert values["D.rate"] == pytest.approx(ratio)
    assert values["A.drive"] == pytest.approx((100 + 0.01 * values["D.accel"]) * ratio)
    assert_consistent(d, [2])


def test_a_pin_in_a_slot_pushes_square_to_the_slot():
    d = drives.slotted_lever().derive()
    values, x, y = at(d, 1), 0.3 + 0.1 * np.cos(1), 0.1 * np.sin(1)
    assert values["Q.position"] == pytest.approx(np.arctan2(y, x)) == values["lever.angle"]
    assert values["S.F"] == pytest.approx(50 / np.hypot(x, y))
    assert values["O.drive"] == pytest.approx(50 * 0.1 * (0.1 + 0.3 * np.cos(1)) / (x * x + y * y))
    assert_consistent(d, [1])


def test_a_swash_plate_moves_its_piston_harmonically():
    m = sm.Mechanism.spatial("swash plate")
    normal = (np.sin(0.3), 0, np.cos(0.3))
    ground, plate = m.ground({"A": O, "G": (0.05, 0, 0)}), m.body("plate", {"A": O, "E": sm.Axis(O, normal)})
    shoe, piston = m.body("shoe", {"E": O, "B": O}), m.body("piston", {"B": O, "G": O}, mass=1)
    m.drive(m.revolute("A", ground, plate), speed=20)
    m.plane("E", plate, shoe)
    m.spherical("B", shoe, piston)
    m.load(m.prismatic("G", ground, piston), -1000)
    d, lift = m.derive(), -0.05 * np.tan(0.3) * np.cos(1)
    assert at(d, 1)["G.position"] == pytest.approx(lift)
    assert at(d, 1)["E.F"] == pytest.approx((1000 - 400 * lift) / np.cos(0.3))
    assert d.structure.idle == 1
    assert_consistent(d, [1])


def test_torque_adds_to_a_splines_friction():
    m = sm.Mechanism.spatial("spline")
    ground, hub = m.ground({"G": O}), m.body("hub", {"G": O})
    m.drive(m.prismatic("G", ground, hub, friction=0.1, radius=0.02))
    m.torque(hub, -200)
    m.force(hub, "G", (30, 40, 0))
    d = m.derive()
    assert at(d)["G.drive"] == pytest.approx(0.1 * (50 + 200 / 0.02))
    assert_consistent(d, [0.1])


def test_a_bearings_load_is_split_across_and_along_its_own_axis():
    m = sm.Mechanism.spatial("tilted")
    axis = sm.Axis(O, (0.6, 0, 0.8))
    m.drive(m.revolute("A", m.ground({"A": axis}), m.body("wheel", {"A": axis})))
    m.force("wheel", "A", tuple(-50 * np.array(Z)))
    values = at(m.derive(), 1)
    assert (values["A.radial"], values["A.axial"]) == pytest.approx((30, 40))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda m: m.screw("M", "small", "large", 0), "no lead"),
        (lambda m: m.screw("M", "small", "large", 0.01, friction=0.1), "mean radius"),
        (lambda m: m.screw("M", "small", "large", 0.01, 0.1, 0.01, flank=15), "radians"),
        (lambda m: m.load(m.universal("M", "small", "large"), 1), "is universal"),
        (lambda m: m.mass("small", "M", -1), "mass at point 'M'"),
    ],
)
def test_a_joint_that_cannot_be_is_refused_with_the_cause(change, words):
    with pytest.raises(sm.SymmechError, match=words):
        change(m := drives.two_wheels())
        m.derive()


@pytest.mark.parametrize("axis", [(0, 0, 1), (0.6, 0, 0.8)])
def test_friction_passes_the_power_balance_where_two_bearings_leave_the_thrust_undetermined(axis):
    m = sm.Mechanism.spatial("shaft")
    points = {name: sm.Axis([place * part for part in axis], axis) for name, place in zip("AWB", (0, 0.25, 1))}
    ground, shaft = m.ground(points), m.body("shaft", points)
    for name in "AB":
        m.release(m.revolute(name, ground, shaft, friction=0.1, radius=0.01), "Mx", "My")
    m.drive("A")
    m.force(shaft, "W", (0, 100, 0))
    d = m.derive()
    assert at(d, 0)["A.drive"] == pytest.approx(0.1) and "A.F" in d.structure.undetermined
    assert d.check([0.3])


def test_the_arms_of_a_scissor_jack_turn_its_floating_spindle_many_times():
    m = sm.Mechanism.spatial("scissor jack")
    ground, along = m.ground({"A": O, "B": O}), sm.Axis(O, X)
    spindle = m.body("spindle", {"L": sm.Axis((-0.18, 0, 0), X), "R": sm.Axis((0.18, 0, 0), X)})
    hinges = []
    for foot, knee, thread, lead in ("A", "C", "L", -0.004), ("B", "D", "R", 0.004):
        arm, nut = m.body(f"arm{foot}", {foot: O, knee: (0.2, 0, 0)}), m.body(f"nut{thread}", {knee: O, thread: along})
        hinges.append(m.revolute(foot, ground, arm))
        m.revolute(knee, arm, nut)
        m.screw(thread, nut, spindle, lead)
    m.couple("K", *hinges, np.pi - hinges[0].position)
    m.drive("A")
    m.load("L", -2)
    m.assemble(2.2, {"C": (-0.12, 0.16, 0)})
    values, angle = at(m.derive(), 2.0), (0.18 + 0.2 * np.cos(2)) / 0.004 * 2 * np.pi
    assert (values["L.position"], values["R.position"]) == pytest.approx((angle, angle))
    assert values["A.drive"] == pytest.approx(-2 * 0.2 * np.sin(2) / 0.004 * 2 * np.pi)


def test_the_nut_of_a_differential_screw_drives_it_with_no_end_to_its_reach():
    m = sm.Mechanism.spatial("differential screw")
    along, guide = sm.Axis(O, X), sm.Axis((0, 0.1, 0), X)
    ground, nut = m.ground({"S": along, "G": guide}), m.body("nut", {"T": along, "G": guide})
    spindle = m.body("spindle", {"S": along, "T": along})
    m.load(m.screw("S", ground, spindle, 0.004), -2)
    m.screw("T", spindle, nut, 0.003)
    m.drive(m.prismatic("G", ground, nut))
    m.assemble(at=0.05)
    d = m.derive()
    assert (at(d, 0.02)["S.position"], at(d, 0.02)["G.drive"]) == pytest.approx((40 * np.pi, 4000 * np.pi))
    assert not d.reach().limited
