"""`Mechanism`: the calls with which users describe a machine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any
from warnings import warn

from sympy import Symbol, pi

from symmech.errors import SymmechError, SymmechWarning, suggestion
from symmech.model import joints
from symmech.model.bodies import Body, make_body
from symmech.model.contacts import Cam, Gear, Pair
from symmech.model.joints import COMPONENTS, Joint
from symmech.model.loads import LineLoad, PointLoad, Spring
from symmech.model.model import Assembly, Driver, JointStiffness, Misfit, Model, Prescribed, Release
from symmech.model.sections import Beam, Section
from symmech.model.values import choice, exact, is_scalar, sequence, text, vector
from symmech.symbolic.geometry import ZERO, Twist, Vec, Wrench, Z
from symmech.symbolic.keywords import RESERVED

if TYPE_CHECKING:
    from symmech.derivation import Derivation


class Mechanism:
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
        """A mechanism in the XY plane. Places and vectors are (x, y)."""
        return cls._start(name, gravity, planar=True)

    @classmethod
    def spatial(cls, name: str, gravity: Any = None) -> Mechanism:
        return cls._start(name, gravity, planar=False)

    @property
    def name(self) -> str:
        return self._model.name

    def copy(self) -> Mechanism:
        """A mechanism that can be edited without changing this one."""
        return Mechanism(self._model)

    def parameters(self, /, **defaults: Any) -> tuple[Symbol, ...]:
        """Symbols of these names, which stay symbolic in every formula and are arguments of every kernel."""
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
        """The frame. `points` maps names to places or `Axis` objects."""
        if any(body.is_ground for body in self._model.bodies):
            raise SymmechError("The mechanism already has a ground. Give all its points in one call.")
        return self._add("bodies", make_body("ground", 0, points, 0, None, 0, self._model.planar))

    def body(self, name: str, points: Mapping[str, Any], mass: Any = 0, com: Any = None, inertia: Any = 0) -> Body:
        """A moving body, drawn in its own frame.

        `com` is a place or a point's name, by default the origin. `inertia` is about `com`: a number (about z),
        three principal values, or a 3×3 tensor.
        """
        if text(name, "a body") == "ground" or any(body.name == name for body in self._model.bodies):
            raise SymmechError(f"The name {name!r} is already taken by a body. Give each body its own name.")
        number = len(self._model.moving) + 1
        return self._add("bodies", make_body(name, number, points, mass, com, inertia, self._model.planar))

    def revolute(self, name: str, first: Body, second: Body, friction: Any = 0, radius: Any = 0) -> Joint:
        """A hinge about the joint frame's z. Friction resists with `friction · radius · |radial force|`."""
        if friction != 0 and radius == 0:
            warn(f"Joint {name!r} has no radius, so its friction does nothing. Give one.", SymmechWarning, stacklevel=2)
        return self._joint(name, joints.REVOLUTE, first, second, friction, radius)

    def prismatic(self, name: str, first: Body, second: Body, friction: Any = 0) -> Joint:
        """A slide along the joint frame's z. Friction resists with `friction · |normal force|`."""
        return self._joint(name, joints.PRISMATIC, first, second, friction)

    def cylindrical(self, name: str, first: Body, second: Body) -> Joint:
        """Turns about the joint frame's z and slides along it."""
        return self._joint(name, joints.CYLINDRICAL, first, second)

    def spherical(self, name: str, first: Body, second: Body) -> Joint:
        return self._joint(name, joints.SPHERICAL, first, second)

    def fixed(self, name: str, first: Body, second: Body) -> Joint:
        return self._joint(name, joints.FIXED, first, second)

    def cam(
        self,
        name: str,
        shaft_joint: Joint,
        follower_joint: Joint,
        law: Any,
        roller: Any = 0,
        flanged: bool = False,
        conjugate: bool = False,
    ) -> Cam:
        """A disc cam: the follower joint's position is `law`, of `shaft_joint.position` on [0, 2π), repeated.

        Point `name` is the hub on the cam and the roller's centre on the follower. A `conjugate` pair of cams can
        pull as well as push; a single cam warns where it would have to.
        """
        from symmech.model.laws.checks import check_law

        what = f"Cam {self._unused(name)!r}"
        shaft, follower = self._single(shaft_joint, what), self._single(follower_joint, what)
        shared = [body for body in shaft.bodies if body in follower.bodies]
        if not shaft.turns or len(shared) != 1:
            raise SymmechError(f"{what} needs a revolute shaft joint and a follower joint that sit on one common body.")
        cam, lever = shaft.other(shared[0]), follower.other(shared[0])
        cam.point(name, what)
        lever.point(name, what)
        law = exact(law, f"The law of cam {name!r}")
        if law.free_symbols <= {shaft.position, *self._model.parameters}:
            check_law(law, shaft.position, self._model.parameters, name)
        radius = exact(roller, f"The roller of cam {name!r}")
        return self._add("cams", Cam(name, cam, lever, shared[0], shaft, follower, law, radius, flanged, conjugate))

    def gear(
        self,
        name: str,
        first: Body,
        second: Body,
        teeth: Sequence[Any],
        internal: bool = False,
        pressure_angle: Any = pi / 9,
        phase: Any = 0,
    ) -> Gear:
        """A spur pair whose centres are the points `name`. The pitch radii follow from `teeth` and their distance.

        `phase` is the angle by which the second gear leads when the first is at zero.
        """
        what = f"The teeth of gear pair {name!r}"
        counts = [exact(count, what) for count in sequence(teeth, what, "the two tooth counts")]
        if len(counts) != 2 or (internal and counts[0] == counts[1]):
            raise SymmechError(f"{what} are {teeth!r}. Give two tooth counts, which differ in an internal pair.")
        return self._mesh(name, first, second, (counts[0], counts[1]), internal, pressure_angle, phase)

    def rack(self, name: str, pinion: Body, rack: Body, pressure_angle: Any = pi / 9, phase: Any = 0) -> Gear:
        """Point `name` is the pinion's centre, and on the rack an `Axis` along the pitch line.

        `phase` is the rack's travel when the pinion is at zero.
        """
        return self._mesh(name, pinion, rack, None, False, pressure_angle, phase)

    def release(self, joint: Pair, *components: str) -> None:
        """The joint moves as before but does not carry these components, in the joint frame."""
        pair = self._pair(joint, "release()")
        if not components:
            raise SymmechError(f"release() of joint {pair.name!r} names no component. Add some, such as 'Mx'.")
        if isinstance(components[0], list | tuple):
            raise SymmechError(f"release() of joint {pair.name!r} got a list. Pass each component on its own.")
        self._add("releases", *(Release(pair, _component(name)) for name in components))

    def misfit(self, joint: Pair, offset: Any = None, tilt: Any = None) -> None:
        """A small manufacturing error: the first body's seat is displaced by this much, in the joint frame."""
        pair = self._pair(joint, "misfit()")
        shift = ZERO if offset is None else self._vector(offset, f"The offset of joint {pair.name!r}", in_plane=False)
        turn = ZERO if tilt is None else self._axial(tilt, f"The tilt of joint {pair.name!r}", in_plane=False)
        if tilt is not None and not self._model.planar and is_scalar(tilt):
            raise SymmechError(f"The tilt of joint {pair.name!r} names no axis. Give its angles about x, y and z.")
        self._add("misfits", Misfit(pair, Twist(shift, turn)))

    def stiffness(self, joint: Pair, **components: Any) -> None:
        """Lets a joint give, such as `Fx=2e8`: force per length or moment per radian, in the joint frame."""
        pair = self._pair(joint, "stiffness()")
        what = f"A stiffness of joint {pair.name!r}"
        self._add("stiffnesses", *(JointStiffness(pair, _component(c), exact(k, what)) for c, k in components.items()))

    def drive(self, joint: Joint, speed: Any = 1, accel: Any = None) -> None:
        """The joint whose position is swept. Both values may depend on that position.

        Without `accel`, it is `speed · d speed / d position`, which is zero at a constant speed.
        """
        driven = self._single(joint, "drive()")
        if self._model.driver and self._model.driver.joint is not driven:
            raise SymmechError(
                f"Joint {self._model.driver.joint.name!r} is already the driver. "
                f"Let {driven.name!r} follow it with m.prescribe(joint, law)."
            )
        change = None if accel is None else exact(accel, "The driver's acceleration")
        self._model = replace(self._model, driver=Driver(driven, exact(speed, "The driver's speed"), change))

    def prescribe(self, joint: Joint, law: Any) -> None:
        """A further driver, whose position is `law`, an expression of the main driver's. It has its own `.drive`."""
        driven = self._single(joint, "prescribe()")
        self._add("prescribed", Prescribed(driven, exact(law, f"The law of joint {driven.name!r}")))

    def assemble(self, at: Any = 0, near: Mapping[str, Any] | None = None) -> None:
        """Picks the assembly whose points lie nearest these ground places when the driver is at `at`."""
        if near is not None and not isinstance(near, Mapping):
            raise SymmechError(f"`near` is {near!r}. Give a dict from points' names to places.")
        places = tuple((name, self._vector(place, f"The place near {name!r}")) for name, place in (near or {}).items())
        self._model = replace(self._model, assembly=Assembly(exact(at, "The assembly position"), places))

    def force(self, body: Body, point: str, vector: Any, frame: str = "ground") -> None:
        """With `frame="body"` the force turns with the body."""
        loaded = self._loaded(body, "A force", point)
        force = self._vector(vector, f"The force on body {loaded.name!r}")
        self._add("loads", PointLoad(loaded, point, Wrench(force=force), _turns(frame)))

    def torque(self, body: Body, value: Any, point: str | None = None, frame: str = "ground") -> None:
        """A number is a torque about z. On a body with beams, `point` says where it enters."""
        loaded = self._loaded(body, "A torque", *(() if point is None else (point,)))
        moment = self._axial(value, f"The torque on body {loaded.name!r}")
        self._add("loads", PointLoad(loaded, point, Wrench(moment=moment), _turns(frame)))

    def spring(
        self, first: Body, first_point: str, second: Body, second_point: str, stiffness: Any, free_length: Any
    ) -> None:
        """A linear spring between two points."""
        one, other = self._body(first, "A spring", first_point), self._body(second, "A spring", second_point)
        rate, free = exact(stiffness, "A spring's stiffness"), exact(free_length, "A spring's free length")
        self._add("loads", Spring(one, first_point, other, second_point, rate, free))

    def beam(self, body: Body, path: Sequence[str], section: Section) -> None:
        """Straight Euler-Bernoulli bars through the named points, rigidly joined. A body without beams is rigid."""
        if not isinstance(section, Section):
            raise SymmechError(f"A beam's section is {section!r}. Give a symmech.Section.")
        self._add("beams", *(Beam(*piece, section) for piece in self._path(body, path, "A beam")))

    def line_load(self, body: Body, path: Sequence[str], vector: Any, frame: str = "ground") -> None:
        """A uniform force per unit length of the bars along `path`."""
        intensity = self._vector(vector, "A line load")
        self._add(
            "loads", *(LineLoad(*piece, intensity, _turns(frame)) for piece in self._path(body, path, "A line load"))
        )

    def derive(self, method: str = "force", energy: str = "all", redundants: Sequence[str] | None = None) -> Derivation:
        """Derives the motion, the reactions and the driving torque as formulas.

        `method="stiffness"` is the displacement method. `energy="bending"` drops axial and torsional strain from the
        force method. `redundants` names the outputs to cut for its base system, such as `["B.Fy"]`.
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
        self, name: str, kind: joints.Kind, first: Body, second: Body, friction: Any = 0, radius: Any = 0
    ) -> Joint:
        if self._model.planar and len(kind.freedoms) > 1:
            raise SymmechError(
                f"Joint {name!r} is {kind.name}, which a planar model cannot hold. Use Mechanism.spatial."
            )
        rubbing = exact(friction, f"The friction of joint {name!r}"), exact(radius, f"The radius of joint {name!r}")
        return self._add("joints", Joint(name, kind, *self._ends(name, first, second), *rubbing))

    def _mesh(self, name: str, first: Body, second: Body, teeth: Any, internal: bool, angle: Any, phase: Any) -> Gear:
        values = exact(angle, f"The pressure angle of {name!r}"), exact(phase, f"The phase of {name!r}")
        return self._add("gears", Gear(name, *self._ends(name, first, second), teeth, internal, *values))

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
            raise SymmechError(f"{what} needs a revolute or prismatic joint, and {found.name!r} is neither.")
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
    got = f"{type(wanted).__name__.lower()} {wanted.name!r}" if isinstance(wanted, Body | Pair) else repr(wanted)
    raise SymmechError(f"{what} needs a {kind} of this mechanism, and got {got}. Pass the {kind} or its name.")


def _component(name: Any) -> int:
    return COMPONENTS.index(choice(name, "A joint's component", *COMPONENTS))


def _turns(frame: Any) -> bool:
    return choice(frame, "`frame`", "ground", "body") == "body"
