"""The formulas alone, as Python, C, MATLAB or a workbook. Each language is a printer and a template."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from symmech.errors import SymmechError, listing
from symmech.files import PathLike, as_path
from symmech.numeric.export import sources
from symmech.numeric.export.contents import contents_of
from symmech.numeric.specify import Names
from symmech.symbolic.program import Program

SUFFIXES = (*sources.LANGUAGES, ".xlsx")


def export(program: Program, path: PathLike, outputs: Names = None, positions: Any = None) -> Path:
    """Writes these outputs of a program, or all, in the language of the path's suffix."""
    path = check_path(path)
    contents = contents_of(program, outputs, positions)
    if language := sources.LANGUAGES.get(path.suffix.lower()):
        sources.write(contents, path, language)
    else:
        from symmech.numeric.export import workbook

        workbook.write(contents, path)
    return path


def check_path(path: PathLike) -> Path:
    """Refuses a name whose suffix is no language, or that the language cannot give to a function."""
    path = as_path(path)
    if path.suffix.lower() not in SUFFIXES:
        raise SymmechError(f"Cannot export to {path.name!r}. The suffixes are {listing(SUFFIXES)}.")
    if language := sources.LANGUAGES.get(path.suffix.lower()):
        sources.check_stem(path, language)
    return path
