"""Redundant constraints, by the displacement method."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.report.chapters.compatibility import in_numbers
from symmech.report.chapters.structure import caveat
from symmech.report.document import Block, Heading, display, say
from symmech.report.draft import Draft
from symmech.report.worked.solution import NamedQuantity


def displacement_method(draft: Draft) -> Iterator[Block]:
    solution, names = draft.solution, draft.program.names
    steps = solution.pending(unknown.value for unknown in draft.unknowns)
    stiffnesses = [NamedQuantity(names[s], s) for s in steps if names[s].letter == "K" and not names[s].routine]
    shears = any(beam.section.shear is not None for beam in draft.model.beams)
    yield Heading(1, "Reactions by the displacement method")
    yield say(
        r"The unknowns are the small displacements $u$ and rotations $\varphi$ of the nodes, in their bodies' axes. "
        "The joints tie together the components that they carry. A bar's strains are the relative motion of its ends, "
        "taken at its middle. Against them its stiffnesses $K$ are independent of each other: $EA/l$ along it, "
        + ("$12EI/l^3$ across it" + ", less for its shear strain" * shears)
        + (", and " if draft.model.planar else ", $GJ/l$ in torsion, and ")
        + "$EI/l$ in bending. With $B$ for the map from the free components to the strains, and $P$ for the nodes' "
        "loads, equilibrium is"
    )
    yield display(r"B^{T} K B\,u", "= P")
    yield from caveat(draft)
    if stiffnesses:
        yield say("With the bar's number for an index, and one symbol for equal ones, the stiffnesses are")
        yield from draft.solved("Stiffnesses of the bars", stiffnesses)
    yield say("Elimination gives the displacements, these the bars' forces, and these the reactions.")
    yield from draft.solved("Displacement method", draft.unknowns, most=0)
    yield from in_numbers(draft, [unknown for unknown in draft.unknowns if unknown.value != 0])
