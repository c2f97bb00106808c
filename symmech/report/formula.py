"""A `Formula` as LaTeX: for a paper, and for a notebook."""

from __future__ import annotations

from collections.abc import Mapping
from numbers import Real

from sympy import Basic, Symbol

from symmech.errors import SymmechError
from symmech.formulas import Formula
from symmech.report.typesetting.boxes import COMMA, EMPTY, PLUS, QUAD, SPACE, Box, Run, fenced, join, word
from symmech.report.typesetting.lines import MARGIN, Equation, Line, aligned, lay_out
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.report.worked.closed_forms import as_printed

# In ems: the text of the standard classes at 12 pt, the narrowest of their sizes.
PAGE_WIDTH = 32.5
# Journals set their columns in 10 pt.
_EM = 10.0
_NARROWEST = 120


def latex(formula: Formula, width: float | None = None) -> str:
    """Returns one `align*` environment, for a line of so many points."""
    if width is not None and (isinstance(width, bool) or not isinstance(width, Real) or not width >= _NARROWEST):
        raise SymmechError(f"`width` is {width!r}. Give the line's width in points, {_NARROWEST} or more, such as 240.")
    rows = aligned(formula_lines(formula, PAGE_WIDTH if width is None else width / _EM - 0.5))
    return f"\\begin{{align*}}\n{rows}\n\\end{{align*}}"


def formula_lines(
    formula: Formula, width: float, notation: Notation | None = None, result_last: bool = False
) -> list[Line]:
    """Returns lines of `width` ems. A paper gives the result first, and a derivation after its abbreviations."""
    formula = as_printed(formula)
    notation, symbols = notation or Notation(formula.program), dict[Symbol, Symbol]()
    for symbol, name in formula.names.items():
        output = formula.program.outputs.get(next((n for n, given in formula.given.items() if given == symbol), ""))
        value = output.expr if output else _value(formula, symbol)
        symbols[symbol] = notation.result(name, value)
    for symbol in (
        formula.symbol,
        *formula.given.values(),
        *formula.unknowns,
        *(line.symbol for line in formula.where),
    ):
        notation.introduce(symbols.get(symbol, symbol))
    lefts = [notation[symbols.get(s, s)].box for s in (formula.symbol, *(line.symbol for line in formula.where))]
    return _Layout(formula, notation, symbols, width, lefts).lines(result_last)


def _value(formula: Formula, symbol: Symbol) -> Basic:
    """Returns what tells the symbol from others of its name. For the result that is its output's expression."""
    same = (
        o.expr for o in formula.program.outputs.values() if symbol == formula.symbol and o.name == formula.names[symbol]
    )
    return next(same, Symbol(f"formula\t{symbol.name}"))


class _Layout:
    def __init__(
        self, formula: Formula, notation: Notation, symbols: Mapping[Symbol, Symbol], width: float, lefts: list[Box]
    ) -> None:
        self._formula, self._symbols, self._width, self._lefts = formula, symbols, width, lefts
        self._printer = Printer(notation, width)
        if formula.law is not None:
            lefts[0] = self._run(formula.law.lhs)[0]
        self._printer = Printer(notation, width - max(left.width for left in lefts) - MARGIN + 1)

    def lines(self, result_last: bool) -> list[Line]:
        formula = self._formula
        where = [Equation(left, self._run(line.expr)) for left, line in zip(self._lefts[1:], formula.where)]
        if formula.equations:
            unknowns = self._listed([self._run(unknown) for unknown in formula.unknowns])
            solve = word("solves" if len(formula.unknowns) == 1 else "solve")
            where.append(Equation(EMPTY, [*unknowns, SPACE + solve]))
            where += [Equation(EMPTY, self._run(equation)) for equation in formula.equations]
        first, *rest = self._listed([self._run(condition) for condition in formula.conditions]) or [EMPTY]
        holds = [Equation(EMPTY, [word("for") + SPACE + first, *rest])] if formula.conditions else []
        lead = [Equation(EMPTY, [word("where")])] if where else []
        parts = [*where, *self._results(), *holds] if result_last else [*self._results(), *lead, *where, *holds]
        return lay_out(parts, self._width)

    def _results(self) -> list[Equation]:
        formula = self._formula
        if not formula.segments:
            right = self._run(formula.expr if formula.law is None else formula.law.rhs)
            if formula.neglected is not None:
                right.append(PLUS + word("O") + fenced(join(self._run(formula.neglected))))
            if formula.modulo is not None and formula.law is None:
                right.append(SPACE + fenced(word("mod") + SPACE + join(self._run(formula.modulo))))
            return [Equation(self._lefts[0], right)]
        found = []
        for expr, condition in formula.segments:
            first, *rest = [word("otherwise")] if condition == True else self._run(condition)  # noqa: E712
            lead = QUAD if condition == True else QUAD + word("if") + SPACE  # noqa: E712
            found.append(Equation(self._lefts[0], [*self._run(expr), lead + first, *rest]))
        return found

    def _run(self, expr: Basic) -> Run:
        return self._printer(expr.xreplace(self._symbols))

    @staticmethod
    def _listed(runs: list[Run]) -> Run:
        return [box for run in runs[:-1] for box in (*run[:-1], run[-1] + COMMA + SPACE)] + (runs[-1] if runs else [])
