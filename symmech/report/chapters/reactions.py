"""The solution of the equations of equilibrium, and the drive a second time by virtual power."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Expr

from symmech.report.chapters.displacement_method import displacement_method
from symmech.report.chapters.force_method import force_method
from symmech.report.chapters.structure import caveat
from symmech.report.document import Block, Heading, display, say
from symmech.report.draft import MOST_EFFORT, Draft
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.step import Stage


def reactions(draft: Draft) -> Iterator[Block]:
    steps = draft.solution.pending(unknown.value for unknown in draft.unknowns)
    stages = {draft.solution.topic(step).stage for step in steps}
    if Stage.FRICTION in stages:
        yield from _friction(draft)
    if draft.workings.compatibility:
        yield from force_method(draft, draft.workings.compatibility)
    elif Stage.STIFFNESS in stages:
        yield from displacement_method(draft)
    else:
        yield Heading(1, "Reactions")
        order = ", the last group first," if len(draft.derivation.structure.groups) > 1 else ""
        yield say(f"Solving these equations{order} gives the reactions.")
        yield from caveat(draft)
        yield from draft.solved("Reactions", draft.unknowns, most=MOST_EFFORT // (2 if Stage.FRICTION in stages else 1))


def _friction(draft: Draft) -> Iterator[Block]:
    rubs = "loss" in draft.program.outputs
    yield Heading(1, "Friction" if rubs else "Dependent forces")
    if rubs:
        yield say(
            "A friction load, with the index $f$, opposes its joint's rate. It grows with the magnitude $N$ of the "
            "force across the joint, which it changes in turn. In a hinge of radius $r$ and in a slide it is"
        )
        yield display(
            "M_f", r"= -\mu\,r\,N \operatorname{sgn} \dot\theta, \qquad F_f = -\mu\,N \operatorname{sgn} \dot q"
        )
    else:
        yield say(
            "Some forces, such as the push between teeth, grow with the magnitude $N$ of the force that their pair "
            "transmits."
        )
    yield say(
        r"With $\rho$ for the factor of $N$, the reactions are linear in the loads $\rho N$. So they are found once "
        "without these (case “ideal”) and once for a unit of each (the case named after its joint). Their sum gives "
        "the equations for $N$."
    )


def virtual_power(draft: Draft) -> Iterator[Block]:
    names = [f"{pair.name}.drive.virtual_power" for pair in draft.model.pairs]
    drives = [drive for drive in draft.named(*(name for name in names if name in draft.outputs)) if drive.value != 0]
    if not drives:
        return
    yield Heading(1, "The drive by virtual power")
    moved = (
        "the driver"
        if draft.model.driver and draft.model.driver.joint and len(drives) == 1
        else "each given coordinate"
    )
    yield say(
        f"The drive follows a second time, without the joints' forces. Let {moved} alone move at a unit rate, and "
        "mark the velocities that result by a hat. The drive's power then balances that of all loads, with inertia "
        r"and friction: it is $-\sum (\vec{F}\cdot\hat{v} + \vec{T}\cdot\hat{\omega})$."
    )
    formulas = {draft.solution.symbol(drive): short for drive in drives if (short := _by_one_rate(draft, drive))}
    yield from draft.solved("Virtual power", drives, formulas)


def _by_one_rate(draft: Draft, drive: NamedQuantity) -> Expr | None:
    """Under a single load, the drive is that load times the ratio of two rates."""
    solution, speed = draft.solution, draft.motion.speed
    rates = (solution.symbol(c.rates[0]) for c in draft.motion.coordinates.values() if c.rates and speed != 0)
    for rate in (rate for rate in rates if solution.is_stated(rate) and rate != speed):
        load = solution.samples.product(drive.value * speed / rate, set())
        if load is not None:
            return load * rate / speed
    return None
