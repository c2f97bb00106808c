"""What the user gives with a request for a formula: values, limits and assumptions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy import Basic, Expr, Symbol

from symmech.errors import SymmechError, listing, suggestion
from symmech.numeric.inputs import by_parameter_name
from symmech.symbolic.exact import exact, exact_number
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import Array, sample
from symmech.symbolic.step import Define, Fault, Require, Role

Mask = NDArray[np.bool_]

_INFINITE = (sp.oo, -sp.oo)
_TRIAL_DESIGNS = 20_000
_NEARLY_INFINITE = 10**9  # times the default


@dataclass(frozen=True)
class Premises:
    """What a formula may rely on. `given` holds values of parameters, as expressions of the symbols in `nominal`.

    `nominal` is the design at which signs are read. It is the defaults, or the nearest that meets the `assumptions`.
    """

    program: Program
    given: Mapping[Symbol, Expr]
    nominal: Mapping[Symbol, Expr]
    assumptions: tuple[Basic, ...] = ()

    @cached_property
    def dimensions(self) -> set[Symbol]:
        """The symbols that the geometry, the positions and the sections depend on. The rest are loads and speeds."""
        steps = self.program.steps
        shaping = [step for step in steps if step.role in (Role.DIMENSION, Role.POSITION)]
        shaping += [step for step in steps if isinstance(step, Require) and step.fault is Fault.PARAMETER]
        used = set().union(*(step.uses for step in shaping)) & self.program.parameters.keys()
        return set().union(*(self.given.get(symbol, symbol).free_symbols for symbol in used))

    @cached_property
    def vanishing(self) -> set[Symbol]:
        """The symbols that may well be zero: loads, speeds and whatever is so by default, unless assumed otherwise."""
        free = (symbol for symbol, value in self.nominal.items() if not value or symbol not in self.dimensions)
        return {symbol for symbol in free if not excludes_zero(self.assumptions, symbol)}

    @cached_property
    def angles(self) -> set[Symbol]:
        """The symbols whose sine or cosine is a dimension."""
        exprs = [step.expr for step in self.program.steps if isinstance(step, Define) and step.role is Role.DIMENSION]
        waves = (wave for expr in exprs for wave in expr.atoms(sp.sin, sp.cos, sp.tan))
        return set().union(*(wave.args[0].xreplace(self.given).free_symbols for wave in waves)) & self.nominal.keys()

    @property
    def infinite(self) -> list[Symbol]:
        return [symbol for symbol, value in self.given.items() if value in _INFINITE]

    def parameters(self, design: Mapping[Symbol, Expr]) -> dict[Symbol, Expr]:
        """Returns a number for each of the program's parameters. An infinite one gets a very large number."""
        found = {symbol: self.given.get(symbol, symbol).xreplace(design) for symbol in self.program.parameters}
        for symbol in self.infinite:
            found[symbol] = sp.sign(found[symbol]) * _NEARLY_INFINITE * (abs(self.program.parameters[symbol]) or 1)
        return found

    def assuming(self, *more: Basic) -> Premises:
        return replace(self, assumptions=(*self.assumptions, *more))


def excludes_zero(relations: Iterable[Basic], symbol: Symbol) -> bool:
    """Returns whether one of the relations fails as soon as this symbol is zero."""
    return any(part.free_symbols == {symbol} and part.subs(symbol, 0) is sp.false for part in relations)


def read_premises(
    program: Program, values: Mapping[str, object], assume: Iterable[Basic] = (), new_symbols: bool = True
) -> Premises:
    relations = _relations(assume)
    equal = [relation for relation in relations if isinstance(relation, sp.Eq)]
    given = _given(program, {**dict(_as_value(program, relation) for relation in equal), **values}, new_symbols)
    nominal = {symbol: default for symbol, default in program.parameters.items() if symbol not in given}
    new = sorted(set().union(*(value.free_symbols for value in given.values())) - nominal.keys(), key=str)
    nominal |= _fitted(program, given, new)
    for symbol, value in given.items():
        if value not in _INFINITE and not value.xreplace(nominal).evalf().is_real:
            raise SymmechError(f"The value of {symbol}, {value}, is no finite real number at the defaults.")
    symbols = {symbol.name: symbol for symbol in (program.position, *program.parameters, *new)}
    assumptions = [_assumption(relation, symbols, given) for relation in relations if relation not in equal]
    assumptions += [sp.Gt(s if s.is_positive else -s, 0, evaluate=False) for s in new if s.is_positive or s.is_negative]
    kept = [a for a in assumptions if a.free_symbols and (program.swept or not a.has(program.position))]
    return Premises(program, given, _nearest(nominal, [a for a in kept if not a.has(program.position)]), tuple(kept))


def holds(conditions: Iterable[Basic], known: dict[Symbol, Array]) -> Mask:
    """Returns in which of the states all the conditions hold."""
    result = np.ones(len(next(iter(known.values()), [0])), dtype=bool)
    for condition in conditions:
        result = result & np.asarray(sample(condition, known), dtype=bool)
    return result


def _relations(assume: Iterable[Basic]) -> list[Basic]:
    found = []
    for part in assume if isinstance(assume, Iterable) and not isinstance(assume, str) else [assume]:
        if isinstance(part, sp.And):
            found += _relations(part.args)
        elif isinstance(part, sp.Rel | sp.Or):
            found.append(part.xreplace({value: exact_number(float(value)) for value in part.atoms(sp.Float)}))
        elif part is not True and part is not sp.true:
            raise SymmechError(
                f"An assumption is a SymPy inequality that can hold, such as F > 0 or d.position < pi, not {part!r}."
            )
    return found


def _as_value(program: Program, equality: sp.Eq) -> tuple[str, Expr]:
    for one, other in equality.args, equality.args[::-1]:
        if one.is_Symbol and any(one.name == symbol.name for symbol in program.parameters):
            return one.name, other
    raise SymmechError(f"The assumption {equality} has no parameter alone on one side. Give an equality in `values`.")


def _assumption(relation: Basic, symbols: Mapping[str, Symbol], given: Mapping[Symbol, Expr]) -> Basic:
    for name in sorted(symbol.name for symbol in relation.free_symbols):
        if name not in symbols:
            raise SymmechError(
                f"The assumption {relation} holds {name}, which is neither a parameter nor d.position. "
                + suggestion(name, symbols)
            )
    own = relation.xreplace({symbol: symbols[symbol.name] for symbol in relation.free_symbols})
    if (result := own.xreplace(given)) is sp.false:
        raise SymmechError(f"The assumption {relation} contradicts the given values.")
    return sp.true if result.has(*_INFINITE) else result


def _given(program: Program, values: Mapping[str, object], new_symbols: bool) -> dict[Symbol, Expr]:
    """Returns the values as exact expressions of the other parameters and of new symbols."""
    symbols = {symbol.name: symbol for symbol in program.parameters}
    taken = {program.position.name, *(symbol.name for symbol in program.names)}
    given = {}
    for name, value in by_parameter_name({str(key): value for key, value in values.items()}, symbols).items():
        if name not in symbols:
            raise SymmechError(f"There is no parameter {name!r}. {suggestion(name, symbols)}")
        is_limit = new_symbols and isinstance(value, float | Expr) and value in _INFINITE
        expr = sp.S(value) if is_limit else exact(value, f"The value of {name}")
        strays = sorted(symbol.name for symbol in expr.free_symbols if symbol.name not in symbols)
        if strays and not new_symbols:
            raise SymmechError(f"The value of {name} holds {listing(strays)}. Use numbers and the model's parameters.")
        if clashes := taken.intersection(strays):
            raise SymmechError(
                f"The value of {name} holds {listing(sorted(clashes))}, which is the position or the symbol of a step. "
                "Give the new symbol another name."
            )
        for symbol in sorted(expr.free_symbols, key=str):
            expr = expr.xreplace({symbol: symbols.setdefault(symbol.name, symbol)})
        given[symbols[name]] = expr
    given = {symbol: value for symbol, value in given.items() if value != symbol}
    if circular := _circular(given):
        raise SymmechError(f"The values of {listing(circular)} depend on themselves. Use the other parameters.")
    for _ in given:
        given = {symbol: value.xreplace(given) for symbol, value in given.items()}
    if mixed := [symbol for symbol, value in given.items() if value.has(*_INFINITE) and value not in _INFINITE]:
        raise SymmechError(f"The values of {listing(mixed)} rest on an infinite one. Give each limit on its own.")
    return given


def _circular(given: Mapping[Symbol, Expr]) -> list[Symbol]:
    waiting = list(given)
    while len(left := [s for s in waiting if given[s].free_symbols.intersection(waiting)]) < len(waiting):
        waiting = left
    return waiting


def _fitted(program: Program, given: Mapping[Symbol, Expr], new: list[Symbol]) -> dict[Symbol, Expr]:
    """Returns values of the new symbols at which the given parameters come nearest to their defaults."""
    if not new:
        return {}
    defaults = {symbol: float(value) for symbol, value in program.parameters.items()}
    fitted = {symbol: value for symbol, value in given.items() if value.has(*new)}
    signs = np.array([[1 - 2 * bool(symbol.is_negative)] for symbol in new])
    either = np.array([[not (symbol.is_positive or symbol.is_negative)] for symbol in new])
    random, best = np.random.default_rng(0), signs * 1.0
    # A random search that narrows in on its best trial. The slight pull towards 1 settles what nothing else does.
    for decades in 12 * 0.5 ** np.arange(24):
        trials = best * 10 ** (decades * random.uniform(-1, 1, (len(new), 1000)))
        trials *= np.where(either & (random.random(trials.shape) < 0.2), -1, 1)
        trials[:, :1] = best
        with np.errstate(all="ignore"):
            known = defaults | dict(zip(new, trials))
            misses = [np.arcsinh((sample(v, known) - defaults[s]) / (defaults[s] or 1)) for s, v in fitted.items()]
        pull = np.log(abs(trials)) ** 2 + (trials < 0)
        best = trials[:, [np.nan_to_num(np.abs(misses).sum(axis=0) + 1e-4 * pull.sum(axis=0), nan=np.inf).argmin()]]
    return {symbol: sp.Rational(f"{value:.4g}") for symbol, value in zip(new, best[:, 0])}


def _nearest(nominal: dict[Symbol, Expr], assumptions: list[Basic]) -> dict[Symbol, Expr]:
    """Returns the design, or one near it that meets the assumptions with room to spare."""
    floats = {symbol: np.array([float(value)]) for symbol, value in nominal.items()}
    with np.errstate(all="ignore"):
        if holds(assumptions, floats).all():
            return nominal
        failing = set().union(*(a.free_symbols for a in assumptions if not holds([a], floats).all()))
        random = np.random.default_rng(0)
        for moved in [s for s in nominal if s in failing], [s for s in nominal if any(a.has(s) for a in assumptions)]:
            shape = (len(moved), _TRIAL_DESIGNS)
            logs = random.normal(size=shape) * random.choice([0, 0.3, 1, 5], shape)
            flipped = random.random(shape) < 1 / (len(moved) + 1)
            # A parameter that is zero by default starts from a small value.
            trials = np.array([floats[s] if floats[s] else [0.01] for s in moved]) * np.exp(logs) * (1 - 2 * flipped)
            distance = np.abs(logs).sum(axis=0) + 3 * flipped.sum(axis=0)
            for room in 0.1, 0.001:
                nudged = [trials * (1 + room * random.choice([-1, 1], (len(moved), 1))) for _ in range(8)]
                designs = (floats | dict(zip(moved, values)) for values in (trials, *nudged))
                fit = np.all(
                    [holds(assumptions, design) + np.zeros(_TRIAL_DESIGNS, bool) for design in designs], axis=0
                )
                if fit.any():
                    chosen = trials[:, np.where(fit, distance, np.inf).argmin()]
                    return nominal | {symbol: sp.Rational(f"{value:.6g}") for symbol, value in zip(moved, chosen)}
    raise SymmechError(f"No values of the parameters were found at which {listing(assumptions)} hold together.")
