"""What the exported files hold, and what is refused."""

import ast
import re
import subprocess

import numba
import numpy as np
import openpyxl
import pytest

import symmech as sm
from symmech import SymmechError
from symmech.cli import main
from tests.numeric.export.targets import STRICT, Call, c, missing, module
from tests.support import at, derived

NINE = ["A.drive", *(f"{joint}.F{axis}" for joint in "ABCD" for axis in "xy")]
needs_gcc = pytest.mark.skipif(bool(missing(".c")), reason=str(missing(".c")))


def test_the_ratchet_is_a_short_module_of_the_derivations_names(tmp_path):
    text = derived("ratchet.py").export(tmp_path / "ratchet.py", NINE).read_text()
    assert len(text.splitlines()) <= 250
    imports = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Import | ast.ImportFrom)]
    assert {getattr(node, "module", node.names[0].name) for node in imports} == {"math", "numpy", "numba"}
    assert "# Reactions: rocker and coupler" in text and "    R_Cx = " in text


def test_the_function_of_one_position_runs_in_compiled_code(tmp_path):
    d = derived("ratchet.py")
    loaded = module(d.export(tmp_path / "rocker.py", ["D.position"]))
    rocker = loaded["rocker"]
    assert numba.njit(lambda: rocker(20, a=0.05)[0])() == pytest.approx(at(d, 20, a=0.05)["D.position"])
    with pytest.raises(TypeError, match="no parameter 'z'"):
        loaded["sweep"]([0.0], z=1)


@needs_gcc
def test_c_has_no_state_and_calls_only_libm(tmp_path):
    path = derived("triad.py").export(tmp_path / "triad.c", ["A.drive"])
    subprocess.run([*STRICT, "-fno-pic", "-fno-stack-protector", "-c", path, "-o", tmp_path / "triad.o"], check=True)
    symbols = re.findall(r" (\w) (\S+)", subprocess.check_output(["nm", tmp_path / "triad.o"], text=True))
    assert not [name for kind, name in symbols if kind in "bBdDC"]
    assert {name for kind, name in symbols if kind == "U"} <= {"sqrt", "rint", "floor", "fmax", "atan2"}


@needs_gcc
def test_the_self_test_notices_a_changed_formula(tmp_path):
    d = derived("ratchet.py")
    path = d.export(tmp_path / "ratchet.c", NINE)
    path.write_text(path.read_text().replace("9.81", "9.8101"))
    assert not next(c([Call(path, np.zeros(1), dict(d.parameters), 9)], "-O2")).passes


@needs_gcc
def test_a_motion_without_a_period_is_followed_as_far_as_asked(tmp_path):
    m, guide = sm.Mechanism.planar("timed"), sm.Axis((0, 0), (1, 0))
    ground, slider = m.ground({"O": (0, 0), "G": guide}), m.body("slider", {"B": (0, 0), "G": guide})
    crank, rod = m.body("crank", {"O": (0, 0), "A": (1, 0)}), m.body("rod", {"A": (0, 0), "B": (3, 0)})
    m.prescribe(m.revolute("O", ground, crank), 2 * m.time())
    m.revolute("A", crank, rod)
    m.revolute("B", rod, slider)
    m.prismatic("G", ground, slider)
    m.assemble(at=0.5, near={"B": (3.4, 0)})
    d, times = m.derive(), np.array([1.0, 40.0, 1e4])
    path = d.export(tmp_path / "timed.c", ["A.position"], positions=[50])
    (angles,) = next(c([Call(path, times, dict(d.parameters), 1)])).rows
    assert angles[:2] == pytest.approx(-2 * times[:2] - np.arcsin(np.sin(2 * times[:2]) / 3))
    assert np.isnan(angles[2])


def test_a_workbook_is_live_has_charts_and_is_the_same_each_time(tmp_path):
    paths = [derived("ratchet.py").export(tmp_path / name, NINE, positions=[0, 1]) for name in ("a.xlsx", "b.xlsx")]
    assert paths[0].read_bytes() == paths[1].read_bytes()
    book = openpyxl.load_workbook(paths[0])
    assert dict(book["Parameters"].values) == derived("ratchet.py").parameters
    header, *rows = book["Sweep"].values
    assert header == ("position", *NINE) and [row[0] for row in rows] == [0, 1]
    assert all(cell.startswith("=") for row in rows for cell in row[1:])
    assert len(book["Parameters"]._charts) == 2


@pytest.mark.parametrize(
    ("model", "name", "outputs", "words"),
    [
        ("triad.py", "triad.xlsx", None, "cannot hold an iteration.*Export to .py, .c or .m"),
        ("ratchet.py", "ratchet.f90", None, "The suffixes are"),
        ("ratchet.py", "four-bar.c", None, "such as four_bar.c"),
        ("ratchet.py", "sweep.py", None, "cannot be called 'sweep'"),
        ("ratchet.py", "ratchet.m", [], "at least one output"),
        ("ratchet.py", "ratchet.m", ["A.driev"], "A.drive"),
        ("ratchet.py", "mine.c", NINE, "mine.h is not an export"),
    ],
)
def test_a_refusal_names_the_cure_and_writes_nothing(tmp_path, model, name, outputs, words):
    (tmp_path / "mine.h").write_text("int mine;")
    with pytest.raises(SymmechError, match=words):
        derived(model).export(tmp_path / name, outputs)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("mine.h", "int mine;")]


def test_the_command_line_exports_with_the_values_set_as_defaults(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["export", "ratchet", "r.c", "r.m", "--output", "A.F?", "--set", "a=0.05"]) == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["r.c", "r.h", "r.m"]
    assert "'a', 0.05," in (text := (tmp_path / "r.m").read_text()) and "'A.Fx', 'A.Fy'}" in text
