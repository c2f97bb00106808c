"""A two-stage helical reducer. Each shaft lies along z, on a locating and a floating self-aligning bearing.

The two gears of the intermediate shaft are of one hand, so that their thrusts oppose each other. Running this file
prints the tooth forces, the shafts' deflections and slopes, the bearings' rating lives, and what the wrong hand would
cost.
"""

from math import hypot, pi

from sympy import cos

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.spatial("gearbox")
T, omega, beta_1, beta_2 = m.parameters(T=900, omega=1450 * pi / 30, beta_1=0.26, beta_2=-0.21)
m_1, m_2, z_1, z_2, L = m.parameters(m_1=0.0025, m_2=0.0035, z_1=0.045, z_2=0.125, L=0.18)
d_1, d_2, d_3, E, G = m.parameters(d_1=0.03, d_2=0.04, d_3=0.06, E=2.1e11, G=8.1e10)
TEETH = (19, 71), (18, 61)
a_1, a_2 = (module * sum(teeth) / (2 * cos(helix)) for module, teeth, helix in zip((m_1, m_2), TEETH, (beta_1, beta_2)))

seats = {"A": 0, "C": a_1, "E": a_1 + a_2}, {"B": 0, "D": a_1, "F": a_1 + a_2}
ground = m.ground({name: (x, 0, z) for wall, z in zip(seats, (0, L)) for name, x in wall.items()})


def shaft(name, diameter, locating, floating, **stations):
    """`stations` are all its points, in their order along it."""
    body = m.body(name, {point: (0, 0, z) for point, z in stations.items()})
    m.beam(body, list(stations), sm.Section.circle(diameter, E=E, G=G, shear=0.9))
    m.release(m.revolute(locating, ground, body), "Mx", "My")
    m.release(m.revolute(floating, ground, body), "Fz", "Mx", "My")
    return body


first = shaft("input", d_1, "A", "B", A=0, M1=z_1, B=L)
second = shaft("intermediate", d_2, "C", "D", C=0, M1=z_1, M2=z_2, D=L)
third = shaft("output", d_3, "E", "F", E=0, M2=z_2, F=L, W=L + 0.08)
m.gear("M1", first, second, TEETH[0], helix=beta_1)
m.gear("M2", second, third, TEETH[1], helix=beta_2)
m.mass(second, "M1", 6.5, inertia=(0.014, 0.014, 0.027))
m.mass(third, "M2", 14, inertia=(0.043, 0.043, 0.083))

m.drive("A", speed=omega)
m.torque(third, -T, point="W")


def deflections(d) -> dict[str, tuple[float, float]]:
    """How far each shaft moves off its axis at its gears and bearings, in m, and its slope there, in rad."""
    found = d.evaluate(0)
    seats = (f"{body.name}.{point}" for body in (first, second, third) for point in body.points if point != "W")
    return {seat: tuple(hypot(found[f"{seat}.{kind}x"], found[f"{seat}.{kind}y"]) for kind in "ur") for seat in seats}


if __name__ == "__main__":
    from symmech import studies

    d = m.derive()
    forces = [f"{mesh}.{part}" for mesh in ("M1", "M2") for part in ("tangential", "radial", "axial")]
    print(studies.compare({"gearbox": d}, ["A.drive", *forces, "C.axial"], positions=[0]))
    for seat, (deflection, slope) in deflections(d).items():
        print(f"{seat:16} deflection {1e6 * deflection:5.1f} um, slope {1e3 * slope:.3f} mrad")
    ratings = {"A": 28_100, "B": 20_300, "C": 53_000, "D": 53_000, "E": 55_300, "F": 55_300}
    bearings = {name: studies.Bearing(rating, X=0.56, Y=1.6) for name, rating in ratings.items()}
    print(studies.bearing_life(d, bearings))
    wrong = studies.bearing_life(d, bearings, parameters={"beta_2": 0.21})
    print(f"With the second stage of the other hand, bearing C lasts {wrong['C'].hours:,.0f} hours.")
