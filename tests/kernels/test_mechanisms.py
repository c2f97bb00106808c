"""Kernels of derived mechanisms, where the algebra may have simplified the roots away."""

import numpy as np
import pytest

import symmech as sm
from benchmarks.baselines import handwritten_fourbar
from benchmarks.machines import RATCHET_OUTPUTS, machine
from symmech import SymmechError, SymmechWarning, plots, studies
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


def arch(method):
    """Three hinges, which are in line when `h` equals `slope`."""
    m = sm.Mechanism.planar("arch")
    h, slope = m.parameters(h=0.3, slope=0.1)
    A, B, C = {"A": (0, 0)}, {"B": (1, h)}, {"C": (3, 3 * slope)}
    ground, left, right = m.ground(A | C), m.body("left", A | B), m.body("right", B | C)
    for name, *bodies in ("A", ground, left), ("B", left, right), ("C", ground, right):
        m.revolute(name, *bodies)
    for body in left, right:
        m.beam(body, list(body.points), sm.Section.circle(0.05, E=2e11, G=8e10))
    m.force(left, "B", (0, -300))
    return m.derive(method=method)


@pytest.mark.parametrize("method", ["force", "stiffness"])
def test_a_divisor_that_is_only_rounding_gives_no_number(method):
    kernel = arch(method).compile(["A.Fx"])
    assert kernel.sweep(h=-0.1)["A.Fx"] == pytest.approx(200 / (-0.1 - 0.1))
    for level in 0.1, 0.7, 0.23:
        with pytest.raises(SymmechError, match="singular"):
            kernel.sweep(h=level, slope=level)
    assert kernel.summary(unreachable="nan", h=[0.1, 0.2]).assembled.tolist() == [False, True]


def test_a_design_beside_a_singular_one_carries_a_warning():
    with pytest.warns(SymmechWarning, match="very nearly singular"):
        assert arch("force").compile(["A.Fx"]).sweep(h=0.1 + 1e-10)["A.Fx"] == pytest.approx(2e12, rel=1e-5)


def test_plots_and_studies_give_no_number_for_a_singular_design_either():
    d = arch("force")
    with pytest.raises(SymmechError, match="singular"):
        plots.free_body(d, "left", parameters={"h": 0.1})
    with pytest.raises(SymmechError, match="singular"):
        studies.compare({"flat": d}, ["A.Fx"], parameters={"h": 0.1})


def test_a_parallelogram_with_a_rounded_length_says_that_it_swerves():
    d = fourbar(3, 1, 3, 1.0000001, near=(3.5, 0.8)).derive()
    for result in lambda: d.evaluate(4), lambda: d.compile(["D.position"]).sweep(4):
        with pytest.warns(SymmechWarning, match="all but lies flat, and swerves, at 180°"):
            result()


@pytest.mark.parametrize("long", [1.01, 1.005, 1.002, 1.001])
def test_the_sharp_peak_of_a_crossed_near_rhombus_is_not_taken_for_a_pole(long):
    kernel = fourbar(1.01, 1, 1.01, 1, near=(0, 0)).derive().compile(["A.drive"])
    positions = np.array([0, 1e-4, 1e-3, 0.01, 1])
    ratio = (long**2 - 1) / ((long - 1) ** 2 + 4 * long * np.sin(positions / 2) ** 2)
    assert kernel.sweep(positions, d=long, b=long)["A.drive"] == pytest.approx(ratio, rel=1e-6)
