"""The report's figures. `symmech.plots` draws them, in matplotlib's default style whatever the user's is."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from typing import TYPE_CHECKING, Any

import numpy as np

from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.mechanics.structure import two_body_dyads
from symmech.report.description import is_long
from symmech.report.document import Block, Figure, Text, prose, say
from symmech.report.peaks import Peaks, drives
from symmech.symbolic.curve import Pieces
from symmech.symbolic.naming import expressions
from symmech.symbolic.program import Quantity
from symmech.tolerances import NOISE

if TYPE_CHECKING:
    import matplotlib.figure

    from symmech.plots.marks import Panel
    from symmech.report.draft import Draft

# In inches.
WIDTH = 6.6
_MOST_CURVES, _MOST_PANELS = 6, 12
_STYLE = {"font.size": 8, "svg.hashsalt": "symmech", "mathtext.fontset": "cm", "axes.formatter.limits": (-4, 5)}


def sketch(draft: Draft, width: float) -> Iterator[Block]:
    if draft.options.figures:
        from symmech.report import panels

        where = " at the worked position" if draft.program.swept and draft.options.at is not None else ""
        yield from illustration(draft, "sketch", f"The model{where}.", lambda: [panels.sketch(draft)], (width, 2.7))


def free_bodies(draft: Draft) -> Iterator[Block]:
    if draft.options.figures and (count := len(draft.model.moving)) <= _MOST_PANELS:
        from symmech.report import panels

        columns = 4 if count in (4, 7, 8) or count > 9 else 3
        caption = "The free bodies. Reactions are blue, loads red, and weight and inertia purple."
        size = (WIDTH / max(2, min(columns, count)), 2.0 if count <= 4 else 1.7)
        yield from illustration(draft, "free-bodies", caption, lambda: panels.free_bodies(draft), size, columns)


def illustration(
    draft: Draft,
    key: str,
    caption: str | Text,
    panels: Callable[[], Sequence[Panel]],
    size: tuple[float, float],
    columns: int = 1,
) -> Iterator[Block]:
    """Yields a figure of panels, each at most of this `size` in inches."""

    def draw() -> matplotlib.figure.Figure:
        from symmech.report.panels import illustrator

        return illustrator(draft).draw(panels(), size, columns)

    yield from _drawn(draft, key, caption, draw)


def curves(draft: Draft, peaks: Peaks, most: int = 12) -> Iterator[Block]:
    """Yields one plot for each quantity among the peaks, with the drives apart. Steady forces are shown as bars."""
    groups: dict[tuple[bool, Quantity], list[str]] = {}
    driving = [name for name in drives(draft) if name in peaks.rows]
    for name in dict.fromkeys([*driving, *peaks.largest_first(list(peaks.rows))]) if draft.program.swept else ():
        quantity = draft.outputs[name].quantity
        if draft.options.outputs or name in driving or quantity is Quantity.FORCE:
            groups.setdefault((name in driving, quantity), []).append(name)
    if peaks.steady and (forces := groups.get((False, Quantity.FORCE), [])[:_MOST_PANELS]):
        bars = partial(_bars, draft, peaks)
        yield from _drawn(draft, "curves", "The forces, which are steady.", lambda: _side_by_side([forces], bars))
    elif shown := [group[:_MOST_CURVES] for group in groups.values()][:most]:
        caption = f"{listing([name for group in shown for name in group], 12)} over the motion."
        yield from _drawn(draft, "curves", caption, lambda: _side_by_side(shown, partial(_cycle, draft)))


def laws(draft: Draft) -> Iterator[Block]:
    """Yields the plots of the laws that are too long to read."""
    followers = (law.follower for law in draft.model.laws if is_long(law.expr))
    endings = {c: "position" if draft.model.joint(c.joint).has_position else "xyz"[c.freedom] for c in followers}
    if plots := [[f"{coordinate.joint}.{ending}"] for coordinate, ending in endings.items()]:
        yield from _drawn(draft, "laws", "The given motion.", lambda: _side_by_side(plots, partial(_cycle, draft)))


def _cycle(draft: Draft, ax: Any, names: list[str]) -> None:
    from symmech.plots import cycle

    options = draft.options
    cycle(
        draft.derivation, *names, ax=ax, parameters=options.parameters, positions=options.positions, units=options.units
    )


def _bars(draft: Draft, peaks: Peaks, ax: Any, names: list[str]) -> None:
    from symmech.plots import style, units

    ax.barh(range(len(names)), [peaks.rows[name][0] for name in names], color=style.colour(0))
    ax.set_yticks(range(len(names)), [style.shortened(name, 20) for name in names], **style.LITERAL)
    ax.invert_yaxis()
    style.dress(ax, units.caption("force", "force", draft.options.units), "")


def tables(draft: Draft) -> Iterator[Block]:
    """Yields a plot of each table that a load or a law reads."""
    parts = expressions((draft.model.loads, tuple(step.expr for step in draft.program.steps if hasattr(step, "expr"))))
    found = sorted({table for part in parts for table in part.atoms(Pieces)}, key=lambda t: (t.label, t.digest))

    def draw(ax: Any, table: Pieces) -> None:
        from symmech.plots import style

        knots = np.array(table.knots)
        x = np.union1d(knots, np.linspace(knots[0], knots[-1] - NOISE * np.ptp(knots), 200))[:-1]
        ax.plot(x, table.along(x), color=style.colour(0), linewidth=1.4)
        if len(knots) <= 80:
            ax.plot(knots[:-1], table.along(knots[:-1]), "o", color=style.colour(0), markersize=2.5)
        style.dress(ax, "argument" + ", one period" * table.periodic, style.shortened(table.label, 30))

    if found := found[:_MOST_CURVES]:
        caption = prose("The table" + "s" * (len(found) > 1) + " @, as interpolated.", listing(t.label for t in found))
        yield from _drawn(draft, "tables", caption, lambda: _side_by_side(found, draw))


def diagrams(draft: Draft) -> Iterator[Block]:
    """Yields what suits the model: cam profiles, a plane structure's moments, or the worked position's forces."""
    model, at = draft.model, draft.options.at
    for number, cam in enumerate(model.cams, 1):
        yield from _plotted(draft, f"cam-{number}", f"The profile of cam {cam.name}.", "cam", cam.name)
    if not model.planar or draft.derivation.structure.undetermined or at is None:
        return
    if model.beams:
        bent = any(bar.section_forces(ALONG).moment.z != 0 for bar in draft.workings.bars)
        caption, component = ("The bending moments.", "Mz") if bent else ("The axial forces.", "N")
        yield from _plotted(draft, "bending", caption, "section_forces", component, at)
    elif two_body_dyads(draft.derivation.structure.groups):
        caption = "The first dyad's force polygon at the worked position."
        yield from _plotted(draft, "polygon", caption, "force_polygon", at)


def deflected_shape(draft: Draft) -> Iterator[Block]:
    yield from _plotted(draft, "deflected", "The deflected shape.", "deflected_shape", draft.options.at)


def rendered(figure: Figure, form: str) -> bytes:
    """Returns the file in the form "pdf" or "svg", without a date."""
    file = BytesIO()
    with _drawing():
        figure.drawing.savefig(file, format=form, metadata={"CreationDate" if form == "pdf" else "Date": None})
    return file.getvalue()


def _side_by_side(items: Sequence[Any], draw: Callable[[Any, Any], None]) -> matplotlib.figure.Figure:
    """Draws two plots in each row. The margins are fixed, as a layout engine would draw everything twice."""
    from matplotlib.figure import Figure as Drawing

    rows, height = -(-len(items) // 2), 2.05
    drawing = Drawing(figsize=(WIDTH, height * rows))
    for place, item in enumerate(items):
        row, column = divmod(place, 2)
        left, width = (0.2, 0.65) if len(items) == 1 else (0.11 + 0.5 * column, 0.37)
        draw(drawing.add_axes((left, (rows - row - 0.8) / rows, width, 0.64 / rows)), item)
    return drawing


def _plotted(draft: Draft, key: str, caption: str, plot: str, *arguments: Any) -> Iterator[Block]:
    def draw() -> matplotlib.figure.Figure:
        from matplotlib.figure import Figure as Drawing

        from symmech import plots

        drawing, options = Drawing(figsize=(4.6, 2.7), layout="constrained"), draft.options
        keywords = {"ax": drawing.subplots(), "parameters": options.parameters, "units": options.units}
        getattr(plots, plot)(draft.derivation, *arguments, **keywords)
        return drawing

    yield from _drawn(draft, key, caption, draw)


def _drawn(
    draft: Draft, key: str, caption: str | Text, draw: Callable[[], matplotlib.figure.Figure]
) -> Iterator[Block]:
    if not draft.options.figures:
        return
    try:
        with _drawing():
            drawing = draw()
    except SymmechError as error:
        yield say("A figure is missing here. @", str(error))
    else:
        yield Figure(key, [caption] if isinstance(caption, str) else caption, drawing)


@contextmanager
def _drawing() -> Iterator[None]:
    import matplotlib

    settings: Any = {key: value for key, value in dict.items(matplotlib.rcParamsDefault) if key != "backend"}
    with matplotlib.rc_context(settings | _STYLE), warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)  # the table of peaks states them
        warnings.filterwarnings("ignore", "Glyph .* missing|constrained_layout not applied")
        yield
