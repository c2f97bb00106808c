"""What the user gave, in words and in the user's symbols: bodies, joints, drivers and loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from sympy import Expr, Piecewise, S, count_ops

from symmech.errors import listing
from symmech.model.bodies import Body, Point
from symmech.model.joints import COMPONENTS, MX
from symmech.model.joints.path import PointPath
from symmech.model.loads import JointLoad, LineLoad, Load, Spring
from symmech.model.model import Model
from symmech.model.pair import Pair
from symmech.model.relations import Coordinate
from symmech.report import dimensions
from symmech.report.dimensions import ANGLE, FORCE, INERTIA, LENGTH, LINE_LOAD, MASS, MOMENT, NUMBER, Dimension, travel
from symmech.report.document import TEXT_WIDTH, Block, Bullets, Heading, TableBlock, Text, prose, say, series
from symmech.report.typesetting.boxes import EQUALS
from symmech.report.typesetting.numerals import rounded
from symmech.report.typesetting.printer import Printer
from symmech.symbolic.geometry import Vec, Z
from symmech.symbolic.step import Name

_LONGEST_LAW = 20  # in operations


def is_long(law: Expr) -> bool:
    """Returns whether a law is too long to be read in a sentence."""
    return sum(len(part.args) for part in law.atoms(Piecewise)) > 2 or count_ops(law) > _LONGEST_LAW


class Description:
    """Describes a model. With `units`, each value that was typed as a number has its unit.

    If laws are `plotted`, one that is too long for a line is left to its plot.
    """

    def __init__(self, model: Model, printer: Printer, units: str | None = None, plotted: bool = False) -> None:
        self._model, self._printer, self._units = model, printer, units
        self._plotted = plotted
        self._wide = Printer(printer.notation, TEXT_WIDTH - 10)
        if model.driver and not model.driver.joint:
            printer.notation.call(model.driver.position, Name("t"))
        for joint in (joint for joint in model.joints if joint.has_position):
            letter = "theta" if joint.turns else "q"
            main = model.driver and joint is model.driver.joint
            printer.notation.call(joint.position, Name(letter, 1 if main else joint.name))
            printer.notation.call(joint.rate, Name(letter + "dot", joint.name))

    def parameters(self) -> Iterator[Block]:
        given = self._model.parameters.items()
        if values := [[self._printer(symbol)[0] + EQUALS + rounded(float(value), 7)] for symbol, value in given]:
            yield Heading(3, "Parameters")
            yield say("@.", series(values, ",\u2003"))

    def blocks(self) -> Iterator[Block]:
        model = self._model
        if model.bodies:
            yield Heading(3, "Bodies")
            massive = any(body.mass != 0 or not all(axis.absent for axis in body.inertia) for body in model.bodies)
            points = "Points, in the body's own axes" + " (m)" * bool(self._units)
            head = [["No."], ["Body"], [points], *([["Mass and inertia"]] if massive else [])]
            rows = [self._body(body)[: len(head)] for body in sorted(model.bodies, key=lambda body: body.number)]
            yield TableBlock(head, rows)
        if model.pairs:
            yield Heading(3, "Joints")
            alike: dict[tuple[Any, ...], list[str]] = {}
            for p in model.pairs:
                details = tuple(series(list(self._details(p)), "; "))
                alike.setdefault((p.kind, p.first.name, p.second.name, details), []).append(p.name)
            rows = [[[", ".join(names)], *([word] for word in key[:3]), key[3]] for key, names in alike.items()]
            columns = 5 if any(row[-1] for row in rows) else 4
            head = [["Joint"], ["Kind"], ["First body"], ["Second body"], ["Details"]]
            yield TableBlock(head[:columns], [row[:columns] for row in rows])
        yield from self.loads()

    def loads(self) -> Iterator[Block]:
        model = self._model
        loads = (
            load for load in model.loads if not (isinstance(load, LineLoad) and load.final is not None and load.piece)
        )
        if items := [*self._drivers(), *self._laws(), *self._gravity(), *map(self._load, loads), *self._further()]:
            yield Heading(3, "Drive and loads" if model.driver else "Loads")
            yield Bullets(items)

    def _amount(self, values: Iterable[Any], dimension: Dimension, printer: Printer | None = None) -> Text:
        """Writes one value, or several in brackets. Numbers get their unit, which a parameter carries itself."""
        printer, values = printer or self._printer, [S(value) for value in values]
        if all(value.is_number for value in values):
            return dimensions.amount([float(value) for value in values], dimension, self._units)
        parts = [self._amount([v], dimension) if v.is_number and v != 0 else printer(v) for v in values]
        return ["(", *series(parts), ")"] if len(parts) > 1 else parts[0]

    def _components(self, vector: Vec) -> list[Any]:
        return list(vector)[: 2 if self._model.planar and vector.z == 0 else 3]

    def _body(self, body: Body) -> list[Text]:
        points = series([self._point(name, point) for name, point in body.points.items()], "; ")
        centre = self._amount(self._components(body.com), LENGTH)
        parts = [prose("mass @ at @", self._amount([body.mass], MASS), centre)] if body.mass != 0 else []
        tensor = body.inertia
        if any(tensor[i][j] != 0 for i in range(3) for j in range(i)):
            unit = f"\u00a0{INERTIA.unit}" if self._units and all(S(x).is_number for row in tensor for x in row) else ""
            parts.append(prose("inertia @@", self._printer.matrix([list(row) for row in tensor]), unit))
        elif tensor.x.x != 0 or tensor.y.y != 0:
            parts.append(prose("principal inertias @", self._amount([tensor[i][i] for i in range(3)], INERTIA)))
        elif tensor.z.z != 0:
            parts.append(prose("inertia @", self._amount([tensor.z.z], INERTIA)))
        return [[str(body.number)], [body.name], points, series(parts, "; ")]

    def _point(self, name: str, point: Point) -> Text:
        given = [(name, point.origin)]
        given += [("axis", point.direction)] if point.direction != Z else []
        given += [("zero", point.zero)] if point.zero is not None else []
        return series([prose("@\u00a0@", word, self._amount(self._components(v), NUMBER)) for word, v in given], " ")

    def _details(self, pair: Pair) -> Iterator[Text]:
        model = self._model
        for detail in pair.details():
            dimension = dimensions.OF_QUANTITY[detail.quantity]
            yield [detail.words, *([" ", *self._amount(detail.values, dimension)] if detail.values else [])]
        if released := [COMPONENTS[release.component] for release in model.releases if release.pair is pair]:
            yield [f"does not carry {', '.join(released)}"]
        for spring in (spring for spring in model.stiffnesses if spring.pair is pair):
            value = self._amount([spring.stiffness], dimensions.stiffness(spring.component >= MX))
            yield prose("stiffness @ in @", value, COMPONENTS[spring.component])
        for misfit in (misfit for misfit in model.misfits if misfit.pair is pair):
            for word, error, unit in ("offset", misfit.error.linear, LENGTH), ("tilt", misfit.error.angular, ANGLE):
                yield from [] if error.absent else [prose("@ @", word, self._amount(error, unit))]

    def _drivers(self) -> Iterator[Text]:
        model, write = self._model, self._wide
        if (driver := model.driver) and driver.joint:
            speed = self._amount([driver.speed], travel(driver.turns, 1), write)
            accel = self._amount([driver.accel or 0], travel(driver.turns, 2), write)
            text = prose(
                "The input is the position @ of joint @. Its speed is @", write(driver.position), driver.name, speed
            )
            yield text + (prose(", with an acceleration of @.", accel) if driver.accel not in (None, 0) else ["."])
        elif driver:
            yield prose("The input is the time @.", write(driver.position))
        if model.driven and list(model.driven) != [driver.joint if driver else None]:
            groups = [" with ".join(joint.name for joint in actuator.joints) for actuator in model.actuators]
            yield prose("The motors are at @." if groups[1:] else "The motor is at @.", listing(groups))

    def _laws(self) -> Iterator[Text]:
        for given in self._model.prescribed:
            joint, law = given.joint, self._law(given.law, given.coordinate)
            if isinstance(joint, PointPath):
                axis = "xyz"[given.coordinate.freedom]
                yield prose(f"The ${axis}$ of point @ on @ is @.", joint.led, joint.second.name, law)
            else:
                yield prose("The position of joint @ is @.", joint.name, law)
        for pair in self._model.pairs:
            for own in pair.given_laws():
                template = "By @ @, the position of joint @" + " in each turn" * own.repeated + " is @."
                yield prose(template, pair.kind, pair.name, own.follower.joint, self._law(own.expr, own.follower))

    def _law(self, law: Expr, follower: Coordinate) -> Text:
        if self._plotted and is_long(law):
            return ["plotted below"]
        return self._amount([law], travel(follower.turns), self._wide)

    def _gravity(self) -> Iterator[Text]:
        if not self._model.gravity.absent:
            yield prose("Gravity is @.", self._amount(self._components(self._model.gravity), dimensions.ACCELERATION))

    def _further(self) -> Iterator[Text]:
        for mass in self._model.further_masses:
            inertias = [mass.inertia[i][i] for i in range(2 if self._model.planar else 0, 3)]
            spins = prose(", with the inertia @", self._amount(inertias, INERTIA)) if any(inertias) else []
            yield prose(
                "A mass @ lies on @ at @@.", self._amount([mass.mass], MASS), mass.body.name, mass.point or "", spins
            )
        for free in self._model.strains:
            where = f" from {free.start} to {free.end}" if free.start else ""
            yield prose("Free strain of @@: @.", free.body.name, where, self._wide(free.strain))

    def _load(self, load: Load) -> Text:
        def written(value: Any, dimension: Dimension) -> Text:
            return self._amount(self._components(value) if isinstance(value, Vec) else [value], dimension, self._wide)

        if isinstance(load, Spring):
            ends = load.first_point, load.first.name, load.second_point, load.second.name
            template = "A spring joins @ on @ to @ on @. Its stiffness is @ and its free length @."
            return prose(template, *ends, written(load.stiffness, LINE_LOAD), written(load.free_length, LENGTH))
        if isinstance(load, JointLoad):
            return prose(
                "Load along joint @: @.", load.joint.name, written(load.value, MOMENT if load.joint.turns else FORCE)
            )
        axes = ", turning with the body." if load.turns_with_body else "."
        if isinstance(load, LineLoad):
            start = written(load.intensity, LINE_LOAD)
            if load.final is None:
                return prose("Line load on @ from @ to @: @" + axes, load.body.name, load.start, load.end, start)
            course = start, load.path[0], written(load.final, LINE_LOAD), load.path[-1]
            return prose("A line load on @ runs linearly from @ at @ to @ at @" + axes, load.body.name, *course)
        force, moment, where = load.wrench.force, load.wrench.moment, f" at {load.point}" if load.point else ""
        if not force.absent:
            return prose("Force on @@: @" + axes, load.body.name, where, written(force, FORCE))
        return prose(
            "Torque on @@: @" + axes, load.body.name, where, written(moment.z if self._model.planar else moment, MOMENT)
        )
