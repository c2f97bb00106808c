"""Mobility, groups and redundant constraints."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.errors import listing
from symmech.mechanics.structure import Structure
from symmech.report.document import Block, Heading, TableBlock, say
from symmech.report.draft import Draft


def structure(draft: Draft) -> Iterator[Block]:
    yield Heading(3, "Mobility and redundant constraints")
    yield from described(draft.derivation.structure)


def described(found: Structure) -> Iterator[Block]:
    idle = f", besides {counted(found.idle, 'idle freedom')} that nothing loads" if found.idle else ""
    split = f" ({found.loop} loop, {found.local} local)"
    redundant = (
        counted(found.redundant, "redundant constraint") + split if found.redundant else "no redundant constraints"
    )
    are = "is" if found.redundant == 1 else "are"
    order = " The groups are solved for their motion in this order, and for their reactions in reverse." * bool(
        found.mobility
    )
    yield say(
        f"The mobility is {found.mobility}{idle}. By the rank of the equilibrium equations, there {are} "
        f"{redundant}.{order}"
    )
    if found.mobility:
        rows = [[[f"{g.pattern} {g.kind}".strip()], [", ".join(g.bodies)], [", ".join(g.joints)]] for g in found.groups]
        yield TableBlock([["Group"], ["Bodies"], ["Joints"]], rows)
    if found.redundancies:
        rows = [
            [[f"{part.count} {part.kind}"], [", ".join(part.bodies)], [_components(part.components) or "rings of bars"]]
            for part in found.redundancies
        ]
        yield TableBlock([["Redundants"], ["Bodies"], ["Components that take part (joint frame)"]], rows)
    if found.undetermined:
        yield say("This model does not determine @.", listing(found.undetermined, 40))


def caveat(draft: Draft) -> Iterator[Block]:
    if draft.derivation.structure.undetermined:
        yield say(
            "The model leaves some reactions open. The steps below use one of the possible solutions, which is not "
            "the machine's own. Only the outputs in the last appendix are the same for all of them."
        )


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _components(names: tuple[str, ...]) -> str:
    by_joint: dict[str, list[str]] = {}
    for name in names:
        joint, _, component = name.rpartition(".")
        by_joint.setdefault(joint, []).append(component)
    return "; ".join(f"{joint}: {', '.join(components)}" for joint, components in by_joint.items())
