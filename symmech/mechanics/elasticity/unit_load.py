"""The two load cases of the unit-load theorem, by which a reader works out one deflection."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.mechanics.elasticity.deflections import deflections_of, unit_load
from symmech.mechanics.elasticity.displacement_method import DisplacementMethod
from symmech.mechanics.elasticity.force_method import ForceMethod
from symmech.mechanics.elasticity.mohr import Mohr
from symmech.mechanics.elasticity.sections import NodalLoads
from symmech.mechanics.elasticity.workings import Bearing, LoadCase, shown_bearings, shown_case
from symmech.mechanics.statics.equilibrium import State
from symmech.model.joints import MX
from symmech.symbolic.geometry import AXES


@dataclass(frozen=True)
class UnitLoadShown:
    """The deflection is the work of the `unit` case on the strains of the `real` one."""

    unit: LoadCase
    real: LoadCase
    bearings: tuple[Bearing, ...]


def shown_unit_load(
    nodal: NodalLoads, method: ForceMethod | DisplacementMethod, state: State, name: str
) -> UnitLoadShown:
    """The unit load acts on the base system if there is a determinate one. The deflection's point must be a node."""
    configuration, mohr = nodal.equilibrium.configuration, Mohr(nodal, method.compliances)
    deflection = deflections_of(configuration.model)[name]
    body, c, place = deflection.body, deflection.component, configuration.point(deflection.body, deflection.point)
    node = nodal.frameworks[body].aliases[deflection.point] if body in nodal.frameworks else None
    action = unit_load(nodal, body, place, AXES[c % 3], c >= MX, node)
    if isinstance(method, ForceMethod) and not method.base.locks:
        unit = method.unit_state(action, "1")
    else:
        unit = method.respond(False, {action: 1}, "1")
    return UnitLoadShown(
        shown_case(nodal, mohr.forces(unit, "1"), nodal.imposed_work(unit.values)),
        shown_case(nodal, mohr.forces(state), 0, True),
        shown_bearings(nodal),
    )
