"""The swept input, the prescribed motions and the actuators are three things."""

from dataclasses import replace

import pytest
import sympy as sp

import symmech as sm
from symmech.model.model import Actuator, Driver, Prescribed
from symmech.symbolic.program import Quantity
from tests.support import assert_consistent, at, machines


def test_an_input_without_a_joint_may_move_the_slider_while_the_crank_is_actuated():
    usual = machines.slider_crank(rod_mass=2)
    model, t = usual._model, sp.Symbol("t", real=True)
    timed = replace(
        model,
        driver=Driver("t", t, Quantity.TIME),
        prescribed=(Prescribed(model.joint("G"), sp.cos(t) + sp.sqrt(9 - sp.sin(t) ** 2)),),
        actuators=(Actuator((model.joint("O"),)),),
    )
    d = sm.Mechanism(timed).derive()
    found, true = at(d, 1.2), at(usual.derive(), 1.2)
    for name in "O.position", "O.rate", "O.drive", "O.drive.virtual_power", "B.Fy", "G.accel":
        assert found[name] == pytest.approx(true[name], rel=1e-12)
    assert_consistent(d, [0.9])
