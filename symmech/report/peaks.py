"""The numbers that a designer asks for first: each result's least and greatest value over the motion."""

from __future__ import annotations

import math
import warnings
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from symmech.errors import SymmechWarning
from symmech.numeric import faults
from symmech.report.dimensions import LENGTH, TIME, amount
from symmech.report.document import Block, TableBlock, Text, prose, say
from symmech.report.draft import Draft
from symmech.report.typesetting.numerals import rounded
from symmech.symbolic.program import Quantity
from symmech.tolerances import NOISE

# A table that cannot list all peaks has so many forces for each moment, stress or angle.
_FORCES_FOR_EACH_OTHER = 4


@dataclass(frozen=True)
class Peaks:
    """The outputs' values at the `positions`, with the most telling row first, and the warnings as `notes`."""

    positions: np.ndarray
    rows: dict[str, np.ndarray]
    notes: list[Block]

    @property
    def steady(self) -> bool:
        """Whether no result changes with the position."""
        return all(map(is_steady, self.rows.values()))

    def largest_first(self, names: Sequence[str]) -> list[str]:
        return sorted(names, key=lambda name: -float(f"{abs(self.rows[name]).max():.6g}"))


def is_steady(row: np.ndarray) -> bool:
    return bool(np.ptp(row) <= NOISE * abs(row).max())


def find_peaks(draft: Draft) -> Peaks:
    from symmech.plots.sampling import sampler

    names, source = _chosen(draft), sampler(draft.derivation, draft.options.parameters)
    if not names:
        return Peaks(np.zeros(0), {}, [say("All reactions that the model determines are zero.")])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", SymmechWarning)
        positions, found = source.curves({name: draft.outputs[name].expr for name in names}, draft.options.positions)
    notes: list[Block] = [say("Note: @", str(note.message)) for note in caught if note.category is SymmechWarning]
    valid = np.isfinite(found).all(axis=0)
    if not valid.any():
        return Peaks(np.zeros(0), {}, notes)
    peaks = Peaks(positions[valid], dict(zip(names, _without_noise(draft, names, found[:, valid]))), notes)
    return peaks if draft.options.outputs else _with_worst_stresses(draft, peaks)


def most_telling(draft: Draft, peaks: Peaks, count: int) -> list[str]:
    """Returns so many outputs in the table's order: the drives, and the largest ones of each kind of quantity."""
    if draft.options.outputs or not draft.program.swept:
        return list(peaks.rows)[:count]
    driving, ranks, seen = drives(draft), dict[str, float](), Counter[Quantity]()
    for name in peaks.largest_first(list(peaks.rows)):
        kind = draft.outputs[name].quantity
        if name in driving:
            ranks[name] = 0
        elif any(np.allclose(abs(peaks.rows[name]), abs(peaks.rows[d]), NOISE, 0) for d in driving if d in peaks.rows):
            ranks[name] = math.inf
        else:
            seen[kind] += 1
            ranks[name] = seen[kind] / (_FORCES_FOR_EACH_OTHER if kind is Quantity.FORCE else 1)
    chosen = sorted(ranks, key=ranks.__getitem__)[:count]
    return [name for name in peaks.rows if name in chosen]


def span(draft: Draft, peaks: Peaks) -> Block:
    """Returns the sentence that says which positions were searched."""
    if peaks.steady:
        return say("They are the same at every @.", draft.inline(draft.program.position))
    ends = " The driver cannot pass the ends of this range, and reactions may grow without bound there."
    limited = draft.options.positions is None and draft.derivation.reach(**draft.options.parameters).limited
    first, last = (place(draft, peaks.positions[end]) for end in (0, -1))
    count, position = str(len(peaks.positions)), draft.inline(draft.program.position)
    word = "values" if draft.program.timed else "positions"
    return say(f"Over @ {word} of @, from @ to @." + ends * limited, count, position, first, last)


def table(draft: Draft, peaks: Peaks, names: Sequence[str]) -> TableBlock:
    from symmech.plots.units import factor, unit

    rows: list[list[Text]] = []
    for name in names:
        kind = draft.outputs[name].quantity.value
        row = peaks.rows[name] * factor(kind)
        cells: list[Text] = [[rounded(row[0])]]
        if not peaks.steady:
            peak = abs(row).max()
            at = peaks.positions[np.argmax(abs(row) >= peak * (1 - NOISE))]
            cells = [[rounded(value, 4)] for value in (row.min(), row.max(), peak)]
            cells.append(["all"] if is_steady(row) else place(draft, at))
        symbol = draft.inline(draft.solution.symbol(draft.named(name)[0]))
        rows.append([[name], symbol, [unit(kind, draft.options.units)], *cells])
    numbers: list[Text] = [["Least"], ["Greatest"], ["Peak"], prose("at @", draft.inline(draft.program.position))]
    head: list[Text] = [["Output"], ["Symbol"], ["Unit"], *(numbers if not peaks.steady else [["Value"]])]
    kept = [column for column in range(len(head)) if any(row[column] != [""] for row in rows)]
    return TableBlock([head[column] for column in kept], [[row[column] for column in kept] for row in rows])


def place(draft: Draft, position: float) -> Text:
    if draft.program.turns:
        return [faults.place(position, True, 1)]
    return amount([float(f"{position:.4g}")], TIME if draft.program.timed else LENGTH, draft.options.units)


def _chosen(draft: Draft) -> list[str]:
    if draft.options.outputs:
        return list(draft.outputs)
    model, moves, outputs = draft.model, draft.program.swept is not None, draft.outputs
    names = drives(draft)
    for ends in (
        ["F"] if moves else ["Fx", "Fy", "Fz", "Mx", "My", "Mz"],
        ["normal", "pressure_angle", "load", "tight", "slack", "tangential"],
    ):
        names += [f"{pair.name}.{end}" for pair in model.pairs for end in ends]
    names += [name for name, output in outputs.items() if output.quantity is Quantity.STRESS]
    for pair in model.pairs if moves else ():
        # The moment in a plane hinge is its drive and its friction.
        position = outputs.get(f"{pair.name}.position")
        hinge = model.planar and position and position.quantity is Quantity.ANGLE
        names += [f"{pair.name}.{end}" for end in ("friction", "Mx", "My", "Mz") if not (hinge and end == "Mz")]
    names += [name for name in outputs if name.rpartition("/")[0] in (drives(draft) or names)]
    return [name for name in dict.fromkeys(names) if name in outputs and outputs[name].expr != 0]


def drives(draft: Draft) -> list[str]:
    return [name for pair in draft.model.pairs if (name := f"{pair.name}.drive") in draft.outputs]


def _without_noise(draft: Draft, names: list[str], found: np.ndarray) -> np.ndarray:
    """Returns the values with rounding errors set to zero, as these would look like results."""
    kinds = [draft.outputs[name].quantity for name in names]
    kinds_of = [name if kind is Quantity.DERIVATIVE else kind for name, kind in zip(names, kinds)]
    largest = {kind: abs(found[[own == kind for own in kinds_of]]).max() for kind in kinds_of}
    return np.where(abs(found) < NOISE * np.array([[largest[kind]] for kind in kinds_of]), 0.0, found)


def _with_worst_stresses(draft: Draft, peaks: Peaks) -> Peaks:
    """Keeps, of each body's bars, only the one with the highest stress."""
    by_body: dict[str, list[str]] = {}
    for bar in (bar for bar in draft.workings.bars if f"{bar.label}.stress" in peaks.rows):
        by_body.setdefault(bar.body, []).append(f"{bar.label}.stress")
    lesser = {name for group in by_body.values() for name in peaks.largest_first(group)[1:]}
    return Peaks(peaks.positions, {name: row for name, row in peaks.rows.items() if name not in lesser}, peaks.notes)
