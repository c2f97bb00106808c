"""Quick-return drive of a shaping machine: a slotted lever, then a link to the ram."""

from sympy import Piecewise

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.planar("shaper", gravity=(0, -9.81))
r, h, lever_length, link_length, y_ram = m.parameters(r=0.12, h=0.35, lever_length=0.62, link_length=0.18, y_ram=0.6)
omega, F_cut = m.parameters(omega=8.0, F_cut=1500)
X = (1, 0)

ground = m.ground({"A": (0, h), "C": (0, 0), "G": sm.Axis((0, y_ram), X)})
crank = m.body("crank", {"A": (0, 0), "B": (r, 0)}, mass=6, com=(0.02, 0), inertia=0.04)
block = m.body("block", {"B": (0, 0), "S": sm.Axis((0, 0), X)}, mass=0.8, inertia=0.001)
lever = m.body("lever", {"C": (0, 0), "S": sm.Axis((0, 0), X), "D": (lever_length, 0)},
               mass=14, com=(0.3, 0.01), inertia=0.45)
link = m.body("link", {"D": (0, 0), "E": (link_length, 0)}, mass=1.5, com=(link_length / 2, 0), inertia=0.004)
ram = m.body("ram", {"E": (0, 0), "G": sm.Axis((0, 0), X), "tool": (0.4, -0.08)}, mass=40, com=(0.15, 0))

A = m.revolute("A", ground, crank)
m.revolute("B", crank, block)
m.prismatic("S", lever, block)
m.revolute("C", ground, lever)
m.revolute("D", lever, link)
m.revolute("E", link, ram)
G = m.prismatic("G", ground, ram)

m.drive(A, speed=omega)
m.assemble(at=0, near={"D": (0.2, 0.59), "E": (0.38, 0.6)})
m.force(ram, "tool", (Piecewise((F_cut, G.rate < 0), (0, True)), 0))
