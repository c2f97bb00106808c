"""The calls that add loads, masses and elastic bars."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from symmech.errors import SymmechError
from symmech.model.bodies import Body, inertia_tensor
from symmech.model.builder.base import Builder
from symmech.model.joints import Joint
from symmech.model.loads import JointLoad, LineLoad, Mass, PointLoad, Spring
from symmech.model.sections import Beam, FreeStrain, Section
from symmech.model.values import choice, exact
from symmech.symbolic.geometry import Wrench


class LoadCalls(Builder):
    """What acts on the bodies, and the bars that carry it."""

    def force(self, body: Body, point: str, vector: Any, frame: str = "ground") -> None:
        """Applies the force `vector` at a `point` of `body`. With `frame="body"` it turns with the body.

        >>> m.force(slide, "B", (-F, 0))
        """
        loaded = self._loaded(body, "A force", point)
        force = self._vector(vector, f"The force on body {loaded.name!r}")
        self._add("loads", PointLoad(loaded, point, Wrench(force=force), _turns(frame)))

    def torque(self, body: Body, value: Any, point: str | None = None, frame: str = "ground") -> None:
        """Applies the torque `value`, a vector or a number about z, to `body`.

        On a body with beams, `point` says where it enters. With `frame="body"` it turns with the body.

        >>> m.torque(rocker, -50)
        """
        loaded = self._loaded(body, "A torque", *(() if point is None else (point,)))
        moment = self._axial(value, f"The torque on body {loaded.name!r}")
        self._add("loads", PointLoad(loaded, point, Wrench(moment=moment), _turns(frame)))

    def load(self, joint: Joint, value: Any) -> None:
        """Applies the force or torque `value` along the position of `joint`: on its second body, and back on its first.

        >>> m.load(G, -300 - 2000 * G.position - 40 * G.rate)
        """
        along = self._single(joint, "load()")
        self._add("loads", JointLoad(along, exact(value, f"The load along joint {along.name!r}")))

    def mass(self, body: Body, point: str, mass: Any, inertia: Any = 0) -> None:
        """Puts a further `mass` at a `point` of `body`. Its `inertia` is about that point, and given as a body's is.

        >>> m.mass(shaft, "W", 12, inertia=(0.03, 0.03, 0.06))
        """
        owner, where = self._loaded(body, "A mass", point), f"at point {point!r}"
        tensor = inertia_tensor(inertia, f"The inertia {where}", self._model.planar)
        self._add(
            "further_masses", Mass(owner, point, owner.points[point].origin, exact(mass, f"The mass {where}"), tensor)
        )

    def spring(
        self, first: Body, first_point: str, second: Body, second_point: str, stiffness: Any, free_length: Any
    ) -> None:
        """Adds a linear spring of this `stiffness` and `free_length`, between a point of `first` and one of `second`.

        >>> m.spring(ground, "S", lever, "T", stiffness=2000, free_length=0.1)
        """
        one, other = self._body(first, "A spring", first_point), self._body(second, "A spring", second_point)
        rate, free = exact(stiffness, "A spring's stiffness"), exact(free_length, "A spring's free length")
        self._add("loads", Spring(one, first_point, other, second_point, rate, free))

    def beam(self, body: Body, path: Sequence[str], section: Section) -> None:
        """Gives `body` straight bars of this `section`, rigidly joined, through the points named in `path`.

        >>> m.beam(shaft, ["A", "W", "B"], Section.circle(0.03, E=2.1e11, G=8.1e10))
        """
        if not isinstance(section, Section):
            raise SymmechError(f"A beam's section is {section!r}. Give a symmech.Section.")
        self._add("beams", *(Beam(*piece, section) for piece in self._path(body, path, "A beam")))

    def arc(self, body: Body, path: Sequence[str], section: Section) -> None:
        """Gives `body` a circular bar of this `section`, through the three points `[start, via, end]` of `path`.

        The bar is thin beside its radius. Its section's y lies in the arc's plane. Two arcs make a ring.

        >>> m.arc(hook, ["A", "B", "C"], Section.circle(0.01, E=2.1e11, G=8.1e10))
        """
        if not isinstance(section, Section):
            raise SymmechError(f"An arc's section is {section!r}. Give a symmech.Section.")
        pieces = self._path(body, path, "An arc")
        if len(pieces) != 2:
            raise SymmechError(f"An arc has the path {path!r}. Give three points: its start, one on it, and its end.")
        circle = pieces[0][1], pieces[0][2], pieces[1][2]
        self._add("beams", *(Beam(*piece, section, circle) for piece in pieces))

    def line_load(self, body: Body, path: Sequence[str], vector: Any, frame: str = "ground", end: Any = None) -> None:
        """Applies `vector`, a force per unit length, to the bars of `body` along `path`.

        With `frame="body"` it turns with the body. With `end`, it runs linearly from `vector` at the path's start to
        `end` at its end.

        >>> m.line_load(girder, ["A", "B"], (0, -500), end=(0, 0))
        """
        first, turns = self._vector(vector, "A line load"), _turns(frame)
        last = None if end is None else self._vector(end, "The end of a line load")
        pieces = self._path(body, path, "A line load")
        names = (pieces[0][1], *(piece[2] for piece in pieces))
        self._add("loads", *(LineLoad(*piece, first, turns, last, names, index) for index, piece in enumerate(pieces)))

    def thermal(self, body: Body, strain: Any, path: Sequence[str] | None = None) -> None:
        """Gives the bars of `body` along `path` a free `strain`, such as α·ΔT. Without a path, the whole body grows.

        Like a misfit, it strains a redundant mechanism and only moves a determinate one. A whole body grows with its
        guides, threads and rims, and may be rigid or the ground.

        >>> m.thermal(shaft, 12e-6 * 40, ["A", "B"])
        """
        value = exact(strain, "A thermal strain")
        if path is None:
            self._add("strains", FreeStrain(self._body(body, "A thermal strain"), value))
        else:
            pieces = self._path(body, path, "A thermal strain")
            self._add("strains", *(FreeStrain(part, value, start, end) for part, start, end in pieces))


def _turns(frame: Any) -> bool:
    return choice(frame, "`frame`", "ground", "body") == "body"
