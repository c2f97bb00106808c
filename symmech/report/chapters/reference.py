"""The appendices: the steps that were set aside, the conditions, and each output's symbol."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.report.chapters.kinematics import capitalised
from symmech.report.document import Block, Heading, Table, Text, prose, say, series
from symmech.report.draft import Draft
from symmech.symbolic.step import Stage

_NOTES = {
    "joints": "The reactions in the ground's axes and in the second body's, and their magnitudes.",
    "elastic motions": r"$\xi$ is the small motion that strains and misfits add to a joint's, with the driver held.",
    "shaking force": "The resultant of all inertia forces about the origin.",
    "section forces": r"A last index names the bar's end, and none its middle. $\sigma$ is the peak of von Mises' "
    r"stress in a bar.",
    "friction": r"$P_f$ is the power that friction takes, and $\eta$ the efficiency.",
}


def appendices(draft: Draft) -> Iterator[Block]:
    further: list[Block] = []
    for stage in Stage:
        for title in draft.titles(stage):
            staged = f"{stage.value}: {title}".removesuffix(": ")
            heading = capitalised(draft, title) if stage is Stage.RESULTS else staged
            note = [say(_NOTES[title])] if stage is Stage.RESULTS and title in _NOTES else []
            further += [Heading(2, heading), *note, *draft.equations(draft.take(stage, title))]
    for title, blocks in ("Auxiliary steps", draft.auxiliary), ("Further results", further):
        yield from [Heading(1, title), *blocks] if blocks else []
    if draft.conditions:
        yield Heading(1, "Conditions")
        yield Table(
            [["The formulas assume"], ["Otherwise"]],
            [[draft.inline(step.condition), [step.message]] for step in draft.conditions],
        )
    yield from _outputs(draft)


def _outputs(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "Outputs")
    yield say("The names under which the results are computed, each with its symbol. Zeros are left out.")
    owners: dict[str, list[Text]] = {}
    for label, output in draft.outputs.items():
        if output.expr != 0:
            names = [
                item.name for item in (*draft.model.pairs, *draft.model.bodies) if label.startswith(f"{item.name}.")
            ]
            owner = max(names, key=len, default=label.rpartition(".")[0])
            entry = prose("@\u00a0=\u00a0@", label.removeprefix(f"{owner}."), draft.inline(output.expr))
            owners.setdefault(owner, []).append(entry)
    rows: list[list[Text]] = [
        [[f"{owner}." * bool(owner)], series(parts, ",\u2003")] for owner, parts in owners.items()
    ]
    yield Table([["Prefix"], ["Outputs"]], rows)
