"""A shaft with two cardan joints, bent in one plane: by `alpha` at the first joint, and back by `beta` at the second.

`phase` is the angle between the intermediate shaft's two forks. With equal bends and forks in phase, the output
turns exactly as the input does.
"""

from sympy import Matrix, cos, sin

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.spatial("double_cardan")
alpha, beta, phase = m.parameters(alpha=0.35, beta=0.35, phase=0)
L, span, d, E, G, M = m.parameters(L=0.06, span=0.6, d=0.02, E=2.1e11, G=8.1e10, M=100)
bar = sm.Section.circle(d, E=E, G=G)
X, Y, Z = Matrix([1, 0, 0]), Matrix([0, 1, 0]), Matrix([0, 0, 1])


def fork(pins, centre, back, across):
    """The points of a fork whose two pins lie `across` from `centre`, and whose neck lies `back` from it."""
    points = {f"N{pins[0]}": centre + L * back}
    for pin, side in zip(pins, (1, -1)):
        points[f"K{pin}"] = centre + L * (back + side * across)
        points[pin] = sm.Axis(centre + side * L * across, across, zero=X)
    return points


def shaft(name, points, stem, *forks):
    body = m.body(name, points)
    m.beam(body, stem, bar)
    for first, second in forks:
        m.beam(body, [first, f"K{first}", f"N{first}", f"K{second}", second], bar)
    return body


def cross(name, along_z, along_y):
    points = {"centre": 0 * X}
    for pins, axis in (along_z, Z), (along_y, Y):
        points |= {pin: sm.Axis(side * L * axis, axis, zero=X) for pin, side in zip(pins, (1, -1))}
    body = m.body(name, points)
    for first, second in along_z, along_y:
        m.beam(body, [first, "centre", second], bar)
    return body


middle, out = X * cos(alpha) - Z * sin(alpha), X * cos(alpha - beta) - Z * sin(alpha - beta)
P, Q, R, S = (("P1", "P2"), ("Q1", "Q2"), ("R1", "R2"), ("S1", "S2"))

ground = m.ground({"A": sm.Axis(-2 * L * X, X, zero=Y), "B": sm.Axis(span * middle + 2 * L * out, out, zero=Y)})
driver = shaft("driver", {"A": sm.Axis(-2 * L * X, X, zero=Y)} | fork(P, 0 * X, -X, Z), ["A", "NP1"], P)
first = cross("first_cross", P, Q)
forks = fork(Q, 0 * X, X, Y) | fork(R, span * X, -X, Y * cos(phase) + Z * sin(phase))
intermediate = shaft("intermediate", forks, ["NQ1", "NR1"], Q, R)
second = cross("second_cross", S, R)
driven = shaft("driven", {"B": sm.Axis(2 * L * X, X, zero=Y)} | fork(S, 0 * X, X, Z), ["B", "NS1"], S)

A = m.revolute("A", ground, driver)
for pins, *bodies in (P, driver, first), (Q, first, intermediate), (R, intermediate, second), (S, second, driven):
    for pin in pins:
        m.revolute(pin, *bodies)
m.revolute("B", ground, driven)

m.drive(A)
m.assemble(at=0)
m.torque(driven, (-M, 0, 0), point="B", frame="body")
