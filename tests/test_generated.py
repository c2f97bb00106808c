import os
import runpy
import subprocess
import sys
from pathlib import Path
from xml.etree.ElementTree import canonicalize
from zipfile import ZipFile

import numpy as np
import pytest

from symmech.derivations import ratchet
from tests.support import at

GENERATED = Path(__file__).parent.parent / "generated"


def contents(path):
    """Of a workbook, its parts, since versions of zlib and of the XML writer differ in their bytes."""
    if path.suffix != ".xlsx":
        return path.read_bytes()
    with ZipFile(path) as archive:
        return {name: canonicalize(archive.read(name)) for name in archive.namelist() if name != "docProps/app.xml"}


def test_the_generated_files_are_current_under_any_hash_seed(tmp_path):
    environment = os.environ | {"PYTHONHASHSEED": "random"}
    subprocess.run([sys.executable, GENERATED / "rebuild.py", tmp_path], check=True, env=environment)
    stored = {path.name: contents(path) for path in GENERATED.glob("*.*") if path.name != "rebuild.py"}
    fresh = {path.name: contents(path) for path in tmp_path.iterdir()}
    stale = [name for name in stored.keys() | fresh.keys() if stored.get(name) != fresh.get(name)]
    assert not stale, "Run `python generated/rebuild.py`."


def test_a_stored_kernel_computes_its_derivation():
    result = runpy.run_path(str(GENERATED / "ratchet_kernel.py"))["sweep"](np.linspace(0, 2 * np.pi, 3600))
    assert np.abs(result["A.drive"]).max() == pytest.approx(968.391, abs=0.001)
    assert result["C.Fx"][0] == pytest.approx(at(ratchet.m.derive(), 0)["C.Fx"], rel=1e-12)
