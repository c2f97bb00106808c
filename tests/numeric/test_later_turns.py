"""What holds in the first turn is not taken to hold for ever."""

import math

import pytest
import sympy as sp

import symmech as sm
from symmech import laws
from symmech.kernels import continuation_problem
from tests.support import at


def drag_link(law):
    """A spring winds up as the arm turns, so the drive counts the arm's turns."""
    m = sm.Mechanism.planar("drag link")
    ground = m.ground({"A": (0, 0), "E": (1, 0), "D": (1.1, 0)})
    shaft, crank = m.body("shaft", {"A": (0, 0)}), m.body("crank", {"E": (1, 0), "B": (1.3, 0)})
    rod, arm = m.body("rod", {"B": (1.3, 0), "C": (1.1, 0.3)}), m.body("arm", {"D": (1.1, 0), "C": (1.1, 0.3)})
    m.drive(A := m.revolute("A", ground, shaft))
    m.prescribe(m.revolute("E", ground, crank), law(A.position))
    m.revolute("B", crank, rod)
    m.revolute("C", rod, arm)
    m.torque(arm, -2 * m.revolute("D", ground, arm).position)
    return m.derive()


@pytest.fixture(scope="module")
def direct():
    return drag_link(lambda q: q)


@pytest.mark.parametrize(
    "law, position, angle",
    [
        (lambda q: sp.Min(q, 8), 20, 8),
        (lambda q: sp.Max(q, -8), -20, -8),
        (sm.Table([-1, 7, 15, 25], [0, 0, 8, 8]), 20, 8),
        (lambda q: q + sp.pi * (1 + sp.tanh(q - 40)), 90, 90 + math.tau),
        (lambda q: sp.Piecewise((0, q < 9), (2000 * (q - 9), q < 9 + sp.pi / 500), (4 * sp.pi, True)), 30, 4 * math.pi),
        (lambda q: sp.Min(sp.Mod(q, 6 * sp.pi), 4 * sp.pi) + 4 * sp.pi * sp.floor(q / (6 * sp.pi)), 35, 8 * math.pi),
    ],
    ids=["stops", "stops backwards", "table", "smooth extra turn", "two turns at once", "rests every third turn"],
)
def test_a_law_that_changes_after_the_first_turn_is_followed(direct, law, position, angle):
    d, wanted = drag_link(law), at(direct, angle)["E.drive"]
    assert d.compile(["E.drive"]).sweep([position])["E.drive"] == pytest.approx(wanted)
    assert at(d, position)["E.drive"] == pytest.approx(wanted)


def test_an_indexer_keeps_its_period_and_a_law_that_stops_has_none():
    assert drag_link(lambda q: laws.geneva(q, 4)).reach().period == pytest.approx(8 * math.pi)
    assert drag_link(lambda q: sp.Min(q, 8)).reach().period is None


def test_check_sees_a_period_that_is_wrong(monkeypatch):
    assert drag_link(lambda q: sp.Min(q, 8)).check()
    monkeypatch.setattr(continuation_problem, "find_phases", lambda *steps: ())
    found = drag_link(lambda q: sp.Min(q, 8)).check()["rates are derivatives"]
    assert not found.passed and "leap" in found.detail


@pytest.mark.parametrize(
    "late",
    [
        lambda q: 1 / (1 + sp.exp(-5 * (q - 40))),
        lambda q: (sp.exp(-5 * (q - 40)) - 1) / (sp.exp(-5 * (q - 40)) + 1),
        lambda q: 1 / sp.cosh(5 * (q - 40)) ** 2,
        lambda q: 1 / (1 + 2 ** (400 - 10 * q)),
        lambda q: (q / 40) ** 60 / (1 + (q / 40) ** 60),
        lambda q: 1 / (1 + (1000 * (q - 40)) ** 4) ** 3,
    ],
)
def test_a_smooth_step_or_pulse_that_is_nothing_in_the_first_turn_still_counts(late):
    m, guide = sm.Mechanism.planar("ram"), sm.Axis((0, 0), (1, 0))
    ground = m.ground({"A": (0, 0), "G": guide})
    m.drive(A := m.revolute("A", ground, m.body("shaft", {"A": (0, 0)})))
    G, q = m.prismatic("G", ground, m.body("ram", {"G": guide}, mass=1)), A.position
    m.prescribe(G, law := sp.sin(q) + late(q))
    m.load(G, -late(q))
    force = (law.diff(q, 2) + late(q)).subs(q, sp.Float("40.0005", 30))
    assert at(m.derive(), 40.0005)["G.drive"] == pytest.approx(float(force))
