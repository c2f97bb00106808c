"""The model: parameters, bodies, joints, bars and loads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import groupby

from sympy import Expr, S, Symbol

from symmech.model.bodies import Body, Point
from symmech.model.joints import COMPONENTS
from symmech.model.loads import Load, PointLoad, Spring
from symmech.model.model import Model
from symmech.model.pair import Pair, Phrase
from symmech.model.sections import Section
from symmech.report import pictures
from symmech.report.document import TEXT_WIDTH, Block, Bullets, Heading, Table, Text, prose, say, series
from symmech.report.draft import Draft
from symmech.report.typesetting.boxes import EQUALS, Run
from symmech.report.typesetting.numerals import rounded
from symmech.report.typesetting.printer import Printer
from symmech.symbolic.geometry import Vec, Z
from symmech.symbolic.step import Name


def data(draft: Draft) -> Iterator[Block]:
    yield Heading(1, "The mechanism" if draft.model.driver else "The structure")
    yield from pictures.sketch(draft)
    yield from Description(draft.model, draft.inline).blocks(draft.parameters)
    if draft.workings.bars:
        yield Heading(3, "Bars")
        sections = list(dict.fromkeys(beam.section for beam in draft.model.beams))
        entries = [
            prose("@ (@, @)", [str(bar.number)], bar.label.removeprefix(f"{bar.body}."), draft.inline(bar.length))
            for bar in draft.workings.bars
        ]
        bodies = groupby(zip(draft.workings.bars, entries), key=lambda pair: pair[0].body)
        rows = [[[body], series([entry for _, entry in group])] for body, group in bodies]
        yield Table([["Body"], ["Bar number (from–to, length)"]], rows)
        yield Bullets([_section(draft, section, len(sections) > 1) for section in sections])


class Description:
    """Says what the user gave, in the user's symbols."""

    def __init__(self, model: Model, printer: Printer) -> None:
        self._model, self._printer = model, printer
        self._wide = Printer(printer.notation, TEXT_WIDTH - 10)
        for joint in (joint for joint in model.joints if joint.has_position):
            letter = "theta" if joint.turns else "q"
            main = model.driver and joint is model.driver.joint
            printer.notation.call(joint.position, Name(letter, 1 if main else joint.name))
            printer.notation.call(joint.rate, Name(letter + "dot", joint.name))

    def blocks(self, parameters: Mapping[Symbol, Expr]) -> Iterator[Block]:
        model, write = self._model, self._printer
        if parameters:
            yield Heading(3, "Parameters")
            yield say(
                "@.",
                series(
                    [[write(symbol)[0] + EQUALS + rounded(float(value), 7)] for symbol, value in parameters.items()],
                    ",\u2003",
                ),
            )
        if model.bodies:
            yield Heading(3, "Bodies")
            massive = any(body.mass != 0 or not all(axis.absent for axis in body.inertia) for body in model.bodies)
            head = [["No."], ["Body"], ["Points, in the body's own axes"], *([["Mass and inertia"]] if massive else [])]
            rows = [self._body(body)[: len(head)] for body in sorted(model.bodies, key=lambda body: body.number)]
            yield Table(head, rows)
        if model.pairs:
            yield Heading(3, "Joints")
            rows = [
                [[p.name], [p.kind], [p.first.name], [p.second.name], series(list(self._details(p)), "; ")]
                for p in model.pairs
            ]
            columns = 5 if any(row[-1] for row in rows) else 4
            yield Table(
                [["Joint"], ["Kind"], ["First body"], ["Second body"], ["Details"]][:columns],
                [row[:columns] for row in rows],
            )
        if items := [*self._drivers(), *self._gravity(), *map(self._load, model.loads)]:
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
        if driver := model.driver:
            text = prose(
                "Joint @ is driven. Its position is @ and its speed @",
                driver.name,
                write(driver.position),
                write(driver.speed),
            )
            yield text + (
                prose(", with an acceleration of @.", write(driver.accel)) if driver.accel not in (None, 0) else ["."]
            )
        for further in model.prescribed:
            yield prose("Joint @ is driven too, to the position @.", further.joint.name, write(further.law))
        yield from (_worded(phrase, write) for pair in model.pairs for phrase in pair.statements())

    def _gravity(self) -> Iterator[Text]:
        if not self._model.gravity.absent:
            yield prose("Gravity is @.", self._vector(self._model.gravity))

    def _load(self, load: Load) -> Text:
        write = self._wide
        if isinstance(load, Spring):
            ends = load.first_point, load.first.name, load.second_point, load.second.name
            template = "A spring joins @ on @ to @ on @. Its stiffness is @ and its free length @."
            return prose(template, *ends, write(load.stiffness), write(load.free_length))
        axes = ", turning with the body." if load.turns_with_body else "."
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


def _section(draft: Draft, section: Section, several: bool) -> Text:
    planar = draft.model.planar
    given = [
        ("E", section.E),
        ("G", section.G),
        ("A", section.A),
        ("I_y", section.Iy),
        ("I_z", section.Iz),
        ("J", section.J),
    ]
    given = [(letter, S(value)) for letter, value in given if not planar or letter in ("E", "A", "I_z")]
    words = {"E": "Young's modulus", "G": "shear modulus", "A": "area", "J": "torsion constant"}
    parts = [
        prose("@ @", words[key], draft.inline(value)) if key in words else prose(f"${key}$ = @", draft.inline(value))
        for key, value in given
    ]
    beams = [f"{beam.body.name}.{beam.start}-{beam.end}" for beam in draft.model.beams if beam.section == section]
    shape = f" ({section.shape.name})" if section.shape else ""
    return prose("Section of @@: @.", ", ".join(beams) if several else "all bars", shape, series(parts))
