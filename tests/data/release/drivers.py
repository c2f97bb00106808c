from sympy import sin

import symmech as sm

m = sm.Mechanism.planar("two-link arm", gravity=(0, -9.81))
ground = m.ground({"shoulder": (0, 0)})
upper = m.body("upper", {"shoulder": (0, 0), "elbow": (0.4, 0)}, mass=3, com=(0.2, 0), inertia=0.04)
lower = m.body("lower", {"elbow": (0, 0), "hand": (0.3, 0)}, mass=2, com="hand")
shoulder, elbow = m.revolute("shoulder", ground, upper), m.revolute("elbow", upper, lower)

m.drive(shoulder, speed=2 + sin(shoulder.position))
m.prescribe(elbow, -2 * shoulder.position)

d = m.derive()
print(d.closed_form("elbow.drive"))
assert d.check()
