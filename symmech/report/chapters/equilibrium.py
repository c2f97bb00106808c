"""The loads, and each body's equations of equilibrium."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from sympy import Expr, S

from symmech.mechanics.workings import Balance
from symmech.report import pictures
from symmech.report.document import EQUATION_WIDTH, Block, Equations, Heading, display, formula, say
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
    rubs = any(pair.resisted for pair in draft.model.pairs)
    parts = {"Loads": list(_loads(draft)), "Friction" if rubs else "Contacts": [*_normals(draft), *_load_laws(draft)]}
    yield from (block for title, blocks in parts.items() if blocks for block in (Heading(2, title), *blocks))
    yield from [Heading(2, "Free bodies")] if any(parts.values()) else []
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
    """Names the point about which moments are taken. A slide's name stands for its slider, as in the drawings."""
    frames, place = draft.workings.frames, draft.workings.poses[balance.body].place
    own = (pair.name for pair in draft.model.pairs if balance.body in (pair.first.name, pair.second.name))

    def is_there(name: str) -> bool:
        pairs = zip(frames[name].origin, place)
        return all(one == other or draft.solution.samples.equal(S(one + 1), S(other + 1)) for one, other in pairs)

    if balance.about not in frames or is_there(balance.about):
        return balance.about
    return next((name for name in own if name in frames and is_there(name)), f"its own point {balance.about}")


def _loads(draft: Draft) -> Iterator[Block]:
    """Yields the loads that are more than a parameter. Inertia always gets symbols, which the free bodies show."""
    solution, names = draft.solution, draft.program.names
    for body in draft.model.moving:
        loads = [load for load in draft.workings.loads if load.body == body.name]
        inertial = (S(part) for load in loads if load.kind in _INERTIAL and draft.program.swept for part in load.wrench)
        steps = [s for s in solution.pending(inertial) if solution.topic(s).stage is Stage.LOADS]
        named = [NamedQuantity(names[s], s) for s in steps if names[s].letter in ("F", "T")]
        postponed = len(draft.postponed)
        blocks = draft.solved(f"Inertia loads of {body.name}", named)
        if len(draft.postponed) == postponed:
            parts = (solution.rewritten(part, briefly=True) for load in loads for part in load.wrench)
            blocks += draft.equations(solution.prepare(parts))
        yield from [Heading(3, body.name), *blocks] if blocks else []


def _normals(draft: Draft) -> Iterator[Block]:
    """Yields the normal of each cam, unless its components are too simple to need symbols."""
    for cam in draft.model.cams:
        parts = zip("xyz", map(S, draft.workings.frames[cam.name].axes.x))
        normal = [
            NamedQuantity(Name("n", cam.name, axis), part, True)
            for axis, part in parts
            if draft.solution.pending([part])
        ]
        if normal:
            yield say(
                f"Cam @ pushes along the normal $n$ of {'the face' if cam.toucher == 'face' else 'its pitch curve'}:",
                cam.name,
            )
            yield from draft.equations(draft.solution.define(normal), explain=False)


def _load_laws(draft: Draft) -> Iterator[Block]:
    if any(pair.resisted for pair in draft.model.pairs):
        yield say("Friction has the index $f$. It opposes its joint's rate, and grows with the size $N$ of a reaction.")
    for law in dict.fromkeys(law for pair in draft.model.pairs for law in pair.load_laws()):
        left, _, right = law.equation.partition(" ")
        yield from (say(law.sentence), display(left, right))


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
    """Returns the products, with those that have the same cosine or sine bracketed together."""
    groups: dict[Expr, list[Expr]] = {}
    for product, factor in zip(products, factors):
        shared = factor.as_coeff_Mul()[1]
        groups.setdefault(product if shared.is_Atom else shared, []).append(product)
    return [tidy(sum(group)) if len(group) > 1 else group[0] for group in groups.values()]
