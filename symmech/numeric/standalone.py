"""Writes a kernel as one module of numba source: its formulas, and as much of the evaluator as they need."""

from __future__ import annotations

import ast
import importlib.util
import linecache
import re
import textwrap
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
import sympy as sp

from symmech.files import PathLike, write_text
from symmech.kernels.numba_printer import BLOCK_OPERATIONS, NumbaPrinter, one_line
from symmech.kernels.schedule import Part, schedule_of
from symmech.numeric.cycles import cycles_of, rows_of
from symmech.numeric.specify import Names, procedure_for, specification_for
from symmech.symbolic.program import Program

_RUNTIME = "symmech.errors", "symmech.numeric.evaluator", "symmech.numeric.numba_entries"


class Definition(NamedTuple):
    """A statement at the top level of a module."""

    module: str
    text: str
    defines: set[str]
    uses: set[str]


def write(program: Program, path: PathLike, outputs: Names = None) -> Path:
    written = write_text(path, source(program, outputs))
    # Python trusts bytecode whose source has the same size and second, as after a change of one digit.
    with suppress(OSError):
        Path(importlib.util.cache_from_source(str(written.absolute()))).unlink()
    importlib.invalidate_caches()
    linecache.checkcache(str(written))
    return written


def source(program: Program, outputs: Names = None) -> str:
    """A readable module that needs numpy and numba only. Nothing is compiled."""
    schedule = schedule_of(procedure := procedure_for(program, outputs), BLOCK_OPERATIONS)
    spec, followed, blocks = specification_for(schedule), procedure.problem.followed, schedule.blocks
    names = {symbol: sp.Symbol(f"values[{slot}]") for slot, symbol in enumerate(program.parameters)}
    names |= {symbol: sp.Symbol(f"gains[{row}]") for symbol, row in rows_of(program, followed).items()}
    loops = [block.loop for block in blocks]
    ends = [block.loop and block.loop not in loops[index + 1 :] for index, block in enumerate(blocks)]
    parts = [block.part for block in blocks]
    facts = {
        "program": program,
        "spec": spec,
        "schedule": schedule,
        "blocks": list(NumbaPrinter(schedule).blocks()),
        "setup": parts.count(Part.SETUP),
        "placing": len(parts) - parts.count(Part.REST),
        "repeats": tuple((loops.index(loop), loop) if last else (0, 0) for loop, last in zip(loops, ends)),
        "setup_operations": schedule.operations(Part.SETUP),
        "quantities": {kind: [n for n in spec.outputs if spec.outputs[n] == kind] for kind in spec.outputs.values()},
        "cycles": [sp.pycode(cycles.xreplace(names)) for cycles in cycles_of(program, followed)],
        "stroke": [sp.pycode(end.xreplace(names)) for end in (program.swept.stroke if program.swept else ())],
        "table": " ".join(map(repr, procedure.table)),
    }
    template = _templates().get_template("standalone.py.jinja")
    called = set(re.findall(r"\b(\w+)\(", template.render(facts, imports=[], errors=[], runtime=[])))
    imports, kept = _runtime(called | {"math", "np", "sys", "SymmechWarning"})
    errors = [item.text for item in kept if item.module == _RUNTIME[0]]
    runtime = {item.module: [other.text for other in kept if other.module == item.module] for item in kept}
    return template.render(facts, imports=imports, errors=errors, runtime=list(runtime.values())[1:])


@cache
def _templates() -> jinja2.Environment:
    options: dict[str, Any] = dict.fromkeys(("trim_blocks", "lstrip_blocks", "keep_trailing_newline"), True)
    loader = jinja2.PackageLoader("symmech.numeric")
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined, **options)

    def paragraph(text: str, indent: int = 0) -> str:
        return textwrap.fill(text, 112, subsequent_indent=" " * indent, break_long_words=False, break_on_hyphens=False)

    def items(parts: Iterable[str], indent: int = 8) -> str:
        """A list with commas, broken between its items only."""
        return paragraph(", ".join(part.replace(" ", "\0") for part in parts), indent).replace("\0", " ")

    environment.filters.update(repr=repr, text=one_line, paragraph=paragraph, items=items)
    return environment


def _runtime(wanted: set[str]) -> tuple[list[str], list[Definition]]:
    """The imports and the definitions that these names rest on. In one module, no two of those share a name."""
    imports, definitions = _definitions()
    while more := {name for item in definitions if item.defines & wanted for name in item.uses} - wanted:
        wanted |= more
    lines = {start: sorted(text for name, text in names.items() if name in wanted) for start, names in imports.items()}
    plain = [f"import {name}" for name in lines.pop("")]
    kept = [item for item in definitions if item.defines & wanted]
    return plain + [f"from {start} import {', '.join(names)}" for start, names in sorted(lines.items()) if names], kept


@cache
def _definitions() -> tuple[dict[str, dict[str, str]], list[Definition]]:
    """What the runtime imports from elsewhere, and its own statements, each after those that it needs."""
    imports: dict[str, dict[str, str]] = {}
    definitions: list[Definition] = []
    seen: set[str] = set()

    def read(module: str) -> None:
        seen.add(module)
        text = (Path(__file__).parents[2] / f"{module.replace('.', '/')}.py").read_text(encoding="utf-8")
        for statement in ast.parse(text).body[1:]:
            origin = getattr(statement, "module", "")
            if origin.startswith("symmech."):
                if origin not in seen:
                    read(origin)
            elif isinstance(statement, ast.Import | ast.ImportFrom):
                imports.setdefault(origin, {}).update({a.asname or a.name: ast.unparse(a) for a in statement.names})
            else:
                definitions.append(_definition(module, statement, text.splitlines()))

    for module in _RUNTIME:
        if module not in seen:
            read(module)
    return imports, definitions


def _definition(module: str, statement: ast.stmt, lines: list[str]) -> Definition:
    names = [node for node in ast.walk(statement) if isinstance(node, ast.Name)]
    uses = {node.id for node in names if isinstance(node.ctx, ast.Load)}
    stored = {node.id for node in names if isinstance(node.ctx, ast.Store)}
    defines = {statement.name} if isinstance(statement, ast.FunctionDef | ast.ClassDef) else stored or uses
    first = min(part.lineno for part in (statement, *getattr(statement, "decorator_list", ())))
    text = "\n".join(lines[first - 1 : statement.end_lineno])
    return Definition(module, f"\n{text}" if hasattr(statement, "name") else text, defines, uses)
