"""What a notebook shows. Formulas go as LaTeX, which every notebook typesets, and tables as HTML."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from sympy import Symbol

from symmech.mechanics.structure import Structure
from symmech.model.model import Model
from symmech.report.branches import changing_signs
from symmech.report.chapters.data import Description
from symmech.report.chapters.structure import counted, described
from symmech.report.document import EQUATION_WIDTH, INLINE_WIDTH, Block, Heading
from symmech.report.formats.html import fragment
from symmech.report.outline import outline
from symmech.report.typesetting.boxes import COMMA, EMPTY, SPACE, join, word
from symmech.report.typesetting.lines import Line, aligned
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.report.typesetting.statements import Iteration, Statement, definition_lines, statements, supporting
from symmech.symbolic.program import Program
from symmech.symbolic.step import Require, Step

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived

_MOST_LINES = 80


def model_html(model: Model) -> str:
    printer = Printer(_bare(model.parameters), INLINE_WIDTH)
    title = Heading(3, f"{model.name}: a {'planar' if model.planar else 'spatial'} model")
    blocks: list[Block] = [title, *Description(model, printer).blocks(model.parameters)]
    return fragment(blocks)


def structure_html(structure: Structure) -> str:
    return fragment(list(described(structure)))


def derivation_latex(derivation: Derived) -> str:
    notation, outputs = Notation(derivation.program), derivation.program.outputs.values()
    return _typeset(supporting(outline(derivation, notation), (output.expr for output in outputs)), notation)


def steps_latex(steps: Sequence[Step], program: Program) -> str:
    return _typeset(statements(steps, changing_signs(program, {})), Notation(program, in_full=True))


def step_latex(step: Step) -> str:
    """A step does not know its derivation, so its symbols are written as their own names suggest."""
    notation = _bare({})
    if isinstance(step, Require):
        return f"$\\displaystyle {join(Printer(notation, EQUATION_WIDTH)(step.condition)).tex}$"
    return _typeset(statements([step], {}), notation)


def _bare(parameters: dict) -> Notation:
    return Notation(Program("", Symbol("position"), None, parameters, (), {}, {}))


def _typeset(given: Sequence[Statement], notation: Notation) -> str:
    lines: list[Line] = []
    shown = 0
    for topic, group in groupby(given, key=lambda statement: statement.topic):
        part = list(group)[: 2 * _MOST_LINES]
        if own := definition_lines(part, notation, EQUATION_WIDTH):
            heading = word(str(topic))
            for iteration in (statement for statement in part if isinstance(statement, Iteration)):
                unknowns = join((notation[symbol].box for symbol in iteration.unknowns), COMMA + SPACE)
                heading += word(", solved for ") + unknowns
            lines += [Line(EMPTY, heading), *own]
        shown += len(part)
        if len(lines) > _MOST_LINES and shown < len(given):
            rest = f"… and {counted(len(given) - shown, 'more step')}. The report has them all."
            lines.append(Line(EMPTY, word(rest)))
            break
    lines = lines or [Line(EMPTY, word(counted(len(given), "step")))]
    return f"$$\\begin{{aligned}}\n{aligned(lines)}\n\\end{{aligned}}$$"
