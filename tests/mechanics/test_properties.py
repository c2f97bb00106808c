"""What must hold for any mechanism, on seeded random ones."""

from functools import cache

import pytest

from tests.support import assert_consistent, assert_same, at, reactions
from tests.support.random_drives import STAGES, drive_train
from tests.support.random_models import DYADS, SPATIAL_LOOPS, dyad_chain, overconstrained, spatial_loop

# Between them, these have every dyad as the first of a chain and as a later one, and both kinds of driver.
DRAWINGS = {
    "RRR": dyad_chain(11, ["RRR"], "P"),
    "RRP RPR": dyad_chain(12, ["RRP", "RPR"]),
    "RPR PRP RRR": dyad_chain(13, ["RPR", "PRP", "RRR"]),
    "PRP RPP": dyad_chain(14, ["PRP", "RPP"], "P"),
    "RPP RRP": dyad_chain(15, ["RPP", "RRP"]),
    **{letters: spatial_loop(16, letters) for letters in ("RSSR", "RSSP", "RCCC", "RUSR")},
}
EACH_DRAWING = pytest.mark.parametrize("drawn", DRAWINGS)


@cache
def as_drawn(drawn):
    """The derivation that the changed models are compared with, and its outputs in the assembly pose."""
    d = DRAWINGS[drawn].build().derive()
    return d, at(d)


def invariant(values):
    return [name for name in values if name.endswith((".F", ".drive", ".rate", ".accel"))]


@pytest.mark.parametrize("scale", [1, 1000])
@pytest.mark.parametrize("kind", DYADS)
def test_every_dyad_assembles_as_drawn_and_in_closed_form(kind, scale):
    d = dyad_chain(DYADS.index(kind) + scale, [kind, kind]).build(scale).derive()
    assert [group.pattern or group.kind for group in d.structure.groups] == ["driver", kind, kind]
    assert all(hasattr(step, "expr") for step in d.steps)
    assert max(abs(value) for name, value in at(d).items() if name.endswith(".position")) < 1e-12 * scale
    assert_consistent(d, [0, 0.01])


@pytest.mark.parametrize("letters", SPATIAL_LOOPS)
def test_general_spatial_loops_assemble_as_drawn(letters):
    d = spatial_loop(1, letters).build(beams=letters == "RRRR").derive()
    assert max(abs(value) for name, value in at(d).items() if name.endswith(".position")) < 1e-10
    assert_consistent(d, [0.002])


@pytest.mark.parametrize("letters", ["HUSR", "RKSR"])
def test_loops_with_screws_and_universal_joints_assemble_as_drawn(letters):
    d = spatial_loop(1, letters).build(friction=0.02).derive()
    assert max(abs(value) for name, value in at(d).items() if name.endswith(".position")) < 1e-10
    assert_consistent(d, [0.002])


@pytest.mark.parametrize("seed", range(3))
def test_drive_trains_have_their_ratio_and_pass_every_check(seed):
    stages = [STAGES[:1], STAGES[1:4], STAGES[4:]][seed]
    m, ratio = drive_train(seed, stages, beams=seed == 0, friction=0.05 * (seed == 2))
    d = m.derive()
    assert at(d)[f"A{len(stages)}.rate"] == pytest.approx(3 * ratio)
    assert_consistent(d, [0.4])


@EACH_DRAWING
@pytest.mark.filterwarnings("ignore:Joint .* has friction, but never moves")
def test_equilibrium_and_power_balance_hold_with_friction(drawn):
    assert_consistent(DRAWINGS[drawn].build(friction=0.02).derive(), [0])


@pytest.mark.parametrize("drawn", ["RPR PRP RRR", "PRP RPP", "RSSR", "RCCC"])
def test_the_kernel_equals_evaluate(drawn):
    d, found = as_drawn(drawn)
    names = reactions(d.outputs)
    result = d.compile(names).sweep([0])
    assert_same({name: result[name][0] for name in names}, found, names, 1e-11)


@pytest.mark.parametrize(
    ("drawn", "in_space"), [("RRR", True), ("RPP RRP", True), ("RPR PRP RRR", False), ("PRP RPP", False)]
)
def test_the_force_method_equals_the_displacement_method(drawn, in_space):
    m = DRAWINGS[drawn].build(beams=True, in_space=in_space)
    first, second = (at(m.derive(method=method)) for method in ("force", "stiffness"))
    assert_same(first, second, reactions(first))
    assert_same(first, second, [name for name in first if name.endswith(".elastic")])


@pytest.mark.parametrize(("kind", "loop", "local"), [("cardan", 3, 10), ("sarrus", 1, 0), ("plane", 6, 0)])
def test_overconstrained_loops_may_be_typed_in_floats_and_millimetres(kind, loop, local):
    m = overconstrained(1, kind).build(scale=1000, beams=True)
    d = m.derive()
    assert (d.structure.loop, d.structure.local, d.structure.undetermined) == (loop, local, ())
    assert_same(at(m.derive(method="stiffness")), at(d), reactions(d.outputs), 1e-11)


@EACH_DRAWING
def test_the_order_of_declaration_changes_nothing_and_swapping_a_joints_bodies_reverses_its_wrench(drawn):
    (_, first), seed = as_drawn(drawn), list(DRAWINGS).index(drawn)
    joint = f"J{1 + seed % 3}"
    second = at(DRAWINGS[drawn].build(shuffle=seed, swap=[joint]).derive())
    signs = {name: -1 if name.startswith(f"{joint}.") else 1 for name in reactions(first)}
    assert_same(first, {name: sign * second[name] for name, sign in signs.items()}, signs)
    assert_same(first, second, [name for name in invariant(first) if not name.startswith(f"{joint}.")])


@EACH_DRAWING
def test_moving_the_whole_machine_and_other_units_of_length_give_the_same_structure_and_forces(drawn):
    (d, first), seed = as_drawn(drawn), list(DRAWINGS).index(drawn)
    scale = [1000, 1, 1 / 0.0254][seed % 3]
    other = DRAWINGS[drawn].build(scale, moved=seed).derive()
    assert d.structure == other.structure
    names = invariant(first) if scale == 1 else [name for name in first if name.endswith(".F")]
    assert_same({name: value * scale for name, value in first.items()}, at(other), names)
