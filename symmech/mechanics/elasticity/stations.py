"""Points between the nodes, which parameters may carry from bar to bar, and the routes of loads along the bars."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import sympy as sp
from sympy import Expr, S

from symmech.mechanics.elasticity.bars import Bar, BarLoading, BarPoint, Framework, Route, RoutePart, Station
from symmech.mechanics.elasticity.centre_lines import Arc, Straight
from symmech.mechanics.elasticity.circles import swept_angle
from symmech.mechanics.kinematics.joint_frames import origin
from symmech.symbolic.geometry import Scalar, Vec, Wrench
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.worksheet import ROUTINE, Worksheet
from symmech.tolerances import ON_THE_END

_SWITCH = Name("H", routine=True)


def beyond(sheet: Worksheet, excess: Scalar, tie: bool = False) -> Expr:
    """Returns a switch that is 1 where `excess` is positive, 0 where it is negative, and `tie` at zero.

    The piece that holds at the defaults comes first, so that a closed form takes it.
    """
    excess = sheet.simplified(excess)
    nominal = sheet.nominal(excess)
    holds = nominal > 0 or (nominal == 0 and tie)
    if sheet.is_number(excess):
        return S(int(holds))
    condition = excess >= 0 if tie else excess > 0
    with sheet.under(Stage.GEOMETRY):
        return sheet.define(_SWITCH, sp.Piecewise((int(holds), condition if holds else ~condition), (1 - holds, True)))


def later(sheet: Worksheet, first: Expr, second: Expr) -> Expr:
    """Returns the greater of two coordinates."""
    return sheet.define(ROUTINE, second + times(beyond(sheet, first - second), first - second))


def earlier(sheet: Worksheet, first: Expr, second: Expr) -> Expr:
    """Returns the lesser of two coordinates."""
    return sheet.define(ROUTINE, first - times(beyond(sheet, first - second), first - second))


def passed(sheet: Worksheet, loading: BarLoading, where: Expr, point: str = "", after: bool = True) -> tuple[Expr, ...]:
    """Returns a switch for each load, which is 1 if it acts before this coordinate.

    The loads at `point` itself count only for the section just `after` it.
    """
    return tuple(
        S.One
        if load.onset is None
        else S(int(after))
        if load.point == point
        else beyond(sheet, where - load.onset, after)
        for load in loading.loads
    )


def section_at(
    sheet: Worksheet, spot: BarPoint, forces: Wrench, loading: BarLoading, point: str, after: bool
) -> Wrench:
    """Returns the section forces just before or after a station, or zero while it is off this spot's bar."""
    line, where = spot.bar.line, spot.coordinate
    there = Wrench.sum([forces, -loading.up_to(line, where, passed(sheet, loading, where, point, after))])
    return sheet.wrench(ROUTINE, ROUTINE, line.wrench_at(line.in_section(there), where)) * spot.share


def run_through(sheet: Worksheet, bars: Sequence[Bar], home: Bar) -> list[Bar]:
    """Returns the straight bars that follow each other in one line with `home`, in their order."""
    run = [home]

    def in_line(bar: Bar) -> bool:
        return isinstance(bar.line, Straight) and bar not in run and all(map(sheet.is_zero, bar.axes.x - home.axes.x))

    while following := next((bar for bar in bars if bar.start == run[-1].end and in_line(bar)), None):
        run.append(following)
    while preceding := next((bar for bar in bars if bar.end == run[0].start and in_line(bar)), None):
        run.insert(0, preceding)
    return run


def station_on(sheet: Worksheet, name: str, place: Vec, run: Sequence[Bar], home: Bar) -> Station:
    """Returns the station of a place on the line of these straight bars."""
    with sheet.under(Stage.GEOMETRY):
        coordinates = [sheet.define(ROUTINE, bar.axes.x.dot(place - bar.origin)) for bar in run]
        if sheet.is_number(sheet.simplified(coordinates[run.index(home)] / home.length)):
            spot = BarPoint(home, coordinates[run.index(home)], S.One, coordinates[run.index(home)])
            return Station(name, (spot,), spot)
        inner = [beyond(sheet, coordinates[k] - run[k].line.start, k <= run.index(home)) for k in range(1, len(run))]
        reached, spots = [S.One, *inner, S.Zero], []
        for bar, coordinate, entered, left in zip(run, coordinates, reached, reached[1:]):
            share = sheet.define(ROUTINE, entered - left)
            nearest = (1 - entered) * bar.line.start + share * coordinate + left * bar.line.end
            spots.append(BarPoint(bar, coordinate, share, sheet.define(ROUTINE, nearest)))
    return Station(name, tuple(spots), spots[run.index(home)])


def require_on_bars(sheet: Worksheet, station: Station, *protects: Scalar) -> None:
    """Refuses parameters that take the point off the ends of its bars."""
    first, last = station.spots[0], station.spots[-1]
    what = f"Point {station.name!r} of body {first.bar.body.name!r} has left its bars"
    cure = f"Keep it between {first.bar.start!r} and {last.bar.end!r}."
    for room in first.coordinate - first.bar.line.start, last.bar.line.end - last.coordinate:
        with sheet.under(Stage.GEOMETRY):
            room = sheet.define(ROUTINE, room)
        if not sheet.is_number(room):
            sheet.require(
                room >= -sp.Rational(str(ON_THE_END)) * first.bar.length, Fault.PARAMETER, what, cure, *protects
            )


def node_or_station(sheet: Worksheet, framework: Framework, point: str) -> str | Station | None:
    """Returns the node at a named point of the body, or else its station, or None if it is off the bars."""
    if point in framework.aliases or point in framework.stations:
        return framework.aliases.get(point) or framework.stations[point]
    place = origin(sheet, framework.body, point)
    same = (node for node, other in framework.nodes.items() if all(map(sheet.is_zero, other - place)))
    return next(same, None) or _located(sheet, framework, point, place)


def _located(sheet: Worksheet, framework: Framework, name: str, place: Vec) -> Station | None:
    for bar in framework.bars:
        offset, line = bar.axes.into(place - bar.origin), bar.line
        if isinstance(line, Arc):
            inward = line.radius - line.sense * offset.y
            if not (sheet.is_zero(offset.z) and sheet.is_zero(offset.x**2 + inward**2 - line.radius**2)):
                continue
            angle = swept_angle(sheet, inward / line.radius, offset.x / line.radius)
            if sheet.nominal(angle) <= sheet.nominal(line.angle):
                return Station(name, (spot := BarPoint(bar, angle, S.One, angle),), spot)
        elif abs(sheet.nominal(offset.x)) <= sheet.nominal(line.end) * (1 + ON_THE_END) and all(
            map(sheet.is_zero, (offset.y, offset.z))
        ):
            return station_on(sheet, name, place, run_through(sheet, framework.bars, bar), bar)
    return None


def find_route(sheet: Worksheet, framework: Framework, start: str, end: str) -> Route | None:
    """Returns the way between two nodes or stations: straight if the bars allow, else along one arc, else None."""
    if start in framework.stations or end in framework.stations:
        return _route_between_stations(sheet, framework, start, end)
    start, end = framework.aliases[start], framework.aliases[end]
    chord = framework.nodes[end] - framework.nodes[start]
    ways: list[Callable[[Bar], bool]] = [
        lambda bar: isinstance(bar.line, Straight) and all(map(sheet.is_zero, bar.axes.x.cross(chord)))
    ]
    for circle in dict.fromkeys(bar.beam.circle for bar in framework.bars if bar.beam.circle):
        ways.append(lambda bar, circle=circle: bar.beam.circle == circle)  # type: ignore[misc]
    for allowed in ways:
        walks: dict[str, list[Bar]] = {start: []}
        for node in (reached := [start]):
            for bar in () if end in walks else framework.bars:
                if node in (bar.start, bar.end) and bar.other(node) not in walks and allowed(bar):
                    walks[bar.other(node)] = [*walks[node], bar]
                    reached.append(bar.other(node))
        if end in walks:
            return _route_over(sheet, start, walks[end])
    return None


def _route_over(sheet: Worksheet, node: str, bars: list[Bar]) -> Route:
    covers, length = [], S.Zero
    for bar in bars:
        slope = bar.line.scale * (1 if node == bar.start else -1)
        covers.append(RoutePart(bar, bar.line.start, bar.line.end, length - slope * bar.coordinate(node), slope))
        node, length = bar.other(node), sheet.define(ROUTINE, length + bar.length)
    return Route(tuple(covers), length)


def _route_between_stations(sheet: Worksheet, framework: Framework, start: str, end: str) -> Route | None:
    some = framework.stations.get(start) or framework.stations[end]
    run = run_through(sheet, framework.bars, some.home.bar)
    first, last = (_spots(sheet, framework, run, name) for name in (start, end))
    if first is None or last is None:
        return None
    span = sheet.define(ROUTINE, last[0].coordinate - first[0].coordinate)
    ends = [framework.aliases.get(name) for name in (start, end)]
    # A load of no length at the defaults can only grow away from an end of the bars.
    inwards = (ends[0] == run[0].start or ends[1] == run[-1].end) - (ends[1] == run[0].start or ends[0] == run[-1].end)
    way = 1 if (sheet.nominal(span) or inwards or sheet.generic(span)) > 0 else -1
    message = f"The line load from {start!r} to {end!r} is reversed"
    sheet.require(way * span >= 0, Fault.PARAMETER, message, "Keep its ends in the order of their defaults.")
    covers = (
        RoutePart(one.bar, lower.nearest, upper.nearest, -way * one.coordinate, S(way))
        for one, lower, upper in zip(first, *(first, last)[::way])
    )
    return Route(tuple(cover for cover in covers if cover.lower != cover.upper), total([way * span]))


def _spots(sheet: Worksheet, framework: Framework, run: list[Bar], name: str) -> list[BarPoint] | None:
    """Returns the spot of a node or a station on every bar of a run, or None if it lies off the run."""
    station, nodes = framework.stations.get(name), [run[0].start, *(bar.end for bar in run)]
    if station and len(station.spots) > 1:
        return list(station.spots) if station.home.bar in run else None
    if station and station.home.bar in run:
        home, where = run.index(station.home.bar), station.home.coordinate
    elif not station and framework.aliases[name] in nodes:
        home = min(nodes.index(framework.aliases[name]), len(run) - 1)
        where = run[home].coordinate(framework.aliases[name])
    else:
        return None
    place = run[home].origin + run[home].axes.x * where
    return [
        BarPoint(
            bar,
            sheet.define(ROUTINE, bar.axes.x.dot(place - bar.origin)),
            S(int(k == home)),
            where if k == home else bar.line.end if k < home else bar.line.start,
        )
        for k, bar in enumerate(run)
    ]
