"""Families of outputs that are derived after all others, most of them only on demand. A new one is an entry here."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from symmech.mechanics.elasticity.deflections import Deflections, deflections_of
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.reactions import Reactions
from symmech.mechanics.reduced import REDUCED, reduced_outputs, why_not_reduced
from symmech.model.model import Model
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Name, Stage


@dataclass(frozen=True)
class Family:
    """`names` lists the outputs from the model alone, at no cost.

    `write` puts their steps on the worksheet, after all others. It gives each name with its output, or with the
    message that says why it has none.
    """

    title: str
    names: Callable[[Model], Iterable[str]]
    write: Callable[[Motion, Reactions], Iterable[tuple[str, Output | str]]]

    def __reduce__(self) -> tuple[Callable[[str], Family], tuple[str]]:
        return _titled, (self.title,)


def _titled(title: str) -> Family:
    return next(family for family in FAMILIES if family.title == title)


def _deflections(motion: Motion, reactions: Reactions) -> Iterable[tuple[str, Output | str]]:
    return Deflections(reactions.nodal, reactions.method, reactions.state).outputs()


def _mass_names(model: Model) -> list[str]:
    return [*(f"{body.name}.mass" for body in model.moving), "total.mass"]


def _masses(motion: Motion, reactions: Reactions) -> Iterable[tuple[str, Output | str]]:
    """Each body's own, further ones and that of its bars. A body called "total" keeps that name."""
    model, sheet, masses = motion.configuration.model, motion.configuration.sheet, {}
    with sheet.under(Stage.RESULTS, "masses"):
        for body in model.moving:
            bars = (bar for bar in reactions.nodal.bars if bar.body is body and bar.section.density != 0)
            parts = [bar.section.density * bar.section.A * bar.length for bar in bars]
            value, name = total([*parts, *(m.mass for m in model.masses if m.body is body)]), Name("m", body.number)
            masses[f"{body.name}.mass"] = Output(sheet.define(name, value), Quantity.MASS, name)
        name = Name("m", "total")
        whole = Output(sheet.define(name, total(mass.expr for mass in masses.values())), Quantity.MASS, name)
    return ({"total.mass": whole} | masses).items()


REDUCTION = Family("equation of motion", lambda model: REDUCED, reduced_outputs)
FAMILIES = (REDUCTION, Family("deflections", deflections_of, _deflections), Family("masses", _mass_names, _masses))


def usual_families(model: Model) -> tuple[Family, ...]:
    """Returns those that are derived without being asked for: the equation of motion, which costs little."""
    return () if why_not_reduced(model) else (REDUCTION,)
