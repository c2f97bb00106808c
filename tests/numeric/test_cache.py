"""Each process here compiles one small function, which goes through the same cache as a written kernel's."""

import os
import subprocess
import sys

from symmech.kernels import clear_cache

SCRIPT = """
import sys, numba
from symmech.numeric.jit import Compiler
exec(f"def scaled(x): return {sys.argv[1]} * x")
function = Compiler({}).compile(scaled, numba.cfunc, "float64(float64)")
print(function.ctypes(2.0), function.cache_hits)
"""


def start(folder, factor="1.5"):
    environment = os.environ | {"SYMMECH_CACHE_DIR": str(folder)}
    environment.pop("NUMBA_CACHE_DIR", None)
    return subprocess.Popen([sys.executable, "-c", SCRIPT, factor], env=environment, stdout=subprocess.PIPE, text=True)


def answer(process):
    value, hits = process.communicate()[0].split()
    return float(value), int(hits)


def test_processes_at_once_share_a_private_cache_that_heals(tmp_path, monkeypatch):
    assert [answer(process)[0] for process in [start(tmp_path) for _ in range(3)]] == [3, 3, 3]
    folder = tmp_path / "kernels"
    (entry,) = folder.rglob("*.nbc")
    assert folder.stat().st_mode & 0o077 == 0
    assert answer(start(tmp_path)) == (3, 1)
    assert answer(start(tmp_path, "1.6")) == (3.2, 0)

    entry.write_bytes(entry.read_bytes()[:200])
    assert [answer(start(tmp_path)) for _ in range(3)] == [(3, 0), (3, 0), (3, 1)]

    folder.chmod(0o777)
    assert answer(start(tmp_path)) == (3, 0)
    monkeypatch.setenv("SYMMECH_CACHE_DIR", str(tmp_path))
    (folder / "notes.txt").touch()
    (folder / "of_the_first_release.compiled").touch()
    assert clear_cache() == 7 and [path.name for path in folder.rglob("*") if path.is_file()] == ["notes.txt"]


def test_a_cache_that_cannot_be_made_only_costs_time(tmp_path):
    (tmp_path / "file").touch()
    assert answer(start(tmp_path / "file" / "cache")) == (3, 0)
