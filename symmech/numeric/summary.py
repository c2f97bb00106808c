"""Many designs at once: their summaries, and sweeps in which each position has parameters of its own."""

import math
from typing import Any

import numpy as np

from symmech.errors import SymmechError, listing
from symmech.kernels.layout import LANES, NOT_FINITE, POSITION, SOUND
from symmech.numeric.branch import MOST_TURNS
from symmech.numeric.design_loop import DEFERRED, DesignBatch, summarise_designs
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


@np.errstate(all="ignore")
def by_sweeping(code: MachineCode, values: np.ndarray, positions: np.ndarray, figures: np.ndarray) -> int:
    """Summarises one design by the route of a sweep, which takes limits at change points. Returns its status."""
    branch, size = code.tracer.covering(values, positions), max(LANES, AT_ONCE * 16 // len(figures))
    figures[:], worst = (math.inf, -math.inf, 0.0, 0.0), code.set_up(values)
    for part in np.split(positions, range(size, len(positions), size)):
        out = np.empty((len(figures), len(part)))
        worst = min([worst, *distinct(Examination(code, values, branch, part, out).status)])
        figures[:, 0], figures[:, 1] = np.minimum(figures[:, 0], out.min(1)), np.maximum(figures[:, 1], out.max(1))
        figures[:, 2:] += np.column_stack([out.sum(1), (out * out).sum(1)]) / len(positions)
    figures[:, 3] **= 0.5
    return worst % SOUND


def run_designs(
    code: MachineCode, positions: np.ndarray, given: dict[str, Any], shape: tuple[int, ...], paired: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Returns each design's figures and status, over all positions or, if `paired`, at its own."""
    spec, count, outputs = code.spec, math.prod(shape), len(code.spec.outputs)
    afford(4 * outputs * count, f"{outputs} outputs of {count:,} designs", "Compile fewer outputs, or work in batches.")
    figures, status = np.empty((count, outputs, 4)), np.zeros(count, np.uint16)
    columns = {list(spec.parameters).index(name): np.broadcast_to(value, shape) for name, value in given.items()}
    turns = int(min(abs(positions - spec.seed[POSITION]).max(initial=0) / code.usual.stroke + 2, MOST_TURNS + 1))
    if turns > MOST_TURNS and (spec.stepping.per_turn or spec.stepping.timed):
        code.tracer.branch(code.defaults, turns)  # refuses, unless the motion repeats
    circle = circle_of(positions).reshape(2, -1).T.ravel() if paired else circle_of(positions)
    survey, done = DesignBatch(positions, circle, code.tracer.shaping, code.tracer.seeds(), turns, paired), 0

    def designs(start: int, stop: int) -> np.ndarray:
        table = np.tile(code.defaults, (stop - start, 1))
        for place, column in columns.items():
            table[:, place] = column[start:stop] if column.ndim == 1 else column.flat[start:stop]
        return table

    def job(start: int, stop: int) -> None:
        part, nodes = slice(done + start, done + stop), np.empty((2048, spec.layout.end))
        own = survey._replace(positions=positions[part], circle=circle[2 * part.start :]) if paired else survey
        arguments = nodes, own, designs(part.start, part.stop), figures[part], status[part]
        HOT_LOOP(workspace_for(spec, code.compile(LANES, True)), *arguments, ahead=(count - part.stop) / (stop - start))

    while done < count and not HOT_LOOP.compiled:  # a few at a time, which shows whether compiling will pay
        job(0, size := min(TRIAL_DESIGNS, count - done))
        done += size
    share(job, count - done, code.cost * (LANES + len(positions) * (not paired)), DESIGNS_AT_ONCE)
    for design in np.flatnonzero(status == DEFERRED).tolist():
        own = positions[design : design + 1] if paired else positions
        status[design] = by_sweeping(code, designs(design, design + 1)[0], own, figures[design])
    return figures, status


def sweep_designs(code: MachineCode, positions: np.ndarray, given: dict[str, Any], out: np.ndarray) -> Examination:
    """Returns a sweep in which some parameters have a value for each position.

    Its messages tell of the first that fails.
    """
    for name, value in given.items():
        if np.ndim(value) and np.shape(value) != positions.shape:
            raise SymmechError(
                f"Parameter {name!r} has the shape {np.shape(value)}, and the positions {positions.shape}. Give one "
                "number, or one for each position. To compare many designs, pass arrays to `summary`."
            )
    figures, status = run_designs(code, flat := positions.ravel(), given, positions.shape, True)
    out[:], values = figures[:, :, 0].T, code.defaults.copy()
    for name, value in given.items() if status.any() else ():
        values[list(code.spec.parameters).index(name)] = value.flat[np.argmax(status > 0) * bool(value.ndim)]
    found = Examination(code, values, code.tracer.branch(values), flat[:0], out[:, :0])
    found.positions, found.out, found.status = flat, out, status
    return found


def summarise(
    code: MachineCode, metadata: Metadata, positions: np.ndarray, given: dict[str, Any], unreachable: str
) -> Summary:
    figures, status = run_designs(code, positions.ravel(), given, shape := shape_of(given), False)
    messages: dict[int, str] = {}
    for number in distinct(status):
        failed, where = code.requirements[number], status == number
        message = f"{failed.message.rstrip('.')} in {np.count_nonzero(where)} of {status.size} designs."
        first = int(np.argmax(where))
        example = listing(f"{name} = {np.broadcast_to(x, shape).flat[first]:.6g}" for name, x in given.items())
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
