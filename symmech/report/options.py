"""The options of a report, checked."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any

from symmech.checks import Checks
from symmech.errors import SymmechError, suggestion
from symmech.numeric.evaluate import exact_parameters
from symmech.symbolic.program import Program


@dataclass(frozen=True)
class ReportOptions:
    at: Any = None
    parameters: Any = None
    positions: Any = None
    units: str | None = None
    symbols: Any = None
    outputs: Any = None
    figures: bool = True
    checks: Any = True
    summary: bool = False

    @staticmethod
    def checked(program: Program, given: Mapping[str, Any]) -> ReportOptions:
        from symmech.plots.sampling import stroke  # not at the top, as `latex` needs no matplotlib
        from symmech.plots.units import unit

        known = [field.name for field in fields(ReportOptions)]
        for name in given:
            if name not in known:
                parameter = any(symbol.name == name for symbol in program.parameters)
                hint = f"Give it as parameters={{{name!r}: ...}}." if parameter else suggestion(name, known)
                raise SymmechError(f"A report has no option {name!r}. {hint}")
        parameters, outputs = given.get("parameters") or {}, given.get("outputs")
        if not isinstance(parameters, Mapping):
            raise SymmechError(f"`parameters` is {parameters!r}. Give a dict from names to numbers.")
        exact_parameters(program, parameters)
        if outputs is not None:
            outputs = list(outputs) if isinstance(outputs, Iterable) and not isinstance(outputs, str) else [outputs]
            outputs = tuple(program.only(map(str, outputs)).outputs)
        if not isinstance(given.get("checks", True), bool | Checks):
            raise SymmechError(f"`checks` is {given['checks']!r}. Give True, False, or what `check()` returned.")
        unit("force", given.get("units"))
        # A structure has just one set of numbers, so they are always shown.
        at = given.get("at") if program.swept else 0
        positions = given.get("positions")
        positions = stroke(program, positions) if program.swept and positions is not None else None
        return ReportOptions(
            **{**given, "at": at, "positions": positions, "parameters": parameters, "outputs": outputs}
        )
