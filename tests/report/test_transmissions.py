"""Gears, belts, screws, couplings, cams and paths: each states its own equation, and all that is printed is true."""

import re

import pytest
import sympy as sp

import symmech as sm
from tests.report.test_printed_equations import assert_introduced_first, assert_true
from tests.report.tools import written
from tests.support import drives, machines


def gear_pair():
    m = drives.two_wheels(planar=True)
    m.gear("M", "small", "large", (20, 55))
    return m


def belt_drive():
    m = drives.two_wheels(planar=True, distance=0.4)
    m.belt("M", "small", "large", m.parameters(r_1=0.05, r_2=0.12), pretension=1500)
    return m


def led_arm():
    m = sm.Mechanism.planar("arm")
    a, b, e, Omega = m.parameters(a=0.4, b=0.3, e=0.1, Omega=2)
    ground = m.ground({"S": (0, 0)})
    upper, lower = m.body("upper", {"S": (0, 0), "E": (a, 0)}), m.body("lower", {"E": (0, 0), "H": (b, 0)}, mass=2)
    m.actuate(m.revolute("S", ground, upper)), m.actuate(m.revolute("E", upper, lower))
    m.move(lower, "H", (a + e * sp.sin(Omega * m.time()), e))
    m.force(lower, "H", (0, -10))
    m.assemble(at=0, near={"E": (0.3, 0.3)})
    return m


CASES = {
    "gears": (gear_pair, [r"55\theta_{B}=-20\theta_{1}", r"F_r}&{{}=N\tan\alpha"]),
    "epicyclic": (machines.planetary, [r"30\theta_{P0}-20\theta_{C}=-20\theta_{1}", r"80\theta_{C}+30\theta_{P0}=0"]),
    "geared linkage": (lambda: machines.sun_and_planet("O"), ["meshmeshroll"]),
    "belt": (belt_drive, [r"r_{2}\theta_{B}=r_{1}\theta_{1}", r"\sqrt{1-s^2}", r"&$1500$~N&pretensionofM"]),
    "screw": (drives.screw_jack, ["advancesbyitslead", "Athreadofmeanradius", "&flankangleofS"]),
    "coupling": (lambda: drives.coupled_shafts(lambda q: q / 5, efficiency=0.9), ["fixedratio", "passesontheshare"]),
    "cam": (lambda: machines.disc_cam(lambda q: 0.05 + 0.01 * sp.sin(q), mass=1), ["Itslawis", "n_{Bx}&="]),
    "path": (led_arm, [r"a\cos\varphi_{1}+b\cos\varphi_{2}=x_{H}", r"b\omega_{2}\sin\varphi_{2}=-v_{Hx}"]),
}


@pytest.mark.parametrize("name", CASES)
def test_each_part_states_its_own_equation_and_what_follows_is_true(name):
    build, expected = CASES[name]
    d = build().derive()
    tex = written(d, units="SI")
    bare = re.sub(r"\\,|\s", "", tex)
    assert [part for part in expected if part not in bare] == []
    assert "In a hinge" not in tex and "In a slide" not in tex
    assert_introduced_first(tex, assert_true(d, tex))


def test_the_rates_behind_universal_joints_are_derived_before_they_are_used():
    from symmech.derivations.propeller_shaft import m

    d = m.derive()
    tex = written(d)
    assert "spline's teeth" in tex
    assert_introduced_first(tex, assert_true(d, tex))
