"""From an output, or any expression of the steps, to its `Formula`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from sympy import Basic, Expr, Symbol

from symmech.formulas.closed import closed_form
from symmech.formulas.record import Formula
from symmech.mechanics.derived import Derived
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Name


def formula(
    derived: Derived,
    name: str,
    values: Mapping[str, object] | None = None,
    using: Iterable[str] = (),
    assume: Iterable[Basic] = (),
    quick: bool = False,
) -> Formula:
    """One output as a short result with its "where" lines. A `quick` search gives up early on a large one."""
    output = derived.program.output(name)
    symbol = Symbol(name.replace(".", "_"))
    return Formula(symbol, closed_form(derived.program, name, values or {}), {symbol: output.name}, derived.program)


def formula_of(derived: Derived, expr: Expr, name: Name, quick: bool = False) -> Formula:
    """The formula of any expression of the steps' symbols, the parameters and the position."""
    program = replace(derived.program, outputs={name.letter: Output(expr, Quantity.RATIO, name)})
    return formula(replace(derived, program=program), name.letter, quick=quick)
