"""Each check passes on a sound derivation, and fails on a kernel or a step that is wrong in its way."""

from dataclasses import replace

import pytest

from symmech.checks import check
from symmech.numeric.kernel import Kernel
from tests.support import derived
from tests.support.machines import fourbar, rack_and_pinion


def corrupted(d, output, factor=1.000001):
    """The derivation with a slightly wrong formula for the step behind this output."""
    (symbol,) = d.program.outputs[output].expr.free_symbols
    steps = [replace(s, expr=s.expr * factor) if symbol in s.defines else s for s in d.program.steps]
    return replace(d, program=replace(d.program, steps=tuple(steps)))


def failures(checks):
    return {one.name for one in checks if not one.passed}


def test_a_sound_kernel_passes_every_check():
    checks = derived("ratchet.py").compile().check()
    assert checks
    assert len(checks) == 7 and checks["equation of motion"].passed
    assert checks["kernel equals formulas"].error < 1e-11


def test_a_corrupted_kernel_differs_from_the_formulas_and_upsets_equilibrium():
    d = derived("ratchet.py")
    checks = check(d, Kernel(corrupted(d, "B.Fx").program, ["B.Fx"]), [1, 2], {})
    assert failures(checks) == {"kernel equals formulas", "bodies in equilibrium"}
    assert "B.Fx" in str(checks)


@pytest.mark.parametrize(
    ("model", "output", "caught_by"),
    [
        ("ratchet.py", "coupler.C.x", "joints close"),
        ("ratchet.py", "C.Fy", "bodies in equilibrium"),
        ("ratchet.py", "D.accel", "rates are derivatives"),
        ("ratchet.py", "A.drive", "drive equals virtual power"),
        ("ratchet.py", "A.drive.virtual_power", "drive equals virtual power"),
        ("press.py", "A.friction", "power balance"),
        ("skewed_fourbar.py", "D.Fz", "force method equals displacement method"),
    ],
)
def test_a_corrupted_step_is_caught(model, output, caught_by):
    assert check(derived(model), None, [1, 2], {})
    assert caught_by in failures(check(corrupted(derived(model), output), None, [1, 2], {}))


def test_a_machine_in_which_nothing_accelerates_or_is_loaded_passes():
    m = rack_and_pinion()
    assert check(m.derive(), None, [1, 2], {"F": 0})
    assert check(fourbar(3, 1, 3, 1, mass=1, load=0).derive(), None, [1, 2], {})
