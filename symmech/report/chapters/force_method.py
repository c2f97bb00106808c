"""Redundant constraints by the force method, in the order of a textbook."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

import sympy as sp

from symmech.errors import listing
from symmech.mechanics.workings import CompatibilityWorkings
from symmech.report import pictures
from symmech.report.chapters.compatibility import compatibility, redundants
from symmech.report.chapters.flexibility import flexibility, section_forces
from symmech.report.chapters.structure import caveat, counted
from symmech.report.document import Block, Heading, Text, prose, say, series
from symmech.report.draft import Draft
from symmech.report.worked.integrals import Integrals
from symmech.report.worked.polynomials import term_count, tidy
from symmech.report.worked.solution import NamedQuantity

_MOST_DIAGRAMS = 7


def force_method(draft: Draft, system: CompatibilityWorkings) -> Iterator[Block]:
    yield Heading(1, "Reactions by the force method")
    yield Heading(2, "Base system")
    yield from _base_system(draft, system)
    integrals = Integrals(draft.derivation, system, draft.solution, draft.sections)
    yield Heading(2, "Load cases")
    yield from _cases(draft, system, integrals)
    yield Heading(2, "Flexibility coefficients")
    yield from flexibility(draft, system, integrals)
    yield Heading(2, "Compatibility")
    yield from compatibility(draft, system)
    yield Heading(2, "Superposition")
    yield from _superposition(draft, system)


def _base_system(draft: Draft, system: CompatibilityWorkings) -> Iterator[Block]:
    symbols = [draft.inline(draft.solution.symbol(unknown)) for unknown in redundants(system)]
    groups = [
        list(group)
        for _, group in groupby(
            zip(system.cuts, symbols), key=lambda p: (p[0].kind, p[0].kind == "local" and p[0].bodies)
        )
    ]
    parts: list[Text] = []
    for group in groups:
        cut = group[0][0]
        kind = f"local to {listing(cut.bodies)}, " if cut.kind == "local" else "in the loop, "
        entries = series([prose("@\u00a0=\u00a0@", symbol, cut.name) for cut, symbol in group])
        parts.append([kind if 1 < len(groups) <= 4 else "", *entries])
    yield say(
        f"Cutting {counted(len(symbols), 'constraint')} leaves a statically determinate base system. The redundants, "
        "which the cuts no longer carry, are: @.",
        series(parts, "; "),
    )
    if system.locks:
        yield say(
            "No smaller set of cuts leaves a base system that is stable in every position. So each body is held by one "
            "joint alone, whose freedoms are locked. The loads on these locks, @, must vanish in the end.",
            series([[draft.notation.written(name).box] for name, _, _ in system.locks]),
        )
    yield from caveat(draft)
    loaded = [(x, cases[0]) for x, cases in zip(draft.workings.unknowns, system.reactions)]
    named = [NamedQuantity(x.name.of_case("0"), value) for x, value in loaded if value != 0]
    yield say(
        "Case 0 is the base system under the loads, and case $i$ under $X_i = 1$ alone. Equilibrium gives the "
        + ("reactions. In case 0, those that are not zero are" if named else "reactions. In case 0 they are all zero.")
    )
    yield from draft.solved("Reactions of the base system", named, adopt=False)


def _cases(draft: Draft, system: CompatibilityWorkings, integrals: Integrals) -> Iterator[Block]:
    bars = draft.workings.bars
    if bars:
        angle = (
            prose(" On an arc, the angle @ does.", draft.inline(draft.place_along(True)))
            if any(b.is_arc for b in bars)
            else []
        )
        forces = (
            "the axial force $N$ and the bending moment $M_z$"
            if draft.model.planar
            else "the axial force $N$, the torque $T$ and the bending moments $M$"
        )
        yield say(
            f"A bar's section forces are {forces}, in its own axes and with its number. The distance @ runs from its "
            "first point.@",
            draft.inline(draft.place_along(False)),
            angle,
        )
    else:
        yield say("The joints that give carry these forces.")
    yield from _diagrams(draft, system, integrals)
    yield from section_forces(draft, system, integrals)


def _diagrams(draft: Draft, system: CompatibilityWorkings, integrals: Integrals) -> Iterator[Block]:
    if not draft.options.figures:
        return
    from symmech.report import unit_diagrams

    cases: Sequence[int] = range(len(system.cases)) if any(strain.bar for strain in integrals.strains) else ()
    if len(cases) > _MOST_DIAGRAMS:
        firsts = [next(group)[0] for _, group in groupby(enumerate(system.cuts, 1), key=lambda pair: pair[1].bodies)]
        cases = sorted(list(dict.fromkeys([0, *firsts, *cases[::-1]]))[: _MOST_DIAGRAMS - 2])
    columns = {1: 2, 3: 3, 4: 2 if draft.model.planar else 4, 5: 3, 6: 3}.get(len(cases) + 1, 4)
    caption = "The base system" + ", and the diagrams of " * bool(cases)
    caption += (
        ("some" if len(cases) < len(system.cases) else "its") + " load cases. Moments lie on the side in tension."
        if cases
        else "."
    )

    def panels() -> list:
        shown = (unit_diagrams.case(draft, system, integrals, number) for number in cases)
        return [unit_diagrams.base_system(draft, system), *shown]

    yield from pictures.illustration(draft, "base-system", caption, panels, (pictures.WIDTH / columns, 1.75), columns)


def _superposition(draft: Draft, system: CompatibilityWorkings) -> Iterator[Block]:
    yield say(r"Each reaction is that of case 0 plus its share of every redundant, $R = R^{(0)} + \sum_i X_i R^{(i)}$:")
    solution, formulas = draft.solution, {}
    unknowns = [solution.symbol(unknown) for unknown in redundants(system)]
    for x, cases in zip(draft.workings.unknowns, system.reactions):
        first = solution.rewritten(cases[0])
        first = first if term_count(first) == 1 else solution.symbol(NamedQuantity(x.name.of_case("0"), cases[0]))
        total = first + sp.Add(*(unknown * solution.rewritten(share) for unknown, share in zip(unknowns, cases[1:])))
        if solution.samples.equal(total, x.value):
            formulas[solution.symbol(NamedQuantity(x.name, x.value))] = tidy(total)
    yield from draft.solved("Superposition", draft.unknowns, formulas)
