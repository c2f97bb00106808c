"""More results of the theory of machines and structures, in the manner of textbook.py and from its machines."""

import sympy as sp
from sympy import acos, asin, atan, cos, pi, sin, sqrt, tan

import symmech as sm
from symmech import laws
from tests.data.formulas.textbook import (
    BEND,
    _beam,
    _bennett,
    _cardan,
    _fourbar,
    _portal,
    _section,
    _shaper,
    _slider,
    q,
)

CASES, RANGE = [], {}
ALONG, UP = sm.Axis((0, 0), (1, 0)), sm.Axis((0, 0), (0, 1))


def case(low=0, high=6.2):
    def register(f):
        CASES.append(f)
        RANGE[f.__name__] = (low, high)
        return f

    return register


# ---------------------------------------------------------------- linkages
@case()
def transmission_angle():
    m, _, mu, *_ = _fourbar()
    return m, "C.position", {}, -mu


@case()
def coupler_angle():
    m, *_, (a, b, c, d, _, _) = _fourbar()
    s2 = a**2 + d**2 - 2 * a * d * cos(q)
    return m, "coupler.angle", {}, acos((b**2 + s2 - c**2) / (2 * b * sqrt(s2))) - atan(a * sin(q) / (d - a * cos(q)))


@case()
def fourbar_torque():
    m, _, _, ratio, p = _fourbar()
    return m, "A.drive", {}, p[4] * ratio


@case()
def rod_acceleration():
    m, _, _, (R, L, w, _) = _slider(False)
    return m, "rod.alpha", {}, w**2 * R * (L**2 - R**2) * sin(q) / (L**2 - R**2 * sin(q) ** 2) ** sp.Rational(3, 2)


@case()
def offset_slider_velocity():
    m, v, _, p = _slider()
    return m, "G.rate", {}, p[2] * v


@case()
def offset_slider_acceleration():
    m, _, a, p = _slider()
    return m, "G.accel", {}, p[2] ** 2 * a


@case()
def offset_rod_angle():
    m, _, _, (R, L, _, _) = _slider()
    return m, "rod.angle", {}, asin((sp.Symbol("e") - R * sin(q)) / L)


@case()
def lever_acceleration():
    m, r, h, w, _ = _shaper()
    return m, "Q.accel", {}, w**2 * r * h * (r**2 - h**2) * sin(q) / (h**2 + r**2 + 2 * h * r * cos(q)) ** 2


@case()
def block_sliding_speed():
    m, r, h, w, _ = _shaper()
    return m, "S.rate", {}, -w * h * r * sin(q) / sqrt(h**2 + r**2 + 2 * h * r * cos(q))


@case()
def ram_velocity():
    m, r, h, w, H = _shaper(ram=True)
    return m, "G.rate", {}, w * H * r * (r + h * cos(q)) / (h + r * cos(q)) ** 2


@case()
def whitworth_lever_angle():
    m, r, h, *_ = _shaper(0.5)
    return m, "Q.position", {}, q - atan(h * sin(q) / (r + h * cos(q)))


@case(0.3, 1.2)
def elliptic_trammel():
    m = sm.Mechanism.planar("trammel")
    L, F = m.parameters(L=0.5, F=100)
    g = m.ground({"G": ALONG, "H": UP})
    a, b = m.body("first", {"G": ALONG, "A": (0, 0)}), m.body("second", {"H": UP, "B": (0, 0)})
    bar = m.body("bar", {"A": (0, 0), "B": (L, 0)})
    m.prismatic("G", g, a)
    m.prismatic("H", g, b)
    m.drive(m.revolute("A", a, bar))
    m.revolute("B", bar, b)
    m.force(b, "B", (0, -F))
    m.assemble(at=0.7)
    return m, "A.drive", {}, F * L * cos(q)


@case(0.25, 0.4)
def cylinder_force():  # a boom of length l, raised by a cylinder of length q between pivots at a and b from its own
    m = sm.Mechanism.planar("boom")
    a, b, T = m.parameters(a=0.3, b=0.2, T=500)
    g = m.ground({"O": (0, 0), "A": (a, 0)})
    boom = m.body("boom", {"O": (0, 0), "B": (b, 0)})
    barrel, rod = m.body("barrel", {"A": (0, 0), "S": ALONG}), m.body("rod", {"S": ALONG, "B": (0, 0)})
    m.revolute("O", g, boom)
    m.revolute("A", g, barrel)
    m.drive(m.prismatic("S", barrel, rod))
    m.revolute("B", rod, boom)
    m.assemble(at=0.3, near={"B": (0.07, 0.19)})
    m.torque(boom, -T)
    return m, "S.drive", {}, 2 * T * q / sqrt(4 * a**2 * b**2 - (a**2 + b**2 - q**2) ** 2)


# ---------------------------------------------------------------- inertia
def _engine():
    m = sm.Mechanism.planar("engine")
    R, L, w, F, J = m.parameters(R=0.05, L=0.2, omega=100, F=1000, J=0.002)
    g = m.ground({"O": (0, 0), "G": ALONG})
    crank = m.body("crank", {"O": (0, 0), "A": (R, 0)})
    return m, g, crank, R, L, w, F, J


def _close(m, g, crank, rod, w):
    slide = m.body("slide", {"B": (0, 0), "G": ALONG})
    m.drive(m.revolute("O", g, crank), speed=w)
    m.revolute("A", crank, rod)
    m.revolute("B", rod, slide)
    m.prismatic("G", g, slide)
    m.assemble(at=0, near={"B": (0.25, 0)})
    return slide


@case()
def side_thrust():
    m, g, crank, R, L, w, F, _ = _engine()
    m.force(_close(m, g, crank, m.body("rod", {"A": (0, 0), "B": (L, 0)}), w), "B", (-F, 0))
    return m, "G.Fy", {}, F * R * sin(q) / sqrt(L**2 - R**2 * sin(q) ** 2)


@case()
def rod_inertia_torque():
    m, g, crank, R, L, w, _, J = _engine()
    _close(m, g, crank, m.body("rod", {"A": (0, 0), "B": (L, 0)}, inertia=J), w)
    return m, "O.drive", {}, -J * w**2 * R**2 * (L**2 - R**2) * sin(2 * q) / (2 * (L**2 - R**2 * sin(q) ** 2) ** 2)


# ---------------------------------------------------------------- spatial
@case()
def cardan_torque():
    m, al, _, T = _cardan()
    return m, "A.drive", {}, T * cos(al) / (1 - sin(al) ** 2 * cos(q) ** 2)


@case()
def cardan_cross_angle():
    m, al, *_ = _cardan()
    return m, "B.position", {}, -atan(tan(al) * sin(q))


@case(0.2, 3)
def bennett_velocity():
    m, al, be = _bennett()
    return m, "B.rate", {}, (cos(be) - cos(al)) / (1 - cos(al) * cos(be) + sin(al) * sin(be) * cos(q))


# ---------------------------------------------------------------- structures
@case()
def fixed_end_moment():
    m, a, b, P = _beam("fixed")
    return m, "A.Mz", BEND, P * a * b**2 / (a + b) ** 2


@case()
def fixed_end_reaction():
    m, a, b, P = _beam("fixed")
    return m, "A.Fy", BEND, P * b**2 * (3 * a + b) / (a + b) ** 3


@case()
def portal_sway_moment():
    m, _, h, P, k, _ = _portal("fixed", sway=True)
    return m, "A.Mz", BEND, P * h * (3 * k + 1) / (2 * (6 * k + 1))


@case()
def portal_with_stretching():
    m, L, h, w, k, (_, I2, A) = _portal("revolute")
    return m, "A.Fx", {}, w * L**2 / (4 * h * (2 * k + 3 + 3 * I2 / (A * h**2)))


@case()
def three_bar_truss():
    m = sm.Mechanism.planar("truss")
    h, al, P, E, A = m.parameters(h=1.0, alpha=0.6, P=1000, E=2.1e11, A=1e-4)
    g = m.ground({"A": (-h * tan(al), h), "B": (0, h), "C": (h * tan(al), h)})
    middle = m.body("middle", {"B": (0, h), "D": (0, 0), "E": (0, 0)})
    left, right = (
        m.body("left", {"A": (-h * tan(al), h), "D": (0, 0)}),
        m.body("right", {"C": (h * tan(al), h), "E": (0, 0)}),
    )
    for bar, top, foot in (left, "A", "D"), (middle, "B", "D"), (right, "C", "E"):
        m.beam(bar, [top, foot], _section(E, 1e-8, A))
        m.revolute(top, g, bar)
    m.revolute("D", left, middle)
    m.revolute("E", right, middle)
    m.force(middle, "D", (0, -P))
    return m, "B.Fy", {}, P / (1 + 2 * cos(al) ** 3)


@case()
def cantilever_on_a_spring():
    m = sm.Mechanism.planar("cantilever")
    L, w, E, I, c = m.parameters(L=2, w=1000, E=2.1e11, I=1e-6, c=1e5)
    ends = {"A": (0, 0), "B": (L, 0)}
    g, s = m.ground(ends), m.body("beam", ends)
    m.beam(s, ["A", "B"], _section(E, I))
    m.fixed("A", g, s)
    m.revolute("B", g, s)
    m.release("B", "Fx")
    m.stiffness("B", Fy=c)
    m.line_load(s, ["A", "B"], (0, -w))
    return m, "B.Fy", {}, 3 * w * L / (8 * (1 + 3 * E * I / (c * L**3)))


@case()
def bent_grillage():  # two cantilevers of length L meet at a right angle, and carry a load across their plane there
    m = sm.Mechanism.spatial("grillage")
    L, P, E, G, I, J = m.parameters(L=1.5, P=1000, E=2.1e11, G=8.1e10, I=1e-6, J=1.5e-6)
    points = {"A": (0, 0, 0), "C": (L, 0, 0), "B": (L, L, 0)}
    g, s = m.ground(points), m.body("frame", points)
    m.beam(s, ["A", "C", "B"], sm.Section(E=E, G=G, A=1e-3, Iy=I, Iz=I, J=J))
    m.fixed("A", g, s)
    m.fixed("B", g, s)
    m.force(s, "C", (0, 0, -P))
    return m, "A.Mx", {}, -P * L / (4 * (1 + E * I / (G * J)))


# ---------------------------------------------------------------- gears, cams, springs, friction
@case()
def gear_bearing_load():
    m = sm.Mechanism.planar("gears")
    z1, z2, mod, phi, T = m.parameters(z_1=20, z_2=50, m_n=0.002, phi=0.35, T=100)
    g = m.ground({"A": (0, 0), "B": (mod * (z1 + z2) / 2, 0)})
    one, two = m.body("pinion", {"A": (0, 0), "mesh": (0, 0)}), m.body("wheel", {"B": (0, 0), "mesh": (0, 0)})
    m.drive(m.revolute("A", g, one))
    m.revolute("B", g, two)
    m.gear("mesh", one, two, teeth=(z1, z2), pressure_angle=phi)
    m.torque(two, T)
    return m, "B.F", {}, 2 * T / (mod * z2 * cos(phi))


def _cam(shape):
    m = sm.Mechanism.planar("cam")
    h, be, s0, w, ms, c = m.parameters(h=0.02, beta=2.0, s0=0.05, omega=50, m_f=0.3, c=2000)
    g = m.ground({"O": (0, 0), "G": UP})
    cam = m.body("cam", {"O": (0, 0), "B": (0, 0)})
    tappet = m.body("tappet", {"G": UP, "B": (0, 0)}, mass=ms)
    O, G = m.revolute("O", g, cam), m.prismatic("G", g, tappet)
    law = laws.compose(
        O.position, laws.rise(h, be, shape), laws.dwell(0.5), laws.fall(h, be, shape), laws.dwell(), start=s0
    )
    m.cam("B", O, G, law=law, roller=0.005)
    m.drive(O, speed=w)
    m.force(tappet, "B", (0, -c * G.position))
    return m, h, be, s0, w, ms, c


@case(0.05, 1.9)
def cycloidal_acceleration():
    m, h, be, _, w, *_ = _cam(laws.cycloidal)
    return m, "G.accel", {}, 2 * pi * h * w**2 * sin(2 * pi * q / be) / be**2


@case(0.05, 1.9)
def polynomial_velocity():
    m, h, be, _, w, *_ = _cam(laws.polynomial_345)
    return m, "G.rate", {}, 30 * h * w * q**2 * (be - q) ** 2 / be**5


@case(0.05, 1.9)
def cam_torque():
    m, h, be, s0, w, ms, c = _cam(laws.harmonic)
    s = s0 + h * (1 - cos(pi * q / be)) / 2
    return m, "O.drive", {}, (c * s + ms * w**2 * s.diff(q, 2)) * s.diff(q)


@case(0.05, 1.9)
def cam_curvature():
    m, h, be, s0, *_ = _cam(laws.harmonic)
    s = s0 + h * (1 - cos(pi * q / be)) / 2
    return (
        m,
        "B.curvature_radius",
        {},
        (s**2 + s.diff(q) ** 2) ** sp.Rational(3, 2) / (s**2 + 2 * s.diff(q) ** 2 - s * s.diff(q, 2))
        - sp.Rational(1, 200),
    )


@case(0.2, 3)
def spring_on_a_crank():
    m = sm.Mechanism.planar("toggle")
    a, d, c, l0 = m.parameters(a=0.1, d=0.3, c=2000, l_0=0.15)
    g, crank = m.ground({"O": (0, 0), "S": (d, 0)}), m.body("crank", {"O": (0, 0), "A": (a, 0)})
    m.drive(m.revolute("O", g, crank))
    m.spring(g, "S", crank, "A", c, l0)
    return m, "O.drive", {}, c * a * d * sin(q) * (1 - l0 / sqrt(a**2 + d**2 - 2 * a * d * cos(q)))


def _wedge(both, guide=0, unlike=False):
    m = sm.Mechanism.planar("wedge")
    al, mu, F = m.parameters(alpha=0.3, **{"mu_1" if unlike else "mu": 0.1}, F=1000)
    other = m.parameters(mu_2=0.15)[0] if unlike else mu
    face = sm.Axis((0, 0), (cos(al), -sin(al)))
    g = m.ground({"G": ALONG, "H": UP})
    wedge, post = m.body("wedge", {"G": ALONG, "S": face}), m.body("post", {"H": UP, "S": face})
    m.drive(m.prismatic("G", g, wedge, friction=other * both))
    m.prismatic("S", wedge, post, friction=mu)
    m.prismatic("H", g, post, friction=other * guide)
    m.force(post, "H", (0, -F))
    return m, al, mu, F


@case(0, 0.1)
def wedge():
    m, al, mu, F = _wedge(0)
    return m, "G.drive", {}, F * tan(al + atan(mu))


@case(0, 0.1)
def wedge_on_a_rough_floor():
    m, al, mu, F = _wedge(1)
    return m, "G.drive", {}, F * (tan(al + atan(mu)) + mu)


@case(0.2, 1.3)
def slider_with_guide_friction():
    m = sm.Mechanism.planar("press")
    R, L, F, mu = m.parameters(R=0.05, L=0.2, F=1000, mu=0.1)
    g = m.ground({"O": (0, 0), "G": ALONG})
    crank = m.body("crank", {"O": (0, 0), "A": (R, 0)})
    rod, slide = m.body("rod", {"A": (0, 0), "B": (L, 0)}), m.body("slide", {"B": (0, 0), "G": ALONG})
    m.drive(m.revolute("O", g, crank))
    m.revolute("A", crank, rod)
    m.revolute("B", rod, slide)
    m.prismatic("G", g, slide, friction=mu)
    m.force(slide, "B", (F, 0))
    m.assemble(at=0, near={"B": (0.25, 0)})
    b = asin(R * sin(q) / L)
    return m, "O.drive", {}, F * R * sin(q + b) / (cos(b) - mu * sin(b))


def _screw(flank, raising=True):
    m = sm.Mechanism.spatial("power screw")
    l, r, mu, F = m.parameters(l=0.006, r=0.015, mu=0.12, F=5000)
    al = m.parameters(alpha=0.26)[0] if flank else 0
    O = (0, 0, 0)
    g, screw, nut = m.ground({"A": O, "G": O}), m.body("screw", {"A": O, "S": O}), m.body("nut", {"S": O, "G": O})
    m.drive(m.revolute("A", g, screw))
    m.screw("S", nut, screw, -l, friction=mu, radius=r, flank=al)
    m.prismatic("G", g, nut)
    m.force(nut, "G", (0, 0, -F if raising else F))
    return m, l, r, mu, F, al


@case()
def square_thread():
    m, l, r, mu, F, _ = _screw(False)
    return m, "A.drive", {}, F * r * tan(atan(l / (2 * pi * r)) + atan(mu))


@case()
def acme_thread():
    m, l, r, mu, F, al = _screw(True)
    return m, "A.drive", {}, F * r * (l + 2 * pi * mu * r / cos(al)) / (2 * pi * r - mu * l / cos(al))


def _helical():  # the wheel sits on a shaft, at a and b from its bearings
    m = sm.Mechanism.spatial("helical gears")
    r1, r2, a, b, beta, phi, T = m.parameters(r_1=0.05, r_2=0.1, a=0.08, b=0.12, beta=0.26, phi=0.35, T=300)
    g = m.ground({"O": (0, 0, 0), "A": (r1 + r2, 0, -a), "B": (r1 + r2, 0, b)})
    pinion = m.body("pinion", {"O": (0, 0, 0), "M": (0, 0, 0)})
    wheel = m.body("wheel", {"A": (0, 0, -a), "M": (0, 0, 0), "B": (0, 0, b)})
    m.drive(m.revolute("O", g, pinion))
    m.spherical("A", g, wheel)
    m.revolute("B", g, wheel)
    m.release("B", "Fz", "Mx", "My")
    m.gear("M", pinion, wheel, teeth=(r1, r2), helix=beta, pressure_angle=phi)
    m.torque(wheel, T)
    return m, r2, a, b, beta, phi, T


@case()
def helical_thrust():
    m, r, _, _, beta, _, T = _helical()
    return m, "M.axial", {}, T * tan(beta) / r


@case()
def helical_bearing_load():
    m, r, a, b, beta, phi, T = _helical()
    return m, "B.Fx", {}, -T * (a * tan(phi) / cos(beta) - r * tan(beta)) / (r * (a + b))


@case()
def fixed_beam_deflection():
    m, a, b, P = _beam("fixed")
    return m, "beam.C.uy", BEND, -P * a**3 * b**3 / (3 * sp.Symbol("E") * sp.Symbol("I") * (a + b) ** 3)


# ---------------------------------------------------------------- more of each kind
@case()
def rod_force():
    m, g, crank, R, L, w, F, _ = _engine()
    m.force(_close(m, g, crank, m.body("rod", {"A": (0, 0), "B": (L, 0)}), w), "B", (-F, 0))
    return m, "B.F", {}, F * L / sqrt(L**2 - R**2 * sin(q) ** 2)


@case(-0.7, 0.7)
def geneva_wheel_speed():
    m = sm.Mechanism.planar("geneva")
    c, ga, w = m.parameters(c=0.1, gamma=0.785, omega=10)
    g = m.ground({"O": (0, 0), "Q": (c, 0)})
    crank = m.body("crank", {"O": (0, 0), "A": (c * sin(ga), 0)})
    block, wheel = m.body("block", {"A": (0, 0), "S": ALONG}), m.body("wheel", {"Q": (0, 0), "S": ALONG})
    m.drive(m.revolute("O", g, crank), speed=w)
    m.revolute("A", crank, block)
    m.prismatic("S", wheel, block)
    m.revolute("Q", g, wheel)
    return m, "Q.rate", {}, w * sin(ga) * (sin(ga) - cos(q)) / (1 + sin(ga) ** 2 - 2 * sin(ga) * cos(q))


@case(-1.3, 1.3)
def cardan_output_couple():
    m, al, _, T = _cardan()
    return m, "D.M", {}, T * tan(al) * cos(al) * cos(q) / sqrt(1 - sin(al) ** 2 * cos(q) ** 2)


@case()
def cross_swing():
    m, al, *_ = _cardan()
    return m, "C.position", {}, asin(sin(al) * cos(q))


@case(0.2, 3)
def slider_position():
    m, _, _, (R, L, *_) = _slider(False)
    return m, "G.position", {}, R * cos(q) + sqrt(L**2 - R**2 * sin(q) ** 2)


@case()
def ram_acceleration():
    m, r, h, w, H = _shaper(ram=True)
    return m, "G.accel", {}, w**2 * H * r * sin(q) * (2 * r**2 - h**2 + h * r * cos(q)) / (h + r * cos(q)) ** 3


@case()
def portal_sway_reaction():
    m, L, h, P, k, _ = _portal("fixed", sway=True)
    return m, "D.Fy", BEND, 3 * P * h * k / (L * (6 * k + 1))


@case()
def portal_corner_moment():
    m, L, h, w, k, _ = _portal("revolute")
    return m, "frame.B-C.start.Mz", BEND, -w * L**2 / (4 * (2 * k + 3))


@case(0.05, 1.9)
def cycloidal_lift():
    m, h, be, s0, *_ = _cam(laws.cycloidal)
    return m, "G.position", {}, s0 + h * (q / be - sin(2 * pi * q / be) / (2 * pi))


@case(0.05, 1.9)
def polynomial_lift():
    m, h, be, s0, *_ = _cam(laws.polynomial_345)
    return m, "G.position", {}, s0 + h * (10 * (q / be) ** 3 - 15 * (q / be) ** 4 + 6 * (q / be) ** 5)


@case(0.05, 1.9)
def cycloidal_pressure_angle():
    m, h, be, s0, *_ = _cam(laws.cycloidal)
    return (
        m,
        "B.pressure_angle",
        {},
        atan(h * (1 - cos(2 * pi * q / be)) / (be * s0 + h * (q - be * sin(2 * pi * q / be) / (2 * pi)))),
    )


@case(2.7, 4.3)
def harmonic_return_speed():
    m, h, be, _, w, *_ = _cam(laws.harmonic)
    return m, "G.rate", {}, -pi * h * w * sin(pi * (q - be - sp.Rational(1, 2)) / be) / (2 * be)


@case(0, 0.1)
def wedge_efficiency():
    m, al, mu, _ = _wedge(0)
    return m, "efficiency", {}, tan(al) / tan(al + atan(mu))


@case()
def screw_efficiency():
    m, l, r, mu, _, _ = _screw(False)
    return m, "efficiency", {}, l / (2 * pi * r * tan(atan(l / (2 * pi * r)) + atan(mu)))


@case()
def bearing_misfit():
    m = sm.Mechanism.planar("shaft")
    a, b, E, I, e, c = m.parameters(a=1, b=1.4, E=2.1e11, I=1e-6, e=0.001, c=1e7)
    points = {"A": (0, 0), "B": (a, 0), "C": (a + b, 0)}
    g, s = m.ground(points), m.body("shaft", points)
    m.beam(s, ["A", "B", "C"], _section(E, I))
    for name in "ABC":
        m.revolute(name, g, s)
    m.release("B", "Fx")
    m.release("C", "Fx")
    m.stiffness("B", Fy=c)
    m.misfit("B", (0, e))
    return m, "B.Fy", {}, e / (a**2 * b**2 / (3 * E * I * (a + b)) + 1 / c)


@case()
def screw_lowering():
    m, l, r, mu, F, al = _screw(True, raising=False)
    return m, "A.drive", {}, F * r * tan(atan(mu / cos(al)) - atan(l / (2 * pi * r)))


@case(0, 0.1)
def wedge_with_three_rough_faces():
    m, al, mu, F = _wedge(1, guide=1)
    return m, "G.drive", {}, F * tan(al + 2 * atan(mu))


@case(0, 0.1)
def wedge_in_a_rough_guide():
    m, al, mu, F = _wedge(0, guide=1, unlike=True)
    return m, "G.drive", {}, F / (1 / tan(al + atan(mu)) - sp.Symbol("mu_2"))


@case(0, 0.1)
def wedge_efficiency_on_a_rough_floor():
    m, al, mu, _ = _wedge(1, unlike=True)
    return m, "efficiency", {}, tan(al) / (tan(al + atan(mu)) + sp.Symbol("mu_2"))


@case(0, 0.1)
def wedge_efficiency_in_a_rough_guide():
    m, al, mu, _ = _wedge(0, guide=1, unlike=True)
    return m, "efficiency", {}, tan(al) * (1 / tan(al + atan(mu)) - sp.Symbol("mu_2"))


@case()
def screw_friction_torque():
    m, l, r, mu, F, _ = _screw(False)
    return m, "S.friction", {}, F * (l / (2 * pi) - r * tan(atan(l / (2 * pi * r)) + atan(mu)))


@case(0, 0.1)
def wedge_face_force():
    m, al, mu, F = _wedge(0)
    return m, "S.F", {}, F / cos(al + atan(mu))


@case()
def slider_transmission_angle():
    m, _, _, (R, L, *_) = _slider(False)
    return m, "B.transmission", {}, acos(R * abs(sin(q)) / L)


def _eccentric():  # R is the radius of the circle on which the roller's centre runs
    m = sm.Mechanism.planar("eccentric")
    e, R, F = m.parameters(e=0.01, R=0.05, F=100)
    g, cam = m.ground({"O": (0, 0), "G": UP}), m.body("cam", {"O": (0, 0), "B": (0, 0)})
    tappet = m.body("tappet", {"G": UP, "B": (0, 0)})
    O, G = m.revolute("O", g, cam), m.prismatic("G", g, tappet)
    m.cam("B", O, G, law=e * sin(O.position) + sqrt(R**2 - (e * cos(O.position)) ** 2), roller=0.004)
    m.drive(O)
    m.force(tappet, "B", (0, -F))
    return m, e, R, F


@case()
def eccentric_contact_force():
    m, e, R, F = _eccentric()
    return m, "B.normal", {}, F * R / sqrt(R**2 - e**2 * cos(q) ** 2)


@case(0.1, 1.4)
def eccentric_pressure_angle():
    m, e, R, _ = _eccentric()
    return m, "B.pressure_angle", {}, asin(e * cos(q) / R)


@case(0.2, 0.9)
def ladder_reduced_mass():
    m = sm.Mechanism.planar("ladder")
    L, M = m.parameters(L=1, M=3)
    g = m.ground({"G": ALONG, "H": UP})
    foot, head = m.body("foot", {"G": ALONG, "A": (0, 0)}), m.body("head", {"H": UP, "B": (0, 0)})
    bar = m.body("bar", {"A": (0, 0), "B": (L, 0)}, mass=M, com=(L / 2, 0), inertia=M * L**2 / 12)
    m.drive(m.prismatic("G", g, foot))
    m.prismatic("H", g, head)
    m.revolute("A", foot, bar)
    m.revolute("B", bar, head)
    m.assemble(at=0.6, near={"B": (0, 0.8)})
    return m, "reduced.inertia", {}, M * L**2 / (3 * (L**2 - q**2))


@case()
def swash_plate_torque():
    m, O = sm.Mechanism.spatial("swash plate"), (0, 0, 0)
    R, al, F = m.parameters(R=0.05, alpha=0.3, F=1000)
    g, plate = m.ground({"A": O, "G": (R, 0, 0)}), m.body("plate", {"A": O, "P": sm.Axis(O, (sin(al), 0, cos(al)))})
    shoe, piston = m.body("shoe", {"P": O, "B": O}), m.body("piston", {"B": O, "G": O})
    m.drive(m.revolute("A", g, plate))
    m.plane("P", plate, shoe)
    m.spherical("B", shoe, piston)
    m.prismatic("G", g, piston)
    m.force(piston, "G", (0, 0, -F))
    return m, "A.drive", {}, F * R * tan(al) * sin(q)


@case()
def three_spans():
    m = sm.Mechanism.planar("three spans")
    a, b, w, E, I = m.parameters(a=3, b=4, w=1000, E=2.1e11, I=1e-6)
    points = {"A": (0, 0), "B": (a, 0), "C": (a + b, 0), "D": (2 * a + b, 0)}
    g, s = m.ground(points), m.body("beam", points)
    m.beam(s, ["A", "D"], _section(E, I))
    for name in points:
        m.revolute(name, g, s)
    m.line_load(s, ["A", "D"], (0, -w))
    return m, "beam.A-B.end.Mz", {}, -w * (a**3 + b**3) / (4 * (2 * a + 3 * b))


@case()
def stepped_cantilever():
    m = sm.Mechanism.planar("stepped cantilever")
    a, b, E, I1, I2, P = m.parameters(a=1, b=1.5, E=2e11, I1=2e-6, I2=1e-6, P=100)
    s = m.body("bar", {"A": (0, 0), "B": (a, 0), "C": (a + b, 0)})
    m.beam(s, ["A", "B"], _section(E, I1))
    m.beam(s, ["B", "C"], _section(E, I2))
    m.fixed("A", m.ground({"A": (0, 0)}), s)
    m.force(s, "C", (0, -P))
    return m, "bar.C.uy", {}, -P * (((a + b) ** 3 - b**3) / I1 + b**3 / I2) / (3 * E)


@case()
def heated_portal():
    m, _, h, _, k, (_, I2, _) = _portal("revolute", sway=True)
    (strain,) = m.parameters(epsilon=4e-4)
    m.thermal("frame", strain)
    return m, "A.Fx", BEND, 3 * sp.Symbol("E") * I2 * strain / (h**2 * (2 * k + 3)) - sp.Symbol("P") / 2


@case()
def stepped_shaft_twist():
    m = sm.Mechanism.spatial("stepped shaft")
    a, b, d1, d2, G, T = m.parameters(a=0.4, b=0.7, d1=0.03, d2=0.04, G=8e10, T=100)
    points = {"A": (0, 0, 0), "B": (a, 0, 0), "C": (a + b, 0, 0)}
    g, s = m.ground(points), m.body("shaft", points)
    m.beam(s, ["A", "B"], sm.Section.circle(d1, E=2e11, G=G))
    m.beam(s, ["B", "C"], sm.Section.circle(d2, E=2e11, G=G))
    m.fixed("A", g, s)
    m.fixed("C", g, s)
    m.torque(s, (T, 0, 0), point="B")
    return m, "shaft.B.rx", {}, 32 * T / (pi * G * (d1**4 / a + d2**4 / b))
