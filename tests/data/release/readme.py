import symmech as sm

m = sm.Mechanism.planar("slider-crank")
R, L, F = m.parameters(R=0.05, L=0.2, F=1000)
guide = sm.Axis((0, 0), (1, 0))
ground = m.ground({"O": (0, 0), "G": guide})
crank = m.body("crank", {"O": (0, 0), "A": (R, 0)})
rod = m.body("rod", {"A": (0, 0), "B": (L, 0)})
slide = m.body("slide", {"B": (0, 0), "G": guide})
m.drive(m.revolute("O", ground, crank))
m.revolute("A", crank, rod)
m.revolute("B", rod, slide)
m.prismatic("G", ground, slide)
m.force(slide, "B", (-F, 0))

d = m.derive()
print(d.closed_form("O.drive"))

import numpy as np

torque = d.compile().sweep(np.linspace(0, 2 * np.pi, 3600), L=0.25)["O.drive"]  # a NumPy array
d.report("slider_crank.html")             # the whole derivation; also .tex and .pdf
d.write_kernel("slider_crank_kernel.py")  # runs anywhere with numpy and numba

from sympy import cos, sin, sqrt

from symmech.derivations.cardan import L, M, alpha, m

d = m.derive(energy="bending")
x, k = sin(alpha) * cos(d.position), cos(alpha)
w = 1 - x**2
N = (6 * w**2 * (607332 - 345213 * x - 84796 * x**2 - 6699 * x**3) + 166518 * k * w * x * (3 * x + 5) * (k**2 - w)
     - 2 * k**2 * w * (416295 * x**3 - 1674431 * x**2 - 910107 * x + 1437672) + 58 * k**4 * (608 - 783 * x**2))
D = 43 * w * (10461 + 203 * x**2) - 29 * k**2 * (12046 - 11745 * x**2)
R2Y = M * N / (16 * L * w * sqrt(w) * D)

assert abs((d.closed_form("P2.local.Fy") - R2Y).evalf(subs={d.position: 1, alpha: 0.5, L: 1, M: 1})) < 1e-12
