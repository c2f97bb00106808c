"""Writes a kernel as one module of numba source: its formulas, and as much of the evaluator as they need."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import sympy as sp

from symmech.files import PathLike, forget_bytecode, write_text
from symmech.kernels.numba_printer import BLOCK_OPERATIONS, NumbaPrinter, one_line
from symmech.kernels.schedule import Part, schedule_of
from symmech.numeric.bundle import bundle
from symmech.numeric.coverage import caution_at_defaults
from symmech.numeric.cycles import cycles_of, rows_of, table_spans
from symmech.numeric.specify import Names, procedure_for, range_parameters, specification_for
from symmech.symbolic.program import Program


def write(program: Program, path: PathLike, outputs: Names = None) -> Path:
    written = write_text(path, source(program, outputs))
    forget_bytecode(written)
    return written


def source(program: Program, outputs: Names = None) -> str:
    """Returns a readable module that needs numpy and numba only. Nothing is compiled."""
    schedule = schedule_of(procedure := procedure_for(program, outputs), BLOCK_OPERATIONS)
    spec, followed, blocks = specification_for(schedule), procedure.problem.followed, schedule.blocks
    names = {symbol: sp.Symbol(f"values[{slot}]") for slot, symbol in enumerate(program.parameters)}
    names |= {symbol: sp.Symbol(f"gains[{row}]") for symbol, row in rows_of(program, followed).items()}
    loops = [block.loop for block in blocks]
    ends = [block.loop and block.loop not in loops[index + 1 :] for index, block in enumerate(blocks)]
    parts = [block.part for block in blocks]
    spans = table_spans(program)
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
        "spans": [f"({sp.pycode(a.xreplace(names))}, {sp.pycode(b.xreplace(names))}, {c})" for a, b, c in spans],
        "ranging": range_parameters(program, procedure.problem),
        "caution": caution_at_defaults(program),
        "requirements": [f"Requirement{tuple(requirement)!r}" for requirement in spec.requirements],
        "table": " ".join(map(repr, procedure.table)),
    }
    template = _templates().get_template("standalone.py.jinja")
    called = set(re.findall(r"\b(\w+)\(", template.render(facts, imports=[], sections={})))
    needs = {"parameter_homotopy": spec.layout.unknowns < spec.layout.discriminants, "within": spec.stroke}
    unused = [name for name, needed in (needs | {"over_tables": spans}).items() if not needed]
    return template.render(facts, **bundle(called | {"math", "np", "sys", "SymmechWarning"}, unused)._asdict())


@cache
def _templates() -> jinja2.Environment:
    options: dict[str, Any] = dict.fromkeys(("trim_blocks", "lstrip_blocks", "keep_trailing_newline"), True)
    loader = jinja2.PackageLoader("symmech.numeric")
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined, **options)

    def paragraph(text: str, indent: int = 0) -> str:
        return textwrap.fill(text, 112, subsequent_indent=" " * indent, break_long_words=False, break_on_hyphens=False)

    def items(parts: Iterable[str], indent: int = 8) -> str:
        """Returns a list with commas, broken between its items only."""
        return paragraph(", ".join(part.replace(" ", "\0") for part in parts), indent).replace("\0", " ")

    environment.filters.update(repr=repr, text=one_line, paragraph=paragraph, items=items)
    return environment
