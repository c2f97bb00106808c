"""The report's chapters, in reading order. To add one, write a function of the draft and list it in `_CHAPTERS`."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from symmech.report import pictures
from symmech.report.chapters.conventions import conventions
from symmech.report.chapters.data import data
from symmech.report.chapters.deflections import deflections
from symmech.report.chapters.equation_of_motion import equation_of_motion
from symmech.report.chapters.equilibrium import equilibrium
from symmech.report.chapters.kinematics import kinematics
from symmech.report.chapters.overview import MOST_PEAKS, data_sheet, overview, peak_table
from symmech.report.chapters.reactions import reactions, virtual_power
from symmech.report.chapters.reference import appendices
from symmech.report.chapters.results import cross_checks, results
from symmech.report.chapters.structure import structure
from symmech.report.document import Block, Document
from symmech.report.draft import Draft
from symmech.report.formats.tex import FIRST_PAGE, height
from symmech.report.peaks import find_peaks

_CHAPTERS: tuple[Callable[[Draft], Iterable[Block]], ...] = (
    kinematics,
    equilibrium,
    reactions,
    virtual_power,
    deflections,
    equation_of_motion,
    cross_checks,
)
_PEAKS_IN_SUMMARY, _PLOTS_IN_SUMMARY = 16, 4
# In lines: two pages, less the heading of the peaks and a gap before a figure that moves to the second page.
_SUMMARY_ROOM = 2 * FIRST_PAGE - 14


def compose(draft: Draft) -> Document:
    """Returns the full report. Its first page and conventions are written last, as they use the rest's symbols."""
    model = [*data(draft), *structure(draft)]
    peaks = find_peaks(draft)
    body = [*(block for chapter in _CHAPTERS for block in chapter(draft)), *results(draft, peaks)]
    appendix = list(appendices(draft))
    main = [*overview(draft, peaks), *model, *conventions(draft), *body]
    return Document(draft.model.name, _subtitle(draft), main, appendix)


def summarise(draft: Draft) -> Document:
    """Returns two pages for a customer, without the derivation."""
    peaks = find_peaks(draft)
    plots = pictures.curves(draft, peaks, _PLOTS_IN_SUMMARY) if draft.program.swept else pictures.diagrams(draft)
    first = list(data_sheet(draft))
    rest = [*draft.description.loads(), *pictures.laws(draft), *plots, *cross_checks(draft, 3)]
    rows = int(_SUMMARY_ROOM - height(*first, *rest))
    main = [*first, *peak_table(draft, peaks, min(max(rows, MOST_PEAKS), _PEAKS_IN_SUMMARY)), *rest]
    return Document(draft.model.name, f"{_subtitle(draft)}: summary", main, [])


def _subtitle(draft: Draft) -> str:
    moves, space = draft.program.swept, "planar" if draft.model.planar else "spatial"
    return f"Motion, joint reactions and drive of a {space} mechanism" if moves else f"Reactions of a {space} structure"
