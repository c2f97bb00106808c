"""Redundant constraints, by the displacement method."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.report.chapters.kinematics import by_title
from symmech.report.chapters.structure import caveat
from symmech.report.document import (
    Block,
    Heading,
    display,
    say,
)
from symmech.report.draft import Draft
from symmech.symbolic.step import Stage


def displacement_method(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "Reactions by the displacement method")
    yield say(
        r"The unknowns are the small displacements $u$ and rotations $\varphi$ of the nodes, in their bodies' axes. "
        r"Together they "
        "form each node's twist, in Plücker coordinates. A bar's strains are the relative twist of its ends, taken "
        "at its middle. "
        "Against them its stiffnesses $K$ are independent of each other: $EA/l$ in stretching, $12EI/l^3$ in "
        "shear, $GJ/l$ in "
        "torsion and $EI/l$ in bending. The joints tie together the components that they carry. With $B$ for the "
        "map from the "
        "free components $u$ to the strains, and $P$ for the nodes' loads, equilibrium is"
    )
    yield display(r"B^{T} K B\,u", "= P")
    yield say("It is solved by an $LDL^T$ factorisation. The bars' forces then give the reactions.")
    yield from caveat(draft)
    parts = {title: draft.take(Stage.STIFFNESS, title) for title in draft.titles(Stage.STIFFNESS)}
    parts["reactions"] = parts.pop("reactions", []) + draft.aliases((x.name, x.value) for x in draft.solved)
    yield from by_title(draft, "Displacement method", parts)
