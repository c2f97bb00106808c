"""A kernel for one position at a time, to call from other numba code."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from symmech.kernels.layout import LANES, POSITION, SOUND, EntryPoints
from symmech.numeric.continuation import set_parameters
from symmech.numeric.design_loop import follow_design
from symmech.numeric.jit import COMPILING
from symmech.numeric.machine import MachineCode
from symmech.numeric.specification import Workspace, workspace_for
from symmech.numeric.tracer import CompiledWhenHot
from symmech.tolerances import FIT_RADII

KEPT: list[object] = []  # what callers' machine code holds the addresses of; numba never frees that code either
ROOM = 1024  # for the nodes of a branch that is traced anew at each call


def one_position(
    code: MachineCode, base: np.ndarray, varying: Sequence[int], slowly: Callable[[float, np.ndarray], np.ndarray]
) -> Any:
    """Returns a numba function of one position.

    The usual case stays in machine code. All else goes through `slowly`, which takes limits, warns or raises.
    """
    with COMPILING:
        import numba
        from numba import literal_unroll

        single, wide = code.compile(1, True), code.compile(LANES, False)
    if numba.config.DISABLE_JIT:
        return lambda at, *given: slowly(at, np.array([*(dict(enumerate(base)) | dict(zip(varying, given))).values()]))
    spec, branch, work = code.spec, code.tracer.branch(base), workspace_for(code.spec, single)
    KEPT.append((code, branch, work, seeds := code.tracer.seeds()))
    sound = set_parameters(work, base, 1.0) == SOUND or bool(varying)
    (prepare, _, sweep), (wide_set_up, wide_place, wide_sweep) = single.entries, wide.entries
    usual, constants, places = branch.arguments, work.constants.copy(), np.array(varying, np.int64)
    reshaping = code.tracer.followed and not set(varying).isdisjoint(spec.shaping)
    low, high = branch.span if branch.unfinished and not reshaping else (-np.inf, np.inf)
    changes, repeat = np.array(() if reshaping else branch.changes, float), branch.period or branch.wrap
    layout, stepping, defaults, blank, stroke = spec.layout, spec.stepping, code.defaults, wide.constants, branch.stroke
    outputs, known, size, lanes = len(spec.outputs), len(base), len(constants) + single.rows, wide.rows * LANES
    radius, follow = FIT_RADII[0] * stepping.unit, CompiledWhenHot.compiler.callee(follow_design)
    private, shared, folds = bool(varying or single.rows), work.address, bool(len(changes))

    @numba.njit
    def retraced(position: float, values: np.ndarray, nodes: np.ndarray) -> tuple[int, int, float, float]:
        buffer, entries = np.concatenate((blank, np.zeros(lanes))), EntryPoints(wide_set_up, wide_place, wide_sweep)
        buffer[:known], rows = values, buffer[len(blank) :].reshape(-1, LANES)
        address, turns = int(np.int64(buffer.ctypes.data)), abs(position - seeds[0, POSITION]) / stroke + 2
        wide_set_up(address)
        work = Workspace(entries, address, buffer[: len(blank)], rows, layout, stepping, defaults)
        return follow(work, nodes, seeds, values, int(min(turns, ROOM)))

    @numba.njit(error_model="numpy")
    def function(position: float, *given: float) -> np.ndarray:
        if len(given) != len(places):
            raise TypeError("The function takes the position, then one number for each varying parameter.")
        # One allocation holds the result, which starts as the position, and then any buffer and nodes of its own.
        memory, regular = np.empty(outputs + private * size + reshaping * ROOM * layout.end), low <= position <= high
        memory[0], here, (path, count, period, wrap), index = position, int(np.int64(memory.ctypes.data)), usual, 0
        for place in range(private * len(constants)):
            memory[outputs + place] = constants[place]
        if len(given):
            for value in literal_unroll(given):
                memory[outputs + places[index]], index, regular = value, index + 1, regular & (abs(value) < np.inf)
            regular &= prepare(here + 8 * outputs) == SOUND
        if reshaping:
            nodes = memory[outputs + size :].reshape(ROOM, -1)
            path, count, period, wrap = retraced(position, memory[outputs : outputs + known], nodes)
        if folds:
            for change in changes:
                gap = position - change
                regular &= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) >= radius
        buffer = here + 8 * outputs if private else shared
        if sound and regular and count and sweep(buffer, path, count, period, wrap, here, 0, 1, here, 1, 0) == SOUND:
            return memory[:outputs].copy() if reshaping else memory[:outputs] if private else memory
        return fallback(float(position), memory[outputs : outputs + known] if private else base.copy())

    @numba.njit
    def fallback(position: float, values: np.ndarray) -> np.ndarray:
        with numba.objmode(result="float64[::1]"):
            result = slowly(position, values)
        return result  # noqa: RET504  (numba cannot return from inside the block)

    return function
