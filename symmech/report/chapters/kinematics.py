"""Position, velocity and acceleration, group by group."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from symmech.report.document import Block, Heading, say
from symmech.report.draft import Draft
from symmech.report.typesetting.statements import Statement
from symmech.symbolic.step import Stage

# Each sentence is printed if a symbol with one of its letters occurs.
_POSITION = (
    ("p", "$p$ is a place: a point's in its body's axes, or with a number for its index, that body's."),
    ("epsilon", r"$\varepsilon_{i0}$ to $\varepsilon_{i3}$ are the Euler parameters of body $i$."),
    ("n t", "$n$ is the unit vector of an axis or of a contact's normal, and $t$ lies across it."),
    ("l", "$l$ is a length."),
    (
        "x y z",
        "$x_P$ is a ground coordinate of point $P$, and $x_{PQ} = x_Q - x_P$.",
    ),
    (
        "c s",
        r"$\varphi_i$ is the angle of body $i$, or the turn at joint $i$ as a loop meets it, and $\theta$ is a "
        r"joint's position. Their cosines and sines are found first.",
    ),
    ("u v w", "$u_i, v_i, w_i$ are the unit vectors of the axes of body $i$."),
    ("q qbar", "$q$ is a slide's travel."),
    (
        "A B C",
        r"A loop closes where $A\,\cos\,\varphi + B\,\sin\,\varphi = C$, or for a slide $q^2 + 2Bq = C$.",
    ),
    (
        "W",
        r"$W$ is the root of a discriminant, and its sign $\sigma$ selects the assembly. That sign changes only "
        r"where the discriminant touches zero.",
    ),
    ("theta", r"Whole turns are added to atan2 so that an angle stays continuous."),
    (
        "i j kappa psi",
        r"$i$ and $j$ are the first two derivatives of a law, $\kappa$ a pitch curve's curvature and $\psi$ the "
        r"pressure angle.",
    ),
)
_RATES = {
    Stage.VELOCITY: r"Differentiating the joints' conditions gives linear equations for each group's angular "
    r"velocities $\omega$, "
    "and from them the velocities $v$ of its points.",
    Stage.ACCELERATION: r"Differentiating once more gives equations with the same coefficients, for the angular "
    r"accelerations "
    r"$\varepsilon$ and the accelerations $a$.",
}


def kinematics(draft: Draft) -> Iterator[Block]:
    geometry = draft.take(Stage.GEOMETRY)
    groups = {title: draft.take(Stage.POSITION, title) for title in draft.titles(Stage.POSITION)}
    position = list(by_title(draft, "Position", {"constants": geometry, **groups}))
    if not position and not any(map(draft.titles, _RATES)):
        return
    yield Heading(1, "Kinematics" if draft.model.driver else "Geometry")
    if position:
        yield from [Heading(2, "Position")] if draft.model.driver else []
        yield from glossary(draft, [*geometry, *chain(*groups.values())], _POSITION)
        yield from position
    for stage, introduction in _RATES.items():
        if draft.titles(stage):
            yield Heading(2, stage.value)
            yield say(introduction)
            yield from by_title(draft, stage.value, {title: draft.take(stage, title) for title in draft.titles(stage)})


def glossary(draft: Draft, given: Sequence[Statement], sentences: Sequence[tuple[str, str]]) -> Iterator[Block]:
    letters = draft.letters(given)
    if chosen := [sentence for wanted, sentence in sentences if letters.intersection(wanted.split())]:
        yield say(" ".join(chosen))


def by_title(draft: Draft, chapter: str, parts: dict[str, list[Statement]]) -> Iterator[Block]:
    for title, given in parts.items():
        if blocks := draft.essentials(f"{chapter}: {title}" if title else chapter, given):
            yield from [Heading(3, capitalised(draft, title))] if title else []
            yield from blocks


def capitalised(draft: Draft, title: str) -> str:
    """A title that starts with one of the user's names stays as it is."""
    names = (part.name for parts in (draft.model.bodies, draft.model.joints) for part in parts)
    if any(title.startswith(name) and not title[len(name) :][:1].isalnum() for name in names):
        return title
    return title[:1].upper() + title[1:] if title[:1].isascii() else title
