"""The entry points of a written kernel, for numba to compile. In memory, `kernels.llvm_module` takes their place."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numba
import numpy as np
from llvmlite import ir
from numba.extending import intrinsic

from symmech.errors import SymmechError
from symmech.kernels.elementary import LARGEST_ANGLE, select, sincos
from symmech.kernels.layout import (
    CONVERGED,
    CORRECTOR_ITERATIONS,
    LANES,
    MOST_ITERATIONS,
    NOT_FINITE,
    PLACE,
    SET_UP,
    SIGNS,
    SOUND,
    STATUS,
    SWEEP,
    EntryPoints,
)
from symmech.numeric.jit import Compiler
from symmech.numeric.predictor import interpolate
from symmech.numeric.specification import Code, Specification

FLOATS, WHOLE, REAL = numba.types.CPointer(numba.float64), numba.int64, numba.float64

# These stand for one kernel's numbers while it is compiled.
PLAN: Any = None
LAYOUT: Any = None
ROWS = GRAIN = COMPLETE = ITERATING = INTERPOLATING = 0


class Plan(NamedTuple):
    """The order of a written kernel's loops: so many set up the constants, and those up to `placing` serve the
    continuation.
    """

    setup: int
    placing: int
    repeats: tuple[tuple[int, int], ...]  # for each loop: where its Newton iteration starts, and its row of states
    parameters: int
    constants: int  # the loops' addresses come after them
    first_output: int  # its row
    outputs: int
    circular: bool  # whether the formulas use the position's sine or cosine


def instruction(signature: Any, write: Callable[..., Any]) -> Any:
    """Returns a machine operation that numba has no function for."""

    def build(context: Any, builder: Any, _: Any, args: Any) -> Any:
        return write(builder, context.get_value_type(signature.return_type), *args)

    typers = (lambda _, a: (signature, build)), (lambda _, a, b, c: (signature, build))
    return intrinsic(typers[len(signature.args) > 1])


def indirect_call(builder: Any, kind: Any, address: Any, work: Any, count: Any) -> Any:
    function = ir.FunctionType(ir.VoidType(), [work.type, count.type])
    builder.call(builder.inttoptr(address, function.as_pointer()), [work, count])
    return count


def memory_copy(builder: Any, kind: Any, target: Any, source: Any, size: Any) -> Any:
    pointer = ir.IntType(8).as_pointer()
    memcpy = builder.module.declare_intrinsic("llvm.memcpy", [pointer, pointer, kind])
    builder.call(memcpy, [builder.inttoptr(target, pointer), builder.inttoptr(source, pointer), size, ir.IntType(1)(0)])
    return size


MACHINE_OPERATIONS = {
    "select": instruction(REAL(numba.boolean, REAL, REAL), lambda builder, _, *args: builder.select(*args)),
    "fma": instruction(REAL(REAL, REAL, REAL), lambda builder, _, *args: builder.fma(*args)),
    "bits_of": instruction(WHOLE(REAL), lambda builder, kind, x: builder.bitcast(x, kind)),
    "float_of": instruction(REAL(WHOLE), lambda builder, kind, bits: builder.bitcast(bits, kind)),
}
floats_at = instruction(FLOATS(WHOLE), lambda builder, kind, address: builder.inttoptr(address, kind))
shorts_at = instruction(numba.types.CPointer(numba.uint16)(WHOLE), lambda builder, kind, a: builder.inttoptr(a, kind))
copy_bytes = instruction(WHOLE(WHOLE, WHOLE, WHOLE), memory_copy)
call_loop = instruction(WHOLE(WHOLE, FLOATS, WHOLE), indirect_call)


def require(status: float, holds: bool, code: float) -> float:
    """Returns the status after one more requirement."""
    return select(holds | (status < code), status, code)


def run_loops(work: Any, loop: Any, end: Any, count: Any, most: Any) -> None:
    """Runs a range of the loops. Those of a Newton iteration repeat until every lane has settled."""
    done = 0
    while loop < end:
        call_loop(int(work[PLAN.constants + loop]), work, count)
        first, states, unsettled = 0, 0, False
        if ITERATING:
            first, states = PLAN.repeats[loop]
            for lane in range(count if states and done < most else 0):
                unsettled |= work[ROWS + states * LANES + lane] < CONVERGED
        loop, done = (first, done + 1) if unsettled else (loop + 1, 0 if states else done)


def load_positions(work: Any, count: int) -> None:
    """Takes in the positions. It is the last of the loops by its address, though it runs before the others."""
    for lane in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        work[lane + STATUS * LANES] = select(abs(work[lane]) < LARGEST_ANGLE, SOUND, NOT_FINITE)
        if PLAN.circular:
            work[lane + LAYOUT.end * LANES], work[lane + (LAYOUT.end + 1) * LANES] = sincos(work[lane])


def set_up_entry(work: Any) -> int:
    work[PLAN.parameters] = work[PLAN.parameters + 1] = SOUND
    run_loops(work, np.int64(0), PLAN.setup, np.int64(0), np.int64(0))
    return int(select(work[PLAN.parameters] < SOUND, work[PLAN.parameters], work[PLAN.parameters + 1]))


def place_entry(work: Any, count: int) -> None:
    call_loop(int(work[PLAN.constants + len(PLAN.repeats)]), work, count)
    run_loops(work, PLAN.setup, PLAN.placing, count, np.int64(CORRECTOR_ITERATIONS))


def sweep_entry(
    buffer: int, nodes: Any, node_count: int, period: float, wrap: float, positions: int, circle: int, total: int,
    out: int, stride: int, status: int,
) -> int:  # fmt: skip
    work, rows = floats_at(buffer), buffer + 8 * ROWS
    lowest: Any = SOUND
    for at in range(ROWS + SIGNS * LANES, ROWS + LAYOUT.angles * LANES):
        work[at] = nodes[(at - ROWS) // LANES]
    for first in range(0, total, LANES):
        count = LANES if total - first > LANES else total - first
        copy_bytes(rows, positions + 8 * first, 8 * count)
        if COMPLETE and circle:
            copy_bytes(rows + 8 * LAYOUT.end * LANES, circle + 8 * first, 8 * count)
            copy_bytes(rows + 8 * (LAYOUT.end + 1) * LANES, circle + 8 * (total + first), 8 * count)
            for lane in range(count):
                work[ROWS + STATUS * LANES + lane] = SOUND
        else:
            call_loop(int(work[PLAN.constants + len(PLAN.repeats)]), work, count)
        if INTERPOLATING and (node_count > 1 or LAYOUT.discriminants > LAYOUT.angles):
            lanes = numba.carray(floats_at(rows), (LAYOUT.end, LANES))
            interpolate(lanes, count, numba.carray(nodes, (node_count, LAYOUT.end)), LAYOUT, period, wrap)
        run_loops(work, PLAN.setup, np.int64(len(PLAN.repeats)), count, np.int64(MOST_ITERATIONS))
        for output in range(PLAN.outputs):
            row = ROWS + (PLAN.first_output + output) * LANES
            if COMPLETE and not stride:
                tally(work, row, count, floats_at(out), 4 * output, first, total)
            else:
                copy_bytes(out + 8 * (output * stride + first), buffer + 8 * row, 8 * count)
        for lane in range(count):
            code = np.int32(work[ROWS + STATUS * LANES + lane])
            lowest = code if code < lowest else lowest
        if COMPLETE and status:
            for lane in range(count):
                shorts_at(status)[first + lane] = np.int32(work[ROWS + STATUS * LANES + lane])
    return lowest


def tally(work: Any, row: int, count: int, figures: Any, at: int, first: int, total: int) -> None:
    """Adds a row to one output's minimum, maximum, mean and root mean square."""
    low, high, linear, squares = work[row], work[row], 0.0, 0.0
    if first:
        low, high, linear, squares = figures[at], figures[at + 1], figures[at + 2], figures[at + 3]
    for lane in range(count):
        x = work[row + lane]
        low, high, linear, squares = x if x < low else low, x if x > high else high, linear + x, squares + x * x
    if first + count == total:
        linear, squares = linear / total, math.sqrt(squares / total)
    figures[at], figures[at + 1], figures[at + 2], figures[at + 3] = low, high, linear, squares


def numba_code(
    spec: Specification, plan: Plan, loops: tuple[Callable[..., None], ...], lanes: int, complete: bool
) -> Code:
    if numba.config.DISABLE_JIT:
        raise SymmechError("A written kernel needs numba's compiler. Unset NUMBA_DISABLE_JIT, or use d.compile().")
    vars(tally)["options"] = {"fastmath": True}  # or its sums could not be vectorised
    layout, every = spec.layout, list[Any]([*loops, load_positions])
    rows = plan.constants + len(every) + -len(every) % 8
    numbers = {"PLAN": plan, "LAYOUT": layout, "ROWS": rows, "LANES": lanes, "GRAIN": min(lanes, 8)}
    numbers |= {"COMPLETE": complete, "ITERATING": any(states for _, states in plan.repeats)}
    numbers |= {"INTERPOLATING": layout.discriminants > (SIGNS if complete else layout.angles)}
    compiler = Compiler(numbers | MACHINE_OPERATIONS, fastmath={"contract"}, forceinline=True)

    def address(function: Callable[..., Any], result: Any, *arguments: Any) -> int:
        return compiler.compile(function, numba.cfunc, result(*arguments)).address

    constants = np.zeros(rows)
    constants[plan.constants :][: len(every)] = [address(loop, numba.void, FLOATS, WHOLE) for loop in every]
    sweep = address(sweep_entry, WHOLE, WHOLE, FLOATS, WHOLE, REAL, REAL, *[WHOLE] * 6)
    entries = (
        SET_UP(address(set_up_entry, WHOLE, FLOATS)),
        PLACE(address(place_entry, numba.void, FLOATS, WHOLE)),
        SWEEP(sweep),
    )
    return Code(EntryPoints(*entries), constants, plan.first_output + plan.outputs, lanes)
