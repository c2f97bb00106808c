"""pdflatex, Chromium, KaTeX and MathJax, for the tests that have them."""

import json
import os
import re
import shutil
import subprocess
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from tests.support import derived

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
RENDERERS = Path(__file__).parent / "renderers"
needs_typesetters = pytest.mark.skipif(
    not (shutil.which("node") and (RENDERERS / "node_modules").is_dir()),
    reason="KaTeX and MathJax are not installed: run `npm install` in tests/report/renderers",
)


def written(d, **options):
    """The LaTeX of a report without figures and checks."""
    with TemporaryDirectory() as folder:
        return d.report(Path(folder, "r.tex"), figures=False, checks=False, **options).read_text(encoding="utf-8")


@cache
def report_of(script, method):
    return written(derived(script, method))


def objections(displays):
    """What KaTeX and MathJax say against these displays, with their default limits."""
    command = ["node", RENDERERS / "render.js"]
    done = subprocess.run(command, input=json.dumps(displays), capture_output=True, text=True, timeout=300, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def assert_fits(path):
    """Compiles the file, and gives the log."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name]
    done = subprocess.run(command, cwd=path.parent, capture_output=True, timeout=300)
    log = path.with_suffix(".log").read_text(errors="replace")
    assert done.returncode == 0, log[-1500:]
    assert not re.findall(r"Overfull.*\n.*|Missing character.*", log)
    return log


def rendered(path, folder, width=800):
    """The page's DOM after its scripts have run."""
    flags = (
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        f"--disable-component-update --disable-sync --window-size={width},1000 --virtual-time-budget=10000 --dump-dom"
    ).split()
    flags += [f"--user-data-dir={folder}", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
    return subprocess.run([CHROMIUM, *flags, path.as_uri()], capture_output=True, text=True, timeout=120).stdout
