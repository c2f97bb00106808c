"""Seeded random mechanisms. Each is drawn in its assembly pose, so that pose is known without solving anything."""

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial.transform import Rotation

import symmech as sm

DYADS = ("RRR", "RRP", "RPR", "PRP", "RPP")
SPATIAL_LOOPS = ("RSSR", "RSSP", "RCCC", "RRRR", "RSCR", "RRSC", "RRRRRRR", "RPSC", "RRRRS")
KINDS = {
    "R": "revolute",
    "P": "prismatic",
    "C": "cylindrical",
    "S": "spherical",
    "F": "fixed",
    "U": "universal",
    "K": "slot",
    "E": "plane",
    "H": "screw",
}
Z = np.array([0.0, 0, 1])


@dataclass
class Drawing:
    """`joints` holds a name, a letter, two bodies' numbers, a place and an axis. The first is the driver."""

    planar: bool
    seed: int
    bodies: int = 1
    joints: list = field(default_factory=list)

    def join(self, letter, first, second, place, axis):
        self.joints.append((f"J{len(self.joints)}", letter, first, second, np.array(place, float), unit(axis)))
        self.bodies = max(self.bodies, first + 1, second + 1)

    def build(self, scale=1.0, shuffle=None, swap=(), moved=None, beams=False, friction=0, in_space=False):
        """Each body has a frame of its own. `moved` seeds a displacement of the whole machine."""
        rng, size = np.random.default_rng(self.seed), 2 if self.planar and not in_space else 3
        frames = [self.frame(rng) for _ in range(self.bodies)]
        frames[0] = (np.eye(3), np.zeros(3)) if moved is None else self.frame(np.random.default_rng(moved))

        def turned(body, vector):
            return tuple(frames[body][0].T @ vector)

        def placed(body, place):
            return turned(body, (place - frames[body][1]) * scale)[:size]

        m = sm.Mechanism.planar if size == 2 else sm.Mechanism.spatial
        m = m("random", gravity=turned(0, np.array([0, -9.81 * scale, 0]))[:size])
        points = [{} for _ in range(self.bodies)]
        for name, letter, *ends, place, axis in self.joints:
            zero = np.cross(Z, axis) if self.planar and letter in "PK" else np.cross(axis, [0.3, 0.8, 0.1])
            for body in ends:
                # A cross's second arm lies along the first's x, and a slot's pin along its y.
                own = {"U": (zero, axis), "K": (np.cross(axis, zero), axis)}.get(letter) if body == ends[1] else None
                z, x = own or (axis, zero)
                points[body][name] = sm.Axis(placed(body, place), turned(body, z), zero=turned(body, x))
        calls, loads, hints = [], [], {}
        for body in range(1, self.bodies):
            held = [joint for joint in self.joints if body in joint[2:4]]
            strut = [joint[1] for joint in held] == ["S", "S"]
            centre = np.mean([joint[4] for joint in held], axis=0) + (0 if strut else self.vector(rng) / 5)
            if any(joint[1] == "U" for joint in held):  # a cross turned over moves no joint's point
                points[body][f"H{body}"], hints[f"H{body}"] = placed(body, centre), placed(0, centre)
            points[body]["G"] = placed(body, centre)
            root = rng.normal(size=(3, 3)) * 0.1 * scale
            inertia = 0 if strut else root[2, 2] ** 2 if self.planar else root @ root.T
            calls.append((f"b{body}", points[body], rng.uniform(0.5, 3), "G", inertia))
            loads.append(
                (f"b{body}", turned(0, self.vector(rng) * 30 * scale)[:size], 0 if strut else rng.normal() * scale**2)
            )
        order = np.random.default_rng(shuffle).permutation if shuffle is not None else range
        m.ground(points[0])
        for index in order(len(calls)):
            m.body(*calls[index])
        for name, letter, *ends, _, _ in (self.joints[index] for index in order(len(self.joints))):
            bodies = [f"b{body}" if body else "ground" for body in (ends[::-1] if name in swap else ends)]
            rubbing = {"R": (friction, 0.03 * scale), "P": (friction,)}.get(letter, ()) if friction else ()
            thread = (0.3 * scale, friction, 0.05 * scale, 0.2)
            getattr(m, KINDS[letter])(name, *bodies, *(thread if letter == "H" else rubbing))
        for (body, force, torque), (_, own, *_) in zip(loads, calls):
            m.force(body, "G", force)
            m.torque(body, torque, point="G", frame="body")
            for name in list(own)[:-1] if beams else ():
                m.beam(
                    body, ["G", name], sm.Section.rectangle(0.03 * scale, 0.05 * scale, E=2e11 / scale, G=8e10 / scale)
                )
        stride = 1 if self.joints[0][1] in "RH" else scale
        m.drive("J0", speed=3 * stride, accel=-2 * stride)
        near = {name: placed(0, place) for name, _, _, _, place, _ in self.joints}
        m.assemble(at=0, near=near | hints)
        return m

    def frame(self, rng):
        turn = Rotation.from_rotvec(Z * rng.uniform(-3, 3)) if self.planar else Rotation.from_quat(rng.normal(size=4))
        return turn.as_matrix(), self.vector(rng)

    def vector(self, rng):
        return rng.uniform(-1, 1, 3) * [1, 1, not self.planar]


def unit(vector):
    return np.array(vector, float) / np.linalg.norm(vector)


def dyad_chain(seed, kinds, driver="R"):
    """Each dyad hangs between the last moving body and some earlier one, well away from its dead points."""
    rng, drawing = np.random.default_rng(seed), Drawing(True, seed)

    def way(angle):
        return np.array([np.cos(angle), np.sin(angle), 0])

    drawing.join(driver, 0, 1, drawing.vector(rng), Z if driver == "R" else way(rng.uniform(0, 6)))
    for kind in kinds:
        one, two = drawing.bodies, drawing.bodies + 1
        outer = [one - 1, int(rng.integers(one - 1))]
        angle, middle = rng.uniform(0, 6.3), drawing.vector(rng)
        spread = rng.choice([-1, 1]) * rng.uniform(1, 2.1)
        places = [
            middle + way(angle) * rng.uniform(0.6, 1.5),
            middle,
            middle + way(angle + spread) * rng.uniform(0.6, 1.5),
        ]
        across = places[2] - places[0]
        slides = {
            "RRP": [0, 0, way(angle + rng.uniform(-0.6, 0.6))],
            "RPR": [0, unit(across) + way(rng.uniform(0, 6)) * 0.4, 0],
            "PRP": [way(angle), 0, way(angle + spread)],
            "RPP": [0, way(angle), way(angle + spread)],
        }.get(kind)
        rng.shuffle(outer)
        for index, ends in enumerate([[outer[0], one], [one, two], [two, outer[1]]]):
            rng.shuffle(ends)
            drawing.join(kind[index], *ends, places[index], Z if kind[index] == "R" else slides[index])
    return drawing


def spatial_loop(seed, letters):
    """One loop of general geometry. Four hinges meet in a point, as they must to move."""
    rng, drawing = np.random.default_rng(seed), Drawing(False, seed)
    for index, letter in enumerate(letters):
        axis = unit(rng.normal(size=3))
        place = axis * rng.uniform(0.5, 1) if letters == "RRRR" else drawing.vector(rng) * (0.3 if index < 2 else 1)
        drawing.join(letter, index, (index + 1) % len(letters), place, axis)
    return drawing


def overconstrained(seed, kind):
    """Loops that move only through their special geometry, which floats hold to 16 digits."""
    rng, drawing = np.random.default_rng(seed), Drawing(False, seed)
    if kind == "cardan":
        pin = unit(rng.normal(size=3))
        other, centre = unit(np.cross(pin, rng.normal(size=3))), rng.normal(size=3)
        shafts = [unit(np.cross(axis, way + rng.normal(size=3) / 5)) for axis, way in ((pin, other), (other, pin))]
        drawing.join("R", 0, 1, centre + shafts[0], shafts[0])
        for body, axis in (1, pin), (2, other):
            for reach in rng.uniform(0.3, 0.6), -rng.uniform(0.3, 0.6):
                drawing.join("R", body, body + 1, centre + axis * reach, axis)
        drawing.join("R", 3, 0, centre + shafts[1], shafts[1])
    elif kind == "sarrus":
        up = unit(rng.normal(size=3))
        for bodies in (0, 1, 2, 3), (0, 4, 5, 3):
            axis = unit(np.cross(up, rng.normal(size=3)))
            for height, first, second in zip(range(3), bodies, bodies[1:]):
                knee = np.cross(axis, up) * (height == 1)
                drawing.join("R", first, second, up * height + knee + rng.normal(size=3) / 5, axis)
    else:
        tilt = Rotation.from_quat(rng.normal(size=4)).as_matrix()
        for _, letter, first, second, place, axis in dyad_chain(seed, list(rng.choice(DYADS, 2))).joints:
            drawing.join(letter, first, second, tilt @ (place + Z * rng.normal() / 5), tilt @ axis)
    return drawing
