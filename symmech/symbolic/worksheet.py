"""The sheet on which a derivation is written, step by step."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import sympy as sp
from sympy import Basic, Expr, S, Symbol

from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.branches import branch_conditions, multivalued
from symmech.symbolic.geometry import Rotation, Scalar, Vec, Wrench
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.magnitudes import at_peaks, exponents, typical
from symmech.symbolic.probes import GENERIC, MOVED, NOMINAL, Probes, Values, is_rounded
from symmech.symbolic.rational import is_rational_function
from symmech.symbolic.step import Angle, Define, Fault, Name, Require, Role, Stage, Step, Topic
from symmech.tolerances import SATURATED

ROUTINE = Name("k", routine=True)
_MOST_STEPS_OPENED = 40  # in the search for a radicand's square factors
_NEIGHBOURS = ({Stage.GEOMETRY, Stage.POSITION}, {Stage.REACTIONS, Stage.RESULTS})


class Worksheet:
    """Names each intermediate result at once, so that expressions stay small.

    A result that the probes show to be zero, a fraction or an earlier result becomes that, and one that they show
    not to move is rewritten in the parameters alone. This does the work of `simplify` at the cost of arithmetic.
    """

    def __init__(self, position: Symbol, probes: Probes, turning: bool) -> None:
        self.position, self.turning = position, turning
        self.probes = probes
        self.steps: list[Step] = []
        self.names: dict[Symbol, Name] = {}
        self.topic = Topic(Stage.GEOMETRY)
        self._moving = {position}
        self._varying = set(probes.known[NOMINAL])
        self._definitions: dict[Symbol, Expr] = {}
        self._by_form: dict[Basic, Expr] = {}
        self._by_value: dict[str, list[Symbol]] = {}
        self._at_rest: dict[Symbol, Expr | None] = {}
        self._topics: dict[Symbol, Topic] = {}
        self.undecided: list[Symbol] = []
        self._opaque: set[Symbol] = set()
        self._required: set[tuple[Basic, tuple[Symbol, ...]]] = set()
        for symbol in probes.known[NOMINAL]:
            self._by_value.setdefault(probes.key(probes.of(symbol)), []).append(symbol)

    @contextmanager
    def under(self, stage: Stage, title: str = "") -> Iterator[None]:
        """Puts the steps that are written within this context under a heading."""
        outer, self.topic = self.topic, Topic(stage, title)
        try:
            yield
        finally:
            self.topic = outer

    @contextmanager
    def scope(self) -> Iterator[list[Step]]:
        """Collects steps apart from the sheet. Nothing that is written later rests on them."""
        outer = self.steps, self._by_form, self._by_value, self._at_rest
        self.steps, self._by_form, self._at_rest = [], dict(self._by_form), dict(self._at_rest)
        self._by_value = {key: list(symbols) for key, symbols in self._by_value.items()}
        try:
            yield self.steps
        finally:
            self.steps, self._by_form, self._by_value, self._at_rest = outer

    def define(self, name: Name, expr: Scalar) -> Expr:
        """Returns a symbol for `expr`, or something as simple that equals it."""
        expr = S(expr)
        if _simple(expr, self._moving, self.names):
            return self._rename(expr, name)
        if expr not in self._by_form:
            self._by_form[expr] = self._define(name, expr)
        return self._rename(self._by_form[expr], name)

    def simplified(self, expr: Scalar) -> Expr:
        """Returns something simple that equals `expr`, or else `expr`. Writes no step."""
        expr = S(expr)
        if _simple(expr, self._moving, self.names):
            return expr
        if expr in self._by_form:
            return self._by_form[expr]
        found = self._recognise(self.probes.of(expr))
        return expr if found is None else found

    def vector(self, name: Name, vector: Vec) -> Vec:
        return Vec(*(self.define(name.sub(axis), part) for axis, part in zip("xyz", vector)))

    def wrench(self, force: Name, moment: Name, wrench: Wrench) -> Wrench:
        return Wrench(self.vector(force, wrench.force), self.vector(moment, wrench.moment))

    def rotation(self, name: Name, axes: Rotation) -> Rotation:
        return Rotation(*(self.vector(name.sub(label), axis) for label, axis in zip("xyz", axes)))

    def opaque(self, name: Name, expr: Scalar, close: bool = False, unbounded: bool = False) -> Expr:
        """Defines a step from whose value nothing may be concluded, such as one that is not analytic.

        It gets arbitrary values at the probes. Ask for `close` ones if later steps need realistic values.

        A user's formula is `unbounded`: its size at the probes says little. It gets values near its usual size and its
        utmost, so that in a sum neither it nor the rest drowns at every probe.
        """
        expr = S(expr)
        if _simple(expr, self._moving, self.names):
            return expr
        if expr not in self._by_form:
            true = self.probes.of(expr)
            usual = self._typical(expr, 1) if unbounded else 0
            size = self._size(true) or usual or 1
            size = min(max(size, usual / 10**4), usual * 10**4) if usual else size
            if close:
                in_scale = size / 10 < abs(true[NOMINAL]) < size * 10 or not true[NOMINAL]
                centres = true if self.moves(expr) or not in_scale else [true[NOMINAL]] * len(true)
                values = [value + size * self.probes.spread * self.probes.noise() / 10 for value in centres]
                values[NOMINAL] = true[NOMINAL]
            else:
                utmost = max(size, self._typical(expr, 12)) if unbounded else size
                values = [scale * self.probes.noise() for scale in (size, size, utmost)]
            if not self.moves(expr):
                values[MOVED] = values[GENERIC]
            symbol = self.symbol(name, tuple(values), expr.free_symbols)
            self.steps.append(Define(self.topic, symbol, expr))
            self._by_form[expr] = symbol
            self._opaque.add(symbol)
        return self._by_form[expr]

    def hide_kinks(self, expr: Scalar) -> Scalar:
        """Returns a constant with an opaque step for each kink, as other parameters may select another piece.

        A saturated exponential is as flat at the probes as a piece is, and is hidden likewise.
        """
        if isinstance(expr, Expr):
            expr = self._hide_saturated(expr)
        if not (isinstance(expr, Basic) and expr.has(*KINKED)):
            return expr
        if isinstance(expr, KINKED):
            return self.opaque(ROUTINE, expr, close=True, unbounded=True)
        return expr.func(*map(self.hide_kinks, expr.args))

    def free(self, size: Scalar = 1) -> Symbol:
        """Returns a symbol for a value that nothing decides, such as a self-stress through rigid bodies.

        It becomes zero in the finished steps. `undetermined_among` finds the results that depend on it.
        """
        values = tuple(value * self.probes.noise() for value in self.probes.of(S(size)))
        self.undecided.append(self.symbol(ROUTINE, values, {self.position}))
        return self.undecided[-1]

    def undetermined_among(self, results: Mapping[str, Expr]) -> list[str]:
        """Returns the results that change with the `free` values."""
        probes, before = self.probes, self.probes.known[GENERIC]
        after = before | {symbol: before[symbol] * (2 + probes.noise()) for symbol in self.undecided}
        changed = set(self.undecided)
        for step in self.steps if changed else ():
            for symbol in () if changed.isdisjoint(step.uses) else step.defines:
                if isinstance(step, Define) and symbol not in self._opaque:
                    value = probes.arithmetic.value(step.expr, after)
                else:
                    value = before[symbol] * (2 + probes.noise())
                if not probes.equal(value, before[symbol]):
                    after[symbol] = value
                    changed.add(symbol)
        return [name for name, expr in results.items() if not changed.isdisjoint(S(expr).free_symbols)]

    def symbol(self, name: Name, values: Values, rests_on: set[Symbol]) -> Symbol:
        """Returns a new symbol, for a step that the caller writes. Its final name comes when the sheet is closed."""
        symbol = Symbol(f"step\t{len(self.names):06d}")
        self.names[symbol], self._topics[symbol] = name, self.topic
        self.probes.set(symbol, values)
        self.depend(symbol, rests_on)
        return symbol

    def angle(self, name: Name, cos: Expr, sin: Expr, start: float) -> Symbol:
        """Writes the continuous angle of this cosine and sine, which lies within half a turn of `start` at assembly."""
        mp = self.probes.mp
        wrapped = map(mp.atan2, self.probes.of(sin), self.probes.of(cos))
        values = tuple(angle + 2 * mp.pi * mp.nint((start - angle) / math.tau) for angle in wrapped)
        symbol = self.symbol(name, values, cos.free_symbols | sin.free_symbols)
        topic = Topic(self.topic.stage, self.topic.title, Role.POSITION)
        self.steps.append(Angle(topic, symbol, cos, sin, round(float(values[NOMINAL]), 9)))
        return symbol

    def depend(self, symbol: Symbol, rests_on: set[Symbol]) -> None:
        """Records whether `symbol` varies with the position and the parameters, from the symbols that it rests on."""
        for group in self._moving, self._varying:
            (group.discard if group.isdisjoint(rests_on) else group.add)(symbol)

    def require(self, condition: Basic, fault: Fault, message: str, cure: str = "", *protects: Scalar) -> None:
        """Writes a `Require` step for the steps in `protects`, unless it always holds or was written before."""
        symbols = tuple(sorted({symbol for part in protects for symbol in S(part).free_symbols}, key=str))
        symbols = tuple(symbol for symbol in symbols if symbol in self.names)
        if condition is S.true or (condition, symbols) in self._required:
            return
        self._required.add((condition, symbols))
        self.steps.append(Require(self.topic, condition, fault, message, cure, symbols))

    def default_sign(self, expr: Scalar, what: str) -> int:
        """Returns the sign of a constant at the defaults, and requires it to stay. `what` says what a change means."""
        sign = 1 if (self.nominal(expr) or self.generic(expr)) >= 0 else -1
        if not self.is_number(expr):
            self.require(sign * S(expr) >= 0, Fault.PARAMETER, what, "Derive again with these defaults.")
        return sign

    def keep_branches(self, expr: Expr, *protects: Symbol) -> None:
        """Requires the roots and inverse functions in this constant to stay on the branch that the probes see."""
        for call in multivalued(expr):
            budget = iter(range(_MOST_STEPS_OPENED))
            opened = call.func(*(self._in_parameters(arg, budget) for arg in call.args), evaluate=False)
            self._keep_branch(opened, protects)

    def _keep_branch(self, call: Expr, protects: tuple[Symbol, ...]) -> None:
        for condition in branch_conditions(call, lambda value: self.nominal(value) or float(self.generic(value))):
            plain = self.names.keys().isdisjoint(condition.free_symbols)
            message = f"The formulas hold only while {condition}" if plain else "A length or a root changes its sign"
            cure = "Beyond that, a root or an inverse function changes its branch. Derive again with these defaults."
            self.require(condition, Fault.PARAMETER, message, cure, *protects)

    def rests_at(self, symbol: Scalar, value: int) -> None:
        """Records the value of a joint's travel, cosine or sine when that joint is at zero.

        A result that turns out not to move is rewritten with these values, in the parameters alone.
        """
        sign, bare = S(symbol).as_coeff_Mul()
        if bare in self._moving:
            self._at_rest.setdefault(bare, value / sign)

    def set_floor(self, value: Scalar, floor: Expr) -> None:
        """Lets a velocity that is no larger than `floor` count as zero."""
        symbol, awaited = S(value).as_coeff_Mul()[1], set(floor.free_symbols & self.names.keys())
        for index, step in enumerate(self.steps):
            if isinstance(step, Define) and (step.symbol, step.role) == (symbol, Role.VELOCITY) and not awaited:
                self.steps[index] = replace(step, floor=floor)
            awaited.difference_update(step.defines)

    def is_zero(self, expr: Scalar) -> bool:
        """Returns whether `expr` is zero at all positions and for all parameters."""
        return absent(expr) or (not self.generic(expr) and self.probes.vanishes(self.probes.of(S(expr))))

    def is_steady(self, expr: Scalar) -> bool:
        """Returns whether the value of `expr` is the same at all positions."""
        return self.probes.steady(self.probes.of(S(expr)))

    def moves(self, expr: Scalar) -> bool:
        """Returns whether `expr` is written in terms of the position, directly or through its steps."""
        return isinstance(expr, Basic) and not self._moving.isdisjoint(expr.free_symbols)

    def is_number(self, expr: Scalar) -> bool:
        """Returns whether neither the position nor a parameter changes it."""
        return not isinstance(expr, Basic) or self._varying.isdisjoint(expr.free_symbols)

    def nominal(self, expr: Scalar) -> float:
        """Returns the value in the assembly pose, at the default parameters."""
        return float(self.probes.arithmetic.value(S(expr), self.probes.known[NOMINAL]))

    def generic(self, expr: Scalar) -> Scalar:
        """Returns the value at a generic position and at generic parameters."""
        return self.probes.arithmetic.value(S(expr), self.probes.known[GENERIC])

    def _define(self, name: Name, expr: Expr) -> Expr:
        uses, rational = expr.free_symbols, is_rational_function(expr)
        moves = not self._moving.isdisjoint(uses)
        if not rational and expr.has(*KINKED):
            return self.opaque(name, expr) if moves else self.define(name, self.hide_kinks(expr))
        if not rational and (hidden := self._hide_saturated(expr)) is not expr:
            return self.define(name, hidden)
        values = self.probes.of(expr)
        found = self._recognise(values)
        if found is not None and (moves or not self.moves(found)):
            return found
        if moves and self.probes.steady(values):
            rest = self._rest(expr)
            if rest is not None and self.probes.agree(values, self.probes.of(rest)):
                return self.define(name, rest)
        if expr.is_Add and not moves and (length := self._without_angles(expr, values)) is not None:
            return length
        symbol = self.symbol(name, values, uses)
        self.steps.append(Define(self._topic_for(symbol, expr), symbol, expr))
        self._definitions[symbol] = expr
        self._by_value.setdefault(self.probes.key(values), []).insert(0, symbol)
        if symbol in self._varying and not moves and not rational:
            self.keep_branches(expr, symbol)
        return symbol

    def _hide_saturated(self, expr: Expr) -> Expr:
        """Returns `expr` with a symbol for each whole constant in it whose exponential is extreme at the probes."""
        constants = (x for x in exponents(expr) if not self.moves(x) and not self.is_number(x))
        if not any(abs(self.generic(x)) > SATURATED for x in constants):
            return expr
        if self.moves(expr):
            return expr.func(*map(self._hide_saturated, expr.args))
        return self.opaque(ROUTINE, expr, close=True, unbounded=True)

    def _without_angles(self, expr: Expr, values: Values) -> Expr | None:
        """Returns the multiple of a parameter that a constant such as L cos²α + L sin²α equals, or None."""
        if not any(isinstance(self._definitions.get(symbol), sp.cos) for symbol in expr.free_symbols):
            return None
        whole = self._in_parameters(expr, iter(range(12)))
        for symbol in () if multivalued(whole) else sorted(whole.free_symbols - self.names.keys(), key=str):
            own = self.probes.of(symbol)
            ratio = self.probes.fraction(tuple(a / b for a, b in zip(values, own))) if all(own) else None
            if ratio is not None and ratio.q < 100:
                return ratio * symbol
        return None

    def _in_parameters(self, expr: Expr, budget: Iterator[int]) -> Expr:
        """Returns `expr` with the definitions of its steps put in, as many as the `budget` has items."""
        steps = (symbol for symbol in sorted(expr.free_symbols, key=str) if symbol in self._definitions)
        opened = {s: self._in_parameters(self._definitions[s], budget) for s, _ in list(zip(steps, budget))}
        return expr.xreplace(opened)

    def _typical(self, expr: Expr, stretch: int) -> Scalar:
        """Returns the usual size of `expr`, with all that moves so many times larger."""

        def size_of(atom: Expr) -> Scalar:
            size = max(self._size(self.probes.of(atom)), int(atom == self.position and self.turning))
            return size * (stretch if self.moves(atom) else 1)

        return typical(at_peaks(expr, self.moves), size_of)

    def _size(self, values: Values) -> Scalar:
        """Returns the largest of the generic values. The one at the defaults may be out of all scale."""
        return max((abs(value) for value in values[GENERIC:] if self.probes.mp.isfinite(value)), default=0)

    def _topic_for(self, symbol: Symbol, expr: Expr) -> Topic:
        """Returns the heading of a new step. One that moves and has none goes with the latest step that it uses."""
        if self.topic.stage is Stage.GEOMETRY and symbol in self._moving:
            latest = max(expr.free_symbols & self._topics.keys(), key=str, default=None)
            self._topics[symbol] = self._topics.get(latest, Topic(Stage.POSITION))
        return self._topics[symbol]

    def _recognise(self, values: Values) -> Expr | None:
        """Returns zero, an earlier symbol, its negative or a fraction that has these values, or else None."""
        if self.probes.vanishes(values):
            return S.Zero
        for symbol in self._by_value.get(self.probes.key(values), ()):
            for sign in 1, -1:
                if self.probes.agree(values, self.probes.of(symbol), sign):
                    return sign * symbol
        return self.probes.fraction(values)

    def _rest(self, expr: Expr) -> Expr | None:
        """Returns `expr` with every joint at rest, in the parameters alone.

        That pose need not be a real one, so a divisor or a root that moves could fail there at innocent parameters.
        """
        if any(self.moves(power.base) and not (power.exp.is_Integer and power.exp > 0) for power in expr.atoms(sp.Pow)):
            return None
        replacements = {}
        for symbol in sorted(expr.free_symbols & self._moving, key=str):
            if symbol not in self._at_rest:
                rest = self._rest(self._definitions[symbol]) if symbol in self._definitions else None
                self._at_rest[symbol] = None if rest is None else self.define(ROUTINE, rest)
            if self._at_rest[symbol] is None:
                return None
            replacements[symbol] = self._at_rest[symbol]
        return expr.xreplace(replacements)

    def _rename(self, result: Expr, name: Name) -> Expr:
        """Gives a routine step the name under which it is asked for again, if both stand in the same chapter."""
        if not name.routine and result in self.names and self.names[result].routine:
            stages = {self._topics[result].stage, self.topic.stage}
            if len(stages) == 1 or stages in _NEIGHBOURS:
                self.names[result] = name
        return result


def _simple(expr: Expr, moving: set[Symbol], steps: dict[Symbol, Name]) -> bool:
    """Returns whether `expr` needs no step: it is a short number, ± a symbol, or a multiple of a parameter."""
    if expr.is_Rational:
        # SymPy would add rounded numbers up unseen, and leave their rounding where the probes should find zero.
        return expr.q < 10**20 and not is_rounded(expr)
    if expr.is_Mul and len(expr.args) == 2:
        factor, symbol = expr.args
        if factor.is_Rational and symbol.is_Symbol:
            return factor is S.NegativeOne or (symbol not in moving and symbol not in steps and factor.q < 100)
    return bool(expr.is_Symbol)
