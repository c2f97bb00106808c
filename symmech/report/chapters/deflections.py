"""The deflections among the report's outputs, each worked by the unit-load theorem."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from sympy import Expr, S, count_ops, factor

from symmech.formulas.compatibility import MohrSums
from symmech.mechanics.elasticity.deflections import deflections_of
from symmech.mechanics.elasticity.unit_load import UnitLoadShown
from symmech.model.joints import MX
from symmech.report import pictures
from symmech.report.chapters.flexibility import Coefficient, mohr_sum, worked_integrals
from symmech.report.document import Block, Heading, display, say
from symmech.report.draft import Draft
from symmech.report.worked.integrals import Integrals

_MOST_IN_THE_TEXT = 18  # integrals of one deflection
_MOST_BARS, _LONGEST = 8, 16  # for closed forms, and their operations


class _InTheData(Integrals):
    """A small structure's forces are written in the parameters where that is short, as a hand calculation has them."""

    def __init__(self, draft: Draft, cases: UnitLoadShown) -> None:
        small = not draft.program.swept and len(cases.bars) <= _MOST_BARS
        self._sums = MohrSums(draft.derivation, cases.bars, cases.bearings) if small else None
        super().__init__(draft.derivation, cases, draft.solution, draft.sections)

    def _written(self, expr: Expr) -> Expr:
        if self._sums and count_ops(short := self._sums.short(S(expr))) <= _LONGEST:
            return short
        return super()._written(expr)

    def _function(self, function: Expr) -> Expr:
        found = super()._function(function)
        return min(factor(found), found, key=count_ops) if self._sums else found


def deflections(draft: Draft) -> Iterator[Block]:
    shown, known = draft.workings.unit_loads, deflections_of(draft.model)
    if not shown:
        return
    integrals = {name: _InTheData(draft, cases) for name, cases in shown.items()}
    yield Heading(1, "Deflections")
    yield say(
        "The drivers are held. "
        * bool(draft.model.driver)
        + "Here case 1 is a unit force or moment at the point, along the deflection that is sought, and "
        "case 0 has the real forces. "
        + "Any determinate system may carry the unit load, so the base system does. "
        * bool(draft.workings.compatibility)
        + "By the unit-load theorem,"
    )
    yield display(
        "u", "= " + (mohr_sum(draft, [s for own in integrals.values() for s in own.strains], "1", "0") or "0")
    )
    if any(cases.cases[1].imposed != 0 for cases in shown.values()) or draft.model.strains:
        yield say("To that comes the work of case 1 on the misfits and the free strains.")
    for name, own in integrals.items():
        deflection, (quantity,) = known[name], draft.named(name)
        entry, axis = Coefficient(1, 0, quantity, own.terms(1, 0)), "xyz"[deflection.component % 3]
        motion = f"rotation about ${axis}$" if deflection.component >= MX else f"displacement along ${axis}$"
        lead = say(f"The {motion} of @ on @ is", deflection.point, deflection.body.name)
        if quantity.value == 0:
            yield say(f"The {motion} of @ on @ is zero.", deflection.point, deflection.body.name)
        elif len(entry.terms) <= _MOST_IN_THE_TEXT:
            *needs, result = worked_integrals(draft, own, [entry])
            yield from [say("With"), *needs] if needs else []
            yield from (lead, result)
        else:
            where = draft.postpone(name, partial(worked_integrals, draft, own, [entry]))
            yield say(f"@ works out the {motion} of @ on @.", where, deflection.point, deflection.body.name)
    yield from pictures.deflected_shape(draft)
