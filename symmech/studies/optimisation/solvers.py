"""The two stages: differential evolution over the whole box, and SLSQP from its best design."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.optimize import NonlinearConstraint, differential_evolution, minimize
from tqdm import tqdm

from symmech.errors import SymmechError
from symmech.numeric.results import Figures
from symmech.studies.chunks import PATIENCE, Shipped, in_chunks
from symmech.studies.optimisation.extremes import Extremes
from symmech.studies.optimisation.problem import Problem
from symmech.studies.scanning import summarise
from symmech.tolerances import JUMP_STEP, POLISH_CONVERGENCE, POLISH_MARGINS, SEARCH_EQUALITY, SEARCH_SPREAD

Examine = Callable[[np.ndarray], dict[str, Extremes]]
GENERATIONS = 400
BROKEN = 1e9  # the excess of a design that does not work at all


class PopulationSearch:
    """Rates whole populations by the kernel's `summary`."""

    def __init__(self, problem: Problem, kernel: Any, positions: np.ndarray, executor: Any) -> None:
        self._problem, self._shipped, self._positions, self._executor = problem, Shipped(kernel), positions, executor
        self.tried = 0
        self.causes: dict[str, None] = {}
        self.scales = np.ones(len(problem.demands))

    def excesses(self, shares: np.ndarray) -> np.ndarray:
        """Returns the excess of each demand for each design, in units of its scale.

        It is NaN for a design that does not work.
        """
        problem, shares = self._problem, shares.reshape(len(self._problem.names), -1)
        count = shares.shape[1]
        if not count:
            return np.empty((len(problem.demands), 0))

        def arguments(start: int, stop: int) -> tuple[Any, ...]:
            return self._shipped, problem.outputs, self._positions, problem.design(shares[:, start:stop])

        size = count if self._executor is None else -(-count // 8)
        parts = list(in_chunks(summarise, arguments, count, size, self._executor, False))
        self.causes |= dict.fromkeys(cause for _, causes in parts for cause in causes)
        numbers = np.concatenate([part for part, _ in parts], axis=2)
        figures = {name: Figures(*each) for name, each in zip(problem.outputs, numbers)}
        return np.array([demand.excess(figures) for demand in problem.demands]) / self.scales[:, None]

    def run(self, start: np.ndarray, seed: int, progress: bool | None) -> np.ndarray:
        random, count = np.random.default_rng(seed), len(self._problem.names)
        trial = np.column_stack([start, random.random((count, 500 * count))])
        found = self.excesses(trial)
        working = np.flatnonzero(~np.isnan(found[0]))
        self.tried = trial.shape[1]
        if not working.size:
            raise SymmechError(
                f"The problem is infeasible: none of {self.tried:,} designs within the bounds works over the whole "
                f"cycle. {' '.join(sorted(cause.rstrip('.') + '.' for cause in self.causes))} Change the bounds."
            )
        typical = np.median(abs(found[:, working]), axis=1)
        self.scales = np.where(typical > 0, typical, 1)
        order = np.concatenate([working, np.flatnonzero(np.isnan(found[0]))])

        def violations(shares: np.ndarray) -> np.ndarray:
            self.tried += shares.size // count
            excesses = self.excesses(shares)
            room = np.array([SEARCH_EQUALITY * demand.exact for demand in self._problem.constraints])[:, None]
            total = np.maximum(excesses[1:] - room, 0).sum(axis=0)
            return np.where(np.isnan(excesses[0]), BROKEN, total).reshape(1, *shares.shape[1:])

        hidden = None if progress is None else not progress
        with tqdm(unit="generation", delay=0 if progress else PATIENCE, disable=hidden) as bar:

            def advance(intermediate_result: Any) -> None:
                bar.update()

            return differential_evolution(
                lambda shares: self.excesses(shares)[0],
                [(0, 1)] * count,
                constraints=NonlinearConstraint(violations, -np.inf, 0),
                init=trial[:, order[: max(20 * count, 40)]].T,
                strategy="rand1bin", recombination=0.9, maxiter=GENERATIONS, tol=0, atol=SEARCH_SPREAD, seed=random,
                polish=False, vectorized=True, updating="deferred", callback=advance,
            ).x  # fmt: skip


def polish(problem: Problem, examine: Examine, scales: np.ndarray, start: np.ndarray) -> list[np.ndarray]:
    """Returns all designs that the polish passes through. The last is not always the best."""
    iterates = [start]
    for margin in POLISH_MARGINS:
        iterates += _descend(problem, examine, scales, iterates[-1], margin)
        with suppress(SymmechError):
            figures = {name: found.figures for name, found in examine(iterates[-1]).items()}
            if not problem.misses(figures, scales).any():
                break
    return iterates


def _descend(
    problem: Problem, examine: Examine, scales: np.ndarray, start: np.ndarray, inside: float
) -> list[np.ndarray]:
    """Returns SLSQP's iterates.

    It lowers a ceiling, its last unknown, under which all pieces of the objective must stay.
    """
    count, iterates = len(start), list[np.ndarray]()

    @lru_cache(maxsize=2 * count + 2)
    def pieces(shares: tuple[float, ...]) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Returns values, gradients, the demand that each belongs to, and whether it lies at a jump."""
        found, rows = examine(np.array(shares)), []
        for index, (demand, scale) in enumerate(zip(problem.demands, scales)):
            own = found[demand.measure.output]
            values, slopes = own.pieces(demand)
            margin = inside * (index > 0 and not demand.exact)
            marks = np.full(len(values), index), np.full(len(values), own.at_jump)
            rows.append((values / scale + margin, slopes * (problem.high - problem.low) / scale, *marks))
        values, slopes, owners, jumps = map(np.concatenate, zip(*rows))
        return values, slopes, owners, jumps

    def slack(x: np.ndarray) -> np.ndarray:
        try:
            return ceiling * x[-1] - pieces(tuple(x[:-1]))[0]
        except SymmechError:  # a step into designs that do not work, from which the line search backs off
            return np.full(len(ceiling), -1e3)

    def gradient(x: np.ndarray) -> np.ndarray:
        _, slopes, _, jumps = pieces(tuple(x[:-1]))
        slopes = slopes.copy()
        # A jump moves with the design, which a derivative at a fixed position does not know.
        for axis, step in enumerate(JUMP_STEP * np.eye(count)) if jumps.any() else ():
            above, below = np.minimum(x[:-1] + step, 1), np.maximum(x[:-1] - step, 0)
            slopes[jumps, axis] = (pieces(tuple(above))[0] - pieces(tuple(below))[0])[jumps] / (above - below)[axis]
        return np.column_stack([-slopes, ceiling])

    with suppress(SymmechError):  # the iterates so far still stand
        values, _, owners, _ = pieces(tuple(start))
        ceiling = (owners == 0).astype(float)
        result = minimize(
            lambda x: x[-1],
            np.append(start, values[owners == 0].max()),
            jac=lambda x: np.eye(count + 1)[-1],
            bounds=[(0, 1)] * count + [(None, None)],
            constraints={"type": "ineq", "fun": slack, "jac": gradient},
            method="SLSQP", options={"ftol": POLISH_CONVERGENCE, "maxiter": 60},
            callback=lambda x: iterates.append(x[:-1].copy()),
        )  # fmt: skip
        iterates.append(result.x[:-1])
    return iterates
