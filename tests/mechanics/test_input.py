"""The swept input, the prescribed motions and the motors are three things."""

import runpy
from functools import cache

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech import SymmechError, SymmechWarning, laws, plots, studies
from symmech.symbolic.step import Solve
from tests.support import assert_consistent, at

GUIDE = sm.Axis((0, 0), (1, 0))


def feeder():
    m = sm.Mechanism.planar("feeder")
    ground = m.ground({"O": (0, 0), "G": GUIDE})
    crank = m.body("crank", {"O": (0, 0), "A": (0.05, 0)}, inertia=0.02)
    rod = m.body("rod", {"A": (0, 0), "B": (0.2, 0)})
    slide = m.body("slide", {"B": (0, 0), "B2": (0, 0), "G": GUIDE}, mass=3)
    m.revolute("A", crank, rod)
    m.revolute("B", rod, slide)
    m.assemble(at=0.2, near={"A": (0, 0.05), "B": (0.2, 0)})
    return m, m.revolute("O", ground, crank), m.prismatic("G", ground, slide)


def arm(motors="SE"):
    m = sm.Mechanism.planar("arm", gravity=(0, -9.81))
    r, omega = m.parameters(r=0.1, omega=4)
    ground, upper = m.ground({"S": (0, 0)}), m.body("upper", {"S": (0, 0), "E": (0.4, 0)})
    lower = m.body("lower", {"E": (0, 0), "hand": (0.3, 0)}, mass=2, com="hand")
    m.revolute("S", ground, upper)
    m.revolute("E", upper, lower)
    for name in motors:
        m.actuate(name)
    t = m.time(period=2 * sp.pi / omega)
    m.move(lower, "hand", (0.45 + r * sp.sin(omega * t), r * sp.cos(omega * t)))
    m.assemble(near={"E": (0.3, 0.3)})
    return m


@cache
def derived_arm():
    return arm().derive()


def test_a_slide_follows_its_law_and_a_load_in_time_while_the_crank_has_the_motor():
    m, O, G = feeder()
    t = m.time()
    m.prescribe(G, 0.2 - 0.03 * sp.cos(8 * t), motor=False)
    m.actuate(O)
    m.load(G, -1000 * t)
    d = m.derive()
    assert at(d, 0.1)["O.drive"] == pytest.approx(-5.000207185298197, rel=1e-12)
    assert "G.drive" not in d and d.reach().high == pytest.approx(np.pi / 4)
    assert_consistent(d, [0.3])


def test_an_arm_on_a_circle_has_the_torques_of_its_payload():
    d = derived_arm()
    x, y = 0.45 + 0.1 * np.sin(1.2), 0.1 * np.cos(1.2)
    fx, fy = -3.2 * np.sin(1.2), 2 * 9.81 - 3.2 * np.cos(1.2)
    angle, found = np.arctan2(y, x) + np.arccos((x * x + y * y + 0.07) / (0.8 * np.hypot(x, y))), at(d, 0.3)
    assert (found["S.position"], found["S.drive"]) == pytest.approx((angle, x * fy - y * fx), rel=1e-12)
    assert not any(isinstance(step, Solve) for step in d.program.steps)
    assert_consistent(d, [0.3])


def test_sweeps_tables_and_plots_run_over_the_period_and_call_it_time():
    d = derived_arm()
    result = d.compile(["S.drive", "S.rate"]).sweep(omega=2)
    assert result.positions == pytest.approx(np.arange(360) * np.pi / 360)
    assert list(result.to_pandas())[0] == "time"
    assert plots.cycle(d, units="SI").get_xlabel() == "time (s)"
    line = plots.cycle(result, "S.drive", against="S.rate").lines[0]
    assert np.array_equal(line.get_xydata().T, [result["S.rate"], result["S.drive"]])


def test_a_path_that_leaves_the_workspace_is_named_with_its_time():
    leaves = np.arcsin((0.49 - 0.45**2 - 0.3**2) / (2 * 0.45 * 0.3)) / 4
    with pytest.raises(SymmechError, match=f"leaves the workspace at t = {leaves:.5f}"):
        derived_arm().compile(["S.drive"]).sweep(r=0.3)


def test_a_path_that_is_back_by_the_next_time_is_named_too():
    leaves = np.arcsin((0.49 - 0.45**2 - 0.3**2) / (2 * 0.45 * 0.3)) / 4
    with pytest.warns(SymmechWarning, match=f"leaves the workspace at t = {leaves:.5f}.* comes back"):
        derived_arm().compile(["S.drive"]).sweep([0, np.pi / 4], r=0.3)


def test_a_motor_at_a_dead_point_is_named_with_its_time():
    m, O, G = feeder()
    m.prescribe(O, 1 + 5 * m.time(period=1), motor=False)
    m.actuate(G)
    m.torque("crank", -2)
    kernel = m.derive().compile(["G.drive"])
    with pytest.warns(SymmechWarning, match=f"dead point.* at t = {(np.pi - 1) / 5:.6f}"):
        kernel.sweep()
    with pytest.raises(SymmechError, match="dead point.* at t = 0.428"):
        kernel.sweep([(np.pi - 1) / 5])


def test_motors_are_counted():
    with pytest.raises(SymmechError, match="1 motor for 2 prescribed motions"):
        arm("S").derive()
    m, O, G = feeder()
    m.prescribe(O, 5 * m.time())
    m.actuate(G)
    with pytest.raises(SymmechError, match="2 motors for 1 prescribed motion,"):
        m.derive()
    for call, message in (lambda: m.actuate(O), "already has a motor"), (lambda: m.drive(O), "Time is already"):
        with pytest.raises(SymmechError, match=message):
            call()


def test_a_motor_that_only_repeats_another_is_refused():
    m, O, G = feeder()
    m.revolute("B2", "slide", m.body("wheel", {"B2": (0, 0)}, inertia=1))
    t = m.time()
    m.prescribe(O, 1 + t)
    m.prescribe("B2", t**2, motor=False)
    m.actuate(G)
    with pytest.raises(SymmechError, match="motor at 'G' has no motion of its own"):
        m.derive()


def boom(cylinders):
    m = sm.Mechanism.planar("boom", gravity=(0, -10))
    ground = m.ground({"O": (0, 0), **{f"P{k}": (0, -0.5) for k in cylinders}})
    beam = m.body("boom", {"O": (0, 0), **{f"Q{k}": (1, 0) for k in cylinders}}, mass=100, com=(2, 0))
    m.revolute("O", ground, beam)
    for k in cylinders:
        barrel, rod = m.body(f"barrel{k}", {f"P{k}": (0, 0), k: GUIDE}), m.body(f"rod{k}", {f"Q{k}": (0, 0), k: GUIDE})
        m.revolute(f"P{k}", ground, barrel)
        m.revolute(f"Q{k}", beam, rod)
        m.prismatic(k, barrel, rod)
    m.drive(cylinders[0], speed=0.05, stroke=(1, 1.4))
    m.assemble(at=1.1, near={f"Q{cylinders[0]}": (1, 0)})
    return m


def test_twin_cylinders_share_the_force_of_one():
    m = boom("LR")
    m.actuate("L", "R")
    d, single = m.derive(), at(boom("L").derive(), 1.2)["L.drive"]
    assert [at(d, 1.2)[name] for name in ("L.drive", "R.drive")] == pytest.approx([single / 2] * 2)
    assert_consistent(d, [1.2])


def test_a_stroke_is_the_default_range_and_has_figures():
    d = boom("L").derive()
    assert d.compile(["L.drive"]).sweep().positions[[0, -1]] == pytest.approx([1, 1.4])
    figures, ends = studies.machine_figures(d), [at(d, q) for q in (1, 1.4)]
    energies = [2000 * end["boom.QL.y"] + 200 * end["O.rate"] ** 2 for end in ends]
    assert (figures.cycle_time, figures.work) == pytest.approx((8, energies[1] - energies[0]))
    assert figures.drivers["L"].rms_speed == pytest.approx(0.05) and np.isnan(figures.flywheel)


def test_the_checks_follow_no_angle_beyond_the_dead_points_of_a_cylinder_with_a_stroke():
    m = sm.Mechanism.planar("tipper")
    ground = m.ground({"H": (0, 0), "C1": (1, -0.4), "C2": (1.2, -0.4)})
    bed = m.body("bed", {"H": (0, 0), "R1": (1.5, 0), "R2": (1.6, 0)})
    m.revolute("H", ground, bed)
    for i in "12":
        barrel, ram = (m.body(name + i, {pin + i: (0, 0), "S" + i: GUIDE}) for name, pin in ("bC", "pR"))
        m.revolute("C" + i, ground, barrel)
        m.revolute("R" + i, bed, ram)
        m.prismatic("S" + i, barrel, ram)
    m.drive("S1", stroke=(0.8, 1.6))
    m.assemble(1, near={"R1": (1.4, 0.5), "R2": (1.5, 0.5)})
    assert m.derive().check([1.2])


def test_a_plot_shows_every_motor_by_default():
    assert [line.get_label() for line in plots.cycle(derived_arm()).get_legend().get_lines()] == ["S.drive", "E.drive"]


def test_a_coordinate_may_be_left_free():
    m, O, _ = feeder()
    m.move("rod", "A", (None, 0.03 + laws.move(m.time(), 0.01, 2, at=0.5)))
    m.actuate(O)
    d = m.derive()
    assert abs(np.sin(at(d, 1.5)["O.position"])) == pytest.approx(0.7) and d.reach().high == 2.5
    assert_consistent(d, [1.1])


def test_a_crank_in_time_keeps_count_of_turns_that_follow_a_long_dwell():
    m, O, G = feeder()
    turn = laws.move(m.time(period=10), 6 * sp.pi, 0.5, at=9)
    m.prescribe(O, 1 + turn)
    found = m.derive().compile(["A.position"]).sweep([0, 10])["A.position"]
    assert np.diff(found) == pytest.approx(-6 * np.pi)


def test_the_delta_robot_has_closed_forms_and_its_motors_supply_the_platform():
    d = runpy.run_module("symmech.derivations.delta_robot")["m"].derive()
    assert not any(isinstance(step, Solve) for step in d.program.steps)
    found = at(d, 0.1)
    masses = [(1.4, "platform.tool")] + [
        (0.06, f"rod{k}{x}.E{k}{x}", f"rod{k}{x}.P{k}{x}") for k in "123" for x in "ab"
    ]
    power = sum(
        found[f"M{k}.rate"]
        * (found[f"M{k}.accel"] * 0.5 * 0.25**2 / 3 - 0.5 * 9.81 * 0.125 * np.cos(found[f"M{k}.position"]))
        for k in "123"
    )
    for mass, *points in masses:
        v, a = (np.mean([[found[f"{p}.{kind}{x}"] for x in "xyz"] for p in points], axis=0) for kind in "va")
        power += mass * v @ (a + [0, 0, 9.81])
    assert sum(found[f"M{k}.power"] for k in "123") == pytest.approx(power, rel=1e-12)


def test_the_equation_of_motion_is_that_of_the_hand_formulas():
    m, O, G = feeder()
    m.drive(O, speed=50, accel=30)
    m.load(G, -100)
    q, d = sp.Symbol("q"), m.derive()
    ratio = (0.05 * sp.cos(q) + sp.sqrt(0.04 - 0.0025 * sp.sin(q) ** 2)).diff(q)
    inertia = 0.02 + 3 * ratio**2
    for name, value in {"inertia": inertia, "slope": inertia.diff(q), "load": -100 * ratio}.items():
        assert float(d.evaluate(1)[f"reduced.{name}"]) == pytest.approx(float(value.subs(q, 1)), rel=1e-12)
    assert d.outputs[-3:] == ("reduced.inertia", "reduced.slope", "reduced.load")
    assert_consistent(d, [1])
    with pytest.raises(SymmechError, match="laws in time"):
        derived_arm()["reduced.inertia"]
