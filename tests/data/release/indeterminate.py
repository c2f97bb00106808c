import symmech as sm

m = sm.Mechanism.planar("shaft")
L, P, e, E, I = m.parameters(L=0.5, P=2000, e=0.0002, E=2.1e11, I=1.3e-7)

ground = m.ground({"A": (0, 0), "B": (L, 0), "C": (2 * L, 0)})
shaft = m.body("shaft", {"A": (0, 0), "pulley": (L / 2, 0), "B": (L, 0), "C": (2 * L, 0)})
m.beam(shaft, ["A", "C"], sm.Section(E=E, G=8.1e10, A=1.3e-3, Iy=I, Iz=I, J=2 * I))
for name in "ABC":
    m.revolute(name, ground, shaft)
m.release("B", "Fx")
m.release("C", "Fx")
m.misfit("B", offset=(0, e))
m.force(shaft, "pulley", (0, -P))

d = m.derive(redundants=["B.Fy"])
assert (d.closed_form("B.Fy") - (11 * P / 16 + 6 * E * I * e / L**3)).expand() == 0
print(d.delta)
