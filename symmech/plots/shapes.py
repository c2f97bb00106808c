"""Drawing the shapes with which pairs describe themselves. Toothed wheels, pulleys and profiles are outlines."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import singledispatchmethod

import numpy as np

from symmech.model import drawing
from symmech.model.bodies import Body
from symmech.model.pair import Pair
from symmech.plots import style
from symmech.plots.canvas import unit_vector
from symmech.plots.outlines import circle, pitch_point
from symmech.plots.pen import Pen, paint
from symmech.plots.snapshots import Placed, Snapshot

SYMBOLS = (drawing.Cross, drawing.Pin, drawing.Pad)  # these replace a joint's usual symbol


@dataclass(frozen=True)
class Shapes:
    """Draws what lies on `bodies`."""

    pen: Pen
    shot: Snapshot
    bodies: Collection[Body]

    @singledispatchmethod
    def draw(self, shape: drawing.Shape, pair: Pair) -> np.ndarray | None:
        """Returns the place for the pair's name, if the shape has one."""
        return None

    @draw.register
    def _(self, shape: drawing.Toothing, pair: Pair) -> np.ndarray:
        return pitch_point(self.shot, pair)

    @draw.register
    def _(self, shape: drawing.Roller, pair: Pair) -> np.ndarray:
        centre, shaft = self.shot.place(shape.body, pair.name), self.shot.frame(pair.first, shape.shaft)
        axes = shaft.axes
        if shape.radial:
            across = unit_vector(np.cross(axes[2], centre - shaft.origin))
            axes = np.array([axes[2], across, np.cross(axes[2], across)])
        if shape.body in self.bodies:
            rim = circle(Placed(centre, axes), float(self.shot.design.vector([shape.radius])[0]))
            self.pen.polygon(self.pen.flat(rim), paint(shape.body, 0.25), zorder=2.8)
            self.pen.disc(centre, 0.25)
        return centre

    @draw.register
    def _(self, shape: drawing.Face, pair: Pair) -> np.ndarray:
        """The face reaches past the point that lies nearest the shaft."""
        own, shaft = self.shot.frame(pair.second, pair.name), self.shot.frame(pair.first, shape.shaft)
        along = (
            np.cross(shaft.axes[2], self.shot.frame(pair.second, shape.slide).axes[2]) if shape.slide else own.axes[2]
        )
        foot = (shaft.origin - own.origin) @ along
        half = 0.7 * np.linalg.norm(own.origin + foot * along - shaft.origin)
        if pair.second in self.bodies:
            ends = own.origin + np.outer([min(0, foot - half), max(0, foot + half)], along)
            self.pen.bars([ends], pair.second, 2.6, 2.9)
        return own.origin + (foot + half) * along

    @draw.register
    def _(self, shape: drawing.BeltRun, pair: Pair) -> np.ndarray:
        first, second = (self.shot.frame(body, pair.name) for body in pair.bodies)
        radii = self.shot.design.vector(shape.radii) * [-1 if shape.crossed else 1, 1]
        apart = second.origin - first.origin
        x, sine = unit_vector(apart), np.clip((radii[1] - radii[0]) / (np.linalg.norm(apart) or 1), -1, 1)
        for side in 1, -1:
            outward = side * np.sqrt(1 - sine**2) * np.cross(first.axes[2], x) - sine * x
            span = np.array([first.origin, second.origin]) + np.outer(radii, outward)
            self.pen.line(self.pen.flat(span), style.INK, 1.4, zorder=2.6)
        return span[0] * 0.3 + span[1] * 0.7

    @draw.register
    def _(self, shape: drawing.BrokenLine, pair: Pair) -> np.ndarray:
        ends = np.array([self.shot.place(shape.body, shape.point), self.shot.place(pair.second, pair.point)])
        self.pen.line(self.pen.flat(ends), style.FAINT, 1.0, linestyle="--", zorder=2.4)
        self.pen.dots(self.pen.flat(ends.mean(axis=0))[None], style.FAINT, "D", 6, zorder=2.5)
        return ends.mean(axis=0)

    @draw.register
    def _(self, shape: drawing.Thread, pair: Pair) -> None:
        frame, unit = self.shot.frame(pair.second, pair.name), self.pen.unit
        turns = np.linspace(-2.5, 2.5, 121)
        helix = circle(frame, 0.75 * unit, 2 * np.pi * turns * np.sign(self.shot.design.vector([shape.lead])[0]))
        self.pen.line(self.pen.flat(helix + np.outer(turns * unit, frame.axes[2])), style.INK, 0.8, zorder=6.2)

    @draw.register
    def _(self, shape: drawing.Cross, pair: Pair) -> None:
        for body in (body for body in pair.bodies if body in self.bodies):
            ends = self.shot.frame(body, pair.name).out(np.outer([-1.5, 1.5], [0, 0, self.pen.unit]))
            self.pen.bars([ends], body, 2.0, 6)
            for end in ends:
                self.pen.disc(end, 0.3, paint(body, 0.35), 0.8)

    @draw.register
    def _(self, shape: drawing.Pin, pair: Pair) -> None:
        pin, way = self.shot.place(pair.second, pair.name), self.shot.frame(pair.first, pair.name)
        for side in (-1, 1) if pair.first in self.bodies else ():
            wall = pin + self.pen.unit * (np.outer([-1.6, 1.6], way.axes[2]) + 0.62 * side * way.axes[0])
            self.pen.bars([wall], pair.first, 1.4, 5)
        self.pen.disc(pin, 0.45, paint(pair.second, 0.35))

    @draw.register
    def _(self, shape: drawing.Pad, pair: Pair) -> None:
        place = self.shot.place(pair.second, pair.name)
        corners = np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0]])
        for body, half in (each for each in zip(pair.bodies, (2.4, 1.3)) if each[0] in self.bodies):
            plate = Placed(place, self.shot.frame(body, pair.name).axes).out(corners * half * self.pen.unit)
            self.pen.polygon(self.pen.flat(plate), paint(body, 0.35), zorder=2.7)
