"""The peaks, the plots and the cross-checks."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from symmech.checks import Checks, check
from symmech.errors import SymmechError, SymmechWarning
from symmech.model.joints import Joint
from symmech.numeric import faults
from symmech.report import pictures
from symmech.report.document import Block, Heading, Table, Text, prose, say
from symmech.report.draft import Draft
from symmech.report.typesetting.numerals import rounded
from symmech.symbolic.program import Quantity

# A value this small beside the largest of its kind is rounding.
_NOISE = 1e-9


def results(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "Results")
    yield Heading(2, "Peaks" if draft.model.driver else "Values")
    yield from _numbers(draft)
    yield from pictures.diagrams(draft)
    if draft.options.checks is not False:
        yield Heading(2, "Cross-checks")
        yield from _checks(draft)


def _chosen(draft: Draft) -> list[str]:
    """What a designer asks for first."""
    if draft.options.outputs:
        return list(draft.outputs)
    model = draft.model
    ends = ["F"] if model.driver else ["Fx", "Fy", "Fz"]
    ends += ["normal", "pressure_angle", "friction", "Mx", "My", "Mz"]
    names = [f"{joint.name}.drive" for joint in model.driven]
    for pair in model.pairs:
        # The moment in a plane hinge is its drive and its friction.
        hinge = model.planar and isinstance(pair, Joint) and pair.turns
        names += [f"{pair.name}.{end}" for end in ends if not (hinge and end == "Mz")]
    names += [name for name, output in draft.outputs.items() if output.quantity is Quantity.STRESS]
    names += [name for name in draft.outputs if name.rpartition("/")[0] in names[: len(model.driven) or len(names)]]
    return [name for name in dict.fromkeys(names) if name in draft.outputs and draft.outputs[name].expr != 0]


def _numbers(draft: Draft) -> Iterator[Block]:
    from symmech.plots.sampling import sampler
    from symmech.plots.units import caption, factor

    names, source = _chosen(draft), sampler(draft.derivation, draft.options.parameters)
    if not names:
        yield say("All reactions that the model determines are zero.")
        return
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", SymmechWarning)
        positions, found = source.curves({name: draft.outputs[name].expr for name in names}, draft.options.positions)
    notes = [say("Note: @", str(note.message)) for note in caught if note.category is SymmechWarning]
    valid = np.isfinite(found).all(axis=0)
    if not valid.any():
        yield from notes
        return
    positions, found = positions[valid], _without_noise(draft, names, found[:, valid])
    if not draft.options.outputs:
        names, found = _worst_stresses(draft, names, found)
    kinds = [draft.outputs[name].quantity.value for name in names]
    found = found * np.array([[factor(kind)] for kind in kinds])
    labels: list[list[Text]] = [
        [[caption(name, kind, draft.options.units)], _symbol(draft, name)] for name, kind in zip(names, kinds)
    ]
    if draft.program.swept is None:
        yield Table(
            [["Output"], ["Symbol"], ["Value"]], [[*label, [rounded(row[0])]] for label, row in zip(labels, found)]
        )
        yield from notes
        return

    def place(position: float) -> Text:
        return [faults.place(position, True, 1)] if draft.program.turns else [rounded(position, 4)]

    ends = " The driver cannot pass the ends of this range, and reactions may grow without bound there."
    limited = draft.options.positions is None and draft.derivation.reach(**draft.options.parameters).limited
    position = draft.inline(draft.program.position)
    yield say(
        "Over @ positions of @, from @ to @." + ends * limited,
        str(len(positions)),
        position,
        place(positions[0]),
        place(positions[-1]),
    )
    rows = []
    for label, row in zip(labels, found):
        peak = abs(row).max()
        steady = np.ptp(row) <= _NOISE * peak
        where = ["all"] if steady else place(positions[np.argmax(abs(row) >= peak * (1 - _NOISE))])
        rows.append([*label, *([rounded(value, 4)] for value in (row.min(), row.max(), peak)), where])
    yield Table([["Output"], ["Symbol"], ["Least"], ["Greatest"], ["Peak"], prose("at @", position)], rows)
    yield from notes
    largest_first = sorted(zip(names, found), key=lambda pair: -float(f"{abs(pair[1]).max():.6g}"))
    yield from pictures.curves(
        draft,
        [name for name in names if name.endswith(".drive")] + [n for n, _ in largest_first if not n.endswith(".drive")],
    )


def _without_noise(draft: Draft, names: list[str], found: np.ndarray) -> np.ndarray:
    """Rounding differs between machines, and would make a zero look like a result."""
    kinds = [draft.outputs[name].quantity for name in names]
    kinds_of = [name if kind is Quantity.DERIVATIVE else kind for name, kind in zip(names, kinds)]
    largest = {kind: abs(found[[own == kind for own in kinds_of]]).max() for kind in kinds_of}
    return np.where(abs(found) < _NOISE * np.array([[largest[kind]] for kind in kinds_of]), 0.0, found)


def _worst_stresses(draft: Draft, names: list[str], found: np.ndarray) -> tuple[list[str], np.ndarray]:
    """Of each body's bars, only the one with the highest stress."""
    peaks = {name: float(f"{abs(row).max():.6g}") for name, row in zip(names, found)}
    by_body: dict[str, list[str]] = {}
    for bar in draft.workings.bars:
        if f"{bar.label}.stress" in peaks:
            by_body.setdefault(bar.body, []).append(f"{bar.label}.stress")
    lesser = {name for group in by_body.values() for name in group if name != max(group, key=peaks.__getitem__)}
    return [name for name in names if name not in lesser], found[[name not in lesser for name in names]]


def _symbol(draft: Draft, name: str) -> Text:
    output = draft.outputs[name]
    return draft.inline(draft.notation.result(output.name, output.expr))


def _quick_checks(draft: Draft) -> Checks:
    derivation, parameters = draft.derivation, draft.options.parameters
    if draft.model.driver:
        with suppress(SymmechError):  # one of the three may be singular or locked
            return check(derivation, None, derivation.reach(**parameters).positions(97)[[11, 41, 77]], parameters)
    return check(derivation, None, None, parameters)


def _checks(draft: Draft) -> Iterator[Block]:
    checks = draft.options.checks
    try:
        checks = _quick_checks(draft) if checks is True else checks
    except SymmechError as error:
        yield say("The checks could not be made. @", str(error))
        return
    yield say(
        "Each check takes a route of its own. Its error is relative to the largest value of its kind."
        + " These are spot checks of the formulas; “symmech check” tests more positions, and the kernel."
        * (draft.options.checks is True)
    )
    rows: list[list[Text]] = [
        [
            [c.name],
            [rounded(c.error, 2)],
            [rounded(c.tolerance, 2)],
            ["passed" if c.passed else f"FAILED, in {c.detail}"],
        ]
        for c in checks
    ]
    yield Table([["Check"], ["Error"], ["Limit"], ["Verdict"]], rows)
