import math

import numpy as np
import pytest
from sympy import cos, sin

import symmech as sm
from symmech.studies import machine_figures
from tests.support.machines import fourbar


def rotor(load, speed=lambda angle: 10):
    m = sm.Mechanism.planar("rotor")
    ground, disc = m.ground({"O": (0, 0.5)}), m.body("disc", {"O": (0, 0)}, mass=2, com=(0.1, 0))
    shaft = m.revolute("O", ground, disc)
    m.drive(shaft, speed=speed(shaft.position))
    m.torque(disc, -load(shaft.position))
    return m


def test_an_unbalanced_rotor_with_a_harmonic_load_has_the_textbook_figures():
    found = machine_figures(rotor(lambda angle: 30 + 20 * sin(2 * angle)), fluctuation=0.02)
    assert (found.work, found.mean_power, found.peak_power) == pytest.approx((60 * math.pi, 300, 500))
    assert found.rms_torque == pytest.approx(math.sqrt(30**2 + 20**2 / 2))
    assert (found.energy_swing, found.flywheel) == pytest.approx((20, 20 / (0.02 * 10**2)))
    assert (found.shaking_force, found.shaking_moment) == pytest.approx((20, 10))


def test_a_cycle_may_be_longer_than_the_motions_period():
    found = machine_figures(rotor(lambda angle: 5 + sin(angle / 2)), cycle=4 * math.pi)
    assert (found.work, found.energy_swing) == pytest.approx((20 * math.pi, 4))


def test_means_are_over_time_when_the_speed_varies():
    found = machine_figures(rotor(lambda angle: 30, speed=lambda angle: 5 + 3 * cos(angle)))
    assert (found.cycle_time, found.mean_power) == pytest.approx((math.tau / 4, 120))


def test_the_ratchets_work_is_its_load_times_its_swing(ratchet):
    assert machine_figures(ratchet).work == pytest.approx(2600 * 0.690336, rel=2e-6)
    assert np.isfinite(machine_figures(ratchet).to_pandas()["value"]).all()


def test_a_machine_without_a_cycle_is_refused(ratchet):
    with pytest.raises(sm.SymmechError, match="no driver that turns fully"):
        machine_figures(fourbar(3, 2, 2, 1.5))
    with pytest.raises(sm.SymmechError, match="stops or reverses"):
        machine_figures(ratchet, parameters={"omega": 0})
    with pytest.raises(sm.SymmechError, match="share of the mean speed"):
        machine_figures(ratchet, fluctuation=5)
