"""Which heading each statement stands under. The steps come in the order of work, which is not that of reading."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from sympy import Symbol

from symmech.report.branches import changing_signs
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.statements import Definition, Statement, statements, supporting, with_strains_inlined
from symmech.symbolic.naming import expressions
from symmech.symbolic.step import Stage, Topic

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived

FRICTION_CASES = Topic(Stage.FRICTION, "load cases")
ARMS = Topic(Stage.LOADS, "arms and directions in these equations")
_ORDER = list(Stage)
_STATICS = _ORDER[_ORDER.index(Stage.REACTIONS) : _ORDER.index(Stage.FRICTION)]


def outline(derivation: Derived, notation: Notation, parameters: Mapping[str, object] | None = None) -> list[Statement]:
    """All statements in the order of work, each with the topic under which a reader looks for it."""
    signs = changing_signs(derivation.program, parameters or {})
    given = with_strains_inlined(statements(derivation.program.steps, signs), notation)
    merged = {symbol: same for symbol, same in notation.inlined.items() if same.is_Symbol}
    given = [replace(s, expr=merged.get(s.symbol, s.expr)) if isinstance(s, Definition) else s for s in given]
    return _by_purpose(_placed(given, derivation.position, notation), derivation)


def _placed(given: Sequence[Statement], position: Symbol, notation: Notation) -> list[Statement]:
    """A step without a heading of its own joins the latest that it rests on. A by-product joins its first user."""
    topics: dict[Symbol, Topic] = {position: Topic(Stage.POSITION)}
    found = []
    for statement in given:
        if statement.topic.stage is Stage.GEOMETRY:
            name = notation.names[statement.defines[0]]
            rests_on = [topics[symbol] for symbol in sorted(statement.uses & topics.keys(), key=str)]
            topic = max(rests_on, key=lambda topic: _ORDER.index(topic.stage), default=statement.topic)
            if name.case.isdigit() and name.letter in tuple("RMTVN"):
                topic = Topic(Stage.UNIT_LOADS, f"case {name.case}")
            elif topic.stage in (*_STATICS, Stage.FRICTION):
                topic = Topic(Stage.RESULTS, "section forces")
            statement = replace(statement, topic=topic)
        topics |= dict.fromkeys(statement.defines, statement.topic)
        found.append(statement)
    first_use: dict[Symbol, Topic] = {}
    for place in reversed(range(len(found))):
        symbol = found[place].defines[0]
        if given[place].topic.stage is Stage.GEOMETRY and notation.names[symbol].routine and symbol in first_use:
            found[place] = replace(found[place], topic=first_use[symbol])
        first_use |= dict.fromkeys(found[place].uses, found[place].topic)
    return found


def _by_purpose(given: list[Statement], derivation: Derived) -> list[Statement]:
    """Sets apart the statics that serve only to find the friction, the elastic motions or the section forces."""
    friction = [statement for statement in given if statement.topic.stage is Stage.FRICTION]
    others = [statement for statement in given if statement.topic.stage is not Stage.FRICTION]
    workings = derivation.workings
    direct = set(supporting(others, expressions((workings.unknowns, workings.compatibility))))
    for_friction = set(supporting(given, (symbol for statement in friction for symbol in statement.uses)))

    forces = workings.compatibility.strained if workings.compatibility else ()
    in_cases = set(supporting(others, (value for force in forces for value in force.cases)))
    in_balances = set(supporting(others, expressions(workings.balances)))

    def topic(statement: Statement) -> Topic:
        if statement.topic.stage in _STATICS and statement in in_balances:
            return ARMS
        if statement.topic.stage is Stage.FLEXIBILITY and statement in in_cases:
            return Topic(Stage.UNIT_LOADS, "section forces")
        if statement.topic.stage not in _STATICS or statement in direct:
            return statement.topic
        if statement in for_friction:
            return FRICTION_CASES
        if statement.topic.stage is Stage.STIFFNESS and statement.topic.title != "reactions":
            return statement.topic
        return Topic(
            Stage.RESULTS, "elastic motions" if statement.topic.stage is Stage.UNIT_LOADS else "section forces"
        )

    return [replace(statement, topic=topic(statement)) for statement in given]
