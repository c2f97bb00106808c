"""Ordinary machines whose behaviour is known from textbooks."""

from sympy import cos, pi, sin

import symmech as sm

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
STEEL = {"E": 2.1e11, "G": 8.1e10}


def fourbar(ground, crank, coupler, rocker, at=1.0, near=None, symbolic=True, mass=0, load=1, **friction):
    m = sm.Mechanism.planar("fourbar")
    d, a, b, c = m.parameters(d=ground, a=crank, b=coupler, c=rocker) if symbolic else (ground, crank, coupler, rocker)
    m.ground({"A": (0, 0), "D": (d, 0)})
    m.body("crank", {"A": (0, 0), "B": (a, 0)})
    m.body("coupler", {"B": (0, 0), "C": (b, 0)}, mass=mass, com=(b / 2, 0), inertia=mass * b**2 / 12)
    m.body("rocker", {"D": (0, 0), "C": (c, 0)})
    for name, *bodies in (
        ("A", "ground", "crank"),
        ("B", "crank", "coupler"),
        ("C", "coupler", "rocker"),
        ("D", "ground", "rocker"),
    ):
        m.revolute(name, *bodies, **friction)
    m.drive("A")
    m.assemble(at=at, near=near and {"C": near})
    m.torque("rocker", load)
    return m


def slider_crank(driven="O", mu=0, rod_mass=0, at=1.0):
    m = sm.Mechanism.planar("slider crank")
    r, l, F = m.parameters(r=1, l=3, F=10)
    m.ground({"O": (0, 0), "G": sm.Axis((0, 0), X)})
    m.body("crank", {"O": (0, 0), "A": (r, 0)})
    m.body("rod", {"A": (0, 0), "B": (l, 0)}, mass=rod_mass, com=(l / 2, 0), inertia=rod_mass * l**2 / 12)
    m.body("slider", {"B": (0, 0), "G": sm.Axis((0, 0), X)})
    for name, *bodies in ("O", "ground", "crank"), ("A", "crank", "rod"), ("B", "rod", "slider"):
        m.revolute(name, *bodies, friction=mu, radius=0.2)
    m.prismatic("G", "ground", "slider", friction=mu)
    m.drive(driven)
    m.assemble(at=at, near={"A": (0.5, 0.8), "B": (3.4, 0)})
    if driven == "O":
        m.force("slider", "B", (-F, 0))
    else:
        m.torque("crank", F)
    return m


def planetary(planets=1, sun=20, planet=30, stiffness=None):
    """The ring is the frame, the sun drives and the carrier is loaded."""
    m = sm.Mechanism.planar("planetary")
    module, M = m.parameters(module=0.002, M=100)
    arm, numbers = module * (sun + planet) / 2, range(planets)
    m.ground({"S": (0, 0), "C": (0, 0)} | {f"ring{i}": (0, 0) for i in numbers})
    m.body("sun", {"S": (0, 0)} | {f"sun{i}": (0, 0) for i in numbers})
    m.body(
        "carrier",
        {"C": (0, 0)} | {f"P{i}": (arm * cos(2 * pi * i / planets), arm * sin(2 * pi * i / planets)) for i in numbers},
    )
    m.revolute("S", "ground", "sun")
    m.revolute("C", "ground", "carrier")
    for i in numbers:
        body = m.body(f"planet{i}", {f"P{i}": (0, 0), f"sun{i}": (0, 0), f"ring{i}": (0, 0)})
        m.revolute(f"P{i}", "carrier", body)
        m.gear(f"sun{i}", "sun", body, teeth=(sun, planet))
        m.gear(f"ring{i}", body, "ground", teeth=(planet, sun + 2 * planet), internal=True)
        if stiffness:
            m.stiffness(f"sun{i}", Fy=stiffness)
    m.drive("S")
    m.torque("carrier", -M)
    return m


def fivebar():
    m = sm.Mechanism.planar("five-bar", gravity=(0, -9.81))
    m.ground({"A": (0, 0), "E": (3, 0)})
    m.body("left", {"A": (0, 0), "mesh": (0, 0), "B": (1, 0)}, mass=1, com=(0.5, 0), inertia=0.1)
    m.body("first", {"B": (0, 0), "C": (4, 0)}, mass=2, com=(2, 0), inertia=2)
    m.body("second", {"D": (0, 0), "C": (4, 0)}, mass=2, com=(2, 0), inertia=2)
    m.body("right", {"E": (0, 0), "mesh": (0, 0), "D": (0.8, 0)}, mass=1, com=(0.4, 0), inertia=0.1)
    ends = ("ground", "left"), ("left", "first"), ("first", "second"), ("right", "second"), ("ground", "right")
    joints = [m.revolute(name, *bodies) for name, bodies in zip("ABCDE", ends)]
    m.drive("A", speed=2)
    m.assemble(near={"C": (2.4, 3.7)})
    m.force("second", "C", (5, -20))
    return m, joints[0]


def sun_and_planet(driven):
    """Watt's gear: the planet is fixed to the connecting rod, so the sun turns twice for each turn of the arm."""
    m = sm.Mechanism.planar("sun and planet")
    m.ground({"S": (0, 0), "O": (0, 0), "G": sm.Axis((0, 0), X)})
    m.body("sun", {"S": (0, 0), "mesh": (0, 0)}, inertia=2)
    m.body("arm", {"O": (0, 0), "A": (1, 0)})
    m.body("rod", {"A": (0, 0), "mesh": (0, 0), "B": (4, 0)}, mass=1, com=(2, 0), inertia=1)
    m.body("piston", {"B": (0, 0), "G": sm.Axis((0, 0), X)}, mass=3)
    for name, *bodies in ("S", "ground", "sun"), ("O", "ground", "arm"), ("A", "arm", "rod"), ("B", "rod", "piston"):
        m.revolute(name, *bodies)
    m.prismatic("G", "ground", "piston")
    m.gear("mesh", "sun", "rod", teeth=(1, 1))
    m.drive(driven)
    m.assemble(near={"A": (1, 0), "B": (5, 0)})
    m.force("piston", "B", (-10, 0))
    return m


def rack_and_pinion(driven="O"):
    m = sm.Mechanism.planar("rack")
    r, F = m.parameters(r=0.05, F=200)
    m.ground({"O": (0, 0), "G": sm.Axis((0, -2 * r), X)})
    m.body("pinion", {"O": (0, 0), "mesh": (0, 0)})
    m.body("rack", {"G": sm.Axis((0, 0), X), "mesh": sm.Axis((0, r), X)})
    m.revolute("O", "ground", "pinion")
    m.prismatic("G", "ground", "rack")
    m.rack("mesh", "pinion", "rack")
    m.drive(driven)
    m.force("rack", "G", (-F, 0))
    return m


def disc_cam(law, offset=0, roller=0.01, mass=0, preload=100, mu=0, speed=1, **options):
    """A follower that slides along y. `law` gives the roller's height from the shaft's angle."""
    m = sm.Mechanism.planar("disc cam")
    m.ground({"O": (0, 0), "G": sm.Axis((offset, 0), Y)})
    m.body("cam", {"O": (0, 0), "B": (0, 0)})
    m.body("follower", {"G": sm.Axis((0, 0), Y), "B": (0, 0)}, mass=mass)
    shaft, guide = m.revolute("O", "ground", "cam"), m.prismatic("G", "ground", "follower", friction=mu)
    m.cam("B", shaft, guide, law=law(shaft.position), roller=roller, **options)
    m.drive(shaft, speed=speed)
    m.force("follower", "B", (0, -preload))
    return m


def sarrus(beams=False):
    m = sm.Mechanism.spatial("sarrus", gravity=(0, 0, -9.81))
    l, w = m.parameters(l=0.3, w=0.1)
    legs = {"1": (Y, (w, 0, 0), (l, 0, 0)), "2": (X, (0, w, 0), (0, l, 0))}
    m.ground({f"A{i}": sm.Axis(foot, axis) for i, (axis, foot, _) in legs.items()})
    m.body("top", {"G": (0, 0, 0)} | {f"C{i}": sm.Axis(foot, axis) for i, (axis, foot, _) in legs.items()}, mass=5)
    bar = sm.Section.circle(0.02, **STEEL)
    for i, (axis, _, reach) in legs.items():
        for body, start, end in (f"lower{i}", f"A{i}", f"B{i}"), (f"upper{i}", f"B{i}", f"C{i}"):
            m.body(body, {start: sm.Axis((0, 0, 0), axis), end: sm.Axis(reach, axis)})
            if beams:
                m.beam(body, [start, end], bar)
        m.revolute(f"A{i}", "ground", f"lower{i}")
        m.revolute(f"B{i}", f"lower{i}", f"upper{i}")
        m.revolute(f"C{i}", f"upper{i}", "top")
    m.drive("A1")
    m.assemble(at=-0.8, near={"G": (0, 0, 0.43), "B2": (0, 0.31, 0.21)})
    return m


def boom(spatial=False):
    """A cylinder lifts a boom, so the driver is not on the ground. In space the cylinder hangs in ball joints."""
    m = (
        sm.Mechanism.spatial("boom", gravity=(0, -9.81, 0))
        if spatial
        else sm.Mechanism.planar("boom", gravity=(0, -9.81))
    )
    m.ground({"O": (0, 0, 0), "A": (0, -1, 0)})
    m.body("boom", {"O": (0, 0, 0), "B": (2, 0, 0)}, mass=100, com=(3, 0, 0))
    m.body("barrel", {"A": (0, 0, 0), "S": sm.Axis((0, 0, 0), X)})
    m.body("piston", {"B": (0, 0, 0), "S": sm.Axis((0, 0, 0), X)})
    end = m.spherical if spatial else m.revolute
    m.revolute("O", "ground", "boom")
    end("A", "ground", "barrel")
    end("B", "piston", "boom")
    m.drive(m.prismatic("S", "barrel", "piston"), speed=0)
    m.assemble(at=2.2, near={"B": (2, 0, 0)})
    return m


def beam(supports, span=2, section=None):
    """A straight bar from A through the middle M to B. `supports` maps points to kinds of joint."""
    m = sm.Mechanism.planar("beam")
    L, E, I = m.parameters(L=span, E=2e11, I=1e-6)
    points = {"A": (0, 0), "M": (L / 2, 0), "B": (L, 0)}
    m.ground({name: points[name] for name in supports})
    m.body("bar", points)
    m.beam("bar", ["A", "B"], section or sm.Section(E=E, G=E / 2, A=1e-3, Iy=I, Iz=I, J=I))
    for name, kind in supports.items():
        getattr(m, kind)(name, "ground", "bar")
    return m


def uneven_cardan():
    """Unequal arms, flat bars, masses, a floating trunnion bearing and two misfits."""
    m = sm.Mechanism.spatial("uneven cardan", gravity=(0, 0, -9.81))
    alpha, a, b, c = m.parameters(alpha=0.4, a=0.05, b=0.07, c=0.09)
    flat, shaft = sm.Section.rectangle(0.012, 0.025, **STEEL), (cos(alpha), 0, -sin(alpha))
    forks = {"P": (0, 0, a), "Q": (0, 0, -b)}, {"R": sm.Axis((0, b, 0), Y), "S": sm.Axis((0, -a, 0), Y)}
    m.ground({"A": sm.Axis((-2 * c, 0, 0), X, zero=Y), "B": sm.Axis([3 * c * part for part in shaft], shaft, zero=Y)})
    driver = {"A": sm.Axis((-2 * c, 0, 0), X, zero=Y), "N": (-c, 0, 0), "KP": (-c, 0, a), "KQ": (-c, 0, -b)}
    driven = {"B": sm.Axis((3 * c, 0, 0), X, zero=Y), "N": (c, 0, 0), "KR": (c, b, 0), "KS": (c, -a, 0)}
    m.body("driver", driver | forks[0], mass=1.2, com="KP", inertia=(0.002, 0.003, 0.001))
    m.body("cross", {"N": (0, 0, 0)} | forks[0] | forks[1], mass=0.4, com=(0, 0, a / 2), inertia=(0.002, 0.001, 0.001))
    m.body("driven", driven | forks[1], mass=1.5, com="N", inertia=[[4e-3, 1e-3, 0], [1e-3, 3e-3, 0], [0, 0, 5e-3]])
    for body, stem, (one, two) in ("driver", "A", "PQ"), ("driven", "B", "RS"):
        m.beam(body, [stem, "N"], sm.Section.circle(0.025, **STEEL))
        m.beam(body, [one, f"K{one}", "N", f"K{two}", two], flat)
        m.beam("cross", [one, "N", two], flat)
        m.revolute(stem, "ground", body)
        for pin in one, two:
            m.revolute(pin, body, "cross")
    m.release("Q", "Fz", "Mx", "My")
    m.misfit("B", offset=(1e-5, 0, 2e-5), tilt=(1e-4, 0, 0))
    m.misfit("R", offset=(0, 0, 1e-5))
    m.drive("A", speed=100, accel=500)
    m.torque("driven", (50, 0, 0), point="B", frame="body")
    return m
