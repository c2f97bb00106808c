"""A mechanism part-way through being placed: rigid clusters of bodies, and the joints still open between them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import NamedTuple

from symmech.mechanics.kinematics.float_sheet import FloatSheet, Sheet
from symmech.model.joints import MX, Joint
from symmech.model.model import Model
from symmech.model.pair import JointFrames
from symmech.model.relations import Coordinate
from symmech.symbolic.geometry import IDENTITY, ZERO, Frame, Pose, Rotation, Scalar, Vec, X, Y, Z
from symmech.symbolic.geometry.vectors import absent, total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE

GROUND = 0
_Z_ALONG = (Rotation(Y, Z, X), Rotation(Z, X, Y), IDENTITY)


class Move(Enum):
    TURN = "turn"
    SLIDE = "slide"
    BALL = "ball"
    WELD = "weld"


@dataclass(frozen=True, eq=False)
class JointMotion:
    """An element of a joint: one turn or slide, about or along the z of its two frames.

    A joint with several has a node between each two, which is no body.
    """

    joint: Joint
    move: Move
    nodes: tuple[int, int]
    joint_frames: tuple[Frame, Frame]
    coordinate: Coordinate | None = None


class Passage(NamedTuple):
    """An element, and the side from which a walk through the mechanism enters it."""

    element: JointMotion
    side: int

    @property
    def reversed(self) -> Passage:
        return Passage(self.element, 1 - self.side)


@dataclass
class Placement:
    """The poses of the nodes so far, and the elements that are still `open`.

    Nodes are the bodies by their numbers, then the nodes within joints. A node's pose is in the frame of its rigid
    cluster, and cluster 0 is the ground's.

    Poses measure length in `unit`. The joints' `coordinates` are always in the user's units.
    """

    sheet: Sheet
    labels: list[str]
    elements: list[JointMotion]
    open: list[JointMotion]
    clusters: list[int]
    poses: list[Pose]
    unit: float = 1
    coordinates: dict[Coordinate, Scalar] = field(default_factory=dict)
    margin: float = 1  # in floats: the least root taken, which vanishes at a flat or limit position
    order: list[int] = field(default_factory=list)
    unsolvable: set[frozenset[JointMotion]] = field(default_factory=set)
    _anchors: dict[tuple[int, Vec], str] = field(default_factory=dict)
    _joint_frames: dict[tuple[JointMotion, int], tuple[Pose, Frame]] = field(default_factory=dict)

    @staticmethod
    def of(sheet: Sheet, model: Model, joint_frames: JointFrames) -> Placement:
        """Returns the placement in which every joint is open."""
        labels = [body.name for body in sorted(model.bodies, key=lambda body: body.number)]
        elements = [element for joint in model.links for element in _elements(joint, joint_frames, labels)]
        blank = Placement(sheet, labels, elements, list(elements), list(range(len(labels))), [Pose()] * len(labels))
        blank._anchors = {(body.number, frame.origin): name for (name, body), frame in reversed(joint_frames.items())}
        return blank

    def copy(self) -> Placement:
        lists = {name: getattr(self, name).copy() for name in ("open", "clusters", "poses", "order", "coordinates")}
        return replace(self, **lists, unsolvable=set(self.unsolvable), _joint_frames=dict(self._joint_frames))

    def in_floats(self, unit: float) -> Placement:
        """Returns this placement in the assembly pose. Its open elements are in the same order."""
        number = _floats(self.sheet.nominal)

        def place(vector: Vec) -> Vec:
            return vector.map(number) * (1 / unit)

        twins = {}
        for element in dict.fromkeys(self.elements + self.open):
            first, second = (Frame(place(frame.origin), frame.axes.map(number)) for frame in element.joint_frames)
            twins[element] = replace(element, joint_frames=(first, second))
        poses = [Pose(pose.axes.map(number), place(pose.anchor), place(pose.place)) for pose in self.poses]
        coordinates = {key: number(value) for key, value in self.coordinates.items()}
        elements, still_open = [twins[e] for e in self.elements], [twins[e] for e in self.open]
        return Placement(FloatSheet(), self.labels, elements, still_open, list(self.clusters), poses, unit, coordinates)

    def ends(self, element: JointMotion) -> tuple[int, int]:
        """Returns the two clusters that the element joins."""
        return self.clusters[element.nodes[0]], self.clusters[element.nodes[1]]

    def base_side(self, element: JointMotion) -> int:
        """Returns the side that stays where it is when the element is closed."""
        first, second = self.ends(element)
        return int(second < first)

    def joint_frame(self, element: JointMotion, side: int) -> Frame:
        """Returns the element's frame on that side, in the frame of its cluster."""
        node, local = element.nodes[side], element.joint_frames[side]
        pose = self.poses[node]
        cached = self._joint_frames.get((element, side))
        if cached is None or cached[0] is not pose:
            place = self.place(node, local.origin, element.joint.name)
            cached = pose, Frame(place, self.sheet.rotation(ROUTINE, pose.axes @ local.axes))
            self._joint_frames[element, side] = cached
        return cached[1]

    def place(self, node: int, local: Vec, label: str) -> Vec:
        """Returns a place that is given in a node's frame, in the frame of its cluster."""
        pose, sheet = self.poses[node], self.sheet
        arm, start = pose.axes.out(sheet.vector(ROUTINE, local - pose.anchor)), self.anchor_name(node)
        place = []
        for axis, base, part in zip("xyz", pose.place, arm):
            offset = sheet.define(Name(axis, start, label), part) if not absent(base) else part
            place.append(sheet.define(Name(axis, label), total((base, offset))))
        return Vec(*place)

    def anchor_name(self, node: int) -> str:
        """Returns the joint at which the node is anchored."""
        return self._anchors.get((node, self.poses[node].anchor), f"O{node}") if self._anchors else ""

    def attach(self, node: int, local: Frame, target: Frame, cluster: int) -> None:
        """Moves the cluster of `node` into another, so that its frame `local` lies at `target`."""
        moved, sheet, before = self.clusters[node], self.sheet, self.poses[node]
        axes = self._axes(node, target.axes @ local.axes.inverse)
        others = [other for other, home in enumerate(self.clusters) if home == moved and other != node]
        self.poses[node] = Pose(axes, local.origin, target.origin)
        if others:
            turn = sheet.rotation(ROUTINE, axes @ before.axes.inverse)
            shift = Pose(turn, sheet.vector(ROUTINE, before.out(local.origin)), target.origin)
        for other in others:
            pose = self.poses[other]
            place = sheet.vector(Name("p", other), shift.out(pose.place))
            self.poses[other] = Pose(self._axes(other, turn @ pose.axes), pose.anchor, place)
        for member in node, *others:
            self.clusters[member] = cluster
        if cluster == GROUND:
            self.order += [node, *others]
        self.open = [element for element in self.open if len(set(self.ends(element))) == 2]

    def close(self, element: JointMotion, side: int, target: Frame) -> None:
        """Keeps `side` where it is, and brings the element's other frame to `target`."""
        self.attach(element.nodes[1 - side], element.joint_frames[1 - side], target, self.ends(element)[side])

    def turn(self, element: JointMotion, side: int, cos: Scalar, sin: Scalar, base: Frame | None = None) -> None:
        base = base or self.joint_frame(element, side)
        self.sheet.rests_at(cos, 1)
        self.sheet.rests_at(sin, 0)
        self.close(element, side, Frame(base.origin, base.axes @ Rotation.about_z(cos, sin)))

    def slide(self, element: JointMotion, side: int, travel: Scalar) -> None:
        base = self.joint_frame(element, side)
        self.sheet.rests_at(travel, 0)
        place = base.out(Z * travel)
        names = (Name(axis, element.joint.name) for axis in "xyz")
        self.close(element, side, Frame(Vec(*map(self.sheet.define, names, place)), base.axes))

    def gaps(self, element: JointMotion) -> tuple[list[Scalar], list[Scalar]]:
        """Returns the lengths and the angles that vanish when the element is closed."""
        first, second = self.joint_frame(element, 0), self.joint_frame(element, 1)
        apart = second.origin - first.origin
        lengths = [apart.dot(first.axes.x), apart.dot(first.axes.y)] if element.move is Move.SLIDE else list(apart)
        aligned = {Move.BALL: (), Move.TURN: (2,)}.get(element.move, (0, 2))
        return lengths, [part for axis in aligned for part in second.axes[axis] - first.axes[axis]]

    def stretches(self, element: JointMotion) -> list[Scalar]:
        """Returns the errors in the lengths of its bodies' axes, which vanish unless a body was stretched to fit.

        A cosine and a sine from linear equations may hide that.
        """
        return [axis.dot(axis) - 1 for node in element.nodes for axis in self.poses[node].axes]

    def relative(self, element: JointMotion) -> tuple[Scalar, ...]:
        """Returns a closed element's cosine and sine, or its travel."""
        first, second = self.joint_frame(element, 0), self.joint_frame(element, 1)
        if element.move is Move.SLIDE:
            return (first.axes.z.dot(second.origin - first.origin),)
        return first.axes.x.dot(second.axes.x), first.axes.y.dot(second.axes.x)

    def _axes(self, node: int, axes: Rotation) -> Rotation:
        if absent(axes.z.x) and absent(axes.z.y):
            self.sheet.define(Name("c", node), axes.x.x)
            self.sheet.define(Name("s", node), axes.x.y)
        return Rotation(*(self.sheet.vector(Name(letter, node), axis) for letter, axis in zip("uvw", axes)))


def _floats(nominal: Callable[[Scalar], float]) -> Callable[[Scalar], Scalar]:
    return lambda value: 0 if absent(value) else nominal(value)


def _elements(joint: Joint, joint_frames: JointFrames, labels: list[str]) -> list[JointMotion]:
    """Splits the joint's chain into turns and slides, and adds the nodes between them to `labels`."""
    first, second = (joint_frames[joint.name, body] for body in joint.bodies)
    motions: list[tuple[Move, Rotation, Rotation, Coordinate | None]] = []
    for screw in (screw for screw in joint.chain if screw.freedom < MX or not joint.is_ball):
        axes = _Z_ALONG[screw.freedom % 3]
        for freedom in (screw.freedom - MX, screw.freedom) if screw.pitch != 0 else (screw.freedom,):
            move = Move.SLIDE if freedom < MX else Move.TURN
            motions.append((move, axes, IDENTITY if screw.onto_z else axes, Coordinate(joint.name, freedom)))
    if joint.is_ball or not joint.chain:
        motions.append((Move.BALL if joint.is_ball else Move.WELD, IDENTITY, IDENTITY, None))
    between = range(len(labels), len(labels) + len(motions) - 1)
    labels += [joint.second.name] * len(between)
    nodes = [joint.first.number, *between, joint.second.number]
    frames = [first, *[Frame(ZERO, IDENTITY)] * len(between), second]
    elements = []
    for index, (move, before, after, coordinate) in enumerate(motions):
        start, end = (Frame(frame.origin, frame.axes @ axes) for frame, axes in zip(frames[index:], (before, after)))
        elements.append(JointMotion(joint, move, (nodes[index], nodes[index + 1]), (start, end), coordinate))
    return elements
