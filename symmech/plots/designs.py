"""Pictures of many designs: a trend, a map, and tolerance bands."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from symmech import tolerances
from symmech.errors import SymmechError, listing
from symmech.model.values import choice
from symmech.numeric.results import FIGURES
from symmech.plots import style
from symmech.plots.curves import along_cycle
from symmech.plots.series import Abscissa
from symmech.plots.units import amount, caption, factor

_FAILED = "#d4d4d4"


def trend(summary: Any, *names: str, figure: str = "peak", ax: Axes | None = None, units: str | None = None) -> Axes:
    """Plots a figure of these outputs against the one parameter that a `summary` varied. Failed designs leave gaps."""
    ((parameter, x),) = _varied(summary, 1).items()
    quantities = {summary.quantities[name] for name in names if summary[name]}
    if len(quantities) != 1:
        raise SymmechError("A trend needs one or more outputs of one quantity, such as forces. Name them.")
    (quantity,), order = quantities, np.argsort(x, axis=None)
    curves = {name: _figure(summary, name, figure).ravel()[order] for name in names}
    label = caption(f"{figure} of {names[0] if len(names) == 1 else quantity}", quantity, units)
    ax = style.axes_or_new(ax)
    for index, (name, y) in enumerate(curves.items(), style.listed(ax)):
        ax.plot(
            x.ravel()[order],
            y,
            color=style.colour(index),
            marker="o" * (x.size <= 41),
            markersize=3.5,
            **style.named(name),
        )
    if (failed := ~np.asarray(summary.assembled)).any():
        ax.plot(
            x[failed],
            np.zeros(failed.sum()),
            "x",
            color=style.LOAD,
            clip_on=False,
            transform=ax.get_xaxis_transform(),
            **style.named("does not work"),
        )
    style.dress(ax, parameter, label)
    if style.listed(ax) > 1:
        style.legend(ax)
    return ax


def design_map(
    summary: Any, name: str, figure: str = "peak", ax: Axes | None = None, *, units: str | None = None
) -> Axes:
    """Plots a figure of one output over the two parameters that a `summary` varied, with its least value marked.

    The parameter that the model declares first runs along x. Designs that do not work are grey.
    """
    (first, x), (second, y) = _varied(summary, 2).items()
    z, quantity = _figure(summary, name, figure), summary.quantities[name]
    label = caption(f"{figure} of {name}", quantity, units)
    if not np.isfinite(z).any():
        raise SymmechError("None of these designs works at every position, so there is no map. See summary.reasons().")
    ax = style.axes_or_new(ax, (6.4, 4.6))
    # Figures soar beside a dead point, and would leave one colour for all the designs that matter.
    low, usual, high = np.nanpercentile(z, [0, 92, 100])
    top = usual if high - usual > usual - low > 0 else high
    look: dict[str, Any] = {"cmap": "viridis", "vmin": low, "vmax": top}
    if np.squeeze(z).ndim == 2:
        x, y, z = (np.squeeze(part) for part in (x, y, z))
        ax.pcolormesh(x, y, np.isnan(z), shading="nearest", cmap=ListedColormap([_FAILED]), rasterized=True)
        painted: Any = ax.pcolormesh(x, y, z, shading="nearest", rasterized=True, **look)
        if top - low > tolerances.NOISE * abs(top) and min(z.shape) > 4:
            levels = [level for level in ax.yaxis.get_major_locator().tick_values(low, top) if low < level < top]
            ax.clabel(ax.contour(x, y, z, levels, colors="white", linewidths=0.6), fontsize=7, fmt="%g")
    else:
        ax.scatter(x[np.isnan(z)], y[np.isnan(z)], 12, _FAILED)
        painted = ax.scatter(x, y, 12, z, **look)
    ax.figure.colorbar(painted, ax=ax, extend="max" if top < high else "neither").set_label(label, **style.LITERAL)
    least = np.nanargmin(z)
    words = f"least: {amount(z.flat[least] / factor(quantity), quantity, units)}"
    words += f" at {first} = {x.flat[least]:.4g}, {second} = {y.flat[least]:.4g}"
    star: dict[str, Any] = {
        "marker": "*",
        "markersize": 12,
        "color": "white",
        "markeredgecolor": style.INK,
        "linestyle": "none",
    }
    ax.plot(x.flat[least], y.flat[least], clip_on=False, zorder=5, **star)
    style.dress(ax, first, second)
    ax.grid(False)
    keys = [
        Line2D([], [], label=words, **star),
        *[Patch(color=_FAILED, label="does not work")] * bool(np.isnan(z).any()),
    ]
    style.legend_above(ax, artists=keys)
    return ax


def bands(band: Any, ax: Axes | None = None, *, deviation: bool = False, units: str | None = None) -> Axes:
    """Plots one output's tolerance bands over the cycle, from `symmech.studies.tolerances(...)[output]`.

    With `deviation`, the nominal curve is subtracted, which shows bands too narrow to see otherwise.
    """
    if not hasattr(band, "nominal"):
        raise SymmechError("bands needs one output's band. Pick it from the study, as in study['A.drive'].")
    abscissa = Abscissa(getattr(band, "driver", None) or "", band.turns, band.timed)
    order = np.argsort(np.ravel(band.positions))
    if len(order) < 2:
        raise SymmechError("A band needs at least two positions. For a single one, print the study.")
    x = abscissa.shown(np.ravel(band.positions)[order])
    label = caption(f"deviation of {band.output}" if deviation else band.output, band.quantity, units)

    def shown(values: np.ndarray) -> np.ndarray:
        return np.ravel(values - band.nominal if deviation else values)[order] * factor(band.quantity)

    ax = style.axes_or_new(ax)
    for name, limits, alpha in ("worst case", band.worst_case, 0.18), ("root sum square", band.rss, 0.35):
        ax.fill_between(
            x, shown(limits[0]), shown(limits[1]), color=style.colour(0), alpha=alpha, linewidth=0, **style.named(name)
        )
    if band.monte_carlo is not None:
        both = np.concatenate([shown(band.monte_carlo[0]), [np.nan], shown(band.monte_carlo[1])])
        ax.plot(
            np.concatenate([x, [np.nan], x]),
            both,
            "--",
            color=style.colour(1),
            linewidth=0.9,
            **style.named("Monte Carlo"),
        )
    ax.plot(x, shown(band.nominal), color=style.INK, linewidth=1.1, **style.named("nominal"))
    along_cycle(ax, abscissa, label, units)
    style.legend_above(ax)
    return ax


def _varied(summary: Any, count: int) -> dict[str, np.ndarray]:
    if not hasattr(summary, "assembled"):
        raise SymmechError("This picture needs many designs. Pass the result of kernel.summary with arrays of values.")
    shape = np.shape(summary.assembled)
    varied = {name: np.broadcast_to(value, shape) for name, value in summary.parameters.items() if np.size(value) > 1}
    if len(varied) != count:
        raise SymmechError(
            f"This summary varies {listing(map(repr, varied)) or 'nothing'}. plots.trend needs one parameter "
            "as an array, and plots.design_map two, as in a=a[:, None], b=b[None, :]."
        )
    return varied


def _figure(summary: Any, name: str, figure: str) -> np.ndarray:
    return getattr(summary[name], choice(figure, "`figure`", *FIGURES)) * factor(summary.quantities[name])
