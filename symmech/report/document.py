"""A report, before it has a format."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from symmech.report.typesetting.boxes import Box, Run, raw
from symmech.report.typesetting.lines import Line

if TYPE_CHECKING:
    import matplotlib.figure

# In ems: the text is 170 mm wide at 10 pt, and an equation leaves room for its indent and its number.
TEXT_WIDTH = 48.0
EQUATION_WIDTH = 43.0
# The widest box in a paragraph or a table.
INLINE_WIDTH = 12.0

# Plain text and mathematics.
Text = Sequence[str | Box]


@dataclass(frozen=True)
class Heading:
    """A heading, which is numbered at levels 1 and 2 and not at level 3."""

    level: int
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Equations:
    lines: Sequence[Line]
    numbered: bool = True


@dataclass(frozen=True)
class TableBlock:
    head: Sequence[Text]
    rows: Sequence[Sequence[Text]]


@dataclass(frozen=True)
class Figure:
    """A drawing with its caption, and perhaps a table `beside` it."""

    key: str
    caption: Text
    drawing: matplotlib.figure.Figure
    beside: TableBlock | None = None


Block = Heading | Paragraph | Bullets | Equations | TableBlock | Figure


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    main: Sequence[Block]
    appendix: Sequence[Block]

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.main if isinstance(block, Figure)]


formula = cache(raw)


def prose(template: str, *fillings: str | Box | Run | Text) -> list[str | Box]:
    """Returns the template with `$…$` as LaTeX, and each `@` replaced by the next filling, which stays as it is."""
    text: list[str | Box] = []
    remaining = iter(fillings)
    for part in re.split(r"(\$[^$]*\$|@)", template):
        if part == "@":
            filling = next(remaining)
            text += [filling] if isinstance(filling, str | Box) else filling
        elif part:
            text.append(formula(part[1:-1]) if part[0] == "$" else part)
    return text


def say(template: str, *fillings: str | Box | Run | Text) -> Paragraph:
    return Paragraph(prose(template, *fillings))


def display(left: str, right: str) -> Equations:
    """Returns a general formula, as opposed to one of this mechanism."""
    return Equations([Line(formula(left), formula("{}" + right))], numbered=False)


def series(parts: Sequence[Text], between: str = ", ") -> list[str | Box]:
    return [piece for part in parts for piece in (between, *part)][1:]
