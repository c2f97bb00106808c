import matplotlib.pyplot as plt
import numpy as np

from symmech import plots
from symmech.derivations import press


d = press.m.derive()
plots.sketch(d, position=-0.8)
d.structure

d.closed_form("O.drive", mu=0)

d.closed_form("G.Fx", mu=0)

p, alpha = d.parameters, np.radians(25)
beta = np.arcsin(p["R"] / p["L"] * np.sin(alpha))
phi, gamma = np.arctan(p["mu"]), np.arcsin(p["mu"] * (p["r_a"] + p["r_b"]) / p["L"])
rod = p["F_d"] * np.cos(phi) / np.cos(beta + gamma + phi)
torque = rod * (p["R"] * np.sin(alpha + beta + gamma) + p["mu"] * (p["r_a"] + p["r_0"]))

derived = d.evaluate(-alpha)
print(f"Rod force: constructed {rod:.3f} N, derived {float(derived['A.F']):.3f} N")
print(f"Torque:    constructed {torque:.5f} N·m, derived {float(derived['O.drive']):.5f} N·m")

plots.force_polygon(d, -1.2, units="SI");

degrees = np.linspace(0.1, 90, 300)
stroke = press.stroke(np.radians(degrees), shaft_torque=30e3)

_, axes = plt.subplots(1, 3, figsize=(12, 3.6), layout="constrained")
panels = ("rod force", 1e-3, "kN"), ("guide force", 1e-3, "kN"), ("arm", 1e3, "mm")
for ax, (quantity, factor, unit) in zip(axes, panels):
    for label in (label for label in stroke if label.startswith(quantity)):
        ax.plot(degrees, stroke[label] * factor, "--" if "handbook" in label else "-", label=label.split(", ")[1])
    ax.set(xlabel="angle before dead centre (°)", ylabel=f"{quantity} ({unit})")
    ax.legend()

error = np.abs(stroke["arm, handbook"] / stroke["arm, with friction"] - 1)
print(f"Up to 30°, the handbook's arm is within {error[degrees <= 30].max():.2%}.")

_, (left, right) = plt.subplots(1, 2, figsize=(10, 3.6), layout="constrained")
left.plot(stroke["height"] * 1e3, stroke["allowable force"] / 1e6, label="allowed by the shaft")
left.axhline(p["F_d"] / 1e6, color="grey", linestyle=":", label="nominal")
left.set(xlabel="height above dead centre (mm)", ylabel="slide force (MN)", ylim=(0, None))
left.legend()
plots.cycle(d.compile(["efficiency"]).sweep(-np.radians(degrees)), "efficiency", ax=right);
