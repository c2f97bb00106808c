"""What is asked of the search for a formula, and how far it may go."""

from __future__ import annotations

from dataclasses import dataclass, replace

from sympy import Expr

from symmech.formulas.field import MOST_WORK


@dataclass(frozen=True)
class Effort:
    """The sizes at which a search gives up. None is a time, so a formula is the same on every machine."""

    most_steps: int
    most_lines: int  # of a draft that follows the steps
    most_terms: int  # of an output that is multiplied out
    algebra_work: int
    rewriting_work: int
    most_segments: int
    far_designs: int
    tries_all_routes: bool

    def shared_by(self, segments: int) -> Effort:
        """Returns the effort for each of so many segments."""
        if segments < 3:
            return self
        return replace(self, rewriting_work=self.rewriting_work // segments, tries_all_routes=False)


FULL = Effort(3000, 500, 6000, MOST_WORK, 25_000, 16, 3, tries_all_routes=True)
QUICK = Effort(400, 15, 250, 600_000, 1500, 4, 1, tries_all_routes=False)


@dataclass(frozen=True)
class Request:
    name: str
    using: tuple[str, ...]
    friction: tuple[Expr, ...]  # the joints' coefficients, if the output feels friction
    effort: Effort
