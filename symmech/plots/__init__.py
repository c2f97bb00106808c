"""Pictures of mechanisms and their results. Each function draws on `ax`, or on a new figure, and returns the Axes."""

from symmech.plots.curves import cycle, hodograph
from symmech.plots.sketches import paths, sketch

__all__ = ["cycle", "hodograph", "paths", "sketch"]
