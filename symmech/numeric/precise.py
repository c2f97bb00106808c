"""One pass through the steps in arbitrary precision, which notes every failed check and what rests on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from sympy import Basic, Expr, Symbol

from symmech.numeric.faults import Check
from symmech.numeric.layout import NEGLIGIBLE
from symmech.symbolic.arithmetic import Arithmetic, Number
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Define, Fault, Require, Solve


@dataclass
class Pass:
    """`failed` lists the checks in order, each with the symbols that it spoils; none means all."""

    arithmetic: Arithmetic
    known: dict[Symbol, Number]
    failed: list[tuple[Check, tuple[Symbol, ...]]] = field(default_factory=list)

    def value(self, expr: Basic) -> Number:
        return self.arithmetic.value(expr, self.known)


def check_of(step: Require | Solve) -> Check:
    return Check(step.fault.value, step.message, step.cure if isinstance(step, Require) else "")


def work_through(
    program: Program, arithmetic: Arithmetic, position: Number, parameters: Mapping[Symbol, Expr],
    guesses: Mapping[Symbol, float],
) -> Pass:  # fmt: skip
    mp = arithmetic.context
    known = {symbol: arithmetic.value(value, {}) for symbol, value in parameters.items()}
    known |= {program.position: position} | {symbol: mp.mpf(guess) for symbol, guess in guesses.items()}
    done = Pass(arithmetic, known)
    for step in program.steps:
        if isinstance(step, Define):
            value = done.value(step.expr)
            known[step.symbol] = mp.zero if step.floor != 0 and abs(value) <= done.value(step.floor) else value
        elif isinstance(step, Angle):
            angle = done.value(step.expr)
            turns = mp.nint((known[step.symbol] - angle) / (2 * mp.pi)) if mp.isfinite(angle) else 0
            known[step.symbol] = angle + 2 * mp.pi * turns
        elif isinstance(step, Solve) and not _solve(step, done):
            done.failed.append((check_of(step), step.defines))
        elif isinstance(step, Require) and not arithmetic.holds(step.condition, known):
            done.failed.append((check_of(step), step.protects))
    return done


def _solve(step: Solve, done: Pass) -> bool:
    mp, known = done.arithmetic.context, done.known
    if not step.follows:
        known.update(zip(step.unknowns, [done.value(start) for start in step.start]))
    negligible, polished = mp.mpf(10) ** (-mp.dps * 2 // 3), False
    for _ in range(60 + mp.dps):
        for part in step.body:
            known[part.symbol] = done.value(part.expr)
        if polished:
            return True
        moves = [done.value(correction) for correction in step.corrections]
        if not all(mp.isfinite(move) for move in moves):
            break
        polished = all(abs(move) <= negligible * abs(done.value(scale)) for move, scale in zip(moves, step.scales))
        # More equations than unknowns agree only as well as the floats that the geometry was typed in.
        gaps = zip(map(done.value, step.residuals), map(done.value, step.residual_scales))
        polished = polished and all(abs(gap) <= NEGLIGIBLE * abs(scale) for gap, scale in gaps)
        for unknown, move in zip(step.unknowns, moves):
            known[unknown] -= move
    known.update(dict.fromkeys(step.defines, mp.nan))
    return False


def blame(program: Program, done: Pass) -> dict[str, Check]:
    """The first failed check, cautions aside, that each output rests on."""
    errors = [failure for failure in done.failed if failure[0].fault != Fault.CAUTION.value]
    if not errors:
        return {}
    nothing = len(errors)
    everywhere = min((index for index, (_, spoilt) in enumerate(errors) if not spoilt), default=nothing)
    first = {symbol: index for index in reversed(range(nothing)) for symbol in errors[index][1]}
    for step in program.steps:
        inherited = min((first.get(symbol, nothing) for symbol in (*step.uses, *step.defines)), default=nothing)
        first.update(dict.fromkeys(step.defines, inherited))
    causes = {
        name: min([everywhere, *(first.get(symbol, nothing) for symbol in output.expr.free_symbols)])
        for name, output in program.outputs.items()
    }
    return {name: errors[cause][0] for name, cause in causes.items() if cause != nothing}


def limits(arithmetic: Arithmetic, offsets: list[float], columns: list[list[Number]], digits: int) -> list[Number]:
    """Each column's value at no offset, or NaN if it has no limit. The offsets grow, and alternate in sign."""
    mp = arithmetic.context

    def weights(chosen: slice) -> list[Number]:
        xs = [mp.mpf(offset) for offset in offsets[chosen]]
        return [mp.fprod(other / (other - x) for other in xs if other != x) for x in xs]

    # The two sides disagree at a jump. At a pole, one side disagrees with itself once its nearest point is left out.
    fits = [(chosen, weights(chosen)) for chosen in (slice(first, None, 2) for first in range(3))]
    found = []
    for column in columns:
        after, *others = (mp.fdot(factors, column[chosen]) for chosen, factors in fits)
        size, dust = max(abs(value) for value in column), mp.mpf(10) ** (-digits - 20)
        agreed = all(abs(other - after) <= 1e-8 * size + dust for other in others)
        found.append(mp.nan if not agreed else after if abs(after) > size / mp.mpf(10) ** digits + dust else mp.zero)
    return found
