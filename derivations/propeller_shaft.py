"""A lorry's propeller shaft: a front shaft on a centre bearing, then two universal joints with a spline between them.

The axle lies `drop` below the gearbox, and bounces by `bounce` once in four turns of the shaft, so the spline slides
under torque. Running this file prints what that costs the bearings, what forks out of phase do, and the critical speed.
"""

from math import pi

from sympy import cos, sin

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.spatial("propeller_shaft", gravity=(0, 0, -9.81))
T, omega, mu, r = m.parameters(T=1200, omega=2400 * pi / 30, mu=0.1, r=0.022)
front, span, drop, bounce, phase = m.parameters(front=0.9, span=1.2, drop=0.15, bounce=0.03, phase=0)
D, t, k, E, G, rho = m.parameters(D=0.09, t=0.003, k=1.5e6, E=2.1e11, G=8.1e10, rho=7850)
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
tube = sm.Section.tube(D, D - 2 * t, E=E, G=G, density=rho)


def along(x, direction=X, zero=Y):
    return sm.Axis((x, 0, 0), direction, zero=zero)


fork, rear = front + 0.08, front + 0.08 + span
ground = m.ground({"A": along(0), "C": along(front), "H": sm.Axis((rear + 0.12, 0, -drop), Z, zero=X)})
first = m.body("front_shaft", {"A": along(0), "C": along(front), "U1": along(fork, Z, X)})
sleeve = m.body("sleeve", {"U1": along(0, Y, X), "S": along(0.15)}, mass=2, com=(0.08, 0, 0))
arm = (0, cos(phase), sin(phase))
second = m.body("rear_shaft", {"S": along(0), "U2": along(span - 0.15, arm, X)})
pinion = m.body("pinion", {"U2": along(0, Z, X), "B": along(0.12)}, inertia=(0.02, 0.01, 0.01))
axle = m.body("axle", {"B": along(0), "H": sm.Axis((0, 0, 0), Z, zero=X)})
m.beam(first, ["A", "C", "U1"], tube)
m.beam(second, ["S", "U2"], tube)

A = m.revolute("A", ground, first)
C = m.revolute("C", ground, first)
m.release(A, "Mx", "My")
m.release(C, "Fz", "Mx", "My")
m.stiffness(C, Fx=k, Fy=k)
m.universal("U1", first, sleeve)
m.prismatic("S", sleeve, second, friction=mu, radius=r)
m.universal("U2", second, pinion)
m.revolute("B", axle, pinion)
H = m.prismatic("H", ground, axle)

m.drive(A, speed=omega)
m.prescribe(H, bounce * sin(A.position / 4))
m.torque(pinion, (-T, 0, 0), frame="body")

if __name__ == "__main__":
    from symmech import studies

    d = m.derive()
    kernel = d.compile(["B.rate", "S.friction", "A.axial", "C.radial"])
    for title, values in ("as built", {}), ("no friction", {"mu": 0}), ("forks at 90°", {"phase": pi / 2}):
        found = kernel.summary(**values)
        ripple = (found["B.rate"].max - found["B.rate"].min) / found["B.rate"].mean
        print(
            f"{title:13} speed ripple {100 * ripple:.2f} %, spline friction {found['S.friction'].peak:.0f} N, "
            f"thrust on the gearbox {found['A.axial'].peak:.0f} N, centre bearing {found['C.radial'].peak:.0f} N"
        )
    print(studies.bearing_life(d, {"C": 20_300}))
    for title, values in ("as built", {}), ("with a rigid centre bearing", {"k": 1e12}):
        print(f"Natural frequencies {title}:", studies.natural_frequencies(d, 5, parameters=values).rpm.round(), "rpm")
