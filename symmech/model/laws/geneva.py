"""The law of a Geneva drive."""

from __future__ import annotations

import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.model.laws.segments import compose, dwell, rise
from symmech.symbolic.exact import exact


def geneva(position: Expr, slots: Expr | int) -> Expr:
    """Returns the angle of an external Geneva wheel with this many `slots`, whose crank is at `position`.

    The pin enters a slot at position zero. The wheel then advances by one slot, and rests until the turn is complete.

    >>> m.couple("I", O, Q, laws.geneva(O.position, 6))
    """
    count = exact(slots, "A Geneva wheel's count of slots")
    if count.is_number and not (count.is_Integer and count >= 3):
        raise SymmechError(f"A Geneva wheel has {slots!r} slots. Give a whole number, 3 or more.")
    half, span = sp.pi / count, sp.pi - 2 * sp.pi / count

    def shape(u: Expr) -> Expr:
        crank = span * (u - sp.S.Half)
        return sp.S.Half + sp.atan(sp.sin(half) * sp.sin(crank) / (1 - sp.sin(half) * sp.cos(crank))) / (2 * half)

    return compose(position, rise(2 * half, span, shape), dwell(), indexing=True)
