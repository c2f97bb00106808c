import pytest
import sympy as sp

import symmech as sm
from benchmarks.machines import continuous_beam
from tests.support import assert_same, at, derived, load

SECTION = sm.Section(E=2e11, G=8e10, A=1e-3, Iy=1e-6, Iz=1e-6, J=2e-6)


def widest_row(d):
    return max(sum(entry != 0 for entry in row) for row in d.delta.tolist())


def test_a_continuous_beam_gets_the_three_moment_equations():
    d, (L, w) = continuous_beam(5).derive(), sp.symbols("L w")
    c = d.compatibility
    assert c.redundants == tuple(f"beam.S{k}-S{k + 1}.end.Mz" for k in range(4))
    assert list(c.delta[1, :] / c.delta[1, 0]) == [1, 4, 1, 0]
    assert c.delta0[1] / c.delta[1, 0] == w * L**2 / 2
    assert at(d)["beam.S0-S1.end.Mz"] == pytest.approx(-2 / 19 * 1000 * 2**2)


def test_the_steps_of_a_continuous_beam_grow_in_proportion_to_its_spans():
    few, many = (sum(sp.count_ops(step.expr) for step in continuous_beam(n).derive().steps) for n in (5, 15))
    assert many < 3.6 * few


def test_a_crank_on_many_bearings_is_cut_span_by_span():
    m, bearings = sm.Mechanism.spatial("crank"), {f"S{k}": (0, 0, 0.3 * k) for k in range(5)}
    ground, crank = m.ground(bearings), m.body("crank", bearings | {"W": (0, 0, 0.4), "K": (0.1, 0, 0.4)})
    m.beam(crank, ["S0", "S4"], SECTION)
    m.beam(crank, ["W", "K"], SECTION)
    for name in bearings:
        m.release(m.revolute(name, ground, crank), "Mx", "My")
    m.drive("S0")
    m.force(crank, "K", (10, 20, 30))
    d = m.derive()
    assert widest_row(d) == 3
    assert_same(at(d, 0.4), at(m.derive(method="stiffness"), 0.4))


def portal(foot):
    m = sm.Mechanism.planar("portal")
    L, h, E, I1, I2, w = m.parameters(L=6, h=4, E=2.1e11, I1=4e-5, I2=9e-5, w=1e4)
    frame = m.body("frame", {"A": (0, 0), "B": (0, h), "C": (L, h), "D": (L, 0)})
    ground = m.ground({"A": (0, 0), "D": (L, 0)})
    for path, second in ("AB", I1), ("BC", I2), ("CD", I1):
        m.beam(frame, list(path), sm.Section(E=E, A=5e-3, Iz=second))
    for name in "AD":
        getattr(m, foot)(name, ground, frame)
    m.line_load(frame, ["B", "C"], (0, -w))
    return m


def test_a_portals_coefficients_are_the_textbooks_and_equal_their_integrals():
    c = portal("revolute").derive(energy="bending", redundants=["D.Fx"]).compatibility
    L, h, E, I1, I2, w, x = sp.symbols("L h E I1 I2 w x")
    assert sp.simplify(c.delta[0, 0] - 2 * h**3 / (3 * E * I1) - L * h**2 / (E * I2)) == 0
    assert c.delta0[0] == w * h * L**3 / (12 * E * I2)
    assert c.integral(1, 0) == sp.Integral(h * w * x * (L - x) / (2 * E * I2), (x, 0, L))
    assert sp.simplify(c.integral(1, 1).doit() - c.delta[0, 0]) == 0
    with pytest.raises(sm.SymmechError, match="Give i from 1 to 1"):
        c.integral(0, 1)


def test_section_forces_and_reactions_may_be_cut_together_and_under_a_line_load():
    m = portal("fixed")
    d = m.derive(redundants=["frame.B-C.middle.Mz", "frame.B-C.start.Vy", "A.Mz"])
    assert_same(at(d), at(m.derive()))
    with pytest.raises(sm.SymmechError, match="frame.B-C.start.Mz is not redundant"):
        m.derive(redundants=["frame.A-B.end.Mz", "frame.B-C.start.Mz", "A.Mz"])


def test_the_names_of_the_automatic_redundants_are_accepted_back():
    d = derived("cardan.py")
    assert load("cardan.py").derive(redundants=d.compatibility.redundants).redundants == d.redundants
    assert [cut.kind for cut in d.workings.compatibility.cuts] == ["local"] * 10 + ["loop"] * 3


def test_a_rings_cuts_may_be_left_out_or_named():
    m, corners = sm.Mechanism.planar("ring"), {"A": (0, 0), "B": (2, 0), "C": (2, 1), "D": (0, 1)}
    m.beam(m.body("ring", corners), list("ABCDA"), SECTION)
    m.ground({name: corners[name] for name in "AB"})
    for name in "AB":
        m.revolute(name, "ground", "ring")
    m.force("ring", "C", (3, -4))
    d = m.derive()
    hinges = ["ring.A-B.end.Mz", "ring.B-C.end.Mz", "ring.C-D.end.Mz"]
    for names in d.redundants, ["ring.A-B.start.N"], ["B.Fx", *hinges]:
        assert_same(at(m.derive(redundants=names)), at(d))
