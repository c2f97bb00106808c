"""All that an export holds, whatever its language."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

import jinja2
import numpy as np

from symmech.errors import SymmechError
from symmech.kernels.graph import Level
from symmech.kernels.source_printer import printable
from symmech.numeric.export.fits import Fits, fits_of
from symmech.numeric.export.references import References, references_of
from symmech.numeric.export.routines import Routines, routines_of
from symmech.numeric.export.survey import Survey
from symmech.numeric.faults import place
from symmech.numeric.inputs import real_numbers
from symmech.numeric.specify import Names
from symmech.symbolic.program import Program


class Contents(NamedTuple):
    """The formulas, the branch and the reference values of one export.

    `positions` are those that the user asked for, if any. `fits` is None where there is no change point.
    """

    program: Program
    parameters: dict[str, float]
    survey: Survey
    routines: Routines
    fits: Fits | None
    references: References
    positions: np.ndarray

    def about(self, fields: list[str]) -> dict[str, list[str]]:
        """Returns the paragraphs of the file's description by their headings, with the parameters under these
        identifiers.
        """
        program, survey, outputs = self.program, self.survey, self.program.outputs
        kinds = {
            output.quantity: [name for name in outputs if outputs[name].quantity is output.quantity]
            for output in outputs.values()
        }
        shown = [name if name == field else f"{field} ({name})" for name, field in zip(self.parameters, fields)]
        text = (
            templates()
            .get_template("about.jinja")
            .render(
                self._asdict(),
                defaults=[f"{name}\0=\0{value:.15g}" for name, value in zip(shown, self.parameters.values())],
                shaping=[fields[slot] for slot in survey.shaping],
                quantities={kind.value: names for kind, names in kinds.items()},
                operations=self.routines.formulas.operations[Level.VARYING],
                setup=self.routines.formulas.operations[Level.CONSTANT],
                place=lambda position: place(position, program.turns).replace("°", " deg"),
            )
        )
        sections = (section.strip().split("\n") for section in text.split("\n\n"))
        return {heading: paragraphs for heading, *paragraphs in sections}


def contents_of(program: Program, outputs: Names, positions: Any) -> Contents:
    names = [outputs] if isinstance(outputs, str) else list(program.outputs if outputs is None else outputs)
    if not names:
        raise SymmechError("An export needs at least one output. Name some, or pass None for all.")
    asked = np.zeros(0) if positions is None else real_numbers(positions, "The positions", program.turns).ravel()
    ranks = {name: rank for rank, name in enumerate(program.including(names).outputs)}
    survey = Survey(program := program.only(sorted(names, key=lambda name: ranks.get(name, 0))), asked)
    parameters = {symbol.name: value for symbol, value in zip(program.parameters, survey.values.tolist())}
    return Contents(program, parameters, survey, routines_of(survey), fits_of(survey), references_of(survey), asked)


@cache
def templates() -> jinja2.Environment:
    options: dict[str, Any] = dict.fromkeys(("trim_blocks", "lstrip_blocks", "keep_trailing_newline"), True)
    loader = jinja2.PackageLoader("symmech.numeric.export")
    environment = jinja2.Environment(loader=loader, undefined=jinja2.StrictUndefined, **options)
    environment.filters.update(printable=printable, call=lambda value, function: function(value))
    return environment
