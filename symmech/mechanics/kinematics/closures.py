"""The equation that closes a loop, kept so that a report can state it."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr


@dataclass(frozen=True)
class Closure:
    """The equation `a·cos + b·sin = c` for the cosine and sine of the turn at `joint`.

    `root` is `sign·√(a² + b² − c²)`, which equals `a·sin − b·cos`.
    """

    joint: str
    a: Expr
    b: Expr
    c: Expr
    cos: Expr
    sin: Expr
    sign: Expr
    root: Expr
