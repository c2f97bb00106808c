"""Rating lives and holding bands against hand formulas."""

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech.studies.bearings import Bearing, bearing_life
from symmech.studies.holding import holding_band
from symmech.studies.optimisation.optimum import optimise
from tests.support import drives, machines


def rotor(speed=lambda angle: 100):
    """The radial load is F over the first quarter of each turn, and 2 F over the rest."""
    m = sm.Mechanism.spatial("rotor")
    F, thrust = m.parameters(F=1000, thrust=0)
    A = m.revolute("A", m.ground({"A": drives.O}), m.body("rotor", {"A": drives.O}))
    m.drive(A, speed=speed(A.position))
    m.force("rotor", "A", (sp.Piecewise((F, sp.Mod(A.position, 2 * sp.pi) < sp.pi / 2), (2 * F, True)), 0, thrust))
    return m.derive()


@pytest.mark.parametrize(("kind", "power"), [("ball", 3), ("roller", 10 / 3)])
def test_loads_count_by_revolutions_and_not_by_time(kind, power):
    life = bearing_life(rotor(lambda angle: 100 + 60 * sp.sin(angle)), {"A": Bearing(20_000, kind)})["A"]
    load = 1000 * (0.25 + 0.75 * 2**power) ** (1 / power)
    assert (life.equivalent_load, life.speed) == pytest.approx((load, 80), rel=1e-3)
    assert life.hours == pytest.approx(1e6 * (20_000 / load) ** power * 2 * np.pi / 80 / 3600, rel=1e-3)


def test_thrust_counts_only_above_e_and_is_warned_of_without_factors():
    d = rotor()
    life = bearing_life(d, {"A": Bearing(20_000, X=0.56, Y=1.5, e=0.3)}, parameters={"thrust": -500})["A"]
    assert life.equivalent_load == pytest.approx((0.25 * 1310**3 + 0.75 * 2000**3) ** (1 / 3), rel=1e-3)
    with pytest.warns(sm.SymmechWarning, match="thrust"):
        bearing_life(d, {"A": 20_000}, parameters={"thrust": 500})
    with pytest.raises(sm.SymmechError, match="no revolute or cylindrical joint 'B'"):
        bearing_life(d, {"B": 20_000})


def test_optimise_finds_the_greatest_load_for_a_given_life():
    d, posed = rotor(), {"maximise": "F", "bounds": {"F": (100, 5000)}, "constraints": {"A.life": (10_000, None)}}
    best = optimise(d, bearings={"A": 20_000}, **posed)
    turns = 10_000 * 3600 * 100 / (2 * np.pi)
    assert best.design["F"] == pytest.approx(20_000 / (turns / 1e6 * 6.25) ** (1 / 3), rel=1e-3)
    with pytest.raises(sm.SymmechError, match="rating"):
        optimise(d, **posed)


def test_a_jack_holds_between_its_lowering_and_its_raising_torque():
    d, rim, mu = drives.screw_jack().derive(), 2 * np.pi * 0.0145, 0.12 / np.cos(np.pi / 12)
    band = holding_band(d, [1])
    assert band.high == pytest.approx([116 * (0.006 + mu * rim) / (rim - mu * 0.006)])
    assert band.low == pytest.approx([116 * (0.006 - mu * rim) / (rim + mu * 0.006)])
    assert band.self_locking.all() and not holding_band(d, [1], parameters={"lead": 0.02}).self_locking.any()


def test_a_band_has_no_inertia_and_no_end_where_the_drive_jams():
    heavy, light = (holding_band(machines.slider_crank(mu=0.1, rod_mass=mass), [1]) for mass in (50, 0))
    assert [*heavy.low, *heavy.high] == pytest.approx([*light.low, *light.high])
    nut = holding_band(drives.screw_jack("G", lead=-0.006), [0])
    helix, rubbing = np.arctan(0.006 / (2 * np.pi * 0.0145)), np.arctan(0.12 / np.cos(np.pi / 12))
    assert (nut.low[0], nut.high[0]) == pytest.approx((8000 / np.tan(helix + rubbing), np.inf))
