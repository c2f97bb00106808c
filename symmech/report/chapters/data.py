"""The model: parameters, bodies, joints, bars and loads."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from symmech.errors import listing
from symmech.model.bodies import Body, Point
from symmech.model.joints import COMPONENTS
from symmech.model.loads import JointLoad, LineLoad, Load, PointLoad, Spring
from symmech.model.model import Model
from symmech.model.pair import Pair, Phrase
from symmech.report import pictures
from symmech.report.chapters.bars import bars
from symmech.report.document import TEXT_WIDTH, Block, Bullets, Heading, TableBlock, Text, prose, say, series
from symmech.report.draft import Draft
from symmech.report.typesetting.boxes import EQUALS, Run
from symmech.report.typesetting.numerals import rounded
from symmech.report.typesetting.printer import Printer
from symmech.symbolic.geometry import Vec, Z
from symmech.symbolic.step import Name


def data(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "The mechanism" if draft.model.driver else "The structure")
    yield from Description(draft.model, draft.inline).blocks()
    yield from pictures.tables(draft)
    yield from bars(draft)


def loads(draft: Draft) -> Iterator[Block]:
    return Description(draft.model, draft.inline).loads()


class Description:
    """Says what the user gave, in the user's symbols."""

    def __init__(self, model: Model, printer: Printer) -> None:
        self._model, self._printer = model, printer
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
            head = [["No."], ["Body"], ["Points, in the body's own axes"], *([["Mass and inertia"]] if massive else [])]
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
        if items := [*self._drivers(), *self._gravity(), *map(self._load, loads), *self._further()]:
            yield Heading(3, "Drive and loads" if model.driver else "Loads")
            yield Bullets(items)

    def _vector(self, vector: Vec, printer: Printer | None = None) -> Run:
        return (printer or self._printer).listed(list(vector)[: 2 if self._model.planar and vector.z == 0 else 3])

    def _body(self, body: Body) -> list[Text]:
        points = series([self._point(name, point) for name, point in body.points.items()], "; ")
        parts = [prose("mass @ at @", self._printer(body.mass), self._vector(body.com))] if body.mass != 0 else []
        tensor = body.inertia
        if any(tensor[i][j] != 0 for i in range(3) for j in range(i)):
            parts.append(prose("inertia @", self._printer.matrix([list(row) for row in tensor])))
        elif tensor.x.x != 0 or tensor.y.y != 0:
            parts.append(prose("principal inertias @", self._printer.listed([tensor[i][i] for i in range(3)])))
        elif tensor.z.z != 0:
            parts.append(prose("inertia @", self._printer(tensor.z.z)))
        return [[str(body.number)], [body.name], points, series(parts, "; ")]

    def _point(self, name: str, point: Point) -> Text:
        text = prose("@\u00a0@", name, self._vector(point.origin))
        if point.direction != Z:
            text += prose(" axis\u00a0@", self._vector(point.direction))
        return text + (prose(" zero\u00a0@", self._vector(point.zero)) if point.zero is not None else [])

    def _details(self, pair: Pair) -> Iterator[Text]:
        model, write = self._model, self._printer
        yield from (_worded(phrase, write) for phrase in pair.details())
        if released := [COMPONENTS[release.component] for release in model.releases if release.pair is pair]:
            yield [f"does not carry {', '.join(released)}"]
        for spring in (spring for spring in model.stiffnesses if spring.pair is pair):
            yield prose("stiffness @ in @", write(spring.stiffness), COMPONENTS[spring.component])
        for misfit in (misfit for misfit in model.misfits if misfit.pair is pair):
            for word, vector in ("offset", misfit.error.linear), ("tilt", misfit.error.angular):
                yield from [] if vector.absent else [prose(word + " @", write.listed(list(vector)))]

    def _drivers(self) -> Iterator[Text]:
        model, write = self._model, self._wide
        if (driver := model.driver) and driver.joint:
            text = prose(
                "The input is the position @ of joint @. Its speed is @",
                write(driver.position),
                driver.name,
                write(driver.speed),
            )
            yield text + (
                prose(", with an acceleration of @.", write(driver.accel)) if driver.accel not in (None, 0) else ["."]
            )
        elif driver:
            yield prose("The input is the time @.", write(driver.position))
        for further in model.prescribed:
            if further.joint in model.joints:
                yield prose("Joint @ is moved to the position @.", further.joint.name, write(further.law))
            else:
                where = f"{getattr(further.joint, 'led', further.joint.name)} of {further.joint.second.name}"
                yield prose(f"Point @ is moved to ${'xyz'[further.freedom or 0]}$ = @.", where, write(further.law))
        if model.driven and list(model.driven) != [driver.joint if driver else None]:
            groups = (" with ".join(joint.name for joint in actuator.joints) for actuator in model.actuators)
            yield prose("The motors are at @.", listing(groups))
        yield from (_worded(phrase, write) for pair in model.pairs for phrase in pair.statements())

    def _gravity(self) -> Iterator[Text]:
        if not self._model.gravity.absent:
            yield prose("Gravity is @.", self._vector(self._model.gravity))

    def _further(self) -> Iterator[Text]:
        for mass in self._model.further_masses:
            inertias = [mass.inertia[i][i] for i in range(2 if self._model.planar else 0, 3)]
            spins = prose(", with the inertia @", self._printer.listed(inertias, "")) if any(inertias) else []
            yield prose("A mass @ lies on @ at @@.", self._printer(mass.mass), mass.body.name, mass.point or "", spins)
        for free in self._model.strains:
            where = f" from {free.start} to {free.end}" if free.start else ""
            yield prose("Free strain of @@: @.", free.body.name, where, self._wide(free.strain))

    def _load(self, load: Load) -> Text:
        write = self._wide
        if isinstance(load, Spring):
            ends = load.first_point, load.first.name, load.second_point, load.second.name
            template = "A spring joins @ on @ to @ on @. Its stiffness is @ and its free length @."
            return prose(template, *ends, write(load.stiffness), write(load.free_length))
        if isinstance(load, JointLoad):
            return prose("Load along joint @: @.", load.joint.name, write(load.value))
        axes = ", turning with the body." if load.turns_with_body else "."
        if not isinstance(load, PointLoad) and load.final is not None:
            course = self._vector(load.intensity), load.path[0], self._vector(load.final), load.path[-1]
            return prose("A load per length on @ runs linearly from @ at @ to @ at @" + axes, load.body.name, *course)
        if not isinstance(load, PointLoad):
            return prose(
                "A load of @ per length acts on @ from @ to @" + axes,
                self._vector(load.intensity),
                load.body.name,
                load.start,
                load.end,
            )
        force, moment = load.wrench.force, load.wrench.moment
        size = (
            self._vector(force, write)
            if not force.absent
            else write(moment.z)
            if self._model.planar
            else self._vector(moment, write)
        )
        where = f" at {load.point}" if load.point else ""
        kind = "Torque" if force.absent else "Force"
        return prose("@ on @@: @" + axes, kind, load.body.name, where, size)


def _worded(phrase: Phrase, write: Printer) -> Text:
    parts = (v if isinstance(v, str) else write.listed(v) if isinstance(v, tuple) else write(v) for v in phrase.values)
    return prose(phrase.template, *parts)
