"""The calls that add higher pairs."""

from __future__ import annotations

from collections.abc import Sequence
from math import hypot
from typing import Any

from sympy import pi

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.model.bodies import Body
from symmech.model.builder.base import Builder
from symmech.model.joints import Joint
from symmech.model.pair import Pair
from symmech.model.pairs.barrel_cam import BarrelCam
from symmech.model.pairs.belt import Belt
from symmech.model.pairs.cam import Cam
from symmech.model.pairs.coupling import Coupling
from symmech.model.pairs.flat_cam import FlatCam
from symmech.model.pairs.gear import Gear
from symmech.model.values import choice, exact, sequence


class PairCalls(Builder):
    """Couplings, belts, cams and gears."""

    def couple(self, name: str, leader: Joint, follower: Joint, law: Any, efficiency: Any = 1) -> Pair:
        """Adds a transmission that puts the joint `follower` at `law`, an expression of `leader.position`.

        It is no motor: the force is passed back to the leader. Whichever way the power flows, the share `efficiency`
        of it arrives. If the law is linear, either joint may be the driven one.

        >>> m.couple("R", motor, drum, motor.position / 30, efficiency=0.7)
        """
        what = f"Coupling {self._unused(name)!r}"
        joints = self._single(leader, what), self._single(follower, what)
        if joints[0] is joints[1]:
            raise SymmechError(f"{what} couples joint {joints[0].name!r} to itself. Give two different joints.")
        values = exact(law, f"The law of coupling {name!r}"), exact(efficiency, f"The efficiency of coupling {name!r}")
        return self._add("higher_pairs", Coupling(name, *joints[1].bodies, *joints, *values))

    def belt(
        self, name: str, first: Body, second: Body, radii: Sequence[Any], pretension: Any = 0, crossed: bool = False
    ) -> Pair:
        """Adds a belt round two pulleys of these `radii`, whose centres are the points `name` of `first` and `second`.

        Each span carries `pretension`, plus or minus half the driving force. A chain has no pretension. A `crossed`
        belt reverses the rotation.

        >>> m.belt("V", motor, fan, radii=(0.05, 0.15), pretension=800)
        """
        sizes = _two(radii, f"The radii of belt {name!r}", "the two pulleys' radii")
        tension = exact(pretension, f"The pretension of belt {name!r}")
        return self._add("higher_pairs", Belt(name, *self._ends(name, first, second), sizes, tension, bool(crossed)))

    def cam(
        self,
        name: str,
        shaft_joint: Joint,
        follower_joint: Joint,
        law: Any,
        roller: Any = 0,
        flanged: bool = False,
        conjugate: bool = False,
        face: str = "roller",
    ) -> Cam:
        """Adds a cam, by which `follower_joint` is at `law`, of `shaft_joint.position` on [0, 2π), repeated.

        Point `name` is the hub on the cam, and on the follower the centre of a roller of radius `roller`. A `flanged`
        roller also carries thrust. A `conjugate` pair of cams can pull as well as push; a single cam warns where it
        would have to.

        A roller that slides along the shaft makes a barrel cam. With `face="flat"` the follower's point lies on a flat
        face, square to its slide. On a swinging follower it is an `Axis` along that face.

        >>> m.cam("B", O, G, 0.05 - 0.01 * cos(O.position), roller=0.01)
        """
        from symmech.model.laws.checks import check_law

        what = f"Cam {self._unused(name)!r}"
        shaft, follower = self._single(shaft_joint, what), self._single(follower_joint, what)
        shared = [body for body in shaft.bodies if body in follower.bodies]
        if shaft.slides or (follower.turns and follower.slides) or len(shared) != 1:
            raise SymmechError(f"{what} needs a revolute shaft joint and a revolute or prismatic follower on one body.")
        cam, lever = shaft.other(shared[0]), follower.other(shared[0])
        cam.point(name, what)
        lever.point(name, what)
        law = exact(law, f"The law of cam {name!r}")
        if law.free_symbols <= {shaft.position, *self._model.parameters}:
            check_law(law, shaft.position, self._model.parameters, name)
        radius = exact(roller, f"The roller of cam {name!r}")
        kind = Cam
        if choice(face, "`face`", "roller", "flat") == "flat":
            if radius != 0 or flanged or conjugate:
                raise SymmechError(f"{what} has a flat face, which only pushes. Give no roller, flanged or conjugate.")
            kind = FlatCam
        elif not follower.turns:
            axis, slide = (shared[0].points[j.name].direction.map(self._model.default) for j in (shaft, follower))
            kind = BarrelCam if hypot(*axis.cross(slide)) < tolerances.TYPED_NUMBER * abs(axis.dot(slide)) else Cam
        return self._add(
            "higher_pairs", kind(name, cam, lever, shared[0], shaft, follower, law, radius, flanged, conjugate)
        )

    def gear(
        self,
        name: str,
        first: Body,
        second: Body,
        teeth: Sequence[Any],
        internal: bool = False,
        pressure_angle: Any = pi / 9,
        phase: Any = 0,
        helix: Any = 0,
    ) -> Gear:
        """Meshes two gears, whose centres are the points `name` of `first` and `second`.

        The pitch radii follow from the two counts of `teeth` and the centre distance. In an `internal` pair the larger
        gear is a ring. `pressure_angle` is in radians, and `phase` is the second gear's angle when the first is at
        zero.

        A positive `helix` angle makes the first gear right-handed, and `pressure_angle` is then the normal one. Axes
        that meet make a straight bevel pair, whose points are the centres of the mean pitch circles.

        >>> m.gear("M", pinion, wheel, teeth=(20, 40))
        """
        what = f"The teeth of gear pair {name!r}"
        counts, slant = _two(teeth, what, "the two tooth counts"), exact(helix, f"The helix angle of {name!r}")
        if internal and counts[0] == counts[1]:
            raise SymmechError(f"{what} are {teeth!r}. Give two tooth counts, which differ in an internal pair.")
        if slant != 0 and self._model.planar:
            raise SymmechError(
                f"Gear pair {name!r} is helical, and its thrust leaves the plane. Use Mechanism.spatial."
            )
        return self._mesh(name, first, second, counts, internal, pressure_angle, phase, slant)

    def rack(self, name: str, pinion: Body, rack: Body, pressure_angle: Any = pi / 9, phase: Any = 0) -> Gear:
        """Meshes a `pinion` with a `rack`.

        The point `name` is the pinion's centre, and on the rack an `Axis` along the pitch line.

        `pressure_angle` is in radians, and `phase` is the rack's travel when the pinion is at zero.

        >>> m.rack("M", pinion, table)
        """
        return self._mesh(name, pinion, rack, None, False, pressure_angle, phase)

    def _mesh(
        self, name: str, first: Body, second: Body, teeth: Any, internal: bool, angle: Any, phase: Any, *helix: Any
    ) -> Gear:
        values = exact(angle, f"The pressure angle of {name!r}"), exact(phase, f"The phase of {name!r}")
        return self._add(
            "higher_pairs", Gear(name, *self._ends(name, first, second), teeth, bool(internal), *values, *helix)
        )


def _two(values: Any, what: str, form: str) -> tuple[Any, Any]:
    given = [exact(value, what) for value in sequence(values, what, form)]
    if len(given) != 2:
        raise SymmechError(f"{what} are {values!r}. Give {form}.")
    return given[0], given[1]
