"""What the options ask for, checked before any long work begins."""

from __future__ import annotations

import math
from argparse import Namespace
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING

from symmech.cli import settings
from symmech.cli.console import working
from symmech.cli.folder import safe_name
from symmech.cli.models import load
from symmech.errors import SymmechError

if TYPE_CHECKING:
    from symmech.derivation import Derivation


@dataclass(frozen=True)
class Job:
    """A derivation, and what the options ask of it. `parameters` come from `--set` and `varied` from `--vary`."""

    derivation: Derivation
    parameters: dict[str, float]
    varied: dict[str, list[float]]
    units: str | None
    script: Path
    decimal: str = "."  # of the CSV files

    @property
    def stem(self) -> str:
        """What the files' names begin with."""
        return safe_name(self.derivation.name, "mechanism")

    @property
    def drives(self) -> list[str]:
        names = (f"{joint.name}.drive" for joint in self.derivation.model.driven)
        return [name for name in names if name in self.derivation]

    def quantity(self, output: str) -> str:
        return self.derivation.including(output).program.output(output).quantity.value

    def matching(self, patterns: list[str]) -> list[str]:
        found: list[str] = []
        for pattern in patterns:
            like = [] if pattern in self.derivation else [n for n in self.derivation.outputs if fnmatchcase(n, pattern)]
            if not like and pattern not in self.derivation:
                further = sorted(n for n in self.derivation.program.on_demand if fnmatchcase(n, pattern))
                like = [name for name in further if name in self.derivation]
            if not like:
                self.derivation.including(pattern).program.output(pattern)
            found += like or [pattern]
        return found


def prepare(options: Namespace) -> Job:
    parameters = settings.assignments(options.set, "--set", settings.number)
    varied = settings.assignments(getattr(options, "vary", ()), "--vary", settings.values)
    if both := sorted(varied.keys() & parameters.keys()):
        raise SymmechError(f"Parameter {both[0]!r} is both set and varied. Keep one.")
    if (designs := math.prod(map(len, varied.values()))) > 10 * settings.MOST_VALUES:
        raise SymmechError(f"--vary asks for {designs:,} designs. Ask for a million at most, or use symmech.studies.")
    with working("loading the model"):
        loaded = load(options.model)
    from symmech.derivation import Derivation
    from symmech.mechanics.options import Options
    from symmech.numeric.inputs import known_parameter
    from symmech.profiles import model_of

    model, derivation = model_of(loaded.source), loaded.source
    for name in *parameters, *varied:
        known_parameter(name, [symbol.name for symbol in model.parameters])
    if options.method or options.energy or not isinstance(derivation, Derivation):
        with working("deriving the formulas"):
            derivation = Derivation.of(model, Options.checked(options.method or "force", options.energy or "all", None))
    return Job(
        derivation,
        parameters,
        varied,
        loaded.units,
        loaded.script,
        "," if getattr(options, "decimal_comma", False) else ".",
    )
