"""Routines as the formulas of a spreadsheet, in which an error stands for NaN."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from symmech.kernels.expression_printer import InfixPrinter
from symmech.kernels.graph import LOGICAL, Graph, Value
from symmech.kernels.procedure import Label
from symmech.tolerances import DISCRIMINANT_GROWTH

_FORMS = {
    "select": "IF({0}, {1}, {2})",
    "require": "IF({0}, 0, NA())",
    "checked": "({0} + {1})",
    "atan2": "IF(AND({0} = 0, {1} = 0), 0, ATAN2({1}, {0}))",
    "dips": "IFERROR(1 * AND({1} < {0}, {1} <= {2}, MIN({0}, {2}) > 0, {growth} * {1} < MAX({0}, {2})), 0)",
    "rint": "ROUND({0}, 0)",
    "&": "AND({0}, {1})",
    "|": "OR({0}, {1})",
    "not": "NOT({0})",
    # A comparison with NaN is false, where an error would spread.
    "<": "IFERROR({0} < {1}, FALSE)",
    "<=": "IFERROR({0} <= {1}, FALSE)",
    "==": "IFERROR({0} = {1}, FALSE)",
    "!=": "IFERROR({0} <> {1}, TRUE)",
}
_FUNCTIONS = {"floor": "INT", "modulo": "MOD", "minimum": "MIN", "maximum": "MAX", "log": "LN", "pow": "POWER"}


class CellPrinter(InfixPrinter):
    """Prints a routine as the formulas of cells.

    `cells` gives each variable's reference. `look_up(op, row, detail)` reads a table.
    """

    def __init__(self, graph: Graph, cells: Mapping[int, Label], look_up: Callable[[str, str, int], str]) -> None:
        super().__init__(graph, (), {})
        self.names, self.look_up = dict(cells), look_up

    def expression(self, value: Value) -> tuple[str, int]:
        op, args, detail, _ = self.graph[value]
        if op in LOGICAL and args:
            return self.call(op, [self.text(arg)[0] for arg in args], detail), 0
        return super().expression(value)

    def literal(self, constant: object) -> str:
        if not isinstance(constant, float):
            return "TRUE" if constant else "FALSE"
        return (
            "NA()"
            if constant != constant
            else repr(1e300 if math.isinf(constant) else constant).upper().removesuffix(".0")
        )

    def call(self, op: str, args: list[str], detail: object) -> str:
        if isinstance(detail, int):
            return self.look_up(op, args[0], detail)
        if op in _FORMS:
            return _FORMS[op].format(*args, growth=DISCRIMINANT_GROWTH)
        return f"{_FUNCTIONS.get(op, op.upper())}({', '.join(args)})"
