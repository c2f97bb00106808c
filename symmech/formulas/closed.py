"""From a program and the name of an output to a verified formula, or to a refusal that says why there is none."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace

import numpy as np
from sympy import Abs, Dummy, Expr, Pow, Rational, Symbol, cos, sign, sin

from symmech.errors import SymmechError, listing, suggestion
from symmech.formulas.algebra import NoFormula
from symmech.formulas.cloud import dimensions
from symmech.formulas.field import TooLarge
from symmech.formulas.shortcuts import from_position, identities
from symmech.formulas.shortening import MOST_OPERATIONS
from symmech.formulas.substitution import Substitution
from symmech.formulas.verification import agrees, completed
from symmech.numeric.inputs import by_parameter_name
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.exact import exact
from symmech.symbolic.program import Program
from symmech.symbolic.program import needed as needed_steps
from symmech.symbolic.step import Define, Stage

MOST_DIGITS = 60


def closed_form(program: Program, name: str, values: Mapping[str, object]) -> Expr:
    """One expression for the output, in the position and the parameters that `values` leave."""
    given = _given(program, values)
    try:
        return _found(program, name, given)
    except SymmechError:
        # A drive is derived twice, and one route may swell where the other does not.
        if f"{name}.virtual_power" in program.outputs:
            with suppress(SymmechError):
                return _found(program, f"{name}.virtual_power", given)
        raise


def _found(program: Program, name: str, given: dict[Symbol, Expr]) -> Expr:
    needed = program.only([name])
    try:
        with np.errstate(all="ignore"), _depth(len(needed.steps)):
            for formula in _formulas(from_position(_settled(program, given), name), name, given):
                if any(max(abs(number.p), number.q) > 10**MOST_DIGITS for number in formula.atoms(Rational)):
                    raise NoFormula(
                        f"its numbers have over {MOST_DIGITS} digits (give dimensions as parameters or as SymPy "
                        "expressions, not as computed floats)"
                    )
                if agrees(formula, needed, given):
                    return formula
        reason = (
            "no one expression holds over its whole cycle at these values, as when links lie flat at a change point "
            "only because two lengths happen to be equal (pass that equality as a value, as in c=a)"
        )
    except (TooLarge, OverflowError):
        reason = (
            f"it outgrows the search, which ends at {MOST_OPERATIONS} operations (giving more parameters a simple "
            "value may help, and so may SymPy expressions in place of computed floats)"
        )
    except NoFormula as cause:
        reason = str(cause)
    except ZeroDivisionError:
        reason = "its steps divide by zero at these values"
    raise SymmechError(
        f"{name} has no readable closed form: {reason}. Its steps are exact formulas too: see d[{name!r}], d.steps "
        f"and d.latex({name!r})."
    )


def _settled(program: Program, given: dict[Symbol, Expr]) -> Program:
    """A choice in the geometry, such as an axis's default zero, is made as at the defaults."""
    choices = [
        s for s in program.steps if isinstance(s, Define) and s.topic.stage is Stage.GEOMETRY and s.expr.is_Piecewise
    ]
    if not choices:
        return program
    arithmetic, at = (
        Arithmetic(30),
        {symbol: given.get(symbol, symbol).xreplace(program.parameters) for symbol in program.parameters},
    )
    known = {symbol: arithmetic.value(value, {}) for symbol, value in at.items()}
    for step in needed_steps(program.steps, [step.symbol for step in choices], requirements=False):
        if isinstance(step, Define):
            known[step.symbol] = arithmetic.value(step.expr, known)
    made = {
        s.symbol: replace(s, expr=s.expr.args[0].expr) for s in choices if arithmetic.holds(s.expr.args[0].cond, known)
    }
    return replace(program, steps=tuple(made.get(getattr(step, "symbol", None), step) for step in program.steps))


def _formulas(program: Program, name: str, given: dict[Symbol, Expr]) -> Iterator[Expr]:
    """First with the values put in from the start. Where a step is then 0/0, with one of them put in last."""
    free = {symbol: default for symbol, default in program.parameters.items() if symbol not in given}
    nominal = {symbol: float(value) for symbol, value in completed(free, given).items()}
    expr, failure = program.outputs[name].expr, None
    found = identities(program, given)
    moving = {symbol: value for symbol, value in found.items() if symbol != program.position}
    for known in filter(None, [found] if found == moving else [found, moving]):
        with suppress(ZeroDivisionError):
            formula = Substitution(program, given | known, nominal).formula(expr)
            frozen = dimensions(program) & known.keys()
            if frozen and _has_a_range(formula, program):
                known = {symbol: value for symbol, value in known.items() if symbol not in frozen}
                formula = Substitution(program, given | known, nominal).formula(expr)
            yield formula
    try:
        yield Substitution(program, given, nominal).formula(expr)
    except ZeroDivisionError as error:
        failure = error
    for last, value in given.items():
        others = {symbol: given[symbol] for symbol in given if symbol != last}
        beside = {**nominal, last: nominal[last] + 1e-3 * (abs(float(program.parameters[last])) or 1)}
        with suppress(ZeroDivisionError, TooLarge, NoFormula):
            general = Substitution(program, others, beside).formula(expr)
            yield Substitution(replace(program, steps=()), {last: value}, nominal).formula(general)
    if failure:
        raise failure


def _has_a_range(formula: Expr, program: Program) -> bool:
    """Whether a dimension stands under a root. Another one's default, put in for it, would then narrow its range."""
    bare = formula.xreplace({call: Dummy() for call in formula.atoms(sin, cos)})
    roots = [power.base for power in bare.atoms(Pow) if not power.exp.is_Integer] + list(bare.atoms(Abs, sign))
    return any(not root.free_symbols.isdisjoint(program.parameters) for root in roots)


def _given(program: Program, values: Mapping[str, object]) -> dict[Symbol, Expr]:
    """The values as exact expressions of the other parameters."""
    symbols = {symbol.name: symbol for symbol in program.parameters}
    given = {}
    for name, value in by_parameter_name(values, symbols).items():
        if name not in symbols:
            raise SymmechError(f"There is no parameter {name!r}. {suggestion(name, symbols)}")
        expr = exact(value, f"The value of {name}")
        if strays := sorted(symbol.name for symbol in expr.free_symbols if symbol.name not in symbols):
            raise SymmechError(f"The value of {name} holds {listing(strays)}. Use numbers and the model's parameters.")
        given[symbols[name]] = expr.xreplace({symbol: symbols[symbol.name] for symbol in expr.free_symbols})
    given = {symbol: value for symbol, value in given.items() if value != symbol}
    if circular := _circular(given):
        raise SymmechError(f"The values of {listing(circular)} depend on themselves. Use the other parameters.")
    for _ in given:
        given = {symbol: value.xreplace(given) for symbol, value in given.items()}
    for symbol, value in given.items():
        if not value.xreplace(program.parameters).evalf().is_real:
            raise SymmechError(f"The value of {symbol}, {value}, is no finite real number at the defaults.")
    return given


def _circular(given: Mapping[Symbol, Expr]) -> list[Symbol]:
    waiting = list(given)
    while len(left := [symbol for symbol in waiting if given[symbol].free_symbols.intersection(waiting)]) < len(
        waiting
    ):
        waiting = left
    return waiting


@contextmanager
def _depth(steps: int) -> Iterator[None]:
    """Lazy evaluation recurses along the longest chain of steps."""
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(limit + 20 * steps)
    try:
        yield
    except RecursionError:
        raise TooLarge from None
    finally:
        sys.setrecursionlimit(limit)
