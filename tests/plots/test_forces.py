import numpy as np
import pytest

import symmech as sm
from symmech import plots
from symmech.plots.free_bodies import acting_on
from tests.plots.pictures import arrows, blank, collisions, words
from tests.support import at, derived
from tests.support.machines import beam
from tests.support.random_models import dyad_chain


def assert_closes(d, position, dyad):
    ax = plots.force_polygon(d, position, dyad, blank())
    sides, true = arrows(ax, "side"), at(d, position)
    size = np.ptp(sides)
    assert np.allclose(sides[:, 1], np.roll(sides[:, 0], -1, axis=0), rtol=0, atol=1e-8 * size)
    joints = [group for group in d.structure.groups if group.pattern][dyad].joints
    drawn = [np.linalg.norm(tip - tail) for gid in ("side", "resultant", "diagonal") for tail, tip in arrows(ax, gid)]
    for joint in joints:
        assert np.isclose([0, *drawn], true[f"{joint}.F"], rtol=0, atol=1e-8 * size).any()
    assert np.allclose(arrows(ax, "diagonal")[0, 1], 0, atol=1e-8 * size)
    return sides


@pytest.mark.parametrize(
    ("script", "position", "dyad"), [("shaper.py", 1, 0), ("shaper.py", 4, 1), ("press.py", -1, 0)]
)
def test_the_force_polygon_closes_on_the_computed_reactions(script, position, dyad):
    assert_closes(derived(script), position, dyad)


@pytest.mark.parametrize("kind", ["RRP", "RPR", "PRP", "RPP"])
def test_the_force_polygon_of_any_kind_of_dyad_closes(kind):
    d = dyad_chain(3, [kind]).build().derive()
    assert_closes(d, d.program.swept.start, 0)


def test_the_normal_component_lies_along_its_link_and_the_tangential_one_across():
    d = derived("ratchet.py")
    true, sides = at(d, 4.5), assert_closes(d, 4.5, 0)
    along = np.array([true[f"coupler.C.{axis}"] - true[f"coupler.B.{axis}"] for axis in "xy"]) / 0.3
    normal, tangential = sides[:2, 1] - sides[:2, 0]
    assert normal @ along == pytest.approx(true["B.local.Fx"]) and tangential @ along == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("script", ["shaper.py", "rssr.py", "press.py"])
def test_what_a_free_body_shows_is_in_equilibrium(script):
    d = derived(script)
    for acting in acting_on(d, d.model.moving, 0.7, None).values():
        wrenches = np.array([[*a.force, *(a.moment + np.cross(a.place, a.force))] for a in acting])
        assert abs(wrenches.sum(axis=0)).max() < 1e-10 * abs(wrenches).max()


def test_a_free_body_is_lettered_with_its_loads():
    ax = plots.free_body(derived("ratchet.py"), "rocker", 1.5, blank(), units="SI")
    assert {"torque: 2600 N·m", f"C: F = {at(derived('ratchet.py'), 1.5)['C.F']:.0f} N"} <= set(words(ax))
    assert not collisions(ax)


def test_odd_names_stay_text_in_every_picture():
    m = sm.Mechanism.planar("$x^ 50%")
    m.ground({"$": (0, 0), "_D\\$": (3, 0)})
    m.body("_k$", {"$": (0, 0), "B$^$": (1, 0)})
    m.body("$c_$", {"B$^$": (0, 0), "C": (3, 0)}, mass=1)
    m.body("r\\", {"_D\\$": (0, 0), "C": (2, 0)})
    m.drive(m.revolute("$", "ground", "_k$"))
    for joint in ("B$^$", "_k$", "$c_$"), ("C", "$c_$", "r\\"), ("_D\\$", "ground", "r\\"):
        m.revolute(*joint)
    m.torque("r\\", 1)
    d, ax = m.derive(), blank()
    plots.force_polygon(d, ax=ax)
    plots.free_body(d, "$c_$", ax=ax.figure.add_subplot())
    plots.hodograph(d, "B$^$", ax.figure.add_subplot())
    sketch = plots.sketch(d, ax=ax.figure.add_subplot())
    ax.figure.set_layout_engine("none")
    ax.figure.canvas.draw()  # none of these names is valid TeX
    assert {"B$^$", "$c_$", "_D\\$"} <= set(words(sketch))


def test_a_propped_cantilever_shows_the_textbook_moments_with_sagging_below_the_bar():
    m = beam({"A": "fixed", "B": "revolute"}, span=4)
    m.line_load("bar", ["A", "B"], (0, -8))
    ax = plots.section_forces(m, "Mz", ax=blank())
    assert {"−16", "9"} <= set(words(ax))  # w L² / 8 and 9 w L² / 128
    assert all(patch.get_xy()[:, 1].max() < 1e-12 for patch in ax.patches if patch.get_label() == "positive")
    assert any(patch.get_label() == "positive" for patch in ax.patches)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: plots.force_polygon(derived("triad.py")), "no planar dyad"),
        (lambda: plots.force_polygon(derived("ratchet.py"), dyad=1), "0 for the RRR dyad"),
        (lambda: plots.free_body(derived("ratchet.py"), "roker"), "Did you mean 'rocker'"),
        (lambda: plots.free_body(derived("coupled_wheels.py"), "rod"), "beam"),
        (lambda: plots.section_forces(derived("ratchet.py")), "no bars"),
        (lambda: plots.section_forces(derived("shaft.py"), "T"), "'N' or 'Vy' or 'Mz'"),
    ],
)
def test_forces_that_are_not_there_are_refused(call, message):
    with pytest.raises(sm.SymmechError, match=message):
        call()
