"""A document as one HTML file. The mathematics is MathML, which browsers typeset themselves with the font inside."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from functools import partial
from html import escape
from importlib.util import find_spec
from io import BytesIO
from itertools import count
from pathlib import Path

from symmech.report.document import Block, Document, Heading, Text
from symmech.report.formats.plain_html import plain
from symmech.report.formats.templates import template
from symmech.report.pictures import rendered
from symmech.report.typesetting.escaping import clean

_LONG_WORD = 18
# A browser draws a lone letter from the mathematical italics, and grows brackets and roots from parts.
_ALWAYS = [*range(0x20, 0x7F), *range(0x391, 0x3CA), *range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C), 0x210E, 0x221A]


def page(document: Document) -> str:
    body = fragment(document.main) + fragment(document.appendix, len(_numbered(document.main)) + 1, appendix=True)
    title, subtitle = escape(clean(document.title)), document.subtitle
    return template("report.html").render(title=title, subtitle=subtitle, body=body, font=_font(body))


def fragment(blocks: Sequence[Block], first_equation: int = 1, appendix: bool = False, mathml: bool = True) -> str:
    """Returns the blocks as HTML. Without `mathml`, the mathematics in text and tables is plain HTML."""
    equations, figures = count(first_equation), count(1)
    return template("blocks.html").render(
        blocks=zip(blocks, _labels(blocks, appendix)),
        kind=lambda block: type(block).__name__,
        text=partial(_text, mathml=mathml),
        attribute=lambda caption: escape("".join(part for part in caption if isinstance(part, str))),
        next_equation=lambda: next(equations),
        next_figure=lambda: next(figures),
        picture=lambda figure: b64encode(rendered(figure, "svg")).decode(),
    )


def _numbered(blocks: Sequence[Block]) -> list[object]:
    return [
        line
        for block in blocks
        if getattr(block, "numbered", False)
        for line in getattr(block, "lines", ())
        if line.ends
    ]


def _labels(blocks: Sequence[Block], appendix: bool) -> Iterator[str]:
    """Yields each heading's number, as LaTeX would count."""
    section = subsection = 0
    for block in blocks:
        level = block.level if isinstance(block, Heading) else 0
        section, subsection = (section + 1, 0) if level == 1 else (section, subsection + (level == 2))
        first = chr(ord("A") + section - 1) if appendix else str(section)
        yield {1: first, 2: f"{first}.{subsection}"}.get(level, "")


def _text(text: Text | str, mathml: bool) -> str:
    """Returns HTML that may break at spaces and between boxes, but not between a formula and text that touches it."""
    stretches: list[list[str]] = [[]]
    for part in [text] if isinstance(text, str) else text:
        if not isinstance(part, str) and not mathml:
            stretches[-1].append(plain(part.mathml))
            continue
        if not isinstance(part, str):
            stretches += [[]] if stretches[-1] and stretches[-1][-1].startswith("<math") else []
            stretches[-1].append(f"<math>{part.mathml}</math>")
            continue
        for piece in filter(None, re.split("([ \u00a0\u2003])", part)):
            if piece in " \u2003":
                stretches += [[piece], []]
            elif len(piece) > _LONG_WORD:
                stretches += [[f'<span style="overflow-wrap:anywhere">{escape(clean(piece))}</span>'], []]
            else:
                stretches[-1].append(piece if piece == "\u00a0" else escape(clean(piece)))
    return "".join(
        f'<span style="white-space:nowrap">{"".join(parts)}</span>'
        if len(parts) > 1 and any(part.startswith("<math") for part in parts)
        else "".join(parts)
        for parts in stretches
    )


def _font(body: str) -> str:
    """Returns the part of STIX Two Math that the page uses. ziamath ships that font."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    spec = find_spec("ziamath")
    assert spec and spec.origin
    used = {ord(char) for char in body} | {int(code, 16) for code in re.findall("&#x([0-9A-Fa-f]+);", body)}
    options = subset.Options(layout_features=["ssty"], hinting=False, name_IDs=["*"])
    options.drop_tables += ["GPOS", "GDEF", "FFTM"]
    with TTFont(Path(spec.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf", recalcTimestamp=False) as font:
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=[*used, *_ALWAYS])
        subsetter.subset(font)
        font.flavor, file = "woff", BytesIO()
        font.save(file)
    return b64encode(file.getvalue()).decode()
