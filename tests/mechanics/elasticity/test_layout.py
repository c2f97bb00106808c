from functools import cache
from itertools import product

import pytest
import sympy as sp

import symmech as sm
from tests.support import at
from tests.support.machines import STEEL

BOTH = pytest.mark.parametrize("method", ["force", "stiffness"])
ROUND = sm.Section.circle(0.1, **STEEL)


def two_spans(path="AC", places=(), **defaults):
    """Spans of 5 and an overhang, with points P and Q at these places, or else at these parameters."""
    m = sm.Mechanism.planar("two spans")
    places = dict(zip("PQ", ((x, 0) for x in places or m.parameters(**defaults))))
    supports = {"A": (0, 0), "B": (5, 0), "C": (10, 0)}
    ground, bar = m.ground(supports), m.body("bar", {**supports, **places, "M": (3, 0), "T": (12, 0)})
    m.beam(bar, [*path, "T"], ROUND)
    for name in supports:
        m.revolute(name, ground, bar)
    return m


@BOTH
@pytest.mark.parametrize(("default", "path"), [(2, "AC"), (5, "AC"), (7, "ABPC")])
def test_a_load_that_travels_past_a_bearing_traces_the_influence_lines(method, default, path):
    m = two_spans(path, x=default)
    m.force("bar", "P", (0, -1))
    kernel = m.derive(method=method).compile(["B.Fy", "bar.M.uy", "bar.P.uy"])
    for x in 0, 2, 5, 7.5, 10:
        share = min(x, 10 - x) / 5
        assert kernel.sweep(x=x)["B.Fy"] == pytest.approx(share * (3 - share**2) / 2, abs=1e-12)
    assert kernel.sweep(x=12)["B.Fy"] == pytest.approx(-1.5 * 2 / 5)
    with pytest.raises(sm.SymmechError, match="'P' of body 'bar' has left its bars"):
        kernel.sweep(x=12.1)


@cache
def truck(*places):
    m = two_spans(places=places) if places else two_spans(p=1, q=4)
    m.force("bar", "P", (300, -1000))
    m.torque("bar", 700, point="Q")
    m.line_load("bar", ["P", "Q"], (0, -200), end=(50, -900))
    m.line_load("bar", ["A", "T"], (0, -100))
    return m.derive().including("bar.P.uy")


@pytest.mark.parametrize("there", [(1, 4), (6, 11), (4, 8)])
def test_travelling_loads_give_what_the_same_loads_give_at_fixed_places(there):
    found, expected = at(truck(), p=there[0], q=there[1]), at(truck(*there))

    def sections(values):
        """By the point and the side on which they are taken."""
        parts = ((name.split("."), value) for name, value in values.items() if ".start." in name or ".end." in name)
        return {(bar.split("-")[side == "end"], side, force): value for (_, bar, side, force), value in parts}

    def peak(values):
        return max(value for name, value in values.items() if name.endswith(".stress"))

    common = [name for name in found if "-" not in name]
    assert [found[name] for name in common] == pytest.approx([expected[name] for name in common], abs=1e-12)
    assert sections(found) == pytest.approx(sections(expected), abs=1e-9)
    assert peak(found) == pytest.approx(peak(expected), rel=1e-8)


def test_the_formula_of_a_travelling_load_says_on_which_span_it_holds():
    m, x = two_spans(x=2), sp.Symbol("x")
    m.force("bar", "P", (0, -1))
    d = m.derive()
    f = d.formula("B.Fy")
    assert sp.expand(f.expr - x * (75 - x**2) / 250) == 0 and set(f.conditions) == {x >= 0, x < 5}
    assert d.closed_form("B.Fy").subs(x, 7.5) == pytest.approx(11 / 16)
    assert sp.expand(d.compatibility.integral(2, 0).doit() - d.compatibility.delta0[1]) == 0


def test_a_line_load_that_covers_the_bar_at_the_defaults_leaves_the_rest_unloaded():
    m = sm.Mechanism.planar("beam")
    (c,) = m.parameters(c=1)
    ground, bar = m.ground({"A": (0, 0), "B": (1, 0)}), m.body("bar", {"A": (0, 0), "Q": (c, 0), "B": (1, 0)})
    m.beam(bar, ["A", "B"], ROUND)
    m.fixed("A", ground, bar)
    m.revolute("B", ground, bar)
    m.line_load(bar, ["A", "Q"], (0, -1000))
    assert at(m.derive(), c=0.6)["B.Fy"] == pytest.approx(91.8)


@pytest.mark.parametrize("section", [ROUND, sm.Section.rectangle(0.02, 0.04, **STEEL)])
def test_a_column_that_a_parameter_tilts_through_z_has_the_same_section_forces_whatever_the_default(section):
    def column(default):
        m = sm.Mechanism.spatial("column")
        (x,) = m.parameters(x=default)
        ground, bar = m.ground({"A": (0, 0, 0)}), m.body("bar", {"A": (0, 0, 0), "B": (x, 0, 1)})
        m.beam(bar, ["A", "B"], section)
        m.fixed("A", ground, bar)
        m.force(bar, "B", (100, 30, 0))
        return m.derive().including("bar.B.ux")

    columns = {x: column(x) for x in (0, 0.3, -0.3)}
    assert at(columns[0])["A.My"] == pytest.approx(-100)
    for default, x in product(columns, repeat=2):
        if x or not default or section is ROUND:
            assert at(columns[default], x=x) == pytest.approx(at(columns[x]), abs=1e-12)


def slanted_beam(points, path, supports="AB", **defaults):
    m = sm.Mechanism.planar("beam at 30 degrees")
    places = {"A": (0, 0), "B": (0.866, 0.5), **points(*m.parameters(**defaults))}
    ground, bar = m.ground({name: places[name] for name in supports}), m.body("bar", places)
    m.beam(bar, list(path), ROUND)
    for name in supports:
        m.revolute(name, ground, bar)
    m.force(bar, "M", (0, -1000))
    return m


@pytest.mark.parametrize("path", ["AMB", "AB"])
def test_a_point_that_rounding_puts_beside_a_straight_beam_is_put_on_it_with_a_warning(path):
    with pytest.warns(sm.SymmechWarning, match="point 'M' of body 'bar' onto the beam from 'A' to 'B' by 1e-05"):
        d = slanted_beam(lambda: {"M": (0.3204, 0.185)}, path).derive(energy="bending")
    assert at(d)["bar.A-M.end.Mz"] == pytest.approx(1000 * 0.866 * 0.37 * 0.63, rel=1e-4)


def test_a_bearing_that_rounding_puts_beside_a_beam_moves_with_its_support():
    with pytest.warns(sm.SymmechWarning, match="point 'C' of body 'bar'"):
        d = slanted_beam(lambda: {"M": (0.2165, 0.125), "C": (0.4330, 0.25002)}, "AMCB", "ACB").derive(energy="bending")
    assert at(d)["bar.M-C.end.Mz"] == pytest.approx(-3 / 32 * 866 * 0.5, rel=1e-3)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("points", [lambda f: {"M": (0.433, 0.26)}, lambda f: {"M": (0.433, 0.25 + f)}])
def test_a_kink_that_is_larger_than_rounding_or_that_a_parameter_sets_is_real(points):
    assert at(slanted_beam(points, "AMB", f=1e-5).derive(energy="bending"), f=0.01)["bar.A-M.end.Mz"] == pytest.approx(
        0
    )


def test_a_load_at_a_rounded_place_on_an_arc_is_put_on_it():
    m = sm.Mechanism.planar("hook")
    (R,) = m.parameters(R=2)
    hook = m.body("hook", {"A": (R, 0), "P": (0.7071 * R, 0.7071 * R), "V": (0, R), "T": (-R, 0)})
    m.arc(hook, ["A", "V", "T"], ROUND)
    m.fixed("A", m.ground({"A": (R, 0)}), hook)
    m.force(hook, "P", (0, -1))
    with pytest.warns(sm.SymmechWarning, match="onto the arc"):
        assert at(m.derive(), R=3)["A.Mz"] == pytest.approx(-3 * (1 - 0.5**0.5), rel=1e-4)
