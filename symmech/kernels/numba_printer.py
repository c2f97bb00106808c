"""The blocks of a schedule as numba source: a plain function of formulas for each, and a loop that feeds it."""

from __future__ import annotations

import keyword
import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from symmech.kernels.expression_printer import ExpressionPrinter
from symmech.kernels.graph import ELEMENTARY, LIBRARY, Level
from symmech.kernels.layout import NOT_FINITE, STATUS
from symmech.kernels.procedure import Opcode, Statement
from symmech.kernels.schedule import Block, Part

BLOCK_OPERATIONS = 130  # numba's time grows faster than a function's length


class BlockText(NamedTuple):
    """One block as numba source.

    The loop reads `constants` once, passes `arguments`, and puts the `results` into `targets`.
    """

    name: str
    once: bool  # it works out constants, and has no lanes
    parameters: list[str]
    lines: list[str]
    results: list[str]
    constants: dict[str, str]
    arguments: list[str]
    targets: list[str]


def one_line(text: str) -> str:
    """Returns text that cannot leave a comment or a docstring."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text)
    return shown.replace("\\", "\\\\").replace('"', "'")


class NumbaPrinter(ExpressionPrinter):
    """Prints the blocks of a schedule as numba source."""

    RESERVED = frozenset({*keyword.kwlist, *ELEMENTARY, "np", "math", "abs", "range", "select", "require"})
    RESERVED |= {"status", "caution", "work", "count", "i", "TABLE", "ROWS", "LANES", "GRAIN"}
    OPERATORS = {"not": "not "}
    FUNCTIONS = {name: f"np.{name}" for name in (*LIBRARY, "sqrt", "floor", "rint")} | {"pow": "np.power"}
    FUNCTIONS |= {f"a{name}": f"np.arc{name}" for name in ("sinh", "cosh", "tanh")}

    def literal(self, constant: object) -> str:
        return f"math.{constant}" if isinstance(constant, float) and not math.isfinite(constant) else repr(constant)

    def call(self, op: str, args: list[str], detail: object) -> str:
        return f"TABLE[{detail} + np.int32({args[0]})]" if op == "entry" else super().call(op, args, detail)

    def blocks(self) -> Iterator[BlockText]:
        counts, taken = Counter[str](), {label.name for label in self.names.values()}
        for block in self.schedule.blocks:
            stages = Counter(statement.topic.stage.name.lower() for statement in block.statements if statement.topic)
            stem = "constants" if block.part is Part.SETUP else max(stages, key=stages.__getitem__, default="results")
            counts[stem] += 1
            name = f"{stem}_{counts[stem]}"
            while name in taken:
                name += "_"
            yield self.block(name, block)

    def block(self, name: str, block: Block) -> BlockText:
        once, topic, lines = block.part is Part.SETUP, None, list[str]()
        sources: dict[str, str] = {}  # by the name in the function
        results: dict[str, str] = {}  # by the place in the buffer
        known: set[int] = set()
        delivered = []
        for statement in block.statements:
            node = statement.value
            if self.schedule.is_stored(statement):
                continue
            sources |= {self.names[n].name: self.place(n) for n in self.schedule.reads(statement) if n not in known}
            if statement.topic not in (None, topic):
                lines += [""] * bool(lines) + [f"# {one_line(str(topic := statement.topic))}"]
            if statement.action is Opcode.COMPUTE:
                known.add(node)
                lines.append(f"{self.names[node].name} = {self.expression(self.names[node].sign * node)[0]}")
                results |= {self.place(node): self.names[node].name} if node in self.schedule.places else {}
            elif statement.action is Opcode.CHECK:
                status, cell = self.status(statement, once)
                sources[status], results[cell] = cell, status
                lines.append(
                    f"{status} = require({status}, {self.text(node)[0]}, {statement.target}){self.remark(statement)}"
                )
            elif statement.action is Opcode.OUTPUT:
                results[_cell(self.schedule.rows + statement.target)] = f"{self.text(node)[0]} + 0.0"
                delivered += [] if abs(node) in self.schedule.procedure.covered else [self.text(node)[0]]
            else:
                results[_cell(statement.target)] = self.text(node)[0]
        if delivered:
            sources["status"], results[_cell(STATUS)] = _cell(STATUS), "status"
            total = " + ".join(dict.fromkeys(text.removeprefix("-") for text in delivered))
            lines.append(f"status = require(status, abs({total}) < math.inf, {NOT_FINITE})")
        constants = {name: cell for name, cell in sources.items() if not once and "LANES" not in cell}
        arguments = [name if name in constants else cell for name, cell in sources.items()]
        return BlockText(name, once, list(sources), lines, list(results.values()), constants, arguments, list(results))

    def status(self, check: Statement, once: bool) -> tuple[str, str]:
        """Returns the variable that a check lowers, and its place."""
        caution, first = once and check.target > NOT_FINITE, len(self.schedule.procedure.program.parameters)
        return "caution" if caution else "status", f"work[{first + caution}]" if once else _cell(STATUS)

    def remark(self, check: Statement) -> str:
        failed = self.schedule.procedure.requirements[check.target % NOT_FINITE - 1 :][:1]
        return f"  # or else: {one_line(failed[0].message)[:80].rstrip()}" if failed else ""

    def place(self, node: int) -> str:
        place = self.schedule.places[node]
        return _cell(place) if self.graph[node].level is Level.VARYING else f"work[{place}]"


def _cell(row: int) -> str:
    return f"work[i + {row} * LANES]"
