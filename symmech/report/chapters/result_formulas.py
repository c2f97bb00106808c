"""The chief results as formulas: in closed form where that is short, and otherwise as the text has derived them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from sympy import Symbol, tan

from symmech.errors import listing
from symmech.formulas import Formula
from symmech.report import peaks
from symmech.report.chapters.reactions import POWER_SUM
from symmech.report.document import EQUATION_WIDTH, Block, Equations, height, say, series
from symmech.report.draft import Draft
from symmech.report.glossary import meaning
from symmech.report.typesetting.statements import Definition, Relation, Statement, definition_lines, supporting
from symmech.report.worked.closed_forms import conditions
from symmech.report.worked.polynomials import size
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.program import Quantity

_MOST_FORMULAS = 6
# In operations: the longest closed form. In lines: the longest drive that is shown without what it rests on.
_LONGEST, _LONGEST_OUTLINE = 45, 7


def result_formulas(draft: Draft, room: float) -> list[Block]:
    """Returns as many as fit into so many lines. The drives have the first claim to them."""
    solution, chief = draft.solution, dict(islice(_chief_results(draft), 2 * _MOST_FORMULAS))
    laws = {name: law for name, quantity in chief.items() if (law := _law(draft, solution.symbol(quantity)))}
    closed = _closed(draft, {name: quantity for name, quantity in chief.items() if name not in laws})
    drives = [name for name in peaks.drives(draft) if name in chief and name not in closed]
    rest = [name for name in chief if name not in (*laws, *closed, *drives)] if draft.program.swept else []
    definitions = {name: found for name in (*drives, *rest) if (found := _definition(draft, name, chief[name]))}

    def page(worked: Sequence[str]) -> list[Block] | None:
        steps = _from_the_data(draft, [definitions[name] for name in worked])
        if steps is None:
            return None
        names = [name for name in chief if name in (*laws, *closed, *worked)]
        defined = {symbol for step in steps for symbol in step.defines}
        forms = {s: form for name, form in closed.items() if (s := solution.symbol(chief[name])) not in defined}
        outlined = {name: definitions.get(name) for name in drives if name not in worked}
        return [*_formulas(draft, names, list(laws.values()), forms, steps), *_outline(draft, outlined, defined)]

    chosen: list[str] = []
    blocks = page(chosen) or []
    for name in definitions:
        if (longer := page([*chosen, name])) and height(*longer) <= room:
            chosen, blocks = [*chosen, name], longer
    return blocks


def _formulas(
    draft: Draft,
    names: Sequence[str],
    laws: Sequence[Statement],
    closed: Mapping[Symbol, Formula],
    steps: Sequence[Statement],
) -> Iterator[Block]:
    if not names:
        return
    where, results = draft.closed_forms.statements(closed, laws=True)
    holds = series([draft.inline(condition) for condition in conditions(closed.values())])
    yield say(
        "For @@" + (", with" if where else ":"), listing(names, _MOST_FORMULAS), [", where ", *holds] if holds else []
    )
    yield from [*draft.equations(where, explain=False), say("they are")] if where else []
    yield from draft.equations([*laws, *results], explain=False)
    number = draft.number if draft.has_numbers else None
    yield from [Equations(definition_lines(steps, draft.notation, EQUATION_WIDTH, "all", number))] if steps else []


def _outline(draft: Draft, drives: Mapping[str, Definition | None], defined: set[Symbol]) -> Iterator[Block]:
    """Yields the drives whose whole working is too long: their balance of power, and the meaning of its letters."""
    if not drives:
        return
    given, names = [drive for drive in drives.values() if drive], draft.notation.names
    given.sort(key=lambda drive: sum(other.symbol in drive.uses for other in given))
    used = {symbol for drive in given for symbol in drive.uses} & names.keys() - defined - {
        draft.program.position,
        *(drive.symbol for drive in given),
    }
    blocks = draft.equations(given, explain=False)
    if len(given) < len(drives) or any(names[symbol].routine for symbol in used) or height(*blocks) > _LONGEST_OUTLINE:
        yield say(
            f"By virtual power, @ {'are' if len(drives) > 1 else 'is'} ${POWER_SUM}$ over all loads, with inertia and "
            "friction. A hat marks a velocity at a unit rate of the motor. The text works the sum out.",
            listing(drives),
        )
        return
    symbols = sorted(used, key=draft.notation.order)
    known = draft.solution.definitions
    meanings = dict.fromkeys(meaning(names[symbol], known[symbol].topic.stage) for symbol in symbols if symbol in known)
    yield (
        say(
            "The text derives @. With these, @ " + ("are" if len(drives) > 1 else "is"),
            draft.listing(symbols),
            listing(drives),
        )
        if symbols
        else say("For @:", listing(drives))
    )
    yield from blocks
    yield from [say(" ".join(filter(None, meanings)))] if any(meanings) else []


def _law(draft: Draft, angle: Symbol) -> Relation | None:
    """Returns the tangent of this angle, if the kinematics gave it in the input and the parameters alone."""
    given = (s for position in draft.motion.positions for solved in position.solved for s in solved.statements)
    known = {angle, draft.program.position, *draft.parameters}
    return next((s for s in given if isinstance(s, Relation) and s.left == tan(angle) and s.uses <= known), None)


def _closed(draft: Draft, results: dict[str, NamedQuantity]) -> dict[str, Formula]:
    """Returns closed forms, up to the first result that has no short one. Several loops seldom have any."""
    found: dict[str, Formula] = {}
    promising = not draft.motion.is_intricate and len(draft.motion.positions) <= 2
    for name, quantity in islice(results.items(), _MOST_FORMULAS * promising):
        formula = draft.closed_forms.of(quantity)
        if not formula or formula.operations > _LONGEST:
            break
        found[name] = formula
    return found


def _definition(draft: Draft, name: str, quantity: NamedQuantity) -> Definition | None:
    """Returns the result's equation in the text. A drive has two, and takes the one that rests on less."""
    solution, given = draft.solution, list(dict.fromkeys(draft.solution.definitions.values()))
    found = (solution.definitions.get(solution.symbol(q)) for q in (*draft.named(f"{name}.virtual_power"), quantity))
    own = [replace(each, symbol=solution.symbol(quantity)) for each in found if isinstance(each, Definition)]
    own = [each for each in own if each.symbol not in each.uses]
    return min(own, key=lambda each: len(supporting(given, [each.expr])) + size(each.expr), default=None)


def _from_the_data(draft: Draft, results: Sequence[Definition]) -> list[Statement] | None:
    """Returns the results after all that they rest on, unless something among that has no formula."""
    given = list(dict.fromkeys(draft.solution.definitions.values()))
    own = [result for result in results if result in given]
    steps = supporting(given, [*(result.expr for result in results), *(result.symbol for result in own)])
    steps += [result for result in results if result not in own]
    known = {symbol for step in steps for symbol in step.defines} | draft.parameters.keys() | {draft.program.position}
    return steps if all(isinstance(step, Definition) and step.uses <= known for step in steps) else None


def _chief_results(draft: Draft) -> Iterator[tuple[str, NamedQuantity]]:
    """Yields the last link's motion and the drives, or a structure's reactions with the moments last."""
    model, outputs = draft.model, draft.outputs
    grounded = [pair.name for pair in model.pairs if model.ground in (pair.first, pair.second)]
    if draft.options.outputs:
        names = list(outputs)[: 2 * _MOST_FORMULAS]
    elif draft.program.swept:
        order = [joint for group in draft.derivation.structure.groups for joint in group.joints]
        followers = [j for j in order if j in grounded and f"{j}.position" in outputs and f"{j}.drive" not in outputs]
        names = [f"{joint}.{end}" for joint in followers[-1:] for end in ("position", "rate", "accel")]
        moved = {law.follower.joint for law in model.motions}
        names += [f"{joint.name}.position" for joint in model.driven if joint.name not in moved]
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
    """Returns the output under its name in the text, where a coordinate that equals it may stand for it."""
    (own,) = draft.named(name)
    for coordinate in draft.motion.coordinates.values():
        for quantity in (coordinate.position, *coordinate.rates):
            if quantity.value == own.value and draft.outputs[name].quantity is not Quantity.MOMENT:
                return quantity
    return own
