"""Equations to paste into a paper."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from symmech.mechanics.derived import Derived
from symmech.report.formula import PAGE_WIDTH, formula_lines
from symmech.report.typesetting.boxes import tidy
from symmech.report.typesetting.escaping import clean
from symmech.report.typesetting.lines import Line, aligned, in_chunks
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.statements import Iteration, Relation, Statement, definition_lines, supporting
from symmech.report.worked.closed_forms import ClosedForms
from symmech.report.worked.coordinates import POSITION
from symmech.report.worked.motion import WorkedMotion
from symmech.report.worked.solution import NamedQuantity, WorkedSolution
from symmech.symbolic.step import Name, Stage


class Passage(NamedTuple):
    """Statements under one heading."""

    heading: str
    statements: Sequence[Statement]


def latex(derivation: Derived, name: str | None = None, symbols: Mapping[str, str] | None = None) -> str:
    """Returns one output as a short formula or with the definitions that it needs, or without a name all outputs."""
    notation = Notation(derivation.program, symbols)
    output = None if name is None else derivation.program.output(name)
    solution = WorkedSolution(derivation.program, notation)
    motion = WorkedMotion(derivation, solution, implicit=False)
    if (
        output
        and not motion.is_intricate
        and (formula := ClosedForms(derivation).of(NamedQuantity(output.name, output.expr), patiently=True))
    ):
        plain = replace(formula, law=None, modulo=None)
        lines = formula_lines(plain, PAGE_WIDTH, Notation(derivation.program, symbols), result_last=True)
        return "\n".join(_environments(lines)) + "\n"
    return (
        "\n".join(text for part in _parts(derivation, solution, motion, name) for text in _displays(part, notation))
        + "\n"
    )


def parts(derivation: Derived, notation: Notation) -> Iterator[Passage]:
    """Returns the worked solution of all outputs, without the equations that are merely stated."""
    solution = WorkedSolution(derivation.program, notation)
    return _parts(derivation, solution, WorkedMotion(derivation, solution, implicit=False), None)


def _parts(derivation: Derived, solution: WorkedSolution, motion: WorkedMotion, name: str | None) -> Iterator[Passage]:
    outputs, given = derivation.program.outputs, list[Statement]()
    for position in motion.positions:
        own = [*position.equations, *(statement for solved in position.solved for statement in solved.statements)]
        given += [replace(statement, topic=POSITION) for statement in own]
    for order in 0, 1:
        given += solution.define(motion.drivers(order))
        for rates in (motion.rates(position, order) for position in motion.positions):
            given += [*rates.equations, *solution.define([*rates.unknowns, *rates.further], rates.formulas)]
    pairs = [(output, solution.program.names.get(output.expr)) for output in outputs.values()]
    wanted = [outputs[name]] if name else [output for output, own in pairs if own == output.name]
    quantities = [NamedQuantity(output.name, output.expr) for output in wanted]
    system = None if name else derivation.workings.compatibility
    given += solution.define(
        NamedQuantity(Name("X", i), value) for i, value in enumerate(system.values if system else (), 1)
    )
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
        yield Passage(stage.value, [statement for _, statement in group])


def _displays(part: Passage, notation: Notation) -> list[str]:
    texts = _environments(definition_lines(part.statements, notation, PAGE_WIDTH, "none"))
    if unknowns := [symbol for s in part.statements if isinstance(s, Iteration) for symbol in s.unknowns]:
        listed = ", ".join(f"${tidy(notation[symbol].box.tex)}$" for symbol in unknowns)
        texts.insert(0, f"{{\\raggedright Newton's method finds {listed} from\\par}}")
    return [f"% {clean(part.heading)}", *texts] if texts else []


def _environments(lines: Sequence[Line]) -> list[str]:
    return [f"\\begin{{align*}}\n{aligned(chunk)}\n\\end{{align*}}" for chunk in in_chunks(lines, 10)]
