"""No formula leaves without being compared with the steps."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech import tolerances
from symmech.errors import SymmechError, SymmechWarning
from symmech.formulas.conditions import truth
from symmech.formulas.domain import position_range
from symmech.formulas.premises import Mask, Premises
from symmech.formulas.step_values import StepValues
from symmech.numeric.evaluate import evaluate, reach
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.program import Output, Program, Quantity, needed
from symmech.symbolic.sampling import Array, sample
from symmech.symbolic.step import Define, Name, Role

Design = Mapping[Symbol, Expr]

_POSITIONS = 7
_DIGITS = 50


@dataclass(frozen=True)
class Claim:
    """The claim that `expr` is the output wherever the `conditions` hold, perhaps but for multiples of `modulo`.

    `inputs` maps each symbol that has no formula to the expression of the steps that it stands for. The `residuals`
    are claimed to be zero.
    """

    expr: Expr
    where: Sequence[tuple[Symbol, Expr]] = ()
    conditions: Sequence[Basic] = ()
    inputs: Mapping[Symbol, Expr] = field(default_factory=dict)
    residuals: Sequence[Expr] = ()
    modulo: Expr | None = None


class Verifier:
    """Compares a claim with the steps, evaluated in high precision."""

    def __init__(self, premises: Premises, output: Expr, claim: Claim) -> None:
        self._premises, self._claim = premises, claim
        exprs = {"result": output, **{f"input {symbol}": expr for symbol, expr in claim.inputs.items()}}
        outputs = {name: Output(expr, Quantity.RATIO, Name("x")) for name, expr in exprs.items()}
        steps = needed(premises.program.steps, exprs.values())
        self._program: Program = replace(premises.program, outputs=outputs, steps=steps)

    def agrees(self) -> bool:
        """Returns whether the claim holds over the whole cycle, in the nominal design and beside it."""
        nominal = self._premises.nominal
        try:
            verdict = self.agrees_at(nominal, _POSITIONS)
        except SymmechError as refusal:
            # The given values may be a limit that the steps only approach.
            try:
                verdict = self.agrees_at(nominal, _POSITIONS, nudged=True)
            except SymmechError:
                raise refusal from None
        # A default of zero would hide the terms that it multiplies.
        moved = {
            symbol: default + (default or 1) * sp.Rational(7 + index, 10**5)
            for index, (symbol, default) in enumerate(nominal.items())
        }
        with suppress(SymmechError):
            verdict = verdict and self.agrees_at(moved, 2)
        return verdict

    def counterexample(self, designs: Iterator[Design], count: int) -> Design | None:
        """Returns the first design in which the claim fails, among the first `count` that the steps accept."""
        accepted = 0
        for _, design in zip(range(8 * count), designs):
            if not self._assembles(design):
                continue
            with suppress(SymmechError):
                if not self.agrees_at(design, 3):
                    return design
                if (accepted := accepted + 1) == count:
                    break
        return None

    def agrees_at(self, design: Design, count: int, nudged: bool = False) -> bool:
        """Returns whether the claim holds in one design. Raises the steps' refusal if they have no value there."""
        premises, claim, arithmetic = self._premises, self._claim, Arithmetic(_DIGITS)
        parameters = premises.parameters(design)
        for symbol in premises.given if nudged else ():
            size = abs(premises.program.parameters[symbol]) or 1
            parameters[symbol] += sp.Rational(tolerances.BESIDE_A_LIMIT) * size
        named = {symbol.name: value for symbol, value in parameters.items()}
        fixed = {symbol: arithmetic.value(value, {}) for symbol, value in design.items()}
        pairs, refusal = [], SymmechError("The mechanism reaches no position at which the assumptions hold.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", SymmechWarning)
            for position in self._positions(design, named, count):
                try:
                    result, *inputs = evaluate(self._program, position, 30, named).values()
                except SymmechError as error:
                    refusal = error
                    continue
                known = {**fixed, self._program.position: arithmetic.context.mpf(position)}
                known |= {symbol: arithmetic.context.mpf(value._mpf_) for symbol, value in zip(claim.inputs, inputs)}
                for symbol, expr in claim.where:
                    known[symbol] = arithmetic.value(expr, known)
                for residual in claim.residuals:
                    terms = [arithmetic.value(term, known) for term in sp.Add.make_args(residual)]
                    if len(terms) > 1 and not abs(sum(terms)) <= tolerances.FORMULA * sum(map(abs, terms)):
                        return False
                pairs.append((float(arithmetic.value(claim.expr, known)), float(result)))
        if not pairs:
            raise refusal
        values, truths = np.array(pairs).T
        misses = values - truths
        if claim.modulo is not None:
            misses -= float(claim.modulo) * np.round(misses / float(claim.modulo))
        if nudged or premises.infinite:
            peak = max(abs(truths).max(), self._size())
            return bool((abs(misses) <= tolerances.FORMULA_OF_A_LIMIT * peak).all())
        return bool((abs(misses) <= tolerances.FORMULA * abs(truths).max() + tolerances.FORMULA_FLOOR).all())

    def _assembles(self, design: Design) -> bool:
        """Returns whether a design has an assembly pose, which is cheaper than tracing its motion."""
        program = self._program
        inputs = {program.position: program.swept.start if program.swept else 0, **self._premises.parameters(design)}
        values = StepValues(program, {symbol: np.array([sample(sp.S(value), {})]) for symbol, value in inputs.items()})
        placing = (step for step in program.steps if isinstance(step, Define) and step.role is Role.POSITION)
        return all(np.isfinite(values[step.symbol][0]) for step in placing)

    def _size(self) -> float:
        """Returns the result at the defaults, beside which a limit of zero is judged."""
        with suppress(SymmechError), warnings.catch_warnings():
            warnings.simplefilter("ignore", SymmechWarning)
            swept = self._program.swept
            position = swept.start + 0.1 * (swept.turns or swept.scale) if swept else 0
            return abs(float(evaluate(self._program, position)["result"])) or 1.0
        return 1.0

    def _positions(self, design: Design, named: Mapping[str, Expr], count: int) -> list[float]:
        """Returns positions spread over those that the mechanism reaches and at which the conditions hold."""
        premises, position = self._premises, self._program.position
        span, (low, high) = reach(self._program, named), position_range(replace(premises, nominal=design))
        if not np.isfinite(high - low) or span.limited:
            period = span.period or 0.0
            first = span.low - period if span.limited_below or not np.isfinite(low) else low
            first = min(first, high - 2 * period) if period else first
            low, high = max(low, first), min(high, max(span.high, first + 2 * period))
        trials = low + (high - low) * (np.arange(97) + 0.382) / 97
        states = {position: trials, **{symbol: np.full(97, float(value)) for symbol, value in design.items()}}
        conditions = (*premises.assumptions, *self._claim.conditions)
        valid = trials[np.all([trials == trials, *(truth(part, premises, states) for part in conditions)], axis=0)]
        shares = (np.arange(count) + 0.382) / count
        return sorted({float(valid[int(share * len(valid))]) for share in shares}) if len(valid) else []


def designs_where(states: dict[Symbol, Array], chosen: Mask, premises: Premises) -> Iterator[Design]:
    """Yields the chosen states' designs as short decimals, first those within a factor of 30 of the nominal."""
    ratios = [states[symbol] / float(value or 0.01) for symbol, value in premises.nominal.items()] or [chosen * 0 + 1]
    wild = np.abs(np.log10(np.abs(ratios))).max(axis=0) > 1.5
    for index in (*np.flatnonzero(chosen * ~wild), *np.flatnonzero(chosen * wild)):
        yield {symbol: sp.Rational(f"{states[symbol][index]:.6g}") for symbol in premises.nominal}
