"""Running pdflatex."""

from __future__ import annotations

import re
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from symmech.errors import SymmechError

_INSTALL = (
    "Install TeX Live (on Debian or Ubuntu: apt install texlive-latex-recommended texlive-fonts-recommended lmodern), "
    "MacTeX or MiKTeX. A .html or .tex report needs none of them."
)


def find_pdflatex() -> str:
    program = shutil.which("pdflatex")
    if program is None:
        raise SymmechError(f"A .pdf report needs LaTeX, and pdflatex was not found. {_INSTALL}")
    return program


def typeset(source: str, files: Mapping[str, bytes]) -> bytes:
    """Returns the PDF. One pass is enough, as the document has no references and its tables have fixed widths."""
    command = [find_pdflatex(), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "report.tex"]
    with TemporaryDirectory(prefix="symmech-") as folder:
        for name, content in {**files, "report.tex": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if done.returncode == 0:
            return Path(folder, "report.pdf").read_bytes()
    log = (done.stdout + done.stderr).decode(errors="replace")
    error = re.search(r"^!.*(\n.*)?", log, re.MULTILINE)
    reason = " ".join((error[0] if error else log[-300:]).split())
    missing = re.search("not found|not loadable|can't find", reason)
    cure = (
        _INSTALL if missing else "Check the LaTeX given in `symbols`, or write a .tex and compile it to see the place."
    )
    raise SymmechError(f"pdflatex failed: {reason} {cure}")
