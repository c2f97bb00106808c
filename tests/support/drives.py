"""Drives made of screws, gears, belts, couplings and cams, whose behaviour is known from textbooks."""

import numpy as np
import sympy as sp

import symmech as sm

X, Y, Z, O = (1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 0, 0)
ROD = sm.Section.circle(0.03, E=2.1e11, G=8.1e10)


def screw_jack(driven="A", lead=0.006, at=0):
    m = sm.Mechanism.spatial("jack")
    lead, mu, r, F, omega = m.parameters(lead=lead, mu=0.12, r=0.0145, F=8000, omega=1)
    ground = m.ground({"A": O, "G": (0.05, 0, 0)})
    spindle, nut = m.body("spindle", {"A": O, "S": O}), m.body("nut", {"S": O, "G": (0.05, 0, 0)})
    m.revolute("A", ground, spindle)
    m.screw("S", spindle, nut, lead, friction=mu, radius=r, flank=sp.pi / 12)
    m.release(m.prismatic("G", ground, nut), "Fx", "Fy", "Mx", "My")
    m.drive(driven, speed=omega)
    m.assemble(at=at)
    if driven == "G":
        m.torque(spindle, -F * r)
    else:
        m.force(nut, "S", (0, 0, F))
    return m


def hooke_joint():
    m = sm.Mechanism.spatial("hooke")
    alpha, T = m.parameters(alpha=0.5, T=100)
    ground = m.ground({"A": sm.Axis(O, X, zero=Y), "D": sm.Axis(O, (sp.cos(alpha), 0, -sp.sin(alpha)), zero=Y)})
    first = m.body("input", {"A": sm.Axis(O, X, zero=Y), "U": sm.Axis(O, Z)})
    second = m.body("output", {"U": sm.Axis(O, Y), "D": sm.Axis(O, X, zero=Y)}, inertia=(0.01, 0.02, 0.03))
    m.drive(m.revolute("A", ground, first))
    m.universal("U", first, second)
    m.revolute("D", ground, second)
    m.torque(second, (-T, 0, 0), frame="body")
    return m


def slotted_lever():
    m = sm.Mechanism.planar("lever")
    ground = m.ground({"O": (0.3, 0), "Q": (0, 0)})
    crank = m.body("crank", {"O": (0, 0), "S": (0.1, 0)})
    lever = m.body("lever", {"Q": (0, 0), "S": sm.Axis((0, 0), (1, 0))})
    m.drive(m.revolute("O", ground, crank))
    m.slot("S", lever, crank)
    m.revolute("Q", ground, lever)
    m.torque(lever, -50)
    return m


def coupled_shafts(law, driven="O", efficiency=1, inertia=0, mu=0):
    """The undriven shaft is loaded by -T."""
    m = sm.Mechanism.planar("coupled")
    T, omega = m.parameters(T=20, omega=6)
    ground = m.ground({"O": (0, 0), "Q": (0.2, 0)})
    shaft, dial = m.body("shaft", {"O": (0, 0)}), m.body("dial", {"Q": (0, 0), "P": (0.05, 0)}, inertia=inertia)
    leader, follower = m.revolute("O", ground, shaft), m.revolute("Q", ground, dial, mu, 0.02)
    m.drive(driven, speed=omega)
    m.couple("I", leader, follower, law(leader.position), efficiency)
    m.load(follower if driven == "O" else leader, -T)
    return m


def two_wheels(planar=False, distance=0.15, mu=0, axis=Z):
    """Bodies "small" and "large", each with a point "M", and with the torque T on the large one."""
    m = (sm.Mechanism.planar if planar else sm.Mechanism.spatial)("wheels")
    (T,) = m.parameters(T=300)
    ground = m.ground({"A": O, "B": (distance, 0, 0)})
    small, large = m.body("small", {"A": O, "M": O}), m.body("large", {"B": O, "M": sm.Axis(O, axis)})
    m.drive(m.revolute("A", ground, small, mu, 0.02))
    m.revolute("B", ground, large, mu, 0.02)
    m.torque(large, T)
    return m


def bevel_pair(teeth=(20, 40), angle=np.pi / 2, stretch=1):
    """The pitch cones are 0.1 long."""
    cone = np.arctan2(np.sin(angle), teeth[1] / teeth[0] + np.cos(angle))
    way = np.array([np.cos(angle), np.sin(angle), 0])
    a, b = sm.Axis((0.1 * np.cos(cone) * stretch, 0, 0), X), sm.Axis(0.1 * np.cos(angle - cone) * way, way)
    m = sm.Mechanism.spatial("bevel")
    ground = m.ground({"A": a, "B": b})
    pinion, wheel = m.body("pinion", {"A": a, "M": a}), m.body("wheel", {"B": b, "M": b})
    m.drive(m.revolute("A", ground, pinion))
    m.gear("M", pinion, wheel, teeth=teeth)
    m.load(m.revolute("B", ground, wheel), 300)
    return m


def differential(pinions=1):
    """The case is driven, and the left wheel turns at 0.8 times its speed. The right one is braked."""
    m = sm.Mechanism.spatial("differential")
    axle, left, right = sm.Axis(O, X), sm.Axis((-0.025, 0, 0), X), sm.Axis((0.025, 0, 0), X)
    pins = [sm.Axis((0, side * 0.04, 0), Y) for side in (1, -1)[:pinions]]
    ground = m.ground({"C": axle, "L": left, "R": right})
    case = m.body("case", {"C": axle} | {f"P{i}": pin for i, pin in enumerate(pins)})
    m.drive(C := m.revolute("C", ground, case), speed=10)
    for side, axis in ("L", left), ("R", right):
        m.revolute(side, ground, m.body(side.lower(), dict.fromkeys((side, f"{side}0", f"{side}1"), axis)))
    for i, pin in enumerate(pins):
        m.revolute(f"P{i}", case, m.body(f"pinion{i}", {f"{name}{i}": pin for name in "PLR"}))
        for side in "LR":
            m.gear(f"{side}{i}", side.lower(), f"pinion{i}", teeth=(16, 10))
    m.prescribe("L", 0.8 * C.position)
    m.load("R", -100)
    return m


def flat_follower(law, swinging=False):
    m = sm.Mechanism.planar("flat")
    guide = (0.1, 0.04) if swinging else sm.Axis((0.004, 0), Y)
    ground, cam = m.ground({"O": (0, 0), "G": guide}), m.body("cam", {"O": (0, 0), "B": (0, 0)})
    own = {"G": (0, 0), "B": sm.Axis((-0.08, -0.005), X)} if swinging else {"G": sm.Axis((0, 0), Y), "B": (0, 0)}
    follower = m.body("follower", own, mass=0.2)
    shaft, G = m.revolute("O", ground, cam), (m.revolute if swinging else m.prismatic)("G", ground, follower)
    m.cam("B", shaft, G, law(shaft.position), face="flat")
    m.drive(shaft, speed=100)
    m.load(G, 30 if swinging else -300)
    return m


def barrel_cam():
    m = sm.Mechanism.spatial("barrel")
    shaft_axis, guide = sm.Axis(O, X), sm.Axis((0, 0, 0.08), X)
    ground, cam = m.ground({"O": shaft_axis, "G": guide}), m.body("cam", {"O": shaft_axis, "B": O})
    slide = m.body("slide", {"G": guide, "B": (0, 0, 0.05)}, mass=2)
    shaft, G = m.revolute("O", ground, cam), m.prismatic("G", ground, slide)
    m.cam("B", shaft, G, 0.02 * sp.sin(shaft.position), roller=0.008, conjugate=True)
    m.drive(shaft, speed=30)
    m.load(G, -100)
    return m
