"""Drawings for a derivation: panels in rows, lettered with symbols instead of numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from sympy import Expr, S, Symbol

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.numeric.evaluate import values
from symmech.plots import style
from symmech.plots.layout import Layout
from symmech.plots.marks import Arrow, Mark, Panel, PanelStyle
from symmech.plots.panel_drawing import ARITHMETIC, PanelDrawing, evaluated
from symmech.plots.pen import Pen
from symmech.plots.sampling import Parameters, sampler
from symmech.plots.sketches import staged
from symmech.plots.snapshots import Snapshot
from symmech.symbolic.geometry import Vec

# In inches: the height of a panel's title, the size of a pin's symbol, and the room for labels round a drawing.
_TITLE, _UNIT, _LABELS = 0.18, 0.068, 0.9


class Illustrator:
    """Draws one mechanism at one position, by default that of its sketch."""

    def __init__(self, derivation: Derived, position: float | None, parameters: Parameters) -> None:
        self._shot, self._layout = staged(derivation, position, parameters, None)
        self._source = sampler(derivation, parameters)
        self._numbers: dict[Symbol, Any] = {}
        with suppress(SymmechError):  # where friction locks, say, the places still have values
            self._numbers = dict(values(derivation.program, self._shot.position, 15, parameters or {}))

    def draw(self, panels: Sequence[Panel], size: tuple[float, float], columns: int = 1) -> Figure:
        """Returns the panels in rows, each at most of this `size` in inches."""
        parts = (part for panel in panels for mark in panel.marks for part in _expressions(mark))
        symbols = {symbol for part in parts for symbol in S(part).free_symbols} - {ALONG}
        if missing := sorted(symbols - self._numbers.keys(), key=str):
            found = self._source.values(missing, np.array([self._shot.position]), "raise")[:, 0]
            self._numbers |= zip(missing, found)
        numbers = {symbol: ARITHMETIC.context.mpf(float(self._numbers[symbol])) for symbol in symbols}
        return _figure(self._shot, self._layout, numbers, panels, size, columns)


def _figure(
    shot: Snapshot,
    layout: Layout,
    numbers: dict[Symbol, Any],
    panels: Sequence[Panel],
    size: tuple[float, float],
    columns: int,
) -> Figure:
    extents = [_extent(shot, layout, numbers, panel) for panel in panels]
    width, titled = size[0], _TITLE * any(panel.title or panel.formula for panel in panels)
    height = min(size[1], max(_LABELS + (width - _LABELS) * tall / wide for wide, tall in extents))
    rows = math.ceil(len(panels) / columns)
    figure = Figure(figsize=(width * min(columns, len(panels)), (height + titled) * rows))
    for place, (panel, extent) in enumerate(zip(panels, extents)):
        row, column = divmod(place, columns)
        corner = column * width, (rows - row - 1) * (height + titled)
        ax = figure.add_axes(tuple(np.array([*corner, width, height]) / np.tile(figure.get_size_inches(), 2)))
        ax.set_axis_off()
        inch = max(extent / np.maximum(np.array([width, height]) - _LABELS, 0.4))
        unit = min(_UNIT * inch, layout.unit * 1.6) if panel.style is PanelStyle.WHOLE else _UNIT * inch
        PanelDrawing(Pen(ax, replace(layout, unit=unit)), shot, numbers, max(extent)).draw(panel)
        if titled:
            x, y = (np.array(corner) + [width / 2, height + 0.02]) / figure.get_size_inches()
            text = f"${panel.formula}$" if panel.formula else style.shortened(panel.title, 30)
            look = {"math_fontfamily": "stix"} if panel.formula else style.LITERAL
            figure.text(x, y, text, ha="center", va="bottom", fontsize=9.5, **look)
    return figure


def _expressions(mark: Mark) -> list[Any]:
    parts = (*vars(mark).values(), *getattr(mark, "forces", ()))
    return [
        each for part in parts if isinstance(part, Vec | Expr) for each in (part if isinstance(part, Vec) else [part])
    ]


def _extent(shot: Snapshot, layout: Layout, numbers: dict[Symbol, Any], panel: Panel) -> np.ndarray:
    """Returns the width and the height on the page of its bodies, and of the places where arrows act."""
    bodies = [body for body in shot.poses if not panel.bodies or body.name in panel.bodies]
    places = [layout.frame(shot, body, name).origin for body in bodies for name in body.points]
    places += [p for o in layout.outlines if o.body in bodies for p in shot.poses[o.body].out(o.edges[0])]
    places += [evaluated(mark.place, numbers) for mark in panel.marks if isinstance(mark, Arrow)]
    extent = np.ptp(layout.flat(np.array(places or [np.zeros(3)])), axis=0)
    return np.maximum(extent, 0.02 * max(extent) if max(extent) > 0.02 * layout.size else 0.3 * layout.size)
