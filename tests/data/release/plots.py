from symmech import plots
from symmech.derivations.ratchet import m

d = m.derive()
ax = plots.cycle(d, "A.drive", units="SI")
ax.figure.savefig("torque.png")

import matplotlib.pyplot as plt

figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4), layout="constrained")
plots.cycle(d, "A.drive", parameters={"a": [0.05, 0.06, 0.07]}, ax=left)

kernel = d.compile(["A.drive", "A.Fx", "A.Fy"])
plots.hodograph({"as built": kernel.sweep(), "pivot moved": kernel.sweep(x_D=0.2)}, "A", ax=right)

plots.sketch(d, position=1.5)
plots.sketch(m, parameters={"b": 0.05})      # the coupler is too short: the gap is marked

plots.force_polygon(d, 4.5, units="SI")
plots.free_body(d, "rocker", 1.5, units="SI")

import numpy as np

x_D, y_D = np.linspace(0.1, 0.25, 30), np.linspace(0.18, 0.32, 30)
plots.design_map(kernel.summary(x_D=x_D[:, None], y_D=y_D), "A.drive")
plots.trend(kernel.summary(x_D=x_D), "A.drive", figure="rms")
plt.close("all")

plots.animate(d, "ratchet.gif", frames=6, seconds=2)

from symmech import profiles
from symmech.derivations.packer import m as packer

outline = profiles.profile(packer, "B", count=720)
outline.write("cam.csv")
profiles.write(packer, "B", "cam.dxf", parameters={"swing": 0.35})
