"""The bars and their sections."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from symmech.errors import listing
from symmech.model.sections import Section
from symmech.report.document import Block, Heading, TableBlock, Text, prose, say, series
from symmech.report.draft import Draft
from symmech.report.parameters import SECTION_PROPERTIES


def bars(draft: Draft) -> Iterator[Block]:
    if not draft.workings.bars:
        return
    yield Heading(3, "Bars")
    lengths = [draft.in_parameters(bar.length) for bar in draft.workings.bars]
    yield from draft.equations(draft.solution.prepare(lengths))
    entries = [
        prose("@\u00a0(@,\u00a0@)", [str(bar.number)], "–".join(bar.points), draft.inline(length))
        for bar, length in zip(draft.workings.bars, lengths)
    ]
    bodies = groupby(zip(draft.workings.bars, entries), key=lambda pair: pair[0].body)
    rows = [[[body], series([entry for _, entry in group])] for body, group in bodies]
    yield TableBlock([["Body"], ["Bar number (from–to, length)"]], rows)
    for section in draft.sections.all:
        yield from _section(draft, section)


def _section(draft: Draft, section: Section) -> Iterator[Block]:
    sections, solution = draft.sections, draft.solution
    numbers = list(dict.fromkeys(str(bar.number) for bar in draft.workings.bars if bar.section == section))
    if not numbers:
        return
    owners = (
        "All bars have"
        if len(sections.all) == 1
        else f"Bars {listing(numbers, 20)} have"
        if numbers[1:]
        else f"Bar {numbers[0]} has"
    )
    parts: list[Text] = [_shape(draft, section)] if section.shape else []
    symbols = {sections.symbol(section, name): name for name in sections.properties(section)}
    for symbol, name in symbols.items():
        axis = f" about {name[1]}" if name in ("Iy", "Iz") and {"Iy", "Iz"} <= set(symbols.values()) else ""
        parts.append(prose("@ @", SECTION_PROPERTIES[name].meaning + axis, draft.inline(symbol)))
    parts += [prose("density @", draft.inline(section.density))] if section.density != 0 else []
    own = [symbol for symbol in symbols if symbol in solution.values and not solution.is_stated(symbol)]
    listed = [*series(parts[:-1]), " and " * (len(parts) > 1), *parts[-1]] if parts else ["a section"]
    yield say("@ @" + (":" if own else "."), owners, listed)
    yield from draft.equations(
        [line for symbol in own for line in solution.state(symbol, solution.values[symbol])], explain=False
    )


def _shape(draft: Draft, section: Section) -> Text:
    """Describes the shape by the sizes that the user gave."""
    assert section.shape
    (_, first), *rest = section.shape.dimensions
    if not section.shape.round:
        return prose(
            "a @ of @",
            section.shape.name,
            series([prose("@ @", name, draft.inline(size)) for name, size in section.shape.dimensions], " and "),
        )
    if not rest:
        return prose("a round section of diameter @", draft.inline(first))
    return prose(
        "a tube of outer diameter @ and bore @", draft.inline(first), draft.inline((first - 2 * rest[0][1]).expand())
    )
