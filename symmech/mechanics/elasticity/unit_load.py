"""The two load cases of the unit-load theorem, by which a reader works out one deflection."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import takewhile

from sympy import Expr

from symmech.mechanics.elasticity.bars import BarPoint, Station
from symmech.mechanics.elasticity.deflections import deflections_of, unit_load
from symmech.mechanics.elasticity.displacement_method import DisplacementMethod
from symmech.mechanics.elasticity.force_method import ForceMethod
from symmech.mechanics.elasticity.mohr import Mohr
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.elasticity.stations import node_or_station
from symmech.mechanics.elasticity.workings import BarShown, JointSpring, LoadCase, shown_bearings, shown_case
from symmech.mechanics.kinematics.joint_frames import origin
from symmech.mechanics.statics.equilibrium import State
from symmech.model.joints import MX
from symmech.symbolic.geometry import AXES, Wrench
from symmech.symbolic.worksheet import Worksheet


@dataclass(frozen=True)
class UnitLoadShown:
    """The two load cases of a deflection, which is the work of case 1, the unit load, on the strains of case 0.

    `bars` are cut at the deflection's point.
    """

    cases: tuple[LoadCase, LoadCase]
    bars: tuple[BarShown, ...]
    bearings: tuple[JointSpring, ...]


def shown_unit_load(
    nodal: NodalLoads, method: ForceMethod | DisplacementMethod, state: State, bars: tuple[BarShown, ...], name: str
) -> UnitLoadShown:
    """Returns the load cases for the deflection of this name.

    The unit load acts on the base system if there is a determinate one, and otherwise on the whole structure.
    """
    configuration, sheet, mohr = nodal.equilibrium.configuration, nodal.sheet, Mohr(nodal, method.compliances)
    deflection = deflections_of(configuration.model)[name]
    body, point, c = deflection.body, deflection.point, deflection.component
    action = unit_load(nodal, body, configuration.point(body, point), AXES[c % 3], c >= MX, None)
    passing: dict[str, Wrench] = {}
    if framework := nodal.frameworks.get(body):
        found = node_or_station(sheet, framework, point)
        if isinstance(found, Station):
            # It is taken to the start of its bar, and then added to the section forces on the way there.
            bar, where = found.home.bar, found.home.coordinate
            nodal.attach(action, bar.start, origin(sheet, body, point) - framework.nodes[bar.start])
            own = action.wrench(sheet, configuration.pose(body).axes).into(bar.axes)
            bars = tuple(part for whole in bars for part in _cut(sheet, whole, point, found.home))
            parts = [part for part in bars if part.number == bar.number]
            before = takewhile(lambda part: part.points[0] != point and sheet.nominal(part.lower - where) <= 0, parts)
            passing = dict.fromkeys((part.label for part in before), own.acting_at(bar.line.place(where)))
        elif found:
            nodal.attach(action, found)
    if isinstance(method, ForceMethod) and not method.base.locks:
        unit = method.unit_state(action, "1")
    else:
        unit = method.respond(False, {action: 1}, "1")
    case = replace(shown_case(nodal, mohr.forces(unit, "1"), nodal.imposed_work(unit.values)), passing=passing)
    return UnitLoadShown((shown_case(nodal, mohr.forces(state), 0, True), case), bars, shown_bearings(nodal))


def _cut(sheet: Worksheet, bar: BarShown, point: str, spot: BarPoint) -> list[BarShown]:
    """Returns the bar's two parts on either side of a point, or the bar itself if the point is not inside it."""
    first = spot.coordinate - bar.lower
    if (
        bar.number != spot.bar.number
        or point in bar.points
        or not 0 <= sheet.nominal(first) <= sheet.nominal(bar.extent)
    ):
        return [bar]

    def part(points: tuple[str, str], lower: Expr, extent: Expr) -> BarShown:
        start, end = (bar.frame(lower - bar.lower + x).origin for x in (0, extent))
        label, length = f"{bar.body}.{'-'.join(points)}", extent * bar.line.scale
        return replace(bar, label=label, points=points, start=start, end=end, length=length, lower=lower, extent=extent)

    return [
        part((bar.points[0], point), bar.lower, first),
        part((point, bar.points[1]), spot.coordinate, bar.extent - first),
    ]
