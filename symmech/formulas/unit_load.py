"""A deflection by the unit-load theorem, as integrals along the bars in the user's own symbols."""

from __future__ import annotations

import warnings
from dataclasses import replace

from symmech.errors import SymmechError, SymmechWarning, suggestion
from symmech.formulas.compatibility import MohrSums, Term
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.deflections import deflections_of


def with_unit_load(derived: Derived, name: str) -> Derived:
    """The same model by the force method, with a node at the deflection's point and its unit-load case."""
    known = deflections_of(derived.model)
    if name not in known:
        raise SymmechError(f"{name!r} is no deflection, such as 'shaft.W.uy'. {suggestion(name, known)}")
    derived.including(name).program.output(name)  # refuses one that is undetermined
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)
        return type(derived).of(derived.model, replace(derived.options, method="force", unit_load=name))


def unit_load_terms(derived: Derived, name: str) -> tuple[Term, ...]:
    """The terms whose sum is this deflection."""
    worked = with_unit_load(derived, name)
    cases = worked.workings.unit_load
    assert cases
    return tuple(MohrSums(worked, worked.workings.bars, cases.bearings).terms(cases.unit, cases.real))
