"""A statically determinate system, solved group by group in the reverse of the kinematic order."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from sympy import Expr, S

from symmech.errors import listing
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.statics.connections import Action
from symmech.mechanics.statics.equilibrium import EquilibriumEquations, Freedom, Values
from symmech.model.bodies import Body
from symmech.model.joints import MX
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.linear import Elimination
from symmech.symbolic.step import Name, Stage


@dataclass(frozen=True, eq=False)
class Cut:
    """A component of a reaction whose value is given instead of found: the sum of `shares` times their actions."""

    label: str
    shares: dict[Action, Scalar]
    is_moment: bool


@dataclass(frozen=True)
class _Block:
    title: str
    rows: dict[Freedom | Cut, dict[Action, Expr]]
    system: Elimination


class Determinate:
    """Solves the equations of equilibrium, which `cuts` make as many as the unknowns and the `locks`."""

    def __init__(
        self, equilibrium: EquilibriumEquations, cuts: Sequence[Cut] = (), locks: Sequence[Action] = ()
    ) -> None:
        self._equilibrium, sheet = equilibrium, equilibrium.sheet
        balances = equilibrium.rows([*equilibrium.unknowns, *locks])
        self._blocks: list[_Block] = []
        solved: set[Action] = set()
        rows: dict[Freedom | Cut, dict[Action, Expr]] = {}
        waiting, bodies = list(cuts), list[Body]()
        for group in reversed(equilibrium.groups):
            bodies += group.bodies
            rows |= {key: balances[key] for key in balances if key.body in group.bodies}
            unknowns = {action for row in rows.values() for action in row} - solved
            rows |= {cut: cut.shares for cut in waiting if not unknowns.isdisjoint(cut.shares)}
            waiting = [cut for cut in waiting if cut not in rows]
            if len(rows) == len(unknowns):
                title = listing(body.name for body in bodies)
                with sheet.under(Stage.REACTIONS, title):
                    own = [
                        {action: entry for action, entry in row.items() if action in unknowns} for row in rows.values()
                    ]
                    weight = partial(_weight, equilibrium.configuration, list(rows))
                    self._blocks.append(_Block(title, rows, Elimination(sheet, own, Name("Delta", "R"), weight)))
                solved |= unknowns
                rows, bodies = {}, []
        assert not rows

    def solve(
        self, loaded: bool, given: Values, cuts: Mapping[Cut, Scalar], stage: Stage, case: str = ""
    ) -> dict[Action, Scalar]:
        """Returns all actions, the `given` ones too. Cuts that are not named carry nothing."""
        sheet, found = self._equilibrium.sheet, dict[Action, Scalar]()
        sides: dict[Freedom | Cut, Scalar] = dict([*self._equilibrium.sides(loaded, given).items(), *cuts.items()])
        for block in self._blocks:
            known = [
                total([sides.get(key, 0), *(-times(entry, found[a]) for a, entry in row.items() if a in found)])
                for key, row in block.rows.items()
            ]
            if not all(map(absent, known)):
                with sheet.under(stage, f"case {case}" if stage is Stage.UNIT_LOADS else block.title):
                    found |= block.system.solve(known, lambda action: action.name.of_case(case))
        return {action: value for action, value in (found | dict(given)).items() if not absent(value)}


def _weight(configuration: Configuration, balances: list[Freedom | Cut], index: int) -> Expr:
    """Returns the weight of an equation: a squared length for one between forces, and 1 for one between moments."""
    row = balances[index]
    is_moment = row.is_moment if isinstance(row, Cut) else row.component >= MX
    return S.One if is_moment else configuration.squared_length
