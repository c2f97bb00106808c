import matplotlib.pyplot as plt
import numpy as np

from symmech import plots, studies
from symmech.derivations import ratchet


d = ratchet.m.derive()
plots.sketch(d, position=1.2)
d.structure

def stage(name):
    """The steps under one heading."""
    found = [index for index, step in enumerate(d.steps) if step.title.startswith(name)]
    return d.steps[found[0] : found[-1] + 1]


stage("Position")

stage("Reactions")

kernel = d.compile(["A.drive", "A.drive.virtual_power"])
result = kernel.sweep(np.linspace(0, 2 * np.pi, 3601))
torque, again = result["A.drive"], result["A.drive.virtual_power"]
plots.cycle(result, "A.drive", "A.drive.virtual_power", units="SI")
print(f"Peak {torque.max():.3f} N·m. The methods agree within 1e-9 N·m: {np.allclose(torque, again, 0, 1e-9)}")

plots.hodograph(d, "A", units="SI");

_, ax = plt.subplots(figsize=(6.4, 3.6), layout="constrained")
sweeps = {label: kernel.sweep(result.positions, **pivot) for label, pivot in ratchet.PIVOTS.items()}
plots.cycle(sweeps, "A.drive", ax=ax, units="SI")
ratchet.compare_pivots()

best = studies.optimise(d, minimise="A.drive.peak", bounds=ratchet.BOUNDS, constraints=ratchet.CONSTRAINTS)
best

_, (left, right) = plt.subplots(1, 2, figsize=(10, 3.8), layout="constrained")
plots.sketch(d, position=1.2, ax=left, parameters=best.design)
optimised = kernel.sweep(result.positions, **best.design)
plots.cycle({"first pivot": result, "optimised": optimised}, "A.drive", ax=right, units="SI");

for label, design in {"first pivot": {}, "optimised": best.design}.items():
    figures = studies.machine_figures(d, parameters=design, fluctuation=0.05)
    print(f"{label:12} {figures.work:.1f} J, peak {figures.peak_power:.0f} W, flywheel {figures.flywheel:.0f} kg·m²")
