"""Cam-driven packet former in five builds that differ only in what their pairs can carry.

The layout and the counts of redundant constraints follow the NAGEMA PA1 butter packer.
Its dimensions are not published: these are representative values, not the machine's.
"""

from sympy import Piecewise, pi, sin

import symmech as sm

UNITS = "SI"

Y = (0, 1, 0)
BENDING = ("Mx", "My")
BALL_AT_E = {"E": BENDING}
ROUND_GUIDE = {"F": ("Mz",)}
LOOSE_SECOND_GUIDE = {"F2": ("Fx", "Fy", *BENDING)}
CROWNED_ROLLER = {"B": ("Fz", "My")}


def cycloid(u):
    return u - sin(2 * pi * u) / (2 * pi)


def packer(name, releases):
    m = sm.Mechanism.spatial(name, gravity=(0, -9.81, 0))
    omega, swing, d_shaft, d_arm, d_rod = m.parameters(omega=10.472, swing=0.4, d_shaft=0.035, d_arm=0.025, d_rod=0.02)
    m_2, m_3, m_4, E, G = m.parameters(m_2=3.0, m_3=0.6, m_4=4.0, E=2.1e11, G=8.1e10)
    shaft, arm, rod = (sm.Section.circle(d, E=E, G=G) for d in (d_shaft, d_arm, d_rod))

    guide = sm.Axis((0.45, 0, 0.15), Y)
    ground = m.ground({"A": (0, 0, 0), "C": (0.16, 0, 0), "F": guide, "F2": guide})
    cam = m.body("cam", {"A": (0, 0, 0), "B": (0, 0, 0.06)})
    follower = m.body("follower", {
        "C": (0, 0, 0), "H1": (0, 0, 0.06), "H2": (0, 0, 0.12), "B": (-0.085, 0.085, 0.06),
        "G2": (0.05, 0, 0.12), "D": (0.25, 0, 0.12),
    }, mass=m_2, com="G2", inertia=(0.008, 0.024, 0.022))
    link = m.body("link", {"D": (0, 0, 0), "G3": (0.1, 0, 0), "E": (0.2, 0, 0)},
                  mass=m_3, com="G3", inertia=(0.00005, 0.002, 0.002))
    slider = m.body("slider", {
        "E": (-0.04, 0, -0.03), "T": (0, 0, 0), "F": sm.Axis((0, -0.06, 0), Y), "F2": sm.Axis((0, -0.2, 0), Y),
        "K": (0, -0.28, 0), "P": (0.05, -0.28, 0.06),
    }, mass=m_4, com="P")

    m.beam(cam, ["A", "B"], shaft)
    m.beam(follower, ["C", "H1", "H2"], shaft)
    m.beam(follower, ["H1", "B"], arm)
    m.beam(follower, ["H2", "G2", "D"], arm)
    m.beam(link, ["D", "G3", "E"], rod)
    m.beam(slider, ["E", "T", "F", "F2", "K", "P"], rod)

    A = m.revolute("A", ground, cam)
    C = m.revolute("C", ground, follower)
    m.revolute("D", follower, link)
    u = A.position / (2 * pi / 3)  # rise 120, dwell 60, return 120, dwell 60 degrees
    lift = Piecewise((cycloid(u), u < 1), (1, u < 1.5), (1 - cycloid(u - 1.5), u < 2.5), (0, True))
    pairs = {
        "B": m.cam("B", A, C, law=swing * (0.5 - lift), roller=0.016, flanged=True, conjugate=True),
        "E": m.revolute("E", link, slider),
        "F": m.prismatic("F", ground, slider),
        "F2": m.cylindrical("F2", ground, slider),
    }
    for pair, components in releases.items():
        m.release(pairs[pair], *components)

    m.drive(A, speed=omega)
    m.assemble(at=0, near={"E": (0.41, -0.15, 0.12)})
    return m


m = a = packer("packer_a", {})
b = packer("packer_b", BALL_AT_E | ROUND_GUIDE)
c = packer("packer_c", BALL_AT_E)
d = packer("packer_d", BALL_AT_E | ROUND_GUIDE | LOOSE_SECOND_GUIDE)
base = packer("packer_0", BALL_AT_E | ROUND_GUIDE | LOOSE_SECOND_GUIDE | CROWNED_ROLLER)
