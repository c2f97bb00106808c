"""Kernels of derived mechanisms, where the algebra may have simplified the roots away."""

import numpy as np
import pytest

from benchmarks.baselines import handwritten_fourbar
from benchmarks.machines import RATCHET_OUTPUTS, machine
from symmech import SymmechError
from tests.support.machines import fourbar


def test_the_ratchet_agrees_with_the_code_tuned_by_hand():
    positions = np.linspace(0, 2 * np.pi, 360)
    found = np.array(list(machine("ratchet").derive().compile(RATCHET_OUTPUTS).sweep(positions).values()))
    assert found == pytest.approx(handwritten_fourbar.sweep(positions), abs=1e-12 * abs(found).max())


@pytest.mark.parametrize("lengths", [(2, 1, 1, 2), (3, 1, 3, 1)])
def test_a_folding_linkage_without_parameters_has_limits_and_poles_when_flat(lengths):
    d = fourbar(*lengths, symbolic=False, mass=1).derive()
    positions = np.array([0, 1e-7, 0.01, np.pi])
    exact = [float(d.evaluate(position)["A.drive"]) for position in positions]
    assert d.compile(["A.drive"]).sweep(positions)["A.drive"] == pytest.approx(exact, rel=1e-9)
    with pytest.raises(SymmechError, match="singular at 0°"):
        d.compile(["C.F"]).sweep(positions[:2] * [1, 1e6])
