import ast
import importlib.util
import os
import subprocess
import sys
from collections import Counter

import numpy as np
import pytest
import sympy as sp

from benchmarks.machines import RATCHET_OUTPUTS, machine
from symmech import SymmechError
from symmech.numeric import tracer
from symmech.numeric.kernel import Kernel
from symmech.numeric.standalone import source, write
from symmech.symbolic.curve import Curve, Pieces
from symmech.symbolic.step import Define, Fault, Require, Stage, Topic
from tests.kernels.programs import fourbar, newton_fourbar, program, q


def load(path, name="kernel"):
    spec = importlib.util.spec_from_file_location(name, path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def test_a_written_kernel_runs_without_symmech_and_sympy(tmp_path):
    write(fourbar(3, 1, 3, 1), tmp_path / "linkage.py", ["angle", "rate"])
    script = """
import pickle, sys
sys.modules.update(symmech=None, sympy=None, mpmath=None, jinja2=None, pandas=None)
import numpy as np, linkage
positions = np.linspace(0, 4 * np.pi, 9)
assert np.allclose(pickle.loads(pickle.dumps(linkage.sweep))(positions)["angle"], positions, atol=1e-11)
assert linkage.summary(positions, "nan", a=[1, 0.5, 9]).assembled.tolist() == [True, True, False]
try:
    linkage.sweep(positions, a=2, b=2, c=1.5)
except linkage.SymmechError as error:
    print(ascii(str(error)))
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert r"-86.4\xb0 to 86.4\xb0" in done.stdout, done.stderr


def test_its_errors_are_symmechs_where_that_is_loaded(tmp_path):
    with pytest.raises(SymmechError, match="Joint C cannot close"):
        load(write(fourbar(3, 2, 2, 1.5), tmp_path / "kernel.py")).sweep(3.0)


def test_a_kernel_written_over_another_is_never_stale(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    for factor in 2, 3:
        path = write(program({"y": factor * q}), tmp_path / "kernel.py")
        os.utime(path, (0, 0))
        assert load(path, f"name{factor}").sweep(1.0)["y"] == factor


def test_table_data_travels_inside_it(tmp_path):
    knots = np.sort(np.random.default_rng(0).uniform(0, 6, 2000))
    pairs = zip(np.sin(knots[:-1]).tolist(), (np.diff(np.sin(knots)) / np.diff(knots)).tolist())
    steps = program({"y": Curve(q, Pieces("load", tuple(knots.tolist()), tuple(pairs), False), 0)})
    positions = np.linspace(knots[0], knots[-1], 999)
    found = load(write(steps, tmp_path / "kernel.py")).sweep(positions)["y"]
    assert found == pytest.approx(np.interp(positions, knots, np.sin(knots)), abs=1e-14)


def test_odd_names_stay_text(tmp_path):
    names = [
        "lambda",
        "self",
        "row",
        "i",
        "np",
        "sin",
        "a b",
        "a_b",
        "α",
        "ﬁ",
        "fi",
        "2nd",
        "",
        "t1",
        "parameters",
        "None",
    ]
    symbols = [sp.Symbol(name, real=True) for name in names]
    text, y = '"""\nraise SystemExit\\N{x} {{ 1 }} \x00\u2028é\\', sp.Symbol("const", real=True)
    topic = Topic(Stage.LOADS, text)
    total = sum(symbol * sp.sin(q) ** power for power, symbol in enumerate(symbols))
    steps = [Define(topic, y, total), Require(topic, q < 9, Fault.RANGE, text)]
    odd = program({text: y}, steps, dict.fromkeys(symbols, 0), title=text)
    values = dict(zip(names, range(1, 99)))
    for kernel in Kernel(odd), load(write(odd, tmp_path / "kernel.py")):
        assert kernel.sweep(1.0, **values)[text] == pytest.approx(np.polyval(list(values.values())[::-1], np.sin(1)))


def test_no_two_parts_of_the_file_define_one_name():
    tree, names = ast.parse(source(fourbar(3, 1, 3, 1))), Counter()
    for statement in tree.body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            names[statement.name] += 1
        elif isinstance(statement, ast.Import | ast.ImportFrom):
            names.update(alias.asname or alias.name for alias in statement.names)
        else:
            names.update(n.id for n in ast.walk(statement) if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store))
    assert {name for name, count in names.items() if count > 1} == {"SymmechError", "SymmechWarning"}


def test_the_text_is_the_same_for_every_hash_seed():
    script = "from tests.kernels.test_formulas import every_function; from tests.kernels.programs import *\n"
    script += "from symmech.numeric.standalone import source\n"
    script += (
        "print(ascii([source(p) for p in (every_function(), fourbar(3, 1, 3, 1), newton_fourbar(3, 1, 3, 1, 1, 1))]))"
    )
    root = os.path.join(os.path.dirname(__file__), "..", "..")
    runs = (
        subprocess.check_output([sys.executable, "-c", script], cwd=root, env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert len(set(runs)) == 1


def test_the_ratchet_takes_at_most_1500_lines_and_no_part_of_newtons_method():
    text = machine("ratchet").derive().compile(RATCHET_OUTPUTS).source
    assert text.count("\n") <= 1500 and "HOMOTOPY_STEP" not in text


def test_a_written_kernel_answers_every_call_as_the_one_in_memory(tmp_path):
    linkage, positions = newton_fourbar(3, 1, 3, 1.5, 1.0, 1.0), np.linspace(0, 7, 101)
    kernel, written, rockers = Kernel(linkage), load(write(linkage, tmp_path / "kernel.py")), np.array([1, 1.2, 1.5])
    for call in (
        lambda k: k.sweep(positions)["angle"],
        lambda k: k.sweep(positions, c=1)["angle"],
        lambda k: k.sweep(positions[:3], c=rockers)["x"],
        lambda k: [getattr(k.summary(positions, c=rockers)["x"], figure) for figure in ("min", "max", "mean", "rms")],
        lambda k: k.reach(c=1).change_points,
        lambda k: k.function(c=1.2)(2.0),
    ):
        assert np.array(call(written)) == pytest.approx(np.array(call(kernel)), abs=1e-11)


def test_a_written_kernel_and_one_in_memory_can_both_compile_their_loops_over_designs(tmp_path, monkeypatch):
    linkage, rockers = fourbar(3, 1, 3, 1.5), np.linspace(1.2, 1.5, 100)
    written = load(write(linkage, tmp_path / "kernel.py", ["angle"]))
    for module in written, tracer:
        monkeypatch.setattr(module, "PATIENCE", 0)
    ours, theirs = (kernel.summary(c=rockers)["angle"].max for kernel in (Kernel(linkage, ["angle"]), written))
    assert written.HOT_LOOP.compiled and theirs == pytest.approx(ours, rel=1e-13)
