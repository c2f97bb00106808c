"""One body cut free, with all that acts on it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from symmech.errors import SymmechError, suggestion
from symmech.mechanics.derived import Derived
from symmech.model.bodies import Body
from symmech.plots import style
from symmech.plots.arrows import Scale, draw_force, draw_moment
from symmech.plots.diagram import Diagram
from symmech.plots.layout import SYMBOL_SIZE
from symmech.plots.pen import Pen
from symmech.plots.sampling import Parameters, derived
from symmech.plots.sketches import SIZE, staged
from symmech.plots.snapshots import Acting, loads, reactions
from symmech.plots.view import Angles


def free_body(
    source: Any,
    body: str,
    position: float | None = None,
    ax: Axes | None = None,
    *,
    parameters: Parameters = None,
    view: Angles = None,
    units: str | None = None,
) -> Axes:
    """Draws the free body: reactions in blue, loads in red, weight and inertia in purple, each with its size.

    A longer arrow is a larger force, but the smallest is kept long enough to see.
    """
    derivation = derived(source)
    chosen = moving_body(derivation, body)
    shot, layout = staged(derivation, position, parameters, view)
    acting = acting_on(derivation, [chosen], shot.position, parameters)[chosen]
    places = [a.place for a in acting] + [layout.frame(shot, chosen, name).origin for name in chosen.points]
    places += [
        p for outline in layout.outlines if outline.body is chosen for p in shot.poses[chosen].out(outline.edges[0])
    ]
    extent = np.ptp(layout.flat(np.array(places)), axis=0).max()
    size = 1.3 * extent if extent > 0.02 * layout.size else 0.5 * layout.size
    layout = replace(layout, size=size, unit=SYMBOL_SIZE * size)
    pen = Pen(style.axes_or_new(ax, SIZE), layout)
    diagram, scale = Diagram(pen, shot, [chosen]).draw(), Scale.of(acting, layout.size, 0.32, 0.12)
    for index, action in enumerate(acting):
        beside = sum(np.allclose(a.place, action.place) and a.moment.any() for a in acting[:index])
        draw_force(pen, action, scale, f"{action.name}: F = " if action.name else f"{action.kind}: ", units)
        draw_moment(
            pen, action, scale, f"{action.name}: M = " if action.name else f"{action.kind}: ", units, 2.2 + 0.9 * beside
        )
    diagram.letter(bodies=False)
    style.title(pen.ax, f"{style.shortened(chosen.name, 50)}{shot.when(units)}")
    pen.triad()
    pen.ax.set_axis_off()
    pen.finish()
    return pen.ax


def moving_body(derivation: Derived, name: Any) -> Body:
    bodies = {body.name: body for body in derivation.model.moving}
    if (name := getattr(name, "name", name)) not in bodies:
        raise SymmechError(f"There is no moving body {name!r}. {suggestion(name, bodies)}")
    return bodies[name]


def acting_on(
    derivation: Derived, bodies: Collection[Body], position: float | None, parameters: Parameters
) -> dict[Body, list[Acting]]:
    """Returns everything that holds each of these bodies in equilibrium."""
    here = np.array([position])
    pairs = [pair for pair in derivation.model.pairs if pair.first in bodies or pair.second in bodies]
    found = loads(derivation, here, parameters, "raise")[0]
    for pair, action in zip(pairs, reactions(derivation, pairs, here, parameters, "raise")[0]):
        found += [action, replace(action, body=pair.first.name, force=-action.force, moment=-action.moment)]
    return {body: [action for action in found if action.body == body.name] for body in bodies}
