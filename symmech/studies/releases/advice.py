"""The sets of releases that make a mechanism determinate, ranked by the reactions that remain."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.errors import SymmechError, suggestion
from symmech.mechanics.extras import program_for
from symmech.mechanism import Mechanism
from symmech.model.joints import COMPONENTS, MX
from symmech.model.model import Model
from symmech.model.pair import Pair
from symmech.numeric.inputs import one_number
from symmech.numeric.kernel import Kernel
from symmech.studies.joint_statics import JointStatics, joint_statics
from symmech.studies.releases.parts import part, releasable
from symmech.studies.releases.search import Choice, search
from symmech.studies.subject import Names, Parameters, Subject, derivation_of, names_of, values_of, whole_number
from symmech.studies.tabular import Columns, Tabular, columns_of
from symmech.tolerances import PRINTED_ZERO, SELF_STRESS_RANK

POSITIONS, SEARCHED_EVERY = 360, 3
MOST_DERIVED = 10


@dataclass(frozen=True, eq=False)
class Releases:
    """One way to make the mechanism determinate: each changed joint's released `components`, and its new part.

    `peak` is the largest √(F² + (M / lever)²) in any pair over the cycle, by which the sets are ranked.
    """

    components: dict[str, tuple[str, ...]]
    parts: dict[str, str]
    peak: float
    peak_force: float
    peak_moment: float
    _model: Model = field(repr=False)

    def apply(self) -> Mechanism:
        """A copy of the mechanism with these releases."""
        springs = self._model.stiffnesses
        kept = tuple(s for s in springs if COMPONENTS[s.component] not in self.components.get(s.pair.name, ()))
        mechanism = Mechanism(replace(self._model, stiffnesses=kept))
        for pair in self._model.pairs:
            if pair.name in self.components:
                mechanism.release(pair, *self.components[pair.name])
        return mechanism

    def __str__(self) -> str:
        return "; ".join(f"{joint}: {name}" for joint, name in self.parts.items()) or "no change"


@dataclass(frozen=True, eq=False, repr=False)
class Advice(Tabular, Sequence[Releases]):
    """Sets of `size` releases each, best first. Unless `complete`, there are more sets than these."""

    size: int
    complete: bool
    lever: float
    _sets: tuple[Releases, ...]
    _remarks: tuple[str, ...]
    _MOST_ROWS = 20

    def __getitem__(self, index: Any) -> Any:
        return self._sets[index]

    def __len__(self) -> int:
        return len(self._sets)

    def _title(self) -> str:
        if not self.size:
            return "The joints have no redundant constraints, so there is nothing to release."
        if not self._sets:
            verdict = "There is no set" if self.complete else "The search found no set"
            return f"{verdict} of releases that leaves the mechanism determinate and stable over its whole cycle."
        return (
            f"Redundants to release: {self.size}. Sets found: {len(self):,}, by peak reaction (lever {self.lever:.3g})"
        )

    def _notes(self) -> tuple[str, ...]:
        return self._remarks

    def _columns(self) -> Columns:
        def row(found: Releases) -> tuple[Any, ...]:
            names = " ".join(f"{joint}.{c}" for joint, components in found.components.items() for c in components)
            return found.peak, found.peak_force, found.peak_moment, str(found), names

        return columns_of(("peak", "force", "moment", "parts", "releases"), map(row, self._sets))

    def _shown(self) -> Columns:
        return {name: column for name, column in self._columns().items() if name != "releases"}


def release_advice(
    subject: Subject,
    *,
    joints: Names | None = None,
    parameters: Parameters = None,
    lever: float | None = None,
    most: int = 1000,
) -> Advice:
    """Returns the smallest sets of releases that leave no redundant constraint in the joints, and add no freedom.

    Only `joints` are changed, by default any. A moment counts as a force at `lever`, by default the mechanism's size.
    Of more than `most` sets, those with the most ordinary parts are kept.

    Example:
        `print(studies.release_advice(m, joints=["B", "C"]))`
    """
    derivation, most = derivation_of(subject), whole_number(most, "most", 1)
    model, values = derivation.model, values_of(derivation, parameters)
    pairs = {pair.name: pair for pair in model.pairs}
    for name in (chosen := tuple(pairs) if joints is None else names_of(joints, "joints")):
        if name not in pairs:
            raise SymmechError(f"There is no joint {name!r}. {suggestion(name, pairs)}")
    positions = _positions(derivation, values)
    statics = joint_statics(model, positions, values)
    lever = statics.size if lever is None else one_number(lever, "The lever")
    if lever <= 0:
        raise SymmechError(f"The lever is {lever:g}. Give a positive length, such as a bearing's width.")
    size = statics.stresses.shape[2]
    menus = [list(_menu(statics, pair, model.planar)) for pair in model.pairs if pair.name in chosen]
    # The work grows with the square of the size at least, and with each pair.
    width = max(min(most, 20), min(max(most, 200), int(most * 1500 / max(size**2 * len(menus), 1))))
    last = len(statics.stresses) - 1
    searched = statics.stresses[[*range(0, last, SEARCHED_EVERY), last]]
    choices, complete = search(searched, menus, width) if size else ([], True)
    ranked = sorted((_rated(statics, model, choice, lever) for choice in choices), key=lambda rated: rated[0])
    sets, remarks = [found for _, found in ranked], []
    if not complete or len(sets) > most:
        remarks.append("The search kept to the most ordinary parts. For others, raise `most`, or name fewer `joints`.")
        sets, complete = sets[:most], False
    if sets and any(pair.has_dependent_loads for pair in model.pairs):
        remarks.append(
            f"These are the best {MOST_DERIVED} or fewer without friction and tooth thrust, rated with them."
        )
        complete &= len(sets) <= MOST_DERIVED
        sets = sorted(_derived(sets[:MOST_DERIVED], positions, values, lever, remarks), key=lambda s: _round(s.peak))
    if rings := derivation.structure.redundant - size:
        remarks.append(f"{rings} redundants lie in closed rings of bars. They remain, and no misfit loads them.")
    return Advice(size, complete, lever, tuple(sets), tuple(remarks))


def _positions(derivation: Derivation, values: Mapping[str, float]) -> np.ndarray:
    """Returns positions off the round angles, where change points lie.

    A cycle is closed, so that no stretch of it goes unseen.
    """
    if derivation.program.swept is None:
        return np.zeros(1)
    reach = derivation.reach(**values)
    if reach.period is None:
        return reach.positions(POSITIONS)
    count = POSITIONS * min(reach.laps, 32)
    return reach.low + (np.arange(count + 1) + 0.382) * reach.period / count


def _rows(statics: JointStatics, pair: Pair) -> dict[int, int]:
    return {row: component for row, (owner, component) in enumerate(statics.components) if owner is pair}


def _menu(statics: JointStatics, pair: Pair, planar: bool) -> Iterator[Choice]:
    rows = _rows(statics, pair)
    involved = [
        r
        for r, c in rows.items()
        if releasable(pair, c) and abs(statics.stresses[:, r]).max(initial=0) > SELF_STRESS_RANK
    ]
    yield Choice()
    for count in range(1, len(involved) + 1):
        for picked in combinations(involved, count):
            yield Choice(picked, part(pair, frozenset(rows.values()), frozenset(rows[r] for r in picked), planar)[1])


def _rated(statics: JointStatics, model: Model, choice: Choice, lever: float) -> tuple[tuple[float, ...], Releases]:
    """Returns the set, and its rank: the peak, then the sum of all pairs' peaks, then ordinary parts."""
    picked = list(choice.rows)
    relief = np.linalg.solve(statics.stresses[:, picked], statics.loaded[:, picked, None])
    squares = (statics.loaded - (statics.stresses @ relief)[:, :, 0]) ** 2
    squares[squares < PRINTED_ZERO * squares.max()] = 0  # rounding
    components, parts, forces, moments = {}, {}, [], []
    for pair in model.pairs:
        rows = _rows(statics, pair)
        forces.append(np.sqrt(squares[:, [r for r, c in rows.items() if c < MX]].sum(axis=1)))
        moments.append(np.sqrt(squares[:, [r for r, c in rows.items() if c >= MX]].sum(axis=1)) * statics.size)
        if released := sorted(rows[row] for row in picked if row in rows):
            components[pair.name] = tuple(COMPONENTS[component] for component in released)
            parts[pair.name] = part(pair, frozenset(rows.values()), frozenset(released), model.planar)[0]
    peaks = np.hypot(forces, np.divide(moments, lever)).max(axis=1)
    found = Releases(components, parts, float(peaks.max()), float(np.max(forces)), float(np.max(moments)), model)
    return (_round(found.peak), _round(peaks.sum()), choice.oddness), found


def _round(number: float) -> float:
    """Rounds a figure for ranking. Sets that differ by rounding alone count as equal."""
    return float(f"{number:.6g}")


def _derived(
    sets: list[Releases], positions: np.ndarray, values: dict[str, float], lever: float, remarks: list[str]
) -> Iterator[Releases]:
    """Yields the sets, each rated by a derivation of its own.

    Friction and a tooth's thrust depend on the reactions, so each set is derived in full.
    """
    for found in sets:
        names = [[f"{pair.name}.{kind}" for pair in found._model.pairs] for kind in "FM"]
        try:
            curves = Kernel(program_for(found.apply().derive(), [*names[0], *names[1]])).sweep(
                positions, "raise", **values
            )
        except SymmechError as error:
            remarks.append(f"Left out ({found}): {error}")
            continue
        forces, moments = (np.array([curves[name] for name in kind]) for kind in names)
        peak = float(np.hypot(forces, moments / lever).max())
        yield replace(found, peak=peak, peak_force=float(forces.max()), peak_moment=float(moments.max()))
