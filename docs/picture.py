"""Draws the README's picture: `python docs/picture.py`."""

from math import radians
from pathlib import Path

from matplotlib.figure import Figure
from symmech.derivations.cardan import m

from symmech import plots

d = m.derive()
figure = Figure(figsize=(10, 3.8), layout="constrained")
left, right = figure.subplots(1, 2)
plots.sketch(d, position=0.5, ax=left)
kernel = d.compile(["P2.local.Fy"])
bends = {f"bent by {angle}°": kernel.sweep(alpha=radians(angle)) for angle in (0, 10, 20, 30)}
plots.cycle(bends, "P2.local.Fy", ax=right, units="SI")
figure.savefig(Path(__file__).with_name("cardan.png"), dpi=100)
