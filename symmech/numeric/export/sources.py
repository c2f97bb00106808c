"""Exports as source code."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

from symmech.errors import SymmechError
from symmech.files import forget_bytecode, replacing
from symmech.kernels.c_printer import CPrinter
from symmech.kernels.expression_printer import identifier
from symmech.kernels.matlab_printer import MatlabPrinter
from symmech.kernels.python_printer import PythonPrinter
from symmech.kernels.source_printer import ARGUMENTS, SourcePrinter, distinct
from symmech.numeric.export.contents import Contents, templates
from symmech.tolerances import DISCRIMINANT_GROWTH
from symmech.version import __version__

WIDTH = 116
HOMOTOPY_STEPS = 32


class Language(NamedTuple):
    """A language of source files that formulas are exported to.

    `files` maps the suffix of each file to its template. `taken` are the names that the function cannot have.
    """

    name: str
    printer: type[SourcePrinter]
    files: dict[str, str]
    taken: str


_IN_PYTHON = "sweep self_test numpy numba njit dict float len map tuple zip list bool min max enumerate TypeError"
_IN_C = """
    position p positions expected allowed misses output main asin acos atan tan ceil round trunc fma fmax fmin fmod
    gamma erf hypot remainder y0 y1 yn j0 j1 jn nan isnan printf time exit free index MOTION NODES NEIGHBOURS WEIGHTS
"""
_IN_MATLAB = """
    position p motion nodes self_test sum max min error repmat reshape struct double isfield
    fieldnames find real imag all names defaults given field value shaping gap row expected allowed passes
"""
LANGUAGES = {
    ".py": Language("Python", PythonPrinter, {".py": "module.py.jinja"}, _IN_PYTHON),
    ".c": Language("C", CPrinter, {".h": "header.h.jinja", ".c": "source.c.jinja"}, _IN_C),
    ".m": Language("MATLAB", MatlabPrinter, {".m": "function.m.jinja"}, _IN_MATLAB),
}


def check_stem(path: Path, language: Language) -> None:
    stem = path.stem
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,49}", stem) or stem in {
        *language.printer.RESERVED - ARGUMENTS,
        *language.taken.split(),
    }:
        better = identifier(stem) + "_formulas" * (identifier(stem) == stem)
        raise SymmechError(
            f"The function takes the file's name, and in {language.name} it cannot be called {stem!r}. "
            f"Choose another, such as {better}{path.suffix}."
        )


def write(contents: Contents, path: Path, language: Language) -> None:
    """Writes all of the language's files, or none."""
    facts = _facts(contents, path.stem, language.printer)
    with ExitStack() as stack:
        for suffix, template in reversed(language.files.items()):
            target = path if suffix == path.suffix.lower() else path.with_suffix(suffix)
            if target != path and target.is_file() and b"symmech" not in target.read_bytes()[:1000]:
                raise SymmechError(f"{target} is not an export, and would be lost. Move it, or choose another name.")
            text = re.sub(r"(?<=[:{]\n)\n+(?= )", "", templates().get_template(template).render(facts))
            stack.enter_context(replacing(target)).write_text(text, encoding="utf-8", newline="")
    if language.printer is PythonPrinter:
        forget_bytecode(path)


def _facts(contents: Contents, stem: str, printer: type[SourcePrinter]) -> dict[str, Any]:
    survey, routines = contents.survey, contents.routines
    fields = distinct(list(contents.parameters), printer.NAME, printer.KEYWORDS)
    parts = {name: getattr(routines, name) for name in ("formulas", "gap", "step", "summary")}

    def filled(text: str, indent: int, width: int = WIDTH, more: str = "") -> str:
        lines = textwrap.wrap(text, width - indent, break_long_words=False, break_on_hyphens=False)
        return f"{more}\n{' ' * indent}".join(lines).replace("\0", " ")

    def items(parts: Iterable[str], indent: int, width: int = WIDTH) -> str:
        """Returns a list with commas, broken between its items only."""
        return filled(", ".join(part.replace(" ", "\0") for part in parts), indent, width, printer.CONTINUATION)

    def block(lines: list[str], indent: int) -> str:
        return textwrap.indent("\n".join(lines), " " * indent)

    about = [""]
    for heading, paragraphs in contents.about(fields).items():
        texts = (filled("\0".join(map(printer.remark, text.split("\0"))), 4, WIDTH - 4) for text in paragraphs)
        about += [heading, *"\n".join(f"    {text}" for text in texts).split("\n")]
    return contents._asdict() | {
        **{name: routine and printer(routine, fields) for name, routine in parts.items()},
        "calls": {call for routine in parts.values() if routine for call in routine.calls},
        "stem": stem,
        "title": printer.remark(contents.program.title)[:200],
        "version": __version__,
        "about": about,
        "outputs": list(contents.program.outputs),
        "fields": fields,
        "defaults": [printer.number(value) for value in contents.parameters.values()],
        "usual": [printer.number(getattr(survey.motion, name)) for name in routines.facts],
        "nodes": survey.nodes.tolist() if survey.tabled else [],
        "table": routines.formulas.writer.lowering.table,
        "homotopy": HOMOTOPY_STEPS if survey.iterates else 0,
        "numbers": lambda values, indent, width=WIDTH: items(map(printer.number, values), indent, width),
        "number": printer.number,
        "growth": DISCRIMINANT_GROWTH,
        "items": items,
        "block": block,
        "remark": printer.remark,
        "string": printer.string,
        "strings": lambda texts, indent: items(map(printer.string, texts), indent),
        "zip": zip,
    }
