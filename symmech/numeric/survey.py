"""Summaries of many designs."""

import math
from typing import Any

import numpy as np

from symmech.errors import SymmechError, listing
from symmech.numeric.designs import DEFERRED, load_blocks, summarise_range
from symmech.numeric.guide import MOST_TURNS
from symmech.numeric.jit import native
from symmech.numeric.layout import LANES, NOT_FINITE, SOUND, TURN
from symmech.numeric.machine import Machine, aligned
from symmech.numeric.results import Catalogue, Summary
from symmech.numeric.verdict import AT_ONCE, Run, failures, warn
from symmech.numeric.workers import afford, share

DESIGNS_AT_ONCE = 2048
SHARED_BLOCKS = 256


def shape_of(given: dict[str, Any]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(np.shape(value) for value in given.values()))
    except ValueError:
        shapes = listing(f"{name!r} {np.shape(value)}" for name, value in given.items() if np.ndim(value))
        raise SymmechError(
            f"The parameters' shapes do not broadcast: {shapes}. Give equal lengths for designs side by side, "
            "or a[:, None] and b[None, :] for a grid."
        ) from None


def shared_blocks(machine: Machine, positions: np.ndarray) -> np.ndarray:
    blocks = aligned(min(-(-len(positions) // LANES), SHARED_BLOCKS), 3, LANES)
    native(load_blocks)(machine.plan, machine.buffers.pair[1], positions, blocks)
    return blocks


def careful(machine: Machine, values: np.ndarray, positions: np.ndarray, figures: np.ndarray) -> int:
    """One design by the route of a sweep, which mends change points. Returns its status."""
    guide = machine.guide(values)
    if turns := guide.turns_to(positions):
        guide = machine.guide(values, turns)
    figures[:], size = (math.inf, -math.inf, 0.0, 0.0), max(LANES, AT_ONCE * 16 // len(figures))
    machine.standing(values, guide)
    worst = int(machine.buffers.pair[0][len(values) + 1])
    for start in range(0, len(positions), size):
        part = positions[start : start + size]
        out = np.empty((len(figures), len(part)))
        status = machine.run(values, guide, part, out)
        run = Run(machine, values, guide, part, out, np.zeros(len(part), np.uint16) if status is None else status)
        run.mend()
        worst = min([worst, *failures(run.status)])
        if worst <= NOT_FINITE:
            return worst
        figures[:, 0], figures[:, 1] = np.minimum(figures[:, 0], out.min(1)), np.maximum(figures[:, 1], out.max(1))
        figures[:, 2] += out.sum(1) / len(positions)
        figures[:, 3] += (out * out).sum(1) / len(positions)
    figures[:, 3] **= 0.5
    return worst % SOUND


def survey(
    machine: Machine, catalogue: Catalogue, positions: np.ndarray, given: dict[str, Any], unreachable: str
) -> Summary:
    model, shape, flat = machine.model, shape_of(given), positions.ravel()
    count, outputs = math.prod(shape), len(model.outputs)
    afford(4 * outputs * count, f"{outputs} outputs of {count:,} designs", "Compile fewer outputs, or work in batches.")
    figures, status = np.empty((count, outputs, 4)), np.zeros(count, np.uint16)
    index = {name: place for place, name in enumerate(model.parameters)}
    columns = {index[name]: np.broadcast_to(value, shape) for name, value in given.items()}
    blocks = shared_blocks(machine, flat)
    (turn,) = shared_blocks(machine, model.seed[0] + model.pace[0] * np.arange(-1.0, LANES - 1))
    turns = int(min(abs(np.array([flat.min(), flat.max()]) - model.seed[0]).max() / TURN + 2, MOST_TURNS + 1))
    if turns > MOST_TURNS and model.pace[1]:
        machine.guide(machine.defaults, turns)  # refuses, unless the motion repeats
    seeds = machine.seeds

    def designs(start: int, stop: int) -> np.ndarray:
        table = np.tile(machine.defaults, (stop - start, 1))
        for place, column in columns.items():
            table[:, place] = column[start:stop] if column.ndim == 1 else column.flat[start:stop]
        return table

    def job(start: int, stop: int) -> None:
        nodes, totals = np.empty((2048, model.bounds[5])), aligned(outputs, 32)
        native(summarise_range)(
            machine.plan, *machine.buffers.pair, designs(start, stop), machine.shaping, machine.defaults, seeds, nodes,
            model.pace, turns, turn, flat, blocks, totals, figures[start:stop], status[start:stop],
        )  # fmt: skip

    share(job, count, machine.cost * (len(flat) + LANES), DESIGNS_AT_ONCE)
    for design in np.flatnonzero(status == DEFERRED).tolist():
        status[design] = careful(machine, designs(design, design + 1)[0], flat, figures[design])

    messages: dict[int, str] = {}
    for code in failures(status):
        check, where = machine.checks[code], status == code
        message = f"{check.message.rstrip('.')} in {np.count_nonzero(where)} of {count} designs."
        first = int(np.argmax(where))
        example = listing(f"{name} = {columns[index[name]].flat[first]:.6g}" for name in given)
        message = " ".join(filter(None, [message, example and f"The first has {example}.", check.cure]))
        if code > NOT_FINITE:
            status[where] = 0
            warn(message)
            continue
        if unreachable == "raise":
            raise SymmechError(message)
        if unreachable == "warn":
            warn(f"{message} Their figures are NaN: see `assembled`.")
        figures[where] = np.nan
        messages[code] = check.message
    return Summary(catalogue, figures, positions, given, status.reshape(shape), messages)
