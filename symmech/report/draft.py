"""What the chapters share: the notation, what the reader knows so far, and the appendix that takes their overflow."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

from sympy import Expr, Symbol

from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.numeric.evaluate import exact_parameters, values
from symmech.report.description import Description
from symmech.report.document import EQUATION_WIDTH, INLINE_WIDTH, Block, Equations, say, series
from symmech.report.glossary import HAT, meaning
from symmech.report.options import ReportOptions
from symmech.report.typesetting.boxes import Box
from symmech.report.typesetting.lines import in_chunks
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.numerals import rounded
from symmech.report.typesetting.printer import Printer
from symmech.report.typesetting.statements import (
    Definition,
    Iteration,
    Relation,
    Statement,
    definition_lines,
    supporting,
)
from symmech.report.worked.closed_forms import ClosedForms
from symmech.report.worked.motion import WorkedMotion
from symmech.report.worked.sections import Sections
from symmech.report.worked.solution import NamedQuantity, WorkedSolution
from symmech.symbolic.arithmetic import Arithmetic
from symmech.symbolic.step import Name
from symmech.tolerances import PRINTED_ZERO

if TYPE_CHECKING:
    from symmech.plots.illustrations import Illustrator

# In letters and numbers, about a third of a page. A longer solution goes to the appendix.
MOST_EFFORT = 260


@dataclass(frozen=True)
class Postponed:
    """A part of the first appendix. It is written after the main text, which therefore cannot rest on it."""

    title: str
    write: Callable[[], Iterable[Block]]


class Draft:
    """A chapter is a function that takes the draft and yields blocks. To print results it needs only `solved`."""

    def __init__(self, derivation: Derived, options: ReportOptions) -> None:
        self.derivation, self.options = derivation, options
        self.model, self.program, self.workings = derivation.model, derivation.program, derivation.workings
        self.parameters = exact_parameters(self.program, options.parameters)
        self.notation = Notation(self.program, options.symbols)
        self.inline = Printer(self.notation, INLINE_WIDTH)
        self.description = Description(self.model, self.inline, options.units, plotted=options.figures)
        self.outputs = {name: self.program.outputs[name] for name in options.outputs or self.program.outputs}
        self.solution = WorkedSolution(self.program, self.notation, options.parameters)
        self.motion = WorkedMotion(derivation, self.solution)
        self.closed_forms = ClosedForms(derivation, self.solution)
        self.sections = Sections(derivation, self.solution)
        # Rigid bodies may leave the unknowns open. Their values are then no more than a means to the decided outputs.
        decided = self.workings.compatibility or not derivation.structure.undetermined
        self.unknowns = [NamedQuantity(x.name, x.value) for x in self.workings.unknowns if decided]
        self.has_numbers = options.at is not None
        self.shorthand: dict[Expr, Expr] = {}
        self.illustrator: Illustrator | None = None
        self._explained = {"", HAT}
        self.postponed: list[Postponed] = []
        self._arithmetic = Arithmetic(30, PRINTED_ZERO)
        found = values(self.program, options.at, 30, options.parameters) if self.has_numbers else {}
        self._values = {symbol: self._arithmetic.context.mpf(value) for symbol, value in found.items()}

    def named(self, *outputs: str) -> list[NamedQuantity]:
        """Returns those of these outputs that the derivation has."""
        return [NamedQuantity(found.name, found.expr) for name in outputs if (found := self.program.outputs.get(name))]

    def solved(
        self,
        title: str,
        quantities: Sequence[NamedQuantity],
        formulas: Mapping[Symbol, Expr] | None = None,
        adopt: bool = True,
        most: int = MOST_EFFORT,
    ) -> list[Block]:
        """Prints their equations, with whatever these need. More than `most` goes to the appendix, under `title`.

        `formulas` and `adopt` are those of `WorkedSolution.define`.
        """
        stepwise = [q.value for q in quantities if self.solution.symbol(q) not in (formulas or {})]
        if self.solution.effort(stepwise) <= most:
            return self.equations(self.solution.define(quantities, formulas, adopt))
        symbols = self.solution.declare(quantities)
        where = self.postpone(title, lambda: self.equations(self.solution.define(quantities, formulas)))
        return [say("@ works out @.", where, self.listing(symbols) if len(symbols) <= 4 else "the solution")]

    def postpone(self, title: str, write: Callable[[], Iterable[Block]]) -> str:
        """Adds to the first appendix, and says where."""
        self.postponed.append(Postponed(title, write))
        return f"Appendix A.{len(self.postponed)}"

    def equations(self, given: Sequence[Statement], explain: bool = True, numbers: bool = True) -> list[Block]:
        """Prints the statements, and says what their letters mean if these are new."""
        blocks = self._blocks(given, numbers and self.has_numbers)
        names = ((self.notation.names[symbol], s.topic.stage) for s in given if explain for symbol in s.defines)
        new = [
            sentence for sentence in dict.fromkeys(meaning(*pair) for pair in names) if sentence not in self._explained
        ]
        self._explained.update(new)
        return [*blocks, say(" ".join(new))] if new else blocks

    def _blocks(self, given: Sequence[Statement], numbers: bool) -> list[Block]:
        """Prints the statements, with an iteration's equations after the definitions that these use."""
        for place, statement in enumerate(given):
            if isinstance(statement, Iteration):
                inner = supporting(given[place + 1 :], statement.residuals)
                rest = self._blocks([later for later in given[place + 1 :] if later not in inner], numbers)
                return [
                    *self._blocks(given[:place], numbers),
                    say("There is no closed form for @." + " With" * bool(inner), self.listing(statement.unknowns)),
                    *self._blocks(inner, numbers),
                    say("Newton's method solves"),
                    *self._displayed([statement], numbers),
                    *([say("With that solution,"), *rest] if rest and isinstance(rest[0], Equations) else rest),
                ]
        runs = groupby(given, key=lambda statement: isinstance(statement, Relation))
        return [block for _, run in runs for block in self._displayed(list(run), numbers)]

    def listing(self, exprs: Iterable[Expr]) -> list[str | Box]:
        """Writes a list such as "a, b and c"."""
        *parts, last = [self.inline(expr) for expr in exprs]
        return [*series(parts), " and ", *last] if parts else list(last)

    def place_along(self, on_arc: bool) -> Symbol:
        """Returns the variable of integration along a bar."""
        letters = ("psi", "chi") if on_arc else ("x", "s", "xi")
        taken = {symbol.name for symbol in self.parameters}
        return self.notation.result(Name(next((x for x in letters if x not in taken), letters[0])), ALONG)

    def in_steps(self, expr: Expr) -> Expr:
        """Returns a rewritten expression in the steps' own symbols, so that it can be evaluated."""
        while own := {s: self.solution.values[s] for s in expr.free_symbols & self.solution.values.keys()}:
            expr = expr.xreplace(own)
        return expr

    def in_parameters(self, constant: Expr) -> Expr:
        """Returns a constant of the steps without the symbols that the text has given to its parts."""
        constant = self.solution.opened(constant)
        for known in reversed(self.solution.definitions.values()):
            constant = constant.xreplace({known.symbol: known.expr}) if isinstance(known, Definition) else constant
        return constant

    def value(self, expr: Expr) -> float:
        """Returns the number at the worked position."""
        return float(self._arithmetic.value(self.in_steps(expr), self._values))

    def number(self, expr: Expr) -> Box:
        return rounded(self.value(expr), 6)

    def _displayed(self, given: Sequence[Statement], numbers: bool) -> list[Block]:
        lines = definition_lines(given, self.notation, EQUATION_WIDTH, number=self.number if numbers else None)
        return [Equations(chunk) for chunk in in_chunks(lines, 40)]
