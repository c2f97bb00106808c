import symmech as sm
from symmech import studies

m = sm.Mechanism.spatial("four-bar with its links side by side")
ground = m.ground({"A": (0, 0, 0), "D": (0.3, 0, 0)})
crank = m.body("crank", {"A": (0, 0, 0), "B": (0.08, 0, 0.03)})
coupler = m.body("coupler", {"B": (0, 0, 0), "C": (0.28, 0, 0)})
rocker = m.body("rocker", {"D": (0, 0, 0), "C": (0.2, 0, 0.03)})
m.drive(m.revolute("A", ground, crank))
m.revolute("B", crank, coupler)
m.revolute("C", coupler, rocker)
m.revolute("D", ground, rocker)
m.assemble(near={"C": (0.28, 0.2, 0.03)})
m.torque(rocker, 20)

advice = studies.release_advice(m, joints=["B", "C"])
print(advice)
assert "B: ball joint; C: universal joint, tilting about y" in map(str, advice)
assert advice[0].apply().derive().structure.redundant == 0
