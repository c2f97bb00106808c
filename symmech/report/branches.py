"""The sign of a root as cases of the position, where the linkage passes change points."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction

import numpy as np
import sympy as sp
from sympy import Expr, Symbol

from symmech.numeric.evaluate import traced
from symmech.numeric.floats import guesses
from symmech.numeric.layout import SIGNS
from symmech.symbolic.program import Program
from symmech.symbolic.step import Branch


def changing_signs(program: Program, parameters: Mapping[str, object]) -> dict[Symbol, Expr]:
    """Those that stay as in the assembly pose are left out."""
    symbols = [step.symbol for step in program.steps if isinstance(step, Branch)]
    if not symbols or program.swept is None:
        return {}
    guided, guide = traced(program, parameters)
    if not len(guide.changes):
        return {}
    reach, turns = guide.reach(), program.swept.turns
    low, high = (reach.low, reach.high) if reach.periodic else guide.span
    inside = [place for place in (reach.change_points if reach.periodic else guide.changes) if low < place < high]
    edges = np.array([low, *inside, high])
    signs = guesses(guide, (edges[:-1] + edges[1:]) / 2)
    position = sp.Mod(program.position, _exact(high, turns), evaluate=False) if reach.periodic else program.position
    found = {}
    for symbol in symbols:
        row = signs[SIGNS + guided.index(symbol)].astype(int).tolist()
        flips = [(sign, end) for sign, after, end in zip(row, row[1:], inside) if sign != after]
        if pieces := [(sign, position < _exact(end, turns)) for sign, end in flips]:
            found[symbol] = sp.Piecewise(*pieces, (row[-1], True), evaluate=False)
    return found


def _exact(place: float, turns: bool) -> Expr:
    share = Fraction(place / math.pi).limit_denominator(180)
    return sp.Rational(share) * sp.pi if turns and abs(share * math.pi - place) < 1e-8 else sp.Rational(f"{place:.8g}")
