"""Builds of one machine, side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError, listing, suggestion
from symmech.mechanics.extras import program_for, reactions
from symmech.mechanics.structure import Structure
from symmech.numeric.inputs import real_numbers
from symmech.numeric.kernel import Kernel
from symmech.numeric.results import FIGURES
from symmech.studies.subject import Names, Parameters, by_name, derivation_of, names_of, positions_of, values_of
from symmech.studies.tabular import Columns, Tabular, columns_of
from symmech.tolerances import NOISE

Run = tuple[np.ndarray, dict[str, np.ndarray]]


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(Tabular):
    """The outputs of several builds, side by side.

    `cases` are the combinations of the varied parameters. An output that a build lacks is NaN there.
    """

    outputs: tuple[str, ...]
    cases: tuple[dict[str, float], ...]
    structures: dict[str, Structure]
    _runs: dict[str, list[Run]]
    _MOST_ROWS = 200

    def peaks(self, output: str, /, **case: float) -> dict[str, float]:
        """Returns each build's largest magnitude over the cycle. `case` picks values of the varied parameters."""
        return {label: float(abs(values).max()) for label, (_, values) in self.curves(output, **case).items()}

    def curves(self, output: str, /, **case: float) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        """Returns each build's positions and values."""
        if output not in self.outputs:
            raise SymmechError(f"The comparison has no output {output!r}. {suggestion(output, self.outputs)}")
        index = self._case(case)
        return {label: (runs[index][0], runs[index][1][output]) for label, runs in self._runs.items()}

    def _case(self, wanted: dict[str, float]) -> int:
        def fits(case: dict[str, float]) -> bool:
            return all(name in case and np.isclose(case[name], value, NOISE, 0) for name, value in wanted.items())

        found = [index for index, case in enumerate(self.cases) if fits(case)]
        if len({tuple(self.cases[index].values()) for index in found}) != 1:
            raise SymmechError(f"Name one of the cases that were compared: {listing(map(repr, self.cases))}.")
        return found[0]

    def _title(self) -> str:
        return "Peaks over the cycle"

    def _notes(self) -> list[str]:
        counts = ", ".join(f"{label} {found.loop}+{found.local}" for label, found in self.structures.items())
        redundant = any(found.redundant for found in self.structures.values())
        return [f"Redundant constraints (loop+local): {counts}"] * redundant

    def _shown(self) -> Columns:
        rows = (
            (name, *case.values(), *(abs(runs[index][1][name]).max() for runs in self._runs.values()))
            for index, case in enumerate(self.cases)
            for name in self.outputs
        )
        return columns_of(("output", *self.cases[0], *self._runs), rows)

    def _columns(self) -> Columns:
        def rows() -> Iterator[tuple[Any, ...]]:
            for label, runs in self._runs.items():
                counts = self.structures[label].loop, self.structures[label].local
                for case, (_, curves) in zip(self.cases, runs):
                    for name, v in curves.items():
                        figures = abs(v).max(), v.min(), v.max(), v.mean(), np.sqrt(np.mean(v**2))
                        yield label, *counts, *case.values(), name, *figures

        return columns_of(("build", "loop", "local", *self.cases[0], "output", *FIGURES), rows())


def compare(
    builds: Mapping[str, Any], outputs: Names | None = None, *, parameters: Parameters = None, positions: Any = None
) -> Comparison:
    """Compares builds, by default in their drives and in each pair's force `B.F` and moment `B.M`.

    A build is a mechanism, a derivation, or a pair of one and its own parameter values. `parameters` apply to all
    builds. One that is given a list is varied, and several are combined in every way.

    Example:
        `studies.compare({"short": (m, {"a": 0.05}), "long": (m, {"a": 0.07})}, "A.drive")`
    """
    given = {label: _build(build) for label, build in by_name(builds, "builds").items()}
    if not given:
        raise SymmechError("There are no builds to compare. Give a dict from labels to mechanisms.")
    derivations = [derivation for derivation, _ in given.values()]
    usual = [f"{joint.name}.drive" for each in derivations for joint in each.model.driven]
    names = names_of([*usual, *(n for each in derivations for n in reactions(each))] if outputs is None else outputs)
    shared = {name: real_numbers(v, f"Parameter {name!r}") for name, v in by_name(parameters, "parameters").items()}
    varied = {name: value.ravel().tolist() for name, value in shared.items() if value.ndim}
    cases = tuple(dict(zip(varied, values)) for values in product(*varied.values()))
    if not cases:
        raise SymmechError("A parameter to vary has no values. Give it at least one.")
    present = {label: [name for name in names if _has(each, name)] for label, (each, _) in given.items()}
    for name in names if outputs is not None else ():
        if not any(name in found for found in present.values()):
            program_for(derivations[0], [name])  # says why not
    runs: dict[str, list[Run]] = {label: [] for label in given}
    for label, (derivation, own) in given.items():
        try:
            if clash := [name for name in own if name in varied]:
                raise SymmechError(f"Parameter {clash[0]!r} is both varied and set by the build. Leave one out.")
            kernel = Kernel(program_for(derivation, present[label])) if present[label] else None
            for case in cases:
                values = values_of(derivation, shared | case | own)
                where = positions_of(derivation, positions, values)
                found = dict(kernel.sweep(where, "raise", **values)) if kernel else {}
                runs[label].append((where, dict.fromkeys(names, np.full(len(where), np.nan)) | found))
        except SymmechError as error:
            raise SymmechError(f"Build {label!r}: {error}") from None
    return Comparison(names, cases, {label: each.structure for label, (each, _) in given.items()}, runs)


def _build(build: Any) -> tuple[Derivation, dict[str, Any]]:
    subject, own = build if isinstance(build, tuple) and len(build) == 2 else (build, None)
    return derivation_of(subject), by_name(own, "a build's parameters")


def _has(derivation: Derivation, name: str) -> bool:
    if name in derivation:
        return True
    try:
        return bool(program_for(derivation, [name]))
    except SymmechError:
        return False
