"""The cross-checks, and the results that the first page has no room for."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from symmech.checks import Checks, check
from symmech.errors import SymmechError
from symmech.report import peaks, pictures
from symmech.report.chapters.overview import MOST_PEAKS
from symmech.report.chapters.result_formulas import ResultFormulas
from symmech.report.document import Block, Heading, TableBlock, Text, say
from symmech.report.draft import Draft
from symmech.report.typesetting.numerals import rounded

_MOST_IN_THE_TEXT = 10


def results(draft: Draft, found: peaks.Peaks) -> Iterator[Block]:
    blocks = [*pictures.curves(draft, found), *pictures.diagrams(draft)]
    first = peaks.most_telling(draft, found, MOST_PEAKS)
    if rest := [name for name in found.rows if name not in first]:
        table, noun = peaks.table(draft, found, rest), "values" if found.steady else "peaks"
        if len(rest) <= _MOST_IN_THE_TEXT:
            blocks += [say(f"Further {noun}:"), table]
        else:
            blocks.append(say(f"@ has further {noun}.", draft.postpone(f"Further {noun}", lambda: [table])))
    if not draft.program.swept and draft.derivation.structure.redundant:
        blocks += ResultFormulas(draft).closed()
    yield from [Heading(1, "Results"), *blocks] if blocks else []


def cross_checks(draft: Draft, level: int = 1) -> Iterator[Block]:
    checks = draft.options.checks
    if checks is False:
        return
    yield Heading(level, "Cross-checks")
    try:
        checks = _quick_checks(draft) if checks is True else checks
    except SymmechError as error:
        yield say("The checks could not be made. @", str(error))
        return
    yield say(
        "Each check takes a route of its own. Its error is relative to the largest value of its kind."
        + " These are spot checks of the formulas; “symmech check” tests more positions, and the kernel."
        * (draft.options.checks is True)
    )
    rows: list[list[Text]] = []
    for found in checks:
        verdict = "passed" if found.passed else f"FAILED, in {found.detail}"
        rows.append([[found.name], [rounded(found.error, 2)], [rounded(found.tolerance, 2)], [verdict]])
    yield TableBlock([["Check"], ["Error"], ["Limit"], ["Verdict"]], rows)
    yield from (say("Note: @", note) for note in checks.notes)


def _quick_checks(draft: Draft) -> Checks:
    derivation, parameters = draft.derivation, draft.options.parameters
    if draft.program.swept:
        with suppress(SymmechError):  # one of the three may be singular or locked
            return check(derivation, None, derivation.reach(**parameters).positions(97)[[11, 41, 77]], parameters)
    return check(derivation, None, None, parameters)
