"""The mechanisms that the benchmark measures, besides those of the tests."""

import math
import runpy
from pathlib import Path
from typing import Any

import numpy as np
from sympy import cos, pi, sin

import symmech as sm

MODELS = Path(__file__).parents[1] / "tests" / "data" / "models"
RATCHET_OUTPUTS = [*(f"{joint}.{part}" for joint in "ABCD" for part in ("Fx", "Fy")), "A.drive"]
CARDAN_OUTPUTS = [
    f"{joint}.{kind}{axis}" for joint in ("A", "P2", "P3", "P5", "P6", "P8") for kind in "FM" for axis in "xyz"
]


def machine(name: str) -> Any:
    """A model of the tests, one from here, or `chain40` for a chain of so many dyads."""
    if name.startswith("chain"):
        return chain(int(name.removeprefix("chain")))
    own = {"leg": leg, "unequal_cardan": unequal_cardan, "tabled_cam": tabled_cam}
    own |= {"delta_robot": delta_robot, "crankshaft": crankshaft}
    return own[name]() if name in own else runpy.run_path(str(MODELS / f"{name}.py"))["m"]


def tabled_cam() -> Any:
    """A measured lift, a measured load at uneven steps, and friction that needs an iteration."""
    m, up = sm.Mechanism.planar("tabled cam"), sm.Axis((0, 0), (0, 1))
    ground = m.ground({"O": (0, 0), "G": up, "D": (0.3, 0.2)})
    cam = m.body("cam", {"O": (0, 0), "B": (0, 0)})
    follower = m.body("follower", {"G": up, "B": (0, 0), "C": (0, 0.1)}, mass=1)
    link = m.body("link", {"C": (0, 0), "E": (0.25, 0)}, mass=1, com=(0.1, 0), inertia=0.01)
    lever = m.body("lever", {"D": (0, 0), "E": (0.2, 0)})
    shaft, guide = m.revolute("O", ground, cam), m.prismatic("G", ground, follower)
    for name, *bodies in ("C", follower, link), ("E", link, lever), ("D", ground, lever):
        m.revolute(name, *bodies, friction=0.1, radius=0.01)
    even = np.linspace(0, 2 * np.pi, 73)
    uneven = even + 0.5 * np.sin(even)
    lift = sm.Table(even, 0.06 - 0.01 * np.cos(even), spline=True, periodic=True)
    m.cam("B", shaft, guide, law=lift(shaft.position), conjugate=True)
    m.torque(lever, sm.Table(uneven, 20 + np.cos(uneven), periodic=True)(shaft.position))
    m.drive(shaft, speed=10)
    return m


def delta_robot() -> Any:
    """Three arms with parallelograms of rods carry a platform. Two arms follow laws of the first one's angle."""
    m = sm.Mechanism.spatial("delta robot", gravity=(0, 0, -9.81))
    upper, lower, payload = m.parameters(upper=0.2, lower=0.5, payload=1.5)
    base, plate, half, drop = 0.15, 0.05, 0.04, -math.sqrt(0.5**2 - 0.3**2)
    sides = {k: (cos(2 * pi * k / 3), sin(2 * pi * k / 3)) for k in range(3)}
    ground = m.ground(
        {f"M{k}": sm.Axis((base * c, base * s, 0), (-s, c, 0), zero=(c, s, 0)) for k, (c, s) in sides.items()}
    )
    ends = {
        (k, side): (plate * c - y * s, plate * s + y * c)
        for k, (c, s) in sides.items()
        for side, y in zip("ab", (half, -half))
    }
    platform = m.body("platform", {f"P{k}{side}": (*place, 0) for (k, side), place in ends.items()}, mass=payload)
    motors = []
    for k in sides:
        elbows = {f"E{k}a": (upper, half, 0), f"E{k}b": (upper, -half, 0)}
        hinge = {f"M{k}": sm.Axis((0, 0, 0), (0, 1, 0), zero=(1, 0, 0))}
        arm = m.body(f"arm{k}", hinge | elbows, mass=0.4, com=(upper / 2, 0, 0))
        motors.append(m.revolute(f"M{k}", ground, arm))
        for side in "ab":
            points = {f"E{k}{side}": (0, 0, 0), f"P{k}{side}": (lower, 0, 0)}
            rod = m.body(f"rod{k}{side}", points, mass=0.05, com=(lower / 2, 0, 0))
            m.spherical(f"E{k}{side}", arm, rod)
            m.spherical(f"P{k}{side}", rod, platform)
    m.drive(motors[0], speed=5)
    m.prescribe(motors[1], 0.3 * sin(2 * motors[0].position))
    m.prescribe(motors[2], -0.4 * sin(motors[0].position))
    m.assemble(at=0, near={f"P{k}{side}": (*map(float, place), drop) for (k, side), place in ends.items()})
    return m


def crankshaft() -> Any:
    """An engine with four cylinders in line, on five main bearings."""
    m = sm.Mechanism.spatial("crankshaft")
    R, L, piston, omega, F = m.parameters(R=0.045, L=0.15, m_p=0.5, omega=300, F=20_000)
    mains, throws = {f"M{k}": (0, 0, 0.09 * k) for k in range(5)}, dict(enumerate((1, -1, -1, 1)))
    bores = {f"G{k}": sm.Axis((0, 0, 0.09 * k + 0.045), (1, 0, 0)) for k in throws}
    pins, path = {}, ["M0"]
    for k, side in throws.items():
        z = 0.09 * k
        web = {f"a{k}": (0, 0, z + 0.02), f"b{k}": (side * R, 0, z + 0.02), f"A{k}": (side * R, 0, z + 0.045)}
        web |= {f"c{k}": (side * R, 0, z + 0.07), f"d{k}": (0, 0, z + 0.07)}
        pins, path = pins | web, [*path, *web, f"M{k + 1}"]
    ground, shaft = m.ground(mains | bores), m.body("shaft", mains | pins)
    m.beam(shaft, path, sm.Section.circle(0.05, E=2.1e11, G=8e10))
    first, *others = (m.revolute(name, ground, shaft) for name in mains)
    m.drive(first, speed=omega)
    m.release(first, "Mx", "My")
    for bearing in others:
        m.release(bearing, "Fz", "Mx", "My")
    for k, firing in zip(throws, (0, 3, 1, 2)):
        rod = m.body(f"rod{k}", {f"A{k}": (0, 0, 0), f"B{k}": (L, 0, 0)}, mass=0.6, com=(L / 3, 0, 0))
        slide = m.body(f"piston{k}", {f"B{k}": (0, 0, 0), f"G{k}": sm.Axis((0, 0, 0), (1, 0, 0))}, mass=piston)
        m.revolute(f"A{k}", shaft, rod)
        m.release(m.revolute(f"B{k}", rod, slide), "Fz", "Mx", "My")
        m.prismatic(f"G{k}", ground, slide)
        m.force(slide, f"B{k}", (-F * cos((first.position - firing * pi) / 4 - 0.1) ** 40, 0, 0))
    m.assemble(at=0.5, near={f"B{k}": (0.15, 0, 0.09 * k + 0.045) for k in throws})
    return m


def chain(dyads: int) -> Any:
    """A crank that swings a row of rockers, each coupled to the next."""
    m = sm.Mechanism.planar(f"chain of {dyads}", gravity=(0, -9.81))
    r, omega, mass, M = m.parameters(r=0.1, omega=10, mass=1.5, M=20)
    ground = m.ground({f"O{k}": (k, 0) for k in range(dyads + 1)})
    last = m.body("crank", {"O0": (0, 0), "B1": (r, 0)}, mass=mass, com=(r / 2, 0))
    m.drive(m.revolute("O0", ground, last), speed=omega)
    near = {}
    for k in range(1, dyads + 1):
        height = 0.6 + 0.05 * (k % 3)
        length = round(math.hypot(1, height if k == 1 else height - 0.5), 2)
        coupler = m.body(f"coupler{k}", {f"B{k}": (0, 0), f"C{k}": (length, 0)}, mass, (length / 2, 0), 0.1)
        points = {f"O{k}": (0, 0), f"C{k}": (height, 0), f"B{k + 1}": (0.5, 0)}
        rocker = m.body(f"rocker{k}", points, mass, (height / 2, 0), 0.05)
        m.revolute(f"B{k}", last, coupler)
        m.revolute(f"C{k}", coupler, rocker)
        m.revolute(f"O{k}", ground, rocker)
        last, near[f"C{k}"] = rocker, (k, height)
    m.torque(last, M)
    m.assemble(at=1.5, near=near)
    return m


def leg() -> Any:
    """Theo Jansen's eight-bar walking leg, with his proportions in centimetres."""
    m = sm.Mechanism.planar("leg", gravity=(0, -981))
    r, j, k, c, f, omega, mass, F = m.parameters(r=15, j=50, k=61.9, c=39.3, f=39.4, omega=6, mass=0.2, F=5000)
    ground = m.ground({"A": (38, 7.8), "O": (0, 0), "O2": (0, 0)})

    def bar(name: str, first: str, second: str, length: Any, **more: Any) -> Any:
        return m.body(name, {first: (0, 0), second: (length, 0), **more}, mass, (length / 2, 0), mass * length**2 / 12)

    crank = bar("crank", "A", "B", r, B2=(r, 0))
    upper, lower = bar("upper", "B", "C", j), bar("lower", "B2", "D", k)
    hip, thigh = bar("hip", "O", "C", 41.5, E=(2.61, 40.02)), bar("thigh", "O2", "D", c, D2=(c, 0))
    shin, foot = bar("shin", "E", "G", f), bar("foot", "D2", "G", 36.7, toe=(-7.75, 48.38))
    m.drive(m.revolute("A", ground, crank), speed=omega)
    pairs = {"B": (crank, upper), "C": (upper, hip), "O": (ground, hip), "B2": (crank, lower), "D": (lower, thigh)}
    pairs |= {"O2": (ground, thigh), "E": (hip, shin), "G": (shin, foot), "D2": (thigh, foot)}
    for name, bodies in pairs.items():
        m.revolute(name, *bodies)
    m.force(foot, "toe", (0, F))
    m.assemble(at=0, near={"C": (14, 39), "D": (11, -38), "G": (-21, -20)})
    return m


def unequal_cardan() -> Any:
    """A cardan joint with nothing symmetric about it, and with masses."""
    m = sm.Mechanism.spatial("unequal cardan", gravity=(0, 0, -9.81))
    alpha, d, E, G, M, omega = m.parameters(alpha=0.4, d=0.02, E=2.1e11, G=8.1e10, M=50, omega=100)
    a, b, c, e, L_1, L_2 = m.parameters(a=0.05, b=0.06, c=0.045, e=0.055, L_1=0.06, L_2=0.07)
    m_1, m_2, m_3 = m.parameters(m_1=1.2, m_2=0.5, m_3=1.4)
    bar, X, Y = sm.Section.circle(d, E=E, G=G), (1, 0, 0), (0, 1, 0)
    shaft = (cos(alpha), 0, -sin(alpha))
    bearing = sm.Axis((-2 * L_1, 0, 0), X, zero=Y)
    upright = {"P2": (0, 0, a), "P3": (0, 0, -b)}
    level = {"P5": sm.Axis((0, c, 0), Y), "P6": sm.Axis((0, -e, 0), Y)}
    ground = m.ground({"A": bearing, "P8": sm.Axis(tuple(2 * L_2 * part for part in shaft), shaft, zero=Y)})
    fork = {"A": bearing, "N1": (-L_1, 0, 0), "K2": (-L_1, 0, a), "K3": (-L_1, 0, -b)}
    driver = m.body("driver", fork | upright, m_1, "N1", (0.002, 0.003, 0.001))
    cross = m.body("cross", {"N4": (0, 0, 0)} | upright | level, m_2, "N4", (0.0008, 0.0005, 0.0004))
    fork = {"P8": sm.Axis((2 * L_2, 0, 0), X, zero=Y), "N7": (L_2, 0, 0), "K5": (L_2, c, 0), "K6": (L_2, -e, 0)}
    driven = m.body("driven", fork | level, m_3, "N7", (0.002, 0.001, 0.003))
    paths = {"A N1 K2 P2": driver, "N1 K3 P3": driver, "P2 N4 P3": cross, "P5 N4 P6": cross}
    for path, body in (paths | {"P8 N7 K5 P5": driven, "N7 K6 P6": driven}).items():
        m.beam(body, path.split(), bar)
    m.drive(m.revolute("A", ground, driver), speed=omega)
    pairs = {"P2": (driver, cross), "P3": (driver, cross), "P5": (cross, driven), "P6": (cross, driven)}
    for name, bodies in (pairs | {"P8": (driven, ground)}).items():
        m.revolute(name, *bodies)
    m.assemble(at=0, near={"P5": (0, 0.045, 0)})
    m.torque(driven, (M, 0, 0), point="P8", frame="body")
    return m


def continuous_beam(spans: int) -> Any:
    """One redundant for each span but the first."""
    m = sm.Mechanism.planar(f"beam of {spans} spans")
    L, w, d = m.parameters(L=2, w=1000, d=0.05)
    supports = {f"S{k}": (k * L, 0) for k in range(spans + 1)}
    ground, beam = m.ground(supports), m.body("beam", supports)
    m.beam(beam, list(supports), sm.Section.circle(d, E=2.1e11, G=8.1e10))
    m.line_load(beam, list(supports), (0, -w))
    for joint in [m.revolute(name, ground, beam) for name in supports][1:]:
        m.release(joint, "Fx")
    return m
