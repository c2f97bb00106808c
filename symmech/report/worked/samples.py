"""Every step's value in three generic states, by which a step is recognised as a short product or a sum of angles.

An analytic identity that holds to so many digits at generic parameters and positions holds everywhere. What is not
analytic, such as a law in pieces, gets a slightly arbitrary value, so that nothing is concluded from it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement
from random import Random

import numpy as np
import sympy as sp
from sympy import Expr, Rational, S, Symbol

from symmech.symbolic.arithmetic import KINKED, Arithmetic, Number
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Branch, Define, Require, Role, Solve, Step
from symmech.tolerances import PRINTED_IDENTITY, SAME_PRODUCT, SAME_SIGNATURE

_DIGITS = 36
_STATES = 3
# How far the states lie from the assembly: the first at which the mechanism still closes.
_SPREADS = (0.03, 0.003, 0.0001)
_MOST_ITERATIONS = 12
_MOST_PAIRED = 40


class Samples:
    def __init__(self, program: Program) -> None:
        self._arithmetic, self._random = Arithmetic(_DIGITS, SAME_PRODUCT), Random(1)
        self._mp = self._arithmetic.context
        self._local = _only_locally_analytic(program)
        self._states = [self._state(program) for _ in range(_STATES)]
        self._factors = _Products([(S.One,)], self._signatures([S.One]))
        parameters = list(program.parameters)
        singles = self._signatures(parameters)
        pairs = list(combinations_with_replacement(range(len(parameters[:_MOST_PAIRED])), 2))
        self._scales = _Products([(S.One,), *((p,) for p in parameters)], np.vstack([np.zeros(2), singles]))
        self._scales.add(
            [(parameters[i], parameters[j]) for i, j in pairs], [singles[i] + singles[j] for i, j in pairs]
        )
        self._order = np.argsort(self._scales.signatures[:, 0], kind="stable")
        self._paired: list[tuple[Expr, np.ndarray]] = []

    def of(self, expr: Expr) -> list[Number]:
        return [self._arithmetic.value(expr, state) for state in self._states]

    def add(self, symbol: Symbol, expr: Expr) -> None:
        """Gives a new symbol the values of `expr`."""
        self._local.update(() if self._is_global(expr) else [symbol])
        for state, value in zip(self._states, self.of(expr)):
            state[symbol] = value

    def equal(self, first: Expr, second: Expr) -> bool:
        """Returns whether they agree as far as geometry that was typed in floats can."""
        columns = zip(*map(self.of, (*sp.Add.make_args(first), *sp.Add.make_args(-second))))
        return all(abs(sum(terms)) <= PRINTED_IDENTITY * max(map(abs, terms)) for terms in columns)

    def is_positive(self, expr: Expr) -> bool:
        return all(value > 0 for value in self.of(expr))

    def allow(self, factors: Sequence[Expr], paired: bool = True) -> None:
        """Lets `product` use these factors. Those that are `paired` may be multiplied by each other."""
        for factor, signature in zip(factors, self._signatures(factors)):
            if np.isfinite(signature).all() and self._is_global(factor):
                self._paired += [(factor, signature)] * paired
                partners = [(S.One, np.zeros(2)), *(self._paired if paired else ())]
                products = [(factor,) if other is S.One else (factor, other) for other, _ in partners]
                self._factors.add(products, [signature + its for _, its in partners])

    def product(self, expr: Expr, angles: set[Expr] | None = None) -> Expr | None:
        """Returns a number times at most two parameters and two allowed factors, if that equals `expr`.

        With `angles`, only their cosines and sines are allowed.
        """
        values = self.of(expr)
        wanted = _signature(values) - self._factors.signatures
        if not np.isfinite(wanted).all() or not self._is_global(expr):
            return None
        scales = self._scales.signatures[self._order]
        places = np.searchsorted(scales[:, 0], wanted[:, 0] - SAME_SIGNATURE).clip(max=len(scales) - 1)
        hits = np.flatnonzero(abs(scales[places] - wanted).max(axis=1) < SAME_SIGNATURE)
        for hit in sorted(hits, key=lambda hit: len(self._factors.factors[hit])):
            if angles is not None and not all(
                f == 1 or (f.args and f.args[0] in angles) for f in self._factors.factors[hit]
            ):
                continue
            found = sp.Mul(*self._factors.factors[hit], *self._scales.factors[self._order[places[hit]]])
            ratios = [value / other for value, other in zip(values, self.of(found))]
            near = Fraction(int(ratios[0] * 10**_DIGITS), 10**_DIGITS).limit_denominator(10**8)
            if all(
                abs(ratio * near.denominator - near.numerator) < SAME_PRODUCT * abs(near.numerator) for ratio in ratios
            ):
                return Rational(near.numerator, near.denominator) * found
        return None

    def sum_of_angles(self, angle: Expr, known: Sequence[Expr]) -> Expr | None:
        """Returns a sum of at most two `known` angles and right angles, if that is `angle` up to whole turns."""
        known = [other for other in known if self._is_global(other)]
        signed = [S.Zero, *(sign * other for other in known for sign in (1, -1))]
        if not self._is_global(angle):
            return None
        values = np.array([self.of(other) for other in signed], float)
        left = (np.array(self.of(angle), float) - values[:, None] - values) / (math.pi / 2)
        quarters = np.round(left[..., :1])
        off = (left - quarters + 2) % 4 - 2
        for first, second in np.argwhere(abs(off).max(axis=2) < SAME_SIGNATURE)[:1]:
            return signed[first] + signed[second] + (int(quarters[first, second, 0] + 1) % 4 - 1) * sp.pi / 2
        return None

    def _is_global(self, expr: Expr) -> bool:
        return self._local.isdisjoint(expr.free_symbols)

    def _signatures(self, exprs: Iterable[Expr]) -> np.ndarray:
        return np.array([_signature(self.of(expr)) for expr in exprs]).reshape(-1, 2)

    def _noise(self) -> Number:
        return self._mp.sqrt(self._random.uniform(0.1, 1))

    def _state(self, program: Program) -> dict[Symbol, Number]:
        for spread in _SPREADS:
            state = {}
            for symbol, default in program.parameters.items():
                value = self._arithmetic.value(default, {})
                state[symbol] = value + (abs(value) or 1) * spread * self._noise()
            start, scale = (
                (program.swept.start, 1 if program.turns else program.swept.scale) if program.swept else (0, 0)
            )
            state[program.position] = start + scale * spread * self._noise() * (1 if spread > _SPREADS[-1] else -1)
            for step in program.steps:
                self._work(step, state, spread)
            if all(self._mp.isfinite(value) for value in state.values()):
                break
        return state

    def _work(self, step: Step, state: dict[Symbol, Number], spread: float) -> None:
        if isinstance(step, Solve):
            self._iterate(step, state, spread)
        elif not isinstance(step, Require):
            value = self._arithmetic.value(step.expr, state)
            if not isinstance(step, Angle) and step.expr.has(*KINKED):
                value = value if self._mp.isfinite(value) else self._mp.zero
                value += (abs(value) or spread) * spread * self._noise()
            state[step.symbol] = value

    def _iterate(self, step: Solve, state: dict[Symbol, Number], spread: float) -> None:
        """Solves for a position. Other unknowns need not converge, and get arbitrary values."""
        for unknown, start in zip(step.unknowns, step.start):
            state[unknown] = self._arithmetic.value(start, state) + (0 if step.follows else self._noise())
        for _ in range(_MOST_ITERATIONS):
            for inner in step.body:
                state[inner.symbol] = self._arithmetic.value(inner.expr, state)
            corrections = [self._arithmetic.value(correction, state) for correction in step.corrections]
            if not step.follows or not any(abs(correction) > SAME_PRODUCT / 1e4 for correction in corrections):
                return
            for unknown, correction in zip(step.unknowns, corrections):
                state[unknown] -= correction


class _Products:
    """A table of products, each with its factors and its signature."""

    def __init__(self, factors: list[tuple[Expr, ...]], signatures: np.ndarray) -> None:
        self.factors, self.signatures = factors, signatures

    def add(self, factors: Sequence[tuple[Expr, ...]], signatures: Sequence[np.ndarray]) -> None:
        self.factors += factors
        self.signatures = np.vstack([self.signatures, *signatures])


def _only_locally_analytic(program: Program) -> set[Symbol]:
    """Returns the steps that rest on a magnitude. √(x²) equals x near the assembly, and may be −x elsewhere."""
    signs, found = {step.symbol for step in program.steps if isinstance(step, Branch)}, set[Symbol]()
    moving = {program.position}
    for step in program.steps:
        moving.update(() if moving.isdisjoint(step.uses) else step.defines)
        own = False
        if isinstance(step, Define) and (step.symbol in moving or step.role in (Role.LOAD, Role.RESULT)):
            rooted = any(not power.exp.is_Integer for power in step.expr.atoms(sp.Pow)) and signs.isdisjoint(step.uses)
            own = rooted or step.expr.has(sp.asin, sp.acos, sp.atan)
        found.update(step.defines if own or not found.isdisjoint(step.uses) else ())
    return found


def _signature(values: Sequence[Number]) -> np.ndarray:
    """Returns the logarithms of the values' ratios, which ignore a constant factor and add up over a product."""
    with np.errstate(all="ignore"):
        sizes = abs(np.array(values, float))
        return np.log(sizes[1:] / sizes[0])
