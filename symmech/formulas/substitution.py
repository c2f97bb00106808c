"""The algebra in which symbols stand for the steps that define them, and parameters for their given values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from sympy import Expr, Symbol

from symmech.formulas.algebra import Algebra, NoFormula
from symmech.formulas.angles import continuous_angle
from symmech.formulas.cloud import Cloud
from symmech.formulas.field import Ratio, TooLarge
from symmech.symbolic.exact import exact
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Branch, Define, Solve, Stage, Step

# A magnitude here is the user's or a force's, and its sign may change with the loads.
_LOADED = (Stage.LOADS, Stage.FRICTION, Stage.RESULTS, Stage.DERIVATIVES)


class Substitution(Algebra):
    def __init__(self, program: Program, given: Mapping[Symbol, Expr], nominal: Mapping[Symbol, float]) -> None:
        super().__init__(Cloud(program, nominal), program.position)
        self._program, self._given = program, given
        self._steps: dict[Symbol, Step] = {}
        self._efforts = dict.fromkeys(program.parameters, 0) | {program.position: 1}
        for step in program.steps:
            effort = (
                1 + max((self._efforts[symbol] for symbol in step.uses), default=0) + 1000 * isinstance(step, Solve)
            )
            self._efforts |= dict.fromkeys(step.defines, effort)
            self._steps |= dict.fromkeys(step.defines, step)
        self._meanings: dict[Symbol, Expr] = dict(given)
        self._unsolved: set[Symbol] = set()

    def effort(self, expr: Expr) -> int:
        return max((self._efforts[symbol] for symbol in expr.free_symbols), default=0)

    def symbol_ratio(self, symbol: Symbol) -> Ratio:
        step = self._steps.get(symbol)
        if step is None and symbol not in self._given:
            return self.generators.atom(symbol)
        if isinstance(step, Branch):
            with suppress(TooLarge):  # then the verification finds any change point
                return self.field.product([self.ratio(step.expr), self.generators.flips(self._discriminant(step))])
            return self.ratio(step.expr)
        with self._within(step):
            return self.ratio(self._meaning(symbol))

    def symbol_written(self, symbol: Symbol, most: int) -> Expr:
        step = self._steps.get(symbol)
        if step is None and symbol not in self._given:
            return symbol
        if isinstance(step, Branch):
            return self.shortener.short(self.ratio(symbol)).expr
        with self._within(step):
            return self.written(self._meaning(symbol), most)

    @contextmanager
    def _within(self, step: Step | None) -> Iterator[None]:
        outer, self.anywhere = self.anywhere, step is None or step.topic.stage in _LOADED
        try:
            yield
        finally:
            self.anywhere = outer

    def _discriminant(self, step: Branch) -> Ratio:
        with self._within(step):
            return self.ratio(step.discriminant)

    def _meaning(self, symbol: Symbol) -> Expr:
        if symbol not in self._meanings:
            step = self._steps[symbol]
            if isinstance(step, Solve):
                self._meanings |= self._solved(step)
            elif isinstance(step, Angle):
                angle = continuous_angle(step, self._program.position, self)
                if angle is None:
                    raise TooLarge
                self._meanings[symbol] = angle
            elif isinstance(step, Define):
                self._meanings[symbol] = step.expr
        return self._meanings[symbol]

    def _solved(self, step: Solve) -> dict[Symbol, Expr]:
        """The iteration has a formula where its start is the solution already, as without friction."""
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
