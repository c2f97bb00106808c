"""The values of a program, by interpreting its steps. No code is generated or compiled here."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, partial
from numbers import Integral, Real
from types import MappingProxyType
from typing import Any

import mpmath
import numpy as np
import sympy as sp
from sympy import Expr, Symbol

from symmech.errors import SymmechError
from symmech.kernels.layout import Requirement
from symmech.numeric.branch import Reach
from symmech.numeric.coverage import with_caution
from symmech.numeric.faults import FLAT, NEARLY_FLAT, NO_VALUE, complaint, warn
from symmech.numeric.inputs import by_parameter_name, known_parameter, one_number
from symmech.numeric.interpreter import interpreter
from symmech.numeric.limits import expansions_around, fitted_values
from symmech.numeric.precise import Pass, blame, limits, work_through
from symmech.numeric.results import Named
from symmech.symbolic.arithmetic import Arithmetic, Number
from symmech.symbolic.exact import exact_number
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import constant
from symmech.symbolic.step import Define, Fault
from symmech.tolerances import AT_CHANGE_POINT, FIT_RADII, FORMULAS_HOLD, SAME_CHANGE_POINT

GUARD_DIGITS = 20
MOST_DIGITS = 1000
_USUAL_DECADES = 12  # of a value in any system of units; the guard digits cover those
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
    """Returns every output, to so many digits.

    A float parameter is the decimal typed; a float position is that float.
    """
    numbers, explain = _at(program, position, digits, parameters, [out.expr for out in program.outputs.values()])
    floats = {name: Value(number, digits) for name, number in zip(program.outputs, numbers)}
    return Evaluation(floats, explain(), replace(program, steps=(), names={}))


def values(
    program: Program, position: object, digits: int = 30, parameters: Mapping[str, object] = _DEFAULTS
) -> dict[Symbol, mpmath.mpf]:
    """Returns the number of every symbol; NaN for one that has none at this position."""
    symbols = [program.position, *program.parameters, *(symbol for step in program.steps for symbol in step.defines)]
    numbers, _ = _at(program, position, digits, parameters, symbols)
    return {symbol: mpmath.mp.make_mpf(number._mpf_) for symbol, number in zip(symbols, numbers)}


def sample(
    program: Program, exprs: Sequence[Expr], count: int = 64, parameters: Mapping[str, object] = _DEFAULTS
) -> tuple[np.ndarray, np.ndarray]:
    """Returns rising positions all over the motion, clear of its singular ones, and each expression's floats there."""
    floats, steps, positions = float_parameters(program, parameters), interpreter(program), np.zeros(1)
    if program.swept:
        span = steps.tracer.reach(floats)
        # The odd offset keeps clear of the round angles where formulas and loads have their special cases.
        positions = span.low + (span.high - span.low) * (np.arange(count) + 0.382) / count
    branch = steps.tracer.covering(floats, positions, 2)
    positions = positions[abs(positions - branch.nearest_change(positions)) > 2 * FORMULAS_HOLD * branch.stepping.unit]
    return positions, steps.along(branch, floats, [sp.sympify(expr) for expr in exprs], positions)


def reach(program: Program, parameters: Mapping[str, object] = _DEFAULTS) -> Reach:
    """Returns how far the driver can move with these parameters."""
    floats = float_parameters(program, parameters)
    return with_caution(program, floats, interpreter(program).tracer.reach(floats))


def float_parameters(program: Program, given: Mapping[str, object]) -> np.ndarray:
    return np.array([constant(value) for value in exact_parameters(program, given).values()])


def exact_parameters(program: Program, given: Mapping[str, object]) -> dict[Symbol, Expr]:
    symbols = {symbol.name: symbol for symbol in program.parameters}
    chosen = dict(program.parameters)
    for name, value in by_parameter_name(given, symbols).items():
        number = one_number(value, known_parameter(name, symbols))
        chosen[symbols[name]] = _exact(value, exact_number(number))
    return chosen


def _extreme_digits(program: Program, parameters: np.ndarray) -> int:
    """Returns the further digits that a tiny or a huge value may cost, as a stiffness of 1e60 does beside a bar's."""
    decades = max(abs(np.log10(abs(parameters[parameters != 0]))).max(initial=0), _largest_decades(program))
    return 2 * int(max(decades - _USUAL_DECADES, 0))


@lru_cache(maxsize=8)
def _largest_decades(program: Program) -> float:
    numbers = (number for step in program.steps if isinstance(step, Define) for number in step.expr.atoms(sp.Rational))
    return max((math.log10(abs(number.p) // number.q + 1) for number in numbers), default=0)


def _exact(value: Any, otherwise: Expr) -> Expr:
    if isinstance(value, mpmath.ctx_mp_python._mpf) or (isinstance(value, sp.Float) and value._prec > 53):
        return sp.Rational(*mpmath.libmp.to_rational(value._mpf_))
    if isinstance(value, Fraction | int):
        return sp.Rational(value.numerator, value.denominator)
    return value if isinstance(value, Expr) and not value.is_Float else otherwise


def _at(
    program: Program, position: object, digits: int, given: Mapping[str, object], exprs: Sequence[Expr]
) -> tuple[list[Number], Callable[[], dict[str, str]]]:
    """Returns the expressions' numbers.

    If those are the outputs, the function gives the reason for each that has none.
    """
    if not isinstance(digits, Integral) or not 1 <= digits <= MOST_DIGITS:
        raise SymmechError(f"digits must be a whole number from 1 to {MOST_DIGITS}, not {digits!r}.")
    swept, parameters = program.swept, exact_parameters(program, given)
    if swept and (isinstance(position, list | tuple | range) or getattr(position, "ndim", 0)):
        raise SymmechError("evaluate takes one position. For many, use d.compile().sweep(positions).")
    rough = one_number(position, "The position", not swept or swept.turns) if swept else 0.0
    # SymPy's Rational(float) would round to mpmath's global precision, which is the user's.
    exact, here = _exact(position, sp.Rational(*rough.as_integer_ratio())) if swept else sp.S.Zero, np.array([rough])
    floats, steps = np.array([constant(value) for value in parameters.values()]), interpreter(program)
    branch = steps.tracer.covering(floats, here, 2)
    centre, unit = branch.nearest_change(here)[0], branch.stepping.unit
    gap = abs(rough - centre) / unit if swept else math.inf

    # Beside a change point the formulas tend to 0/0, and lose a few digits for each decade that they come closer.
    near, flat = gap < FIT_RADII[0] / 2, gap < AT_CHANGE_POINT
    precision = (
        int(digits) + GUARD_DIGITS + 60 * near + int(math.log10(1 + abs(rough))) + _extreme_digits(program, floats)
    )
    arithmetic = Arithmetic(precision, 10.0 ** (4 - precision))
    mp, fixed = arithmetic.context, {symbol: arithmetic.value(value, {}) for symbol, value in parameters.items()}

    def run(offset: float) -> Pass:
        guesses = {symbol: mp.mpf(float(row[0])) for symbol, row in steps.guesses(branch, here + offset).items()}
        done = work_through(
            program, arithmetic, fixed | guesses | {program.position: arithmetic.value(exact, {}) + offset}
        )
        about_rounding = (Fault.SINGULAR.value, Fault.CAUTION.value) if near else ()
        return done._replace(failed=[item for item in done.failed if item.requirement.fault not in about_rounding])

    def message(failed: Requirement, where: np.ndarray = here) -> str:
        return complaint(failed, where, branch if swept else None, swept.name if swept else "")

    offsets = [k * SAME_CHANGE_POINT * unit for k in range(1, digits // 6 + 4)] if flat else [0.0]
    passes = [run(offset) for offset in offsets]
    failed = list(dict.fromkeys(failure.requirement for failure in passes[0].failed))
    for fault in Fault.PARAMETER, Fault.ASSEMBLY, Fault.CAUTION:
        for requirement in (item for item in failed if item.fault == fault.value):
            if fault is not Fault.CAUTION:
                raise SymmechError(message(requirement))
            warn(message(requirement))
    if swept and len(branch.near_misses):
        warn(message(NEARLY_FLAT, branch.near_misses))
    columns = [[arithmetic.value(expr, done.known) for done in passes] for expr in exprs]
    numbers = [column[0] for column in columns]
    if flat:  # the same test as a kernel's says which have a limit
        with np.errstate(all="ignore"):
            expansions = expansions_around(partial(steps.along, branch, floats, exprs), branch, centre)
            rough_limits = fitted_values(expansions, np.zeros(1), np.full((len(exprs), 1), np.nan))[:, 0]
        found = zip(limits(arithmetic, offsets, columns, digits), np.isfinite(rough_limits))
        numbers = [limit if exists else mp.nan for limit, exists in found]

    def explain() -> dict[str, str]:
        missing = (name for name, number in zip(program.outputs, numbers) if not mp.isfinite(number))
        causes = dict.fromkeys(missing, FLAT if flat else NO_VALUE) | blame(program, passes[0])
        messages = {cause: message(cause) for cause in set(causes.values())}
        return {name: messages[cause] for name, cause in causes.items()}

    return numbers, explain
