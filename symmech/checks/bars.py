"""Line loads and the bars' mass as loads at Gauss points, from the model as the user gave it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from symmech.checks.instant import Instant
from symmech.model.bodies import Body
from symmech.model.loads import LineLoad
from symmech.tolerances import SAME_PLACE

_ON_A_LINE, _ON_AN_ARC = 2, 14  # Gauss points that integrate these loads to the last digit


class GaussPoint(NamedTuple):
    """A `place` and `tangent` in the body's frame, which stand for a `length` of bar at this `share` of the way."""

    place: np.ndarray
    tangent: np.ndarray
    length: float
    share: float


class NumericMass(NamedTuple):
    """A `mass` at a `place` in the body's frame, with its inertia `tensor` in the body's axes."""

    body: Body
    place: np.ndarray
    mass: float
    tensor: np.ndarray


def line_forces(instant: Instant, load: LineLoad) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yields places on the body, each with its force in the load's own axes."""
    path = load.path or (load.start, load.end)
    pieces = [_along_bars(instant, load.body, *ends) for ends in zip(path, path[1:])]
    lengths = [sum(point.length for point in piece) for piece in pieces]
    first, last = instant.vector(load.intensity), instant.vector(load.final or load.intensity)
    for point in pieces[load.piece]:
        share = (sum(lengths[: load.piece]) + point.share * lengths[load.piece]) / (sum(lengths) or 1)
        yield point.place, (first + share * (last - first)) * point.length


def masses(instant: Instant) -> Iterator[NumericMass]:
    """Yields the bars' mass at Gauss points, each with its share of the sections' polar inertia."""
    for beam in (beam for beam in instant.model.beams if beam.section.density != 0):
        section, ends = beam.section, _places(instant, beam.body, beam.start, beam.end)
        points = _on_arc(_places(instant, beam.body, *beam.circle), ends) if beam.circle else _on_line(*ends)
        polar = 0 if section.lacking(("Iy", "Iz")) else section.Iy + section.Iz
        mass, inertia = (instant.number(section.density * part) for part in (section.A, polar))
        for point in points:
            tensor = inertia * point.length * np.outer(point.tangent, point.tangent)
            yield NumericMass(beam.body, point.place, mass * point.length, tensor)


def _along_bars(instant: Instant, body: Body, start: str, end: str) -> list[GaussPoint]:
    """Returns Gauss points between two points, on a straight beam if one runs that way, and else on an arc."""
    ends, beams = _places(instant, body, start, end), [beam for beam in instant.model.beams if beam.body is body]
    middle = ends.mean(axis=0)
    for first, last in (_places(instant, body, beam.start, beam.end) for beam in beams if not beam.circle):
        detour = np.linalg.norm(middle - first) + np.linalg.norm(middle - last) - np.linalg.norm(last - first)
        if detour <= SAME_PLACE * np.linalg.norm(last - first):
            return _on_line(*ends)
    circles = (_places(instant, body, *beam.circle) for beam in beams if beam.circle)
    return next(filter(None, (_on_arc(circle, ends) for circle in circles)), _on_line(*ends))


def _on_line(start: np.ndarray, end: np.ndarray) -> list[GaussPoint]:
    length = float(np.linalg.norm(end - start))
    return [
        GaussPoint(start + share * (end - start), (end - start) / (length or 1), weight * length, share)
        for share, weight in _gauss(_ON_A_LINE)
    ]


def _on_arc(circle: np.ndarray, ends: np.ndarray) -> list[GaussPoint]:
    """Returns Gauss points between two `ends` on the arc through three places, or none if the ends are off it."""
    chords = circle[1:] - circle[0]
    normal = np.cross(*chords) / np.linalg.norm(np.cross(*chords))
    centre = circle[0] + np.linalg.solve([*chords, normal], [*(chords**2).sum(axis=1) / 2, 0])
    radius, x = np.linalg.norm(circle[0] - centre), circle[0] - centre
    y = np.cross(normal, x)
    first, last, whole = (
        (np.arctan2(y @ arm, x @ arm) + SAME_PLACE) % (2 * np.pi) - SAME_PLACE
        for arm in np.vstack([ends, circle[2]]) - centre
    )

    def place(angle: float) -> np.ndarray:
        return centre + x * np.cos(angle) + y * np.sin(angle)

    if max(first, last) > whole + SAME_PLACE or abs([place(first), place(last)] - ends).max() > SAME_PLACE * radius:
        return []
    angles = [(first + share * (last - first), share, weight) for share, weight in _gauss(_ON_AN_ARC)]
    return [
        GaussPoint(
            place(angle), np.cross(normal, place(angle) - centre) / radius, weight * radius * abs(last - first), share
        )
        for angle, share, weight in angles
    ]


def _gauss(count: int) -> Iterator[tuple[float, float]]:
    points, weights = np.polynomial.legendre.leggauss(count)
    return zip((points + 1) / 2, weights / 2)


def _places(instant: Instant, body: Body, *names: str) -> np.ndarray:
    return np.array([instant.vector(body.points[name].origin) for name in names])
