"""The default positions follow the fastest part, so that gears do not hide a peak between them."""

import math

import numpy as np
import pytest

import symmech as sm
from symmech import studies


def geared_pulse(teeth, loaded):
    """A pulse of 100 N·m, 40° wide, acts once in each turn of the driver or of the wheel."""
    m = sm.Mechanism.planar("pulse")
    (peak,) = m.parameters(peak=100)
    ground = m.ground({"A": (0, 0), "B": (1, 0)})
    gears = {name: m.body(name.lower(), {name: (0, 0), "Z": (0, 0)}) for name in "AB"}
    joints = {name: m.revolute(name, ground, gear) for name, gear in gears.items()}
    m.gear("Z", *gears.values(), teeth=teeth)
    m.drive(joints["A"])
    pulse = sm.Table([0, 130, 150, 170, 360], [0, 0, 1, 0, 0], degrees=True)
    m.torque(gears[loaded], peak * pulse(joints[loaded].position))
    return m.derive()


@pytest.mark.parametrize(("teeth", "loaded", "peak"), [((17, 60), "A", 100), ((600, 10), "B", 6000)])
def test_a_pulse_is_found_whatever_the_gear_ratio(teeth, loaded, peak):
    d = geared_pulse(teeth, loaded)
    assert d.compile(["A.drive"]).summary()["A.drive"].peak == pytest.approx(peak)
    assert studies.compare({"built": d}, "A.drive").peaks("A.drive")["built"] == pytest.approx(peak)
    assert studies.machine_figures(d).peak_torque == pytest.approx(peak, rel=5e-3)


def test_one_plain_turn_has_a_position_for_each_degree(ratchet):
    assert np.diff(ratchet.reach().positions()) == pytest.approx(math.radians(1))
