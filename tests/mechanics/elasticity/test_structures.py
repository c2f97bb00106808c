import math

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from benchmarks.machines import continuous_beam
from tests.support import assert_consistent, assert_same, at, derived, load
from tests.support.frames import random_frame
from tests.support.machines import STEEL, beam

BOTH = pytest.mark.parametrize("method", ["force", "stiffness"])
EI = 2e11 * 1e-6


@BOTH
@pytest.mark.parametrize("seed", range(4))
def test_random_frames_agree_with_pynite(seed, method):
    m, expected = random_frame(seed)
    assert_same(at(m.derive(method=method)), expected, expected)


def test_section_forces_in_rings_are_the_same_by_both_methods():
    assert_consistent(random_frame(5)[0].derive())


@BOTH
def test_a_clamped_beam_under_a_line_load_has_the_textbook_moments(method):
    m = beam({"A": "fixed", "B": "fixed"}, section=sm.Section.rectangle(0.04, 0.02, **STEEL))
    m.line_load("bar", ["A", "B"], (0, -300))
    found = at(m.derive(method=method))
    assert [found["A.Fy"], found["A.Mz"], found["B.Mz"]] == pytest.approx([300, 100, -100])
    assert found["bar.A-B.start.Mz"] == pytest.approx(-100)
    assert found["bar.A-B.stress"] == pytest.approx(100 / (0.02 * 0.04**2 / 6))


@BOTH
def test_a_simple_beam_has_its_peak_stress_at_midspan_and_the_textbook_slope(method):
    m = beam({"A": "revolute", "B": "revolute"}, section=sm.Section.tube(0.05, 0.04, **STEEL))
    m.line_load("bar", ["A", "B"], (0, -300))
    found, second = at(m.derive(method=method)), math.pi * (0.05**4 - 0.04**4) / 64
    assert found["bar.A-B.stress"] == pytest.approx(150 * 0.025 / second)
    assert found["A.elastic"] == pytest.approx(-300 * 2**3 / (24 * 2.1e11 * second))


@BOTH
def test_a_bearing_that_gives_shares_the_load_with_the_beam(method):
    m = beam({"A": "fixed", "B": "revolute"})
    m.stiffness("B", Fy=5e4)
    m.force("bar", "B", (0, -1000))
    assert at(m.derive(method=method))["B.Fy"] == pytest.approx(1000 * 5e4 / (5e4 + 3 * EI / 2**3))


@BOTH
def test_a_tilted_clamp_strains_a_redundant_beam_and_turns_a_determinate_one(method):
    m = beam({"A": "fixed", "B": "revolute"})
    m.misfit("A", tilt=0.001)
    assert at(m.derive(method=method))["A.Mz"] == pytest.approx(3 * EI / 2 * 0.001)
    m = beam({"A": "revolute", "B": "revolute"})
    m.release("B", "Fx")
    m.misfit("B", offset=(0.01, 0.002))
    found = at(m.derive(method=method))
    assert (found["A.F"], found["A.elastic"]) == pytest.approx((0, 0.001))


def test_the_delta_matrix_is_the_beams_flexibility():
    m = beam({"A": "fixed", "B": "revolute"})
    m.force("bar", "M", (0, -1))
    d = m.derive(redundants=["B.Fx", "B.Fy"])
    formulas = {step.symbol: step.expr for step in d.steps}
    L, E, I = sp.symbols("L E I")
    delta = d.delta
    while not delta.free_symbols <= {L, E, I}:
        delta = delta.xreplace(formulas)
    assert d.redundants == ("B.Fx", "B.Fy")
    assert sp.simplify(delta - sp.diag(1000 * L / E, L**3 / (3 * E * I))).is_zero_matrix


def test_a_rectangles_torsion_constant_is_saint_venants():
    for width, height in (1, 1), (1, 2), (5, 1):
        long, short = max(width, height), min(width, height)
        series = sum(np.tanh(n * np.pi * long / (2 * short)) / n**5 for n in range(1, 99, 2))
        exact = long * short**3 / 3 * (1 - 192 / np.pi**5 * short / long * series)
        assert float(sm.Section.rectangle(width, height, **STEEL).J) == pytest.approx(exact, rel=0.005)


def test_stiffnesses_a_million_apart_give_the_rigid_limit():
    m = beam({"A": "fixed", "B": "revolute"})
    (k,) = m.parameters(k=1e5)
    m.stiffness("B", Fy=k)
    m.force("bar", "M", (0, -16))
    for method in "force", "stiffness":
        assert m.derive(method=method).compile(["B.Fy"]).sweep([0], k=1e15)["B.Fy"] == pytest.approx(5, rel=1e-9)


def test_a_self_stress_that_bending_cannot_see_is_named():
    m = beam({"A": "fixed", "B": "fixed"})
    m.force("bar", "M", (10, -8))
    d = m.derive(energy="bending")
    assert at(d)["A.Mz"] == pytest.approx(2)
    with pytest.raises(sm.SymmechError, match="energy='all'"):
        d["A.Fx"]


def test_rigid_links_leave_reactions_undecided_but_not_the_torque():
    d = derived("coupled_wheels.py")
    assert "P2.Fx" in d.structure.undetermined
    assert at(d, 0.3)["O1.drive"] == pytest.approx(900)
    for ask in (lambda: d["P2.Fx"]), (lambda: d.evaluate(1)["O3.F"]), (lambda: d.compile(["P1.Fy"])):
        with pytest.raises(sm.SymmechError, match="beams to 'rod', 'crank1', 'crank2' and 'crank3'"):
            ask()


@BOTH
def test_what_a_rigid_self_stress_does_not_touch_stays_available(method):
    m = sm.Mechanism.planar("mixed")
    m.ground({"A": (0, 0), "B": (0, 1), "D": (3, 0)})
    m.body("block", {"A": (0, 0), "B": (0, 1), "C": (1, 0)})
    m.body("bar", {"C": (1, 0), "M": (2, 0), "D": (3, 0)})
    m.beam("bar", ["C", "D"], sm.Section.circle(0.02, **STEEL))
    for name in "AB":
        m.revolute(name, "ground", "block")
    m.fixed("C", "block", "bar")
    m.revolute("D", "ground", "bar")
    m.force("bar", "M", (0, -16))
    d = m.derive(method=method)
    assert (at(d)["D.Fy"], at(d)["B.Fx"]) == pytest.approx((5, -17))
    with pytest.raises(sm.SymmechError, match="beams to 'block'"):
        d["A.Fy"]


def test_a_misfit_among_rigid_parts_gives_no_number():
    m = load("coupled_wheels.py")
    m.misfit("P2", offset=(0.001, 0))
    with pytest.raises(sm.SymmechError, match="misfit"):
        m.derive()["O2.elastic"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda m: m.force("bar", "off", (1, 0)), "'off' is off the bars of body 'bar'"),
        (lambda m: m.torque("bar", 1), "has no point"),
        (lambda m: m.line_load("bar", ["A", "off"], (0, 1)), "off the bars"),
        (lambda m: m.beam("bar", ["off", "far"], sm.Section.circle(1, **STEEL)), "fall apart"),
        (lambda m: m.beam("bar", ["B", "B"], sm.Section.circle(1, **STEEL)), "has no length"),
    ],
)
def test_what_the_bars_cannot_carry_is_refused(change, words):
    m = sm.Mechanism.planar("cantilever")
    m.ground({"A": (0, 0)})
    m.body("bar", {"A": (0, 0), "B": (1, 0), "off": (1, 1), "far": (2, 1)})
    m.beam("bar", ["A", "B"], sm.Section.circle(0.02, **STEEL))
    m.fixed("A", "ground", "bar")
    change(m)
    with pytest.raises(sm.SymmechError, match=words):
        m.derive()


def test_the_base_system_holds_where_a_parameter_is_zero():
    m = sm.Mechanism.spatial("three balls")
    (y,) = m.parameters(y=0.4)
    feet = {"A": (0, 0, 0), "B": (1, 0, 0.2), "C": (0.3, y, 1)}
    m.ground(feet)
    m.body("frame", feet | {"P": (0.5, 2, 0.5)})
    for foot in feet:
        m.spherical(foot, "ground", "frame")
        m.beam("frame", [foot, "P"], sm.Section.circle(0.02, **STEEL))
    m.force("frame", "P", (100, 200, 300))
    assert_consistent(m.derive(), y=0)


@pytest.mark.parametrize("default", [0, 0.5, 2])
def test_a_load_may_move_along_a_bar_from_any_default(default):
    m = sm.Mechanism.planar("cantilever")
    (a,) = m.parameters(a=default)
    m.ground({"A": (0, 0), "B": (2, 0)})
    m.body("bar", {"A": (0, 0), "P": (a, 0), "B": (2, 0)})
    m.beam("bar", ["A", "B"], sm.Section.circle(0.02, **STEEL))
    m.fixed("A", "ground", "bar")
    m.revolute("B", "ground", "bar")
    m.force("bar", "P", (0, -16))
    d = m.derive()
    assert [at(d, a=x)["B.Fy"] for x in (0, 1, 2)] == pytest.approx([0, 5, 16])
    with pytest.raises(sm.SymmechError, match="reversed"):
        at(d, a=2.1)


def test_overlapping_beams_and_springs_meant_as_props_get_a_warning():
    m = beam({"A": "fixed"})
    m.spring("bar", "B", "ground", "A", 1e6, 2)
    with pytest.warns(sm.SymmechWarning, match="m.stiffness"):
        m.derive()
    m = beam({"A": "fixed"})
    m.beam("bar", ["A", "M"], sm.Section.circle(0.04, **STEEL))
    with pytest.warns(sm.SymmechWarning, match="overlap from 'A' to 'M'"):
        m.derive()


def test_a_laborious_force_method_points_to_the_other_one(monkeypatch):
    monkeypatch.setattr("symmech.mechanics.elasticity.force_method.MOST_TERMS_WITHOUT_WARNING", 20)
    with pytest.warns(sm.SymmechWarning, match="method='stiffness'") as caught:
        continuous_beam(6).derive(redundants=[f"S{k}.Fy" for k in range(1, 6)])
    assert caught[0].filename == __file__


def frame(points, paths, held, **defaults):
    """One body, clamped at the points `held`. `points` takes the parameters."""
    m = sm.Mechanism.planar("frame")
    places = points(*m.parameters(**defaults))
    ground, body = m.ground({name: places[name] for name in held}), m.body("frame", places)
    for path in paths:
        m.beam(body, list(path), sm.Section.circle(0.05, **STEEL))
    for name in held:
        m.fixed(name, ground, body)
    m.force(body, "Q", (0, -1000))
    return m


def test_bars_that_cross_at_a_named_point_are_joined_there():
    def points():
        return {"A": (-2, 0), "B": (2, 0), "C": (0, -1), "D": (0, 1), "X": (0, 0), "Q": (1, 0)}

    implied, stated = (frame(points, paths, "ABCD").derive() for paths in (["AB", "CD"], ["AXB", "CXD"]))
    assert_same(at(implied), at(stated), ["A.Fy", "C.Fy", "D.Mz"])


@pytest.mark.parametrize("end", [(0.333, 0.167), (0, 0)])
def test_an_end_that_all_but_meets_a_bar_gets_a_warning(end):
    m = frame(lambda: {"A": (0, 0), "Q": (2, 1), "B": (2, 0), "E": end}, ["AQBE"], "B")
    with pytest.warns(sm.SymmechWarning, match="end loose at") as caught:
        m.derive()
    assert caught[0].filename == __file__


def test_a_parameter_that_hides_a_self_stress_from_bending_is_refused():
    d = frame(lambda f: {"A": (0, 0), "Q": (1, 0.6 + f), "C": (3, 1.8)}, ["AQC"], "AC", f=0.5).derive(energy="bending")
    assert at(d)["A.Mz"] == 0  # bars that cannot stretch make a truss
    for result in lambda: d.evaluate(f=0), lambda: d.compile(["A.Mz"]).sweep(f=0):
        with pytest.raises(sm.SymmechError, match="energy='all'"):
            result()


def test_a_displacement_method_that_loses_its_digits_says_so():
    def points(size):
        return {"A": (0, 0), "Q": (3 * size, 4 * size)}

    kernel = frame(points, ["AQ"], "A", size=1).derive(method="stiffness").compile(["A.Mz"])
    assert kernel.sweep()["A.Mz"] == pytest.approx(3000)
    with pytest.warns(sm.SymmechWarning) as caught:
        kernel.sweep(size=3000)
    assert any("six digits" in str(note.message) for note in caught)


@pytest.mark.parametrize("round_bar", [True, False])
def test_the_stress_under_a_line_load_and_bending_in_two_planes_is_the_peak_along_the_bar(round_bar):
    m, ends = sm.Mechanism.spatial("beam"), {"A": (0, 0, 0), "B": (1, 0, 0)}
    qy, qz, *moments = m.parameters(qy=1000, qz=500, Ay=10, Az=20, By=30, Bz=40)
    ground, bar = m.ground(ends), m.body("bar", ends)
    m.beam(bar, ["A", "B"], sm.Section.circle(1, E=1, G=1) if round_bar else sm.Section.rectangle(1, 2, E=1, G=1))
    m.release(m.fixed("A", ground, bar), "My", "Mz")
    m.release(m.spherical("B", ground, bar), "Fx")
    m.line_load(bar, ["A", "B"], (0, qy, qz))
    m.torque(bar, (0, *moments[:2]), point="A")
    m.torque(bar, (0, *moments[2:]), point="B")
    kernel, x = m.derive().compile(["bar.A-B.stress"]), np.linspace(0, 1, 20001)
    for draw in np.random.default_rng(0).integers(-15, 16, (500, 6)):
        v = dict(zip(kernel.parameters, (draw * [100, 100, 10, 10, 10, 10] * (draw % 7 != 0)).tolist()))
        My = v["By"] * x - v["Ay"] * (1 - x) + v["qz"] * x * (1 - x) / 2
        Mz = v["Bz"] * x - v["Az"] * (1 - x) - v["qy"] * x * (1 - x) / 2
        stress = np.hypot(My, Mz) * 32 / np.pi if round_bar else abs(My) * 6 / 4 + abs(Mz) * 6 / 2
        assert kernel.sweep(**v)["bar.A-B.stress"] == pytest.approx(stress.max(), rel=1e-7)


def test_bars_that_end_at_the_centre_of_mass_are_called_after_its_point():
    m = sm.Mechanism.planar("cantilever", gravity=(0, -10))
    bar = m.body("bar", {"A": (0, 0), "disc": (0.5, 0), "B": (1, 0)}, mass=3, com="disc")
    m.beam(bar, ["A", "B"], sm.Section.circle(1, E=1, G=1))
    m.fixed("A", m.ground({"A": (0, 0)}), bar)
    assert abs(m.derive().closed_form("bar.A-disc.start.Mz")) == 15
