from pathlib import Path

import numpy as np
import symmech as sm

Path("load.csv").write_text("Angle [°];Torque [Nm]\n0;0\n90;120,5\n180;40\n360;0\n", encoding="cp1252")
load = sm.Table.read("load.csv")
assert load.periodic and np.isclose(load(np.radians(45)), 60.25)

m = sm.Mechanism.planar("winch")
ground = m.ground({"A": (0, 0)})
drum = m.body("drum", {"A": (0, 0)})
A = m.revolute("A", ground, drum)
m.drive(A)
m.torque(drum, -load(A.position))
assert np.isclose(float(m.derive().evaluate(np.radians(450))["A.drive"]), 120.5)
