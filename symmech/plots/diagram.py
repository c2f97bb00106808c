"""The kinematic diagram of a mechanism in one pose."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from symmech import tolerances
from symmech.model.bodies import Body
from symmech.model.drawing import Toothing
from symmech.model.joints import MX, Joint
from symmech.model.loads import Spring
from symmech.plots import style
from symmech.plots.canvas import square_to, unit_vector
from symmech.plots.outlines import Outline, circle
from symmech.plots.pen import Pen, paint
from symmech.plots.shapes import SYMBOLS, Shapes
from symmech.plots.snapshots import Placed, Snapshot


class Diagram:
    """Draws the `bodies`, by default all, with the joints on them."""

    def __init__(self, pen: Pen, shot: Snapshot, bodies: Collection[Body] | None = None) -> None:
        self.pen, self.shot, self.layout, self.model = pen, shot, pen.layout, shot.design.model
        self.whole = bodies is None
        self.bodies = self.model.bodies if bodies is None else bodies
        self.joints = [joint for joint in self.model.joints if any(body in self.bodies for body in joint.bodies)]
        self.names: dict[str, np.ndarray] = {}
        self.handles: dict[Body, np.ndarray] = {}

    def draw(self) -> Diagram:
        for outline in self.layout.outlines:
            if outline.body in self.bodies:
                self._outline(outline)
        depths = {
            body: self._places(body).mean(axis=0) @ self.layout.view[2] for body in self.bodies if not body.is_ground
        }
        for rank, body in enumerate(sorted(depths, key=lambda body: round(depths[body] / self.layout.size, 6))):
            self._body(body, 3 + rank / len(depths))
        for load in self.model.loads if self.whole else ():
            if isinstance(load, Spring):
                self._spring(load)
        for joint in self.joints:
            self._joint(joint)
        self._shapes()
        for joint in self.joints if self.whole else ():
            if any(body.is_ground for body in joint.bodies):
                self._support(joint)
        return self

    def drivers(self) -> None:
        for joint in self.model.driven:
            frame = self.layout.frame(self.shot, joint.second, joint.name)
            if joint.turns:
                self.pen.turning(frame.origin, frame.axes[2], 1.9, style.DRIVE, 2.6)
            else:
                at, way = self.names[joint.name], self.pen.flat(frame.axes[2]) * self.pen.unit
                aside = 1.7 * self.pen.unit * -self._ground_side(joint.name, at, way)
                self.pen.arrow(at + aside - 1.5 * way, at + aside + 1.5 * way, style.DRIVE, 1.3, 10)

    def letter(self, bodies: bool = True) -> None:
        """Names that share a place share a label."""
        pairs = {pair.name for pair in self.model.pairs}
        shared: list[tuple[np.ndarray, list[str]]] = []
        for name, at in sorted(self.names.items(), key=lambda entry: entry[0] not in pairs):
            near = [
                names for place, names in shared if np.linalg.norm(place - at) < tolerances.INVISIBLE * self.pen.unit
            ]
            if near and (near[0][0] in pairs) == (name in pairs):
                near[0].append(name)
            else:
                shared.append((at, [name]))
        for at, names in shared:
            look = {"fontweight": "bold"} if names[0] in pairs else {"color": "#555555"}
            self.pen.label(", ".join(names), at, 10 if names[0] in pairs else 8, None, **look)
        for body, at in self.handles.items() if bodies else ():
            self.pen.label(body.name, at, 9, color=tuple(0.85 * np.array(paint(body))), fontstyle="italic")

    def _places(self, body: Body) -> np.ndarray:
        racks = {pair.name for pair, shape in self.model.shapes(Toothing) if not shape.teeth and pair.second is body}
        places = [self.layout.frame(self.shot, body, name).origin for name in body.points if name not in racks]
        for line in (self.shot.frame(body, name) for name in sorted(racks)):
            places.append(line.out(line.into(places[0] if places else line.origin) * [0, 0, 1]))
        return np.array(places or [self.shot.poses[body].origin])

    def _body(self, body: Body, zorder: float) -> None:
        pen, shot, places = self.pen, self.shot, self._places(body)
        pieces = [shot.centre_line(beam) for beam in self.model.beams if beam.body is body]
        centres = [shot.poses[body].out(shot.design.centres[body])] if body in shot.design.centres else []
        if pieces:
            pen.bars(pieces, body, 3.2, zorder)

        else:
            pen.plate(places, body, zorder)
        for centre in centres:
            pen.centre_of_mass(centre)
            leader = np.array([centre, places[np.argmin(np.linalg.norm(places - centre, axis=1))]])
            if not _among(centre, places, pen.unit):
                pen.line(pen.flat(leader), paint(body), 0.8, False, linestyle=":")
        longest = max(
            pieces or [np.array([a, b]) for a in places[:20] for b in places[:20]],
            key=lambda ends: round(float(np.linalg.norm(ends[-1] - ends[0])) / pen.unit, 3),
        )
        self.handles.setdefault(body, pen.flat(longest.mean(axis=0)))
        for name in body.points:
            if not any(pair.name == name and body in (pair.first, pair.second) for pair in self.model.pairs):
                at = pen.flat(shot.place(body, name))
                pen.dots(at[None], style.INK, size=2.6, zorder=6.7)
                self.names.setdefault(name, at)

    def _outline(self, outline: Outline) -> None:
        pen, pose = self.pen, self.shot.poses[outline.body]
        edges = [pen.flat(pose.out(edge)) for edge in outline.edges]
        rings = [np.vstack([edge, edge[:1]])[:: (-1) ** index] for index, edge in enumerate(edges)]
        path = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
        pen.ax.add_artist(PathPatch(path, facecolor=paint(outline.body), edgecolor="none", alpha=0.25, zorder=1.8))
        for ring in rings:
            pen.line(ring, paint(outline.body), 1.1, zorder=1.9)
        pen.line(pen.flat(pose.out(outline.pitch)), style.FAINT, 0.5, False, linestyle="-.", zorder=1.9)
        if outline.body.is_ground:
            lowest = edges[0][np.argmin(edges[0][:, 1])]
            pen.pad(lowest, np.array([0, -1]), 2.5)
        else:
            edge = edges[0]
            self.handles.setdefault(outline.body, 0.6 * edge[len(edge) * 3 // 8] + 0.4 * edge.mean(axis=0))

    def _spring(self, spring: Spring) -> None:
        ends = self.shot.place(spring.first, spring.first_point), self.shot.place(spring.second, spring.second_point)
        self.pen.spring(*ends)
        for body, name, here, there in (
            (spring.first, spring.first_point, *ends),
            (spring.second, spring.second_point, *ends[::-1]),
        ):
            if body.is_ground and all(joint.name != name for joint in self.joints):
                self.pen.pad(self.pen.flat(here), unit_vector(self.pen.flat(here - there)), 1.0)
                self.names.setdefault(name, self.pen.flat(here))

    def _joint(self, joint: Joint) -> None:
        pen, guide = self.pen, self.layout.slideways.get(joint)
        body = guide.block if guide and self.whole else joint.second if joint.second in self.bodies else joint.first
        frame = self.layout.frame(self.shot, body, joint.name)
        own = any(isinstance(shape, SYMBOLS) for shape in joint.drawing())
        if guide:
            frame = self._slide(joint, own)
        elif own:
            pass
        elif joint.is_ball:
            cup = circle(Placed(frame.origin, self.layout.view), 0.85 * pen.unit, np.linspace(0.8, 2.2, 25) * np.pi)
            pen.line(pen.flat(cup), width=1.5, zorder=7)
            pen.disc(frame.origin, 0.55, "#d9d9d9")
        elif not joint.turns:
            pen.dots(pen.flat(frame.origin)[None], style.INK, "s", 5, zorder=7)
        elif self.model.planar:
            pen.disc(frame.origin, 0.5)
        else:
            pen.prism(frame, circle(frame, 0.55 * pen.unit), 0.8, "white")
            pen.line(pen.flat(frame.out(np.outer([-1.7, 1.7], [0, 0, pen.unit]))), style.FAINT, 0.6, False, zorder=5.5)
        if joint.name in self.layout.shifts:
            axis = pen.flat(np.array([self.shot.place(body, joint.name), frame.origin]))
            pen.line(axis, style.FAINT, 0.7, False, linestyle="-.", zorder=2)
        self.names[joint.name] = pen.flat(frame.origin)

    def _slide(self, joint: Joint, bare: bool) -> Placed:
        pen, guide = self.pen, self.layout.slideways[joint]
        rail, frame = (self.shot.frame(body, joint.name) for body in (guide.rail, guide.block))
        frame = Placed(frame.origin + guide.middle * frame.axes[2], frame.axes)
        if guide.rail in self.bodies and not guide.rail.is_ground:
            ends = rail.out(np.outer(guide.ends, [0, 0, 1]))
            pen.bars([ends], guide.rail, 2.2, 2.9)
            if not self.shot.design.extent(guide.rail):
                self.handles[guide.rail] = pen.flat(0.7 * ends[0] + 0.3 * ends[1])
        if guide.block in self.bodies and not bare:
            corners = np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0]]) * (0.85 if self.model.planar else 0.65)
            section = circle(frame, 0.7 * pen.unit) if joint.turns else frame.out(corners * pen.unit)
            pen.prism(frame, section, 1.35, paint(guide.block, 0.35), 5)
        return frame

    def _shapes(self) -> None:
        shapes = Shapes(self.pen, self.shot, self.bodies)
        for pair in (pair for pair in self.model.pairs if any(body in self.bodies for body in pair.bodies)):
            for shape in pair.drawing():
                if (place := shapes.draw(shape, pair)) is not None:
                    self.names[pair.name] = self.pen.flat(place)

    def _ground_side(self, name: str, at: np.ndarray, along: np.ndarray) -> np.ndarray:
        side = square_to(unit_vector(along))
        side = side * (-1 if side @ [0.01, 1] > 0 else 1)
        return self.pen.clearest(name, at, np.array([side, -side]))

    def _support(self, joint: Joint) -> None:
        pen, unit, guide = self.pen, self.pen.unit, self.layout.slideways.get(joint)
        frame = self.layout.frame(self.shot, self.model.ground, joint.name)
        at, along = pen.flat(frame.origin), pen.flat(frame.axes[2])
        if guide and guide.rail.is_ground and self.model.planar:
            away = self._ground_side(joint.name, self.names[joint.name], along)
            start, end = (at + end * along + 0.85 * unit * away for end in guide.ends)
            pen.hatch(start, end, away)
        elif not joint.chain:
            angles = np.radians([-90, 90, 180, 0, -45, -135, 45, 135])
            pen.pad(at, self._behind(joint, at, np.column_stack([np.cos(angles), np.sin(angles)])))
        elif self.model.planar or joint.is_ball:
            # Joints that share a pin share a support.
            place = str((frame.origin / unit).round(3))
            away = pen.clearest(place, at, liking=1e3 if joint in self.model.driven else 7)
            base, side = at + 1.7 * unit * away, square_to(away) * 0.95 * unit
            pen.polygon(np.array([at, base + side, base - side]), "white", zorder=2.2)
            rolls = any(release.pair is joint and release.component < MX for release in self.model.releases)
            for offset in (-0.6, 0.6) if rolls else ():
                pen.disc((base + offset * side + 0.25 * unit * away) @ self.layout.view[:2], 0.25, width=0.7)
            pen.pad(base + 0.5 * unit * away * rolls, away)
        else:
            at = self.names[joint.name]
            away = self._ground_side(joint.name, at, along)
            pen.line([at, at + 1.9 * unit * away], width=1.6, zorder=2.2)
            pen.pad(at + 1.9 * unit * away, away, 1.1)

    def _behind(self, joint: Joint, at: np.ndarray, ways: np.ndarray) -> np.ndarray:
        """Returns the side that faces away from the clamped body."""
        body = joint.other(self.model.ground)
        beams = [beam for beam in self.model.beams if beam.body is body and joint.name in (beam.start, beam.end)]
        places = [self.shot.place(body, name) for beam in beams for name in (beam.start, beam.end)] or self._places(
            body
        )
        return ways[np.argmin(ways @ unit_vector(self.pen.flat(np.mean(places, axis=0)) - at))]


def _among(place: np.ndarray, places: np.ndarray, slack: float) -> bool:
    """Returns whether a place lies within `slack` of the others' convex hull."""
    from scipy.optimize import nnls

    weight = 1e3 * slack  # on the shares' adding up to one
    return nnls(np.vstack([(places - place).T, np.full(len(places), weight)]), np.array([0, 0, 0, weight]))[1] < slack
