"""From an output, or any expression of the steps, to its verified `Formula`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.errors import SymmechError
from symmech.formulas.algebra import NoFormula
from symmech.formulas.closed import NO_ONE_EXPRESSION
from symmech.formulas.conditions import fewest, scattered_states, truth, with_divisors
from symmech.formulas.exact_forms import check_digits, deep_recursion
from symmech.formulas.field import TooLarge
from symmech.formulas.naming import Namer
from symmech.formulas.premises import Premises, read_premises
from symmech.formulas.record import Formula
from symmech.formulas.request import FULL, QUICK, Request
from symmech.formulas.search import Candidate, Search, steps_of
from symmech.formulas.segments import Span, spans
from symmech.formulas.verification import Claim, Verifier, designs_where
from symmech.mechanics.derived import Derived
from symmech.symbolic.program import Output, Program, Quantity, needed
from symmech.symbolic.sampling import Array
from symmech.symbolic.step import Define, Name, Stage, Step

_MOST_CANDIDATES = 4


def formula(
    derived: Derived,
    name: str,
    values: Mapping[str, object] | None = None,
    using: Iterable[str] = (),
    assume: Iterable[Basic] = (),
    quick: bool = False,
) -> Formula:
    """Returns one output as a short result with its "where" lines. A `quick` search gives up on a large one."""
    program, effort = derived.program, QUICK if quick else FULL
    output = program.output(name)
    if values is not None and not isinstance(values, Mapping):
        raise SymmechError(f"`values` is {values!r:.80}. Give a dict with the parameters' names as its keys.")
    using = tuple(dict.fromkeys([using] if isinstance(using, str) else using))
    for other in using:
        if program.output(other) is output:
            raise SymmechError(f"{name} cannot be written using itself. Take it out of `using`.")
    try:
        if len(steps := needed(program.steps, [output.expr], requirements=False)) > effort.most_steps:
            raise TooLarge
        premises = read_premises(program, values or {}, assume)
        friction = _coefficients_of_friction(derived, steps, premises)
        signs = _usual_signs(steps, premises) if _has_many_cases(steps, friction) else []
        with np.errstate(all="ignore"), deep_recursion(len(program.steps)):
            found = _verified(premises.assuming(*signs), Request(name, using, friction, effort))
        return replace(found, conditions=tuple(dict.fromkeys([*signs, *found.conditions])))
    except (TooLarge, OverflowError):
        reason = "it outgrows the search (giving more parameters a simple value may help)"
    except NoFormula as cause:
        reason = str(cause)
    except ZeroDivisionError:
        reason = "its steps divide by zero at these values, and it has no finite limit there"
    raise SymmechError(f"{name} has no readable formula: {reason}. Its steps are exact too: see d.latex({name!r}).")


def formula_of(derived: Derived, expr: Expr, name: Name, quick: bool = False) -> Formula:
    """Returns the formula of any expression of the steps' symbols, the parameters and the position."""
    label = "_".join([name.letter, *name.index])
    same = (output.quantity for output in derived.program.outputs.values() if output.expr in (expr, -expr))
    outputs = {**derived.program.outputs, label: Output(sp.S(expr), next(same, Quantity.RATIO), name)}
    found = formula(replace(derived, program=replace(derived.program, outputs=outputs)), label, quick=quick)
    return replace(found, program=derived.program)


def _coefficients_of_friction(derived: Derived, steps: Sequence[Step], premises: Premises) -> tuple[Expr, ...]:
    """Returns one coefficient for each joint with friction, or none if the steps do not rest on friction."""
    if not any(step.topic.stage is Stage.FRICTION for step in steps):
        return ()
    coefficients = (sp.S(joint.friction).xreplace(premises.given) for joint in derived.model.joints)
    return tuple(value for value in coefficients if value != 0)


def _has_many_cases(steps: Sequence[Step], friction: tuple[Expr, ...]) -> bool:
    """Returns whether friction's directions take more than one sign to state, as for two joints or an efficiency."""
    late = (s for s in steps if isinstance(s, Define) and s.topic.stage in (Stage.FRICTION, Stage.RESULTS))
    return len(friction) > 1 or (bool(friction) and any(step.expr.has(sp.Piecewise) for step in late))


def _usual_signs(steps: Sequence[Step], premises: Premises) -> list[Basic]:
    """Returns the signs that the steps' loads and speeds have by default, unless an assumption speaks of them."""
    used = set().union(*(premises.given.get(symbol, symbol).free_symbols for step in steps for symbol in step.uses))
    free = (used & premises.vanishing).difference(*(part.free_symbols for part in premises.assumptions))
    return [
        (sp.Gt if value > 0 else sp.Lt)(symbol, 0, evaluate=False)
        for symbol, value in premises.nominal.items()
        if value and symbol in free
    ]


def _verified(premises: Premises, request: Request) -> Formula:
    """Returns the formula segment by segment if it has switches along the position, and otherwise in one piece."""
    position, states = premises.program.position, scattered_states(premises)
    pieces = spans(steps_of(premises, request.name), premises) or [Span(None, None)]
    if len(pieces) > request.effort.most_segments:
        raise TooLarge
    request = replace(request, effort=request.effort.shared_by(len(pieces)))
    chosen = [_best(premises.assuming(*span.relations(position)), request, len(pieces) == 1) for span in pieces]
    outer = Span(pieces[0].start, pieces[-1].end)
    ends = [(sp.Ge, outer.start), (sp.Lt, outer.end)]
    relied = [relation(position, end, evaluate=False) for relation, end in ends if end is not None]
    relied += [sp.Lt(one.end, other.end) for one, other in zip(pieces, pieces[1:]) if other.end is not None]
    relied += [sp.Gt(pieces[0].end, outer.start)] if len(pieces) > 1 and outer.start is not None else []
    for span, candidate in zip(pieces, chosen):
        relied += _within(span, candidate, premises, states) if len(pieces) > 1 else candidate.relied
    found = _formula(premises, request, list(zip(pieces, chosen)), fewest(relied, premises, states))
    if len(pieces) > 1 and not _holds(found, premises, request, states):
        raise NoFormula(NO_ONE_EXPRESSION)
    return found


def _best(premises: Premises, request: Request, thorough: bool) -> Candidate:
    """Returns the shortest candidate that agrees with the steps."""
    states = scattered_states(premises)
    for _, candidate in zip(range(_MOST_CANDIDATES), Search(premises, request).candidates()):
        conditions = fewest(candidate.relied, premises, states)
        found = _formula(premises, request, [(Span(None, None), candidate)], conditions)
        for expr in found.expr, *(line.expr for line in found.where):
            check_digits(expr)
        if _holds(found, premises, request, states if thorough else None):
            return candidate
    raise NoFormula(NO_ONE_EXPRESSION)


def _within(span: Span, candidate: Candidate, premises: Premises, states: dict[Symbol, Array]) -> list[Basic]:
    """Returns the conditions of one segment. One on the position binds only there."""
    position, bounds = premises.program.position, span.relations(premises.program.position)
    inner = premises.assuming(*bounds)
    found = [r for r in fewest(candidate.relied, inner, scattered_states(inner)) if r not in bounds]
    outside = [bound.negated for bound in bounds]
    return [sp.Or(*outside, r) if r.has(position) and r not in premises.assumptions else r for r in found]


def _formula(
    premises: Premises, request: Request, pieces: list[tuple[Span, Candidate]], conditions: tuple[Basic, ...]
) -> Formula:
    program, namer = premises.program, Namer(premises, request.friction)
    output, position = program.outputs[request.name], program.position
    symbol = namer.symbol(output.name, output.expr)
    given = {name: namer.symbol(program.outputs[name].name, program.outputs[name].expr) for name in request.using}
    unknowns = tuple(dict.fromkeys(unknown for _, candidate in pieces for unknown in candidate.unknowns))
    namer.names |= {unknown: program.names[unknown] for unknown in unknowns}
    exprs, residuals = [], []
    for _, candidate in pieces:
        result, *others = candidate.written(namer, given)
        exprs.append(result)
        residuals += others
    ends = [*(sp.Lt(position, span.end, evaluate=False) for span, _ in pieces[:-1]), sp.true]
    segments = [(expr, end) for expr, end, later in zip(exprs, ends, [*exprs[1:], None]) if expr != later]
    loses_turns = output.quantity is Quantity.ANGLE and any(candidate.loses_turns for _, candidate in pieces)
    divisors = {base.atom for _, candidate in pieces for base in candidate.draft.divisors}
    law = pieces[0][1].law if len(pieces) == 1 else None
    return Formula(
        symbol,
        sp.Piecewise(*segments, evaluate=False) if len(segments) > 1 else exprs[0],
        namer.names,
        program,
        namer.abbreviations(),
        given,
        with_divisors(conditions, divisors, premises),
        None if law is None else sp.Eq(sp.tan(symbol * law.share), law.tangent, evaluate=False),
        unknowns,
        tuple(sp.Eq(residual, 0, evaluate=False) for residual in dict.fromkeys(residuals)),
        2 * sp.pi if loses_turns else None,
        design=premises.nominal,
    )


def _holds(found: Formula, premises: Premises, request: Request, states: dict[Symbol, Array] | None) -> bool:
    """Returns whether it agrees with the steps in the nominal design, and in far ones among the `states`."""
    program: Program = premises.program
    inputs = {symbol: program.outputs[name].expr for name, symbol in found.given.items()}
    inputs |= {unknown: unknown for unknown in found.unknowns}
    residuals = [equation.lhs for equation in found.equations]
    if found.law is not None:
        inputs[found.symbol] = program.outputs[request.name].expr
        residuals.append(sp.Add(found.law.lhs, -found.law.rhs, evaluate=False))
    claim = Claim(found.expr, found.where, found.conditions, inputs, residuals, found.modulo)
    verifier = Verifier(premises, program.outputs[request.name].expr, claim)
    if not verifier.agrees():
        return False
    if states is None:
        return True
    relations = sp.true, *found.conditions, *premises.assumptions
    valid = np.all([truth(relation, premises, states) for relation in relations], axis=0)
    return verifier.counterexample(designs_where(states, valid, premises), request.effort.far_designs) is None
