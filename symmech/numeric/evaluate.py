"""The values of a program, by interpreting its steps. No code is generated or compiled here."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from numbers import Integral, Real
from types import MappingProxyType
from typing import Any

import mpmath
import numpy as np
import sympy as sp
from sympy import Expr, Symbol

from symmech.errors import SymmechError, SymmechWarning
from symmech.kernels.course import course_of
from symmech.numeric.cycles import cycles_of, loaded_reach
from symmech.numeric.faults import FLAT, NEARLY_FLAT, NO_VALUE, Check, complaint
from symmech.numeric.floats import Interpreter, constant, guesses
from symmech.numeric.guide import SEARCHED_TURNS, Guide, Reach
from symmech.numeric.inputs import known_parameter, one_number, respelt
from symmech.numeric.layout import SIGNS
from symmech.numeric.precise import Pass, blame, limits, work_through
from symmech.numeric.results import Named
from symmech.symbolic.arithmetic import Arithmetic, Number
from symmech.symbolic.exact import exact_number
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Fault

GUARD_DIGITS = 20
MOST_DIGITS = 1000
_DEFAULTS: Mapping[str, object] = MappingProxyType({})


@Real.register
class Value(sp.Float):
    """A SymPy float that equals any float or integer of the same value. SymPy's own also compares the precision."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, sp.Float):
            return bool(self._mpf_ == other._mpf_)
        if isinstance(other, int | float | Fraction):
            return Fraction(*map(int, mpmath.libmp.to_rational(self._mpf_))) == other
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(float(self))


@dataclass(frozen=True, eq=False, repr=False)
class Evaluation(Named[sp.Float]):
    """The outputs at one position. One that has no value there raises when it is read."""

    _numbers: dict[str, sp.Float]
    _refusals: dict[str, str]
    _program: Program

    def __getitem__(self, name: str) -> sp.Float:
        self._program.output(name)
        if name in self._refusals:
            raise SymmechError(self._refusals[name])
        return self._numbers[name]

    def __contains__(self, name: object) -> bool:
        return name in self._program.outputs

    def __iter__(self) -> Iterator[str]:
        return iter(self._program.outputs)

    def __len__(self) -> int:
        return len(self._program.outputs)

    def __repr__(self) -> str:
        shown = (f"{name!r}: {'no value' if name in self._refusals else self._numbers[name]}" for name in self)
        return "{" + ",\n ".join(shown) + "}"


def evaluate(
    program: Program, position: object, digits: int = 30, parameters: Mapping[str, object] = _DEFAULTS
) -> Evaluation:
    """Every output, to so many digits. A float parameter is the decimal typed; a float position is that float."""
    numbers, refusals = _at(program, position, digits, parameters, [out.expr for out in program.outputs.values()])
    floats = {name: Value(number, digits) for name, number in zip(program.outputs, numbers)}
    return Evaluation(floats, refusals, replace(program, steps=(), names={}))


def values(
    program: Program, position: object, digits: int = 30, parameters: Mapping[str, object] = _DEFAULTS
) -> dict[Symbol, mpmath.mpf]:
    """The number of every symbol; NaN for one that has none at this position."""
    symbols = [program.position, *program.parameters, *(symbol for step in program.steps for symbol in step.defines)]
    numbers, _ = _at(replace(program, outputs={}), position, digits, parameters, symbols)
    return {symbol: mpmath.mp.make_mpf(number._mpf_) for symbol, number in zip(symbols, numbers)}


def sample(
    program: Program, exprs: Sequence[Expr], count: int = 64, parameters: Mapping[str, object] = _DEFAULTS
) -> tuple[np.ndarray, np.ndarray]:
    """Rising positions all over the motion, clear of its singular ones, and each expression's floats there."""
    exprs = [sp.sympify(expr) for expr in exprs]
    steps, floats = needed(program.steps, exprs), _floats(exact_parameters(program, parameters))
    interpreter = Interpreter(program, course_of(program, steps))
    guide = interpreter.guide(floats, SEARCHED_TURNS)
    positions = np.zeros(1)
    if program.swept:
        guided = interpreter.course.guided
        span = loaded_reach(program, guided, cycles_of(program, guided), guide, floats.tolist())
        # The odd offset keeps clear of the round angles where formulas and loads have their special cases.
        positions = span.low + (span.high - span.low) * (np.arange(count) + 0.382) / count
        positions = positions[abs(positions - guide.nearest_change(positions)) > 2e-3 * guide.pace[2]]
    return positions, interpreter.along(guide, floats, positions, steps, exprs)


def reach(program: Program, parameters: Mapping[str, object] = _DEFAULTS) -> Reach:
    """How far the driver can move with these parameters."""
    floats = _floats(exact_parameters(program, parameters))
    if program.swept is None:
        return Reach(0.0, 0.0, None, False, False)
    guided, guide = traced(program, parameters)
    return loaded_reach(program, guided, _cycles(_Same(program.steps, program), guided), guide, floats.tolist())


def traced(program: Program, parameters: Mapping[str, object] = _DEFAULTS) -> tuple[tuple[Symbol, ...], Guide]:
    """The motion with these parameters, and the symbols that its rows guide."""
    floats = _floats(exact_parameters(program, parameters))
    return _traced(_Same(program.steps, program), tuple(floats), SEARCHED_TURNS)


def exact_parameters(program: Program, given: Mapping[str, object]) -> dict[Symbol, Expr]:
    symbols = {symbol.name: symbol for symbol in program.parameters}
    chosen = dict(program.parameters)
    for name, value in respelt(given, symbols).items():
        number = one_number(value, known_parameter(name, symbols))
        chosen[symbols[name]] = _exact(value, exact_number(number))
    return chosen


def _exact(value: Any, otherwise: Expr) -> Expr:
    if isinstance(value, mpmath.ctx_mp_python._mpf) or (isinstance(value, sp.Float) and value._prec > 53):
        return sp.Rational(*mpmath.libmp.to_rational(value._mpf_))
    if isinstance(value, Fraction | int):
        return sp.Rational(value.numerator, value.denominator)
    return value if isinstance(value, Expr) and not value.is_Float else otherwise


def _floats(parameters: Mapping[Symbol, Expr]) -> np.ndarray:
    return np.array([constant(value) for value in parameters.values()])


@dataclass(frozen=True, eq=False)
class _Same:
    """Lets a program be a cache key, by the identity of its steps."""

    steps: object
    program: Program

    def _key(self) -> tuple[object, ...]:
        return id(self.steps), self.program.swept, tuple(self.program.parameters.items())

    def __hash__(self) -> int:
        return id(self.steps)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and self._key() == other._key()


@lru_cache(maxsize=8)
def _traced(same: _Same, floats: tuple[float, ...], turns: int) -> tuple[tuple[Symbol, ...], Guide]:
    course = course_of(same.program, same.program.steps)
    return course.guided, Interpreter(same.program, course).guide(np.array(floats), turns)


@lru_cache(maxsize=8)
def _cycles(same: _Same, guided: tuple[Symbol, ...]) -> tuple[Expr, ...]:
    return cycles_of(same.program, guided)


def _at(
    program: Program, position: object, digits: int, given: Mapping[str, object], exprs: Sequence[Expr]
) -> tuple[list[Number], dict[str, str]]:
    """The expressions' numbers, and the reason for each output that has none. The outputs come first in `exprs`."""
    if not isinstance(digits, Integral) or not 1 <= digits <= MOST_DIGITS:
        raise SymmechError(f"digits must be a whole number from 1 to {MOST_DIGITS}, not {digits!r}.")
    swept, parameters = program.swept, exact_parameters(program, given)
    if swept and (isinstance(position, list | tuple | range) or getattr(position, "ndim", 0)):
        raise SymmechError("evaluate takes one position. For many, use d.compile().sweep(positions).")
    rough = one_number(position, "The position", not swept or swept.turns) if swept else 0.0
    exact, here = _exact(position, sp.Rational(rough)) if swept else sp.S.Zero, np.array([rough])
    key = _Same(program.steps, program), tuple(_floats(parameters))
    guided, guide = _traced(*key, 2)
    if turns := guide.turns_to(here):
        guided, guide = _traced(*key, turns)

    # Beside a change point the formulas tend to 0/0, and lose a few digits for each decade that they come closer.
    gap = abs(rough - guide.nearest_change(here)[0]) / guide.pace[2] if swept else math.inf
    precision = int(digits) + GUARD_DIGITS + (60 if gap < 0.03 else 0) + int(math.log10(1 + abs(rough)))
    arithmetic = Arithmetic(precision, 10.0 ** (4 - precision))

    def run(offset: float) -> Pass:
        starts = dict(zip(guided, guesses(guide, here + offset)[SIGNS:, 0].tolist()))
        done = work_through(program, arithmetic, arithmetic.value(exact, {}) + offset, parameters, starts)
        return replace(done, failed=[pair for pair in done.failed if gap >= 0.03 or not _about_rounding(pair[0])])

    def words(check: Check) -> str:
        return complaint(check, here, guide if swept else None, swept.name if swept else "")

    flat = gap < 1e-9
    offsets = [side * k * 1e-6 * guide.pace[2] for k in range(1, digits // 6 + 4) for side in (1, -1)]
    passes = [run(offset) for offset in (offsets if flat else [0.0])]
    failed = [check for check, _ in passes[0].failed]
    fatal = [check for check in failed if check.fault == Fault.PARAMETER.value]
    if fatal := fatal or [check for check in failed if check.fault == Fault.ASSEMBLY.value]:
        raise SymmechError(words(fatal[0]))
    for check in dict.fromkeys(check for check in failed if check.fault == Fault.CAUTION.value):
        warnings.warn(words(check), SymmechWarning, stacklevel=4)
    if swept and len(guide.near_misses):
        warnings.warn(complaint(NEARLY_FLAT, guide.near_misses, guide, swept.name), SymmechWarning, stacklevel=4)
    numbers = [passes[0].value(expr) for expr in exprs]
    if flat:
        numbers = limits(arithmetic, offsets, [[done.value(expr) for done in passes] for expr in exprs], digits)
    missing = (name for name, number in zip(program.outputs, numbers) if not arithmetic.context.isfinite(number))
    causes = dict.fromkeys(missing, FLAT if flat else NO_VALUE) | blame(program, passes[0])
    messages = {check: words(check) for check in set(causes.values())}
    return numbers, {name: messages[check] for name, check in causes.items()}


def _about_rounding(check: Check) -> bool:
    return check.fault in (Fault.SINGULAR.value, Fault.CAUTION.value)
