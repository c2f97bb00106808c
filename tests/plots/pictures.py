"""Reading numbers back from pictures."""

from itertools import combinations

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch


def blank():
    figure = Figure(figsize=(6.4, 5), layout="constrained")
    FigureCanvasAgg(figure)
    return figure.subplots()


def curve(ax, label):
    (line,) = [line for line in ax.lines if line.get_label() == label]
    return line.get_xydata()


def words(ax):
    return [text.get_text() for text in ax.texts]


def arrows(ax, gid=None):
    """Tail and tip of each."""
    found = [patch for patch in ax.patches if isinstance(patch, FancyArrowPatch) and gid in (None, patch.get_gid())]
    return np.array([patch._posA_posB for patch in found])


def collisions(ax):
    ax.figure.canvas.draw()
    boxes = [(text.get_text(), text.get_window_extent().padded(-1.5)) for text in ax.texts]
    return [(one, other) for (one, a), (other, b) in combinations(boxes, 2) if a.overlaps(b)]
