"""The calls that add joints, and those that say how a real joint differs from an ideal one."""

from __future__ import annotations

from typing import Any
from warnings import warn

from symmech.errors import SymmechError, SymmechWarning
from symmech.model.bodies import Body
from symmech.model.builder.base import Builder
from symmech.model.joints import COMPONENTS, Joint
from symmech.model.joints.axial import Cylindrical, Prismatic, Revolute
from symmech.model.joints.central import Fixed, Spherical
from symmech.model.joints.plane import Plane
from symmech.model.joints.screw import Screw
from symmech.model.joints.slot import Slot
from symmech.model.joints.universal import Universal
from symmech.model.model import JointStiffness, Misfit, Release
from symmech.model.pair import Pair
from symmech.model.values import choice, exact, is_scalar
from symmech.symbolic.geometry import ZERO, Twist


class JointCalls(Builder):
    """Joints, with their releases, misfits and stiffnesses."""

    def revolute(self, name: str, first: Body, second: Body, friction: Any = 0, radius: Any = 0) -> Joint:
        """Hinges the points `name` of `first` and `second` together, about the joint frame's z.

        Friction resists with the torque `friction · radius · |radial force|`.

        >>> A = m.revolute("A", crank, rod, friction=0.05, radius=0.01)
        """
        if friction != 0 and radius == 0:
            warn(f"Joint {name!r} has no radius, so its friction does nothing. Give one.", SymmechWarning, stacklevel=2)
        return self._joint(name, Revolute, first, second, friction, radius)

    def prismatic(self, name: str, first: Body, second: Body, friction: Any = 0, radius: Any = 0) -> Joint:
        """Lets the point `name` of `second` slide along the z of that `Axis` of `first`.

        Friction resists with the force `friction · |normal force|`. With a `radius` the joint is a spline, and a torque
        adds `friction · |Mz| / radius`.

        >>> G = m.prismatic("G", ground, slide, friction=0.1)
        """
        return self._joint(name, Prismatic, first, second, friction, radius)

    def cylindrical(self, name: str, first: Body, second: Body) -> Joint:
        """Lets the point `name` of `second` slide along, and turn about, the z of that `Axis` of `first`.

        >>> m.cylindrical("B", ground, shaft)
        """
        return self._joint(name, Cylindrical, first, second)

    def spherical(self, name: str, first: Body, second: Body) -> Joint:
        """Joins the points `name` of `first` and `second` by a ball.

        >>> m.spherical("B", crank, rod)
        """
        return self._joint(name, Spherical, first, second)

    def fixed(self, name: str, first: Body, second: Body) -> Joint:
        """Clamps the frames `name` of `first` and `second` together.

        >>> m.fixed("A", ground, post)
        """
        return self._joint(name, Fixed, first, second)

    def screw(
        self, name: str, first: Body, second: Body, lead: Any, friction: Any = 0, radius: Any = 0, flank: Any = 0
    ) -> Joint:
        """Lets `second` turn about the z of the `Axis` `name` of `first`, and advance by `lead` in each turn.

        Its position is the angle, and a positive lead is right-handed. `friction` acts at the thread's mean `radius`,
        divided by the cosine of the `flank` angle.

        >>> S = m.screw("S", spindle, nut, lead=0.006, friction=0.12, radius=0.0145, flank=pi / 12)
        """
        if exact(lead, f"The lead of joint {name!r}") == 0:
            raise SymmechError(f"Screw {name!r} has no lead. Give one, or use m.revolute().")
        return self._joint(name, Screw, first, second, friction, radius, lead=lead, flank=flank)

    def universal(self, name: str, first: Body, second: Body) -> Joint:
        """Joins `first` and `second` by a cross. On each, the `Axis` `name` is its arm of the cross.

        >>> m.universal("U", yoke, tube)
        """
        return self._joint(name, Universal, first, second)

    def slot(self, name: str, first: Body, second: Body) -> Joint:
        """Lets a pin at the point `name` of `second` slide and turn in a slot along that `Axis` of `first`.

        The pin's axis stays along the joint frame's y.

        >>> m.slot("S", lever, crank)
        """
        return self._joint(name, Slot, first, second)

    def plane(self, name: str, first: Body, second: Body) -> Joint:
        """Lets `second` slide along the x and y of the `Axis` `name` of `first`, and turn about its z.

        >>> m.plane("T", table, puck)
        """
        return self._joint(name, Plane, first, second)

    def release(self, joint: Pair, *components: str) -> None:
        """Lets `joint` move as before, but not carry these `components` of the joint frame.

        >>> m.release(B, "Fz", "Mx", "My")
        """
        pair = self._pair(joint, "release()")
        if not components:
            raise SymmechError(f"release() of joint {pair.name!r} names no component. Add some, such as 'Mx'.")
        if isinstance(components[0], list | tuple):
            raise SymmechError(f"release() of joint {pair.name!r} got a list. Pass each component on its own.")
        self._add("releases", *(Release(pair, _component(name)) for name in components))

    def misfit(self, joint: Pair, offset: Any = None, tilt: Any = None) -> None:
        """Adds a small manufacturing error: the first body's frame of `joint` is displaced, in its own axes.

        `offset` is a vector. `tilt` holds the angles about x, y and z, or in a plane the one about z.

        >>> m.misfit(B, offset=(0, 1e-4, 0))
        """
        pair = self._pair(joint, "misfit()")
        shift = ZERO if offset is None else self._vector(offset, f"The offset of joint {pair.name!r}", in_plane=False)
        turn = ZERO if tilt is None else self._axial(tilt, f"The tilt of joint {pair.name!r}", in_plane=False)
        if tilt is not None and not self._model.planar and is_scalar(tilt):
            raise SymmechError(f"The tilt of joint {pair.name!r} names no axis. Give its angles about x, y and z.")
        self._add("misfits", Misfit(pair, Twist(shift, turn)))

    def stiffness(self, joint: Pair, **components: Any) -> None:
        """Lets `joint` give in these `components` of the joint frame, as force per length or moment per radian.

        >>> m.stiffness(B, Fx=2e8, Fy=2e8)
        """
        pair = self._pair(joint, "stiffness()")
        what = f"A stiffness of joint {pair.name!r}"
        self._add("stiffnesses", *(JointStiffness(pair, _component(c), exact(k, what)) for c, k in components.items()))

    def _joint(
        self, name: str, kind: type[Joint], first: Body, second: Body, friction: Any = 0, radius: Any = 0, **more: Any
    ) -> Joint:
        if self._model.planar and not kind.in_plane:
            word = kind.__name__.lower()
            raise SymmechError(f"Joint {name!r} is {word}, which a planar model cannot hold. Use Mechanism.spatial.")
        values = {"friction": friction, "radius": radius, **more}
        exacts = {key: exact(value, f"The {key} of joint {name!r}") for key, value in values.items()}
        return self._add("joints", kind(name, *self._ends(name, first, second), **exacts))


def _component(name: Any) -> int:
    return COMPONENTS.index(choice(name, "A joint's component", *COMPONENTS))
