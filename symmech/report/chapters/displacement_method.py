"""Redundant constraints, by the displacement method."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.report.chapters.structure import caveat
from symmech.report.document import Block, Heading, display, say
from symmech.report.draft import Draft


def displacement_method(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "Reactions by the displacement method")
    yield say(
        r"The unknowns are the small displacements $u$ and rotations $\varphi$ of the nodes, in their bodies' axes. "
        "A bar's strains are the relative motion of its ends, taken at its middle. Against them its stiffnesses $K$ "
        "are independent of each other: $EA/l$ in stretching, $12EI/l^3$ in shear, $GJ/l$ in torsion and $EI/l$ in "
        "bending. The joints tie together the components that they carry. With $B$ for the map from the free "
        "components $u$ to the strains, and $P$ for the nodes' loads, equilibrium is"
    )
    yield display(r"B^{T} K B\,u", "= P")
    yield say("It is solved by elimination. The bars' forces then give the reactions.")
    yield from caveat(draft)
    yield from draft.solved("Displacement method", draft.unknowns)
