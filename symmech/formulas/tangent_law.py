"""An angle by its tangent or its half angle's, as the laws of the cardan joint and of Bennett's linkage are stated."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import sympy as sp
from sympy import Expr

from symmech.formulas.algebra import Algebra, NoFormula
from symmech.formulas.field import TooLarge
from symmech.formulas.rewriting import Rewriter

_LONGEST = 12
_MOST_TERMS = 40


@dataclass(frozen=True)
class TangentLaw:
    """The law tan(`share` · angle) = `tangent`."""

    share: Expr
    tangent: Expr


def tangent_law(algebra: Algebra, angle: Expr) -> TangentLaw | None:
    """Returns the shorter of the two laws, if it is short and holds no root."""
    found = []
    with suppress(TooLarge, NoFormula, ZeroDivisionError):
        field, (cos, sin) = algebra.field, algebra.turn(angle)
        for share, below in (sp.S.One, cos), (sp.S.Half, field.sum([field.one, cos])):
            tangent = field.product([sin, field.inverse(below)])
            if not field.roots_in(tangent.top) and len(tangent.top) < _MOST_TERMS:
                found.append(TangentLaw(share, Rewriter(2000).short(algebra.shortener.short(tangent)).expr))
    best = min(found, key=lambda law: sp.count_ops(law.tangent), default=None)
    return best if best and sp.count_ops(best.tangent) <= _LONGEST else None
