"""The force method's section forces, and its coefficients δij as worked integrals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sympy import Expr, S, cos, sin

from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.mechanics.workings import BarShown, CompatibilityWorkings
from symmech.model.joints import MZ
from symmech.report.document import EQUATION_WIDTH, TEXT_WIDTH, Block, Equations, TableBlock, Text, display, say
from symmech.report.draft import Draft
from symmech.report.typesetting.boxes import EQUALS, THIN, join
from symmech.report.typesetting.lines import MARGIN, Equation, in_chunks, lay_out
from symmech.report.typesetting.printer import Printer, Term
from symmech.report.typesetting.statements import Definition
from symmech.report.worked.integrals import Integrals, MohrTerm, Strain
from symmech.report.worked.polynomials import expanded, size, tidy
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.step import Name, Stage, Topic

# The main text works so many integrals, and lists so many coefficients. The rest goes to the appendix.
_MOST_INTEGRALS, _MOST_COEFFICIENTS = 18, 70
# With few redundants it works all coefficients, unless they fill more than three pages. In letters and numbers:
_THREE_PAGES, _INTEGRAL_SIGN = 1800, 6
# Equal integrals of different bars are counted instead of repeated, once a coefficient has more than so many.
_FEW_INTEGRALS = 4
_MOST_ROWS, _FEW_REDUNDANTS = 14, 4
_GENERAL = (("N", "EA"), ("V_y", r"\kappa GA"), ("V_z", r"\kappa GA"), ("T", "GJ"), ("M_y", "EI_y"), ("M_z", "EI_z"))


@dataclass(frozen=True)
class Coefficient:
    """A flexibility coefficient δij with its integrals, where j = 0 is the loaded case."""

    i: int
    j: int
    quantity: NamedQuantity
    terms: list[MohrTerm]


def coefficient(system: CompatibilityWorkings, i: int, j: int) -> NamedQuantity:
    """Returns δij. The matrix is symmetric, so δji has the same symbol."""
    i, j = (j, i) if 0 < j < i else (i, j)
    return NamedQuantity(Name("delta", i, j), system.delta[i - 1][j - 1] if j else system.load_terms[i - 1])


def section_forces(draft: Draft, system: CompatibilityWorkings, integrals: Integrals) -> Iterator[Block]:
    """Prints them as a table with a column for each case, or if that is too large as equations."""
    strains, cases = integrals.strains, range(len(system.cases))
    rows: list[list[Text]] = [[[draft.notation.written(s.name).box]] for s in strains]
    if len(strains) <= _MOST_ROWS and len(cases) <= 8:
        yield from draft.equations(draft.solution.prepare(force for strain in strains for force in strain.cases))
        cells = [[draft.inline(along(draft, strain.bar, force)) for force in strain.cases] for strain in strains]
        if sum(max(3.2, *(join(cell).width for cell in column)) + 1.2 for column in zip(*cells)) < TEXT_WIDTH - 12:
            parts: list[Text] = [["–".join(s.bar.points) if s.bar else s.name.index[0]] for s in strains]
            head: list[Text] = [["Part"], ["Force"], *([f"Case\u00a0{case}"] for case in cases)]
            yield TableBlock(head, [[part, *row, *own] for part, row, own in zip(parts, rows, cells)])
            return

    def listed(case: int) -> Iterator[Block]:
        forces = [(s, s.cases[case]) for s in strains if s.cases[case] != 0]
        yield from draft.equations(draft.solution.prepare(force for _, force in forces))
        named = (NamedQuantity(s.name.of_case(str(case)), along(draft, s.bar, force)) for s, force in forces)
        lines = [
            Definition(Topic(Stage.UNIT_LOADS), draft.notation.result(pair.name, pair.value), pair.value)
            for pair in named
        ]
        yield from draft.equations(lines, explain=False, numbers=False)

    if len(cases) <= 4:
        for case in cases:
            if blocks := list(listed(case)):
                yield from [say(f"In case {case}, those that are not zero are"), *blocks]
    else:
        where = draft.postpone("Section forces", lambda: [block for case in cases for block in listed(case)])
        yield say("@ lists the section forces, case by case.", where)


def along(draft: Draft, bar: BarShown | None, function: Expr) -> Expr:
    """Returns it with the printed symbol for the place along the bar, and any shorthand for cosines and sines."""
    place = {ALONG: draft.place_along(bool(bar and bar.is_arc))} if function.has(ALONG) else {}
    return function.xreplace(draft.shorthand).xreplace(place)


def _shorthand(draft: Draft, system: CompatibilityWorkings, integrals: Integrals) -> Iterator[Block]:
    """Gives letters to the cosines and sines that fill every integral, if there are many redundants."""
    calls = {call for strain in integrals.strains for force in strain.cases for call in force.atoms(cos, sin)}
    angles = [angle for angle in draft.motion.coordinates if calls & {cos(angle), sin(angle)}]
    statements = []
    for angle in angles if len(system.cuts) > _FEW_REDUNDANTS and len(angles) <= 3 else ():
        for letter, call in ("c", cos(angle)), ("s", sin(angle)):
            draft.shorthand[call], own = draft.solution.abbreviate(
                Name(letter, *draft.notation.names[angle].index), call
            )
            statements += own
    yield from [say("For short,"), *draft.equations(statements)] if statements else []


def flexibility(draft: Draft, system: CompatibilityWorkings, integrals: Integrals) -> Iterator[Block]:
    yield from _definition(draft, system, integrals)
    yield from _shorthand(draft, system, integrals)
    yield say("Bar by bar:" if any(strain.bar for strain in integrals.strains) else "That gives")
    count = range(1, len(system.cuts) + 1)
    pairs = [(i, j) for i in count for j in count[i - 1 :]] + [(i, 0) for i in count]
    quantities = {pair: coefficient(system, *pair) for pair in pairs}
    found = [Coefficient(*pair, q, integrals.terms(*pair)) for pair, q in quantities.items() if q.value != 0]
    draft.solution.declare(c.quantity for c in found)
    examples, room = list[Coefficient](), _MOST_INTEGRALS
    terms = [term for c in found for term, _ in _counted(c.terms)]
    short = sum(size(term.first) + size(term.second) + _INTEGRAL_SIGN for term in terms) <= _THREE_PAGES
    everything = short and (len(system.cuts) <= _FEW_REDUNDANTS or len(terms) <= 2.5 * room)
    for candidate in sorted(found, key=lambda c: (c.i, c.j not in (c.i, 0), c.j != c.i)):
        if (room := room - len(_counted(candidate.terms))) < 0 and examples:
            break
        examples.append(candidate)
    examples = found if everything else examples
    rest = [c for c in found if c not in examples]
    yield from worked_integrals(draft, integrals, examples)
    if rest:
        where = draft.postpone("Flexibility coefficients", lambda: worked_integrals(draft, integrals, rest))
        listed = len(rest) <= _MOST_COEFFICIENTS
        yield say("@ works the others likewise." + " Their results are" * listed, where)
        yield from worked_integrals(draft, integrals, rest, results_only=True) if listed else ()
    if len(found) < len(pairs):
        yield say("The remaining coefficients are zero.")


def mohr_sum(draft: Draft, strains: Sequence[Strain], i: str, j: str) -> str:
    """Returns the work of case i on case j in LaTeX, with a term for each kind of these strains."""
    components = sorted({strain.component for strain in strains if strain.bar}, reverse=True)
    general = [("M", "EI") if c == MZ and draft.model.planar else _GENERAL[c] for c in components]
    terms = [rf"\frac{{{force}^{{({i})}} {force}^{{({j})}}}}{{{rigidity}}}" for force, rigidity in general]
    integrand = rf"\left({' + '.join(terms)}\right)" if len(terms) > 1 else "".join(terms)
    sums = [rf"\sum_{{\mathrm{{bars}}}} \int {integrand} \mathrm{{d}}s"] * bool(terms)
    sums += [rf"\sum_{{\mathrm{{joints}}}} \frac{{R^{{({i})}} R^{{({j})}}}}{{c}}"] * any(not s.bar for s in strains)
    return " + ".join(sums)


def _definition(draft: Draft, system: CompatibilityWorkings, integrals: Integrals) -> Iterator[Block]:
    yield say(
        r"$\delta_{i,j} = \delta_{j,i}$ is the gap that case $j$ opens at cut $i$. By Maxwell and Mohr"
        + ", with $c$ for a joint's stiffness" * any(not s.bar for s in integrals.strains)
        + ","
    )
    yield display(r"\delta_{i,j}", "= " + mohr_sum(draft, integrals.strains, "i", "j"))
    if any(case.imposed != 0 for case in system.cases) or any(bar.loading.strain != 0 for bar in draft.workings.bars):
        yield say(r"$\delta_{i,0}$ also holds the work of case $i$ on the misfits and the free strains.")


def worked_integrals(
    draft: Draft, integrals: Integrals, given: Sequence[Coefficient], results_only: bool = False
) -> Iterator[Block]:
    solution, printer = draft.solution, Printer(draft.notation, EQUATION_WIDTH - MARGIN - 3)
    values = {solution.symbol(c.quantity): integrals.value(c.terms) for c in given}
    parts = (part for c in given for term in c.terms for part in (term.first, term.second, term.rigidity))
    limits = (integrals.limit(term.bar) for c in given for term in c.terms if term.bar)
    yield from draft.equations(solution.prepare([*values.values(), *([] if results_only else [*parts, *limits])]))
    solution.define((c.quantity for c in given), values)
    equations = []
    for entry, (symbol, value) in zip(given, values.items()):
        first, *rest = printer(along(draft, None, value))
        right = [first, *rest]
        if not results_only and any(term.bar for term in entry.terms):
            counted = _counted(entry.terms)
            work = printer.sum(_integral(draft, printer, integrals, term, count) for term, count in counted)
            right = [
                *work,
                replace(EQUALS + first, opens=join(work).width + join(right).width > EQUATION_WIDTH - 5),
                *rest,
            ]
        right += [EQUALS + draft.number(symbol)] if draft.has_numbers else []
        equations.append(Equation(draft.notation[symbol].box, right, "delta" if results_only else None))
    yield from map(Equations, in_chunks(lay_out(equations, EQUATION_WIDTH), 40))


def _counted(terms: Sequence[MohrTerm]) -> list[tuple[MohrTerm, int]]:
    """Returns each distinct integral with how often it occurs, less how often its negative does."""
    if len(terms) <= _FEW_INTEGRALS:
        return [(term, 1) for term in terms]
    firsts: dict[object, MohrTerm] = {}
    counts: Counter[object] = Counter()
    for term in sorted(terms, key=lambda term: str(term.rigidity)):
        forms = [expanded(factor) for factor in (term.first, term.second)]
        first, second = (-1 if form.could_extract_minus_sign() else 1 for form in forms)
        place = (term.bar.extent, term.bar.line.scale, term.bar.is_arc) if term.bar else None
        key = place, frozenset((first * forms[0], second * forms[1])), term.rigidity
        firsts.setdefault(key, replace(term, first=tidy(first * forms[0]), second=tidy(second * forms[1])))
        counts[key] += first * second
    return [(term, counts[key]) for key, term in firsts.items() if counts[key]]


def _integral(draft: Draft, printer: Printer, integrals: Integrals, term: MohrTerm, count: int) -> Term:
    if term.bar is None:
        return printer.term(along(draft, None, count * term.first * term.second / term.rigidity))
    first, second = (along(draft, term.bar, factor) for factor in (term.first, term.second))
    if 1 in (first, second):
        integrand = printer.factor(first * second)
    elif first == second:
        integrand = printer.square(first)
    else:
        head, *tail = printer.factor(second, enclosed=True)
        integrand = [*printer.factor(first, enclosed=True), THIN + head, *tail]
    variable = draft.place_along(term.bar.is_arc)
    head, *tail = printer.integral(integrand, variable, 0, integrals.limit(term.bar))
    factor = abs(count) * draft.solution.rewritten(S(term.bar.line.scale)) / term.rigidity
    return Term(count < 0, [head if factor == 1 else join(printer(factor)) + head, *tail])
