"""Nonlinear equations as one `Solve` step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass

from sympy import Expr, S, Symbol

from symmech.symbolic.calculus import derivative
from symmech.symbolic.geometry import Scalar
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.linear import Elimination, least_squares
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Define, Fault, Name, Solve
from symmech.symbolic.worksheet import ROUTINE, Worksheet

Residuals = Callable[[list[Symbol]], list[tuple[Scalar, Scalar]]]


class Diverged(Exception):
    """The iteration finds no solution at one of the probes."""


@dataclass(frozen=True)
class NewtonUnknown:
    """An unknown of an iteration, with its starting value and the `scale` by which convergence is judged."""

    name: Name
    start: Scalar
    scale: Scalar


def solve(
    sheet: Worksheet, unknowns: Sequence[NewtonUnknown], residuals: Residuals, follows: bool, fault: Fault, message: str
) -> list[Symbol]:
    """Writes Newton's iteration for `residuals`, which returns each residual with its scale.

    A solution that `follows` the assembly is found at the probes too. Any other is taken as not analytic.
    """
    probes = sheet.probes
    # The iteration must hold away from the solution, so it is written at values that solve nothing.
    symbols = [sheet.symbol(x.name, _beside_start(sheet, x), {sheet.position}) for x in unknowns]
    with sheet.scope() as written:
        pairs = [(sheet.define(Name("f", routine=True), value), S(scale)) for value, scale in residuals(symbols)]
        pairs = list({value: (value, scale) for value, scale in pairs if not absent(value)}.values())
        values = [value for value, _ in pairs]
        jacobian = _jacobian(sheet, [step for step in written if isinstance(step, Define)], values, symbols)
        if len(Echelon(sheet, jacobian)) < len(symbols):
            raise Diverged
        if len(values) == len(symbols):
            corrections = Elimination(sheet, jacobian).solve(values, lambda _: ROUTINE)
        else:
            scaled = [{x: entry / scale for x, entry in row.items()} for row, (_, scale) in zip(jacobian, pairs)]
            corrections = least_squares(sheet, scaled, [value / scale for value, scale in pairs], lambda _: ROUTINE)
    updates = tuple(corrections[symbol] for symbol in symbols)
    body = _iteration_body(sheet, written, symbols, [*values, *updates])
    starts, scales = tuple(S(x.start) for x in unknowns), tuple(S(x.scale) for x in unknowns)
    limits = tuple(scale for _, scale in pairs)
    step = Solve(
        sheet.topic, tuple(symbols), starts, body, tuple(values), updates, scales, limits, follows, fault, message
    )
    for symbol in symbols:
        sheet.depend(symbol, step.uses)
    if follows:
        for known in probes.known:
            _converge(sheet, step, known)
    sheet.steps.append(step)
    return symbols


def _beside_start(sheet: Worksheet, unknown: NewtonUnknown) -> tuple[Scalar, ...]:
    """Returns probe values for an unknown that lie at random beside its start."""
    starts, scales = sheet.probes.of(S(unknown.start)), sheet.probes.of(S(unknown.scale))
    return tuple(start + (scale or 1) * sheet.probes.noise() / 10 for start, scale in zip(starts, scales))


def _jacobian(sheet: Worksheet, steps: list[Define], values: list[Expr], symbols: list[Symbol]) -> list[dict]:
    rows: list[dict] = [{} for _ in values]
    for symbol in symbols:
        rates = {symbol: S.One}
        for step in steps:
            if not absent(rate := sheet.define(ROUTINE, derivative(step.expr, rates))):
                rates[step.symbol] = rate
        for row, value in zip(rows, values):
            if not absent(entry := derivative(value, rates)):
                row[symbol] = entry
    return rows


def _iteration_body(sheet: Worksheet, written: list, symbols: list[Symbol], results: list[Expr]) -> tuple[Define, ...]:
    """Returns the steps that each iteration must repeat, and puts the others on the sheet before it."""
    wanted = set().union(*(result.free_symbols for result in results))
    for step in reversed(written):
        if wanted.intersection(step.defines):
            wanted |= step.uses
    repeated, body = set(symbols), []
    for step in written:
        if repeated.isdisjoint(step.uses):
            sheet.steps.append(step)
        elif wanted.intersection(step.defines):
            body.append(step)
            repeated.add(step.symbol)
        else:
            repeated.update(step.defines)
    return tuple(body)


def _converge(sheet: Worksheet, step: Solve, known: dict) -> None:
    """Runs the iteration at one probe, and leaves the solution in `known`."""
    arithmetic = copy(sheet.probes.arithmetic)
    arithmetic.cancellation = 0  # the last digits of the residuals are the ones that count here
    value = arithmetic.value
    known.update({symbol: value(start, known) for symbol, start in zip(step.unknowns, step.start)})
    scales = [abs(value(scale, known)) for scale in step.scales]
    for _ in range(25):
        for inner in step.body:
            known[inner.symbol] = value(inner.expr, known)
        corrections = [value(correction, known) for correction in step.corrections]
        sizes = [abs(correction) / scale for correction, scale in zip(corrections, scales)]
        if not all(size < 0.5 for size in sizes):
            break
        for symbol, correction in zip(step.unknowns, corrections):
            known[symbol] -= correction
        if max(sizes) < sheet.probes.tolerance:
            for symbol, scale in zip(step.unknowns, scales):
                if abs(known[symbol]) < sheet.probes.tolerance * scale:
                    known[symbol] *= 0
            return
    raise Diverged
