"""One pass through the steps in arbitrary precision, which notes every failed requirement and what rests on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sympy import Symbol

from symmech.kernels.layout import Requirement
from symmech.kernels.procedure import requirement_of
from symmech.numeric.interpreter import Digits, action
from symmech.symbolic.arithmetic import Arithmetic, Number
from symmech.symbolic.program import Program
from symmech.symbolic.step import Fault, Require, Solve


class Failure(NamedTuple):
    """A requirement that has failed in one pass through the steps."""

    requirement: Requirement
    spoilt: tuple[Symbol, ...]  # none means all


class Pass(NamedTuple):
    """The values of one pass through the steps, and the requirements that failed."""

    known: dict[Symbol, Number]
    failed: list[Failure]


def work_through(program: Program, arithmetic: Arithmetic, given: Mapping[Symbol, Number]) -> Pass:
    """Evaluates every step once. `given` holds the parameters, the position, and the branch's signs and guesses."""
    done, numbers = Pass(dict(given), []), Digits(arithmetic)
    for step in program.steps:
        if not action(step, numbers)(done.known) and isinstance(step, Require | Solve):
            done.failed.append(
                Failure(requirement_of(step), step.defines if isinstance(step, Solve) else step.protects)
            )
    return done


def blame(program: Program, done: Pass) -> dict[str, Requirement]:
    """Returns the first failed requirement, cautions aside, that each output rests on."""
    errors = [failure for failure in done.failed if failure.requirement.fault != Fault.CAUTION.value]
    if not errors:
        return {}
    nothing = len(errors)
    everywhere = min((index for index, (_, spoilt) in enumerate(errors) if not spoilt), default=nothing)
    first = {symbol: index for index in reversed(range(nothing)) for symbol in errors[index].spoilt}
    for step in program.steps:
        inherited = min((first.get(symbol, nothing) for symbol in (*step.uses, *step.defines)), default=nothing)
        first.update(dict.fromkeys(step.defines, inherited))
    causes = {
        name: min([everywhere, *(first.get(symbol, nothing) for symbol in output.expr.free_symbols)])
        for name, output in program.outputs.items()
    }
    return {name: errors[cause].requirement for name, cause in causes.items() if cause != nothing}


def limits(arithmetic: Arithmetic, offsets: Sequence[float], columns: list[list[Number]], digits: int) -> list[Number]:
    """Returns each column's value at no offset, by the polynomial through its values at these."""
    mp, xs = arithmetic.context, [arithmetic.context.mpf(offset) for offset in offsets]
    weights = [mp.fprod(other / (other - x) for other in xs if other != x) for x in xs]
    found = []
    for column in columns:
        limit, rounding = mp.fdot(weights, column), (max(map(abs, column)) + mp.mpf(10) ** -20) / mp.mpf(10) ** digits
        found.append(mp.zero if abs(limit) <= rounding else limit)
    return found
