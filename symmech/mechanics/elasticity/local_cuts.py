"""Cuts through the bars of a body on many supports, so that each self-stress stays within a span or two.

For a continuous beam these are the hinges of the three-moment equation. Its δ is banded.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from symmech.mechanics.elasticity.bars import Bar, Framework
from symmech.mechanics.elasticity.nodal_equations import NodalEquations, SectionForce
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Connection
from symmech.mechanics.statics.equilibrium import Equilibrium
from symmech.model.joints import FX, FY, FZ, MX, MY, MZ
from symmech.tolerances import SOUND_SECTION_CUT

# On fewer supports, cutting the reactions costs no more, and they are what a reader expects.
LEAST_SUPPORTS = 4


def local_cuts(nodal: NodalLoads, supports: Sequence[Connection]) -> list[SectionForce] | None:
    """Returns section forces whose cuts leave a body determinate on these parallel joints, or None."""
    equilibrium, pair = nodal.equilibrium, supports[0].pair
    for body in (body for body in (pair.second, pair.first) if body in nodal.frameworks):
        framework = nodal.frameworks[body]
        nodes = list(dict.fromkeys(framework.aliases[support.pair.point] for support in supports))
        actions = [action for support in supports for action in equilibrium.carried[support]]
        steady = not any(map(nodal.sheet.moves, (part for a in actions for part in nodal.unit(a, body)[1])))
        if len(nodes) >= LEAST_SUPPORTS and (steady or _on_one_axis(equilibrium, supports)):
            equations = NodalEquations(nodal, [body])
            own = [*actions, *equations.unknowns[len(equilibrium.unknowns) :]]
            offered = _offered(framework, nodes, components(equilibrium.configuration.model))
            return _independent(
                equations, own, offered, max(abs(nodal.sheet.nominal(b.length)) for b in framework.bars)
            )
    return None


def _on_one_axis(equilibrium: Equilibrium, supports: Sequence[Connection]) -> bool:
    """Returns whether the supports are bearings that carry the same in every direction across their shaft."""
    planar = equilibrium.configuration.model.planar
    return all(
        MZ in support.pair.freedoms
        and (FX in support.carried) == (FY in support.carried)
        and (planar or (MX in support.carried) == (MY in support.carried))
        for support in supports
    )


def _offered(framework: Framework, supported: list[str], active: Sequence[int]) -> Iterator[SectionForce]:
    """Yields the cuts to try in each run of bars between two supports: its end moments first, then its forces."""
    at: dict[str, list[Bar]] = {node: [] for node in framework.nodes}
    for bar in framework.bars:
        at[bar.start].append(bar)
        at[bar.end].append(bar)
    reached, carrying = list(supported), set[Bar]()
    for node in reached:
        for bar in at[node]:
            if bar.other(node) not in reached:
                reached.append(bar.other(node))
                carrying.add(bar)

    def end_of_run(bar: Bar, node: str) -> tuple[Bar, str]:
        while node not in supported and len(at[node]) == 2:
            bar = next(other for other in at[node] if other is not bar)
            node = bar.other(node)
        return bar, node

    for closing in (bar for bar in framework.bars if bar not in carrying):
        last, first = end_of_run(closing, closing.end), end_of_run(closing, closing.start)
        for ends, kinds in ((last, first), (MZ, MY)), ((first,), (FX, MX, FY, FZ)):
            yield from (SectionForce(*end, c) for end in ends for c in kinds if c in active)


def _independent(
    equations: NodalEquations, unknowns: list, offered: Iterator[SectionForce], size: float
) -> list[SectionForce] | None:
    """Returns the first offered cuts that together fix every self-stress at the defaults, or None."""
    sheet, columns = equations.sheet, {action: index for index, action in enumerate(unknowns)}

    def scaled(row: dict, is_moment: bool) -> np.ndarray:
        vector = np.zeros(len(columns))
        for action, entry in row.items():
            vector[columns[action]] = sheet.nominal(entry) * size ** (action.is_moment - is_moment)
        return vector

    rows = equations.rows(unknowns).items()
    matrix = np.array([scaled(row, key.component >= MX) for key, row in rows if key.body in equations.sectioned])
    _, singular, right = np.linalg.svd(matrix)
    stresses, picked = right[int((singular > SOUND_SECTION_CUT**2 * singular[0]).sum()) :], []
    count = len(stresses)
    for force in offered if count else ():
        hold = stresses @ scaled(equations.cut(force).shares, force.is_moment)
        if np.linalg.norm(hold) > SOUND_SECTION_CUT:
            picked.append(force)
            stresses = stresses - np.outer(hold, hold @ stresses) / (hold @ hold)
    return picked if len(picked) == count else None
