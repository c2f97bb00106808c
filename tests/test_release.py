"""The examples of the first release's manual and notebooks, as they were. Every later release must run them."""

import runpy

import matplotlib.pyplot as plt
import pytest

from tests.support import DATA
from tests.test_docs import PAGES, examples

CURRENT = {"\n".join(examples(page)) for page in PAGES}  # these run as part of the manual
SCRIPTS = [path for path in sorted(DATA.glob("release/*.py")) if path.read_text(encoding="utf-8") not in CURRENT]


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script.stem)
def test_a_released_example_still_runs(script, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    runpy.run_path(str(script), {"display": repr})
    plt.close("all")
