"""The chapter on the model."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.report import pictures
from symmech.report.chapters.bars import bars
from symmech.report.document import Block, Heading
from symmech.report.draft import Draft


def data(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "The mechanism" if draft.model.driver else "The structure")
    yield from draft.description.blocks()
    yield from pictures.laws(draft)
    yield from pictures.tables(draft)
    yield from bars(draft)
