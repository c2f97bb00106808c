"""The steps in the reader's terms: routine steps are put in and cancelled, and what the reader knows stays."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

import sympy as sp
from sympy import Basic, Expr, S, Symbol, cos, sin

from symmech.report.branches import changing_signs
from symmech.report.typesetting.statements import Definition, Iteration, statements
from symmech.report.worked.polynomials import expanded, size, term_count, tidy
from symmech.report.worked.samples import Samples
from symmech.symbolic.curve import Curve
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Role, Solve, Stage, Topic

# A product of this size is always put in. A sum is put in if the result has no more than so many terms.
_SLIGHT = 6
_MOST_TERMS = 9
GEOMETRIC = (Role.DIMENSION, Role.POSITION)
NO_TOPIC = Topic(Stage.RESULTS)


class Rewriter:
    """Rewrites expressions of the steps. A step is open until the reader knows it, or a symbol that stands for it."""

    def __init__(self, program: Program, parameters: Mapping[str, object]) -> None:
        self.program, self.samples = program, Samples(program)
        self._signs = changing_signs(program, parameters)
        given = statements(program.steps, self._signs)
        self._steps = {symbol: statement for statement in given for symbol in statement.defines}
        self._ranks = {symbol: rank for rank, symbol in enumerate(self._steps)}
        self._users = Counter(symbol for statement in given for symbol in statement.uses)
        self._angle_steps = {step.symbol for step in program.steps if isinstance(step, Angle)}
        iterations = [step for step in program.steps if isinstance(step, Solve)]
        self._iterated = {symbol: step for step in iterations for symbol in step.defines}
        self._angle_steps |= {s for s in self._iterated if s in self._arguments(d.expr for d in self._iterated[s].body)}
        self._verbatim = False  # whether a long elimination is being printed as it stands
        self._solved: set[Symbol] = set()  # the first unknown of each iteration whose equations the reader has met
        self._own: dict[Symbol, Expr] = {}  # the reader's symbol for a step, perhaps with a minus sign
        self._stated: set[Symbol] = set()
        self._bodies: dict[Symbol, Expr] = {}  # the steps' right sides, rewritten
        self._meanings: dict[Symbol, Expr] = {}  # formulas in place of the steps' own
        self.angles: list[Expr] = []
        arguments = self._arguments(s.expr for s in given if isinstance(s, Definition))
        for angle in sorted((a for a in arguments if a.free_symbols <= program.parameters.keys()), key=str):
            self.add_angle(angle)
        if program.turns:
            self.add_angle(program.position)

    def add_angle(self, angle: Expr, differences: bool = False) -> None:
        """Lets later steps be written in this angle, and perhaps in its `differences` from the others."""
        self.samples.allow([cos(angle), sin(angle)])
        if differences:
            self.samples.allow([f(angle - other) for other in self.angles for f in (cos, sin)], paired=False)
        self.angles.append(angle)
        self._bodies.clear()

    def add_length(self, length: Symbol) -> None:
        """Lets later steps be written in this slide's travel."""
        self.samples.allow([length])
        self._bodies.clear()

    def rewritten(self, expr: Basic, briefly: bool = False) -> Expr:
        """Returns it in the reader's terms. Short sums are put in too, unless it is wanted `briefly`."""
        expr = S(expr)
        self._fill(expr.free_symbols)
        return self._rewritten(expr, briefly)

    def opened(self, expr: Expr, most: int = 400) -> Expr:
        """Returns it rewritten, with all open steps put in for as long as it stays within this size."""
        expr = self.rewritten(expr)
        while unknown := {s: self._body(s) for s in expr.free_symbols if self._is_open(s) and self._is_plain(s)}:
            if size(further := tidy(_put_in(expr, unknown))) > most:
                break
            expr = further
        return expr

    def unified(self, expr: Expr) -> Expr:
        """Returns a rewritten expression in the last two angles alone, as far as it can be.

        A spatial loop ties its angles together, so that one product has several forms, which would not cancel.
        """
        last, terms = set(self.angles[-2:]), []
        for term in sp.Add.make_args(expanded(expr)):
            early = [f for f in sp.Mul.make_args(term) if self._arguments([f]) & set(self.angles) - last]
            same = self.samples.product(sp.Mul(*early), last) if early else None
            terms.append(term if same is None else term / sp.Mul(*early) * same)
        return tidy(sp.Add(*terms))

    def condition(self, condition: Basic) -> Basic:
        """Returns a requirement of the steps, rewritten."""
        if not condition.is_Relational:
            return self.rewritten(condition, briefly=True)
        return condition.func(*(self.opened(side, 30) for side in condition.args), evaluate=False)

    def means(self, step: Expr, expr: Expr) -> None:
        """Gives a step another formula, in the symbols of the steps before it or those that the reader knows."""
        sign, symbol = step.as_coeff_Mul()
        if self._is_open(symbol):
            self._meanings[symbol] = expr / sign
            self._bodies.clear()

    def take_as_solved(self, exprs: Iterable[Expr]) -> None:
        """Notes that equations equivalent to the iterations behind these expressions have been stated."""
        self._solved |= {self._iterated[s].unknowns[0] for s in self.pending(exprs) if s in self._iterated}
        self._bodies.clear()

    def iterates(self, exprs: Iterable[Expr]) -> bool:
        """Returns whether these rest on an iteration that is still to be stated."""
        return any(map(self._is_unsolved, self.pending(exprs)))

    def pending(self, exprs: Iterable[Expr]) -> list[Symbol]:
        """Returns the steps between what the reader knows and these expressions, in order."""
        waiting, found = [symbol for expr in exprs for symbol in expr.free_symbols], set()
        declared = {s for s in waiting if s in self._own and self._own[s].as_coeff_Mul()[1] not in self._stated}
        while waiting:
            if (symbol := waiting.pop()) not in found and (self._is_open(symbol) or symbol in declared):
                found.add(symbol)
                waiting += self._steps[symbol].uses
        return sorted(found, key=self._ranks.__getitem__)

    def effort(self, exprs: Iterable[Expr]) -> int:
        """Returns how much there is to write for the pending steps, apart from geometry, which mostly cancels."""
        steps = (self._steps[symbol] for symbol in self.pending(exprs))
        return sum(size(s.expr) for s in steps if isinstance(s, Definition) and s.topic.role not in GEOMETRIC)

    def rank(self, expr: Expr) -> int:
        """Returns the place of the latest step in it."""
        return max((self._ranks.get(symbol, -1) for symbol in expr.free_symbols), default=-1)

    def topic(self, expr: Expr) -> Topic:
        """Returns the topic of the latest step in it."""
        latest = max(expr.free_symbols & self._ranks.keys(), key=self._ranks.__getitem__, default=None)
        return NO_TOPIC if latest is None else self._steps[latest].topic

    def is_stated(self, symbol: Symbol) -> bool:
        return symbol in self._stated

    @staticmethod
    def _arguments(exprs: Iterable[Expr]) -> set[Expr]:
        return {call.args[0] for expr in exprs for call in expr.atoms(cos, sin)}

    def _is_open(self, symbol: Symbol) -> bool:
        return symbol in self._steps and symbol not in self._own and symbol not in self._stated

    def _is_unsolved(self, symbol: Symbol) -> bool:
        return symbol in self._iterated and self._iterated[symbol].unknowns[0] not in self._solved

    def _is_plain(self, symbol: Symbol) -> bool:
        """Returns whether its formula may stand inside another."""
        body = self._body(symbol)
        return body != symbol and all(
            isinstance(call, cos | sin | sp.tan) for call in body.atoms(sp.Function, sp.Max, sp.Min)
        )

    def _body(self, symbol: Symbol) -> Expr:
        """Returns the step's right side, rewritten. An unknown of an iteration stands for itself."""
        if symbol not in self._bodies:
            self._fill([symbol], forced=symbol)
        return self._bodies[symbol]

    def _fill(self, symbols: Iterable[Symbol], forced: Symbol | None = None) -> None:
        """Rewrites from the earliest step on, as a long chain of steps would be too deep for recursion."""
        waiting, found = list(symbols), {}
        while waiting:
            symbol = waiting.pop()
            if symbol in found or symbol in self._bodies or not (self._is_open(symbol) or symbol == forced):
                continue
            step, short = self._steps[symbol], self._recognised(symbol)
            if short is not None or isinstance(step, Iteration):
                self._bodies[symbol] = symbol if short is None else short
            else:
                found[symbol] = self._meanings.get(symbol, step.expr)
                waiting += found[symbol].free_symbols
        for symbol in sorted(found, key=self._ranks.__getitem__):
            self._bodies[symbol] = self._rewritten(found[symbol])

    def _recognised(self, symbol: Symbol) -> Expr | None:
        """Returns the step as a short product or a sum of angles, if its values show it to be one."""
        # What holds only at an iteration's solution must not be used within it, and a changing sign is no constant.
        if self._is_unsolved(symbol) or symbol in self._signs:
            return None
        found = self._as_sum_of_angles(symbol)
        found = self.samples.product(symbol) if found is None else found
        return None if found is None or self._own.get(symbol, symbol).free_symbols & found.free_symbols else found

    def _as_sum_of_angles(self, symbol: Symbol) -> Expr | None:
        if symbol not in self._angle_steps or self._is_unsolved(symbol):
            return None
        others = [angle for angle in self.angles if not angle.has(*self._own.get(symbol, symbol).free_symbols)]
        return self.samples.sum_of_angles(symbol, others)

    def _rewritten(self, expr: Expr, briefly: bool = False) -> Expr:
        slight, sums = {}, {}
        for symbol in expr.free_symbols:
            if symbol in self._own:
                slight[symbol] = self._own[symbol]
            elif symbol in self._stated and symbol in self._steps and self._steps[symbol].topic.role is Role.POSITION:
                slight[symbol] = self._recognised(symbol) or symbol
            elif self._is_open(symbol) and self._is_plain(symbol) and not self._stays(symbol, expr):
                body = self._bodies[symbol]
                if term_count(body) == 1 and size(body) <= (_SLIGHT if self._is_dispensable(symbol) else _SLIGHT - 2):
                    slight[symbol] = body
                elif not briefly and self._is_dispensable(symbol):
                    sums[symbol] = body
        plain = _put_in(expr, slight)
        plain = (
            tidy(plain)
            if isinstance(plain, Expr)
            and any(v.as_coeff_Mul()[1] != s for s, v in slight.items())
            and not self._verbatim
            else plain
        )
        if not sums or not isinstance(plain, Expr):
            return plain
        full = tidy(_put_in(expr, slight | sums))
        fits = term_count(full) <= max(_MOST_TERMS, term_count(plain))
        return full if fits and size(full) <= size(plain) + sum(map(size, sums.values())) + 4 else plain

    def _stays(self, symbol: Symbol, expr: Basic) -> bool:
        """Returns whether putting it in would repeat a long step, or set one fraction inside another."""
        body, late = self._bodies[symbol], self._steps[symbol].topic.role is Role.RESULT
        powers = [power for power in body.atoms(sp.Pow) if power.exp.is_negative]
        roots = (power.base for power in body.atoms(sp.Pow) if not power.exp.is_Integer and power.base.is_Add)
        if any(late or size(base) > _SLIGHT for base in roots):
            return True
        if late and (
            self._verbatim or (self._users[symbol] > 1 and size(body) > 3) or any(p.base.is_Add for p in powers)
        ):
            return True
        inner = (p.base for p in expr.atoms(sp.Pow) if (p.exp.is_negative or not p.exp.is_Integer) and p.base.is_Add)
        return bool(powers) and any(base.has(symbol) for base in inner)

    def _is_dispensable(self, symbol: Symbol) -> bool:
        """Returns whether it is short, and its name tells the reader nothing."""
        role = self._steps[symbol].topic.role
        nameless = self.program.names[symbol].routine or role in (Role.DIMENSION, Role.POSITION, Role.EQUILIBRIUM)
        return nameless and term_count(self._bodies[symbol]) <= _MOST_TERMS - 3


def _put_in(expr: Basic, values: Mapping[Symbol, Expr]) -> Basic:
    """Substitutes as `xreplace` does, but without letting SymPy rework the functions that have kinks."""
    if expr.is_Atom or values.keys().isdisjoint(expr.free_symbols):
        return values.get(expr, expr)
    if isinstance(expr, sp.Piecewise):
        pieces = ((_put_in(value, values), condition.xreplace(values)) for value, condition in expr.args)
        return sp.Piecewise(*pieces, evaluate=False)
    if not isinstance(expr, Expr):
        return expr.xreplace(values)
    arguments = [_put_in(argument, values) for argument in expr.args]
    if expr.is_Add or expr.is_Mul or expr.is_Pow or isinstance(expr, cos | sin | sp.tan | Curve):
        return expr.func(*arguments)
    return expr.func(*map(tidy, arguments), evaluate=False)
