"""The routes to a formula, and the choice among what they find.

One route multiplies everything out, so that whatever can cancel does, and then looks for abbreviations. Another starts
with a line for each step, and writes out those that do not pay. A third does that in link angles or given outputs.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.formulas.abbreviations import USUAL_LINES, Abbreviator
from symmech.formulas.algebra import NoFormula
from symmech.formulas.conditions import relied_on, required
from symmech.formulas.domain import Domain
from symmech.formulas.drafts import FormulaDraft
from symmech.formulas.exact_forms import ExactForm, exact_forms, specialised
from symmech.formulas.expressions import (
    Leaf,
    Product,
    Root,
    Sum,
    call,
    from_sympy,
    is_call,
    leaf,
    number,
    substituted,
)
from symmech.formulas.field import TooLarge
from symmech.formulas.link_angles import ProductFinder
from symmech.formulas.naming import Namer
from symmech.formulas.premises import Premises
from symmech.formulas.quantities import Quantities, is_angle
from symmech.formulas.ratios import in_friction_angles, in_ratios
from symmech.formulas.request import Request
from symmech.formulas.rewriting import Rewriter, relaxed
from symmech.formulas.stepwise import Stepwise
from symmech.formulas.substitution import Substitution
from symmech.formulas.tangent_law import TangentLaw, tangent_law
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.program import Output, Program, Quantity, needed
from symmech.symbolic.step import Angle, Define, Require, Role

_MOST_LINES_BESIDE_EXACT = 120  # a longer draft by the steps is not tried if the output can be multiplied out
_SHORT = 12  # operations; no other route is tried for a formula this short
_LONG = 45  # from here on, link angles are tried as abbreviations
_VERY_LONG = 300
_LONGEST_TO_RELAX = 200
_LONGEST_ANGLE = 200
_LONGEST_TO_FLATTEN = 2500
_MOST_GROUPS = 10
_MOST_WORK_BY_STEPS = 5_000_000
_MOST_STEPS_WITHOUT_SHORTCUTS = 150


@dataclass
class Candidate:
    """A finished draft, with the algebra that settled its signs. `names` has the outputs of its link angles."""

    search: Search
    draft: FormulaDraft
    algebra: Substitution
    names: Mapping[Leaf, Output] = field(default_factory=dict)
    loses_turns: bool = False

    @cached_property
    def relied(self) -> list[Basic]:
        symbols = {base.atom for value in self.draft.values for base in value.leaves}
        return [*relied_on(self.algebra), *self.draft.conditions, *self.search.requirements(symbols)]

    @property
    def unknowns(self) -> list[Symbol]:
        leaves = frozenset().union(*(value.leaves for value in self.draft.values)) - self.draft.lines.keys()
        steps = self.search.premises.program.steps
        return [symbol for step in steps for symbol in step.defines if leaf(symbol) in leaves]

    @property
    def law(self) -> TangentLaw | None:
        return self.search.law(self.draft.size)

    def written(self, namer: Namer, given: Mapping[str, Symbol]) -> list[Expr]:
        quantities, symbols = self.search.quantities, {_given(name): leaf(s).alone for name, s in given.items()}
        for old, new in symbols.items():
            quantities.define(next(iter(new.leaves)), old.alone)
        draft = self.draft.mapped(lambda value: substituted(value, symbols))
        return namer.written(draft.mapped(relaxed) if draft.size < _LONGEST_TO_RELAX else draft, quantities, self.names)


class Search:
    """Finds the candidates for one output's formula under one set of premises."""

    def __init__(self, premises: Premises, request: Request) -> None:
        self.premises, self._request, self._effort = premises, request, request.effort
        self._domain = Domain(premises, names_signs=bool(request.friction))
        self._expr = premises.program.outputs[request.name].expr
        self._program = _finite(premises)
        self._steps = needed(self._program.steps, [self._expr], requirements=False)
        self._algebra = self._new_algebra()

    @cached_property
    def quantities(self) -> Quantities:
        found = Quantities(self._program, self._domain, [symbol for step in self._steps for symbol in step.defines])
        for name in self._request.using:
            found.define(_given(name), from_sympy(self._program.outputs[name].expr))
        return found

    def candidates(self) -> Iterator[Candidate]:
        """Yields what the routes find, the best first."""
        stepwise, start, found, failure = Stepwise(self._algebra), None, [], None
        if len(self._steps) <= 2 * self._effort.most_lines and not self._is_singular:
            with suppress(TooLarge, NoFormula, ZeroDivisionError):
                start = stepwise.draft(self._expr)
        search = self._abbreviator(stepwise)
        if start and self._request.using:
            found += self._in_link_angles(stepwise)
        most_terms = min(self._effort.most_terms, max(500, 6 * start.size) if start else self._effort.most_terms)
        shortcuts = len(self._steps) > _MOST_STEPS_WITHOUT_SHORTCUTS and self._effort.tries_all_routes
        exact = exact_forms(self._domain, self._request.name, self._effort.algebra_work, most_terms, shortcuts)
        try:
            if not found or found[0].draft.size > _SHORT:
                found.append(self._from_exact(next(exact), search))
        except (TooLarge, NoFormula, ZeroDivisionError, StopIteration) as error:
            failure = error if not isinstance(error, StopIteration) else ZeroDivisionError()
        if start and len(start.lines) <= self._effort.most_lines:
            if _shortest(found) > _LONG and not self._request.using and self._effort.tries_all_routes:
                found += self._in_link_angles(stepwise)
            size = _shortest(found)
            promising = size > _SHORT and start.size <= 3 * size + 10 and len(start.lines) <= _MOST_LINES_BESIDE_EXACT
            if not found or (promising and self._effort.tries_all_routes and not found[-1].names):
                found.append(self._from_steps(stepwise, start, self._abbreviator(stepwise)))
        if not found:
            raise failure or TooLarge
        yield from sorted(found, key=lambda c: search.cost(c.draft) * (1.3 if len(c.draft.lines) > USUAL_LINES else 1))
        if start and all(candidate.algebra is not self._algebra for candidate in found):
            yield self._from_steps(stepwise, start, self._abbreviator(stepwise))
        for form in exact if failure is None else ():
            yield self._from_exact(form, search)

    def requirements(self, symbols: set[Symbol]) -> list[Basic]:
        """Returns the conditions that the output's steps and the parameters must meet."""
        known = {symbol for step in self._steps for symbol in step.defines} | {*self._program.parameters}
        known |= {self._program.position, *self.premises.given}
        constant = {s for step in self._program.steps if step.role is Role.DIMENSION for s in step.defines}
        steps = [s for s in self._program.steps if isinstance(s, Require) and s.uses <= known | constant]
        return required(self._new_algebra() if self._algebra.roots.settled else self._algebra, steps, symbols)

    def law(self, size: int) -> TangentLaw | None:
        """Returns the tangent of an angle or of its half, if that is short, and shorter than the formula."""
        return self._law if self._law and sp.count_ops(self._law.tangent) < size else None

    @cached_property
    def _law(self) -> TangentLaw | None:
        if self.premises.program.outputs[self._request.name].quantity is not Quantity.ANGLE or self._is_singular:
            return None
        is_placed = any(isinstance(step, Angle) for step in self._steps)
        return tangent_law(self._new_algebra(), self._expr) if is_placed else None

    @cached_property
    def _is_singular(self) -> bool:
        """Whether an infinite value makes the steps themselves infinite."""
        try:
            specialised(self.premises, self.premises.program.only([self._request.name]))
        except ZeroDivisionError:
            return True
        return False

    def _new_algebra(self) -> Substitution:
        return Substitution(self._program, self._domain, min(self._effort.algebra_work, _MOST_WORK_BY_STEPS))

    def _abbreviator(self, stepwise: Stepwise) -> Abbreviator:
        """Returns a search for abbreviations, with the sums in the first steps' formulas as the mechanism's groups."""
        parts = (part for value in stepwise.exact.values() for part in value.products())
        sums = dict.fromkeys(base.alone for part in parts for base in part.powers if isinstance(base, Sum))
        groups = [value for value in sums if value.cost <= 12][:_MOST_GROUPS]
        vanishing = frozenset(map(leaf, [*self.premises.vanishing, self._program.position]))
        rewriter = Rewriter(self._effort.rewriting_work, vanishing=vanishing, size=self.quantities.size)
        return Abbreviator(self.quantities, rewriter, groups)

    def _from_exact(self, form: ExactForm, search: Abbreviator) -> Candidate:
        value = from_sympy(form.expr)
        flat = FormulaDraft((search.rewriter.short(value),))
        grouped = in_ratios(flat, search, self.premises)
        starts = [flat, grouped] if grouped.lines else [flat]
        if flat.size < _LONG:
            # Shortening turns F sign(F) into |F|, which would part a sign from its coefficient.
            plain = value if self._domain.names_signs else flat.results[0]
            starts += in_friction_angles(plain, search, self._request.friction)
        elif flat.size > _VERY_LONG and grouped.lines:
            # With fewer symbols, other ways to collect the terms are shorter.
            starts = [grouped.mapped(Rewriter(0, self._effort.most_terms).flattened)]
        drafts = [search.limited(search.improved(start)) for start in starts]
        return Candidate(self, search.best(drafts), form.algebra, loses_turns=form.algebra.loses_turns)

    def _from_steps(
        self, stepwise: Stepwise, start: FormulaDraft, search: Abbreviator, names: Mapping[Leaf, Output] | None = None
    ) -> Candidate:
        """Returns the better of the drafts from a line for each step, and from lines for basic quantities alone."""
        for symbol, step in stepwise.opposites.items():
            self.quantities.define(symbol, -step.alone)
        bare = start
        for symbol in start.ordered():
            if symbol in bare.lines and bare.size < _LONGEST_TO_FLATTEN and not self._is_basic(symbol, bare):
                bare = bare.inlined(symbol)
        starts = [bare.mapped(search.rewriter.flattened)] if bare.size < _LONGEST_TO_FLATTEN else []
        starts += [start] if not starts or starts[0].size > max(_SHORT, start.size * (1.5 if names else 0.5)) else []
        starts = [draft.mapped(_unwrapped) for draft in starts] if stepwise.loses_turns else starts
        drafts = [search.improved(draft, stepwise.exact) for draft in starts]
        loses_turns = stepwise.loses_turns or (stepwise.algebra.loses_turns and not names)
        best = search.best(search.limited(draft) for draft in drafts)
        return Candidate(self, best, stepwise.algebra, names or {}, loses_turns)

    def _is_basic(self, symbol: Leaf, draft: FormulaDraft) -> bool:
        """Returns whether a line is a root, an angle, a switch, or a link's angular velocity or acceleration."""
        value = draft.lines[symbol]
        switches = [kind for kind in KINKED if kind is not sp.sign or not self._domain.names_signs]
        whole = any(isinstance(base, Root) or is_call(base, *switches) for base in value.powers)
        return whole or is_angle(value) or symbol.atom in self._rates

    @cached_property
    def _rates(self) -> set[Symbol]:
        outputs = self._program.outputs.items()
        return set().union(*(out.expr.free_symbols for name, out in outputs if name.endswith((".omega", ".alpha"))))

    def _in_link_angles(self, plain: Stepwise) -> list[Candidate]:
        try:
            return self._with_link_angles(plain)
        except (TooLarge, NoFormula, ZeroDivisionError):
            return []

    def _with_link_angles(self, plain: Stepwise) -> list[Candidate]:
        """Writes the steps in the given outputs, or without any in the links' angles, which become abbreviations."""
        program, quantities, algebra = self._program, self.quantities, self._new_algebra()
        outputs = {_given(name): program.outputs[name] for name in self._request.using}
        lines, names = dict[Leaf, Product](), dict[Leaf, Output]()
        for label, output in program.outputs.items() if not outputs else ():
            if label.endswith(".angle") and label != self._request.name and self._is_placed_by_a_loop(output.expr):
                with suppress(TooLarge, NoFormula):
                    value = from_sympy(algebra.written(output.expr, _LONGEST_ANGLE))
                    if value not in lines.values():
                        symbol = _given(label)
                        quantities.define(symbol, from_sympy(output.expr))
                        outputs[symbol], lines[symbol], names[symbol] = output, value, output
        if not outputs:
            return []
        angles = [leaf(program.position).alone] * program.turns
        angles += [symbol.alone for symbol, output in outputs.items() if output.quantity is Quantity.ANGLE]
        constants = [
            base.alone
            for value in plain.exact.values()
            for base in value.powers
            if leaf(program.position) not in base.leaves and base.cost <= 4
        ]
        others = [symbol.alone for symbol in (*map(leaf, program.parameters), leaf(program.position), *outputs)]
        finder = ProductFinder(quantities, list(dict.fromkeys(others + constants)), angles)
        moving = {program.position}
        for step in self._steps:
            moving.update(() if moving.isdisjoint(step.uses) else step.defines)
        stepwise = Stepwise(algebra, lambda s: finder.found(quantities.steps[s]) if s in moving else None)
        start = stepwise.draft(self._expr, recognised_only=True)
        start = replace(start, lines={**lines, **start.lines}).pruned()
        return [self._from_steps(stepwise, start, self._abbreviator(plain), names)]

    def _is_placed_by_a_loop(self, angle: Expr) -> bool:
        """Returns whether a link's angle comes from steps that the output rests on too."""
        own = needed(self._program.steps, [angle], requirements=False)
        defined = (step for step in own if isinstance(step, Define))
        roots = (step for step in defined if any(not power.exp.is_Integer for power in step.expr.atoms(sp.Pow)))
        return any(isinstance(step, Angle) for step in own) and all(step in self._steps for step in roots)


def steps_of(premises: Premises, name: str) -> Program:
    """Returns the steps that an output rests on, in the premises' symbols."""
    program = _finite(premises)
    return replace(program, steps=needed(program.steps, [program.outputs[name].expr], requirements=False))


def _shortest(found: list[Candidate]) -> float:
    return min((candidate.draft.size for candidate in found), default=math.inf)


def _unwrapped(value: Product) -> Product:
    """Returns x for atan2(sin x, cos x), in a formula that is right only up to whole turns anyway."""
    if is_call(base := value.only, sp.atan2) and is_call(sine := base.parts[0].only, sp.sin):
        angle = sine.parts[0] * number(base.parts[0].number)
        if base.parts == (call(sp.sin, angle), call(sp.cos, angle)):
            return angle * number(value.number)
    return value


def _given(name: str) -> Leaf:
    return leaf(Symbol(f"given\t{name}"))


def _finite(premises: Premises) -> Program:
    """Returns the whole program in the premises' symbols, without what an infinite value leaves undefined."""
    program = premises.program
    return replace(specialised(premises, replace(program, outputs={})), outputs=program.outputs)
