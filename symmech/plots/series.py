"""Outputs over the cycle, from whichever source the user holds."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.mechanics.extras import output_of
from symmech.plots.sampling import Parameters, derived, sampler, stroke
from symmech.plots.units import caption


@dataclass(frozen=True)
class Abscissa:
    """The driver's position, or time."""

    joint: str
    turns: bool
    timed: bool = False

    def shown(self, positions: np.ndarray) -> np.ndarray:
        return np.degrees(positions) if self.turns else positions

    def label(self, units: str | None) -> str:
        if self.timed:
            return caption("time", "time", units)
        driver = f"driver {self.joint}".strip()
        return (
            caption(f"angle of {driver}", "angle", units)
            if self.turns
            else caption(f"travel of {driver}", "length", units)
        )


@dataclass(frozen=True)
class Series:
    """One build with one set of parameter values. `label` tells it from the others."""

    label: str
    abscissa: Abscissa
    positions: np.ndarray
    values: dict[str, np.ndarray]
    quantities: dict[str, str]


def is_result(source: Any) -> bool:
    """Returns whether it is a sweep's result. The type cannot tell, as a written kernel has its own classes."""
    return hasattr(source, "positions") and hasattr(source, "quantities")


def builds(source: Any) -> list[tuple[str, Any]]:
    if isinstance(source, Mapping) and not is_result(source):
        found = [(str(label), build) for label, build in source.items()]
    elif isinstance(source, list | tuple):
        found = [(getattr(build, "name", str(number)), build) for number, build in enumerate(source, 1)]
    else:
        found = [("", source)]
    if not found:
        raise SymmechError("There is nothing to plot. Give a derivation, a sweep's result, or a dict of them.")
    return [(label, build if is_result(build) else derived(build)) for label, build in found]


def outputs_of(build: Any) -> Collection[str]:
    return build if is_result(build) else (*build.outputs, *build.structure.undetermined)


def gather(
    sources: list[tuple[str, Any]],
    names: Sequence[str],
    parameters: Parameters,
    positions: Any = None,
    against: str | None = None,
) -> list[Series]:
    """Series that are to be plotted `against` an output have that too, and need not share their input."""
    if not isinstance(against, str | None):
        raise SymmechError(f"`against` is {against!r}. Give the name of one output.")
    names = list(dict.fromkeys([*names, against])) if against else names
    found: list[Series] = []
    for label, build in sources:
        if not is_result(build):
            found += _sampled(label, build, names, parameters or {}, positions)
        elif parameters or positions is not None:
            raise SymmechError(
                "A result's parameters and positions are settled. Pass them to sweep, or plot the derivation."
            )
        else:
            found.append(_swept(label, build, names))
    if against:
        return found
    if len({series.abscissa.timed for series in found}) > 1:
        raise SymmechError(
            "One of these runs over time and another over a position. Plot them apart, or `against` an output."
        )
    if len({series.abscissa.turns for series in found}) > 1:
        raise SymmechError("One of these drivers turns and another slides, so they share no axis. Plot them apart.")
    return found


def _swept(label: str, result: Any, names: Sequence[str]) -> Series:
    positions = np.ravel(result.positions)
    if hasattr(result, "assembled"):
        raise SymmechError("A summary has no curves over the cycle. Plot a sweep, or use plots.trend or design_map.")
    if positions.size < 2:
        raise SymmechError("A curve needs at least two positions. Sweep more of them.")
    order = np.argsort(positions, kind="stable")
    values = {name: np.ravel(result[name])[order] for name in names}
    return Series(
        label,
        Abscissa(result.driver or "", result.turns, getattr(result, "timed", False)),
        positions[order],
        values,
        {n: result.quantities[n] for n in names},
    )


def _sampled(
    label: str, derivation: Any, names: Sequence[str], parameters: Mapping[str, Any], given: Any
) -> Iterator[Series]:
    derivation = derivation.including(names)
    program = derivation.program
    if program.swept is None:
        raise SymmechError(
            f"{derivation.name!r} is a structure and has no cycle. See plots.section_forces and plots.free_body."
        )
    outputs = {name: output_of(derivation, name) for name in names}
    exprs = {name: output.expr for name, output in outputs.items()}
    quantities = {name: output.quantity.value for name, output in outputs.items()}
    varied = {name: list(value) for name, value in parameters.items() if np.ndim(value)}
    if not all(varied.values()):
        raise SymmechError("A parameter's list of values is empty. Give at least one.")
    for values in product(*varied.values()):
        chosen = dict(zip(varied, values))
        design = sampler(derivation, {**parameters, **chosen})
        positions, rows = design.curves(exprs, None if given is None else stroke(program, given))
        words = filter(None, [label, *(f"{name} = {float(value):.4g}" for name, value in chosen.items())])
        abscissa = Abscissa(program.swept.name, program.turns, program.timed)
        yield Series(", ".join(words), abscissa, positions, dict(zip(outputs, rows)), quantities)
