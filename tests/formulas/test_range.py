"""A formula holds wherever its conditions do, at their edges too, and its numbers are those that a person writes."""

import pytest
import sympy as sp
from sympy import pi

import symmech as sm

L, h, w, H, x, P, R, E, I = sp.symbols("L h w H x P R E I")


def holds(conditions, state):
    return all(condition.subs(state) for condition in conditions)


@pytest.fixture(scope="module")
def knee():
    m = sm.Mechanism.planar("knee")
    *_, I1, I2 = m.parameters(L=4, h=3, w=5000, H=2000, E=2.1e11, I1=2e-5, I2=4e-5)
    ground = m.ground({"A": (0, 0), "C": (L, h)})
    frame = m.body("frame", {"A": (0, 0), "K": (0, h / 2), "B": (0, h), "C": (L, h)})
    m.beam(frame, ["A", "B"], sm.Section(E=E, Iz=I1))
    m.beam(frame, ["B", "C"], sm.Section(E=E, Iz=I2))
    m.fixed("A", ground, frame)
    m.revolute("C", ground, frame)
    m.line_load(frame, ["B", "C"], (0, 0), end=(0, -w))
    m.force(frame, "K", (H, 0))
    return m.derive(energy="bending")


@pytest.fixture(scope="module")
def overhang():
    m = sm.Mechanism.planar("propped cantilever with an overhang")
    m.parameters(L=4, x=1, P=1, E=2e11, I=1e-6)
    supports = {"A": (0, 0), "B": (L, 0)}
    ground, bar = m.ground(supports), m.body("bar", {**supports, "P": (x, 0), "T": (3 * L / 2, 0)})
    m.beam(bar, ["A", "T"], sm.Section(E=E, Iz=I))
    m.fixed("A", ground, bar)
    m.revolute("B", ground, bar)
    m.release("B", "Fx")
    m.force(bar, "P", (0, -P))
    return m.derive(redundants=["B.Fy"])


@pytest.mark.parametrize("load", ["H", "w"])
def test_a_formula_still_holds_when_a_load_is_zero(knee, load):
    f = knee.formula("C.Fx")
    state = {sp.Symbol(name): value for name, value in (knee.parameters | {load: 0}).items()}
    assert holds(f.conditions, state)
    for symbol, meaning in f.where:
        state[symbol] = meaning.subs(state)
        assert state[symbol].is_finite
    assert float(f.expr.subs(state)) == pytest.approx(float(knee.evaluate(**{load: 0})["C.Fx"]))


def test_a_length_that_divides_may_not_be_zero(knee):
    assert sp.Gt(h, 0) in knee.formula("C.Fx").conditions


def test_an_influence_line_ends_with_its_bars(overhang):
    inner, outer = overhang.formula("B.Fy"), overhang.formula("B.Fy", assume=[x > L])
    assert [holds(inner.conditions, {L: 4, x: place}) for place in (-1, 0, 3, 5)] == [False, True, True, False]
    assert [holds(outer.conditions, {L: 4, x: place}) for place in (3, 5, 6, 7)] == [False, True, True, False]


def test_the_compatibility_equations_say_on_which_span_they_hold(overhang):
    c = overhang.compatibility
    assert sp.expand(c.delta0[0] + P * x**2 * (3 * L - x) / (6 * E * I)) == 0
    assert [holds(c.conditions, {L: 4, x: place, E: 1, I: 1}) for place in (-1, 3, 5)] == [False, True, False]


def test_the_point_that_an_arc_passes_through_leaves_no_trace():
    m = sm.Mechanism.planar("quarter circle")
    m.parameters(R=0.2, P=1000, E=2e11, I=1e-8)
    bar = m.body("bar", {"A": (R, 0), "V": (3 * R / 5, 4 * R / 5), "T": (0, R)})
    m.arc(bar, ["A", "V", "T"], sm.Section(E=E, Iz=I))
    m.fixed("A", m.ground({"A": (R, 0)}), bar)
    m.force(bar, "T", (0, -P))
    assert m.derive(energy="bending").formula("bar.T.uy").expr == -pi * P * R**3 / (4 * E * I)


def test_a_decimal_stays_with_its_own_term():
    m = sm.Mechanism.planar("lever", gravity=(0, -9.81))
    *_, mass = m.parameters(R=0.2, P=10, mass=2)
    lever = m.body("lever", {"O": (0, 0), "T": (R, 0)}, mass=mass, com="T")
    m.drive(m.revolute("O", m.ground({"O": (0, 0)}), lever))
    m.force(lever, "T", (-P, 0))
    d = m.derive()
    f, q = d.formula("O.drive"), d.position
    assert f.expr == R * (sp.Rational(981, 100) * mass * sp.cos(q) - P * sp.sin(q))
    assert "9.81" in f.latex()


def test_a_book_fraction_is_not_printed_as_a_decimal(knee):
    f = knee.formula("C.Fx")
    assert "20" in f.latex() and "0.05" not in f.latex()
