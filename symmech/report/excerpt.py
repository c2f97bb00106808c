"""Equations to paste into a paper."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from symmech.mechanics.derived import Derived
from symmech.report.formula import PAGE_WIDTH, formula_lines
from symmech.report.typesetting.boxes import join
from symmech.report.typesetting.escaping import clean
from symmech.report.typesetting.lines import Line, aligned, in_chunks
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.report.typesetting.statements import Iteration, Relation, Statement, definition_lines, supporting
from symmech.report.worked.closed_forms import ClosedForms
from symmech.report.worked.motion import Motion
from symmech.report.worked.solution import Named, Solution
from symmech.symbolic.step import Stage


class Part(NamedTuple):
    """Statements under one heading."""

    heading: str
    statements: Sequence[Statement]


def latex(derivation: Derived, name: str | None = None, symbols: Mapping[str, str] | None = None) -> str:
    """One output as a short formula, or else with the definitions that it needs. Without a name, all outputs."""
    notation = Notation(derivation.program, symbols)
    if name is not None:
        output = derivation.program.output(name)
        if formula := ClosedForms(derivation).of(Named(output.name, output.expr), patiently=True):
            lines = formula_lines(replace(formula, law=None, modulo=None), PAGE_WIDTH, notation, result_last=True)
            return "\n".join(_environments(lines)) + "\n"
    return "\n".join(text for part in parts(derivation, notation, name) for text in _displays(part, notation)) + "\n"


def parts(derivation: Derived, notation: Notation, name: str | None = None) -> Iterator[Part]:
    """The worked solution of one output or of all, without the equations that are merely stated."""
    solution, outputs = Solution(derivation.program, notation), derivation.program.outputs
    motion, given = Motion(derivation, solution, implicit=False), list[Statement]()
    for position in motion.positions:
        given += [*position.equations, *(statement for solved in position.solved for statement in solved.statements)]
    for order in 0, 1:
        given += solution.define(motion.drivers(order))
        for rates in (motion.rates(position, order) for position in motion.positions):
            given += [*rates.equations, *solution.define([*rates.unknowns, *rates.further], rates.formulas)]
    wanted = [outputs[name]] if name else [o for o in outputs.values() if solution.program.names.get(o.expr) == o.name]
    quantities = [Named(output.name, output.expr) for output in wanted]
    given += solution.define(quantities)
    given += solution.prepare(solution.rewritten(o.expr, briefly=True) for o in outputs.values() if not name)
    given = [statement for statement in given if not isinstance(statement, Relation)]
    given = supporting(given, map(solution.symbol, quantities)) if name else given
    stages, latest = list(Stage), 0
    found: list[tuple[Stage, Statement]] = []
    for statement in given:
        latest = (
            max(latest, stages.index(statement.topic.stage))
            if statement.topic.stage is not Stage.VIRTUAL_POWER
            else latest
        )
        found.append((stages[latest], statement))
    for (stage, _), group in groupby(found, key=lambda pair: (pair[0], isinstance(pair[1], Iteration))):
        yield Part(stage.value, [statement for _, statement in group])


def _displays(part: Part, notation: Notation) -> list[str]:
    texts = _environments(definition_lines(part.statements, notation, PAGE_WIDTH, packed=False))
    if unknowns := [symbol for s in part.statements if isinstance(s, Iteration) for symbol in s.unknowns]:
        listed = ", ".join(f"${join(Printer(notation, PAGE_WIDTH)(symbol)).tex}$" for symbol in unknowns)
        texts.insert(0, f"{{\\raggedright Newton's method finds {listed} from\\par}}")
    return [f"% {clean(part.heading)}", *texts] if texts else []


def _environments(lines: Sequence[Line]) -> list[str]:
    return [f"\\begin{{align*}}\n{aligned(chunk)}\n\\end{{align*}}" for chunk in in_chunks(lines, 10)]
