"""A kernel's source: its formulas, and either the runtime's text or imports of it."""

from __future__ import annotations

import ast
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from importlib import resources
from typing import Any

import jinja2
import sympy as sp

from symmech.errors import SymmechError
from symmech.kernels.agenda import agenda_of
from symmech.kernels.course import Course, course_of
from symmech.kernels.graph import Level
from symmech.kernels.printer import one_line, stages_of
from symmech.kernels.schedule import Part, schedule_of
from symmech.numeric.cycles import cycles_of, rows_of
from symmech.numeric.floats import constant
from symmech.numeric.layout import LANES
from symmech.numeric.model import IN_CONST, IN_ROW
from symmech.symbolic.program import Program

Names = Iterable[str] | str | None


@dataclass(frozen=True)
class Module:
    """All that the templates lay out."""

    facts: dict[str, Any]

    def text(self, standalone: bool) -> str:
        runtime = _runtime() if standalone else {}
        template = _templates().get_template("standalone.py.jinja" if standalone else "imported.py.jinja")
        return template.render(self.facts | runtime)


def module_of(program: Program, outputs: Names) -> Module:
    chosen = program.only([outputs] if isinstance(outputs, str) else program.outputs if outputs is None else outputs)
    if not chosen.outputs:
        raise SymmechError("A kernel needs at least one output. Name some, or pass None for all.")
    course = course_of(program, chosen.steps)
    agenda = agenda_of(replace(program, outputs=chosen.outputs), chosen.steps, course)
    schedule = schedule_of(agenda, len(program.parameters))
    stages = stages_of(schedule, len(program.parameters))

    results = {}
    for (name, output), value in zip(chosen.outputs.items(), agenda.outputs):
        node = agenda.graph[value]
        stored = agenda.names.get(abs(value), ("", 1))[1] if node.op != "number" else 1
        home = IN_ROW if node.level is Level.VARYING else IN_CONST
        results[name] = output.quantity.value, home, schedule.places[abs(value)], stored * (1 if value > 0 else -1)
    firsts = {stage.block.loop: stage.name for stage in reversed(stages)}
    lasts = {stage.block.loop: stage.name for stage in stages if stage.block.loop}
    shaping = set().union(*(step.uses for step in course.steps), *(expr.free_symbols for expr in course.watched))
    fixed_rows = {schedule.places[node] for node in schedule.variables if agenda.graph[node].op == "row"}
    divisors = tuple(dict.fromkeys(schedule.places[abs(value)] for value in agenda.divisors))
    by_quantity: dict[str, list[str]] = {}
    for name, result in results.items():
        by_quantity.setdefault(result[0], []).append(name)
    return Module({
        "program": program,
        "parameters": {symbol.name: constant(value) for symbol, value in program.parameters.items()},
        "shaping": tuple(slot for slot, symbol in enumerate(program.parameters) if symbol in shaping),
        "outputs": results,
        "by_quantity": by_quantity,
        "undetermined": dict(program.undetermined),
        "checks": agenda.checks,
        "stages": stages,
        "parts": {part.value: [stage.name for stage in stages if stage.block.part is part] for part in Part},
        "iterations": [(last, firsts[loop], loop) for loop, last in lasts.items()],
        "rows": schedule.rows,
        "constants": schedule.constants + len(divisors),
        "divisors": divisors,
        "circular": not fixed_rows.isdisjoint((course.bounds[5], course.bounds[5] + 1)),
        "course": course,
        "cycles": _cycles(program, course),
        "table": [" ".join(map(repr, agenda.table[start : start + 5])) for start in range(0, len(agenda.table), 5)],
        "operations": sum(stage.block.operations for stage in stages if stage.block.part is not Part.SETUP),
        "setup_operations": sum(stage.block.operations for stage in stages if stage.block.part is Part.SETUP),
        "lanes": LANES,
    })  # fmt: skip


def _cycles(program: Program, course: Course) -> list[str]:
    """Plain Python, as it runs only once for each call of `reach`."""
    names = {symbol: f"values[{slot}]" for slot, symbol in enumerate(program.parameters)}
    names |= {symbol: f"gains[{row}]" for symbol, row in rows_of(program, course.guided).items()}
    spelt = {symbol: sp.Symbol(name) for symbol, name in names.items()}
    return [sp.pycode(cycles.xreplace(spelt)) for cycles in cycles_of(program, course.guided)]


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.PackageLoader("symmech.kernels")
    options: dict[str, Any] = dict.fromkeys(("trim_blocks", "lstrip_blocks", "keep_trailing_newline"), True)
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined, **options)

    def paragraph(text: str, indent: int = 0) -> str:
        return textwrap.fill(text, 112, subsequent_indent=" " * indent, break_long_words=False, break_on_hyphens=False)

    environment.filters.update(repr=repr, text=one_line, paragraph=paragraph)
    return environment


@cache
def _runtime() -> dict[str, Any]:
    """The runtime's modules, each after those that it imports, and without their imports, which are gathered."""
    modules: dict[str, str] = {}
    imports: dict[str, set[str]] = {}

    def paste(name: str) -> None:
        package, _, leaf = name.rpartition(".")
        source = resources.files(package).joinpath(f"{leaf}.py").read_text(encoding="utf-8")
        tree, start = ast.parse(source), 0
        for statement in tree.body:
            if isinstance(statement, ast.Import):
                imports.setdefault(ast.unparse(statement), set())
            elif isinstance(statement, ast.ImportFrom) and statement.module:
                if not statement.module.startswith("symmech."):
                    imports.setdefault(f"from {statement.module} import ", set()).update(
                        map(ast.unparse, statement.names)
                    )
                elif statement.module not in modules:
                    paste(statement.module)
            elif start:
                break
            start = statement.end_lineno or 0
        heading = [f"# {line}".rstrip() for line in (ast.get_docstring(tree) or "").splitlines()]
        modules[name] = "\n".join([*heading, *source.splitlines()[start:]])

    paste("symmech.numeric.engine")
    lines = sorted(
        (start + ", ".join(sorted(names)) for start, names in imports.items()), key=lambda s: (s[0] == "f", s)
    )
    return {"imports": lines, "errors": modules.pop("symmech.errors"), "runtime": list(modules.values())}
