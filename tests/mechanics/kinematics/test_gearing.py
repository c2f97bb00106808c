import math

import pytest

import symmech as sm
from tests.support import assert_consistent, at
from tests.support.machines import fivebar, fourbar, planetary, rack_and_pinion, sun_and_planet

TAN = math.tan(math.radians(20))


@pytest.mark.parametrize("torque", [100, -100])
def test_a_planetary_set_has_its_textbook_ratio_and_tooth_forces(torque):
    found = at(planetary(sun=20, planet=30).derive(), 7, M=torque)
    ratio, tangential = 1 + 80 / 20, 100 / (2 * 0.05)
    assert (found["C.position"], found["S.drive"]) == pytest.approx((7 / ratio, torque / ratio))
    for mesh in "sun0", "ring0":
        assert (found[f"{mesh}.tangential"], found[f"{mesh}.radial"]) == pytest.approx((tangential, tangential * TAN))
    # On either flank the teeth push the planet away from the sun, and the ring pushes it back.
    outward = found["sun0.Fx"] * math.cos(7 / ratio) + found["sun0.Fy"] * math.sin(7 / ratio)
    assert (outward, found["P0.F"]) == pytest.approx((tangential * TAN, 2 * tangential))


def test_a_rack_travels_the_pinions_arc_whichever_drives():
    found = at(rack_and_pinion("O").derive(), 10)
    assert (found["G.position"], found["O.drive"], found["mesh.Fy"]) == pytest.approx((0.5, 10, -200 * TAN))
    assert at(rack_and_pinion("G").derive(), 0.5)["O.position"] == pytest.approx(10)


def test_a_geared_five_bar_repeats_after_two_turns():
    m, _ = fivebar()
    m.gear("mesh", "left", "right", teeth=(20, 40), phase=0.3)
    d = m.derive()
    assert at(d, 1)["E.position"] == pytest.approx(0.3 - 0.5)
    assert d.reach().period == pytest.approx(4 * math.pi)
    assert_consistent(d, [1, 8])


def test_watts_sun_turns_twice_per_stroke_whichever_member_drives():
    by_arm, by_sun = sun_and_planet("O").derive(), sun_and_planet("S").derive()
    assert at(by_arm, 2 * math.pi)["S.position"] == pytest.approx(4 * math.pi)
    assert at(by_sun, at(by_arm, 8)["S.position"])["O.position"] == pytest.approx(8)
    assert_consistent(by_sun, [1, 9])


def test_gears_without_a_common_carrier_are_refused():
    m = sm.Mechanism.planar("eccentric gear")
    m.ground({"A": (0, 0), "B": (3, 0)})
    m.revolute("A", "ground", m.body("one", {"A": (0, 0), "mesh": (0.1, 0)}))
    m.revolute("B", "ground", m.body("two", {"B": (0, 0), "mesh": (0, 0)}))
    m.gear("mesh", "one", "two", teeth=(1, 2))
    with pytest.raises(sm.SymmechError, match="no carrier"):
        m.derive()


def test_a_driven_rack_can_turn_a_crank_round_and_round():
    m, line = sm.Mechanism.planar("rack and crank"), sm.Axis((0, -0.5), (1, 0))
    m.ground({"A": (0, 0), "D": (3, 0), "G": line})
    m.body("rack", {"G": line, "mesh": line})
    m.body("crank", {"A": (0, 0), "mesh": (0, 0), "B": (1, 0)})
    m.body("coupler", {"B": (0, 0), "C": (3, 0)})
    m.body("rocker", {"D": (0, 0), "C": (2, 0)})
    for name, bodies in zip("ABCD", ("ground crank", "crank coupler", "coupler rocker", "ground rocker")):
        m.revolute(name, *bodies.split())
    m.drive(m.prismatic("G", "ground", "rack"))
    m.rack("mesh", "crank", "rack")
    m.assemble(near={"C": (3, 2)})
    d, by_its_crank = m.derive(), fourbar(3, 1, 3, 2, near=(3, 2)).derive()
    travels = [0, -7, 300]
    wanted = [at(by_its_crank, 2 * travel)["B.position"] for travel in travels]
    assert d.compile(["B.position"]).sweep(travels)["B.position"] == pytest.approx(wanted)
    assert at(d, -7)["B.position"] == pytest.approx(wanted[1])


def test_a_pressure_angle_in_degrees_is_refused():
    m = sm.Mechanism.planar("pair")
    (phi,) = m.parameters(phi=0.3)
    ground = m.ground({"A": (0, 0), "B": (1, 0)})
    gears = [m.body(name.lower(), {name: (0, 0), "Z": (0, 0)}) for name in "AB"]
    m.drive(m.revolute("A", ground, gears[0]))
    m.revolute("B", ground, gears[1])
    m.gear("Z", *gears, teeth=(20, 40), pressure_angle=phi)
    with pytest.raises(sm.SymmechError, match="π/2 or more.*radians, not degrees"):
        m.derive().evaluate(1, phi=20)
