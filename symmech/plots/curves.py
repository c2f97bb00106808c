"""Outputs over the cycle, and hodographs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from symmech import tolerances
from symmech.errors import SymmechError, listing, suggestion
from symmech.plots import style
from symmech.plots.canvas import Canvas
from symmech.plots.sampling import Parameters
from symmech.plots.series import Abscissa, Series, builds, gather, outputs_of
from symmech.plots.units import caption, factor, number


def cycle(
    source: Any,
    *names: str | Sequence[str],
    ax: Axes | None = None,
    against: str | None = None,
    parameters: Parameters = None,
    positions: Any = None,
    units: str | None = None,
) -> Axes:
    """Plots outputs against the swept position or time, or `against` another output; by default the drives.

    `source` is a derivation, the result of a sweep, or a dict of them, which are overlaid under their keys. A list
    among the `parameters` overlays its values, and `positions` replace the whole motion. Outputs of a second quantity
    get an axis on the right.
    """
    sources = builds(source)
    given: list[Any] = [name for item in names for name in (item if isinstance(item, list | tuple) else [item])]
    if not all(isinstance(name, str) for name in given):
        raise SymmechError("Give the outputs by their names, as in plots.cycle(d, 'A.Fx', 'A.Fy').")
    drives = [name for name in outputs_of(sources[0][1]) if name.endswith(".drive")]
    chosen = tuple(dict.fromkeys(given or (drives[:1] if against or len(sources) > 1 else drives)))
    found = gather(sources, chosen, parameters, positions, against)
    groups: dict[str, list[str]] = {}
    for name in chosen:
        groups.setdefault(found[0].quantities[name], []).append(name)
    if not 1 <= len(groups) <= 2:
        held = f"These outputs hold {listing(groups)}" if groups else "No output is named"
        raise SymmechError(f"{held}, and a plot has room for one quantity or two. Name the outputs for each plot.")
    labels = [caption(group[0] if len(group) == 1 else kind, kind, units) for kind, group in groups.items()]
    ax = style.axes_or_new(ax)
    earlier, lines = style.listed(ax), []
    for side, (quantity, group) in zip([ax, *(ax.twinx() for _ in labels[1:])], groups.items()):
        for build, series in enumerate(found):
            for name in group:
                index = chosen.index(name)
                hue, dash = (build, index) if len(found) > 1 else (index, 0)
                label = ", ".join(filter(None, [name * (len(chosen) > 1 or not series.label), series.label]))
                x, y = series.abscissa.shown(series.positions), series.values[name] * factor(quantity)
                x = series.values[against] * factor(series.quantities[against]) if against else x
                look: dict[str, Any] = {
                    "color": style.colour(earlier + hue),
                    "linestyle": style.DASHES[dash % 4],
                    "linewidth": 1.6,
                }
                lines += side.plot(x, y, **look, **style.named(label))
        if side is not ax:
            side.set_ylabel(labels[1], **style.LITERAL)
            side.spines["top"].set_visible(False)
        _calm(side)
    if against:
        style.dress(ax, caption(against, found[0].quantities[against], units), labels[0])
    else:
        along_cycle(ax, found[0].abscissa, labels[0], units)
    if side is not ax or len(lines) > 2:
        style.legend_above(ax, artists=lines)
    elif earlier + len(lines) > 1:
        style.legend(ax)
    return ax


def along_cycle(ax: Axes, abscissa: Abscissa, label: str, units: str | None) -> None:
    style.dress(ax, abscissa.label(units), label)
    ax.margins(x=0)
    if abscissa.turns:
        style.degree_ticks(ax, ax.dataLim.width)


def _calm(ax: Axes) -> None:
    """Widens the axis of a constant output, whose rounding would otherwise fill the picture."""
    low, high = ax.dataLim.intervaly
    if 0 < high - low < tolerances.COINCIDENT * abs(high):
        ax.update_datalim([(ax.dataLim.x0, 0.95 * high), (ax.dataLim.x0, 1.05 * high)])
        ax.autoscale_view()


def hodograph(
    source: Any,
    joint: str,
    ax: Axes | None = None,
    *,
    local: bool = False,
    parameters: Parameters = None,
    positions: Any = None,
    units: str | None = None,
) -> Axes:
    """Plots the path of the tip of a joint's force, to scale, with the driver's position marked along it.

    It is in ground axes, or if `local` in the second body's, where it shows which side of a journal wears. Of a
    spatial force it shows the two largest components. The other arguments are as for `cycle`.
    """
    sources, joint = builds(source), getattr(joint, "name", joint)
    known, prefix = outputs_of(sources[0][1]), f"{joint}.local" if local else joint
    names = [name for axis in "xyz" if (name := f"{prefix}.F{axis}") in known]
    if len(names) < 2:
        joints = [name.removesuffix(".Fx") for name in known if name.endswith(".Fx") and not name.endswith(".local.Fx")]
        raise SymmechError(f"A hodograph needs the outputs {prefix}.Fx and {prefix}.Fy. {suggestion(joint, joints)}")
    found = gather(sources, names, parameters, positions)
    sizes = {name: max(np.nan_to_num(abs(series.values[name])).max() for series in found) for name in names}
    x, y = sorted(sorted(names, key=lambda name: -sizes[name])[:2])
    labels = caption(x, "force", units), caption(y, "force", units)
    ax = style.axes_or_new(ax, (5.4, 4.8))
    canvas, earlier = Canvas(ax), style.listed(ax)
    for index, series in enumerate(found, earlier):
        tips = np.column_stack([series.values[x], series.values[y]])
        canvas.line(tips, style.colour(index), 1.6, **style.named(series.label or joint))
        if len(found) == 1:
            _mark(canvas, series, tips, style.colour(index))
    canvas.dots(np.zeros((1, 2)), style.INK, marker="+", size=10)
    style.dress(ax, *labels)
    canvas.finish(breadth=0.7)
    if earlier + len(found) > 1:
        style.legend(ax)
    return ax


def _mark(canvas: Canvas, series: Series, tips: np.ndarray, colour: str) -> None:
    """Draws rays at round positions. A mark that would fall on the origin or on an earlier one is left out."""
    shown, size = series.abscissa.shown(series.positions), np.nan_to_num(abs(tips)).max()
    step = (
        30 * max(1, round(np.ptp(shown) / 360)) if series.abscissa.turns and np.ptp(shown) > 100 else np.ptp(shown) / 8
    )
    marked = [np.zeros(2)]
    for wanted in step * np.arange(np.ceil(shown[0] / step), shown[-1] / step + tolerances.NOISE) if step else ():
        index = int(np.argmin(abs(shown - wanted)))
        tip = tips[index]
        if np.isfinite(tip).all() and all(np.linalg.norm(tip - other) > 0.06 * size for other in marked):
            marked.append(tip)
            canvas.line(np.array([[0, 0], tip]), colour, 0.5, alpha=0.3, solid=False)
            canvas.dots(tip[None], colour)
            canvas.label(number(shown[index], 3) + "°" * series.abscissa.turns, tip, size=8, towards=tip)
