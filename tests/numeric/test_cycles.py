import math
import runpy

import numpy as np
import pytest
from sympy import Mod, Piecewise, cos, floor, pi, sin, sqrt

import symmech as sm
from symmech import studies
from symmech.plots.sampling import sampler
from tests.support.machines import fourbar

FIRING = sm.Table([0, 360, 450, 540, 720], [0, 0, 100, 0, 0], degrees=True)


def rotor(load):
    m = sm.Mechanism.planar("rotor")
    (n,) = m.parameters(n=3)
    shaft = m.revolute("O", m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)}))
    m.drive(shaft)
    m.torque("disc", -load(shaft.position, n))
    return m.derive()


@pytest.mark.parametrize(
    "load, turns",
    [
        (lambda q, n: FIRING(q), 2),
        (lambda q, n: FIRING(2 * q), 1),
        (lambda q, n: Piecewise((1, Mod(q, 4 * pi) > 7), (0, True)), 2),
        (lambda q, n: q - 4 * pi * floor(q / (4 * pi)), 2),
        (lambda q, n: sin(0.5 * q + 1), 2),
        (lambda q, n: sin(q / 2) ** 2, 1),
        (lambda q, n: sin(q / 2) + cos(q / n), 6),
        (lambda q, n: sin(sqrt(2) * q), 1),
        (lambda q, n: q, 1),
    ],
)
def test_the_period_covers_the_loads_if_they_have_one_in_common_with_the_motion(load, turns):
    assert rotor(load).reach().period == pytest.approx(turns * math.tau)


@pytest.mark.parametrize("lengths, turns", [((1, 3, 3.5, 3), 2), ((3, 1, 3, 2), 1)])
def test_a_load_on_a_follower_lengthens_the_period_only_if_that_turns_fully(lengths, turns):
    m = fourbar(*lengths)
    (pivot,) = (joint for joint in m.derive().model.joints if joint.name == "D")
    m.torque("rocker", sin(pivot.position / 2))
    d = m.derive()
    assert d.reach().period == d.compile(["A.drive"]).reach().period == pytest.approx(turns * math.tau)


def test_every_default_cycle_finds_the_load_of_the_second_turn(tmp_path):
    d = rotor(lambda q, n: FIRING(q))
    written = runpy.run_path(str(d.write_kernel(tmp_path / "rotor.py", ["O.drive"])))
    assert d.compile(["O.drive"]).summary()["O.drive"].peak == pytest.approx(100)
    assert written["sweep"]()["O.drive"].max() == pytest.approx(100)
    assert sampler(d, {}).cycle()[-1] == pytest.approx(4 * np.pi)
    assert studies.machine_figures(d).work == pytest.approx(100 * np.pi / 2, rel=1e-5)


def test_the_period_follows_a_parameter():
    d = rotor(lambda q, n: cos(q / sqrt(n)))
    assert d.reach(n=25).period == d.compile(["O.drive"]).reach(n=25).period == pytest.approx(5 * math.tau)
