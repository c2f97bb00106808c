"""Equations to paste into a paper."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import TYPE_CHECKING

from symmech.report.outline import outline
from symmech.report.typesetting.boxes import join
from symmech.report.typesetting.escaping import clean
from symmech.report.typesetting.lines import aligned, in_chunks
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.report.typesetting.statements import Definition, Iteration, Statement, definition_lines, supporting
from symmech.symbolic.step import Stage, Topic

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived

# In ems: the text of the standard classes at 12 pt, the narrowest of their sizes.
_WIDTH = 32.5


def latex(derivation: Derived, name: str | None = None, symbols: Mapping[str, str] | None = None) -> str:
    """One output with the definitions that it needs, or all steps, as `align*` environments."""
    program = derivation.program
    notation = Notation(program, symbols)
    shown = outline(derivation, notation)
    if name is None:
        shown = supporting(shown, (output.expr for output in program.outputs.values()))
    else:
        output = program.output(name)
        shown, symbol = supporting(shown, [output.expr]), notation.result(output.name, output.expr)
        if symbol != output.expr or not shown:
            shown.append(Definition(shown[-1].topic if shown else Topic(Stage.RESULTS), symbol, output.expr))
    parts = []
    for (topic, _), group in groupby(shown, key=lambda statement: (statement.topic, isinstance(statement, Iteration))):
        parts += _displays(topic, group, notation)
    return "\n".join(parts) + "\n"


def _displays(topic: Topic, group: Iterable[Statement], notation: Notation) -> list[str]:
    group = list(group)
    parts = [
        f"\\begin{{align*}}\n{aligned(chunk)}\n\\end{{align*}}"
        for chunk in in_chunks(definition_lines(group, notation, _WIDTH, packed=False), 10)
    ]
    if unknowns := [symbol for statement in group if isinstance(statement, Iteration) for symbol in statement.unknowns]:
        listed = ", ".join(f"${join(Printer(notation, _WIDTH)(symbol)).tex}$" for symbol in unknowns)
        parts.insert(0, f"{{\\raggedright Newton's method finds {listed} from\\par}}")
    heading = clean(str(topic)).encode("ascii", "replace").decode().replace("^", " ")
    return [f"% {heading}", *parts] if parts else []
