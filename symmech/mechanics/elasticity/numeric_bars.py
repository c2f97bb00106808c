"""The bars in floats, at one position and one set of parameters, for pictures and for vibration."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from sympy import Expr, S

from symmech.mechanics.elasticity.centre_lines import ALONG, COS, SIN, Arc, coefficients
from symmech.mechanics.elasticity.workings import BarShown

Number = Callable[[Expr], float]


@dataclass(frozen=True)
class ElasticLine:
    """Places along a part of `body` and their displacements, in ground axes, with a row for each."""

    body: str
    places: np.ndarray
    displacements: np.ndarray


@dataclass(frozen=True)
class NumericBar:
    """A whole bar between two nodes, in its body's frame. `axes` has the axes at its origin as columns.

    The coordinate runs from `start` to `end`. `sense` is 0 on a straight bar. `compliances` are the inverse
    rigidities, and zero where a strain does not count.
    """

    shown: BarShown
    nodes: tuple[str, str]
    origin: np.ndarray
    axes: np.ndarray
    start: float
    end: float
    scale: float
    sense: int
    compliances: np.ndarray

    def frames(self, where: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Returns the places of the sections at these coordinates, and their axes as columns."""
        local, turned = self._local(where)
        return self.origin + local @ self.axes.T, self.axes @ turned

    def coordinate(self, place: np.ndarray) -> float:
        """Returns the coordinate of the section that is nearest to a place."""
        x, y, _ = (place - self.origin) @ self.axes
        if not self.sense:
            return float(np.clip(x, self.start, self.end))
        angle = np.arctan2(x, self.scale - self.sense * y) % (2 * np.pi)
        return float(angle if angle <= self.end else self.end if angle < np.pi + self.end / 2 else 0)

    def section_forces(self, number: Number, where: np.ndarray) -> np.ndarray:
        """Returns N, Vy, Vz, T, My and Mz in the columns, with a row for each coordinate."""
        wrench = np.tile([number(S(part)) for part in self.shown.forces], (len(where), 1))
        for load in self.shown.loading.loads:
            acting = 1 if load.onset is None else where > number(load.onset)
            for component, function in enumerate(load.resultant):
                for basis, value in coefficients(function).items():
                    powers = basis.as_powers_dict()
                    shape = (
                        where ** int(powers[ALONG])
                        * np.cos(where) ** int(powers[COS])
                        * np.sin(where) ** int(powers[SIN])
                    )
                    wrench[:, component] -= number(value) * shape * acting
        local, turned = self._local(where)
        parts = wrench[:, :3], wrench[:, 3:] - np.cross(local, wrench[:, :3])
        return np.hstack([np.einsum("nij,ni->nj", turned, part) for part in parts])

    def coordinates(self, number: Number, count: int) -> np.ndarray:
        """Returns `count` coordinates along the bar, and one on either side of each place where a load begins."""
        onsets = [number(load.onset) for load in self.shown.loading.loads if load.onset is not None]
        beside = [*onsets, *np.nextafter(onsets, np.inf)]
        return np.unique(np.clip([*np.linspace(self.start, self.end, count), *beside], self.start, self.end))

    def _local(self, where: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        turn, zero = self.sense * where, np.zeros(len(where))
        cos, sin = np.cos(turn), np.sin(turn)
        place = [self.sense * sin, self.sense * (1 - cos), zero] if self.sense else [where, zero, zero]
        turned = np.array([[cos, -sin, zero], [sin, cos, zero], [zero, zero, zero + 1]])
        return self.scale * np.array(place).T, turned.transpose(2, 0, 1)


def geometry_of(bars: Iterable[BarShown]) -> Iterator[Expr]:
    """Yields the expressions whose numbers `numeric_bars` asks for."""
    for bar in bars:
        yield from map(S, (*bar.origin, *(part for axis in bar.axes for part in axis)))
        yield from (bar.line.start, bar.line.end, bar.line.scale)
        yield from (rigidity for rigidity in bar.rigidities if rigidity is not None)


def forces_of(bars: Iterable[BarShown]) -> Iterator[Expr]:
    """Yields the expressions whose numbers `NumericBar.section_forces` asks for."""
    for bar in bars:
        yield from map(S, bar.forces)
        for load in bar.loading.loads:
            yield from [] if load.onset is None else [load.onset]
            yield from (value for function in load.resultant for value in coefficients(function).values())


def numeric_bars(bars: Sequence[BarShown], number: Number) -> list[NumericBar]:
    """Returns one `NumericBar` for each bar between two nodes, however many named parts that has."""
    parts: dict[int, list[BarShown]] = {}
    for bar in bars:
        parts.setdefault(bar.number, []).append(bar)
    return [
        NumericBar(
            shown=bar,
            nodes=(bar.points[0], last.points[1]),
            origin=np.array([number(S(part)) for part in bar.origin]),
            axes=np.array([[number(S(part)) for part in axis] for axis in bar.axes]).T,
            start=number(bar.line.start),
            end=number(bar.line.end),
            scale=number(bar.line.scale),
            sense=bar.line.sense if isinstance(bar.line, Arc) else 0,
            compliances=np.array([0 if rigidity is None else 1 / number(rigidity) for rigidity in bar.rigidities]),
        )
        for bar, last in ((shown[0], shown[-1]) for shown in parts.values())
    ]
