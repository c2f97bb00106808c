"""What the force method says of bars in general, cut down to the strains that count in this model."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.report.document import Block, display, say
from symmech.report.draft import Draft


def section_forces(draft: Draft) -> Iterator[Block]:
    planar = draft.model.planar
    yield say(
        f"A bar's section forces are the axial force $N$, the shear forces $V${'' if planar else ', the torque $T$'} "
        "and the bending moments $M$. They are given at its middle, in its own axes. At a distance $x$ from there, "
        "the moments of a unit case are"
    )
    yield display("M_z(x)", r"= M_z - V_y\,x" + r", \qquad M_y(x) = M_y + V_z\,x" * (not planar))
    if any(not bar.intensity.absent for bar in draft.workings.bars):
        yield say(
            "Under a line load, case 0 gives the moment's mean over the bar. "
            "The rest of its parabola adds nothing to the integrals."
        )


def integrals(draft: Draft) -> Iterator[Block]:
    spatial, stretches = not draft.model.planar, draft.derivation.options.energy != "bending"
    strains = (
        ("M_z", "EI_z", True),
        ("M_y", "EI_y", spatial),
        ("N", "EA", stretches),
        ("T", "GJ", spatial and stretches),
    )
    terms = [
        rf"\frac{{{force}^{{(i)}} {force}^{{(j)}}}}{{{rigidity}}}" for force, rigidity, counts in strains if counts
    ]
    integrand = rf"\left({' + '.join(terms)}\right)" if len(terms) > 1 else terms[0]
    yield say("The bars give the Mohr–Maxwell integrals")
    yield display(r"\delta_{ij}", rf"= \sum \int_{{-l/2}}^{{l/2}} {integrand} dx = \sum f_S\,S^{{(i)}} S^{{(j)}}")
    yield say(
        "The moments are linear in $x$, so each integral is a sum of products of like section forces $S$ at the "
        "middle. The compliance $f_S$ is $l/EI$ for a bending moment"
        + ", $l/EA$ for an axial force" * stretches
        + ", $l/GJ$ for a torque" * (spatial and stretches)
        + " and $l^3/12EI$ for a shear force. Equal compliances share one symbol."
    )
