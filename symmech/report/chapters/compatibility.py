"""The equations δ·X + δ₀ = 0 as matrices, and their solution."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from symmech.errors import SymmechError
from symmech.mechanics.workings import CompatibilityWorkings
from symmech.report.chapters.flexibility import coefficient
from symmech.report.document import EQUATION_WIDTH, Block, Equations, TableBlock, Text, display, prose, say, series
from symmech.report.draft import Draft
from symmech.report.typesetting import boxes
from symmech.report.typesetting.boxes import EQUALS, PLUS, Box, digits
from symmech.report.typesetting.lines import Line
from symmech.report.typesetting.numerals import rounded
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.step import Name
from symmech.tolerances import NOISE

_LARGEST_MATRIX, _MOST_BLOCKS = 24, 8
# Up to so many redundants, the equations are shown whole and closed forms are tried.
_FEW = 4


def redundants(system: CompatibilityWorkings) -> list[NamedQuantity]:
    return [NamedQuantity(Name("X", number), value) for number, value in enumerate(system.values, 1)]


def compatibility(draft: Draft, system: CompatibilityWorkings) -> Iterator[Block]:
    numbers = range(1, len(system.cuts) + 1)
    local = _local_blocks(system)
    loop = [number for number in numbers if system.cuts[number - 1].kind == "loop"]
    if system.locks:
        yield from _with_locks(draft, system)
    elif len(numbers) > _FEW and 1 < len(local) + bool(loop) <= _MOST_BLOCKS:
        yield from _in_blocks(draft, system, local, loop)
    else:
        yield say(r"Every cut must close, $\sum_j \delta_{i,j} X_j + \delta_{i,0} = 0$:")
        yield from _matrices(draft, system, numbers)
    yield from _solution(draft, system)


def _local_blocks(system: CompatibilityWorkings) -> list[list[int]]:
    """Returns the local redundants, in groups that do not strain each other."""
    blocks: list[list[int]] = []
    for number in (number for number, cut in enumerate(system.cuts, 1) if cut.kind == "local"):
        coupled = [block for block in blocks if any(system.delta[number - 1][other - 1] != 0 for other in block)]
        blocks = [block for block in blocks if block not in coupled] + [sorted(sum(coupled, [number]))]
    return sorted(blocks)


def _in_blocks(draft: Draft, system: CompatibilityWorkings, local: list[list[int]], loop: list[int]) -> Iterator[Block]:
    yield say(
        r"Every cut must close, $\sum_j \delta_{i,j} X_j + \delta_{i,0} = 0$. The local redundants "
        + ("come first. They " if loop else "")
        + "fall into groups that do not strain each other:"
    )
    for block in local:
        yield from _matrices(draft, system, block, loop)
    if loop:
        yield say(
            r"Solve each group $L$ for its own redundants, and put them into the equations of the loop's @. With the "
            r"reduced coefficients $\bar\delta_{i,j} = \delta_{i,j} - \sum_L \delta_{i,L}\, \delta_{L,L}^{-1}\, "
            r"\delta_{L,j}$ there remains",
            draft.listing(draft.solution.symbol(redundants(system)[number - 1]) for number in loop),
        )

        def reduced(i: int, j: int) -> Box:
            return draft.notation.written(Name("deltabar", *(sorted((i, j)) if j else (i, 0)))).box

        yield from _shown(
            [([[reduced(i, j) for j in loop] for i in loop], _unknowns(draft, system, loop))],
            [reduced(i, 0) for i in loop],
        )


def _unknowns(draft: Draft, system: CompatibilityWorkings, numbers: Sequence[int]) -> list[Box]:
    return [draft.notation[draft.solution.symbol(redundants(system)[number - 1])].box for number in numbers]


def _matrices(
    draft: Draft, system: CompatibilityWorkings, own: Sequence[int], others: Sequence[int] = ()
) -> Iterator[Block]:
    def entry(i: int, j: int) -> Box:
        quantity = coefficient(system, i, j)
        return digits("0") if quantity.value == 0 else draft.notation[draft.solution.symbol(quantity)].box

    others = [j for j in others if any(coefficient(system, i, j).value != 0 for i in own)]
    if len(own) <= _LARGEST_MATRIX:
        products = [
            ([[entry(i, j) for j in part] for i in own], _unknowns(draft, system, part))
            for part in (own, others)
            if part
        ]
        yield from _shown(products, [entry(i, 0) for i in own])


def _shown(products: Sequence[tuple[list[list[Box]], list[Box]]], constants: list[Box]) -> Iterator[Block]:
    """Prints that the sum of each matrix times its vector, plus the constants, is zero."""
    for small in False, True:

        def matrix(rows: list[list[Box]], small: bool = small) -> Box:
            return boxes.matrix(rows, small) if len(rows) > 1 or len(rows[0]) > 1 else rows[0][0]

        terms = [matrix(rows) + boxes.THIN + matrix([[x] for x in vector]) for rows, vector in products]
        terms += [matrix([[constant] for constant in constants])] if any(c.tex != "0" for c in constants) else []
        whole = boxes.join(terms, PLUS) + EQUALS + digits("0")
        if whole.width <= EQUATION_WIDTH:
            yield Equations([Line(boxes.EMPTY, whole)])
            return


def _with_locks(draft: Draft, system: CompatibilityWorkings) -> Iterator[Block]:
    yield say(
        r"The cuts must close, while the locks give way by amounts $\mu$ and carry nothing. $\Lambda_k^{(i)}$ is the "
        r"load on lock $k$ in case $i$:"
    )
    yield display(
        "0",
        r"= \sum_j \delta_{i,j} X_j + \delta_{i,0} + \sum_k \Lambda_k^{(i)} \mu_k, \qquad 0 = \Lambda_k^{(0)} + "
        r"\sum_i \Lambda_k^{(i)} X_i",
    )

    def table() -> Iterator[Block]:
        loads = [[draft.solution.rewritten(load) for load in (zero, *row)] for _, row, zero in system.locks]
        yield from draft.equations(draft.solution.prepare(load for row in loads for load in row))
        rows: list[list[Text]] = [
            [
                [draft.notation.written(name).box],
                series(
                    [prose("@:\u00a0@", str(case), draft.inline(load)) for case, load in enumerate(row) if load != 0],
                    ";\u2003",
                ),
            ]
            for (name, _, _), row in zip(system.locks, loads)
        ]
        yield TableBlock([["Lock"], ["Case: load"]], rows)

    yield say("@ has the loads on the locks.", draft.postpone("Loads on the locks", table))


def _solution(draft: Draft, system: CompatibilityWorkings) -> Iterator[Block]:
    solution, unknowns = draft.solution, redundants(system)
    symbols = [solution.symbol(unknown) for unknown in unknowns]
    closed = [found for x in unknowns if len(unknowns) <= _FEW and (found := draft.closed_forms.of(x))]
    if len(closed) == len(unknowns):
        where, results = draft.closed_forms.statements(dict(zip(symbols, closed)))
        solution.declare(unknowns, stated=True)
        yield from [say("With"), *draft.equations(where, explain=False)] if where else []
        yield say("the solution is" if where else "The solution is")
        yield from draft.equations(results)
        return
    postponed = len(draft.postponed)
    blocks = draft.solved("Solution of the compatibility equations", unknowns)
    yield from blocks if len(draft.postponed) > postponed else [say("Elimination gives"), *blocks]
    if len(draft.postponed) > postponed:
        yield from in_numbers(draft, unknowns)


def in_numbers(draft: Draft, quantities: Sequence[NamedQuantity]) -> Iterator[Block]:
    """Prints the values at the worked position, or else at one that is not special."""
    import numpy as np

    from symmech.plots.sampling import sampler
    from symmech.report.peaks import place

    source = sampler(draft.derivation, draft.options.parameters)
    positions = source.cycle(12)
    at = (
        positions[min(1, len(positions) - 1)]
        if draft.options.at is None
        else float(draft.value(draft.program.position))
    )
    try:
        found = source.values([quantity.value for quantity in quantities], np.array([at]), "raise")[:, 0]
    except SymmechError:
        return
    found = np.where(abs(found) < NOISE * abs(found).max(), 0, found)
    entries = series(
        [
            [boxes.join(draft.inline(symbol)) + EQUALS + rounded(value, 4)]
            for symbol, value in zip(map(draft.solution.symbol, quantities), found)
        ]
    )
    where = (
        prose("At @ = @, ", draft.inline(draft.program.position), place(draft, at))
        if draft.program.swept
        else ["In numbers, "]
    )
    yield say("@@.", where, entries)
