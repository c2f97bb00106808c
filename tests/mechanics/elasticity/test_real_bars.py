import math
import warnings

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.support import assert_consistent, assert_same, at
from tests.support.machines import STEEL, beam

BOTH = pytest.mark.parametrize("method", ["force", "stiffness"])
EI, EA = 2e11 * 1e-6, 2e11 * 1e-3


@BOTH
def test_a_propped_cantilever_under_a_triangular_load_has_the_textbook_reaction_and_peak_stress(method):
    m = beam({"A": "revolute", "B": "revolute"}, section=sm.Section.circle(0.05, **STEEL))
    m.line_load("bar", ["A", "M", "B"], (0, 0), end=(0, -300))
    found = at(m.derive(method=method))
    assert found["bar.M-B.stress"] == pytest.approx(300 * 4 / (9 * 3**0.5) * 32 / (math.pi * 0.05**3), rel=1e-9)
    m = beam({"A": "fixed", "B": "revolute"})
    m.line_load("bar", ["A", "B"], (0, -300), end=(0, 0))
    assert at(m.derive(method=method))["B.Fy"] == pytest.approx(300 * 2 / 10)


def test_a_warm_two_hinged_arch_has_the_textbook_thrust():
    m = sm.Mechanism.planar("arch")
    R, P, E, I, e = m.parameters(R=2, P=1000, E=2.1e11, I=1e-6, e=3e-4)
    points = {"A": (-R, 0), "C": (0, R), "B": (R, 0)}
    ground, arch = m.ground(points), m.body("arch", points)
    m.arc(arch, ["A", "C", "B"], sm.Section(E=E, Iz=I))
    m.revolute("A", ground, arch)
    m.revolute("B", ground, arch)
    m.force(arch, "C", (0, -P))
    m.thermal(arch, e)
    d = m.derive(energy="bending")
    assert sp.simplify(d.closed_form("A.Fx") - P / sp.pi - 4 * E * I * e / (sp.pi * R**2)) == 0
    for j, value in (1, d.compatibility.delta[0, 0]), (0, d.compatibility.delta0[0]):
        assert sp.simplify(d.compatibility.integral(1, j).doit() - value) == 0


def test_a_pulled_ring_has_the_textbook_moment_and_change_of_its_diameters():
    m = sm.Mechanism.planar("ring")
    R, P, E, I = m.parameters(R=0.1, P=1000, E=2.1e11, I=1e-9)
    ring = m.body("ring", {"S": (0, -R), "E": (R, 0), "N": (0, R), "W": (-R, 0)})
    m.arc(ring, ["S", "E", "N"], sm.Section(E=E, Iz=I))
    m.arc(ring, ["N", "W", "S"], sm.Section(E=E, Iz=I))
    m.fixed("S", m.ground({"S": (0, -R)}), ring)
    m.force(ring, "N", (0, P))
    d, scale = m.derive(energy="bending"), P * R**3 / (E * I)
    assert sp.simplify(d.closed_form("ring.E-N.end.Mz") - P * R / sp.pi) == 0
    assert sp.simplify(d.closed_form("ring.N.uy") - (sp.pi / 4 - 2 / sp.pi) * scale) == 0
    assert sp.simplify(2 * d.closed_form("ring.E.ux") + (2 / sp.pi - sp.S.Half) * scale) == 0


def test_a_hook_that_spins_up_about_a_skew_axis_deflects_as_a_fine_polygon_does():
    m, pivot, radius = sm.Mechanism.spatial("hook", gravity=(1, -2, -9)), sm.Axis((0.5, 0, 0), (0, 3, 4)), 0.5
    hook = m.body("hook", {"A": pivot, "M": (0.3, -0.4, 0), "V": (-0.5, 0, 0), "T": (0, 0.5, 0)})
    m.arc(hook, ["A", "V", "T"], sm.Section(E=2e11, G=8e10, A=6e-4, Iy=4e-8, Iz=2e-8, J=5e-8, density=7850, shear=0.8))
    m.drive(m.revolute("A", m.ground({"A": pivot}), hook), speed=5, accel=30)
    m.line_load(hook, ["A", "T"], (10, 0, 30), end=(0, 50, -20))
    m.thermal(hook, 1e-3)
    d = m.derive()
    assert_consistent(d, [0.7])

    shares = (np.arange(20000) + 0.5) / 20000
    angles, ds, axis = 1.5 * np.pi * shares, radius * 1.5 * np.pi / len(shares), np.array([0, 0.6, 0.8])
    outward = np.column_stack([np.cos(angles), -np.sin(angles), 0 * angles])
    x, arms = np.cross(outward, [0, 0, 1]), radius * outward - [0.5, 0, 0]
    axes = np.stack([x, outward, np.cross(x, outward)], axis=1)
    inertia = 30 * np.cross(axis, arms) + 25 * np.cross(axis, np.cross(axis, arms))
    loads = np.outer(1 - shares, [10, 0, 30]) + np.outer(shares, [0, 50, -20]) + 7850 * 6e-4 * ([1, -2, -9] - inertia)
    torques = -7850 * 6e-8 * (x @ axis)[:, None] * (30 * x + 25 * np.cross(axis, x))
    force, moment = (ds * (part[::-1].cumsum(0)[::-1] - part / 2) for part in (loads, np.cross(arms, loads) + torques))

    def strain(wrench, rigidities):
        return np.einsum("nij,ni->nj", axes, np.einsum("nij,nj->ni", axes, wrench) / rigidities) * ds

    stretch = strain(force, [1.2e8, 3.84e7, 3.84e7]) + 1e-3 * x * ds
    turn, found = strain(moment - np.cross(arms, force), [4000, 8000, 4000]), d.evaluate(0)
    for name, place, angle in ("M", [-0.2, -0.4, 0], np.arctan2(4, 3)), ("T", [-0.5, 0.5, 0], 1.5 * np.pi):
        within = np.clip((angle - angles) * radius / ds + 0.5, 0, 1)
        expected = [*within @ (stretch + np.cross(turn, place - arms)), *within @ turn]
        assert [found[f"hook.{name}.{w}"] for w in ("ux", "uy", "uz", "rx", "ry", "rz")] == pytest.approx(
            expected, 1e-6
        )


def test_a_spinning_blade_stretches_under_its_own_mass():
    m = sm.Mechanism.planar("blade")
    bar = m.body("bar", {"A": (0, 0), "T": (0.5, 0)})
    m.beam(bar, ["A", "T"], sm.Section(E=2e11, A=1e-4, Iz=1e-9, density=8000))
    m.drive(m.revolute("A", m.ground({"A": (0, 0)}), bar), speed=100)
    found = m.derive().evaluate()
    assert [found["bar.A-T.start.N"], found["bar.A-T.end.N"], found["shaking.Fx"]] == pytest.approx([1000, 0, 1000])
    assert found["bar.T.ux"] == pytest.approx(8000 * 1e4 * 0.125 / (3 * 2e11))


def test_a_rod_between_ball_joints_with_a_density_loads_its_joints_as_a_slender_rigid_rod():
    def linkage(spread):
        m = sm.Mechanism.spatial("RSSR", gravity=(0, 0, -9.81))
        ground = m.ground({"A": (0, 0, 0), "D": sm.Axis((0.25, 0, 0.2), (0, 1, 0), zero=(0, 0, 1))})
        crank = m.body("crank", {"A": (0, 0, 0), "B": (0.05, 0, 0)})
        rocker = m.body("rocker", {"D": (0, 0, 0), "C": (0.15, 0, 0)})
        lump = {} if spread else {"mass": 0.24, "com": (0.15, 0, 0), "inertia": (0, 0.0018, 0.0018)}
        rod = m.body("rod", {"B": (0, 0, 0), "C": (0.3, 0, 0)}, **lump)
        if spread:
            m.beam(rod, ["B", "C"], sm.Section(E=2e11, G=8e10, A=1e-4, Iy=1e-9, Iz=1e-9, J=2e-9, density=8000))
        m.drive(m.revolute("A", ground, crank), speed=30)
        m.spherical("B", crank, rod)
        m.spherical("C", rod, rocker)
        m.revolute("D", ground, rocker)
        return m.derive()

    d = linkage(True)
    assert_same(at(d, 1), at(linkage(False), 1), ["A.drive", "B.Fx", "C.Fz", "shaking.Mx"])
    assert_consistent(d, [1])


@BOTH
def test_heat_loads_a_clamped_bar_and_only_moves_a_free_one(method):
    m = beam({"A": "fixed", "B": "fixed"})
    m.thermal("bar", 1e-4, ["A", "M"])
    assert at(m.derive(method=method))["bar.A-M.start.N"] == pytest.approx(-EA * 1e-4 / 2)
    m.thermal("ground", 3e-4)
    found = m.derive(method=method).evaluate()
    assert [found["bar.A-M.start.N"], found["bar.B.ux"], found["ground.B.ux"]] == pytest.approx(
        [EA * 2.5e-4, 6e-4, 6e-4]
    )
    m = beam({"A": "fixed"})
    m.thermal("bar", 1e-4)
    found = m.derive(method=method).evaluate()
    assert [found["A.F"], found["bar.B.ux"]] == pytest.approx([0, 2e-4])


def test_heat_that_bending_alone_cannot_take_up_gives_no_number():
    m = beam({"A": "fixed", "B": "fixed"})
    m.thermal("bar", 1e-4)
    with pytest.raises(sm.SymmechError, match="energy='all'"):
        m.derive(energy="bending")["A.Fx"]


def test_a_section_needs_only_what_the_analysis_uses_and_an_error_names_the_rest():
    m = beam({"A": "fixed", "B": "revolute"}, section=sm.Section(E=2e11, Iz=1e-6))
    m.force("bar", "M", (5, -16))
    with pytest.raises(sm.SymmechError, match="bar.M-B has no A, which its stretching needs"):
        m.derive()
    m.release("B", "Fx")
    d = m.derive()
    assert [d.evaluate()["B.Fy"], d.evaluate()["bar.M.uy"]] == pytest.approx([5, -7 * 16 * 8 / (768 * EI)])
    assert_consistent(d)
    for ask in (lambda: d["bar.M.ux"]), (lambda: m.derive(method="stiffness")):
        with pytest.raises(sm.SymmechError, match="has no A"):
            ask()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda m: m.arc("bar", ["A", "M", "B"], sm.Section(E=1, Iz=1)), "three points in line"),
        (lambda m: m.arc("bar", ["A", "B"], sm.Section(E=1, Iz=1)), "Give three points"),
        (lambda m: sm.Section(E=1, Iz=1, density=1), "`density` needs A"),
        (lambda m: sm.Section.circle(1, E=1, shear=0.9), "`shear` needs G"),
        (lambda m: m.beam("bar", ["A", "B"], sm.Section.circle(1, E=1, density=-1)), "density .* is negative"),
        (lambda m: m.thermal("bar", sp.Symbol("T")), "not a parameter"),
    ],
)
def test_bars_that_make_no_sense_are_refused(change, words):
    m = beam({"A": "fixed"})
    with pytest.raises(sm.SymmechError, match=words):
        change(m)
        m.derive()


def cambered(rise):
    """A bar on two hinges, of span 1, whose arc spans about eight times its rise."""
    m = sm.Mechanism.planar("cambered bar")
    (h,) = m.parameters(h=rise)
    points = {"A": (0, 0), "M": (0.5, h), "B": (1, 0)}
    ground, bar = m.ground(points), m.body("bar", points)
    m.arc(bar, ["A", "M", "B"], sm.Section(E=2e11, A=1e-3, Iz=1e-6))
    for name in "AB":
        m.revolute(name, ground, bar)
    m.line_load(bar, ["A", "M", "B"], (0, -300))
    return m.derive()


def test_a_shallow_arc_has_the_thrust_of_a_flat_arch_in_a_kernel_too():
    shallow, steep = cambered(0.001), cambered(0.05)
    kernel = shallow.compile(["A.Fx"])
    for h in 1e-5, 1e-3:
        thrust = 300 / (8 * h) / (1 + 15 * EI / (8 * EA * h**2)) * (1 - 10 * EI / EA)
        assert kernel.sweep(h=h)["A.Fx"] == pytest.approx(thrust, rel=1e-4)
    for h in 1e-5, 0.02:
        with warnings.catch_warnings(action="ignore"):
            assert kernel.sweep(h=h)["A.Fx"] == pytest.approx(at(steep, h=h)["A.Fx"], rel=1e-10)
    with pytest.raises(sm.SymmechError, match="derived as a shallow one"):
        kernel.sweep(h=0.05)
    with pytest.warns(sm.SymmechWarning, match="so shallow that a kernel keeps six digits"):
        steep.evaluate(h=0.001)


@pytest.mark.parametrize(("bars", "method"), [(False, "force"), (True, "force"), (True, "stiffness")])
def test_a_warm_spindle_shifts_its_nut_by_the_growth_of_the_thread_up_to_there(bars, method):
    m = sm.Mechanism.spatial("lead screw")
    ground = m.ground({"A": (0, 0, 0), "G": (0.2, 0, 0.3)})
    spindle = m.body("spindle", {"A": (0, 0, 0), "S": (0, 0, 0.3)})
    nut = m.body("nut", {"S": (0, 0, 0), "G": (0.2, 0, 0)})
    m.drive(m.revolute("A", ground, spindle))
    m.screw("S", spindle, nut, lead=-0.01)
    m.release(m.prismatic("G", ground, nut), "Fx", "Mx", "My", "Mz")
    if bars:
        m.beam(spindle, ["A", "S"], sm.Section.circle(0.03, **STEEL))
    m.thermal(spindle, 1e-4)
    assert m.derive(method=method).evaluate(40 * math.pi)["nut.S.uz"] == pytest.approx(1e-4 * 0.5)
