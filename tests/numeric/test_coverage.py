"""The default positions cover the loads, or say what they miss."""

import math
import runpy

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech import studies


def rotor(load):
    m = sm.Mechanism.planar("rotor")
    m.drive(O := m.revolute("O", m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)})))
    m.torque("disc", -load(O.position))
    return m.derive()


@pytest.mark.parametrize("start", [0, -360])
def test_a_four_stroke_trace_whose_ends_differ_is_swept_whole(start, recwarn):
    angles = np.arange(0, 721, 10)
    trace = sm.Table(start + angles, 100 * np.exp(-(((angles - 400) / 40) ** 2)) + 1 + angles / 7200, degrees=True)
    d = rotor(trace)
    assert d.compile(["O.drive"]).summary()["O.drive"].peak == pytest.approx(101 + 1 / 18)
    assert studies.machine_figures(d).work == pytest.approx(np.sum(np.diff(trace.x) * (trace.y[1:] + trace.y[:-1]) / 2))
    assert not recwarn


@pytest.mark.parametrize(
    "load, low, high",
    [
        (sm.Table([1, 2, 9], [0, 1, 5]), 1, 9),
        (lambda q: sm.Table([0, 2, 5], [0, 1, 5])(q / 4 - 1), 4, 24),
        (lambda q: sp.Piecewise((sm.Table([0, 10], [0, 5])(q), abs(q - 5) < 5), (0, True)), 0, 10),
        (sm.Table([0, 5, 8, 10.1], [0, 0, 5, 0], periodic=True), 0, 4 * math.pi),
    ],
)
def test_the_default_positions_cover_a_tables_span(load, low, high):
    d = rotor(load)
    for reach in d.reach(), d.compile(["O.drive"]).reach():
        assert (reach.low, reach.high) == pytest.approx((low, high))


@pytest.mark.parametrize(
    "load, where",
    [
        (lambda q: sp.exp(-(((q - 9) / 0.1) ** 2)), r"51\d.*reach there"),
        (lambda q: sp.Heaviside(q - 500) * sp.Heaviside(501 - q), "28647.*reach there"),
        (lambda q: sp.Piecewise((9, (q > 1) & (q < 1.00001)), (1, True)), "57.3.*more positions"),
        (sm.Table([0, 100.2, 100.4, 100.6, 360], [0, 0, 50, 0, 0], degrees=True), "100.4.*more positions"),
    ],
)
def test_a_pulse_that_the_default_positions_miss_is_named(load, where):
    with pytest.warns(sm.SymmechWarning, match=f"miss a pulse or a step of a load or a law at {where}"):
        rotor(load).compile(["O.drive"]).summary()


@pytest.mark.parametrize(
    "load", [lambda q: sp.Max(q, 0), lambda q: sp.exp(3 * sp.cos(q)), lambda q: sp.sign(sp.sin(q))]
)
def test_a_load_without_a_hidden_pulse_gives_no_warning(load, recwarn):
    rotor(load).compile(["O.drive"]).summary()
    assert not recwarn


def test_a_written_kernel_covers_its_table_and_names_its_pulse(tmp_path):
    table = sm.Table([0, 400.2, 400.4, 400.6, 720], [0, 0, 50, 0, 1], degrees=True)
    spec = runpy.run_path(str(rotor(table).write_kernel(tmp_path / "spike.py", ["O.drive"])))["SPECIFICATION"]
    reach = spec.covered(np.zeros(0), spec.covered.__globals__["Reach"](0, math.tau, math.tau, False, False))
    assert reach.high == pytest.approx(4 * math.pi) and "400.4°" in reach.caution


def test_a_law_that_starts_beyond_the_default_positions_is_named():
    m = sm.Mechanism.planar("late table")
    ground = m.ground({"A": (0, 0), "T": (1, 0)})
    m.drive(A := m.revolute("A", ground, m.body("shaft", {"A": (0, 0)})))
    m.prescribe(m.revolute("T", ground, m.body("table", {"T": (0, 0)}, inertia=3)), sp.Max(A.position - 9, 0))
    with pytest.warns(sm.SymmechWarning, match="or a law at 51[56]"):
        m.derive().compile(["T.drive"]).sweep()


def test_a_summary_takes_its_default_positions_from_its_own_designs(recwarn):
    m = sm.Mechanism.planar("rotor")
    (turns,) = m.parameters(turns=1)
    m.drive(O := m.revolute("O", m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)})))
    m.load(O, -1 - sp.sin(O.position / turns))
    kernel = m.derive().compile(["O.drive"])
    assert kernel.summary(turns=3)["O.drive"].mean == pytest.approx(1)
    assert kernel.summary(turns=[1, 2, 4])["O.drive"].mean == pytest.approx([1, 1, 1])
    assert studies.scan(kernel, {"turns": [1, 2, 4]}, "O.drive")["O.drive"].mean == pytest.approx([1, 1, 1])
    assert not recwarn
    with pytest.warns(sm.SymmechWarning, match="turns = 2 runs from 0 to 12.5664"):
        kernel.summary(turns=[1, 2, 3])


def test_a_summary_follows_a_stroke_that_holds_parameters_and_warns_if_the_designs_differ_in_it(tmp_path):
    m, guide = sm.Mechanism.planar("ram"), sm.Axis((0, 0), (1, 0))
    (travel,) = m.parameters(travel=1)
    m.drive(G := m.prismatic("G", m.ground({"G": guide}), m.body("ram", {"G": guide})), stroke=(0, travel))
    m.load(G, -G.position)
    d = m.derive()
    written = runpy.run_path(str(d.write_kernel(tmp_path / "ram.py", ["G.drive"])))
    for summary in d.compile(["G.drive"]).summary, written["summary"]:
        assert summary(travel=2)["G.drive"].peak == 2
        with pytest.warns(sm.SymmechWarning, match="differ in their stroke"):
            summary(travel=[1, 2])
