"""The equation of motion of a machine with one freedom."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.mechanics.reduced import INERTIA, LOAD, SLOPE, has_mass
from symmech.report.document import Block, Equations, Heading, formula, say
from symmech.report.draft import Draft
from symmech.report.typesetting.boxes import EQUALS, join
from symmech.report.typesetting.lines import Line

_SHORT = 60  # in letters and numbers; a longer slope teaches nothing, and goes to the appendix


def equation_of_motion(draft: Draft) -> Iterator[Block]:
    if LOAD not in draft.outputs or not has_mass(draft.model):
        return
    solution, model = draft.solution, draft.model
    inertia, slope, load = draft.named(INERTIA, SLOPE, LOAD)
    J, J_q, Q = (draft.inline(solution.symbol(quantity)) for quantity in (inertia, slope, load))
    q = draft.inline(draft.program.position)
    drive = draft.inline(solution.symbol(*draft.named(f"{model.driven[0].name}.drive")))
    kind, letter = ("moment of inertia", r"\theta") if draft.program.turns else ("mass", "q")
    speed, accel = rf"\dot{{{letter}}}", rf"\ddot{{{letter}}}"
    yield Heading(1, "The equation of motion")
    yield say(
        rf"Every velocity is its value at a unit rate, marked by a hat, times the driver's speed ${speed}$. "
        rf"So the kinetic energy is that of one reduced {kind} @ on the driver, which is "
        r"$\sum (m\,\hat{v}_G\cdot\hat{v}_G + \hat{\omega}\cdot I\,\hat{\omega})$ over the bodies:",
        J,
    )
    yield from draft.solved("The reduced inertia", [inertia])
    rubs = any(pair.resisted for pair in model.pairs)
    yield say(
        f"The reduced load @ has the same power as the loads{', weights and friction' if rubs else ' and weights'}"
        r", so it is $\sum (\vec{F}\cdot\hat{v} + \vec{T}\cdot\hat{\omega})$ without the inertia forces:",
        Q,
    )
    yield from draft.solved("The reduced load", [load])
    yield say(
        "The drive and the reduced load supply the power by which the kinetic energy grows. "
        f"With @ for the derivative of @ by @, dividing that balance by ${speed}$ gives the equation of motion:",
        J_q, J, q,
    )  # fmt: skip
    terms = formula(rf"\,{accel} + \frac{{1}}{{2}}\,"), *J_q, formula(rf"\,{speed}^2 - {{}}")
    yield Equations([Line(join(drive), join([EQUALS, *J, *terms, *Q]))], numbered=False)
    yield say("The slope follows from the accelerations at a steady unit rate, marked $(u)$.")
    yield from draft.solved("The slope of the reduced inertia", [slope], most=_SHORT)
    if rubs:
        yield say(f"Friction grows with the inertia forces, so @ itself depends on ${speed}$ and ${accel}$.", Q)
