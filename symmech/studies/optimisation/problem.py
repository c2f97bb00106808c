"""An objective and constraints, as figures of the outputs over the cycle."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech import tolerances
from symmech.derivation import Derivation
from symmech.errors import SymmechError, listing
from symmech.numeric.inputs import known_parameter, one_number, real_numbers
from symmech.numeric.results import FIGURES
from symmech.studies.subject import by_name
from symmech.tolerances import MET_EQUALITY

KINDS = (*FIGURES, "swing", "life")


@dataclass(frozen=True)
class Measure:
    """A figure of an output, such as "A.drive.peak". The `swing` is the maximum less the minimum.

    A bearing's `life` is one over the mean of its rate of damage.
    """

    output: str
    kind: str

    def __str__(self) -> str:
        return f"{self.output}.{self.kind}"

    def of(self, figures: Any) -> Any:
        if self.kind == "life":
            return 1 / np.maximum(figures.mean, tolerances.NO_FORCE)
        return figures.max - figures.min if self.kind == "swing" else getattr(figures, self.kind)


@dataclass(frozen=True)
class Demand:
    """A demand that `sign · measure` be small, or as a constraint, at most `sign · limit`.

    An `exact` one has no room.
    """

    measure: Measure
    sign: int
    limit: float = 0.0
    exact: bool = False

    def __str__(self) -> str:
        return f"{'≤' if self.sign > 0 else '≥'} {self.limit:.6g}"

    def excess(self, figures: Any) -> Any:
        return self.sign * (self.measure.of(figures[self.measure.output]) - self.limit)


@dataclass(frozen=True)
class Problem:
    """An optimisation problem. The solvers see each parameter as a share of its range, from 0 to 1."""

    objective: Demand
    constraints: tuple[Demand, ...]
    names: tuple[str, ...]
    low: np.ndarray
    high: np.ndarray
    fixed: dict[str, float]

    @property
    def demands(self) -> tuple[Demand, ...]:
        return self.objective, *self.constraints

    @property
    def outputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(demand.measure.output for demand in self.demands))

    def misses(self, figures: Any, scales: np.ndarray) -> np.ndarray:
        """Returns by how much one design misses each constraint. An equality cannot be met without some rounding."""
        excesses = [
            d.excess(figures) / scale - MET_EQUALITY * d.exact for d, scale in zip(self.constraints, scales[1:])
        ]
        return np.maximum(excesses, 0)

    def design(self, shares: np.ndarray) -> dict[str, Any]:
        """Returns the parameters at these shares of their ranges. `shares` has the parameters along its first axis."""
        ranges = zip(self.names, self.low, self.high, shares)
        return self.fixed | {name: np.clip(low + share * (high - low), low, high) for name, low, high, share in ranges}


def problem_of(
    derivation: Derivation, minimise: Any, maximise: Any, bounds: Any, constraints: Any, values: dict[str, float]
) -> Problem:
    if (minimise is None) == (maximise is None):
        raise SymmechError("Give one objective: either minimise='A.drive.peak', or maximise=.")
    wanted = maximise if minimise is None else minimise
    if not (measure := Measure(str(wanted), "mean") if str(wanted) in derivation.parameters else _measure(wanted)):
        raise SymmechError(
            f"The objective {wanted!r} names no figure and no parameter. "
            f"End an output's name with one of {listing(KINDS)}."
        )
    ranges = {}
    for name, given in by_name(bounds, "bounds").items():
        known_parameter(name, derivation.parameters)
        ranges[name] = real_numbers(given, f"The bounds of {name!r}")
        if ranges[name].shape != (2,) or not ranges[name][0] < ranges[name][1]:
            raise SymmechError(f"The bounds of {name!r} are {given!r}. Give a lower and a higher value.")
    if not ranges:
        raise SymmechError("There is nothing to vary. Give bounds such as {'a': (0.04, 0.08)}.")
    demands = [d for name, ends in by_name(constraints, "constraints").items() for d in _constraints(name, ends)]
    low, high = np.array(list(ranges.values())).T
    return Problem(Demand(measure, -1 if minimise is None else 1), tuple(demands), tuple(ranges), low, high, values)


def _measure(name: Any) -> Measure | None:
    output, _, kind = str(name).rpartition(".")
    return Measure(output, kind) if output and kind in KINDS else None


def _constraints(name: str, ends: Any) -> Iterator[Demand]:
    """Returns the constraints as demands. An output without a figure must keep within its limits at every position."""
    what = f"The limits of {name!r}"
    if not isinstance(ends, tuple | list | np.ndarray) or len(ends) != 2:
        raise SymmechError(f"{what} are {ends!r}. Give (lowest, highest), with None for an open end.")
    low, high = (
        None if end is None or (isinstance(end, float) and end == infinite) else one_number(end, what)
        for end, infinite in zip(ends, (-np.inf, np.inf))
    )
    if low is not None and high is not None and low > high:
        raise SymmechError(f"{what} are {ends!r}, which nothing can meet. Put the lower one first.")
    for limit, sign, kind in (low, -1, "min"), (high, 1, "max"):
        if limit is not None:
            yield Demand(_measure(name) or Measure(name, kind), sign, limit, low == high)
