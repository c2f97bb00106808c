"""Each process here compiles one small function, which goes through the same cache as a kernel's stages."""

import ctypes
import os
import subprocess
import sys

import pytest

from symmech.kernels import clear_cache
from symmech.numeric import cache

SCRIPT = """
import sys
from symmech.numeric.jit import native
exec(f"def scaled(x): return {sys.argv[1]} * x")
function = native(scaled)
print(function(2.0), sum(function._cache_hits.values()))
"""


def start(folder, factor="1.5"):
    environment = os.environ | {"SYMMECH_CACHE_DIR": str(folder)}
    return subprocess.Popen([sys.executable, "-c", SCRIPT, factor], env=environment, stdout=subprocess.PIPE, text=True)


def answer(process):
    value, hits = process.communicate()[0].split()
    return float(value), int(hits)


def test_processes_at_once_share_a_private_cache_that_heals(tmp_path, monkeypatch):
    assert [answer(process)[0] for process in [start(tmp_path) for _ in range(3)]] == [3, 3, 3]
    (entry,) = (tmp_path / "kernels").iterdir()
    assert entry.stat().st_mode & 0o077 == entry.parent.stat().st_mode & 0o077 == 0
    assert answer(start(tmp_path)) == (3, 1)
    assert answer(start(tmp_path, "1.6")) == (3.2, 0)

    entry.write_bytes(entry.read_bytes()[:2000])
    assert answer(start(tmp_path)) == (3, 0)
    assert answer(start(tmp_path)) == (3, 1)

    entry.parent.chmod(0o777)
    assert answer(start(tmp_path)) == (3, 0)
    monkeypatch.setenv("SYMMECH_CACHE_DIR", str(tmp_path))
    (entry.parent / "notes.txt").touch()
    assert clear_cache() == 2 and [path.name for path in entry.parent.iterdir()] == ["notes.txt"]


def test_a_cache_that_cannot_be_made_only_costs_time(tmp_path):
    (tmp_path / "file").touch()
    assert answer(start(tmp_path / "file" / "cache")) == (3, 0)


@pytest.mark.parametrize("limit, kept", [(300, "abc"), (250, "bc"), (100, "c")])
def test_a_full_cache_drops_what_was_used_longest_ago(tmp_path, monkeypatch, limit, kept):
    for age, name in enumerate("abc"):
        (tmp_path / f"{name}.compiled").write_bytes(bytes(100))
        os.utime(tmp_path / f"{name}.compiled", (age, age))
    monkeypatch.setattr(cache, "FULLEST_CACHE", limit)
    cache.make_room(tmp_path)
    assert sorted(path.stem for path in tmp_path.iterdir()) == list(kept)


def test_code_compiles_uncached_if_numba_changes_its_internals(monkeypatch, tmp_path):
    from numba.core import ccallback

    from symmech.numeric.jit import stage_code

    def stage(row, const, table, lanes):
        row[0] = 41.5 + lanes

    monkeypatch.setenv("SYMMECH_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(ccallback.CFunc, "__init__", without_positional_options(ccallback.CFunc.__init__))
    number = ctypes.c_double()
    stage_code(stage).ctypes(*[ctypes.pointer(number)] * 3, 1)
    assert number.value == 42.5 and not list(tmp_path.rglob("*.compiled"))


def without_positional_options(init):
    return lambda self, function, signature, **options: init(self, function, signature, **options)
