import numpy as np
import pytest
from sympy import cos, sin, sqrt

import symmech as sm
from symmech import profiles
from tests.support.machines import disc_cam


def eccentric(angle):
    """The roller's height on a disc of radius 0.04, set 0.015 off its shaft."""
    return 0.015 * cos(angle) + sqrt(0.05**2 - (0.015 * sin(angle)) ** 2)


def radii(points):
    return np.linalg.norm(points - [0, 0.015], axis=1)


def test_an_eccentric_discs_law_gives_back_its_circles_in_both_formats(tmp_path):
    m = disc_cam(eccentric, conjugate=True)
    table = np.genfromtxt(profiles.write(m, "B", tmp_path / "cam.csv", 36), delimiter=",", names=True)
    assert list(table["angle_deg"]) == list(range(0, 360, 10))
    lines = profiles.write(m, "B", tmp_path / "cam.DXF", 36).read_text().splitlines()
    entities = []
    for code, value in zip(lines[::2], lines[1::2]):
        entities += [{}] * (code == "0")
        entities[-1][int(code)] = value
    assert entities[-1] == {0: "EOF"} and [e[70] for e in entities if e[0] == "POLYLINE"] == ["1"] * 3
    for curve, radius in ("profile", 0.04), ("pitch", 0.05), ("conjugate", 0.06):
        vertices = np.array([(e[10], e[20]) for e in entities if (e[0], e.get(8)) == ("VERTEX", curve.upper())], float)
        assert np.allclose(radii(vertices), radius, rtol=1e-12)
        assert np.allclose(vertices.T, [table[f"{curve}_x"], table[f"{curve}_y"]], rtol=0, atol=1e-14)


def test_a_cam_on_a_tilted_shaft_that_only_rocks_still_gives_its_whole_flat_outline():
    m = sm.Mechanism.spatial("tilted")
    shaft, up = sm.Axis((0, 0, 0), (1, 0, 0), zero=(0, 1, 0)), sm.Axis((0, 0, 0), (0, 0, 1))
    m.ground({"A": (0, 0, 0), "O": shaft, "G": up})
    m.body("crank", {"A": (0, 0, 0)})
    m.body("disc", {"O": shaft, "B": (0, 0, 0)})
    m.body("follower", {"G": up, "B": (0, 0, 0)})
    A, O = m.revolute("A", "ground", "crank"), m.revolute("O", "ground", "disc")
    m.cam("B", O, m.prismatic("G", "ground", "follower"), law=eccentric(O.position), roller=0.01)
    m.drive(A)
    m.prescribe(O, sin(A.position) / 10)
    outline = profiles.profile(m, "B", 72)
    assert outline.conjugate is None and np.allclose(radii(outline.profile), 0.04)
    assert np.allclose(np.ptp(outline.profile, axis=0), 0.08, rtol=1e-2)


def test_an_undercut_profile_comes_with_a_warning():
    with pytest.warns(sm.SymmechWarning, match="undercuts"):
        profiles.profile(disc_cam(lambda angle: 0.05 + 0.01 * cos(4 * angle), roller=0.03), "B")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(("b", "cam.csv"), "Did you mean 'B'"), (("B", "cam.step"), r"\.csv or \.dxf"), (("B", "cam.csv", 2), "count")],
)
def test_a_refused_export_writes_nothing(arguments, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(sm.SymmechError, match=message):
        profiles.write(disc_cam(eccentric, conjugate=True), *arguments)
    assert not list(tmp_path.iterdir())
