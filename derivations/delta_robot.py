"""A delta robot that carries a part 305 mm, over a step of 25 mm, and comes back.

Three arms on the frame each hold the platform by a parallelogram of rods. Only the platform's path is given; the
arms' angles follow in closed form. Run this file for what each motor must give.
"""

import sympy as sp

import symmech as sm
from symmech import laws, studies

UNITS = "SI"

m = sm.Mechanism.spatial("delta robot", gravity=(0, 0, -9.81))
L, l, payload, T = m.parameters(L=0.25, l=0.6, payload=1, T=0.8)
base, plate, half = sp.Rational(15, 100), sp.Rational(5, 100), sp.Rational(4, 100)
legs = {k + 1: (sp.cos(2 * sp.pi * k / 3), sp.sin(2 * sp.pi * k / 3)) for k in range(3)}
sides = {"a": half, "b": -half}

# An arm's angle is counted downwards from the level.
ground = m.ground({f"M{k}": sm.Axis((base * c, base * s, 0), (-s, c, 0), zero=(c, s, 0)) for k, (c, s) in legs.items()})
balls = {f"P{k}{x}": (plate * c - y * s, plate * s + y * c, 0) for k, (c, s) in legs.items() for x, y in sides.items()}
platform = m.body("platform", {"tool": (0, 0, 0), **balls}, mass=0.4 + payload)
near = {}
for k, (c, s) in legs.items():
    hinge = {f"M{k}": sm.Axis((0, 0, 0), (0, 1, 0), zero=(1, 0, 0))}
    elbows = {f"E{k}{x}": (L, y, 0) for x, y in sides.items()}
    arm = m.body(f"arm{k}", hinge | elbows, mass=0.5, com=(L / 2, 0, 0), inertia=(0, L**2 / 24, L**2 / 24))
    m.actuate(m.revolute(f"M{k}", ground, arm))
    near[f"E{k}a"] = (0.38 * c, 0.38 * s, -0.08)
    for x in sides:
        rod = m.body(f"rod{k}{x}", {f"E{k}{x}": (0, 0, 0), f"P{k}{x}": (l, 0, 0)}, mass=0.06, com=(l / 2, 0, 0))
        m.spherical(f"E{k}{x}", arm, rod)
        m.spherical(f"P{k}{x}", rod, platform)

# Lifting, carrying and lowering overlap, which rounds the corners. The way back is the same.
t = m.time(period=T)
x, z = sp.S(-0.1525), sp.S(-0.55)
for start, way in (0, 1), (T / 2, -1):
    z += laws.move(t, 0.025, 0.15 * T, at=start) + laws.move(t, -0.025, 0.15 * T, at=start + 0.3 * T)
    x += laws.move(t, way * 0.305, 0.35 * T, law=laws.modified_sine, at=start + 0.05 * T)
m.move(platform, "tool", (x, 0.03, z))
m.assemble(at=0, near=near)


if __name__ == "__main__":
    print(studies.machine_figures(m))
