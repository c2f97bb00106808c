"""A deflection by the unit-load theorem, as integrals along the bars in the user's own symbols."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from symmech.errors import SymmechError, SymmechWarning, suggestion
from symmech.formulas.compatibility import MohrSums, Term
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.deflections import deflections_of
from symmech.numeric.evaluate import exact_parameters


def laid_out_for(derived: Derived, names: list[str], parameters: Any) -> Derived:
    """Returns the derivation with these values as defaults, if they may change the points' order on a bar."""
    bars, deflections = derived.workings.bars, deflections_of(derived.model)
    at_stake = len({bar.number for bar in bars}) < len(bars) or any(name in deflections for name in names)
    if not (at_stake and parameters and isinstance(parameters, Mapping)):
        return derived
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)
        return derived.rederived(derived.options, exact_parameters(derived.program, parameters))


def with_unit_loads(derived: Derived, names: Iterable[str], method: str | None = None) -> Derived:
    """Returns the same derivation with these outputs, and with the unit-load case of each deflection among them."""
    names, known = list(names), deflections_of(derived.model)
    derived = derived.including(names)
    if not (wanted := tuple(name for name in names if name in known and name in derived)):
        return derived
    options = replace(derived.options, method=method or derived.options.method, unit_loads=wanted)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)
        return derived.rederived(options)


def unit_load_terms(derived: Derived, name: str) -> tuple[Term, ...]:
    """Returns the terms whose sum is this deflection, with the unit load on the force method's base system."""
    if name not in (known := deflections_of(derived.model)):
        raise SymmechError(f"{name!r} is no deflection, such as 'shaft.W.uy'. {suggestion(name, known)}")
    derived.including(name).program.output(name)  # refuses one that is undetermined
    worked = with_unit_loads(derived, [name], "force")
    shown = worked.workings.unit_loads[name]
    return tuple(MohrSums(worked, shown.bars, shown.bearings).terms(*reversed(shown.cases)))
