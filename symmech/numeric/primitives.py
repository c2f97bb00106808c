"""The few machine operations that numba has no words for."""

from typing import Any

import numba
from llvmlite import ir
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
def fence(typing: Any) -> Any:
    """Makes stores that went past the caches visible to other threads."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.fence("seq_cst")
        return context.get_dummy_value()

    return numba.void(), build


def reinterpreted(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    return builder.bitcast(args[0], context.get_value_type(signature.return_type))


@intrinsic
def bits_of(typing: Any, x: Any) -> Any:
    return numba.int64(numba.float64), reinterpreted


@intrinsic
def float_of(typing: Any, bits: Any) -> Any:
    return numba.float64(numba.int64), reinterpreted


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
