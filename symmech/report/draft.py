"""What the chapters share: the notation, the statements by topic, and the appendix that takes their overflow."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from sympy import Expr, Symbol

from symmech.numeric.evaluate import exact_parameters, values
from symmech.report.document import EQUATION_WIDTH, INLINE_WIDTH, Block, Equations, Heading, Paragraph, say, series
from symmech.report.options import Options
from symmech.report.outline import outline
from symmech.report.typesetting.boxes import Box
from symmech.report.typesetting.lines import in_chunks
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.numerals import rounded
from symmech.report.typesetting.printer import Printer
from symmech.report.typesetting.statements import Definition, Iteration, Statement, definition_lines, supporting
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.naming import expressions
from symmech.symbolic.step import Fault, Name, Require, Stage, Topic

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived

# A heading keeps this many routine steps, and this many lines, in the main text.
_FEW_ROUTINE = 8
_MOST_LINES = 22


class Draft:
    def __init__(self, derivation: Derived, options: Options) -> None:
        self.derivation, self.options = derivation, options
        self.model, self.program, self.workings = derivation.model, derivation.program, derivation.workings
        self.parameters = exact_parameters(self.program, options.parameters)
        self.notation = Notation(self.program, options.symbols)
        self.inline = Printer(self.notation, INLINE_WIDTH)
        self.outputs = {name: self.program.outputs[name] for name in options.outputs or self.program.outputs}
        self.auxiliary: list[Block] = []

        workings, everything = self.workings, outline(derivation, self.notation, options.parameters)
        # Rigid bodies may leave the unknowns open. Their values are then no more than a means to the decided outputs.
        self.solved = workings.unknowns if workings.compatibility or not derivation.structure.undetermined else ()
        roots = list(expressions((self.outputs, self.solved, workings.balances, workings.compatibility)))
        roots += [bar.length for bar in workings.bars]
        self.conditions = self._conditions(supporting(everything, roots))
        self.statements = supporting(everything, [*roots, *(step.condition for step in self.conditions)])
        named = (statement for statement in self.statements if not self.notation.names[statement.defines[0]].routine)
        self._topics: dict[Topic, list[Statement]] = {statement.topic: [] for statement in named}
        for statement in self.statements:
            self._topics.setdefault(statement.topic, []).append(statement)
        self._stated: dict[Symbol, Expr] = {}
        self._arithmetic = Arithmetic(30, 1e-24)
        self._values = None if options.at is None else values(self.program, options.at, 30, options.parameters)

    def titles(self, stage: Stage) -> list[str]:
        return [topic.title for topic in self._topics if topic.stage is stage]

    def take(self, stage: Stage, *titles: str) -> list[Statement]:
        """The statements under these titles, or all of the stage that are left. Each is handed out once."""
        topics = {Topic(stage, title) for title in titles or self.titles(stage)}
        taken = [self._topics.pop(topic) for topic in list(self._topics) if topic in topics]
        return taken[0] if len(taken) == 1 else [s for s in self.statements if s.topic in topics and taken]

    def letters(self, given: Iterable[Statement]) -> set[str]:
        defined = {symbol for statement in given for symbol in statement.defines} - self.notation.inlined.keys()
        return {self.notation.names[symbol].letter for symbol in defined}

    def aliases(self, named: Iterable[tuple[Name, Expr]]) -> list[Statement]:
        """Equations for the named values that have no step, because they are zero or equal something earlier."""
        found: list[Statement] = []
        for name, value in named:
            symbol = self.notation.result(name, value)
            if symbol != value and symbol not in self._stated:
                self._stated[symbol] = value
                found.append(Definition(Topic(Stage.RESULTS), symbol, value))
        return found

    def equations(self, given: Sequence[Statement]) -> list[Block]:
        """All of them, here. The equations of an iteration come after the definitions that they use."""
        for place, statement in enumerate(given):
            if isinstance(statement, Iteration):
                inner = supporting(given[place + 1 :], statement.residuals)
                unknowns = series([self.inline(symbol) for symbol in statement.unknowns])
                return [
                    *self.equations(given[:place]),
                    say("The unknowns @ have no closed form. Newton's method finds them from", unknowns),
                    *self._displayed([statement]),
                    *([say("in which"), *self._displayed(inner)] if inner else []),
                    *self._then([s for s in given[place + 1 :] if s not in inner]),
                ]
        return self._displayed(given)

    def essentials(self, title: str, given: Sequence[Statement], most: int = _MOST_LINES) -> list[Block]:
        """As much as suits the main text. The rest goes to the appendix under `title`."""
        residuals = [f for statement in given if isinstance(statement, Iteration) for f in statement.residuals]
        closure = set(supporting(given, residuals)) if residuals else set()
        routine = [s for s in given if self._is_routine(s.defines[0]) and s not in closure]
        if len(routine) <= _FEW_ROUTINE and _height(whole := self.equations(given)) <= most + 2 * len(closure):
            return whole
        aside = set(routine)
        named = self.equations([statement for statement in given if statement not in aside])
        if routine and named and _height(named) <= most + 2 * len(closure):
            where = self.set_aside(title, self.equations(routine))
            return [*named, say("The auxiliary quantities are defined in @.", where)]
        return [say("The steps are written out in @.", self.set_aside(title, self.equations(given)))]

    def set_aside(self, title: str, blocks: Sequence[Block]) -> str:
        """Adds to the first appendix, and says where."""
        self.auxiliary += [Heading(2, title), *blocks]
        return f"Appendix A.{sum(isinstance(block, Heading) and block.level == 2 for block in self.auxiliary)}"

    def number(self, symbol: Symbol) -> Box:
        """At the worked position."""
        return rounded(float(self._arithmetic.value(self._stated.get(symbol, symbol), self._values or {})), 6)

    def _is_routine(self, symbol: Symbol) -> bool:
        return self.notation.names[symbol].routine and symbol not in self.notation.inlined

    def _displayed(self, given: Sequence[Statement]) -> list[Block]:
        lines = definition_lines(given, self.notation, EQUATION_WIDTH, number=self.number if self._values else None)
        return [Equations(chunk) for chunk in in_chunks(lines, 40)]

    def _then(self, given: Sequence[Statement]) -> list[Block]:
        blocks = self.equations(given)
        return [say("With that solution,"), *blocks] if blocks and not isinstance(blocks[0], Paragraph) else blocks

    def _conditions(self, shown: Sequence[Statement]) -> list[Require]:
        """Those that say something about the machine, and not about rounding or a sensible parameter."""
        defined = {symbol for statement in shown for symbol in statement.defines}
        return [
            step
            for step in self.program.steps
            if isinstance(step, Require)
            and step.fault in (Fault.ASSEMBLY, Fault.LOCKING, Fault.CAUTION, Fault.RANGE)
            and (not step.protects or not defined.isdisjoint(step.protects))
        ]


def _height(blocks: Iterable[Block]) -> int:
    return sum(len(block.lines) for block in blocks if isinstance(block, Equations))
