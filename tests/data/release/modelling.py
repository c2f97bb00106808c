from sympy import Piecewise

import symmech as sm

m = sm.Mechanism.planar("crank-rocker", gravity=(0, -9.81))
a, b, c, load = m.parameters(a=0.06, b=0.3, c=0.18, load=50)

ground = m.ground({"A": (0, 0), "D": (0.3, 0)})
crank = m.body("crank", {"A": (0, 0), "B": (a, 0)})
coupler = m.body("coupler", {"B": (0, 0), "C": (b, 0)}, mass=2, com=(b / 2, 0), inertia=2 * b**2 / 12)
rocker = m.body("rocker", {"D": (0, 0), "C": (c, 0)})

A = m.revolute("A", ground, crank)
m.revolute("B", crank, coupler)
m.revolute("C", coupler, rocker)
D = m.revolute("D", ground, rocker)

m.drive(A, speed=10)
m.assemble(at=0, near={"C": (0.3, 0.18)})
m.torque(rocker, Piecewise((load, D.rate < 0), (0, True)))

d = m.derive()
print(d.structure)
print(d.evaluate(4.0)["A.drive"])
