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
    """The usual case stays in machine code. All else goes through `slowly`, which takes limits, warns or raises."""
    with COMPILING:
        import numba

        single, wide = code.compile(1, True), code.compile(LANES, False)
    if numba.config.DISABLE_JIT:
        return lambda at, *given: slowly(at, np.array([*(dict(enumerate(base)) | dict(zip(varying, given))).values()]))
    spec, branch, work = code.spec, code.tracer.branch(base), workspace_for(code.spec, single)
    KEPT.append((code, branch, seeds := code.tracer.seeds()))
    sound = set_parameters(work, base, 1.0) == SOUND or bool(varying)
    (prepare, _, sweep), (wide_set_up, wide_place, wide_sweep) = single.entries, wide.entries
    usual, constants, places = branch.arguments, work.constants.copy(), np.array(varying, np.int64)
    reshaping = code.tracer.followed and not set(varying).isdisjoint(spec.shaping)
    low, high = branch.span if branch.unfinished and not reshaping else (-np.inf, np.inf)
    changes, repeat = np.array(() if reshaping else branch.changes, float), branch.period or branch.wrap
    layout, stepping, defaults, blank, stroke = spec.layout, spec.stepping, code.defaults, wide.constants, branch.stroke
    outputs, known, size, lanes = len(spec.outputs), len(base), len(constants) + single.rows, wide.rows * LANES
    start, radius, follow = outputs + 1, FIT_RADII[0] * stepping.unit, CompiledWhenHot.compiler.callee(follow_design)

    @numba.njit
    def retraced(position: float, values: np.ndarray, nodes: np.ndarray) -> tuple[int, int, float, float]:
        buffer, entries = np.concatenate((blank, np.zeros(lanes))), EntryPoints(wide_set_up, wide_place, wide_sweep)
        buffer[:known], address, rows = (
            values,
            int(np.int64(buffer.ctypes.data)),
            buffer[len(blank) :].reshape(-1, LANES),
        )
        wide_set_up(address)
        turns = int(min(abs(position - seeds[0, POSITION]) / stroke + 2, ROOM))
        work = Workspace(entries, address, buffer[: len(blank)], rows, layout, stepping, defaults)
        return follow(work, nodes, seeds, values, turns)

    @numba.njit(error_model="numpy")
    def function(position: float, *given: float) -> np.ndarray:
        if len(given) != len(places):
            raise TypeError("The function takes the position, then one number for each varying parameter.")
        memory = np.empty(start + size + reshaping * ROOM * layout.end)  # the result, the position, the work buffer
        memory[outputs], regular, address = (
            position,
            sound and low <= position <= high,
            int(np.int64(memory.ctypes.data)),
        )
        for index in range(len(constants)):
            memory[start + index] = constants[index]
        if len(given):
            for index, value in enumerate(np.array((0.0, *given))[1:]):
                memory[start + places[index]], regular = value, regular and abs(value) < np.inf
            regular &= prepare(address + 8 * start) == SOUND
        path, count, period, wrap = usual
        if reshaping:
            nodes = memory[start + size :].reshape(ROOM, -1)
            path, count, period, wrap = retraced(position, memory[start : start + known], nodes)
        for change in changes:
            gap = position - change
            regular &= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) >= radius
        here = address + 8 * outputs
        if regular and count and sweep(here + 8, path, count, period, wrap, here, 0, 1, address, 1, 0) == SOUND:
            return memory[:outputs].copy() if reshaping else memory[:outputs]
        return fallback(float(position), memory[start : start + known])

    @numba.njit
    def fallback(position: float, values: np.ndarray) -> np.ndarray:
        with numba.objmode(result="float64[::1]"):
            result = slowly(position, values)
        return result  # noqa: RET504  (numba cannot return from inside the block)

    return function
