"""The equations by which gears, belts, screws and couplings tie the joints' positions together."""

from __future__ import annotations

from typing import NamedTuple

from sympy import Add, Expr, S, Symbol

from symmech.mechanics.derived import Derived
from symmech.mechanics.kinematics.configuration import find_configuration
from symmech.model.pair import Pair
from symmech.model.relations import Coordinate
from symmech.symbolic.step import Define


class Constraint(NamedTuple):
    """The sum of the `positions` times their `weights` is `offset`. The positions are in the steps' symbols."""

    pair: Pair
    weights: dict[Coordinate, Expr]
    positions: dict[Coordinate, Expr]
    offset: Expr


def find_constraints(derivation: Derived) -> list[Constraint]:
    """Returns them with their weights in the parameters. The position stage runs again to find these."""
    model, outputs = derivation.model, derivation.program.outputs
    pairs = {pair.name: pair for pair in model.pairs if pair.constraint}
    if not pairs or not derivation.program.swept:
        return []
    configuration, constants = find_configuration(model), dict[Symbol, Expr]()
    for step in (step for step in configuration.sheet.steps if isinstance(step, Define)):
        if step.expr.free_symbols <= constants.keys() | model.parameters.keys():
            constants[step.symbol] = step.expr.xreplace(constants)
    known = {j.coordinate: outputs[name].expr for j in model.joints if (name := f"{j.name}.position") in outputs}
    found = []
    for relation in configuration.relations:
        weights = {coordinate: S(ratio).xreplace(constants) for coordinate, ratio in relation.ratios.items()}
        offset = S(relation.offset).xreplace(constants)
        # A screw's advance is no output, and follows from its angle.
        rest = offset - Add(*(weight * known.get(coordinate, 0) for coordinate, weight in weights.items()))
        positions = {c: known[c] if c in known else rest / weight for c, weight in weights.items()}
        found.append(Constraint(pairs[relation.name], weights, positions, offset))
    return found
