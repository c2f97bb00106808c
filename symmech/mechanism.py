"""`Mechanism`: the calls with which users describe a machine."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import hypot
from typing import TYPE_CHECKING, Any
from warnings import warn

from sympy import Symbol, pi

from symmech import tolerances
from symmech.errors import SymmechError, SymmechWarning, suggestion
from symmech.model.bodies import Body, inertia_tensor, make_body
from symmech.model.joints import COMPONENTS, Joint
from symmech.model.joints.axial import Cylindrical, Prismatic, Revolute
from symmech.model.joints.central import Fixed, Spherical
from symmech.model.joints.plane import Plane
from symmech.model.joints.screw import Screw
from symmech.model.joints.slot import Slot
from symmech.model.joints.universal import Universal
from symmech.model.loads import JointLoad, LineLoad, Mass, PointLoad, Spring
from symmech.model.model import Actuator, Assembly, JointStiffness, Misfit, Model, Prescribed, Release
from symmech.model.motors import TIME, in_time, stroke_of, with_motor, with_path
from symmech.model.pair import Pair
from symmech.model.pairs.barrel_cam import BarrelCam
from symmech.model.pairs.belt import Belt
from symmech.model.pairs.cam import Cam
from symmech.model.pairs.coupling import Coupling
from symmech.model.pairs.flat_cam import FlatCam
from symmech.model.pairs.gear import Gear
from symmech.model.sections import Beam, FreeStrain, Section
from symmech.model.values import choice, exact, is_scalar, sequence, text, vector
from symmech.printing import Printable
from symmech.symbolic.geometry import ZERO, Twist, Vec, Wrench, Z
from symmech.symbolic.keywords import RESERVED

if TYPE_CHECKING:
    from symmech.derivation import Derivation


class Mechanism(Printable):
    """Collects bodies, joints and loads. Start from `Mechanism.planar` or `Mechanism.spatial`.

    Any number may be a SymPy expression of the parameters. A call that is refused changes nothing. Wherever a body
    or a joint is asked for, its name will do.
    """

    def __init__(self, model: Model) -> None:
        if not isinstance(model, Model):
            raise SymmechError("Start a model with Mechanism.planar(name) or Mechanism.spatial(name).")
        self._model = model

    @classmethod
    def planar(cls, name: str, gravity: Any = None) -> Mechanism:
        """Starts a mechanism called `name` in the XY plane, where places and vectors such as `gravity` are (x, y).

        >>> m = Mechanism.planar("press", gravity=(0, -9.81))
        """
        return cls._start(name, gravity, planar=True)

    @classmethod
    def spatial(cls, name: str, gravity: Any = None) -> Mechanism:
        """Starts a mechanism called `name` in space, where places and vectors such as `gravity` are (x, y, z).

        >>> m = Mechanism.spatial("cardan", gravity=(0, 0, -9.81))
        """
        return cls._start(name, gravity, planar=False)

    @property
    def name(self) -> str:
        return self._model.name

    def copy(self) -> Mechanism:
        """Returns a mechanism that can be edited without changing this one.

        >>> variant = m.copy()
        """
        return Mechanism(self._model)

    def parameters(self, /, *without_defaults: Any, **defaults: Any) -> tuple[Symbol, ...]:
        """Returns a symbol for each name in `defaults`. It stays in every formula, and is an argument of kernels.

        >>> r, F = m.parameters(r=0.05, F=1000)
        """
        if without_defaults:
            names = re.findall(r"\w+", first) if isinstance(first := without_defaults[0], str) else []
            example = "**values" if isinstance(first, Mapping) else ", ".join(f"{name}=1" for name in names or "F")
            raise SymmechError(f"A parameter needs a default value. Give each by name, as in m.parameters({example}).")
        new = {}
        for name, default in defaults.items():
            symbol, value = Symbol(text(name, "a parameter")), exact(default, f"The default of parameter {name!r}")
            if name in RESERVED:
                raise SymmechError(f"{name!r} is a keyword of sweep or evaluate. Give the parameter another name.")
            if symbol in self._model.parameters:
                raise SymmechError(f"There is already a parameter {name!r}. Give the new one another name.")
            if value.free_symbols:
                raise SymmechError(
                    f"The default of parameter {name!r} is {value}, but must be a number. "
                    "For a value that follows from other parameters, use the expression itself."
                )
            new[symbol] = value
        self._model = replace(self._model, parameters=self._model.parameters | new)
        return tuple(new)

    def ground(self, points: Mapping[str, Any]) -> Body:
        """Adds the frame, whose `points` map names to places or `Axis` objects.

        >>> ground = m.ground({"O": (0, 0), "G": Axis((0, 0), (1, 0))})
        """
        if any(body.is_ground for body in self._model.bodies):
            raise SymmechError("The mechanism already has a ground. Give all its points in one call.")
        return self._add("bodies", make_body("ground", 0, points, 0, None, 0, self._model.planar))

    def body(self, name: str, points: Mapping[str, Any], mass: Any = 0, com: Any = None, inertia: Any = 0) -> Body:
        """Adds a moving body called `name`, with its `points` in its own frame.

        Its `mass` lies at `com`, a place or a point's name, by default the origin. `inertia` is about `com`: a number
        (about z), three principal values, or a 3×3 tensor.

        >>> rod = m.body("rod", {"A": (0, 0), "B": (0.2, 0)}, mass=1.5, com=(0.1, 0), inertia=0.005)
        """
        if text(name, "a body") == "ground" or any(body.name == name for body in self._model.bodies):
            raise SymmechError(f"The name {name!r} is already taken by a body. Give each body its own name.")
        number = len(self._model.moving) + 1
        return self._add("bodies", make_body(name, number, points, mass, com, inertia, self._model.planar))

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
        """Meshes a `pinion`, whose point `name` is its centre, with a `rack`, on which it is an `Axis` along the pitch
        line.

        `pressure_angle` is in radians, and `phase` is the rack's travel when the pinion is at zero.

        >>> m.rack("M", pinion, table)
        """
        return self._mesh(name, pinion, rack, None, False, pressure_angle, phase)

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

    def drive(self, joint: Joint, speed: Any = 1, accel: Any = None, stroke: Sequence[Any] | None = None) -> None:
        """Sweeps the position of `joint`, and puts a motor there.

        `speed` and `accel` may depend on that position. Without `accel`, it is `speed · d speed / d position`, which is
        zero at a constant speed. `stroke` is the range `(low, high)` that sweeps, plots and studies use by default.

        >>> m.drive(O, speed=50)
        """
        driven = self._single(joint, "drive()")
        if self._model.driver and self._model.driver.joint is None:
            raise SymmechError(f"Time is already swept. Move joint {driven.name!r} with m.prescribe(joint, law).")
        if self._model.driver and self._model.driver.joint is not driven:
            raise SymmechError(
                f"Joint {self._model.driver.name!r} is already the driver. "
                f"Let {driven.name!r} follow it with m.prescribe(joint, law)."
            )
        change = None if accel is None else exact(accel, "The driver's acceleration")
        self._model = self._model.driven_at(driven, exact(speed, "The driver's speed"), change, stroke_of(stroke))

    def time(self, period: Any = None) -> Symbol:
        """Sweeps time, in place of `drive`, and returns its symbol for laws and loads.

        Sweeps run over one `period` by default, or without one until the last move ends.

        >>> t = m.time(period=0.8)
        """
        self._model = in_time(self._model, period)
        return TIME

    def move(self, body: Body, point: str, place: Sequence[Any]) -> None:
        """Leads a `point` of `body` along `place`, whose ground coordinates are laws, or None where they are free.

        Each law needs a motor somewhere, from `actuate`.

        >>> m.move(arm, "hand", (0.45 + 0.1 * cos(4 * t), 0.1 * sin(4 * t)))
        """
        if self._body(body, "move()", point).is_ground:
            raise SymmechError("move() is given the ground, which never moves. Give a point of a body.")
        self._model = with_path(self._model, self._body(body, "move()"), point, place)

    def actuate(self, joint: Joint, *twins: Joint) -> None:
        """Puts a motor at `joint`, whose motion follows from the others. Its `twins` carry the same force.

        >>> m.actuate(left_cylinder, right_cylinder)
        """
        self._model = with_motor(self._model, [self._single(each, "actuate()") for each in (joint, *twins)])

    def prescribe(self, joint: Joint, law: Any, motor: bool = True) -> None:
        """Moves `joint` by `law`, an expression of time or of the main driver's position, with a further motor.

        With `motor=False` it has none, and one that `actuate` puts elsewhere supplies the force.

        >>> m.prescribe(E, 2 * O.position)
        """
        driven = self._single(joint, "prescribe()")
        self._add("prescribed", Prescribed(driven, exact(law, f"The law of joint {driven.name!r}")))
        if motor:
            self._add("actuators", Actuator((driven,)))

    def assemble(self, at: Any = 0, near: Mapping[str, Any] | None = None) -> None:
        """Picks the assembly whose points lie nearest the ground places in `near` when the driver is at `at`.

        >>> m.assemble(at=0, near={"C": (0.2, 0.1)})
        """
        if near is not None and not isinstance(near, Mapping):
            raise SymmechError(f"`near` is {near!r}. Give a dict from points' names to places.")
        places = tuple((name, self._vector(place, f"The place near {name!r}")) for name, place in (near or {}).items())
        self._model = replace(self._model, assembly=Assembly(exact(at, "The assembly position"), places))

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

        Like a misfit, it strains a redundant mechanism and only moves a determinate one. A rigid body or the ground
        may grow as a whole.

        >>> m.thermal(shaft, 12e-6 * 40, ["A", "B"])
        """
        value = exact(strain, "A thermal strain")
        if path is None:
            self._add("strains", FreeStrain(self._body(body, "A thermal strain"), value))
        else:
            pieces = self._path(body, path, "A thermal strain")
            self._add("strains", *(FreeStrain(part, value, start, end) for part, start, end in pieces))

    def derive(self, method: str = "force", energy: str = "all", redundants: Sequence[str] | None = None) -> Derivation:
        """Derives the motion, the reactions and the driving torque as formulas.

        `method="stiffness"` is the displacement method. `energy="bending"` drops axial and torsional strain from the
        force method. `redundants` names the outputs to cut for its base system.

        >>> d = m.derive(redundants=["B.Fy"])
        """
        from symmech.derivation import Derivation
        from symmech.mechanics.options import Options

        return Derivation.of(self._model, Options.checked(method, energy, redundants))

    def __repr__(self) -> str:
        model = self._model
        space = "planar" if model.planar else "spatial"
        return f"<Mechanism {model.name!r}: {space}, {len(model.moving)} bodies, {len(model.pairs)} joints>"

    def _repr_html_(self) -> str:
        from symmech.report.notebook import model_html

        return model_html(self._model)

    @classmethod
    def _start(cls, name: str, gravity: Any, planar: bool) -> Mechanism:
        pull = ZERO if gravity is None else vector(gravity, "Gravity", planar)
        return cls(Model(text(name, "the mechanism"), planar, pull))

    def _add(self, field: str, *records: Any) -> Any:
        changes: dict[str, Any] = {field: getattr(self._model, field) + records}
        self._model = replace(self._model, **changes)
        return records[0] if records else None

    def _unused(self, name: str) -> str:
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

    def _joint(
        self, name: str, kind: type[Joint], first: Body, second: Body, friction: Any = 0, radius: Any = 0, **more: Any
    ) -> Joint:
        if self._model.planar and not kind.in_plane:
            word = kind.__name__.lower()
            raise SymmechError(f"Joint {name!r} is {word}, which a planar model cannot hold. Use Mechanism.spatial.")
        values = {"friction": friction, "radius": radius, **more}
        exacts = {key: exact(value, f"The {key} of joint {name!r}") for key, value in values.items()}
        return self._add("joints", kind(name, *self._ends(name, first, second), **exacts))

    def _mesh(
        self, name: str, first: Body, second: Body, teeth: Any, internal: bool, angle: Any, phase: Any, *helix: Any
    ) -> Gear:
        values = exact(angle, f"The pressure angle of {name!r}"), exact(phase, f"The phase of {name!r}")
        return self._add(
            "higher_pairs", Gear(name, *self._ends(name, first, second), teeth, bool(internal), *values, *helix)
        )

    def _body(self, body: Any, what: str, *points: str) -> Body:
        found = _find(body, self._model.bodies, "body", what)
        for point in points:
            found.point(point, what)
        return found

    def _loaded(self, body: Any, what: str, *points: str) -> Body:
        found = self._body(body, what, *points)
        if found.is_ground:
            raise SymmechError(f"{what} is put on the ground, which is rigid and never moves. Put it on a body.")
        return found

    def _pair(self, pair: Any, what: str) -> Pair:
        return _find(pair, self._model.pairs, "joint", what)

    def _single(self, joint: Any, what: str) -> Joint:
        found = self._pair(joint, what)
        if not isinstance(found, Joint) or not found.has_position:
            raise SymmechError(
                f"{what} needs a revolute or prismatic joint, or a screw, and {found.name!r} is {found.kind}."
            )
        return found

    def _path(self, body: Any, path: Any, what: str) -> list[tuple[Body, str, str]]:
        names = sequence(path, f"The path of {what.lower()}", "a list of points' names")
        if len(names) < 2:
            raise SymmechError(f"{what} has the path {path!r}. Give at least two points.")
        found = self._loaded(body, what, *names)
        return [(found, start, end) for start, end in zip(names, names[1:])]

    def _vector(self, value: Any, what: str, in_plane: bool = True) -> Vec:
        return vector(value, what, self._model.planar, in_plane)

    def _axial(self, value: Any, what: str, in_plane: bool = True) -> Vec:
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


def _two(values: Any, what: str, form: str) -> tuple[Any, Any]:
    given = [exact(value, what) for value in sequence(values, what, form)]
    if len(given) != 2:
        raise SymmechError(f"{what} are {values!r}. Give {form}.")
    return given[0], given[1]


def _component(name: Any) -> int:
    return COMPONENTS.index(choice(name, "A joint's component", *COMPONENTS))


def _turns(frame: Any) -> bool:
    return choice(frame, "`frame`", "ground", "body") == "body"
