"""The call that users make, and its result."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.mechanics.extras import program_for
from symmech.numeric.branch import Reach
from symmech.numeric.kernel import Kernel
from symmech.numeric.results import Figures
from symmech.studies.bearings import with_damage
from symmech.studies.optimisation.extremes import Extremes, extremes
from symmech.studies.optimisation.problem import Demand, Problem, problem_of
from symmech.studies.optimisation.solvers import PopulationSearch, polish
from symmech.studies.subject import (
    Parameters,
    Subject,
    between,
    derivation_of,
    positions_of,
    quiet_kernel,
    values_of,
    whole_number,
)  # fmt: skip
from symmech.studies.tabular import Columns, Tabular, columns_of
from symmech.symbolic.differentiate import differentiate
from symmech.symbolic.program import Quantity
from symmech.tolerances import LIMIT_MARGIN

FINE = 3600


@dataclass(frozen=True, eq=False, repr=False)
class Optimum(Tabular):
    """The best design found. `before` and `after` hold the varied parameters and the figures, by name.

    `design` has the varied parameters and those that were set, ready for `sweep(positions, **design)`.
    """

    design: dict[str, float]
    objective: float
    before: dict[str, float]
    after: dict[str, float]
    designs_tried: int
    _demands: dict[str, str]
    _judged: str = ""
    _has_angles: bool = False

    def _notes(self) -> tuple[str, ...]:
        return ("The figures of angles are in radians.",) * self._has_angles

    def _title(self) -> str:
        return f"The best of {self.designs_tried:,} designs, polished" + (self._judged and f", judged {self._judged}")

    def _columns(self) -> Columns:
        rows = ((name, self.before[name], self.after[name], demand) for name, demand in self._demands.items())
        return columns_of(("name", "before", "after", "demand"), rows)


def optimise(
    subject: Subject,
    *,
    minimise: str | None = None,
    maximise: str | None = None,
    bounds: Mapping[str, Any],
    constraints: Mapping[str, Any] | None = None,
    parameters: Parameters = None,
    positions: Any = None,
    seed: int = 0,
    executor: Any = None,
    progress: bool | None = None,
    bearings: Mapping[str, Any] | None = None,
) -> Optimum:
    """Returns the parameters within `bounds` that give the best figure and meet the `constraints`.

    A figure is an output's `peak`, `min`, `max`, `mean`, `rms` or `swing`. A constraint maps a figure, or an output
    at every position, to (lowest, highest), with None for an open end. A design must work from the first of the
    `positions` to the last, by default over the starting design's reach. If none does, that is an error.
    Without `positions`, it warns if the best design reaches further, since the rest of its motion is not judged.
    With `bearings`, as for `bearing_life`, "A.life" is the figure of a bearing's rating life in hours.

    Example:
        `studies.optimise(m, minimise="A.drive.peak", bounds={"x_D": (0.14, 0.2)})`
    """
    derivation = derivation_of(subject) if bearings is None else with_damage(derivation_of(subject), bearings)
    values = values_of(derivation, parameters)
    problem = problem_of(derivation, minimise, maximise, bounds, constraints, values)
    for measure in (demand.measure for demand in problem.demands if demand.measure.kind == "life"):
        if measure.output not in {getattr(key, "name", key) for key in bearings or ()}:
            raise SymmechError(f"{measure} needs that bearing's rating. Give bearings={{{measure.output!r}: rating}}.")
    program, coarse = program_for(derivation, problem.outputs), positions_of(derivation, positions, values)
    grid, span = _fine(derivation, values, None if positions is None else coarse)
    search = PopulationSearch(problem, quiet_kernel(program), coarse, executor)
    first = np.array([(derivation.parameters | values)[name] for name in problem.names])
    start = np.clip((first - problem.low) / (problem.high - problem.low), 0, 1)
    seed = whole_number(seed, "seed", 0)
    kernel = quiet_kernel(differentiate(program, problem.names))

    def examine(design: Mapping[str, float]) -> dict[str, Extremes]:
        with warnings.catch_warnings(action="ignore", category=SymmechWarning):  # only the winner's matter
            return extremes(kernel, problem.outputs, problem.names, grid, span, design)

    def figures(design: Mapping[str, float]) -> dict[str, Figures]:
        return {name: found.figures for name, found in examine(design).items()}

    before = None
    with suppress(SymmechError):
        before = figures(values)
    angles = {name for name in problem.outputs if program.outputs[name].quantity is Quantity.ANGLE}
    _warn_of_degrees([demand for demand in problem.constraints if demand.measure.output in angles], before)
    rough = search.run(start, seed, progress)
    rated, refusal = [], None
    for shares in polish(problem, lambda shares: examine(problem.design(shares)), search.scales, rough):
        design = {name: float(value) for name, value in problem.design(shares).items()}
        try:
            found = figures(design)
        except SymmechError as error:
            refusal = refusal or error
            continue
        misses = problem.misses(found, search.scales)
        rated.append((misses.sum(), problem.objective.excess(found), misses, design, found))
    if not rated:
        raise SymmechError(
            f"The best design lies at the edge of what works, and fails between the search's positions: {refusal} "
            "Keep away from that edge with a constraint, such as on a transmission angle."
        )
    missed, _, misses, design, after = min(rated, key=lambda entry: entry[:2])
    if missed:
        raise SymmechError(_infeasible(problem, misses, design, after, search.tried))
    Kernel(program).sweep(grid, "raise", **design)  # warns if the winner calls for it, as with a cam that undercuts
    judged = between(derivation, span[0], span[-1]) if derivation.program.swept else ""
    if positions is None and _exceeds(reach := derivation.reach(**design), derivation.reach(**values)):
        warnings.warn(
            f"The designs were judged {judged}, the starting design's reach, but the best one moves "
            f"{between(derivation, reach.low, reach.high)}, and its figures may be worse there. "
            "Pass the `positions` that it must work over, or start again from it.",
            SymmechWarning,
            stacklevel=2,
        )
    tables = _table(problem, dict(zip(problem.names, first.tolist())), before), _table(problem, design, after)
    objective = tables[1][str(problem.objective.measure)]
    return Optimum(design, objective, *tables, search.tried, _demands(problem), judged, bool(angles))


def _warn_of_degrees(demands: list[Demand], before: dict[str, Figures] | None) -> None:
    """Warns of a limit of more than a turn, on an angle that stays within one."""
    for demand in demands:
        now = demand.measure.of(before[demand.measure.output]) if before else 0
        if abs(now) <= math.tau < abs(demand.limit):
            cure = f"For degrees, write radians({demand.limit:g})."
            warnings.warn(f"The limit {demand.measure} {demand} is in radians. {cure}", SymmechWarning, stacklevel=3)


def _exceeds(reach: Reach, judged: Reach) -> bool:
    slack = 2 * LIMIT_MARGIN * (judged.high - judged.low)
    if reach.periodic or judged.periodic:
        return reach.high - reach.low > judged.high - judged.low + slack
    return reach.low < judged.low - slack or reach.high > judged.high + slack


def _fine(derivation: Derivation, values: dict[str, float], given: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
    """Returns the positions for means, and those between which extremes are sought."""
    if given is not None:
        return given, np.linspace(given.min(), given.max(), max(FINE, len(given)) if np.ptp(given) else 1)
    reach = derivation.reach(**values)
    grid = reach.positions(FINE * min(reach.laps, 16) if derivation.program.swept else 1)
    return grid, np.append(grid, reach.high) if reach.period else grid


def _table(problem: Problem, design: dict[str, float], figures: dict[str, Figures] | None) -> dict[str, float]:
    measures = [demand.measure for demand in problem.demands]
    found = {str(m): float(m.of(figures[m.output])) if figures else np.nan for m in measures}
    return found | {name: design[name] for name in problem.names}


def _demands(problem: Problem) -> dict[str, str]:
    words = {str(problem.objective.measure): ["least" if problem.objective.sign > 0 else "greatest"]}
    for demand in problem.constraints:
        words.setdefault(str(demand.measure), []).append(str(demand))
    ranges = {name: f"{low:g} to {high:g}" for name, low, high in zip(problem.names, problem.low, problem.high)}
    return {name: ", ".join(parts) for name, parts in words.items()} | ranges


def _infeasible(
    problem: Problem, misses: np.ndarray, design: dict[str, float], figures: dict[str, Figures], tried: int
) -> str:
    table = _table(problem, design, figures)
    broken = (demand for demand, miss in zip(problem.constraints, misses) if miss)
    gaps = listing(f"{d.measure} is {table[str(d.measure)]:.6g} but must be {d}" for d in broken)
    closest = listing(f"{name} = {design[name]:.6g}" for name in problem.names)
    return (
        f"The problem seems infeasible: none of {tried:,} designs meets all constraints. The closest has {closest}, "
        f"where {gaps}. Relax that, or widen the bounds."
    )
