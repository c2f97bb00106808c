"""What tolerances on parameters and misfits do to the outputs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError, listing, suggestion
from symmech.mechanics.extras import program_for
from symmech.numeric.faults import warn
from symmech.numeric.kernel import Kernel
from symmech.numeric.threads import afford
from symmech.studies.chunks import Shipped, in_chunks
from symmech.studies.misfits import possible_misfits, with_misfits
from symmech.studies.subject import (
    Names,
    Parameters,
    Subject,
    by_name,
    derivation_of,
    names_of,
    positions_of,
    quiet_kernel,
    values_of,
    whole_number,
)  # fmt: skip
from symmech.studies.tabular import ByOutput, Columns, Tabular, columns_of
from symmech.studies.variations import TAIL, Variation, variation
from symmech.symbolic.differentiate import differentiate

Limits = tuple[np.ndarray, np.ndarray]
MOST_FOR_ALL_CORNERS = 10
METHODS = ("worst_case", "rss", "monte_carlo")


@dataclass(frozen=True, eq=False, repr=False)
class Band(Tabular):
    """One output over the cycle. Each method gives a lower and an upper curve.

    `contributors` are the tolerances' shares of the variance over the whole cycle, largest first.
    """

    output: str
    quantity: str
    positions: np.ndarray
    driver: str | None
    turns: bool
    timed: bool
    nominal: np.ndarray
    worst_case: Limits
    rss: Limits
    monte_carlo: Limits | None
    contributors: dict[str, float]

    def _title(self) -> str:
        return f"Shares of the variance of {self.output}"

    def _shown(self) -> Columns:
        return columns_of(("tolerance", "share"), self.contributors.items())

    def _columns(self) -> Columns:
        limits = {f"{m}.{end}": c for m in METHODS for end, c in zip(("low", "high"), getattr(self, m) or ())}
        return {"position": self.positions, "nominal": self.nominal} | limits


@dataclass(frozen=True, eq=False, repr=False)
class Tolerances(ByOutput[Band]):
    """Each output's `Band`. `failed` is the share of the samples that do not work, and `failures` say why."""

    failed: float
    failures: tuple[str, ...]
    _entries: Mapping[str, Band]

    def _title(self) -> str:
        return "Peaks over the cycle, within the tolerances"

    def _notes(self) -> tuple[str, ...]:
        return self.failures

    def _shown(self) -> Columns:
        def row(band: Band) -> tuple[Any, ...]:
            peaks = (np.abs(getattr(band, method) or np.nan).max() for method in METHODS)
            ranked = [f"{name} {share:.0%}" for name, share in band.contributors.items() if share >= 0.005]
            return band.output, abs(band.nominal).max(), *peaks, ", ".join(ranked[:4])

        return columns_of(("output", "nominal", "worst case", "RSS", "Monte Carlo", "from"), map(row, self.values()))

    def _columns(self) -> Columns:
        tables = {name: band._columns() for name, band in self.items()}
        curves = {f"{name}.{key}": c for name, table in tables.items() for key, c in list(table.items())[1:]}
        return {"position": next(iter(self.values())).positions} | curves


def tolerances(
    subject: Subject,
    deviations: Mapping[str, Any],
    outputs: Names,
    *,
    parameters: Parameters = None,
    positions: Any = None,
    samples: int = 2000,
    seed: int = 0,
    executor: Any = None,
    chunk: int = 500,
    progress: bool | None = None,
) -> Tolerances:
    """Returns worst-case, root-sum-square and Monte Carlo bands of the outputs, and what contributes to them.

    `deviations` maps a parameter, or a misfit such as "D.tilt_x" or "B.offset_z", to a ± deviation, a pair of lower
    and upper deviations, or a distribution of `scipy.stats`. The result depends on `seed`, but not on the executor.

    Example:
        `studies.tolerances(m, {"a": 1e-4, "b": (0, 2e-4)}, "A.drive")`
    """
    given, names = by_name(deviations, "deviations"), names_of(outputs)
    plain, samples = derivation_of(subject), whole_number(samples, "samples", 0)
    values = values_of(plain, parameters)
    where, derivation = positions_of(plain, positions, values), _knowing(plain, list(given))
    centre = np.array([(derivation.parameters | values)[name] for name in given])
    spreads = [variation(given[name], name, nominal) for name, nominal in zip(given, centre)]
    afford(2 * samples * len(names) * len(where), f"{samples:,} samples", "Take fewer samples, outputs or positions.")

    program = program_for(derivation, names)
    found = Kernel(program).sweep(where, "raise", **values)
    # At a change point an output has a value, but may have no derivative.
    rates = Kernel(differentiate(program, given)).sweep(where, "nan", **values)
    slopes = np.array([[rates[f"{output}/{name}"] for name in given] for output in names])
    corners = _corners(spreads, slopes)
    shares = np.random.default_rng(whole_number(seed, "seed", 0)).random((samples, len(spreads)))
    drawn = np.column_stack([spread.at(column) for spread, column in zip(spreads, shares.T)])
    designs, shipped = centre + np.concatenate([corners, drawn]), Shipped(quiet_kernel(program))

    def arguments(start: int, stop: int) -> tuple[Any, ...]:
        return shipped, where, values, dict(zip(given, designs[start:stop].T))

    parts = list(in_chunks(sweep_each, arguments, len(designs), whole_number(chunk, "chunk", 1), executor, progress))
    curves, causes = np.concatenate([part for part, _ in parts]), [cause for _, part in parts for cause in part]
    failures = _failures(causes, len(corners), [dict(zip(given, design)) for design in designs])
    for failure in failures:
        warn(failure)
    sound, sampled = np.array([not cause for cause in causes]), np.arange(len(designs)) >= len(corners)
    low, high = (centre + [getattr(spread, end) for spread in spreads] for end in ("low", "high"))
    inside = ((low <= designs) & (designs <= high)).all(axis=1)
    bands, driver = {}, program.swept.name if program.swept else None
    for index, name in enumerate(names):
        worst, usual = curves[inside, index], curves[sampled & sound, index]
        lower, upper = np.quantile(usual, [TAIL, 1 - TAIL], axis=0) if len(usual) else np.full((2, len(where)), np.nan)
        rss, contributors = _linear(found[name], slopes[index], dict(zip(given, spreads)))
        bands[name] = Band(
            name, program.outputs[name].quantity.value, where, driver, program.turns, program.timed, found[name],
            (worst.min(axis=0), worst.max(axis=0)), rss, (lower, upper) if samples else None, contributors,
        )  # fmt: skip
    return Tolerances(np.count_nonzero(sampled & ~sound) / max(samples, 1), failures, bands)


def sweep_each(
    shipped: Shipped, positions: np.ndarray, fixed: dict[str, float], designs: dict[str, np.ndarray]
) -> tuple[np.ndarray, list[str]]:
    """Returns designs × outputs × positions, and for each design the reason why it does not work, if any."""
    kernel = shipped.kernel
    summary = kernel.summary(positions, "nan", **(fixed | designs))
    curves, causes = np.full((summary.assembled.size, len(summary), len(positions)), np.nan), summary.reasons()
    for index in np.flatnonzero(summary.assembled):
        own = {name: float(column[index]) for name, column in designs.items()}
        kernel.sweep(positions, out=curves[index], **(fixed | own))
    return curves, [next((cause for cause, mask in causes.items() if mask[i]), "") for i in range(len(curves))]


def _knowing(derivation: Derivation, names: list[str]) -> Derivation:
    """Returns a derivation in which all these names are parameters."""
    if not names:
        raise SymmechError("There are no tolerances. Give a dict such as {'a': 1e-4, 'D.tilt_x': 1e-3}.")
    if not (others := [name for name in names if name not in derivation.parameters]):
        return derivation
    misfits = possible_misfits(derivation)
    for name in others:
        if name not in misfits:
            known = [*derivation.parameters, *misfits]
            raise SymmechError(f"There is no parameter or misfit {name!r}. {suggestion(name, known)}")
    return with_misfits(derivation, {name: misfits[name] for name in others})


def _corners(spreads: list[Variation], slopes: np.ndarray) -> np.ndarray:
    """Returns the middle of the bands, and their corners: all, or of very many those that the derivatives point to."""
    low, high = np.array([(spread.low, spread.high) for spread in spreads]).T
    if len(spreads) <= MOST_FOR_ALL_CORNERS:
        rising = np.array(list(product((False, True), repeat=len(spreads))))
    else:
        rising = slopes.transpose(0, 2, 1).reshape(-1, len(spreads)) > 0
        rising = np.unique(np.concatenate([rising, ~rising]), axis=0)
    return np.vstack([np.clip(0, low, high), np.where(rising, high, low)])


def _linear(nominal: np.ndarray, slopes: np.ndarray, spreads: dict[str, Variation]) -> tuple[Limits, dict[str, float]]:
    means, sigmas = np.array([(spread.mean, spread.sigma) for spread in spreads.values()]).T
    variances = (slopes * sigmas[:, None]) ** 2
    middle, half = nominal + means @ slopes, 3 * np.sqrt(variances.sum(axis=0))
    shares = dict(zip(spreads, (np.nansum(variances, axis=1) / (np.nansum(variances) or 1)).tolist()))
    return (middle - half, middle + half), dict(sorted(shares.items(), key=lambda item: -item[1]))


def _failures(causes: list[str], corners: int, designs: list[dict[str, float]]) -> tuple[str, ...]:
    messages = []
    for cause in filter(None, dict.fromkeys(causes)):
        example = listing(f"{name} = {value:.6g}" for name, value in designs[causes.index(cause)].items())
        counts = [(causes[:corners].count(cause), "corners of the bands"), (causes[corners:].count(cause), "samples")]
        messages.append(
            f"The tolerances break the mechanism. {cause.rstrip('.')} in "
            f"{listing(f'{count} {what}' for count, what in counts if count)}, as with {example}. "
            "A worst case that includes such a design is NaN, and Monte Carlo leaves them out. Tighten the tolerances."
        )
    return tuple(messages)
