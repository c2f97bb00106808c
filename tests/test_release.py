"""The examples of the first release's manual and notebooks, as they were. Every later release must run them."""

import runpy
import shutil

import matplotlib.pyplot as plt
import pytest

from tests.support import DATA
from tests.test_docs import PAGES, ROOT, examples

CURRENT = {"\n".join(examples(page)) for page in PAGES}  # these run as part of the manual
SCRIPTS = [path for path in sorted(DATA.glob("release/*.py")) if path.read_text(encoding="utf-8") not in CURRENT]


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script.stem)
def test_a_released_example_still_runs(script, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "generated").mkdir()  # a notebook imports the stored kernel
    shutil.copy(ROOT / "generated" / "ratchet_kernel.py", tmp_path / "generated")
    runpy.run_path(str(script), {"display": repr})
    plt.close("all")
