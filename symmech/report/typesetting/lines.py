"""Equations laid out in lines: short ones side by side, long ones broken."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from symmech.report.typesetting.boxes import COMMA, EMPTY, EQUALS, QUAD, Box, Run, continued, join, tidy

# What a line needs besides its widest box: the equals sign, an indent, a sign and a closing power.
MARGIN = 5.0
_GAP = COMMA + QUAD + QUAD


@dataclass(frozen=True)
class Equation:
    """An equation to lay out. Those of one `family`, such as a vector's components, share a line if they fit.

    If `left` is empty, `right` holds the whole equation.
    """

    left: Box
    right: Run
    family: object = None

    @property
    def sign(self) -> Box:
        return EQUALS if self.left.tex else EMPTY


@dataclass(frozen=True)
class Line:
    """The two sides of the alignment point. A line that `ends` its equation may carry a number."""

    left: Box
    right: Box
    ends: bool = True


def lay_out(equations: Sequence[Equation], width: float) -> list[Line]:
    room = width - max((equation.left.width for equation in equations), default=0)
    lines: list[Line] = []
    sharing = 0
    for family, members in groupby(equations, key=lambda equation: equation.family):
        whole = [(equation, _GAP + equation.left + equation.sign + join(equation.right)) for equation in members]
        if sharing and (sharing + len(whole) > 4 or lines[-1].right.width + sum(box.width for _, box in whole) > room):
            sharing = 0
        for equation, box in whole:
            if family is not None and 0 < sharing < 6 and lines[-1].right.width + box.width <= room:
                lines[-1] = replace(lines[-1], right=lines[-1].right + box)
                sharing += 1
            else:
                broken = _broken(equation, room)
                lines += broken
                sharing = int(family is not None and len(broken) == 1)
    return lines


def _broken(equation: Equation, room: float) -> list[Line]:
    lines, left, line = [], equation.left, equation.sign + equation.right[0]
    for box in equation.right[1:]:
        if box.opens or line.width + box.width > room:
            lines.append(Line(left, line, ends=False))
            left, line = EMPTY, QUAD + continued(box)
        else:
            line += box
    return [*lines, Line(left, line)]


def aligned(lines: Sequence[Line], numbered: bool = False) -> str:
    """Returns the rows of an `align` or `aligned` environment."""
    rows = []
    for line in lines:
        # Without the braces, a bracket that opens a row would be read as an argument of the row before.
        left = f"{{{line.left.tex}}}" if line.left.tex.startswith("[") else line.left.tex
        right = line.right.tex.strip().replace(r"\quad  ", r"\quad {} ")
        rows.append(f"{left} &{right}".strip() + (r" \notag" if numbered and not line.ends else ""))
    return tidy(" \\\\\n".join(rows))


def in_chunks(lines: Sequence[Line], size: int) -> list[list[Line]]:
    """Returns displays of about this many lines. Only an equation of more than twice as many is cut."""
    chunks: list[list[Line]] = [[]]
    for line in lines:
        if len(chunks[-1]) >= size * (1 if chunks[-1] and chunks[-1][-1].ends else 2):
            chunks.append([])
        chunks[-1].append(line)
    return chunks if lines else []
