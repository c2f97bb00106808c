"""Routines for MATLAB and Octave. They work on a column of positions at once."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.kernels.layout import MOST_ITERATIONS
from symmech.kernels.routine import Loop, Source
from symmech.kernels.source_printer import COMMON_WORDS, SourcePrinter, indented, printable

_KEYWORDS = """
    arguments break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments
    endclassdef endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch
    endwhile enumeration events for function global if methods otherwise parfor persistent properties return spmd
    switch try until unwind_protect unwind_protect_cleanup while
"""


class MatlabPrinter(SourcePrinter):
    """Prints a routine for MATLAB and Octave."""

    COMMENT = "% {}"
    ASSIGNMENT = "{} = {};"
    NAN, INFINITY, TRUTHS = "NaN", "Inf", ("false", "true")
    CONTINUATION = " ..."
    COMPLEX = "sqrt", "log", "pow", "acosh", "atanh"  # where C gives NaN, these give a complex number
    NAME = "[A-Za-z][A-Za-z0-9_]{0,62}"
    RESERVED = COMMON_WORDS | {*_KEYWORDS.split(), *TRUTHS, NAN, INFINITY, "TABLE", "table_data", "out", "pass"}
    RESERVED |= {"any", "zeros", "size", "round", "power", "mod", "real_only", "choose", "angle_of", "nargin", "ans"}
    OPERATORS = {"not": "~", "!=": "~=", "*": ".*", "/": "./"}
    FUNCTIONS = {"rint": "round", "pow": "power", "select": "choose", "atan2": "angle_of"}

    @classmethod
    def string(cls, text: str) -> str:
        return "'" + printable(text).replace("'", "''") + "'"

    def read(self, source: Source) -> str:
        if source.argument == "p":
            field = self.fields[source.place or 0]
            return f"p.('{field}')" if field in _KEYWORDS.split() else f"p.{field}"
        return source.argument if source.place is None else f"{source.argument}({source.place + 1})"

    def call(self, op: str, args: list[str], detail: object) -> str:
        if isinstance(detail, int):
            return f"TABLE({detail + 1} + {args[0]})" if op == "entry" else f"nodes(1 + {args[0]}, {detail + 1})"
        text = super().call(op, args, detail)
        return f"real_only({text})" if op in self.COMPLEX else text

    def loop(self, loop: Loop, names: list[str], body: list[str], updates: list[str]) -> Iterator[str]:
        yield from self.assignments(loop.variables, loop.starts)
        yield f"for pass = 1:{MOST_ITERATIONS}"
        yield from indented([*body, *updates, *self.folded(f"if ~any({self.text(loop.again)[0]}), break; end")])
        yield "end"
