"""The chief results as formulas: in closed form where that is short, and otherwise as the text has derived them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from sympy import Symbol, tan

from symmech.errors import listing
from symmech.formulas import Formula
from symmech.report import peaks
from symmech.report.chapters.reactions import POWER_SUM
from symmech.report.description import is_long
from symmech.report.document import EQUATION_WIDTH, Block, Equations, say, series
from symmech.report.draft import Draft
from symmech.report.formats.tex import height
from symmech.report.glossary import HAT, meaning
from symmech.report.typesetting.statements import Definition, Relation, Statement, definition_lines, supporting
from symmech.report.worked.closed_forms import conditions
from symmech.report.worked.polynomials import size
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.program import Quantity

_MOST_FORMULAS, _MOST_SYMBOLS = 6, 32
# In operations: the longest closed form. In lines: the most for results that are shown without what they rest on.
_LONGEST, _LONGEST_OUTLINE = 45, 7


class ResultFormulas:
    """A result has a law for its tangent, a closed form, or else only the equations by which the text derives it."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._symbol = draft, draft.solution.symbol
        self._chief = dict(islice(_chief_results(draft), 2 * _MOST_FORMULAS))
        self._laws = {name: law for name, result in self._chief.items() if (law := _law(draft, self._symbol(result)))}
        self._closed = _closed(draft, {name: result for name, result in self._chief.items() if name not in self._laws})
        self._given = _given_motion(draft)
        self._known = list(dict.fromkeys(s for x, s in draft.solution.definitions.items() if x not in self._given))

    def closed(self) -> list[Block]:
        """Returns the laws and the closed forms alone."""
        return list(self._formulas({}, []))

    def within(self, room: float) -> list[Block]:
        """Returns as many results as fit into so many lines. The drives, or a structure's reactions, always appear."""
        rest = [name for name in self._chief if name not in (*self._laws, *self._closed)]
        rest = [name for name in rest if self._symbol(self._chief[name]) not in self._given]
        first = (
            [name for name in peaks.drives(self._draft) if name in rest]
            if self._draft.program.swept
            else rest[:_MOST_FORMULAS]
        )
        chosen: dict[str, Definition] = {}
        blocks = [*self.closed(), *self._outline(first, [])]
        for name in dict.fromkeys([*first, *rest]):
            if own := self._definitions(name):
                worked = chosen | {name: min(own, key=self._length)}
                if (steps := self._from_the_data(list(worked.values()))) is not None:
                    longer = [
                        *self._formulas(worked, steps),
                        *self._outline([n for n in first if n not in worked], steps),
                    ]
                    chosen, blocks = (worked, longer) if height(*longer) <= room else (chosen, blocks)
        return blocks

    def _definitions(self, name: str) -> list[Definition]:
        """Returns the result's equations in the text. A drive has two, of which that by virtual power is first."""
        result, known = self._chief[name], self._draft.solution.definitions
        found = (known.get(self._symbol(each)) for each in (*self._draft.named(f"{name}.virtual_power"), result))
        own = (replace(each, symbol=self._symbol(result)) for each in found if isinstance(each, Definition))
        return [each for each in own if each.symbol not in each.uses]

    def _length(self, result: Definition) -> int:
        steps = [*supporting(self._known, [result.expr]), result]
        return sum(size(step.expr) + 1 for step in steps if isinstance(step, Definition))

    def _from_the_data(self, results: Sequence[Definition]) -> list[Statement] | None:
        """Returns the results after all that they rest on, unless something among that has no formula."""
        own = [result for result in results if result in self._known]
        steps = supporting(self._known, [*(result.expr for result in results), *(result.symbol for result in own)])
        steps += [result for result in results if result not in own]
        known = {*_defined(steps), *self._given, *self._draft.parameters, self._draft.program.position}
        return steps if all(isinstance(step, Definition) and step.uses <= known for step in steps) else None

    def _formulas(self, worked: Collection[str], steps: Sequence[Statement]) -> Iterator[Block]:
        draft, names = self._draft, [name for name in self._chief if name in (*self._laws, *self._closed, *worked)]
        if not names:
            return
        forms = {self._symbol(self._chief[name]): formula for name, formula in self._closed.items()}
        forms = {symbol: formula for symbol, formula in forms.items() if symbol not in _defined(steps)}
        where, results = draft.closed_forms.statements(forms, laws=True)
        holds = series([draft.inline(condition) for condition in conditions(forms.values())])
        given = [symbol for symbol in self._given if any(symbol in step.uses for step in steps)]
        yield say(
            "For @@@" + (", with" if where else ":"),
            listing(names, _MOST_FORMULAS),
            [", from the given ", *draft.listing(given)] if given else [],
            [", where ", *holds] if holds else [],
        )
        yield from [*draft.equations(where, explain=False), say("they are")] if where else []
        yield from draft.equations([*self._laws.values(), *results], explain=False)
        number = draft.number if draft.has_numbers else None
        yield from [Equations(definition_lines(steps, draft.notation, EQUATION_WIDTH, "all", number))] if steps else []

    def _outline(self, results: Sequence[str], shown: Sequence[Statement]) -> Iterator[Block]:
        """Yields the last equation of each result whose whole working is too long, and what its letters mean."""
        draft, names = self._draft, self._draft.notation.names
        telling = (
            [d for d in self._definitions(r) if not any(names[s].routine for s in d.uses & names.keys())]
            for r in results
        )
        last = [own[0] for own in telling if own and not (draft.program.swept and own[0].expr.is_Symbol)]
        last.sort(key=lambda each: len(each.uses & _defined(last)))
        blocks = draft.equations(last, explain=False)
        above = {*_defined([*shown, *last]), *(self._symbol(self._chief[n]) for n in (*self._laws, *self._closed))}
        used = {symbol for each in last for symbol in each.uses} & names.keys() - above - {draft.program.position}
        if results and len(last) == len(results) and len(used) <= _MOST_SYMBOLS and height(*blocks) <= _LONGEST_OUTLINE:
            symbols, known = sorted(used, key=draft.notation.order), draft.solution.definitions
            meanings = dict.fromkeys(meaning(names[s], known[s].topic.stage) for s in symbols if s in known)
            yield say(
                "For @@:",
                listing(results),
                [", with ", *draft.listing(symbols), " as derived in the text"] if used else [],
            )
            yield from [*blocks, say(" ".join(filter(None, meanings)))] if any(meanings) else blocks
        elif results and draft.program.swept:
            yield say(
                f"By virtual power, @ {'are' if len(results) > 1 else 'is'} ${POWER_SUM}$ over all loads, with inertia "
                f"and friction. {HAT} The text works the sum out.",
                listing(results),
            )


def _defined(statements: Sequence[Statement]) -> set[Symbol]:
    return {symbol for statement in statements for symbol in statement.defines}


def _given_motion(draft: Draft) -> list[Symbol]:
    """Returns the symbols of the positions that follow long laws, and of their rates. These count as data."""
    followers = {law.follower.joint for law in draft.model.laws if is_long(law.expr)}
    given = (c for c in draft.motion.coordinates.values() if not c.link and c.owner in followers)
    return [draft.solution.symbol(quantity) for c in given for quantity in (c.position, *c.rates)]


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
