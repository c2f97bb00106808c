"""What all calls that describe a machine share: finding its parts, reading arguments and adding records."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from symmech.errors import SymmechError, suggestion
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.model.model import Model
from symmech.model.pair import Pair
from symmech.model.values import exact, is_scalar, sequence, text, vector
from symmech.symbolic.geometry import Vec, Z


class Builder:
    """Holds a frozen model, which each call replaces by a larger one."""

    _model: Model

    def _add(self, field: str, *records: Any) -> Any:
        changes: dict[str, Any] = {field: getattr(self._model, field) + records}
        self._model = replace(self._model, **changes)
        return records[0] if records else None

    def _unused(self, name: str) -> str:
        """Returns the name for a new joint or pair, or refuses one that is taken."""
        if any(pair.name == name for pair in self._model.pairs):
            raise SymmechError(
                f"There is already a joint {name!r}. Give each joint its own name; "
                "where several share a pin, give the pin one point name per joint."
            )
        return text(name, "a joint")

    def _ends(self, name: str, first: Body, second: Body) -> tuple[Body, Body]:
        what = f"Joint {self._unused(name)!r}"
        ends = self._body(first, what, name), self._body(second, what, name)
        if ends[0] is ends[1]:
            raise SymmechError(f"{what} joins body {ends[0].name!r} to itself. Give two different bodies.")
        return ends

    def _body(self, body: Any, what: str, *points: str) -> Body:
        found = _find(body, self._model.bodies, "body", what)
        for point in points:
            found.point(point, what)
        return found

    def _loaded(self, body: Any, what: str, *points: str) -> Body:
        """Returns the moving body that a load acts on, which must have these points."""
        found = self._body(body, what, *points)
        if found.is_ground:
            raise SymmechError(f"{what} is put on the ground, which is rigid and never moves. Put it on a body.")
        return found

    def _pair(self, pair: Any, what: str) -> Pair:
        return _find(pair, self._model.pairs, "joint", what)

    def _single(self, joint: Any, what: str) -> Joint:
        """Returns the joint that is meant, which must have a single coordinate."""
        found = self._pair(joint, what)
        if not isinstance(found, Joint) or not found.has_position:
            raise SymmechError(
                f"{what} needs a revolute or prismatic joint, or a screw, and {found.name!r} is {found.kind}."
            )
        return found

    def _path(self, body: Any, path: Any, what: str) -> list[tuple[Body, str, str]]:
        """Returns the body and the two ends of each piece of a path."""
        names = sequence(path, f"The path of {what.lower()}", "a list of points' names")
        if len(names) < 2:
            raise SymmechError(f"{what} has the path {path!r}. Give at least two points.")
        found = self._loaded(body, what, *names)
        return [(found, start, end) for start, end in zip(names, names[1:])]

    def _vector(self, value: Any, what: str, in_plane: bool = True) -> Vec:
        return vector(value, what, self._model.planar, in_plane)

    def _axial(self, value: Any, what: str, in_plane: bool = True) -> Vec:
        """Returns a torque or a tilt as a vector. One number is taken about z."""
        if is_scalar(value):
            return Z * exact(value, what)
        turn = self._vector(value, what, in_plane=False)
        if self._model.planar and in_plane and (turn.x, turn.y) != (0, 0):
            raise SymmechError(f"{what} is not about z. Give one number, or use Mechanism.spatial.")
        return turn


def _find(wanted: Any, records: Sequence[Any], kind: str, what: str) -> Any:
    for record in records:
        if record is wanted or (isinstance(wanted, str) and record.name == wanted):
            return record
    if isinstance(wanted, str):
        raise SymmechError(f"{what} names no known {kind}: {wanted!r}. {suggestion(wanted, [r.name for r in records])}")
    sort = "body" if isinstance(wanted, Body) else "joint" if isinstance(wanted, Joint) else getattr(wanted, "kind", "")
    got = f"{sort} {wanted.name!r}" if isinstance(wanted, Body | Pair) else repr(wanted)
    raise SymmechError(f"{what} needs a {kind} of this mechanism, and got {got}. Pass the {kind} or its name.")
