"""The self-stresses in floats over the whole motion, to judge base systems by."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np
from sympy import Expr, S, cos, sin

from symmech.errors import SymmechError
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.determinate import Cut
from symmech.mechanics.statics.equilibrium import EquilibriumEquations
from symmech.model.joints import MX
from symmech.symbolic.program import needed
from symmech.symbolic.step import Define
from symmech.tolerances import ALIKE_BASES, LEAST_HOLD, NO_FORCE, NOISE, PREFERRED_CUT, REGULAR_RANK, SOUND_BASE_SYSTEM

MOST_SPECIAL_CASES = 16


class SelfStresses:
    """Samples the equations of equilibrium over the motion, at the default parameters and at others."""

    def __init__(self, equilibrium: EquilibriumEquations, cuts: Sequence[Cut]) -> None:
        self._equilibrium = equilibrium
        entries = [entry for action in equilibrium.unknowns for entry in equilibrium.column(action).values()]
        exprs = list(dict.fromkeys(map(S, [*entries, *(share for cut in cuts for share in cut.shares.values())])))
        runs = list(_sample(equilibrium, exprs))
        self._positions = np.concatenate([positions for positions, _ in runs])
        self._runs = np.concatenate([np.full(len(positions), index) for index, (positions, _) in enumerate(runs)])
        self._values = dict(zip(exprs, np.concatenate([values for _, values in runs], axis=1)))

    def pick(
        self, actions: Sequence[Action], earlier: Sequence[Cut], offered: Sequence[Cut], count: int
    ) -> list[Cut] | None:
        """Returns `count` of the offered cuts that fix the self-stresses among `actions` everywhere, or None."""
        if not count:
            return []
        basis, regular = self._basis(actions, earlier, count)
        for tolerated in PREFERRED_CUT, 1.0:
            rest, picked = self._cuts(actions, offered)[regular] @ basis[regular], []
            for _ in range(count):
                holds = np.linalg.norm(rest, axis=2)
                worst = holds.min(axis=0)
                index = int(np.argmax(worst >= tolerated * worst.max() * (1 - NOISE)))
                picked.append(offered[index])
                unit = rest[:, index] / np.maximum(holds[:, index, None], NO_FORCE)
                rest = rest - (rest @ unit[:, :, None]) * unit[:, None, :]
            if self._weakest(actions, picked, basis, regular, SOUND_BASE_SYSTEM) is None:
                return picked
        return None

    def failure(self, actions: Sequence[Action], cuts: Sequence[Cut]) -> str | None:
        """Returns a phrase that says where these cuts leave an unstable system at the defaults, or None."""
        basis, regular = self._basis(actions, (), len(cuts))
        index = self._weakest(actions, cuts, basis, regular & (self._runs == 0), SOUND_BASE_SYSTEM / 5)
        swept = self._equilibrium.configuration.swept
        if index is None or swept is None:
            return None if index is None else "at the default parameters"
        position = self._positions[index]
        return f"when joint {swept.name!r} is near " + (
            f"{math.degrees(position):.0f}°" if swept.turns else f"{position:.3g}"
        )

    def _weakest(
        self, actions: Sequence[Action], cuts: Sequence[Cut], basis: np.ndarray, regular: np.ndarray, sound: float
    ) -> int | None:
        """Returns the index of a sample at which the cuts barely fix some self-stress, or None."""
        held = self._cuts(actions, cuts) @ basis
        least, signs = np.linalg.svd(held, compute_uv=False)[:, -1], np.linalg.slogdet(held)[0]
        for run in np.unique(self._runs[regular]):
            at = np.flatnonzero(regular & (self._runs == run))
            # The determinant changes sign where the system is unstable, if each basis is turned like the last.
            alike = np.linalg.det(basis[at[:-1]].transpose(0, 2, 1) @ basis[at[1:]])
            flips = at[1:][(signs[at[:-1]] * signs[at[1:]] * alike < 0) & (np.abs(alike) > ALIKE_BASES)]
            if len(flips):
                return int(flips[0])
            if least[at].min() < max(sound * least[at].max(), LEAST_HOLD):
                return int(at[least[at].argmin()])
        return None

    def _basis(self, actions: Sequence[Action], cuts: Sequence[Cut], count: int) -> tuple[np.ndarray, np.ndarray]:
        """Returns orthonormal self-stresses, with moments divided by the size, and which samples are regular."""
        size = self._equilibrium.configuration.size
        rows = {balance: row for balance, row in self._equilibrium.rows(actions).items() if row}
        scales = np.array([1 / size if balance.component >= MX else 1.0 for balance in rows])
        matrix = np.concatenate(
            [self._matrix(actions, list(rows.values())) * scales[:, None], self._cuts(actions, cuts)], axis=1
        )
        _, singular, right = np.linalg.svd(matrix)
        rank = len(actions) - count
        regular = (
            singular[:, rank - 1] > REGULAR_RANK * singular[:, rank - 1].max() if rank else np.ones(len(matrix), bool)
        )
        return right[:, rank:].transpose(0, 2, 1), regular

    def _cuts(self, actions: Sequence[Action], cuts: Sequence[Cut]) -> np.ndarray:
        scales = np.array([1 / self._equilibrium.configuration.size if cut.is_moment else 1.0 for cut in cuts])
        return self._matrix(actions, [cut.shares for cut in cuts]) * scales[:, None]

    def _matrix(self, actions: Sequence[Action], rows: Sequence[dict[Action, Expr]]) -> np.ndarray:
        columns, size = {action: index for index, action in enumerate(actions)}, self._equilibrium.configuration.size
        matrix = np.zeros((len(self._positions), len(rows), len(actions)))
        for index, row in enumerate(rows):
            for action, entry in row.items():
                matrix[:, index, columns[action]] = self._values[S(entry)] * (size if action.is_moment else 1)
        return matrix


def _sample(equilibrium: EquilibriumEquations, exprs: list[Expr]) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yields positions and values at the defaults, at parameters well beside them, and at zeros and right angles."""
    sheet, configuration, model = equilibrium.sheet, equilibrium.configuration, equilibrium.configuration.model
    formulas = [*exprs, *(step.expr for step in needed(sheet.steps, exprs, False) if isinstance(step, Define))]
    used = [symbol for symbol in model.parameters if any(formula.has_free(symbol) for formula in formulas)]
    angles = {symbol for formula in formulas for part in formula.atoms(sin, cos) for symbol in part.free_symbols}
    special = [{symbol.name: math.pi / 2} for symbol in used if symbol in angles]
    special += [{symbol.name: 0.0} for symbol in used if model.default(symbol)]
    distant = {symbol.name: 4 * float(sheet.generic(symbol)) - 3 * model.default(symbol) for symbol in used}
    count = 90 if len(equilibrium.unknowns) < 200 else 24
    yield configuration.sample(exprs, count, {})
    for changed in [distant, *special[:MOST_SPECIAL_CASES]] if used else ():
        with suppress(SymmechError):  # they may describe no machine
            yield configuration.sample(exprs, count if changed is distant else count // 3, changed)
