"""Outputs that are derived on demand, read from a kernel of all outputs."""

import pickle

import numpy as np
import pytest

import symmech as sm


@pytest.fixture(scope="module")
def kernel():
    m = sm.Mechanism.planar("arm")
    F, L = m.parameters(F=3, L=2)
    arm = m.body("arm", {"O": (0, 0), "P": (L, 0)})
    m.drive(m.revolute("O", m.ground({"O": (0, 0)}), arm))
    m.beam(arm, ["O", "P"], sm.Section(E=5, A=1, Iz=7))
    m.force(arm, "P", (0, F), frame="body")
    return m.derive().compile()


def test_a_deflection_is_that_of_the_sweep_even_if_its_arguments_change_later(kernel):
    angles, forces = np.array([0.0, 1.0]), np.array([1.0, 2.0])
    result, expected = kernel.sweep(angles, F=forces, L=3), forces * 27 / (3 * 35) * np.cos(angles)
    angles[:] = forces[:] = 9
    assert result["arm.P.uy"] == pytest.approx(expected)
    assert "arm.P.uy" not in list(result) and list(result) == list(kernel.outputs)


def test_a_summary_gives_them_too_and_kernels_and_results_can_be_pickled(kernel):
    summary = pickle.loads(pickle.dumps(kernel)).summary(F=[1, 2])
    assert summary["arm.P.rz"].peak == pytest.approx(np.array([1, 2]) * 4 / (2 * 35))
    assert pickle.loads(pickle.dumps(summary))["O.drive"].peak == pytest.approx([2, 4])
