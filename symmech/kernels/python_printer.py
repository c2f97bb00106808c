"""Routines as Python for numba."""

from __future__ import annotations

import keyword
from collections.abc import Iterator, Sequence

from symmech.kernels.graph import LIBRARY
from symmech.kernels.layout import MOST_ITERATIONS
from symmech.kernels.routine import Loop
from symmech.kernels.source_printer import COMMON_WORDS, WIDTH, SourcePrinter, indented, printable


class PythonPrinter(SourcePrinter):
    """Prints a routine as a Python function for numba."""

    COMMENT = "# {}"
    NAN, INFINITY, TRUTHS = "math.nan", "math.inf", ("False", "True")
    NAME = "[A-Za-zΑ-ΡΣ-Ωα-ωÀ-ÖØ-öø-ÿ][A-Za-zΑ-ΡΣ-Ωα-ωÀ-ÖØ-öø-ÿ0-9_]*"
    KEYWORDS = frozenset(keyword.kwlist)
    RESERVED = COMMON_WORDS | KEYWORDS | {"math", "np", "int", "range", "TABLE"}
    OPERATORS = {"not": "not "}
    FUNCTIONS = {name: f"np.{name}" for name in (*LIBRARY, "sqrt", "floor", "rint", "sign")} | {"pow": "np.power"}
    FUNCTIONS |= {f"a{name}": f"np.arc{name}" for name in ("sinh", "cosh", "tanh")}

    @classmethod
    def remark(cls, text: str) -> str:
        return printable(text).replace("\\", "\\\\").replace('"', "'")

    @classmethod
    def string(cls, text: str) -> str:
        return f'"{text}"' if cls.remark(text) == text else repr(text)

    def call(self, op: str, args: list[str], detail: object) -> str:
        if op in ("entry", "node"):
            return f"TABLE[{detail} + int({args[0]})]" if op == "entry" else f"nodes[int({args[0]}), {detail}]"
        return super().call(op, args, detail)

    def inputs(self, nodes: Sequence[int]) -> Iterator[str]:
        """Unpacks each argument in one statement."""
        sources = self.routine.inputs
        for argument in dict.fromkeys(sources[node].argument for node in nodes if node in sources):
            read = self.routine.reads(argument)
            if None in read:
                yield f"{self.names[read[None]].name} = {argument}"
                continue
            count = 1 + max(place or 0 for place in read)
            names = ", ".join(self.names[read[place]].name if place in read else "_" for place in range(count))
            whole = argument == "p" and count == len(self.fields)
            source = f"{argument}[0]" if count == 1 else argument if whole else f"{argument}[:{count}]"
            yield from self.folded(f"({names}) = {source}" if len(names) > WIDTH - 16 else f"{names} = {source}")

    def loop(self, loop: Loop, names: list[str], body: list[str], updates: list[str]) -> Iterator[str]:
        yield from self.assignments(loop.variables, loop.starts)
        yield f"for _ in range({MOST_ITERATIONS}):"
        yield from indented([*body, *updates, *self.folded(f"if not ({self.text(loop.again)[0]}):"), "    break"])
