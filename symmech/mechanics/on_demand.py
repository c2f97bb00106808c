"""Outputs that are derived only when they are asked for, so that nobody else pays for them."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from symmech.errors import SymmechWarning
from symmech.mechanics.families import FAMILIES, Family
from symmech.mechanics.options import Options
from symmech.mechanics.pipeline import Outcome, derive
from symmech.model.model import Model
from symmech.numeric.results import Named
from symmech.symbolic.differentiate import differentiate
from symmech.symbolic.program import Program


@dataclass(frozen=True, eq=False)
class Recipe:
    """How a program is made: from a model and options, with these further families, and then differentiated.

    Asking for another family derives the model again. The earlier steps keep their symbols.
    """

    model: Model
    options: Options
    families: tuple[Family, ...] = ()
    differentiated: tuple[str, ...] = ()
    _outcomes: dict[tuple[Family, ...], Outcome] = field(default_factory=dict)
    _extensions: dict[tuple[Family, ...], Recipe] = field(default_factory=dict, init=False)

    @property
    def outcome(self) -> Outcome:
        if self.families not in self._outcomes:
            with warnings.catch_warnings() if self._outcomes else nullcontext():
                if self._outcomes:  # the first derivation has said it all
                    warnings.simplefilter("ignore", SymmechWarning)
                self._outcomes[self.families] = derive(self.model, self.options, self.families)
        return self._outcomes[self.families]

    @cached_property
    def program(self) -> Program:
        program, later = self.outcome.program, self.outcome.supplementary
        if self.differentiated:
            program = differentiate(program, self.differentiated)
            last = later | {f"{output}/{name}" for output in later for name in self.differentiated}
            program = replace(program, outputs=dict(sorted(program.outputs.items(), key=lambda item: item[0] in last)))
        return replace(program, on_demand=frozenset(self._offered), extended=self.program_including)

    def including(self, names: Iterable[str]) -> Recipe:
        """Returns the recipe that also has the families of these outputs. Other names are passed over."""
        wanted = {self._offered[name] for name in names if isinstance(name, str) and name in self._offered}
        families = tuple(family for family in FAMILIES if family in wanted or family in self.families)
        if wanted and families not in self._extensions:
            self._extensions[families] = replace(self, families=families)
        return self._extensions[families] if wanted else self

    def program_including(self, names: Iterable[str]) -> Program:
        return self.including(names).program

    @cached_property
    def _offered(self) -> dict[str, Family]:
        taken, suffixes = self.outcome.program.outputs, ["", *(f"/{name}" for name in self.differentiated)]
        return {
            name + suffix: family
            for family in FAMILIES
            if family not in self.families
            for name in family.names(self.model)
            if name not in taken
            for suffix in suffixes
        }


class Evaluated(Named[Any]):
    """The outputs at one position. Those that are derived on demand are not listed, but can be read."""

    def __init__(self, program: Program, evaluate: Callable[[Program], Mapping[str, Any]]) -> None:
        self._program, self._evaluate, self._listed = program, evaluate, evaluate(program)
        self._further: dict[Program, Mapping[str, Any]] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self._program.on_demand:
            return self._listed[name]
        program = self._program.including([name])
        if program not in self._further:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", SymmechWarning)
                self._further[program] = self._evaluate(program)
        return self._further[program][name]

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self._program.including([name]).outputs

    def __iter__(self) -> Iterator[str]:
        return iter(self._listed)

    def __len__(self) -> int:
        return len(self._listed)

    def __repr__(self) -> str:
        return repr(self._listed)
