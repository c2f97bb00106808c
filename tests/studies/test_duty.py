import math

import numpy as np
import pytest
from sympy import Rational, cos, sin, sqrt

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


def inertia(speed, at=1):
    m = sm.Mechanism.planar("rotor")
    shaft = m.revolute("O", m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)}, inertia=2))
    m.drive(shaft, speed=speed(shaft.position))
    m.assemble(at)
    return m


def test_a_move_from_rest_with_a_constant_jerk_has_its_exact_time_and_torque():
    found, time = machine_figures(inertia(lambda q: 50 * (6 * q / 100) ** Rational(2, 3)), cycle=2), 0.12 ** (1 / 3)
    assert (found.cycle_time, found.rms_torque) == pytest.approx((time, 200 * time / 3**0.5), rel=1e-6)


def test_a_harmonic_move_from_rest_to_rest_takes_half_its_period():
    found = machine_figures(inertia(lambda q: 5 * sqrt(q * (2 - q))), cycle=2)
    assert (found.cycle_time, found.rms_torque) == pytest.approx((math.pi / 5, 50 / 2**0.5), rel=1e-6)
    with pytest.raises(sm.SymmechError, match="never gets away"):
        machine_figures(inertia(lambda q: q), cycle=2)


def test_a_prescribed_table_has_figures_of_its_own_and_counts_for_the_flywheel():
    m = sm.Mechanism.planar("indexer")
    ground = m.ground({"A": (0, 0), "T": (1, 0)})
    m.drive(A := m.revolute("A", ground, m.body("shaft", {"A": (0, 0)})), speed=10)
    m.prescribe(m.revolute("T", ground, m.body("table", {"T": (0, 0)}, inertia=3)), A.position - sin(A.position))
    found = machine_figures(m)
    table = found.drivers["T"]
    assert (table.peak_torque, table.rms_torque, table.peak_speed) == pytest.approx((300, 300 / 2**0.5, 20))
    assert (found.drivers["A"].peak_torque, found.energy_swing) == pytest.approx((0, 3 * 20**2 / 2))
    assert "T.rms_torque" in str(found) and "heats its motor" in str(found)
