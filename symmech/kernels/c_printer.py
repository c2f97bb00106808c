"""Routines as C99."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator

from symmech.kernels.layout import MOST_ITERATIONS
from symmech.kernels.routine import Loop, Source
from symmech.kernels.source_printer import COMMON_WORDS, WIDTH, SourcePrinter, indented, printable

# The header may be read by C++, and after the usual headers with their macros.
_KEYWORDS = """
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const constexpr
    continue decltype default delete do double else enum explicit export extern false float for friend goto if inline
    int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public register
    requires restrict return short signed sizeof static struct switch template this throw true try typedef typeid
    typename typeof union unsigned using virtual void volatile while xor xor_eq
    NAN INFINITY NULL EOF BUFSIZ HUGE HUGE_VAL HUGE_VALF HUGE_VALL MAXFLOAT DOMAIN SING OVERFLOW UNDERFLOW
    FP_NAN FP_ZERO FP_NORMAL FP_INFINITE FP_SUBNORMAL M_E M_PI M_PI_2 M_PI_4 M_1_PI M_2_PI M_LN2 M_LN10 M_LOG2E
    M_LOG10E M_SQRT2 M_SQRT1_2 M_2_SQRTPI errno i386 linux math_errhandling size_t stderr stdin stdout unix
"""


class CPrinter(SourcePrinter):
    """Prints a routine as C99."""

    COMMENT = "/* {} */"
    ASSIGNMENT = "{} = {};"
    NAN, INFINITY = "NAN", "INFINITY"
    KEYWORDS = frozenset(_KEYWORDS.split())
    RESERVED = COMMON_WORDS | KEYWORDS | {"fabs", "sine", "cosine", "angle_of", "choose", "TABLE", "OUTPUTS"}
    RESERVED |= {
        "n",
        "i",
        "pass",
        "positions",
        "out",
        "width",
        "next",
        "sum",
        "missing",
        "turned",
        "BELOW",
        "ABOVE",
        "COLUMNS",
    }
    OPERATORS = {"not": "!"}
    FUNCTIONS = {"abs": "fabs", "sin": "sine", "cos": "cosine", "atan2": "angle_of", "select": "choose"}

    @classmethod
    def remark(cls, text: str) -> str:
        """Parts the marks that would open or close a comment, or make a trigraph."""
        return re.sub(r"(?<=/)(?=\*)|(?<=\*)(?=/)|(?<=\?)(?=\?)|(?<=\\)$", " ", printable(text))

    @classmethod
    def string(cls, text: str) -> str:
        plain = (chr(byte) if 32 <= byte < 127 and byte not in b'"\\?' else f"\\{byte:03o}" for byte in text.encode())
        return f'"{"".join(plain)}"'

    def read(self, source: Source) -> str:
        return f"p->{self.fields[source.place or 0]}" if source.argument == "p" else super().read(source)

    def define(self, name: str, text: str) -> str:
        return f"const double {name} = {text};"

    def call(self, op: str, args: list[str], detail: object) -> str:
        if op in ("entry", "node"):
            return (
                f"TABLE[{detail} + (int)({args[0]})]"
                if op == "entry"
                else f"nodes[(int)({args[0]}) * width + {detail}]"
            )
        return super().call(op, args, detail)

    def loop(self, loop: Loop, names: list[str], body: list[str], updates: list[str]) -> Iterator[str]:
        yield from (f"double {start}" for start in self.assignments(loop.variables, loop.starts))
        yield from textwrap.wrap(f"double {', '.join(names)};", WIDTH, subsequent_indent="    ")
        yield f"for (int pass = 0; pass < {MOST_ITERATIONS}; pass++) {{"
        yield from indented([*body, *updates, *self.folded(f"if (!({self.text(loop.again)[0]})) break;")])
        yield "}"
