import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import sympy as sp

from symmech import plots
from symmech.derivations import cardan, double_cardan


d = cardan.m.derive()
plots.sketch(d, position=0.5)
d.structure

theta_2 = -d.closed_form("P8.position")
theta_2

plus = sp.tan(theta_2 - d.position)  # the tangent of θ₂ − θ₁
sp.simplify((sp.tan(d.position) + plus) / (1 - sp.tan(d.position) * plus))

d.closed_form("A.drive")

d.redundants

print("\n".join(" ".join("δ" if entry != 0 else "·" for entry in row) for row in d.delta.tolist()))

d.closed_form("P2.local.Fy", alpha=0)

cardan.m.derive(energy="bending").closed_form("P2.local.Fy")

_, axes = plt.subplots(2, 2, figsize=(11, 7), layout="constrained")
plots.cycle(d, "A.Fx", "A.Fy", "A.Fz", ax=axes[0, 0], units="SI")
plots.cycle(d, "A.Mx", "A.My", "A.Mz", ax=axes[0, 1], units="SI")
plots.cycle(d, "P2.local.Fx", "P2.local.Fy", "P2.local.Fz", ax=axes[1, 0], units="SI")
plots.cycle(d, "P2.elastic", "P5.elastic", "P8.elastic", ax=axes[1, 1], units="SI");

plots.cycle(d, "P2.local.Fy", parameters={"alpha": np.radians(cardan.BEND_ANGLES).round(4)}, units="SI");

pd.DataFrame(cardan.peak_trunnion_forces(), index=[f"{angle}°" for angle in cardan.BEND_ANGLES]).T.round(2)

shaft = double_cardan.m.derive()
shaft.closed_form("B.rate", beta=double_cardan.alpha, phase=0)

plots.cycle(shaft, "B.rate", parameters={"phase": [0, 0.5, 1.5708]}, units="SI");
