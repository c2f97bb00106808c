"""The note on resonance names a mode only if the loads can excite it."""

import math

import pytest
from sympy import sin

import symmech as sm
from symmech.checks.resonance import resonances
from symmech.mechanics.elasticity.vibration import Vibration


def rotor():
    """A disc in the middle of a shaft, which bends at 100 rad/s, twists at 200 and stretches at 1000."""
    m, along = sm.Mechanism.spatial("rotor"), {"A": (0, 0, 0), "B": (0, 0, 1)}
    speed, radial, ripple = m.parameters(speed=1, radial=0, ripple=0)
    ground, shaft = m.ground(along), m.body("shaft", {**along, "W": (0, 0, 0.5)}, 48, "W", (0, 0, 0.5))
    m.beam(shaft, ["A", "B"], sm.Section(E=1e10, G=1e10, A=2.4e-3, Iy=1e-6, Iz=1e-6, J=1e-6))
    m.drive(A := m.revolute("A", ground, shaft), speed=speed)
    m.release(A, "Mx", "My")
    m.release(m.revolute("B", ground, shaft), "Fz", "Mx", "My")
    m.force(shaft, "W", (radial * sin(A.position), 0, 0))
    m.torque(shaft, ripple * sin(A.position), point="W")
    return m.derive()


def test_a_torque_ripple_resonates_with_torsion_alone_and_a_radial_force_with_bending_alone():
    d = rotor()

    def noted(**parameters):
        return [(round(entry.lowest), entry.is_near) for entry in resonances(d, parameters)]

    assert noted(speed=100, radial=50) == [(100, True)]
    assert noted(speed=200, radial=50) == [(100, False)]
    assert noted(speed=100, ripple=50) == []
    assert noted(speed=200, ripple=50) == [(200, True)]
    assert noted(speed=1000, ripple=50) == [(200, False)]


def test_the_reactions_of_a_mode_balance_its_inertia():
    bending, _, twist, stretch = Vibration(rotor(), held=True).modes(4, 0, {})
    assert math.hypot(bending.reactions["B.Fx"], bending.reactions["B.Fy"]) == pytest.approx(
        48 * 100**2 / 2 * math.hypot(bending.values["shaft.W.ux"], bending.values["shaft.W.uy"])
    )
    assert twist.reactions["A.Mz"] == pytest.approx(-0.5 * 200**2)
    assert stretch.reactions["A.Fz"] == pytest.approx(-48 * 1000**2)


def test_a_rigid_machine_with_a_spring_has_no_mode_to_excite():
    m = sm.Mechanism.planar("crank")
    ground, crank = m.ground({"O": (0, 0), "S": (3, 0)}), m.body("crank", {"O": (0, 0), "A": (1, 0)}, mass=2, com="A")
    m.drive(m.revolute("O", ground, crank), speed=5)
    m.spring(ground, "S", crank, "A", 100, 1)
    checks = m.derive().check()
    assert checks and not checks.notes
