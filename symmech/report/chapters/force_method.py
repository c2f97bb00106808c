"""Redundant constraints, by the force method's six steps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Expr

from symmech.mechanics.elasticity.sections import SECTION_FORCES
from symmech.mechanics.workings import Compatibility, Strained
from symmech.model.joints import COMPONENTS
from symmech.report.chapters.bars import integrals, section_forces
from symmech.report.chapters.structure import caveat, counted
from symmech.report.document import (
    EQUATION_WIDTH,
    TEXT_WIDTH,
    Block,
    Equations,
    Heading,
    Table,
    Text,
    display,
    formula,
    say,
    series,
)
from symmech.report.draft import Draft
from symmech.report.typesetting import boxes
from symmech.report.typesetting.boxes import EQUALS, PLUS, digits, join
from symmech.report.typesetting.lines import Line
from symmech.report.typesetting.statements import supporting
from symmech.symbolic.step import Name, Stage

_MOST_ROWS = 16


def force_method(draft: Draft) -> Iterator[Block]:
    system = draft.workings.compatibility
    assert system
    yield Heading(1, "Reactions by the force method")
    for title, step in (
        ("Base system", _base_system),
        ("Reactions of the base system", _base_reactions),
        ("Unit loads", _unit_loads),
        ("Flexibility coefficients", _flexibility),
        ("Compatibility", _compatibility),
        ("Superposition", _superposition),
    ):
        yield Heading(2, title)
        yield from step(draft, system)


def _base_system(draft: Draft, system: Compatibility) -> Iterator[Block]:
    count = len(system.redundants)
    yield say(
        f"Cutting {counted(count, 'constraint')} leaves a statically determinate base system. The redundants, which "
        "the cuts no longer carry, are"
    )
    cuts: list[Text] = [
        [*_symbol(draft, Name("X", i), value), f":\u00a0{label}"]
        for i, (label, value) in enumerate(zip(system.redundants, system.values), 1)
    ]
    yield say("@.", series(cuts, ";\u2003"))
    if system.locks:
        locks = series([[draft.notation.written(name).box] for name, _, _ in system.locks])
        yield say(
            "No smaller set of cuts leaves a base system that is stable in every position. So each body is held "
            "by one joint "
            "alone, whose freedoms are locked. The loads on these locks, @, must vanish in the end.",
            locks,
        )
    yield from caveat(draft)


def _base_reactions(draft: Draft, system: Compatibility) -> Iterator[Block]:
    yield say("Case 0 is the base system under the loads, with all $X_i = 0$. Equilibrium alone gives its reactions.")
    named = [
        (x.name.of_case("0"), cases[0]) for x, cases in zip(draft.workings.unknowns, system.reactions) if cases[0] != 0
    ]
    yield from draft.essentials("Reactions of the base system", draft.take(Stage.REACTIONS) + draft.aliases(named))
    if len(named) < len(system.reactions):
        yield say("The others are zero." if named else "They are all zero.")


def _unit_loads(draft: Draft, system: Compatibility) -> Iterator[Block]:
    yield say("Case $i$ is the base system under $X_i = 1$ alone.")
    yield from section_forces(draft) if draft.workings.bars else ()
    reactions = [
        (_symbol(draft, x.name, x.value), cases) for x, cases in zip(draft.workings.unknowns, system.reactions)
    ]
    forces = [(_member(draft, entry.bar, entry.part, entry.component), entry.cases) for entry in _in_order(system)]
    tables = [*_cases(draft, "Reaction", reactions), *_cases(draft, "Section force", forces)]
    given = draft.take(Stage.UNIT_LOADS)
    if len(tables) <= 2 and sum(len(table.rows) for table in tables) <= 2 * _MOST_ROWS:
        yield from tables
        if blocks := draft.essentials("Unit loads", given):
            yield from [say("In these,"), *blocks] if isinstance(blocks[0], Equations) else blocks
        return
    listed = [draft.aliases(_named(draft, system, case)) for case in range(len(system.gaps) + 1)]
    blocks = draft.equations(given)
    for case, aliases in enumerate(listed):
        blocks += [Heading(3, f"The rest of case {case}"), *draft.equations(aliases)] if aliases else []
    blocks += _cases(draft, "Component", [row for row, entry in zip(forces, _in_order(system)) if entry.bar is None])
    where = draft.set_aside("Unit loads", blocks)
    yield say("@ gives every case's reactions and section forces, unless they are zero. In case 1,", where)
    yield from _unnumbered(draft.equations(supporting(given, (v for _, v in _named(draft, system, 1))) + listed[1]))


def _named(draft: Draft, system: Compatibility, case: int) -> list[tuple[Name, Expr]]:
    """The reactions and the bars' section forces of one case."""
    named = [(x.name.of_case(str(case)), row[case]) for x, row in zip(draft.workings.unknowns, system.reactions)]
    named += [(_section_name(e.bar, e.component, str(case)), e.cases[case]) for e in _in_order(system) if e.bar]
    return [(name, value) for name, value in named if value != 0]


def _flexibility(draft: Draft, system: Compatibility) -> Iterator[Block]:
    yield say(r"$\delta_{ij}$ is the gap that case $j$ opens at cut $i$.")
    yield from integrals(draft) if draft.workings.bars else ()
    if draft.model.stiffnesses:
        yield say("A joint's component $S$ of stiffness $1/f_S$ adds $f_S\\,S^{(i)} S^{(j)}$.")
    if any(work != 0 for work in system.misfits):
        yield say(r"The work of case $i$ on the misfits is subtracted from $\delta_{i0}$.")
    given = draft.take(Stage.FLEXIBILITY)
    compliances = [s for s in given if draft.notation.names[s.defines[0]].letter == "f"]
    compliances.sort(key=lambda s: draft.notation.order(s.defines[0]))
    yield from draft.essentials("Compliances", compliances)
    count = range(len(system.gaps))
    named = [
        (Name("delta", i + 1, j + 1), system.delta[i][j]) for i in count for j in count[i:] if system.delta[i][j] != 0
    ]
    named += [(Name("delta", i + 1, 0), gap) for i, gap in enumerate(system.gaps)]
    rest = [s for s in given if s not in compliances] + draft.aliases(named)
    blocks = draft.equations(rest)
    if len(rest) <= 24:
        yield from blocks
        return
    firsts = [s for s in rest if s.defines[0] in (system.delta[0][0], system.gaps[0])] or rest[-1:]
    yield say(
        "@ has all coefficients that are not zero. For example,", draft.set_aside("Flexibility coefficients", blocks)
    )
    yield from _unnumbered(draft.equations(firsts))


def _compatibility(draft: Draft, system: Compatibility) -> Iterator[Block]:
    count = range(len(system.gaps))
    if system.locks:
        yield say(
            r"The cuts must close, while the locks give way by amounts $\mu$ and carry nothing. $\Lambda_k^{(i)}$ is "
            r"the load on lock $k$ in case $i$:"
        )
        yield display(
            "0",
            r"= \sum_j \delta_{ij} X_j + \delta_{i0} + \sum_k \Lambda_k^{(i)} \mu_k, \qquad 0 = \Lambda_k^{(0)} + "
            r"\sum_i \Lambda_k^{(i)} X_i",
        )
        where = draft.set_aside(
            "Loads on the locks",
            _cases(draft, "Lock", [([draft.notation.written(n).box], (zero, *row)) for n, row, zero in system.locks]),
        )
        yield say("The loads on the locks are in @.", where)
    else:
        yield say(r"Every cut must close, $\sum_j \delta_{ij} X_j + \delta_{i0} = 0$:")
        yield from _matrices(draft, system)
    yield say(
        "The solution is"
        if len(count) == 1
        else "The matrix is symmetric. Its $LDL^T$ factorisation gives the solution."
    )
    unknowns = draft.aliases((Name("X", i + 1), system.values[i]) for i in count)
    yield from draft.essentials("Compatibility", draft.take(Stage.COMPATIBILITY) + unknowns, 10)


def _matrices(draft: Draft, system: Compatibility) -> Iterator[Block]:
    def entry(name: Name, value: Expr) -> boxes.Box:
        return digits("0") if value == 0 else join(_symbol(draft, name, value))

    count = range(len(system.gaps))
    if len(count) > 24:
        return
    rows = [[entry(Name("delta", min(i, j) + 1, max(i, j) + 1), system.delta[i][j]) for j in count] for i in count]
    unknowns = [_symbol(draft, Name("X", i + 1), system.values[i]) for i in count]
    gaps = [[entry(Name("delta", i + 1, 0), system.gaps[i])] for i in count]
    for small in False, True:
        delta, x, gap = (boxes.matrix(part, small) if len(count) > 1 else part[0][0] for part in (rows, unknowns, gaps))
        whole = delta + boxes.THIN + x + PLUS + gap + EQUALS + digits("0")
        if whole.width <= EQUATION_WIDTH:
            yield Equations([Line(boxes.EMPTY, whole)])
            return
    if delta.width <= EQUATION_WIDTH - 3:
        yield Equations([Line(formula(r"[\delta_{ij}]"), EQUALS + delta)])


def _superposition(draft: Draft, system: Compatibility) -> Iterator[Block]:
    yield say(
        r"Each reaction is that of the base system plus its share of every redundant, $R = R^{(0)} + \sum_i "
        r"X_i R^{(i)}$:"
    )
    given = draft.take(Stage.SUPERPOSITION) + draft.aliases((x.name, x.value) for x in draft.workings.unknowns)
    yield from draft.essentials("Superposition", given, 32)


def _in_order(system: Compatibility) -> list[Strained]:
    """Bar by bar with the forces before the moments, and then the joints."""
    order = (*SECTION_FORCES, *COMPONENTS)
    return sorted(system.strained, key=lambda e: (e.bar is None, e.bar, e.part, order.index(e.component)))


def _symbol(draft: Draft, name: Name, value: Expr) -> list[boxes.Box]:
    return [draft.notation[draft.notation.result(name, value)].box]


def _member(draft: Draft, bar: int | None, part: str, component: str) -> Text:
    return [f"{part}.{component}"] if bar is None else [draft.notation.written(_section_name(bar, component)).box]


def _cases(draft: Draft, what: str, rows: Sequence[tuple[Text, Sequence[Expr]]]) -> list[Table]:
    """One column for each load case, in as many tables as the page's width asks for. A row of zeros is left out."""
    groups: list[list[int]] = [[]]
    cells = [[draft.inline(value) for value in cases] for _, cases in rows]
    room = used = 10.0
    for case, column in enumerate(zip(*cells)):
        width = max(3.2, *(join(cell).width for cell in column)) + 1.2
        if groups[-1] and used + width > TEXT_WIDTH:
            groups.append([])
            used = room
        groups[-1].append(case)
        used += width
    tables = []
    for group in groups:
        kept = [
            [name, *(row[case] for case in group)]
            for (name, cases), row in zip(rows, cells)
            if any(cases[case] != 0 for case in group)
        ]
        tables += [Table([[what], *([f"Case\u00a0{case}"] for case in group)], kept)] if kept else []
    return tables


def _section_name(bar: int, component: str, case: str = "") -> Name:
    return Name(component[0], component[1:], bar, case=case)


def _unnumbered(blocks: Sequence[Block]) -> list[Block]:
    """For equations that the appendix repeats."""
    return [replace(block, numbered=False) if isinstance(block, Equations) else block for block in blocks]
