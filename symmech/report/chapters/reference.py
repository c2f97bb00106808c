"""The appendices: what the main text postponed, the remaining outputs, the conditions, and each output's symbol."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Basic, Expr

from symmech.report.document import Block, Heading, TableBlock, Text, prose, say, series
from symmech.report.draft import Draft
from symmech.symbolic.program import needed
from symmech.symbolic.step import Fault, Require, Stage

# Requirements of these kinds say something about the machine, and not about rounding or a sensible parameter.
_TELLING = (Fault.ASSEMBLY, Fault.LOCKING, Fault.CAUTION, Fault.RANGE)


def appendices(draft: Draft) -> Iterator[Block]:
    yield from [Heading(1, "Longer workings")] if draft.postponed else []
    for part in draft.postponed:
        yield Heading(2, part.title)
        yield from part.write()
    written: dict[str, Expr] = {}
    if further := list(_further_results(draft, written)):
        yield Heading(1, "Further results")
        yield from further
    yield from _conditions(draft)
    yield from _outputs(draft, written)


def _further_results(draft: Draft, written: dict[str, Expr]) -> Iterator[Block]:
    """Gives an equation to each output that has none yet, under the heading of its step."""
    solution, by_title = draft.solution, dict[str, list[str]]()
    for name, output in sorted(draft.outputs.items(), key=lambda pair: solution.rank(pair[1].expr)):
        topic = solution.topic(output.expr)
        title = topic.title if topic.stage is Stage.RESULTS and topic.title else topic.stage.value
        # In a structure nothing moves, so that every step counts as geometry.
        by_title.setdefault(title[0].upper() + title[1:] if draft.program.swept else "", []).append(name)
    for title, names in by_title.items():
        statements = []
        for name in names:
            step = draft.outputs[name].expr.as_coeff_Mul()[1]
            if step in solution.pending([step]) and draft.program.names[step].routine:
                statements += solution.define(result._replace(coordinate=True) for result in draft.named(name))
            written[name] = solution.rewritten(draft.outputs[name].expr, briefly=True)
            statements += solution.prepare([written[name]])
        yield from [Heading(2, title)] if statements and title else []
        yield from draft.equations(statements)


def _conditions(draft: Draft) -> Iterator[Block]:
    steps = needed(draft.program.steps, [output.expr for output in draft.outputs.values()])
    found: list[tuple[Basic, str]] = [
        (draft.solution.condition(step.condition), step.message)
        for step in steps
        if isinstance(step, Require) and step.fault in _TELLING and not _guards_the_solver(step)
    ]
    if found:
        yield Heading(1, "Conditions")
        yield from draft.equations(draft.solution.prepare(condition for condition, _ in found))
        rows: list[list[Text]] = [[draft.inline(condition), [message]] for condition, message in dict.fromkeys(found)]
        yield TableBlock([["The formulas assume"], ["Otherwise"]], rows)


def _guards_the_solver(step: Require) -> bool:
    """Returns whether a requirement is about the digits or the uniqueness of a solution, and not about the machine."""
    return step.fault is Fault.CAUTION and step.topic.stage in (Stage.STIFFNESS, Stage.FRICTION)


def _outputs(draft: Draft, written: dict[str, Expr]) -> Iterator[Block]:
    yield Heading(1, "Outputs")
    yield say("The names under which the results are computed, each with its symbol. Zeros are left out.")
    parts = [pair.name for pair in draft.model.pairs] + [body.name for body in draft.model.bodies]
    owners: dict[str, list[Text]] = {}
    for label in (label for label in draft.outputs if written[label] != 0):
        owner = max((name for name in parts if label.startswith(f"{name}.")), key=len, default=label.rpartition(".")[0])
        entry = prose("@\u00a0=\u00a0@", label.removeprefix(f"{owner}."), draft.inline(written[label]))
        owners.setdefault(owner, []).append(entry)
    rows: list[list[Text]] = [
        [[f"{owner}." if owner else "none"], series(own, ",\u2003")] for owner, own in owners.items()
    ]
    yield TableBlock([["Prefix"], ["Outputs"]], rows)
