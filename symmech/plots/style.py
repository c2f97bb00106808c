"""What all pictures share. Styles are given to each artist, so matplotlib's settings stay the user's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, MultipleLocator

from symmech.errors import SymmechError

INK, FAINT, GRID = "#222222", "#777777", "#e2e2e2"
LOAD, REACTION, INERTIA, DRIVE = "#c62828", "#1456a0", "#7b3fa0", "#1b7f4b"
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#aa5a9b", "#c99000", "#3fa3d6", "#7a6a53", "#555555")  # safe for most eyes
DASHES = ("-", "--", "-.", ":")

# Users' names are not TeX, whatever they hold.
LITERAL: Mapping[str, Any] = {"parse_math": False, "usetex": False}
_LISTED = "symmech"


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def axes_or_new(ax: Axes | None, size: tuple[float, float] = (6.4, 4.0)) -> Axes:
    if ax is None:
        from matplotlib import pyplot

        return pyplot.subplots(figsize=size, layout="constrained")[1]
    if not isinstance(ax, Axes) or ax.name != "rectilinear":
        raise SymmechError(
            f"`ax` is {ax!r}. Give one plain Axes, as from plt.subplots(); spatial models use those too."
        )
    return ax


def dress(ax: Axes, x: str, y: str) -> None:
    ax.set_xlabel(x, **LITERAL)
    ax.set_ylabel(y, **LITERAL)
    ax.grid(True, color=GRID, linewidth=0.6)
    ax.set_axisbelow(True)
    ax.spines[["top", "right"]].set_visible(False)


def title(ax: Axes, text: str, **style: Any) -> None:
    ax.set_title(text, **{"fontsize": "medium", **LITERAL, **style})


def degree_ticks(ax: Axes, span: float) -> None:
    step = next((step for step in (15, 30, 45, 90, 180, 360, 720) if span <= 8.5 * step), None)
    ax.xaxis.set_major_locator(MultipleLocator(step) if step and span > 50 else MaxNLocator(steps=[1, 2, 5, 10]))


def legend(ax: Axes, artists: Sequence[Artist] | None = None, **style: Any) -> None:
    """Lists the artists that `named` marked, those of earlier calls on this Axes too."""
    artists = _listed(ax) if artists is None else artists
    # matplotlib drops a label that starts with an underscore, so the texts go in afterwards.
    box = ax.legend(artists, ["?"] * len(artists), fontsize="small", framealpha=0.85, edgecolor="none", **style)
    for text, artist in zip(box.get_texts(), artists):
        text.update({"text": artist.get_label(), **LITERAL})


def named(label: str) -> dict[str, Any]:
    """Returns the keywords that put an artist into the legend."""
    return {"label": label, "gid": _LISTED}


def listed(ax: Axes) -> int:
    return len(_listed(ax))


def _listed(ax: Axes) -> list[Artist]:
    return [artist for artist in ax.get_children() if artist.get_gid() == _LISTED]


def legend_above(ax: Axes, heading: str = "", artists: Sequence[Artist] | None = None) -> None:
    """Puts the legend above a picture that has no free corner."""
    artists = _listed(ax) if artists is None else artists
    width = ax.get_position(original=True).transformed(ax.figure.transSubfigure).width * 72 / ax.figure.dpi
    entry = 40 + 4.2 * sum(len(str(artist.get_label())) for artist in artists) / len(artists)  # typographic points
    columns = max(1, int(width / entry))
    rows = -(-len(artists) // columns)
    legend(ax, artists, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=columns, borderaxespad=0.2, columnspacing=1)
    if heading := heading or ax.get_title():
        title(ax, heading, pad=9 + 14 * rows)


def shortened(text: str, most: int) -> str:
    """Cuts the middle out of a long text, as names tend to differ in their last letters and labels end on a value."""
    return "\n".join(
        line if len(line) <= most else f"{line[: most // 2]}…{line[1 - most // 2 :]}" for line in text.split("\n")
    )
