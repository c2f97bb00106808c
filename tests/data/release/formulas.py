import sympy as sp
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
m.assemble(at=0, near={"B": (0.25, 0)})
m.force(slide, "B", (-F, 0))
d = m.derive()

print(d["O.drive"])
for step in d.steps[:3]:
    print(step.title, step.defines)

torque = d.evaluate(sp.pi / 2, digits=50, F=2000)["O.drive"]
assert abs(torque + 100) < 1e-45

q = d.position
travel = d.closed_form("G.position")
assert travel == R * sp.cos(q) + sp.sqrt(L**2 - R**2 * sp.sin(q) ** 2)
assert d.closed_form("G.position", L=4 * R, R=0.05).free_symbols == {q}

slopes = d.differentiate("R", "L")
assert abs(slopes.evaluate(sp.pi / 2)["O.drive/R"] + 1000) < 1e-20
assert slopes.closed_form("G.position/L") == L / sp.sqrt(L**2 - R**2 * sp.sin(q) ** 2)
