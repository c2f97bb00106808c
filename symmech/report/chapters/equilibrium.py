"""The loads, and each body's equations of equilibrium."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from sympy import Expr, S

from symmech.mechanics.workings import Balance
from symmech.report import pictures
from symmech.report.document import EQUATION_WIDTH, Block, Equations, Heading, formula, say
from symmech.report.draft import Draft
from symmech.report.typesetting.boxes import EQUALS, digits
from symmech.report.typesetting.lines import MARGIN, Equation, lay_out
from symmech.report.typesetting.printer import Printer
from symmech.report.worked.polynomials import tidy
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.step import Name, Stage

_INERTIAL = ("weight and inertia", "inertia torque")


def equilibrium(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "Equilibrium")
    if loads := list(_loads(draft)):
        yield from [Heading(2, "Loads"), *loads, Heading(2, "Free bodies")]
    yield say("Each body is cut free, and the reactions of its joints are added to its loads.")
    figure = list(pictures.free_bodies(draft))
    yield from figure if draft.model.planar else []
    for body, group in groupby(draft.workings.balances, key=lambda balance: balance.body):
        balances = list(group)
        axes = ", in its own axes" if balances[0].own_axes else ""
        yield Heading(3, f"{body}: moments about {_pivot(draft, balances[0])}{axes}")
        yield from _balances(draft, balances)
    # In space the drawing names only each joint's resultants, so the equations do not wait for it.
    yield from [] if draft.model.planar else figure


def _pivot(draft: Draft, balance: Balance) -> str:
    """The drawings mark a slide at its slider, so its name does not stand for the guide's own point."""
    frames, place = draft.workings.frames, draft.workings.poses[balance.body].place
    own = (pair.name for pair in draft.model.pairs if balance.body in (pair.first.name, pair.second.name))

    def is_there(name: str) -> bool:
        pairs = zip(frames[name].origin, place)
        return all(one == other or draft.solution.samples.equal(S(one + 1), S(other + 1)) for one, other in pairs)

    if balance.about not in frames or is_there(balance.about):
        return balance.about
    return next((name for name in own if name in frames and is_there(name)), f"its own point {balance.about}")


def _loads(draft: Draft) -> Iterator[Block]:
    """Those that are more than a parameter. Inertia always gets its symbols, as the free bodies show them."""
    solution, names = draft.solution, draft.program.names
    for body in draft.model.moving:
        loads = [load for load in draft.workings.loads if load.body == body.name]
        inertial = (S(part) for load in loads if load.kind in _INERTIAL and draft.program.swept for part in load.wrench)
        steps = [s for s in solution.pending(inertial) if solution.topic(s).stage is Stage.LOADS]
        statements = solution.define(NamedQuantity(names[s], s) for s in steps if names[s].letter in ("F", "T"))
        statements += solution.prepare(solution.rewritten(part, briefly=True) for load in loads for part in load.wrench)
        yield from [Heading(3, body.name), *draft.equations(statements)] if statements else []


def _balances(draft: Draft, balances: Sequence[Balance]) -> Iterator[Block]:
    solution, lefts = draft.solution, []
    for balance in balances:
        axis = balance.component[1].upper() if balance.own_axes else balance.component[1]
        lefts.append(formula(r"\Sigma") + draft.notation.written(Name(balance.component[0], axis)).box)
    factors = [[solution.rewritten(factor) for factor, _ in balance.terms] for balance in balances]
    loads = [tidy(solution.rewritten(balance.load)) for balance in balances]
    yield from draft.equations(solution.prepare([*loads, *(factor for row in factors for factor in row)]))
    printer = Printer(draft.notation, EQUATION_WIDTH - max(left.width for left in lefts) - MARGIN - 2)
    equations = []
    for left, balance, row, load in zip(lefts, balances, factors, loads):
        unknowns = (draft.workings.unknowns[index] for _, index in balance.terms)
        products = [factor * solution.symbol(NamedQuantity(x.name, x.value)) for factor, x in zip(row, unknowns)]
        terms = [term for part in (*_gathered(products, row), load) if part != 0 for term in printer.terms(part)]
        if terms:
            *run, last = printer.sum(terms)
            equations.append(Equation(left, [*run, last + EQUALS + digits("0")], balance.component[0]))
    yield Equations(lay_out(equations, EQUATION_WIDTH))


def _gathered(products: Sequence[Expr], factors: Sequence[Expr]) -> list[Expr]:
    """Unknowns with the same cosine or sine share it."""
    groups: dict[Expr, list[Expr]] = {}
    for product, factor in zip(products, factors):
        shared = factor.as_coeff_Mul()[1]
        groups.setdefault(product if shared.is_Atom else shared, []).append(product)
    return [tidy(sum(group)) if len(group) > 1 else group[0] for group in groups.values()]
