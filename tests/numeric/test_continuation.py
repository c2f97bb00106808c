"""Root signs, whole turns and Newton solutions follow the motion from the assembly pose."""

import numpy as np
import pytest
import sympy as sp

from symmech import SymmechError, SymmechWarning
from symmech.numeric.evaluate import evaluate
from symmech.numeric.kernel import Kernel
from symmech.symbolic.step import Angle, Branch, Define, Fault, Require
from tests.kernels.programs import TOPIC, fourbar, newton_fourbar, program, q

KINEMATICS = ["angle", "rate", "accel"]
BESIDE = np.array([0, 1e-12, 1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.07, 0.5])
AROUND_FLAT = np.concatenate([turns * np.pi + side * BESIDE for turns in (-3, 0, 1, 2, 41) for side in (1, -1)])
sigma, x, y = sp.symbols("sigma x y", real=True)


@pytest.mark.parametrize("start", [1.0, 1e-3, 3.1])
@pytest.mark.parametrize("size", [1, 1000, 0.0254])
def test_a_parallelogram_stays_one(start, size):
    kernel = Kernel(fourbar(3, 1, 3, 1, start=start), KINEMATICS)
    result = kernel.sweep(AROUND_FLAT, g=3 * size, a=size, b=3 * size, c=size)
    assert result["angle"] == pytest.approx(AROUND_FLAT, abs=1e-11)
    assert result["rate"] == pytest.approx(1, abs=1e-11)
    assert result["accel"] == pytest.approx(0, abs=1e-9)


def test_a_crossed_parallelogram_stays_crossed():
    result = Kernel(fourbar(3, 1, 3, 1, sign=-1), KINEMATICS).sweep(AROUND_FLAT)
    below = 5 - 3 * np.cos(AROUND_FLAT)
    assert result["rate"] == pytest.approx(-4 / below, abs=1e-11)
    assert result["accel"] == pytest.approx(12 * np.sin(AROUND_FLAT) / below**2, abs=1e-9)


def test_a_kite_repeats_every_second_turn():
    result = Kernel(fourbar(1, 1, 2, 2), KINEMATICS).sweep(AROUND_FLAT)
    assert result["angle"] == pytest.approx(AROUND_FLAT / 2 + np.arcsin(np.sin(AROUND_FLAT / 2) / 2), abs=1e-11)


@pytest.mark.parametrize("seed", range(4))
def test_any_folding_linkage_has_a_smooth_rate(seed):
    kernel, random = Kernel(fourbar(3, 1, 3, 1), KINEMATICS), np.random.default_rng(seed)
    positions = np.linspace(-7, 14, 8001)
    for _ in range(10):
        a, b, c = random.uniform(0.2, 1), *random.uniform(1.5, 4, 2)
        g = b + c - a if random.random() < 0.5 else abs(b - c) + a
        result = kernel.sweep(positions, g=g, a=a, b=b, c=c)
        rate, accel = result["rate"], result["accel"]
        assert np.diff(rate) == pytest.approx(
            np.diff(positions) * (accel[1:] + accel[:-1]) / 2, abs=1e-2 * abs(rate).max()
        )


def test_a_broken_parallelogram_is_an_ordinary_crank_rocker():
    linkage, positions = fourbar(3, 1, 3, 1), np.array([0.0, 2.0, 4.0, 6.0])
    angles = Kernel(linkage, KINEMATICS).sweep(positions, c=1.00001)["angle"]
    assert (np.sin(angles) > 0).all()
    assert angles == pytest.approx([float(evaluate(linkage, p, 20, {"c": 1.00001})["angle"]) for p in positions])


def test_a_pole_is_singular_at_the_flat_position_and_accurate_beside_it():
    kernel = Kernel(fourbar(3, 1, 3, 1), ["pull"])
    with pytest.raises(SymmechError, match="singular at 180°"):
        kernel.sweep([1.0, np.pi])
    beside = np.pi + BESIDE[3:]
    assert kernel.sweep(beside)["pull"] == pytest.approx(1 / np.sin(beside), rel=1e-7)


def test_outputs_with_a_limit_stand_beside_one_without():
    with pytest.warns(SymmechWarning, match="singular at 0°"):
        result = Kernel(fourbar(3, 1, 3, 1)).sweep([0.0, 1.0])
    assert result["rate"] == pytest.approx(1)
    with pytest.raises(SymmechError, match="'pull' has no value.*singular"):
        result["pull"]


def signed_sine(**outputs):
    """x is the sine of the position, found as a root that flips."""
    square = 1 - sp.cos(q) ** 2
    return program(outputs, [Branch(TOPIC, sigma, square, 1), Define(TOPIC, x, sigma * sp.sqrt(square))])


def test_kinks_jumps_and_pulses_at_a_change_point_are_not_smoothed_away():
    pulse = sp.Piecewise((5, abs(q - 0.02) < 0.005), (0, True))
    kernel = Kernel(signed_sine(kink=abs(x), jump=sp.sign(x), pulse=x + pulse, size=1 / abs(x)))
    positions = np.array([-0.02, -1e-5, 1e-5, 0.02])
    result, sine = kernel.sweep(positions), np.sin(positions)
    assert result["kink"] == pytest.approx(abs(sine), abs=1e-9)
    assert result["jump"] == pytest.approx([-1, -1, 1, 1])
    assert result["pulse"] == pytest.approx(sine + [0, 0, 0, 5], abs=1e-11)
    assert result["size"] == pytest.approx(1 / abs(sine), rel=1e-6)
    with pytest.warns(SymmechWarning, match="singular"):
        flat = kernel.sweep(0.0, unreachable="nan")
    assert np.isnan(flat["jump"]) and np.isnan(flat["size"]) and abs(flat["kink"]) < 1e-9


def test_a_root_that_only_grazes_zero_keeps_its_sign():
    square = (1 - sp.cos(q)) ** 2
    steps = [Branch(TOPIC, sigma, square, 1), Define(TOPIC, x, sigma * sp.sqrt(square))]
    positions = np.linspace(-7, 7, 57)
    assert Kernel(program({"x": x}, steps)).sweep(positions)["x"] == pytest.approx(1 - np.cos(positions), abs=1e-11)


def test_two_roots_that_vanish_together_both_flip():
    tau = sp.Symbol("tau", real=True)
    first = signed_sine()
    steps = [*first.steps, Branch(TOPIC, tau, (x * (2 + x)) ** 2, 1), Define(TOPIC, y, tau * abs(x * (2 + x)))]
    positions = np.linspace(-7, 7, 57)
    sine = np.sin(positions)
    assert Kernel(program({"y": y}, steps)).sweep(positions)["y"] == pytest.approx(sine * (2 + sine), abs=1e-11)


@pytest.mark.parametrize(
    "linkage", [fourbar(1, 0.5, 1.2, 0.8), fourbar(1, 3, 3.5, 3), newton_fourbar(1, 3, 3.5, 3, 1.0, 0.0)]
)
def test_order_and_spacing_do_not_matter(linkage):
    kernel, fine = Kernel(linkage), np.linspace(-20, 20, 2001)
    truth = kernel.sweep(fine)["angle"]
    assert abs(np.diff(truth)).max() < 0.1
    for picked in np.random.default_rng(1).permutation(2001), slice(None, None, -1), slice(None, None, 500), 777:
        assert np.array_equal(kernel.sweep(fine[picked])["angle"], truth[picked])


@pytest.mark.parametrize("linkage", [fourbar(3, 2, 2, 1.5), newton_fourbar(3, 2, 2, 1.5, 1.0, 1.5)])
def test_exactly_the_positions_out_of_reach_are_marked(linkage):
    kernel, positions = Kernel(linkage), np.linspace(-7, 14, 3001)
    with pytest.raises(SymmechError, match="Joint C cannot close.*driver A is -86.4° to 86.4°"):
        kernel.sweep(positions)
    result = kernel.sweep(positions, unreachable="nan")
    for values in result.values():
        assert np.array_equal(np.isnan(values), np.cos(positions) < 1 / 16)
    assert np.isfinite(kernel.sweep()["angle"]).all()


def test_a_hair_from_the_dead_point_carries_a_warning():
    with pytest.warns(SymmechWarning, match="very nearly singular"):
        Kernel(fourbar(3, 2, 2, 1.5)).sweep(np.arccos(1 / 16) - 1e-11)


@pytest.mark.parametrize("lengths", [(3, 1, 3, 1), (3, 1, 3, 1.00001), (3, 2, 2, 1.5), (2.9, 0.6, 3.3, 2.5)])
def test_newton_keeps_to_the_branch_of_the_closed_form(lengths):
    design, positions = dict(zip("gabc", lengths)), np.append(np.linspace(-7, 7, 141), np.pi)
    closed = Kernel(fourbar(3, 1, 3, 1.2), ["angle"]).sweep(positions, "nan", **design)
    newton = Kernel(newton_fourbar(3, 1, 3, 1.2, 1.0, 1.0), ["angle"]).sweep(positions, "nan", **design)
    assert newton["angle"] == pytest.approx(closed["angle"], abs=1e-10, nan_ok=True)


def test_newton_finds_its_assembly_when_the_start_is_out_of_reach():
    closed, newton = Kernel(fourbar(3, 1, 3, 1.5, start=3.0)), Kernel(newton_fourbar(3, 1, 3, 1.5, 3.0, 2.2))
    design = {"a": 2, "b": 2}
    assert newton.sweep(0.5, **design)["angle"] == pytest.approx(closed.sweep(0.5, **design)["angle"])


def test_a_motion_that_never_repeats_is_followed_as_far_as_asked():
    turned = sp.sqrt(2) * q
    kernel = Kernel(
        program({"y": y}, [Angle(TOPIC, y, sp.cos(turned), sp.sin(turned), 1.4), Define(TOPIC, x, sp.cos(turned))])
    )
    positions = np.array([-300.0, 2.0, 1000.0])
    assert kernel.sweep(positions)["y"] == pytest.approx(2**0.5 * positions)
    assert kernel.summary(positions)["y"].max == pytest.approx(2**0.5 * 1000)
    with pytest.raises(SymmechError, match="4096 turns"):
        kernel.sweep(1e9)


def test_a_slide_finds_a_limit_right_beside_its_start():
    kernel = Kernel(program({"y": q}, [Require(TOPIC, q <= 1.01, Fault.ASSEMBLY, "It ends")], turns=False))
    assert kernel.reach().high == pytest.approx(1.01, abs=1e-12)


def test_a_slide_passes_its_change_point():
    square = (q - 3) ** 2 * (10 - q)
    steps = [
        Require(TOPIC, square >= 0, Fault.ASSEMBLY, "It cannot close"),
        Branch(TOPIC, sigma, square, -1),
        Define(TOPIC, x, sigma * sp.sqrt(square)),
    ]
    kernel, positions = Kernel(program({"x": x}, steps, turns=False)), np.array([-1e4, 0, 3, 5, 9.9])
    assert kernel.sweep(positions)["x"] == pytest.approx((positions - 3) * np.sqrt(10 - positions), abs=1e-11)
    with pytest.raises(SymmechError, match="at 11.*ends at 10"):
        kernel.sweep(11)
