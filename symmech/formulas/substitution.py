"""The algebra in which symbols stand for the steps that define them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress

import sympy as sp
from sympy import Expr, Symbol

from symmech.formulas.algebra import Algebra, NoFormula
from symmech.formulas.angles import continuous_angle
from symmech.formulas.domain import Domain
from symmech.formulas.field import MOST_WORK, Ratio, TooLarge
from symmech.formulas.variables import sum_of_turns
from symmech.symbolic.exact import exact
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Branch, Define, Role, Solve, Step

# A magnitude here is the user's or a force's, and its sign may change with the loads.
_LOADED = (Role.LOAD, Role.RESULT)


class Substitution(Algebra):
    """The algebra of a `program` in the domain's symbols. If it `loses_turns`, an angle is right only up to them."""

    def __init__(self, program: Program, domain: Domain, most_work: int = MOST_WORK) -> None:
        super().__init__(domain, most_work)
        self.program, self.loses_turns = program, False
        self.angles_at_start: list[Expr] = []  # how far each angle lies from its value in the default assembly pose
        self._steps: dict[Symbol, Step] = {}
        self._efforts = dict.fromkeys(program.parameters, 0) | {program.position: 1}
        for step in program.steps:
            deepest = max((self._efforts[symbol] for symbol in step.uses), default=0)
            effort = deepest + 1 + 1000 * isinstance(step, Solve)
            self._efforts |= dict.fromkeys(step.defines, effort)
            self._steps |= dict.fromkeys(step.defines, step)
        self._meanings: dict[Symbol, Expr] = {}
        self._unsolved: set[Symbol] = set()

    def effort(self, expr: Expr) -> int:
        return max((self._efforts[symbol] for symbol in expr.free_symbols), default=0)

    def symbol_ratio(self, symbol: Symbol) -> Ratio:
        step = self._steps.get(symbol)
        if step is None:
            return super().symbol_ratio(symbol)
        if isinstance(step, Branch):
            with suppress(TooLarge):  # then the verification finds any change point
                return self.field.product([self.ratio(step.expr), self.roots.flips(self._discriminant(step))])
            return self.ratio(step.expr)
        with self.within(step):
            return self.ratio(self._meaning(symbol))

    def symbol_written(self, symbol: Symbol, most: int) -> Expr:
        step = self._steps.get(symbol)
        if step is None:
            return symbol
        if isinstance(step, Branch):
            return self.shortener.short(self.ratio(symbol)).expr
        with self.within(step):
            return self._meaning(symbol) if isinstance(step, Angle) else self.written(self._meaning(symbol), most)

    def turn(self, angle: Expr) -> tuple[Ratio, Ratio]:
        """Returns an angle's cosine and sine. One that was found from these needs no formula of its own."""
        step = self._steps.get(angle)
        if isinstance(step, Angle):
            with self.within(step):
                length = self.roots.sqrt(self.ratio(step.cos**2 + step.sin**2), self.anywhere)
                scale = self.field.inverse(length)
                cos, sin = (self.field.product([self.ratio(part), scale]) for part in (step.cos, step.sin))
                return cos, sin
        if isinstance(step, Define) and self._holds_an_angle(step.expr):
            return self.turn(step.expr)
        if angle.is_Add and self._holds_an_angle(angle):
            return sum_of_turns(self.field, [self.turn(term) for term in angle.args])
        if (-angle).is_Symbol:
            cos, sin = self.turn(-angle)
            return cos, -sin
        return super().turn(angle)

    def _holds_an_angle(self, expr: Expr) -> bool:
        steps = (self._steps.get(term if term.is_Symbol else -term) for term in sp.Add.make_args(expr))
        return any(isinstance(s, Angle) or (isinstance(s, Define) and self._holds_an_angle(s.expr)) for s in steps)

    @contextmanager
    def within(self, step: Step | None) -> Iterator[None]:
        """Reads signs as the role of `step` asks, for the length of the block."""
        outer, self.anywhere = self.anywhere, step is None or step.role in _LOADED
        try:
            yield
        finally:
            self.anywhere = outer

    def _discriminant(self, step: Branch) -> Ratio:
        with self.within(step):
            return self.ratio(step.discriminant)

    def _meaning(self, symbol: Symbol) -> Expr:
        if symbol not in self._meanings:
            step = self._steps[symbol]
            if isinstance(step, Solve):
                self._meanings |= self._solved(step)
            elif isinstance(step, Angle):
                angle = continuous_angle(step, self)
                self.loses_turns |= angle.loses_turns
                self.roots.settled += angle.settled
                self.angles_at_start.append(angle.value.expr - sp.Rational(f"{step.start:.2f}"))
                self._meanings[symbol] = angle.value.expr
            elif isinstance(step, Define):
                self._meanings[symbol] = step.expr
        return self._meanings[symbol]

    def _solved(self, step: Solve) -> dict[Symbol, Expr]:
        """Returns the unknowns of an iteration whose start is the solution already, as without friction."""
        if step.unknowns[0] not in self._unsolved:
            rounded = (exact(start.evalf(12) if start.is_Float else start, "A start") for start in step.start)
            meanings = dict(zip(step.unknowns, rounded)) | {inner.symbol: inner.expr for inner in step.body}
            known = dict(self._ratios), dict(self._written)
            self._meanings |= meanings
            with suppress(TooLarge, ZeroDivisionError, NoFormula):
                if all(self.ratio(residual).is_zero for residual in step.residuals):
                    return meanings
            self._ratios, self._written = known
            self._meanings = {symbol: expr for symbol, expr in self._meanings.items() if symbol not in meanings}
            self._unsolved.add(step.unknowns[0])
        raise NoFormula(f"it rests on an iteration ({step.title})")
