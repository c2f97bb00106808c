"""Gives records of the lower layers their typeset form in notebooks, so that they need not know of reports."""

from typing import Any, get_args

from symmech.mechanics.structure import Structure
from symmech.symbolic.step import Step


def register() -> None:
    for kind in get_args(Step):
        kind._repr_latex_ = _step_latex
    Structure._repr_html_ = _structure_html  # type: ignore[attr-defined]


def _step_latex(step: Any) -> str:
    from symmech.report.notebook import step_latex

    return step_latex(step)


def _structure_html(structure: Structure) -> str:
    from symmech.report.notebook import structure_html

    return structure_html(structure)
