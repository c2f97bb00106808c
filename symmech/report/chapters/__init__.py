"""The report's chapters, in reading order."""

from __future__ import annotations

from symmech.report.chapters.conventions import conventions
from symmech.report.chapters.data import data
from symmech.report.chapters.equilibrium import equilibrium, friction, reactions, virtual_power
from symmech.report.chapters.kinematics import kinematics
from symmech.report.chapters.reference import appendices
from symmech.report.chapters.results import results
from symmech.report.chapters.structure import structure
from symmech.report.document import Document
from symmech.report.draft import Draft

_CHAPTERS = (data, conventions, structure, kinematics, equilibrium, friction, reactions, virtual_power, results)


def compose(draft: Draft) -> Document:
    model = draft.model
    kind = f"{'planar' if model.planar else 'spatial'} {'mechanism' if model.driver else 'structure'}"
    subject = "Motion, joint reactions and drive" if model.driver else "Reactions"
    main = [block for chapter in _CHAPTERS for block in chapter(draft)]
    return Document(model.name, f"{subject} of a {kind}", main, list(appendices(draft)))
