"""The imagined joint by which a point of a body is led along a path."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from symmech.model.bodies import Body
from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.relations import MX


@dataclass(frozen=True, eq=False)
class PointPath(Joint):
    """Leaves the body all its freedoms, so it carries nothing. Its slides are the ground coordinates of `led`.

    Only the kinematics knows of it. Its frames are the ground's origin and the point, each with its body's axes.
    """

    led: str = ""
    order: tuple[int, ...] = ()  # the slides that follow a law, the other slides, then the turns

    @classmethod
    def of(cls, ground: Body, body: Body, point: str, order: Sequence[int]) -> PointPath:
        return cls(f"{body.name}.{point}", ground, body, led=point, order=tuple(order))

    @property
    def chain(self) -> tuple[ElementaryScrew, ...]:
        return tuple(map(ElementaryScrew, self.order))

    def without_turns(self) -> PointPath:
        """Returns the path along which the body keeps the ground's axes."""
        return replace(self, order=tuple(freedom for freedom in self.order if freedom < MX))
