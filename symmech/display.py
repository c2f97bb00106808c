"""Gives records of the lower layers their typeset form, so that they need not know of reports."""

from typing import Any, get_args

from symmech.formulas.record import Formula
from symmech.mechanics.structure import Structure
from symmech.symbolic.step import Step


def register() -> None:
    for kind in get_args(Step):
        kind._repr_latex_ = _step_latex
    Structure._repr_html_ = _structure_html  # type: ignore[attr-defined]
    Formula.latex = _formula_latex  # type: ignore[attr-defined]
    Formula._repr_latex_ = _formula_display  # type: ignore[attr-defined]


def _step_latex(step: Any) -> str:
    from symmech.report.notebook import step_latex

    return step_latex(step)


def _structure_html(structure: Structure) -> str:
    from symmech.report.notebook import structure_html

    return structure_html(structure)


def _formula_latex(self: Formula, width: float | None = None) -> str:
    """The formula with its "where" lines and its conditions, as one `align*` environment that needs amsmath only.

    Args:
        width: The line's width in points, for type of 10 points. By default it fits the standard `article`.

    Example:
        `d.formula("A.drive").latex(width=240)` fits a journal's column.
    """
    from symmech.report.formula import latex

    return latex(self, width)


def _formula_display(formula: Formula) -> str:
    from symmech.report.notebook import formula_latex

    return formula_latex(formula)
