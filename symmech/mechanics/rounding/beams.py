"""Points that rounding has put beside a straight beam or an arc: a kink in it, or a load or a joint off its line."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import sympy as sp

from symmech import tolerances
from symmech.mechanics.kinematics.joint_frames import size
from symmech.mechanics.rounding.dimensions import Offset, rounding_of, with_bodies
from symmech.mechanics.rounding.loops import Correction
from symmech.model.bodies import Body
from symmech.model.model import Model
from symmech.symbolic.geometry import Vec

PASSES = 3  # a beam's end may move onto another beam, and its own points must then follow
_CENTRE = "\tcentre of mass"  # the tab keeps it apart from the points' names


def straighten_beams(model: Model) -> Correction | None:
    """Puts on a beam each point that lies within rounding of it. A joint's other point moves too, if it is the same."""
    offsets: dict[str, Offset] = {}
    for _ in range(PASSES):
        before = model
        for name in dict.fromkeys(beam.body.name for beam in model.beams):
            body = next(body for body in model.bodies if body.name == name)
            if moves := list(_Beams(model, body).moves()):
                model = _moved(model, body, {point: place for point, place, _ in moves})
                offsets = {offset.what: offset for _, _, offset in moves} | offsets
        if model is before:
            break
    return Correction(model, list(offsets.values())) if offsets else None


def remaining_kinks(model: Model) -> list[Offset]:
    """Returns the offsets from beams that are left, as removing them would open a joint or bend another beam."""
    bodies = dict.fromkeys(beam.body for beam in model.beams)
    return [offset for body in bodies for _, _, offset in _Beams(model, body).moves()]


class _Beams:
    def __init__(self, model: Model, body: Body) -> None:
        self._model, self._body, self._size = model, body, size(model)
        self._places = {name: point.origin for name, point in body.points.items()}
        self._places |= {_CENTRE: body.com} if body.mass != 0 else {}
        self._radii = {name: rounding_of(place, self._size, model) for name, place in self._places.items()}
        self._floats = {name: self._at(place, {}) for name, place in self._places.items() if any(self._radii.values())}

    def moves(self) -> Iterator[tuple[str, Vec, Offset]]:
        """Yields each point to be moved, with its new place and its offset."""
        if not self._floats:
            return
        done: set[str] = set()
        circles = dict.fromkeys(beam.circle for beam in self._model.beams if beam.body is self._body and beam.circle)
        for through in [*self._lines(), *circles]:
            for name in (name for name in self._places if name not in done and name not in through):
                if through and (move := self._onto(name, through)):
                    done.add(name)
                    yield move

    def _lines(self) -> list[tuple[str, ...]]:
        """Returns the two ends of each run of beams that is straight but for rounding."""
        waiting = [(b.start, b.end) for b in self._model.beams if b.body is self._body and not b.circle]
        lines: list[tuple[str, ...]] = []
        while waiting:
            run = list(waiting.pop(0))
            for _ in range(2):
                while piece := next((piece for piece in waiting if self._continues(run, piece)), None):
                    run.append(piece[piece[0] == run[-1]])
                    waiting.remove(piece)
                run.reverse()
            lines.append((run[0], run[-1]))
        return lines

    def _continues(self, run: list[str], piece: tuple[str, str]) -> bool:
        ends = run[0], piece[piece[0] == run[-1]]
        return run[-1] in piece and all(self._distance(name, ends) <= self._allowed(name, ends) for name in run[1:])

    def _onto(self, name: str, through: Sequence[str]) -> tuple[str, Vec, Offset] | None:
        distance, allowed = self._distance(name, through), self._allowed(name, through)
        apart = min(np.linalg.norm(self._floats[name] - self._floats[end]) for end in through)
        if not tolerances.ROUNDED_IDENTITY * self._size < distance <= allowed or apart <= allowed:
            return None
        place, given = self._places[name], [self._places[end] for end in through]
        foot = self._on_line(place, *given) if len(through) == 2 else self._on_circle(name, through)
        # An offset that a parameter sets is no rounding, however small its default.
        larger = {
            symbol: abs(value) + self._size * (1 + i / 7)
            for i, (symbol, value) in enumerate(self._model.parameters.items())
        }
        reach = max(np.linalg.norm(self._at(end - other, larger)) for end in given for other in (place, *given))
        chord = np.linalg.norm(self._floats[through[0]] - self._floats[through[1]])
        if not np.linalg.norm(self._at(place - foot, larger)) <= 2 * allowed / chord * reach:
            return None
        what = "the centre of mass" if name == _CENTRE else f"point {name!r}"
        beam = f"the {'beam' if len(through) == 2 else 'arc'} from {through[0]!r} to {through[-1]!r}"
        return name, foot, Offset(f"{what} of body {self._body.name!r} onto {beam}", distance, distance / self._size)

    def _distance(self, name: str, through: Sequence[str]) -> float:
        """Returns a point's distance from a straight beam or an arc at the defaults, or infinity beyond its ends."""
        start, *others = (self._floats[end] for end in through)
        offset, chords = self._floats[name] - start, np.array(others) - start
        if len(chords) == 1:
            share = offset @ chords[0] / (chords[0] @ chords[0] or 1)
            return float(np.linalg.norm(offset - share * chords[0])) if 0 <= share <= 1 else np.inf
        if not (normal := np.cross(*chords)).any():
            return np.inf
        normal /= np.linalg.norm(normal)
        centre = np.linalg.solve([*chords, normal], [*(chords**2).sum(axis=1) / 2, 0])
        radial = np.linalg.norm(np.cross(offset - centre, normal)) - np.linalg.norm(centre)
        on_the_arc = np.cross(offset, chords[1]) @ normal >= 0
        return float(np.hypot(radial, offset @ normal)) if on_the_arc else np.inf

    def _allowed(self, name: str, through: Sequence[str]) -> float:
        rounding = self._radii[name] + max(self._radii[end] for end in through)
        return tolerances.ROUNDING_UNITS / 2 * rounding + tolerances.ROUNDED_IDENTITY * self._size

    def _on_line(self, place: Vec, start: Vec, end: Vec) -> Vec:
        share = sp.cancel((place - start).dot(end - start) / sp.S((end - start).dot(end - start)))
        return (start + (end - start) * (sp.Rational(f"{float(share):.6g}") if share.is_number else share)).map(
            sp.expand
        )

    def _on_circle(self, name: str, through: Sequence[str]) -> Vec:
        """Returns where the chord towards the point meets the circle again, which needs no root."""
        far = sorted(through, key=lambda end: -np.linalg.norm(self._floats[end] - self._floats[name]))
        start = self._places[far[0]]
        first, second, chord = (self._places[other] - start for other in (*far[1:], name))
        area = first.cross(second)
        diameter = (second * first.dot(first) - first * second.dot(second)).cross(area) * (sp.S.One / area.dot(area))
        chord -= area * (chord.dot(area) / sp.S(area.dot(area)))
        return (start + chord * (diameter.dot(chord) / sp.S(chord.dot(chord)))).map(sp.cancel)

    def _at(self, place: Vec, values: dict) -> np.ndarray:
        return np.array([self._model.default(sp.S(part).xreplace(values)) for part in place])


def _moved(model: Model, body: Body, places: dict[str, Vec]) -> Model:
    points = {other: dict(other.points) for other in model.bodies}
    for name in places.keys() - {_CENTRE}:
        partners = [
            other for pair in model.pairs if pair.point == name and body in pair.bodies for other in pair.bodies
        ]
        for other in (other for other in (body, *partners) if other.points[name].origin == body.points[name].origin):
            points[other][name] = replace(other.points[name], origin=places[name])
    changed = {other: replace(other, points=own) for other, own in points.items() if own != other.points}
    changed[body] = replace(body, points=points[body], com=places.get(_CENTRE, body.com))
    return with_bodies(model, changed)
