"""A 1 MN crank press with friction, driven by an induction motor through a belt and a flywheel.

The work is done in the last 12 mm of the down stroke, from the flywheel's energy. Run this file for the steady cycle.
"""

import sympy as sp

import symmech as sm
from symmech import studies

UNITS = "SI"
FLYWHEEL = 6000  # all that turns ahead of the crankshaft, reduced to it

m = sm.Mechanism.planar("flywheel press", gravity=(0, -9.81))
R, L, F_d, h, mu = m.parameters(R=0.05, L=0.5, F_d=1e6, h=0.012, mu=0.06)
M_k, s_k, omega_s, i = m.parameters(M_k=400, s_k=0.25, omega_s=50 * sp.pi, i=24)
down = (0, -1)

# The crank angle is counted from bottom dead centre, and the slide's travel downwards from the shaft.
ground = m.ground({"O": sm.Axis((0, 0), (0, 0, 1), zero=down), "G": sm.Axis((0, 0), down)})
crank = m.body("crank", {"O": (0, 0), "A": (R, 0)}, mass=150, inertia=1.5)
rod = m.body("rod", {"A": (0, 0), "B": (L, 0)}, mass=90, com=(0.35 * L, 0), inertia=3)
slide = m.body("slide", {"B": (0, 0), "G": sm.Axis((0, 0), down)}, mass=450)

O = m.revolute("O", ground, crank, friction=mu, radius=0.07)
m.revolute("A", crank, rod, friction=mu, radius=0.09)
m.revolute("B", rod, slide, friction=mu, radius=0.06)
G = m.prismatic("G", ground, slide, friction=mu)

m.drive(O, speed=6.3)
m.assemble(at=sp.pi, near={"B": (0, -0.45)})
m.force(slide, "B", (0, sp.Piecewise((F_d, (G.position > R + L - h) & (G.rate > 0)), (0, True))))

# Kloss's formula, for the breakdown torque M_k at the slip s_k, behind the speed ratio i.
slip = 1 - i * O.rate / omega_s
MOTOR = i * 2 * M_k * s_k * slip / (s_k**2 + slip**2)


if __name__ == "__main__":
    cycle = studies.steady_cycle(m, MOTOR, inertia=FLYWHEEL)
    print(f"{60 / cycle.period:.1f} strokes a minute; the speed falls by {cycle.fluctuation:.1%} in each")
    for name in "O.motor", "O.drive", "A.F":
        print(f"peak of {name}: {abs(cycle[name]).max():.4g}")
