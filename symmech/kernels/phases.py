"""The angles that must all come back for a motion to repeat, read from its laws and not from its first turn."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import sympy as sp
from sympy import Basic, Expr, Rational, S, Symbol

from symmech.kernels.layout import TURN
from symmech.symbolic.curve import Curve
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Angle, Define, Solve, Step

WAVES = sp.sin, sp.cos, sp.sec, sp.csc
# No whole number of turns times the golden ratio is nearly whole, so such a phase comes back only if it gains nothing.
_NEVER = Rational("0.6180339887498949")


def period_of(call: Basic, sign_matters: bool = True) -> Expr | None:
    """Returns a function's period in its first argument, or None. A staircase has that of its steps."""
    if isinstance(call, WAVES):
        return 2 * sp.pi if sign_matters else sp.pi
    if isinstance(call, sp.tan | sp.cot):
        return sp.pi
    if isinstance(call, sp.floor | sp.ceiling | sp.frac):
        return S.One
    if isinstance(call, Curve) and call.args[1].periodic:
        return sp.Float(call.args[1].knots[-1] - call.args[1].knots[0], 17)
    return call.args[1] if isinstance(call, sp.Mod) else None


def find_phases(program: Program, placing: Sequence[Step], others: Sequence[Step]) -> tuple[Expr, ...]:
    """Returns the phases of these steps, apart from whole multiples of the position.

    Any use of a growing angle but in a sum or a periodic function keeps the motion from repeating. That holds for the
    `placing` steps, and for the laws among the `others`, whose products merely carry a rack or a nut along.
    """
    chosen = [part for step in (*placing, *others) for part in _definitions(step)]
    angles = [call.args[0] for step in chosen for call in step.expr.atoms(*WAVES)]
    decisive = (*placing, *needed(program.steps, angles, requirements=False))
    strict, counted = {part.symbol for step in decisive for part in _definitions(step)}, {s.symbol for s in chosen}
    gains = _Gains(program)
    for step in program.steps:
        if isinstance(step, Angle):
            gains.of[step.symbol] = step.symbol
        for part in _definitions(step):
            gains.define(part, part.symbol in counted, part.symbol in strict)
        if isinstance(step, Solve) or not gains.moving.isdisjoint(step.uses):
            gains.moving.update(step.defines)

    def plain(phase: Expr) -> bool:
        multiple = phase.coeff(program.position)
        return multiple.is_Integer and gains.moving.isdisjoint((phase - multiple * program.position).free_symbols)

    return tuple(sorted((phase for phase in gains.phases if not plain(phase)), key=sp.default_sort_key))


def _definitions(step: Step) -> Iterator[Define]:
    return (part for part in (step.body if isinstance(step, Solve) else (step,)) if isinstance(part, Define))


class _Gains:
    """What each symbol gains in a period, in terms of what the position and the continuous angles gain."""

    def __init__(self, program: Program) -> None:
        self.of: dict[Symbol, Expr] = {program.position: program.position}
        self.moving, self.phases = {program.position}, set[Expr]()
        self._turns, self._irregular = program.turns, set[Symbol]()

    def define(self, step: Define, counted: bool, strict: bool) -> None:
        uses = step.expr.free_symbols
        if not self._irregular.isdisjoint(uses):
            self._irregular.add(step.symbol)
        if counted and not self._irregular.isdisjoint(uses):
            # An angle that follows such a law is watched too, so that no step of the continuation leaps a turn.
            waves = step.expr.atoms(*WAVES)
            self.phases.update(w.args[0] for w in waves if w.args[0].free_symbols & self._irregular)
            self._irregular -= {step.symbol} if step.expr in waves else set()
        if not uses.isdisjoint(self.of) and (gain := self._gain(step.expr, step.symbol, counted, strict)) != 0:
            self.of[step.symbol] = gain

    def _gain(self, expr: Basic, within: Symbol, counted: bool, strict: bool) -> Expr:
        if not expr.args:
            return self.of.get(expr, S.Zero)
        if isinstance(expr, sp.Piecewise):
            parts = [self._gain(piece, within, counted, strict) for piece, _ in expr.args]
            for _, condition in expr.args:
                self._gain(condition, within, counted, strict)
            if len(set(parts)) == 1:
                return parts[0]
        else:
            args = (expr.lhs - expr.rhs,) if expr.is_Relational else expr.args
            parts = [self._gain(arg, within, counted, strict) for arg in args]
        if all(part == 0 for part in parts):
            return S.Zero
        if expr.is_Add:
            return sp.Add(*parts)
        if expr.is_Mul and sum(not self.moving.isdisjoint(arg.free_symbols) for arg in expr.args) == 1:
            return sp.Mul(*(arg if part == 0 else part for arg, part in zip(expr.args, parts)))
        period = period_of(expr)
        if period is not None and self.moving.isdisjoint(period.free_symbols):
            whole = period.is_Float and float(period) == TURN
            self.phases.update([expr.args[0] * (1 if whole else 2 * sp.pi / period)] if counted else [])
            return parts[0] if isinstance(expr, sp.floor | sp.ceiling) else S.Zero
        if strict or (counted and not (expr.is_Mul or expr.is_Pow)):
            self._irregular.add(within)
            for part in (part for part in parts if part != 0 and self._turns):
                angles = part.free_symbols & self.moving
                self.phases.add(_NEVER * (angles.pop() if len(angles) == 1 else part.as_content_primitive()[1]))
        return S.Zero
