"""The solution of the equations of equilibrium, and the drive a second time by virtual power."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sympy import Expr

from symmech.report.chapters.displacement_method import displacement_method
from symmech.report.chapters.force_method import force_method
from symmech.report.chapters.structure import caveat
from symmech.report.document import Block, Heading, say
from symmech.report.draft import MOST_EFFORT, Draft
from symmech.report.typesetting.statements import Definition
from symmech.report.worked.polynomials import size, tidy
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.step import Name, Stage

POWER_SUM = r"-\sum (\vec{F}\cdot\hat{v} + \vec{T}\cdot\hat{\omega})"


def reactions(draft: Draft) -> Iterator[Block]:
    steps = draft.solution.pending(unknown.value for unknown in draft.unknowns)
    stages = {draft.solution.topic(step).stage for step in steps}
    values = {unknown.value.as_coeff_Mul()[1] for unknown in draft.unknowns}
    if any(draft.program.names[step].case == "ideal" and step not in values for step in steps):
        yield say(
            r"Each load that grows with a reaction is a factor $\rho$ times its $N$. So the reactions are found once "
            "without these loads (case “ideal”) and once for a unit of each (the case named after its joint). Their "
            "sum gives the equations for $N$."
        )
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
        f"and friction: it is ${POWER_SUM}$."
    )
    yield from _generalised_forces(draft, drives)
    shorter = {
        draft.solution.symbol(drive): _by_one_rate(draft, drive) or _in_the_loads(draft, drive) for drive in drives
    }
    formulas = {symbol: expr for symbol, expr in shorter.items() if expr is not None}
    yield from draft.solved("Virtual power", drives, formulas)


def _generalised_forces(draft: Draft, drives: Sequence[NamedQuantity]) -> Iterator[Block]:
    """Gives the sum for each given coordinate a symbol of its own, where the motors are at other joints."""
    names, own = draft.notation.names, {drive.value.as_coeff_Mul()[1] for drive in drives}
    steps = draft.solution.pending(drive.value for drive in drives)
    sums = [step for step in steps if step not in own and names[step] in [drive.name for drive in drives]]
    names |= {step: Name("Q", number, case="vp") for number, step in enumerate(sums, 1)}
    if sums:
        yield say("That sum is called @. The motors' powers must add up to it in each motion.", draft.listing(sums))


def _by_one_rate(draft: Draft, drive: NamedQuantity) -> Expr | None:
    """Returns the drive as one load times the ratio of two rates, if it is that."""
    solution, speed = draft.solution, draft.motion.speed
    rates = (solution.symbol(c.rates[0]) for c in draft.motion.coordinates.values() if c.rates and speed != 0)
    loads = {}
    for rate in (rate for rate in rates if solution.is_stated(rate) and rate != speed):
        if (load := solution.samples.product(drive.value * speed / rate, set())) is not None:
            loads[rate] = load
    rate = min(loads, key=lambda rate: size(loads[rate]), default=None)
    return None if rate is None else loads[rate] * rate / speed


def _in_the_loads(draft: Draft, drive: NamedQuantity) -> Expr | None:
    """Returns the drive without the joints' forces, where virtual power has led to one of the reactions' steps."""
    solution = draft.solution
    reactions = (solution.symbol(unknown) for unknown in draft.unknowns if unknown.name.index[:1] != ("f",))
    known = {s: found.expr for s in reactions if isinstance(found := solution.definitions.get(s), Definition)}
    expr = solution.rewritten(drive.value, briefly=True)
    if expr.as_coeff_Mul()[1] not in known:
        return None
    while expr.free_symbols & known.keys():
        expr = tidy(expr.xreplace(known))
    return expr
