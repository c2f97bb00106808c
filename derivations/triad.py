"""Stephenson six-bar driven so that four links must be placed at once: no closed-form position exists."""

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.planar("triad", gravity=(0, -9.81))
r, omega, k, F = m.parameters(r=0.03, omega=15.0, k=4000, F=250)

ground = m.ground({"A": (0, 0), "F": (0.42, -0.16), "G": (0.2, 0.34), "anchor": (0.6, 0.2)})
crank = m.body("crank", {"A": (0, 0), "B": (r, 0)}, mass=1.0, com=(r / 2, 0), inertia=0.0004)
rod = m.body("rod", {"B": (0, 0), "C": (0.2, 0)}, mass=0.6, com=(0.1, 0), inertia=0.002)
plate = m.body("plate", {"C": (0, 0), "D": (0.16, 0), "E": (0.06, 0.13), "P": (0.12, 0.09)},
               mass=2.2, com=(0.07, 0.04), inertia=0.009)
lower = m.body("lower", {"F": (0, 0), "D": (0.18, 0)}, mass=0.5, com=(0.09, 0), inertia=0.0014)
upper = m.body("upper", {"G": (0, 0), "E": (0.21, 0)}, mass=0.6, com=(0.105, 0), inertia=0.0022)

A = m.revolute("A", ground, crank)
m.revolute("B", crank, rod)
m.revolute("C", rod, plate)
m.revolute("D", plate, lower)
m.revolute("E", plate, upper)
m.revolute("F", ground, lower)
m.revolute("G", ground, upper)

m.drive(A, speed=omega)
m.assemble(at=0, near={"C": (0.23, 0.02), "D": (0.39, 0.02), "E": (0.29, 0.15)})
m.force(plate, "P", (-F, 0))
m.spring(plate, "P", ground, "anchor", stiffness=k, free_length=0.2)
