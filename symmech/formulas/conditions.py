"""The signs that a formula relies on, as few and as plain relations as will do."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech import tolerances
from symmech.formulas.algebra import NoFormula
from symmech.formulas.domain import common_sign, linear, position_range
from symmech.formulas.expressions import ONE, Product, Root, from_sympy, is_call, number, operations, terms_of
from symmech.formulas.field import Ratio, TooLarge
from symmech.formulas.harmonics import fourier
from symmech.formulas.premises import Mask, Premises, excludes_zero, holds
from symmech.formulas.substitution import Substitution
from symmech.symbolic.sampling import Array, sample
from symmech.symbolic.step import Fault, Require

_STATES = 4000
_LONGEST_REQUIREMENT = 30
_MOST_TERMS_OF_A_REQUIREMENT = 150
_LARGEST_NUMBER = 10**6  # a requirement with a larger one guards against rounding, and is no part of the mechanics


class Least(sp.Function):
    """`Least(function, start, end)` is the least value of a `Lambda` between two positions."""

    is_commutative = True
    is_extended_real = True

    @classmethod
    def eval(cls, function: sp.Lambda, start: Expr, end: Expr) -> Expr | None:
        if function.free_symbols or not (start.is_number and end.is_number):
            return None
        positions, (variable,) = np.linspace(float(start), float(end), 20_001), function.variables
        with np.errstate(all="ignore"):
            return sp.Float(np.nan_to_num(sample(function.expr, {variable: positions}), nan=-1).min())

    def _latex(self, printer: Any) -> str:
        function, start, end = self.args
        ends = f"{printer._print(start)} \\ldots {printer._print(end)}"
        (variable,) = map(printer._print, function.variables)
        return f"\\min_{{{variable} = {ends}}} \\left({printer._print(function.expr)}\\right)"


def relied_on(algebra: Substitution) -> list[Basic]:
    """Returns the relations for all the signs that `algebra` has settled."""
    domain, found = algebra.domain, list[Basic]()
    start = {domain.position: sp.Rational(f"{domain.origin:.6g}")}
    for positive, throughout in {(str(s.positive), s.throughout): s for s in algebra.roots.settled}.values():
        found += _relations(algebra, positive, throughout)
    for positive in algebra.roots.at_start:
        if (value := algebra.shortener.short(positive).expr.xreplace(start)).free_symbols:
            found.append(_relation(from_sympy(value)))
    for angle in algebra.angles_at_start:
        if (value := angle.xreplace(start)).free_symbols:
            found.append(sp.Lt(sp.Abs(value, evaluate=False), sp.pi, evaluate=False))
    return list(dict.fromkeys(found))


def required(algebra: Substitution, requirements: Iterable[Require], symbols: set[Symbol]) -> list[Basic]:
    """Returns what the steps ask of a valid machine, as far as it is short and bears on these `symbols`."""
    found = []
    for step in requirements:
        parts = [step.condition] if step.fault in (Fault.ASSEMBLY, Fault.LOCKING, Fault.PARAMETER) else []
        for part in (without_slack(part) for condition in parts for part in sp.And.make_args(condition)):
            if not isinstance(part, sp.Gt | sp.Ge | sp.Lt | sp.Le) or _has_large_numbers(part):
                continue
            with suppress(TooLarge, NoFormula, ZeroDivisionError), algebra.within(step):
                if algebra.terms(part.gts - part.lts) > _MOST_TERMS_OF_A_REQUIREMENT:
                    continue
                value = algebra.ratio(part.gts - part.lts)
                if step.fault is Fault.PARAMETER and isinstance(part, sp.Ge | sp.Le):
                    relations = [_relation(algebra.shortener.short(value), strict=False)]
                else:
                    relations = list(_relations(algebra, value, throughout=False))
                found += [
                    relation
                    for relation in relations
                    if operations(relation) <= _LONGEST_REQUIREMENT
                    and (len(relation.free_symbols) > 1 or not symbols.isdisjoint(relation.free_symbols))
                ]
    return list(dict.fromkeys(found))


def fewest(needed: Sequence[Basic], premises: Premises, states: dict[Symbol, Array]) -> tuple[Basic, ...]:
    """Returns a few relations, assumptions and signs of dimensions that imply those `needed` in all `states`."""
    needed = [relation for relation in dict.fromkeys(needed) if relation.free_symbols]
    if not needed:
        return ()
    # The sign of an angle says nothing of its sine and cosine.
    waves = {wave for relation in needed for wave in relation.atoms(sp.sin, sp.cos, sp.tan)}
    hidden = {wave: sp.Dummy() for wave in waves}
    used = set().union(*(relation.xreplace(hidden).free_symbols for relation in needed))
    signs = [
        sp.Gt(symbol, 0, evaluate=False) if value > 0 else sp.Lt(symbol, 0, evaluate=False)
        for symbol, value in premises.nominal.items()
        if value and symbol in used and symbol in premises.dimensions
    ]
    waves = {wave for relation in needed if relation.has(sp.Abs) for wave in relation.atoms(sp.sin, sp.cos)}
    for wave in sorted((wave for wave in waves if wave.free_symbols <= premises.nominal.keys()), key=str):
        if sign := sp.sign(wave.xreplace(premises.nominal).evalf()):
            signs.append(_relation(from_sympy(wave * sign)))
    plain = [*premises.assumptions, *signs]
    longest_first = sorted((r for r in needed if r not in plain), key=operations, reverse=True)
    # A relation of one symbol says more than a sign that would replace it, so the sign goes first.
    order = [r for r in longest_first if operations(r) > 1 or len(r.free_symbols) > 1] + signs[::-1]
    kept = dict.fromkeys([*order, *longest_first, *plain[::-1]])
    states = _with_neighbours(states, np.all([truth(r, premises, states) for r in needed], axis=0))
    truths = {relation: truth(relation, premises, states) for relation in kept}
    broken = np.any([~truths[r] & np.isfinite(_margin(r, states)) for r in needed], axis=0)
    for relation in list(kept):
        if not np.all([broken, *(truths[other] for other in kept if other != relation)], axis=0).any():
            del kept[relation]
    position, rank = premises.program.position, {symbol: index for index, symbol in enumerate(premises.nominal)}
    return tuple(
        sorted(
            (r.reversed if r.is_Relational and r.rhs == position else r for r in kept),
            key=lambda r: (r.has(position), len(r.free_symbols), operations(r), rank.get(r.args[0], 0), str(r)),
        )
    )


def with_divisors(conditions: Sequence[Basic], divisors: set[Symbol], premises: Premises) -> tuple[Basic, ...]:
    """Returns the conditions, tightened to exclude zero for each load or length among the `divisors`."""
    strict = {sp.Ge: sp.Gt, sp.Le: sp.Lt}
    found = [
        strict[type(r)](*r.args, evaluate=False) if type(r) in strict and r.lhs in divisors and r.rhs == 0 else r
        for r in conditions
    ]
    loads = sorted(divisors & premises.vanishing, key=str)
    return (*found, *(sp.Ne(load, 0, evaluate=False) for load in loads if not excludes_zero(found, load)))


def scattered_states(premises: Premises) -> dict[Symbol, Array]:
    """Returns states far and near, in which any parameter may have the other sign, at any position."""
    random, swept, states = np.random.default_rng(1), premises.program.swept, {}
    angles = premises.angles
    reversed_share = min(0.15, 1.5 / max(len(premises.nominal), 1))
    for symbol, value in premises.nominal.items():
        decades = random.choice([0.02, 0.2, 0.7, 3], _STATES) * random.uniform(-1, 1, _STATES)
        flips = random.random(_STATES) < (reversed_share if value else 0.5)
        states[symbol] = float(value or 0.01) * 10**decades * (1 - 2 * flips)
        if symbol in angles:
            is_anywhere = random.random(_STATES) < 0.3
            states[symbol] = np.where(is_anywhere, random.uniform(-np.pi, np.pi, _STATES), states[symbol])
    span = 0.0 if swept is None else np.pi if swept.turns else swept.scale
    distances = span * random.choice([0.3, 2, 20], _STATES) * random.uniform(-1, 1, _STATES)
    anywhere = (swept.start if swept else 0.0) + distances
    low, high = position_range(premises)
    if not np.isfinite(high - low):
        low, high = max(low, min(high, 0) - 2 * span), min(high, max(low, 0) + 2 * span)
    inside = low + (high - low) * random.uniform(-0.1, 1.1, _STATES)
    return {premises.program.position: np.where(random.random(_STATES) < 0.6, inside, anywhere), **states}


def truth(relation: Basic, premises: Premises, states: dict[Symbol, Array]) -> Mask:
    """Returns in which states the relation holds."""
    if not relation.has(Least):
        return holds([relation], states)
    (function, start, _), position = relation.lhs.args, premises.program.position
    ways = (float(start) + share * (states[position] - float(start)) for share in np.linspace(0, 1, 24))
    return np.all([holds([function.expr > 0], {**states, function.variables[0]: way}) for way in ways], axis=0)


def _with_neighbours(states: dict[Symbol, Array], valid: Mask) -> dict[Symbol, Array]:
    """Adds states that differ from a valid one in a value or two, since each relation is tested at its edge."""
    if not valid.any():
        return states
    random = np.random.default_rng(3)
    bases = random.choice(np.flatnonzero(valid), _STATES)
    changed = random.integers(len(states), size=(2, _STATES))
    return {
        symbol: np.concatenate(
            [values, np.where((changed == index).any(axis=0), random.choice(values, _STATES), values[bases])]
        )
        for index, (symbol, values) in enumerate(states.items())
    }


def _margin(relation: Basic, states: dict[Symbol, Array]) -> Array:
    """Returns the difference of the two sides. It is NaN where the mechanism cannot be assembled."""
    zeros = np.zeros(len(next(iter(states.values()))))
    if relation.has(Least):
        return sample(relation.lhs.args[0](relation.lhs.args[2]), states) + zeros
    return sample(relation.lhs - relation.rhs, states) + zeros if relation.is_Relational else zeros


def _relations(algebra: Substitution, positive: Ratio, throughout: bool) -> Iterator[Basic]:
    """Yields a relation for each factor that has a sign of its own, and one for the others together."""
    domain, (scale, factors) = algebra.domain, algebra.field.factors(positive)
    odd = [factor for factor, count in factors if count % 2 and not algebra.roots.is_norm(factor)]
    if positive.is_constant or not odd:
        return
    # The factors of half angles read well only together. Any other says more on its own: L > R, not L² > R².
    value, atoms, circles = number(scale), algebra.roots.atoms.keys(), algebra.field.one.top
    for factor in odd:
        if algebra.field.roots_in(factor) or algebra.roots.support(factor) <= atoms:
            value *= algebra.shortener.short(Ratio(factor, {}))
        else:
            circles *= factor
    value *= algebra.shortener.short(Ratio(circles, {}))
    left = number(1 if value.number > 0 else -1)
    for base, exponent in value.powers.items():
        if exponent % 2 == 0 or isinstance(base, Root) or is_call(base, sp.Abs):
            continue
        values = domain.of(base.alone.expr)
        if sign := common_sign(values[domain.reached()]) if throughout else domain.sign(values, anywhere=False):
            left *= number(sign)
            yield from _steady(algebra, base.alone * number(sign), throughout)
        else:
            left *= base.alone
    if left.powers:
        yield from _steady(algebra, left, throughout)


def _steady(algebra: Substitution, value: Product, throughout: bool) -> Iterator[Basic]:
    """Yields relations that keep `value` positive: if possible of the parameters alone, for a whole turn."""
    domain, position = algebra.domain, algebra.domain.position
    if not value.expr.has(position):
        yield from [_relation(value)] if value.expr.free_symbols else []
        return
    for extreme in (extremes := _extremes(algebra, value)) or ():
        yield from _relations(algebra, extreme, throughout=False)
    if extremes is None and throughout:
        variable = sp.Dummy("phi")
        function = sp.Lambda(variable, value.expr.xreplace({position: variable}))
        yield sp.Gt(Least(function, sp.Rational(f"{domain.origin:.6g}"), position), 0, evaluate=False)
    elif extremes is None and (line := linear(value.expr, position)) and line.slope.is_number:
        yield (sp.Gt if line.slope > 0 else sp.Lt)(position, line.zero, evaluate=False)
    elif extremes is None:
        yield _relation(value)


def _extremes(algebra: Substitution, value: Product) -> list[Ratio] | None:
    """Returns what keeps a constant plus one harmonic positive for a whole turn, if it is so by default."""
    roots, field, position = algebra.roots, algebra.field, algebra.domain.position
    whole = algebra.ratio(value.expr)
    used = roots.support(whole.top)
    moving = [circle for circle in roots.circles.values() if circle.u in used and circle.angle.expr.has(position)]
    has_a_divisor = not all(roots.is_norm(field.primes[prime]) for prime in whole.below)
    if len(moving) != 1 or field.roots_in(whole.top) or has_a_divisor:
        return None
    waves = {wave: Ratio(part, {}) for wave, part in fourier(whole.top, moving)}
    mean = waves.pop(ONE, None)
    if mean is None or len({wave.only.parts for wave in waves if wave.only}) != 1:
        return None
    if any(roots.moves(part.top) for part in (mean, *waves.values())):
        return None
    if len(waves) == 1:
        extremes = [field.sum([mean, way]) for part in waves.values() for way in (part, -part)]
    else:
        extremes = [mean, field.sum([field.power(mean, 2), *(-field.power(part, 2) for part in waves.values())])]
    lowest = [roots.values(extreme)[algebra.domain.start] for extreme in extremes]
    scale = abs(roots.values(mean)[algebra.domain.start])
    floors = [scale, scale] if len(waves) == 1 else [scale, scale**2]
    return extremes if all(low > tolerances.SAME_VALUE * floor for low, floor in zip(lowest, floors)) else None


def _relation(positive: Product, strict: bool = True) -> Basic:
    """Returns the relation that says that a value is positive, with no minus sign on either side."""
    terms = terms_of(positive / number(abs(positive.number) or 1))
    more, less = (sp.Add(*((term * number(way)).expr for term in terms if way * term.number > 0)) for way in (1, -1))
    squares = {p: sp.S.One for p in (more - less).atoms(sp.Pow) if isinstance(p.base, sp.sign) and p.exp.is_even}
    more, less = more.xreplace(squares), less.xreplace(squares)
    if more.is_number:
        return (sp.Lt if strict else sp.Le)(less, more, evaluate=less.is_number)
    return (sp.Gt if strict else sp.Ge)(more, less, evaluate=False)


def without_slack(relation: Basic) -> Basic:
    """Returns x ≥ 0 for a relation that lets x fall short of zero by rounding."""
    if isinstance(relation, sp.Ge | sp.Le):
        slacks = (-term.as_coeff_Mul()[0] for term in sp.Add.make_args(relation.lts))
        if all(0 < abs(slack) * _LARGEST_NUMBER < 1 for slack in slacks) and relation.lts.could_extract_minus_sign():
            return sp.Ge(relation.gts, 0, evaluate=False)
    return relation


def _has_large_numbers(relation: Basic) -> bool:
    return any(max(abs(value.p), value.q) > _LARGEST_NUMBER for value in relation.atoms(sp.Rational))
