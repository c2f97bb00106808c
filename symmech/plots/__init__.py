"""Pictures of mechanisms and their results. A plot draws on `ax`, or on a new figure, and returns the Axes."""

from symmech.plots.animation import Animation, animate
from symmech.plots.cams import cam
from symmech.plots.curves import cycle, hodograph
from symmech.plots.deflections import deflected_shape
from symmech.plots.designs import bands, design_map, trend
from symmech.plots.free_bodies import free_body
from symmech.plots.polygons import force_polygon
from symmech.plots.sections import section_forces
from symmech.plots.sketches import paths, sketch
from symmech.plots.widgets import sliders

__all__ = [
    "Animation",
    "animate",
    "bands",
    "cam",
    "cycle",
    "deflected_shape",
    "design_map",
    "force_polygon",
    "free_body",
    "hodograph",
    "paths",
    "section_forces",
    "sketch",
    "sliders",
    "trend",
]
