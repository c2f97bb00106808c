"""The section forces at the ends of every bar, and its peak stress."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Expr

from symmech.mechanics.elasticity.bars import SECTION_FORCES, Bar, BarSegment, Framework
from symmech.mechanics.elasticity.centre_lines import ALONG, collected
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.elasticity.stations import beyond, earlier, later, passed, section_at
from symmech.mechanics.elasticity.stress import SmoothInterval, peak_stress
from symmech.mechanics.kinematics.constraints import components
from symmech.model.joints import MX
from symmech.model.pair import PairOutput
from symmech.symbolic.geometry import Wrench
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Name


def labelled(nodal: NodalLoads) -> Iterator[tuple[str, Framework, BarSegment]]:
    """Yields each segment with its outputs' label and its framework. A label that is taken gets a prime."""
    taken: set[str] = set()
    for framework in nodal.frameworks.values():
        for segment in framework.segments:
            label = segment.label
            while label in taken:
                label += "'"
            taken.add(label)
            yield label, framework, segment


def bar_outputs(nodal: NodalLoads, forces: dict[Bar, Wrench]) -> Iterator[PairOutput]:
    """Yields the section forces at both ends of each segment, and its peak stress if it has a standard section."""
    sheet = nodal.sheet
    for label, framework, segment in labelled(nodal):
        bar = segment.bar
        for word, point in ("start", segment.start), ("end", segment.end):
            if station := framework.stations.get(point):
                section = Wrench.sum(
                    section_at(
                        sheet, spot, forces.get(spot.bar, Wrench()), nodal.loading(spot.bar), point, word == "start"
                    )
                    for spot in station.spots
                )
            else:
                section = nodal.at_end(bar, point, forces.get(bar, Wrench()))
            section = section.into(bar.turn)
            for c in components(nodal.equilibrium.configuration.model):
                quantity = Quantity.MOMENT if c >= MX else Quantity.FORCE
                name = bar.section_name(c).sub(point)
                yield PairOutput(f"{label}.{word}.{SECTION_FORCES[c]}", name, section[c], quantity)
        if shape := bar.section.shape:
            name = Name("sigma", bar.number)
            stretches = _smooth_intervals(nodal, framework, segment, forces.get(bar, Wrench()))
            stress = peak_stress(sheet, name, bar, shape, list(stretches))
            yield PairOutput(f"{label}.stress", name, stress, Quantity.STRESS)


def limit(framework: Framework, bar: Bar, point: str) -> Expr:
    """Returns the coordinate of a segment's end. A station that has moved off the bar counts as being at its end."""
    station = framework.stations.get(point)
    return station.home.nearest if station else bar.coordinate(point)


def _smooth_intervals(
    nodal: NodalLoads, framework: Framework, segment: BarSegment, forces: Wrench
) -> Iterator[SmoothInterval]:
    """Yields the parts of a segment between the places where loads begin, in whatever order those come."""
    sheet, bar, loading = nodal.sheet, segment.bar, nodal.loading(segment.bar)
    lower, upper = (limit(framework, bar, point) for point in (segment.start, segment.end))
    onsets = [
        load.onset
        for load in loading.loads
        if load.onset is not None and load.point not in (segment.start, segment.end)
    ]
    if segment.start in framework.stations and segment.end in framework.stations:
        lower, upper = earlier(sheet, lower, upper), later(sheet, lower, upper)
    onsets = list(dict.fromkeys(earlier(sheet, later(sheet, onset, lower), upper) for onset in onsets))
    for start in dict.fromkeys([lower, *onsets]):
        end = upper
        for onset in onsets:
            end = earlier(sheet, end, onset + (1 - beyond(sheet, onset - start)) * (upper - onset))
        there = Wrench.sum([forces, -loading.up_to(bar.line, ALONG, passed(sheet, loading, start))])
        yield SmoothInterval(start, end, Wrench.of(collected(sheet, part) for part in bar.line.in_section(there)))
