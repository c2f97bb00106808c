import io
import os
import runpy
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import symmech as sm
from symmech.checks import Check, Checks
from symmech.cli import console, main
from symmech.cli.folder import filling
from symmech.derivation import Derivation
from tests.support import DATA

COMMAND = [sys.executable, "-m", "symmech"]
MACHINES = "from sympy import cos\nfrom tests.support.machines import *\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def symmech(capsys):
    def call(*words, script=None, status=0):
        if script is not None:
            Path("model.py").write_text(script, encoding="utf-8")
        found, printed = main(words), capsys.readouterr()
        assert found == status, printed.err
        return printed

    return call


@pytest.fixture
def without_report(monkeypatch):
    """The report takes most of a run's time, and one test of it is enough."""
    monkeypatch.setattr(Derivation, "report", lambda self, path, **options: path)


def read(path):
    return np.genfromtxt(path, delimiter=",", names=True, deletechars="")


def test_the_ratchet_prints_its_published_peak_and_writes_files_that_agree(symmech):
    assert "968.4 N·m" in symmech("run", "ratchet").out
    folder = Path("ratchet_results")
    assert os.listdir() == [folder.name]
    assert all(
        (folder / name).stat().st_size for name in ("ratchet.tex", "ratchet_torque.png", "ratchet_hodograph.png")
    )
    table = read(folder / "ratchet.csv")
    assert len(table) == 720 and table["A.drive"].max() == pytest.approx(968.391, abs=0.05)
    assert callable(runpy.run_path(str(folder / "ratchet_kernel.py"))["sweep"])


def test_a_driver_that_cannot_turn_fully_is_swept_over_its_reach(symmech, without_report):
    out = symmech(
        "run", "model.py", "--out", "a/b", "--output", "A.F?", script=MACHINES + "lone = fourbar(3, 2, 2, 1.5)"
    ).out
    limit = np.arccos((3**2 + 2**2 - 3.5**2) / (2 * 3 * 2))
    assert f"cannot turn fully: its reachable range, -{np.degrees(limit):.1f}° to {np.degrees(limit):.1f}°" in out
    table = read("a/b/fourbar.csv")
    assert table.dtype.names == ("position", "A.drive", "A.Fx", "A.Fy") and "N·m" not in out
    assert np.allclose(table["position"][[0, -1]], [-limit, limit], atol=0.01) and np.isfinite(table["A.drive"]).all()


def test_a_self_locking_range_is_a_gap_and_one_plain_warning(symmech, without_report):
    script = MACHINES + "m = slider_crank('G', mu=0.3, at=3.4)"
    printed = symmech("run", "model.py", "--output", "G.drive", script=script)
    assert printed.err.count("symmech: warning: ") == 1 and "lock" in printed.err and ".py" not in printed.err
    assert "Peak driving force" in printed.out and "has no value at some positions" in printed.out
    assert 0 < np.isnan(read("slider_crank_results/slider_crank.csv")["G.drive"]).mean() < 1


def test_a_load_table_that_ends_too_soon_is_refused_and_not_left_as_a_gap(symmech):
    script = """
import symmech
m = symmech.Mechanism.planar("wheel")
A = m.revolute("A", m.ground({"A": (0, 0)}), m.body("wheel", {"A": (0, 0)}))
m.drive(A)
m.torque("wheel", symmech.Table([0, 1, 2], [5, 6, 7], periodic=False)(A.position))
"""
    assert "positions between 114.6° and 360°" in symmech("run", "model.py", script=script, status=1).err
    assert os.listdir() == ["model.py"]


def test_a_structure_prints_its_reactions_with_the_values_set(symmech, without_report):
    out = symmech("run", str(DATA / "models/shaft.py"), "--set", "e=0", "--set", "P=3200", "--method", "stiffness").out
    assert ["B.F", "2200"] in [line.split() for line in out.splitlines()]  # 11/16 of the load
    assert Path("shaft_results/shaft_bending.png").exists()


def test_a_cam_gets_its_profiles(symmech, without_report):
    symmech("run", "model.py", "--output", "B.normal", script=MACHINES + "m = disc_cam(lambda a: 0.05 + cos(a) / 100)")
    assert {path.suffix for path in Path("disc_cam_results").glob("*_cam_B.*")} == {".csv", ".dxf", ".png"}


def test_varied_designs_are_swept_over_the_longest_period(symmech):
    script = """import symmech as sm, sympy
m = sm.Mechanism.planar("wheel")
(n,) = m.parameters(n=1)
wheel = m.body("wheel", {"O": (0, 0)})
m.drive(O := m.revolute("O", m.ground({"O": (0, 0)}), wheel))
m.torque(wheel, -sympy.sin(O.position / n))
"""
    symmech("run", "model.py", "--vary", "n=1,2", script=script)
    assert read("wheel_results/wheel_designs.csv")["O.drive.min"] == pytest.approx([-1, -1])


def test_varying_a_parameter_tabulates_the_designs_and_names_those_that_fail(symmech):
    printed = symmech("run", "ratchet", "--vary", "a=0.06:0.2:3", "--output", "A.drive")
    assert "968.4 N·m" in printed.out and "cannot close in 1 of 3 designs" in printed.err
    assert list(read("ratchet_results/ratchet_designs.csv")["a"]) == [0.06, 0.13, 0.2]


def test_check_prints_the_structure_and_fails_when_a_check_does(symmech, monkeypatch):
    out = symmech("check", "ratchet").out
    assert "mobility 1" in out and "virtual power" in out and "FAILED" not in out
    monkeypatch.setattr("symmech.checks.kernel.check", lambda *given: Checks((Check("joints close", 1, 0, "C"),)))
    assert "joints close" in symmech("check", "ratchet", status=1).err


@pytest.mark.parametrize(
    ("words", "script", "message"),
    [
        (["rachet"], None, "Did you mean 'ratchet'"),
        (["ratchet:n"], None, "no mechanism called 'n'"),
        (["ratchet", "--set", "xD=1"], None, "Did you mean 'x_D'"),
        (["ratchet", "--set", "a"], None, "NAME=VALUE"),
        (["ratchet", "--set", "m_1=-1"], None, "negative"),
        (["ratchet", "--set", "b=5"], None, "cannot be assembled"),
        (["ratchet", "--set", "a=0.2", "--range", "-180deg:180deg"], None, "reachable range"),
        (["ratchet", "--output", "A.driev"], None, "Did you mean 'A.drive'"),
        (["ratchet", "--method", "stiffness", "--energy", "bending"], None, "force method"),
        (["ratchet", "--out", "model.py/results"], "", "Cannot write"),
        (["model.py"], "x = 1\ndef (", "model.py, line 2: SyntaxError"),
        (["model.py"], "def f():\n    return 1 / 0\nf()", "model.py, line 2: ZeroDivisionError"),
        (["model.py"], "import sys\nsys.exit(0)", "line 2: The script exits"),
        (["model.py"], "from sympy.abc import q\nF = 1 if q > 0 else 0", "sympy.Piecewise"),
        (["model.py"], "import numpy\nfrom sympy.abc import q\nnumpy.sin(q)", "sympy.sin"),
        (["model.py"], "import math\nfrom sympy.abc import q\nmath.sin(q)", "sympy.sin"),
        ([str(DATA / "reference" / "ratchet.csv")], None, "not a Python script"),
        (["model.py"], "x = 1", "builds no mechanism"),
        (
            ["model.py"],
            MACHINES + "m = fourbar(3, 1, 3, 2)\nm.force('crank', 'Q', (1, 0))",
            "line 4: A force needs a point",
        ),
        (["model.py"], MACHINES + "a, b = planetary(), planetary()", "Choose one, as in model.py:a"),
        (["model.py"], MACHINES + "m = planetary()\nUNITS = 'mm'", "UNITS"),
    ],
)
def test_a_refusal_is_a_message_and_leaves_no_files(symmech, words, script, message):
    assert message in symmech("run", *words, script=script, status=1).err
    assert set(os.listdir()) <= {"model.py"}


@pytest.mark.parametrize("failing", range(4))
def test_a_failure_while_results_move_in_leaves_the_old_ones_whole(failing, monkeypatch):
    Path("out").mkdir()
    for name in "ab":
        Path("out", name).write_text("old")
    calls, replace = iter(range(99)), os.replace

    def flaky(source, target):
        if next(calls) == failing:
            raise OSError(28, "No space left on device")
        replace(source, target)

    monkeypatch.setattr(os, "replace", flaky)
    with pytest.raises(sm.SymmechError, match="No space"), filling(Path("out"), Path(__file__)) as folder:
        for name in "ab":
            (folder / name).write_text("new")
    assert {path.name: path.read_text() for path in Path("out").iterdir()} == {"a": "old", "b": "old"}


def test_a_result_never_replaces_the_models_script():
    script = Path("m_kernel.py")
    script.write_text("mine")
    with pytest.raises(sm.SymmechError, match="own script"), filling(Path(), script) as folder:
        (folder / script.name).write_text("generated")
    assert script.read_text() == "mine"


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
def test_ctrl_c_stops_a_run_without_a_traceback_or_files():
    with subprocess.Popen([*COMMAND, "run", "ratchet"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        assert os.listdir()
        process.send_signal(signal.SIGINT)
        err = process.communicate()[1]
    assert process.returncode == 130 and b"interrupted" in err and b"Traceback" not in err and not os.listdir()


def test_a_console_without_unicode_still_gets_the_units(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "ascii", newline="\n"))
    console.say("968.4 N·m at 95° in Gelenk ä")
    assert sys.stdout.buffer.getvalue() == b"968.4 N*m at 95 deg in Gelenk a\n"


def test_help_version_and_list_import_nothing_heavy():
    script = """
import sys
from symmech.cli import main
assert [main(words) for words in (["--version"], ["run", "--help"], ["list"], [])] == [0, 0, 0, 2]
assert not {"numpy", "sympy", "numba", "matplotlib"} & set(sys.modules)
"""
    out = subprocess.run([sys.executable, "-c", script], check=True, capture_output=True, text=True).stdout
    assert sm.__version__ in out and "--vary" in out and "shaper" in out


def test_the_cache_can_be_cleared(symmech, monkeypatch, tmp_path):
    monkeypatch.setenv("SYMMECH_CACHE_DIR", str(tmp_path))
    Path("kernels").mkdir()
    Path("kernels/old.compiled").touch()
    assert "Removed 1 " in symmech("clear-cache").out and not os.listdir("kernels")


@pytest.mark.parametrize(
    "load, words", [("cos(q / 2)", "motion and loads repeat after 2 turns"), ("q", "The loads do not repeat")]
)
def test_a_run_says_whether_the_loads_repeat(symmech, without_report, load, words):
    script = f"""{MACHINES}import symmech
m = symmech.Mechanism.planar("wheel")
A = m.revolute("A", m.ground({{"A": (0, 0)}}), m.body("wheel", {{"A": (0, 0)}}))
m.drive(A)
q = A.position
m.torque("wheel", {load})
"""
    assert words in symmech("run", "model.py", script=script).out


def test_a_range_that_looks_like_degrees_gets_a_hint(symmech, without_report):
    script = MACHINES + "m = fourbar(3, 2, 2, 1.5)"
    assert "write 0:360deg" in symmech("run", "model.py", "--range", "0:360", script=script, status=1).err


def test_a_table_may_have_decimal_commas(symmech):
    symmech("run", "ratchet", "--vary", "a=0.05,0.06", "--output", "A.drive", "--decimal-comma")
    assert next(Path().glob("*/*.csv")).read_text().splitlines()[1].startswith("0,05;")
