"""What a notebook shows. Formulas go as LaTeX, which every notebook typesets, and tables as plain HTML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from sympy import Symbol

from symmech.formulas import Formula
from symmech.mechanics.derived import Derived
from symmech.mechanics.structure import Structure
from symmech.model.model import Model
from symmech.report.branches import changing_signs
from symmech.report.chapters.structure import counted, described
from symmech.report.description import Description
from symmech.report.document import EQUATION_WIDTH, INLINE_WIDTH, Block, Heading
from symmech.report.excerpt import Passage, parts
from symmech.report.formats.html import fragment
from symmech.report.formula import formula_lines
from symmech.report.typesetting.boxes import COMMA, EMPTY, SPACE, join, word
from symmech.report.typesetting.lines import Line, aligned
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.report.typesetting.statements import Iteration, definition_lines, statements
from symmech.symbolic.program import Program
from symmech.symbolic.step import Require, Step

_MOST_LINES = 80
# MathJax refuses a display of more than 5,120 characters, and KaTeX one that takes 1,000 macro expansions. A space
# takes up to four of those.
_MOST_CHARACTERS, _MOST_MACROS = 3500, 160
_MACRO = re.compile(r"\\(?:[, !\\]|q?quad|operatorname|ne|ldots)")


def model_html(model: Model) -> str:
    description = Description(model, Printer(_bare(model.parameters), INLINE_WIDTH))
    title = Heading(3, f"{model.name}: a {'planar' if model.planar else 'spatial'} model")
    blocks: list[Block] = [title, *description.parameters(), *description.blocks()]
    return fragment(blocks, mathml=False)


def structure_html(structure: Structure) -> str:
    return fragment(list(described(structure)), mathml=False)


def formula_latex(formula: Formula) -> str:
    return _displays(formula_lines(formula, EQUATION_WIDTH))


def derivation_latex(derivation: Derived) -> str:
    notation = Notation(derivation.program)
    return _typeset(parts(derivation, notation), notation)


def steps_latex(steps: Sequence[Step], program: Program) -> str:
    return _typeset(_by_topic(steps, program), Notation(program))


def step_latex(step: Step) -> str:
    """Typesets one step. It does not know its derivation, so its symbols are written as their names suggest."""
    notation = _bare({})
    if isinstance(step, Require):
        return f"$\\displaystyle {join(Printer(notation, EQUATION_WIDTH)(step.condition)).tex}$"
    return _typeset(_by_topic([step], None), notation)


def _by_topic(steps: Sequence[Step], program: Program | None) -> list[Passage]:
    given = statements(steps, changing_signs(program, {}) if program else {})
    return [Passage(str(topic), list(group)) for topic, group in groupby(given, key=lambda statement: statement.topic)]


def _bare(parameters: dict) -> Notation:
    return Notation(Program("", Symbol("position"), None, parameters, (), {}, {}))


def _typeset(given: Iterable[Passage], notation: Notation) -> str:
    lines: list[Line] = []
    given = list(given)
    left = total = sum(len(part.statements) for part in given)
    for part in given:
        shown = part.statements[: 2 * _MOST_LINES]
        if own := definition_lines(shown, notation, EQUATION_WIDTH):
            heading = word(part.heading)
            for iteration in (statement for statement in shown if isinstance(statement, Iteration)):
                heading += word(", solved for ") + join((notation[x].box for x in iteration.unknowns), COMMA + SPACE)
            lines += [Line(EMPTY, heading), *own]
        left -= len(shown)
        if len(lines) > _MOST_LINES and left:
            lines.append(Line(EMPTY, word(f"… and {counted(left, 'more step')}. The report has them all.")))
            break
    return _displays(lines or [Line(EMPTY, word(counted(total, "step")))])


def _displays(lines: Sequence[Line]) -> str:
    """Returns the lines in as many displays as keep each within what KaTeX and MathJax take."""
    chunks: list[list[Line]] = [[]]
    characters = macros = 0
    for line in lines:
        tex = aligned([line]) + r" \\"
        characters, macros = characters + len(tex), macros + len(_MACRO.findall(tex))
        if chunks[-1] and (characters > _MOST_CHARACTERS or macros > _MOST_MACROS):
            chunks.append([])
            characters, macros = len(tex), len(_MACRO.findall(tex))
        chunks[-1].append(line)
    return "\n\n".join(f"$$\\begin{{aligned}}\n{aligned(chunk)}\n\\end{{aligned}}$$" for chunk in chunks)
