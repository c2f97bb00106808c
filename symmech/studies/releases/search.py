"""Finds sets of components whose release leaves no self-stress and no new freedom, at any position.

Such a set is a choice of rows that makes the basis of self-stresses square and regular. The search goes pair by pair,
and keeps only the choices that can still be completed. Where those are too many, it keeps the most ordinary parts.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from symmech.tolerances import SELF_STRESS_RANK, SOUND_BASE_SYSTEM

BATCH = 128


@dataclass(frozen=True)
class Choice:
    """Rows to release, and how odd the parts are that this calls for."""

    rows: tuple[int, ...] = ()
    oddness: int = 0


def search(stresses: np.ndarray, menus: Sequence[Sequence[Choice]], width: int) -> tuple[list[Choice], bool]:
    """Picks one choice from each menu, in every way that holds. Also says whether `width` sufficed to try them all."""
    kept, complete, settled = [Choice()], True, 0
    pose = stresses[len(stresses) * 3 // 8]
    for level, menu in enumerate(menus):
        later = sorted({row for others in menus[level + 1 :] for choice in others for row in choice.rows})
        confined = _confined(stresses, later)
        joined = (Choice(a.rows + b.rows, a.oddness + b.oddness) for a in kept for b in menu)
        sizes = range(confined.shape[2], stresses.shape[2] + 1)
        offered = sorted((choice for choice in joined if len(choice.rows) in sizes), key=lambda choice: choice.oddness)
        kept = list(islice(_viable(offered, pose, confined, settled, min(width + 1, BATCH)), width + 1))
        settled = confined.shape[2]
        complete &= len(kept) <= width
        del kept[width:]
    return kept, complete


def _confined(stresses: np.ndarray, later: list[int]) -> np.ndarray:
    """Returns the self-stresses that no later release can reach."""
    if not later:
        return stresses
    _, singular, right = np.linalg.svd(stresses[:, later])
    ranks = (singular > SELF_STRESS_RANK).sum(axis=1)
    regular = ranks == ranks.max()
    return stresses[regular] @ right[regular, ranks.max() :].transpose(0, 2, 1)


def _viable(
    offered: list[Choice], pose: np.ndarray, confined: np.ndarray, settled: int, stride: int
) -> Iterator[Choice]:
    """Yields the choices that may still hold.

    A choice of just `settled` rows has passed the test over the cycle at an earlier pair.
    """
    count, sample = confined.shape[2], confined[len(confined) * 3 // 8]
    # The bases are turned anyhow from one position to the next. `back` turns each into line with the one before.
    back = confined[1:].transpose(0, 2, 1) @ confined[:-1]
    for start in range(0, len(offered), stride):
        batch = offered[start : start + stride]
        good = np.ones(len(batch), bool)
        for size in {len(choice.rows) for choice in batch} - {settled}:
            at = np.flatnonzero([len(choice.rows) == size for choice in batch])
            rows = np.array([batch[index].rows for index in at])
            fit = _least(sample[rows]) > SELF_STRESS_RANK if count else np.ones(len(at), bool)
            if size > count:
                fit[fit] = _least(pose[rows[fit]]) > SELF_STRESS_RANK
            elif fit.any():
                fit[fit] = _hold(confined[:, rows[fit]], back)
            good[at] = fit
        yield from (choice for choice, keep in zip(batch, good) if keep)


def _least(matrices: np.ndarray) -> np.ndarray:
    return np.linalg.svd(matrices, compute_uv=False)[..., -1]


def _hold(squares: np.ndarray, back: np.ndarray) -> np.ndarray:
    """Returns which sets stay regular between the positions too.

    `squares` is positions × sets × rows × self-stresses.
    """
    signs, alike = np.linalg.slogdet(squares)[0], np.linalg.det(back)
    smooth = abs(alike) > 0.2
    flips = (signs[:-1] * signs[1:] * alike[:, None] < 0) & smooth[:, None]
    holds = signs.all(axis=0) & ~flips.any(axis=0)  # a cheap first sieve: `_reverses` would catch the flips too
    inverses = np.linalg.inv(squares[:, holds])
    growth = np.linalg.norm(inverses, axis=(2, 3))
    holds[holds] = firm = SOUND_BASE_SYSTEM * growth.max(axis=0) < growth.min(axis=0)
    holds[holds] = ~_reverses((inverses[:-1, firm] @ squares[1:, holds] @ back[:, None])[smooth]).any(axis=0)
    return holds


def _reverses(changes: np.ndarray) -> np.ndarray:
    """Returns whether a matrix turns some direction round.

    Two that pass through zero at once keep the determinant's sign.
    """
    found = np.linalg.norm(changes - np.eye(changes.shape[-1]), axis=(-2, -1)) > 1  # the others cannot
    found[found] = np.linalg.eigvals(changes[found]).real.min(axis=-1) < 0
    return found
