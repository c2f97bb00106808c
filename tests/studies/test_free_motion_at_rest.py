"""How a free motion starts and comes to rest, against closed forms, and which cycles are refused."""

from functools import cache

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech import SymmechError, SymmechWarning, studies

pytestmark = pytest.mark.filterwarnings("error::symmech.SymmechWarning")


@cache
def rotor(stroke=None):
    """Its inertia is 0.5 and its weight 40. A detent at the position 0 pushes on an arm of 1."""
    m = sm.Mechanism.planar("rotor", gravity=(-10, 0))
    load, detent, damping, dry, _ = m.parameters(load=0, detent=0, damping=0, dry=0, flywheel=1.5)
    body = m.body("rotor", {"A": (0, 0), "P": (1, 0)}, mass=4, com="A", inertia=0.5)
    A = m.revolute("A", m.ground({"A": (0, 0)}), body)
    m.drive(A, stroke=stroke)
    m.force(body, "P", (0, -detent * sp.sign(A.position)), frame="body")
    m.torque(body, -load - damping * A.rate - dry * sp.sign(A.rate))
    return m.derive(), A


def test_a_motor_of_limited_power_starts_forwards_from_exactly_no_speed():
    d, A = rotor()
    got = studies.simulate(d, sp.Min(3, 6 / A.rate), [0, 0.25, 2])
    assert got["A.rate"][0] == got["A.power"][0] == 0
    assert got["A.rate"][1:] == pytest.approx([1.5, np.sqrt(2**2 + 24 * (2 - 1 / 3))], rel=1e-7)


def test_a_motor_of_limited_power_stalls_into_friction_and_stays():
    d, A = rotor()
    with pytest.warns(SymmechWarning, match="stalls at t = 0.5,.*stays at rest"):
        got = studies.simulate(d, sp.Min(3, 6 / A.rate), [2], speed=1, parameters={"dry": 4})
    assert got["A.position"] == pytest.approx([0.25])


def test_a_torque_without_bound_at_a_standstill_is_named():
    d, A = rotor()
    with pytest.raises(SymmechError, match="no bound as the machine starts backwards at t = 0.5,"):
        studies.simulate(d, sp.Min(3, 6 / A.rate), [2], speed=1, parameters={"load": 4})
    with pytest.raises(SymmechError, match="no bound as the machine starts"):
        studies.simulate(d, 6 / A.rate, [2])


def test_a_detent_holds_the_motor_with_just_the_force_that_is_needed():
    with pytest.warns(SymmechWarning, match="stays at rest"):
        got = studies.simulate(rotor()[0], 30, [1], parameters={"detent": 100})
    assert [got[name][0] for name in ("A.drive", "A.Fy", "A.F")] == pytest.approx([30, 30, 50])


def test_swings_that_die_away_about_a_switch_end_in_rest_on_it():
    with pytest.warns(SymmechWarning, match="taken to rest.*leaves out swings"):
        got = studies.simulate(rotor()[0], 0, [100], position=1, parameters={"detent": 1, "damping": 2})
    assert got.events[-1].kind == "rest" and len(got.events) < 1000
    assert [got[name][0] for name in ("A.position", "A.drive", "A.F")] == pytest.approx([0, 0, 40], abs=1e-7)


def test_the_flywheel_and_the_first_state_may_be_parameters():
    d, _ = rotor()
    (flywheel,) = (symbol for symbol in d.model.parameters if symbol.name == "flywheel")
    got = studies.simulate(d, 6, [1], speed=2 * flywheel, inertia=flywheel, parameters={"flywheel": 2.5})
    assert got["A.rate"] == pytest.approx([5 + 6 / 3])


def test_a_cycle_that_the_machine_cannot_repeat_is_refused():
    d, A = rotor()
    motor = 5 + sp.sin(2 * A.position) - A.rate
    assert studies.steady_cycle(d, motor, cycle=np.pi).mean_speed == pytest.approx(5, rel=0.01)
    with pytest.raises(SymmechError, match="does not repeat after cycle=2,"):
        studies.steady_cycle(d, motor, cycle=2)
    with pytest.raises(SymmechError, match="settles into none"):
        studies.steady_cycle(d, 0)
    d, A = rotor(stroke=(0, 1))
    with pytest.raises(SymmechError, match="stroke that is shorter than a cycle"):
        studies.steady_cycle(d, 5 - A.rate)
