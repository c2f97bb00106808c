"""Exact derivatives by parameters, in forward mode: each step that a parameter moves gets one more step.

At a kink, such as a friction coefficient of zero, the derivative is the one towards rising values of the parameter.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

import sympy as sp
from sympy import Expr, S, Symbol

from symmech.errors import SymmechError, suggestion
from symmech.symbolic import calculus
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.program import Output, Program, Quantity, needed
from symmech.symbolic.step import Angle, Branch, Define, Fault, Name, Require, Role, Solve, Stage, Step, Topic

Rates = dict[Symbol, Expr]
derivative = partial(calculus.derivative, forward=True)
_LEGEND = "An index /p marks the derivative by the parameter p, at a fixed position of the driver."


def differentiate(program: Program, names: Iterable[str]) -> Program:
    """Returns the program with an output `"A.drive/x_D"` for each of its outputs and each named parameter."""
    parameters = {symbol.name: symbol for symbol in program.parameters}
    chosen = list(names)
    for name in chosen:
        if not isinstance(name, str | Symbol) or str(name) not in parameters:
            raise SymmechError(f"There is no parameter {name!r} to differentiate by. {suggestion(name, parameters)}")
    if not chosen:
        raise SymmechError(f"Name the parameters to differentiate by. {suggestion('', parameters)}")
    chain = _ChainRule(program)
    outputs, undetermined = dict(program.outputs), dict(program.undetermined)
    for name in dict.fromkeys(map(str, chosen)):
        rates = chain.rates(parameters[name])
        for key, output in program.outputs.items():
            slope = Output(derivative(output.expr, rates), Quantity.DERIVATIVE, output.name.sub(f"/{name}"))
            outputs.setdefault(f"{key}/{name}", slope)
        undetermined |= {f"{key}/{name}": reason for key, reason in program.undetermined.items()}
    added = needed(chain.steps, (output.expr for output in outputs.values()))
    kept = {symbol for step in added for symbol in step.defines}
    return replace(
        program,
        steps=(*(chain.protecting(step, kept) for step in program.steps), *added),
        outputs=outputs,
        names={**program.names, **{symbol: name for symbol, name in chain.names.items() if symbol in kept}},
        undetermined=undetermined,
        legend=tuple(dict.fromkeys((*program.legend, _LEGEND))),
    )


class _ChainRule:
    """Writes the steps of the chain rule."""

    def __init__(self, program: Program) -> None:
        self.steps: list[Step] = []
        self.names: dict[Symbol, Name] = {}
        self._program = program
        self._uses = [step.uses for step in program.steps]
        defined = [symbol for step in program.steps for symbol in step.defines]
        self._taken = {symbol.name for symbol in (program.position, *program.parameters, *defined)}
        self._written = set(program.names.values())
        inner = [part for step in program.steps for part in (step.body if isinstance(step, Solve) else (step,))]
        self._definitions = {step.symbol: step.expr for step in inner if isinstance(step, Define)}
        self._branches = {step.symbol for step in program.steps if isinstance(step, Branch)}
        self._protected: dict[Symbol, list[Symbol]] = {
            symbol: [] for step in program.steps if isinstance(step, Require) for symbol in step.protects
        }

    def rates(self, parameter: Symbol) -> Rates:
        """Returns the derivative of each symbol that `parameter` moves."""
        rates: Rates = {parameter: S.One}
        for step, uses in zip(self._program.steps, self._uses):
            if rates.keys().isdisjoint(uses):
                continue
            topic = Topic(Stage.DERIVATIVES, f"{step.topic}, by {parameter}")
            if isinstance(step, Define):
                self._write(topic, step.symbol, parameter, self._slope(step, rates), rates)
                self._caution_at_no_load(topic, step, parameter, rates, [step.symbol])
            elif isinstance(step, Angle):
                turn = step.cos * derivative(step.sin, rates) - step.sin * derivative(step.cos, rates)
                self._write(topic, step.symbol, parameter, turn / (step.cos**2 + step.sin**2), rates)
            elif isinstance(step, Solve):
                held = dict(rates)
                for inner in step.body:
                    self._write(topic, inner.symbol, parameter, self._slope(inner, held), held, held=True)
                for unknown, correction in zip(step.unknowns, step.corrections):
                    self._write(topic, unknown, parameter, -derivative(correction, held), rates)
                for inner in step.body:
                    self._write(topic, inner.symbol, parameter, self._slope(inner, rates), rates)
                    self._caution_at_no_load(topic, inner, parameter, rates, step.unknowns)
        return rates

    def protecting(self, step: Step, kept: set[Symbol]) -> Step:
        """Returns the step, extended to protect the derivatives too if it is a requirement."""
        if not isinstance(step, Require):
            return step
        slopes = (slope for symbol in step.protects for slope in self._protected[symbol] if slope in kept)
        return replace(step, protects=(*step.protects, *slopes))

    def _write(self, topic: Topic, of: Symbol, by: Symbol, slope: Expr, rates: Rates, held: bool = False) -> None:
        if slope is S.Zero:
            return
        if of not in self._protected and (slope.is_Atom or (slope.args[0] is S.NegativeOne and (-slope).is_Atom)):
            rates[of] = slope
            return
        identifier = f"{'p' if held else 'd'}{of.name}_d{re.sub(r'[^A-Za-z0-9_]', '', by.name)}"
        while identifier in self._taken:
            identifier += "_"
        name = self._program.names[of].sub(f"/{by}")
        if held:
            name = Name(name.letter, *name.index, "held", case=name.case, routine=True)
        while name in self._written:
            name = name.sub("'")
        rates[of] = symbol = Symbol(identifier)
        self._taken.add(identifier)
        self._written.add(name)
        self.names[symbol] = name
        self.steps.append(Define(topic, symbol, slope))
        self._protected.get(of, []).append(symbol)

    def _caution_at_no_load(self, topic: Topic, step: Define, by: Symbol, rates: Rates, of: Iterable[Symbol]) -> None:
        """Warns where a joint with friction is unloaded, and the parameter would load it.

        Friction's formulas take their side from the load, so the chain rule misses the friction there.
        """
        squares = [sign.args[0] ** 2 for sign in step.expr.atoms(sp.sign) if step.expr.has(sp.Abs)]
        if (
            isinstance(step.expr, sp.Piecewise)
            and isinstance(first := step.expr.args[0].cond, sp.Gt)
            and first.rhs == 0
        ):
            squares.append(first.lhs)
        slopes = tuple(rates[symbol] for symbol in of if symbol in rates and rates[symbol] in self.names)
        for square in squares if slopes and step.role is Role.RESULT else ():
            if growth := self._squared_rate(square, rates):
                message = f"A joint with friction is unloaded, so the derivatives by {by} leave out its friction"
                cure = "Take them at a small load instead."
                self.steps.append(Require(topic, sp.Or(square > 0, growth <= 0), Fault.CAUTION, message, cure, slopes))

    def _slope(self, step: Define, rates: Mapping[Symbol, Expr]) -> Expr:
        """Returns the derivative, using the step's own value where it recurs."""
        expr = step.expr
        powers = [power for power in expr.atoms(sp.Pow) if not power.exp.is_Integer]
        if len(powers) == 1 and powers[0].exp is S.Half and expr / powers[0] in self._branches:
            return derivative(powers[0].base, rates) / (2 * step.symbol)
        if powers:
            return self._slope_with_powers(expr, rates, powers).xreplace({expr: step.symbol})
        if expr.is_Mul:
            below = [factor for factor in expr.args if factor.is_Pow and factor.exp.is_negative]
            divisor = sp.Mul(*(factor.base**-factor.exp for factor in below))
            if (growth := derivative(divisor, rates)) is not S.Zero:
                above = sp.Mul(*(factor for factor in expr.args if factor not in below))
                return (derivative(above, rates) - step.symbol * growth) / divisor
        return derivative(expr, rates)

    def _slope_with_powers(self, expr: Expr, rates: Mapping[Symbol, Expr], powers: list[Expr]) -> Expr:
        stand_ins = {power: sp.Dummy() for power in powers if not rates.keys().isdisjoint(power.free_symbols)}
        known = {symbol: rates[symbol] for symbol in expr.free_symbols if symbol in rates}
        for power in sorted(stand_ins, key=sp.count_ops):
            base, exponent = (derivative(part.xreplace(stand_ins), known) for part in power.args)
            lowered = 1 / stand_ins[power] if power.exp is S.Half else power.base ** (power.exp - 1)
            slope = power.exp * lowered * base + stand_ins[power] * sp.log(power.base) * exponent
            if self._may_rest_at_zero(power):
                growth = self._squared_rate(power.base, rates) if power.exp is S.Half else None
                slope = calculus.at_zero(power.base, sp.sqrt(growth or 0), slope)
            known[stand_ins[power]] = slope
        slope = derivative(expr.xreplace(stand_ins), known)
        return slope.xreplace({stand_in: power for power, stand_in in stand_ins.items()})

    def _may_rest_at_zero(self, power: Expr) -> bool:
        """Returns whether a zero base is harmless, as in the magnitude of a zero force but not in a flat dyad."""
        if power.exp.is_number and not 0 < power.exp < 1:
            return False
        base = self._definitions.get(power.base, power.base)
        return not power.exp.is_number or base.has(*KINKED) or self._is_sum_of_squares(base)

    def _squared_rate(self, expr: Expr, rates: Mapping[Symbol, Expr]) -> Expr | None:
        """Returns the coefficient of h² in a sum of squares that is zero, a small step h ahead.

        The result is None for any other formula.
        """
        if expr.is_Symbol:
            return self._squared_rate(self._definitions[expr], rates) if expr in self._definitions else None
        if expr.is_Add:
            terms = [self._squared_rate(term, rates) for term in expr.args]
            return None if None in terms else sp.Add(*terms)
        factor, rest = expr.as_coeff_Mul()
        powers = [part.as_base_exp() for part in sp.Mul.make_args(rest)]
        if factor > 0 and all(power.is_even for _, power in powers):
            return factor * derivative(sp.Mul(*(base ** (power / 2) for base, power in powers)), rates) ** 2
        return None

    def _is_sum_of_squares(self, expr: Expr) -> bool:
        if expr.is_Symbol:
            return expr in self._definitions and self._is_sum_of_squares(self._definitions[expr])
        if expr.is_Add or expr.is_Mul:
            return all(map(self._is_sum_of_squares, expr.args))
        return bool(expr.exp.is_even if expr.is_Pow else expr.is_positive)
