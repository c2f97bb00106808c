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


def test_a_closed_form_of_a_travelling_load_is_that_of_the_span_that_it_is_on():
    m, x = two_spans(x=2), sp.Symbol("x")
    m.force("bar", "P", (0, -1))
    d = m.derive()
    assert sp.expand(d.closed_form("B.Fy") - x * (75 - x**2) / 250) == 0
    assert d.closed_form("B.Fy", x=7.5) == sp.Rational(11, 16)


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
