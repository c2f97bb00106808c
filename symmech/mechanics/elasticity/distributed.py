"""What acts along the bars: line loads, the weight and inertia of their mass, free strains and loads that travel."""

from __future__ import annotations

from collections.abc import Iterator

from sympy import Expr, S

from symmech.errors import SymmechError, listing
from symmech.mechanics.elasticity.bars import Bar, BarLoad, BarLoading, Framework, Route, RoutePart
from symmech.mechanics.elasticity.centre_lines import ALONG, Straight, collected, resultant
from symmech.mechanics.elasticity.stations import find_route
from symmech.mechanics.kinematics.joint_frames import origin
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.statics.loading import Applied, load_vector
from symmech.model.bodies import Body
from symmech.model.loads import LineLoad
from symmech.symbolic.geometry import ZERO, Vec, Wrench
from symmech.symbolic.geometry.vectors import absent, total
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.worksheet import ROUTINE

BAR_WEIGHT, BAR_INERTIA = "weight of a bar", "inertia of a bar"


def load_bars(motion: Motion, frameworks: dict[Body, Framework], loads: list[Applied]) -> list[Applied]:
    """Fills in the frameworks' loadings, and returns their resultants for the bodies' equilibrium."""
    found: list[Applied] = []
    for body, framework in frameworks.items():
        with motion.configuration.sheet.under(Stage.LOADS, body.name):
            found += _BarLoader(motion, framework).load([load for load in loads if load.body is body])
    return [load for load in found if not load.wrench.absent]


class _BarLoader:
    def __init__(self, motion: Motion, framework: Framework) -> None:
        self._motion, self._configuration, self._framework = motion, motion.configuration, framework
        self._sheet, self._model, self._body = motion.configuration.sheet, motion.configuration.model, framework.body
        self._axes = self._configuration.pose(self._body).axes
        self._covering: dict[Bar, list[Wrench]] = {}
        self._routes: dict[tuple[str, str], Route | None] = {}
        self._partial: dict[Bar, list[BarLoad]] = {}

    def load(self, concentrated: list[Applied]) -> list[Applied]:
        sheet, framework = self._sheet, self._framework
        spread = [load for load in self._model.loads if isinstance(load, LineLoad) and load.body is self._body]
        found = [self._line_load(load) for load in spread]
        found += [load for bar in framework.bars if bar.section.density != 0 for load in self._mass(bar)]
        for load in (load for load in concentrated if load.point in framework.stations):
            station = framework.stations[load.point or ""]
            own = load.wrench if load.own else load.wrench.into(self._axes)
            for spot in station.spots:
                wrench = own.into(spot.bar.axes).acting_at(spot.bar.line.place(spot.coordinate)) * spot.share
                self._add(spot.bar, wrench, spot.coordinate, station.name)
        strains = self._strains()
        for bar in framework.bars:
            covering = self._collected(Wrench.sum(self._covering.get(bar, ())))
            loads = (*([] if covering.absent else [BarLoad(covering)]), *self._partial.get(bar, ()))
            strain = sheet.define(Name("epsilon", bar.number), total(strains.get(bar, ())))
            framework.loadings[bar] = BarLoading(loads, strain)
        return found

    def _line_load(self, load: LineLoad) -> Applied:
        sheet, label = self._sheet, load.start + load.end
        route, (first, last) = self._route(load.start, load.end, "line load"), self._intensities(load)
        length = sheet.define(Name("l", label), route.length)
        start, end = (origin(sheet, self._body, name) for name in (load.start, load.end))
        middle = sheet.vector(ROUTINE, (start + end) * S.Half)
        own, rise = (
            v if load.turns_with_body else sheet.vector(ROUTINE, self._axes.into(v)) for v in (first, last - first)
        )
        moments = []
        for cover in route.covers:
            bar, line = cover.bar, cover.bar.line
            density = own if rise.absent else own + rise * ((cover.offset + cover.slope * ALONG) / length)
            density = self._spread(cover, Wrench(bar.axes.into(density)))
            whole = line.wrench_at(resultant(line, density, cover.lower), cover.upper) if bar.beam.circle else Wrench()
            moments.append(whole.out_of(bar.axes).acting_at(bar.origin - middle).moment)
        if all(isinstance(cover.bar.line, Straight) for cover in route.covers):
            moments = [(end - start).cross(rise) * (length / 12)]
        moment = sheet.vector(ROUTINE, Vec.sum(moments))
        moment = moment if load.turns_with_body else sheet.vector(ROUTINE, self._axes.out(moment))
        force = sheet.vector(Name("W", label), (first + last) * S.Half * length)
        return Applied(self._body, "line load", label, middle, Wrench(force, moment), load.turns_with_body, True)

    def _intensities(self, load: LineLoad) -> tuple[Vec, Vec]:
        """Returns the force per unit length at the two ends of this piece of the load's path."""
        path = load.path or (load.start, load.end)
        first = load_vector(self._motion, Name("w", path[0], "" if load.final else path[-1]), load.intensity)
        if load.final is None:
            return first, first
        rise = load_vector(self._motion, Name("w", path[-1]), load.final) - first
        lengths = [self._route(*piece, "line load").length for piece in zip(path, path[1:])]
        *reached, whole = (
            self._sheet.define(ROUTINE, total(lengths[:k])) for k in (load.piece, load.piece + 1, len(path))
        )
        shares = (part / whole for part in reached)
        start, end = (self._sheet.vector(ROUTINE, first + rise * share) for share in shares)
        return start, end

    def _mass(self, bar: Bar) -> Iterator[Applied]:
        """Yields the weight and the inertia of a bar, as a line of mass with its section's polar inertia."""
        sheet, section, line, label = self._sheet, bar.section, bar.line, f"G{self._body.number}b{bar.number}"
        mass = sheet.define(Name("mu", bar.number), section.density * section.A)

        def local(vector: Vec) -> Vec:
            return sheet.vector(ROUTINE, bar.axes.into(sheet.vector(ROUTINE, self._axes.into(vector))))

        spin, change = map(local, self._motion.spin(self._body))
        at_origin = ZERO
        if self._model.driver:
            at_origin = local(
                self._motion.acceleration(self._body, self._configuration.place(self._body, bar.origin, label), label)
            )
        arm, tangent = line.frame.origin, line.frame.axes.x
        acceleration = at_origin + change.cross(arm) + spin.cross(spin.cross(arm))
        twisting = tangent * tangent.dot(change) + spin.cross(tangent) * tangent.dot(spin)
        if not twisting.absent and (lacking := section.lacking(("Iy", "Iz"))):
            raise SymmechError(
                f"The section of bar {bar.label} has no {listing(lacking)}, which its polar inertia needs. "
                "Give it to the Section."
            )
        torque = ZERO if twisting.absent else twisting * -(section.density * (section.Iy + section.Iz))
        densities = {
            BAR_WEIGHT: Wrench(local(self._model.gravity) * mass),
            BAR_INERTIA: Wrench(acceleration * -mass, torque),
        }
        for kind, density in densities.items():
            density = self._spread(RoutePart(bar, line.start, line.end, S.Zero, S.One), density)
            whole = sheet.wrench(ROUTINE, ROUTINE, line.wrench_at(resultant(line, density, line.start), line.end))
            yield Applied(
                self._body, kind, label, bar.origin, sheet.wrench(ROUTINE, ROUTINE, whole.out_of(bar.axes)), True, True
            )

    def _strains(self) -> dict[Bar, list[Expr]]:
        found: dict[Bar, list[Expr]] = {}
        for part in (part for part in self._model.strains if part.body is self._body):
            bars = list(self._framework.bars)
            if part.start and part.end:
                bars = [cover.bar for cover in self._route(part.start, part.end, "thermal strain").covers]
            for bar in bars:
                found.setdefault(bar, []).append(part.strain)
        return found

    def _route(self, start: str, end: str, what: str) -> Route:
        if (start, end) not in self._routes:
            self._routes[start, end] = find_route(self._sheet, self._framework, start, end)
        if (route := self._routes[start, end]) is None:
            raise SymmechError(
                f"The {what} from {start!r} to {end!r} is off the bars of body {self._body.name!r}. "
                "Let its path follow one beam, point by point."
            )
        return route

    def _spread(self, cover: RoutePart, density: Wrench) -> Wrench:
        """Puts a force and a moment per unit length on part of a bar, and returns them with named coefficients."""
        bar, line, density = cover.bar, cover.bar.line, self._collected(density)
        if (cover.lower, cover.upper) == (line.start, line.end):
            self._covering.setdefault(bar, []).append(resultant(line, density, 0))
        else:
            self._add(bar, resultant(line, density, cover.lower), cover.lower)
            if cover.upper != line.end:
                self._add(bar, -resultant(line, density, cover.upper), cover.upper)
        return density

    def _add(self, bar: Bar, wrench: Wrench, onset: Expr, point: str | None = None) -> None:
        self._partial.setdefault(bar, []).append(BarLoad(self._collected(wrench), onset, point))

    def _collected(self, wrench: Wrench) -> Wrench:
        return Wrench.of(0 if absent(part) else collected(self._sheet, part) for part in wrench)
