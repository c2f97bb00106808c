"""The first page: the sketch, the data with their units, the result formulas and the peaks."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from sympy import Symbol, tan

from symmech.errors import listing
from symmech.formulas import Formula
from symmech.report import peaks, pictures
from symmech.report.document import Block, Figure, Heading, TableBlock, Text, say, series
from symmech.report.draft import Draft
from symmech.report.parameters import ANGLE, roles
from symmech.report.typesetting.numerals import rounded
from symmech.report.typesetting.statements import Definition, Relation, Statement, supporting
from symmech.report.worked.closed_forms import conditions
from symmech.report.worked.polynomials import size
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.program import Quantity

# How many parameters fit beside the sketch, and how many formulas and peaks below it.
_MOST_BESIDE, _MOST_FORMULAS, MOST_PEAKS = 14, 6, 8
# The longest closed form, in operations, and the room for worked steps, in letters and numbers.
_LONGEST, _ROOM = 45, 170


def overview(draft: Draft, found: peaks.Peaks, formulas: bool = True, most_peaks: int = MOST_PEAKS) -> Iterator[Block]:
    yield from _data(draft)
    if formulas and (blocks := list(result_formulas(draft))):
        yield Heading(3, "Result formulas")
        yield from blocks
    yield Heading(3, "Peaks" if draft.program.swept else "Values")
    if found.rows:
        yield from [peaks.span(draft, found)] if draft.program.swept else []
        yield peaks.table(draft, found, list(found.rows)[:most_peaks])
    yield from found.notes


def result_formulas(draft: Draft) -> Iterator[Block]:
    """The chief results: as closed forms where these are short, and otherwise as the text has derived them."""
    solution, chief = draft.solution, dict(islice(_chief_results(draft), 2 * _MOST_FORMULAS))
    laws = {name: law for name, quantity in chief.items() if (law := _law(draft, solution.symbol(quantity)))}
    closed = _closed(draft, {name: quantity for name, quantity in chief.items() if name not in laws})
    worked = _worked(draft, {name: quantity for name, quantity in chief.items() if name not in (*laws, *closed)})
    steps = supporting(list(dict.fromkeys(solution.definitions.values())), worked.values())
    defined = {symbol for step in steps for symbol in step.defines}
    names = [name for name in chief if name in (*laws, *closed, *worked)]
    if not names:
        return
    shown = [
        (solution.symbol(chief[name]), formula)
        for name, formula in closed.items()
        if solution.symbol(chief[name]) not in defined
    ]
    statements = draft.closed_forms.statements(shown, laws=True)
    where, results = statements[: len(statements) - len(shown)], statements[len(statements) - len(shown) :]
    holds = series([draft.inline(condition) for condition in conditions(formula for _, formula in shown)])
    yield say(
        "For @@" + (", with" if where else ":"), listing(names, _MOST_FORMULAS), [", where ", *holds] if holds else []
    )
    yield from [*draft.equations(where, explain=False), say("they are")] if where else []
    yield from draft.equations([*laws.values(), *results, *steps], explain=False)
    if missing := [name for name in peaks.drives(draft) if name not in names and draft.outputs[name].expr != 0]:
        yield say("The formulas for @ are too long for this page. The text derives them.", listing(missing))


def _law(draft: Draft, angle: Symbol) -> Relation | None:
    """The tangent of this angle, if the kinematics gave it in the input and the parameters alone."""
    given = (s for position in draft.motion.positions for solved in position.solved for s in solved.statements)
    known = {angle, draft.program.position, *draft.parameters}
    return next((s for s in given if isinstance(s, Relation) and s.left == tan(angle) and s.uses <= known), None)


def _closed(draft: Draft, results: dict[str, NamedQuantity]) -> dict[str, Formula]:
    """Up to the first that has no short one. Only a mechanism of one simple loop is likely to have any."""
    found: dict[str, Formula] = {}
    promising = not draft.motion.is_intricate and len(draft.motion.positions) <= 2
    for name, quantity in islice(results.items(), _MOST_FORMULAS * promising):
        formula = draft.closed_forms.of(quantity)
        if not formula or formula.operations > _LONGEST:
            break
        found[name] = formula
    return found


def _worked(draft: Draft, results: dict[str, NamedQuantity]) -> dict[str, Symbol]:
    """Those whose steps fit the page together. A drive is shortest by virtual power."""
    found: dict[str, Symbol] = {}
    defined = list(dict.fromkeys(draft.solution.definitions.values()))
    for name, quantity in results.items() if draft.program.swept else ():
        symbols = map(draft.solution.symbol, (*draft.named(f"{name}.virtual_power"), quantity))
        found |= zip([name], (s for s in symbols if _fits(supporting(defined, [*found.values(), s]), s, draft)))
    return found


def _fits(steps: Sequence[Statement], result: Symbol, draft: Draft) -> bool:
    """Whether they give the result from the data alone, and are short enough for the first page."""
    defined = {symbol for step in steps for symbol in step.defines}
    known = defined | draft.parameters.keys() | {draft.program.position}
    definitions = [step for step in steps if isinstance(step, Definition) and step.uses <= known]
    return result in defined and len(definitions) == len(steps) and sum(size(s.expr) + 3 for s in definitions) <= _ROOM


def _chief_results(draft: Draft) -> Iterator[tuple[str, NamedQuantity]]:
    """The motion of the last link on the frame and the drive, or a structure's reactions with the moments last."""
    model, outputs = draft.model, draft.outputs
    grounded = [pair.name for pair in model.pairs if model.ground in (pair.first, pair.second)]
    if draft.options.outputs:
        names = list(outputs)[: 2 * _MOST_FORMULAS]
    elif draft.program.swept:
        order = [joint for group in draft.derivation.structure.groups for joint in group.joints]
        followers = [j for j in order if j in grounded and f"{j}.position" in outputs and f"{j}.drive" not in outputs]
        names = [f"{joint}.{end}" for joint in followers[-1:] for end in ("position", "rate", "accel")]
        names += peaks.drives(draft)
    else:
        ends = ["Fx", "Fy", "Fz"], ["Mx", "My", "Mz"]
        names = [f"{joint}.{end}" for kind in ends for joint in grounded[:3] for end in kind]
    seen = set()
    for name in (name for name in names if name in outputs):
        value = outputs[name].expr
        if value != 0 and value not in seen and -value not in seen:
            seen.add(value)
            yield name, _as_in_the_text(draft, name)


def _as_in_the_text(draft: Draft, name: str) -> NamedQuantity:
    """A link that is hinged to the frame has one symbol for its angle and its joint's."""
    (own,) = draft.named(name)
    for coordinate in draft.motion.coordinates.values():
        for quantity in (coordinate.position, *coordinate.rates) if coordinate.link else ():
            if quantity.value == own.value and draft.outputs[name].quantity is not Quantity.MOMENT:
                return quantity
    return own


def _data(draft: Draft) -> Iterator[Block]:
    head: list[Text] = [["Symbol"], ["Value"], ["Meaning"]]
    rows = list(_parameters(draft))
    beside = 0 < len(rows) <= _MOST_BESIDE
    for block in pictures.sketch(draft, pictures.WIDTH * (0.53 if beside else 0.8)):
        if beside and isinstance(block, Figure):
            yield replace(block, beside=TableBlock(head, rows))
            return
        yield block
    if len(rows) > _MOST_BESIDE:
        half = math.ceil(len(rows) / 2)
        head, rows = head * 2, [[*left, *right] for left, right in zip(rows[:half], [*rows[half:], [[], [], []]])]
    yield from [TableBlock(head, rows)] if rows else []


def _parameters(draft: Draft) -> Iterator[Sequence[Text]]:
    known, driver = roles(draft.model), draft.model.driver
    if driver and draft.program.swept:
        meaning = f"{'angle' if driver.turns else 'travel'} of driver {driver.name}" if driver.joint else "time"
        yield [draft.inline(draft.program.position), ["input"], [meaning]]
    for symbol, exact in draft.parameters.items():
        role, value = known.get(symbol), float(exact)
        text: Text = [rounded(value, 7)]
        if role and role.dimension == ANGLE:
            text = [rounded(math.degrees(value), 6), "°"]
        elif role and draft.options.units and role.dimension.unit:
            text = [*text, "\u00a0" + role.dimension.unit]
        yield [draft.inline(symbol), text, [role.meaning if role else ""]]
