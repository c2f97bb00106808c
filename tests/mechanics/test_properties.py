"""What must hold for any mechanism, on seeded random ones."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.support import assert_consistent, assert_same, at, reactions
from tests.support.random_drives import STAGES, drive_train
from tests.support.random_models import DYADS, SPATIAL_LOOPS, dyad_chain, overconstrained, spatial_loop

SEEDS = st.integers(0, 10**6)
CHAINS = st.builds(dyad_chain, SEEDS, st.lists(st.sampled_from(DYADS), min_size=1, max_size=3), st.sampled_from("RP"))
LOOPS = st.builds(spatial_loop, SEEDS, st.sampled_from(["RSSR", "RSSP", "RCCC", "RUSR"]))
DRAWINGS = CHAINS | LOOPS


def examples(count):
    return settings(max_examples=count, deadline=None, derandomize=True, database=None, phases=[Phase.generate])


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


@examples(15)
@given(DRAWINGS, st.sampled_from([0, 0.02]))
def test_equilibrium_and_power_balance_hold(drawing, friction):
    assert_consistent(drawing.build(friction=friction).derive(), [0])


@examples(5)
@given(DRAWINGS)
def test_the_kernel_equals_evaluate(drawing):
    d = drawing.build().derive()
    names = reactions(d.outputs)
    result = d.compile(names).sweep([0])
    assert_same({name: result[name][0] for name in names}, at(d), names, 1e-11)


@examples(6)
@given(CHAINS | st.builds(spatial_loop, SEEDS, st.just("RRRR")), st.booleans())
def test_the_force_method_equals_the_displacement_method(drawing, in_space):
    m = drawing.build(beams=True, in_space=in_space)
    first, second = (at(m.derive(method=method)) for method in ("force", "stiffness"))
    assert_same(first, second, reactions(first))
    assert_same(first, second, [name for name in first if name.endswith(".elastic")])


@pytest.mark.parametrize(("kind", "loop", "local"), [("cardan", 3, 10), ("sarrus", 1, 0), ("plane", 6, 0)])
def test_overconstrained_loops_may_be_typed_in_floats_and_millimetres(kind, loop, local):
    m = overconstrained(1, kind).build(scale=1000, beams=True)
    d = m.derive()
    assert (d.structure.loop, d.structure.local, d.structure.undetermined) == (loop, local, ())
    assert_same(at(m.derive(method="stiffness")), at(d), reactions(d.outputs), 1e-11)


@examples(8)
@given(DRAWINGS, SEEDS)
def test_the_order_of_declaration_changes_nothing(drawing, seed):
    first, second = at(drawing.build().derive()), at(drawing.build(shuffle=seed).derive())
    assert_same(first, second, reactions(first) + invariant(first))


@examples(8)
@given(DRAWINGS, st.sampled_from(["J1", "J2", "J3"]))
def test_swapping_a_joints_bodies_reverses_its_wrench(drawing, joint):
    first, second = at(drawing.build().derive()), at(drawing.build(swap=[joint]).derive())
    signs = {name: -1 if name.startswith(f"{joint}.") else 1 for name in reactions(first)}
    assert_same(first, {name: sign * second[name] for name, sign in signs.items()}, signs)


@examples(8)
@given(DRAWINGS, SEEDS)
def test_moving_the_whole_machine_changes_nothing(drawing, seed):
    first = at(drawing.build().derive())
    assert_same(first, at(drawing.build(moved=seed).derive()), invariant(first))


@examples(6)
@given(DRAWINGS, st.sampled_from([1000, 1 / 0.0254]))
def test_other_units_of_length_give_the_same_structure_and_forces(drawing, scale):
    first, second = drawing.build().derive(), drawing.build(scale).derive()
    assert first.structure == second.structure
    forces = [name for name in first.outputs if name.endswith(".F")]
    assert_same({name: value * scale for name, value in at(first).items()}, at(second), forces)
