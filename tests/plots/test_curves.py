import subprocess
import sys
from functools import cache

import numpy as np
import pytest
from matplotlib.figure import Figure

import symmech as sm
from symmech import plots, studies
from tests.plots.pictures import blank, curve, words
from tests.support import at, derived
from tests.support.machines import fourbar, slider_crank


@cache
def kernel():
    return derived("ratchet.py").compile(["A.drive", "A.Fx", "A.Fy"])


def test_the_ratchets_torque_curve_has_the_published_peak_and_is_in_degrees():
    ax = blank()
    assert plots.cycle(derived("ratchet.py"), ax=ax, units="SI") is ax
    x, y = curve(ax, "A.drive").T
    assert (x[0], x[-1]) == (0, 360) and y.max() == pytest.approx(968.391, abs=0.05)
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("angle of driver A (°)", "A.drive (N·m)")


def test_a_shuffled_sweep_gives_the_same_curve_as_the_derivation():
    formulas = curve(plots.cycle(derived("ratchet.py"), "A.Fx", ax=blank()), "A.Fx")
    result = kernel().sweep(np.random.default_rng(1).permutation(np.radians(formulas[:, 0])))
    assert np.allclose(curve(plots.cycle(result, "A.Fx", ax=blank()), "A.Fx"), formulas, atol=1e-6)


def test_an_angle_is_drawn_in_degrees_on_a_second_axis():
    d = derived("ratchet.py")
    ax = plots.cycle(d, "A.drive", "D.position", ax=blank())
    right = ax.figure.axes[1]
    assert right.get_ylabel() == "D.position (°)"
    assert curve(right, "D.position")[0, 1] == pytest.approx(np.degrees(at(d, 0)["D.position"]))


def test_builds_and_parameter_values_are_overlaid_under_their_own_names():
    d = derived("ratchet.py")
    ax = plots.cycle({"_a $x^$": d, "100%": d}, "A.drive", ax=blank(), parameters={"M_R": [1000, 2000]})
    ax.figure.canvas.draw()
    labels = [text.get_text() for text in ax.get_legend().get_texts()]
    assert labels == ["_a $x^$, M_R = 1000", "_a $x^$, M_R = 2000", "100%, M_R = 1000", "100%, M_R = 2000"]
    x, y = curve(ax, labels[1])[200]
    assert y == pytest.approx(at(d, np.radians(x), M_R=2000)["A.drive"])


def test_a_sliding_driver_is_plotted_against_its_travel_within_its_reach():
    ax = plots.cycle(slider_crank("G", at=3.4).derive(), ax=blank())
    x = curve(ax, "G.drive")[:, 0]
    assert ax.get_xlabel() == "travel of driver G" and np.allclose([x[0], x[-1]], [2, 4], atol=0.01)


def test_self_locking_leaves_a_gap_and_a_warning():
    d = slider_crank("G", mu=0.3, at=3.4).derive()
    with pytest.warns(sm.SymmechWarning, match="lock"):
        x, y = curve(plots.cycle(d, ax=blank()), "G.drive").T
    assert np.isnan(y).any() and y[360] == pytest.approx(at(d, x[360])["G.drive"])
    with pytest.raises(sm.SymmechError):
        d.evaluate(x[np.isnan(y)][0])["G.drive"]


def test_a_parallelograms_curve_passes_its_flat_positions_without_spikes():
    y = curve(plots.cycle(fourbar(3, 1, 3, 1, near=(3.5, 0.8), symbolic=False).derive(), ax=blank()), "A.drive")[:, 1]
    assert np.allclose(y, -1, atol=1e-6)


def test_a_hodograph_is_the_force_to_scale_with_the_angles_marked():
    ax = plots.hodograph(derived("ratchet.py"), "D", blank(), local=True)
    true = at(derived("ratchet.py"), np.pi / 2)
    assert np.allclose(curve(ax, "D")[180], [true["D.local.Fx"], true["D.local.Fy"]])
    assert ax.get_aspect() == 1 and "120°" in words(ax)


def test_a_design_map_marks_the_least_peak_and_the_designs_that_fail():
    a, x_D = np.linspace(0.04, 0.2, 6), np.linspace(0.15, 0.2, 5)
    summary = kernel().summary(None, "nan", x_D=x_D[:, None], a=a)
    ax = plots.design_map(summary, "A.drive", ax=blank())
    row, column = np.unravel_index(np.nanargmin(summary["A.drive"].peak), (5, 6))
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("a", "x_D")
    assert np.allclose(ax.lines[-1].get_xydata(), [a[column], x_D[row]])
    assert "does not work" in [text.get_text() for text in ax.get_legend().get_texts()]


def test_a_trend_runs_in_the_parameters_order():
    summary = kernel().summary(None, "nan", a=[0.06, 0.3, 0.04])
    points = curve(plots.trend(summary, "A.drive", ax=blank()), "A.drive")
    assert list(points[:, 0]) == [0.04, 0.06, 0.3] and np.isnan(points[2, 1])
    assert points[1, 1] == pytest.approx(968.4, abs=0.2)


def test_a_tolerance_band_can_be_drawn_about_the_nominal_curve():
    band = studies.tolerances(fourbar(1, 0.5, 1.2, 0.8).derive(), {"a": 0.01}, "A.drive", samples=0)["A.drive"]
    ax = plots.bands(band, blank(), deviation=True)
    worst = ax.collections[0].get_paths()[0].vertices
    assert worst[:, 1].max() == pytest.approx((band.worst_case[1] - band.nominal).max())
    assert worst[:, 0].max() > 350 and not curve(ax, "nominal")[:, 1].any()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda d: plots.cycle(d, "A.driev"), "Did you mean 'A.drive'"),
        (lambda d: plots.cycle(d, "A.drive", "A.F", "D.rate"), "one quantity or two"),
        (lambda d: plots.cycle(d, parameters={"m_1": -1}), "negative"),
        (lambda d: plots.cycle(d, parameters={"M_r": 1}), "Did you mean 'M_R'"),
        (lambda d: plots.cycle(d, units="cgs"), "'SI'"),
        (lambda d: plots.cycle(d, ax=Figure().add_subplot(projection="3d")), "plain Axes"),
        (lambda d: plots.cycle(derived("shaft.py"), "A.Fy"), "structure"),
        (lambda d: plots.hodograph(d, "a"), "Did you mean 'A'"),
        (lambda d: plots.design_map(kernel().summary(a=[0.05, 0.06]), "A.drive"), "varies 'a'"),
    ],
)
def test_what_cannot_be_plotted_is_refused_with_the_reason(call, message):
    with pytest.raises(sm.SymmechError, match=message):
        call(derived("ratchet.py"))


def test_plotting_on_given_axes_leaves_matplotlibs_state_alone():
    script = """
import sys, matplotlib
from matplotlib.figure import Figure
before = list(dict.items(matplotlib.rcParams))
from symmech import plots
from symmech.derivations.ratchet import m
d = m.derive()
plots.cycle(d, ax=Figure().subplots()), plots.sketch(d, ax=Figure().subplots()), plots.animate(d, frames=2)
assert list(dict.items(matplotlib.rcParams)) == before and "matplotlib.pyplot" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_outputs_may_come_as_a_list():
    ax = plots.cycle(derived("ratchet.py"), ["A.Fx", "A.Fy"], ax=blank())
    assert [line.get_label() for line in ax.lines if line.get_label().startswith("A.")] == ["A.Fx", "A.Fy"]


def test_a_pole_at_a_change_point_is_a_gap_and_a_warning():
    d = fourbar(3, 1, 3, 1, near=(3.5, 0.8)).derive()
    with pytest.warns(sm.SymmechWarning, match="no bound on B.F at 0°, 180° and 360°"):
        x, y = curve(plots.cycle(d, "B.F", "A.drive", ax=blank()), "B.F").T
    assert x[np.isnan(y)] == pytest.approx([0, 180, 360], abs=1e-6)
    with pytest.raises(sm.SymmechError, match="singular at 180°"):
        plots.free_body(d, "coupler", np.pi, ax=blank())


def test_a_transmission_angle_can_be_plotted_over_chosen_positions():
    d = fourbar(3, 1, 3, 2, near=(3, 2)).derive()
    x, y = curve(plots.cycle(d, "C.transmission", positions=[np.pi, 0], ax=blank()), "C.transmission").T
    assert x.tolist() == [0, 180] and y == pytest.approx(np.degrees(np.arccos([9 / 12, -3 / 12])))
