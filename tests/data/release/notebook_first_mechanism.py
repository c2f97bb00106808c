import numpy as np
from sympy import Piecewise

import symmech as sm
from symmech import plots


m = sm.Mechanism.planar("compressor")
R, L, m_p, omega, F = m.parameters(R=0.04, L=0.14, m_p=0.6, omega=150, F=2500)

bore = sm.Axis((0, 0), (1, 0))
ground = m.ground({"O": (0, 0), "G": bore})
crank = m.body("crank", {"O": (0, 0), "A": (R, 0)})
rod = m.body("rod", {"A": (0, 0), "B": (L, 0)})
piston = m.body("piston", {"B": (0, 0), "G": bore}, mass=m_p)

O = m.revolute("O", ground, crank)
m.revolute("A", crank, rod)
m.revolute("B", rod, piston)
G = m.prismatic("G", ground, piston)

m.drive(O, speed=omega)
m.assemble(at=0, near={"B": (0.18, 0)})
m.force(piston, "B", (Piecewise((-F, G.rate > 0), (0, True)), 0))  # the gas resists on the way out only

plots.sketch(m, position=1.0);

d = m.derive()
d.structure

d.steps[:12]

d.closed_form("G.position")

d.closed_form("O.drive", m_p=0)

kernel = d.compile(["O.drive", "G.Fy", "O.Fx", "O.Fy"])
turn = np.linspace(0, 2 * np.pi, 721)
plots.cycle({f"{speed} rad/s": kernel.sweep(turn, omega=speed) for speed in (10, 150, 300)}, "O.drive", units="SI");

plots.free_body(d, "piston", 5.0, units="SI");

for check in kernel.check():
    print("ok" if check.passed else "FAILED", check.name)

print(d.latex("G.position"))
