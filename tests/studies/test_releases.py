from itertools import combinations

import numpy as np
import pytest

import symmech as sm
from symmech.derivations import packer
from symmech.model.joints import COMPONENTS
from symmech.numeric.evaluate import sample
from symmech.studies import compare, release_advice
from symmech.studies.joint_statics import joint_statics
from tests.support.machines import planetary, sarrus


def named(releases):
    return {f"{joint}.{c}" for joint, components in releases.components.items() for c in components}


def assert_cures(releases):
    d = releases.apply().derive()
    assert (d.structure.redundant, d.structure.idle, d.structure.mobility) == (0, 0, 1)
    return d


@pytest.fixture(scope="module")
def advice(derived):
    return release_advice(derived("skewed_fourbar"))


def test_the_classic_cure_is_a_ball_and_a_universal_joint_on_the_coupler(advice):
    assert "B: ball joint; C: universal joint" in repr(advice)
    assert advice.complete and advice.size == 3
    assert np.diff([found.peak for found in advice]).min() > -1e-3


def test_every_set_leaves_no_redundant_and_no_misfit_load(advice):
    for found in advice:
        d = assert_cures(found)
        # A reaction whose formula holds no misfit is not loaded by one.
        reactions = d.program.only(f"{joint}.{c}" for joint in "ABCD" for c in COMPONENTS)
        used = {symbol.name for step in reactions.steps if step.defines for symbol in step.uses}
        assert "M" in used and used.isdisjoint({"tilt", "shift"})


@pytest.mark.parametrize("name", ["skewed_fourbar", "bennett"])
def test_the_search_finds_what_trying_all_sets_on_a_fine_grid_finds(derived, name):
    statics = joint_statics(derived(name).model, np.linspace(0, 2 * np.pi, 720), {})
    labels = [f"{pair.name}.{COMPONENTS[c]}" for pair, c in statics.components]
    rows = np.array(list(combinations(range(len(labels)), 3)))
    rows = rows[abs(np.linalg.det(statics.stresses[100, rows])) > 1e-12]
    holds = np.linalg.svd(statics.stresses[:, rows], compute_uv=False)[..., -1]
    shares = {frozenset(labels[r] for r in row): s for row, s in zip(rows, holds.min(axis=0) / holds.max(axis=0))}
    listed = {frozenset(named(found)) for found in release_advice(derived(name))}
    assert {rows for rows, share in shares.items() if share > 0.07} <= listed
    assert listed <= {rows for rows, share in shares.items() if share > 0.03}


@pytest.mark.parametrize("name", ["bennett", "cardan"])
def test_the_peaks_are_those_of_the_released_mechanism(derived, name):
    advice = release_advice(derived(name), most=60 if name == "cardan" else 1000)
    for found in advice[0], advice[-1]:
        d = assert_cures(found)
        forces = sample(d.program, [d[f"{pair.name}.F"] for pair in d.model.pairs], 720)[1]
        assert found.peak_force == pytest.approx(forces.max(), rel=0.01, abs=1e-9)
    assert advice.complete == (name == "bennett")
    assert advice.complete or "raise `most`" in repr(advice)


def test_the_packers_base_system_is_among_the_advice():
    advice = release_advice(packer.a, joints=["B", "E", "F", "F2"])
    paper = {f"{release.pair.name}.{COMPONENTS[release.component]}" for release in packer.base.derive().model.releases}
    (found,) = (each for each in advice if named(each) == paper)
    assert found.parts == {
        "E": "ball joint",
        "F": "round guide",
        "F2": "left out",
        "B": "crowned roller without flanges",
    }
    assert found.peak_moment == pytest.approx(compare({"0": packer.base}, "C.M").peaks("C.M")["0"], rel=0.01)


def test_three_planets_call_for_a_floating_sun_rated_with_the_teeths_thrust():
    (found,) = release_advice(planetary(3), joints="S")
    assert found.components == {"S": ("Fx", "Fy")}
    assert found.peak_force == pytest.approx(100 / 0.05 / 3)  # in each planet's pin
    assert_cures(found)


def test_rigid_bodies_and_a_limited_reach_need_nothing_more():
    assert_cures(release_advice(sarrus())[0])


def test_a_rod_that_carries_the_wheels_over_dead_centre_cannot_be_released(derived):
    advice = release_advice(derived("coupled_wheels"))
    assert (advice.size, len(advice), advice.complete) == (1, 0, True)
    assert "There is no set" in repr(advice)


def test_a_determinate_mechanism_needs_no_advice(ratchet):
    assert "nothing to release" in repr(release_advice(ratchet))
    with pytest.raises(sm.SymmechError, match="no joint 'E'"):
        release_advice(ratchet, joints="E")


def test_a_set_that_loses_two_constraints_at_one_dead_centre_is_not_advised():
    """Three parallel cranks in space need their redundant one to pass dead centre, just as in the plane."""
    m, pivots = sm.Mechanism.spatial("parallel cranks"), [(0, 0, 0), (0.5, 0, 0), (0.25, 0.25, 0)]
    ground = m.ground({f"O{i}": place for i, place in enumerate(pivots)})
    plate = m.body("plate", {f"A{i}": place for i, place in enumerate(pivots)})
    for i in range(3):
        crank = m.body(f"crank{i}", {f"O{i}": (0, 0, 0), f"A{i}": (0.1, 0, 0.02)})
        m.revolute(f"O{i}", ground, crank)
        m.revolute(f"A{i}", crank, plate)
    m.drive("O0")
    m.torque("crank1", -5)
    assert not release_advice(m)
