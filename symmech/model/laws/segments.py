"""A follower's motion over one turn of the shaft, put together from segments."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import sympy as sp
from sympy import Expr

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.laws.shapes import cycloidal
from symmech.model.values import exact

Shape = Callable[[Expr], Expr]


@dataclass(frozen=True)
class Segment:
    """A part of a cam law, in which the follower moves by `lift` while the shaft turns by `span`.

    A span of None stands for the rest of the turn.
    """

    lift: Expr
    span: Expr | None
    shape: Shape


def rise(height: Expr | float, span: Expr | float | None = None, law: Shape = cycloidal) -> Segment:
    """Returns a segment for `compose`, in which the follower's position grows by `height`, following `law`.

    `span` is the shaft's angle in radians. Without it, the segment takes the rest of the turn.

    >>> rise(0.02, pi / 2, law=modified_sine)
    """
    if not callable(law):
        raise SymmechError(f"A segment's law is a function such as symmech.laws.cycloidal, not {law!r}.")
    ends = [exact(law(end), "A segment's law") for end in (sp.S.Zero, sp.S.One)]
    if any(miss.is_number and abs(miss.evalf()) > tolerances.LAW_SEAM for miss in (ends[0], ends[1] - 1)):
        raise SymmechError(
            f"A segment's law must run from 0 to 1 as its argument does, not from {ends[0]} to {ends[1]}."
        )
    turn = None if span is None else exact(span, "A segment's span")
    if turn is not None and turn.is_number and turn.evalf() > math.tau + tolerances.TYPED_NUMBER:
        raise SymmechError(f"A segment's span is {float(turn):g}, over a turn. Give it in radians, not degrees.")
    return Segment(exact(height, "A segment's height"), turn, law)


def fall(height: Expr | float, span: Expr | float | None = None, law: Shape = cycloidal) -> Segment:
    """Returns a segment for `compose`, in which the follower's position drops by `height`. It is otherwise a `rise`.

    >>> fall(0.02, pi / 2, law=harmonic)
    """
    return rise(-exact(height, "A segment's height"), span, law)


def dwell(span: Expr | float | None = None) -> Segment:
    """Returns a segment for `compose`, in which the follower rests for `span` radians or for the rest of the turn.

    >>> dwell(pi / 4)
    """
    return rise(0, span)


def compose(angle: Expr, *segments: Segment, start: Expr | float = 0, indexing: bool = False) -> Expr:
    """Returns the follower's position for the shaft's `angle` in [0, 2π), from `start` through the segments in order.

    One segment may leave out its span, and then takes the rest of the turn. An `indexing` law, for `m.couple`, holds
    for any angle: each turn starts where the last one ended.

    >>> compose(O.position, rise(pi / 3, 2 * pi / 3), dwell(), indexing=True)
    """
    if not isinstance(angle, Expr) or not segments or not all(isinstance(part, Segment) for part in segments):
        raise SymmechError("compose takes the shaft joint's position, then segments from rise, dwell and fall.")
    pieces, turns = [], sp.floor(angle / (2 * sp.pi)) if indexing else 0
    angle -= 2 * sp.pi * turns
    begin, level = sp.S.Zero, exact(start, "A law's start")
    for segment, span in zip(segments, _spans(segments)):
        motion = segment.lift * segment.shape((angle - begin) / span) if segment.lift != 0 else 0
        pieces.append((level + exact(motion, "A segment's law"), angle < begin + span))
        begin, level = begin + span, level + segment.lift
    lifts = [segment.lift for segment in segments]
    if not indexing:
        _check_closed(lifts)
    return sp.Piecewise(*pieces[:-1], (pieces[-1][0], True)) + turns * sp.Add(*lifts)


def _spans(segments: tuple[Segment, ...]) -> list[Expr]:
    given = [segment.span for segment in segments if segment.span is not None]
    if len(given) < len(segments) - 1:
        raise SymmechError("Only one segment of a cam law can take the rest of the turn. Give the others a span.")
    total = sp.expand(sp.Add(*given))
    rest = 2 * sp.pi - total
    if len(given) == len(segments) and not (rest.is_number and abs(rest.evalf()) < tolerances.TYPED_NUMBER):
        raise SymmechError(
            f"The segments of a cam law must span 360°, but they end at {_degrees(total)}. Spans are in radians. "
            "Leave one out, and that segment takes the rest of the turn."
        )
    spans = [rest if segment.span is None else segment.span for segment in segments]
    for index, span in enumerate(spans):
        if span.is_number and not span.evalf() > 0 and (span != 0 or segments[index].lift != 0):
            raise SymmechError(
                f"The segment of a cam law that starts at {_degrees(sp.Add(*spans[:index]))} spans {_degrees(span)}. "
                "Spans must be positive, in radians, and make one turn together."
            )
    return spans


def _check_closed(lifts: list[Expr]) -> None:
    """Refuses lifts that cannot add up to zero. A sum such as h1 - h2 is left to the cam to check."""
    gap = sp.expand(sp.Add(*lifts))
    size = max((abs(lift.evalf()) for lift in lifts if lift.is_number), default=0)
    if abs(gap.evalf()) > tolerances.TYPED_NUMBER * size if gap.is_number else not gap.is_Add:
        raise SymmechError(
            f"The cam law does not close: at 360° the follower is {gap.evalf(6)} from its start. "
            "Make the falls add up to the rises, or say indexing=True."
        )


def _degrees(angle: Expr) -> str:
    return f"{float(sp.deg(angle)):.6g}°" if angle.is_number else str(angle)
