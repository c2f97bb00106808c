import math

import pytest

import symmech as sm
from symmech.derivations import double_cardan
from tests.support import assert_consistent, assert_same, at, derived, load, reactions
from tests.support.frames import cardan_driven_by_its_input
from tests.support.machines import STEEL, planetary, sarrus, uneven_cardan


def test_the_straight_cardan_has_the_papers_formula():
    g = 2.1e11 / (2 * 8.1e10)
    for position in 0, 0.4, math.pi / 2:
        found = at(derived("cardan.py"), position, alpha=0)
        assert found["P2.local.Fy"] == pytest.approx((g + 1) / (2 * 0.06 * (2 * g + 1)), rel=1e-14)


@pytest.mark.parametrize(("degrees", "force"), [(120, 7.84), (180, 6.47)])
def test_the_cardan_with_its_torque_on_the_input_agrees_with_pynite(degrees, force):
    found = at(derived("cardan.py"), math.radians(degrees))
    peer = abs(cardan_driven_by_its_input(math.radians(degrees), math.pi / 6))
    assert abs(found["P2.local.Fy"] / found["A.drive"]) == pytest.approx(peer, rel=1e-9)
    assert peer == pytest.approx(force, abs=0.005)


def test_an_uneven_cardan_with_flat_bars_masses_releases_and_misfits_is_consistent():
    d = uneven_cardan().derive()
    assert (d.structure.loop, d.structure.local) == (3, 7)
    assert_consistent(d, [0, 0.7, math.pi / 2], alpha=0)
    assert_consistent(d, [math.pi, 4.1])


@pytest.mark.parametrize(
    "redundants", [["D.Fz", "D.Mx", "D.My"], ["B.local.Mx", "B.local.My", "B.Fz"], ["C.Fz", "A.Mx", "A.My"]]
)
def test_the_answer_does_not_depend_on_the_base_system(redundants):
    assert_same(at(load("skewed_fourbar.py").derive(redundants=redundants), 2), at(derived("skewed_fourbar.py"), 2))


@pytest.mark.parametrize(
    ("redundants", "words"),
    [
        (["D.Fz"], "still indeterminate"),
        (["D.Fz", "D.Mx", "D.My", "A.Mx"], "not stable"),
        (["D.Fx", "D.Mx", "D.My"], "D.Fx is not redundant"),
        (["D.Fz", "A.Fz", "D.My"], "A.Fz is not redundant"),
        (["D.Mz", "D.Mx", "D.My"], "does not carry"),
        (["A.local.Mx", "D.Mx", "D.Fz"], "not stable when joint 'A' is near"),
        (["D.fz", "D.Mx", "D.My"], "Did you mean 'D.Fz'"),
    ],
)
def test_a_base_system_that_is_none_is_refused_with_the_reason(redundants, words):
    with pytest.raises(sm.SymmechError, match=words):
        load("skewed_fourbar.py").derive(redundants=redundants)


def test_where_no_base_system_holds_the_methods_still_agree():
    m = load("coupled_wheels.py")
    for i in "12":
        m.beam(f"crank{i}", [f"O{i}", f"P{i}"], sm.Section.circle(0.05, **STEEL))
    m.misfit("P2", offset=(1e-4, 0))
    d = m.derive()
    assert d.workings.compatibility.locks
    # In turn, a crank lies along the line through the other two pivots.
    assert_consistent(d, [math.atan2(0.4, 1.5) + 1e-3, 1, 2, math.pi + 0.1, 5])


def test_sarrus_lifts_straight_and_its_one_redundant_is_decided_by_beams():
    d = sarrus(beams=True).derive()
    found = at(d, -0.5)
    assert d.structure.redundant == 1
    assert [found[f"top.G.{axis}"] for axis in "xyz"] == pytest.approx([0, 0, 0.6 * math.sin(0.5)])
    assert_consistent(d, [-0.5, -1.2])


def test_the_double_cardan_turns_evenly_with_equal_bends_and_forks_in_phase():
    d = double_cardan.m.derive()
    assert (d.structure.loop, d.structure.local) == (1, 20)
    for position in 0, 0.8, math.pi / 2:
        assert abs(d.evaluate(position)["B.rate"] - 1) < 1e-28
    for phase in math.pi / 2, -math.pi / 2:
        assert at(d, 0, phase=phase)["B.rate"] == pytest.approx(1 / math.cos(0.35) ** 2)
    assert_consistent(d, [1], phase=2.5, beta=-0.2)


def test_three_planets_share_the_load_once_their_meshes_give():
    with pytest.raises(sm.SymmechError, match="indeterminate"):
        planetary(3).derive()["sun0.tangential"]
    alone, shared = at(planetary(1).derive(), 1), at(planetary(3, stiffness=1e8).derive(), 1)
    assert [shared[f"sun{i}.tangential"] for i in range(3)] == pytest.approx([alone["sun0.tangential"] / 3] * 3)
    assert shared["S.F"] == pytest.approx(0, abs=1e-9)


def test_releases_leave_a_misfit_without_load():
    m = load("skewed_fourbar.py")
    m.release("B", "Mx", "My")
    m.release("C", "My")
    d = m.derive()
    assert d.structure.redundant == 0
    true = at(d, 1, tilt=0, shift=0)
    assert_same(at(d, 1), true, reactions(true))
