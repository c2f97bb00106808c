"""An output as one expression in which everything that can cancel has done so."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NamedTuple

import sympy as sp
from sympy import Abs, Dummy, Expr, Pow, Rational, Symbol, cos, sign, sin

from symmech.formulas.algebra import NoFormula
from symmech.formulas.conditions import without_slack
from symmech.formulas.domain import Domain
from symmech.formulas.expressions import operations
from symmech.formulas.field import MOST_WORK, TooLarge
from symmech.formulas.premises import Premises
from symmech.formulas.shortcuts import from_position, identities, with_identities
from symmech.formulas.substitution import Substitution
from symmech.symbolic.program import Program
from symmech.symbolic.step import Define, Stage, Step, Topic

MOST_DIGITS = 60
_LONGEST_FOR_SYMPY_LIMIT = 120
_INFINITIES = (sp.oo, -sp.oo, sp.zoo, sp.nan)


class ExactForm(NamedTuple):
    """An expression for an output, with the algebra that settled its signs."""

    expr: Expr
    algebra: Substitution


def exact_forms(
    domain: Domain, name: str, most_work: int = MOST_WORK, most_terms: float = math.inf, shortcuts: bool = True
) -> Iterator[ExactForm]:
    """Yields expressions for an output, which still have to be verified.

    First the values are put in from the start. Where a step is then 0/0, one of them is put in last, as a limit.
    """
    premises, failure = domain.premises, None
    plain = from_position(premises.program, name)

    def found(program: Program, where: Domain = domain) -> ExactForm:
        algebra, expr = Substitution(program, where, most_work), program.outputs[name].expr
        if algebra.terms(expr) > most_terms:
            algebra.ratio(expr)
            raise TooLarge
        return ExactForm(algebra.formula(expr), algebra)

    try:
        program = specialised(premises, plain)
        simpler = identities(program, repeats=bool(premises.given)) if shortcuts else {}
        moving = {symbol: value for symbol, value in simpler.items() if symbol != program.position}
        for known in filter(None, [simpler] if simpler == moving else [simpler, moving]):
            with suppress(ZeroDivisionError):
                form = found(with_identities(program, known))
                if (frozen := premises.dimensions & known.keys()) and _has_a_range(form):
                    form = found(with_identities(program, {s: known[s] for s in known if s not in frozen}))
                yield form
        yield found(program)
    except ZeroDivisionError as error:
        failure = error
    for last in [premises.infinite] if premises.infinite else [[symbol] for symbol in premises.given]:
        with suppress(ZeroDivisionError, TooLarge, NoFormula):
            beside, gaps = _beside(premises, last)
            form = found(specialised(beside, plain), Domain(beside, domain.wide))
            for gap in gaps:
                form = _at_zero(form.expr, gap, Domain(beside, domain.wide))
            yield form
    if failure:
        raise failure


def specialised(premises: Premises, program: Program) -> Program:
    """Returns the steps in the symbols of the nominal design. Infinite values are put in, so that 1/∞ is zero."""
    infinite = dict.fromkeys(premises.infinite, sp.oo)
    finite = ((symbol, value) for symbol, value in premises.given.items() if symbol not in infinite)
    steps: list[Step] = [Define(Topic(Stage.GEOMETRY), symbol, value) for symbol, value in finite]
    for step in program.steps:
        if isinstance(step, Define) and step.topic.stage is Stage.FRICTION and step.expr.has(sp.Piecewise):
            exact = {part: without_slack(part) for part in step.expr.atoms(sp.Rel)}
            step = replace(step, expr=step.expr.xreplace({old: new for old, new in exact.items() if new != old}))
        if not step.uses.isdisjoint(infinite):
            expr = step.expr if isinstance(step, Define) else sp.nan
            expr = sp.nan if expr.has(sp.Piecewise) else expr.xreplace(infinite)
            if expr.has(*_INFINITIES):
                infinite |= dict.fromkeys(step.defines, sp.nan if expr.has(sp.nan) or expr.is_Add else sp.oo)
                continue
            step = Define(step.topic, step.defines[0], expr)
        steps.append(step)
    if any(not output.expr.free_symbols.isdisjoint(infinite) for output in program.outputs.values()):
        raise ZeroDivisionError
    return replace(program, parameters=premises.nominal, steps=tuple(steps))


def check_digits(expr: Expr) -> None:
    if any(max(abs(number.p), number.q) > 10**MOST_DIGITS for number in expr.atoms(Rational)):
        raise NoFormula(
            f"its numbers have over {MOST_DIGITS} digits (give dimensions as parameters or as SymPy "
            "expressions, not as computed floats)"
        )


@contextmanager
def deep_recursion(steps: int) -> Iterator[None]:
    """Raises the recursion limit, since lazy evaluation recurses along the longest chain of steps."""
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(limit + 20 * steps)
    try:
        yield
    except RecursionError:
        raise TooLarge from None
    finally:
        sys.setrecursionlimit(limit)


def _beside(premises: Premises, symbols: list[Symbol]) -> tuple[Premises, list[Symbol]]:
    """Returns the premises with these parameters a small gap away from their values, and the gaps' symbols."""
    given, nominal, gaps = dict(premises.given), dict(premises.nominal), []
    for symbol in symbols:
        gaps.append(gap := Symbol(f"gap of {symbol}"))
        size = abs(premises.program.parameters[symbol]) or sp.S.One
        if symbol in premises.infinite:
            given[symbol], nominal[gap] = sign(given[symbol]) / gap, 1 / (1000 * size)
        else:
            given[symbol], nominal[gap] = given[symbol] + gap, size / 1000
    return replace(premises, given=given, nominal=nominal).assuming(*(gap > 0 for gap in gaps)), gaps


def _at_zero(expr: Expr, gap: Symbol, domain: Domain) -> ExactForm:
    closing = Define(Topic(Stage.GEOMETRY), gap, sp.S.Zero)
    program = replace(domain.premises.program, parameters=domain.premises.nominal, steps=(closing,))
    try:
        return ExactForm((algebra := Substitution(program, domain)).formula(expr), algebra)
    except ZeroDivisionError:
        if operations(expr) > _LONGEST_FOR_SYMPY_LIMIT or expr.has(sp.Piecewise):
            raise
    try:
        limit = sp.limit(expr, gap, 0, "+")
    except (NotImplementedError, ValueError, sp.PoleError):
        limit = sp.nan
    if limit.has(*_INFINITIES, sp.Limit, sp.I, sp.AccumBounds):
        raise ZeroDivisionError
    return ExactForm((algebra := Substitution(program, domain)).formula(limit), algebra)


def _has_a_range(form: ExactForm) -> bool:
    """Returns whether a dimension stands under a root, whose range another one's default would narrow."""
    bare = form.expr.xreplace({call: Dummy() for call in form.expr.atoms(sin, cos)})
    roots = [power.base for power in bare.atoms(Pow) if not power.exp.is_Integer] + list(bare.atoms(Abs, sign))
    return any(not root.free_symbols.isdisjoint(form.algebra.program.parameters) for root in roots)
