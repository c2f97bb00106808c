"""The law of a Geneva drive."""

from __future__ import annotations

import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.model.values import exact


def geneva(position: Expr, slots: Expr | int) -> Expr:
    """Returns the angle of an external Geneva wheel with this many `slots`, whose crank is at `position`.

    The pin enters a slot at position zero. The wheel then advances by one slot, and rests until the turn is complete.

    >>> m.couple("I", O, Q, laws.geneva(O.position, 6))
    """
    count = exact(slots, "A Geneva wheel's count of slots")
    if count.is_number and not (count.is_Integer and count >= 3):
        raise SymmechError(f"A Geneva wheel has {slots!r} slots. Give a whole number, 3 or more.")
    if not isinstance(position, Expr):
        raise SymmechError(f"geneva takes the crank joint's position, and got {position!r}.")
    half, turns = sp.pi / count, sp.floor(position / (2 * sp.pi))
    # The crank's radius is sin(half) times the centre distance, so that the pin enters along the slot.
    aside, ahead = sp.sin(half) * sp.cos(position + half), 1 - sp.sin(half) * sp.sin(position + half)
    engaged = position - 2 * sp.pi * turns < sp.pi - 2 * half
    return sp.Piecewise((half - sp.atan(aside / ahead), engaged), (2 * half, True)) + 2 * half * turns
