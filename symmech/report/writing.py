"""Writing a report to a file."""

from __future__ import annotations

import re
from contextlib import ExitStack
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any

from symmech.errors import SymmechError
from symmech.files import PathLike, as_path, replacing
from symmech.report.chapters import compose, summarise
from symmech.report.draft import Draft
from symmech.report.formats import html, pdf, tex
from symmech.report.options import ReportOptions
from symmech.report.pictures import rendered

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived


def write(derivation: Derived, path: PathLike, **options: Any) -> Path:
    """Writes the whole derivation as `.tex`, `.html` or `.pdf`, by the path's suffix.

    - `at`: a position of the driver, at which every step also shows its number.
    - `parameters`: values, by name, in place of the defaults.
    - `positions`: those of the peaks and the plots, in place of the whole motion.
    - `units`: "SI" to give the results with N, N·m and so on.
    - `symbols`: LaTeX, by the name of a parameter, a step's symbol or an output.
    - `outputs`: the results to tabulate and plot. Steps that serve only other outputs are left out.
    - `figures`: whether to draw the sketch and the plots. A `.tex` gets them as `.pdf` files beside it.
    - `checks`: whether to cross-check the formulas, or else the result of a `check()` to show.
    - `summary`: True for two pages without the derivation: the inputs, the sketch, the peaks, the plots and the checks.
    """
    path = as_path(path)
    suffix = path.suffix.lower()
    if suffix not in (".tex", ".html", ".pdf"):
        raise SymmechError(
            f"Cannot tell a report's format from {path.name!r}. Let the name end in .tex, .html or .pdf."
        )
    checked = ReportOptions.checked(derivation.program, options)
    if suffix == ".pdf":
        pdf.find_pdflatex()
    document = (summarise if checked.summary else compose)(Draft(derivation, checked))
    if suffix == ".html":
        files = {path.name: html.page(document).encode()}
    else:
        names = {figure.key: f"{_plain(path.stem)}-{figure.key}.pdf" for figure in document.figures}
        files = {names[figure.key]: rendered(figure, "pdf") for figure in document.figures}
        source = tex.source(document, names)
        files = {path.name: pdf.typeset(source, files)} if suffix == ".pdf" else {path.name: source.encode(), **files}
    # No file takes its place before all are written.
    with ExitStack() as stack:
        for name, content in files.items():
            stack.enter_context(replacing(path.with_name(name))).write_bytes(content)
    return path


def _plain(stem: str) -> str:
    """Returns a file name that LaTeX takes as it is. Different stems stay different."""
    plain = re.sub(r"[^A-Za-z0-9_-]+", "_", stem)[:100]
    return plain if plain == stem else f"{plain}-{sha256(stem.encode(errors='replace')).hexdigest()[:6]}"
