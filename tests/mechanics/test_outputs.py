"""The supplementary outputs: bodies' angles, magnitudes and transmission angles."""

import math

import pytest

import symmech as sm
from tests.support import at, derived, machines, wrapped
from tests.support.random_models import dyad_chain


@pytest.mark.parametrize("seed, kinds", [(1, ["RRR", "RPR"]), (2, ["RRP", "PRP"])])
def test_a_bodys_angle_is_that_of_the_line_between_its_points(seed, kinds):
    d = dyad_chain(seed, kinds).build().derive()
    values = at(d, 0.05)
    for body in d.model.moving:
        start, end = list(body.points)[:2]
        x, y, _ = (body.points[end].origin - body.points[start].origin).map(float)
        dx, dy = (values[f"{body.name}.{end}.{axis}"] - values[f"{body.name}.{start}.{axis}"] for axis in "xy")
        assert abs(wrapped(math.atan2(dy, dx) - math.atan2(y, x) - values[f"{body.name}.angle"])) < 1e-10


def test_a_bodys_angle_counts_whole_turns():
    d = machines.fourbar(1, 3, 3.2, 2.5).derive()  # a drag link, all of whose links turn fully
    before, after = at(d, 1), at(d, 1 + 4 * math.pi)
    for body in d.model.moving:
        assert after[f"{body.name}.angle"] - before[f"{body.name}.angle"] == pytest.approx(4 * math.pi)


def test_supplementary_outputs_and_their_derivatives_come_last():
    d = derived("ratchet.py")
    names = d.differentiate("a").outputs
    assert names.index("A.M") > names.index("shaking.Mz/a")
    assert d.outputs.index("shaking.F") > d.outputs.index("rocker.alpha")
    values = at(d, 1)
    assert values["shaking.F"] == pytest.approx(math.hypot(values["shaking.Fx"], values["shaking.Fy"]))
    assert values["A.M"] == 0 != values["A.drive"]


def test_a_joint_without_a_transmission_angle_says_so_and_is_not_undetermined():
    d = derived("ratchet.py")
    assert "C.transmission" in d and not d.structure.undetermined
    with pytest.raises(sm.SymmechError, match="no transmission angle"):
        d["A.transmission"]
