"""The equations of equilibrium in floats, with the joint frames' components as their unknowns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from sympy import S

from symmech.errors import SymmechError
from symmech.mechanics.kinematics.configuration import find_configuration
from symmech.mechanics.kinematics.mobility import find_mobility
from symmech.mechanics.kinematics.rates import find_motion
from symmech.mechanics.statics.equilibrium import Equilibrium
from symmech.mechanics.statics.loading import find_loads
from symmech.model.joints import MX
from symmech.model.model import Model
from symmech.model.pair import Pair
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.kernel import examine, kernel_of
from symmech.symbolic.program import Program, needed
from symmech.tolerances import SELF_STRESS_RANK


@dataclass(frozen=True)
class JointStatics:
    """The states of equilibrium of a mechanism's joints.

    Every state of equilibrium is `loaded + stresses @ x` at each position. Moments are divided by `size`.

    Rows follow `components`. The self-stresses are orthonormal.
    """

    components: tuple[tuple[Pair, int], ...]
    size: float
    loaded: np.ndarray
    stresses: np.ndarray


def equilibrium_of(model: Model) -> Equilibrium:
    configuration = find_configuration(model)
    mobility = find_mobility(configuration)
    loads = find_loads(find_motion(configuration, mobility))
    return Equilibrium(configuration, mobility, loads)


def joint_statics(model: Model, positions: np.ndarray, values: Mapping[str, float]) -> JointStatics:
    """Returns the states of equilibrium, without friction, and leaves out the positions where the mechanism itself is
    singular.
    """
    equilibrium = equilibrium_of(model)
    sheet, configuration = equilibrium.sheet, equilibrium.configuration
    held = [(connection, c) for connection in equilibrium.connections for c in connection.carried]
    actions = [*(connection.action(c) for connection, c in held), *equilibrium.unknowns[len(held) :]]
    columns = [*map(equilibrium.column, actions), equilibrium.applied()]
    exprs = list(dict.fromkeys(S(entry) for column in columns for entry in column.values()))
    steps = needed(sheet.steps, exprs)
    program = Program(model.name, sheet.position, configuration.swept, model.parameters, steps, {}, sheet.names)
    numbers = examine(kernel_of(program, exprs), positions, float_parameters(program, values)).out
    entries = dict(zip(exprs, numbers[:, np.isfinite(numbers).all(axis=0)]))
    rows = {balance: index for index, balance in enumerate(equilibrium.balances)}
    table = np.zeros((len(entries[exprs[0]]), len(rows), len(columns)))
    for index, column in enumerate(columns):
        for balance, entry in column.items():
            table[:, rows[balance], index] = entries[S(entry)]
    table[:, [component >= MX for _, component in rows]] /= configuration.size
    table[:, :, [*(action.is_moment for action in actions), False]] *= configuration.size
    left, singular, right = np.linalg.svd(table[:, :, :-1])
    regular = singular[:, -1] > SELF_STRESS_RANK * singular[:, 0]
    if not regular.any():
        raise SymmechError(
            f"{model.name!r} is singular, or cannot be assembled, at all these positions. Check the parameters."
        )
    left, singular, right, loads = left[regular], singular[regular], right[regular], table[regular, :, -1]
    loaded = -np.einsum("pki,pk->pi", right[:, : len(rows)], np.einsum("pjk,pj->pk", left, loads) / singular)
    stresses = right[:, len(rows) :].transpose(0, 2, 1)
    components = tuple((connection.pair, component) for connection, component in held)
    return JointStatics(components, configuration.size, loaded[:, : len(held)], stresses[:, : len(held)])
