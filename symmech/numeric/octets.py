"""Copies and reductions of a row, eight values at a time.

Written as plain loops, these would cost as much as a four-bar's formulas: the compiler may not reorder a reduction,
and its checks for overlap and leftovers outweigh loops so short.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

from symmech.numeric.jit import inlined

OCTET = ir.VectorType(ir.DoubleType(), 8)


class Octets:
    """Writes the LLVM instructions of one intrinsic."""

    def __init__(self, context: Any, builder: Any, signature: Any, args: Any) -> None:
        self.context, self.builder, self.kinds, self.args = context, builder, signature.args, args

    def at(self, argument: int, index: Any) -> Any:
        data = self.context.make_array(self.kinds[argument])(self.context, self.builder, self.args[argument]).data
        index = ir.IntType(32)(index) if isinstance(index, int) else index
        return self.builder.gep(self.builder.bitcast(data, OCTET.as_pointer()), [index])

    def each(self, count: Any) -> Iterator[tuple[Any, Any]]:
        """The index and the values of each whole octet of the first argument."""
        with cgutils.for_range(self.builder, self.builder.lshr(count, count.type(3))) as loop:
            yield loop.index, self.builder.load(self.at(0, loop.index), align=8)

    def spread(self, number: Any) -> Any:
        first = self.builder.insert_element(OCTET(None), number, ir.IntType(32)(0))
        return self.builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), 8)(None))

    def cell(self, value: Any) -> Any:
        return cgutils.alloca_once_value(self.builder, value)

    def update(self, cell: Any, join: Callable[[Any, Any], Any], value: Any) -> None:
        self.builder.store(join(self.builder.load(cell), value), cell)

    def lesser(self, a: Any, b: Any) -> Any:
        return self.builder.select(self.builder.fcmp_ordered("<", a, b), a, b)

    def greater(self, a: Any, b: Any) -> Any:
        return self.builder.select(self.builder.fcmp_ordered(">", a, b), a, b)

    def across(self, join: Callable[[Any, Any], Any], octet: Any) -> Any:
        for distance in 4, 2, 1:
            order = ir.VectorType(ir.IntType(32), 8)([lane ^ distance for lane in range(8)])
            octet = join(octet, self.builder.shuffle_vector(octet, octet, order))
        return self.builder.extract_element(octet, ir.IntType(32)(0))

    def copy(self, past_caches: bool) -> Any:
        builder, factor, limit = self.builder, self.spread(self.args[3]), self.spread(self.args[4])
        within = self.cell(ir.VectorType(ir.IntType(1), 8)([1] * 8))
        magnitude = cgutils.get_or_insert_function(builder.module, ir.FunctionType(OCTET, [OCTET]), "llvm.fabs.v8f64")
        for index, x in self.each(self.args[2]):
            signed = builder.fadd(builder.fmul(x, factor), OCTET(None))
            store = builder.store(signed, self.at(1, index), align=64 if past_caches else 8)
            if past_caches:
                store.set_metadata("nontemporal", builder.module.add_metadata([ir.IntType(32)(1)]))
            self.update(within, builder.and_, builder.fcmp_ordered("<", builder.call(magnitude, [x]), limit))
        return builder.icmp_unsigned("==", builder.bitcast(builder.load(within), ir.IntType(8)), ir.IntType(8)(255))


@intrinsic
def copy_octets(typing: Any, source: Any, target: Any, count: Any, sign: Any, bound: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return Octets(context, builder, signature, args).copy(past_caches=False)

    return numba.boolean(source, target, numba.intp, numba.float64, numba.float64), build


@intrinsic
def stream_octets(typing: Any, source: Any, target: Any, count: Any, sign: Any, bound: Any) -> Any:
    """Copies past the caches, which spares reading the lines that it overwrites. The target must start on a line."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return Octets(context, builder, signature, args).copy(past_caches=True)

    return numba.boolean(source, target, numba.intp, numba.float64, numba.float64), build


@intrinsic
def lowest_in_octets(typing: Any, row: Any, count: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        octets = Octets(context, builder, signature, args)
        low = octets.cell(OCTET([math.inf] * 8))
        for _, x in octets.each(args[1]):
            octets.update(low, octets.lesser, x)
        return octets.across(octets.lesser, builder.load(low))

    return numba.float64(row, numba.intp), build


@intrinsic
def tally_octets(typing: Any, row: Any, count: Any, totals: Any, afresh: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        octets = Octets(context, builder, signature, args)
        starts = [OCTET([start] * 8) for start in (math.inf, -math.inf, 0.0, 0.0)]
        kept = [builder.load(octets.at(2, slot), align=8) for slot in range(4)]
        cells = [octets.cell(builder.select(args[3], start, old)) for start, old in zip(starts, kept)]
        for _, x in octets.each(args[1]):
            joins = octets.lesser, octets.greater, builder.fadd, builder.fadd
            for cell, join, value in zip(cells, joins, (x, x, x, builder.fmul(x, x))):
                octets.update(cell, join, value)
        for slot, cell in enumerate(cells):
            builder.store(builder.load(cell), octets.at(2, slot), align=8)
        return context.get_dummy_value()

    return numba.void(row, numba.intp, totals, numba.boolean), build


@intrinsic
def tallied(typing: Any, totals: Any) -> Any:
    """The minimum, maximum, sum and sum of squares of all that was tallied."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        octets = Octets(context, builder, signature, args)
        joins = enumerate((octets.lesser, octets.greater, builder.fadd, builder.fadd))
        figures = [octets.across(join, builder.load(octets.at(0, slot), align=8)) for slot, join in joins]
        return context.make_tuple(builder, signature.return_type, figures)

    return numba.types.UniTuple(numba.float64, 4)(totals), build


@inlined
def transfer(source: np.ndarray, target: np.ndarray, count: int, sign: float, bound: float) -> bool:
    """Copies with a sign, which a zero never keeps. Returns whether all magnitudes are below the bound."""
    within = copy_octets(source, target, count, sign, bound)
    for lane in range(count & 7):
        value = target[count - 1 - lane] = source[count - 1 - lane] * sign + 0.0
        within &= abs(value) < bound
    return within


@inlined
def lowest(row: np.ndarray, count: int) -> float:
    low = lowest_in_octets(row, count)
    for lane in range(count & 7):
        low = min(low, row[count - 1 - lane])
    return low


@inlined
def tally(row: np.ndarray, count: int, totals: np.ndarray, afresh: bool) -> None:
    """Folds a row into 32 totals: eight each of minima, maxima, sums and sums of squares."""
    tally_octets(row, count, totals, afresh)
    for lane in range(count & 7):
        value = row[count - 1 - lane]
        totals[0], totals[8] = min(totals[0], value), max(totals[8], value)
        totals[16] += value
        totals[24] += value * value
