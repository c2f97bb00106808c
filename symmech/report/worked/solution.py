"""A worked solution: each quantity is defined when it is first needed, with routine steps put in and cancelled."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import sympy as sp
from sympy import Basic, Expr, S, Symbol, cos, sin

from symmech.report.branches import changing_signs
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.statements import Definition, Iteration, Statement, statements
from symmech.report.worked.polynomials import expanded, size, term_count, tidy
from symmech.report.worked.samples import Samples
from symmech.symbolic.curve import Curve
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Name, Role, Solve, Stage, Topic

# A product of this size is always put in. A sum is put in if the result has no more than so many terms.
_SLIGHT = 6
_MOST_TERMS = 9
# An elimination of more steps than this is printed as it stands, since putting them in would only swell it.
_MANY_STEPS = 80
_GEOMETRIC = (Role.DIMENSION, Role.POSITION)
_NO_TOPIC = Topic(Stage.RESULTS)


class NamedQuantity(NamedTuple):
    """A quantity that is to have a symbol of its own. `value` is in the steps' symbols.

    A step of geometry is written as this quantity only if it is a `coordinate`, and not if a rate happens to equal it.
    """

    name: Name
    value: Expr
    coordinate: bool = False


class WorkedSolution:
    """Remembers what the reader knows so far. Expressions in the steps' symbols go in, and statements come out."""

    def __init__(self, program: Program, notation: Notation, parameters: Mapping[str, object] | None = None) -> None:
        self.program, self.notation, self.samples = program, notation, Samples(program)
        self._signs = changing_signs(program, parameters or {})
        given = statements(program.steps, self._signs)
        self._steps = {symbol: statement for statement in given for symbol in statement.defines}
        self._ranks = {symbol: rank for rank, symbol in enumerate(self._steps)}
        self._users = Counter(symbol for statement in given for symbol in statement.uses)
        self._angle_steps = {step.symbol for step in program.steps if isinstance(step, Angle)}
        iterations = [step for step in program.steps if isinstance(step, Solve)]
        self._iterated = {symbol: step for step in iterations for symbol in step.defines}
        self._angle_steps |= {s for s in self._iterated if s in self._arguments(d.expr for d in self._iterated[s].body)}
        self._verbatim = False
        self._solved: set[Symbol] = set()
        self._own: dict[Symbol, Expr] = {}
        self._stated: set[Symbol] = set()
        self._bodies: dict[Symbol, Expr] = {}
        self._meanings: dict[Symbol, Expr] = {}
        self.values: dict[Symbol, Expr] = {}
        self.definitions: dict[Symbol, Statement] = {}
        self.angles: list[Expr] = []
        arguments = self._arguments(s.expr for s in given if isinstance(s, Definition))
        for angle in sorted((a for a in arguments if a.free_symbols <= program.parameters.keys()), key=str):
            self.add_angle(angle)
        if program.turns:
            self.add_angle(program.position)

    def add_angle(self, angle: Expr, differences: bool = False) -> None:
        """From now on, steps are written in this angle where they can be, or in its `differences` from the others."""
        self.samples.allow([cos(angle), sin(angle)])
        if differences:
            self.samples.allow([f(angle - other) for other in self.angles for f in (cos, sin)], paired=False)
        self.angles.append(angle)
        self._bodies.clear()

    def add_length(self, length: Symbol) -> None:
        """From now on, steps are written in this slide's travel where they can be."""
        self.samples.allow([length])
        self._bodies.clear()

    def symbol(self, quantity: NamedQuantity) -> Symbol:
        """The quantity's own symbol, whether or not it is defined yet."""
        symbol = self.notation.result(quantity.name, quantity.value)
        if symbol != quantity.value and symbol not in self.values:
            self.values[symbol] = quantity.value
            self.samples.add(symbol, quantity.value)
        return symbol

    def declare(self, quantities: Iterable[NamedQuantity], stated: bool = False) -> list[Symbol]:
        """Takes them as known, because equations that were stated fix them. Unless they count as `stated`, `define`
        can still give their formulas.
        """
        pairs = [(self.symbol(quantity), quantity) for quantity in quantities]
        for symbol, quantity in sorted(pairs, key=lambda pair: pair[0] != pair[1].value):
            sign, step = quantity.value.as_coeff_Mul()
            if step in self._steps and abs(sign) == 1 and step not in self._stated and self._is_like(quantity, step):
                self._own.setdefault(step, sign * symbol)
        self._stated.update(symbol for symbol, _ in pairs if stated)
        self._bodies.clear()
        return [symbol for symbol, _ in pairs]

    def define(
        self, quantities: Iterable[NamedQuantity], formulas: Mapping[Symbol, Expr] | None = None, adopt: bool = True
    ) -> list[Statement]:
        """Their equations, each after what it needs. `formulas` replace the steps of some of their symbols.

        Unless they `adopt` their steps, those that are short are still put in wherever they are used.
        """
        wanted = list(quantities)
        found: list[Statement] = []
        if not adopt:
            short = {
                q: expr for q in wanted if term_count(expr := self.rewritten(q.value)) == 1 and not self.pending([expr])
            }
            found += [Definition(self.topic(q.value), self.symbol(q), expr) for q, expr in short.items()]
            wanted = [quantity for quantity in wanted if quantity not in short]
        pairs = [(symbol, quantity.value) for symbol, quantity in zip(self.declare(wanted), wanted)]
        if not all(symbol in (formulas or {}) for symbol, _ in pairs):
            pairs.sort(key=lambda pair: (self.rank(pair[1]), self._source(*pair) is None))
        self._verbatim = (
            len(self.pending(q.value for q in wanted if self.symbol(q) not in (formulas or {}))) > _MANY_STEPS
        )
        for symbol, value in pairs:
            if symbol in self._stated:
                continue
            if symbol in (formulas or {}):
                expr = (formulas or {})[symbol]
            elif (step := self._source(symbol, value)) is None:
                expr = self.rewritten(value)
            elif isinstance(self._steps[step], Iteration) and self._as_sum_of_angles(step) is None:
                found += self._emitted([step], forced=step)
                expr = value
            else:
                expr = tidy(value.as_coeff_Mul()[0] * self._body(step))
            if symbol not in self._stated:
                found += self.state(symbol, expr, self.topic(value))
        self._verbatim = False
        return found

    def formula_by_steps(self, quantity: NamedQuantity) -> Expr:
        """What `define` would give for a declared quantity, with the steps put in that the reader does not know."""
        step = self._source(self.symbol(quantity), quantity.value)
        return self.opened(quantity.value if step is None else quantity.value.as_coeff_Mul()[0] * self._body(step))

    def state(self, symbol: Symbol, expr: Expr, topic: Topic = _NO_TOPIC) -> list[Statement]:
        """`symbol = expr`, after what it needs. The expression is printed as it is."""
        found = self.prepare([expr])
        self._stated.add(symbol)
        self.notation.introduce(symbol)
        self.definitions[symbol] = Definition(topic, symbol, expr)
        return [*found, self.definitions[symbol]]

    def abbreviate(self, name: Name, expr: Expr) -> tuple[Symbol, list[Statement]]:
        """A new symbol for something that has no step, and the statements that define it."""
        symbol = self.symbol(NamedQuantity(name, expr))
        return symbol, [] if symbol in self._stated else self.state(symbol, expr)

    def prepare(self, exprs: Iterable[Basic]) -> list[Statement]:
        """The definitions that are still missing before these rewritten expressions can be printed."""
        return self._emitted([symbol for expr in exprs for symbol in expr.free_symbols])

    def rewritten(self, expr: Basic, briefly: bool = False) -> Expr:
        """In the reader's terms. Short sums are put in too, unless it is wanted `briefly`."""
        expr = S(expr)
        self._fill(expr.free_symbols)
        return self._rewritten(expr, briefly)

    def opened(self, expr: Expr, most: int = 400) -> Expr:
        """Rewritten, with all steps put in that the reader does not know, as long as that stays within a size."""
        expr = self.rewritten(expr)
        while unknown := {s: self._body(s) for s in expr.free_symbols if self._is_open(s) and self._is_plain(s)}:
            if size(further := tidy(_put_in(expr, unknown))) > most:
                break
            expr = further
        return expr

    def unified(self, expr: Expr) -> Expr:
        """A rewritten expression in the last two angles alone, as far as it can be.

        A spatial loop ties its angles together, so that one product has several forms, which would not cancel.
        """
        last, terms = set(self.angles[-2:]), []
        for term in sp.Add.make_args(expanded(expr)):
            early = [f for f in sp.Mul.make_args(term) if self._arguments([f]) & set(self.angles) - last]
            same = self.samples.product(sp.Mul(*early), last) if early else None
            terms.append(term if same is None else term / sp.Mul(*early) * same)
        return tidy(sp.Add(*terms))

    def condition(self, condition: Basic) -> Basic:
        """A requirement of the steps, rewritten."""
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
        """The iterations that these rest on need no equations of their own, as equivalent ones were stated."""
        self._solved |= {self._iterated[s].unknowns[0] for s in self.pending(exprs) if s in self._iterated}
        self._bodies.clear()

    def iterates(self, exprs: Iterable[Expr]) -> bool:
        """Whether these rest on an iteration that is still to be stated."""
        return any(map(self._is_unsolved, self.pending(exprs)))

    def pending(self, exprs: Iterable[Expr]) -> list[Symbol]:
        """The steps between what the reader knows and these expressions, in order."""
        waiting, found = [symbol for expr in exprs for symbol in expr.free_symbols], set()
        declared = {s for s in waiting if s in self._own and self._own[s].as_coeff_Mul()[1] not in self._stated}
        while waiting:
            if (symbol := waiting.pop()) not in found and (self._is_open(symbol) or symbol in declared):
                found.add(symbol)
                waiting += self._steps[symbol].uses
        return sorted(found, key=self._ranks.__getitem__)

    def effort(self, exprs: Iterable[Expr]) -> int:
        """How much there is to write for the pending steps, apart from geometry, which mostly cancels."""
        steps = (self._steps[symbol] for symbol in self.pending(exprs))
        return sum(size(s.expr) for s in steps if isinstance(s, Definition) and s.topic.role not in _GEOMETRIC)

    def rank(self, expr: Expr) -> int:
        """The place of the latest step in it."""
        return max((self._ranks.get(symbol, -1) for symbol in expr.free_symbols), default=-1)

    def topic(self, expr: Expr) -> Topic:
        """That of the latest step in it."""
        latest = max(expr.free_symbols & self._ranks.keys(), key=self._ranks.__getitem__, default=None)
        return _NO_TOPIC if latest is None else self._steps[latest].topic

    def is_stated(self, symbol: Symbol) -> bool:
        return symbol in self._stated

    @staticmethod
    def _arguments(exprs: Iterable[Expr]) -> set[Expr]:
        return {call.args[0] for expr in exprs for call in expr.atoms(cos, sin)}

    def _is_like(self, quantity: NamedQuantity, step: Symbol) -> bool:
        geometric = self._steps[step].topic.role in _GEOMETRIC
        return quantity.coordinate or not geometric or self.program.names[step] == quantity.name

    def _source(self, symbol: Symbol, value: Expr) -> Symbol | None:
        """The step whose formula this symbol takes over."""
        sign, step = value.as_coeff_Mul()
        return step if self._own.get(step) == sign * symbol else None

    def _is_open(self, symbol: Symbol) -> bool:
        return symbol in self._steps and symbol not in self._own and symbol not in self._stated

    def _is_unsolved(self, symbol: Symbol) -> bool:
        return symbol in self._iterated and self._iterated[symbol].unknowns[0] not in self._solved

    def _is_plain(self, symbol: Symbol) -> bool:
        """Whether its formula may stand inside another."""
        body = self._body(symbol)
        return body != symbol and all(isinstance(call, cos | sin) for call in body.atoms(sp.Function, sp.Max, sp.Min))

    def _body(self, symbol: Symbol) -> Expr:
        """The step's right side, rewritten. An unknown of an iteration stands for itself."""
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
        """Within an iteration, what holds only at its solution must not be used. Nor is a changing sign constant."""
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
        """Whether putting it in would repeat a long step, or set one fraction inside another."""
        body, late = self._bodies[symbol], self._steps[symbol].topic.role is Role.RESULT
        powers = [power for power in body.atoms(sp.Pow) if power.exp.is_negative]
        roots = (power.base for power in body.atoms(sp.Pow) if not power.exp.is_Integer and power.base.is_Add)
        if any(late or size(base) > _SLIGHT for base in roots):
            return True
        if late and (
            self._verbatim or (self._users[symbol] > 1 and size(body) > 3) or any(p.base.is_Add for p in powers)
        ):
            return True
        inner = (p.base for p in expr.atoms(sp.Pow) if p.exp.is_negative and p.base.is_Add)
        return bool(powers) and any(base.has(symbol) for base in inner)

    def _is_dispensable(self, symbol: Symbol) -> bool:
        """Whether it is short, and its name tells the reader nothing."""
        role = self._steps[symbol].topic.role
        nameless = self.program.names[symbol].routine or role in (Role.DIMENSION, Role.POSITION, Role.EQUILIBRIUM)
        return nameless and term_count(self._bodies[symbol]) <= _MOST_TERMS - 3

    def _emitted(self, symbols: list[Symbol], forced: Symbol | None = None) -> list[Statement]:
        found: dict[Symbol, Statement] = {}
        while symbols:
            symbol = symbols.pop()
            if symbol in found or not (self._is_open(symbol) or symbol == forced):
                continue
            step = self._steps[symbol]
            if isinstance(step, Iteration) and self._body(symbol) == symbol:
                self._own |= {unknown: unknown for unknown in step.unknowns}
                self._stated.update(step.unknowns)
                self._solved.discard(step.unknowns[0])
                self._bodies.clear()
                statement: Statement = replace(step, residuals=tuple(map(self.rewritten, step.residuals)))
                symbol = step.unknowns[0]
            else:
                statement = Definition(step.topic, symbol, self._body(symbol))
            found[symbol], forced = statement, None
            symbols += statement.uses
        ordered = _in_order([found[symbol] for symbol in sorted(found, key=self._ranks.__getitem__)])
        for statement in ordered:
            self._stated.update(statement.defines)
            self._solved.update(statement.defines[:1] if isinstance(statement, Iteration) else ())
            for symbol in statement.defines:
                self.definitions[symbol] = statement
                self.notation.introduce(symbol)
        return ordered


def _in_order(given: Sequence[Statement]) -> list[Statement]:
    """A step with another meaning may use a later one, which then moves before it."""
    waiting, found = list(given), []
    undefined = {statement.symbol for statement in given if isinstance(statement, Definition)}
    while waiting:
        ready = next((s for s in waiting if isinstance(s, Iteration) or undefined.isdisjoint(s.uses)), waiting[0])
        waiting.remove(ready)
        undefined.difference_update(ready.defines)
        found.append(ready)
    return found


def _put_in(expr: Basic, values: Mapping[Symbol, Expr]) -> Basic:
    """Like `xreplace`, but SymPy does not rework the functions that have kinks."""
    if expr.is_Atom or values.keys().isdisjoint(expr.free_symbols):
        return values.get(expr, expr)
    if isinstance(expr, sp.Piecewise):
        pieces = ((_put_in(value, values), condition.xreplace(values)) for value, condition in expr.args)
        return sp.Piecewise(*pieces, evaluate=False)
    if not isinstance(expr, Expr):
        return expr.xreplace(values)
    arguments = [_put_in(argument, values) for argument in expr.args]
    if expr.is_Add or expr.is_Mul or expr.is_Pow or isinstance(expr, cos | sin | Curve):
        return expr.func(*arguments)
    return expr.func(*map(tidy, arguments), evaluate=False)
