"""The few machine operations that numba has no words for."""

from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic


@intrinsic
def select(typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """A choice between two finished values. An `if` would be a jump, which is slower to compile and to run."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.select(*args)

    return numba.float64(numba.boolean, numba.float64, numba.float64), build


@intrinsic
def fma(typing: Any, a: Any, b: Any, c: Any) -> Any:
    """a * b + c with one rounding, on every processor."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.fma(*args)

    return numba.float64(numba.float64, numba.float64, numba.float64), build


@intrinsic
def call_stage(typing: Any, address: Any, rows: Any, const: Any, table: Any, lanes: Any) -> Any:
    """Calls a stage by its address, so that the loops around it are compiled once for all models."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        pointer = ir.DoubleType().as_pointer()
        kind = ir.FunctionType(ir.VoidType(), [pointer, pointer, pointer, args[4].type])
        data = [context.make_array(signature.args[k])(context, builder, args[k]).data for k in (1, 2)]
        builder.call(builder.inttoptr(args[0], kind.as_pointer()), [*data, builder.inttoptr(args[3], pointer), args[4]])
        return context.get_dummy_value()

    return numba.void(numba.int64, rows, const, numba.int64, numba.intp), build


@intrinsic
def tally(typing: Any, row: Any, count: Any, totals: Any) -> Any:
    """Folds `count` values, a multiple of 8, into 8 running minima, maxima, sums and sums of squares.

    The compiler may not vectorise such reductions by itself, because that changes the order of the additions.
    """

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector = ir.VectorType(ir.DoubleType(), 8).as_pointer()
        source, target = (
            builder.bitcast(context.make_array(signature.args[k])(context, builder, args[k]).data, vector)
            for k in (0, 2)
        )
        slots = [builder.gep(target, [args[1].type(k)]) for k in range(4)]
        low, high, total, squares = cells = [
            cgutils.alloca_once_value(builder, builder.load(s, align=8)) for s in slots
        ]
        with cgutils.for_range(builder, builder.lshr(args[1], args[1].type(3))) as loop:
            x = builder.load(builder.gep(source, [loop.index]), align=8)
            for cell, beats in ((low, "<"), (high, ">")):
                best = builder.load(cell)
                builder.store(builder.select(builder.fcmp_ordered(beats, best, x), best, x), cell)
            builder.store(builder.fadd(builder.load(total), x), total)
            builder.store(builder.fadd(builder.load(squares), builder.fmul(x, x)), squares)
        for cell, slot in zip(cells, slots):
            builder.store(builder.load(cell), slot, align=8)
        return context.get_dummy_value()

    return numba.void(row, numba.intp, totals), build
