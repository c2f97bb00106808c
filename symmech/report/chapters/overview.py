"""The first page: the sketch, the data with their units, the result formulas and the peaks."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from symmech.report import peaks, pictures
from symmech.report.chapters.result_formulas import ResultFormulas
from symmech.report.dimensions import NUMBER, amount
from symmech.report.document import Block, Figure, Heading, TableBlock, Text
from symmech.report.draft import Draft
from symmech.report.formats.tex import FIRST_PAGE, height
from symmech.report.parameters import ParameterRole, roles, typed_numbers

# How many data fit beside the sketch, how many typed numbers a first page lists, and how many peaks.
_MOST_BESIDE, _MOST_TYPED, MOST_PEAKS = 22, 16, 6


def overview(draft: Draft, found: peaks.Peaks) -> list[Block]:
    above, below = list(data_sheet(draft)), list(peak_table(draft, found, MOST_PEAKS))
    heading = Heading(3, "Result formulas")
    formulas = ResultFormulas(draft).within(FIRST_PAGE - height(*above, heading, *below))
    return [*above, *([heading, *formulas] if formulas else []), *below]


def peak_table(draft: Draft, found: peaks.Peaks, most: int) -> Iterator[Block]:
    yield Heading(3, "Values" if found.steady else "Peaks")
    if found.rows:
        yield from [peaks.span(draft, found)] if draft.program.swept else []
        yield peaks.table(draft, found, peaks.most_telling(draft, found, most))
    yield from found.notes


def data_sheet(draft: Draft) -> Iterator[Block]:
    """Yields the sketch, with the table of data beside it or in two halves below it."""
    head: list[Text] = [["Symbol"], ["Value"], ["Meaning"]]
    rows = list(_data(draft))
    beside = 0 < len(rows) <= _MOST_BESIDE
    for block in pictures.sketch(draft, pictures.WIDTH * (0.5 if beside else 0.8)):
        if beside and isinstance(block, Figure):
            yield replace(block, beside=TableBlock(head, rows))
            return
        yield block
    if len(rows) > _MOST_BESIDE:
        half = math.ceil(len(rows) / 2)
        head, rows = head * 2, [[*left, *right] for left, right in zip(rows[:half], [*rows[half:], [[], [], []]])]
    yield from [TableBlock(head, rows)] if rows else []


def _data(draft: Draft) -> Iterator[Sequence[Text]]:
    known, driver, units = roles(draft.model), draft.model.driver, draft.options.units
    if driver and draft.program.swept:
        meaning = f"{'angle' if driver.turns else 'travel'} of driver {driver.name}" if driver.joint else "time"
        yield [draft.inline(draft.program.position), ["input"], [meaning]]
    for symbol, exact in draft.parameters.items():
        role = known.get(symbol, ParameterRole("", NUMBER))
        yield [draft.inline(symbol), amount([float(exact)], role.dimension, units), [role.meaning]]
    for values, role in typed_numbers(draft.model)[:_MOST_TYPED]:
        yield [[], amount(values, role.dimension, units), [role.meaning]]
