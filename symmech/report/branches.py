"""The sign of a root as cases of the position, where the linkage passes change points."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction

import numpy as np
import sympy as sp
from sympy import Expr, Symbol

from symmech.numeric.branch import SEARCHED_TURNS
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.interpreter import interpreter
from symmech.symbolic.program import Program
from symmech.symbolic.step import Branch
from symmech.tolerances import AT_CHANGE_POINT


def changing_signs(program: Program, parameters: Mapping[str, object]) -> dict[Symbol, Expr]:
    """Returns each root's sign as cases of the position, unless it stays as in the assembly pose."""
    symbols = [step.symbol for step in program.steps if isinstance(step, Branch)]
    if not symbols or program.swept is None:
        return {}
    tracer, values = interpreter(program).tracer, float_parameters(program, parameters)
    if program.swept.stroke:
        stroke = tracer.reach(values)
        branch = tracer.covering(values, np.array([stroke.low, stroke.high]), 2)
    else:
        branch = tracer.branch(values, SEARCHED_TURNS)
    if not len(branch.changes):
        return {}
    reach, turns = branch.reach(), program.swept.turns
    low, high = (reach.low, reach.high) if reach.periodic else branch.span
    inside = [place for place in (reach.change_points if reach.periodic else branch.changes) if low < place < high]
    edges = np.array([low, *inside, high])
    signs = interpreter(program).guesses(branch, (edges[:-1] + edges[1:]) / 2)
    position = sp.Mod(program.position, _exact(high, turns), evaluate=False) if reach.periodic else program.position
    found = {}
    for symbol in symbols:
        row = signs[symbol].astype(int).tolist()
        flips = [(sign, end) for sign, after, end in zip(row, row[1:], inside) if sign != after]
        if pieces := [(sign, position < _exact(end, turns)) for sign, end in flips]:
            found[symbol] = sp.Piecewise(*pieces, (row[-1], True), evaluate=False)
    return found


def _exact(place: float, turns: bool) -> Expr:
    share = Fraction(place / math.pi).limit_denominator(180)
    return (
        sp.Rational(share) * sp.pi
        if turns and abs(share * math.pi - place) < 10 * AT_CHANGE_POINT
        else sp.Rational(f"{place:.8g}")
    )
