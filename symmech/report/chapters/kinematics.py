"""Position, velocity and acceleration. For each group the equations are stated, and then solved."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.errors import listing
from symmech.mechanics.structure import Group
from symmech.report.document import Block, Heading, Text, prose, say, series
from symmech.report.draft import MOST_EFFORT, Draft
from symmech.report.typesetting.statements import Relation, Statement
from symmech.report.worked.coordinates import PATH, Solved
from symmech.report.worked.motion import RATE_STAGES, GroupPosition
from symmech.report.worked.polynomials import size

_WORDS = (
    ("velocity", "velocities", "Differentiating by time gives equations that are linear in"),
    ("acceleration", "accelerations", "Differentiating once more gives equations with the same coefficients, for"),
)


def kinematics(draft: Draft) -> Iterator[Block]:
    if not draft.program.swept:
        return
    positions = [position for position in draft.motion.positions if position.coordinates]
    parts = {"Position": [block for position in positions for block in _position(draft, position, len(positions) > 1)]}
    for order, stage in enumerate(RATE_STAGES):
        parts[stage.value] = draft.equations(draft.solution.define(draft.motion.drivers(order)))
        for position in positions:
            parts[stage.value] += _rates(draft, position, order, len(positions) > 1)
    if any(parts.values()):
        yield Heading(1, "Kinematics")
        for title, blocks in parts.items():
            yield from [Heading(2, title), *blocks] if blocks else []


def title_of(group: Group) -> str:
    return listing(group.bodies or group.joints)


def _position(draft: Draft, position: GroupPosition, several: bool) -> Iterator[Block]:
    yield from [Heading(3, title_of(position.group))] if several else []
    meanings = _meanings(draft, position)
    if position.equations:
        loops = listing("–".join(loop.joints) for loop in position.loops)
        closes = "The loops @ close" if len(position.loops) > 1 else "The loop @ closes"
        yield say(f"@ {closes} along $x$ and $y$:", meanings, loops)
        yield from draft.equations(position.equations)
    elif draft.motion.is_given(position):
        yield say("@ Its law is" if len(position.coordinates) == 1 else "@ Their laws are", meanings)
    elif not position.constraints:
        yield say("@", meanings)
    for place, (pair, statements) in enumerate(position.constraints.items()):
        yield say("@" + pair.constraint + ":", [] if place or position.equations else [*meanings, " "], pair.name)
        yield from draft.equations(statements)
    if position.iterated:
        unknowns = draft.listing(draft.solution.symbol(coordinate.position) for coordinate in position.iterated)
        yield say("These have no closed solution. Newton's method finds @, starting from the sketch.", unknowns)
    rest: list[Statement] = []
    for solved in position.solved:
        if solved.closes:
            yield from draft.equations(rest)
            yield from _closure(draft, position, solved)
            rest = []
        else:
            rest += solved.statements
    if rest and any(solved.closes for solved in position.solved):
        yield say("The rest follows:")
    elif rest and (position.equations or any(position.constraints.values())):
        yield say("So")
    yield from draft.equations(rest)


def _meanings(draft: Draft, position: GroupPosition) -> Text:
    coordinates, parts = position.coordinates, []
    if position.group.kind == PATH:
        symbols = draft.listing(draft.solution.symbol(c.position) for c in coordinates)
        return prose("The place of point @ is given by @.", coordinates[0].owner, symbols)
    for link, turns, one, many in (
        (True, True, "@ is the angle of @", "@ are the angles of @"),
        (False, True, "@ is the angle in joint @", "@ are the angles in joints @"),
        (False, False, "@ is the travel in joint @", "@ are the travels in joints @"),
    ):
        if chosen := [c for c in coordinates if (c.link, c.turns) == (link, turns)]:
            symbols = draft.listing(draft.solution.symbol(c.position) for c in chosen)
            parts.append(prose(many if len(chosen) > 1 else one, symbols, listing(c.owner for c in chosen)))
    return [*series(parts, ", and "), "."]


def _closure(draft: Draft, position: GroupPosition, solved: Solved) -> Iterator[Block]:
    symbol = draft.inline(draft.solution.symbol(solved.coordinate.position))
    place = next(place for place, statement in enumerate(solved.statements) if isinstance(statement, Relation))
    if position.equations:
        yield say("Eliminating the other unknowns leaves one equation for @" + (". With" if place else ":"), symbol)
    else:
        yield say(
            "The loop's other joints keep a distance or an angle between their axes, whatever their own motion. That "
            "gives one equation for @" + (". With" if place else ":"),
            symbol,
        )
    yield from draft.equations(solved.statements[:place])
    yield from [say("it reads")] if place else []
    yield from draft.equations(solved.statements[place : place + 1])
    law, last = solved.statements[place + 1 : -1], solved.statements[-1:]
    yield from [say("So"), *draft.equations(law)] if law else []
    yield say("Of its two solutions, the assembly has")
    yield from draft.equations(last)


def _rates(draft: Draft, position: GroupPosition, order: int, several: bool) -> Iterator[Block]:
    rates = draft.motion.rates(position, order)
    if not rates.unknowns:
        return
    solution, (one, many, introduction) = draft.solution, _WORDS[order]
    noun, verb = (many, "follow") if len(rates.unknowns) > 1 else (one, "follows")
    if all(unknown.value == 0 for unknown in (*rates.unknowns, *rates.further)):
        yield from draft.equations(solution.define([*rates.unknowns, *rates.further]))
        return
    yield from [Heading(3, title_of(rates.group))] if several else []
    symbols = draft.listing(map(solution.symbol, rates.unknowns))
    if rates.equations:
        yield say(f"{introduction} the {noun} @:", symbols)
        yield from draft.equations(rates.equations)
    else:
        source = (
            "the constraint"
            if position.constraints
            else "the law"
            if draft.motion.is_given(position)
            else "the joints' conditions"
        )
        yield say(f"The {noun} @ {verb} by differentiating {source}:", symbols)
    formulas = dict(rates.formulas)
    for unknown in (
        rates.unknowns[:1] if rates.equations and not draft.model.planar and not draft.motion.is_intricate else ()
    ):
        closed, symbol = draft.closed_forms.of(unknown), solution.symbol(unknown)
        if closed and size(closed.expanded()) <= 16:
            formulas[symbol] = closed.expanded()
    # Beyond a dyad, the equations say more than their solution by determinants does.
    most, earlier = MOST_EFFORT // (4 if len(rates.unknowns) > 2 and rates.equations else 1), len(draft.postponed)
    blocks = draft.solved(f"{noun.capitalize()} of {title_of(rates.group)}", rates.unknowns, formulas, most=most)
    if rates.equations and len(draft.postponed) == earlier:
        yield say("They give" if len(rates.equations) > 1 else "This gives")
    yield from blocks
    if rates.further:
        title = f"Further {many} of {title_of(rates.group)}"
        where = draft.postpone(title, lambda: draft.equations(solution.define(rates.further, formulas)))
        yield say("@ has @.", where, draft.listing(map(solution.symbol, rates.further)))
