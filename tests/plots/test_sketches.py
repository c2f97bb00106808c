import sys

import numpy as np
import pytest
from matplotlib.path import Path
from PIL import Image
from sympy import Symbol, cos

import symmech as sm
from symmech import plots
from symmech.plots.sketches import staged
from symmech.plots.snapshots import snapshots
from tests.plots.pictures import blank, collisions, curve, words
from tests.report.odd_models import oddly_named
from tests.support import at, derived, load
from tests.support.machines import disc_cam, fourbar, planetary, rack_and_pinion


@pytest.mark.parametrize("script", ["shaper.py", "triad.py", "shaft.py", "rssr.py", "hooke.py", "cardan.py"])
def test_a_sketch_names_every_joint_and_body_without_a_collision(script):
    d, ax = derived(script), blank()
    assert plots.sketch(d, ax=ax) is ax
    names = {name for text in words(ax) for name in text.split(", ")}
    assert names >= {part.name for part in (*d.model.pairs, *d.model.moving)}
    assert ax.get_title().startswith(d.name) and not collisions(ax)


def test_joints_and_paths_are_drawn_where_the_formulas_put_them():
    d = derived("ratchet.py")
    ax = plots.paths(d, "rocker.C", position=2, ax=blank(), parameters={"c": 0.2})
    true = at(d, 2, c=0.2)
    assert np.allclose(ax.texts[words(ax).index("C")].xy, [true["rocker.C.x"], true["rocker.C.y"]])
    assert np.allclose(np.linalg.norm(curve(ax, "rocker.C") - [0.17, 0.26], axis=1), 0.2)


def test_a_loop_that_cannot_close_is_drawn_with_its_gap_and_the_reason():
    ax = plots.sketch(fourbar(3, 1, 1, 0.5, at=0), ax=blank())
    assert [text for text in words(ax) if "gap" in text] == ["gap 0.5"]
    assert "cannot be assembled" in ax.get_title("left")


def test_parameters_that_assemble_nowhere_are_drawn_whatever_the_loads_depend_on():
    ax = plots.sketch(derived("ratchet.py"), ax=blank(), parameters={"b": 0.05})
    assert any("gap" in text for text in words(ax)) and "cannot be assembled" in ax.get_title("left")


def test_a_position_out_of_reach_is_drawn_with_its_gap():
    ax = plots.sketch(fourbar(3, 2, 2, 1.5).derive(), np.pi, blank())
    assert "gap 1.5" in words(ax) and "reachable range" in ax.get_title("left").replace("\n", " ")


def unfinished(stage):
    m = sm.Mechanism.spatial("$draft_") if stage % 2 else sm.Mechanism.planar("$draft_")
    steps = [
        lambda: m.body("no points", {}),
        lambda: m.body("$b^", {"A": (0, 0, 0), "50%": (Symbol("stray"), 1, 0)}, mass=1),
        lambda: m.body("_c", {"A": (0, 0, 0), "50%": (2, 0, 0), "G": (0, 0, 0)}),
        lambda: m.revolute("50%", "$b^", "_c"),
        lambda: m.ground({"A": (0, 0, 0), "G": (0, 0, 0)}),
        lambda: m.drive(m.prismatic("A", "ground", "$b^")),
        lambda: (
            m.gear("G", "_c", "ground", (0, 0)),
            m.force("_c", "A", (Symbol("F"), 1, 0)),
            m.assemble(near={"Z": (0, 0, 0)}),
        ),
    ]
    for step in steps[:stage]:
        step()
    return m


@pytest.mark.parametrize("stage", range(8))
def test_a_model_can_be_sketched_at_any_stage_of_writing_it(stage):
    m = unfinished(stage)
    with pytest.raises(sm.SymmechError) as refusal:
        m.derive()
    ax = plots.sketch(m, ax=blank())
    ax.figure.canvas.draw()
    assert ax.get_title("left").split() == str(refusal.value).split()


@pytest.mark.parametrize("build", [planetary, rack_and_pinion])
def test_teeth_mesh_without_overlap_all_along_the_motion(build):
    d = build().derive()
    layout = staged(d, None, None, None)[1]
    for shot in snapshots(d, np.linspace(0, 1, 7), None):
        rims = [layout.flat(shot.poses[o.body].out(o.edges[-1])) for o in layout.outlines]
        for outline, rim in zip(layout.outlines, rims):
            for other in (other for other in rims if other is not rim and len(outline.edges) == 2):
                assert Path(rim).contains_points(other).all()
            for other in (other for other in rims if other is not rim and len(outline.edges) == 1):
                assert not Path(rim).contains_points(other).any()


def test_a_cam_with_a_constant_lift_is_a_circle():
    m = disc_cam(lambda angle: 0.05 + 0 * cos(angle), conjugate=True)
    ax = plots.cam(m, "B", blank())
    for label, radius in ("profile", 0.04), ("pitch curve", 0.05), ("conjugate profile", 0.06):
        assert np.allclose(np.linalg.norm(curve(ax, label), axis=1), radius)


def test_an_animation_is_an_endless_gif_that_also_plays_in_a_notebook(tmp_path):
    animation = plots.animate(derived("ratchet.py"), tmp_path / "r.gif", frames=4, seconds=2)
    with Image.open(tmp_path / "r.gif") as gif:
        assert (gif.n_frames, gif.info["loop"], gif.info["duration"]) == (4, 0, 500)
    assert (tmp_path / "r.gif").read_bytes() == animation.gif and "data:image/gif" in animation._repr_html_()
    with pytest.raises(sm.SymmechError, match=r"\.gif"):
        plots.animate(derived("ratchet.py"), tmp_path / "r.mp4")
    assert [file.name for file in tmp_path.iterdir()] == ["r.gif"]


def test_a_slider_replots_and_says_why_a_design_fails():
    box, picture, message = plots.sliders(derived("ratchet.py"), ranges={"b": (0.01, 0.4)}).children
    before = bytes(picture.value)
    assert before.startswith(b"\x89PNG") and not message.value
    box.children[0].value = 0.01
    assert bytes(picture.value) != before and "cannot be assembled" in message.value


def test_sliders_say_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "ipywidgets", None)
    with pytest.raises(sm.SymmechError, match="pip install ipywidgets"):
        plots.sliders(load("ratchet.py"))


@pytest.mark.filterwarnings("ignore:Glyph")
def test_very_long_names_leave_room_for_the_sketch():
    ax = plots.sketch(oddly_named(), ax=blank())
    ax.figure.draw_without_rendering()
    assert max(len(text.get_text()) for text in ax.texts) <= 36
    assert ax.get_position().width > 0.5
