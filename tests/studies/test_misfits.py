import math

import pytest

import symmech as sm
from symmech.studies import misfit_loads
from tests.support.machines import beam, sarrus


def test_a_settling_middle_support_has_the_textbook_stiffness():
    found = misfit_loads(beam(dict.fromkeys("AMB", "revolute")))
    stiffness = 48 * 2e11 * 1e-6 / 2**3
    assert found.peak("M.offset_y", "M.F") == pytest.approx(stiffness)
    assert found.peak("M.offset_y", "A.F") == pytest.approx(stiffness / 2)
    assert found.allowed("M.offset_y", "M.F", 600) == pytest.approx(600 / stiffness)


def test_the_load_per_unit_misfit_is_that_of_a_declared_one(derived):
    d = derived("skewed_fourbar")
    found = misfit_loads(d, ["B.Fz", "A.My"], positions=[0.7])
    for misfit, parameter in ("D.tilt_x", "tilt"), ("D.offset_z", "shift"):
        without, with_one = (d.evaluate(0.7, **{parameter: value}) for value in (0, 1))
        for output in found.outputs:
            assert found.curve(misfit, output)[0] == pytest.approx(float(with_one[output] - without[output]))
    assert found.allowed("D.offset_x", "B.Fz", 1) == math.inf


def test_no_misfit_loads_a_determinate_mechanism(ratchet):
    found = misfit_loads(ratchet)
    assert len(found.misfits) == 8
    assert not found.to_pandas().set_index("misfit").to_numpy().any()


def test_rigid_bodies_give_no_answer():
    with pytest.raises(sm.SymmechError, match="Give beams"):
        misfit_loads(sarrus())
