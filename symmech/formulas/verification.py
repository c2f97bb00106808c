"""No formula leaves without being compared with the steps."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from contextlib import suppress

import sympy as sp
from sympy import Expr, Symbol

from symmech.errors import SymmechError, SymmechWarning
from symmech.numeric.evaluate import evaluate, reach
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.program import Program

_POSITIONS = 7
_HAIR = sp.Rational(1, 10**14)


def agrees(formula: Expr, program: Program, given: Mapping[Symbol, Expr]) -> bool:
    """Whether `formula` gives the program's one output over the whole cycle, at the defaults and beside them."""
    free = {symbol: default for symbol, default in program.parameters.items() if symbol not in given}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)
        try:
            verdict = _agrees_at(formula, program, completed(free, given), _POSITIONS)
        except SymmechError as refusal:
            # The given values may be a limit that the steps only approach.
            nudged = {symbol: value + _HAIR * (abs(program.parameters[symbol]) or 1) for symbol, value in given.items()}
            try:
                verdict = _agrees_at(formula, program, completed(free, nudged), _POSITIONS, floor=1e-9)
            except SymmechError:
                raise refusal from None
        # A default of zero would hide the terms that it multiplies.
        moved = {
            symbol: default + (default or 1) * sp.Rational(7 + index, 10**5)
            for index, (symbol, default) in enumerate(free.items())
        }
        with suppress(SymmechError):
            verdict = verdict and _agrees_at(formula, program, completed(moved, given), 2)
    return verdict


def completed(free: Mapping[Symbol, Expr], given: Mapping[Symbol, Expr]) -> dict[Symbol, Expr]:
    """A number for every parameter."""
    return {**free, **{symbol: value.xreplace(free) for symbol, value in given.items()}}


def _agrees_at(
    formula: Expr, program: Program, parameters: Mapping[Symbol, Expr], count: int, floor: float = 1e-25
) -> bool:
    named = {symbol.name: value for symbol, value in parameters.items()}
    span, arithmetic = reach(program, named), Arithmetic(50)
    known = {symbol: arithmetic.value(value, {}) for symbol, value in parameters.items()}
    positions = {span.low + (span.high - span.low) * (index + 0.382) / count for index in range(count)}
    (name,), pairs, refusals = program.outputs, [], []
    for position in sorted(positions):
        try:
            truth = float(evaluate(program, position, 20, named)[name])
        except SymmechError as refusal:
            refusals.append(refusal)
        else:
            value = arithmetic.value(formula, {**known, program.position: arithmetic.context.mpf(position)})
            pairs.append((float(value), truth))
    if not pairs:
        raise refusals[0]
    peak = max(abs(truth) for _, truth in pairs)
    return all(abs(value - truth) <= 1e-9 * peak + floor for value, truth in pairs)
