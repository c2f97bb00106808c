import sys
from pathlib import Path

import numpy as np

import symmech as sm
from symmech import plots, studies
from symmech.derivations import ratchet


root = next(folder for folder in (Path.cwd(), *Path.cwd().parents) if (folder / "generated").is_dir())
sys.path.insert(0, str(root / "generated"))
import ratchet_kernel  # noqa: E402

print(f"Peak torque: {ratchet_kernel.summary()['A.drive'].peak:.1f} N·m")

pivots = {"x_D": np.linspace(0.0, 0.35, 200)[:, None], "y_D": np.linspace(0.05, 0.4, 200)}
designs = ratchet_kernel.summary(unreachable="nan", **pivots)
plots.design_map(designs, "A.drive", units="SI");

deviations = {"a": 1e-4, "b": 1e-4, "c": 1e-4, "x_D": 3e-4, "y_D": 3e-4}
study = studies.tolerances(ratchet.m, deviations, ["A.drive", "D.position"], samples=5000, seed=1)
plots.bands(study["A.drive"], deviation=True, units="SI")
study

m = sm.Mechanism.spatial("four-bar")
bar = sm.Section.circle(0.016, E=2.1e11, G=8.1e10)
ground = m.ground({"A": (0, 0, 0), "D": (0.3, 0, 0)})
crank = m.body("crank", {"A": (0, 0, 0), "K": (0, 0, 0.03), "B": (0.08, 0, 0.03)})
coupler = m.body("coupler", {"B": (0, 0, 0), "C": (0.28, 0, 0)})
rocker = m.body("rocker", {"D": (0, 0, 0), "K": (0, 0, 0.03), "C": (0.2, 0, 0.03)})
for body in crank, coupler, rocker:
    m.beam(body, list(body.points), bar)
m.drive(m.revolute("A", ground, crank))
m.revolute("B", crank, coupler)
m.revolute("C", coupler, rocker)
m.revolute("D", ground, rocker)
m.assemble(near={"C": (0.28, 0.2, 0.03)})
m.torque(rocker, 20, point="D")

loads = studies.misfit_loads(m, ["B.F", "B.M", "D.M"])
loads

print(f"{1e3 * loads.allowed('D.tilt_x', 'B.M', 1):.2f} mrad, {1e6 * loads.allowed('D.offset_z', 'B.M', 1):.0f} µm")

advice = studies.release_advice(m, joints=["B", "C"])
advice

classic = next(found for found in advice if str(found).startswith("B: ball joint; C: universal joint"))
studies.misfit_loads(classic.apply())
