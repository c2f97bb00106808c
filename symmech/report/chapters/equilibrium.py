"""The loads, each body's equilibrium, and its solution."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from symmech.mechanics.workings import Balance
from symmech.report.chapters.displacement_method import displacement_method
from symmech.report.chapters.force_method import force_method
from symmech.report.chapters.kinematics import by_title, glossary
from symmech.report.chapters.structure import caveat
from symmech.report.document import EQUATION_WIDTH, Block, Equations, Heading, display, formula, say
from symmech.report.draft import Draft
from symmech.report.outline import ARMS, FRICTION_CASES
from symmech.report.typesetting.boxes import EQUALS, digits
from symmech.report.typesetting.lines import MARGIN, Equation, lay_out
from symmech.report.typesetting.printer import Printer
from symmech.symbolic.step import Name, Stage

_LOADS = (
    ("F", "$F_i$ is the weight and the inertia force of body $i$, at its centre of mass $G_i$."),
    ("T", "$T_i$ is the inertia torque of body $i$."),
    ("H", "$H_i$ is its angular momentum, in its own axes."),
    ("P", "$P$ is an applied force."),
    ("Q", "$Q_i$ is a torque applied to body $i$."),
    ("S", "$S$ is a spring's force, $d$ its span and $l$ its length."),
    ("w W", "$w$ is a line load and $W$ its resultant."),
)


def equilibrium(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "Equilibrium")
    arms = draft.take(Stage.LOADS, ARMS.title)
    if loads := {title: draft.take(Stage.LOADS, title) for title in draft.titles(Stage.LOADS)}:
        yield Heading(2, "Loads")
        yield from glossary(draft, [statement for given in loads.values() for statement in given], _LOADS)
        yield from by_title(draft, "Loads", loads)
        yield Heading(2, "Free bodies")
    yield say("Each body is cut free, and the reactions of its joints are added to its loads.")
    for body, group in groupby(draft.workings.balances, key=lambda balance: balance.body):
        balances = list(group)
        axes = ", in its own axes" if balances[0].own_axes else ""
        yield Heading(3, f"{body}: moments about {balances[0].about}{axes}")
        yield _balances(draft, balances)
    yield from by_title(draft, "Equilibrium", {ARMS.title: arms})


def friction(draft: Draft) -> Iterator[Block]:
    if not draft.titles(Stage.FRICTION):
        return
    rubs = any(joint.friction != 0 for joint in draft.model.joints)
    yield Heading(1, "Tooth forces" if not rubs else Stage.FRICTION.value if draft.model.gears else "Friction")
    yield say(
        "The radial push between gear teeth, with the index $r$, grows with the magnitude $N$ of their "
        "tangential force. "
        * bool(draft.model.gears)
        + r"A friction load, with the index $f$, is $\rho$ times the magnitude $N$ of its joint's force, which it "
        r"changes in turn. "
        r"$\rho$ holds the coefficient, the radius and the sense of sliding. "
        * rubs
        + "The reactions are linear in these loads. So they are found, by the method of the next section, once "
        "without them "
        "(case “ideal”) and once for a unit of each (the case named after its joint). Their sum gives the "
        "equations for $N$."
    )
    parts = {"load cases": draft.take(Stage.FRICTION, FRICTION_CASES.title), "magnitudes": draft.take(Stage.FRICTION)}
    yield from by_title(draft, "Friction", parts)


def reactions(draft: Draft) -> Iterator[Block]:
    if draft.workings.compatibility:
        yield from force_method(draft)
    elif draft.titles(Stage.STIFFNESS):
        yield from displacement_method(draft)
    else:
        yield Heading(1, "Reactions")
        yield say(
            "Solving these equations, the last group first, gives the reactions."
            if draft.model.driver
            else "Solving these equations gives the reactions."
        )
        yield from caveat(draft)
        parts = {title: draft.take(Stage.REACTIONS, title) for title in draft.titles(Stage.REACTIONS)}
        stages = Stage.UNIT_LOADS, Stage.FLEXIBILITY, Stage.COMPATIBILITY, Stage.SUPERPOSITION
        parts["redundant constraints"] = [statement for stage in stages for statement in draft.take(stage)]
        parts["the remaining unknowns"] = draft.aliases((unknown.name, unknown.value) for unknown in draft.solved)
        yield from by_title(draft, "Reactions", parts)


def virtual_power(draft: Draft) -> Iterator[Block]:
    if not (given := draft.take(Stage.VIRTUAL_POWER)):
        return
    yield Heading(1, "The drive by virtual power")
    yield say(
        "The drive follows a second time, without the joints' forces. Let the driver alone move at a unit rate, "
        "and mark the "
        r"velocities that result by a hat. Then the drive's power balances that of all loads, with inertia "
        r"and friction:"
    )
    letter = "M" if draft.model.driven[0].turns else "F"
    yield display(
        rf"{letter}_{{\mathrm{{drive}}}}^{{(\mathrm{{vp}})}}",
        r"= -\sum \left(\vec{F}\cdot\hat{v} + \vec{T}\cdot\hat{\omega}\right)",
    )
    yield say("For this mechanism" + ", with $P$ for the drive's real power" * ("P" in draft.letters(given)) + ":")
    yield from draft.essentials("Virtual power", given)


def _balances(draft: Draft, balances: Sequence[Balance]) -> Equations:
    notation, lefts = draft.notation, []
    for balance in balances:
        axis = balance.component[1].upper() if balance.own_axes else balance.component[1]
        lefts.append(formula(r"\Sigma") + notation.written(Name(balance.component[0], axis)).box)
    printer = Printer(notation, EQUATION_WIDTH - max(left.width for left in lefts) - MARGIN - 2)
    equations = []
    for left, balance in zip(lefts, balances):
        unknowns = [(factor, draft.workings.unknowns[index]) for factor, index in balance.terms]
        terms = [printer.term(factor * notation.result(x.name, x.value)) for factor, x in unknowns]
        terms += printer.terms(balance.load) if balance.load != 0 else []
        if terms:
            *run, last = printer.sum(terms)
            equations.append(Equation(left, [*run, last + EQUALS + digits("0")], balance.component[0]))
    return Equations(lay_out(equations, EQUATION_WIDTH))
