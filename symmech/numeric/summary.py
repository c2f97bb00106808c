"""Summaries of many designs."""

import math
from typing import Any

import numpy as np

from symmech.errors import SymmechError, listing
from symmech.kernels.layout import LANES, NOT_FINITE, POSITION, SOUND, TURN
from symmech.numeric.branch import MOST_TURNS
from symmech.numeric.design_loop import DEFERRED, Survey, summarise_designs
from symmech.numeric.faults import warn
from symmech.numeric.machine import MachineCode, circle_of
from symmech.numeric.policy import AT_ONCE, Examination, distinct
from symmech.numeric.results import Metadata, Summary
from symmech.numeric.specification import workspace_for
from symmech.numeric.threads import afford, share
from symmech.numeric.tracer import CompiledWhenHot

DESIGNS_AT_ONCE, TRIAL_DESIGNS = 2048, 32
HOT_LOOP = CompiledWhenHot(summarise_designs)


def shape_of(given: dict[str, Any]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(np.shape(value) for value in given.values()))
    except ValueError:
        shapes = listing(f"{name!r} {np.shape(value)}" for name, value in given.items() if np.ndim(value))
        raise SymmechError(
            f"The parameters' shapes do not broadcast: {shapes}. Give equal lengths for designs side by side, "
            "or a[:, None] and b[None, :] for a grid."
        ) from None


def by_sweeping(code: MachineCode, values: np.ndarray, positions: np.ndarray, figures: np.ndarray) -> int:
    """One design by the route of a sweep, which takes limits at change points. Returns its status."""
    branch, size = code.tracer.covering(values, positions), max(LANES, AT_ONCE * 16 // len(figures))
    figures[:], worst = (math.inf, -math.inf, 0.0, 0.0), int(min(code.set_up(values)))
    for part in np.split(positions, range(size, len(positions), size)):
        out = np.empty((len(figures), len(part)))
        worst = min([worst, *distinct(Examination(code, values, branch, part, out).status)])
        figures[:, 0], figures[:, 1] = np.minimum(figures[:, 0], out.min(1)), np.maximum(figures[:, 1], out.max(1))
        figures[:, 2:] += np.column_stack([out.sum(1), (out * out).sum(1)]) / len(positions)
    figures[:, 3] **= 0.5
    return worst % SOUND


def summarise(
    code: MachineCode, metadata: Metadata, positions: np.ndarray, given: dict[str, Any], unreachable: str
) -> Summary:
    spec, shape, flat = code.spec, shape_of(given), positions.ravel()
    count, outputs = math.prod(shape), len(spec.outputs)
    afford(4 * outputs * count, f"{outputs} outputs of {count:,} designs", "Compile fewer outputs, or work in batches.")
    figures, status = np.empty((count, outputs, 4)), np.zeros(count, np.uint16)
    index = {name: place for place, name in enumerate(spec.parameters)}
    columns = {index[name]: np.broadcast_to(value, shape) for name, value in given.items()}
    turns = int(min(abs(flat - spec.seed[POSITION]).max() / TURN + 2, MOST_TURNS + 1))
    if turns > MOST_TURNS and spec.stepping.per_turn:
        code.tracer.branch(code.defaults, turns)  # refuses, unless the motion repeats
    survey = Survey(flat, circle_of(flat), code.tracer.shaping, code.tracer.seeds(), turns)
    summarising = code.compile(LANES, True)

    def designs(start: int, stop: int) -> np.ndarray:
        table = np.tile(code.defaults, (stop - start, 1))
        for place, column in columns.items():
            table[:, place] = column[start:stop] if column.ndim == 1 else column.flat[start:stop]
        return table

    def job(start: int, stop: int) -> None:
        part, nodes = slice(done + start, done + stop), np.empty((2048, spec.layout.end))
        arguments = nodes, survey, designs(part.start, part.stop), figures[part], status[part]
        HOT_LOOP(workspace_for(spec, summarising), *arguments, ahead=(count - part.stop) / (stop - start))

    done = 0
    while done < count and not HOT_LOOP.compiled:  # a few at a time, which shows whether compiling will pay
        job(0, size := min(TRIAL_DESIGNS, count - done))
        done += size
    share(job, count - done, code.cost * (len(flat) + LANES), DESIGNS_AT_ONCE)
    with np.errstate(all="ignore"):
        for design in np.flatnonzero(status == DEFERRED).tolist():
            status[design] = by_sweeping(code, designs(design, design + 1)[0], flat, figures[design])

    messages: dict[int, str] = {}
    for number in distinct(status):
        failed, where = code.requirements[number], status == number
        message = f"{failed.message.rstrip('.')} in {np.count_nonzero(where)} of {count} designs."
        first = int(np.argmax(where))
        example = listing(f"{name} = {columns[index[name]].flat[first]:.6g}" for name in given)
        message = " ".join(filter(None, [message, example and f"The first has {example}.", failed.cure]))
        if number > NOT_FINITE:
            status[where] = 0
            warn(message)
            continue
        if unreachable == "raise":
            raise SymmechError(message)
        if unreachable == "warn":
            warn(f"{message} Their figures are NaN: see `assembled`.")
        figures[where] = np.nan
        messages[number] = failed.message
    return Summary(metadata, figures, positions, given, status.reshape(shape), messages)
